"""Links between pages, and their anchors. Links to other sites are not followed."""

import posixpath
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path
from urllib.parse import unquote, urlsplit

from ..catalogue import page_address
from ..site import language_root
from .outline import Link, Outline, Outlines


def check(root: Path, pages: Outlines) -> Iterator[str]:
    by_address = {_address(page): page for page in pages.values()}
    by_file = {page.name: page for page in pages.values()}
    for page in pages.values():
        for link in page.links:
            if problem := _problem(link, page, root, by_address if link.in_html else by_file):
                yield page.at(link.line, f"the link to '{link.target}' {problem}")


def _address(page: Outline) -> str:
    return posixpath.normpath(language_root(page.lang) + page_address(page.source))


def _problem(link: Link, page: Outline, root: Path, pages: dict[str, Outline]) -> str | None:
    try:
        url = urlsplit(link.target)
    except ValueError:
        return "is not an address"
    if url.scheme or url.netloc:
        return None
    if url.path.startswith("/"):
        return "starts with '/', so it breaks when the site is under a sub-path"
    start = _address(page) if link.in_html else posixpath.dirname(page.name)
    place = posixpath.normpath(posixpath.join(start, unquote(url.path)))
    target = pages.get(place) if url.path else page
    if target is None:
        return None if _is_file(link, place, page, root) else "leads to no page or file"
    anchor = unquote(url.fragment)
    # A fragment with `=` carries data for the page's script.
    if not anchor or "=" in anchor or anchor in target.anchors or not target.whole:
        return None
    close = get_close_matches(anchor, sorted(target.anchors), n=1)
    return f"names no anchor of {target.name}" + (f". Did you mean #{close[0]}?" if close else "")


def _is_file(link: Link, place: str, page: Outline, root: Path) -> bool:
    if link.in_html:
        # The build writes files of its own, such as `data/factors.csv`. Only HTML can link to those.
        return posixpath.splitext(place)[1] not in ("", ".md") and not place.startswith("..")
    # The languages plugin finds a shared file from either folder.
    shared = place.replace(f"docs/{page.lang}/", "docs/", 1)
    return not place.endswith(".md") and any((root / name).is_file() for name in (place, shared))

"""The link to report a mistake. It is written at build time, so nothing that a reader has typed can get into it."""

import re
from urllib.parse import quote

from isuri.values.errors import ProjectError

_TARGET = re.compile(r"(https?://[^\s/{}]+|mailto:[^\s@{}]+@[^\s@{}]+?)([/?][^\s{}#]*(\{(page|version)\}[^\s{}#]*)*)?")


def report_link(target: object, page: str, version: str) -> str | None:
    """`target` is the maintainer's setting. Where it has no place for the page or the version, they go at its end.

    >>> report_link("mailto:a@example.org", "/eu/", "1.0")
    'mailto:a@example.org?subject=Isuri%201.0%3A%20%2Feu%2F'
    >>> report_link("https://example.org/new?title={page}", "/eu/", "1.0")
    'https://example.org/new?title=%2Feu%2F&version=1.0'
    """
    if not target:
        return None
    if not isinstance(target, str) or not _TARGET.fullmatch(target):
        raise ProjectError(
            f"mkdocs.yml: `extra.report_url` is '{target}'. Give an address that starts with https:// or mailto:, "
            "with no spaces and no #, and with no gaps but {page} and {version}"
        )
    missing = [name for name in ("page", "version") if f"{{{name}}}" not in target]
    if missing and target.startswith("mailto:"):
        added = [f"{'body' if 'subject=' in target else 'subject'}=Isuri%20{{version}}%3A%20{{page}}"]
    else:
        added = [f"{name}={{{name}}}" for name in missing]
    link = target + (("&" if "?" in target else "?") + "&".join(added) if added else "")
    return link.format(page=quote(page, safe=""), version=quote(version, safe=""))

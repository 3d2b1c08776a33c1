"""The build's last step: give the site one version, and list its files for offline use."""

import hashlib
import json
import math
import re
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from urllib.parse import quote

from .joining import joined_scripts, joined_styles

VERSION = "version.json"
"""By which a page learns that it is outdated."""
FILE_LIST = "offline.json"
OWN_ASSETS = ("assets/js/", "assets/css/")

# The theme's templates leave these in every page.
_ID_MARK = b'"@build@"'
_SIZE_MARK = b'"@megabytes@"'

_OWN_ASSET = re.compile(rb'((?:src|href)="[^"]*?\b)(%s)' % "|".join(OWN_ASSETS).encode())
# What no page asks for: source maps, and files that are meant for the host or for crawlers.
_NOT_FOR_READERS = re.compile(r".*\.map$|sitemap\.xml|robots\.txt|[._]")

Files = Mapping[str, bytes]
"""By their path in the site."""


class HashedAssets:
    """`assets/js/` as `assets/js-HASH/`, so that no cache can pair a page with another version's scripts."""

    def __init__(self, site: Files) -> None:
        self.files: dict[str, bytes] = {}
        self._moved: dict[bytes, bytes] = {}
        for folder, join in zip(OWN_ASSETS, (joined_scripts, joined_styles), strict=True):
            inside = join(_inside(site, folder))
            hashed = f"{folder[:-1]}-{_hash(inside)}/"
            self.files |= {hashed + name: content for name, content in inside.items()}
            self._moved[folder.encode()] = hashed.encode()

    def link(self, page: bytes) -> bytes:
        return _OWN_ASSET.sub(lambda match: match[1] + self._moved[match[2]], page)


def stamp(page: bytes, build_id: str, size: int) -> bytes:
    """Hosts add to the pages that they serve, so a page is known by the id that it holds, and not by a hash."""
    page += b"" if _ID_MARK in page else b"<!-- %s -->\n" % _ID_MARK
    return page.replace(_ID_MARK, f'"{build_id}"'.encode()).replace(_SIZE_MARK, b'"%d"' % size)


def megabytes(sizes: Iterable[int]) -> int:
    return math.ceil(sum(sizes) / 1e6)


def finish(out: Path) -> None:
    site = {path.relative_to(out).as_posix(): path.read_bytes() for path in out.rglob("*") if path.is_file()}
    assets = HashedAssets(site)
    for folder in OWN_ASSETS:
        shutil.rmtree(out / folder)
    for name, content in assets.files.items():
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        (out / name).write_bytes(content)
    files = {
        name: assets.link(content) if name.endswith(".html") else content
        for name, content in sorted((site | assets.files).items())
        if not (name in (VERSION, FILE_LIST) or name.startswith(OWN_ASSETS) or _NOT_FOR_READERS.match(name))
    }
    build_id, size = _hash(files), megabytes(map(len, files.values()))
    listed = []
    for name, content in files.items():
        if is_page := name.endswith(".html"):
            content = stamp(content, build_id, size)
            (out / name).write_bytes(content)
        address = re.sub(r"(^|/)index\.html$", r"\1", name)
        digest = None if is_page else hashlib.sha256(content).hexdigest()
        listed.append({"address": quote(address), "size": len(content), "sha256": digest})
    for name, data in {VERSION: {"id": build_id}, FILE_LIST: {"id": build_id, "files": listed}}.items():
        (out / name).write_text(json.dumps(data, separators=(",", ":")), encoding="utf-8")


def _inside(site: Files, folder: str) -> Files:
    return {name.removeprefix(folder): content for name, content in site.items() if name.startswith(folder)}


def _hash(files: Files) -> str:
    whole = hashlib.sha256()
    for name in sorted(files):
        whole.update(name.encode() + hashlib.sha256(files[name]).digest())
    return whole.hexdigest()[:12]

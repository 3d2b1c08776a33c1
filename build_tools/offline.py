"""The build's last step: give the site one version, and list its files for offline use."""

import hashlib
import json
import math
import posixpath
import re
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from urllib.parse import quote

VERSION = "version.json"
"""By which a page learns that it is outdated."""
FILE_LIST = "offline.json"
OWN_ASSETS = ("assets/js/", "assets/css/")

# The theme's templates leave these in every page.
_ID_MARK = b'"@build@"'
_SIZE_MARK = b'"@megabytes@"'

_FIRST_MODULES = ("early.js", "main.js")
_MODULE = re.compile(rb'<script type="module" (?:async )?src="([^"]*assets/js/)(early\.js|main\.js)"></script>')
_IMPORT = re.compile(rb'^import (?:[^;"]* from )?"(\.[^"]+)";', re.MULTILINE)
_STYLE_IMPORT = re.compile(rb'^@import "([\w-]+\.css)";$', re.MULTILINE)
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
        for folder in OWN_ASSETS:
            inside = _joined(_inside(site, folder))
            hashed = f"{folder[:-1]}-{_hash(inside)}/"
            self.files |= {hashed + name: content for name, content in inside.items()}
            self._moved[folder.encode()] = hashed.encode()
        scripts = _inside(site, OWN_ASSETS[0])
        self._imports = {first.encode(): _imported(scripts, first) for first in _FIRST_MODULES}

    def _with_preloads(self, script: re.Match[bytes]) -> bytes:
        links = (b'<link rel="modulepreload" href="%s%s">' % (script[1], n.encode()) for n in self._imports[script[2]])
        return script[0] + b"".join(links)

    def link(self, page: bytes) -> bytes:
        """The page also names all that its script imports, which a browser would learn one round trip at a time."""
        page = _MODULE.sub(self._with_preloads, page)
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


def _joined(files: Files) -> Files:
    """A style sheet that another imports is served inside that one."""
    sheets = {name: content for name, content in files.items() if name.endswith(".css")}
    imported = {name.decode() for content in sheets.values() for name in _STYLE_IMPORT.findall(content)}
    sheets = {name: _STYLE_IMPORT.sub(lambda line: files[line[1].decode()], sheets[name]) for name in sheets}
    return {name: content for name, content in {**files, **sheets}.items() if name not in imported}


def _hash(files: Files) -> str:
    whole = hashlib.sha256()
    for name in sorted(files):
        whole.update(name.encode() + hashlib.sha256(files[name]).digest())
    return whole.hexdigest()[:12]


def _imported(scripts: Files, first: str) -> list[str]:
    """All that a module imports, however indirectly."""
    modules = [first]
    for module in modules:
        given = (name.decode() for name in _IMPORT.findall(scripts[module]))
        names = (posixpath.normpath(posixpath.join(posixpath.dirname(module), name)) for name in given)
        modules += [name for name in dict.fromkeys(names) if name not in modules]
    return modules[1:]

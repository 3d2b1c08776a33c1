"""Assemble the runtime's files. Each name holds a hash of the content, so a page names exactly what it runs on."""

import hashlib
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from isuri.catalogue.packing import pack
from isuri.values.locations import COMPILED_CATALOGUE, PACKAGE
from isuri.values.translations import COMPILED_MESSAGES, basque

from .archives import Members, compiled, solid
from .core_parts import AT_START, CoreParts, name_of
from .interpreter import blanked, interpreter_files
from .library import library_parts
from .memory import start_python
from .npm import npm_package

LATE_PACKAGES = {
    "openpyxl": "spreadsheets",
    "et_xmlfile": "spreadsheets",
    "xlrd": "spreadsheets",
    "xlsxwriter": "writer",
}
"""The part that holds each. Reading a workbook fetches one part, and writing one the other."""
_LATE_LIBRARY = {"formats": ["formats"], "library": ["formats", "library"]}
"""The standard library's late parts, and what importing from each takes."""
_PEERS = "isuri_peers"
"""The module that holds the catalogue's real plants. It is a part of its own, which only a facility needs."""
PREVIEW = "ISURI_PREVIEW"
"""`isuri serve` sets this variable. It packs the core after each save, where time counts for more than size."""
_NOT_IN_BROWSER = ("cli", "site_source", "__main__.py")
_DOOR = "isuri.web."


@dataclass(frozen=True)
class Runtime:
    files: Mapping[str, bytes]
    """By their path in the site."""
    manifest: Mapping[str, Any]
    """What a page tells its worker: the path and size of each part, and the `requests` that are sure to need it."""


def build_runtime(catalogue: Mapping[str, Any]) -> Runtime:
    interpreter = interpreter_files()
    info = json.loads((npm_package("pyodide") / "pyodide-lock.json").read_bytes())["info"]
    sources = _package_files(PACKAGE, skip=_NOT_IN_BROWSER) | _markupsafe()
    own, late = _split(tuple(sorted(sources.items())))
    started = start_python(interpreter, info, {**compiled(library_parts()["stdlib"]), **own[AT_START]})
    core = dict(started.files)
    core[f"isuri/{COMPILED_CATALOGUE.name}"] = pack({**catalogue, "peers": _PEERS})
    core[f"isuri/locale/{COMPILED_MESSAGES.name}"] = json.dumps(basque(), ensure_ascii=False).encode()
    core["isuri/late-modules.json"] = json.dumps(late).encode()
    parts = {
        "loader": ("pyodide.js", interpreter["pyodide.js"]),
        "glue": ("pyodide.asm.js", interpreter["pyodide.asm.js"]),
        "wasm": ("pyodide.asm.wasm", blanked(interpreter["pyodide.asm.wasm"], started.unused_data)),
        "memory": ("memory.zip", started.memory),
        **{
            part: (f"{part}.zip", solid(members, quickly=PREVIEW in os.environ))
            for part, members in {**own, AT_START: core}.items()
        },
        "peers": ("peers.zip", solid({f"{_PEERS}.py": f"PEERS = {catalogue.get('peers', {})!r}".encode()})),
        **{part: (f"{part}.zip", _library_archive(part)) for part in _LATE_LIBRARY},
        **{part: (f"{part}.zip", _packages_archive(part)) for part in LATE_PACKAGES.values()},
    }
    files, manifest = {}, {}
    for part, (name, content) in parts.items():
        path = f"runtime/{hashlib.sha256(content).hexdigest()[:12]}/{name}"
        files[path] = content
        manifest[part] = {"path": path, "size": len(content)}
        if requests := [name.removeprefix(_DOOR) for name in late if name.startswith(_DOOR) and part in late[name]]:
            manifest[part]["requests"] = requests
    files["assets/js/vendor/idiomorph.js"] = _idiomorph()
    return Runtime(files, {"parts": manifest, "pyodide": info})


@lru_cache(maxsize=1)
def _split(sources: tuple[tuple[str, bytes], ...]) -> tuple[Mapping[str, Members], Mapping[str, list[str]]]:
    """The code of each of the core's parts, and the parts to fetch for each module that is not there at the start."""
    parts, others = CoreParts(dict(sources)), _late_libraries()
    # `library` has the sources of modules that are built into Python, such as `os`. Importing them fetches nothing.
    certain = {name: needed for name, needed in others.items() if "library" not in needed}
    return parts.split(compiled(dict(sources))), others | parts.needs(certain)


def _idiomorph() -> bytes:
    return (npm_package("idiomorph") / "dist" / "idiomorph.min.js").read_bytes() + b"\nexport { Idiomorph };\n"


def _package_files(folder: Path, skip: tuple[str, ...] = ()) -> dict[str, bytes]:
    sources = (path for path in folder.rglob("*.py") if path.relative_to(folder).parts[0] not in skip)
    return {path.relative_to(folder.parent).as_posix(): path.read_bytes() for path in sources}


@cache
def _library_archive(part: str) -> bytes:
    return solid(compiled(library_parts()[part]))


@cache
def _packages_archive(part: str) -> bytes:
    names = (name for name in LATE_PACKAGES if LATE_PACKAGES[name] == part)
    return solid(compiled({path: code for name in names for path, code in _installed(name).items()}))


def _markupsafe() -> dict[str, bytes]:
    """Its pure Python stands in for its C module, so that the start does not go looking for that."""
    files = _installed("markupsafe")
    files["markupsafe/_speedups.py"] = files.pop("markupsafe/_native.py")
    return files


def _installed(package: str) -> dict[str, bytes]:
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(package)
    return _package_files(Path(spec.origin).parent)


def _late_libraries() -> dict[str, list[str]]:
    late = {name_of(name): needs for part, needs in _LATE_LIBRARY.items() for name in library_parts()[part]}
    late[_PEERS] = ["peers"]
    return dict(sorted(late.items())) | {name: ["formats", part] for name, part in LATE_PACKAGES.items()}

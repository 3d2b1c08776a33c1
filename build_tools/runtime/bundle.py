"""Assemble the runtime's files. Each name holds a hash of the content, so a page names exactly what it runs on."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from isuri.project import COMPILED_CATALOGUE, PACKAGE

from .archives import compiled, pack, unpack
from .npm import npm_package

SPREADSHEET_PACKAGES = ("openpyxl", "et_xmlfile", "xlrd")

# Of no use in a worker. Leaving them out halves the archive that is fetched on first use.
_NEVER_USED = (
    *("_pyrepl", "__phello__", "ctypes", "doctest", "http", "imaplib", "mailbox", "multiprocessing", "pdb"),
    *("pickletools", "pydoc", "smtplib", "tarfile", "unittest", "wsgiref", "xmlrpc", "site-packages", "ftplib"),
)
_NOT_IN_BROWSER = ("cli", "site_source", "__main__.py")


@dataclass(frozen=True)
class Runtime:
    files: Mapping[str, bytes]
    """By their path in the site."""
    manifest: Mapping[str, Any]
    """What a page tells its worker: the path and size of each part."""


def build_runtime(catalogue: Mapping[str, Any]) -> Runtime:
    pyodide = npm_package("pyodide")
    startup, late = _standard_library()
    core = compiled(_package_files(PACKAGE, skip=_NOT_IN_BROWSER))
    core[f"isuri/{COMPILED_CATALOGUE.name}"] = json.dumps(catalogue, ensure_ascii=False, separators=(",", ":")).encode()
    core["isuri/late-modules.json"] = json.dumps(_late_modules()).encode()
    parts = {
        # Some hosts serve `.mjs` as plain text, which no browser runs. Every host knows `.js`.
        "loader": ("pyodide.js", (pyodide / "pyodide.mjs").read_bytes()),
        "glue": ("pyodide.asm.js", (pyodide / "pyodide.asm.js").read_bytes()),
        "wasm": ("pyodide.asm.wasm", (pyodide / "pyodide.asm.wasm").read_bytes()),
        "stdlib": ("stdlib.zip", startup),
        "core": ("core.zip", pack(core)),
        "library": ("library.zip", late),
        "spreadsheets": ("spreadsheets.zip", _spreadsheets()),
    }
    files, manifest = {}, {}
    for part, (name, content) in parts.items():
        path = f"runtime/{hashlib.sha256(content).hexdigest()[:12]}/{name}"
        files[path] = content
        manifest[part] = {"path": path, "size": len(content)}
    files["assets/js/vendor/idiomorph.js"] = _idiomorph()
    lock = json.loads((pyodide / "pyodide-lock.json").read_bytes())
    return Runtime(files, {"parts": manifest, "pyodide": lock["info"]})


def _idiomorph() -> bytes:
    return (npm_package("idiomorph") / "dist" / "idiomorph.min.js").read_bytes() + b"\nexport { Idiomorph };\n"


def _package_files(folder: Path, skip: tuple[str, ...] = ()) -> dict[str, bytes]:
    sources = (path for path in folder.rglob("*.py") if path.relative_to(folder).parts[0] not in skip)
    return {path.relative_to(folder.parent).as_posix(): path.read_bytes() for path in sources}


def _module_of(member: str) -> str:
    return member.rpartition(".")[0].replace("/", ".")


def _among(member: str, names: tuple[str, ...]) -> bool:
    return f"{_module_of(member)}.".startswith(tuple(f"{name}." for name in names))


@cache
def _split_library() -> tuple[dict[str, bytes], dict[str, bytes]]:
    lines = (Path(__file__).parent / "startup-modules.txt").read_text(encoding="utf-8").splitlines()
    names = tuple(name for line in lines if not line.startswith("#") for name in line.split())
    shipped = unpack((npm_package("pyodide") / "python_stdlib.zip").read_bytes())
    wanted = {
        name: content for name, content in shipped.items() if name.endswith(".py") and not _among(name, _NEVER_USED)
    }
    startup = {name: content for name, content in wanted.items() if _among(name, names)}
    return startup, {name: content for name, content in wanted.items() if name not in startup}


@cache
def _standard_library() -> tuple[bytes, bytes]:
    startup, late = _split_library()
    return pack(compiled(startup)), pack(compiled(late))


@cache
def _spreadsheets() -> bytes:
    members: dict[str, bytes] = {}
    for name in SPREADSHEET_PACKAGES:
        spec = find_spec(name)
        if spec is None or spec.origin is None:
            raise ModuleNotFoundError(name)
        members |= _package_files(Path(spec.origin).parent)
    return pack(compiled(members))


def _late_modules() -> dict[str, str]:
    """The part that holds each module that is not there at the start."""
    library = {_module_of(name).removesuffix(".__init__"): "library" for name in _split_library()[1]}
    return library | dict.fromkeys(SPREADSHEET_PACKAGES, "spreadsheets")

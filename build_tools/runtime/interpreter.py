"""Pyodide's program and its JavaScript, less what they offer to extension modules. The core loads none.

As shipped, the wasm file exports nearly 10,000 symbols, and the script binds each at every start. Most of that script
is sound, graphics and the like, for the same modules. No instruction of the program is changed.
"""

import json
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from isuri.values.errors import ProjectError

from ..cache import kept
from .archives import Members, pack, unpack
from .npm import npm_package
from .rollup import ROLLUP_SCRIPT, roll_up

_IMPORTS, _EXPORTS = 2, 7
_FUNCTION, _TABLE, _MEMORY = 0, 1, 2
_MEMORY_BASE = 1024
_ONE_SEGMENT = bytes([1, 0, 0x23, 0, 0x0B])
"""A count of one, for the first memory, at the address that the first global gives."""
_NO_FIT = "build_tools/runtime/interpreter.py:1: the trimming does not fit this Pyodide"

_WORD = re.compile(r"[\w$]+")
_BOUND = re.compile(r'var ([\w$]+)=(?:Module\["\1"\]=)?(?:wasmExports\["[^"]+"\]|[\de]+);')
"""A wasm function or address, as the script names it."""
_OFFERED = re.compile(r'(?<=[;}])Module\["([\w$]+)"\]=\1;')
_LIBRARY = re.compile(r"(?<=var wasmImports=\{)[^}]+")
_GRAPHICS = "emscripten_gl"
_NO_WEAK_SYMBOLS = "currentModuleWeakSymbols=new Set([])"
_IMPORT = "API._pyodide._base.import_module"
_WITHOUT_SOURCE = {
    'API.runPythonInternal_dict=API._pyodide._base.eval_code("{}"),': "",
    'API.runPythonInternal("import importlib; importlib")': f'{_IMPORT}("importlib")',
    'API.runPythonInternal("import __main__; __main__.__dict__")': f'{_IMPORT}("__main__").__dict__',
    'API.runPythonInternal("import builtins; builtins.__dict__")': f'{_IMPORT}("builtins").__dict__',
}
"""To run these lines at each start, the browser would have to compile Python's parser and compiler."""


@cache
def interpreter_files() -> Members:
    """The loader, the script and the program, by their names in the site."""
    folder = npm_package("pyodide")
    # The folder's name holds the hash of the pinned packages.
    source = str(folder).encode() + Path(__file__).read_bytes() + ROLLUP_SCRIPT.read_bytes()
    return unpack(kept("interpreter", source, lambda: pack(_trimmed(folder))))


def blanked(wasm: bytes, spans: Iterable[tuple[int, int]]) -> bytes:
    """With zeros in those spans of memory. Its last section is its one segment of data, which is copied there."""
    *_, (_, section) = _sections(wasm)
    if not section.startswith(_ONE_SEGMENT):
        raise ProjectError(_NO_FIT)
    origin = len(wasm) - len(_Reader(section[len(_ONE_SEGMENT) :]).string()) - _MEMORY_BASE
    content = bytearray(wasm)
    for start, end in spans:
        content[origin + start : origin + end] = bytes(end - start)
    return bytes(content)


def _trimmed(folder: Path) -> Members:
    wasm, loader = (folder / "pyodide.asm.wasm").read_bytes(), (folder / "pyodide.mjs").read_text("utf-8")
    sections = list(_sections(wasm))
    imported = set(_imported(dict(sections)[_IMPORTS]))
    script = _trimmed_script((folder / "pyodide.asm.js").read_text("utf-8"), loader, imported)
    wanted = imported | {"__main_argc_argv", *_WORD.findall(script.decode())}
    sections = [(kind, _only(wanted, content) if kind == _EXPORTS else content) for kind, content in sections]
    program = wasm[:8] + b"".join(bytes([kind]) + _number(len(content)) + content for kind, content in sections)
    # Some hosts serve `.mjs` as plain text, which no browser runs. Every host knows `.js`.
    return {"pyodide.js": loader.encode(), "pyodide.asm.js": script, "pyodide.asm.wasm": program}


def _trimmed_script(script: str, loader: str, imported: set[str]) -> bytes:
    """A name stays if the program imports it, or if it is so much as mentioned in the rest of the script."""
    head, start, tail = script.partition("var wasmExports=await createWasm();")
    marks = (_NO_WEAK_SYMBOLS, f"relocateExports(wasmExports,{_MEMORY_BASE})", *_WITHOUT_SOURCE)
    if not (start and all(head.count(mark) == 1 for mark in marks) and _LIBRARY.search(head) and _BOUND.search(tail)):
        raise ProjectError(_NO_FIT)
    for old, new in _WITHOUT_SOURCE.items():
        head = head.replace(old, new)
    # The program only keeps a table of these, for whoever asks for one by name. Weak symbols may be missing.
    graphics = {name for name in imported if name.startswith(_GRAPHICS)}
    head = head.replace(_NO_WEAK_SYMBOLS, f"currentModuleWeakSymbols=new Set({json.dumps(sorted(graphics))})")
    needed = imported - graphics
    head = _LIBRARY.sub(lambda all_: ",".join(e for e in all_[0].split(",") if e.split(":")[0] in needed), head)
    rest = _OFFERED.sub("", head) + _BOUND.sub("", tail) + loader
    mentioned, as_property = set(_WORD.findall(rest)), set(re.findall(r"""[."']([\w$]+)""", rest))
    head = _OFFERED.sub(lambda line: line[0] if line[1] in as_property else "", head)
    tail = _BOUND.sub(lambda line: line[0] if line[1] in mentioned else "", tail)
    return roll_up({"glue.js": (head + start + tail).encode()}, ["glue.js"], {}, prune=True)["glue.js"]


class _Reader:
    """The binary format's numbers and strings (WebAssembly core specification, chapter 5)."""

    def __init__(self, content: bytes) -> None:
        self.content = content
        self.at = 0

    def number(self) -> int:
        value = shift = 0
        while True:
            byte = self.content[self.at]
            value, shift, self.at = value | (byte & 0x7F) << shift, shift + 7, self.at + 1
            if byte < 0x80:
                return value

    def string(self) -> bytes:
        size = self.number()
        self.at += size
        return self.content[self.at - size : self.at]


def _number(value: int) -> bytes:
    """
    >>> _number(624485).hex(), _Reader(bytes.fromhex("e58e26")).number()
    ('e58e26', 624485)
    """
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)


def _sections(wasm: bytes) -> Iterator[tuple[int, bytes]]:
    reader = _Reader(wasm[8:])
    while reader.at < len(reader.content):
        yield reader.number(), reader.string()


def _imported(section: bytes) -> Iterator[str]:
    reader = _Reader(section)
    for _ in range(reader.number()):
        _module, name, kind = reader.string(), reader.string(), reader.number()
        # What follows is an index; or a type and a number; or limits, of which the first says if there is a maximum.
        if kind not in (_FUNCTION, _MEMORY):
            reader.number()
        first = reader.number()
        for _ in range(1 + (first & 1) if kind in (_TABLE, _MEMORY) else 0):
            reader.number()
        yield name.decode()


def _only(wanted: set[str], section: bytes) -> bytes:
    reader, exports = _Reader(section), []
    for _ in range(reader.number()):
        start, name, _kind, _index = reader.at, reader.string(), reader.number(), reader.number()
        if name.decode() in wanted:
            exports.append(section[start : reader.at])
    return _number(len(exports)) + b"".join(exports)

"""Python's memory once it has started and imported what every calculator needs, so that no browser repeats that.

It holds code alone. The catalogue and the messages stay files, so a factor's edit leaves it as it is.
"""

import json
import os
import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

from isuri.values.locations import project_root

from ..cache import kept
from .archives import Members, pack, unpack
from .npm import run_node

_SCRIPT = Path(__file__).with_suffix(".mjs")
_WORKER_SCRIPTS = ("python.js", "memory.js")
_PREPARE = """
import gc, sys
import isuri.web.late_imports, isuri.web.calculator, isuri.ledger.declaration
from isuri.methods.registry import get_calculator
get_calculator("process")
for kind in [each for each in gc.get_objects() if isinstance(each, type)]:
    for name in ("__init__", "__eq__", "__hash__"):
        if hasattr(method := vars(kind).get(name), "compiled"):
            setattr(kind, name, method.compiled())
gc.collect()
[str(module.__spec__.origin) for module in sys.modules.values() if getattr(module, "__spec__", None)]
"""
"""Most chapters open with a process. `library.py` puts off compiling a dataclass's methods, which is free here."""


@dataclass(frozen=True)
class Started:
    memory: bytes
    """As a zip."""
    files: Members
    """Those of the library that it has not imported."""
    unused_data: list[tuple[int, int]]
    """The start and end, in memory, of each piece of the program's data that will never be read again."""


def start_python(pyodide: Members, info: object, library: Members) -> Started:
    given = {
        **pyodide,
        **{name: (project_root() / "docs/assets/js" / name).read_bytes() for name in _WORKER_SCRIPTS},
        **{f"library/{name}": content for name, content in library.items()},
        _SCRIPT.name: _SCRIPT.read_bytes(),
        "package.json": b'{"type": "module"}',
        "info.json": json.dumps(info).encode(),
        "prepare.py": _PREPARE.encode(),
    }
    made = unpack(kept("memory", pack(given), lambda: _make(given)))
    found = json.loads(made["found.json"])
    files = {name: content for name, content in library.items() if name not in found["imported"]}
    return Started(made["memory.zip"], files, found["unused"])


def _make(given: Members) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for name, content in given.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        run_node("Python did not start under Pyodide", folder / _SCRIPT.name, scratch, env=os.environ | {"TZ": "UTC"})
        memory = pack({"memory": (folder / "memory").read_bytes()}, zipfile.ZIP_DEFLATED)
        return pack({"memory.zip": memory, "found.json": (folder / "found.json").read_bytes()})

"""Zip archives of Python modules that are the same on every build, compiled where the host can."""

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path

from isuri.values.errors import ProjectError

from ..cache import kept

PYODIDE_PYTHON = (3, 13)
_COMPILING = {"SOURCE_DATE_EPOCH": "0", "PYTHONOPTIMIZE": "2", "PYTHONNODEBUGRANGES": "1", "PYTHONHASHSEED": "0"}
"""These keep out of the bytecode the time, the docstrings, the instructions' columns and chance."""

Members = Mapping[str, bytes]


def can_compile() -> bool:
    """Bytecode only loads in the Python version that made it."""
    return sys.version_info[:2] == PYODIDE_PYTHON and find_spec("pyodide_build") is not None


def pack(members: Members, compression: int = zipfile.ZIP_STORED, level: int = 9) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in sorted(members.items()):
            archive.writestr(zipfile.ZipInfo(name), content, compression, compresslevel=level)
    return buffer.getvalue()


def solid(members: Members, *, quickly: bool = False) -> bytes:
    """A stored archive inside a deflated one.

    It is smaller than one deflated file by file, needs no compression from the host, and the browser inflates it
    in one go, which is quicker than Python's `zipimport`.
    """
    stored = pack(members)
    if quickly:
        return pack({"modules.zip": stored}, zipfile.ZIP_DEFLATED, level=1)
    return kept("archives", stored, lambda: pack({"modules.zip": stored}, zipfile.ZIP_DEFLATED))


def unpack(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def compiled(members: Members) -> dict[str, bytes]:
    """The members with bytecode in place of source, by `pyodide py-compile`. Unchanged if the host cannot compile."""
    if not can_compile():
        return dict(members)
    sources = pack(members)
    return unpack(kept("bytecode", sources + repr(_COMPILING).encode(), lambda: _py_compile(sources)))


def _py_compile(sources: bytes) -> bytes:
    environment = os.environ | _COMPILING
    with tempfile.TemporaryDirectory() as scratch:
        archive = Path(scratch) / "modules.zip"
        archive.write_bytes(sources)
        command = [sys.executable, "-m", "pyodide_cli", "py-compile", "--silent", "--compression-level=0", str(archive)]
        done = subprocess.run(command, capture_output=True, text=True, check=False, env=environment)
        if done.returncode:
            raise ProjectError(f"`pyodide py-compile` failed:\n{done.stderr.strip()[-1500:]}")
        return archive.read_bytes()

"""Pyodide's standard library, trimmed and split into the parts that the browser fetches one by one."""

from functools import cache

from isuri.values.errors import ProjectError

from .archives import unpack
from .npm import npm_package

# In these lists a name stands for a module, or for a package with all that is in it.

# What Pyodide and the calculators import on the way to a first result. Most of it ships as memory: see `memory.py`.
_AT_START = """
    __future__ _colorize _opcode_metadata _pyodide _weakrefset ast asyncio bisect collections contextlib copy copyreg
    dataclasses datetime dis encodings.__init__ encodings.aliases encodings.utf_8 encodings.utf_8_sig enum fnmatch
    functools glob heapq importlib.__init__ importlib._abc importlib.abc inspect json keyword linecache
    opcode operator pathlib pkgutil pyodide.__init__ pyodide._package_loader pyodide._state pyodide.code
    pyodide.ffi.__init__ pyodide.webloop re reprlib sitecustomize string struct textwrap token tokenize traceback types
    typing warnings weakref
"""
# What opening and saving users' files takes. All that is in neither list goes into the part `library`.
_FOR_FILES = """
    _compression _markupbase _strptime base64 bz2 calendar contextvars csv decimal difflib encodings.ascii
    encodings.cp1252 encodings.cp437 encodings.cp850 encodings.iso8859_15 encodings.latin_1 encodings.mac_roman
    encodings.utf_16 encodings.utf_16_be encodings.utf_16_le fractions hashlib html ipaddress
    locale mimetypes numbers pprint random shutil statistics tempfile threading urllib.__init__ urllib.parse
    xml.__init__ xml.etree xml.parsers zipfile
"""
_NEVER_USED = """
    __phello__ _pyrepl concurrent ctypes doctest ftplib http imaplib mailbox multiprocessing pdb pickletools pydoc
    site-packages smtplib tarfile unittest wsgiref xmlrpc
"""
_EAST_ASIAN = b"import _multibytecodec"
"""The mark of an encoding whose tables `interpreter.py` blanks."""

# Pyodide starts an event loop and a package installer, which between them import half of all that it loads.
# The core uses neither. A snapshot expects the JavaScript objects that they would hold, in this order.
_STAND_INS = {
    "asyncio.py": "",
    "importlib/abc.py": "from ._abc import Loader\nclass MetaPathFinder: pass\n",
    "pyodide/webloop.py": (
        "from pyodide_js._api import scheduleCallback\n"
        "import pyodide_js\n"
        "_held = pyodide_js._api\n"
        "def _initialize_event_loop(): pass\n"
    ),
    "pyodide/_package_loader.py": (
        "from pyodide_js import loadedPackages\n"
        "from pathlib import Path\n"
        "from site import getsitepackages\n"
        "SITE_PACKAGES, DSO_DIR = Path(getsitepackages()[0]), Path('/usr/lib')\n"
        "def init_loaded_packages(): pass\n"
    ),
    # Imports and facilities make many objects and few cycles, so collecting as often as by default is time lost.
    "sitecustomize.py": "import gc\ngc.set_threshold(50_000)\n",
}
_COMPILE_ON_FIRST_CALL = """
        def on_first_call(name, source):
            made = []
            def compiled():
                if not made:
                    ns = {}
                    exec(f"def __create_fn__({local_vars}):\\n{source}\\n return {name}", self.globals, ns)
                    made.append(ns["__create_fn__"](**self.locals))
                    made[0].__qualname__ = method.__qualname__
                return made[0]
            def method(instance, /, *args, **kwargs):
                for owner in type(instance).__mro__:
                    if vars(owner).get(name) is method:
                        setattr(owner, name, compiled())
                return compiled()(instance, *args, **kwargs)
            method.__name__, method.compiled = name, compiled
            return method
        fns = list(map(on_first_call, self.names, self.src))
"""
_EDITS = (
    # A dataclass would compile all its methods at once. Most are never called.
    (
        "dataclasses.py",
        "\n        ns = {}\n        exec(txt, self.globals, ns)\n        fns = ns['__create_fn__'](**self.locals)\n",
        _COMPILE_ON_FIRST_CALL,
    ),
    # Being frozen makes an object several times dearer to build. The tests under CPython keep watch over that.
    (
        "dataclasses.py",
        "    if frozen:\n        return f'  __dataclass_b",
        "    if False:\n        return f'  __dataclass_b",
    ),
    ("dataclasses.py", "    if frozen:\n        _frozen_get_del_attr(", "    if False:\n        _frozen_get_del_attr("),
    # Each dataclass would inspect its own signature, to make up the docstring that compiling took away.
    ("dataclasses.py", "    if not getattr(cls, '__doc__'):\n", "    if False:\n"),
)


def module_of(member: str) -> str:
    """
    >>> module_of("xml/etree/__init__.py")
    'xml.etree.__init__'
    """
    return member.rpartition(".")[0].replace("/", ".")


@cache
def library_parts() -> dict[str, dict[str, bytes]]:
    """The sources of the parts `stdlib`, `formats` and `library`."""
    parts: dict[str, dict[str, bytes]] = {"stdlib": {}, "formats": {}, "library": {}}
    for name, content in _trimmed().items():
        part = "stdlib" if _among(name, _AT_START) else "formats" if _among(name, _FOR_FILES) else "library"
        parts[part][name] = content
    return parts


def _among(member: str, names: str) -> bool:
    return f"{module_of(member)}.".startswith(tuple(f"{name}." for name in names.split()))


def _trimmed() -> dict[str, bytes]:
    shipped = unpack((npm_package("pyodide") / "python_stdlib.zip").read_bytes())
    sources = {
        name: content
        for name, content in shipped.items()
        if name.endswith(".py") and not _among(name, f"{_NEVER_USED} asyncio") and _EAST_ASIAN not in content
    }
    for name, old, new in _EDITS:
        if sources[name].count(old.encode()) != 1:
            raise ProjectError(f"build_tools/runtime/library.py:1: the edit to {name} does not fit this Pyodide")
        sources[name] = sources[name].replace(old.encode(), new.encode())
    return sources | {name: text.encode() for name, text in _STAND_INS.items()}

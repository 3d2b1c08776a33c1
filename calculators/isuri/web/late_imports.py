"""All that a first result does not need, of the core and of the libraries, reaches the browser when it is imported.

An `import` cannot wait for a download. So the request is given up, and the worker fetches the parts and puts it again.
"""

import json
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import import_module

from ..methods.registry import calculator_ids, get_calculator
from ..values.locations import PACKAGE
from . import handle

Attempt = tuple[bytes | None, bytes | None, list[str]]
"""An answer and its file, or else the parts that it needs first. Pyodide would copy a `str` letter by letter."""
_WORTH_KEEPING = 10
_modules_kept = [0]
_rehearsed: list[str] = []


class PartsNeeded(BaseException):
    """Not an `Exception`, so that no reader of users' files takes it for a damaged file."""


class LateFinder:
    """The last finder that `import` asks."""

    def find_spec(self, name: str, *_: object) -> None:
        if parts := _late_modules().get(name):
            raise PartsNeeded(*parts)


@cache
def _late_modules() -> dict[str, list[str]]:
    modules: dict[str, list[str]] = json.loads((PACKAGE / "late-modules.json").read_bytes())
    return modules


def install() -> None:
    """After a start from a snapshot too, which holds no file of the late parts."""
    if LateFinder not in map(type, sys.meta_path):
        sys.meta_path.append(LateFinder())
    arrived()


def has_grown() -> bool:
    """Whether enough has been imported, since this last said so, to be worth another snapshot."""
    if len(sys.modules) < _modules_kept[0] + _WORTH_KEEPING:
        return False
    _modules_kept[0] = len(sys.modules)
    return True


def prepare(door: str) -> Attempt:
    """Import what a request needs, before its data is in memory."""

    def load() -> tuple[str, None]:
        return import_module(f"{__package__}.{door}").__name__, None

    return _or_parts(load)


def rehearse() -> bool:
    """Work out one more calculator's example, so that its chapter finds it loaded. False once all have been."""

    def run() -> tuple[str, bytes | None]:
        data = {"calculator": waiting[0], "values": get_calculator(waiting[0]).example, "uid": "rehearsal"}
        return handle(json.dumps({"op": "calculator.update", "lang": "es", "root": "/", "data": data}))

    if waiting := calculator_ids()[len(_rehearsed) :]:
        _rehearsed.append(waiting[0])
        # Whatever fails here will fail again, and be told, when a page asks for it.
        with suppress(Exception):
            _or_parts(run)
    return bool(waiting)


def attempt(message: memoryview, content: memoryview | None, progress: Callable[[float], None]) -> Attempt:
    return _or_parts(lambda: handle(str(message, "utf-8"), bytes(content or b""), progress))


def _or_parts(task: Callable[[], tuple[str, bytes | None]]) -> Attempt:
    try:
        answer, file = task()
        return answer.encode(), file, []
    except PartsNeeded as needed:
        # A package that was given up halfway is imported anew, and must not find its old submodules there.
        for name in sorted(sys.modules):
            if "." in name and name.rpartition(".")[0] not in sys.modules:
                del sys.modules[name]
        return None, None, list(needed.args)


def arrived() -> None:
    """Forget the listings of folders that have gained files."""
    sys.path_importer_cache.clear()

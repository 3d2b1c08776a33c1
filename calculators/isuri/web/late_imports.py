"""All that a first result does not need, of the core and of the libraries, reaches the browser when it is imported.

An `import` cannot wait for a download. So the request is given up, and the worker fetches the parts and puts it again.
"""

import json
import sys
from collections.abc import Callable
from functools import cache

from ..values.locations import PACKAGE
from . import handle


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
    sys.meta_path.append(LateFinder())


def attempt(
    message: str, content: memoryview | None, progress: Callable[[float], None]
) -> tuple[str | None, bytes | None, list[str]]:
    """What `handle` answers, or else the parts that it needs first."""
    try:
        return *handle(message, bytes(content or b""), progress), []
    except PartsNeeded as needed:
        # A package that was given up halfway is imported anew, and must not find its old submodules there.
        for name in sorted(sys.modules):
            if "." in name and name.rpartition(".")[0] not in sys.modules:
                del sys.modules[name]
        return None, None, list(needed.args)


def arrived() -> None:
    """Forget the listings of folders that have gained files."""
    sys.path_importer_cache.clear()

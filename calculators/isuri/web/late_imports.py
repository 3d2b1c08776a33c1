"""Fetch the rest of the standard library, and the spreadsheet libraries, when something first imports them."""

import json
import sys
from collections.abc import Callable
from importlib.machinery import ModuleSpec
from zipimport import zipimporter

from ..project import PACKAGE


class LateFinder:
    """The last finder that `import` asks. `fetch` downloads a part of the runtime and returns its path."""

    def __init__(self, fetch: Callable[[str], str]) -> None:
        self.fetch = fetch
        self.parts: dict[str, str] = json.loads((PACKAGE / "late-modules.json").read_bytes())

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if name not in self.parts:
            return None
        package = name.rpartition(".")[0].replace(".", "/")
        return zipimporter(f"{self.fetch(self.parts[name])}/{package}").find_spec(name)


def install(fetch: Callable[[str], str]) -> None:
    sys.meta_path.append(LateFinder(fetch))

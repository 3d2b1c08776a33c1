"""The core's modules, split by what imports them into the parts that the browser fetches one by one."""

import re
from collections.abc import Iterable, Iterator, Mapping
from importlib.util import resolve_name

from .archives import Members
from .library import module_of

AT_START = "core"
_ROOTS = {
    AT_START: (
        "isuri.web.late_imports",
        "isuri.web.calculator",
        "isuri.web.sharing",
        "isuri.methods",
        "isuri.ledger.declaration",
        "markupsafe",
    ),
    "facility": ("isuri.web.facility",),
    "importer": ("isuri.web.imports", "isuri.imports"),
    "exports": ("isuri.exports",),
}
"""A part holds these modules and packages, and all that they import on loading and no part above holds."""
_FOR_THE_REST = "facility"
_IMPORT = re.compile(r"^(?:from (\S+) )?import (\([^)]*\)|.*)", re.MULTILINE)
"""An import that is not indented. Reading the syntax instead would slow every save under `isuri serve`."""


def name_of(member: str) -> str:
    """
    >>> name_of("isuri/web/__init__.pyc")
    'isuri.web'
    """
    return module_of(member).removesuffix(".__init__")


class CoreParts:
    def __init__(self, sources: Members) -> None:
        self._imports = {name_of(member): set(_imports(member, source)) for member, source in sources.items()}
        self.part_of = dict.fromkeys(self._imports, _FOR_THE_REST)
        for part, roots in reversed(_ROOTS.items()):
            within = tuple(f"{root}." for root in roots)
            loaded = self._loaded_by(name for name in self._imports if f"{name}.".startswith(within))
            self.part_of |= dict.fromkeys(loaded & self._imports.keys(), part)

    def split(self, members: Members) -> dict[str, dict[str, bytes]]:
        return {
            part: {member: code for member, code in members.items() if self.part_of[name_of(member)] == part}
            for part in _ROOTS
        }

    def needs(self, others: Mapping[str, list[str]]) -> dict[str, list[str]]:
        """All the parts that each late module takes to load. `others` says that of the modules outside the core."""
        late = {name: [part] for name, part in self.part_of.items() if part != AT_START}
        own = {**others, **late}
        return {name: sorted({part for n in self._loaded_by([name]) for part in own.get(n, ())}) for name in late}

    def _loaded_by(self, names: Iterable[str]) -> set[str]:
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) and name not in found:
                found.add(name)
                waiting += [name.rpartition(".")[0], *self._imports.get(name, ())]
        return found


def _imports(member: str, source: bytes) -> Iterator[str]:
    """What a module names as it loads. Among them are names that are not modules.

    >>> list(_imports("a/b/c.py", b"import csv\\nfrom ..d import (\\n    e,\\n)\\ndef f():\\n    import g"))
    ['csv', 'a.d.e']
    """
    package = module_of(member).rpartition(".")[0]
    for origin, names in _IMPORT.findall(source.decode()):
        prefix = f"{resolve_name(origin, package)}." if origin else ""
        yield from (prefix + name for name in re.findall(r"[\w.]+", names))

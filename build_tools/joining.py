"""The site's scripts and style sheets, joined into few files. Each request costs a start some milliseconds."""

import posixpath
import re
from collections.abc import Mapping

from .runtime.rollup import roll_up

_AT_START = ("core.js", "main.js", "worker.js")
"""Each takes in all that it imports and no earlier one has. Every other module keeps its own address."""
_IMPORT = re.compile(rb'^(?:import|export) (?:[^;"]* from )?"(\.[^"]+)";', re.MULTILINE)
_STYLE_IMPORT = re.compile(rb'^@import "([\w-]+\.css)";$', re.MULTILINE)


def joined_scripts(scripts: Mapping[str, bytes]) -> Mapping[str, bytes]:
    groups = {module: first for first in reversed(_AT_START) for module in _with_imports(scripts, first)}
    return roll_up(scripts, {groups.get(name, name) for name in scripts}, groups)


def joined_styles(sheets: Mapping[str, bytes]) -> Mapping[str, bytes]:
    """A style sheet that another imports is served inside that one."""
    imported = {name.decode() for content in sheets.values() for name in _STYLE_IMPORT.findall(content)}
    return {
        name: _STYLE_IMPORT.sub(lambda line: sheets[line[1].decode()], content)
        for name, content in sheets.items()
        if name not in imported
    }


def _with_imports(scripts: Mapping[str, bytes], first: str) -> list[str]:
    """A module and all that it imports, however indirectly."""
    modules = [first]
    for module in modules:
        given = (name.decode() for name in _IMPORT.findall(scripts[module]))
        names = (posixpath.normpath(posixpath.join(posixpath.dirname(module), name)) for name in given)
        modules += [name for name in dict.fromkeys(names) if name not in modules]
    return modules

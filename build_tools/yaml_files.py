"""Read YAML strictly, and remember the line of every value so that an error can name it."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

import yaml

from isuri.values.errors import ProjectError

Location = tuple[str | int, ...]

Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_INTEGER = re.compile(r"-?(0|[1-9][0-9]*)")
_DECIMAL = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.([0-9]+))?([eE][-+]?[0-9]{1,2})?")
_WORDS = {"true": True, "false": False, "null": None, "": None}


class Printed(float):
    """A decimal that remembers how many places were typed, so that `77.0` is shown as the guide prints it."""

    decimals: int | None

    def __new__(cls, typed: str, decimals: int | None = None) -> Self:
        number = super().__new__(cls, typed)
        number.decimals = decimals
        return number


@dataclass
class Document:
    """Parsed YAML. YAML 1.1's guesses are off: `no`, `010` and `1:30` stay text, and `1e-5` is a number."""

    name: str
    data: object = None
    first_line: int = 1
    lines: dict[Location, int] = field(default_factory=dict)

    def line(self, location: Location) -> int:
        while location and location not in self.lines:
            location = location[:-1]
        return self.lines.get(location, self.first_line)

    def fault(self, location: Location, message: str) -> ProjectError:
        return ProjectError(f"{self.name}:{self.line(location)}: {self._describe(location)}{message}")

    def _describe(self, location: Location) -> str:
        """As in `row 'boiler-lpg', field cells.NOx: `."""
        row = ""
        if location[:1] == ("rows",) and len(location) > 1 and isinstance(self.data, dict):
            index = int(location[1])
            item = self.data["rows"][index]
            row = f"row '{item['id']}'" if isinstance(item, dict) and "id" in item else f"row {index + 1}"
            location = location[2:]
        name = f"field {'.'.join(map(str, location))}" if location else ""
        return f"{', '.join(filter(None, [row, name]))}: " if row or name else ""


def parse_yaml(text: str, name: str, first_line: int = 1) -> Document:
    document = Document(name, first_line=first_line)
    try:
        node = yaml.compose(text, Loader=Loader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or str(error).splitlines()[0]
        line = mark.line if mark else 0
        hint = _hint(problem, "".join(text.split("\n")[line : line + 1]))
        raise ProjectError(f"{name}:{first_line + line}: not valid YAML: {problem}. {hint}") from None
    document.data = None if node is None else _construct(node, (), document)
    return document


def _hint(problem: str, line: str) -> str:
    if "undefined alias" in problem:
        return "A `*name` repeats a `&name` that stands earlier in the file. Put quotes round text that starts with `*`"
    if line.lstrip(" ").startswith("\t"):
        return "Indent with spaces, not tabs"
    return "Check the indentation and braces. Put quotes round text that holds a colon, or a comma inside braces"


def read_text(path: Path, name: str) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        raise ProjectError(f"{name}:{line}: the file is not UTF-8. Save it again with that encoding") from None
    except OSError as error:
        raise ProjectError(f"{name}:1: cannot be read: {error.strerror}") from None


def read_yaml(path: Path, name: str) -> Document:
    return parse_yaml(read_text(path, name), name)


def _construct(node: yaml.Node, location: Location, document: Document) -> object:
    line = document.lines.setdefault(location, document.first_line + node.start_mark.line)
    if len(location) > 20:
        raise ProjectError(f"{document.name}:{line}: nested too deeply")
    if isinstance(node, yaml.SequenceNode):
        return [_construct(item, (*location, index), document) for index, item in enumerate(node.value)]
    if isinstance(node, yaml.MappingNode):
        found: dict[str, object] = {}
        for key_node, value_node in node.value:
            key, line = str(key_node.value), document.first_line + key_node.start_mark.line
            if key in found:
                raise ProjectError(f"{document.name}:{line}: '{key}' is given twice")
            document.lines[(*location, key)] = line
            found[key] = _construct(value_node, (*location, key), document)
        return found
    text: str = node.value
    if getattr(node, "style", None):
        return text
    if _INTEGER.fullmatch(text):
        return int(text)
    if number := _DECIMAL.fullmatch(text):
        return Printed(text, None if number[2] else len(number[1]))
    return _WORDS.get(text, text)

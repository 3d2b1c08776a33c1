"""The `{es, eu}` texts of the YAML in `factors/`, and of the glossary."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from isuri.values.errors import ProjectError

from ..yaml_files import Document, Location, parse_yaml, read_text


@dataclass(frozen=True)
class Pair:
    location: Location
    spanish_line: int
    line: int
    """That of the Basque."""
    es: str
    eu: str


def yaml_pairs(root: Path) -> dict[str, tuple[Pair, ...]]:
    """By file. One that cannot be read is left out, since the compiler reports it."""
    found = {}
    for path in sorted([*root.glob("factors/*/*.yaml"), *root.glob("docs/*.yaml")]):
        name = path.relative_to(root).as_posix()
        with suppress(ProjectError):
            found[name] = _parse(read_text(path, name), name)
    return found


@lru_cache(maxsize=1000)
def _parse(text: str, name: str) -> tuple[Pair, ...]:
    document = parse_yaml(text, name)
    return tuple(_pairs(document.data, (), document))


def _pairs(data: object, location: Location, document: Document) -> Iterator[Pair]:
    if isinstance(data, dict) and data.keys() >= {"es", "eu"}:
        lines = (document.line((*location, "es")), document.line((*location, "eu")))
        yield Pair(location, *lines, str(data["es"]), str(data["eu"]))
    if isinstance(data, str) and location[-1:] in (("label",), ("group",)):
        yield Pair(location, document.line(location), document.line(location), data, data)
    if isinstance(data, dict | list):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _pairs(item, (*location, key), document)

"""The Basque in YAML: `{es, eu}` pairs, the menu, and the examples' names. A correction replaces one scalar."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import yaml

from isuri.view.context import anchor

from ..yaml_files import Loader, Location, parse_yaml
from .entries import Entry, Forms, offsets


@dataclass(frozen=True)
class Scalar:
    text: str
    span: tuple[int, int]
    quoted: bool
    in_braces: bool

    def entry(self, context: str, spanish: str, fragment: str = "", hint: str = "") -> Entry:
        basque = " ".join(self.text.strip("\n").split("\n"))
        return Entry(context, (spanish,), (basque,), self.span, self._written, fragment, hint=hint)

    def _written(self, forms: Forms) -> str:
        (text,) = forms
        return text if not self.quoted and self._reads_bare(text) else json.dumps(text, ensure_ascii=False)

    def _reads_bare(self, text: str) -> bool:
        """Under our own rules and under YAML 1.1's, by which MkDocs reads `no` as false."""
        line = f"{{a: {text}}}" if self.in_braces else f"a: {text}"
        try:
            return yaml.safe_load(line) == parse_yaml(line, "").data == {"a": text}
        except Exception:  # PyYAML lets Python's own errors through, as for a date that does not exist.
            return False


def scalars(text: str, name: str, first_line: int = 1, offset: int = 0) -> dict[Location, Scalar]:
    """By location, in which a list's item goes by its `id` if it has one. An alias is left to its anchor."""
    parse_yaml(text, name, first_line)
    starts, found, seen = offsets(text), {}, set()

    def walk(node: yaml.Node, location: Location, in_braces: bool) -> None:
        if id(node) in seen:
            return
        seen.add(id(node))
        if isinstance(node, yaml.MappingNode):
            for key, value in node.value:
                walk(value, (*location, key.value), bool(node.flow_style))
        elif isinstance(node, yaml.SequenceNode):
            ids = [_id(item) for item in node.value]
            for index, item in enumerate(node.value):
                step = ids[index] if ids[index] and ids.count(ids[index]) == 1 else index
                walk(item, (*location, step), bool(node.flow_style))
        elif isinstance(node, yaml.ScalarNode):
            start, end = (starts[mark.line] + mark.column for mark in (node.start_mark, node.end_mark))
            span = (offset + start, offset + start + len(text[start:end].rstrip()))
            found[location] = Scalar(node.value, span, bool(node.style), in_braces)

    if top := yaml.compose(text, Loader=Loader):
        walk(top, (), False)
    return found


def _id(node: yaml.Node) -> str:
    pairs = node.value if isinstance(node, yaml.MappingNode) else ()
    return next((value.value for key, value in pairs if key.value == "id" and isinstance(value.value, str)), "")


def dotted(location: Location) -> str:
    return ".".join(map(str, location))


def pair_entries(text: str, name: str) -> Iterator[Entry]:
    """What a guide prints is quoted, and is not ours to correct."""
    found = scalars(text, name)
    for location, basque in found.items():
        place = location[:-1]
        if location[-1:] == ("eu",) and "printed" not in place and (spanish := found.get((*place, "es"))):
            yield basque.entry(dotted(place), spanish.text, _fragment(name, place, found))


def _fragment(name: str, place: Location, found: Mapping[Location, Scalar]) -> str:
    if place[:1] == ("terms",):
        return f"term-{place[1]}"
    if not any(location[:1] == ("rows",) for location in found):
        return ""
    table = name.removeprefix("factors/").removesuffix(".yaml")
    in_row = place[:1] == ("rows",) and (*place[:2], "id") in found
    return anchor(f"{table}/{place[1]}" if in_row else table)


def menu_entries(text: str, name: str) -> Iterator[Entry]:
    """The menu's titles, and each setting that the Basque site gives anew."""
    found = scalars(text, name)
    language = next((at[:-1] for at, scalar in found.items() if at[-1:] == ("locale",) and scalar.text == "eu"), None)
    for location, basque in found.items():
        if language and location[: len(language)] == language:
            setting = location[len(language) :]
            if setting[0] == "nav_translations":
                yield basque.entry("menu", str(setting[1]))
            elif setting in found and found[setting].text != basque.text:
                yield basque.entry(dotted(setting), found[setting].text)


def example_entries(text: str, name: str) -> Iterator[Entry]:
    for location, basque in scalars(text, name).items():
        yield basque.entry("name", dotted(location))

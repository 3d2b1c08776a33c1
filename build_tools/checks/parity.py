"""Both languages have the same pages, headings, tables, figures, and calculators with the same examples."""

from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher

from isuri.engine.fields import Line, Rows
from isuri.engine.inputs import Field
from isuri.methods.registry import calculator_ids, get_calculator
from isuri.values.text import LANGUAGES

from ..pages.context import Directive
from .outline import Outline, Outlines


def check(pages: Outlines) -> Iterator[str]:
    for (lang, source), page in pages.items():
        (other,) = set(LANGUAGES) - {lang}
        twin = pages.get((other, source))
        if twin is None:
            yield page.at(1, f"has no translation: docs/{other}/{source} is missing")
            continue
        if page.cut_short or twin.cut_short:
            continue
        for figure, line in page.figures.items():
            if figure not in twin.figures:
                yield page.at(line, f"{figure} is not in {twin.name}")
        if lang == LANGUAGES[0]:
            yield from _structure(page, twin)


def _structure(first: Outline, second: Outline) -> Iterator[str]:
    ours, theirs = _skeleton(first), _skeleton(second)
    matcher = SequenceMatcher(None, [name for _, name, _ in ours], [name for _, name, _ in theirs], autojunk=False)
    for kind, start, end, twin_start, twin_end in matcher.get_opcodes():
        here, there = ours[start:end], theirs[twin_start:twin_end]
        if kind != "equal":
            yield from (first.at(line, f"{name} is not in {second.name} at this place") for line, name, _ in here)
            yield from (second.at(line, f"{name} is not in {first.name} at this place") for line, name, _ in there)
            continue
        for (line, name, example), (twin_line, _, twin_example) in zip(here, there, strict=True):
            if example != twin_example:
                yield second.at(twin_line, f"{name} has another example than at {first.name}:{line}")


def _skeleton(page: Outline) -> list[tuple[int, str, object]]:
    """The line, the name and the example of each heading and directive, in order.

    A title's id is left out: it comes from its words, present or past, and so differs between the languages.
    """
    parts: list[tuple[int, str, object]] = [
        (
            h.line,
            f"the heading `{'#' * h.level} …{f' {{#{h.chosen_id}}}' if h.chosen_id and h.level > 1 else ''}`",
            None,
        )
        for h in page.headings
    ]
    parts += [(d.line, f"`{' '.join([':::', d.name, *d.arguments])}`", _example(d)) for d in page.directives]
    return sorted(parts, key=lambda part: part[0])


def _example(directive: Directive) -> object:
    if directive.name != "calculator" or "".join(directive.arguments) not in calculator_ids():
        return None
    return _without_words(directive.body.data or {}, get_calculator("".join(directive.arguments)).fields)


def _without_words(values: object, fields: Sequence[Field]) -> object:
    """Free text, such as a sample's name, may be translated."""
    if isinstance(values, list):
        return [_without_words(row, fields) for row in values]
    if not isinstance(values, Mapping):
        return values
    lists = {field.name: field.fields for field in fields if isinstance(field, Rows)}
    words = {field.name for field in fields if isinstance(field, Line)}
    return {name: _without_words(value, lists.get(name, ())) for name, value in values.items() if name not in words}

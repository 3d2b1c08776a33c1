"""A process's form: its own questions, and those that it leaves to the calculators of its parts."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ...catalogue.catalogue import Catalogue
from ...catalogue.tables import Json
from ...engine.fields import LARGEST, Choice, Flag, Group, Line, Number, Rows, Usual
from ...engine.inputs import Field, Inputs, Options, Section
from ...values.text import Text
from ..registry import get_calculator
from ._burning import fuel_fields
from ._values import Condition, answers_of, evaluate, holds

_MORE = Section(Text("Más datos, si los tienes"), folded=True, last=True)


@lru_cache(maxsize=256)
def process_fields(catalogue: Catalogue, kind: str) -> tuple[Field, ...]:
    process = catalogue.processes[kind]
    questions = [question_field(name, question) for name, question in process["asks"].items()]
    return (*questions, *_part_fields(process, {field.name: field for field in questions}))


def _text(words: Json | None) -> Text | None:
    return Text.of(words) if words else None


def _when(condition: Condition) -> Callable[[Inputs], bool] | None:
    return (lambda inputs: holds(condition, answers_of(inputs)) is True) if condition else None


def question_field(name: str, question: Json) -> Field:
    label, default = Text.of(question["label"]), question.get("default")
    common: dict[str, Any] = {
        "hint": _text(question.get("hint")),
        "when": _when(question.get("when", {})),
        "optional": question.get("optional", False),
        "section": _MORE if question.get("folded") else None,
        "may_wait": True,
    }
    if "options" in question:
        options = {key: Text.of(words) for key, words in question["options"].items()}
        return Choice(name, label, options, default=default, once=question.get("once", False), **common)
    if question.get("point"):
        return replace(Line(name, label, is_point=True, **common), optional=True)
    if "unit" not in question:
        return Flag(name, label, default=bool(default), **common)
    unit, usual = question["unit"], question.get("usual")
    return Number(
        name,
        label,
        unit,
        maximum=question.get("maximum", 100 if unit == "%" else LARGEST),
        positive=question.get("positive", False),
        default=default,
        usual=(lambda _: Usual(usual, (unit,))) if usual else None,
        **_varying(question.get("kind", "total")),
        **common,
    )


def _varying(kind: str) -> dict[str, Any]:
    return {"yearly": kind != "fixed", "adds_up": kind == "total"}


def _part_fields(process: Json, questions: dict[str, Field]) -> Iterator[Field]:
    for name, part in process["parts"].items():
        label, when = _text(part.get("label", part.get("stage"))), _when(part.get("when", {}))
        if "burns" in part:
            fuel, longest = Text("Combustible"), 1 if part.get("energy_only") else 10
            fields = tuple(map(_waiting, fuel_fields(part, _MORE)))
            add = Text("Añadir un combustible")
            yield Rows(name, label or fuel, fields, item=fuel, add=add, longest=longest, when=when, may_wait=True)
        elif "calculator" in part:
            calculator = get_calculator(part["calculator"])
            fields = tuple(_borrowed(field, part, questions) for field in calculator.fields)
            if several := _text(part.get("several")):
                add = _text(part.get("add")) or Text("Añadir uno más")
                yield Rows(name, label or several, fields, item=several, add=add, longest=200, when=when, may_wait=True)
            else:
                yield Group(name, label or calculator.title, fields, when=when)


def _borrowed(field: Field, part: Json, questions: dict[str, Field]) -> Field:
    """A calculator's field is set by the process, or asked in the process's words, or else keeps out of the way."""
    if field.name in part.get("set", {}):
        value = part["set"][field.name]
        asked = questions.get(value[1:]) if isinstance(value, str) and value.startswith("$") else None
        return replace(
            field,
            label=asked.label if asked else field.label,
            label_now=None,
            section=None,
            supplied=lambda inputs: evaluate(value, answers_of(inputs)),
            may_wait=True,
        )
    if (asking := part.get("ask", {}).get(field.name)) is None:
        return replace(_waiting(field), quiet=True, section=None)
    changes: dict[str, Any] = {"section": _MORE if asking.get("folded") else None, "quiet": False}
    if "label" in asking:
        changes |= {"label": Text.of(asking["label"]), "label_now": None}
    if "hint" in asking:
        changes["hint"] = Text.of(asking["hint"])
    if "kind" in asking:
        changes |= _varying(asking["kind"]) if isinstance(field, Number) else {"yearly": asking["kind"] != "fixed"}
    if "optional" in asking:
        changes["optional"] = asking["optional"]
    if "options" in asking and isinstance(field, Choice):
        changes["options"] = _reworded(field, asking["options"])
    return replace(_waiting(field), **changes)


def _reworded(field: Choice, wanted: dict[str, Json | None]) -> Callable[[Inputs], Options]:
    def options(inputs: Inputs) -> Options:
        offered = field.options(inputs) if callable(field.options) else field.options
        return {key: _text(words) or offered[key] for key, words in wanted.items() if key in offered}

    return options


def _waiting(field: Field) -> Field:
    if isinstance(field, Rows):
        return replace(field, may_wait=True, fields=tuple(map(_waiting, field.fields)))
    return replace(field, may_wait=True)

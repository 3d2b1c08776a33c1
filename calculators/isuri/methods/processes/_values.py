"""What a process's YAML may say of its answers: a condition on them, or a value that follows from them."""

from collections.abc import Iterator, Mapping
from math import fsum, prod
from typing import Any

from ...catalogue.tables import Json
from ...engine.inputs import Entry, Inputs
from ...engine.worksheet import Worksheet
from ...values.text import Term, Text
from ...values.units import Quantity
from ..combustion._fuel_energy import net_energy

ANSWERS = "answers"
Condition = Mapping[str, list[str | bool]]


def answers_of(inputs: Inputs) -> Inputs:
    """The process's own questions, from within any of its parts."""
    while inputs.parent is not None and inputs.path != (ANSWERS,):
        inputs = inputs.parent
    return inputs


def holds(condition: Condition, inputs: Inputs) -> bool | None:
    """None while it hangs on an unanswered question. One that does not apply meets no condition."""
    entries = {name: inputs.entry(name) for name in condition}
    if any(not entry.unanswered and entry.value not in condition[name] for name, entry in entries.items()):
        return False
    return None if any(entry.unanswered for entry in entries.values()) else True


def named_in(value: object) -> Iterator[str]:
    """The questions and parts that a value follows from.

    >>> list(named_in({"times": ["$trips", 2], "over": ["$load"]})), list(named_in("$kiln.fuel"))
    (['trips', 'load'], ['kiln'])
    """
    if isinstance(value, str) and value.startswith("$"):
        yield value[1:].partition(".")[0]
    elif isinstance(value, Mapping | list):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from named_in(item)


def waiting(entry: Entry) -> list[Entry]:
    """The entry, or those within it, that the user has yet to answer."""
    within = (inner for row in entry.rows for inner in row.walk())
    return [each for each in (entry, *within) if each.unanswered and not each.field.supplied]


def evaluate(value: Any, answers: Inputs) -> Any:
    """None where an answer that it needs is lacking."""
    if isinstance(value, str) and value.startswith("$"):
        return _answer(value[1:], answers)
    if isinstance(value, list):
        return [evaluate(item, answers) for item in value]
    if not isinstance(value, Mapping):
        return value
    if "by" in value:
        return evaluate(_chosen(value, answers), answers)
    if "plus" in value:
        terms = evaluate(value["plus"], answers)
        return None if None in terms else fsum(terms)
    if "times" not in value:
        return {name: evaluate(item, answers) for name, item in value.items()}
    above, below = ([_factor(item, answers) for item in value.get(side, ())] for side in ("times", "over"))
    if None in above or None in below or 0 in below:
        return None
    return prod(filter(None, above), start=0.0 if 0 in above else 1.0) / prod(filter(None, below))


def _chosen(value: Any, answers: Inputs) -> Any:
    """Of a value for each answer, the one that applies."""
    if not isinstance(value, Mapping) or "by" not in value:
        return value
    answer = evaluate(value["by"], answers)
    return _chosen(value["values"].get(str(answer).lower() if isinstance(answer, bool) else answer), answers)


def _answer(name: str, answers: Inputs) -> object:
    """Of a part that burns fuel: its net energy or, after a point, one of its fields."""
    name, _, field = name.partition(".")
    entry = answers.entry(name)
    if not entry.rows:
        return entry.value
    if field:
        return entry.rows[0].entry(field).value
    if any(inner.unanswered or inner.error for inner in entry.rows[0].walk()):
        return None
    return net_energy(entry.rows[0], Worksheet(answers.catalogue)).value


def _factor(value: object, answers: Inputs) -> float | None:
    """In a product, a per cent is a fraction."""
    number = evaluate(value, answers)
    is_share = isinstance(value, str) and answers.entry(next(named_in(value))).unit == "%"
    return None if number is None else number / 100 if is_share else float(number)


def write_product(label: Text, value: object, result: Quantity, answers: Inputs, sheet: Worksheet) -> None:
    """A figure that follows from several answers shows how."""
    if isinstance(value := _chosen(value, answers), Mapping):
        sheet.step(label, "{a} = {b}", a=_written(dict(value), answers), b=result)


def _written(value: Json, answers: Inputs) -> Text:
    def term(given: Any) -> Term:
        if isinstance(item := _chosen(given, answers), Mapping):
            return Text.same("({a})").fill(a=_written(dict(item), answers))
        unit = answers.entry(next(named_in(item))).unit if isinstance(item, str) else ""
        return Quantity(evaluate(item, answers), unit)

    if "plus" in value:
        return Text.join(" + ", map(term, value["plus"]))
    return Text.join(" ÷ ", [Text.join(" × ", map(term, value["times"])), *map(term, value.get("over", ()))])

"""The part of a form that one screen shows, and how a process's questions are dealt among the screens."""

import json
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from ...engine.fields import Choice, Flag, Group, Line, Rows
from ...engine.inputs import Entry, Inputs
from ...engine.reading import is_blank
from ...markup.html import tag
from ...methods.processes._burning import BILLED
from ...values.errors import Path
from ...values.names import name_key
from ...values.text import Text
from ..context import View
from ..form import is_shown, render_fields
from .plant import Plant

OF_THE_BILL = (*BILLED, "share", "own_bill")
NEW_STACK = Text("Otra chimenea: {name}")
_SAME_STACK = Text("Déjalo vacío si sale por la chimenea del proceso.")


@dataclass(frozen=True, slots=True)
class Form:
    owner: Mapping[str, Any]
    """Where the file holds it: in a `source`, or `at` a path from the top."""
    uid: str
    inputs: Inputs
    title: Text | None = None

    def shown(self) -> Iterator[Entry]:
        return _shown(self.inputs)

    def render(self, view: View, draw: Callable[[Inputs, View, str], Markup] = render_fields) -> Markup:
        legend = tag("legend", view.say(self.title)) if self.title else None
        fields = draw(self.inputs, view, self.uid)
        return tag(
            "fieldset" if legend else "div", legend, fields, class_="guided-form", data_owner=json.dumps(self.owner)
        )


def source_form(index: int, inputs: Inputs, title: Text | None = None) -> Form:
    return Form({"source": index}, f"source-{index}", inputs, title)


def _shown(inputs: Inputs) -> Iterator[Entry]:
    for entry in filter(is_shown, inputs.entries.values()):
        if not entry.rows:
            yield entry
        for row in entry.rows:
            yield from _shown(row)


def some_of(inputs: Inputs, entries: Iterator[Entry] | list[Entry]) -> Inputs:
    some = Inputs(inputs.catalogue, inputs.parent, inputs.path)
    some.entries = {entry.field.name: entry for entry in entries}
    return some


def changed(entry: Entry, **settings: Any) -> Entry:
    return replace(entry, field=replace(entry.field, **settings))


def _elsewhere(plant: Plant, index: int) -> set[Path]:
    """What the bills, the site and the sector answer for a process."""
    answers, sharing = plant.processes[index], plant.sharing
    burning = (name for name, part in sharing.definition(index)["parts"].items() if "burns" in part)
    billed = {(*row.path, name) for part in burning for row in answers.rows(part) for name in OF_THE_BILL}
    of_site = (name for name, takers in sharing.site_questions.items() if any(taker == index for taker, _ in takers))
    return billed | {(*answers.path, name) for name in (*of_site, *plant.settled_by_sector(index))}


def lasting_form(plant: Plant, index: int) -> Form:
    """What a process is like."""
    return source_form(index, _lasting(plant.processes[index], _elsewhere(plant, index), plant))


def _lasting(inputs: Inputs, elsewhere: Collection[Path], plant: Plant) -> Inputs:
    kept = []
    for entry in inputs.entries.values():
        if entry.path in elsewhere or not entry.applies or _is_yearly(entry, elsewhere):
            continue
        if entry.rows:
            entry = replace(entry, rows=[_lasting(row, elsewhere, plant) for row in entry.rows])
        elif isinstance(entry.field, Choice) and entry.field.once:
            entry = changed(entry, once=False)
        elif isinstance(entry.field, Line) and entry.field.is_point and not entry.field.supplied:
            entry = _stack_choice(entry, plant)
        kept.append(entry)
    return some_of(inputs, kept)


def _stack_choice(entry: Entry, plant: Plant) -> Entry:
    """A stack that is mistyped would be another one, which no measurement stands for."""
    options = {stack.name: Text.same(stack.name) for stack in plant.stacks.values()}
    options[plant.new_stack] = NEW_STACK.fill(name=plant.new_stack)
    line, chosen = entry.field, plant.stacks.get(name_key(str(entry.value or "")))
    choice = Choice(line.name, line.label, hint=line.hint or _SAME_STACK, section=line.section, quiet=line.quiet)
    return replace(entry, field=choice, options=options, value=chosen.name if chosen else None)


def _is_yearly(entry: Entry, elsewhere: Collection[Path]) -> bool:
    """A list goes with the amounts when its rows have nothing else."""
    if entry.field.yearly or not isinstance(entry.field, Rows):
        return entry.field.yearly
    inner = [each for row in entry.rows for each in _shown(row)]
    return bool(inner) and all(each.field.yearly and each.path not in elsewhere for each in inner)


def yearly_forms(plant: Plant, index: int) -> list[Form]:
    """What a process made or used. Each row of a list is a form, under the words that tell it from the others."""
    groups = _yearly(plant.processes[index], _elsewhere(plant, index), None)
    return [form for title, inputs in groups if any((form := source_form(index, inputs, title)).shown())]


def _yearly(inputs: Inputs, elsewhere: Collection[Path], title: Text | None) -> Iterator[tuple[Text | None, Inputs]]:
    here = [entry for entry in inputs.entries.values() if entry.applies and entry.path not in elsewhere]
    yield title, some_of(inputs, (entry for entry in here if _is_yearly(entry, elsewhere)))
    for entry in (entry for entry in here if not _is_yearly(entry, elsewhere)):
        for number, row in enumerate(entry.rows):
            yield from _yearly(row, elsewhere, title if isinstance(entry.field, Group) else _row_title(entry, number))


def _row_title(entry: Entry, number: int) -> Text:
    named = (e for e in _shown(entry.rows[number]) if isinstance(e.value, str) and not e.field.yearly)
    first = next((e.options.get(str(e.value), Text.same(str(e.value))) for e in named), None)
    label = entry.field.label
    if isinstance(entry.field, Rows):
        label = entry.field.numbered(number + 1) if len(entry.rows) > 1 else entry.field.item
    return Text.join(": ", [label, first]) if first else label


def is_answered(entry: Entry) -> bool:
    return entry.raw is True if isinstance(entry.field, Flag) else not is_blank(entry.raw)

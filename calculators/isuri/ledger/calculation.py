"""One source of a facility, calculated."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from ..catalogue.catalogue import Catalogue
from ..engine.calculator import Calculator
from ..engine.fields import Choice
from ..engine.inputs import Entry, Inputs
from ..engine.reading import is_blank, read_form, read_inputs
from ..engine.results import Result
from ..engine.series import Series
from ..facility.model import Facility, Source, source_place
from ..methods.registry import get_calculator
from ..values.errors import InputError
from ..values.text import Text

_ROWS_KEPT = 100


@dataclass(frozen=True, slots=True)
class Calculation:
    """A source, calculated."""

    source: Source
    calculator: Calculator
    inputs: Inputs
    """Without the rows of a long list, which take many times the memory of their file. See `whole_inputs`."""
    result: Result
    long_lists: tuple[object, ...] = ()
    """What the rows that were left out held."""

    @property
    def name(self) -> Text:
        return Text.same(self.source.name) if self.source.name else self.title

    @property
    def title(self) -> Text:
        return self.calculator.title_for(self.inputs)

    def values(self) -> tuple[object, ...]:
        """What was calculated, defaults included. Two sources that have the same give the same result."""
        entries = self.inputs.walk(distinct=True)
        held = [_held(entry) if type(entry.rows) is Series else entry.value for entry in entries]
        return self.calculator.id, *held, *self.long_lists

    def whole_inputs(self) -> Inputs:
        if not self.long_lists:
            return self.inputs
        catalogue = self.inputs.catalogue
        return read_inputs(self.calculator.fields, _values(self.calculator, self.source, catalogue), catalogue)


def with_shared(facility: Facility, catalogue: Catalogue) -> Sequence[Source | InputError]:
    """The sources as they are calculated: with their part of the bills, and the site's answers."""
    if not facility.bills and not facility.site:
        return facility.sources
    from .sharing import Sharing

    return Sharing(facility, catalogue).sources()


def calculate_source(index: int, source: Source | InputError, catalogue: Catalogue) -> Calculation:
    if isinstance(source, InputError):
        raise source
    place = "calculator"
    try:
        calculator = get_calculator(source.calculator)
        place = "inputs"
        inputs, result = calculator.calculate(_values(calculator, source, catalogue), catalogue)
        return Calculation(source, calculator, inputs, result, _drop_long_lists(inputs))
    except InputError as error:
        raise error.within("sources", index, place, where=source_place(index, source.name)) from None


def _drop_long_lists(inputs: Inputs) -> tuple[object, ...]:
    dropped = []
    for entry in inputs.entries.values():
        if len(entry.rows) > _ROWS_KEPT:
            dropped.append(_held(entry))
            entry.rows, entry.raw = [], None
    return tuple(dropped)


def _held(entry: Entry) -> object:
    if isinstance(entry.rows, Series):
        return tuple((name, *column) for name, column in entry.rows.columns.items())
    return json.dumps(entry.raw, sort_keys=True, default=repr)


def _values(calculator: Calculator, source: Source, catalogue: Catalogue) -> object:
    return _read_draft(calculator, source, catalogue) if source.draft else source.inputs


def _read_draft(calculator: Calculator, source: Source, catalogue: Catalogue) -> dict[str, object]:
    """Read text as its form would, except that an option that is not on offer is a fault, never the default."""
    inputs = read_form(calculator.fields, source.inputs, catalogue)
    for entry in inputs.walk():
        withdrawn = isinstance(entry.field, Choice) and entry.applies and not entry.given and not is_blank(entry.raw)
        if entry.error or (withdrawn and not entry.field.may_wait):
            text = Text("Sin terminar. {label}: {fault}")
            fault = entry.error or Text("Elige una opción.")
            raise InputError(text.fill(label=entry.field.label, fault=fault), entry.path)
    return inputs.to_json()

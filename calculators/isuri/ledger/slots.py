"""Every place in a facility's file that holds an amount: in its sources, its bills, its site and its points."""

import json
import zlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from ..catalogue.catalogue import Catalogue
from ..engine.fields import Choice, Group, Line, Number, Rows
from ..engine.inputs import Entry, Inputs
from ..engine.reading import is_blank, read_form
from ..facility.model import Facility, GapAnswer
from ..methods.combustion.combustion import FUELS
from ..methods.processes._burning import BILLED
from ..methods.processes._values import ANSWERS
from ..methods.registry import get_calculator
from ..values.errors import InputError, Path
from ..values.hours import HOURS_IN_LEAP_YEAR
from ..values.names import name_key
from ..values.numbers import format_below
from ..values.text import Text, in_each_language
from ..values.units import write_unit
from .sharing import Sharing

LONGEST_LIST = 100
"""A longer list came from a file, and is one amount."""

_POINT_HOURS = Number("hours", Text("Horas de funcionamiento"), "h", maximum=HOURS_IN_LEAP_YEAR, yearly=True)
_STATED = Number("kg", Text("Cantidad emitida"), "kg/year", yearly=True)
_SUBJECTS = ("pollutant", "fuel")
"""The choices that say what a whole form's amounts are of."""
_UNIT_FIELDS = {"amount": ("amount_unit", "unit"), "factor": ("unit",)}
"""Where the unit of a number is a field of its own."""


class Within(NamedTuple):
    """The row or the group that an amount stands in."""

    name: Text | None
    key: str


class Slot(NamedTuple):
    path: Path
    """From the source that holds it, or else from the top of the file."""
    entry: Entry
    value: float | str | None
    """As it was read. Of a long list, a checksum."""
    unit: Text | None = None
    within: tuple[Within, ...] = ()
    form: Path | None = None
    """What holds its `inputs` and `draft`. None where the file takes only a number."""
    length: int = 0
    """Of a long list."""

    @property
    def place(self) -> str:
        return ".".join(map(str, self.path))

    @property
    def is_yearly(self) -> bool:
        return self.entry.field.yearly or bool(self.length)


class Sheet(NamedTuple):
    """The amounts of one source, bill or site, or of all the points."""

    title: Text
    source: int | None
    slots: Sequence[Slot]
    takers: tuple[int, ...] = ()
    """The sources that take their amounts from it."""
    unused: Sequence[Path] = ()
    """What holds a value that nothing reads at present."""


def sheets_of(facility: Facility, catalogue: Catalogue) -> list[Sheet]:
    """The bills, each source, the site, the points and the figures given for the sector's gaps."""
    bills = {fuel: replace(bill, draft=True) for fuel, bill in facility.bills.items()}
    site = facility.site and replace(facility.site, draft=True)
    sharing = Sharing(replace(facility, bills=bills, site=site), catalogue)
    taken: set[tuple[int, Path]] = set()
    sheets, after = [], []
    for fuel in sharing.burners:
        if len(sharers := sharing.sharers(fuel)) > (0 if fuel in bills else 1):
            taken |= {(burner.source, ("inputs", *burner.row.path, name)) for burner in sharers for name in BILLED}
            title = Text("Factura: {fuel}").fill(fuel=FUELS[fuel])
            sheets.append(_shared(title, sharing.bill(fuel), ("bills", fuel), [b.source for b in sharers]))
    if asking := [taker for takers in sharing.site_questions.values() for taker in takers]:
        taken |= {(index, ("inputs", *entry.path)) for index, entry in asking}
        after.append(_shared(Text("Datos del emplazamiento"), sharing.site, ("site",), [index for index, _ in asking]))
    for index, source in enumerate(facility.sources):
        title, slots, unused = _of_form(source.calculator, json.dumps(source.inputs), catalogue)
        own = [slot for slot in slots if (index, slot.path) not in taken or not is_blank(slot.entry.raw)]
        named = Text.same(source.name) if source.name else title
        sheets.append(Sheet(named, index, [*own, *_stated(source.gaps, catalogue)], unused=unused))
    hours = [
        _loose(("points", index, "hours"), _POINT_HOURS, point.hours, Text.same(point.name), name_key(point.name))
        for index, point in enumerate(facility.points)
    ]
    after.append(Sheet(Text("Horas de cada foco"), None, hours))
    spare: list[Path] = [("bills", fuel) for fuel in bills if not sharing.sharers(fuel)]
    spare += [("site", "inputs", name) for name in (site.inputs if site else ()) if name not in sharing.site_questions]
    after.append(Sheet(Text("Otras cifras del sector"), None, list(_stated(facility.gaps, catalogue)), unused=spare))
    return [*sheets, *after]


def _shared(title: Text, inputs: Inputs, form: Path, takers: Sequence[int]) -> Sheet:
    key = Within(None, str(form[-1]))
    slots, unused = list(_slots(inputs, form, (key,))), list(_unused(inputs, form))
    return Sheet(title, None, slots, tuple(dict.fromkeys(takers)), unused)


def _loose(path: Path, field: Number, value: float | None, name: Text, key: str) -> Slot:
    entry = Entry(field, path, value, required=False, given=value is not None, value=value, unit=str(field.unit))
    return Slot(path, entry, _plain(entry), _written(entry.unit), (Within(name, key),))


def _stated(gaps: Mapping[str, GapAnswer], catalogue: Catalogue) -> Iterator[Slot]:
    for key, answer in gaps.items():
        if answer.kg is not None and key in catalogue.pollutants:
            yield _loose(("gaps", key, "kg"), _STATED, answer.kg, catalogue.pollutants[key].symbol, key)


@lru_cache(maxsize=256)
def _of_form(calculator_id: str, written: str, catalogue: Catalogue) -> tuple[Text, list[Slot], list[Path]]:
    """A source that is not even a form's outline has no amounts. Its calculation says why."""
    try:
        calculator = get_calculator(calculator_id)
        inputs = read_form(calculator.fields, json.loads(written), catalogue)
    except InputError:
        return Text.same(calculator_id), [], []
    chosen = [name for name in _SUBJECTS if name in inputs.entries and inputs.has(name)]
    subject = tuple(Within(inputs.label(name), inputs.text(name)) for name in chosen)
    return calculator.title_for(inputs), list(_slots(inputs, (), subject)), list(_unused(inputs, ()))


def _slots(inputs: Inputs, form: Path, within: tuple[Within, ...]) -> Iterator[Slot]:
    for entry in inputs.entries.values():
        field, path = entry.field, (*form, "inputs", *entry.path)
        if not entry.applies or field.supplied:
            continue
        if isinstance(field, Number) or (isinstance(field, Line) and field.yearly):
            yield Slot(path, entry, _plain(entry), _unit(entry, inputs), within, form)
        elif isinstance(field, Group):
            is_whole_form = inputs.parent is None and field.name == ANSWERS
            for row in entry.rows:
                yield from _slots(row, form, within if is_whole_form else (*within, Within(field.label, field.name)))
        elif isinstance(field, Rows) and len(entry.rows) > LONGEST_LIST:
            numbers = [_plain(cell) for row in entry.rows for cell in row.walk() if isinstance(cell.field, Number)]
            checksum = f"{zlib.crc32(json.dumps(numbers).encode()):x}"
            yield Slot(path, Entry(field, entry.path, None, given=True), checksum, None, within, form, len(entry.rows))
        elif isinstance(field, Rows):
            for row, named in zip(entry.rows, _row_names(entry.rows, field), strict=True):
                yield from _slots(row, form, (*within, named))


def _unused(inputs: Inputs, form: Path) -> Iterator[Path]:
    for entry in inputs.walk():
        holds_amounts = entry.field.yearly or isinstance(entry.field, Rows | Group)
        if holds_amounts and not entry.applies and not is_blank(entry.raw):
            yield (*form, "inputs", *entry.path)


def _row_names(rows: Sequence[Inputs], field: Rows) -> Iterator[Within]:
    """A row goes by the choice or the name that leads it, so that it is known again in another place of its list."""

    def leading(row: Inputs) -> Within:
        entries = takewhile(lambda entry: isinstance(entry.field, Choice | Line), row.entries.values())
        first = next((entry for entry in entries if entry.given and not entry.field.supplied), None)
        return Within(_words(first), str(first.value)) if first else Within(None, "")

    leads = [leading(row) for row in rows]
    counts, seen = Counter(lead.key for lead in leads), Counter[str]()
    for number, lead in enumerate(leads, 1):
        seen[lead.key] += 1
        numbered = field.numbered(number) if counts[lead.key] > 1 else None
        names = list(filter(None, [numbered, lead.name]))
        key = lead.key if lead.key and seen[lead.key] == 1 else f"{lead.key}#{seen[lead.key]}"
        yield Within(Text.join(": ", names) if names else None, f"{field.name}[{key}]")


def _words(entry: Entry) -> Text:
    return entry.options.get(str(entry.value)) or Text.same(str(entry.value))


@lru_cache(maxsize=128)
def _written(unit: str) -> Text:
    return in_each_language(lambda lang: write_unit(unit, lang))


def _unit(entry: Entry, inputs: Inputs) -> Text | None:
    if entry.unit:
        return _written(entry.unit)
    others = (inputs.entries.get(name) for name in _UNIT_FIELDS.get(entry.field.name, ()))
    return next((_words(other) for other in others if other and other.value), None)


def _plain(entry: Entry) -> float | str | None:
    value = entry.value if entry.given else None
    if isinstance(value, float):
        return format_below(value) if entry.below else int(value) if value.is_integer() else value
    return value

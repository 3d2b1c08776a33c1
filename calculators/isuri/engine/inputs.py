"""A calculator's inputs once they are read: typed values, and the state of each field for its form."""

import dataclasses
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, TypeVar

from ..catalogue.catalogue import Catalogue
from ..catalogue.tables import Cell
from ..values.errors import InputError, Path
from ..values.numbers import format_below
from ..values.text import Text
from ..values.units import Quantity
from .series import Series

T = TypeVar("T")
Options = Mapping[str, Text]


@dataclass(frozen=True)
class Section:
    """A titled part of a form. A folded one starts closed, unless it holds a value."""

    title: Text
    folded: bool = False
    last: bool = False
    """Its fields are drawn together after the rest, wherever they are read."""


@dataclass(frozen=True)
class Field:
    """What every kind of field in `fields.py` has. Its settings may depend on the inputs read before it."""

    name: str
    label: Text
    _: KW_ONLY
    hint: Text | None = None
    optional: "bool | Callable[[Inputs], bool]" = False
    when: "Callable[[Inputs], bool] | None" = None
    """The field applies only when this holds. Otherwise the form hides it."""
    section: Section | None = None
    label_now: "Callable[[Inputs], Text | None] | None" = None
    """Another label, where earlier fields change what this one means."""
    yearly: bool = False
    """An amount or a measurement of one year, as against what the plant is like."""
    may_wait: bool = False
    """Left empty it is no fault, but unanswered: what hangs on it is missing."""
    quiet: bool = False
    """A form shows it only while it holds a value, or needs one."""
    supplied: "Callable[[Inputs], object] | None" = None
    """Its value follows from other fields, so no form asks for it and no file holds it."""


@dataclass(slots=True)
class Entry:
    """One field as it was read."""

    field: Field
    path: Path
    raw: object
    applies: bool = True
    required: bool = True
    given: bool = False
    value: float | str | bool | None = None
    default: Cell | float | str | None = None
    unit: str = ""
    options: Options = dataclasses.field(default_factory=dict)
    rows: Sequence["Inputs"] = ()
    echo: Text | None = None
    error: Text | None = None
    below: bool = False
    """The value is a detection limit, and the result was below it."""
    unanswered: bool = False

    @property
    def distinct_rows(self) -> Sequence["Inputs"]:
        """Its rows, less those that differ from an earlier one only in their numbers, where that is known."""
        return self.rows.patterns if isinstance(self.rows, Series) else self.rows


class Inputs:
    """The values of a calculator's fields, or of one row of a list. A row also sees the fields around its list."""

    def __init__(self, catalogue: Catalogue, parent: "Inputs | None" = None, path: Path = ()) -> None:
        self.catalogue = catalogue
        self.parent = parent
        self.path = path
        self.entries: dict[str, Entry] = {}

    def entry(self, name: str) -> Entry:
        inputs = self
        while name not in inputs.entries and inputs.parent:
            inputs = inputs.parent
        return inputs.entries[name]

    def has(self, name: str) -> bool:
        """Whether the field has a value, its default included."""
        entry = self.entry(name)
        return entry.value is not None or bool(entry.rows)

    def given(self, name: str) -> bool:
        """Whether the user gave the field a value of their own."""
        return self.entry(name).given

    def number(self, name: str) -> float:
        value = self.entry(name).value
        if not isinstance(value, float):
            raise LookupError(f"{name} has no number; ask has() first")
        return value

    def below(self, name: str) -> bool:
        """Whether the number is a detection limit that the result did not reach."""
        return self.entry(name).below

    def quantity(self, name: str) -> Quantity | Cell:
        """A number with its unit, for a step. A default from the catalogue comes as its cell, to be linked."""
        entry = self.entry(name)
        if not entry.given and isinstance(entry.default, Cell):
            return entry.default
        return Quantity(self.number(name), entry.unit)

    def text(self, name: str) -> str:
        """A choice or a line. Empty when there is none."""
        value = self.entry(name).value
        return value if isinstance(value, str) else ""

    def label(self, name: str) -> Text:
        """The label of the option chosen."""
        return self.entry(name).options[self.text(name)]

    def flag(self, name: str) -> bool:
        return self.entry(name).value is True

    def rows(self, name: str) -> Sequence["Inputs"]:
        return self.entry(name).rows

    def column(self, name: str, read: Callable[["Inputs", str], T], field: str) -> list[T]:
        """What `read`, such as `Inputs.text`, gives for one field in each row of a list. For numbers, see `numbers`."""
        rows = self.rows(name)
        if isinstance(rows, Series):
            return rows.spread([read(pattern, field) for pattern in rows.patterns])
        return [read(row, field) for row in rows]

    def numbers(self, name: str, field: str) -> list[float]:
        """One field's number in each row of a list."""
        rows, read = self.rows(name), self.column(name, Inputs.number, field)
        return rows.with_own_numbers(field, read) if isinstance(rows, Series) else read

    def error(self, name: str, text: Text) -> InputError:
        """An error to raise, which the form shows at this field."""
        return InputError(text, self.entry(name).path)

    def walk(self, *, distinct: bool = False) -> Iterator[Entry]:
        """Every entry, those inside lists included, in the order of the form. With `distinct`, of those rows only."""
        for entry in self.entries.values():
            yield entry
            if entry.rows:
                for row in entry.distinct_rows if distinct else entry.rows:
                    yield from row.walk(distinct=distinct)

    def to_json(self) -> dict[str, Any]:
        """What the user gave, as a facility file holds it."""
        given = (entry for entry in self.entries.values() if entry.given and not entry.field.supplied)
        return {entry.field.name: _plain(entry) for entry in given}


def _plain(entry: Entry) -> object:
    if entry.rows:
        is_group = entry.rows[0].path == entry.path
        return entry.rows[0].to_json() if is_group else [row.to_json() for row in entry.rows]
    value = entry.value
    if entry.below and isinstance(value, float):
        return format_below(value)
    return int(value) if isinstance(value, float) and value.is_integer() else value

"""The kinds of field that a calculator declares. Its form, checks and command line follow from them.

Where a field takes a function, that function gets the `Inputs` read so far: the fields declared
before it and, inside a list, the earlier fields of its own row.
"""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..catalogue.catalogue import Catalogue
from ..catalogue.tables import Cell
from ..values.text import Lang, Text
from .inputs import Field, Inputs, Options

LARGEST = 1e15
"""No yearly figure comes near this, and products of a few such numbers still fit a float."""


class Usual(NamedTuple):
    """Which range of `factors/common/plausibility.yaml` a number is checked against, and how."""

    range: str
    cases: tuple[str, ...] = ()
    """The first of these that has a range of its own takes that one."""
    scale: float = 1.0
    """The number, times this, is in the range's unit."""
    unit: str = ""
    """The number's unit, where its field does not show one."""
    against: tuple[str, ...] = ()
    """Fields that `scale` comes from. While one of them is queried, this number is not."""
    of: str = ""
    """The number's field, when a choice names the range."""


UsualSetting = str | Callable[[Inputs], Usual | str | None] | None
"""A range's id, or a function of all the inputs, the later ones included."""


@dataclass(frozen=True)
class Number(Field):
    unit: str | Callable[[Inputs], str] = ""
    _: KW_ONLY
    minimum: float = 0.0
    maximum: float = LARGEST
    positive: bool = False
    """Zero is refused too."""
    whole: bool = False
    may_be_below: bool = False
    """A result below a detection limit, such as `<0,5`, is accepted. The value is then that limit."""
    adds_up: bool = False
    """It may be typed as a sum, such as that of twelve months."""
    default: float | str | Callable[[Inputs], Cell | float | None] | None = None
    """Used when the field is left empty. A string is the id of a catalogue cell."""
    usual: UsualSetting = None
    """A typed value outside it is queried as a likely slip."""


@dataclass(frozen=True)
class Choice(Field):
    options: Options | Callable[[Inputs], Options] = field(default_factory=dict)
    _: KW_ONLY
    default: str | Callable[[Inputs], str | None] | None = None
    usual: Callable[[Inputs], Usual | None] | None = None
    """Where the option says what a number is an amount of: that number's range."""
    once: bool = False
    """All the rest of the form hangs on it, so once chosen it is no longer offered."""


@dataclass(frozen=True)
class Flag(Field):
    _: KW_ONLY
    default: bool | None = False
    """None makes a file state it either way."""


@dataclass(frozen=True)
class Line(Field):
    """A short free text."""

    _: KW_ONLY
    longest: int = 200
    is_point: bool = False
    """It names an emission point."""
    is_date: bool = False
    """A reader of files fills it in ISO 8601, which exports write as a date."""


@dataclass(frozen=True)
class Rows(Field):
    """A list of items that each have the same fields, such as the samples of a measurement."""

    fields: tuple[Field, ...] = ()
    _: KW_ONLY
    item: Text = field(default=Text("Fila"))
    add: Text = field(default=Text("Añadir una fila"))
    """The words of the button that adds an item."""
    longest: int = 20_000
    alike: bool = False
    """No setting of a row's fields hangs on that row's own values, so a file's rows are read as a `Series`."""

    def numbered(self, number: int) -> Text:
        """The name of one item, counted from 1.

        >>> [Rows("items", Text("Operaciones"), item=Text("Operación")).numbered(1).say(lang) for lang in ("es", "eu")]
        ['Operación 1', '1. eragiketa']
        """
        return Text.in_context("a row of a form", "{item} {n}").fill(item=_Numbered(self.item), n=str(number))


@dataclass(frozen=True)
class _Numbered:
    """A noun beside its number. That comes first in Basque, so there the noun takes no capital."""

    noun: Text

    def say(self, lang: Lang) -> str:
        return self.noun.say(lang).lower() if lang == "eu" else self.noun.say(lang)


@dataclass(frozen=True)
class Group(Field):
    """Fields that stand together under one name. They are read as its entry's only row."""

    fields: tuple[Field, ...] | Callable[[Inputs], tuple[Field, ...]] = ()


def pollutant_options(inputs: Inputs) -> Options:
    return _pollutant_labels(inputs.catalogue)


@lru_cache(maxsize=1)
def _pollutant_labels(catalogue: Catalogue) -> Options:
    return {key: pollutant.label for key, pollutant in catalogue.pollutants.items()}


def row_options(table_id: str) -> Callable[[Inputs], Options]:
    """The rows of a table, as the options of a choice."""
    return lambda inputs: {key: row.full_label for key, row in inputs.catalogue.table(table_id).rows.items()}

"""The `marks` of a source or of a whole file: which amounts are not yet the plant's own for the year."""

from collections.abc import Mapping
from typing import Literal

from ..engine.reading import check_fields, read_line
from ..values.errors import InputError
from ..values.text import Text

Mark = Literal["invented", "unconfirmed"]
MARKS: tuple[Mark, ...] = ("invented", "unconfirmed")
"""The graver first."""
LAST_YEAR = "last_year"

Marks = Mapping[str, Mapping[str, float | str]]
"""Under a mark, each amount's place and the value that it had when marked. Under `LAST_YEAR`, what each one was."""

LONGEST = 2000


def read_marks(given: object) -> Marks:
    """Raises InputError, naming the place of the fault."""
    marks = {}
    try:
        for kind, amounts in check_fields({} if given is None else given, (*MARKS, LAST_YEAR)).items():
            if not isinstance(amounts, Mapping):
                raise InputError(Text("Se esperaba un grupo de campos entre llaves."), kind)
            if amounts:
                marks[kind] = {place: _value(value, kind, place) for place, value in amounts.items()}
    except InputError as error:
        raise error.within("marks") from None
    return marks


def _value(value: object, *path: str) -> float | str:
    try:
        if isinstance(value, str):
            return read_line(value, LONGEST)
        if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e300:
            raise InputError(Text("Se esperaba un número."))
    except InputError as error:
        raise error.within(*path) from None
    return value

"""A calculator's declaration, and how one is found and run."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from ..catalogue.catalogue import Catalogue
from ..catalogue.covers import ANYTHING, Basis, Cover
from ..catalogue.tables import Place
from ..values.errors import InputError
from ..values.text import Text
from .inputs import Field, Inputs
from .plausibility import likely_slips
from .reading import is_blank, read_inputs
from .results import Result
from .worksheet import Worksheet

_OUT_OF_RANGE = Text(
    "Con estos datos no se puede calcular el resultado. Revisa los valores muy grandes o muy pequeños."
)


@dataclass(frozen=True)
class Calculator:
    id: str
    title: Text
    fields: tuple[Field, ...]
    example: Mapping[str, Any]
    compute: Callable[[Inputs, Worksheet], None]
    emits: bool = True
    """False for a check or a design aid, which adds nothing to a declaration."""
    covers: Cover = ANYTHING
    """What its emissions stand for, unless they come from a table of factors or say otherwise."""
    method_code: str | None = "OTH"
    """The E-PRTR code that its method suggests. None when only the user knows the method, as of a measurement."""
    form: str = ""
    """For a form that is not a list of fields: the module `view/NAME.py`, whose `render_NAME` draws it."""
    title_now: Callable[[Inputs], Text | None] | None = None
    """A closer title, where the inputs say what is calculated."""

    def title_for(self, inputs: Inputs) -> Text:
        return (self.title_now and self.title_now(inputs)) or self.title

    def designation(self, result: Result, basis: Basis) -> Text:
        """How a report names this method: its title and, unless the figure is the plant's own, its place in print."""
        if basis is Basis.OWN:
            return self.title
        tables = {cell.table: cell.place for cell in result.cells.values()}
        places = dict.fromkeys(map(_section_of, tables.values()))
        return Text.same("{title} ({places})").fill(title=self.title, places=Text.join("; ", places))

    def run(self, inputs: Inputs) -> Result:
        """Calculate from inputs that were read without fault. Raises InputError when they do not fit together."""
        sheet = Worksheet(inputs.catalogue)
        try:
            self.compute(inputs, sheet)
        except (OverflowError, ZeroDivisionError):
            raise InputError(_OUT_OF_RANGE) from None
        if not all(math.isfinite(e.amount.high) and e.amount.high < 1e100 for e in sheet.result.emissions):
            raise InputError(_OUT_OF_RANGE)
        sheet.result.notices[:0] = likely_slips(inputs, sheet.result.emissions)
        return sheet.result

    def calculate(self, values: object, catalogue: Catalogue) -> tuple[Inputs, Result]:
        """Read a source's `inputs` and calculate. A value that has no part in the result gets a warning."""
        inputs = read_inputs(self.fields, values, catalogue)
        result = self.run(inputs)
        sheet = Worksheet(catalogue, result)
        for entry in inputs.walk(distinct=True):
            if entry.raw is not None and not entry.applies and not is_blank(entry.raw) and entry.raw is not False:
                unused = Text("El dato «{label}» ({name}) no se aplica en este caso y no se ha usado.")
                sheet.warn(unused.fill(label=entry.field.label, name=entry.field.name), "unused-input")
        return inputs, result


@lru_cache(maxsize=64)
def _section_of(place: Place) -> Place:
    return replace(place, table=None)

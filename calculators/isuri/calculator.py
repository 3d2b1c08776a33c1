"""A calculator's declaration, and how one is found and run."""

import math
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from . import calculators
from .catalogue import Catalogue
from .errors import InputError, shorten, suggestion
from .fields import Field
from .inputs import Inputs
from .reading import is_blank, read_inputs
from .results import Result
from .text import Text
from .worksheet import Worksheet

_OUT_OF_RANGE = Text(
    "Con estos datos el resultado no es un número finito. Revisa los valores extremos.",
    "Datu hauekin emaitza ez da zenbaki finitua. Berrikusi muturreko balioak.",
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

    def run(self, inputs: Inputs) -> Result:
        """Calculate from inputs that were read without fault. Raises InputError when they do not fit together."""
        sheet = Worksheet(inputs.catalogue)
        try:
            self.compute(inputs, sheet)
        except (OverflowError, ZeroDivisionError):
            raise InputError(_OUT_OF_RANGE) from None
        if not all(math.isfinite(e.amount.high) and e.amount.high < 1e100 for e in sheet.result.emissions):
            raise InputError(_OUT_OF_RANGE)
        return sheet.result

    def calculate(self, values: object, catalogue: Catalogue) -> tuple[Inputs, Result]:
        """Read a source's `inputs` and calculate. A value that has no part in the result gets a warning."""
        inputs = read_inputs(self.fields, values, catalogue)
        result = self.run(inputs)
        sheet = Worksheet(catalogue, result)
        for entry in inputs.walk():
            if not entry.applies and not is_blank(entry.raw) and entry.raw is not False:
                unused = Text(
                    "El dato «{label}» ({name}) no se aplica en este caso y no se ha usado.",
                    "«{label}» datua ({name}) ez dagokio kasu honi, eta ez da erabili.",
                )
                sheet.warn(unused.fill(label=entry.field.label, name=entry.field.name), "unused-input")
        return inputs, result


@cache
def calculator_ids() -> tuple[str, ...]:
    """Each module of `isuri.calculators` declares the calculator of its name."""
    modules = pkgutil.iter_modules(calculators.__path__)
    return tuple(sorted(module.name.replace("_", "-") for module in modules if not module.name.startswith("_")))


def get_calculator(calculator_id: str) -> Calculator:
    """Import a calculator on first use. Raises InputError when there is none of that id."""
    if calculator_id not in calculator_ids():
        text = Text("No existe la calculadora «{id}». {hint}", "Ez dago «{id}» kalkulagailurik. {hint}")
        raise InputError(text.fill(id=shorten(calculator_id), hint=suggestion(calculator_id, calculator_ids())))
    calculator: Calculator = import_module(f"{calculators.__name__}.{calculator_id.replace('-', '_')}").CALCULATOR
    return calculator

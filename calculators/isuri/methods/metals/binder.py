"""Ammonia and NMVOC from the binders of moulds and cores. Non-ferrous guide, section 5.1."""

from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, row_options
from ...engine.inputs import Inputs
from ...engine.worksheet import Worksheet
from ...values.text import Text
from ...values.units import Quantity

_FACTORS = "non-ferrous/binders"


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    row = sheet.catalogue.table(_FACTORS).rows[inputs.text("binder")]
    for cell in row.cells.values():
        sheet.apply(cell, Quantity(inputs.number("kg"), "kg"), stage=row.label)


CALCULATOR = Calculator(
    id="binder",
    title=Text("Aglomerantes de moldes y machos"),
    fields=(
        Choice("binder", Text("Aglomerante"), row_options(_FACTORS)),
        Number(
            "kg",
            Text("Resina o negro mineral añadidos"),
            "kg/year",
            hint=Text("La resina o, en arena verde, el negro mineral. Nunca el peso de la arena."),
            usual="binder",
            yearly=True,
        ),
    ),
    example={"binder": "phenolic-urethane", "kg": 300000},
    compute=compute,
)

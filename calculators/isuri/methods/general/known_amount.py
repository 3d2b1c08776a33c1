"""A figure that was worked out elsewhere, or an accidental release."""

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Flag, Number, pollutant_options
from ...engine.inputs import Inputs
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount
from ...values.method_classes import METHOD_NAMES, describe_method
from ...values.text import Text


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    pollutant = inputs.text("pollutant")
    method = next(method for method in METHOD_NAMES if method == inputs.text("method"))
    accidental = inputs.flag("accidental")
    label = _ACCIDENTAL if accidental else Text("Cantidad indicada")
    sheet.step(label, "{kg}", pollutant, kg=inputs.quantity("kg"))
    amount = Amount.exactly(inputs.number("kg"))
    sheet.emit(Emission(pollutant, amount, method, accidental=accidental, biomass=inputs.flag("biomass")))


_ACCIDENTAL = Text("Emisión accidental")

CALCULATOR = Calculator(
    id="known-amount",
    title=Text("Cantidad conocida"),
    fields=(
        Choice("pollutant", Text("Contaminante"), pollutant_options),
        Number("kg", Text("Cantidad emitida"), "kg/year", yearly=True),
        Choice(
            "method",
            Text("Cómo se obtuvo"),
            {method: describe_method(method) for method in METHOD_NAMES},
        ),
        Flag("accidental", _ACCIDENTAL),
        Flag(
            "biomass",
            Text("Procede de biomasa"),
            when=lambda inputs: inputs.text("pollutant") == "CO2",
        ),
    ),
    example={"pollutant": "NH3", "kg": 1425, "method": "E", "accidental": True},
    compute=compute,
    covers=Cover("", "either", Basis.OWN),
    method_code=None,
)

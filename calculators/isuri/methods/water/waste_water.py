"""Gases from the biological treatment of waste water. Non-IPPC guide, section 5.3.

The general calculator serves the same table. This one also tells the CO2 of biomass from the fossil.
"""

from dataclasses import replace

from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, row_options
from ...engine.inputs import Inputs
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import Measure
from ...values.text import Text
from ...values.units import Quantity

_TABLE = "non-ippc/waste-water"


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    basis = inputs.text("basis")
    amount = Quantity(inputs.number(basis), inputs.entry(basis).unit)
    for cell in sheet.catalogue.table(_TABLE).rows[basis].cells.values():
        sheet.apply(cell, amount)
        if cell.pollutant == "CO2" and inputs.number("biomass_share"):
            _split_by_origin(sheet.result.emissions.pop(), inputs.number("biomass_share"), sheet)


def _split_by_origin(whole: Emission, biomass_share: float, sheet: Worksheet) -> None:
    parts = (
        (Text("CO₂ fósil"), 100 - biomass_share, False),
        (Text("CO₂ de biomasa"), biomass_share, True),
    )
    for label, share, biomass in parts:
        if share:
            part = whole.amount.times(share / 100)
            terms = {"whole": Measure(whole.amount), "part": Measure(part)}
            sheet.step(label, "{whole} × {share} = {part}", "CO2", share=Quantity(share, "%"), **terms)
            sheet.emit(replace(whole, amount=part, biomass=biomass))


CALCULATOR = Calculator(
    id="waste-water",
    title=Text("Gases de una depuradora"),
    fields=(
        Choice("basis", Text("Base del cálculo"), row_options(_TABLE)),
        Number(
            "population",
            Text("Carga media tratada"),
            "pe",
            hint=Text("La del año, no la capacidad de diseño."),
            when=lambda inputs: inputs.text("basis") == "population",
            usual="population",
            yearly=True,
        ),
        Number(
            "volume",
            Text("Agua tratada en el año"),
            "m3",
            hint=Text("El total del año, no el caudal diario."),
            when=lambda inputs: inputs.text("basis") == "volume",
            usual="water",
            yearly=True,
        ),
        Number(
            "biomass_share",
            Text("Parte del CO₂ que viene de biomasa"),
            "%",
            maximum=100,
            hint=Text("En aguas domésticas, casi todo. No cambia el total de E-PRTR."),
            usual="share",
        ),
    ),
    example={"basis": "population", "population": 150000, "biomass_share": 100},
    compute=compute,
)

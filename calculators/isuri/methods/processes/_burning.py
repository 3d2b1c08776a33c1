"""The fields of one fuel that a process burns. They are the combustion calculator's, led by the fuel."""

from collections.abc import Iterator
from dataclasses import replace

from ...catalogue.tables import Json
from ...engine.fields import Choice, Flag
from ...engine.inputs import Field, Inputs, Options, Section
from ...values.text import Text
from ..combustion.combustion import CALCULATOR, FUELS, has_factors
from ._values import answers_of, evaluate

BILLED = ("amount", "unit", "density", "methane", "ncv", "ncv_volume", "net_to_gross")
"""What a fuel's bill says, as against what a burner is like."""
_FOLDED = ("density", "net_to_gross", "biomass_co2", "thermal_mw")
_REFERENCE = "reference"
_OWN_BILL = Text("Tiene su propia factura, aparte de la general")


def fuel_fields(part: Json, more: Section) -> Iterator[Field]:
    """A fuel that the guide has no factors for takes the reference part's."""

    def equipment(inputs: Inputs) -> str:
        return evaluate(part.get("equipment", "boiler"), answers_of(inputs)) or "boiler"

    def guide_for(fuel: str, inputs: Inputs) -> str | None:
        guides = (evaluate(part["guide"], answers_of(inputs)), _REFERENCE)
        return next((key for key in guides if has_factors(key, equipment(inputs), fuel, inputs.catalogue)), None)

    def fuels(inputs: Inputs) -> Options:
        return {fuel: FUELS[fuel] for fuel in part["burns"] if guide_for(fuel, inputs)}

    yield Choice("fuel", Text("¿Qué combustible quema?"), fuels)
    supplied = {"guide": lambda inputs: guide_for(inputs.text("fuel"), inputs) or _REFERENCE, "equipment": equipment}
    for field in CALCULATOR.fields:
        if field.name in supplied:
            yield replace(field, supplied=supplied[field.name])
        elif field.name == "amount":
            yield Flag("own_bill", _OWN_BILL, quiet=True)
            yield field
        elif field.name == "variant":
            yield replace(field, label=Text("¿De qué tipo es?"))
        elif field.name != "fuel":
            yield replace(
                field, section=more if field.name in _FOLDED else None, yearly=field.yearly or field.name in BILLED
            )

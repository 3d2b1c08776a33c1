"""Dust from blasting rock. Not in the guides: AP-42, 11.9, second-hand."""

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Number
from ...engine.inputs import Inputs
from ...engine.worksheet import Worksheet
from ...values.text import Term, Text
from ...values.units import Quantity
from ._measures import NO_CONTROL
from ._sources import emit_dust, factor_label
from .equations import blast_dust

_CONSTANTS = ("scale", "exponent", "pm10-share", "depth")
_TOO_DEEP = Text("La ecuación vale para voladuras de hasta {most} de profundidad. El resultado es una extrapolación.")


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    scale, exponent, share, deepest = (sheet.catalogue.cell(f"reference/blasting/{row}/value") for row in _CONSTANTS)
    area, blasts = inputs.quantity("area"), inputs.number("blasts")
    if inputs.has("depth") and inputs.number("depth") > deepest.value:
        sheet.warn(_TOO_DEEP.fill(most=deepest), "outside-range")
    each = Quantity(blast_dust(area.value, scale=scale.value, exponent=exponent.value), "kg")
    label = factor_label(sheet, "TSP", None)
    sheet.step(
        label, "{scale} × {area}^{exponent} = {each}", scale=scale, area=area.value, exponent=exponent, each=each
    )
    terms: list[Term] = [blasts, each]
    emit_dust(sheet, "TSP", None, terms, blasts * each.value, NO_CONTROL)
    emit_dust(sheet, "PM10", None, [*terms, share], blasts * each.value * share.value, NO_CONTROL)


CALCULATOR = Calculator(
    id="blasting",
    title=Text("Polvo de las voladuras"),
    fields=(
        Number("blasts", Text("Voladuras en el año"), whole=True, maximum=100_000, usual="blast-count", yearly=True),
        Number(
            "area",
            Text("Superficie de cada voladura"),
            "m2",
            positive=True,
            maximum=1_000_000,
            usual="blast-area",
            hint=Text("Vista desde arriba, no la del frente."),
        ),
        Number(
            "depth",
            Text("Profundidad de los barrenos"),
            "m",
            positive=True,
            maximum=1000,
            usual="blast-depth",
            optional=True,
            hint=Text("No cambia el resultado: sirve para ver si la ecuación vale."),
        ),
    ),
    example={"blasts": 40, "area": 400, "depth": 12},
    compute=compute,
    covers=Cover("blasting", "diffuse", Basis.REFERENCE),
)

"""The dust that a deposit gauge collects, against the nuisance reference. Diffuse dust guide, section 2."""

from ...engine.calculator import Calculator
from ...engine.fields import Number
from ...engine.inputs import Inputs
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.numbers import round_significant
from ...values.text import Text
from ...values.units import Quantity
from .equations import daily_deposition, deposition


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    factor, residue, additive, days = (
        inputs.quantity(name) for name in ("funnel_factor", "residue", "additive", "days")
    )
    if additive.value > residue.value:
        text = Text("El aditivo no puede pesar más que todo el residuo.")
        raise inputs.error("additive", text)
    total = Quantity(deposition(factor.value, residue.value, additive.value), "mg/m2")
    in_period = Text("Depósito del periodo")
    sheet.step(in_period, "{f} × ({r} − {a}) = {ps}", f=factor, r=residue, a=additive, ps=total)

    reference = sheet.catalogue.cell("diffuse-dust/settleable-dust/nuisance/value")
    daily = Quantity(daily_deposition(total.value, days.value), reference.unit)
    is_above = daily.value > reference.value
    label = Text("Depósito diario")
    sheet.step(
        label, "{ps} ÷ {d} = {n} {sign} {ref}", ps=total, d=days, n=daily, sign=">" if is_above else "≤", ref=reference
    )
    sheet.find(Finding("deposition", label, Quantity(round_significant(daily.value, 4), daily.unit), daily.value))
    shown = Text("La supera") if is_above else Text("No la supera")
    nuisance = Text("Referencia de molestia")
    sheet.find(Finding("exceeds", nuisance, shown, is_above, "bad" if is_above else "good"))


CALCULATOR = Calculator(
    id="settleable-dust",
    title=Text("Partículas sedimentables"),
    fields=(
        Number(
            "funnel_factor",
            Text("Factor del embudo, F"),
            "m⁻²",
            positive=True,
            maximum=10_000,
            usual="funnel",
        ),
        Number(
            "residue",
            Text("Residuo total"),
            "mg",
            hint=Text("El soluble más el insoluble."),
            usual="residue",
            yearly=True,
        ),
        Number("additive", Text("Aditivo contra algas y hongos"), "mg", default=0.0),
        Number(
            "days", Text("Duración del muestreo"), "days", minimum=1, maximum=366, usual="sampling-days", yearly=True
        ),
    ),
    example={"funnel_factor": 20, "residue": 410, "additive": 20, "days": 30},
    compute=compute,
    emits=False,
)

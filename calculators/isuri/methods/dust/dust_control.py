"""What a control measure saves. Diffuse dust guide, tables 15, 17, 20 and 21."""

from ...engine.calculator import Calculator
from ...engine.fields import Flag, Number
from ...engine.inputs import Inputs
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount, Kind, Measure
from ...values.numbers import denoise, round_significant
from ...values.text import Text
from ...values.units import Quantity
from ._measures import measure_fields, read_control

_CONTROLLED_TWICE = Text(
    "La emisión de partida ya incluye una medida de control. Con otra eficacia, la reducción puede contarse dos veces."
)


def saving(before: float, after: Amount) -> Amount:
    """What is no longer emitted. The most that is left gives the least that is saved.

    >>> saving(100, Amount.between(25, 50)).say("es")
    '50 – 75'
    """
    return Amount(after.kind, before - (after.value or 0.0), before - after.high, before - after.low)


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    before, control = inputs.quantity("kg"), read_control(inputs, sheet)
    after = control.remaining.times(before.value)
    saved = saving(before.value, after)
    remaining_label, saved_label = (
        Text("Emisión que queda"),
        Text("Emisión evitada"),
    )
    sheet.step(remaining_label, "{a} = {b}", a=Text.join(" × ", [before, *control.terms]), b=Measure(after))
    sheet.step(saved_label, "{a} − ({b}) = {c}", a=before, b=Measure(after), c=Measure(saved))
    for name, label, amount in (("saved", saved_label, saved), ("remaining", remaining_label, after)):
        kg = denoise(amount.value or 0.0)
        shown = Text.same("{kg} ({low} – {high})" if amount.kind is Kind.RANGE else "{kg}").fill(
            kg=Quantity(round_significant(kg), "kg/year"),
            low=round_significant(amount.low),
            high=round_significant(amount.high),
        )
        sheet.find(Finding(name, label, shown, kg))
    if inputs.flag("controlled") and inputs.number("efficiency"):
        sheet.warn(_CONTROLLED_TWICE, "double-control")


CALCULATOR = Calculator(
    id="dust-control",
    title=Text("Lo que ahorra una medida"),
    fields=(
        Number("kg", Text("Emisión de polvo sin la medida"), "kg/year", usual="kilograms", yearly=True),
        *measure_fields(lambda _: True, optional=False),
        Flag(
            "controlled",
            Text("El factor de esa emisión ya incluye una medida de control"),
        ),
    ),
    example={"kg": 12000, "measure": "water-spray"},
    compute=compute,
    emits=False,
)

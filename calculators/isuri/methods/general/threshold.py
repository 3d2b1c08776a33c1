"""The figure to report for an amount, and how it stands against the E-PRTR and EPER thresholds."""

from ...catalogue.catalogue import REGIMES
from ...catalogue.verdicts import verdict
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, pollutant_options
from ...engine.inputs import Inputs
from ...engine.plausibility import beyond_any_plant
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount
from ...values.numbers import format_reported, round_significant
from ...values.text import Text, in_each_language
from ...values.units import with_unit

_ROUNDED_DOWN = Text(
    "La cifra redondeada coincide con el umbral, pero se compara la cifra sin redondear, que lo supera."
)
_BIOMASS = Text(
    "Para E-PRTR, suma el CO₂ fósil y el de biomasa. Para EPER cuenta solo el fósil: si quemas biomasa, comprueba "
    "cada umbral con su cifra."
)


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    kg, emitted = inputs.number("kg"), inputs.quantity("kg")
    reported = in_each_language(lambda lang: with_unit(format_reported(kg), "kg/year", lang))
    rounding = Text("Tres cifras significativas")
    sheet.step(rounding, "{kg} → {reported}", kg=emitted, reported=reported)
    label = Text("Cifra para notificar")
    sheet.find(Finding("reported", label, reported, round_significant(kg)))

    amount = Amount.exactly(kg)
    for regime, name in REGIMES.items():
        threshold = sheet.catalogue.threshold(inputs.text("pollutant"), regime)
        exceeds = amount.exceeds(threshold.value if threshold else None)
        label = Text("Umbral {name}").fill(name=name)
        if threshold:
            sheet.step(label, "{kg} > {limit}" if exceeds else "{kg} ≤ {limit}", kg=emitted, limit=threshold)
            label = Text.join(": ", [label, threshold])
            if exceeds and round_significant(kg) <= threshold.value:
                sheet.warn(_ROUNDED_DOWN)
        shown = verdict(amount, threshold)
        sheet.find(Finding(regime, label, shown, exceeds, "plain" if exceeds is None else "bad" if exceeds else "good"))
    if beyond := beyond_any_plant(inputs.text("pollutant"), kg, sheet.catalogue):
        sheet.warn(beyond.text, beyond.code)
    if inputs.text("pollutant") == "CO2":
        sheet.warn(_BIOMASS)
    sheet.warn(
        Text(
            "El Real Decreto 508/2007 pide notificar cada contaminante de su anexo II aunque no llegue al umbral."
            " El umbral decide qué datos se envían a la Unión Europea."
        )
    )


CALCULATOR = Calculator(
    id="threshold",
    title=Text("Comprobación de umbrales"),
    fields=(
        Choice("pollutant", Text("Contaminante"), pollutant_options),
        Number("kg", Text("Emisión de toda la instalación"), "kg/year", yearly=True),
    ),
    example={"pollutant": "NMVOC", "kg": 870075},
    compute=compute,
    emits=False,
)

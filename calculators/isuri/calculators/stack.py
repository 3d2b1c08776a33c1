"""A year's emission from samples taken in a stack. Pulp and paper guide, section 1.3; non-ferrous guide, section 6."""

from math import fsum

from ..amounts import Amount
from ..calculator import Calculator
from ..declaration import HOURS_IN_LEAP_YEAR
from ..fields import Choice, Number, Rows, pollutant_options
from ..inputs import Inputs
from ..text import Text
from ..units import Quantity, write_unit
from ..worksheet import Worksheet
from ._concentration import CONCENTRATION_UNITS, PPM_BASIS, milligrams_per_unit
from ._measured import MEASURED_FIELDS, emit_measured

_WRITTEN_OUT = 6
"""Up to this many samples are all written into the equation."""


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    unit = inputs.text("unit")
    samples = [(row.number("concentration"), row.number("flow")) for row in inputs.rows("samples")]
    mean = Quantity(
        fsum(c * q for c, q in samples) / len(samples), f"{unit}·Nm3/h" if unit == "ppm" else _per_hour(unit)
    )
    products = Text.join(" + ", (Text.same("{c} × {q}").fill(c=c, q=q) for c, q in samples[:_WRITTEN_OUT]))
    sheet.step(
        Text("Media de concentración × caudal", "Kontzentrazioa × emaria, batez beste"),
        "({sum} + …) ÷ {n} = {mean}" if len(samples) > _WRITTEN_OUT else "({sum}) ÷ {n} = {mean}",
        sum=products,
        n=len(samples),
        mean=mean,
    )
    if unit == "ppm":
        to_milligrams, written = milligrams_per_unit(inputs)
        scale = sheet.catalogue.ratio("mg", "kg")
        conversion = Text.join(" × ", [written, Quantity(scale, "kg/mg")])
        scale *= to_milligrams
    else:
        mass = unit.split("/")[0]
        scale = sheet.catalogue.ratio(mass, "kg")
        conversion = Text.same("{q}").fill(q=Quantity(scale, f"kg/{mass}"))
    rate = Quantity(mean.value * scale, "kg/h")
    sheet.step(Text("Caudal másico", "Masa-emaria"), "{mean} × {by} = {rate}", mean=mean, by=conversion, rate=rate)

    hours = inputs.number("hours")
    yearly = Quantity(rate.value * hours, "kg/year")
    sheet.step(Text("En el año", "Urtean"), "{rate} × {h} = {kg}", rate=rate, h=inputs.quantity("hours"), kg=yearly)
    emit_measured(inputs, Amount.exactly(yearly.value), hours, sheet)


def _per_hour(unit: str) -> str:
    return unit.replace("Nm3", "h")


CALCULATOR = Calculator(
    id="stack",
    title=Text("Medición en chimenea", "Tximiniako neurketa"),
    fields=(
        Choice("pollutant", Text("Contaminante medido", "Neurtutako kutsatzailea"), pollutant_options),
        Choice(
            "unit",
            Text("Unidad de la concentración", "Kontzentrazioaren unitatea"),
            {unit: Text.same(write_unit(unit, "es")) for unit in CONCENTRATION_UNITS},
        ),
        PPM_BASIS,
        Number("hours", Text("Horas de funcionamiento", "Funtzionamendu-orduak"), "h/year", maximum=HOURS_IN_LEAP_YEAR),
        Rows(
            "samples",
            Text("Muestras", "Laginak"),
            (
                Number("concentration", Text("Concentración", "Kontzentrazioa"), lambda row: row.text("unit")),
                Number("flow", Text("Caudal seco", "Emari lehorra"), "Nm3/h"),
            ),
            item=Text("Muestra", "Lagina"),
        ),
        *MEASURED_FIELDS,
    ),
    example={
        "pollutant": "NOx",
        "unit": "ppm",
        "hours": 7680,
        "samples": [
            {"concentration": 44, "flow": 20643},
            {"concentration": 39, "flow": 21058},
            {"concentration": 48, "flow": 19453},
        ],
    },
    compute=compute,
)

"""A year's emission from samples taken in a stack. Pulp and paper guide, section 1.3; non-ferrous guide, section 6."""

from collections.abc import Callable, Iterable
from functools import partial
from math import fsum
from operator import attrgetter
from typing import NamedTuple

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, Rows, pollutant_options
from ...engine.inputs import Inputs
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount
from ...values.hours import HOURS_IN_LEAP_YEAR
from ...values.text import Text
from ...values.units import Quantity, write_unit
from .._origin import ORIGIN, record_origin
from ._concentration import CONCENTRATION_UNITS, PPM_BASIS, milligrams_per_unit
from ._laboratory import LABORATORY_FIELDS, SAMPLE_FIELDS, dry_concentration, dry_flow, is_converted
from ._measured import MEASURED_FIELDS, emit_measured
from ._periods import PERIOD_FIELDS, SAMPLE_CAMPAIGN, campaign_hours, monitored_hours
from .equations import mass_flow, mean_load, yearly_mass

_WRITTEN_OUT = 6
"""Up to this many samples are all written into the equation."""

BELOW_LIMIT = Text("Un resultado con «<» cuenta como")
BELOW_LIMIT_OPTIONS = {
    "limit": Text("El límite"),
    "half": Text("La mitad del límite"),
    "zero": Text("Cero"),
}
BELOW_LIMIT_SHARES = {"limit": 1.0, "half": 0.5, "zero": 0.0}
_IS_BELOW = attrgetter("below")


class Sample(NamedTuple):
    """In dry, normal conditions. When `below`, the concentration is the detection limit."""

    concentration: float
    flow: float
    below: bool
    campaign: str

    def counted(self, share: float) -> float:
        return self.concentration * share if self.below else self.concentration


_as_sample: Callable[[Iterable[object]], Sample] = partial(tuple.__new__, Sample)
"""`Sample._make`, without a call of Python's for each of a long series."""


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    record_origin(inputs, sheet)
    samples = _samples(inputs, sheet)
    share = share_of_limit(inputs, [sample.below for sample in samples], sheet)
    periods = campaign_hours(inputs)
    measured = filled = 0.0
    if inputs.flag("monitor"):
        measured, filled = monitored_hours(inputs, sheet)
        periods = {"": measured + filled}
    time = Text.same("({a} + {b})").fill(a=Quantity(measured, "h"), b=Quantity(filled, "h")) if filled else None
    amount = yearly_amount(inputs, samples, share, periods, sheet, time)
    # The code is that of the larger part, and what fills a gap is an estimate.
    mostly_filled = filled > 0 and filled >= measured
    emit_measured(inputs, amount, inputs.number("hours"), sheet, "E" if mostly_filled else "M")


def yearly_amount(
    inputs: Inputs,
    samples: list[Sample],
    share: float,
    periods: dict[str, float],
    sheet: Worksheet,
    time: Text | None = None,
) -> Amount:
    """One pollutant's mass over the hours of each campaign. `time` is how to write those hours, if not as they are."""
    scale, conversion = _to_kilograms(inputs, sheet)
    parts, lowest, highest = [], [], []
    for campaign, hours in periods.items():
        own = [sample for sample in samples if sample.campaign == campaign] if campaign else samples
        mean = _write_mean(own, share, inputs.text("unit"), campaign, sheet)
        rate = Quantity(mass_flow(mean.value, scale), "kg/h")
        label = _of(campaign, Text("Caudal másico"))
        sheet.step(label, "{mean} × {by} = {rate}", mean=mean, by=conversion, rate=rate)
        parts.append(Quantity(yearly_mass(rate.value, hours), "kg/year"))
        label = _of(campaign, Text("En el año"))
        sheet.step(label, "{rate} × {h} = {kg}", rate=rate, h=time or Quantity(hours, "h/year"), kg=parts[-1])
        least, most = (_mean(own, 0), _mean(own, 1)) if any(map(_IS_BELOW, own)) else (mean.value, mean.value)
        lowest.append(yearly_mass(mass_flow(least, scale), hours))
        highest.append(yearly_mass(mass_flow(most, scale), hours))
    yearly = Quantity(fsum(part.value for part in parts), "kg/year")
    if len(parts) > 1:
        sheet.step(Text("Suma de campañas"), "{a} = {kg}", a=Text.join(" + ", parts), kg=yearly)
    return within_limits(yearly.value, fsum(lowest), fsum(highest))


def _samples(inputs: Inputs, sheet: Worksheet) -> list[Sample]:
    if is_converted(inputs):
        return [_sample(number, row, sheet) for number, row in enumerate(inputs.rows("samples"), 1)]
    figures = (inputs.numbers("samples", name) for name in ("concentration", "flow"))
    below = inputs.column("samples", Inputs.below, "concentration")
    return list(map(_as_sample, zip(*figures, below, inputs.column("samples", Inputs.text, "campaign"), strict=True)))


def _sample(number: int, row: Inputs, sheet: Worksheet) -> Sample:
    name = Text("Muestra {n}").fill(n=number)
    concentration, flow = dry_concentration(row, name, sheet), dry_flow(row, name, sheet)
    return Sample(concentration, flow, row.below("concentration"), row.text("campaign"))


def share_of_limit(inputs: Inputs, below: list[bool], sheet: Worksheet) -> float:
    """The part of its detection limit that a result counts as. `below` says of each result whether it is under one."""
    if not inputs.has("below_limit"):
        return 1.0
    label = Text("Bajo el límite de detección")
    text = Text.plural(
        "un resultado de {total}. Cuenta como «{choice}»; las guías no lo regulan",
        "{n} de {total} resultados. Cuentan como «{choice}»; las guías no lo regulan",
        sum(below),
    ).fill(total=len(below), choice=inputs.label("below_limit"))
    sheet.step(label, text)
    sheet.warn(Text.same("{a}: {b}.").fill(a=label, b=text), "below-limit")
    return BELOW_LIMIT_SHARES[inputs.text("below_limit")]


def _to_kilograms(inputs: Inputs, sheet: Worksheet) -> tuple[float, Text]:
    """The kg in one Nm³ at a concentration of one, and that conversion as it is written."""
    if inputs.text("unit") == "ppm":
        to_milligrams, written = milligrams_per_unit(inputs)
        scale = sheet.catalogue.ratio("mg", "kg")
        return scale * to_milligrams, Text.join(" × ", [written, Quantity(scale, "kg/mg")])
    mass = inputs.text("unit").split("/")[0]
    scale = sheet.catalogue.ratio(mass, "kg")
    return scale, Text.same("{q}").fill(q=Quantity(scale, f"kg/{mass}"))


def _mean(samples: list[Sample], share: float) -> float:
    return mean_load([(value * share if below else value, flow) for value, flow, below, _ in samples])


def _write_mean(samples: list[Sample], share: float, unit: str, campaign: str, sheet: Worksheet) -> Quantity:
    mean = Quantity(_mean(samples, share), f"{unit}·Nm3/h" if unit == "ppm" else _per_hour(unit))
    products = (Text.same("{c} × {q}").fill(c=s.counted(share), q=s.flow) for s in samples[:_WRITTEN_OUT])
    sheet.step(
        _of(campaign, Text("Media de concentración × caudal")),
        "({sum} + …) ÷ {n} = {mean}" if len(samples) > _WRITTEN_OUT else "({sum}) ÷ {n} = {mean}",
        sum=Text.join(" + ", products),
        n=len(samples),
        mean=mean,
    )
    return mean


def _of(campaign: str, label: Text) -> Text:
    return Text.same("{label} ({campaign})").fill(label=label, campaign=campaign) if campaign else label


def within_limits(declared: float, lowest: float, highest: float) -> Amount:
    """Results below the limit leave the true figure between counting them as zero and as the limit."""
    if lowest == highest:
        return Amount.exactly(declared)
    return Amount.at_most(highest) if not lowest and declared == highest else Amount.between(lowest, highest, declared)


def _per_hour(unit: str) -> str:
    return unit.replace("Nm3", "h")


CALCULATOR = Calculator(
    id="stack",
    title=Text("Medición en chimenea"),
    fields=(
        Choice("pollutant", Text("Contaminante medido"), pollutant_options),
        Choice(
            "unit",
            Text("Unidad de la concentración"),
            {unit: Text.same(write_unit(unit, "es")) for unit in CONCENTRATION_UNITS},
        ),
        PPM_BASIS,
        Number(
            "hours",
            Text("Horas de funcionamiento"),
            "h/year",
            maximum=HOURS_IN_LEAP_YEAR,
            usual=lambda inputs: None if inputs.flag("monitor") else "hours",
            yearly=True,
        ),
        *LABORATORY_FIELDS,
        *PERIOD_FIELDS,
        Rows(
            "samples",
            Text("Muestras"),
            (SAMPLE_CAMPAIGN, *SAMPLE_FIELDS),
            item=Text("Muestra"),
            add=Text("Añadir una muestra"),
            alike=True,
        ),
        Choice(
            "below_limit",
            BELOW_LIMIT,
            BELOW_LIMIT_OPTIONS,
            default="limit",
            when=lambda inputs: any(inputs.column("samples", Inputs.below, "concentration")),
        ),
        *MEASURED_FIELDS,
        ORIGIN,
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
    covers=Cover("", "ducted", Basis.MEASUREMENT),
    method_code=None,
)

"""What paved and unpaved roads share: the stretches, the unit of weight and the period of the rain."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ...catalogue.tables import Cell
from ...engine.fields import Choice, Line, Number, Rows, Usual
from ...engine.inputs import Field, Inputs, Section
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount, Measure, add
from ...values.hours import HOURS_IN_LEAP_YEAR
from ...values.numbers import denoise, round_significant
from ...values.text import Term, Text
from ...values.units import Quantity
from .._origin import ORIGIN, record_origin
from ._measures import read_control
from ._sources import emit_dust, factor_label, items, titled
from .equations import HOURS_IN_DAY, dry_fraction, road_dust, shortfall

RAIN = Section(Text("Lluvia"))

_YEAR = "diffuse-dust/rain/year/value"
_BASES = {
    "guide": Text("Toneladas métricas, como la guía"),
    "ap42": Text("Toneladas cortas, como AP-42"),
}
_TOO_MUCH_RAIN = Text("Hay más lluvia de la que cabe en el periodo: como mucho, {most}.")
_SHORT_PERIOD = Text(
    "La lluvia se contó en {days}, menos de un año, y su proporción se aplica al tráfico de todo el año."
)
_WASHED_OUT = Text(
    "Con tanta lluvia la corrección llega a cero, y ahí se detiene. Revisa el dato: una emisión nula es poco creíble."
)

Factors = Callable[[Inputs, float], dict[str, tuple[float, Text]]]
"""From a stretch and the W of the equation: each pollutant's factor in g/km, with its working."""


@dataclass(frozen=True)
class Rain:
    """The share of the period in which the road counts as wet, and how it is written."""

    wet: float
    working: Text


def road_constant(inputs: Inputs, row: str) -> Cell:
    return inputs.catalogue.cell(f"diffuse-dust/road-equations/{row}/value")


def check_rain_fits(inputs: Inputs, name: str, per_day: int = 1) -> None:
    most = denoise(inputs.number("period_days") * per_day)
    if inputs.number(name) > most:
        raise inputs.error(name, _TOO_MUCH_RAIN.fill(most=Quantity(most, inputs.entry(name).unit)))


def stretches(inputs: Inputs) -> Iterator[tuple[Inputs, Text | None]]:
    first = Text("tramo principal")
    numbered = Text("tramo adicional {n}")
    return items(inputs, "more_stretches", first, numbered)


def compute_road(inputs: Inputs, sheet: Worksheet, factors: Factors, rain: Rain | None) -> None:
    """Emit each stretch's dust, and compare the PM10 under the two readings of the weight."""
    record_origin(inputs, sheet)
    dry = _correct_for_rain(inputs, rain, sheet) if rain else 1.0
    short_ton, to_kg = road_constant(inputs, "short-ton"), sheet.catalogue.ratio("g", "kg")
    basis = inputs.text("weight_basis")
    pm10: dict[str, list[Amount]] = {name: [] for name in _BASES}
    for stretch, stage in stretches(inputs):
        weight, length, passes = (stretch.quantity(name) for name in ("weight", "length", "vehicles"))
        weights = {"guide": weight.value, "ap42": weight.value / short_ton.value}
        if basis == "ap42":
            label = titled(Text("Peso en toneladas cortas"), stage)
            sheet.step(label, "{w} ÷ {ton} = {short}", w=weight, ton=short_ton, short=weights["ap42"])
        control = read_control(stretch, sheet)
        for pollutant, (grams, working) in factors(stretch, weights[basis]).items():
            factor = Quantity(grams, "g/km")
            sheet.step(factor_label(sheet, pollutant, stage), "{a} = {b}", pollutant, a=working, b=factor)
            terms: list[Term] = [factor, length, passes, Quantity(to_kg, "kg/g"), *([dry] if rain else [])]
            kg = road_dust(grams, length.value, passes.value, dry, to_kg)
            emit_dust(sheet, pollutant, stage, terms, kg, control)
        for name, w in weights.items():
            kg = road_dust(factors(stretch, w)["PM10"][0], length.value, passes.value, dry, to_kg)
            pm10[name].append(control.remaining.times(kg))
    _compare({name: add(amounts).value or 0.0 for name, amounts in pm10.items()}, sheet)


def _correct_for_rain(inputs: Inputs, rain: Rain, sheet: Worksheet) -> float:
    dry = dry_fraction(rain.wet)
    equation = "1 − {wet} = {dry}" if dry else "1 − {wet} ≤ 0 → {dry}"
    sheet.step(Text("Corrección por lluvia"), equation, wet=rain.working, dry=dry)
    if not dry:
        sheet.warn(_WASHED_OUT, "rain-floor")
    if not _is_long(inputs):
        sheet.warn(_SHORT_PERIOD.fill(days=inputs.quantity("period_days")), "short-period")
    return dry


def _compare(pm10: dict[str, float], sheet: Worksheet) -> None:
    sheet.cite("diffuse-dust/short-tons")
    labels = {
        "guide": Text("PM10 con el peso como en la guía"),
        "ap42": Text("PM10 con el peso como en AP-42"),
    }
    for name, kg in pm10.items():
        shown = Measure(Amount.exactly(round_significant(kg)))
        sheet.find(Finding(f"pm10-{name}", labels[name], shown, denoise(kg)))
    if pm10["ap42"]:
        below = shortfall(pm10["guide"], pm10["ap42"])
        label = Text("Cuánto menor es la cifra de la guía")
        sheet.find(Finding("weight-difference", label, Quantity(round(below, 1), "%"), below))


def _is_long(inputs: Inputs) -> bool:
    return inputs.number("period_days") >= inputs.catalogue.cell(_YEAR).value


def _usual_period(inputs: Inputs) -> Usual | str | None:
    """A record of many years is told from a year's hours by how much it rained. A short period may well be dry."""
    if inputs.number("period_days") * HOURS_IN_DAY <= HOURS_IN_LEAP_YEAR:
        return None
    for name, by in (("rain_hours", "period-by-hours"), ("rain_days", "period-by-days")):
        if name in inputs.entries and inputs.has(name) and inputs.number(name):
            return Usual(by, scale=1 / inputs.number(name))
    return "period"


def _usual_rain_days(inputs: Inputs) -> Usual | None:
    return Usual("rain-days", scale=1 / inputs.number("period_days")) if _is_long(inputs) else None


def road_fields(surface: tuple[Field, ...], measures: tuple[Field, ...], rain: tuple[Field, ...]) -> tuple[Field, ...]:
    """A road's form, from the fields of its surface, of its measures and of its rain."""
    stretch = (
        Line("label", Text("Nombre del tramo"), optional=True),
        *surface,
        Number(
            "weight",
            Text("Peso medio de los vehículos"),
            "t",
            positive=True,
            maximum=1000,
            hint=Text("De todas las pasadas, con carga y sin ella."),
            usual="vehicle-weight",
        ),
        Number("length", Text("Longitud del tramo"), "km", maximum=1000, usual="road-length"),
        Number(
            "vehicles",
            Text("Tráfico"),
            "passes/year",
            hint=Text("Ida y vuelta son dos pasadas."),
            usual="traffic",
            yearly=True,
        ),
        *measures,
    )
    return (
        *stretch,
        *rain,
        Number(
            "period_days",
            Text("Periodo en que se contó la lluvia"),
            "days",
            positive=True,
            maximum=40_000,
            default=_YEAR,
            section=RAIN,
            usual=_usual_period,
            yearly=True,
        ),
        Choice(
            "weight_basis",
            Text("Unidad del peso en la ecuación"),
            _BASES,
            default="guide",
            hint=Text("Escríbelo siempre en toneladas métricas."),
        ),
        Rows(
            "more_stretches",
            Text("Más tramos, con la misma lluvia"),
            stretch,
            item=Text("Tramo adicional"),
            add=Text("Añadir un tramo"),
            optional=True,
            longest=200,
        ),
        ORIGIN,
    )


RAIN_DAYS = Number(
    "rain_days", Text("Días de lluvia"), "days", optional=True, section=RAIN, usual=_usual_rain_days, yearly=True
)

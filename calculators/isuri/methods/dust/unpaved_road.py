"""Dust raised by traffic on unpaved roads. Diffuse dust guide, section 7; AP-42, 13.2.2."""

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, row_options
from ...engine.inputs import Inputs
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import UNAVAILABLE
from ...values.text import Text
from ._measures import measure_fields
from ._roads import RAIN_DAYS, Rain, check_rain_fits, compute_road, road_constant, road_fields, stretches
from ._sources import check_typical, typical_value, warn_if_outside
from .equations import unpaved_factor, unpaved_wet_share

_SILT = "diffuse-dust/unpaved-silt"


def _factors(stretch: Inputs, weight: float) -> dict[str, tuple[float, Text]]:
    silt = stretch.quantity("silt")
    s0, w0 = road_constant(stretch, "unpaved-silt"), road_constant(stretch, "unpaved-weight")
    factors = {}
    for row in stretch.catalogue.table("diffuse-dust/unpaved-coefficients").rows.values():
        k, a, b = (row.cells[column] for column in "kab")
        factors[row.keys["pollutant"]] = (
            unpaved_factor(silt.value, weight, k=k.value, s0=s0.value, a=a.value, w0=w0.value, b=b.value),
            Text.same("{k} × ({s} ÷ {s0})^{a} × ({w} ÷ {w0})^{b}").fill(k=k, s=silt, s0=s0, a=a, w=weight, w0=w0, b=b),
        )
    return factors


def _rain(inputs: Inputs) -> Rain | None:
    if not inputs.has("rain_days"):
        return None
    check_rain_fits(inputs, "rain_days")
    days, period = inputs.quantity("rain_days"), inputs.quantity("period_days")
    return Rain(unpaved_wet_share(days.value, period.value), Text.same("{p} ÷ {n}").fill(p=days, n=period))


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    for stretch, stage in stretches(inputs):
        check_typical(stretch, "silt", sheet)
        for name, row in sheet.catalogue.table("diffuse-dust/unpaved-fitted").rows.items():
            warn_if_outside(stretch, name, row.cells["range"], stage, sheet)
    compute_road(inputs, sheet, _factors, _rain(inputs))
    # The road does raise PM2.5, so a facility's total must say that it lacks this source.
    sheet.emit(Emission("PM2.5", UNAVAILABLE, "C"))


CALCULATOR = Calculator(
    id="unpaved-road",
    title=Text("Polvo del tráfico en pistas sin pavimentar"),
    fields=road_fields(
        surface=(
            Choice(
                "surface",
                Text("Finos habituales, según la pista"),
                row_options(_SILT),
                optional=True,
            ),
            Number(
                "silt",
                Text("Contenido de finos"),
                "%",
                positive=True,
                maximum=100,
                default=typical_value("surface", _SILT, "silt"),
                usual="silt",
            ),
        ),
        measures=measure_fields(lambda cell: cell.table == "diffuse-dust/unpaved-measures"),
        rain=(RAIN_DAYS,),
    ),
    example={"silt": 14.1, "weight": 30, "length": 1.2, "vehicles": 20000, "rain_days": 146},
    compute=compute,
    covers=Cover("unpaved-traffic", "diffuse", Basis.EQUATION),
)

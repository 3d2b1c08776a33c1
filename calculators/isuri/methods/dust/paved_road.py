"""Dust raised by traffic on paved roads. Diffuse dust guide, section 7; AP-42, 13.2.1."""

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, row_options
from ...engine.inputs import Inputs
from ...engine.worksheet import Worksheet
from ...values.text import Text
from ._measures import measure_fields
from ._roads import RAIN, RAIN_DAYS, Rain, check_rain_fits, compute_road, road_constant, road_fields, stretches
from ._sources import check_typical, typical_value, warn_if_outside
from .equations import HOURS_IN_DAY, paved_factor, paved_wet_share_by_days, paved_wet_share_by_hours

_LOADINGS = "diffuse-dust/paved-silt-loading"
_HOURS_OR_DAYS = Text("Indica las horas de lluvia o los días de lluvia, pero no las dos cosas.")


def _factors(stretch: Inputs, weight: float) -> dict[str, tuple[float, Text]]:
    loading = stretch.quantity("silt_loading")
    a, b = road_constant(stretch, "paved-silt-exponent"), road_constant(stretch, "paved-weight-exponent")
    return {
        k.pollutant: (
            paved_factor(loading.value, weight, k=k.value, a=a.value, b=b.value),
            Text.same("{k} × ({sl})^{a} × {w}^{b}").fill(k=k, sl=loading, a=a, w=weight, b=b),
        )
        for k in stretch.catalogue.table("diffuse-dust/paved-k").cells()
        if k.pollutant
    }


def _rain(inputs: Inputs, sheet: Worksheet) -> Rain | None:
    period = inputs.quantity("period_days")
    if inputs.has("rain_hours") and inputs.has("rain_days"):
        raise inputs.error("rain_days", _HOURS_OR_DAYS)
    if inputs.has("rain_hours"):
        check_rain_fits(inputs, "rain_hours", HOURS_IN_DAY)
        hours, c = inputs.quantity("rain_hours"), inputs.catalogue.cell("diffuse-dust/rain/paved-hours/value")
        wet = paved_wet_share_by_hours(hours.value, period.value, c.value)
        if wet > 1:
            sheet.cite("diffuse-dust/paved-rain")
        return Rain(wet, Text.same("{c} × {p} ÷ ({n} × {h} h)").fill(c=c, p=hours, n=period, h=HOURS_IN_DAY))
    if inputs.has("rain_days"):
        check_rain_fits(inputs, "rain_days")
        days, c = inputs.quantity("rain_days"), inputs.catalogue.cell("diffuse-dust/rain/paved-days/value")
        wet = paved_wet_share_by_days(days.value, period.value, c.value)
        return Rain(wet, Text.same("{p} ÷ ({c} × {n})").fill(p=days, c=c, n=period))
    return None


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    fitted = sheet.catalogue.cell("reference/paved-fitted/silt-loading/range")
    for stretch, stage in stretches(inputs):
        check_typical(stretch, "silt_loading", sheet)
        warn_if_outside(stretch, "silt_loading", fitted, stage, sheet)
    compute_road(inputs, sheet, _factors, _rain(inputs, sheet))


CALCULATOR = Calculator(
    id="paved-road",
    title=Text("Polvo del tráfico en viales pavimentados"),
    fields=road_fields(
        surface=(
            Choice(
                "industry",
                Text("Carga habitual, según la industria"),
                row_options(_LOADINGS),
                optional=True,
            ),
            Number(
                "silt_loading",
                Text("Carga de finos"),
                "g/m2",
                positive=True,
                maximum=100_000,
                default=typical_value("industry", _LOADINGS, "mean"),
                hint=Text("Solo los finos, no todo lo barrido."),
                usual="silt-loading",
            ),
        ),
        # Table 17 is for paving a road, so it has no place on one that is paved.
        measures=measure_fields(lambda cell: cell.row in ("wheel-wash", "port-wheel-wash")),
        rain=(
            Number(
                "rain_hours",
                Text("Horas de lluvia"),
                "h",
                optional=True,
                hint=Text("Las horas o los días, no ambos."),
                section=RAIN,
                yearly=True,
            ),
            RAIN_DAYS,
        ),
    ),
    example={"silt_loading": 8.2, "weight": 25, "length": 0.5, "vehicles": 40000, "rain_hours": 876},
    compute=compute,
    covers=Cover("paved-traffic", "diffuse", Basis.EQUATION),
)

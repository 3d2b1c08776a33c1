"""A year's daily means of PM10 or PM2.5 against the air quality limits. Diffuse dust guide, section 2."""

from collections.abc import Sequence
from math import fsum

from ...catalogue.tables import Cell
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, Rows
from ...engine.inputs import Inputs
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.numbers import round_significant
from ...values.text import Text
from ...values.units import Quantity
from .._origin import ORIGIN, record_origin
from ._daily_chart import daily_chart
from .equations import Verdict, annual_verdict, daily_verdict, days_above, mean

DAYS_IN_YEAR, DAYS_IN_LEAP_YEAR = 365, 366
_UNIT = "ug/m3"
_PM10, _PM25 = "diffuse-dust/air-quality-limits", "diffuse-dust/pm25-limits"


def _days_in_year(inputs: Inputs, count: int) -> int:
    if not inputs.has("year"):
        return max(DAYS_IN_YEAR, count)
    year = int(inputs.number("year"))
    days = DAYS_IN_LEAP_YEAR if year % 4 == 0 else DAYS_IN_YEAR
    if count > days:
        text = Text.plural(
            "{year} tiene {days} días, y hay un valor.", "{year} tiene {days} días, y hay {n} valores.", count
        )
        raise inputs.error("days", text.fill(year=str(year), days=days))
    return days


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    record_origin(inputs, sheet)
    values = [day.number("value") for day in inputs.rows("days")]
    count, year = len(values), _days_in_year(inputs, len(values))
    missing, average = year - count, mean(values)

    covered = Text("Días con dato")
    share = Quantity(round(100 * count / year, 1), "%")
    sheet.find(
        Finding("days", covered, Text.same("{n} / {year} ({share})").fill(n=count, year=year, share=share), count)
    )
    label = Text("Media")
    sheet.step(label, "{sum} ÷ {n} = {mean}", sum=Quantity(fsum(values), _UNIT), n=count, mean=Quantity(average, _UNIT))
    sheet.find(Finding("mean", label, Quantity(round_significant(average, 4), _UNIT), average))
    if missing:
        sheet.warn(_INCOMPLETE.fill(n=missing), "incomplete-year")

    cell = sheet.catalogue.cell
    if inputs.text("pollutant") == "PM10":
        line = cell(f"{_PM10}/pm10-daily/limit")
        _judge_days(values, missing, line, cell(f"{_PM10}/pm10-daily/exceedances"), sheet)
        _judge_mean("annual", values, missing, cell(f"{_PM10}/pm10-annual/limit"), sheet)
    else:
        line = cell(f"{_PM25}/phase-1/limit")
        _judge_mean("annual", values, missing, line, sheet)
        _judge_mean("annual-indicative", values, missing, cell(f"{_PM25}/phase-2/limit"), sheet)
    if count > 1:
        sheet.draw(daily_chart(values, line).draw)


def _judge_days(values: Sequence[float], missing: int, limit: Cell, allowed: Cell, sheet: Worksheet) -> None:
    above = days_above(values, limit.value)
    working = Text("Días con más de {limit}: {n}. Se admiten {allowed}.")
    sheet.step(limit.label, working, limit=limit, n=above, allowed=allowed)
    sheet.find(Finding("days-above", Text("Días por encima del límite"), above, above))
    _find_verdict("daily", limit, daily_verdict(above, allowed.value, missing), _OPEN, sheet)


def _judge_mean(name: str, values: Sequence[float], missing: int, limit: Cell, sheet: Worksheet) -> None:
    average = mean(values)
    is_above = average > limit.value
    sheet.step(
        limit.label, "{mean} > {limit}" if is_above else "{mean} ≤ {limit}", mean=Quantity(average, _UNIT), limit=limit
    )
    verdict = annual_verdict(values, limit.value, missing)
    _find_verdict(name, limit, verdict, _OPEN_ABOVE if is_above else _OPEN_BELOW, sheet)


def _find_verdict(name: str, limit: Cell, verdict: Verdict, if_open: Text, sheet: Worksheet) -> None:
    if verdict == "open":
        sheet.find(Finding(name, limit.label, if_open, verdict, "warning"))
    elif verdict == "complies":
        sheet.find(Finding(name, limit.label, Text("Se cumple"), verdict, "good"))
    else:
        sheet.find(Finding(name, limit.label, Text("Se supera"), verdict, "bad"))


_OPEN = Text("Sin decidir: faltan días")
_OPEN_BELOW = Text("Sin decidir: por debajo en los días medidos")
_OPEN_ABOVE = Text("Sin decidir: por encima en los días medidos")
_INCOMPLETE = Text(
    "Los límites se refieren a un año civil entero. Días sin dato: {n}. Solo se da un resultado si esos "
    "días no pueden cambiarlo."
)

CALCULATOR = Calculator(
    id="air-quality",
    title=Text("Valores diarios frente a los límites"),
    fields=(
        Choice("pollutant", Text("Contaminante"), {"PM10": Text.same("PM10"), "PM2.5": Text.same("PM2,5")}),
        Number(
            "year",
            Text("Año"),
            minimum=1901,
            maximum=2099,
            whole=True,
            optional=True,
            hint=Text("Para saber si es bisiesto."),
            yearly=True,
        ),
        Rows(
            "days",
            Text("Medias diarias de un mismo año"),
            (Number("value", Text("Media del día"), _UNIT, maximum=100_000, usual="ambient-dust", yearly=True),),
            item=Text("Día"),
            add=Text("Añadir un día"),
            longest=DAYS_IN_LEAP_YEAR,
        ),
        ORIGIN,
    ),
    example={"pollutant": "PM10", "days": [{"value": value} for value in (32, 47, 58, 41, 26)]},
    compute=compute,
    emits=False,
)

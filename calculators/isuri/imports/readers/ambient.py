"""Daily means of PM10 or PM2.5, the days above the limit and the coverage, from an air quality station's file."""

from calendar import isleap

from ...engine.inputs import Options
from ...markup.charts import DailyChart, Day
from ...values.dates import written_date
from ...values.errors import InputError
from ...values.numbers import round_significant
from ...values.text import Text
from ...values.units import Quantity
from ..tables.clock import DAY
from ..tables.headers import Column, find_pollutant
from ..tables.job import Job, QuestionError
from ..tables.roles import EXPECTED
from ..tables.stamps import day_name
from ..tables.table import NO_DATA, Table
from ..tables.timeline import Timeline, read_timeline, report_coverage, warn_if_short
from ..tables.values import counted, read_values

_UNIT = "ug/m3"
_HIGHEST = 100_000
"""What the `air-quality` calculator accepts."""


def read(table: Table, job: Job) -> None:
    timeline = read_timeline(table)
    pollutant, column, values = _concentrations(table, job)
    readings = timeline.merge(values)
    by_day = timeline.by_day(readings)
    known = [slot for slots in by_day.values() for slot in slots]
    if not known:
        raise InputError(NO_DATA)
    mean = timeline.mean(readings, known)
    means = {day: timeline.mean(readings, slots) for day, slots in by_day.items() if timeline.is_complete(slots)}
    job.figures |= {"pollutant": pollutant, "unit": _UNIT, "mean": mean}
    symbol = job.catalogue.pollutants[pollutant].symbol
    label = Text("Media de {p}").fill(p=symbol)
    job.find("mean", label, Quantity(round_significant(mean, 4), _UNIT), mean)
    timeline.show(column, symbol, _UNIT, readings)
    job.account.append(timeline.averaged(column, known, Quantity(round_significant(mean, 4), _UNIT)))
    _compare(pollutant, means, job)
    _cover(timeline, timeline.length(known), means, job)
    job.figures["daily_means"] = [{"date": day_name(day), "mean": value} for day, value in means.items()]

    limit = job.catalogue.cell("diffuse-dust/air-quality-limits/pm10-daily/limit") if pollutant == "PM10" else None
    chart = DailyChart(
        Text("Media de cada día completo. Los días sin ella llevan una marca bajo el eje."),
        Text.same("{p}, µg/m³").fill(p=symbol),
        [Day(written_date(day_name(day), in_figures=True), means.get(day), day not in means) for day in timeline.days],
        (limit.value, limit.label) if limit else None,
    )
    if timeline.step <= DAY:
        job.drawings.append(chart.draw)


def _concentrations(table: Table, job: Job) -> tuple[str, Column, list[float | None]]:
    listed = table.find("pollutant")
    named = find_pollutant(table.labels(listed)[0], job.catalogue, has_unit=True) if listed else ""
    unnamed = named if listed else job.options.get("pollutant") or "PM10"
    columns = {column.pollutant or unnamed: column for column in table.columns if column.role == "concentration"}
    choices: Options = {key: job.catalogue.pollutants[key].symbol for key in ("PM10", "PM2.5") if key in columns}
    if not choices:
        raise QuestionError(EXPECTED["ambient"], "column")
    pollutant = job.choose("pollutant", Text("Contaminante"), choices, next(iter(choices)))
    if not columns[pollutant].pollutant and not listed and not job.options.get("pollutant"):
        job.warn(Text("El archivo no nombra el contaminante. Se lee como PM10."))
    values, _ = counted(read_values(table, columns[pollutant], highest=_HIGHEST), job)
    return pollutant, columns[pollutant], values


def _compare(pollutant: str, means: dict[int, float], job: Job) -> None:
    job.figures["days_above_limit"] = None
    if pollutant != "PM10":
        return
    daily, allowed, annual = (
        job.catalogue.cell(f"diffuse-dust/air-quality-limits/{name}")
        for name in ("pm10-daily/limit", "pm10-daily/exceedances", "pm10-annual/limit")
    )
    above = sum(value > daily.value for value in means.values()) if means else None
    job.figures |= {
        "days_above_limit": above,
        "daily_limit": daily.value,
        "days_allowed": allowed.value,
        "annual_limit": annual.value,
    }
    job.find("annual_limit", Text("Límite de la media anual"), annual, annual.value)
    label = Text("Días con más de {limit}; se admiten {n} al año")
    job.find("days_above_limit", label.fill(limit=daily, n=allowed.value), "—" if above is None else above, above)


def _cover(timeline: Timeline, seconds: int, means: dict[int, float], job: Job) -> None:
    label = Text("Cobertura del periodo")
    incomplete = [day_name(day) for day in timeline.days if day not in means]
    of_year = round_significant(100 * seconds / DAY / (365 + isleap(timeline.year)), 9)
    job.figures |= {
        "coverage": report_coverage("coverage", label, seconds, timeline.seconds, job),
        "year_coverage": of_year,
        "period_days": len(timeline.days),
        "valid_days": len(means),
        "incomplete_days": incomplete,
    }
    job.find("year_coverage", Text("Cobertura del año"), Quantity(round(of_year, 1), "%"), of_year)
    job.find("valid_days", Text("Días completos"), f"{len(means)} / {len(timeline.days)}", len(means))
    if not means and max(timeline.lengths) >= 2 * DAY:
        text = Text(
            "Cada fila es la media de varios días. Así no hay medias diarias, ni se pueden contar las superaciones."
        )
        job.warn(text)
    elif incomplete:
        text = Text(
            "Días con datos en menos del {share} de sus horas: {n}. No tienen media diaria, ni cuentan como superación."
        )
        job.warn(text.fill(share=job.rule("complete-day"), n=len(incomplete)))
    warn_if_short(timeline, job)

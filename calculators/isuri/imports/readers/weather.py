"""The mean wind and the rain that the dust equations ask for, from a weather station's file."""

import re
from collections import defaultdict
from math import fsum

from ...values.errors import InputError, shorten
from ...values.numbers import denoise, round_significant
from ...values.text import Text
from ...values.units import Quantity
from ..formats.grid import shown
from ..tables.clock import HOUR
from ..tables.headers import Column
from ..tables.job import Job
from ..tables.qualifiers import height_in
from ..tables.table import NO_DATA, Table
from ..tables.timeline import Timeline, read_timeline, report_coverage, warn_if_short
from ..tables.totals import by_interval
from ..tables.values import read_values, reject_values


def read(table: Table, job: Job) -> None:
    job.figures |= dict.fromkeys(("mean_wind", "wind_height", "rain_days", "rain_hours", "period_days"))
    timeline = read_timeline(table)
    if wind := table.find("wind"):
        _read_wind(timeline, wind, job)
    if rain := table.find("rain"):
        _read_rain(timeline, rain, job)
    if job.figures["mean_wind"] is None:
        job.warn(Text("El archivo no da el viento medio. Las rachas no valen."))
    if job.figures["rain_days"] is None:
        job.warn(Text("El archivo no da la lluvia de ningún día completo."))
    if job.figures["mean_wind"] is None and job.figures["rain_days"] is None:
        raise InputError(NO_DATA)
    warn_if_short(timeline, job)


def _read_wind(timeline: Timeline, column: Column, job: Job) -> None:
    speeds = timeline.merge(read_values(timeline.table, column, highest=job.rule("highest-wind").value).numbers)
    known = [slot for slot, speed in enumerate(speeds) if speed is not None]
    if not known:
        return
    # The conversion from km/h is good to ten digits.
    mean = job.figures["mean_wind"] = round_significant(timeline.mean(speeds, known), 9)
    job.find("mean_wind", Text("Viento medio"), Quantity(round_significant(mean, 4), "m/s"), mean)
    timeline.show(column, Text("Viento medio"), "m/s", speeds)
    job.account.append(timeline.averaged(column, known, Quantity(round_significant(mean, 4), "m/s")))
    _tell_height(timeline.table, column, job)
    label = Text("Cobertura del viento")
    job.figures["wind_coverage"] = report_coverage(
        "wind_coverage", label, timeline.length(known), timeline.seconds, job
    )


def _read_rain(timeline: Timeline, column: Column, job: Job) -> None:
    """Only complete days count, both as rain days and in the period: a day without data is not a dry one."""
    rain = _rain(timeline, column, job)
    days = [slots for slots in timeline.by_day(rain).values() if timeline.is_complete(slots)]
    if not days:
        return
    wet = job.catalogue.cell("diffuse-dust/rain/wet-day/value")
    count = sum(denoise(fsum(rain[slot] or 0.0 for slot in slots)) > wet.value for slots in days)
    job.figures |= {"rain_days": count, "period_days": len(days)}
    job.find("rain_days", Text("Días con más de {mm}").fill(mm=wet), count, count)
    timeline.show(column, Text("Lluvia"), "mm", rain)
    text = Text("Se suma «{name}» día a día. Días completos: {days}; con más de {mm}: {n}.")
    job.account.append(text.fill(name=shorten(column.name), days=len(days), mm=wet, n=count))
    if all(timeline.lengths[slot] < 1.5 * HOUR for slots in days for slot in slots):
        hours: dict[int, float] = defaultdict(float)
        for slot in (slot for slots in days for slot in slots):
            hours[timeline.instants[slot] // HOUR] += rain[slot] or 0.0
        count = job.figures["rain_hours"] = sum(denoise(mm) > wet.value for mm in hours.values())
        job.find("rain_hours", Text("Horas con más de {mm}").fill(mm=wet), count, count)
    job.find("period_days", Text("Días con dato de lluvia"), len(days), len(days))
    label = Text("Cobertura de la lluvia")
    job.figures["rain_coverage"] = report_coverage("rain_coverage", label, len(days), len(timeline.days), job)
    if missing := len(timeline.days) - len(days):
        text = Text("Días sin dato de lluvia, o incompletos: {n}. No se cuentan como secos: quedan fuera del periodo.")
        job.warn(text.fill(n=missing))


def _rain(timeline: Timeline, column: Column, job: Job) -> list[float | None]:
    """What fell in each slot. A running total may pass the bound for one reading, so that comes last."""
    table, highest = timeline.table, job.rule("highest-rain").value
    values = read_values(table, column)
    written = timeline.merge(
        [mm and 0.0 if below else mm for mm, below in zip(values.numbers, values.below, strict=True)]
    )
    rain = by_interval(timeline, column, written)
    if rows := [row for row, mm in zip(table.rows, rain, strict=False) if mm and mm > highest]:
        reject_values(table, column, "impossible", rows, shown(table.cells(column, rows[:1])[0]))
    return [None if mm and mm > highest else mm for mm in rain]


def _tell_height(table: Table, column: Column, job: Job) -> None:
    """The wind is given as it was measured. Bringing it to another height needs the ground's roughness."""
    titled = re.search(r"(?:anem|altura del? (?:sensor|medida)|sensor height).{0,40}", table.title, re.IGNORECASE)
    height = job.figures["wind_height"] = height_in(column.header) or (height_in(titled[0]) if titled else None)
    if not height:
        return
    job.find("wind_height", Text("Altura del anemómetro"), Quantity(height, "m"), height)
    standard = job.catalogue.cell("diffuse-dust/wind-constants/height/value")
    if height != standard.value:
        text = Text(
            "El viento se midió a {height} del suelo, y no a los {standard} habituales. Se da tal cual. El viento"
            " crece con la altura: para llevarlo a otra, usa la calculadora «Viento a otra altura»."
        )
        job.account.append(text.fill(height=Quantity(height, "m"), standard=standard))
        job.warn(job.account[-1])

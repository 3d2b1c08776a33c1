"""The time that the plant ran in each row of a series: in hours, minutes or per cent, or as the time it stood."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import fsum

from ...values.errors import InputError, shorten
from ...values.text import Text
from ...values.units import Quantity
from ..formats.grid import shown
from .clock import DAY, HOUR
from .headers import Column
from .job import QuestionError
from .layout import units_of
from .table import Table
from .timeline import Timeline
from .totals import by_interval
from .values import read_values

_SECONDS = {"h": HOUR, "min": 60, "s": 1}
_WHOLE = {"%": 100, "0-1": 1}
_ROUNDING = 1.02
_UNTIMED = {
    "usual": Text("En marcha, en la misma proporción que el resto"),
    "stopped": Text("Parada"),
}


@dataclass(frozen=True, slots=True)
class Running:
    seconds: Sequence[float]
    """Of each slot."""
    share: float
    """Of the time that has no row."""


def time_column(table: Table) -> Column | None:
    return table.find("hours") or table.find("downtime")


def read_running(timeline: Timeline) -> Running:
    table, job = timeline.table, timeline.table.job
    if not (column := time_column(table)):
        return Running(timeline.lengths, 1)
    if column.role == "hours" and (other := table.find("downtime")):
        other.set_aside("twin")
    if len(timeline.repeats) > len(timeline.walls) / 10:
        text = Text(
            "Varias filas con su tiempo de marcha tienen la misma fecha. Añade la hora en que empieza cada una."
        )
        raise InputError(text)
    seconds = _seconds(timeline, column)
    if column.role == "downtime":
        seconds = [s if s is None else max(0, length - s) for s, length in zip(seconds, timeline.lengths, strict=True)]
    known = [slot for slot, value in enumerate(seconds) if value is not None]
    share = min(1, fsum(seconds[slot] or 0 for slot in known) / timeline.length(known))
    if unknown := timeline.seconds - timeline.length(known):
        question = Text("Hay {h} sin fila, o sin dato en «{name}». ¿Cómo estuvo la planta en ese tiempo?").fill(
            h=Quantity(round(unknown / HOUR, 2), "h"), name=shorten(column.name)
        )
        label = Text("Tiempo sin dato de marcha")
        # A log by days often leaves out those without work. A monitor's missing rows are gaps.
        share *= job.choose("untimed", label, _UNTIMED, question if timeline.step >= DAY else "usual") == "usual"
    return Running(
        [share * length if s is None else s for s, length in zip(seconds, timeline.lengths, strict=True)], share
    )


def _seconds(timeline: Timeline, column: Column) -> list[float | None]:
    table = timeline.table
    if not column.unit and all(":" in cell for cell in table.cells(column)[:20] if cell.strip()):
        column.unit = "h"
    values = timeline.merge(read_values(table, column).numbers)
    known = [value for value in values if value is not None]
    question = Text(
        "«{name}» no cuadra, en {unit}, con el tiempo que abarca cada fila: llega a «{cell}». ¿En qué unidad está?"
    )

    def misfit(slot: int) -> QuestionError:
        cell = shorten(shown(table.cells(column)[slot]))
        text = question.fill(name=shorten(column.name), unit=column.unit, cell=cell)
        return QuestionError(text, f"unit.{column.index + 1}", units_of(column, table.job))

    if not known or (column.unit == "%" and 0 < max(known) <= 1 and not column.unit_given):
        raise misfit(values.index(max(known)) if known else 0)
    sizes = [_SECONDS.get(column.unit) or length / _WHOLE[column.unit] for length in timeline.lengths]

    def too_long(numbers: Sequence[float | None]) -> list[int]:
        # The day that the clocks go back has one more hour.
        slots = enumerate(zip(numbers, sizes, timeline.lengths, strict=True))
        return [
            i
            for i, (n, size, length) in slots
            if n and n * size > max(length * _ROUNDING, (length >= DAY) * (length + HOUR))
        ]

    rises = all(a <= b for a, b in pairwise(known)) and known[0] < known[-1]
    is_meter = column.unit in _SECONDS and (column.cumulative or rises) and bool(too_long(values))
    added = by_interval(timeline, column, values, is_total=is_meter or (None if column.cumulative and rises else False))
    if (over := too_long(added)) or not any(number is not None for number in added):
        raise misfit(over[0] if over else 0)
    return [
        n if n is None else n * size if length >= DAY else min(n * size, length)
        for n, size, length in zip(added, sizes, timeline.lengths, strict=True)
    ]

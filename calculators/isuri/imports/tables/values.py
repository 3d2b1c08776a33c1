"""A column's cells as readings, in their role's own unit, without those that are flagged or cannot be."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import compress
from math import inf

from ...methods.measurement.stack import BELOW_LIMIT, BELOW_LIMIT_OPTIONS, BELOW_LIMIT_SHARES
from ...values.errors import shorten
from ...values.numbers import denoise
from ...values.text import Text
from ..formats.grid import shown
from .figures import read_figures
from .headers import Column
from .job import Job
from .outliers import Screen
from .roles import MEASURES, UNITS
from .scales import read_scale
from .statuses import own_statuses, row_statuses, together
from .table import Table


@dataclass(slots=True)
class Values:
    """One for each row of the table. None is unknown."""

    numbers: list[float | None]
    below: list[bool]
    """Where the number is a detection limit."""
    unit: str
    statuses: list[str]


def read_values(
    table: Table, column: Column, *, lowest: float = 0, highest: float = inf, excused: Sequence[bool] = ()
) -> Values:
    """Cells that give no number are reported, but for the `excused` rows'."""
    job, cells = table.job, table.cells(column)
    column.harmless, highest = "", min(highest, 1e15)
    size, offset, unit = conversion(table.unit(column), column.role, job)
    size *= read_scale(table, column)
    figures = read_figures(table, column, cells)
    statuses = own_statuses(table, column, figures.flags)
    if column.role in MEASURES:
        statuses = together(table, [statuses, row_statuses(table)])
    excused = excused or [False] * len(cells)
    counting = [status == "valid" and not is_excused for status, is_excused in zip(statuses, excused, strict=True)]
    screen = Screen(table, column, unit, figures.numbers, size)
    screen.run(compress(cells, counting), highest - offset)

    known: dict[str, float] = {}
    faults = figures.faults
    for cell, number in figures.numbers.items():
        value = (
            0.0 if number in screen.drift else number if size == 1 and not offset else denoise(number * size + offset)
        )
        if lowest <= value <= highest and number not in screen.rejected:
            known[cell] = value
        else:
            faults[cell] = screen.rejected.get(number, "impossible")
    numbers = list(map(known.get, cells))
    if faults:
        _report(table, column, faults, list(compress(zip(table.rows, cells, strict=True), counting)))
    if statuses.count("valid") < len(statuses):
        # A stop has its own place in a monitor's account. Anywhere else it is one more reading that is not valid.
        sound = ("valid", "stopped") if job.figures.get("table") == "monitor" else ("valid",)
        rows = zip(table.rows, statuses, excused, strict=True)
        _flagged(table, column, [row for row, status, is_excused in rows if status not in sound and not is_excused])
        numbers = [number if status == "valid" else None for number, status in zip(numbers, statuses, strict=True)]
    below = [cell in figures.below for cell in cells] if figures.below else [False] * len(cells)
    return Values(numbers, below, unit, statuses)


def _flagged(table: Table, column: Column, rows: list[int]) -> None:
    if rows:
        table.reject(column, "flagged", rows, shown(table.cells(column, rows[:1])[0]))
        text = Text("Valores de «{name}» que el archivo marca como no válidos: {n}. El primero está en la fila {row}.")
        table.job.warn(text.fill(name=shorten(column.name), n=len(rows), row=str(min(rows) + 1)))


def _report(table: Table, column: Column, faults: Mapping[str, str], cells: Sequence[tuple[int, str]]) -> None:
    rows: dict[str, list[int]] = defaultdict(list)
    examples: dict[str, str] = {}
    for row, cell in cells:
        if cell in faults:
            rows[faults[cell]].append(row)
            examples.setdefault(faults[cell], cell)
    for reason, listed in rows.items():
        reject_values(table, column, reason, listed, shown(examples[reason]))


def reject_values(table: Table, column: Column, reason: str, rows: list[int], example: str) -> None:
    table.reject(column, reason, rows, example)
    if reason != "empty":
        text = Text("Valores de «{name}» que no se pueden usar: {n}. Por ejemplo, «{example}» en la fila {row}.")
        table.job.warn(
            text.fill(name=shorten(column.name), n=len(rows), example=shorten(example), row=str(rows[0] + 1))
        )


def conversion(unit: str, role: str, job: Job) -> tuple[float, float, str]:
    """What to multiply by, what to add, and the unit that results."""
    if unit == "K":
        return 1, -job.catalogue.cell("common/stack-conditions/temperature/value").value, "°C"
    if unit == "atm":
        return job.catalogue.cell("common/stack-conditions/pressure/value").value, 0, "kPa"
    for row in job.catalogue.table("common/file-units").find(unit=unit):
        if row.cells["size"].unit in UNITS[role] or job.kind == "ambient":
            return row.cells["size"].value, 0, row.cells["size"].unit
    return 1, 0, unit


def choose_below_limit(job: Job) -> str:
    choice = job.figures["below_limit"] = job.choose("below_limit", BELOW_LIMIT, BELOW_LIMIT_OPTIONS, "limit")
    text = Text("Hay resultados bajo el límite de detección. Cuentan como «{choice}».")
    job.warn(text.fill(choice=BELOW_LIMIT_OPTIONS[choice]))
    return choice


def counted(values: Values, job: Job) -> tuple[list[float | None], str | None]:
    """The numbers, with those below the detection limit counted as the user chooses, and that choice."""
    if not any(values.below):
        return values.numbers, None
    share = BELOW_LIMIT_SHARES[choice := choose_below_limit(job)]
    pairs = zip(values.numbers, values.below, strict=True)
    return [number * share if below and number else number for number, below in pairs], choice

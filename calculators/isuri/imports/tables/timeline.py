"""A series in order of time: one year of it, each reading's interval, its holes, and its repeated times."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from math import fsum
from operator import sub

from ...values.dates import written_date
from ...values.errors import InputError, shorten
from ...values.numbers import denoise
from ...values.text import Text
from ...values.units import Quantity
from .account import Series
from .clock import DAY, HOUR, report_changes, undo_clock_changes, year_of
from .headers import Column
from .job import Job
from .leftovers import explain_columns
from .paces import MONTH, lengths_of, month_of, usual_step, written_step
from .sites import one_series
from .stamps import Stamps, moment_name, read_stamps
from .table import NO_DATA, Table

_STAMPS = {
    "start": Text("El inicio del intervalo"),
    "end": Text("El final del intervalo"),
}


@dataclass(slots=True)
class Timeline:
    """A slot is one interval of time with a reading. The table's rows are the slots' first rows, then the repeats."""

    table: Table
    year: int
    step: int
    walls: list[int]
    """When each slot starts on the file's clock, which says what day it belongs to."""
    instants: list[int]
    """The same on a clock that never changes."""
    lengths: list[int]
    repeats: list[int]
    """The slot of each row that repeats a time."""
    lead: int = 0
    trail: int = 0
    """Time without rows at each end of the year, where the file goes on beyond it."""

    @property
    def seconds(self) -> int:
        return self.lead + self.instants[-1] + self.lengths[-1] - self.instants[0] + self.trail

    @property
    def start(self) -> int:
        return self.walls[0] - self.lead

    @property
    def end(self) -> int:
        return self.walls[-1] + self.lengths[-1] + self.trail

    @property
    def days(self) -> range:
        return range(self.start // DAY, (self.end - 1) // DAY + 1)

    def merge(self, values: Sequence[float | None]) -> list[float | None]:
        """One value for each slot from one for each row. A repeated time takes the mean of its readings."""
        merged = list(values[: len(self.walls)])
        readings: dict[int, set[float]] = {}
        for slot, value in zip(self.repeats, values[len(self.walls) :], strict=True):
            readings.setdefault(slot, set()).update(v for v in (merged[slot], value) if v is not None)
        for slot, known in readings.items():
            merged[slot] = fsum(known) / len(known) if known else None
        self._report_conflicts([slot for slot, known in readings.items() if len(known) > 1])
        return merged

    def _report_conflicts(self, slots: Sequence[int]) -> None:
        if not slots:
            return
        first = written_date(moment_name(self.walls[slots[0]]))
        if len(slots) > max(2, len(self.walls) / 2) or len(self.repeats) > max(5, 5 * len(self.walls)):
            text = Text(
                "La mayoría de las fechas se repite con valores distintos, como el {first}. Falta la columna de la "
                "hora, o el archivo mezcla varias series."
            )
            raise InputError(text.fill(first=first))
        text = Text("Horas repetidas con valores distintos: {n}; la primera, el {first}. Se toma la media de cada una.")
        self.table.job.warn(text.fill(n=len(slots), first=first))

    def show(
        self, column: Column, name: Text, unit: str, values: Sequence[float | None], stops: Iterable[int] = ()
    ) -> None:
        """Keep the values of each slot, which come from `column`, for the preview to plot."""
        table, reasons = self.table, dict[int, str]()
        for other in (*table.sources_of(column), column):
            reasons |= table.rejected.get(other.index, {})
        rejected = {slot: reasons[row] for slot, row in enumerate(table.rows) if row in reasons} if reasons else {}
        table.job.series.append(
            Series(
                name,
                unit,
                self.walls,
                self.instants,
                self.lengths,
                values,
                frozenset(stops),
                rejected,
                self.lead,
                self.trail,
            )
        )

    def by_day(self, values: Sequence[float | None]) -> dict[int, list[int]]:
        """The slots of each day that have a value."""
        days: dict[int, list[int]] = {day: [] for day in self.days}
        for slot, (wall, value) in enumerate(zip(self.walls, values, strict=True)):
            if value is not None:
                days.setdefault(wall // DAY, []).append(slot)
        return days

    def length(self, slots: Sequence[int]) -> int:
        return sum(map(self.lengths.__getitem__, slots))

    def mean(self, values: Sequence[float | None], slots: Sequence[int]) -> float:
        return denoise(fsum((values[slot] or 0.0) * self.lengths[slot] for slot in slots) / self.length(slots))

    def averaged(self, column: Column, slots: Sequence[int], mean: Quantity) -> Text:
        """The account of a mean."""
        text = Text.plural(
            "«{name}» tiene una lectura válida, de {h}: {mean}.",
            "La media de «{name}», con {n} lecturas que cubren {h} y pesan según su duración, es {mean}.",
            len(slots),
        )
        return text.fill(name=shorten(column.name), h=Quantity(round(self.length(slots) / HOUR, 2), "h"), mean=mean)

    def is_complete(self, slots: Sequence[int]) -> bool:
        """Whether these slots cover enough of a day for it to count. A longer one tells of no day by itself."""
        seconds = self.length(slots)
        return seconds < 2 * DAY and 100 * seconds / DAY >= self.table.job.rule("complete-day").value


def read_timeline(table: Table, stamps: Stamps | None = None) -> Timeline:
    """Leaves in the table only the rows of the year chosen, in the order that `Timeline` describes."""
    job, all_rows = table.job, table.rows
    stamps = stamps or read_stamps(table)
    undated = [row for row, wall in zip(all_rows, stamps.walls, strict=True) if wall is None]
    table.set_aside(undated, "no-date")
    if lost := job.left_out.get(("no-date", "")):
        text = Text("Filas sin una fecha y hora válidas: {n}. La primera es la {row}: «{example}».").fill(
            n=lost.count, row=str(lost.rows[0]), example=lost.example
        )
        if lost.count > len(table.rows):
            raise InputError(text)
        job.warn(text)
    kept = [index for index, wall in enumerate(stamps.walls) if wall is not None]
    kept = one_series(table, kept, stamps.walls)
    if not kept:
        raise InputError(NO_DATA)
    clock = [wall or 0 for wall in stamps.walls]
    steady = [wall - offset for wall, offset in zip(clock, stamps.offsets, strict=True)] if stamps.offsets else clock
    if steady[kept[0]] > steady[kept[-1]]:
        kept.reverse()
    kept.sort(key=steady.__getitem__)
    job.progress(0.8)

    instants = [steady[index] for index in kept]
    is_told = bool(stamps.durations or table.roles & {"hours", "downtime"})
    step = usual_step(instants, job, timed=stamps.timed, is_told=is_told)
    report_changes(stamps.changes, job)
    if stamps.timed and not stamps.offsets and step <= HOUR and undo_clock_changes(instants, step, job):
        order = sorted(range(len(kept)), key=instants.__getitem__)
        kept, instants = [kept[i] for i in order], [instants[i] for i in order]
    walls = [clock[index] for index in kept]
    slots = _slots(
        walls, instants, [stamps.durations[index] for index in kept] if stamps.durations else [], step, stamps, job
    )
    timeline = _one_year(table, [all_rows[index] for index in kept], *slots, step)
    explain_columns(table)
    _describe(timeline, job)
    job.progress(0.85)
    return timeline


def _slots(
    walls: list[int], instants: list[int], told: Sequence[int | None], step: int, stamps: Stamps, job: Job
) -> tuple[list[int], list[int], list[int]]:
    """When each row's interval starts, on both clocks, and how long it is. `told` has the lengths that rows give."""
    if step == MONTH and not told:
        months = [month_of(wall) for wall in walls]
        starts = [start for start, _ in months]
        return starts, starts, [length for _, length in months]
    closing = stamps.timed and not told and _closes(walls, step, stamps, job)
    distinct = list(dict.fromkeys(instants))
    by_instant = dict(zip(distinct, lengths_of(distinct, step, job, closing=closing), strict=True))
    if told:
        room = {earlier: later - earlier for earlier, later in pairwise(distinct)}
        by_instant |= {at: min(own, room.get(at, own)) for at, own in zip(instants, told, strict=True) if own}
    lengths = [by_instant[instant] for instant in instants]
    if closing:
        return list(map(sub, walls, lengths)), list(map(sub, instants, lengths)), lengths
    return walls, instants, lengths


def _closes(walls: Sequence[int], step: int, stamps: Stamps, job: Job) -> bool:
    """A series that runs up to a midnight, and does not start at one, stamps each interval at its end."""
    ends_year = year_of(walls[-1]) > year_of(walls[-1] - 1) and walls[0] % DAY != 0
    first_steps = (step, walls[1] - walls[0]) if len(walls) > 1 and walls[1] > walls[0] else (step,)
    closing = stamps.closing or (step < DAY and walls[-1] % DAY == 0 and (walls[0] % DAY in first_steps or ends_year))
    label = Text("Qué marca la hora de cada fila")
    return job.choose("stamps", label, _STAMPS, "end" if closing else "start") == "end"


def _one_year(
    table: Table, rows: list[int], walls: list[int], instants: list[int], lengths: list[int], step: int
) -> Timeline:
    job = table.job
    years = [str(year) for year in sorted({year_of(day * DAY) for day in {wall // DAY for wall in walls}})]
    question = Text("El archivo tiene datos de varios años: {years}. ¿Cuál se lee?")
    default = years[0] if len(years) == 1 else question.fill(years=", ".join(years))
    year = int(job.choose("year", Text("Año"), {year: Text.same(year) for year in years}, default))
    opening, closing = (date(number, 1, 1).toordinal() * DAY for number in (year, year + 1))
    job.leave_out("other-year", [row for row, wall in zip(rows, walls, strict=True) if not opening <= wall < closing])

    timeline = Timeline(table, year, step, [], [], [], [])
    first_rows, repeated_rows, last = [], [], None
    for row, wall, instant, length in zip(rows, walls, instants, lengths, strict=True):
        if not opening <= wall < closing:
            continue
        if instant == last:
            repeated_rows.append(row)
            timeline.repeats.append(len(first_rows) - 1)
        else:
            first_rows.append(row)
            timeline.walls.append(wall)
            timeline.instants.append(last := instant)
            timeline.lengths.append(length)
    job.leave_out("repeated", repeated_rows)
    table.rows = first_rows + repeated_rows
    timeline.lengths[-1] = min(timeline.lengths[-1], closing - timeline.walls[-1])
    if walls[0] < opening:
        timeline.lead = timeline.walls[0] - opening
    if walls[-1] >= closing:
        timeline.trail = closing - timeline.end
    if timeline.end <= timeline.start:
        text = Text(
            "Con sus husos horarios, la serie acaba antes de empezar. Revisa lo que sigue a cada hora, como +01:00."
        )
        raise InputError(text)
    return timeline


def _describe(timeline: Timeline, job: Job) -> None:
    start, end = moment_name(timeline.start), moment_name(timeline.end)
    job.figures |= {
        "year": timeline.year,
        "start": start,
        "end": end,
        "interval_minutes": denoise(timeline.step / 60),
        "readings": len(timeline.walls),
        "repeated_times": len(timeline.repeats),
    }
    job.find("period", Text("Periodo"), Text.join(" – ", map(written_date, (start, end))))
    text = Text("{n}, una al mes") if timeline.step == MONTH else Text("{n}, cada {each}")
    text = text.fill(n=len(timeline.walls), each=written_step(timeline.step))
    job.find("readings", Text("Lecturas"), text, len(timeline.walls))
    if timeline.repeats:
        job.find("repeated-times", Text("Horas repetidas"), len(timeline.repeats), len(timeline.repeats))
        text = Text("Filas que repiten una hora: {n}. Cada hora cuenta una vez.")
        job.warn(text.fill(n=len(timeline.repeats)))


def report_coverage(name: str, label: Text, known: float, whole: float, job: Job) -> float:
    """The share of a period that has data, in per cent."""
    coverage, good = denoise(100 * known / whole), job.rule("good-coverage")
    shown = Quantity(round(coverage, 1), "%")
    job.find(name, label, shown, coverage)
    if coverage < good.value:
        text = Text("{label}: {coverage}. Por debajo del {good}, el resultado puede no representar el periodo.")
        job.warn(text.fill(label=label, coverage=shown, good=good))
    return coverage


def warn_if_short(timeline: Timeline, job: Job) -> None:
    if len(timeline.days) < 365:
        text = Text("Días que abarca la serie: {n}. No es un año entero.")
        job.warn(text.fill(n=len(timeline.days)))

"""A series in order of time: one year of it, each reading's interval, its holes, and its repeated times."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby, pairwise
from math import fsum

from ...engine.fields import Number
from ...values.errors import InputError, shorten
from ...values.numbers import denoise
from ...values.text import Text
from ...values.units import Quantity
from .account import Series
from .headers import Column
from .job import Job
from .stamps import DAY, HOUR, Stamps, moment_name, read_stamps
from .table import NO_DATA, Table

_INTERVAL = Number("interval", Text("Intervalo entre lecturas"), "min", minimum=1 / 60, maximum=DAY / 60)
_STAMPS = {
    "start": Text("El inicio del intervalo"),
    "end": Text("El final del intervalo"),
}
_OWN_PACE = 24
"""This many readings in a row at a longer interval are a change of pace, not a run of holes."""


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
        first = moment_name(self.walls[slots[0]])
        if len(slots) > max(2, len(self.walls) / 2) or len(self.repeats) > max(5, 5 * len(self.walls)):
            text = Text(
                "La mayoría de las fechas se repite con valores distintos, como {first}. Falta la columna de la hora, "
                "o el archivo mezcla varias series."
            )
            raise InputError(text.fill(first=first))
        text = Text("Horas repetidas con valores distintos: {n}, la primera en {first}. Se toma la media de cada una.")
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
        """Whether these slots cover enough of a day for it to count."""
        return 100 * self.length(slots) / DAY >= self.table.job.rule("complete-day").value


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
    kept = _one_series(table, kept)
    if not kept:
        raise InputError(NO_DATA)
    clock = [wall or 0 for wall in stamps.walls]
    steady = [wall - offset for wall, offset in zip(clock, stamps.offsets, strict=True)] if stamps.offsets else clock
    if steady[kept[0]] > steady[kept[-1]]:
        kept.reverse()
    kept.sort(key=steady.__getitem__)
    job.progress(0.8)

    instants = [steady[index] for index in kept]
    step = _step(instants, stamps, job)
    if stamps.timed and not stamps.offsets and step <= HOUR and _undo_clock_changes(instants, step, job):
        order = sorted(range(len(kept)), key=instants.__getitem__)
        kept, instants = [kept[i] for i in order], [instants[i] for i in order]
    walls = [clock[index] for index in kept]
    if stamps.timed and _closes(walls, step, stamps, job):
        walls, instants = [wall - step for wall in walls], [instant - step for instant in instants]
    timeline = _one_year(table, [all_rows[index] for index in kept], walls, instants, step)
    _describe(timeline, job)
    job.progress(0.85)
    return timeline


def _one_series(table: Table, kept: list[int]) -> list[int]:
    """A file may list several stations, stacks or pollutants one below the other."""
    labels = {"site": Text("Foco o estación"), "pollutant": Text("Contaminante")}
    for role, label in labels.items():
        if not (column := table.find(role)):
            continue
        names = table.labels(column)
        choices = {name: Text.same(name) for name in dict.fromkeys(names) if name}
        if len(choices) > 1:
            question = Text("El archivo trae varias series en «{name}». ¿Cuál se lee?")
            chosen = table.job.choose(
                "site" if role == "site" else "series", label, choices, question.fill(name=column.name)
            )
            others = [row for row, name in zip(table.rows, names, strict=True) if name != chosen]
            table.job.leave_out("other-series", others)
            table.drop(others)
            kept = [index for index, name in zip(kept, names, strict=True) if name == chosen]
    return kept


def _step(instants: Sequence[int], stamps: Stamps, job: Job) -> int:
    """The commonest interval, or a shorter one that divides it and is frequent too."""
    counts = Counter(later - earlier for earlier, later in pairwise(instants) if later != earlier)
    usual = min(counts, key=lambda gap: (-counts[gap], gap), default=None)
    if job.kind == "weather" and usual and usual >= 28 * DAY:
        text = Text("El archivo trae un valor al mes, o menos. Hacen falta datos diarios u horarios.")
        raise InputError(text)
    if not stamps.timed:
        return DAY
    question = Text("Con una sola lectura, ¿cuánto tiempo representa?")
    if minutes := job.number("interval", _INTERVAL, None if usual else question):
        return round(minutes * 60)
    frequent = [gap for gap, count in counts.items() if count >= counts.total() / 5 and (usual or gap) % gap == 0]
    return min(DAY, usual or DAY, *frequent)


def _last_sunday(year: int, month: int) -> int:
    """02:00 on the day that clocks change in the European Union."""
    last = date(year, month, 31)
    return (last.toordinal() - last.isoweekday() % 7) * DAY + 2 * HOUR


def _undo_clock_changes(instants: list[int], step: int, job: Job) -> bool:
    """Close the hour that March skips and open the one that October repeats, where the file shows them."""
    walls = instants.copy()
    changes = []
    for year in range(_year_of(walls[0]), _year_of(walls[-1]) + 1):
        spring, autumn = _last_sunday(year, 3), _last_sunday(year, 10)
        low, high = bisect_left(walls, autumn), bisect_right(walls, autumn + HOUR)
        again = [index for index in range(low + 1, high) if walls[index] == walls[index - 1]]
        doubled_before = low > 1 and walls[low - 1] == walls[low - 2]
        repeated = HOUR / step / 2 < len(again) <= HOUR / step and not doubled_before
        skipped = None
        for index in range(max(1, bisect_left(walls, spring)), min(len(walls), bisect_right(walls, spring) + 1)):
            hole = walls[index] - walls[index - 1] - step
            if (hole == HOUR and walls[index - 1] >= spring - step) or (hole > HOUR and repeated):
                skipped = index
        if skipped:
            instants[skipped:] = [instant - HOUR for instant in instants[skipped:]]
            changes.append(spring)
        # A file that has the hour that March skips is not in local time, so its October repeats are mistakes.
        if repeated and (skipped or walls[0] > spring):
            for index in again[:-1]:
                instants[index] += HOUR
            instants[again[-1] :] = [instant + HOUR for instant in instants[again[-1] :]]
            changes.append(autumn)
    if changes:
        job.figures["clock_changes"] = [moment_name(change)[:10] for change in changes]
        job.find("clock-changes", Text("Cambios de hora"), ", ".join(job.figures["clock_changes"]))
    return bool(changes)


def _closes(walls: Sequence[int], step: int, stamps: Stamps, job: Job) -> bool:
    """A series that runs up to a midnight, and does not start at one, stamps each interval at its end."""
    ends_year = _year_of(walls[-1]) > _year_of(walls[-1] - 1) and walls[0] % DAY != 0
    closing = stamps.closing or (step < DAY and walls[-1] % DAY == 0 and (walls[0] % DAY == step or ends_year))
    label = Text("La hora de cada fila marca")
    return job.choose("stamps", label, _STAMPS, "end" if closing else "start") == "end"


def _year_of(wall: int) -> int:
    return date.fromordinal(wall // DAY).year


def _one_year(table: Table, rows: list[int], walls: list[int], instants: list[int], step: int) -> Timeline:
    job = table.job
    years = [str(year) for year in sorted({_year_of(day * DAY) for day in {wall // DAY for wall in walls}})]
    question = Text("El archivo tiene datos de varios años: {years}. ¿Cuál se lee?")
    default = years[0] if len(years) == 1 else question.fill(years=", ".join(years))
    year = int(job.choose("year", Text("Año"), {year: Text.same(year) for year in years}, default))
    opening, closing = (date(number, 1, 1).toordinal() * DAY for number in (year, year + 1))
    job.leave_out("other-year", [row for row, wall in zip(rows, walls, strict=True) if not opening <= wall < closing])

    timeline = Timeline(table, year, step, [], [], [], [])
    first_rows, repeated_rows, last = [], [], None
    for row, wall, instant in zip(rows, walls, instants, strict=True):
        if not opening <= wall < closing:
            continue
        if instant == last:
            repeated_rows.append(row)
            timeline.repeats.append(len(first_rows) - 1)
        else:
            first_rows.append(row)
            timeline.walls.append(wall)
            timeline.instants.append(last := instant)
    job.leave_out("repeated", repeated_rows)
    table.rows = first_rows + repeated_rows
    timeline.lengths = [*_lengths(timeline.instants, step), min(step, closing - timeline.walls[-1])]
    if walls[0] < opening:
        timeline.lead = timeline.walls[0] - opening
    if walls[-1] >= closing:
        timeline.trail = closing - timeline.end
    return timeline


def _lengths(instants: Sequence[int], step: int) -> Iterator[int]:
    """A reading lasts until the next, unless that is so late that one is missing between them."""
    for gap, run in groupby(later - earlier for earlier, later in pairwise(instants)):
        count = len(list(run))
        yield from [gap if gap < 1.5 * step or (gap <= HOUR and count >= _OWN_PACE) else step] * count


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
    job.find("period", Text("Periodo"), f"{start} – {end}")
    each = Quantity(timeline.step / HOUR, "h") if timeline.step % HOUR == 0 else Quantity(timeline.step / 60, "min")
    text = Text("{n}, cada {each}").fill(n=len(timeline.walls), each=each)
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

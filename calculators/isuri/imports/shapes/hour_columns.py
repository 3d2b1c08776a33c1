"""A row for each day, with a column for each hour, as the ordinary table that has a row for each hour."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ...values.errors import InputError, shorten
from ...values.text import Text
from ..formats.cells import trimmed
from ..formats.grid import Grid, check_shape, shown
from ..tables.headers import Column, describe, plain
from ..tables.job import Job
from ..tables.roles import CALENDAR, UNITS, is_dated
from ..tables.table import SUMMARY
from .hour_headers import HourHeader, Run, find_hour_header

_MEASURES = ("concentration", "wind", "rain")
_DATE = re.compile(r"\d+[-/. ]\w+[-/. ]\d+|^\W?\d{8}$")
_VALUE = re.compile(r"|val(or|ue)?|balioa|datos?|media|mean")
_FLAG = re.compile(r"[a-z]{0,3}|(valid|flag|estado|status|calidad|quality|cod|balio[zg]|egoera|kalitate).*")

Row = Sequence[str]


def by_hour(grid: Grid, sheet: str, job: Job) -> Grid:
    """The grid itself, unless it has that shape."""
    header = find_hour_header(grid)
    days = header and _Days(grid, header, sheet, job)
    return days.unrolled() if days and days.is_dated() else grid


class _Days:
    def __init__(self, grid: Grid, header: HourHeader, sheet: str, job: Job) -> None:
        self._grid, self._header, self._sheet, self._job = grid, header, sheet, job
        self._others = [self._describe(words, place) for place, words in header.others.items()]
        self._variable = next(filter(self._names_variables, self._others), None)
        self._unit = next((column for column in self._others if column.role == "unit"), None)

    def _describe(self, words: str, place: int = 0) -> Column:
        return describe(place, words, self._job.kind, self._job.catalogue)

    def _first_cells(self, column: Column) -> set[str]:
        body = self._grid.head[self._header.end :]
        return {shown(row[column.index][:200]) for row in body if column.index < len(row)}

    def _holds_dates(self, column: Column) -> bool:
        return any(map(_DATE.search, self._first_cells(column)))

    def is_dated(self) -> bool:
        return is_dated({column.role for column in self._others}) or any(map(self._holds_dates, self._others))

    def _names_variables(self, column: Column) -> bool:
        """Whether it says what each row measures, as when a day has a row for NOx and another for the flow."""
        wanted = ("wind", "rain") if self._job.kind == "weather" else ("concentration", "flow")
        described = (self._describe(cell) for cell in self._first_cells(column))
        is_free = column.role in ("", "pollutant", "sample") and not re.match("obs|not|com|ohar", plain(column.header))
        return is_free and any(found.role in wanted for found in described)

    def unrolled(self) -> Grid:
        hours, kept = list(self._header.runs[0].places), self._kept()
        variables, days = self._days(kept)
        measures = [name for variable in variables for name in self._headers(variable)]
        headers = [*(column.header for column in kept), "Hora fin" if hours[0] else "Hora", *measures]
        check_shape(len(days) * len(hours), len(headers))
        rows = (row for day in days for row in self._hours_of(day, kept, variables))
        grid = Grid(chain(self._grid.head[: self._header.first], [headers], rows))
        grid.delimiter = self._grid.delimiter
        return grid

    def _kept(self) -> list[Column]:
        """The columns that hold for each hour of their day. A day's total or mean does not."""
        kept = []
        for column in self._others:
            if self._variable and column in (self._variable, self._unit):
                continue
            if SUMMARY.match(plain(column.header)):
                continue
            if column.role in (*_MEASURES, "hours", "time"):
                text = Text(
                    "«{name}» da un solo valor para todo el día, y no se usa: se leen las columnas de cada hora."
                )
                self._job.warn(text.fill(name=shorten(column.name)))
            elif column is not self._unit:
                kept.append(column)
        return kept

    def _body(self) -> Iterator[Row]:
        """Without empty rows, or the header again."""
        header = [trimmed(list(row)) for row in self._grid.head[self._header.first : self._header.end]]
        for number, row in enumerate(islice(self._grid.rows(), self._header.end, None), self._header.end + 1):
            self._check_width(row, number)
            if (cells := trimmed([cell.strip() for cell in row])) and cells not in header:
                yield row

    def _check_width(self, row: Row, number: int) -> None:
        """A cell past the last header means that the hours may have been shifted, as by decimal commas."""
        if row[-1].strip() and self._header.others.get(len(row) - 1) == "":
            text = Text("La fila {n} tiene más celdas que la cabecera, y no se sabe de qué hora es cada una.")
            raise InputError(text.fill(n=str(number)))

    def _days(self, kept: Sequence[Column]) -> tuple[list[str], list[dict[str, Row]]]:
        """The variables, and for each day and place the row of each. A row that comes twice makes another day."""
        check_shape((self._grid.height - self._header.end) * len(self._header.runs[0].places), 0)
        keys = [c.index for c in kept if c.role in (*CALENDAR, "site", "pollutant") or self._holds_dates(c)]
        variables: dict[str, None] = {}
        days: dict[object, dict[str, Row]] = {}
        seen: Counter[object] = Counter()
        key = ("",) * len(keys)
        for row in self._body():
            variable = " ".join(self._label(row))
            # A merged cell names the day once for all its variables.
            key = tuple(
                row[place].strip() or (last if self._variable else "") for place, last in zip(keys, key, strict=True)
            )
            variables[variable] = None
            check_shape(0, len(variables) * len(self._header.runs))
            seen[key, variable] += 1
            days.setdefault((key, seen[key, variable]), {})[variable] = row
        return list(variables) or [""], list(days.values())

    def _label(self, row: Row) -> Iterator[str]:
        if self._variable:
            yield shown(row[self._variable.index]) or "?"
        if self._unit and (unit := shown(row[self._unit.index])):
            yield f"({unit})"

    def _headers(self, variable: str) -> Iterator[str]:
        """One for each run. A run of flags is named after the run of values before it."""
        runs, name = self._header.runs, ""
        values = [run for run in runs if self._describe(run.words).role in UNITS and len(run.words) > 1]
        values = values or [next((run for run in runs if _VALUE.fullmatch(plain(run.words))), runs[0])]
        for run in runs:
            if any(run is value for value in values):
                name = self._value_header(run, variable)
                yield name
            elif _FLAG.fullmatch(plain(run.words)):
                of = self._describe(name).pollutant or re.split(r"[(\[]", name)[0]
                yield f"Validez {of}".strip() if self._variable or len(values) > 1 else "Validez"
            else:
                yield run.words

    def _value_header(self, run: Run, variable: str) -> str:
        """What the row, the hours' headers, the title or the sheet's name says is measured."""
        words = f"{variable} {'' if _VALUE.fullmatch(plain(run.words)) else run.words}".strip()
        found = self._describe(words)
        if self._variable or found.pollutant or (found.role and found.role != "concentration"):
            return words
        if not any(column.role == "pollutant" for column in self._others):
            title = [shown(cell[:200]) for row in self._grid.head[: self._header.first] for cell in row]
            for cells in (title, [self._sheet]):
                named = [c for c in map(self._describe, cells) if c.pollutant or c.role in ("wind", "rain")]
                if len({column.choice for column in named}) == 1:
                    return f"{max(named, key=lambda column: column.merit).header} {words}".strip()
        return f"Valor {words}".strip()

    def _hours_of(self, day: dict[str, Row], kept: Sequence[Column], variables: Sequence[str]) -> Iterator[Row]:
        runs, rows = self._header.runs, [day.get(variable) for variable in variables]
        shared = [next((row[c.index] for row in day.values() if row[c.index].strip()), "") for c in kept]
        for hour in runs[0].places:
            places = [run.places[hour] for run in runs]
            cells = [row[place] if row and place < len(row) else "" for row in rows for place in places]
            # Only the day that the clocks go back has an hour 25.
            if hour < 25 or any(re.search(r"\d", cell) for cell in cells):
                yield [*shared, f"{hour:02}:00", *cells]

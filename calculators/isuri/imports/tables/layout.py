"""Find a sheet's header, and the column that stands for each role."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from ...values.errors import shorten, suggestion
from ...values.text import Text
from ..formats.grid import HEAD_ROWS, TYPED, Grid, shown
from .calendar_columns import mend_calendar
from .headers import BY_USER, Column, describe, find_unit, plain
from .job import Job, QuestionError
from .multipliers import find_multiplier
from .roles import CONDITIONS, ROLES_OF, UNITS, is_complete, units_for

IGNORE = "ignore"
_DATUM = re.compile(rf"{TYPED}|[<+-]?\s*\d[\d.,:/ T+-]*$")
_MOST_HEADER_ROWS = 4
_LONGEST_HEADER = 500
_QUALIFIER = re.compile(
    r"\b(sec[oa]|dry|lehor\w*|humed[oa]|wet|heze\w*|corr\w*|ref\w*|media|mean|avg|batez|acum\w*|cumul\w*|max|min)\b"
)
_UNDER_A_MERGED_CELL = re.compile(
    r"med|medi[oa]|mean|avg|average|promedio|batez ?bestekoa|max\w*|min|minim\w+|total|valor|value|balioa"
)
_AMBIENT_POLLUTANTS = ("", "PM10", "PM2.5")


@dataclass(slots=True)
class Layout:
    """The header takes the rows from `first` up to `end`, counted from zero."""

    first: int
    end: int
    columns: list[Column]
    merit: tuple[bool, int] = (False, 0)

    @property
    def complete(self) -> bool:
        return self.merit[0]


def find_layout(grid: Grid, job: Job, header_row: int | None = None) -> Layout:
    """The row, or run of rows, whose words say most. `header_row` counts from one, and zero means no header."""
    if header_row == 0:
        return _layout(grid, 0, 0, job)
    wordy = [index for index, row in enumerate(grid.head) if any(row) and not any(map(_DATUM.match, row))]
    starts = wordy[: HEAD_ROWS // 4] if header_row is None else [header_row - 1]
    candidates = [_layout(grid, start, start + 1, job) for start in starts]
    candidates += [
        _layout(grid, start, end, job)
        for start in starts
        for end in range(start + 2, start + _MOST_HEADER_ROWS + 1)
        if all(row in wordy for row in range(start + 1, end))
        and sum(map(bool, grid.head[start])) > 1
        and (end == start + 2 or end not in wordy)
    ]
    if not candidates:
        return _layout(grid, 0, 0, job)
    best = max(candidates, key=lambda layout: (layout.merit, sum(bool(column.header) for column in layout.columns)))
    first, end = best.first, best.end
    while end in wordy and end - first < _MOST_HEADER_ROWS and _qualifies(grid.head[end], best, job):
        end += 1
    while header_row is None and first - 1 in wordy and end - first < _MOST_HEADER_ROWS:
        above, top = grid.head[first - 1], grid.head[first]
        # A title starts at the margin. So does a header's first row, over rows that leave that cell empty.
        is_top = not top[0] and above[0] and sum(map(bool, above)) > 1
        if not (is_top or (not above[0] and (_qualifies(above, best, job) or first < best.first))):
            break
        first -= 1
    return best if (first, end) == (best.first, best.end) else _layout(grid, first, end, job)


def _qualifies(row: Sequence[str], layout: Layout, job: Job) -> bool:
    """Whether a row beside the header changes what a column holds, as «x1000», «Máx.» and «Gas natural» do."""
    return any(
        find_multiplier(cell).written
        or _QUALIFIER.search(plain(cell))
        or describe(0, f"{column.header} {cell}", job.kind, job.catalogue).harmless
        for column, cell in zip(layout.columns, row, strict=False)
        if cell and column.role in UNITS
    )


def _layout(grid: Grid, first: int, end: int, job: Job) -> Layout:
    columns = [
        describe(index, header[:_LONGEST_HEADER], job.kind, job.catalogue)
        for index, header in enumerate(_headers(grid, first, end))
    ]
    mend_calendar(columns, grid.head[end:])
    from_stack = job.kind != "stack" and any(column.role == "flow" and column.unit for column in columns)
    for column in columns:
        unwanted = job.kind == "ambient" and column.role == "concentration" and not _is_dust(column)
        if column.role not in ROLES_OF[job.kind] or unwanted or (from_stack and column.role in UNITS):
            column.set_aside(
                "other-pollutant" if column.pollutant else "not-needed" if column.role else column.harmless
            )
    worth = sorted((1 + bool(c.unit) + bool(c.pollutant), c.choice) for c in columns if c.role)
    said = sum({choice: points for points, choice in worth}.values())
    # More rows must say more than fewer.
    merit = (
        is_complete(job.kind, {column.role for column in columns}),
        _MOST_HEADER_ROWS * said - max(0, end - first - 1),
    )
    return Layout(first, end, columns, merit)


def _headers(grid: Grid, first: int, end: int) -> Iterator[str]:
    """Each column's cells, from top to bottom. A merged cell also heads the next columns, if they only say «Media»."""
    merged = ""
    for _, *cells in zip_longest(range(grid.width), *grid.head[first:end], fillvalue=""):
        words = [shown(str(cell)) for cell in cells if re.search(r"[\w%]", str(cell))]
        if cells and cells[0]:
            merged = shown(str(cells[0]))
        elif words and _UNDER_A_MERGED_CELL.fullmatch(plain(words[0])):
            words.insert(0, merged)
        yield " ".join(words).strip()


def _is_dust(column: Column) -> bool:
    is_unnamed = bool(re.match("conc|kontz|val|balio|result|media|mean|batez|[mu]g", plain(column.header)))
    return column.pollutant in _AMBIENT_POLLUTANTS and (bool(column.pollutant) or is_unnamed)


def settle_columns(columns: Sequence[Column], job: Job) -> None:
    """Apply the user's corrections, and set aside the columns that no reading needs."""
    _tell_cobalt(columns)
    times = [column for column in columns if column.role == "time"]
    if len({plain(column.header) for column in times}) < len(times):
        # Several columns of one name give the times of the day's extremes.
        for column in times:
            column.set_aside("not-a-reading")
    for column, role in _corrections(columns, "column", job):
        known = [IGNORE, *ROLES_OF[job.kind], *pollutant_choices(job)]
        if role not in known:
            text = Text("«{given}» no es un tipo de columna. {hint}")
            raise QuestionError(text.fill(given=shorten(role), hint=suggestion(role, known)), "column")
        column.pollutant = role if role in job.catalogue.pollutants else ""
        column.role = "concentration" if column.pollutant else "" if role == IGNORE else role
        column.unit, column.merit = find_unit(column.header, column.role, job.kind), BY_USER
        column.harmless = "ignored" if role == IGNORE else ""
    named = any(column.pollutant for column in columns)
    for column in columns:
        if named and column.choice == "concentration" and not column.by_user:
            if column.unit:
                text = Text("No se reconoce el contaminante de «{a}», y esa columna no se usa.")
                job.warn(text.fill(a=shorten(column.name)))
            column.set_aside("other-pollutant" if column.unit else "")
        elif column.role in CONDITIONS:
            # Until a conversion reads it.
            column.harmless = "not-needed"
    for column, unit in _corrections(columns, "unit", job):
        if not (units := units_of(column, job)):
            continue
        column.unit = unit if unit in units else find_unit(unit, column.role, job.kind)
        column.unit_text, column.unit_given = "" if unit in units else unit, True
        if not column.unit:
            text = Text("«{given}» no vale para «{name}». {hint}")
            raise QuestionError(
                text.fill(given=shorten(unit), name=shorten(column.name), hint=suggestion("", units)), "unit"
            )


def pollutant_choices(job: Job) -> Sequence[str]:
    return {"stack": tuple(job.catalogue.pollutants), "ambient": _AMBIENT_POLLUTANTS[1:], "weather": ()}[job.kind]


def units_of(column: Column, job: Job) -> list[str]:
    return list(units_for(column.role, job.kind))


def _tell_cobalt(columns: Sequence[Column]) -> None:
    for column in columns:
        if column.pollutant == "CO" and is_cobalt(column.header, column.unit, [other.pollutant for other in columns]):
            column.pollutant = "Co"


def is_cobalt(name: str, unit: str, pollutants: Sequence[str]) -> bool:
    """Headers come in any case, so `Co` is the metal on two signs of three: spelling, micrograms, other metals."""
    metals = {"As", "Cd", "Cr", "Cu", "Hg", "Mn", "Ni", "Pb", "Sb", "Tl", "V", "Zn"}.intersection(pollutants)
    return bool(re.search(r"\bCo\b", name)) + unit.startswith(("ug", "ng")) + bool(metals) >= 2


def _corrections(columns: Sequence[Column], option: str, job: Job) -> Iterator[tuple[Column, str]]:
    """Options such as `column.3` or `unit.Caudal`. A bare `unit` is that of the concentrations, or of the wind."""
    for key, value in job.options.items():
        name, dot, target = key.partition(".")
        if name != option or not value:
            continue
        if not dot:
            yield from ((column, value) for column in columns if column.role in ("concentration", "wind"))
            continue
        found = [c for c in columns if target == str(c.index + 1)] or [
            c for c in columns if plain(target) == plain(c.header)
        ]
        if not found:
            text = Text("No hay una columna «{given}». {hint}")
            hint = suggestion(target, (shorten(column.name) for column in columns))
            raise QuestionError(text.fill(given=shorten(target), hint=hint), option)
        yield found[0], value

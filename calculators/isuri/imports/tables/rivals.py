"""Several columns that could play one role. Their order never settles which does."""

import re
from collections.abc import Iterable, Sequence

from ...values.errors import shorten
from ...values.text import Text
from ..formats.grid import Grid, shown
from .headers import Column, names_status, plain
from .job import Job
from .qualifiers import STACK_GAS, distinguishing, height_in
from .roles import ROLES, units_for

_SEASON = re.compile(
    r"(primavera|verano|otono|invierno|udaberria?|uda|udara|udazkena?|negua?|spring|summer|autumn|fall"
    r"|winter|seca|humeda"
    r"|lluviosa|fria|calida|dry|wet|rainy|lehorra|hezea|djf|mam|jja|son)( \d+)?"
)
_QUESTION = Text("Varias columnas pueden dar «{what}»: {names}. ¿Cuál se usa?")


def are_seasons(cells: Iterable[str]) -> bool:
    """«Estación» is a season as well as a station."""
    names = {plain(cell[:60]) for cell in set(cells)} - {""}
    return bool(names) and all(map(_SEASON.fullmatch, names))


def release_flags(columns: Sequence[Column], grid: Grid, first_row: int) -> None:
    """Of the columns named after one thing, those that hold its flags lose the role. Their contents then decide."""
    flags = []
    for column in columns:
        cells = {shown(cell) for cell in set(grid.column(column.index)[first_row:])} - {""}
        is_worded = bool(cells) and sum(bool(re.search(r"\d", cell)) for cell in cells) <= len(cells) // 4
        is_coded = (
            names_status(column.header) and len(cells) <= 8 and all(len(cell) <= 3 and cell.isdigit() for cell in cells)
        )
        is_binary = bool(cells) and cells <= {"0", "1"} and column.role not in ("rain", "hours", "downtime")
        if not column.by_user and not column.unit and (is_worded or is_coded or is_binary):
            flags.append(column)
    for column in flags if len(flags) < len(columns) else ():
        column.set_aside("")
        column.role = "status" if names_status(column.header) else ""


def choose_among(columns: Sequence[Column], grid: Grid, first_row: int, job: Job) -> Column:
    """Leaves the role to one of them, which is asked for unless the others give the same in another form."""
    cells = {column.index: grid.column(column.index)[first_row:] for column in columns}
    filled = [c for c in columns if any(re.search(r"\d", cell) for cell in set(cells[c.index]))] or list(columns)
    likely = [column for column in columns if column.by_user] or _likely(filled, job)
    units = list(units_for(columns[0].role, job.kind))

    def rank(column: Column) -> tuple[int, int]:
        return column.merit, -units.index(column.unit) if column.unit in units else -len(units)

    best = max(likely, key=rank)
    in_doubt = any(
        (cells[other.index] != cells[best.index] or other.header != best.header)
        and (rank(other) == rank(best) or _differ(best, other, job))
        for other in likely
    )
    what = job.catalogue.pollutants[best.pollutant].symbol if best.pollutant else ROLES[best.role]
    choices = {str(c.index + 1): Text.same(f"{c.index + 1}. {shorten(c.name)}") for c in columns}
    names = ", ".join(f"«{shorten(column.name)}» ({column.index + 1})" for column in likely[:12])
    default = _QUESTION.fill(what=what, names=names) if in_doubt else str(best.index + 1)
    label = Text("Columna de «{what}»").fill(what=what)
    chosen = str(best.index + 1)
    if in_doubt or not best.by_user:
        chosen = job.choose(f"use.{best.choice}", label, choices, default)
    best = next(column for column in columns if str(column.index + 1) == chosen)
    for column in columns:
        if column is not best:
            column.set_aside("not-chosen" if in_doubt else "twin")
    if not in_doubt and not best.by_user and len(likely) > 1:
        other = next(column for column in likely if column is not best)
        text = Text("«{a}» y «{b}» parecen dar lo mismo. Se usa la primera.")
        job.warn(text.fill(a=shorten(best.name), b=shorten(other.name)))
    return best


def _differ(a: Column, b: Column, job: Job) -> bool:
    # A running total and the rain of each interval go by different names, and say the same.
    is_total = a.role == "rain" and a.cumulative != b.cumulative
    return not is_total and distinguishing(a, job) != distinguishing(b, job)


def _likely(columns: list[Column], job: Job) -> list[Column]:
    role = columns[0].role
    if role == "flow":
        named = [column for column in columns if STACK_GAS.search(column.words)]
        # Beside a flow of fumes, one of «gas» or «air» is what the burner takes.
        vague = all(re.search(r"\b(gas|gasa|air|aire\w*)\b", c.words) for c in columns if c not in named)
        return named if named and vague else columns
    if role in ("temperature", "pressure", "moisture", "oxygen", "velocity"):
        columns = [column for column in columns if column.unit] or columns
        return [column for column in columns if STACK_GAS.search(column.words)] or columns
    if role == "wind":
        standard = job.catalogue.cell("diffuse-dust/wind-constants/height/value").value
        return [column for column in columns if height_in(column.header) == standard] or columns
    return columns

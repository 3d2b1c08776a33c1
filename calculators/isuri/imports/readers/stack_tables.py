"""Whether a stack's table holds a laboratory's samples or a monitor's series."""

import re
from itertools import pairwise
from math import inf

from ...values.errors import InputError, shorten
from ...values.text import Text
from ..formats.grid import TYPED
from ..tables.clock import DAY, HOUR
from ..tables.job import Job
from ..tables.roles import is_dated
from ..tables.running import time_column
from ..tables.stamps import Stamps, read_stamps
from ..tables.table import Table

_TABLES = {
    "laboratory": Text("Muestras de un laboratorio"),
    "monitor": Text("Serie de un monitor en continuo"),
}
_SAMPLES_OF_A_CAMPAIGN = 3
_MOST_SAMPLES = 60
_DAILY_SERIES = 14
_HOURS_IN_MONTH = 745


def choose_table(table: Table, job: Job) -> tuple[str, Stamps | None]:
    """With the rows' times, if they had to be read."""
    stamps, kind = None, "laboratory"
    if is_dated(table.roles):
        labelled = table.roles & {"sample", "campaign"} and len(table.rows) <= _MOST_SAMPLES * 10
        if (not labelled or time_column(table)) and job.options.get("table") != "laboratory":
            stamps = _stamps(table)
        default = _usual_kind(table, stamps, labelled=bool(labelled)) if stamps else "laboratory"
        kind = job.choose("table", Text("Qué trae la tabla"), _TABLES, default)
        if (
            kind == "laboratory"
            and stamps
            and stamps.timed
            and not (labelled or time_column(table))
            and not job.options.get("table")
        ):
            text = Text("Las filas llevan hora, pero se leen como muestras sueltas y no como la serie de un monitor.")
            job.warn(text)
    return kind, stamps


def _stamps(table: Table) -> Stamps | None:
    try:
        return read_stamps(table)
    except InputError:
        # A few samples need no dates, so a doubt about them can wait.
        is_hourly = not table.find("date") and table.find("time") and len(table.rows) > _SAMPLES_OF_A_CAMPAIGN
        if len(table.rows) > _DAILY_SERIES or is_hourly or 0 < _longest_run(table) <= _HOURS_IN_MONTH:
            raise
        for key in ("dates", "year", "month"):
            table.job.settings.pop(key, None)
        return None


def _longest_run(table: Table) -> float:
    """In hours, roughly, of the times that the rows give. Zero if they give none, and one if not in hours."""
    if not (column := time_column(table)):
        return 0
    if column.unit not in ("", "h") or column.cumulative or column.role == "downtime":
        return 1
    if re.search(r"\b(ano|anual\w*|year\w*|annual|urte\w*)\b", column.words):
        return inf
    cells = table.cells(column)
    rows = (
        cell
        for cell, date in zip(cells, table.cells(table.find("date") or column), strict=True)
        if re.search(r"\d", date)
    )
    figures = (re.match(rf"{TYPED}(\d{{1,9}})|\s*([1-9][., ]\d{{3}}\b|\d{{1,9}})", cell) for cell in set(rows))
    return max((int(re.sub(r"\D", "", match[0])) or 1 for match in figures if match), default=0)


def _usual_kind(table: Table, stamps: Stamps, *, labelled: bool) -> str | Text:
    """Hours that fit between one row and the next are that row's own, and not the year's."""
    longest, is_series = _longest_run(table), not labelled and _is_series(stamps)
    walls = sorted({wall for wall in stamps.walls if wall is not None}) if longest else []
    gaps = sorted(later - earlier for earlier, later in pairwise(walls))
    column = time_column(table)
    if not (column and longest and gaps) or len(table.rows) > _MOST_SAMPLES * 10:
        return "monitor" if is_series else "laboratory"
    question = Text(
        "«{name}» puede dar el tiempo de marcha de cada fila, como en una serie, o el de todo el año, como en unas "
        "muestras. ¿Qué trae la tabla?"
    ).fill(name=shorten(column.name))
    usual, is_constant = gaps[len(gaps) // 2], len(set(table.cells(column)) - {""}) == 1
    if labelled and column.unit in ("min", "s"):
        return "laboratory"
    if longest > max(usual, gaps[-1] if usual > DAY else 0) / HOUR + 1 and longest > 25:
        is_a_year_s = is_constant and longest > _HOURS_IN_MONTH
        return "monitor" if is_series and not is_a_year_s else "laboratory"
    if usual <= DAY or is_series:
        return question if labelled else "monitor"
    is_monthly = len(gaps) > 2 and 28 * DAY <= gaps[0] <= usual <= 31 * DAY
    if is_monthly and not is_constant and not labelled:
        return "monitor"
    return (
        question
        if longest <= 25 or (len(gaps) > 2 and usual <= 31 * DAY and not table.find("campaign"))
        else "laboratory"
    )


def _is_series(stamps: Stamps) -> bool:
    """More readings than a campaign has, at a steady pace."""
    if len(stamps.walls) > _MOST_SAMPLES * 10:
        return True
    walls = sorted(wall for wall in stamps.walls if wall is not None)
    if stamps.timed and len(walls) > _MOST_SAMPLES:
        return True
    if len(walls) <= (_SAMPLES_OF_A_CAMPAIGN if stamps.timed else _DAILY_SERIES):
        return False
    gaps = [later - earlier for earlier, later in pairwise(walls) if later != earlier]
    step = min(gaps, default=0)
    # The pace may change, and a logger may be a little early or late.
    regular = (gap % step == 0 or gaps.count(gap) > 2 or (len(gaps) > 8 and gap < 1.5 * step) for gap in gaps)
    steady = 0 < step <= DAY and sum(regular) >= 0.8 * len(gaps)
    return steady and len(walls) * sorted(gaps)[len(gaps) // 2] >= (walls[-1] - walls[0]) / 10

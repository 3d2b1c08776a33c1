"""Columns of dates and hours that their headers do not announce."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..formats.grid import shown
from .headers import Column

_WHOLE_DATE = re.compile(r"\d+[-/. ]\w+[-/. ]\d+")
_MONTH_AND_YEAR = re.compile(r"\d{4}[-/]\d\d?|\d\d?[-/]\d{4}|[^\W\d]{3,}\W+(de )?\d{2,4}|\d{4}\w* [^\W\d]+")
_CLOCK = re.compile(r"\d\d?:\d\d(:\d\d)?( ?[-–a] ?\d\d?:\d\d)?")
_HOUR_WORD = re.compile(r"(\w )?(h|hh|hr|horas|hours|orduak|periodo?|intervalo?|tramo|tartea|aldia)")
_ROWS = 60


def mend_calendar(columns: Sequence[Column], body: Sequence[Sequence[str]]) -> None:
    def cells(column: Column) -> list[str]:
        return [shown(row[column.index][:60]) if column.index < len(row) else "" for row in body[:_ROWS]]

    def mostly(pattern: re.Pattern[str], column: Column, *, whole: bool = True) -> bool:
        filled = [cell for cell in cells(column) if cell]
        return sum(bool((pattern.fullmatch if whole else pattern.match)(cell)) for cell in filled) > len(filled) / 2

    def take(column: Column, role: str) -> None:
        column.set_aside("")
        column.role = role

    roles = {column.role for column in columns}
    if "date" not in roles and not {"year", "month", "day"} <= roles:
        # A column called «Día» or «Time», or with no known name, may hold whole dates.
        for column in sorted(columns, key=lambda column: (not column.role, column.closing)):
            is_month = column.role == "month" and "day" not in roles and mostly(_MONTH_AND_YEAR, column)
            if is_month or (column.role in ("day", "time", "") and mostly(_WHOLE_DATE, column, whole=False)):
                take(column, "date")
                break
    for column in columns:
        if not column.role and column.closing and mostly(_WHOLE_DATE, column, whole=False):
            take(column, "date")
    dated = next((column for column in columns if column.role in ("date", "day")), None)
    days = cells(dated) if dated else []
    if not days or any(re.search(r"[1-9]\d?:|:\d?[1-9]", day) for day in days):
        return
    is_timed = any(column.role == "time" for column in columns)
    for column in sorted(columns, key=lambda column: column.closing):
        if column.role not in ("", "hours") or (column.harmless and not _HOUR_WORD.fullmatch(column.words)):
            continue
        is_clock = not column.role and mostly(_CLOCK, column)
        is_wanted = not is_timed and (_is_start(column) or len(set(days)) < 0.9 * len(days))
        if (is_clock and (column.closing or is_wanted)) or (is_wanted and _counts_hours(column, days, cells(column))):
            take(column, "time")
            is_timed = True


def _is_start(column: Column) -> bool:
    return bool(re.fullmatch("inicio|desde|start|from|hasiera", column.words))


def _counts_hours(column: Column, days: Sequence[str], cells: Sequence[str]) -> bool:
    """Whether it goes up or down by one in each row of a day."""
    hours = [
        (day, int(match[1]))
        for day, cell in zip(days, cells, strict=True)
        if (match := re.fullmatch(r"([0-9]{1,2})(:00)?", cell))
    ]
    steps = [abs(b - a) for (day, a), (next_day, b) in pairwise(hours) if day == next_day]
    distinct = {hour for _, hour in hours}
    is_enough = len(distinct) >= (3 if _HOUR_WORD.fullmatch(column.words) else 23)
    return is_enough and max(distinct) <= 25 and steps.count(1) > 0.8 * len(steps)

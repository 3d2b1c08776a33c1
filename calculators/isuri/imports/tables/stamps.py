"""Each row's date and time, as seconds on the file's own clock."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise

from ...engine.fields import Number
from ...values.errors import shorten
from ...values.text import Text
from ..formats.grid import TYPED
from .clock import DAY, HOUR, counted_hours, on_the_mark
from .headers import Column, plain
from .table import Table

_EXCEL_EPOCH = date(1899, 12, 30).toordinal()
_MONTH_NAMES = (
    *("ene|jan|urt", "feb|ots", "mar", "abr|apr|api", "may|mai", "jun|eka"),
    *("jul|uzt", "ago|aug|abu", "sep|set|ira", "oct|urr", "nov|aza", "dic|dec|abe"),
)
_MONTH_WORD = re.compile(
    r"\b(enero|febrero|marzo|abril|mayo|ju[nl]io|agosto|sep?tiembre|octubre|noviembre|diciembre|january|february|march"
    r"|april|may|june|july|august|september|october|november|december"
    r"|(?:urtarril|otsail|martxo|apiril|maiatz|ekain|uztail|abuztu|irail|urri|azaro|abendu)(?:a|ak|aren|ko|eko)?)\b"
)
_YEAR = Number("year", Text("Año"), whole=True, minimum=1900, maximum=2200)
_MONTH = Number("month", Text("Mes"), whole=True, minimum=1, maximum=12)
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split("|")}
_TIME = re.compile(
    r"(\d\d?)[:h](\d\d)(?::(\d\d)"
    r"(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?|h)? ?(?:(z|utc|gmt)|ces?t)?(?:([+-])(\d\d):?(\d\d)?)?"
)
_ORDERS = {"day-first": Text("Día/mes/año"), "month-first": Text("Mes/día/año")}

Time = tuple[int, int | None]
"""Seconds since midnight, and the offset from UTC where it is written."""


@dataclass(slots=True)
class Stamps:
    walls: list[int | None]
    """For each row. None where it has no date, or lacks the time that the other rows have."""
    offsets: list[int] | None
    timed: bool
    closing: bool
    """Whether the file shows that a time closes its interval, as `24:00` does."""
    changes: list[int] = field(default_factory=list)
    """The changes of the clock that `offsets` stand for, where the file does not write them."""
    durations: list[int | None] | None = None
    """Where each row gives its end too."""


def read_stamps(table: Table) -> Stamps:
    date_column, time_column = table.find("date"), table.find("time")
    written, times = _split(table.cells(date_column)) if date_column else (_from_parts(table), [])
    stamps = _read(table, written, times, time_column)
    if date_column and date_column.closing and stamps.timed:
        stamps.closing = True
    stamps.durations = _durations(table, stamps, written)
    if stamps.timed:
        stamps.walls, is_closing = on_the_mark(stamps.walls)
        stamps.closing |= is_closing
    return stamps


def _read(table: Table, written: Sequence[str], times: Sequence[str], column: Column | None) -> Stamps:
    """From each row's date, with the time that came in its cell or that `column` has."""
    known = _read_dates(dict.fromkeys(written), table, timed=bool(times or column))
    days = list(map(known.get, written))
    clock = _read_times(set(times), ranges=False)
    if column and all(time[0] == 0 for time in clock.values()):
        dated = [day for day in days if day is not None]
        if len(set(dated)) < 0.9 * len(dated) or len(dated) == 1 or table.find("end-time"):
            times = table.cells(column)
            if minutes := table.find("minute"):
                times = [f"{_whole(h)}:{_whole(m):0>2}" for h, m in zip(times, table.cells(minutes), strict=True)]
            return _stamps(days, times, _read_times(set(times), ranges=True), closing=column.closing)
    if not clock:
        return Stamps([None if day is None else day * DAY for day in days], None, timed=False, closing=False)
    # Spreadsheets write midnight as the bare date.
    return _stamps(days, times, {**clock, "": (0, None)}, closing=False)


def _stamps(days: Sequence[int | None], times: Sequence[str], clock: dict[str, Time], *, closing: bool) -> Stamps:
    seconds = {cell: time[0] for cell, time in clock.items()}
    of_day = list(map(seconds.get, times))
    offsets = {cell: time[1] for cell, time in clock.items() if time[1] is not None}
    if not offsets and max(seconds.values(), default=0) >= DAY and (counted := counted_hours(days, of_day)):
        closing |= 0 not in seconds.values()
        return Stamps(counted[0], counted[1], timed=True, closing=closing, changes=counted[2])
    walls = [
        None if day is None or time is None or time > DAY else day * DAY + time
        for day, time in zip(days, of_day, strict=True)
    ]
    listed = [offsets.get(cell, 0) for cell in times] if offsets else None
    return Stamps(walls, listed, timed=True, closing=closing or DAY in seconds.values())


def _durations(table: Table, starts: Stamps, written: Sequence[str]) -> list[int | None] | None:
    """From the columns that give each interval's end. An end on a day, or at :59, takes in that day or minute."""
    date_column, time_column = table.find("end-date"), table.find("end-time")
    if not (date_column or time_column):
        return None
    dates, times = _split(table.cells(date_column)) if date_column else (written, [])
    ends = _read(table, dates, times, time_column)
    if ends.timed != starts.timed:
        return None
    durations: list[int | None] = []
    for start, end in zip(starts.walls, ends.walls, strict=True):
        if start is None or end is None:
            durations.append(None)
            continue
        seconds = end - start + DAY * (not ends.timed or (end <= start and not date_column))
        seconds += 1 if seconds % 60 == 59 else 60 * (seconds % 300 == 240 and end % 300 == 240)
        durations.append(seconds if seconds > 0 else None)
    return durations if any(durations) else None


def _from_parts(table: Table) -> list[str]:
    """Dates from columns of their own. A year or a month that has none is in the title, or is asked."""
    parts = {}
    for role in ("year", "month", "day"):
        if column := table.find(role):
            cells = table.cells(column)
            whole = {cell: _whole(cell) for cell in set(cells)}
            parts[role] = [whole[cell] for cell in cells]
    if "year" not in parts:
        parts["year"] = [str(_of_all_rows(table, _YEAR))] * len(table.rows)
    if "month" not in parts:
        numbers = [int(day) if re.fullmatch("[0-9]{1,3}", day) else 0 for day in parts["day"]]
        if max(numbers, default=0) > 31:
            firsts = {year: _day(int(year), 1, 1) for year in set(parts["year"]) if re.fullmatch("[0-9]{4}", year)}
            pairs = zip(map(firsts.get, parts["year"]), numbers, strict=True)
            return [day_name(first + number - 1) if first and 0 < number <= 366 else "" for first, number in pairs]
        month, last, parts["month"] = _of_all_rows(table, _MONTH), 0, []
        for number in numbers:
            month += 0 < number < last - 20 and not table.find("site")
            last = number or last
            parts["month"].append(str(month))
    return [f"{y:0>2}|{m}|{d}" for y, m, d in zip(parts["year"], parts["month"], parts["day"], strict=True)]


def _of_all_rows(table: Table, declared: Number) -> int:
    title = plain(table.title)
    if declared is _YEAR:
        found = {int(year) for year in re.findall(r"\b((?:19|20)\d\d)(?:e?ko)?\b", title)}
        question = Text("Las filas no dicen el año. ¿Cuál es?")
    else:
        found = {_MONTHS[word[:3]] for word in _MONTH_WORD.findall(title)}
        question = Text("Las filas no dicen el mes. ¿En cuál empiezan, del 1 al 12?")
    return int(table.job.number(declared.name, declared, None if len(found) == 1 else question) or found.pop())


def _whole(cell: str) -> str:
    return re.sub(r"[.,]0+$", "", unicodedata.normalize("NFKC", cell).strip(f"{TYPED} "))


def _split(cells: Sequence[str]) -> tuple[list[str], list[str]]:
    """The date and the time of each cell. There are no times if no cell has one."""
    dates, times = [], []
    same: dict[str, str] = {}
    for cell in cells:
        colon = cell.find(":")
        if colon > 2:
            day, time = cell[: colon - 2], cell[colon - 2 :]
        elif match := re.fullmatch(
            rf"{TYPED}?(\d{{5}})([.,]\d+)|{TYPED}?(\d{{8}})T?(\d\d)(\d\d)?(?:00)?", cell.strip()
        ):
            day, time = (match[1], f"{TYPED}0{match[2]}") if match[1] else (match[3], f"{match[4]}:{match[5] or '00'}")
        else:
            day, time = cell, ""
        dates.append(same.setdefault(day, day))
        times.append(same.setdefault(time, time))
    return dates, times if any(times) else []


def _read_times(cells: Iterable[str], *, ranges: bool) -> dict[str, Time]:
    """A column of times may also hold bare hours, `0130`, fractions of a day, or `01:00-02:00`."""
    clock: dict[str, Time] = {}
    bare: dict[str, float] = {}
    for cell in cells:
        text = unicodedata.normalize("NFKC", cell).strip("tT_, ").lower()
        if ranges:
            text = re.sub(r"^\S+ (?=\d\d?:)|(?<=:\d\d) ?(?:[-–]|a|to) ?\d\d?:\d\d$|(?<=\d) ?[ab*]$", "", text)
        if match := _TIME.fullmatch(text):
            hours, minutes, seconds = (int(part or 0) for part in match.group(1, 2, 3))
            hours = hours % 12 + 12 * (match[4] == "p") if match[4] else hours
            offset = int(f"{match[6]}1") * (int(match[7]) * HOUR + int(match[8] or 0) * 60) if match[6] else None
            if minutes < 60 and seconds < 60 and (time := hours * HOUR + minutes * 60 + seconds) <= DAY + HOUR:
                clock[cell] = time, 0 if match[5] and offset is None else offset
        elif match := re.fullmatch(rf"{TYPED}?h?(\d{{1,4}}(?:[.,]\d+)?) ?h?", text):
            bare[cell] = float(match[1].replace(",", "."))
    highest, whole = max(bare.values(), default=0), all(number.is_integer() for number in bare.values())
    for cell, number in bare.items():
        if highest <= 1 and not whole:
            clock[cell] = round(number * DAY / 60) * 60, None
        elif highest >= 100 and number <= 2500 and number % 100 < 60:
            clock[cell] = int(number // 100 * HOUR + number % 100 * 60), None
        elif number <= 25 and number.is_integer():
            clock[cell] = int(number * HOUR), None
    return clock


def _day(year: int, month: int, day: int) -> int | None:
    year += 0 if year > 99 else 2000 if year < 70 else 1900
    try:
        return date(year, month, day).toordinal() if 1900 <= year <= 2200 else None
    except (ValueError, OverflowError):
        return None


def _readings(cell: str) -> tuple[int | None, int | None]:
    """A date read day first, and month first.

    >>> [date.fromordinal(_readings(cell)[0]).isoformat() for cell in ("3/2/25", "2025eko otsailaren 3a", "45691")]
    ['2025-02-03', '2025-02-03', '2025-02-03']
    """
    text = plain(re.sub(r"[.,]", " ", _whole(cell)))
    numbers = re.findall(r"[0-9]+", text)
    words = [word for word in re.findall(r"[a-z]{3,}", text) if word != "eko"]
    month = next((_MONTHS[word[:3]] for word in reversed(words) if word[:3] in _MONTHS), None)
    day = None
    if len(cell) > 60 or any(re.match("total|medi|mean|sum|guzti|batez|aver|prom", word) for word in words):
        return None, None
    if len(numbers) == 3:
        a, b, c = map(int, numbers)
        if len(numbers[0]) < 4 and "|" not in cell:
            return _day(c, b, a), _day(c, a, b)
        day = _day(a, b, c)
    elif len(numbers) == 2 and month:
        year_first = len(numbers[0]) == 4 or "|" in cell
        day = _day(int(numbers[not year_first]), month, int(numbers[year_first]))
    elif re.fullmatch("[0-9]{8}", text):
        day = _day(int(text[:4]), int(text[4:6]), int(text[6:]))
    elif re.fullmatch("[2-7][0-9]{4}", text):
        day = _EXCEL_EPOCH + int(text)
    return day, day


def _first_of_month(cell: str) -> int | None:
    """
    >>> {day_name(_first_of_month(cell)) for cell in ("2025-03", "03/2025", "mar-25", "2025eko martxoa")}
    {'2025-03-01'}
    """
    text = plain(cell[:60].replace(".", " "))
    numbers = sorted(re.findall("[0-9]+", text), key=len)
    months = [_MONTHS[word[:3]] for word in re.findall("[a-z]{3,}", text) if word[:3] in _MONTHS]
    if len(numbers) == 2 and len(numbers[1]) == 4 and not months:
        return _day(int(numbers[1]), int(numbers[0]), 1)
    is_year = len(numbers) == 1 and (len(numbers[0]) == 4 or re.fullmatch("[a-z]+-[0-9]{2}", cell.strip().lower()))
    return _day(int(numbers[0]), months[0], 1) if is_year and months else None


def _read_dates(cells: Iterable[str], table: Table, *, timed: bool) -> dict[str, int]:
    both = {cell: _readings(cell) for cell in cells}
    by_order = {
        order: {cell: day for cell, days in both.items() if (day := days[index]) is not None}
        for index, order in enumerate(_ORDERS)
    }
    first, second = by_order.values()
    if not first and not second:
        return {cell: day for cell in both if (day := _first_of_month(cell))}
    if first == second:
        return first
    example = shorten(next(cell for cell, days in both.items() if days[0] != days[1]).strip())
    question = Text("La fecha «{date}» puede leerse de dos maneras. ¿Va primero el día o el mes?").fill(date=example)
    default: str | Text = "day-first"
    if first.keys() - second.keys() and second.keys() - first.keys():
        default = question
    elif len(first) != len(second):
        default = "day-first" if len(first) > len(second) else "month-first"
    elif _consecutive(second.values()) > _consecutive(first.values()):
        # Daily dates that run on when read month first could also be one value a month.
        default = "month-first" if timed else question
    return by_order[table.job.choose("dates", Text("Orden de la fecha"), _ORDERS, default)]


def _consecutive(days: Iterable[int]) -> int:
    return sum(later - earlier == 1 for earlier, later in pairwise(sorted(set(days))))


def day_name(day: int) -> str:
    return date.fromordinal(day).isoformat()


def moment_name(wall: int) -> str:
    """
    >>> moment_name(date(2025, 3, 1).toordinal() * DAY + 5400)
    '2025-03-01 01:30'
    """
    return f"{day_name(wall // DAY)} {wall % DAY // HOUR:02}:{wall % HOUR // 60:02}"

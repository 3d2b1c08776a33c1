"""A spreadsheet's typed values as the text of a grid. Dates become ISO text, and numbers are marked as typed."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from itertools import repeat

from .grid import TYPED, UNSAVED, check_shape


def number(value: float, number_format: str = "") -> str:
    """A cell that shows `12 %` holds 0.12. A quoted or escaped per cent sign is only a label."""
    if "%" in number_format and not any(label in number_format for label in ('%"', "\\%")):
        value *= 100
    return f"{TYPED}{value:.15g}"


def moment(value: date | time | timedelta) -> str:
    """
    >>> moment(datetime(2025, 3, 1, 9, 59, 59, 999000)), moment(datetime(1900, 1, 1)), moment(time(7, 30))
    ('2025-03-01 10:00:00', '24:00:00', '07:30:00')
    """
    if isinstance(value, datetime):
        if value not in (datetime(1900, 1, 1), datetime(1904, 1, 2)):
            return (value + timedelta(seconds=0.5)).isoformat(" ", "seconds").removesuffix(" 00:00:00")
        # How the hour 24:00 comes out, in each of Excel's two calendars.
        value = timedelta(days=1)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, time):
        value = datetime.combine(date.min, value) - datetime.min
    minutes, seconds = divmod(round(value.total_seconds()), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def iso_moment(text: str) -> str:
    """A time without a date is written on the day that spreadsheets count from.

    >>> iso_moment("2025-03-01T00:00:00.000"), iso_moment("1899-12-30T07:30:00"), iso_moment("1899-12-31")
    ('2025-03-01', '07:30:00', '24:00:00')
    """
    try:
        value = datetime.fromisoformat(text)
        elapsed = value.replace(tzinfo=None) - datetime(1899, 12, 30)
        return moment(elapsed if 0 <= elapsed.days <= 1 else value)
    except (ValueError, OverflowError):
        return text


def unsaved(row: int, column: int) -> str:
    """A formula with no saved value, in a cell counted from zero.

    >>> unsaved(3, 27)[1:]
    'AB4'
    """
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(ord("A") + letter) + letters, column - 1
    return f"{UNSAVED}{letters}{row + 1}"


def trimmed(row: list[str]) -> list[str]:
    while row and not row[-1]:
        row.pop()
    return row


def put(row: list[str], place: int, text: str) -> None:
    """Set a cell that may lie past the row's end."""
    if place >= len(row):
        check_shape(0, place + 1)
        row += [""] * (place + 1 - len(row))
    row[place] = text


def in_place(rows: Iterable[tuple[int, int, list[str]]]) -> Iterator[list[str]]:
    """From each row's index, repeats and cells, all the rows. Empty ones count only when something follows them."""
    height = width = 0
    for index, times, row in rows:
        if row:
            check_shape(index + times, width := max(width, len(row)))
            yield from repeat([], index - height)
            yield from repeat(row, times)
            height = max(height, index) + times

"""Find the header of a table that has a column for each hour of the day."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..formats.grid import TYPED, Grid, shown

_WORD = r"(?:h|hrs?|hora|hour|ordua?)"
_MARKED = (
    re.compile(r"(?<![\d:])(\d\d?):00(?::00)?(?: ?[-–a] ?\d\d?:\d\d)?(?: ?h\b)?(?![\d:])"),
    re.compile(rf"(?<![^\W_]){_WORD}[ ._]?(\d\d?)(?![^\W_])", re.IGNORECASE),
    re.compile(rf"(?<![^\W_])(\d\d?)(?:-\d\d?)?\.? ?{_WORD}(?![^\W_])", re.IGNORECASE),
    re.compile(r"^(\d\d?)-\d\d?$"),
)
_UNMARKED = re.compile(r"(?<![\d,.])(\d\d?)$")
"""As in `V01`, or a bare number."""
_FIGURE = re.compile(rf"{TYPED}|[<+-]?\d")
_FEWEST, _NEARLY_A_DAY = 3, 23


@dataclass(slots=True)
class Run:
    """Columns that give the same thing, hour after hour."""

    words: str
    """What their headers say besides the hour."""
    places: dict[int, int]
    """By hour."""


@dataclass(slots=True)
class HourHeader:
    """It takes the rows from `first` up to `end`."""

    first: int
    end: int
    runs: list[Run]
    others: dict[int, str]
    """The headers of the columns that hold for a whole day, by their place."""


def find_hour_header(grid: Grid) -> HourHeader | None:
    rows = grid.head
    for index, row in enumerate(rows):
        if len(row) <= _FEWEST or not (runs := _runs(headers := _padded(row, grid.width))):
            continue
        end = index + 1
        below = rows[end] if end < len(rows) else []
        if any(below) and not any(map(_FIGURE.match, below)):
            end += 1
            for run in runs:
                run.words = f"{run.words} {_padded(below, grid.width)[min(run.places.values())]}".strip()
            headers = [f"{a} {b}".strip() for a, b in zip(headers, _padded(below, grid.width), strict=True)]
        above = _padded(rows[index - 1] if index else [], grid.width)
        runs += _between(runs, headers)
        taken = {place for run in runs for place in run.places.values()}
        others = {place: header or above[place] for place, header in enumerate(headers) if place not in taken}
        return HourHeader(index, end, sorted(runs, key=lambda run: min(run.places.values())), others)
    return None


def _padded(row: Sequence[str], width: int) -> list[str]:
    return [*(shown(cell[:200]) for cell in row), *[""] * (width - len(row))]


def _runs(headers: Sequence[str]) -> list[Run]:
    """First those that are surely of hours, then those that are numbered like them.

    >>> [(run.words, run.places) for run in _runs(["Día", "H01", "V01", "H02", "V02", "H03", "V03"])]
    [('', {1: 1, 2: 3, 3: 5}), ('V', {1: 2, 2: 4, 3: 6})]
    """
    found: dict[tuple[str, bool], list[tuple[int, int]]] = defaultdict(list)
    for place, header in enumerate(headers):
        marked = next(filter(None, (pattern.search(header) for pattern in _MARKED)), None)
        if match := marked or _UNMARKED.search(header):
            words = " ".join(f"{header[: match.start()]} {header[match.end() :]}".strip(" _-").split())
            found[words, bool(marked)].append((int(match[1]), place))
    sure: list[Run] = []
    numbered: list[Run] = []
    for (words, is_marked), listed in found.items():
        # A day that starts at one may end at 00:00.
        hours = [24 if not hour and index == 23 else hour for index, (hour, _) in enumerate(listed)]
        is_in_order = all(earlier < later for earlier, later in pairwise(hours))
        # A pivot table sorts them as text: H1, H10, H11. Only its place would tell which midnight 00:00 is.
        is_shuffled = len(set(hours)) == len(hours) >= _NEARLY_A_DAY and 0 not in hours
        if max(hours) <= 25 and (is_in_order or is_shuffled):
            run = Run(words, dict(sorted(zip(hours, (place for _, place in listed), strict=True))))
            is_day = len(hours) >= _NEARLY_A_DAY and (is_marked or (is_in_order and not words))
            # `H1`, `H2` and `H3` may be three furnaces, and `Lluvia 1h` the last hour's rain.
            is_padded = is_marked and not words and re.search(r"\d\d", headers[listed[0][1]])
            in_a_row = sum(later - earlier == 1 for earlier, later in pairwise(hours)) + 1
            (sure if is_day or (is_padded and in_a_row >= _FEWEST) else numbered).append(run)
    return [run for run in sure + numbered if sure and run.places.keys() == sure[0].places.keys()]


def _between(runs: Sequence[Run], headers: Sequence[str]) -> list[Run]:
    """Columns with no number, such as `Validez`, that follow each hour's own."""
    taken = {place for run in runs for place in run.places.values()}
    first, second, *_ = sorted(runs[0].places.values())
    found = []
    for offset in range(1, second - first):
        places = {hour: place + offset for hour, place in runs[0].places.items()}
        if taken.isdisjoint(places.values()):
            found.append(Run(headers[first + offset], places))
    return found

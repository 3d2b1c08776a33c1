"""A file's clock: the days that it changes, the hour 25, and times that miss their mark by a minute."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from math import gcd

from ...values.dates import written_date
from ...values.text import Text
from .job import Job

HOUR, DAY = 3600, 86400
ROUND_STEPS = (60, 120, 300, 600, 900, 1200, 1800, HOUR)
_MOST_JITTER = 120

Walls = list[int | None]


def year_of(wall: int) -> int:
    return date.fromordinal(wall // DAY).year


def _last_sunday(year: int, month: int) -> int:
    """02:00 on the day that clocks change in the European Union."""
    last = date(year, month, 31)
    return (last.toordinal() - last.isoweekday() % 7) * DAY + 2 * HOUR


def undo_clock_changes(instants: list[int], step: int, job: Job) -> bool:
    """Close the hour that March skips and open the one that October repeats, where the file shows them."""
    walls = instants.copy()
    changes = []
    for year in range(year_of(walls[0]), year_of(walls[-1]) + 1):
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
    report_changes(changes, job)
    return bool(changes)


def report_changes(changes: Sequence[int], job: Job) -> None:
    if changes:
        job.figures["clock_changes"] = [date.fromordinal(change // DAY).isoformat() for change in changes]
        job.find(
            "clock-changes", Text("Cambios de hora"), Text.join("; ", map(written_date, job.figures["clock_changes"]))
        )


def counted_hours(days: Sequence[int | None], times: Sequence[int | None]) -> tuple[Walls, list[int], list[int]] | None:
    """Where hours are counted, from 1 to 25 on the day that the clocks go back and to 23 on the day they go forward.

    Gives each row's time by the clock, its offset, and the changes. None if the file shows no such day.
    """
    years = {date.fromordinal(day).year for day in set(days) if day is not None}
    forward, back = ({_last_sunday(year, month) // DAY for year in years} for month in (3, 10))
    seen: dict[int, set[int]] = {day: set() for day in forward | back}
    for day, time in zip(days, times, strict=True):
        if day in seen and time is not None:
            seen[day].add(time)
    closes = any(time == DAY and day not in back for day, time in zip(days, times, strict=True))
    # For each day, the time after which the clock has changed, and by how much its hours are then out.
    changes = {day: (3 * HOUR, -HOUR) for day in back if max(seen[day], default=0) > DAY}
    if not closes:
        changes |= {day: (3 * HOUR - 1, -HOUR) for day in back if {0, DAY} <= seen[day] and day not in changes}
    for day in forward if changes or closes else ():
        hours = {time // HOUR for time in seen[day] if time % HOUR == 0}
        lacking = set(range(0 not in hours, 24 + (0 not in hours))) - hours
        if lacking in ({23}, {24}) and max(seen[day]) <= 23 * HOUR and day < max(filter(None, days)):
            changes[day] = (2 * HOUR - (0 in hours), HOUR)
        elif lacking in ({2}, {3}) and any(change in back for change in changes):
            changes[day] = (min(lacking) * HOUR, 0)
    if not changes:
        return None
    moments = sorted((day * DAY + after, -HOUR if day in back else HOUR) for day, (after, _) in changes.items())
    before = {day: sum(by for at, by in moments if at // DAY < day) for day in set(days) if day is not None}
    walls: Walls = []
    offsets = []
    for day, time in zip(days, times, strict=True):
        if day is None or time is None or (time > DAY and day not in changes):
            walls.append(None)
            offsets.append(0)
        elif day in changes and time > changes[day][0]:
            walls.append(day * DAY + time + changes[day][1])
            offsets.append(before[day] + (-HOUR if day in back else HOUR))
        else:
            walls.append(day * DAY + time)
            offsets.append(before[day])
    return walls, offsets, [at for at, _ in moments]


def on_the_mark(walls: Walls) -> tuple[Walls, bool]:
    """Times such as 04:59 in an hourly series, moved to their mark; and whether all end their interval so.

    >>> on_the_mark([0, 3600, 7140, 10800]), on_the_mark([3540, 7140, 10740])
    (([0, 3600, 7200, 10800], False), ([3600, 7200, 10800], True))
    """
    grain = gcd(*filter(None, walls))
    if grain > _MOST_JITTER and grain % 60 == 0:
        return walls, False
    times = sorted({wall for wall in walls if wall is not None})
    gaps = sorted(later - earlier for earlier, later in pairwise(times))
    if not gaps:
        return walls, False
    # Where the interval changes, the marks of its shorter stretch hold for the longer too.
    finer = _to_marks(walls, times, gaps[len(gaps) // 20]) if gaps[len(gaps) // 20] < gaps[len(gaps) // 2] else None
    return finer if finer and finer[1] else _to_marks(walls, times, gaps[len(gaps) // 2])


def _to_marks(walls: Walls, times: Sequence[int], usual: int) -> tuple[Walls, bool]:
    step = min(ROUND_STEPS, key=lambda step: abs(step - usual))
    reach = min(_MOST_JITTER, step // 5 if step >= 300 else 5)
    moved = {}
    for place, time in enumerate(times):
        if time % step and abs(miss := (time + step // 2) % step - step // 2) <= reach:
            beside = times[max(0, place - 1) : place + 2]
            if all(later - earlier > step / 2 for earlier, later in pairwise(beside)):
                moved[time] = time - miss
    if not moved:
        return walls, False
    closing = sum(mark - time in (1, 60) for time, mark in moved.items()) >= 0.9 * len(times)
    return [wall and moved.get(wall, wall) for wall in walls], closing

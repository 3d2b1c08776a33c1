"""A running total, such as a rain gauge's or an hour meter's, as what each interval adds to it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from ...values.errors import shorten
from ...values.numbers import denoise
from ...values.text import Text
from .clock import DAY
from .headers import Column
from .timeline import Timeline

_CHOICES = {
    "yes": Text("Un total que se va acumulando"),
    "no": Text("Lo de cada intervalo"),
}
_DAILY = re.compile(r"\b(dia|diari[oa]|day|daily|today|hoy|egun\w*|gaur\w*|24 ?h\w*|medianoche|midnight)\b")
_HOURLY = re.compile(r"\b(\d+ ?min\w*|1 ?h|hora|horari[oa]|hour|hourly|orduko|intervalo|interval|periodo)\b")
_LONGER = re.compile(r"\b(mes|mensual|month\w*|hilabete\w*|hileko|ano|anual|year\w*|annual|urte\w*)\b")
_SURE_RISES, _LONG_PLATEAU = 5, 6
_DOWNPOUR = 10
"""No rain keeps to the same figure, in mm, hour after hour."""

Numbers = Sequence[float | None]


@dataclass(slots=True)
class _Moves:
    """How a series goes on from each figure above zero."""

    rises: int = 0
    held: int = 0
    resets: int = 0
    """Falls at a time when a counter would start again."""
    falls: int = 0
    daily_at: int | None = None
    """The time of day at which it starts again every day, if it does."""


def by_interval(timeline: Timeline, column: Column, values: Numbers, *, is_total: bool | None = None) -> Numbers:
    """The values themselves, unless they are a running total. `is_total` says so, where the caller can tell."""
    job, name = timeline.table.job, shorten(column.name)
    moves, key = _moves(timeline, column, values), job.key_for("running_total", column)
    verdict = _verdict(timeline, column, values, moves) if is_total is None else is_total
    if verdict is False and not column.cumulative and not job.options.get(key):
        return values
    question = Text("«{name}» puede ser un total que se va acumulando, o lo de cada intervalo. ¿Qué es?").fill(
        name=name
    )
    label = Text("Qué da «{name}»").fill(name=name)
    if job.choose(key, label, _CHOICES, question if verdict is None else "yes" if verdict else "no") == "no":
        return values
    text = Text("«{name}» es un total acumulado: de cada lectura se resta la anterior, salvo cuando vuelve a empezar.")
    job.account.append(text.fill(name=name))
    job.warn(job.account[-1])
    return _differences(timeline, values, moves.daily_at)


def _moves(timeline: Timeline, column: Column, values: Numbers) -> _Moves:
    known = [(wall, value) for wall, value in zip(timeline.walls, values, strict=True) if value is not None]
    pairs = [(since, wall, a, b) for (since, a), (wall, b) in pairwise(known) if a]
    falls = [(since, wall) for since, wall, a, b in pairs if b < a]
    moves = _Moves(sum(b > a for *_, a, b in pairs), sum(b == a for *_, a, b in pairs))
    if timeline.step >= DAY:
        moves.resets = sum(date.fromordinal(a // DAY).month != date.fromordinal(b // DAY).month for a, b in falls)
    else:
        # A gauge's day may start at any hour, but it takes two falls to show one other than midnight.
        times = {0, timeline.step} | ({falls[0][1] % DAY} if len(falls) > 1 else set())
        counts = {time: sum(_day(a, time) != _day(b, time) for a, b in falls) for time in sorted(times)}
        time = max(counts, key=counts.__getitem__)
        moves.resets = counts[time]
        carried = sum(_day(since, time) != _day(wall, time) and b >= a for since, wall, a, b in pairs)
        if carried < moves.resets / 2 or (_DAILY.search(column.words) and carried <= moves.resets):
            moves.daily_at = time
    moves.falls = len(falls) - moves.resets
    return moves


def _day(wall: int, starting_at: int) -> int:
    return (wall - starting_at) // DAY


def _verdict(timeline: Timeline, column: Column, values: Numbers, moves: _Moves) -> bool | None:
    """A running total repeats its last figure while it is dry, and falls only to start again. None is a doubt."""
    kept, is_daily = moves.rises + moves.held, timeline.step >= DAY
    if moves.rises >= _SURE_RISES and moves.held > moves.rises / 4 and moves.falls <= moves.rises / 20:
        return True
    # «Lluvia acumulada en el día» is a running total hour by hour, but not day by day.
    is_named = column.cumulative or _LONGER.search(column.words) or (not is_daily and _DAILY.search(column.words))
    if is_named and not (_DAILY if is_daily else _HOURLY).search(column.words):
        if kept and moves.falls <= kept / 10 and (moves.held or not is_daily):
            return True
        return None if kept > 1.5 * moves.falls else False
    if moves.falls:
        return None if moves.rises >= 2 and moves.held >= 10 * moves.falls else False
    if is_daily:
        return None if moves.rises >= _SURE_RISES or (moves.rises and moves.held >= 2 and kept > 3) else False
    slots = zip(timeline.walls[1:], values, values[1:], strict=False)
    is_odd = moves.rises or any(
        b and (b > _DOWNPOUR or (a == 0 and wall % DAY > timeline.step)) for wall, a, b in slots
    )
    return None if moves.rises >= _SURE_RISES or (moves.held >= _LONG_PLATEAU and is_odd) else False


def _differences(timeline: Timeline, values: Numbers, daily_at: int | None) -> list[float | None]:
    """What was added before the first reading is not known, nor on which day of a long gap."""
    added: list[float | None] = [None] * len(values)
    known = [(slot, value) for slot, value in enumerate(values) if value is not None]
    last, last_slot = None, 0
    for place, (slot, value) in enumerate(known):
        wall, since = timeline.walls[slot], timeline.walls[last_slot]
        is_new_day = daily_at is not None and _day(wall, daily_at) != _day(since, daily_at)
        if last is None:
            added[slot] = value if not value or daily_at is not None else None
        elif is_new_day:
            added[slot] = value
        elif value >= last:
            is_dated = wall - since <= timeline.lengths[last_slot] * 1.5 or wall // DAY == since // DAY
            added[slot] = denoise(value - last) if is_dated or value == last else None
        elif value > 0.9 * last or (place + 1 < len(known) and known[place + 1][1] == last):
            # A gauge that wavers, or one reading that drops out, has not started again.
            added[slot], value = 0.0, last
        else:
            added[slot] = value
        last, last_slot = value, slot
    return added

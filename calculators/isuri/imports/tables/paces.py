"""How long each reading of a series lasts, where the interval changes or is longer than a day."""

from calendar import monthrange
from collections import Counter
from collections.abc import Sequence
from datetime import date
from itertools import groupby, pairwise

from ...engine.fields import Number
from ...values.errors import InputError
from ...values.text import Text
from ...values.units import Quantity
from .clock import DAY, HOUR, ROUND_STEPS
from .job import Job

WEEK, MONTH = 7 * DAY, 30 * DAY
_INTERVAL = Number("interval", Text("Intervalo entre lecturas"), "min", minimum=1 / 60, maximum=DAY / 60)
_OWN_PACE = 24
"""This many readings in a row at a longer interval are a change of pace, not a run of holes."""
_PACES = {
    "changes": Text("El intervalo cambia"),
    "gaps": Text("Faltan lecturas entre ellas"),
}
_SPANS = {
    "day": Text("Un solo día"),
    "period": Text("Todo su mes, o el tiempo hasta la siguiente"),
}


def written_step(seconds: int) -> Quantity:
    return Quantity(seconds / HOUR, "h") if seconds % HOUR == 0 else Quantity(round(seconds / 60, 2), "min")


def usual_step(instants: Sequence[int], job: Job, *, timed: bool, is_told: bool) -> int:
    """The commonest interval, or a shorter one that divides it and is frequent too. A month is `MONTH`.

    `is_told` is whether the rows give their own durations.
    """
    counts = Counter(later - earlier for earlier, later in pairwise(instants) if later != earlier)
    usual = min(counts, key=lambda gap: (-counts[gap], gap), default=None)
    if job.kind == "weather" and usual and usual >= 28 * DAY:
        text = Text("El archivo trae un valor al mes, o menos. Hacen falta datos diarios u horarios.")
        raise InputError(text)
    question = Text("Con una sola lectura, ¿cuánto tiempo representa?")
    if timed and (minutes := job.number("interval", _INTERVAL, None if usual or is_told else question)):
        return round(minutes * 60)
    if usual and usual >= WEEK - HOUR and (step := _long_step(instants, counts, job, is_told=is_told)):
        return step
    if not timed:
        return DAY
    frequent = [gap for gap, count in counts.items() if count >= counts.total() / 5 and (usual or gap) % gap == 0]
    return min(DAY, usual or DAY, *frequent)


def _long_step(instants: Sequence[int], counts: Counter[int], job: Job, *, is_told: bool) -> int | None:
    """One value a week or a month may be that time's mean, or the sample of one day in it."""
    gaps = sorted(counts.elements())
    usual = gaps[len(gaps) // 2]
    days = [date.fromordinal(instant // DAY) for instant in sorted(set(instants))]
    is_monthly = gaps[0] < 40 * DAY and usual >= 27 * DAY and len({(d.year, d.month) for d in days}) == len(days)
    if not is_monthly and sum(abs(gap - usual) <= usual / 7 for gap in gaps) < 0.7 * len(gaps):
        return None
    at_edges = all(d.day == 1 for d in days) or all(d.day == monthrange(d.year, d.month)[1] for d in days)
    question = Text("Las filas distan unos {n} días. ¿Qué tiempo representa cada una?").fill(n=round(usual / DAY))
    default = "period" if is_told or (is_monthly and at_edges) else question
    label = Text("Cada fila representa")
    if job.choose("span", label, _SPANS, default) == "day":
        return None
    return MONTH if is_monthly else round(usual / DAY) * DAY


def month_of(wall: int) -> tuple[int, int]:
    """When it starts, and how long it lasts."""
    day = date.fromordinal(wall // DAY)
    return day.replace(day=1).toordinal() * DAY, monthrange(day.year, day.month)[1] * DAY


def lengths_of(instants: Sequence[int], step: int, job: Job, *, closing: bool) -> list[int]:
    """A reading lasts until the next, or since the last, unless at the pace of that stretch one is missing between."""
    gaps = [later - earlier for earlier, later in pairwise(instants)][:: -1 if closing else 1]
    if gaps.count(step) == len(gaps):
        return [step] * len(instants)
    runs = [(gap, len(list(run))) for gap, run in groupby(gaps)]
    own = _own_paces(runs, step, job) if step < DAY else set()
    lengths, pace = [], step
    for place, (gap, count) in enumerate(runs):
        pace = gap if place in own or gap == step else pace
        lengths += [gap if gap < 1.5 * pace else pace] * count
    return [*lengths, pace][:: -1 if closing else 1]


def _own_paces(runs: Sequence[tuple[int, int]], step: int, job: Job) -> set[int]:
    """The runs of equal intervals that have a pace of their own. A short one may as well be a run of holes."""
    is_given, total = bool(job.options.get("interval")), sum(count for _, count in runs)
    shorter, longer, doubtful = set(), set(), set()
    for place, (gap, count) in enumerate(runs):
        at_edge = place in (0, len(runs) - 1)
        if gap <= step / 1.4:
            if not is_given and (count >= 3 or (at_edge and gap in ROUND_STEPS and count >= total / 10)):
                shorter.add(place)
        elif gap < 1.4 * step or gap > DAY:
            continue
        elif gap <= HOUR and count >= _OWN_PACE:
            longer.add(place)
        elif is_given or count < 2:
            continue
        elif gap in ROUND_STEPS and (gap % step or (at_edge and count >= (3 if gap == 2 * step else 2))):
            longer.add(place)
        elif count >= (8 if gap == 2 * step else 4) or (count >= total / 5 and (at_edge or count > 2)):
            doubtful.add(place)
    if longer or doubtful:
        gap, count = runs[min(doubtful or longer)]
        question = Text(
            "Hay {n} lecturas seguidas cada {slow}, y otras van cada {fast}. ¿Cambia el intervalo, o faltan lecturas?"
        ).fill(n=count + 1, slow=written_step(gap), fast=written_step(step))
        label = Text("Lecturas más espaciadas")
        if job.choose("pace", label, _PACES, question if doubtful else "changes") == "gaps":
            longer, doubtful = set(), set()
    if own := shorter | longer | doubtful:
        paces = sorted({step, *(runs[place][0] for place in own)})[:6]
        text = Text("El intervalo cambia dentro del archivo: {steps}. Cada lectura pesa según su duración.")
        job.warn(text.fill(steps=Text.join(", ", map(written_step, paces))))
    return own

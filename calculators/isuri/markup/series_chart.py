"""A series of readings in time, of any length, as a drawing of a fixed size."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from markupsafe import Markup

from ..values.numbers import format_number
from ..values.text import Lang, Text
from .charts import figure, label, line, ticks
from .html import Child, tag

_WIDTH, _LEFT, _RIGHT, _TOP, _FLOOR, _LANE = 400, 80, 396, 26, 150, 19
_SLICES = 158
"""Each is two units wide, which a phone still shows."""


@dataclass(slots=True)
class Slice:
    """A part of the period: its lowest and highest values, and the states that occur in it."""

    low: float | None = None
    high: float | None = None
    states: set[str] = field(default_factory=set)


def thin(spans: Iterable[tuple[int, int, float | None, str]], seconds: int, count: int = _SLICES) -> list[Slice]:
    """Spans of `(start, length, value, state)`, from zero to `seconds`. Each marks every slice that it touches.

    >>> [(s.low, s.high, sorted(s.states)) for s in thin([(0, 1, 2, "a"), (1, 2, 9, "a"), (3, 1, None, "b")], 4, 2)]
    [(2, 9, ['a']), (9, 9, ['a', 'b'])]
    """
    slices = [Slice() for _ in range(count)]
    for start, length, value, state in spans:
        first = min(start * count // seconds, count - 1)
        for part in slices[first : max(first + 1, -(-(start + length) * count // seconds))]:
            part.states.add(state)
            if value is not None:
                if part.low is None or value < part.low:
                    part.low = value
                if part.high is None or value > part.high:
                    part.high = value
    return slices


@dataclass(frozen=True)
class SeriesChart:
    """The band of the values. Under it, each state has a lane with its name, so that colour tells nothing alone."""

    caption: Text
    y_label: Text
    slices: Sequence[Slice]
    lanes: Mapping[str, Text]
    ends: tuple[str, str]

    def draw(self, lang: Lang, below: Child = None) -> Markup:
        y_ticks = ticks(max(part.high or 0 for part in self.slices), most=4)
        pitch = (_RIGHT - _LEFT) / len(self.slices)

        def level(y: float) -> float:
            return _FLOOR - (_FLOOR - _TOP) * y / y_ticks[-1]

        def bars(extents: Iterable[tuple[float, float] | None]) -> str:
            x, path = float(_LEFT), ""
            for extent, run in groupby(extents):
                width = pitch * len(list(run))
                path += f"M{x:.1f} {extent[0]:.1f}h{width:.1f}V{extent[1]:.1f}H{x:.1f}z" if extent else ""
                x += width
            return path

        shapes = [label(self.y_label.say(lang), 0, 12)]
        for y in y_ticks:
            shapes.append(line((_LEFT, level(y)), (_RIGHT, level(y)), "ink-grid"))
            shapes.append(label(format_number(y), _LEFT - 6, level(y) + 4, "end"))
        band = bars(
            None if part.high is None or part.low is None else (level(part.high) - 1, level(part.low) + 1)
            for part in self.slices
        )
        shapes.append(tag("path", d=band, class_="ink-bar", data_state="counted"))
        top = _FLOOR + 12
        for state, name in self.lanes.items():
            if marks := bars((top, top + 10) if state in part.states else None for part in self.slices):
                shapes.append(label(name.say(lang), _LEFT - 6, top + 10, "end"))
                shapes.append(line((_LEFT, top + 5), (_RIGHT, top + 5), "ink-grid"))
                shapes.append(tag("path", d=marks, class_=f"ink-{state}", data_state=state))
                top += _LANE
        shapes += [label(self.ends[0], _LEFT, top + 10), label(self.ends[1], _RIGHT, top + 10, "end")]
        return figure(self.caption.say(lang), _WIDTH, top + 14, shapes, below=below)

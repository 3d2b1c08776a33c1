"""Charts in SVG. Colours come from the style sheet, and each chart has its figures in a table beside it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from ..values.numbers import format_number
from ..values.text import Lang, Term, Text, say
from .html import Child, scrolling_table, tag

_WIDTH, _HEIGHT = 440, 230
_LEFT, _RIGHT, _TOP, _BOTTOM = 70, 14, 24, 42
_FIGURES = Text("Datos del gráfico")

Point = tuple[float, float]


def figure(caption: str, width: float, height: float, *shapes: Child, below: Child = None) -> Markup:
    """A drawing that scales with the page. Shapes take the `ink-*` classes of `drawings.css`."""
    svg = tag("svg", *shapes, viewBox=f"0 0 {width:g} {height:g}", role="img", aria_label=caption)
    return tag("figure", svg, below, tag("figcaption", caption), class_="drawing")


def label(words: str, x: float, y: float, anchor: str = "start", class_: str = "ink-text") -> Markup:
    return tag("text", words, x=round(x, 1), y=round(y, 1), text_anchor=anchor, class_=class_)


def line(start: Point, end: Point, class_: str = "ink-line") -> Markup:
    return polyline([start, end], class_)


def polyline(points: Sequence[Point], class_: str) -> Markup:
    return tag("polyline", points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points), class_=class_)


def box(x: float, y: float, width: float, height: float, class_: str = "ink-box", radius: float = 0) -> Markup:
    size = {"x": x, "y": y, "width": width, "height": height, "rx": radius}
    return tag("rect", class_=class_, **{name: round(value, 1) for name, value in size.items()})


def dot(centre: Point, radius: float, class_: str = "ink-mark") -> Markup:
    return tag("circle", cx=round(centre[0], 1), cy=round(centre[1], 1), r=round(radius, 1), class_=class_)


def arrow(start: Point, end: Point, class_: str = "ink-line") -> Markup:
    angle = math.atan2(end[1] - start[1], end[0] - start[0])
    left, right = ((end[0] - 7 * math.cos(angle + turn), end[1] - 7 * math.sin(angle + turn)) for turn in (0.5, -0.5))
    return polyline([start, end, left, end, right], class_)


def figures_table(headings: Sequence[str], rows: Sequence[Sequence[str]], lang: Lang) -> Markup:
    """A chart's figures, folded away under it."""
    head = tag("thead", tag("tr", [tag("th", heading, scope="col") for heading in headings]))
    body = tag("tbody", [tag("tr", [tag("td", cell) for cell in row]) for row in rows])
    title = _FIGURES.say(lang)
    return tag("details", tag("summary", title), scrolling_table(title, head, body), class_="fold")


def ticks(highest: float, most: int = 5) -> list[float]:
    """Round steps from zero to the first one that reaches `highest`.

    >>> ticks(568_497)
    [0, 200000, 400000, 600000]
    """
    rough = (highest if highest > 1e-30 else 1) / most
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough)
    return [index * step for index in range(max(1, math.ceil(highest / step)) + 1)]


@dataclass(frozen=True)
class LineChart:
    """A curve over axes that start at zero."""

    caption: Text
    x_label: Text
    y_label: Text
    points: Sequence[Point]
    mark: Point | None = None
    """The user's own case."""
    limit: tuple[float, Text] | None = None
    """A level to compare with, and its name."""

    def draw(self, lang: Lang) -> Markup:
        x_ticks = ticks(max(x for x, _ in self.points), most=7)
        y_ticks = ticks(max([*(y for _, y in self.points), self.limit[0] if self.limit else 0]))
        floor, right = _HEIGHT - _BOTTOM, _WIDTH - _RIGHT

        def place(x: float, y: float) -> Point:
            return _LEFT + (right - _LEFT) * x / x_ticks[-1], floor - (floor - _TOP) * y / y_ticks[-1]

        shapes = [label(self.y_label.say(lang), 0, 12), label(self.x_label.say(lang), right, _HEIGHT - 4, "end")]
        for y in y_ticks:
            shapes.append(line(place(0, y), place(x_ticks[-1], y), "ink-grid"))
            shapes.append(label(format_number(y), _LEFT - 6, place(0, y)[1] + 4, "end"))
        shapes += [label(format_number(x), place(x, 0)[0], floor + 17, "middle") for x in x_ticks]
        if self.limit:
            level, name = self.limit
            shapes.append(line(place(0, level), place(x_ticks[-1], level), "ink-limit"))
            shapes.append(label(name.say(lang), right, place(0, level)[1] - 5, "end"))
        shapes.append(polyline([place(x, y) for x, y in self.points], "ink-curve"))
        if self.mark:
            shapes.append(dot(place(*self.mark), 5))
        rows = [[format_number(x, digits=4), format_number(y, digits=4)] for x, y in self.points]
        table = figures_table([self.x_label.say(lang), self.y_label.say(lang)], rows, lang)
        return figure(self.caption.say(lang), _WIDTH, _HEIGHT, shapes, below=table)


class Day(NamedTuple):
    name: Term
    value: float | None
    incomplete: bool


@dataclass(frozen=True)
class DailyChart:
    """A bar for each day. An incomplete day has a mark under the axis, so that it is not taken for a low one."""

    caption: Text
    y_label: Text
    days: Sequence[Day]
    limit: tuple[float, Text] | None = None

    def draw(self, lang: Lang) -> Markup:
        y_ticks = ticks(max([*(day.value or 0 for day in self.days), self.limit[0] if self.limit else 0]))
        floor, right = _HEIGHT - _BOTTOM, _WIDTH - _RIGHT
        pitch = (right - _LEFT) / len(self.days)

        def level(y: float) -> float:
            return floor - (floor - _TOP) * y / y_ticks[-1]

        def bar(index: int, top: float, bottom: float) -> str:
            x, width = _LEFT + index * pitch, pitch * (0.8 if pitch > 4 else 1)
            return f"M{x:.2f} {top:.1f}h{width:.2f}V{bottom:.1f}H{x:.2f}z"

        shapes = [label(self.y_label.say(lang), 0, 12)]
        for y in y_ticks:
            shapes.append(line((_LEFT, level(y)), (right, level(y)), "ink-grid"))
            shapes.append(label(format_number(y), _LEFT - 6, level(y) + 4, "end"))
        bars = "".join(bar(index, level(day.value), floor) for index, day in enumerate(self.days) if day.value)
        marks = "".join(bar(index, floor + 3, floor + 9) for index, day in enumerate(self.days) if day.incomplete)
        shapes += [tag("path", d=path, class_=ink) for path, ink in ((bars, "ink-bar"), (marks, "ink-mark")) if path]
        first, last = (say(self.days[end].name, lang) for end in (0, -1))
        shapes += [label(first, _LEFT, floor + 26), label(last, right, floor + 26, "end")]
        if self.limit:
            height = level(self.limit[0])
            shapes.append(line((_LEFT, height), (right, height), "ink-limit"))
            shapes.append(label(self.limit[1].say(lang), right, height - 5, "end"))
        incomplete = Text("incompleto").say(lang)
        rows = [
            [
                say(day.name, lang),
                "—" if day.value is None else format_number(day.value, digits=4),
                incomplete * day.incomplete,
            ]
            for day in self.days
        ]
        headings = [Text("Día"), self.y_label, Text("Nota")]
        table = figures_table([heading.say(lang) for heading in headings], rows, lang)
        return figure(self.caption.say(lang), _WIDTH, _HEIGHT, shapes, below=table)

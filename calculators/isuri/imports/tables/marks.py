"""The decimal mark of cells such as `1.234`, decided from the whole file and never cell by cell."""

import re
from collections.abc import Iterable, Mapping
from statistics import median

from ...values.errors import shorten
from ...values.text import Text
from ..formats.grid import SEPARATOR
from .headers import Column, find_unit
from .roles import CALENDAR, UNITS
from .table import Table

AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_ANY_AMBIGUOUS = re.compile(rf"(?<![^{SEPARATOR}<]) *{AMBIGUOUS.pattern}(?![\d.,])")
_MARKS = {"comma": Text("Coma: 1.234,5"), "point": Text("Punto: 1,234.5")}
_NEITHER = {"neither": Text("Ninguno: los dos separan miles")}
_SIGNS = {"comma": ",", "point": "."}
_SMALL = ("wind", "rain", "velocity", "moisture", "oxygen", "reference-oxygen", "area")
"""Roles whose figures never reach a thousand, so that their one mark is decimal."""


def _telling(decimal: str, group: str) -> re.Pattern[str]:
    """A cell that is a number only if `decimal` is the decimal mark. A flag may follow it."""
    d, g = re.escape(decimal), re.escape(group)
    forms = (
        rf"\d+{d}(?:\d\d?|\d{{4,}})|(?:0|\d{{4,}}){d}\d+"
        rf"|\d{{1,3}}(?:[{g} \xa0]\d{{3}})+{d}\d+|\d{{1,3}}(?:{g}\d{{3}}){{2,}}"
    )
    return re.compile(rf"(?<![^{SEPARATOR}]) *+[<-]? *+({forms}) *+[A-Za-z*#()]{{0,4}}(?![^{SEPARATOR}])")


_TELLING = {"comma": _telling(",", "."), "point": _telling(".", ",")}


def _told_by(table: Table, columns: Iterable[Column]) -> dict[str, str]:
    """The marks that these columns show to be decimal, each with a figure that shows it."""
    texts = [joined for column in columns for joined in table.grid.joined(column.index)]
    found = {mark: next(filter(None, map(telling.search, texts)), None) for mark, telling in _TELLING.items()}
    return {mark: match[1] for mark, match in found.items() if match}


def _read(digits: str, mark: str) -> float:
    return float(re.sub("[.,]", lambda sign: "." * (sign[0] == _SIGNS.get(mark)), digits))


def settle_marks(
    table: Table, column: Column, doubtful: Mapping[str, str], sure: Mapping[str, float]
) -> dict[str, float]:
    """The numbers of the `doubtful` cells, from their digits. `sure` has those of the column's other cells."""
    job = table.job
    used = sorted({"comma" if "," in digits else "point" for digits in doubtful.values()})
    own = _told_by(table, [column])
    marks = list(own) or _implied(table, column, used)
    cell = next(iter(doubtful))
    if not marks and not job.options.get("decimal") and _is_grouped_flow(table, column, used):
        marks = [mark for mark in _MARKS if mark not in used]
        text = Text("En «{name}», «{cell}» se lee como miles: con decimales sería muy poco caudal para una chimenea.")
        job.warn(text.fill(name=shorten(column.name), cell=shorten(cell)))
    question = Text(
        "«{cell}» (fila {row}, «{name}») puede leerse de dos maneras, y el resto del archivo no lo aclara. "
        "¿Cuál es el signo decimal?"
    )
    key, label = job.key_for("decimal", column), Text("Signo decimal")
    odd = _out_of_place(column, doubtful, sure, marks[0], own) if len(marks) == 1 else None
    if odd:
        cell = odd
        question = Text(
            "«{cell}» (fila {row}, «{name}») da un valor poco creíble con el signo decimal del resto del archivo,"
            " que quizá mezcla los dos. ¿Cuál es el signo decimal en esa celda?"
        )
    if not job.options.get(key) and not (odd and _others_in_doubt(table, column)):
        key = "decimal"
    if key != "decimal":
        label = Text.same("{a} ({b})").fill(a=label, b=shorten(column.name))
    question = question.fill(cell=shorten(cell), row=table.row_of(column, cell), name=shorten(column.name))
    choices = _MARKS | (_NEITHER if len(used) > 1 or job.options.get(key) in _NEITHER else {})
    mark = job.choose(key, label, choices, marks[0] if len(marks) == 1 and not odd else question)
    return {cell: _read(digits, mark) for cell, digits in doubtful.items()}


def _implied(table: Table, column: Column, used: list[str]) -> list[str]:
    """By what the column can hold, by the other columns, or by the delimiter."""
    if column.role in _SMALL:
        return used
    measures = (other for other in table.columns if other.role in UNITS)
    others = (other for other in table.columns if other.role not in (*CALENDAR, "sample", "site", "campaign"))
    if told := _told_by(table, measures) or _told_by(table, others):
        return list(told)
    return used if table.grid.delimiter == "," and used == ["point"] and column.role not in ("flow", "hours") else []


def _out_of_place(
    column: Column, doubtful: Mapping[str, str], sure: Mapping[str, float], mark: str, own: Mapping[str, str]
) -> str | None:
    """A cell that this mark makes a thousand times off, and that the other would bring into line."""
    if any(re.search(rf"[{_SIGNS[mark]}]\d{{3,}}$", figure) for figure in own.values()):
        return None
    other = next(name for name in _MARKS if name != mark)
    level = median([number for number in sure.values() if number > 0] or [0])
    for cell, digits in doubtful.items():
        is_trickle = not own and _is_hourly_flow(column) and _SIGNS[mark] in digits
        if is_trickle or level / 3 < _read(digits, other) < level * 3:
            return cell
    return None


def _others_in_doubt(table: Table, column: Column) -> bool:
    others = (other for other in table.columns if other.role in UNITS and other.index != column.index)
    return any(_ANY_AMBIGUOUS.search(joined) for other in others for joined in table.grid.joined(other.index))


def _is_hourly_flow(column: Column) -> bool:
    return column.role == "flow" and column.unit in ("Nm3/h", "m3/h") and column.scale == 1


def _is_grouped_flow(table: Table, column: Column, used: list[str]) -> bool:
    """A flow said to be in cubic metres an hour, whose mark is the one that such a file groups thousands with."""
    is_stated = bool(find_unit(column.header, "flow", "stack"))
    return _is_hourly_flow(column) and is_stated and used == ["comma" if table.grid.delimiter == "," else "point"]


def warn_if_mixed(table: Table, column: Column, cells: Iterable[str]) -> None:
    """`150,5` and `148.2` can each be read in one way only, but in one column they show that it was edited."""
    joined = SEPARATOR.join(cells)
    if "," in joined and "." in joined and all(found := [telling.search(joined) for telling in _TELLING.values()]):
        a, b = (shorten(match[1]) for match in found if match)
        text = Text("«{name}» mezcla los dos signos decimales, como en «{a}» y «{b}». Cada celda se lee con el suyo.")
        table.job.warn(text.fill(name=shorten(column.name), a=a, b=b))

"""A column's cells as numbers. Its decimal mark is decided from the whole file, never cell by cell."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import inf

from ...methods.measurement.stack import BELOW_LIMIT, BELOW_LIMIT_OPTIONS, BELOW_LIMIT_SHARES
from ...values.errors import InputError, shorten
from ...values.numbers import denoise, read_number
from ...values.text import Text
from ..formats.grid import SEPARATOR, TYPED, shown
from .headers import Column, find_unit, plain
from .job import Job
from .roles import CALENDAR, UNITS
from .table import Table

_MARKS = {"comma": Text("Coma: 1.234,5"), "point": Text("Punto: 1,234.5")}
_NUMBER = re.compile(r"(?:%\s*)?([<≤]?)\s*([+-]?[\d.,][\d.,\s]*?(?:[eE][+-]?\d+)?)\s*([^\d.,\s].*)?", re.DOTALL)
_UNCERTAINTY = re.compile(r"\(?(?:±|\+/?-) ?\d[\d.,]*(?: \d{3})* ?%?\)?")
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_SIMPLE = re.compile(r"-?[0-9]{1,15}(?:[.,][0-9]{1,2})?")
_TYPED = re.compile(rf"{TYPED}-?[0-9]+(?:\.[0-9]+)?(?:e[+-][0-9]+)?")
_NINES = re.compile(r"9{3,}(?:\.9+|\.0)?")
_NOTHING = {"rain": r"ip|inap\w*|tr?|trazas?|traces?|aztarna\w*", "wind": "calma?|barea"}
"""Words for too little to measure."""
_SMALL = ("wind", "rain", "velocity", "moisture", "oxygen", "reference-oxygen", "area")
"""Roles whose figures never reach a thousand, so that their one mark is decimal."""


def _telling(decimal: str, group: str) -> re.Pattern[str]:
    """A cell that is a number only if `decimal` is the decimal mark."""
    d, g = re.escape(decimal), re.escape(group)
    forms = (
        rf"\d+{d}(?:\d\d?|\d{{4,}})|(?:0|\d{{4,}}){d}\d+"
        rf"|\d{{1,3}}(?:[{g} \xa0]\d{{3}})+{d}\d+|\d{{1,3}}(?:{g}\d{{3}}){{2,}}"
    )
    return re.compile(rf"(?<![^{SEPARATOR}]) *[<-]? *(?:{forms}) *(?![^{SEPARATOR}])")


_TELLING = {"comma": _telling(",", "."), "point": _telling(".", ",")}


@dataclass(slots=True)
class Values:
    """One for each row of the table. None is unknown."""

    numbers: list[float | None]
    below: list[bool]
    """Where the number is a detection limit."""
    unit: str


def read_values(
    table: Table, column: Column, *, lowest: float = 0, highest: float = inf, excused: Sequence[bool] = ()
) -> Values:
    """The column in its role's own unit. Cells that give no number are reported, but for the `excused` rows'."""
    job, cells = table.job, table.cells(column)
    scale, offset, unit = conversion(table.unit(column), column.role, job)
    written, below, faults = _parse(table, column, list(dict.fromkeys(cells)))
    codes = _codes(written, cells, column) if job.figures.get("table") != "laboratory" else set()
    known: dict[str, float] = {}
    for cell, number in written.items():
        value = number if scale == 1 and not offset else denoise(number * scale + offset)
        if lowest <= value <= min(highest, 1e15) and number not in codes:
            known[cell] = value
        else:
            faults[cell] = "impossible"
    numbers = list(map(known.get, cells))
    if faults:
        _check_units(table, column, cells, faults)
        rows: dict[str, list[int]] = defaultdict(list)
        examples: dict[str, str] = {}
        for index, cell in enumerate(cells):
            if cell in faults and not (excused and excused[index]):
                rows[faults[cell]].append(table.rows[index])
                examples.setdefault(faults[cell], cell)
        for reason, listed in rows.items():
            _report(table, column, reason, listed, shown(examples[reason]))
    return Values(numbers, [cell in below for cell in cells] if below else [False] * len(cells), unit)


def _report(table: Table, column: Column, reason: str, rows: list[int], example: str) -> None:
    table.reject(column, reason, rows, example)
    if reason != "empty":
        text = Text("Valores de «{name}» que no se pueden usar: {n}. Por ejemplo, «{example}» en la fila {row}.")
        table.job.warn(
            text.fill(name=shorten(column.name), n=len(rows), example=shorten(example), row=str(rows[0] + 1))
        )


def conversion(unit: str, role: str, job: Job) -> tuple[float, float, str]:
    """What to multiply by, what to add, and the unit that results."""
    if unit == "K":
        return 1, -job.catalogue.cell("common/stack-conditions/temperature/value").value, "°C"
    if unit == "atm":
        return job.catalogue.cell("common/stack-conditions/pressure/value").value, 0, "kPa"
    for row in job.catalogue.table("common/file-units").find(unit=unit):
        if row.cells["size"].unit in UNITS[role] or job.kind == "ambient":
            return row.cells["size"].value, 0, row.cells["size"].unit
    return 1, 0, unit


def _parse(table: Table, column: Column, cells: Sequence[str]) -> tuple[dict[str, float], set[str], dict[str, str]]:
    """Of the distinct cells: the numbers, those that are detection limits, and why the rest are not numbers."""
    numbers: dict[str, float] = {}
    below: set[str] = set()
    faults: dict[str, str] = {}
    doubtful: dict[str, str] = {}
    is_simple = _SIMPLE.fullmatch
    for cell in cells:
        if is_simple(cell):
            numbers[cell] = float(cell.replace(",", "."))
            continue
        if _TYPED.fullmatch(cell):
            numbers[cell] = float(cell[1:])
            continue
        text = unicodedata.normalize("NFKC", cell).replace("\N{MINUS SIGN}", "-").strip("'\0 \t\r\n")
        match = _NUMBER.fullmatch(_UNCERTAINTY.sub("", text))
        if match and _fits(match[3], column, table.job) and (not match[1] or column.role in ("concentration", "rain")):
            if _AMBIGUOUS.fullmatch(match[2]):
                doubtful[cell] = match[2]
            else:
                try:
                    numbers[cell] = _unambiguous(match[2])
                except ValueError:
                    faults[cell] = "unreadable"
            if match[1]:
                below.add(cell)
        elif column.role in _NOTHING and re.fullmatch(_NOTHING[column.role], plain(cell)):
            numbers[cell] = 0.0
        else:
            faults[cell] = "unreadable" if cell.strip(" -–—") else "empty"
    if doubtful:
        decimal = "," if _decimal_mark(table, column, doubtful) == "comma" else "."
        for cell, digits in doubtful.items():
            numbers[cell] = float(digits.replace(decimal, "_").replace(",", "").replace(".", "").replace("_", "."))
    return numbers, below, faults


def _unambiguous(digits: str) -> float:
    if re.fullmatch(r"-?[0-9]+[.,]?[0-9]*", digits):
        return float(digits.replace(",", "."))
    return read_number(digits).value


def _fits(suffix: str | None, column: Column, job: Job) -> bool:
    """Whether the words after a number are no more than the column's own unit."""
    return not suffix or (len(suffix) < 16 and find_unit(suffix, column.role, job.kind) == column.unit)


def _decimal_mark(table: Table, column: Column, doubtful: Mapping[str, str]) -> str:
    """For cells such as `1.234`: from the column's other cells, from what it can hold, or from the other columns."""

    def told_by(columns: Sequence[Column]) -> list[str]:
        texts = [joined for other in columns for joined in table.grid.joined(other.index)]
        return [mark for mark, telling in _TELLING.items() if any(map(telling.search, texts))]

    cell = next(iter(doubtful))
    used = sorted({"comma" if "," in digits else "point" for digits in doubtful.values()})
    marks = told_by([column])
    if not marks and column.role in _SMALL:
        marks = used
    if not marks:
        marks = told_by([other for other in table.columns if other.role in UNITS])
    if not marks:
        marks = told_by(
            [other for other in table.columns if other.role not in (*CALENDAR, "sample", "site", "campaign")]
        )
    if not marks and table.grid.delimiter == "," and used == ["point"] and column.role not in ("flow", "hours"):
        marks = used
    if not marks and not table.job.options.get("decimal") and _is_grouped_flow(table, column, used):
        marks = [mark for mark in _MARKS if mark not in used]
        text = Text("En «{name}», «{cell}» se lee como miles: con decimales sería muy poco caudal para una chimenea.")
        table.job.warn(text.fill(name=shorten(column.name), cell=shorten(cell)))
    question = Text(
        "«{cell}» (fila {row}, «{name}») puede leerse de dos maneras, y el resto del archivo no lo aclara. "
        "¿Cuál es el signo decimal?"
    ).fill(cell=shorten(cell), row=str(table.rows[table.cells(column).index(cell)] + 1), name=shorten(column.name))
    label = Text("Signo decimal")
    return table.job.choose("decimal", label, _MARKS, marks[0] if len(marks) == 1 else question)


def _is_grouped_flow(table: Table, column: Column, used: Sequence[str]) -> bool:
    """A flow said to be in cubic metres an hour, whose mark is the one that such a file groups thousands with."""
    hourly = column.role == "flow" and find_unit(column.header, "flow", "stack") in ("Nm3/h", "m3/h")
    scaled = re.search(r"\b(x ?10\w*|10+3?|mil\w*|thousands?)\b", plain(column.header))
    return hourly and not scaled and used == ["comma" if table.grid.delimiter == "," else "point"]


def _codes(written: Mapping[str, float], cells: Sequence[str], column: Column) -> set[float]:
    """Runs of nines that stand for a missing value: those that are far from the column's usual figure."""
    nines = {number for number in written.values() if number >= 999 and _NINES.fullmatch(repr(number))}
    codes = {99.9} if column.role == "wind" else set()
    if nines:
        others = sorted(number for cell in cells if (number := written.get(cell, 0)) > 0 and number not in nines)
        median = others[len(others) // 2] if others else None
        codes |= {n for n in nines if (not median / 2 <= n <= median * 2 if median else column.role != "flow")}
    return codes


def _check_units(table: Table, column: Column, cells: Sequence[str], faults: Mapping[str, str]) -> None:
    """A number with another unit beside it must not pass for a gap."""
    for cell in list(faults)[:200]:
        match = _NUMBER.fullmatch(cell.strip())
        if match and match[3] and find_unit(match[3], column.role, table.job.kind) not in ("", column.unit):
            text = Text("«{cell}» (fila {row}) no está en la unidad de su columna, {unit}.")
            raise InputError(
                text.fill(cell=shorten(cell), row=str(table.rows[cells.index(cell)] + 1), unit=column.unit)
            )


def choose_below_limit(job: Job) -> str:
    choice = job.figures["below_limit"] = job.choose("below_limit", BELOW_LIMIT, BELOW_LIMIT_OPTIONS, "limit")
    text = Text("Hay resultados bajo el límite de detección. Cuentan como «{choice}».")
    job.warn(text.fill(choice=BELOW_LIMIT_OPTIONS[choice]))
    return choice


def counted(values: Values, job: Job) -> tuple[list[float | None], str | None]:
    """The numbers, with those below the detection limit counted as the user chooses, and that choice."""
    if not any(values.below):
        return values.numbers, None
    share = BELOW_LIMIT_SHARES[choice := choose_below_limit(job)]
    pairs = zip(values.numbers, values.below, strict=True)
    return [number * share if below and number else number for number, below in pairs], choice

"""A column's cells as they are written: the figure of each, and the flag or the unit that stands beside it."""

import re
import unicodedata
from dataclasses import dataclass, field

from ...values.errors import InputError, shorten
from ...values.numbers import read_number
from ...values.text import Text
from ..formats.grid import TYPED_NUMBER
from .headers import Column, find_unit, plain
from .marks import AMBIGUOUS, settle_marks, warn_if_mixed
from .multipliers import find_multiplier
from .qualifiers import unexplained
from .statuses import MOST_STATUSES
from .table import Table

_NUMBER = re.compile(
    r"(?:%\s*|(?P<before>[*#]|[A-Za-z](?= ))\s*)?(?P<below>[<≤]?)\s*"
    r"(?P<digits>[+-]?[\d.,][\d.,\s]*?(?:[eE][+-]?\d+)?)\s*(?P<after>[^\d.,\s].*)?",
    re.DOTALL,
)
_UNCERTAINTY = re.compile(r"\(?(?:±|\+/?-) ?\d[\d.,]*(?: \d{3})* ?%?\)?")
_SIMPLE = re.compile(r"-?[0-9]{1,15}(?:[.,][0-9]{1,2})?")
_SIGNED_LAST = re.compile(r"\d(?:[\d.,]*\d)?-")
"""As business software writes a negative. Not `12,-`, which is a round sum."""
_FLAG = re.compile(r"[(\[/|_-]? ?([^\W\d_]+(?: [^\W\d_]+){0,2}|[*#!?]{1,3}|(?<=[(\[])\d)\.?[)\]]?")
_DURATION = re.compile(r"([0-9]{1,6}) ?[:h] ?([0-5]?[0-9])(?::([0-5][0-9])| ?m(?:in)?)?")
_LONGEST_SUFFIX = 24
_NOTHING = {"rain": r"ip|inap\w*|tr?|trazas?|traces?|aztarna\w*", "wind": "calma?|barea"}
"""Words for too little to measure."""


@dataclass(slots=True)
class Figures:
    """By distinct cell."""

    numbers: dict[str, float] = field(default_factory=dict)
    below: set[str] = field(default_factory=set)
    """Those that are detection limits."""
    flags: dict[str, str] = field(default_factory=dict)
    faults: dict[str, str] = field(default_factory=dict)
    """Why the rest are not numbers."""


def read_figures(table: Table, column: Column, cells: list[str]) -> Figures:
    found, distinct = Figures(), dict.fromkeys(cells)
    doubtful: dict[str, str] = {}
    suffixes: dict[str, str | None] = {"": ""}
    is_simple = _SIMPLE.fullmatch
    for cell in distinct:
        if is_simple(cell):
            found.numbers[cell] = float(cell.replace(",", "."))
            continue
        if TYPED_NUMBER.fullmatch(cell):
            found.numbers[cell] = float(cell[1:])
            continue
        text = unicodedata.normalize("NFKC", cell).replace("\N{MINUS SIGN}", "-").strip("'\0 \t\r\n")
        if column.role in ("hours", "downtime") and column.unit == "h" and (clock := _DURATION.fullmatch(text)):
            found.numbers[cell] = int(clock[1]) + int(clock[2]) / 60 + int(clock[3] or 0) / 3600
            continue
        if text.endswith("-") and _SIGNED_LAST.fullmatch(text):
            text = f"-{text[:-1]}"
        match = _NUMBER.fullmatch(_UNCERTAINTY.sub("", text).strip())
        after = (match and match["after"]) or ""
        if after not in suffixes and len(suffixes) <= 10 * MOST_STATUSES:
            suffixes[after] = _flag_in(after, cell, table, column)
        flag = suffixes.get(after)
        if match and flag is not None and (not match["below"] or column.role in ("concentration", "rain")):
            if AMBIGUOUS.fullmatch(match["digits"]):
                doubtful[cell] = match["digits"]
            else:
                try:
                    found.numbers[cell] = _unambiguous(match["digits"])
                except ValueError:
                    found.faults[cell] = "unreadable"
                    continue
            if match["below"]:
                found.below.add(cell)
            if flag := flag or match["before"]:
                found.flags[cell] = flag
        elif column.role in _NOTHING and re.fullmatch(_NOTHING[column.role], plain(cell)):
            found.numbers[cell] = 0.0
        else:
            found.faults[cell] = "unreadable" if cell.strip(" -–—") else "empty"
    if doubtful:
        found.numbers |= settle_marks(table, column, doubtful, found.numbers)
    warn_if_mixed(table, column, distinct)
    return found


def _unambiguous(digits: str) -> float:
    if re.fullmatch(r"-?[0-9]+[.,]?[0-9]*", digits):
        return float(digits.replace(",", "."))
    return read_number(digits).value


def _flag_in(suffix: str, cell: str, table: Table, column: Column) -> str | None:
    """Empty if the words after a number are only the column's unit, and None if they are not understood.

    Another unit, or a multiplier that the column does not have, must not pass for a gap.
    """
    if len(suffix) > _LONGEST_SUFFIX:
        return None
    job, scaled = table.job, find_multiplier(suffix)
    unit = find_unit(suffix, column.role, job.kind)
    is_scaled = scaled.written and (scaled.doubtful or scaled.factor != column.scale)
    if unit not in ("", column.unit) or is_scaled or (suffix in ("k", "K") and not unit):
        text = Text("«{cell}» (fila {row}) no está en la unidad de su columna, {unit}.")
        raise InputError(text.fill(cell=shorten(cell), row=table.row_of(column, cell), unit=column.unit))
    if unit:
        last = suffix.rpartition(" ")[2]
        if last == suffix or not (len(last.strip("()")) == 1 or unexplained(suffix, column, job)):
            return ""
        suffix = last if find_unit(suffix.removesuffix(last), column.role, job.kind) else ""
    match = _FLAG.fullmatch(suffix)
    return match[1] if match else None if suffix else ""

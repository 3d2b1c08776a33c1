"""A report's cells as figures. The decimal mark is that of the row, or else of the whole report."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from ...values.numbers import read_number
from ..formats.grid import TYPED, TYPED_NUMBER
from ..tables.headers import find_unit, plain, reference_oxygen

_FIGURE = re.compile(r"(% ?)?([<≤]?) ?(-?[\d.,]*\d(?: \d{3})*(?:[.,]\d+)?(?:[eE][+-]?\d+)?) ?([^\d\s.,:/-].{0,18})?")
_ASIDE = re.compile(r" ?\(?(?:±|\+/?-) ?\d[\d.,]*(?: ?%)?\)?| ?\(?\*+\)?$")
"""An uncertainty, or the mark of a footnote."""
_POWER = re.compile(r"(?<=\d) ?[x×·*] ?10 ?\^?\(?(-\d{1,2}|(?<=\^)\d{1,2})\)?")
_FOOTNOTE = re.compile(r"(?<=\d)(?<!\b10)(?<![x×·*]10)⁽?[¹²³⁴-⁹]⁾?(?!\S)")
_BLANK = re.compile(r"[-–—/_.]*|(?i:n[./ ]{0,2}[am]\.?)")
_UNDETECTED = re.compile(r"(?i:n[./ ]{0,2}d\.?|[<≤] ?(?:l\.?o?\.?[dqc]|dl|dm)\.?|no detectado|not detected)")
_UNITS = ("concentration", "flow", "velocity", "temperature", "pressure", "diameter", "area", "hours")


class Figure(NamedTuple):
    digits: str
    below: bool
    unit: str
    """As it is written beside the number."""


def tidy(text: str) -> str:
    """With powers of ten as exponents, and no uncertainty.

    >>> tidy(" 1,2 × 10⁻³ ± 0,1 "), tidy("90,5*"), tidy("100¹")
    ('1,2e-3', '90,5', '100')
    """
    text = re.sub("(?<=10)(?=[¹²³⁴-⁹])", "^", _FOOTNOTE.sub("", text))
    text = unicodedata.normalize("NFKC", text).replace("\N{MINUS SIGN}", "-")
    return _ASIDE.sub("", _POWER.sub(r"e\1", " ".join(text.split()))).lstrip("'")


@lru_cache(maxsize=4096)
def figure(cell: str) -> Figure | None:
    """
    >>> figure("< 0,5 µg/Nm³"), figure("1. lagina"), figure("12/03/2025")
    (Figure(digits='0,5', below=True, unit='μg/Nm3'), None, None)
    """
    if cell.startswith(TYPED):
        # A damaged text file may hold the mark too.
        return Figure(cell, False, "") if TYPED_NUMBER.fullmatch(cell) else None
    match = _FIGURE.fullmatch(tidy(cell[:60]))
    if not match or (match[4] and (not is_unit(match[4]) or reference_oxygen(cell) is not None)):
        return None
    try:
        read_number(match[3])
    except ValueError:
        return None
    return Figure(match[3], bool(match[2]), match[4] or (match[1] or "").strip())


def signed(sign: str, cell: str) -> str:
    """A figure after a sign. A spreadsheet's number is written with no decimal mark to be in doubt about."""
    if not cell.startswith(TYPED):
        return sign + cell.lstrip("<≤")
    negative, digits, exponent = Decimal(cell[1:]).as_tuple()
    return f"{sign}{'-' * negative}{''.join(map(str, digits))}e{exponent}"


def is_unit(text: str) -> bool:
    words = plain(text)
    return len(words.split()) <= 4 and (words == "mg kg" or any(find_unit(text, role, "stack") for role in _UNITS))


def is_blank(cell: str) -> bool:
    return bool(_BLANK.fullmatch(cell))


def is_undetected(cell: str) -> bool:
    """Below a limit that the cell does not give."""
    return bool(_UNDETECTED.fullmatch(cell))


def is_result(cell: str) -> bool:
    return bool(cell) and (figure(cell) is not None or is_undetected(cell) or bool(re.match(r"[>≥] ?\d", cell)))


def is_bare(cell: str) -> bool:
    return is_blank(cell) or is_result(cell)


def is_ambiguous(digits: str) -> bool:
    return not digits.startswith(TYPED) and read_number(digits).ambiguous


def number(digits: str, decimal: str = "") -> float:
    """`decimal` is the decimal mark, for digits that can be read in two ways.

    >>> number("1.234", "."), number("1.234", ","), number("1.234,5", ".")
    (1.234, 1234.0, 1234.5)
    """
    if digits.startswith(TYPED):
        return float(digits[1:])
    if decimal and is_ambiguous(digits):
        return float(re.sub("[.,]", "." if decimal in digits else "", digits))
    return read_number(digits).value


def marks_in(cells: Iterable[str]) -> set[str]:
    """The decimal marks that cells show beyond doubt."""
    written = (found.digits for cell in cells if not cell.startswith(TYPED) and (found := figure(cell)))
    last = (re.findall("[.,]", digits) for digits in written if not is_ambiguous(digits))
    return {marks[-1] for marks in last if marks and marks.count(marks[-1]) == 1}


def is_mean(cell: str, of: list[str], share: float = 0.005) -> bool:
    """Whether a cell is the mean of others, to within their rounding or a `share` of it, with either decimal mark.

    >>> is_mean("90", ["90,5", "81", "98,4"]), is_mean("200", ["90,5", "81", "98,4"])
    (True, False)
    """
    mean, *parts = figures = [figure(text) for text in (cell, *of)]
    if mean is None or not parts or None in figures:
        return False
    for mark in ",.":
        value, last = number(mean.digits, mark), re.search(r"[.,](\d+)$", mean.digits)
        found = [(number(part.digits, mark), part.below) for part in parts if part]
        margin = max(0.51 * 10.0 ** -len(last[1] if last else ""), abs(value) * share)
        least = sum(each for each, below in found if not below) / len(found)
        if least - margin <= value <= sum(each for each, _ in found) / len(found) + margin:
            return True
    return False

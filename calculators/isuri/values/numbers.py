"""Numbers as people type and read them in Spanish and Basque, and the guides' rounding rule."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

Doubt = Literal["point-groups", "point-decimal", "comma-decimal", "comma-groups"]

REPORTED_DIGITS = 3
# A double holds 15 to 17 digits. Those after the twelfth are noise left by the arithmetic.
TRUSTED_DIGITS = 12

_TYPED = re.compile(r"([+-]?)([0-9., ]*[0-9][0-9., ]*?)(?:[eE]([+-]?[0-9]{1,4}))?")
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:{re.escape(mark)}[0-9]{{3}})+") for mark in "., "}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Reading(NamedTuple):
    """A typed number. `doubt` says how its marks were taken, when that is worth echoing."""

    value: float
    doubt: Doubt | None = None
    ambiguous: bool = False
    """True when the other convention gives another number, as for `23.456` and `1,234`."""


def read_number(typed: str) -> Reading:
    """Read a number typed with either decimal mark. Raises ValueError for anything else.

    A lone comma is always decimal. A lone point groups thousands where it can.

    >>> [read_number(t).value for t in ("1.234,5", "1 234,5", "23.456", "0.03", "1,5e3")]
    [1234.5, 1234.5, 23456.0, 0.03, 1500.0]
    """
    spaced = "".join(" " if unicodedata.category(char) == "Zs" else char for char in typed)
    match = _TYPED.fullmatch(spaced.replace("\N{MINUS SIGN}", "-").strip())
    if not match:
        raise ValueError(typed)
    sign, digits, exponent = match.groups()
    decimal_mark, doubt = _decimal_mark(digits, has_exponent=exponent is not None)
    whole, _, fraction = digits.rpartition(decimal_mark) if decimal_mark else (digits, "", "")
    plain_whole = not whole or whole.isdigit()
    if not (plain_whole or any(_GROUPED[mark].fullmatch(whole) for mark in "., " if mark != decimal_mark)):
        raise ValueError(typed)
    if fraction and not fraction.isdigit():
        raise ValueError(typed)
    value = float(f"{sign}0{re.sub('[., ]', '', whole)}.{fraction}0e{exponent or 0}")
    if not math.isfinite(value):
        raise ValueError(typed)
    may_group = exponent is None and len(re.findall("[., ]", digits)) == 1
    ambiguous = may_group and any(_GROUPED[mark].fullmatch(digits) for mark in ".,")
    return Reading(value + 0.0, doubt, ambiguous)


def _decimal_mark(digits: str, *, has_exponent: bool) -> tuple[str | None, Doubt | None]:
    points, commas = digits.count("."), digits.count(",")
    if points and commas:
        return (",", None) if digits.rfind(",") > digits.rfind(".") else (".", "point-decimal")
    if commas > 1:
        return None, "comma-groups"
    if commas:
        return ",", "comma-decimal" if _GROUPED[","].fullmatch(digits) else None
    if points == 1 and _GROUPED["."].fullmatch(digits) and not has_exponent:
        return None, "point-groups"
    if points == 1:
        return ".", "point-decimal"
    return None, None


def denoise(value: float) -> float:
    """Drop floating-point noise, so that a figure that is exactly on a limit compares as equal.

    >>> denoise(0.1 + 0.2) == 0.3
    True
    """
    return float(f"{value:.{TRUSTED_DIGITS - 1}e}")


@lru_cache(maxsize=1024)
def round_significant(value: float, digits: int = REPORTED_DIGITS) -> float:
    """Round to significant digits, halves away from zero.

    >>> round_significant(1425), round_significant(0.0001005)
    (1430.0, 0.000101)
    """
    mantissa, exponent = f"{abs(value):.{TRUSTED_DIGITS - 1}e}".split("e")
    dropped = 10 ** (TRUSTED_DIGITS - digits)
    kept = (int(mantissa.replace(".", "")) + dropped // 2) // dropped
    return math.copysign(float(f"{kept}e{int(exponent) - digits + 1}"), value) + 0.0


@lru_cache(maxsize=1024)
def format_number(value: float, *, decimals: int | None = None, digits: int = 7) -> str:
    """Write a number as both languages do, with `decimals` places or up to `digits` significant digits.

    The whole part is never rounded away.

    >>> format_number(1234.5), format_number(77, decimals=1), format_number(2.56e-7)
    ('1.234,5', '77,0', '2,56 × 10⁻⁷')
    """
    if value and not 1e-6 <= abs(value) < 1e15:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        power = str(int(exponent)).translate(_SUPERSCRIPTS)
        return f"{format_number(float(mantissa), digits=digits)} × 10{power}"
    if decimals is None:
        places = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        written = f"{value + 0.0:,.{places}f}"
        written = written.rstrip("0").rstrip(".") if places else written
    else:
        written = f"{value:,.{decimals}f}"
    return written.translate({ord(","): ".", ord("."): ","})


def format_reported(value: float) -> str:
    """Write the figure to report, with all three of its significant digits.

    >>> format_reported(13638.8), format_reported(0.5)
    ('13.600', '0,500')
    """
    rounded = round_significant(value)
    return format_number(rounded, decimals=_reported_decimals(rounded))


def _reported_decimals(rounded: float) -> int:
    return max(0, REPORTED_DIGITS - 1 - math.floor(math.log10(abs(rounded)))) if rounded else 0


def format_for_filing(value: float, *, grouped: bool = False) -> str:
    """Write the figure to report as a form takes it: never as a power of ten.

    >>> format_for_filing(13638.8), format_for_filing(13638.8, grouped=True), format_for_filing(2.5e-7)
    ('13600', '13.600', '0,000000250')
    """
    rounded = round_significant(value)
    return f"{rounded:,.{_reported_decimals(rounded)}f}".translate({ord(","): "." if grouped else "", ord("."): ","})


def format_editable(value: float) -> str:
    """Write a number for an input box: every digit, and no grouping that an edit could turn into decimals.

    >>> format_editable(17500.0), format_editable(0.03)
    ('17500', '0,03')
    """
    return repr(float(value)).removesuffix(".0").replace(".", ",")


def format_below(limit: float) -> str:
    """Write a result below a detection limit, so that it can be read in one way only.

    >>> format_below(0.5), format_below(1.234)
    ('<0,5', '<1,2340')
    """
    digits, e, exponent = format_editable(limit).partition("e")
    return f"<{digits}{'0' if read_number(digits).ambiguous else ''}{e}{exponent}"

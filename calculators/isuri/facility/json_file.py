"""Parse a user's JSON file, whatever its encoding, and name the place where it is damaged."""

import json
import marshal
import math
import re
from collections import Counter
from functools import lru_cache
from typing import Any

from ..values.errors import InputError
from ..values.text import Text

MAX_DEPTH = 20
MAX_GROUPS = 5_000_000
"""Lists and objects. An empty one takes twenty times more memory than its text."""

_LONG = 20
_DIGITS_AS_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_NO_MARKS = bytes(set(range(256)) - set(b'[]{}"'))
_FLAT = '"[^"]*+"?'
_SHALLOW = rf"(?:{_FLAT}|[\[{{]" * MAX_DEPTH + f"(?:{_FLAT})*+" + r"(?:[\]}]|\Z))*+" * MAX_DEPTH
"""It stops at a bracket that has too many levels inside it."""
_ALL_ONES = re.compile(rb"g.{6}[\xf0-\xff][\x7f\xff]", re.DOTALL)
"""How `marshal` writes a float that is not finite. To look for it is many times quicker than to visit each value."""


def parse_json(content: bytes) -> object:
    """Raises InputError."""
    text = _decode(content)
    if not text or text.isspace():
        raise InputError(Text("El archivo no es JSON válido: está vacío."))
    plain = text.encode(errors="replace")
    _check_groups(plain)
    integer = _integer if b"0" * _LONG in plain.translate(_DIGITS_AS_ZEROS) else None
    try:
        return json.loads(text, object_pairs_hook=_without_repeats, parse_int=integer, parse_float=_decimal)
    except json.JSONDecodeError as error:
        damaged = Text("El archivo no es JSON válido: está dañado en la línea {line}, columna {column}.")
        raise InputError(damaged.fill(line=str(error.lineno), column=str(error.colno))) from None


def check_finite(value: Any) -> None:
    """A draft, or a field that does not apply, is never read as a number. The browser could not store this one."""
    if _ALL_ONES.search(marshal.dumps(value, 2)):
        _find_infinite(value)


def _find_infinite(value: object) -> None:
    if isinstance(value, float) and not math.isfinite(value):
        raise InputError(Text("El número debe ser finito."))
    for key, item in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        try:
            _find_infinite(item)
        except InputError as error:
            raise error.within(key) from None


def _decode(content: bytes) -> str:
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        # A byte that is not UTF-8 is what Notepad calls ANSI, on a Spanish or Basque Windows. A file may mix both.
        text = content.decode("utf-8-sig", errors="surrogateescape")
        return text.translate({0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)})


def _check_groups(plain: bytes) -> None:
    # Taking out all else first is far quicker than matching it. Two quotes together open and close nothing.
    unescaped = plain.replace(rb"\\", b"").replace(rb"\"", b"") if b"\\" in plain else plain
    marks = unescaped.translate(None, _NO_MARKS).replace(b'""', b"").decode()
    if marks.count("[") + marks.count("{") > MAX_GROUPS:
        raise InputError(Text("El archivo supera el límite de {n} listas y grupos de campos.").fill(n=MAX_GROUPS))
    if (match := re.match(_SHALLOW, marks)) and marks.startswith(("[", "{"), match.end()):
        raise InputError(Text("El archivo anida más de {n} niveles.").fill(n=MAX_DEPTH))


def _integer(digits: str) -> float:
    """Python refuses to convert very long integers. As floats they reach their field's own check."""
    return int(digits) if len(digits) < _LONG else float(digits)


@lru_cache(maxsize=4096)
def _decimal(digits: str) -> float:
    """JavaScript writes 21.0 as 21. Read alike, a source is not calculated again when the page sends it back."""
    value = float(digits)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        repeated = next(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        raise InputError(Text("Este campo está repetido."), repeated)
    return found

"""Read and check the values given for a calculator's fields, from a form or from a file."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import repeat
from typing import Any, TypeVar

from ..catalogue.catalogue import Catalogue
from ..catalogue.tables import Cell
from ..values.errors import InputError, shorten, suggestion, unknown_field
from ..values.numbers import Doubt, format_editable, read_number
from ..values.text import Text
from ..values.units import Quantity
from .fields import Choice, Flag, Group, Line, Number, Rows
from .inputs import Entry, Field, Inputs
from .plausibility import explain_refusal
from .series import NUMBERS, Series

T = TypeVar("T")

NOT_A_LIST = Text("Se esperaba una lista entre corchetes.")
_MISSING = Text("Falta este dato.")
_PLUS = re.compile(r"(?<![eE])\+")
_MONTHS_BY_CHANCE = 4
"""Among so few figures, one may well equal the rest."""
_SUM = Text("Las {n} cifras suman {sum}.")
_ECHOES: dict[Doubt, Text] = {
    "point-groups": Text("Leído como {n}: el punto separa los miles."),
    "comma-groups": Text("Leído como {n}: las comas separan los miles."),
    "point-decimal": Text("Leído como {n}: el punto marca los decimales."),
    "comma-decimal": Text("Leído como {n}: la coma marca los decimales."),
}


def read_form(fields: Sequence[Field], values: Mapping[str, object], catalogue: Catalogue) -> Inputs:
    """Read what is typed in a form. Faults stay on their entries, so that all can be shown at once."""
    return _read(fields, values, Inputs(catalogue), typed=True)


def read_inputs(fields: Sequence[Field], values: object, catalogue: Catalogue) -> Inputs:
    """Read the `inputs` of a source in a file. Raises InputError at the first fault."""
    inputs = _read(fields, values, Inputs(catalogue), typed=False)
    for entry in inputs.walk(distinct=True):
        if entry.error:
            raise InputError(entry.error, entry.path)
    return inputs


def check_fields(data: object, known: Sequence[str]) -> Mapping[str, Any]:
    """Check that `data` is a JSON object with no field but the known ones. Raises InputError."""
    if not isinstance(data, Mapping):
        text = Text("Se esperaba un grupo de campos entre llaves.")
        raise InputError(text)
    for name in data:
        if name not in known:
            raise unknown_field(name, known)
    return data


def _read(fields: Sequence[Field], given: object, inputs: Inputs, *, typed: bool) -> Inputs:
    try:
        values = check_fields(given, [field.name for field in fields if not field.supplied])
    except InputError as error:
        raise error.within(*inputs.path) from None
    for field in fields:
        label = field.label_now(inputs) if field.label_now else None
        name, applies = field.name, field.when is None or field.when(inputs)
        entry = Entry(replace(field, label=label) if label else field, (*inputs.path, name), values.get(name), applies)
        if applies:
            entry.required = not _resolve(field.optional, inputs)
            if field.supplied:
                entry.raw = field.supplied(inputs)
            try:
                _read_entry(entry, inputs, typed=typed)
            except InputError as error:
                if error.path:
                    raise
                entry.error = error.text
        inputs.entries[name] = entry
    return inputs


def _resolve(setting: T | Callable[[Inputs], T], inputs: Inputs) -> T:
    return setting(inputs) if callable(setting) else setting


def is_blank(raw: object) -> bool:
    return raw is None or raw in ([], {}) or (isinstance(raw, str) and not raw.strip())


def _read_entry(entry: Entry, inputs: Inputs, *, typed: bool) -> None:
    field = entry.field
    if isinstance(field, Number):
        _read_number(entry, field, inputs, typed=typed)
    elif isinstance(field, Choice):
        _read_choice(entry, field, inputs, typed=typed)
    elif isinstance(field, Flag):
        _read_flag(entry, field, typed=typed)
    elif isinstance(field, Line):
        entry.value = None if is_blank(entry.raw) else read_line(entry.raw, field.longest).strip()
        entry.given = entry.value is not None
    elif isinstance(field, Rows):
        _read_rows(entry, field, inputs, typed=typed)
    elif isinstance(field, Group):
        fields = field.fields(inputs) if callable(field.fields) else field.fields
        row = _read(
            fields, {} if entry.raw is None else entry.raw, Inputs(inputs.catalogue, inputs, entry.path), typed=typed
        )
        entry.rows, entry.given = [row], not is_blank(entry.raw)
    if entry.required and entry.value is None and not entry.rows:
        if not field.may_wait:
            raise InputError(_MISSING)
        entry.unanswered = True


def _read_number(entry: Entry, field: Number, inputs: Inputs, *, typed: bool) -> None:
    entry.unit = _resolve(field.unit, inputs)
    default = field.default(inputs) if callable(field.default) else field.default
    entry.default = inputs.catalogue.cell(default) if isinstance(default, str) else default
    if is_blank(entry.raw):
        if entry.default is not None:
            entry.value = float(entry.default.value if isinstance(entry.default, Cell) else entry.default)
        return
    raw = entry.raw
    if field.may_be_below and isinstance(raw, str) and raw.lstrip().startswith(("<", "≤")):
        raw, entry.below = raw.lstrip()[1:], True
    if field.adds_up and isinstance(raw, str) and len(terms := _PLUS.split(raw.strip(" +"))) > 1:
        value = _sum(terms, field, typed=typed)
        entry.echo = _SUM.fill(n=len(terms), sum=Quantity(value, entry.unit))
    else:
        value, doubt = _number(raw, typed=typed)
        if doubt:
            entry.echo = _ECHOES[doubt].fill(n=format_editable(value))
    try:
        _check_bounds(value, field, entry.unit)
    except InputError as error:
        causes = explain_refusal(entry, value, inputs)
        raise InputError(Text.join(" ", [error.text, *causes]) if causes else error.text) from None
    entry.value, entry.given = value, True


def _sum(terms: Sequence[str], field: Number, *, typed: bool) -> float:
    """A pasted column may have a month left empty, or end in its own total."""
    if empty := [place for place, term in enumerate(terms, 1) if not term.strip(" ?")]:
        text = Text("Falta la cifra número {n} de la suma. Si ese mes no hubo nada, escribe 0.")
        raise InputError(text.fill(n=empty[0]))
    figures = [read_figure(term, field, typed=typed) for term in terms]
    whole = math.fsum(figures)
    if sum(map(bool, figures)) > _MONTHS_BY_CHANCE and math.isclose(2 * max(figures), whole, rel_tol=0.001):
        text = Text("{n} es la suma de las demás cifras. Si es el total, quítalo, o contará dos veces.")
        raise InputError(text.fill(n=format_editable(max(figures))))
    return whole


def read_figure(raw: object, field: Number, *, typed: bool = False) -> float:
    """Check a number that stands outside a calculator's form. Raises InputError."""
    value, _ = _number(raw, typed=typed)
    _check_bounds(value, field, str(field.unit))
    return value


def _number(raw: object, *, typed: bool) -> tuple[float, Doubt | None]:
    if isinstance(raw, str):
        try:
            reading = read_number(raw)
        except ValueError:
            text = Text("«{given}» no es un número. Escríbelo sin unidades, como 1234,5.")
            # A file is JSON, where a number takes a point.
            in_file = Text("«{given}» no es un número.")
            raise InputError((text if typed else in_file).fill(given=shorten(raw))) from None
        if reading.ambiguous and not typed:
            text = Text(
                "«{given}» puede leerse de dos maneras. Escríbelo sin comillas ni separador de miles, como 1234.5."
            )
            raise InputError(text.fill(given=shorten(raw)))
        return reading.value, reading.doubt
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise InputError(Text("Se esperaba un número."))
    if abs(raw) > 1e300 or math.isnan(raw):
        raise InputError(Text("El número debe ser finito."))
    return float(raw) + 0.0, None


def _check_bounds(value: float, field: Number, unit: str) -> None:
    if value < 0 <= field.minimum:
        raise InputError(Text("No puede ser negativo."))
    if field.positive and value == 0:
        raise InputError(Text("Debe ser mayor que cero."))
    if value < field.minimum:
        raise InputError(Text("El mínimo es {n}.").fill(n=Quantity(field.minimum, unit)))
    if value > field.maximum:
        raise InputError(Text("El máximo es {n}.").fill(n=Quantity(field.maximum, unit)))
    if field.whole and not value.is_integer():
        raise InputError(Text("Debe ser un número entero."))


def _read_choice(entry: Entry, field: Choice, inputs: Inputs, *, typed: bool) -> None:
    entry.options = field.options(inputs) if callable(field.options) else field.options
    default = field.default(inputs) if callable(field.default) else field.default
    entry.default = default if default in entry.options else None
    chosen = entry.raw.strip() if isinstance(entry.raw, str) else entry.raw
    if isinstance(chosen, str) and chosen in entry.options:
        entry.value, entry.given = chosen, True
    elif is_blank(chosen) or typed:
        # In a form, an option that an earlier choice has withdrawn is cleared, never swapped for another.
        entry.value = entry.default
        if entry.value is None and entry.required and not field.may_wait:
            choose = Text("Elige una opción.")
            listed = Text.join(" ", [_MISSING, suggestion("", entry.options)]) if not typed else choose
            raise InputError(listed)
    else:
        text = Text("«{given}» no es una opción válida aquí. {hint}")
        raise InputError(text.fill(given=shorten(chosen), hint=suggestion(str(chosen), entry.options)))


def _read_flag(entry: Entry, field: Flag, *, typed: bool) -> None:
    if isinstance(entry.raw, bool):
        entry.value, entry.given = entry.raw, entry.raw != field.default
    elif is_blank(entry.raw):
        entry.value = bool(field.default) if typed else field.default
        entry.given = entry.value != field.default
    else:
        raise InputError(Text("Se esperaba `true` o `false`."))


def read_line(raw: object, longest: int) -> str:
    """Check a piece of free text. Raises InputError."""
    if not isinstance(raw, str):
        raise InputError(Text("Se esperaba un texto entre comillas."))
    if len(raw) > longest:
        raise InputError(Text("El máximo es de {n} caracteres.").fill(n=longest))
    try:
        raw.encode()
    except UnicodeEncodeError:
        raise InputError(Text("El texto contiene un carácter dañado.")) from None
    return raw


def _read_rows(entry: Entry, field: Rows, inputs: Inputs, *, typed: bool) -> None:
    listed = entry.raw
    if is_blank(listed):
        if not entry.required:
            return
        if not field.may_wait:
            raise InputError(Text("Hace falta al menos una fila."))
        listed = [{}]
    if not isinstance(listed, list):
        raise InputError(NOT_A_LIST)
    if len(listed) > field.longest:
        raise InputError(Text.plural("El máximo es de una fila.", "El máximo es de {n} filas.", field.longest))

    def read(index: int) -> Inputs:
        return _read(field.fields, listed[index], Inputs(inputs.catalogue, inputs, (*entry.path, index)), typed=typed)

    columns = _sound_columns(listed, field) if field.alike and not typed else None
    entry.rows = Series(columns, len(listed), read) if columns else [read(index) for index in range(len(listed))]
    entry.given = not is_blank(entry.raw)


def _sound_columns(rows: list[Any], field: Rows) -> dict[str, list[Any]] | None:
    """The rows by columns, if they hold only texts, gaps and numbers that their fields allow."""
    if set(map(type, rows)) != {dict}:
        return None
    names, columns = set().union(*rows), {}
    for each in (each for each in field.fields if each.name in names):
        column: list[Any] = list(map(dict.get, rows, repeat(each.name)))
        columns[each.name] = column
        kinds = set(map(type, column))
        numbers = column if kinds <= NUMBERS else [cell for cell in column if type(cell) in NUMBERS]
        if kinds - NUMBERS - {str, type(None)} or (numbers and not _allows(each, numbers)):
            return None
    return columns if len(columns) == len(names) else None


def _allows(field: Field, numbers: list[float]) -> bool:
    if not isinstance(field, Number) or field.whole or field.positive:
        return False
    return field.minimum <= min(numbers) and max(numbers) <= field.maximum and not math.isnan(sum(numbers))

"""What a report says twice shows a misreading: its own mean, and its own kilograms an hour."""

import re
from collections.abc import Iterator

from ...values.errors import InputError, shorten
from ...values.text import Text
from ..formats.grid import TYPED
from ..tables.headers import find_pollutant, plain
from .cells import figure, is_mean
from .labels import is_corrected
from .layout import Line, Table
from .reading import Reading, Values

_MARGIN = 0.1
"""How far a laboratory's figure, which may be weighted or rounded on the way, can be from the plain one."""
_GRAMS = {"kg": 1e3, "g": 1.0, "mg": 1e-3, "ug": 1e-6, "ng": 1e-9}
_LOAD = re.compile(rf"\b({'|'.join(_GRAMS)}) h\b")


def load_of(line: Line, reading: Reading) -> tuple[str, float] | None:
    """For a line of mass an hour: its pollutant, and the grams in its unit."""
    match = None if line.label.role else _LOAD.search(plain(line.label.text))
    key = match and find_pollutant(line.label.text, reading.catalogue, has_unit=True)
    return (key, _GRAMS[match[1]]) if match and key else None


def check(table: Table, lines: list[Line], columns: list[int], values: Values, reading: Reading) -> None:
    """Asks before `values`, which were read from these `lines` and `columns`, are used against the report's word."""
    off_mean = Text(
        "Las muestras leídas no dan la media del informe en: {names}. Alguna cifra puede estar en otra columna."
    )
    off_load = Text(
        "La concentración por el caudal no da la emisión por hora del informe en: {names}. "
        "Puede que la concentración esté corregida a un O₂, o que su caudal sea otro."
    )
    found = {
        "means": (off_mean, [*_off_their_mean(table, lines, columns)]),
        "loads": (off_load, [*_off_their_load(table, columns, values, reading)]),
    }
    for kind, (text, names) in found.items():
        if names:
            said = text.fill(names=", ".join(f"«{shorten(name)}»" for name in names[:10]))
            question = Text.join(" ", [said, Text("¿Quieres ponerlo en la tabla, para corregirlo allí?")])
            if not reading.agrees(f"{kind}.{table.key}", question):
                raise InputError(said)
            reading.job.warn(said)


def _off_their_mean(table: Table, lines: list[Line], columns: list[int]) -> Iterator[str]:
    corrected = {bool(is_corrected(table.headings.get(index, ""))) for index in columns}
    means = [
        index
        for index, heading in table.headings.items()
        if table.kind(index) == "mean" and index not in columns and (True in corrected or not is_corrected(heading))
    ]
    for label, cells, *_ in lines:
        own = [cells[index] for index in columns if index in cells]
        stated = [cells[index] for index in means if figure(cells.get(index, ""))]
        can_tell = (label.pollutant or label.role == "flow") and own and stated and all(map(figure, own))
        if can_tell and not any(is_mean(mean, own, _MARGIN) for mean in stated):
            yield label.text


def _off_their_load(table: Table, columns: list[int], values: Values, reading: Reading) -> Iterator[str]:
    """Only where no conversion stands between the concentration and the flow."""
    rows = {row["pollutant"]: row for row in values["pollutants"] if not {"wet", "corrected"} & row.keys()}
    for line in table.lines if values.get("flow_basis") == "normal-dry" else ():
        key, grams = load_of(line, reading) or ("", 1.0)
        if key not in rows or (size := _GRAMS.get(rows[key]["unit"].partition("/Nm3")[0])) is None:
            continue
        for index, result, sample in zip(columns, rows[key]["results"], values["samples"], strict=True):
            value, flow, stated = result.get("value"), sample.get("flow", values.get("flow")), line.cells.get(index, "")
            can_tell = isinstance(value, int | float) and isinstance(flow, int | float) and figure(stated)
            if can_tell and not is_mean(stated, [f"{TYPED}{value * flow * size / grams}"], _MARGIN):
                yield line.label.text
                break

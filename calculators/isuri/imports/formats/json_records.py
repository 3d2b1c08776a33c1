"""JSON that lists flat records, as AEMET OpenData's daily values and hourly observations do."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any

from ...facility.files import check_size
from ...facility.json_file import parse_json
from ...values.errors import InputError
from ...values.text import Text
from .book import NOT_A_TABLE
from .cells import number
from .grid import Grid, check_shape

MAX_JSON_BYTES = 50_000_000
"""JSON is parsed whole."""

Records = Sequence[dict[str, Any]]

# AEMET's records name no units: these are the ones in the service's metadata. Its other fields bear on no figure.
_DAILY = {"indicativo": "Estación", "fecha": "Fecha", "velmedia": "Viento medio (m/s)", "prec": "Lluvia (mm)"}
_HOURLY = {"idema": "Estación", "day": "Fecha", "hour": "Hora fin", "vv": "Viento medio (m/s)", "prec": "Lluvia (mm)"}


def read_records(content: bytes) -> Grid:
    check_size(len(content), MAX_JSON_BYTES)
    check_shape(content.count(b"{"), 0)
    records = parse_json(content)
    if isinstance(records, dict) and {"estado", "datos"} <= records.keys():
        text = Text(
            "Esto es el acuse de AEMET, sin los datos. Descarga la dirección que trae en `datos`, y abre ese archivo."
        )
        raise InputError(text)
    if not isinstance(records, list) or not records or not all(isinstance(record, dict) for record in records):
        raise InputError(NOT_A_TABLE)
    fields = dict.fromkeys(chain.from_iterable(records))
    check_shape(len(records), len(fields))
    if {"idema", "fint"} <= fields.keys():
        return _grid(_observations(records), _HOURLY)
    if {"indicativo", "fecha"} <= fields.keys() and fields.keys() & {"velmedia", "prec"}:
        grid = _grid(records, {key: header for key, header in _DAILY.items() if key in fields})
        if days := sum(str(record.get("prec")).strip().lower() == "acum" for record in records):
            text = Text(
                "Días con «Acum»: {n}. AEMET suma su lluvia a la de un día posterior, que cuenta como un solo día; "
                "los días con «Acum» quedan sin dato."
            )
            grid.notes.append(text.fill(n=days))
        return grid
    return _grid(records, {key: key for key in fields})


def _observations(records: Records) -> Records:
    """`fint` is the end of each hour."""
    for record in records:
        day, _, hour = str(record.get("fint", "")).partition("T")
        record |= {"day": day, "hour": hour}
    return records


def _grid(records: Records, headers: dict[str, str]) -> Grid:
    def rows() -> Iterator[list[str]]:
        yield [_text(header) for header in headers.values()]
        for record in records:
            yield [_text(record.get(key)) for key in headers]

    return Grid(rows())


def _text(value: object) -> str:
    if isinstance(value, str):
        # An escape can spell half a character, which could not be written out again.
        return value if value.isascii() else value.encode(errors="replace").decode()
    if isinstance(value, list | dict):
        return "…"
    if isinstance(value, int | float) and not isinstance(value, bool):
        return number(value)
    return "" if value is None else str(value)

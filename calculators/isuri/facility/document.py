"""Read a facility file of any released format. Format 1 is format 2 with no answer given, so nothing is guessed."""

import dataclasses
import re
from collections.abc import Callable, Mapping
from math import inf
from os import PathLike
from typing import Any, Literal, TypeVar

from ..catalogue.catalogue import read_regime
from ..engine.fields import LARGEST, Number
from ..engine.reading import NOT_A_LIST, check_fields, read_figure, read_line
from ..values.errors import InputError, shorten, suggestion
from ..values.hours import HOURS_IN_LEAP_YEAR
from ..values.method_classes import METHOD_NAMES
from ..values.method_codes import read_method_code
from ..values.names import name_key
from ..values.text import Text
from .files import check_size, read_bytes
from .identification import read_identification
from .json_file import parse_json
from .marks import read_marks
from .model import FIRST_FORMAT, FORMAT, Facility, GapAnswer, Point, Shared, Source, source_place
from .record import Snapshot, read_snapshot

MAX_BYTES = 50_000_000
MAX_SOURCES = 20_000
MAX_NAME = 500
MAX_NOTE = 5000
MAX_LISTED = 1000
FIRST_YEAR, LAST_YEAR = 1900, 2200

T = TypeVar("T")

_SOURCE_FIELDS = tuple(field.name for field in dataclasses.fields(Source))
_MISSING = Text("Falta este campo.")
_TOO_MANY = Text("El máximo es de {n} fuentes.").fill(n=MAX_SOURCES)


def open_facility(path: str | PathLike[str]) -> Facility:
    return parse_facility(read_bytes(path, MAX_BYTES))


def parse_facility(content: bytes) -> Facility:
    """Read the bytes of a facility file. Raises InputError, naming the place of the fault."""
    check_size(len(content), MAX_BYTES)
    # Counting tells of too many sources long before parsing would.
    if content.count(b'"calculator":') > MAX_SOURCES:
        raise InputError(_TOO_MANY, "sources")
    return read_facility(parse_json(content))


def read_facility(data: object) -> Facility:
    """Check the shape of a parsed facility file. Each source's inputs are checked when it is calculated."""
    if not isinstance(data, Mapping):
        raise InputError(Text("Esto no es un archivo de instalación: se esperaban los campos `format` y `sources`."))
    _check_format(data.get("format"))
    check_fields(
        data,
        (
            "$schema",
            "format",
            "facility",
            "identification",
            "regime",
            "fill",
            "points",
            "gaps",
            "bills",
            "site",
            "sources",
            "marks",
            "record",
        ),
    )
    try:
        about = check_fields(_or(data.get("facility"), {}), ("name", "year", "sector"))
        name, year, sector = _line(about, "name"), _year(about.get("year")), _line(about, "sector").strip()
    except InputError as error:
        raise error.within("facility") from None
    sources, regime = _sources(data.get("sources")), read_regime(data.get("regime"))
    record, identification = _record(data.get("record")), read_identification(data.get("identification"))
    site = None if data.get("site") is None else _shared(data["site"], "site")
    return Facility(
        sources,
        name,
        year,
        regime,
        sector,
        record,
        _points(data),
        _gaps(data),
        _fill(data),
        identification,
        _bills(data),
        site,
        read_marks(data.get("marks")),
    )


def _bills(data: Mapping[str, Any]) -> dict[str, Shared]:
    """Their fuels and inputs are checked when the facility is calculated."""
    given = _or(data.get("bills"), {})
    if not isinstance(given, Mapping):
        raise InputError(Text("Se esperaba un grupo de campos entre llaves."), "bills")
    return {fuel: _shared(bill, "bills", fuel) for fuel, bill in given.items()}


def _shared(given: object, *path: str) -> Shared:
    try:
        data = check_fields(given, [field.name for field in dataclasses.fields(Shared)])
        if not isinstance(inputs := _or(data.get("inputs"), {}), Mapping):
            raise InputError(Text("Se esperaba un grupo de campos entre llaves."), "inputs")
        return Shared(inputs, bool(_flag(data, "draft")))
    except InputError as error:
        raise error.within(*path) from None


def _fill(data: Mapping[str, Any]) -> tuple[str, ...] | Literal["all"]:
    given = data.get("fill")
    if given == "all":
        return "all"
    if given is not None and not isinstance(given, list):
        raise InputError(Text('Se esperaba una lista de contaminantes, como ["CO2"], o "all".'), "fill")
    return tuple(dict.fromkeys(_names(data, "fill")))


def _record(given: object) -> Snapshot | None:
    if given is None:
        return None
    try:
        return read_snapshot(given)
    except InputError as error:
        raise error.within("record") from None


def _or(value: object, default: object) -> object:
    return default if value is None else value


def _check_format(version: object) -> None:
    if version is None:
        raise InputError(_MISSING, "format")
    if version in [known for n in range(FIRST_FORMAT, FORMAT + 1) for known in (n, str(n))] and version is not True:
        return
    if isinstance(version, bool) or not isinstance(version, int | float) or not FORMAT < version < inf:
        raise InputError(
            Text("Debe ser el número {first} o el {last}.").fill(first=FIRST_FORMAT, last=FORMAT), "format"
        )
    newer = Text("El archivo tiene el formato {given}, más nuevo que el {n} que lee esta versión. Actualiza Isuri.")
    raise InputError(newer.fill(given=shorten(version), n=FORMAT), "format")


def _line(data: Mapping[str, Any], name: str, longest: int = MAX_NAME) -> str:
    if data.get(name) is None:
        return ""
    try:
        return read_line(data[name], longest)
    except InputError as error:
        raise error.within(name) from None


def _flag(data: Mapping[str, Any], name: str) -> bool | None:
    given = data.get(name)
    if given is not None and not isinstance(given, bool):
        raise InputError(Text("Se esperaba `true` o `false`."), name)
    return given


def _figure(data: Mapping[str, Any], name: str, unit: str, maximum: float) -> float | None:
    try:
        return (
            None if data.get(name) is None else read_figure(data[name], Number(name, _MISSING, unit, maximum=maximum))
        )
    except InputError as error:
        raise error.within(name) from None


def _listed(
    data: Mapping[str, Any], name: str, read: Callable[[object], T], longest: int = MAX_LISTED
) -> tuple[T, ...]:
    given = data.get(name)
    if given is None:
        return ()
    if not isinstance(given, list):
        raise InputError(NOT_A_LIST, name)
    if len(given) > longest:
        raise InputError(Text("El máximo es {n}.").fill(n=longest), name)
    items = []
    for index, item in enumerate(given):
        try:
            items.append(read(item))
        except InputError as error:
            raise error.within(name, index) from None
    return tuple(items)


def _names(data: Mapping[str, Any], name: str) -> tuple[str, ...]:
    return _listed(data, name, lambda item: read_line(item, MAX_NAME))


def _points(data: Mapping[str, Any]) -> tuple[Point, ...]:
    seen = set()

    def point(given: object) -> Point:
        fields = check_fields(given, Point._fields)
        if not (key := name_key(name := _line(fields, "name"))):
            raise InputError(_MISSING, "name")
        if key in seen:
            raise InputError(Text("Ya hay un foco con este nombre."), "name")
        seen.add(key)
        return Point(name, _figure(fields, "hours", "h", HOURS_IN_LEAP_YEAR), _names(fields, "intermittent"))

    return _listed(data, "points", point, MAX_SOURCES)


def _gaps(data: Mapping[str, Any]) -> dict[str, GapAnswer]:
    """Their pollutants are checked against the catalogue, when the facility is calculated."""
    given, answers = data.get("gaps"), {}
    if given is None:
        return {}
    if not isinstance(given, Mapping):
        raise InputError(Text("Se esperaba un grupo de campos entre llaves."), "gaps")
    for pollutant, answer in given.items():
        try:
            answers[read_line(pollutant, MAX_NAME)] = read_gap_answer(answer)
        except InputError as error:
            raise error.within("gaps", pollutant) from None
    return answers


def _ticks(data: Mapping[str, Any], name: str) -> tuple[str, ...]:
    """The names that are set to true. They are checked against the catalogue, when the facility is calculated."""
    if (given := data.get(name)) is None:
        return ()
    if not isinstance(given, Mapping):
        raise InputError(Text("Se esperaba un grupo de campos entre llaves."), name)
    try:
        return tuple(read_line(key, MAX_NAME) for key in given if _flag(given, key))
    except InputError as error:
        raise error.within(name) from None


def read_gap_answer(given: object) -> GapAnswer:
    fields = check_fields(given, GapAnswer._fields)
    if not (reason := _line(fields, "reason")).strip():
        text = Text("Indica de dónde sale la cifra, o por qué no se emite o es despreciable.")
        raise InputError(text, "reason")
    named = _line(fields, "method") or "E"
    if not (method := next((method for method in METHOD_NAMES if method == named), None)):
        raise InputError(suggestion("", METHOD_NAMES), "method")
    return GapAnswer(reason, _figure(fields, "kg", "kg/year", LARGEST), method)


def _year(year: object) -> int | None:
    if year is None:
        return None
    if isinstance(year, str) and re.fullmatch(r"[0-9]{4}", year.strip()):
        year = int(year)
    if not isinstance(year, int | float) or not FIRST_YEAR <= year <= LAST_YEAR or year != int(year):
        raise InputError(Text("Debe ser un año entre 1900 y 2200."), "year")
    return int(year)


def _sources(listed: object) -> tuple[Source, ...]:
    if listed is None:
        raise InputError(_MISSING, "sources")
    if not isinstance(listed, list):
        raise InputError(NOT_A_LIST, "sources")
    if len(listed) > MAX_SOURCES:
        raise InputError(_TOO_MANY, "sources")
    sources = []
    for index, data in enumerate(listed):
        try:
            sources.append(_source(data))
        except InputError as error:
            name = data.get("name") if isinstance(data, Mapping) else None
            raise error.within("sources", index, where=source_place(index, name)) from None
    return tuple(sources)


def _source(given: object) -> Source:
    data = check_fields(given, _SOURCE_FIELDS)
    for required in ("calculator", "inputs"):
        if data.get(required) is None:
            raise InputError(_MISSING, required)
    return Source(
        calculator=_line(data, "calculator").strip(),
        inputs=data["inputs"],
        name=_line(data, "name"),
        point=_line(data, "point"),
        note=_line(data, "note", MAX_NOTE),
        method_code=read_method_code(_line(data, "method_code")),
        draft=bool(_flag(data, "draft")),
        traded=_flag(data, "traded"),
        process=_line(data, "process"),
        captured=_figure(data, "captured", "%", 100),
        distinct_from=_names(data, "distinct_from"),
        designation=_line(data, "designation"),
        gaps=_gaps(data),
        dust_plan=_ticks(data, "dust_plan"),
        marks=read_marks(data.get("marks")),
    )

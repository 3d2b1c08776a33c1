"""The facility file's JSON Schema, made from the calculators' own declarations."""

import json
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from isuri.catalogue.catalogue import DEFAULT_REGIME, REGIMES, Catalogue
from isuri.catalogue.dust_plan import remedy_ids
from isuri.engine.fields import LARGEST, Choice, Flag, Group, Line, Number, Rows, pollutant_options
from isuri.engine.inputs import Field
from isuri.facility import document as facility
from isuri.facility import identification
from isuri.facility.marks import LAST_YEAR, MARKS
from isuri.facility.model import FIRST_FORMAT, FORMAT
from isuri.methods.registry import calculator_ids, get_calculator
from isuri.values.amounts import Kind
from isuri.values.hours import HOURS_IN_LEAP_YEAR
from isuri.values.method_classes import METHOD_NAMES
from isuri.values.method_codes import METHOD_CODES

Schema = dict[str, Any]


def schema_path(version: int) -> str:
    return f"schemas/facility-{version}.json"


def schema_files(catalogue: Catalogue) -> dict[str, Callable[[], bytes]]:
    """How to make each, by its address. Every released format keeps its schema, since files name it."""

    def written(version: int) -> bytes:
        return json.dumps(facility_schema(catalogue, version), ensure_ascii=False, indent=1).encode()

    return {schema_path(version): partial(written, version) for version in range(FIRST_FORMAT, FORMAT + 1)}


def facility_schema(catalogue: Catalogue, version: int = FORMAT) -> Schema:
    of_facility, of_source = _added_in_format_2(catalogue) if version > FIRST_FORMAT else ({}, {})
    about = {
        "name": _text(facility.MAX_NAME),
        "year": {"type": "integer", "minimum": facility.FIRST_YEAR, "maximum": facility.LAST_YEAR},
        "sector": {"enum": list(catalogue.sectors)},
    }
    top = {
        "$schema": {"type": "string"},
        "format": {"const": version},
        "facility": _object(about),
        "regime": {"enum": list(REGIMES), "default": DEFAULT_REGIME},
        "sources": {"type": "array", "maxItems": facility.MAX_SOURCES, "items": _source(of_source)},
        **of_facility,
        "record": _record(),
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"Isuri facility file, format {version}",
        "description": "Rules that tie one field to another are not stated here. `isuri calc` checks those too.",
        **_object(top, ["format", "sources"]),
        "$defs": {key: _fields(get_calculator(key).fields, catalogue) for key in calculator_ids()},
    }


def _object(properties: Schema, required: Sequence[str] = ()) -> Schema:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def _text(longest: int) -> Schema:
    return {"type": "string", "maxLength": longest}


def _added_in_format_2(catalogue: Catalogue) -> tuple[Schema, Schema]:
    """The fields of a facility, and those of a source."""
    name, pollutant = _text(facility.MAX_NAME), {"enum": list(catalogue.pollutants)}

    def number(maximum: float, description: str) -> Schema:
        return {"type": "number", "minimum": 0, "maximum": maximum, "description": description}

    answer = {"reason": name, "kg": number(LARGEST, "kg/year"), "method": {"enum": list(METHOD_NAMES), "default": "E"}}
    gaps = {"type": "object", "propertyNames": pollutant, "additionalProperties": _object(answer, ["reason"])}
    point = {
        "name": name,
        "hours": number(HOURS_IN_LEAP_YEAR, "That it ran in the year."),
        "intermittent": {"type": "array", "items": pollutant},
    }
    amounts = {"type": "object", "additionalProperties": {"type": ["number", "string"]}}
    marks = _object(dict.fromkeys((*MARKS, LAST_YEAR), amounts)) | {
        "description": "By its place, each amount's value when it was marked. Another value clears the mark."
    }
    source = {
        "marks": marks,
        "process": name | {"description": "Sources with the same name describe the same thing."},
        "captured": number(100, "The per cent of its emission that leaves by its point."),
        "distinct_from": {"type": "array", "items": name, "maxItems": facility.MAX_LISTED},
        "designation": name,
        "gaps": gaps,
        "dust_plan": _object({key: {"type": "boolean"} for key in remedy_ids(catalogue)}),
    }
    fill = {
        "description": "The pollutants whose gaps take the reference factors.",
        "anyOf": [{"type": "array", "items": pollutant}, {"const": "all"}],
    }
    points = {"type": "array", "items": _object(point, ["name"])}
    shared = _object({"inputs": {"type": "object"}, "draft": {"type": "boolean"}})
    bills = {"type": "object", "description": "By fuel.", "additionalProperties": shared}
    of_facility = {"fill": fill, "points": points, "gaps": gaps, "bills": bills, "site": shared, "marks": marks}
    return {"identification": _identification(catalogue), **of_facility}, source


def _identification(catalogue: Catalogue) -> Schema:
    typed = {field.name: {"type": "string"} for field in identification.FIELDS}
    read = _fields(identification.FIELDS, catalogue)
    return {
        "description": "Annex III of Real Decreto 508/2007. With `draft`, a form's text, perhaps unfinished.",
        "if": {"properties": {"draft": {"const": True}}, "required": ["draft"]},
        "then": _object(typed | {"draft": {"const": True}}),
        "else": _object(read["properties"] | {"draft": {"const": False}})
        | {"dependentRequired": {name: [needed] for name, needed in identification.NEEDS.items()}},
    }


def _source(added: Schema) -> Schema:
    properties = {
        **added,
        "name": _text(facility.MAX_NAME),
        "point": _text(facility.MAX_NAME),
        "note": _text(facility.MAX_NOTE),
        "method_code": {"enum": list(METHOD_CODES)},
        "draft": {"type": "boolean", "description": "True when `inputs` holds a form's text, perhaps unfinished."},
        "traded": {"type": "boolean", "description": "True when the facility's ETS figure covers its fossil CO2."},
        "calculator": {"enum": list(calculator_ids())},
        "inputs": {"type": "object"},
    }
    by_calculator = [
        {
            "if": {"properties": {"calculator": {"const": key}, "draft": {"const": False}}, "required": ["calculator"]},
            "then": {"properties": {"inputs": {"$ref": f"#/$defs/{key}"}}},
        }
        for key in calculator_ids()
    ]
    return {**_object(properties, ["calculator", "inputs"]), "allOf": by_calculator}


def _record() -> Schema:
    figures = {name: {"type": "number"} for name in ("value", "low", "high")}
    measure = _object(
        {"kind": {"enum": [kind.value for kind in Kind]}, **figures, "unit": {"type": "string"}}, ["kind"]
    )
    texts = {name: {"type": "string"} for name in ("isuri", "catalogue", "checksum")}
    lists = {name: {"type": "object", "additionalProperties": measure} for name in ("factors", "results")}
    return {"description": "The factors and results of the last calculation.", **_object({**texts, **lists})}


def _fields(fields: Sequence[Field], catalogue: Catalogue) -> Schema:
    required = [
        f.name
        for f in fields
        if not isinstance(f, Group) and f.optional is False and f.when is None and getattr(f, "default", None) is None
    ]
    return _object({field.name: _field(field, catalogue) for field in fields}, required)


def _field(field: Field, catalogue: Catalogue) -> Schema:
    schema: Schema = {"title": f"{field.label.say('es')} / {field.label.say('eu')}"}
    if isinstance(field, Number):
        lowest = "exclusiveMinimum" if field.positive and field.minimum == 0 else "minimum"
        schema |= {"type": "integer" if field.whole else "number", lowest: field.minimum, "maximum": field.maximum}
        if isinstance(field.unit, str) and field.unit:
            schema["description"] = field.unit
        if field.may_be_below:
            schema |= {"type": ["number", "string"], "pattern": "^<"}
    elif isinstance(field, Choice):
        options = catalogue.pollutants if field.options is pollutant_options else field.options
        schema |= {"type": "string"} if callable(options) else {"enum": list(options)}
    elif isinstance(field, Flag):
        schema["type"] = "boolean"
    elif isinstance(field, Line):
        schema |= _text(field.longest)
    elif isinstance(field, Rows):
        schema |= {"type": "array", "maxItems": field.longest, "items": _fields(field.fields, catalogue)}
    elif isinstance(field, Group):
        schema["type"] = "object"
    return schema

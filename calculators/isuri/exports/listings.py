"""The calculators and the catalogue's cells as plain data."""

import csv
import io
from collections.abc import Sequence
from typing import Any

from ..catalogue.catalogue import Catalogue
from ..catalogue.tables import Cell, Table
from ..engine.fields import LARGEST, Choice, Flag, Group, Number, Rows
from ..engine.inputs import Entry, Field, Inputs
from ..engine.reading import read_inputs
from ..methods.registry import calculator_ids, get_calculator
from ..values.amounts import Kind

_FACTOR_COLUMNS = (
    *("id", "guide", "table", "label_es", "label_eu", "pollutant", "kind", "value", "low", "high", "unit", "quality"),
    *("role", "printed_table", "doubtful"),
)


def list_factors(catalogue: Catalogue) -> list[dict[str, Any]]:
    return [_factor(cell, table) for table in catalogue.tables() for cell in table.cells()]


def _factor(cell: Cell, table: Table) -> dict[str, Any]:
    amount = cell.amount
    is_range = amount.kind is Kind.RANGE
    return {
        "id": cell.id,
        "guide": cell.place.guide,
        "table": table.id,
        "label": cell.label.both(),
        "pollutant": cell.pollutant,
        "kind": amount.kind.value,
        "value": cell.typical if is_range else amount.value if amount.is_number else None,
        "low": amount.low if is_range else None,
        "high": amount.high if is_range or amount.kind is Kind.AT_MOST else None,
        "unit": cell.unit,
        "quality": cell.quality,
        "role": "factor" if cell.activities else "parameter",
        "printed_table": cell.place.table,
        "also_in": [place.guide for place in table.places[1:]],
        "doubtful": any(note.kind == "doubtful" for note in cell.notes),
    }


def factors_csv(records: Sequence[dict[str, Any]]) -> str:
    """Factor records for programs: commas between fields, and a decimal point."""
    out = io.StringIO()
    writer = csv.DictWriter(out, _FACTOR_COLUMNS, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    writer.writerows({**r, "label_es": r["label"]["es"], "label_eu": r["label"]["eu"]} for r in records)
    return out.getvalue()


def list_calculators(catalogue: Catalogue) -> list[dict[str, Any]]:
    """Options, units and defaults that depend on other fields are given as they are for the example."""
    records = []
    for calculator in map(get_calculator, calculator_ids()):
        inputs = read_inputs(calculator.fields, calculator.example, catalogue)
        records.append(
            {
                "id": calculator.id,
                "title": calculator.title.both(),
                "emits": calculator.emits,
                "fields": _fields(calculator.fields, inputs),
                "example": calculator.example,
            }
        )
    return records


def _fields(fields: Sequence[Field], inputs: Inputs | None) -> list[dict[str, Any]]:
    return [_field(field, inputs.entries[field.name] if inputs else None) for field in fields if not field.supplied]


def _field(field: Field, entry: Entry | None) -> dict[str, Any]:
    default = getattr(field, "default", None)
    record: dict[str, Any] = {
        "name": field.name,
        "type": type(field).__name__.lower(),
        "label": field.label.both(),
        "required": field.optional is False and default is None and field.when is None,
        "conditional": field.when is not None,
    }
    if isinstance(field, Number):
        record["unit"] = field.unit if isinstance(field.unit, str) else entry.unit if entry else None
        record["minimum"], record["maximum"] = field.minimum, None if field.maximum == LARGEST else field.maximum
    elif isinstance(field, Choice):
        options = (entry.options if entry else {}) if callable(field.options) else field.options
        record["options"] = [{"value": key, "label": label.both()} for key, label in options.items()]
    elif isinstance(field, Rows):
        record["fields"] = _fields(field.fields, entry.rows[0] if entry and entry.rows else None)
    elif isinstance(field, Group) and entry and entry.rows:
        record["fields"] = _fields([inner.field for inner in entry.rows[0].entries.values()], entry.rows[0])
    if isinstance(field, Flag):
        record["default"] = field.default
    elif entry and entry.default is not None:
        record["default"] = entry.default.value if isinstance(entry.default, Cell) else entry.default
    return record

"""What differs between two catalogues."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from isuri.catalogue.catalogue import Catalogue
from isuri.catalogue.tables import Cell, Json

_DERIVED_OR_APART = ("version", "pages", "tables", "process_names", "site_questions")


def changed_cells(old: Catalogue, new: Catalogue) -> Iterator[dict[str, Any]]:
    """Each cell that differs. `old` is None for one that was added, and `new` for one that was removed."""
    before, after = ({c.id: _cell(c) for table in side.tables() for c in table.cells()} for side in (old, new))
    for cell_id in after | before:
        if before.get(cell_id) != after.get(cell_id):
            yield {"id": cell_id, "old": before.get(cell_id), "new": after.get(cell_id)}


def _cell(cell: Cell) -> dict[str, Any]:
    """All of a cell that bears on a result."""
    amount = cell.amount
    return {
        "kind": amount.kind.value,
        "value": amount.value,
        "low": amount.low,
        "high": amount.high,
        "unit": cell.unit,
        "pollutant": cell.pollutant,
        "method": cell.method,
        "quality": cell.quality,
        "activity": [f"{activity.id} in {activity.unit}" for activity in cell.activities],
    }


def other_changes(old: Catalogue, new: Catalogue) -> Iterator[dict[str, Any]]:
    """The rest, such as a label, a note, a row's keys or a unit's size: each with its path in the catalogue."""
    yield from _differences(_without_cells(old), _without_cells(new), ())


def _without_cells(catalogue: Catalogue) -> dict[str, Any]:
    def row(data: Mapping[str, Any]) -> dict[str, Any]:
        marks = {f"notes of {column}": cell["marks"] for column, cell in data["cells"].items() if "marks" in cell}
        return {key: value for key, value in data.items() if key != "cells"} | marks

    tables = {
        # Rows' order counts: a fuel's first variant is its default.
        key: {**table, "rows": {data["id"]: row(data) for data in table["rows"]}}
        for key, table in catalogue.data["tables"].items()
    }
    definitions = {
        "processes": {kind: _process(process) for kind, process in catalogue.processes.items()},
        "plants": {sector: _plant(plant) for sector, plant in catalogue.plants.items()},
    }
    rest = {key: part for key, part in catalogue.data.items() if key not in _DERIVED_OR_APART}
    return rest | definitions | tables


def _process(process: Json) -> Json:
    parts = {
        # What `unless` compiles to repeats another part's conditions, whose changes are told there.
        name: part | {"rows": _by("row", part.get("rows", ())), "unless": "unless" in part}
        for name, part in process["parts"].items()
    }
    return {**process, "parts": parts}


def _plant(plant: Json) -> Json:
    return {**plant, "processes": _by("kind", plant["processes"])}


def _by(key: str, items: Sequence[Json]) -> Json:
    """A list by its items' names, so that adding one does not shift the rest.

    >>> list(_by("row", [{"row": "kiln"}, {"row": "tank"}, {"row": "kiln"}]))
    ['kiln', 'tank', 'kiln (2)']
    """
    seen: Counter[str] = Counter()
    named = {}
    for item in items:
        seen[name := item[key]] += 1
        named[name if seen[name] == 1 else f"{name} ({seen[name]})"] = item
    return named


def _differences(old: object, new: object, path: tuple[str, ...]) -> Iterator[dict[str, Any]]:
    if isinstance(old, dict) and isinstance(new, dict):
        if path[-1:] == ("rows",) and [key for key in old if key in new] != [key for key in new if key in old]:
            yield {"path": " > ".join(path), "change": "reordered"}
        for key in new | old:
            yield from _differences(old.get(key), new.get(key), (*path, key))
    elif isinstance(old, dict) or isinstance(new, dict):
        yield {"path": " > ".join(path), "change": "added" if old is None else "removed" if new is None else "changed"}
    elif old != new:
        yield {"path": " > ".join(path), "change": "changed", "old": old, "new": new}

"""What a change of catalogue does to one facility's declaration."""

from collections.abc import Set
from typing import Any

from isuri.catalogue.catalogue import Catalogue
from isuri.exports.records import declaration_record
from isuri.facility.model import Facility
from isuri.ledger.declaration import declare
from isuri.values.errors import InputError, ProjectError

from .cases import Case

_COMPARED = ("kind", "kg", "low", "high", "reported", "method", "threshold", "exceeds", "missing", "screening")


def effect_on(case: Case, old: Catalogue, new: Catalogue, changed_cells: Set[str]) -> dict[str, Any]:
    """The totals that differ, the changed cells that the facility uses, and any catalogue that cannot calculate it."""
    path, facility = case.file, case.facility
    records, errors = {}, {}
    for side, catalogue in (("old", old), ("new", new)):
        try:
            records[side] = declaration_record(declare(facility, catalogue), "es")
        except InputError as error:
            errors[side] = str(error)
        except LookupError as error:
            errors[side] = f"a calculator needs what this catalogue lacks: {error}"
    if case.is_file and not records and errors["old"] == errors["new"]:
        raise ProjectError(f"isuri: {path}: {errors['new']}")
    used = {cell for record in records.values() for cell in _cells_used(record, facility)}
    effect = {"file": path, "name": facility.name, "errors": errors, "cells": sorted(used & changed_cells)}
    if errors:
        return effect | {"pollutants": {}, "new_warnings": [], "lost_warnings": []}
    before, after = (_totals(records[side]) for side in ("old", "new"))
    warned, warns = (_warnings(records[side]) for side in ("old", "new"))
    return effect | {
        "pollutants": {
            key: {"old": before.get(key), "new": after.get(key)}
            for key in after | before
            if before.get(key) != after.get(key)
        },
        "new_warnings": [warning for warning in warns if warning not in warned],
        "lost_warnings": [warning for warning in warned if warning not in warns],
    }


def _cells_used(record: dict[str, Any], facility: Facility) -> list[str]:
    thresholds = [f"common/thresholds-{facility.regime}/{pollutant}/air" for pollutant in record["pollutants"]]
    return [*thresholds, *(cell for source in record["sources"] for cell in source["factors"])]


def _totals(record: dict[str, Any]) -> dict[str, dict[str, Any]]:
    return {key: {name: total.get(name) for name in _COMPARED} for key, total in record["pollutants"].items()}


def _warnings(record: dict[str, Any]) -> dict[str, None]:
    return dict.fromkeys([*record["warnings"], *(text for source in record["sources"] for text in source["warnings"])])

"""The measures against dust and the good practice, from `factors/common/dust-plan.yaml`."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from ..values.text import Text
from .catalogue import Catalogue
from .tables import Cell, Json

EFFICIENCY = "efficiency"
"""The column of a table of measures."""
PROCESS = "processes/"
"""What goes before a process's id, where a subject or a row could stand."""


class Remedy(NamedTuple):
    """A measure. It has an `efficiency`, or else `turns` one row of factors into another."""

    id: str
    label: Text
    efficiency: Cell | None
    rows: tuple[str, ...]
    """Every row that prints it, by which a source says that it has it already."""
    fits: frozenset[str]
    """Subjects, rows and processes."""
    not_for: frozenset[str]
    turns: Mapping[str, str]
    works_by: frozenset[str]
    when: Text | None

    def is_alternative_to(self, other: "Remedy") -> bool:
        return not self.works_by.isdisjoint(other.works_by)


class Practice(NamedTuple):
    label: Text
    advice: tuple[Text, ...]


def _part(catalogue: Catalogue, name: str) -> Json:
    part: Json = catalogue.data.get("dust_plan", {}).get(name, {})
    return part


def planned_pollutants(catalogue: Catalogue) -> tuple[str, ...]:
    return tuple(_part(catalogue, "pollutants"))


@lru_cache(maxsize=2)
def planned_subjects(catalogue: Catalogue) -> frozenset[str]:
    """Those that have a measure or some advice."""
    fitted = (name for remedy in _part(catalogue, "measures").values() for name in remedy.get("fits", ()))
    advised = (name for practice in _part(catalogue, "practice").values() for name in practice["subjects"])
    return frozenset(catalogue.subjects.keys() & {*fitted, *advised})


def remedy_ids(catalogue: Catalogue) -> list[str]:
    return list(_part(catalogue, "measures"))


def _is_for(data: Json, sector: str) -> bool:
    return sector in data.get("sectors", [sector])


def remedies(catalogue: Catalogue, sector: str | None = None) -> list[Remedy]:
    """Those on offer to a sector, or all."""
    found = []
    for key, data in _part(catalogue, "measures").items():
        if sector is None or _is_for(data, sector):
            rows = tuple(data.get("rows", ()))
            cell = catalogue.cell(f"{rows[0]}/{EFFICIENCY}") if rows else None
            label = catalogue.table(cell.table).rows[cell.row].label if cell else Text.of(data["label"])
            fits, not_for, works_by = (frozenset(data.get(name, ())) for name in ("fits", "not_for", "works_by"))
            when = Text.of(data["when"]) if "when" in data else None
            found.append(Remedy(key, label, cell, rows, fits, not_for, data.get("turns", {}), works_by, when))
    return found


def practice(catalogue: Catalogue, name: str) -> Practice:
    data = _part(catalogue, "practice")[name]
    figures = {gap: catalogue.cell(cell) for gap, cell in data.get("figures", {}).items()}
    return Practice(Text.of(data["label"]), tuple(Text.of(words).fill(**figures) for words in data["advice"]))


def practice_for(catalogue: Catalogue, subjects: set[str], sector: str) -> list[Practice]:
    return [
        practice(catalogue, name)
        for name, data in _part(catalogue, "practice").items()
        if subjects.intersection(data["subjects"]) and _is_for(data, sector)
    ]

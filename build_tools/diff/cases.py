"""The facilities that two catalogues are tried on."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from isuri.catalogue.catalogue import Catalogue
from isuri.facility.document import open_facility, read_facility
from isuri.facility.model import Facility
from isuri.facility.templates import new_facility, process_source
from isuri.values.errors import InputError, ProjectError

_ANY_YEAR = 2025


class Case(NamedTuple):
    file: str
    facility: Facility
    is_file: bool = True
    """False for the example inside a process's or a template's YAML."""


def from_file(path: Path) -> Case:
    try:
        return Case(str(path), open_facility(path))
    except InputError as error:
        raise ProjectError(f"isuri: {path}: {error}") from None


def examples(root: Path, old: Catalogue) -> Iterator[Case]:
    """Those of processes and templates are the old catalogue's: they stand for files that reporters have saved."""
    yield from map(from_file, sorted((root / "docs" / "examples").glob("*.json")))
    for sector in old.plants:
        content = new_facility(sector, _ANY_YEAR, old, "es", example=True)
        yield Case(f"factors/plants/{sector}.yaml", read_facility(content), is_file=False)
    for kind, process in old.processes.items():
        source = process_source({"kind": kind}, old, "es", process["example"])
        content = {"format": 2, "facility": {"name": source["name"]}, "sources": [source]}
        yield Case(f"factors/processes/{kind}.yaml", read_facility(content), is_file=False)

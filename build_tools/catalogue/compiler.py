"""Compile a `factors/` folder into the JSON that the core reads."""

import hashlib
import json
import re
from collections.abc import Callable, Container, Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

from isuri.catalogue.catalogue import Catalogue
from isuri.values.errors import ProjectError

from ..yaml_files import Document, Location, parse_yaml, read_text, read_yaml
from . import schema
from .cutoffs import compile_cutoffs
from .dust_plan import compile_dust_plan
from .peers import compile_peers
from .processes import PLANTS, PROCESSES, compile_processes
from .schema import validate
from .tables import Json, TableCompiler, compile_correction, compile_place

COMMON = "common"
_NOT_TABLES = (
    "dust-plan.yaml",
    "guide.yaml",
    "plausibility.yaml",
    "pollutants.yaml",
    "real-plants.yaml",
    "subjects.yaml",
    "units.yaml",
)

Remember = Callable[[str, Callable[[], Json]], Json]
"""Given all that a table depends on and the way to compile it, the table: perhaps one that was kept."""


def compile_catalogue(factors: Path, remember: Remember = lambda _, make: make()) -> Json:
    """Raises ProjectError with one line for each fault: its file, line, row and field."""

    def read(path: Path) -> Document:
        return read_yaml(path, path.relative_to(factors.parent).as_posix())

    units = read(factors / COMMON / "units.yaml")
    data: Json = {
        "version": "",
        "pollutants": _pollutants(read(factors / COMMON / "pollutants.yaml")),
        "units": {
            key: {"measures": unit.measures, "size": float(unit.size)}
            for key, unit in validate(schema.Units, units.data, units).units.items()
        },
        **{part: {} for part in ("subjects", "guides", "sectors", "corrections", "tables")},
    }
    if (subjects := factors / COMMON / "subjects.yaml").is_file():  # `isuri diff` reads revisions without it.
        _add_subjects(data, read(subjects))
    folders = sorted(
        path for path in factors.iterdir() if path.is_dir() and path.name not in (COMMON, PLANTS, PROCESSES)
    )
    documents = {folder.name: read(folder / "guide.yaml") for folder in folders}
    guides = {name: validate(schema.Guide, document.data, document) for name, document in documents.items()}
    for name in sorted(guides, key=lambda name: guides[name].order):
        _add_guide(data, name, guides[name], documents[name])

    # A table knows the guides, pollutants and units, and no other table.
    common, common_text = Catalogue(data | {"tables": {}}), json.dumps(data)
    faults = [f"{path.relative_to(factors.parent).as_posix()}:1: name it .yaml" for path in factors.rglob("*.yml")]
    faults += _misplaced(factors)
    for folder in (*data["guides"], COMMON):
        for path in sorted((factors / folder).glob("*.yaml")):
            if path.name not in _NOT_TABLES:
                name = path.relative_to(factors.parent).as_posix()
                try:
                    text = read_text(path, name)
                    make = partial(_table, text, name, folder, common)
                    data["tables"][f"{folder}/{path.stem}"] = remember(f"{common_text}\0{name}\0{text}", make)
                except ProjectError as fault:
                    faults.append(str(fault))
    if faults:
        raise ProjectError("\n".join(faults))
    known = Catalogue(data)
    if (cutoffs := factors / COMMON / "plausibility.yaml").is_file():
        data["cutoffs"] = compile_cutoffs(read(cutoffs), known)
    if (peers := factors / COMMON / "real-plants.yaml").is_file():
        data["peers"] = compile_peers(read(peers), known)
    data |= compile_processes(factors, read, Catalogue(data))
    if (plan := factors / COMMON / "dust-plan.yaml").is_file():
        data["dust_plan"] = compile_dust_plan(read(plan), Catalogue(data))
    data["version"] = hashlib.sha256(json.dumps(data).encode()).hexdigest()[:12]
    return data


def _table(text: str, name: str, folder: str, known: Catalogue) -> Json:
    return TableCompiler(parse_yaml(text, name), folder, known).compile()


def _misplaced(factors: Path) -> Iterator[str]:
    """Files that would be passed over, or whose name cannot be an id."""
    for path in sorted(factors.rglob("*.yaml")):
        name = path.relative_to(factors.parent).as_posix()
        if path.parent.parent != factors:
            yield f"{name}:1: a table goes straight in a guide's folder, as factors/GUIDE/NAME.yaml"
        elif not all(re.fullmatch(schema.ID_PATTERN, part) for part in (path.parent.name, path.stem)):
            yield f"{name}:1: the folder's and the file's name take letters, digits, points and single hyphens"


def _pollutants(document: Document) -> Json:
    compiled: Json = {}
    for key, pollutant in validate(schema.Pollutants, document.data, document).pollutants.items():
        symbol = pollutant.symbol or schema.Both(es=key, eu=key)
        shown = pollutant.name if symbol.es == "name" else symbol
        compiled[key] = pollutant.model_dump() | {"symbol": shown.model_dump()}
    for key, fields in compiled.items():
        for link in ("part_of", "carried_by"):
            # A whole is listed before its parts, so no pollutant can lie within itself.
            above = list(compiled)[: list(compiled).index(key)]
            _require(
                filter(None, [fields[link]]), above, document, ("pollutants", key, link), "pollutant above it called"
            )
    return compiled


def _require(names: Iterable[str], known: Container[str], document: Document, at: Location, what: str) -> None:
    for name in names:
        if name not in known:
            raise document.fault(at, f"there is no {what} '{name}'")


def _add_subjects(data: Json, document: Document) -> None:
    subjects = data["subjects"]
    for key, subject in validate(schema.Subjects, document.data, document).subjects.items():
        wider = [subject.within] if subject.within else []
        _require(wider, subjects, document, ("subjects", key, "within"), "subject above it called")
        _require(subject.gathers, subjects, document, ("subjects", key, "gathers"), "subject above it called")
        _require(subject.emits, data["pollutants"], document, ("subjects", key, "emits"), "pollutant")
        _require(subject.through, subjects, document, ("subjects", key, "through"), "subject above it called")
        _require(
            chain(*subject.through.values()), subject.emits, document, ("subjects", key, "through"), "`emits` entry"
        )
        subjects[key] = subject.model_dump() | {"within": [*wider, *(subjects[wider[0]]["within"] if wider else ())]}
    for key, one in subjects.items():
        lineage = {key, *one["within"]}
        one["gathered_by"] = [name for name, other in subjects.items() if lineage.intersection(other["gathers"])]


def _add_guide(data: Json, name: str, guide: schema.Guide, document: Document) -> None:
    data["guides"][name] = guide.model_dump(include={"name", "title", "credit", "reference", "publications"})
    for key, sector in guide.sectors.items():
        if key in data["sectors"]:
            raise document.fault(("sectors", key), "another guide has a sector with this id")
        _require(sector.expected, data["pollutants"], document, ("sectors", key, "expected"), "pollutant")
        _require(sector.does, data["subjects"], document, ("sectors", key, "does"), "subject")
        data["sectors"][key] = {"guide": name, **sector.model_dump()}
    for key, correction in guide.corrections.items():
        source = schema.Source(publication=correction.publication, section=correction.section)
        place = compile_place(source, name, data["guides"], document, ("corrections", key))
        data["corrections"][f"{name}/{key}"] = compile_correction(correction, place)

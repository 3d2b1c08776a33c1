"""Processes and templates, tried out: the fields that they name, every answer that they offer, and their examples."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from functools import reduce
from pathlib import Path
from typing import Any

from isuri.catalogue.catalogue import Catalogue
from isuri.catalogue.tables import Json
from isuri.engine.fields import Choice, Flag, Number
from isuri.engine.inputs import Entry, Inputs
from isuri.engine.reading import read_form
from isuri.engine.results import UNANSWERED
from isuri.facility.document import read_facility
from isuri.facility.templates import new_facility
from isuri.ledger.declaration import declare
from isuri.ledger.review import review
from isuri.methods.combustion.combustion import FUELS
from isuri.methods.processes.process import CALCULATOR
from isuri.methods.registry import calculator_ids, get_calculator
from isuri.values.errors import InputError
from isuri.values.text import LANGUAGES

from ..yaml_files import Document, Location, read_yaml
from .outline import Outlines

_ANY_YEAR = 2025
_UNFIT = (UNANSWERED, "conflict", "implausible", "double-count", "unused-input", "unused-bill")
"""What the review must not say of an example."""

Faults = Iterator[tuple[Location, str]]


def check(root: Path, catalogue: Catalogue, pages: Outlines) -> Iterator[str]:
    sound = True
    for folder, keys, find in (("processes", catalogue.processes, _process), ("plants", catalogue.plants, _plant)):
        for key in keys if sound else ():  # A template would repeat the faults of its processes.
            name = f"factors/{folder}/{key}.yaml"
            document = read_yaml(root / name, name)
            for at, message in (*_page(document, pages), *find(key, catalogue)):
                sound = False
                yield str(document.fault(at, message))


def _page(document: Document, pages: Outlines) -> Faults:
    written: Any = document.data
    source, _, anchor = written["page"].partition("#")
    if (page := pages.get((LANGUAGES[0], source))) is None:
        yield ("page",), f"there is no docs/{LANGUAGES[0]}/{source}"
    elif anchor and page.whole and anchor not in page.anchors:
        yield ("page",), f"{page.name} has no anchor #{anchor}"


def _process(kind: str, catalogue: Catalogue) -> Faults:
    process = catalogue.processes[kind]
    named = [fault for name, part in process["parts"].items() for fault in _part(("parts", name), part)]
    if named:
        yield from named
        return
    values = {"kind": kind, "answers": process["example"]}
    try:
        inputs, result = CALCULATOR.calculate(values, catalogue)
    except InputError as error:
        yield ("example", *error.path[1:]), f"it cannot be calculated: {error.text.say('es')}"
        return
    except LookupError as error:
        yield ("parts",), f"a part names what its calculator lacks: {error}"
        return
    yield from ((("example",), notice.text.say("es")) for notice in result.notices if notice.code in _UNFIT)
    yield from _units(process, inputs.rows("answers")[0])
    for entry in inputs.walk():
        yield from _other_answers(entry, values, catalogue)


def _part(at: Location, part: Json) -> Faults:
    for fuel in part.get("burns", ()):
        if fuel not in FUELS:
            yield (*at, "burns"), f"there is no fuel '{fuel}'. There are: {', '.join(FUELS)}"
    if "calculator" not in part:
        return
    if part["calculator"] not in calculator_ids() or part["calculator"] == CALCULATOR.id:
        yield (*at, "calculator"), f"a part cannot use a calculator '{part['calculator']}'. See `isuri calculators`"
        return
    names = [field.name for field in get_calculator(part["calculator"]).fields]
    for key in ("set", "ask"):
        for name in part.get(key, {}).keys() - names:
            yield (*at, key, name), f"that calculator has no such field. It has: {', '.join(names)}"


def _units(process: Json, answers: Inputs) -> Faults:
    """An answer goes to a calculator's field as it is, so both must have one unit."""
    for name, part in process["parts"].items():
        for field in get_calculator(part["calculator"]).fields if "set" in part else ():
            given = process["asks"].get(str(part["set"].get(field.name))[1:], {}).get("unit")
            if given is None or not isinstance(field, Number):
                continue
            # A unit that hangs on other answers is known only where the example reaches it.
            reached = [entry.unit for row in answers.rows(name)[:1] if (entry := row.entry(field.name)).applies]
            for unit in [field.unit] if isinstance(field.unit, str) else reached:
                if unit.removesuffix("/year") != given.removesuffix("/year"):
                    yield ("parts", name, "set", field.name), f"it takes {unit}, and the answer is in {given}"


def _other_answers(entry: Entry, values: Mapping[str, Any], catalogue: Catalogue) -> Faults:
    """Each option in turn, with the rest of the example. It may leave a question open, but no fault of the YAML's."""
    field = entry.field
    if len(entry.path) < 2 or field.supplied or not entry.applies or not isinstance(field, Choice | Flag):
        return
    for answer in entry.options if isinstance(field, Choice) else (True, False):
        inputs = read_form(CALCULATOR.fields, _with(values, entry.path, answer), catalogue)
        faults = [inner.error for inner in inputs.walk() if inner.error and inner.field.supplied]
        try:
            if not any(inner.error for inner in inputs.walk()):
                CALCULATOR.run(inputs)
        except InputError as error:
            faults += [error.text for inner in inputs.walk() if inner.path == error.path and inner.field.supplied]
        if faults:
            name = str(entry.path[1])
            holder = "asks" if len(entry.path) == 2 else "parts"
            yield (holder, name), f"with the answer '{answer}' it cannot be calculated: {faults[0].say('es')}"


def _with(values: Mapping[str, Any], path: Location, answer: object) -> Any:
    def enter(holder: Any, step: int) -> Any:
        key = path[step]
        if isinstance(key, int):
            return holder[key]
        return holder.setdefault(key, [{}] if isinstance(path[step + 1], int) else {})

    changed: Any = deepcopy(values)
    holder: Any = reduce(enter, range(len(path) - 1), changed)
    holder[path[-1]] = answer
    return changed


def _plant(sector: str, catalogue: Catalogue) -> Faults:
    plant = catalogue.plants[sector]
    places: list[Location] = []
    for index, process in enumerate(plant["processes"]):
        for key in ("answers", "example"):
            values = {"kind": process["kind"], "answers": process["answers"] | process.get(key, {})}
            try:
                inputs, _ = CALCULATOR.calculate(values, catalogue)
            except InputError as error:
                yield ("processes", index, key, *error.path[1:]), f"it cannot be calculated: {error.text.say('es')}"
                return
            for entry in filter(_is_amount, inputs.walk()) if key == "answers" else ():
                at = ("processes", index, key, *entry.path[1:])
                yield at, "this amount would be in every new file. Move it to `example`"
        places += [("processes", index)] if "example" in process else []
    places += [("example", "reports", index) for index in range(len(plant["example"]["reports"]))]
    yield from _example(new_facility(sector, _ANY_YEAR, catalogue, "es", example=True), places, catalogue)


def _is_amount(entry: Entry) -> bool:
    field = entry.field
    return isinstance(field, Number) and field.yearly and entry.given and not field.supplied


def _example(content: Json, places: list[Location], catalogue: Catalogue) -> Faults:
    """`places` has where each of its sources is written."""
    try:
        declaration = declare(read_facility(content), catalogue)
    except InputError as error:
        path = error.path
        at = (*places[int(path[1])], *path[2:]) if path[:1] == ("sources",) and path[1:] else ("example", *path[:2])
        yield at, f"it cannot be calculated: {error}"
        return
    for question in review(declaration):
        if question.code in _UNFIT or question.moves_totals:
            at = next((places[source] for source in question.sources if source >= 0), ("example",))
            yield at, f"its review must have no `{question.code}`: {question.with_names(declaration).say('es')}"

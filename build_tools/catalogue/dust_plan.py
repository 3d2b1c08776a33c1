"""Compile `factors/common/dust-plan.yaml`. `docs/maintainers/dust-plan.md` explains it."""

from collections.abc import Iterator
from string import Formatter
from typing import Annotated, Self

from pydantic import Field, model_validator

from isuri.catalogue.catalogue import Catalogue
from isuri.catalogue.dust_plan import EFFICIENCY, PROCESS
from isuri.catalogue.tables import Row

from ..yaml_files import Document, Location
from .schema import Both, Id, Model, Words, validate
from .tables import Json


class Remedy(Model):
    """A measure against dust. It has either `rows` and `fits`, or `label` and `turns`."""

    rows: list[Words] = Field(default_factory=list)
    """The rows, as GUIDE/TABLE/ROW, that print its efficiency. The first gives its name and figure."""
    fits: list[Words] = Field(default_factory=list)
    """Subjects, rows and `processes/ID` that it reduces. A factor that includes control needs its row here."""
    not_for: list[Words] = Field(default_factory=list)
    """The exceptions to `fits`, named in the same way."""
    label: Both | None = None
    turns: dict[Words, Words] = Field(default_factory=dict)
    """From a row of factors to the row for the same work with this measure."""
    works_by: Annotated[list[Id], Field(min_length=1)]
    """Two measures that share one of these words are alternatives."""
    sectors: list[Id] = Field(default_factory=list)
    """It is offered only to these. Empty for all."""
    when: Both | None = None
    """What the reader must judge before choosing it."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        given = [bool(part) for part in (self.rows, self.fits, self.label, self.turns)]
        if given not in ([True, True, False, False], [False, False, True, True]):
            raise ValueError("give either `rows` and `fits`, or `label` and `turns`")
        return self


class Practice(Model):
    """Advice that has no efficiency."""

    label: Both
    subjects: list[Id]
    sectors: list[Id] = Field(default_factory=list)
    """It is given only to these. Empty for all."""
    figures: dict[Id, Words] = Field(default_factory=dict)
    """The cell that fills each {gap} of the advice."""
    advice: Annotated[list[Both], Field(min_length=1)]


class DustPlan(Model):
    pollutants: Annotated[list[Id], Field(min_length=1)]
    measures: dict[Id, Remedy]
    practice: dict[Id, Practice]


def compile_dust_plan(document: Document, catalogue: Catalogue) -> Json:
    """Raises ProjectError at the first name that means nothing."""
    plan = validate(DustPlan, document.data, document)
    for at, message in _faults(plan, catalogue):
        raise document.fault(at, message)
    return plan.model_dump(exclude_defaults=True)


def _row(name: str, catalogue: Catalogue) -> Row | None:
    table, _, row = name.rpartition("/")
    return catalogue.table(table).rows.get(row) if catalogue.has_table(table) else None


def _faults(plan: DustPlan, catalogue: Catalogue) -> Iterator[tuple[Location, str]]:
    for name in sorted(set(plan.pollutants) - catalogue.pollutants.keys()):
        yield ("pollutants",), f"there is no pollutant '{name}'"
    for key, remedy in plan.measures.items():
        yield from ((("measures", key, field), message) for field, message in _remedy_faults(remedy, catalogue))
    for key, practice in plan.practice.items():
        yield from ((("practice", key, field), message) for field, message in _practice_faults(practice, catalogue))


def _remedy_faults(remedy: Remedy, catalogue: Catalogue) -> Iterator[tuple[str, str]]:
    yield from (("sectors", f"there is no sector '{s}'") for s in remedy.sectors if s not in catalogue.sectors)
    for name in remedy.rows:
        if not (row := _row(name, catalogue)) or EFFICIENCY not in row.cells:
            yield "rows", f"'{name}' is no row with an `{EFFICIENCY}`"
    known = {*catalogue.subjects, *(PROCESS + kind for kind in catalogue.processes)}
    for field, listed in (("fits", remedy.fits), ("not_for", remedy.not_for)):
        for name in listed:
            if name not in known and not _row(name, catalogue):
                yield field, f"there is no subject, row or process '{name}'"
    for names in remedy.turns.items():
        before, after = (_row(name, catalogue) for name in names)
        if not before or not after:
            yield "turns", f"there is no row '{names[bool(before)]}'"
        elif any(cell.unit != after.cells[key].unit for key, cell in before.cells.items() if key in after.cells):
            yield "turns", f"'{names[0]}' and '{names[1]}' are not in the same unit"


def _practice_faults(practice: Practice, catalogue: Catalogue) -> Iterator[tuple[str, str]]:
    yield from (("sectors", f"there is no sector '{s}'") for s in practice.sectors if s not in catalogue.sectors)
    yield from (("subjects", f"there is no subject '{s}'") for s in practice.subjects if s not in catalogue.subjects)
    for name in practice.figures.values():
        holder, _, column = name.rpartition("/")
        if not (row := _row(holder, catalogue)) or column not in row.cells:
            yield "figures", f"there is no cell '{name}'"
    for words in (words for advice in practice.advice for words in (advice.es, advice.eu)):
        for _, gap, _, _ in Formatter().parse(words):
            if gap is not None and gap not in practice.figures:
                yield "advice", f"`figures` has nothing for {{{gap}}}"

"""From a facility's sources to one figure for each pollutant."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from ..catalogue.catalogue import Catalogue
from ..catalogue.dust_plan import remedy_ids
from ..engine.worksheet import Worksheet
from ..facility.marks import Mark
from ..facility.model import Facility, source_place
from ..values.errors import InputError, Path, shorten, suggestion
from ..values.hours import hours_in
from ..values.text import Text
from .book import Book
from .calculation import Calculation, calculate_source, with_shared
from .entries import SECTOR, Entry, given_entries
from .rules.gaps import open_sector_gaps
from .rules.hours import hours_measured, periods
from .rules.settle import settle
from .totals import Total, totals_of

if TYPE_CHECKING:
    from .marked import Marked


class TooManyHoursError(InputError):
    """Measurements that do not fit in the year. The message is about the first such point."""

    sources: dict[int, Text]
    """Every source that has a part in it, at any point, and its fault."""


@dataclass(frozen=True, slots=True)
class Declaration:
    facility: Facility
    catalogue: Catalogue
    calculations: tuple[Calculation, ...]
    totals: dict[str, Total]
    """By pollutant, in the catalogue's order."""
    book: Book
    marked: "Mapping[Mark, Marked]" = field(default_factory=dict)
    """The invented and the unconfirmed amounts, if it has any."""

    def entries_by_source(self) -> list[list[Entry]]:
        """Each source's lines in the totals."""
        by_source: list[list[Entry]] = [[] for _ in self.calculations]
        for total in self.totals.values():
            for entry in total.entries:
                if entry.source != SECTOR:
                    by_source[entry.source].append(entry)
        return by_source


def check_names(facility: Facility, catalogue: Catalogue) -> None:
    """The sector, the pollutants and the measures that the file names are the catalogue's."""
    if facility.sector and facility.sector not in catalogue.sectors:
        text = Text("«{given}» no es un sector. {hint}")
        hint = suggestion(facility.sector, catalogue.sectors)
        raise InputError(text.fill(given=shorten(facility.sector), hint=hint), ("facility", "sector"))
    for name, path in _named_pollutants(facility):
        if name not in catalogue.pollutants:
            text = Text("«{given}» no es un contaminante. {hint}")
            raise InputError(text.fill(given=shorten(name), hint=suggestion(name, catalogue.pollutants)), path)
    measures = remedy_ids(catalogue)
    for index, source in enumerate(facility.sources):
        for name in (name for name in source.dust_plan if name not in measures):
            text = Text("«{given}» no es una medida contra el polvo. {hint}")
            said = text.fill(given=shorten(name), hint=suggestion(name, measures))
            raise InputError(said, ("sources", index, "dust_plan"), source_place(index, source.name))


def _named_pollutants(facility: Facility) -> Iterator[tuple[str, Path]]:
    yield from ((name, ("gaps",)) for name in facility.gaps)
    yield from ((name, ("fill",)) for name in facility.fill if facility.fill != "all")
    for index, point in enumerate(facility.points):
        yield from ((name, ("points", index, "intermittent")) for name in point.intermittent)
    for index, source in enumerate(facility.sources):
        yield from ((name, ("sources", index, "gaps")) for name in source.gaps)


def declare(facility: Facility, catalogue: Catalogue) -> Declaration:
    """Calculate every source and total them. Raises InputError, naming the source and field at fault."""
    check_names(facility, catalogue)
    calculations = [
        replace(calculate_source(index, whole, catalogue), source=facility.sources[index])
        for index, whole in enumerate(with_shared(facility, catalogue))
    ]
    return combine(facility, calculations, catalogue)


def combine(facility: Facility, calculations: Sequence[Calculation], catalogue: Catalogue) -> Declaration:
    given = [given_entries(index, calculation) for index, calculation in enumerate(calculations)]
    _check_hours([entry for entries in given for entry in entries], facility, catalogue)
    book = settle(facility, catalogue, given, {entry.pollutant for entries in given for entry in entries})
    open_sector_gaps(book)
    in_conflict = {entry.pollutant for conflict in book.conflicts for entry in (*conflict.inner, *conflict.outer)}
    totals = totals_of(book.accounts, facility.regime, catalogue, in_conflict)
    declaration = Declaration(facility, catalogue, _with_fills(calculations, totals, catalogue), totals, book)
    if not facility.has_marks:
        return declaration
    from .marked import marked_amounts, with_marks

    marked = marked_amounts(facility, catalogue)
    return replace(declaration, totals=with_marks(totals, marked, facility), marked=marked)


def _with_fills(
    calculations: Sequence[Calculation], totals: dict[str, Total], catalogue: Catalogue
) -> tuple[Calculation, ...]:
    """Each source's working goes on with what was filled in: its steps, its cells and their warnings."""
    sheets: dict[int, Worksheet] = {}
    for entry in (entry for total in totals.values() for entry in total.filled):
        if entry.source not in sheets:
            own = calculations[entry.source].result
            copy = replace(own, emissions=[], steps=[*own.steps], notices=[*own.notices], cells={**own.cells})
            sheets[entry.source] = Worksheet(catalogue, copy)
        if estimate := entry.emission.estimate:
            for step in estimate.steps:
                label = Text.join(", ", filter(None, [step.label, entry.stage, Text("ecuación de referencia")]))
                sheets[entry.source].step(label, step.equation, step.pollutant)
        elif cell := entry.emission.cell:
            stage = Text.join(", ", filter(None, [entry.stage, Text("factor de referencia")]))
            sheets[entry.source].apply(cell, entry.emission.quantity, stage=stage, efficiency=entry.emission.efficiency)
    return tuple(
        replace(own, result=replace(sheets[index].result, emissions=own.result.emissions)) if index in sheets else own
        for index, own in enumerate(calculations)
    )


def _check_hours(entries: Sequence[Entry], facility: Facility, catalogue: Catalogue) -> None:
    """Measurements of one pollutant at one point are periods of the year, so they must fit in it."""
    limit = hours_in(facility.year)
    too_long = [group for group in periods(entries).values() if hours_measured(group) > limit]
    if not too_long:
        return
    text = Text("Las mediciones de {pollutant}{point} suman {hours} horas, y el año tiene {limit}.")
    faults: dict[int, Text] = {}
    for group in reversed(too_long):
        last = group[-1]
        symbol = catalogue.pollutants[last.pollutant].symbol
        point = f" («{last.point}»)" if last.point else ""
        fault = text.fill(pollutant=symbol, point=point, hours=hours_measured(group), limit=limit)
        faults |= dict.fromkeys((c.source for c in group), fault)
    index = too_long[0][-1].source
    where = source_place(index, facility.sources[index].name)
    error = TooManyHoursError(faults[index], ("sources", index, "inputs", "hours"), where)
    error.sources = faults
    raise error

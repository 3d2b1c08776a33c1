"""Reference factors for the gaps that every other rule has left. They screen a gap, and fill it if the file says so.

A reference goes on the same activity as the guide's row that links it, and counts as far as the gap does. So it stands
for nothing that a measurement, a better figure or the user's own answer stands for.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from math import fsum

from ...catalogue.catalogue import Catalogue
from ...catalogue.covers import Basis
from ...catalogue.references import reference_cells
from ...catalogue.tables import Cell
from ...engine.results import Emission
from ...values.amounts import UNAVAILABLE
from ...values.text import Text
from ..book import Book, Nearby
from ..entries import NONE, Entry, Reference, Scope
from ..totals import counts_biomass
from .bases import may_share_a_point

Part = tuple[str, Text | None]
"""A subject and a stage of one source."""
Uses = list[tuple[dict[str | None, Cell], list[Entry]]]
"""For each linked cell, in a fixed order: its references by pollutant, and each time that it was applied."""


class References:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._parts: dict[Scope, dict[Part, Uses]] = {}

    def screen(self, pollutant: str, entries: Sequence[Entry]) -> None:
        """Where only a part of the pollutant is known, a reference for all of it would count that part again."""
        with_biomass = counts_biomass(self._book.facility.regime)
        partial = {(e.scope, e.cover.subject) for e in entries if e.is_partial}
        for part in self._book.catalogue.parts.get(pollutant, ()):
            lines = self._book.accounts.get(part, ())
            partial |= {(e.scope, e.cover.subject) for e in lines if any(line.has_figure for line in (e, *e.by))}
        gaps = [
            e
            for e in entries
            if e.is_missing and (e.scope, e.cover.subject) not in partial and (with_biomass or not e.is_biomass)
        ]
        if gaps and self._find(pollutant, gaps, entries) and self._book.facility.fills(pollutant):
            self._adopt(gaps)

    def fill_wholes(self, pollutant: str, entries: Sequence[Entry], parts: Sequence[Entry]) -> None:
        """A gap that brings its own reference brought its parts' too. Filled before they are weighed, it holds them."""
        filled = {part.scope for part in parts if part.role == "reference"}
        gaps = [
            e
            for e in (entries if filled and self._book.facility.fills(pollutant) else ())
            if e.is_missing and e.scope in filled and (e.emission.reference or e.emission.estimate)
            if pollutant not in e.scope.source.gaps
        ]
        if gaps and self._find(pollutant, gaps, entries):
            self._adopt(gaps)

    def screen_sector(self, gap: Entry, does: Sequence[str]) -> None:
        """Of a pollutant that no source names. Only the sector's own work can close that gap.

        The gap of one kind of work takes only references for that work, whichever source's row links them.
        """
        book, pollutant, work = self._book, gap.pollutant, gap.cover.subject
        if book.catalogue.pollutants[pollutant].part_of:
            return
        probes = []
        for scope in book.scopes():
            for first in {(e.cover.subject, e.stage): e for e in scope.entries if e.emission.quantity}.values():
                uses = self._uses(scope, (first.cover.subject, first.stage), pollutant)
                if any(work in ("", cell.covers.subject) for cell, _ in uses):
                    probes.append(first.derive("gap", pollutant, UNAVAILABLE))
        if not self._find(pollutant, probes, ()):
            return
        fills = [fill for probe in probes if probe.reference for fill in probe.reference.fills]
        reached = {key for fill in fills for key in book.catalogue.lineage(fill.cover.subject)}
        gap.reference = Reference(fills, fills if work or reached.issuperset(does) else ())
        if book.facility.fills(pollutant):
            self._adopt([gap])

    def _find(self, pollutant: str, gaps: Sequence[Entry], entries: Sequence[Entry]) -> bool:
        """Give each gap its reference. False when none has one."""
        alike: dict[tuple[Scope, str, Text | None], list[Entry]] = defaultdict(list)
        for gap in gaps:
            alike[gap.scope, gap.cover.subject, gap.stage].append(gap)
        found = [(same, *self._fills(same[0])) for same in alike.values()]
        if not any(fills for _, fills, _ in found):
            return False
        repeats = _Repeats(self._book, pollutant)
        repeats.add([e for e in entries if e.role == "given" and e.has_figure and not e.replaced])
        rounds: dict[tuple[bool, tuple[str, ...]], list[tuple[list[Entry], list[Entry], bool]]] = defaultdict(list)
        for same, fills, is_whole in found:
            rounds[not fills, tuple(sorted(same[0].scope.pollutants))].append((same, fills, is_whole))
        for _, alike_sources in sorted(rounds.items()):
            added = []
            for same, fills, is_whole in alike_sources:
                if sure := repeats.surely(same[0]):
                    reference = Reference((), sure)
                elif fills:
                    repeats.doubt(fills)
                    reference = Reference(fills, fills if is_whole else ())
                    added += fills
                else:
                    continue
                for gap in same:
                    gap.reference = reference
            repeats.add(added)
        return True

    def _fills(self, gap: Entry) -> tuple[list[Entry], bool]:
        """The lines for a gap, and whether they reach every stage of it."""
        if gap.role == "given" and (estimate := gap.emission.estimate):
            return [_filling(gap, replace(gap.emission, amount=estimate.amount, cell=estimate.cell))], True
        parts = self._parts_of(gap.scope)
        subject = gap.cover.subject
        stages = [part for part in parts if part[0] == subject] if gap.stage is None else [(subject, gap.stage)]
        found = [list(self._lines(gap, part)) for part in stages]
        found = [lines if self._fits_its_whole(lines) else [] for lines in found]
        return list(chain.from_iterable(found)), all(found)

    def _lines(self, gap: Entry, part: Part) -> Iterator[Entry]:
        catalogue = self._book.catalogue
        for cell, use in self._uses(gap.scope, part, gap.pollutant):
            given = use.emission
            if given.quantity is None or gap.is_biomass != (cell.covers.biomass and gap.pollutant == "CO2"):
                continue
            efficiency = given.efficiency if given.efficiency and _is_abated(cell, given, catalogue) else 0.0
            kg = given.quantity.value * catalogue.to_kg(cell, given.quantity.unit) * (1 - efficiency / 100)
            emission = Emission(
                gap.pollutant,
                cell.amount.times(kg),
                cell.method,
                given.stage,
                given.point,
                biomass=gap.is_biomass,
                cell=cell,
                quantity=given.quantity,
                efficiency=efficiency,
                reduction=given.reduction if efficiency else None,
                part=given.part,
                abatement=given.abatement,
            )
            yield _filling(gap, emission)

    def _fits_its_whole(self, lines: Sequence[Entry]) -> bool:
        """A reference above the source's own figure for the whole is of some other equipment."""
        if not lines:
            return True
        first = lines[0]
        pollutant = self._book.catalogue.pollutants[first.pollutant]
        if not (holder := pollutant.part_of or pollutant.carried_by):
            return True
        wholes = [e for e in first.scope.entries if e.pollutant == holder and e.stage == first.stage]
        if not wholes or not all(whole.has_figure for whole in wholes):
            return True
        return fsum(line.amount.value or 0.0 for line in lines) <= fsum(whole.amount.high for whole in wholes)

    def _uses(self, scope: Scope, part: Part, pollutant: str) -> list[tuple[Cell, Entry]]:
        """A row gives several cells for one amount of activity, so the amounts are read from one cell alone."""
        for references, uses in self._parts_of(scope).get(part, ()):
            if cell := references.get(pollutant):
                return [(cell, use) for use in uses]
        return []

    def _parts_of(self, scope: Scope) -> dict[Part, Uses]:
        if scope not in self._parts:
            applied: dict[Part, dict[tuple[str, str, str, str], list[Entry]]] = defaultdict(dict)
            for entry in scope.entries:
                emission, cells = entry.emission, applied[entry.cover.subject, entry.stage]
                if (cell := emission.cell or emission.reference) and emission.activity and emission.quantity:
                    cells.setdefault((cell.table, cell.row, emission.activity.id, cell.column), []).append(entry)
            self._parts[scope] = {
                part: [(linked, cells[key]) for key in sorted(cells) if (linked := self._beside(cells[key][0], key))]
                for part, cells in applied.items()
            }
        return self._parts[scope]

    def _beside(self, entry: Entry, key: tuple[str, str, str, str]) -> dict[str | None, Cell]:
        """The references that an emission names itself, or that its row links."""
        own = entry.emission.reference
        return {own.pollutant: own} if own else _linked(self._book.catalogue, *key[:3])

    def _adopt(self, gaps: Sequence[Entry]) -> None:
        """A question that the gap hung on now hangs on its figure."""
        book = self._book
        fills_of = {gap: gap.reference.fills for gap in gaps if gap.reference}
        for doubt in book.doubts.values():
            if hanging := [fill for entry in doubt.entries if entry in fills_of for fill in fills_of[entry]]:
                doubt.entries = list(dict.fromkeys([*doubt.entries, *hanging]))
        for fill in dict.fromkeys(chain.from_iterable(fills_of.values())):
            book.add(fill)
        for gap in gaps:
            if gap.reference and gap.reference.closed_by:
                gap.give_way(NONE, "reference", list(gap.reference.closed_by))
            gap.reference = None


class _Repeats:
    """Figures that a reference could repeat: another reference, or those of a table that completes the gap's own."""

    def __init__(self, book: Book, pollutant: str) -> None:
        self._book = book
        self._asks = book.facility.fills(pollutant)
        self._groups: list[tuple[str, bool, frozenset[str], Nearby]] = []

    def add(self, entries: Sequence[Entry]) -> None:
        groups: dict[tuple[str, bool, frozenset[str]], list[Entry]] = defaultdict(list)
        for entry in entries:
            is_reference = entry.role == "given" and entry.cover.basis is Basis.REFERENCE
            gives = frozenset() if is_reference else entry.scope.pollutants
            groups[entry.cover.subject, entry.is_biomass, gives].append(entry)
        self._groups += [(*key, Nearby(some)) for key, some in groups.items()]

    def _near(self, entry: Entry) -> Iterator[tuple[Nearby, bool]]:
        """Each group, and whether it completes the entry's table. Only then is one point proof of one thing."""
        own, subject = entry.scope.pollutants, self._book.catalogue.subjects.get(entry.cover.subject)
        lineage = (subject.id, *subject.within, *subject.gathered_by) if subject else ()
        for other, is_biomass, gives, nearby in self._groups:
            if other in lineage and is_biomass == entry.is_biomass and own.isdisjoint(gives):
                yield nearby, bool(gives)

    def surely(self, gap: Entry) -> list[Entry]:
        sure = []
        for nearby, completes in self._near(gap):
            sure += [other for other in nearby.in_process(gap) if may_share_a_point(gap, other)]
            if completes:
                sure += [other for other in nearby.at_point(gap) if not (gap.scope.process and other.scope.process)]
        return [other for other in sure if other.scope is not gap.scope]

    def doubt(self, fills: Sequence[Entry]) -> None:
        """A figure that is only screened widens its screening, and asks nothing."""
        for fill in fills:
            possible = chain.from_iterable(nearby.not_ruled_out(fill) for nearby, _ in self._near(fill))
            if self._book.doubt("process", fill, possible) if self._asks else next(possible, None):
                fill.kept = (0.0, fill.kept[1])


@lru_cache(maxsize=1024)
def _linked(catalogue: Catalogue, table_id: str, row: str, activity: str) -> dict[str | None, Cell]:
    table = catalogue.table(table_id)
    cells = reference_cells(catalogue, table, table.rows[row], activity)
    return {cell.pollutant: cell for cell in cells if cell.amount.is_number}


def _filling(gap: Entry, emission: Emission) -> Entry:
    fill = Entry(emission, gap.cover._replace(basis=Basis.REFERENCE), gap.scope)
    fill.role, fill.ducted, fill.kept = "reference", gap.ducted, gap.kept
    fill.replaced_by, fill.by = gap.replaced_by, gap.by
    return fill


def _is_abated(reference: Cell, given: Emission, catalogue: Catalogue) -> bool:
    """The user's efficiency holds for the same pollutant, for its parts, and for what it carries."""

    def outermost(key: str) -> str:
        holder = catalogue.pollutants[key].part_of or catalogue.pollutants[key].carried_by
        return outermost(holder) if holder else key

    is_controlled = catalogue.table(reference.table).rows[reference.row].controlled
    return not is_controlled and outermost(reference.pollutant or "") == outermost(given.pollutant)

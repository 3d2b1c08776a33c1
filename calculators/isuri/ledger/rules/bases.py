"""Rule 1: in one process the best basis stands, and an overall figure includes the narrower ones."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Literal, NamedTuple

from ...catalogue.covers import Basis
from ..book import MOST_RIVALS, Book, Nearby
from ..entries import MAYBE, NONE, Entry, Replacement
from .pools import Pools

_CAUSES: dict[Basis, Replacement] = {Basis.OWN: "own", Basis.EQUATION: "equation"}

Relation = Literal["replaces", "includes", "holds", "completes", "supplies"]
"""What a figure does to another of its process. It `holds` the least of a whole; the last two close a gap."""


class Standing(NamedTuple):
    subject: str
    is_biomass: bool
    basis: Basis
    alternative: tuple[str, int]
    """Of a table's alternative ways to one figure, the one listed first stands."""
    replaces_at_point: bool


class Rivals:
    """One pollutant's figures, other than measurements and the trading figure, which have rules of their own."""

    def __init__(self, book: Book, pollutant: str, entries: Sequence[Entry]) -> None:
        self._book = book
        self._pollutant = pollutant
        groups: dict[Standing, list[Entry]] = defaultdict(list)
        for entry in entries:
            if (
                entry.role == "given"
                and entry.has_figure
                and entry.cover.basis >= Basis.OWN
                and not entry.emission.accidental
            ):
                groups[self._standing(entry)].append(entry)
        self._groups = groups
        self._nearby: dict[Standing, Nearby] = {}
        self._related: dict[tuple[Standing, str], list[tuple[Relation, Standing]]] = {}
        self._included = Pools()
        self._may_also_hold: dict[Entry, list[Entry]] = defaultdict(list)

    def _standing(self, entry: Entry) -> Standing:
        emission, alternative = entry.emission, ("", 0)
        if entry.role == "given" and (cell := emission.cell) and emission.activity:
            table = self._book.catalogue.table(cell.table)
            alternative = (
                (cell.table, list(table.activities).index(emission.activity.id)) if table.alternatives else alternative
            )
        return Standing(
            entry.cover.subject, entry.is_biomass, entry.cover.basis, alternative, emission.replaces_at_point
        )

    def _relation(self, rival: Standing, mine: Standing, role: str) -> Relation | None:
        if rival.is_biomass != mine.is_biomass:
            return None
        subject = self._book.catalogue.subjects.get(mine.subject)
        if role == "gap" and subject and self._pollutant in subject.through.get(rival.subject, ()):
            return "supplies"
        is_wider = subject is not None and rival.subject in (*subject.within, *subject.gathered_by)
        is_alike = rival.subject == mine.subject or not rival.subject or not mine.subject
        if not (is_wider or is_alike or rival.replaces_at_point):
            return None
        if rival.basis < mine.basis:
            return "replaces"
        if is_wider:
            return "includes"
        if role == "least":
            # Two factors for dust are of two operations, but a process's NMVOC holds each compound of that process.
            is_of_another = rival.basis is mine.basis > Basis.OWN and self._book.catalogue.has_fractions(
                self._pollutant
            )
            return None if is_of_another else "holds"
        if role == "gap":
            return "completes" if rival.subject == mine.subject else None
        return (
            "replaces" if rival.alternative[0] == mine.alternative[0] and rival.alternative < mine.alternative else None
        )

    def apply(self, entry: Entry) -> None:
        if not self._groups or (entry.cover.basis < Basis.OWN and entry.role != "least"):
            return
        mine = self._standing(entry)
        if (related := self._related.get((mine, entry.role))) is None:
            ranked = sorted(self._groups, key=lambda rival: rival.basis)
            related = [(relation, rival) for rival in ranked if (relation := self._relation(rival, mine, entry.role))]
            self._related[mine, entry.role] = related
        for relation, rival in related:
            # All that holds a part is weighed against it together.
            if not entry.replaced or relation == "holds":
                self._meet(entry, relation, rival)

    def _meet(self, entry: Entry, relation: Relation, rival: Standing) -> None:
        nearby = self._nearby.get(rival) or self._nearby.setdefault(rival, Nearby(self._groups[rival]))
        scope, possible = entry.scope, nearby.not_ruled_out(entry)
        sure = [
            other for other in nearby.in_process(entry) if other.scope is not scope and may_share_a_point(entry, other)
        ]
        cause = "overall" if relation == "includes" else _CAUSES.get(rival.basis, "factor")
        if entry.is_measured:
            sure, possible = self._holders_of_measured(entry, sure, nearby), (o for o in possible if o.ducted[1])
        elif rival.replaces_at_point and relation == "replaces" and nearby.at_point(entry):
            sure, cause = nearby.at_point(entry), "balance"
        elif relation in ("completes", "supplies") or (
            relation == "holds" and rival.basis is entry.cover.basis is Basis.OWN
        ):
            beside = [other for other in nearby.at_point(entry) if not (scope.process and other.scope.process)]
            sure += beside
            if beside and relation == "holds":
                self._book.tied_by_point.update(each.source for each in (entry, *beside))
        if relation == "completes":
            sure, possible = list(self._complements(entry, sure)), self._complements(entry, possible)
        if relation == "holds":
            others = list(islice((other for other in possible if other not in sure), MOST_RIVALS + 1))
            self._may_also_hold[entry] += others
            possible = iter(others)
        if sure and entry.replaced:
            entry.by = [*entry.by, *sure]
        elif sure:
            if relation == "includes" and entry.has_figure and entry.role == "given":
                self._included.add(entry, entry.counted(), sure)
            entry.give_way(NONE, cause, sure)
        elif not entry.replaced and self._book.doubt("process", entry, possible):
            entry.give_way(MAYBE, cause, [])

    def _holders_of_measured(self, part: Entry, in_process: list[Entry], nearby: Nearby) -> list[Entry]:
        """A part that was measured in a stack lies only in what leaves by that stack."""
        here = list(dict.fromkeys([*in_process, *nearby.at_point(part)]))
        for other in here:
            if other.ducted == MAYBE and self._book.doubt("captured", part, [part], about=other.scope):
                part.give_way(MAYBE, "factor", [])
                self._may_also_hold[part].append(other)
        return [other for other in here if other.ducted[0]]

    def doubt_excess(self, excess: Entry, least: Entry) -> None:
        """What a part has over its holders may lie in a further one, under some answer."""
        for other in self._may_also_hold.get(least, ()):
            is_beside = (least.at and other.at == least.at) or (least.scope.process and other.scope.process)
            if least.is_measured and is_beside:
                self._book.doubt("captured", excess, [least], about=other.scope)
            else:
                self._book.doubt("process", excess, [other], about=least.scope)
            excess.kept = MAYBE

    def _complements(self, gap: Entry, others: Iterable[Entry]) -> Iterator[Entry]:
        """Tables for different pollutants complete each other. Two that share a pollutant are of two things."""
        return (other for other in others if gap.scope.pollutants.isdisjoint(other.scope.pollutants))

    def top_up_overall_figures(self) -> None:
        """An overall figure is no less than the narrower ones that it includes."""
        for pool in self._included:
            if excess := pool.excess():
                entry = pool.parts[0].derive("excess", pool.parts[0].pollutant, excess)
                entry.by = pool.holders
                self._book.add(entry)


def may_share_a_point(entry: Entry, other: Entry) -> bool:
    """A process is one thing wherever it vents, unless its stages have points of their own, or one was measured."""
    staged = entry.scope.is_staged or other.scope.is_staged or entry.is_measured
    return not (staged and entry.at and other.at and entry.at != other.at)

"""A facility's dust plan: each source's measures, best first, and the totals with those that are ticked."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...catalogue.dust_plan import Practice, Remedy, planned_pollutants, practice_for, remedies
from ...values.amounts import Amount, add
from ..declaration import Declaration
from ..entries import Entry
from ..totals import Total
from .lines import Effect, Line, dusty_entries, spanning


class Saving(NamedTuple):
    amount: Amount
    is_partial: bool
    """Some of what it acts on has no figure, or only its least."""


Savings = Mapping[str, Saving]
"""By pollutant, in the plan's order. One with no figure is left out: it is never zero."""


class Offer(NamedTuple):
    remedy: Remedy
    lines: Sequence[Line]
    savings: Savings
    """Of this measure alone."""

    def excludes(self, other: "Offer") -> bool:
        """Alternatives that act on different stages of a source may both be taken."""
        is_rival = other.remedy.id != self.remedy.id and self.remedy.is_alternative_to(other.remedy)
        return is_rival and not set(self.lines).isdisjoint(other.lines)


class SourcePlan(NamedTuple):
    source: int
    lines: Sequence[Line]
    offers: Sequence[Offer]
    ticked: Sequence[Offer]
    savings: Savings
    """Of the ticked measures together."""


class Outcome(NamedTuple):
    total: Total
    after: Amount
    saving: Saving | None
    """None where nothing ticked has a figure for this pollutant."""


class DustPlan(NamedTuple):
    sources: Sequence[SourcePlan]
    """By their best measure's saving."""
    outcomes: Sequence[Outcome]
    practice: Sequence[Practice]

    @property
    def has_ticks(self) -> bool:
        return any(source.ticked for source in self.sources)


def plan_dust(declaration: Declaration) -> DustPlan:
    catalogue, sector = declaration.catalogue, declaration.facility.sector
    known, offered, pollutants = remedies(catalogue), remedies(catalogue, sector), planned_pollutants(catalogue)
    by_source: dict[int, list[Line]] = defaultdict(list)
    for entry in dusty_entries(declaration):
        by_source[entry.source].append(Line(entry, known, catalogue))

    def rank(offer: Offer) -> list[float]:
        """A saving of the first pollutant comes before any that has only a later one, and no figure comes last."""
        return [-(offer.savings[key].amount.value or 0.0) if key in offer.savings else 1.0 for key in pollutants]

    sources: list[SourcePlan] = []
    effects: dict[Entry, Effect] = {}
    for index, lines in by_source.items():
        offers = sorted(filter(None, (_offer(remedy, lines) for remedy in offered)), key=rank)
        ticked = _ticked(offers, declaration.calculations[index].source.dust_plan)
        own = _effects(ticked)
        effects |= {line.entry: effect for line, effect in own.items() if effect}
        sources.append(SourcePlan(index, lines, offers, ticked, _savings(own)))
    sources.sort(key=lambda plan: (not plan.offers, rank(plan.offers[0]) if plan.offers else [], plan.source))
    totals = (declaration.totals[key] for key in pollutants if key in declaration.totals)
    subjects = {line.entry.cover.subject for lines in by_source.values() for line in lines}
    outcomes = [_outcome(total, sources, effects) for total in totals]
    return DustPlan(sources, outcomes, practice_for(catalogue, subjects, sector))


def _offer(remedy: Remedy, lines: Sequence[Line]) -> Offer | None:
    if not (gaining := [line for line in lines if line.gains_from(remedy)]):
        return None
    return Offer(remedy, gaining, _savings({line: line.effect([remedy]) for line in gaining}))


def _ticked(offers: Sequence[Offer], wanted: Sequence[str]) -> list[Offer]:
    """A file may tick what no longer fits, which is passed over, or two alternatives, of which the better stands."""
    ticked: list[Offer] = []
    for offer in offers:
        if offer.remedy.id in wanted and not any(map(offer.excludes, ticked)):
            ticked.append(offer)
    return ticked


def _effects(ticked: Sequence[Offer]) -> dict[Line, Effect | None]:
    chosen: dict[Line, list[Remedy]] = defaultdict(list)
    for offer in ticked:
        for line in offer.lines:
            chosen[line].append(offer.remedy)
    return {line: line.effect(measures) for line, measures in chosen.items()}


def _savings(effects: Mapping[Line, Effect | None]) -> Savings:
    stages = {line.entry.stage for line in effects}
    found: dict[str, dict[Entry, Amount]] = defaultdict(dict)
    for line, effect in effects.items():
        if effect:
            found[line.entry.pollutant][line.entry] = effect.saved
    return {
        pollutant: Saving(add([*saved.values()]), {e.stage for e in saved if not e.is_partial} != stages)
        for pollutant, saved in found.items()
    }


def _outcome(total: Total, sources: Sequence[SourcePlan], effects: Mapping[Entry, Effect]) -> Outcome:
    savings = [source.savings.get(total.pollutant.id) for source in sources if source.ticked]
    if not (known := [saving for saving in savings if saving]):
        return Outcome(total, total.amount, None)
    after = add([effects[entry].left if entry in effects else entry.counted() for entry in total.counted])
    saving = Saving(add([s.amount for s in known]), len(known) < len(savings) or any(s.is_partial for s in known))
    return Outcome(total, spanning(after.value or 0.0, after.low, after.high), saving)

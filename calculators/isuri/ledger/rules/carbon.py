"""Rule 3: fossil and biomass CO2 are two accounts, and a trading figure stands only for the first."""

from collections import defaultdict
from collections.abc import Sequence
from math import fsum

from ...catalogue.covers import Basis
from ..book import Book, DoubtKind
from ..entries import MAYBE, NONE, Entry
from ..totals import counts_biomass
from .measurements import Stacks

CO2 = "CO2"
TRADING_CODE = "ETS"


Unsure = list[tuple[DoubtKind, Entry]]
"""Fuels that may or may not burn at a measured point."""


def split_measured(book: Book) -> dict[Entry, Unsure]:
    """Share out measured CO2 by the fuels that it stands for, unless the user gave the share.

    Where the file does not say which fuels those are, the share is the one that may declare most. Gives those parts.
    """
    entries = book.accounts.get(CO2, [])
    unsplit: dict[object, list[Entry]] = defaultdict(list)
    burned: dict[object, list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.emission.unsplit:
            unsplit[entry.place].append(entry)
        elif not entry.is_measured and entry.ducted[1] and _has_a_say(entry):
            burned[entry.place].append(entry)
            if entry.at and entry.scope.process:
                burned["process", entry.scope.process].append(entry)
    unsure: dict[object, Unsure] = defaultdict(list)
    in_doubt: dict[Entry, Unsure] = {}
    stacks, with_biomass = Stacks(book, entries), counts_biomass(book.facility.regime)
    for fuel in (e for e in entries if not e.is_measured and _has_a_say(e)) if unsplit else ():
        for kind, measurement in stacks.may_reach(fuel):
            unsure[measurement.place].append((kind, fuel))
    for place, measured in unsplit.items():
        unplaced = [
            e
            for process in {m.scope.process for m in measured}
            for e in burned.get(("process", process), ())
            if not e.at
        ]
        fuels = list(dict.fromkeys([*burned.get(place, ()), *unplaced]))
        possible = list(dict.fromkeys(fuel for _, fuel in unsure[place]))
        share = _biomass_share(_kg(measured), [*fuels, *(fuel for fuel in possible if fuel.is_biomass == with_biomass)])
        parts = [part for entry in measured for part in _split(book, entry, share)]
        if possible and any(fuel.is_biomass for fuel in (*fuels, *possible)):
            in_doubt |= {part: unsure[place] for part in parts if part.is_biomass == with_biomass}
    return in_doubt


def doubt_split(book: Book, in_doubt: dict[Entry, Unsure]) -> None:
    """The share matters only where the other account's part is left out: by the regime, or for a trading figure."""
    is_traded = any(e.cover.basis is Basis.TRADING for e in book.accounts[CO2]) or any(
        kind == "trading-figure" for kind, _ in book.doubts
    )
    for part, fuels in in_doubt.items():
        if not counts_biomass(book.facility.regime) or (is_traded and part.scope.source.traded is not False):
            for kind, fuel in fuels:
                book.doubt(kind, part, [part], about=fuel.scope)
            part.kept = (0.0, part.kept[1])


def _has_a_say(entry: Entry) -> bool:
    """The plant's own fossil figures have none, so that none of them can change the biomass account."""
    return (entry.cover.basis > Basis.OWN or entry.is_biomass) and not entry.emission.accidental


def _kg(entries: Sequence[Entry]) -> float:
    return fsum(entry.amount.value or 0.0 for entry in entries)


def _biomass_share(measured: float, entries: Sequence[Entry]) -> float:
    fuels = [entry for entry in entries if entry.cover.basis > Basis.OWN]
    fossil, biomass = [e for e in fuels if not e.is_biomass], [e for e in fuels if e.is_biomass]
    own = _kg([e for e in entries if e.is_biomass and e.cover.basis is Basis.OWN])
    if biomass and not fossil:
        return 1.0
    if not measured or not (biomass or own):
        return 0.0
    if not fossil:
        return min(1.0, own / measured)
    known = own or (_kg(biomass) if all(entry.has_figure for entry in biomass) else None)
    if known is None:
        # The guides give biomass no factor, so it is what the fossil fuels do not explain.
        return max(0.0, 1 - _kg(fossil) / measured)
    return known / (known + _kg(fossil)) if known else 0.0


def _split(book: Book, entry: Entry, share: float) -> list[Entry]:
    if share in (0, 1):
        entry.is_biomass = bool(share)
        return [entry]
    biomass = entry.derive(entry.role, CO2, entry.amount.times(share))
    biomass.is_biomass, biomass.kept, biomass.detail = True, entry.kept, entry.detail
    entry.amount = entry.amount.times(1 - share)
    book.add(biomass)
    return [entry, biomass]


def _is_stated_fossil(entry: Entry) -> bool:
    """An amount that was worked out elsewhere, and so could be the trading figure."""
    is_own = entry.cover.basis is Basis.OWN and not entry.cover.subject and entry.role == "given"
    return is_own and not entry.is_biomass and not entry.emission.accidental


def find_trading_figures(book: Book) -> None:
    for entry in book.accounts.get(CO2, ()):
        if _is_stated_fossil(entry) and entry.scope.source.method_code == TRADING_CODE:
            entry.cover = entry.cover._replace(basis=Basis.TRADING)


def apply_trading(book: Book) -> None:
    """A source marked as traded keeps its own CO2 until there is a trading figure to take its place."""
    fossil = [e for e in book.accounts[CO2] if not e.is_biomass and not e.emission.accidental]
    figures = [e for e in fossil if e.cover.basis is Basis.TRADING]
    if figures:
        for entry in fossil:
            if entry.cover.basis is not Basis.TRADING and not entry.replaced:
                _meet_figures(book, entry, figures)
        return
    marked = [e for e in fossil if e.scope.source.traded]
    unsure = [
        e for e in fossil if _is_stated_fossil(e) and not e.scope.source.method_code and e.scope.source.traded is None
    ]
    if marked and unsure:
        for figure in unsure:
            if figure.kept[1] < 1:  # No measurement would replace it, were it the trading figure.
                figure.kept, figure.replaced_by = (figure.kept[0], 1.0), None
                book.doubt("trading-figure", figure, [figure])
        for entry in fossil:
            if entry.scope.source.traded is False and (holders := [other for other in entry.by if other in unsure]):
                # Were the amount that replaces it the trading figure, it would count again.
                entry.kept, entry.replaced_by, entry.by = (entry.kept[0], 1.0), None, []
                book.doubt("trading-figure", entry, holders, about=holders[0].scope)
            others = [figure for figure in unsure[:2] if figure is not entry] if entry in unsure else unsure
            if others and entry.scope.source.traded is not False and not entry.replaced:
                book.doubt("trading-figure", entry, others, about=others[0].scope)
                entry.give_way(MAYBE, "trading", [])


def _meet_figures(book: Book, entry: Entry, figures: list[Entry]) -> None:
    scope = entry.scope
    same = [figure for figure in figures if scope.process and figure.scope.process == scope.process]
    if scope.source.traded or (same and scope.source.traded is None):
        entry.give_way(NONE, "trading", same or figures)
    elif scope.source.traded is None:
        possible = (figure for figure in figures if not (scope.process and figure.scope.process))
        if book.doubt("traded", entry, possible):
            entry.give_way(MAYBE, "trading", [])

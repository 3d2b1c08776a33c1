"""Rule 4, for dust: what was measured bounds the finer fractions, and carries the metals."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from math import fsum

from ...catalogue.catalogue import Pollutant
from ...catalogue.covers import Basis
from ...values.amounts import Amount, add
from ..book import Book, Conflict
from ..entries import Entry

DUST = "TSP"
_ROUNDING = 1.05
"""A typed figure for the dust is often a rounded copy of the measured one."""


def wanted_fractions(book: Book, listed: Collection[str]) -> list[Pollutant]:
    """The fractions that the facility must account for: those with a threshold, and those that a source gives."""
    return [
        pollutant
        for pollutant in book.catalogue.pollutants.values()
        if pollutant.is_fraction
        and (pollutant.id in listed or book.catalogue.threshold(pollutant.id, book.facility.regime))
    ]


def bound_fractions(book: Book, fractions: Sequence[Pollutant]) -> None:
    for fraction in fractions:
        known = _known_at([e for e in book.accounts.get(fraction.id, ()) if not e.emission.accidental])
        for whole in book.accounts.get(fraction.part_of or "", ()):
            if whole.is_measured and whole.place not in known:
                bound = whole.derive("bound", fraction.id, Amount.at_most(whole.amount.high))
                bound.kept = whole.kept
                book.add(bound)


def _known_at(entries: Sequence[Entry]) -> set[object]:
    """The places that need no bound. The plant's own figure is not enough beside a factor of some other process."""
    own = [e for e in entries if e.cover.basis <= Basis.OWN]
    processes = {e.scope.process for e in own} - {""}
    factors = (e for e in entries if e.cover.basis > Basis.OWN and e.amount.high and e.ducted[1])
    unbound = {e.place for e in factors if e.scope.process not in processes}
    return {e.place for e in own if e.is_measured or e.place not in unbound}


def _dust_at(book: Book) -> dict[object, list[Entry]]:
    """By place and by process: the dust measured there or, failing that, all that counts and may be ducted."""
    found: dict[object, list[Entry]] = defaultdict(list)
    for entry in book.accounts.get(DUST, ()):
        if entry.ducted[1] and not entry.replaced and not entry.emission.accidental:
            for place in {entry.place, ("process", entry.scope.process)}:
                found[place].append(entry)
    return {place: [e for e in dust if e.is_measured and e.role != "least"] or dust for place, dust in found.items()}


def take_from_points(book: Book, entries: list[Entry]) -> None:
    """Give its figure to each entry that is for a kilogram of dust. Without the whole of that dust it is missing."""
    waiting = [entry for entry in entries if entry.emission.per_dust and entry.role == "given"]
    dust_at = _dust_at(book) if waiting else {}
    sharers: dict[object, set[str]] = defaultdict(set)
    for entry in waiting:
        sharers[entry.place].add(entry.scope.process)
    for entry in waiting:
        dust, processes = dust_at.get(entry.place, []), sharers[entry.place]
        # Several processes at one point have each their own dust or, where it was measured, an equal share of it.
        is_shared = len(processes) > 1 and "" not in processes
        share = 1 / len(processes) if is_shared and dust and dust[0].is_measured else 1
        if is_shared and share == 1:
            dust = [other for other in dust if other.scope.process == entry.scope.process]
        if (amount := add([other.counted() for other in dust]).times(share)).value is not None:
            entry.amount, entry.detail = entry.emission.amount.times(amount), amount.value
            entry.is_partial = any(other.is_missing for other in dust)


def check_contents(book: Book) -> None:
    """No more metal than dust at a place, and no figure worked out from more dust than was measured there."""
    metals: dict[object, list[Entry]] = defaultdict(list)
    typed: dict[tuple[object, int], list[Entry]] = defaultdict(list)
    for pollutant, entries in book.accounts.items():
        is_carried = book.catalogue.pollutants[pollutant].carried_by == DUST
        for entry in entries:
            if entry.has_figure and not entry.replaced and not entry.emission.accidental:
                if is_carried and entry.kept[0]:
                    metals[entry.place].append(entry)
                if entry.emission.dust and entry.role == "given":
                    typed[entry.place, entry.source].append(entry)
    dust_at = _dust_at(book) if metals or typed else {}
    known = {
        place: (dust, add([e.counted() for e in dust]).high)
        for place, dust in dust_at.items()
        if (place in metals or typed) and not any(e.is_missing for e in dust)
    }
    for place, entries in metals.items():
        dust, most = known.get(place, ([], 0.0))
        # What may be diffuse is not in a stack's dust, and what a measurement left over is not either.
        inside = [e for e in entries if not dust or not dust[0].is_measured or (e.ducted[0] and not e.replaced_by)]
        kg = fsum(e.counted().low * (e.ducted[0] if dust and dust[0].is_measured else 1) for e in inside)
        if dust and kg > most * _ROUNDING and _are_of_one_thing(inside, dust):
            book.conflicts.append(Conflict("metals", inside, dust, kg, most))
    for (place, _), entries in typed.items():
        dust, most = known.get(place, ([], 0.0))
        if dust and dust[0].is_measured and (kg := max(e.emission.dust or 0.0 for e in entries)) > most * _ROUNDING:
            book.conflicts.append(Conflict("dust", entries, dust, kg, most))


def _are_of_one_thing(metals: Sequence[Entry], dust: Sequence[Entry]) -> bool:
    """A measurement is all of a point's dust. A factor is only its own process's."""
    named = {entry.scope.process for entry in dust}
    return dust[0].is_measured or "" in named or all(entry.scope.process in {"", *named} for entry in metals)

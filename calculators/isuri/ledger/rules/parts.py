"""Rule 4: a part is never more than its whole. A part that no figure for the whole holds is the whole's least."""

from collections import defaultdict
from collections.abc import Sequence

from ...catalogue.covers import Basis
from ...values.amounts import UNAVAILABLE, Amount
from ...values.numbers import denoise
from ..book import Book, Conflict
from ..entries import MAYBE, Entry
from .bases import Rivals
from .measurements import Stacks
from .pools import Pools


def parts_of(book: Book, whole: str) -> list[Entry]:
    """The settled entries of its parts. None while nothing calls for the whole: no entry, and no part with a figure."""
    pollutants = book.catalogue.pollutants
    parts = [
        entry
        for key in book.catalogue.parts.get(whole, ())
        for entry in book.accounts.get(key, ())
        if not entry.replaced and (entry.amount.high or (entry.is_missing and pollutants[key].is_fraction))
    ]
    return parts if book.accounts.get(whole) or any(entry.amount.high for entry in parts) else []


def hold(book: Book, whole: str, parts: Sequence[Entry], stacks: Stacks, rivals: Rivals) -> None:
    if not parts:
        return
    by_stage = book.catalogue.has_fractions(whole)

    def origin(entry: Entry) -> object:
        return entry.scope, entry.stage if by_stage else entry.cover.subject

    own: dict[object, list[Entry]] = defaultdict(list)
    for entry in book.accounts[whole]:
        own[origin(entry)].append(entry)
    subjects = {(entry.scope, entry.cover.subject) for entry in book.accounts[whole]}
    pools, leasts = Pools(), {}
    for part in parts:
        beside = own.get(origin(part), [])
        if not part.has_figure:
            # A gap of several stages names none, and lies in what they give of the whole.
            if not beside and not (part.stage is None and (part.scope, part.cover.subject) in subjects):
                _enter(book, part.derive("least", whole, UNAVAILABLE), part, stacks, rivals)
        elif holders := [entry for entry in beside if entry.has_figure]:
            pools.add(part, part.counted(), holders)
        else:
            least = part.derive("least", whole, part.amount)
            _enter(book, least, part, stacks, rivals)
            if (held := part.kept[1] - least.kept[1]) > 0:
                pools.add(part, _held(part, held), least.by)
                leasts[part] = least
    for pool in pools:
        if not (excess := pool.excess()):
            continue
        standing = [holder for holder in pool.holders if not holder.replaced]
        inner, outer = pool.inner, pool.outer
        if denoise(inner.low) > denoise(outer.high) and all(holder.cover.basis <= Basis.OWN for holder in standing):
            book.conflicts.append(Conflict("part", pool.parts, standing, inner.low, outer.high))
        else:
            rest = max(pool.parts, key=lambda part: part.amount.high).derive("least", whole, excess)
            book.add(rest)
            if any(holder.kept[0] < holder.kept[1] for holder in standing):
                # A holder may yet give way to a larger figure, which would hold it all.
                rest.kept = MAYBE
            for part in filter(leasts.__contains__, pool.parts):
                rivals.doubt_excess(rest, leasts[part])


def _enter(book: Book, least: Entry, part: Entry, stacks: Stacks, rivals: Rivals) -> None:
    """It counts as far as its part does, and as far as no figure for the whole stands for it."""
    if not part.emission.accidental:
        stacks.apply(least)
        rivals.apply(least)
    least.kept = (min(least.kept[0], part.kept[0]), min(least.kept[1], part.kept[1]))
    if not least.replaced:
        book.add(least)


def _held(part: Entry, share: float) -> Amount:
    """If the part itself is in doubt, the whole may hold none of it."""
    amount = part.amount.times(share)
    return amount if part.kept[0] == part.kept[1] else Amount.between(0.0, amount.high, amount.value)

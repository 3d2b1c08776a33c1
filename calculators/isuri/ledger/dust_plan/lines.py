"""One line of the ledger under some measures: which fit it, and what they take from its diffuse part."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...catalogue.catalogue import Catalogue
from ...catalogue.dust_plan import PROCESS, Remedy, planned_pollutants, planned_subjects
from ...methods.dust.equations import remaining_fraction
from ...values.amounts import Amount, Kind
from ...values.numbers import denoise
from ..declaration import Declaration
from ..entries import SECTOR, Entry

_ALL = Amount.exactly(1.0)
_OF_ONE_STAGE = ("given", "least", "reference")
"""A figure that the user states for a gap, and an overall figure's excess, belong to no one stage."""


def dusty_entries(declaration: Declaration) -> Iterator[Entry]:
    """The lines of dust that the plan has something to say about, and of which some may pass no stack."""
    subjects = planned_subjects(declaration.catalogue)
    for pollutant in planned_pollutants(declaration.catalogue):
        for entry in total.entries if (total := declaration.totals.get(pollutant)) else ():
            is_open = entry.cover.subject in subjects and entry.ducted[0] < 1
            if is_open and entry.source != SECTOR and entry.role in _OF_ONE_STAGE and not entry.emission.accidental:
                yield entry


def spanning(value: float, low: float, high: float) -> Amount:
    """A range only where its ends differ."""
    value, low, high = max(0.0, value), max(0.0, min(low, value)), max(0.0, high, value)
    return Amount.exactly(value) if denoise(low) == denoise(high) else Amount(Kind.RANGE, value, low, high)


class Effect(NamedTuple):
    saved: Amount
    left: Amount
    """What the line then adds to its total, its ducted part included."""


class Line:
    __slots__ = ("abated", "catalogue", "entry", "has", "is_controlled", "names", "row")

    def __init__(self, entry: Entry, known: Sequence[Remedy], catalogue: Catalogue) -> None:
        emission, cell = entry.emission, entry.emission.cell or entry.emission.reference
        self.entry, self.catalogue = entry, catalogue
        self.row = f"{cell.table}/{cell.row}" if cell else ""
        self.is_controlled = bool(cell and catalogue.table(cell.table).rows[cell.row].controlled)
        """Its factor includes some measure."""
        kind = f"{PROCESS}{entry.scope.source.inputs.get('kind')}" if emission.part else ""
        self.names = {self.row, *(() if self.is_controlled else (entry.cover.subject, kind))}
        """What a measure may know it by."""
        applied = emission.reduction
        self.abated = applied.remaining if applied else Amount.exactly(remaining_fraction(emission.efficiency))
        """What the efficiency that its source applies leaves."""
        self.has = next((remedy for remedy in known if applied and applied.measure in remedy.rows), None)
        """The measure behind that efficiency, where the source names it."""

    @property
    def has_unnamed_measure(self) -> bool:
        return self.has is None and self.abated.low < 1

    def fits(self, remedy: Remedy) -> bool:
        fitting = self.row in remedy.turns or (bool(self.names & remedy.fits) and not self.names & remedy.not_for)
        return fitting and not self.entry.replaced and not (self.has and self.has.id == remedy.id)

    def gains_from(self, remedy: Remedy) -> bool:
        """Also where that cannot be told."""
        if not self.fits(remedy) or not self.abated.high:
            return False
        leaves = self._leaves(remedy)
        return leaves is None or denoise(leaves.value or 0.0) < denoise(self._given_up([remedy]).value or 0.0)

    def _leaves(self, remedy: Remedy) -> Amount | None:
        """The fraction that it leaves of the uncontrolled dust, declared at the least efficiency."""
        if remedy.efficiency:
            percent = remedy.efficiency.amount
            return spanning(*map(remaining_fraction, (percent.low, percent.high, percent.low)))
        now = self.entry.emission.cell or self.entry.emission.reference
        table, _, row = remedy.turns[self.row].rpartition("/")
        then = self.catalogue.table(table).rows[row].cells.get(now.column) if now else None
        if not (now and then and now.amount.value and then.amount.is_number):
            return None
        return Amount.exactly(then.value / now.value)

    def _given_up(self, chosen: Sequence[Remedy]) -> Amount:
        """The present measure gives way to an alternative. One with no name may be any, so it gives way to all."""
        return self.abated if not self.has or any(map(self.has.is_alternative_to, chosen)) else _ALL

    def effect(self, chosen: Sequence[Remedy]) -> Effect | None:
        """Of measures that fit it, each acting on what the others leave. None where a figure is lacking."""
        new, old, kg = _ALL, self._given_up(chosen), self.entry.counted()
        for remedy in chosen:
            if (leaves := self._leaves(remedy)) is None:
                return None
            new = new.times(leaves)
        if kg.value is None or not self.entry.has_figure:
            return None
        (least_kept, most_kept), (least_ducted, most_ducted) = self.entry.kept, self.entry.ducted
        # The diffuse share of what counts. It is all of it, once a measurement has taken the ducted part's place.
        share, least_share = _share(1 - least_ducted, most_kept), _share(1 - most_ducted, most_kept)
        saved = spanning(
            kg.value * share * _cut(new.value or 0.0, old.value or 0.0),
            kg.low * least_share * _cut(new.high, old.low),
            kg.high * share * _cut(new.low, old.high),
        )
        left = spanning(
            kg.value - (saved.value or 0.0),
            kg.low * (1 - _share(1 - least_ducted, least_kept) * _cut(new.low, old.low)),
            kg.high * (1 - least_share * _cut(new.high, old.high)),
        )
        return Effect(saved, left)


def _share(part: float, whole: float) -> float:
    return min(1.0, part / whole) if whole else 1.0


def _cut(new: float, old: float) -> float:
    """The fraction of today's dust that goes, when what is left of the uncontrolled dust falls from `old` to `new`.

    >>> _cut(0.125, 0.5), _cut(0.5, 0.25)
    (0.75, 0.0)
    """
    return 1 - _share(new, old)

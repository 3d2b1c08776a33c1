"""A line of the ledger: an emission, what it covers, and how much of it counts."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..catalogue.covers import Basis, Cover
from ..engine.results import Emission, Part
from ..facility.model import GapAnswer, Source
from ..values.amounts import NEGLIGIBLE, UNAVAILABLE, Amount, Kind
from ..values.method_classes import Method
from ..values.names import name_key
from ..values.text import Text
from .calculation import Calculation

SECTOR = -1
"""The index of the source that stands for what a sector emits and no source gives."""
NO_SOURCE = Text("Sin fuente")

Role = Literal["given", "gap", "hours", "bound", "least", "excess", "stated", "reference"]
"""A calculator gave it; or the ledger added it: as missing, for hours that were not measured, as the most that a
fraction can be, as the least that a whole can be, as what narrower figures have over an overall one, or as the
user's or the reference's figure for a gap."""

Replacement = Literal["measurement", "balance", "trading", "own", "equation", "factor", "overall", "reference"]
"""What took an emission's place. `balance` is one that replaces at its point; `overall` is a wider figure.
Only a gap gives way to `reference`."""

Share = tuple[float, float]
"""The least and the most that a fraction can be, over the answers that the file leaves open."""
WHOLE: Share = (1.0, 1.0)
NONE: Share = (0.0, 0.0)
MAYBE: Share = (0.0, 1.0)

_STAGE_OF = Text.same("{source}: {stage}")


class Scope:
    """A source, or one part of a process, with what the file says of its place in the plant."""

    __slots__ = ("apart", "entries", "index", "is_staged", "label", "name", "pollutants", "process", "source")

    def __init__(self, index: int, source: Source, name: Text, *, is_staged: bool = False) -> None:
        self.index = index
        self.source = source
        self.name = name
        self.label = source.name.strip() or source.calculator
        """What another source's `distinct_from` calls it."""
        self.process = name_key(source.process)
        self.apart = frozenset(map(name_key, source.distinct_from))
        self.is_staged = is_staged
        """Its stages have points of their own, so one of its points does not stand for the rest."""
        self.entries: list[Entry] = []
        """Its own, before any rule."""
        self.pollutants: frozenset[str] = frozenset()

    def is_apart_from(self, other: "Scope") -> bool:
        return name_key(other.label) in self.apart or name_key(self.label) in other.apart


class Reference(NamedTuple):
    fills: "Sequence[Entry]"
    """The lines that filling a gap adds."""
    closed_by: "Sequence[Entry]"
    """What then stands for the whole gap: those lines, or another source's. Empty where some of it stays missing."""


class Entry:
    """The rules narrow `kept`, and note in `by` what stands in for the rest."""

    __slots__ = (
        "amount",
        "answer",
        "at",
        "by",
        "cover",
        "detail",
        "ducted",
        "emission",
        "is_biomass",
        "is_partial",
        "kept",
        "point",
        "pollutant",
        "reference",
        "replaced_by",
        "role",
        "scope",
    )

    def __init__(self, emission: Emission, cover: Cover, scope: Scope) -> None:
        self.emission = emission
        """For a line that the ledger added, the emission that it follows from."""
        self.cover = cover
        self.scope = scope
        self.role: Role = "given"
        self.pollutant = emission.pollutant
        self.amount = UNAVAILABLE if emission.per_dust else emission.amount
        self.is_biomass = emission.biomass
        self.is_partial = False
        """Its figure is only the least that it can be."""
        self.point = emission.point or scope.source.point.strip()
        self.at = name_key(self.point)
        self.ducted = _DUCTED[cover.route]
        """The share that leaves by its point."""
        self.kept = WHOLE
        self.replaced_by: Replacement | None = None
        """Set also when only a share was replaced."""
        self.by: list[Entry] = []
        self.answer: GapAnswer | None = None
        self.detail: float | None = None
        """The hours that it fills, or the kilograms of dust that it took from its point."""
        self.reference: Reference | None = None
        """Of a gap, what the reference factors would do to it."""

    def derive(self, role: Role, pollutant: str, amount: Amount) -> "Entry":
        """A line that follows from this one, and covers the same."""
        entry = Entry(self.emission, self.cover, self.scope)
        entry.role, entry.pollutant, entry.amount, entry.ducted = role, pollutant, amount, self.ducted
        entry.is_biomass = self.is_biomass and pollutant == self.pollutant
        entry.is_partial = role == "least"
        return entry

    @property
    def source(self) -> int:
        return self.scope.index

    @property
    def stage(self) -> Text | None:
        return self.emission.stage

    @property
    def name(self) -> Text:
        """The source's name and the stage's."""
        return _STAGE_OF.fill(source=self.scope.name, stage=self.stage) if self.stage else self.scope.name

    @property
    def method(self) -> Method:
        if self.role == "stated" and self.answer:
            return self.answer.method
        return self.emission.method if self.role in ("given", "excess", "reference") else "E"

    @property
    def is_measured(self) -> bool:
        return self.cover.basis is Basis.MEASUREMENT

    @property
    def has_figure(self) -> bool:
        return self.amount.value is not None

    @property
    def replaced(self) -> bool:
        """Wholly, whatever the answers."""
        return not self.kept[1]

    @property
    def is_missing(self) -> bool:
        return (self.amount.value is None or self.is_partial) and self.answer is None and not self.replaced

    @property
    def place(self) -> tuple[str, str | int]:
        """Its point or, for want of one, its process or its source."""
        return (
            ("point", self.at)
            if self.at
            else ("process", self.scope.process)
            if self.scope.process
            else ("source", self.source)
        )

    def counted(self) -> Amount:
        """What it adds to the total. Where an answer is open it is a range, declared at the most that may count."""
        amount, (least, most) = self.amount, self.kept
        if amount.value is None:
            return NEGLIGIBLE if self.answer else amount
        if least == most or not amount.high:
            return amount if most == 1 else amount.times(most)
        kind = Kind.AT_MOST if amount.kind is Kind.AT_MOST else Kind.RANGE
        return Amount(kind, amount.value * most, amount.low * least, amount.high * most)

    def give_way(self, kept: Share, cause: Replacement, by: list["Entry"]) -> None:
        if kept[1] < self.kept[1]:
            self.replaced_by, self.by = cause, by
        self.kept = (min(self.kept[0], kept[0]), min(self.kept[1], kept[1]))


_DUCTED: dict[str, Share] = {"ducted": WHOLE, "diffuse": NONE, "either": MAYBE}


def given_entries(index: int, calculation: Calculation) -> list[Entry]:
    """A source's emissions, before any rule."""
    source, usual = calculation.source, calculation.calculator.covers
    parts: dict[Part | None, list[Emission]] = {}
    for emission in calculation.result.emissions:
        parts.setdefault(emission.part, []).append(emission)
    entries = []
    for part, emissions in parts.items():
        scope = Scope(index, source, calculation.name, is_staged=any(emission.point for emission in emissions))
        if part and not scope.process:
            scope.process = f"\0{index}"  # A process is one, whether or not the file names it.
        scope.entries = [Entry(emission, emission.covers or usual, scope) for emission in emissions]
        scope.pollutants = frozenset(emission.pollutant for emission in emissions)
        entries += scope.entries
    if source.captured is not None and usual.basis is not Basis.MEASUREMENT:
        for entry in _captured(entries, source.captured):
            entry.ducted = (source.captured / 100,) * 2
    return entries


def _captured(entries: list[Entry], share: float) -> list[Entry]:
    """`captured` settles what the guide leaves open. It overrules the guide only where there is one route to overrule.

    What a process says is diffuse stays so, and a process with no stack has nothing ducted.
    """
    if entries and entries[0].emission.part:
        entries = [entry for entry in entries if entry.cover.route != "diffuse" and not entry.emission.point]
        if not share:
            return entries
    routes = {entry.cover.route for entry in entries}
    return [entry for entry in entries if entry.cover.route == "either" or len(routes) == 1]

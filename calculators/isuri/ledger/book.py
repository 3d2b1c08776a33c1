"""The ledger while the rules work on it: an account for each pollutant, what is in doubt, and what cannot be."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Literal, NamedTuple

from ..catalogue.catalogue import Catalogue
from ..catalogue.covers import Basis
from ..facility.model import Facility
from .entries import Entry, Scope

MOST_RIVALS = 4
"""A question names no more. Once they are ruled out, it names the next."""

DoubtKind = Literal["process", "point", "captured", "hours", "traded", "trading-figure"]


class Doubt:
    """Something that the file does not say of a source or a point, and the entries that hang on it."""

    __slots__ = ("entries", "is_cut", "kind", "rivals", "scope")

    def __init__(self, kind: DoubtKind, scope: Scope) -> None:
        self.kind = kind
        self.scope = scope
        self.entries: list[Entry] = []
        self.rivals: dict[object, Entry] = {}
        """What may stand in for them: one entry for each source or, in a doubt about the point, each point."""
        self.is_cut = False
        """There are more rivals than these."""


class Conflict(NamedTuple):
    """Figures that cannot both be true: `inner` should fit in `outer`."""

    kind: Literal["part", "metals", "dust", "hours"]
    inner: Sequence[Entry]
    outer: Sequence[Entry]
    inner_size: float
    outer_size: float


class Book:
    def __init__(self, facility: Facility, catalogue: Catalogue, given: Sequence[Sequence[Entry]]) -> None:
        self.facility = facility
        self.catalogue = catalogue
        self.given = {entries[0].source: entries for entries in given if entries}
        """Each source's own entries."""
        self.accounts: dict[str, list[Entry]] = defaultdict(list)
        self.doubts: dict[tuple[DoubtKind, object], Doubt] = {}
        self.conflicts: list[Conflict] = []
        self.measured_at: dict[str, list[Entry]] = defaultdict(list)
        """By point, of every pollutant."""
        self.measured_processes: set[str] = set()
        self.tied_by_point: set[int] = set()
        """Sources that are taken for one thing because they share a point, and name no two processes."""
        self.points_of: dict[str, set[str]] = defaultdict(set)
        """By process."""
        self.points = facility.points_by_key
        """What the file says of each point, by its key."""
        for entry in chain.from_iterable(given):
            self.accounts[entry.pollutant].append(entry)
            if entry.is_measured:
                self.measured_processes.add(entry.scope.process)
            if entry.at and entry.is_measured:
                self.measured_at[entry.at].append(entry)
            if entry.at and entry.scope.process:
                self.points_of[entry.scope.process].add(entry.at)

    def add(self, entry: Entry) -> None:
        self.accounts[entry.pollutant].append(entry)

    def scopes(self) -> Iterable[Scope]:
        return dict.fromkeys(entry.scope for entries in self.given.values() for entry in entries)

    def is_ducted_part_of_plan(self, entry: Entry) -> bool:
        """Of a balance of the plant's own, which gives its diffuse part too."""
        is_own = entry.cover.basis is Basis.OWN and entry.cover.route == "ducted"
        return is_own and any(other.cover.route == "diffuse" for other in entry.scope.entries)

    def doubt(self, kind: DoubtKind, entry: Entry, rivals: Iterable[Entry], about: Scope | None = None) -> bool:
        """Note that `entry` may give way to one of `rivals`. False when there is none."""
        scope, doubt = about or entry.scope, None
        for rival in rivals:
            if doubt is None:
                key = kind, entry.at if kind == "hours" else scope.index
                doubt = self.doubts.get(key) or self.doubts.setdefault(key, Doubt(kind, scope))
                if not doubt.entries or doubt.entries[-1] is not entry:
                    doubt.entries.append(entry)
            name = rival.at if kind == "point" else rival.source
            if name not in doubt.rivals and len(doubt.rivals) == MOST_RIVALS:
                doubt.is_cut = True
                break
            doubt.rivals.setdefault(name, rival)
        return doubt is not None


class Nearby:
    """Entries by process and point, to find those that may describe what another does without trying every pair."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_process: dict[str, list[Entry]] = defaultdict(list)
        self._by_point: dict[tuple[str | None, bool], list[Entry]] = defaultdict(list)
        for entry in entries:
            process = entry.scope.process
            if process:
                self._by_process[process].append(entry)
            for point in (entry.at, None):
                self._by_point[point, False].append(entry)
                if not process:
                    self._by_point[point, True].append(entry)

    def in_process(self, entry: Entry) -> list[Entry]:
        return self._by_process.get(entry.scope.process, [])

    def at_point(self, entry: Entry) -> list[Entry]:
        return self._by_point.get((entry.at, False), []) if entry.at else []

    def not_ruled_out(self, entry: Entry) -> Iterator[Entry]:
        """Those of other sources that no process, point or answer sets apart from it."""
        scope = entry.scope
        for point in (entry.at, "") if entry.at else (None,):
            for other in self._by_point.get((point, bool(scope.process)), ()):
                if other.scope is not scope and not scope.is_apart_from(other.scope):
                    yield other

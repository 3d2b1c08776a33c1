"""A total, by the way that it leaves the plant: from which process, through what abatement, by which outlet."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..values.amounts import Amount, add
from ..values.text import Text
from ..values.units import Quantity
from .declaration import Declaration
from .entries import Entry
from .totals import Total

Way = Literal["stack", "diffuse", "unsettled"]
"""`unsettled` is for what the file does not say to be ducted or diffuse."""
_WAYS: tuple[Way, ...] = ("stack", "diffuse", "unsettled")

MOST_WHOLE = 120
"""A plant with more flows than this shows its largest outlets and flows, and gathers the rest."""
_LARGEST_OUTLETS, _LARGEST_FLOWS = 12, 5


@dataclass(slots=True)
class Flow:
    """What one process sends to one outlet through one abatement, or what was measured there."""

    name: Text
    abatement: tuple[Text, ...] = ()
    entries: list[Entry] = field(default_factory=list)
    """None, for a process whose part is inside the outlet's measurement."""
    gathers: int = 0
    """How many smaller flows it stands for."""

    @property
    def amount(self) -> Amount:
        return add([entry.counted() for entry in self.entries])

    @property
    def is_missing(self) -> bool:
        """Wholly or in part."""
        return any(entry.is_missing for entry in self.entries)

    @property
    def is_open(self) -> bool:
        """How much of it counts hangs on a question."""
        return any(entry.kept[0] != entry.kept[1] for entry in self.entries)


@dataclass(slots=True)
class Outlet:
    way: Way
    point: str = ""
    flows: list[Flow] = field(default_factory=list)
    measured: Flow | None = None
    """It stands for the stack, so no process has a share of it."""
    feeders: list[Flow] = field(default_factory=list)
    """The processes that the measurement holds."""
    gathers: int = 0
    """How many smaller outlets it stands for."""

    @property
    def parts(self) -> list[Flow]:
        """All that adds up to it."""
        return [self.measured, *self.flows] if self.measured else self.flows

    @property
    def whole(self) -> Flow:
        return Flow(Text.same(self.point), entries=[entry for part in self.parts for entry in part.entries])


class Flows(NamedTuple):
    outlets: list[Outlet]
    """Stacks, then the diffuse route, then what is unsettled. Their sum is the total."""
    idle: list[Text]
    """The processes that have no part in them."""


_Key = tuple[Way, object]


def flows_of(total: Total, declaration: Declaration) -> Flows:
    outlets: dict[_Key, Outlet] = {}
    flows: dict[object, Flow] = {}
    drawn: set[object] = set()
    for entry in total.entries:
        if entry.replaced or (entry.is_biomass and not total.counts_biomass):
            continue
        drawn.add(_process(entry))
        for way, share in _shares(entry):
            key = _outlet_key(way, entry)
            outlet = outlets.get(key) or outlets.setdefault(key, Outlet(way, "" if way == "diffuse" else entry.point))
            if entry.is_measured:
                outlet.measured = outlet.measured or Flow(entry.scope.name)
                outlet.measured.entries.append(share)
                continue
            # What escapes a hood passes no filter.
            abatement = () if way == "diffuse" and entry.ducted[1] else _abatement([entry])
            if (place := (key, _process(entry), abatement)) not in flows:
                flows[place] = Flow(_process_name(entry), abatement)
                outlet.flows.append(flows[place])
            flows[place].entries.append(share)
    drawn |= _add_feeders(outlets, total, declaration)
    firsts = (entries[0] for entries in declaration.book.given.values())
    idle = {_process(entry): _process_name(entry) for entry in firsts if _process(entry) not in drawn}
    ordered = sorted(outlets.values(), key=lambda outlet: (_WAYS.index(outlet.way), not outlet.point))
    is_large = sum(len(outlet.parts) + len(outlet.feeders) for outlet in ordered) > MOST_WHOLE
    return Flows(_largest(ordered) if is_large else ordered, list(idle.values()))


def _process(entry: Entry) -> object:
    return entry.scope.process or entry.source


def _process_name(entry: Entry) -> Text:
    return Text.same(name) if (name := entry.scope.source.process.strip()) else entry.scope.name


def _outlet_key(way: Way, entry: Entry) -> _Key:
    """Stacks that have no name are drawn as one, except where a measurement stands for one of them."""
    return way, entry.place if entry.is_measured or (entry.at and way != "diffuse") else None


def _shares(entry: Entry) -> Iterator[tuple[Way, Entry]]:
    """What counts of it, on each route. A measurement has taken the ducted share first."""
    least, most = (1.0, 1.0) if entry.is_measured else entry.ducted
    if least != most:
        yield "unsettled", entry
    elif most in (0, 1):
        yield "stack" if most else "diffuse", entry
    else:
        loose, (low, high) = 1 - most, entry.kept
        ducted, diffuse = copy(entry), copy(entry)
        ducted.kept, diffuse.kept = (max(0, low - loose), max(0, high - loose)), (min(low, loose), min(high, loose))
        if not ducted.replaced:
            yield "stack", ducted
        yield "diffuse", diffuse


def _abatement(entries: Iterable[Entry]) -> tuple[Text, ...]:
    unnamed = Text("Depuración del {share}")
    emissions = (entry.emission for entry in entries if entry.emission.abatement or entry.emission.efficiency)
    return tuple(dict.fromkeys(e.abatement or unnamed.fill(share=Quantity(e.efficiency, "%")) for e in emissions))


def _add_feeders(outlets: dict[_Key, Outlet], total: Total, declaration: Declaration) -> set[object]:
    """Give each measured stack the processes that lead to it, whether or not they have a factor for the pollutant."""
    measured = {key: outlet for key, outlet in outlets.items() if outlet.measured}
    found: dict[tuple[_Key, object], list[Entry]] = {}
    for entry in total.entries if measured else ():
        if entry.replaced_by == "measurement" and entry.by and not entry.is_measured:
            found.setdefault((_outlet_key("stack", entry.by[0]), _process(entry)), []).append(entry)
    for entry in (entry for entries in declaration.book.given.values() for entry in entries) if measured else ():
        leads_there = entry.scope.process if entry.is_measured else entry.at and entry.ducted[1]
        if leads_there and not entry.emission.accidental:
            found.setdefault((_outlet_key("stack", entry), _process(entry)), []).append(entry)
    for (key, _), entries in found.items():
        if key in measured:
            flow = Flow(_process_name(entries[0]), _abatement(entries))
            measured[key].feeders.append(flow)
    return {process for key, process in found if key in measured}


def _largest(outlets: Sequence[Outlet]) -> list[Outlet]:
    by_size = sorted(outlets, key=lambda outlet: (outlet.way != "diffuse", -outlet.whole.amount.high))
    kept, rest = by_size[:_LARGEST_OUTLETS], by_size[_LARGEST_OUTLETS:]
    for outlet in kept:
        outlet.flows = _gather(sorted(outlet.flows, key=lambda flow: -flow.amount.high))
        outlet.feeders = _gather(outlet.feeders)
    for way in _WAYS:
        if others := [outlet for outlet in rest if outlet.way == way]:
            entries = [entry for outlet in others for entry in outlet.whole.entries]
            name = Text("Sus procesos y mediciones")
            kept.append(Outlet(way, flows=[Flow(name, entries=entries, gathers=len(others))], gathers=len(others)))
    return sorted(kept, key=lambda outlet: _WAYS.index(outlet.way))


def _gather(flows: list[Flow]) -> list[Flow]:
    if len(rest := flows[_LARGEST_FLOWS:]) < 2:
        return flows
    name = Text("Otros {n} procesos").fill(n=len(rest))
    others = Flow(name, entries=[entry for flow in rest for entry in flow.entries], gathers=len(rest))
    return [*flows[:_LARGEST_FLOWS], others]

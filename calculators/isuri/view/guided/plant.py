"""A facility as the guided form sees it: processes, stacks with their reports, and any other sources."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import NamedTuple

from ...catalogue.catalogue import Catalogue
from ...catalogue.tables import Json
from ...engine.fields import Line
from ...engine.inputs import Inputs
from ...engine.reading import read_form
from ...facility.model import Facility
from ...facility.templates import process_name
from ...ledger.sharing import Sharing
from ...methods.registry import get_calculator
from ...values.errors import InputError
from ...values.names import name_key
from ...values.text import LANGUAGES
from ..form import dotted

REPORT = "stack-report"


@dataclass
class Stack:
    name: str
    places: list[tuple[int, str]] = field(default_factory=list)
    """Each source that names it, and the field where it does."""
    feeders: list[int] = field(default_factory=list)
    reports: list[int] = field(default_factory=list)


class Offer(NamedTuple):
    """A process that can be ticked, and the sources that are one."""

    installed: Json
    is_of_sector: bool
    sources: list[int]


class Plant:
    def __init__(self, facility: Facility, catalogue: Catalogue) -> None:
        self.facility, self.catalogue = facility, catalogue
        self.sharing = Sharing(facility, catalogue)
        self.processes = self.sharing.answers
        self.template: Json | None = catalogue.plants.get(facility.sector)
        self._forms: dict[int, Inputs | None] = {}

    def form(self, index: int) -> Inputs | None:
        """A source's whole form. None if it has not even its calculator's outline."""
        if index not in self._forms:
            source = self.facility.sources[index]
            try:
                self._forms[index] = read_form(get_calculator(source.calculator).fields, source.inputs, self.catalogue)
            except InputError:
                self._forms[index] = None
        return self._forms[index]

    @cached_property
    def stacks(self) -> dict[str, Stack]:
        """By the key of its name."""
        found: dict[str, Stack] = {}
        for index, source in enumerate(self.facility.sources):
            for place, name in (("point", source.point), *self._own_points(index)):
                if key := name_key(name):
                    stack = found.setdefault(key, Stack(name))
                    stack.places.append((index, place))
                    if index not in (listed := stack.reports if source.calculator == REPORT else stack.feeders):
                        listed.append(index)
        return found

    def _own_points(self, index: int) -> Iterator[tuple[str, str]]:
        """The stacks of a source's stages, those that do not apply at present too."""
        inputs = self.facility.sources[index].inputs
        form = self.processes.get(index) or (self.form(index) if any(n.endswith("_point") for n in inputs) else None)
        for entry in form.walk() if form else ():
            is_point = isinstance(entry.field, Line) and entry.field.is_point and not entry.field.supplied
            if is_point and isinstance(entry.raw, str):
                yield f"inputs.{dotted(entry.path)}", entry.raw

    @cached_property
    def new_stack(self) -> str:
        """A name that no stack has, and that none of the template's processes would bring."""
        usual = (offer.installed["point"] for offer in self.offers if "point" in offer.installed)
        return _free((f"F{n}" for n in count(1)), [*self.stacks, *(name for point in usual for name in point.values())])

    def new_name(self, name: str) -> str:
        """Sources with the same process name describe the same thing, so a new process must not take one."""
        taken = (each for source in self.facility.sources for each in (source.name, source.process))
        return _free((f"{name} {n}" if n > 1 else name for n in count(1)), taken)

    @cached_property
    def offers(self) -> list[Offer]:
        """The sector's processes, and then all the others."""
        offers = [Offer(installed, True, []) for installed in (self.template["processes"] if self.template else ())]
        own = {offer.installed["kind"] for offer in offers}
        offers += [Offer({"kind": kind}, False, []) for kind in self.catalogue.data["process_names"] if kind not in own]
        for index, answers in self.processes.items():
            alike = (offer for offer in offers if offer.installed["kind"] == answers.text("kind"))
            max(alike, key=lambda offer: self._likeness(offer.installed, index)).sources.append(index)
        return offers

    def _likeness(self, installed: Json, index: int) -> tuple[bool, int]:
        source, name = self.facility.sources[index], process_name(installed, self.catalogue)
        entries = self.processes[index].entries
        same = sum(entries[question].raw == answer for question, answer in installed.get("answers", {}).items())
        return any(source.name.startswith(name.say(lang)) for lang in LANGUAGES), same

    def settled_by_sector(self, index: int) -> list[str]:
        """The questions of a process that its sector answers, once and for all."""
        installed = next(offer.installed for offer in self.offers if index in offer.sources)
        asks, entries = self.sharing.definition(index)["asks"], self.processes[index].entries
        answers = installed.get("answers", {}).items()
        return [name for name, answer in answers if asks.get(name, {}).get("once") and entries[name].raw == answer]


def _free(names: Iterable[str], taken: Iterable[str]) -> str:
    keys = set(map(name_key, taken))
    return next(name for name in names if name_key(name) not in keys)

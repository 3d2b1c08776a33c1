"""A plant's sources for one year, and what its file says of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from ..catalogue.catalogue import DEFAULT_REGIME, Regime
from ..values.errors import shorten
from ..values.method_classes import Method
from ..values.names import name_key
from ..values.text import Text
from .marks import MARKS, Marks

if TYPE_CHECKING:  # A chapter's first result has no use for it.
    from .identification import Identification
    from .record import Snapshot

FORMAT = 2
FIRST_FORMAT = 1
"""Format 2 only adds fields. What needs none, such as a link, is written in this one, which any version reads."""


class GapAnswer(NamedTuple):
    """What closes a gap: a figure and how it was obtained, or only why the pollutant is absent or negligible."""

    reason: str
    kg: float | None = None
    method: Method = "E"

    def to_json(self) -> dict[str, Any]:
        return {"reason": self.reason} | ({} if self.kg is None else {"kg": self.kg, "method": self.method})


class Point(NamedTuple):
    name: str
    hours: float | None = None
    """That it ran in the year."""
    intermittent: tuple[str, ...] = ()
    """Pollutants that it emitted only in the hours that their measurements stand for."""

    def to_json(self) -> dict[str, Any]:
        return {"name": self.name, **_stated(hours=self.hours), **_filled(intermittent=list(self.intermittent))}


@dataclass(frozen=True, slots=True)
class Shared:
    """Answers that several processes take: a fuel's bill, or what is true of the whole site."""

    inputs: Mapping[str, Any] = field(default_factory=dict)
    draft: bool = False

    def to_json(self) -> dict[str, Any]:
        return {**_filled(draft=self.draft), "inputs": self.inputs}


@dataclass(frozen=True, slots=True)
class Source:
    calculator: str
    inputs: Mapping[str, Any]
    name: str = ""
    point: str = ""
    note: str = ""
    method_code: str = ""
    draft: bool = False
    """True when `inputs` holds a form's text as it was typed, which may be unfinished."""
    traded: bool | None = None
    """Whether its fossil CO2 is part of a figure that the facility declares under emissions trading."""
    process: str = ""
    captured: float | None = None
    """The per cent of its emission that leaves by its point."""
    distinct_from: tuple[str, ...] = ()
    """The names of sources and points that the user says do not repeat it."""
    designation: str = ""
    """The standard or method behind a measurement or a known amount."""
    gaps: Mapping[str, GapAnswer] = field(default_factory=dict)
    dust_plan: tuple[str, ...] = ()
    """The measures that are ticked for it. They bear on no figure."""
    marks: Marks = field(default_factory=dict)

    def answers(self) -> dict[str, Any]:
        """The fields that format 2 added, and that bear on a figure."""
        gaps = {pollutant: answer.to_json() for pollutant, answer in self.gaps.items()}
        stated = _filled(process=self.process) | _stated(captured=self.captured)
        return stated | _filled(distinct_from=list(self.distinct_from), gaps=gaps)

    def to_json(self) -> dict[str, Any]:
        return {
            **_filled(name=self.name, point=self.point),
            **self.answers(),
            **_filled(method_code=self.method_code, designation=self.designation, note=self.note),
            **_stated(traded=self.traded),
            **_filled(dust_plan=dict.fromkeys(self.dust_plan, True), draft=self.draft),
            "calculator": self.calculator,
            "inputs": self.inputs,
            **_filled(marks=self.marks),
        }


@dataclass(frozen=True)
class Facility:
    sources: tuple[Source, ...] = ()
    name: str = ""
    year: int | None = None
    regime: Regime = DEFAULT_REGIME
    sector: str = ""
    record: "Snapshot | None" = None
    points: tuple[Point, ...] = ()
    gaps: Mapping[str, GapAnswer] = field(default_factory=dict)
    """For what its sector emits and no source stands for."""
    fill: tuple[str, ...] | Literal["all"] = ()
    """The pollutants whose gaps take the reference factors."""
    identification: "Identification | None" = None
    bills: Mapping[str, Shared] = field(default_factory=dict)
    """By fuel."""
    site: Shared | None = None
    marks: Marks = field(default_factory=dict)
    """Of the amounts outside its sources."""

    @property
    def has_marks(self) -> bool:
        """Some amount may bear one."""
        return any(mark in marks for marks in (self.marks, *(s.marks for s in self.sources)) for mark in MARKS)

    def fills(self, pollutant: str) -> bool:
        return self.fill == "all" or pollutant in self.fill

    @cached_property
    def points_by_key(self) -> dict[str, Point]:
        return {name_key(point.name): point for point in self.points}

    def answers(self) -> dict[str, Any]:
        """The fields that format 2 added, and that bear on a figure."""
        gaps = {pollutant: answer.to_json() for pollutant, answer in self.gaps.items()}
        fill = self.fill if self.fill == "all" else list(self.fill)
        bills = {fuel: bill.to_json() for fuel, bill in self.bills.items()}
        shared = _filled(bills=bills, site=self.site and self.site.to_json())
        return _filled(fill=fill, points=[point.to_json() for point in self.points], gaps=gaps) | shared

    def to_json(self) -> dict[str, Any]:
        """The content of its file."""
        return {
            "format": FORMAT,
            "facility": _filled(name=self.name, year=self.year, sector=self.sector),
            **_filled(identification=self.identification and self.identification.to_json()),
            "regime": self.regime,
            **self.answers(),
            "sources": [source.to_json() for source in self.sources],
            **_filled(marks=self.marks),
            **_filled(record=self.record and self.record.to_json()),
        }


def _filled(**fields: object) -> dict[str, object]:
    return {name: value for name, value in fields.items() if value}


def _stated(**fields: object) -> dict[str, object]:
    """Zero and false are answers too."""
    return {name: value for name, value in fields.items() if value is not None}


def source_place(index: int, name: object) -> Text:
    """How a message names a source."""
    if isinstance(name, str) and name:
        return Text("Fuente {n} «{name}»").fill(n=str(index + 1), name=shorten(name))
    return Text("Fuente {n}").fill(n=str(index + 1))

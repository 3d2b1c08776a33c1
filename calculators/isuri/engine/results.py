"""What a calculation leaves: emissions, the steps that made them, and what the reporter should know."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from markupsafe import Markup

from ..catalogue.covers import Cover
from ..catalogue.tables import Activity, Cell
from ..values.amounts import Amount
from ..values.errors import Path
from ..values.method_classes import Method
from ..values.text import Lang, Term, Text
from ..values.units import Quantity

UNANSWERED = "unanswered"
"""The code of the notice that names a process's empty answers."""


class Reduction(NamedTuple):
    """A measure that a figure already allows for."""

    remaining: Amount
    """The fraction that it leaves."""
    measure: str = ""
    """Its row, as `GUIDE/TABLE/ROW`. Empty where the user gave only an efficiency."""


class Estimate(NamedTuple):
    """What a reference equation gives."""

    amount: Amount
    cell: Cell
    """One of its constants, which says where it is from."""
    steps: "tuple[Step, ...]"


@dataclass(frozen=True, slots=True)
class Emission:
    """One pollutant from one stage of a source, in kg/year."""

    pollutant: str
    amount: Amount
    method: Method
    stage: Text | None = None
    point: str = ""
    """The stage's own emission point. Without one, the source's applies."""
    covers: Cover | None = None
    """Without it, the calculator's own applies."""
    hours: float = 0.0
    """The hours that a measurement stands for."""
    biomass: bool = False
    accidental: bool = False
    cell: Cell | None = None
    activity: Activity | None = None
    quantity: Quantity | None = None
    """The amount of that activity."""
    efficiency: float = 0.0
    """The abatement that the user applied, in per cent."""
    reduction: Reduction | None = None
    """Given where more is known of it than `efficiency`: its name, or its range."""
    designation: Text | None = None
    """The method behind the figure, where neither its cell nor its calculator names it."""
    standard: str = ""
    """The standard that it was measured by, where a source names one for each pollutant."""
    standard_at: Path = ()
    """The field of the source's inputs that holds that name."""
    replaces_at_point: bool = False
    """The user says that it takes the place of the factors at its point."""
    unsplit: bool = False
    """Measured CO2, of which the user has not said how much is from biomass."""
    dust: float | None = None
    """The kilograms of emitted dust that it was worked out from."""
    per_dust: bool = False
    """`amount` is for each kilogram of dust, which the facility supplies from the source's point."""
    part: "Part | None" = None
    abatement: Text | None = None
    """The equipment that it has passed."""
    reference: Cell | None = None
    """Of a missing figure: the reference factor that would give it, for `quantity`."""
    estimate: Estimate | None = None
    """The same, where the reference is an equation."""


@dataclass(frozen=True, slots=True, eq=False)
class Part:
    """One calculation among the several that make a process. The ledger weighs it as a source of its own."""

    method_code: str | None = "OTH"
    waits: bool = False
    """It has no figures because a question is unanswered."""


@dataclass(frozen=True, slots=True)
class Step:
    """An equation with the user's numbers in it. Without a pollutant, it bears on all of them."""

    label: Text
    equation: Text
    pollutant: str | None = None


@dataclass(frozen=True, slots=True)
class Notice:
    """A warning. `code` tells its kind to programs, and `note` is the catalogue's note that it repeats."""

    text: Text
    code: str = "caution"
    note: str | None = None
    former_code: str | None = None
    """The code that an earlier release gave this warning, under which programs still find it."""


@dataclass(frozen=True, slots=True)
class Finding:
    """A result that is not an emission, such as a verdict or a distance."""

    name: str
    label: Text
    shown: Term
    value: float | str | bool | None
    """The same result for programs."""
    tone: Literal["plain", "good", "warning", "bad"] = "plain"


Drawing = Callable[[Lang], Markup]
"""Draws a figure. It is called only when the figure is shown."""


@dataclass(slots=True)
class Result:
    emissions: list[Emission] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    cells: dict[str, Cell] = field(default_factory=dict)
    """Every catalogue cell that the steps used, by id."""
    drawings: list[Drawing] = field(default_factory=list)

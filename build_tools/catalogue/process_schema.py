"""The shape of the files in `factors/processes/` and `factors/plants/`. See `docs/maintainers/processes.md`."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from isuri.catalogue.covers import Route

from .schema import Both, Figure, Id, Model, Name, Words

Key = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
"""The name of an answer in a facility file."""
Link = Annotated[str, Field(pattern=r"^[\w/-]+\.md(#[\w-]+)?$")]
Kind = Literal["total", "yearly", "fixed"]


def _listed(value: object) -> object:
    return value if isinstance(value, list) else [value]


Wanted = Annotated[list[str | bool], BeforeValidator(_listed, json_schema_input_type=list[str] | str | bool)]
Condition = dict[Key, Wanted]
"""By question, the answers that meet it. All of its questions must."""


class Question(Model):
    """With `options` it is a list, with `unit` a number, with `point` a stack, and otherwise a box to tick."""

    label: Both
    hint: Both | None = None
    when: Condition | None = None
    optional: bool | None = None
    folded: bool | None = None
    """Few plants need it, so it stands under "more data"."""
    default: Any = None
    options: dict[Id, Both] | None = None
    once: bool | None = None
    """A template or a chapter answers it, and the form then hides it."""
    point: bool | None = None
    unit: str | None = None
    usual: Id | None = None
    """A range of common/plausibility.yaml. By default, that of the activity that it is the amount of."""
    maximum: Figure | None = None
    positive: bool | None = None
    kind: Kind | None = None
    """`total` adds up over a year, `yearly` changes each year but is no sum, and `fixed` describes the plant."""
    shared: bool | None = None
    """It is true of the whole site, so a facility asks it once for all its processes."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if [self.options is not None, self.unit is not None, bool(self.point)].count(True) > 1:
            raise ValueError("give only one of: options; unit; point")
        if self.unit is None and any(getattr(self, name) for name in ("usual", "maximum", "positive", "kind")):
            raise ValueError("usual, maximum, positive and kind need a unit")
        fits = (
            isinstance(self.default, str) and self.default in self.options
            if self.options
            else isinstance(self.default, bool) == (self.unit is None)
        )
        if self.default is not None and not fits:
            raise ValueError("the default is not an answer to this question")
        return self


class Asking(Model):
    """How a process asks for a field of its calculator."""

    label: Both | None = None
    hint: Both | None = None
    folded: bool | None = None
    optional: bool | None = None
    kind: Kind | None = None
    options: dict[Id, Both | None] | None = None
    """Those to offer, each in other words or, when empty, in the calculator's."""


class Usage(Model):
    """What a row takes from its part, unless it says otherwise."""

    amount: Any = None
    """Left out, a factor for each kilogram of dust takes the dust of the process's stack."""
    unit: Words | None = None
    """Of an amount that is worked out from several answers."""
    activity: Id | None = None
    efficiency: Any = None
    only: list[Id] | None = None
    """The pollutants to take, where another part gives the rest."""


class Use(Usage):
    row: Id
    when: Condition | None = None
    label: Both | None = None
    """The stage's name in the result. By default, the row's."""


class Emits(Model):
    when: Condition | None = None
    """On the part's own fields, such as its `fuel`, or on the process's questions."""
    pollutants: list[Id]


class Part(Usage):
    """One calculation: rows of a `table`, what it `burns`, a `calculator`, or a `subject` with no factor."""

    label: Both | None = None
    stage: Both | None = None
    """Its name in the totals. Parts with the same `stage` describe one thing, so they have their gaps in common."""
    when: Condition | None = None
    unless: Key | None = None
    """A part above with `rows`. This one applies only where none of them does."""
    route: Route | None = None
    point: Words | None = None
    """`$question`, where it leaves by a stack other than the process's."""
    abated_by: Key | None = None
    emits: list[Emits] | None = None
    """What it is known to emit besides what its figures give. That is missing until something gives it."""

    table: Words | None = None
    rows: Annotated[list[Use], Field(min_length=1)] | None = None

    burns: Annotated[list[Id], Field(min_length=1)] | None = None
    guide: Words | None = None
    """Whose factors its fuels take. A fuel that this guide lacks takes the reference part's."""
    equipment: Words | None = None
    """`boiler`, `turbine`, `engine`, `dryer` or `machinery`. This and `guide` may be `$question`."""
    energy_only: bool | None = None
    """It gives no emission, only the energy that another part takes as `$part`."""

    calculator: Id | None = None
    set: dict[Key, Any] | None = None
    """The calculator's fields that follow from the answers."""
    ask: dict[Key, Asking] | None = None
    """The calculator's fields that the user fills in."""
    several: Both | None = None
    """The name of one, where the process may have several."""
    add: Both | None = None
    """With `several`: the words of the button that adds one."""
    stands_for: Id | None = None
    """The subject that a table's rows estimate here, or that is missing while a calculator is unanswered."""

    subject: Id | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        kinds = [kind for kind in _FIELDS_OF if getattr(self, kind) is not None]
        if len(kinds) != 1:
            raise ValueError(f"give exactly one of: {'; '.join(_FIELDS_OF)}")
        for kind, names in _FIELDS_OF.items():
            if kind not in kinds and (stray := self.model_fields_set.intersection(names) - {*_FIELDS_OF[kinds[0]]}):
                raise ValueError(f"`{min(stray)}` goes with `{kind}`")
        if (needed := {"table": "rows", "burns": "guide"}.get(kinds[0])) and getattr(self, needed) is None:
            raise ValueError(f"`{kinds[0]}` needs `{needed}`")
        return self


_FIELDS_OF = {
    "table": ("rows", "stands_for", *Usage.model_fields),
    "burns": ("guide", "equipment", "energy_only"),
    "calculator": ("set", "ask", "several", "add", "stands_for"),
    "subject": (),
}


class Caution(Model):
    when: Condition | None = None
    text: Both


class Process(Model):
    """Something that a plant has, in the words of those who run it."""

    name: Both
    about: Both
    """One sentence that tells a reporter whether the plant has it."""
    page: Link
    """The paragraph that explains it, below a language's folder."""
    route: Route
    """Of what its tables leave open. A `diffuse` process is asked for no stack."""
    abated_by: Key | None = None
    """The question whose answer names its abatement. The options `none` and `uncontrolled` name nothing."""
    asks: dict[Key, Question] = Field(default_factory=dict)
    parts: Annotated[dict[Key, Part], Field(min_length=1)]
    cautions: list[Caution] | None = None
    example: dict[Key, Any]
    """Invented answers, for the chapter's calculator."""


class Installed(Model):
    """A process that plants of the sector have."""

    kind: Id
    name: Both | None = None
    """Where the process's own is too general."""
    point: Name | None = None
    usual: bool = True
    """False keeps it out of the blank template. The guided form still offers it."""
    answers: dict[Key, Any] = Field(default_factory=dict)
    """What goes without saying in this sector, such as the usual fuel. Never an amount."""
    example: dict[Key, Any] | None = None
    """The rest of its answers in the sector's example. Without them it is not in the example."""


class Report(Model):
    point: Name
    inputs: dict[Key, Any]
    """Of the calculator `stack-report`."""


class Example(Model):
    name: Both
    bills: dict[Id, dict[Key, Any]] = Field(default_factory=dict)
    site: dict[Key, Any] = Field(default_factory=dict)
    reports: list[Report] = Field(default_factory=list)


class Plant(Model):
    """A sector's template. The file is named after the sector."""

    about: Both
    """What such a plant does, in one sentence."""
    page: Link
    at_hand: Annotated[list[Both], Field(min_length=1)]
    """The papers to gather first."""
    processes: Annotated[list[Installed], Field(min_length=1)]
    example: Example

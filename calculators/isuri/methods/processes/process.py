"""A whole process, such as a furnace or a haul road: asked about once, and calculated by every table that applies."""

from dataclasses import replace

from ...catalogue.covers import Basis, Cover
from ...catalogue.tables import Json
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Group
from ...engine.inputs import Entry, Inputs, Options
from ...engine.results import UNANSWERED, Emission, Estimate, Part, Result
from ...engine.worksheet import Worksheet
from ...values.amounts import NOT_COUNTED, UNAVAILABLE
from ...values.text import Text
from ._fields import process_fields
from ._parts import Worked, work_out
from ._values import ANSWERS, evaluate, holds

NO_ABATEMENT = ("none", "uncontrolled")
_UNANSWERED = Text("Falta responder: {questions}. Hasta entonces, esa parte de la emisión falta en el total.")


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    process, (answers,) = sheet.catalogue.processes[inputs.text("kind")], inputs.rows(ANSWERS)
    waits: list[Entry] = []
    stages: dict[object, Part] = {}
    for name, part in process["parts"].items():
        for worked in work_out(name, part, answers):
            waits += worked.waits
            marker = Part(worked.calculator.method_code if worked.calculator else "OTH", bool(worked.waits))
            if "stage" in part:
                marker = stages.setdefault((part["stage"]["es"], marker.method_code, bool(worked.waits)), marker)
            _include(worked, marker, part, process, answers, sheet)
    for caution in process.get("cautions", ()):
        if holds(caution.get("when", {}), answers):
            sheet.warn(Text.of(caution["text"]))
    if waits:
        paths = {entry.path for entry in waits}
        in_order = (entry.field.label for entry in answers.walk() if entry.path in paths)
        labels = dict.fromkeys(Text.same("«{label}»").fill(label=label) for label in in_order)
        sheet.warn(_UNANSWERED.fill(questions=Text.join(", ", labels)), UNANSWERED)


def _include(worked: Worked, marker: Part, part: Json, process: Json, answers: Inputs, sheet: Worksheet) -> None:
    calculator, own = worked.calculator, worked.result
    label = worked.label or (Text.of(part["label"]) if "label" in part else None)
    stage = Text.of(part["stage"]) if "stage" in part else None
    point = evaluate(part.get("point"), answers) or ""
    emits = [
        key
        for also in part.get("emits", ())
        if holds(also.get("when", {}), worked.inputs)
        for key in also["pollutants"]
    ]
    route, abatement = part.get("route", process["route"]), _abatement(part, process, answers)
    screened = set()
    for emission in own.emissions:
        cover = emission.covers or (calculator.covers if calculator else Cover())
        if "route" in part or cover.route == "either":
            cover = cover._replace(route=route)
        if "table" in part and "stands_for" in part:
            cover = cover._replace(subject=part["stands_for"])
        cover = cover._replace(emits=(*cover.emits, *emits))
        named = emission.designation or (
            calculator.designation(own, cover.basis) if calculator and not emission.cell else None
        )
        emission = replace(
            emission,
            covers=cover,
            part=marker,
            stage=stage or emission.stage or label,
            point=emission.point or point,
            designation=named,
            abatement=None if cover.route == "diffuse" else abatement,
        )
        if cover.basis is Basis.REFERENCE:
            screened.add(emission.pollutant)
            emission = _as_gap(emission, cover, own)
        sheet.emit(emission)
    _copy_working(own, label if calculator else None, screened, sheet)


def _as_gap(emission: Emission, cover: Cover, working: Result) -> Emission:
    """A reference factor screens a gap, and enters the total only where the reporter adopts it."""
    reference = emission.cell if emission.amount.is_number else None
    estimate = None
    if emission.amount.is_number and not emission.cell and working.cells:
        steps = tuple(step for step in working.steps if step.pollutant == emission.pollutant)
        estimate = Estimate(emission.amount, next(iter(working.cells.values())), steps)
    return replace(
        emission,
        amount=NOT_COUNTED if emission.biomass else UNAVAILABLE,
        covers=cover._replace(basis=Basis.FACTOR),
        cell=None,
        reference=reference,
        estimate=estimate,
    )


def _copy_working(own: Result, label: Text | None, screened: set[str], sheet: Worksheet) -> None:
    """The ledger writes a reference's step, with its warnings, if it comes to be used."""
    for step in own.steps:
        if step.pollutant not in screened:
            sheet.step(Text.join(": ", [label, step.label]) if label else step.label, step.equation, step.pollutant)
    for notice in own.notices:
        if notice not in sheet.result.notices and not (screened and notice.note):
            sheet.result.notices.append(notice)


def _abatement(part: Json, process: Json, answers: Inputs) -> Text | None:
    name = part.get("abated_by", process.get("abated_by"))
    return answers.label(name) if name and answers.text(name) not in ("", *NO_ABATEMENT) else None


def _kinds(inputs: Inputs) -> Options:
    return {kind: Text.of(name) for kind, name in inputs.catalogue.data.get("process_names", {}).items()}


CALCULATOR = Calculator(
    id="process",
    title=Text("Un proceso completo"),
    fields=(
        Choice("kind", Text("Proceso"), _kinds, once=True),
        Group(
            ANSWERS,
            Text("Respuestas"),
            lambda inputs: process_fields(inputs.catalogue, inputs.text("kind")),
            when=lambda inputs: inputs.has("kind"),
        ),
    ),
    example={"kind": "sand-moulding", "answers": {"binders": [{"binder": "phenolic-urethane", "kg": 300000}]}},
    compute=compute,
    title_now=lambda inputs: inputs.label("kind") if inputs.has("kind") else None,
)

"""The last two steps: what is still open, the answers to check, and the results."""

from collections.abc import Iterator
from math import inf

from markupsafe import Markup

from ...catalogue.catalogue import REGIMES
from ...engine.fields import Flag, Group
from ...engine.inputs import Entry, Inputs
from ...ledger.review import review
from ...ledger.revision import revise
from ...ledger.totals import Total
from ...markup.html import Child, tag
from ...values.lists import list_some
from ...values.numbers import format_below
from ...values.text import Term, Text
from ...values.units import Quantity
from ..facility.controls import action
from ..facility.dust_plan import render_dust_section
from ..facility.figures import fill_button, render_declaration, render_incomplete
from ..facility.folds import render_filing_fold, render_plant_fold
from ..facility.review import pressing_questions, render_review, render_revision
from ..facility.sources import source_name
from ..form import is_shown
from ..screening import screening_remarks
from ..wording import NOT_FILED
from .about import OTHER_SECTOR
from .controls import Page
from .forms import is_answered
from .tasks import STEPS, Task, tasks_of

_UNANSWERED = Text("Sin responder")
_MOST_ROWS = 60


def still_open(page: Page, _: Task) -> Iterator[Child]:
    screen = page.screen
    yield render_incomplete(screen)
    yield tag("div", render_review(review(screen.appraisal.declaration), screen), id="review", tabindex=-1)
    totals = [t for t in screen.appraisal.declaration.totals.values() if t.screening or t.filled]
    if totals:
        hint = Text(
            "Donde la guía no da un factor, puedes usar el de EMEP/EEA o el IPCC. Son medias de muchas plantas: si la "
            "cifra se acerca al umbral, mejor mídela."
        )
        yield tag("h3", page.say(Text("Factores de referencia"))), page.hint(hint)
        yield tag("ul", (_screened(page, total) for total in sorted(totals, key=_weight)), class_="guided-screening")


def _weight(total: Total) -> float:
    """The nearest to its threshold first, and the same whether or not it is adopted, so that no button moves."""
    return -(total.screening or total).amount.high / (total.threshold.value if total.threshold else inf)


def _screened(page: Page, total: Total) -> Markup:
    name, remarks = tag("b", page.say(total.pollutant.label)), page.say(Text.join(" ", screening_remarks(total)))
    return tag("li", name, ". ", remarks, " ", fill_button(total, page.screen), id=f"screened-{total.pollutant.id}")


def check(page: Page, _: Task) -> Iterator[Child]:
    yield render_incomplete(page.screen)
    tasks = [task for task in tasks_of(page.plant) if task.kind not in ("open", "check", "results")]
    count, more = page.screen.limit("all-answers-to-check", len(tasks))
    for task in tasks[:count]:
        label = page.say(Text("Cambiar: {subject}").fill(subject=task.title))
        change = page.link(f"{task.route}?check", Text("Cambiar"), aria_label=label)
        rows = [
            tag(
                "div",
                tag("dt", page.say(name)),
                tag("dd", page.say(value)),
                class_="unanswered" if value is _UNANSWERED else None,
            )
            for name, value in _answers(page, task)
        ]
        listed = tag("dl", rows) if rows else page.hint(Text("Nada que revisar."))
        yield tag("div", tag("div", tag("h3", page.say(task.title)), change), listed, class_="guided-answers")
    yield more


def _answers(page: Page, task: Task) -> Iterator[tuple[Term, Term]]:
    plant = page.plant
    facility = plant.facility
    if task.kind == "sector":
        sector = plant.catalogue.sectors.get(facility.sector)
        yield STEPS[1], sector.label if sector else OTHER_SECTOR
    elif task.kind == "plant":
        yield Text("Nombre"), facility.name or _UNANSWERED
        yield Text("Año de las emisiones"), str(facility.year) if facility.year else _UNANSWERED
        yield Text("Umbrales"), REGIMES[facility.regime]
    elif task.kind == "processes" and plant.processes:
        yield STEPS[2], list_some([source_name(facility.sources[index]) for index in plant.processes])
    elif task.kind == "stacks":
        for stack in plant.stacks.values():
            yield (
                stack.name,
                list_some([source_name(facility.sources[index]) for index in stack.feeders]) if stack.feeders else "—",
            )
    elif task.kind == "measured":
        yield from ((stack.name, Text("Sí") if stack.reports else Text("No")) for stack in plant.stacks.values())
    for form in task.forms:
        is_of_several = task.kind == "production" or (task.kind == "bill" and "amount" in form.inputs.entries)
        whose = (
            [source_name(facility.sources[form.owner["source"]])] if is_of_several and "source" in form.owner else []
        )
        for label, value in _entries(form.inputs):
            yield Text.join(" · ", [*whose, *filter(None, [form.title]), label]), value
    if task.kind == "process" and (source := facility.sources[task.sources[0]]).point and source.captured is not None:
        yield Text("Parte que sale por su chimenea"), Quantity(source.captured, "%")


def _entries(inputs: Inputs) -> Iterator[tuple[Term, Term]]:
    for entry in filter(is_shown, inputs.entries.values()):
        if isinstance(entry.field, Group):
            yield from _entries(entry.rows[0])
        elif entry.rows:
            count = len(entry.rows)
            for row in entry.rows[:_MOST_ROWS]:
                if values := [value for _, value in _entries(row)]:
                    yield entry.field.label, Text.join(" · ", values)
            if count > _MOST_ROWS:
                yield entry.field.label, Text("y {n} más").fill(n=count - _MOST_ROWS)
        elif is_answered(entry) or entry.unanswered or entry.error:
            yield entry.field.label, _value(entry)


def _value(entry: Entry) -> Term:
    value = entry.value
    if value is None:
        return entry.error if entry.error and is_answered(entry) else _UNANSWERED
    if isinstance(entry.field, Flag):
        return Text("Sí")
    if isinstance(value, str):
        return entry.options.get(value, value)
    return format_below(value) if entry.below else Quantity(value, entry.unit)


def results(page: Page, _: Task) -> Iterator[Child]:
    screen = page.screen
    declaration = screen.appraisal.declaration
    if revision := revise(declaration, whole=not screen.appraisal.faults):
        yield render_revision(revision, screen)
    if count := len(pressing_questions(review(declaration))):
        words = Text.plural(
            "Queda un punto por mirar antes de firmar.", "Quedan {n} puntos por mirar antes de firmar.", count
        )
        yield tag("p", page.link("open", words), class_="facility-alert")
    yield page.hint(
        Text("Pulsa un contaminante para ver de dónde sale su cifra. Códigos: M, medido; C, calculado; E, estimado.")
    )
    yield render_declaration(screen)
    keep = Text(
        "El navegador puede borrar lo que guarda, y el año que viene te hará falta. El archivo se abre de nuevo aquí."
    )
    save = action("save", page.say(Text("Guardar el archivo")), class_="button")
    filed = tag("p", class_="facility-alert", data_filed=True, role="status")
    yield _section(page, "keep", Text("Guarda tu trabajo"), tag("p", page.say(keep)), filed, tag("p", save))
    yield _section(page, "filing", Text("Para el formulario oficial"), render_filing_fold(screen))
    downloads = [
        action("print", page.say(Text("Registro de cálculo"))),
        action("export", page.say(Text("Libro de Excel")), data_format="xlsx"),
        action("export", "CSV", data_format="csv"),
    ]
    yield _section(page, "export", Text("Exportar"), tag("p", downloads, class_="facility-row"), page.hint(NOT_FILED))
    yield _section(page, "plant", Text("Esquema de la planta"), render_plant_fold(screen))
    yield render_dust_section(screen)
    later = Text("Se copia la planta, y solo tendrás que poner al día sus cantidades y mediciones.")
    copy = tag("p", action("next-year", page.say(Text("Copiar al año siguiente"))))
    yield _section(page, "next-year", Text("El año que viene"), tag("p", page.say(later)), copy)


def _section(page: Page, key: str, title: Text, *content: Child) -> Markup:
    return tag("section", tag("h2", page.say(title), id=key), *content, aria_labelledby=key)

"""The list of tasks, and what surrounds each screen: its heading, the totals so far, and the way on."""

from collections.abc import Callable, Sequence
from itertools import groupby
from math import inf

from markupsafe import Markup

from ...ledger.review import review
from ...markup.html import Child, fragment, tag
from ...values.text import Text
from ..facility.controls import action, table_head
from ..facility.review import pressing_questions
from ..result import render_figure, render_notices, render_verdict
from ..wording import TOTAL_HEADINGS
from . import about, amounts, closing, equipment
from .controls import Page
from .tasks import STEPS, Status, Task, tasks_of

_SCREENS: dict[str, Callable[[Page, Task], Child]] = {
    "sector": about.sector,
    "plant": about.plant,
    "processes": equipment.processes,
    "process": equipment.process,
    "stacks": equipment.stacks,
    "production": amounts.production,
    "site": amounts.plain_forms,
    "bill": amounts.bill,
    "measured": amounts.measured,
    "source": amounts.source,
    "open": closing.still_open,
    "identity": amounts.plain_forms,
    "check": closing.check,
    "results": closing.results,
}
_WITH_OWN_FORMS = ("open", "check", "results")
_LEAD_ON = ("processes", "measured")
"""Their ticks add screens, which come before any return to the answers."""
_STATUSES: dict[Status, Text] = {
    "new": Text("Sin empezar"),
    "started": Text("A medias"),
    "done": Text("Completado"),
    "faulty": Text("Hay que corregirlo"),
    "optional": Text("Opcional"),
}
_TASKS = Text("Lista de tareas")
_MOST_TOTALS = 5


def render_route(page: Page, address: str) -> tuple[Markup, str]:
    """The screen at an address, and the address that follows it. One that no longer exists gives the list.

    `?check` after a route leads back to the answers, and `edit/N` is wherever source N most needs attention.
    """
    tasks, (route, _, origin) = list(tasks_of(page.plant)), address.partition("?")
    if route.startswith("edit/"):
        own = [task for task in tasks if route[5:] in map(str, task.sources)]
        route = next((task.route for task in [*(t for t in own if _status(page, t) != "done"), *own]), "")
    place = next((n for n, task in enumerate(tasks) if task.route == route), None)
    if place is None:
        return _task_list(page, tasks), ""
    task = tasks[place]
    following = (
        "check" if origin and task.kind not in _LEAD_ON else tasks[place + 1].route if tasks[place + 1 :] else ""
    )
    step = Text("Paso {n} de {all}. {title}").fill(n=task.step, all=len(STEPS), title=STEPS[task.step])
    explained = tag("a", page.say(Text("Lee la explicación")), href=page.screen.view.root + task.page)
    back = page.link(tasks[place - 1].route, Text("Anterior")) if place else None
    content = _SCREENS[task.kind](page, task)
    onward = [
        action("continue", page.say(Text("Continuar")), class_="button", id="guided-continue"),
        page.link(following, Text("Dejarlo para luego")) if task.forms else None,
    ]
    return fragment(
        tag("p", page.link("", _TASKS), back, class_="guided-links"),
        tag("p", page.say(step), class_="guided-step"),
        tag("h2", page.say(task.title), id="guided-title", tabindex=-1, data_route=task.route),
        tag("div", content, class_=None if task.kind in _WITH_OWN_FORMS else "calc-form", id=f"screen-{task.route}"),
        _so_far(page, task) if task.step in (3, 4) and task.sources else None,
        tag("p", onward if following else None, explained, class_="guided-links guided-onward"),
    ), following


def _so_far(page: Page, task: Task) -> Markup:
    """The plant's totals that this screen adds to, the nearest to their thresholds first, and any likely slip."""
    appraisal, view = page.screen.appraisal, page.screen.view
    declaration = appraisal.declaration
    own = [n for n, position in enumerate(appraisal.positions) if position in task.sources]
    given = {entry.pollutant for n in own for entry in declaration.book.given.get(n, ()) if entry.amount.value}
    totals = [total for key, total in declaration.totals.items() if key in given]
    totals.sort(key=lambda total: -total.amount.high / (total.threshold.value if total.threshold else inf))
    rows = [
        tag(
            "tr",
            tag("th", tag("abbr", view.say(t.pollutant.symbol), title=view.say(t.pollutant.name)), scope="row"),
            tag("td", render_figure(t, view)),
            tag("td", render_verdict(t, view, incomplete=bool(appraisal.faults))),
        )
        for t in totals[:_MOST_TOTALS]
    ]
    title = Text("Por ahora, en toda la planta")
    head = table_head(*(page.say(TOTAL_HEADINGS[column]) for column in (0, 1, -1)))
    table = tag("table", tag("caption", page.say(title)), head, tag("tbody", rows), class_="data") if rows else None
    slips = dict.fromkeys(x for n in own for x in declaration.calculations[n].result.notices if x.code == "implausible")
    faults = dict.fromkeys(fault.say(view.lang) for n, fault in appraisal.faults.items() if n in task.sources)
    is_plain = task.progress() == "done"
    said = [tag("p", fault, class_="facility-alert") for fault in faults if is_plain and task.kind != "bill"]
    short = page.hint(Text("No incluye lo que está sin terminar.")) if table and appraisal.faults else None
    return tag("div", render_notices(slips, view), said, table, short, class_="guided-so-far")


def _status(page: Page, task: Task) -> Status | None:
    plant, appraisal = page.plant, page.screen.appraisal
    facility, has_sources = plant.facility, bool(plant.facility.sources)
    done: bool | None
    match task.kind:
        case "sector":
            done = bool(facility.sector) or has_sources
        case "plant":
            done = bool(facility.name.strip() and facility.year)
        case "processes":
            done = has_sources
        case "open":
            # A doubt about a guide's own figure has no answer.
            questions = [q for q in pressing_questions(review(appraisal.declaration)) if q.code != "doubtful"]
            return None if not has_sources else "started" if any(q.is_decisive for q in questions) else "done"
        case "check" | "results":
            return None
        case "stacks":
            return "optional"
        case "measured":
            return "done" if any(stack.reports for stack in plant.stacks.values()) else "optional"
        case "identity":
            return "optional" if (progress := task.progress()) == "done" and not facility.identification else progress
        case "bill" if task.progress() == "done" and plant.sharing.sharers(task.key):
            return "started" if plant.sharing.share_fault(task.key) else "done"
        case "source" if task.progress() == "done" and task.sources[0] in appraisal.faults:
            return "faulty"
        case _:
            return task.progress()
    return "done" if done else "new"


def _task_list(page: Page, tasks: Sequence[Task]) -> Markup:
    def item(task: Task) -> Markup:
        status, uid = _status(page, task), f"status-{task.route}"
        link = page.link(task.route, task.title, aria_describedby=uid if status else None)
        return tag("li", link, tag("span", page.say(_STATUSES[status]), id=uid, data_status=status) if status else None)

    by_step = {step: list(some) for step, some in groupby(tasks, key=lambda task: task.step)}
    steps = []
    for step, title in STEPS.items():
        some = by_step.get(step, [])
        count, more = page.screen.limit(f"step-{step}", len(some))
        later = Text("Nada, por lo que has marcado hasta ahora.")
        listed = tag("ul", map(item, some[:count])) if some else page.hint(later)
        steps.append(tag("li", tag("h3", f"{step}. {page.say(title)}"), listed, more))
    return fragment(
        tag("h2", page.say(_TASKS), id="guided-title", tabindex=-1), tag("ol", steps, class_="guided-tasks")
    )

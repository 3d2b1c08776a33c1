"""What was understood of a user's file, with the controls that correct it. A question comes before all else."""

from collections.abc import Sequence

from markupsafe import Markup

from ...imports.tables.job import Job
from ...markup.html import fragment, tag
from ...values.text import Text
from ..context import View
from .account import render_account, render_left_out
from .columns import render_column, render_columns
from .controls import Controls


def render_preview(job: Job, view: View, uid: str, actions: Sequence[Markup], recalled: Sequence[Text]) -> Markup:
    """`recalled` has the answers to an earlier file that bore on this one."""
    controls = Controls(job, view, uid)
    return fragment(
        _problem(controls),
        _recalled(controls, recalled),
        controls.settings(),
        render_columns(controls),
        None if job.error else render_account(controls),
        render_left_out(controls),
        tag("div", actions, class_="import-actions", id=f"{uid}-actions"),
    )


def _problem(controls: Controls) -> Markup | None:
    """What stopped the reading. A question has the control that answers it."""
    job, view, uid = controls.job, controls.view, controls.uid
    if not job.error:
        return None
    if controls.asked_column:
        answer = render_column(controls, controls.asked_column)
    elif controls.asked in job.settings:
        answer = controls.setting(controls.asked)
    else:
        return tag("p", view.say(job.error.text), class_="import-problem", id=f"{uid}-problem")
    title = Text("Antes de dar una cifra")
    return tag(
        "fieldset",
        tag("legend", view.say(title)),
        tag("p", view.say(job.error.text), id=f"{uid}-problem"),
        tag("div", answer, class_="fields"),
        class_="import-problem import-question",
        id=f"{uid}-question",
    )


def _recalled(controls: Controls, recalled: Sequence[Text]) -> Markup | None:
    if not recalled:
        return None
    view = controls.view
    text = Text(
        "Se han aplicado las respuestas que diste para otro archivo con las mismas cabeceras. Comprueba que "
        "valen para este."
    )
    forget = Text("Olvidar estas respuestas")
    return tag(
        "div",
        tag("p", view.say(text)),
        tag("ul", [tag("li", view.say(answer)) for answer in recalled]),
        tag("button", view.say(forget), type="button", class_="button button-quiet", data_forget=True),
        class_="import-recalled",
        id=f"{controls.uid}-recalled",
    )

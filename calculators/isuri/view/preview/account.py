"""What was made of a file: what was summed, its series, its figures, and what was left out."""

from markupsafe import Markup

from ...engine.results import Notice
from ...imports.tables.job import REASONS, LeftOut
from ...markup.html import scrolling_table, tag
from ...values.errors import shorten
from ...values.text import Text
from ..result import render_notices
from .controls import Controls
from .plot import render_plot


def render_account(controls: Controls) -> Markup:
    job, view = controls.job, controls.view
    by_day = [draw(view.lang) for draw in job.drawings]
    findings = (
        tag(
            "div",
            tag("dt", view.rich(f.label)),
            tag("dd", view.rich(f.shown), data_read=f.name, data_value=f.value),
        )
        for f in job.findings
    )
    return tag(
        "div",
        tag("p", view.say(Text("Lo que se ha entendido")), class_="import-title"),
        [tag("p", view.rich(sentence), class_="import-sentence") for sentence in job.account],
        [render_plot(series, view) for series in job.series],
        controls.fold("days", Text("Día a día"), by_day) if by_day else None,
        tag("dl", findings, class_="findings"),
        render_notices([Notice(warning) for warning in job.warnings], view),
        class_="import-account",
        id=f"{controls.uid}-account",
    )


def render_left_out(controls: Controls) -> Markup | None:
    view = controls.view

    def row(entry: LeftOut) -> Markup:
        rows = ", ".join(map(str, entry.rows)) + ("…" if entry.count > len(entry.rows) else "")
        reason = view.say(REASONS[entry.reason]) + (f" ({shorten(entry.column)})" if entry.column else "")
        cells = (view.say(entry.count), rows, entry.example)
        return tag("tr", tag("th", reason, scope="row"), [tag("td", cell) for cell in cells], data_reason=entry.reason)

    if not (entries := list(controls.job.left_out.values())):
        return None
    headings = (Text("Motivo"), Text("Cuántos"), Text("Filas"), Text("Ejemplo"))
    head = tag("thead", tag("tr", [tag("th", view.say(heading), scope="col") for heading in headings]))
    title = Text("Filas o valores que quedan fuera: {n}").fill(n=sum(entry.count for entry in entries))
    return controls.fold("left-out", title, scrolling_table(view.say(title), head, tag("tbody", map(row, entries))))

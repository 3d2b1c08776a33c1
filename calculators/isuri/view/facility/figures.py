"""The declaration: one row for each pollutant, which opens into its ledger."""

import json

from markupsafe import Markup

from ...catalogue.catalogue import REGIMES
from ...ledger.designations import designate
from ...ledger.review import mark_warnings
from ...ledger.totals import Total
from ...markup.html import fragment, scrolling_table, tag
from ...values.text import Text
from ..methods import method_name
from ..result import render_figure, render_method, render_remarks, render_verdict
from ..screening import screening_remarks
from ..wording import TOTAL_HEADINGS
from .chart import render_chart
from .controls import SHOWN_AT_FIRST, Screen, action, table_head
from .ledger import render_ledger
from .sources import source_name


def render_declaration(screen: Screen) -> Markup:
    declaration, view = screen.appraisal.declaration, screen.view
    incomplete = render_incomplete(screen, "facility-incomplete")
    if not declaration.totals:
        empty = screen.say(Text("Todavía no hay cifras que notificar."))
        return fragment(incomplete, tag("p", empty, class_="no-result"))
    headings = [view.say(heading) for heading in TOTAL_HEADINGS]
    headings[-1] += f" ({REGIMES[declaration.facility.regime]})"
    rows = [_total(total, screen) for total in declaration.totals.values()]
    label = screen.say(Text("Cifras para notificar"))
    table = scrolling_table(label, table_head(*headings), rows, class_="totals facility-totals")
    return fragment(incomplete, table, render_chart(screen))


def render_provisional(screen: Screen) -> Markup:
    """Why the figures of a view that stands alone are not to be taken as the year's."""
    marks = [tag("p", tag("b", screen.say(text))) for text in mark_warnings(screen.appraisal.declaration)]
    return fragment(tag("div", marks, class_="facility-alert") if marks else None, render_incomplete(screen))


def render_incomplete(screen: Screen, element_id: str | None = None) -> Markup | None:
    faults, sources = screen.appraisal.faults, screen.appraisal.facility.sources
    if not faults:
        return None
    text = Text("Las cifras no incluyen las fuentes sin terminar ({n}). Para poder exportar, termínalas o quítalas:")
    links = [
        action("edit", screen.say(source_name(sources[index])), class_="link-button", data_index=index)
        for index in list(faults)[:SHOWN_AT_FIRST]
    ]
    return tag(
        "div",
        tag("p", tag("b", screen.say(Text("Notificación incompleta.")))),
        tag("p", screen.say(text.fill(n=len(faults)))),
        tag("p", links, class_="source-links"),
        class_="facility-alert facility-alert-bad",
        id=element_id,
    )


def _total(total: Total, screen: Screen) -> Markup:
    view, pollutant = screen.view, total.pollutant
    name = tag("span", view.say(pollutant.name), class_="unit") if pollutant.name != pollutant.symbol else None
    designation = designate(total, screen.appraisal.declaration)
    codes, method = ", ".join(designation.codes), method_name(designation, total)
    row = tag(
        "tr",
        tag("th", screen.toggle(pollutant.id, view.say(pollutant.symbol), name, class_="figure-toggle"), scope="row"),
        tag("td", render_figure(total, view)),
        tag("td", render_method(total.method, view), tag("span", codes, class_="unit") if codes else None),
        tag("td", render_verdict(total, view, incomplete=bool(screen.appraisal.faults))),
    )
    remark = [Text("Método: {method}.").fill(method=method)] if method else []
    opened = pollutant.id in screen.opened
    detail = (
        tag("tr", tag("td", render_ledger(total, designation, screen), colspan=4), class_="figure-detail")
        if opened
        else None
    )
    return tag(
        "tbody",
        row,
        render_remarks(total, view, *remark),
        _reference(total, screen),
        detail,
        id=f"total-{pollutant.id}",
    )


def _reference(total: Total, screen: Screen) -> Markup | None:
    """What the reference factors say of it, and the button that adopts them or takes them back."""
    if not (remarks := list(screening_remarks(total))):
        return None
    said = tag("td", screen.say(Text.join(" ", remarks)), " ", fill_button(total, screen), colspan=4)
    return tag("tr", said, class_="remark screening" if total.screening else "remark")


def fill_button(total: Total, screen: Screen) -> Markup | None:
    if not (total.screening or total.filled):
        return None
    declaration, key = screen.appraisal.declaration, total.pollutant.id
    fill = declaration.facility.fill
    others = [other for other in (declaration.totals if fill == "all" else fill) if other != key]
    label = Text("Usar la referencia") if total.screening else Text("No usar la referencia")
    return action(
        "answer",
        screen.say(label),
        class_="link-button",
        id=f"fill-{key}",
        aria_label=screen.say(Text.join(": ", [label, total.pollutant.symbol])),
        data_changes=json.dumps([{"field": "fill", "value": [*others, key] if total.screening else others}]),
    )

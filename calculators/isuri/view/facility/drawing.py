"""The plant, drawn: a band for each outlet, with the processes that lead to it. The words are HTML, so they wrap."""

from collections.abc import Iterator
from math import floor, log10

from markupsafe import Markup

from ...ledger.declaration import Declaration
from ...ledger.flows import Flow, Flows, Outlet, Way, flows_of
from ...ledger.totals import Total
from ...markup.html import Child, fragment, tag
from ...values.amounts import Kind
from ...values.lists import list_some, with_rest
from ...values.numbers import format_number, format_reported
from ...values.text import Text
from ..context import View
from ..wording import TOTAL_HEADINGS, reported_figure
from .controls import Screen, table_head
from .figures import render_provisional

_WIDEST = 12
"""Pixels, of a pipe that carries the whole total."""
_STAGES_NAMED = 3
_TABLE_DIGITS = 5
_ICONS: dict[Way, str] = {
    "stack": "M4 31h24M9 31l3-19h8l3 19M11 18h10M15 8c0-4 4-2 6-4s4-2 6-2",
    "diffuse": "M3 31h26M8 26c-5-7 5-11 0-19M16 26c-5-8 5-14 0-23M24 26c-5-7 5-11 0-19",
    "unsettled": "M3 31h26M10 10c0-9 13-9 13 0 0 5-7 5-7 11M16 25v1",
}
_MEASURED = Text("Medido en el foco")
_MISSING = Text("Falta")


def render_plant(screen: Screen, pollutant: str = "") -> Markup:
    """With no `pollutant`, or one that the plant does not have, the one that stands highest against its threshold."""
    declaration, view = screen.appraisal.declaration, screen.view
    if not (total := shown_total(declaration, pollutant)):
        return tag("p", view.say(Text("Todavía no hay cifras que notificar.")), class_="no-result")
    options = [
        tag("option", view.say(other.pollutant.label), value=key, selected=other is total)
        for key, other in declaration.totals.items()
    ]
    chooser = tag(
        "div",
        tag("label", view.say(TOTAL_HEADINGS[0]), for_="plant-pollutant"),
        tag("select", options, id="plant-pollutant", data_show="pollutant"),
        class_="field plant-chooser",
    )
    return fragment(render_provisional(screen), chooser, draw_plant(total, declaration, view))


def shown_total(declaration: Declaration, pollutant: str = "") -> Total | None:
    def standing(total: Total) -> tuple[float, float]:
        return (total.amount.high / total.threshold.value if total.threshold else 0.0), total.amount.high

    return declaration.totals.get(pollutant) or max(declaration.totals.values(), key=standing, default=None)


def draw_plant(total: Total, declaration: Declaration, view: View) -> Markup:
    flows = flows_of(total, declaration)
    label = Text("Esquema de la planta para {pollutant}. La tabla que sigue da las mismas cifras.")
    drawing = tag(
        "div",
        [_band(outlet, total, view) for outlet in flows.outlets],
        class_="plant-drawing",
        role="img",
        aria_label=view.say(label.fill(pollutant=total.pollutant.symbol)),
    )
    key = tag("p", view.say(Text.join(" ", _key(flows, total))), class_="credit")
    return tag("div", tag("div", drawing, key), _table(flows, total, view), class_="plant")


def _key(flows: Flows, total: Total) -> Iterator[Text]:
    text = Text("Las cifras son kg/año de {pollutant}, ya depurados. A más grosor, más kilos.")
    yield text.fill(pollutant=total.pollutant.symbol)
    if any(outlet.measured for outlet in flows.outlets):
        yield Text("Una medición vale para todo su foco, y no se reparte entre los procesos que llegan a él.")
    if any(outlet.way == "unsettled" for outlet in flows.outlets):
        yield Text("«Sin precisar» quiere decir que no consta qué parte sale por un foco y qué parte es difusa.")
    if flows.idle:
        text = Text("No añaden nada a este total: {names}.")
        yield text.fill(names=list_some(flows.idle))


def _outlet_name(outlet: Outlet) -> Text:
    if outlet.gathers and outlet.way == "stack":
        return Text.plural("Otro foco", "Otros {n} focos", outlet.gathers)
    if outlet.way == "diffuse":
        return Text("Emisión difusa")
    if outlet.way == "stack":
        return Text.same(outlet.point) if outlet.point else Text("Foco sin nombre")
    if outlet.point:
        return Text("Sin precisar: {point} o difusa").fill(point=outlet.point)
    return Text("Salida sin precisar")


def _remarks(flow: Flow) -> Iterator[Text]:
    if flow.is_missing and flow.amount.value is not None:
        yield Text("Falta una parte")
    if flow.is_open:
        yield Text("Depende de una pregunta")
    if any(entry.emission.accidental for entry in flow.entries):
        yield Text("Con emisión accidental")


def _stages(flow: Flow) -> Text | None:
    stages = list(dict.fromkeys(entry.stage for entry in flow.entries if entry.stage and not flow.gathers))
    return with_rest(stages[:_STAGES_NAMED], len(stages) - _STAGES_NAMED) if stages else None


def _small(text: Text | None, view: View) -> Markup | None:
    return tag("small", view.say(text)) if text else None


def _figure(flow: Flow, view: View) -> Markup:
    if flow.amount.value is None:
        return tag("b", view.say(_MISSING), class_="plant-missing")
    if flow.amount.kind is Kind.RANGE and not flow.is_open:  # The table has a factor's interval.
        return tag("b", format_reported(flow.amount.value))
    return tag("b", flow.amount.say(view.lang, write=format_reported))


def _pipe(flow: Flow, total: Total) -> Markup:
    """A gap is dashed, and a process inside a measurement has a hairline: neither has a width to show."""
    kg = flow.amount.value
    width = 2 + (_WIDEST - 2) * kg / total.kg if kg and total.kg else 1.5
    kind = "pipe" if kg else "pipe-missing" if flow.is_missing else "pipe-empty"
    middle = _WIDEST // 2
    line = tag("line", x1=0, x2="100%", y1=middle, y2=middle, stroke_width=f"{width:.1f}", class_=kind)
    return tag("svg", line, height=_WIDEST, width="100%")


def _line(flow: Flow, total: Total, view: View) -> Markup:
    origin = tag(
        "div",
        tag("div", view.say(flow.name), _small(_stages(flow), view), class_="plant-process"),
        [tag("div", view.say(abatement), class_="plant-abatement") for abatement in flow.abatement],
        class_="plant-origin",
    )
    above = _figure(flow, view) if flow.entries else _small(Text("En la medición"), view)
    below = tag("div", [_small(remark, view) for remark in _remarks(flow)])
    return tag("div", origin, tag("div", above, _pipe(flow, total), below, class_="plant-pipe"), class_="plant-line")


def _band(outlet: Outlet, total: Total, view: View) -> Markup:
    icon = tag("svg", tag("path", d=_ICONS[outlet.way]), viewBox="0 0 32 32", width=28, height=28)
    whole, measured = outlet.whole, None
    if outlet.measured and outlet.flows:
        measured = Text.join(": ", [_MEASURED, outlet.measured.amount.say(view.lang, write=format_reported)])
    elif outlet.measured:
        measured = _MEASURED
    mouth = tag(
        "div",
        icon,
        tag("div", view.say(_outlet_name(outlet))),
        _figure(whole, view),
        _small(measured, view),
        [_small(remark, view) for remark in _remarks(outlet.measured)] if outlet.measured else None,
        class_="plant-outlet",
    )
    lines = [_line(flow, total, view) for flow in (*outlet.feeders, *outlet.flows)]
    return tag("div", tag("div", lines, class_="plant-lines"), mouth, class_=f"plant-band plant-{outlet.way}")


def _table(flows: Flows, total: Total, view: View) -> Markup:
    def row(name: Child, flow: Flow, *notes: Text | None) -> Markup:
        kg = flow.amount.value
        ends = Text("Intervalo: {range}.").fill(range=flow.amount.say(view.lang, write=format_reported))
        notes += (*_remarks(flow), ends if flow.amount.kind is Kind.RANGE else None)
        return tag(
            "tr",
            tag("th", name, [_small(note, view) for note in notes], scope="row"),
            tag("td", _addend(flow, total, view), class_="number", data_kg="" if kg is None else repr(kg)),
        )

    def rows(outlet: Outlet) -> Iterator[Markup]:
        yield tag("tr", tag("th", view.say(_outlet_name(outlet)), colspan=2, scope="rowgroup"), class_="group")
        if outlet.measured:
            names = [Text.join(" → ", [feeder.name, *feeder.abatement]) for feeder in outlet.feeders]
            yield row(view.say(_MEASURED), outlet.measured, list_some(names or [outlet.measured.name]))
        for flow in outlet.flows:
            yield row(view.say(Text.join(" → ", [flow.name, *flow.abatement])), flow)

    whole = Flow(total.pollutant.symbol, entries=[e for outlet in flows.outlets for e in outlet.whole.entries])
    reported = tag(
        "tr",
        tag("th", view.say(Text("Total para notificar")), scope="row"),
        tag("td", tag("b", reported_figure(total.amount, view.lang)), class_="number"),
    )
    head = table_head(view.say(Text("Salida y origen")), view.say(TOTAL_HEADINGS[1]))
    return tag(
        "table",
        tag("caption", view.say(total.pollutant.label)),
        head,
        [tag("tbody", rows(outlet)) for outlet in flows.outlets],
        tag("tfoot", row(view.say(Text("Suma")), whole) if flows.outlets else None, reported),
        class_="data plant-table",
    )


def _addend(flow: Flow, total: Total, view: View) -> Markup | str:
    """To the same decimal place as the sum, so that the column adds up; but a small figure is never rounded to zero."""
    amount = flow.amount
    if not amount.value or not total.kg:
        return _figure(flow, view) if amount.value is None else amount.say(view.lang)
    digits = max(2, _TABLE_DIGITS - floor(log10(total.kg)) + floor(log10(amount.value)))
    return ("≤ " if amount.kind is Kind.AT_MOST else "") + format_number(amount.value, digits=digits)

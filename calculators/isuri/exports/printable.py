"""The calculation record: all that lies behind a declaration, laid out for A4 paper."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from markupsafe import Markup

from ..ledger.calculation import Calculation
from ..ledger.declaration import Declaration
from ..ledger.designations import designate
from ..ledger.entries import Entry
from ..ledger.explanation import STATUSES, explain, status
from ..ledger.review import all_warnings, mark_warnings
from ..ledger.totals import Total
from ..markup.html import Child, fragment, tag
from ..values.amounts import Measure
from ..values.method_classes import METHOD_LEGEND, METHOD_LETTERS
from ..values.method_codes import METHOD_CODES
from ..values.text import Lang, Term, Text
from ..values.units import Quantity
from ..values.version import versions
from ..view.answers import point_answers, source_answers
from ..view.context import View
from ..view.facility.drawing import draw_plant, shown_total
from ..view.methods import method_codes, method_name
from ..view.screening import screening_remarks
from ..view.wording import NOT_FILED, TOTAL_HEADINGS, reported_figure, total_remarks, total_verdict
from .dust_plan import plan_in_record
from .identification import identification_facts
from .sheets import about, cell_column, input_origin, input_value, used_cells, used_inputs

_TITLE = Text("Registro de cálculo de emisiones al aire")

_STYLE = Markup("""
.record { color: #000; background: #fff; font: 9pt/1.35 system-ui, sans-serif; max-width: 180mm; margin: auto; }
.record { overflow-wrap: break-word; page: record; }
.record h1 { color: #0b5351; font-size: 17pt; margin: 0 0 3mm; }
.record h2 { border-bottom: 1.2pt solid #0b5351; color: #0b5351; font-size: 12pt; margin: 7mm 0 2mm; }
.record h3 { font-size: 10.5pt; margin: 6mm 0 1mm; }
.record h4 { color: #444; font-size: 9pt; margin: 2.5mm 0 0.5mm; }
.record :is(h2, h3, h4), .record h3 + p { break-after: avoid; }
.record p { margin: 1.5mm 0; white-space: pre-line; }
.record table { border-collapse: collapse; font: inherit; font-variant-numeric: tabular-nums; width: 100%; }
.record :is(th, td) { border-bottom: 0.4pt solid #bbb; padding: 0.8mm 1.5mm; text-align: left; vertical-align: top; }
.record :is(tr, li, .record-signature) { break-inside: avoid; }
.record thead th { border-bottom: 0.8pt solid #000; }
.record .record-figures :is(td, th):nth-child(2) { text-align: right; }
.record .record-figures td:nth-child(2) { white-space: nowrap; }
.record .record-measures th:first-child { width: 58%; }
.record .record-measures th:last-child { width: 10%; }
.record small { color: #444; display: block; font-size: 7.5pt; }
.record :is(ol, ul) { margin: 0; padding-left: 7mm; }
.record li { margin-bottom: 0.7mm; }
.record dl { display: grid; gap: 0.6mm 6mm; grid-template-columns: 1fr 1fr; margin: 0; }
.record dl > div { break-inside: avoid; min-width: 0; }
.record dt { color: #444; display: inline; }
.record dd { display: inline; font-weight: 600; margin: 0; }
.record dd small { font-weight: 400; }
.record .record-alert { border: 1.5pt solid #9c1c1c; color: #9c1c1c; font-weight: 700; padding: 2mm; }
@media screen and (max-width: 40em) {
  .record table { font-size: 7pt; table-layout: fixed; }
  .record .record-figures td:nth-child(2) { white-space: normal; }
}
.record-signature { display: flex; gap: 8mm; padding-top: 16mm; }
.record-signature span { border-top: 0.5pt solid #000; flex: 1; }
.record .plant { align-items: start; display: grid; font-size: 8pt; gap: 5mm; grid-template-columns: 113mm 1fr; }
.record .plant { overflow-wrap: anywhere; }
.record .plant b { overflow-wrap: normal; }
.record .plant caption { font-weight: 600; text-align: left; }
.record .plant tr:not(.group) > th[scope] { font-weight: 400; }
.record .plant tr > :nth-child(2) { text-align: right; white-space: nowrap; }
.record .plant tfoot { display: table-row-group; }
.record .plant tfoot th { border-top: 0.8pt solid #000; }
.record .plant svg { display: block; fill: none; margin: auto; stroke: #0b5351; }
.record .plant .pipe-missing { stroke: #9c1c1c; stroke-dasharray: 5 4; }
.record .plant-missing { color: #9c1c1c; }
.record .plant-band { break-inside: avoid; display: grid; grid-template-columns: 1fr 27mm; margin-bottom: 2.5mm; }
.record .plant-lines { align-content: space-around; display: grid; gap: 1.5mm; }
.record :is(.plant-line, .plant-origin) { align-items: center; break-inside: avoid; display: flex; }
.record :is(.plant-process, .plant-abatement) { border: 0.6pt solid #444; padding: 1mm; width: 34mm; }
.record .plant-abatement { border-radius: 3mm; text-align: center; width: 22mm; }
.record .plant-pipe { display: grid; flex: 1; grid-template-rows: 1fr auto 1fr; min-width: 22mm; text-align: center; }
.record .plant-pipe > :first-child { align-self: end; }
.record .plant-outlet { align-content: center; border: 1.2pt solid #0b5351; padding: 1mm; text-align: center; }
.record .plant-outlet svg { stroke-linecap: round; stroke-width: 2; }
.record .plant-unsettled .plant-outlet { border-style: dashed; }
@page record {
  size: A4;
  margin: 16mm 15mm 18mm;
  @bottom-left { content: "VERSIONS"; font: 7.5pt system-ui, sans-serif; }
  @bottom-right { content: counter(page) " / " counter(pages); font: 7.5pt system-ui, sans-serif; }
}
""")


def record_style(view: View) -> Markup:
    return _STYLE.replace("VERSIONS", view.say(versions(view.catalogue.version)))


def record_document(declaration: Declaration, lang: Lang, progress: Callable[[float], None]) -> str:
    """A page of its own, which needs nothing else."""
    view = View(declaration.catalogue, lang)
    title = " · ".join(filter(None, [view.say(_TITLE), declaration.facility.name]))
    head = tag("head", tag("meta", charset="utf-8"), tag("title", title), tag("style", record_style(view)))
    body = tag("body", render_record(declaration, view, progress))
    return f"<!doctype html>\n{tag('html', head, body, lang=lang)}\n"


def render_record(
    declaration: Declaration, view: View, progress: Callable[[float], None], pollutant: str = ""
) -> Markup:
    """The plant is drawn for `pollutant` or, without one, for the one that stands highest against its threshold."""

    def heading(text: Text) -> Markup:
        return tag("h2", view.say(text))

    facts: list[tuple[Text, Term, Text | None]] = [
        (label, str(fact) if isinstance(fact, int) else fact or "—", None) for label, fact in about(declaration)
    ]
    facts += identification_facts(declaration.facility)
    points = (
        (point, answer) for point in declaration.facility.points for answer in point_answers(point, view.catalogue)
    )
    facts += [(Text("Foco: {point}").fill(point=point.name), answer.text, None) for point, answer in points]
    warnings = [tag("li", view.say(text)) for text in all_warnings(declaration)]
    blanks = (Text("Nombre y cargo"), Text("Fecha"), Text("Firma"))
    cells: list[list[Child]] = [
        [view.say(Text.join(", ", [c.label, cell_column(c, declaration)])), view.say(c), _small(c.place, view)]
        for c in used_cells(declaration)
    ]
    alerts = [tag("p", view.say(text), class_="record-alert") for text in mark_warnings(declaration)]
    drawn = shown_total(declaration, pollutant)
    cell_headings = (Text("Fila y columna"), Text("Valor"))
    return tag(
        "article",
        tag("h1", view.say(_TITLE)),
        alerts,
        _pairs(facts, view),
        tag("p", tag("small", view.say(NOT_FILED))),
        heading(Text("Cifras para notificar")),
        _totals(declaration, view),
        [heading(Text("Avisos")), tag("ol", warnings)] if warnings else None,
        alerts,
        tag("div", [tag("span", view.say(blank)) for blank in blanks], class_="record-signature"),
        [heading(Text("Esquema de la planta")), draw_plant(drawn, declaration, view)] if drawn else None,
        heading(Text("De dónde sale cada total")),
        list(_ledger(declaration, view, progress)),
        heading(Text("Fuentes")),
        list(_sources(declaration, view, progress)),
        heading(Text("Factores y parámetros usados")) if cells else None,
        _table([*cell_headings, Text("Referencia")], cells, view) if cells else None,
        plan_in_record(declaration, view),
        class_="record",
    )


def _table(headings: Sequence[Text], rows: Iterable[Sequence[Child]], view: View) -> Markup:
    head = tag("thead", tag("tr", [tag("th", view.say(heading), scope="col") for heading in headings]))
    body = tag("tbody", [tag("tr", [tag("td", cell) for cell in row]) for row in rows])
    return tag("table", head, body, class_="record-figures")


def _small(term: Term | None, view: View) -> Markup | None:
    return tag("small", view.say(term)) if term else None


def _pairs(pairs: Iterable[tuple[Text, Term, Text | None]], view: View) -> Markup:
    items = (
        tag("div", tag("dt", view.say(label), ": "), tag("dd", view.say(value), _small(remark, view)))
        for label, value, remark in pairs
    )
    return tag("dl", items)


def _total(total: Total, declaration: Declaration, view: View) -> list[Child]:
    designation = designate(total, declaration)
    return [
        [
            view.say(total.pollutant.label),
            [_small(remark, view) for remark in (*total_remarks(total), *screening_remarks(total))],
        ],
        tag("b", reported_figure(total.amount, view.lang)),
        [
            view.say(METHOD_LETTERS[total.method]) if total.method else None,
            _small(method_codes(designation), view),
            _small(method_name(designation, total), view),
        ],
        total.threshold.say(view.lang, unit=False) if total.threshold else "—",
        view.say(total_verdict(total)),
    ]


def _totals(declaration: Declaration, view: View) -> Markup:
    rows = [_total(total, declaration, view) for total in declaration.totals.values()]
    table = _table([*TOTAL_HEADINGS, Text("Frente al umbral")], rows, view)
    return fragment(table, tag("p", _small(METHOD_LEGEND, view)))


def _ledger(declaration: Declaration, view: View, progress: Callable[[float], None]) -> Iterator[Child]:
    headings = [Text("Fuente"), Text("Emisión"), TOTAL_HEADINGS[2], Text("Estado")]
    for total in declaration.totals.values():
        progress(0.0)
        title = Text.join(": ", [total.pollutant.symbol, Measure(total.amount)])
        yield tag("h4", view.say(title)), _table(headings, (_line(entry, total, view) for entry in total.entries), view)


def _line(entry: Entry, total: Total, view: View) -> list[Child]:
    marks = [
        STATUSES[status(entry, total)],
        Text("Accidental") if entry.emission.accidental else None,
        Text("Biomasa") if entry.is_biomass else None,
    ]
    return [
        view.say(Text.join(", ", filter(None, [entry.name, entry.point]))),
        tag("s", view.say(Measure(entry.amount))) if entry.replaced else view.say(Measure(entry.counted())),
        view.say(METHOD_LETTERS[entry.method]) if entry.has_figure else None,
        [view.say(Text.join(" · ", filter(None, marks))), _small(explain(entry, total), view)],
    ]


def _sources(declaration: Declaration, view: View, progress: Callable[[float], None]) -> Iterator[Markup]:
    for index, calculation in enumerate(declaration.calculations):
        if index % 100 == 0 or calculation.long_lists:
            progress(index / len(declaration.calculations))
        yield _source(index + 1, calculation, view)


def _source(number: int, calculation: Calculation, view: View) -> Markup:
    source, result = calculation.source, calculation.result
    facts: list[Term] = [calculation.title]
    if source.point:
        facts.append(Text("Foco: {point}").fill(point=source.point))
    if source.method_code:
        facts.append(Text.join(": ", [source.method_code, METHOD_CODES[source.method_code]]))
    facts += [answer.text for answer in source_answers(source, view.catalogue)]
    inputs = [
        (label, Quantity(e.value, e.unit) if isinstance(e.value, float) else input_value(e) or "", input_origin(e))
        for label, e in used_inputs(calculation)
    ]
    steps = [tag("li", view.say(step.label), ": ", view.say(step.equation)) for step in result.steps]
    return tag(
        "section",
        tag("h3", f"{number}. {view.say(calculation.name)}"),
        tag("p", view.say(Text.join(" · ", facts))),
        tag("p", source.note) if source.note else None,
        tag("h4", view.say(Text("Datos"))),
        _pairs(inputs, view),
        tag("h4", view.say(Text("Cálculo"))),
        tag("ol", steps),
        tag("h4", view.say(Text("Resultado"))) if result.findings else None,
        _pairs([(finding.label, finding.shown, None) for finding in result.findings], view),
    )

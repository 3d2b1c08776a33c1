"""A calculation's result: the figures, the warnings, and the steps that lead to them."""

from collections.abc import Iterable, Mapping, Sequence

from markupsafe import Markup

from ..catalogue.catalogue import REGIMES, Regime
from ..engine.results import Finding, Notice, Result, Step
from ..ledger.alone import carbon_notices
from ..ledger.calculation import Calculation
from ..ledger.totals import Total
from ..markup.html import fragment, scrolling_table, tag
from ..values.method_classes import METHOD_LETTERS, METHOD_NAMES, Method
from ..values.text import Text
from .context import View
from .screening import screening_remarks
from .wording import TOTAL_HEADINGS, reported_figure, total_remarks, total_verdict

_TO_REPORT = Text("Cifras para notificar")
_STEPS = Text("Cálculo paso a paso")
_NOTICES = Text("Avisos")
_SOURCES = Text("Datos tomados de: {places}.")
_NO_EMISSIONS = Text("Con estos datos no hay ninguna emisión que calcular.")


def render_result(
    calculation: Calculation, totals: Mapping[str, Total], regime: Regime, view: View, uid: str
) -> Markup:
    result = calculation.result
    empty = calculation.calculator.emits and not totals
    return fragment(
        render_totals(totals, regime, view),
        tag("p", view.say(_NO_EMISSIONS)) if empty else None,
        render_findings(result.findings, view),
        render_notices([*result.notices, *carbon_notices(totals)], view),
        [drawing(view.lang) for drawing in result.drawings],
        render_working(result, view, element_id=f"{uid}-steps"),
    )


def render_totals(totals: Mapping[str, Total], regime: Regime, view: View, *, live: bool = True) -> Markup | None:
    """One row for each pollutant. Only `live` figures are `<output>` elements."""
    if not totals:
        return None
    headings = [view.say(heading) for heading in TOTAL_HEADINGS]
    headings[-1] += f" ({REGIMES[regime]})"
    head = tag("thead", tag("tr", [tag("th", heading, scope="col") for heading in headings]))
    body = [_total(total, view, live=live) for total in totals.values()]
    return scrolling_table(view.say(_TO_REPORT), head, body, class_="totals")


def _total(total: Total, view: View, *, live: bool) -> Markup:
    row = tag(
        "tr",
        tag("th", tag("abbr", view.say(total.pollutant.symbol), title=view.say(total.pollutant.name)), scope="row"),
        tag("td", render_figure(total, view, live=live)),
        tag("td", render_method(total.method, view)),
        tag("td", render_verdict(total, view)),
    )
    screening = screening_remarks(total) if total.screening else ()
    return tag("tbody", row, render_remarks(total, view, *screening))


def render_figure(total: Total, view: View, *, live: bool = True) -> Markup:
    return tag(
        "output" if live else "span",
        reported_figure(total.amount, view.lang),
        class_="figure" if total.amount.is_number else "figure figure-word",
        # The element announces one summary. Left live, every figure would speak at each keystroke.
        aria_live="off" if live else None,
        data_pollutant=total.pollutant.id,
        data_kg="" if total.kg is None else repr(total.kg),
        data_reported="" if total.reported is None else repr(total.reported),
        data_kind=total.amount.kind.value,
        data_method=total.method,
    )


def render_method(method: Method | None, view: View) -> Markup | None:
    return tag("abbr", view.say(METHOD_LETTERS[method]), title=view.say(METHOD_NAMES[method])) if method else None


def render_remarks(total: Total, view: View, *further: Text) -> Markup | None:
    remarks = [*total_remarks(total), *further]
    return tag("tr", tag("td", view.say(Text.join(" ", remarks)), colspan=4), class_="remark") if remarks else None


def render_verdict(total: Total, view: View, *, incomplete: bool = False) -> Markup:
    tone = "plain"
    if total.threshold and total.amount.value is not None:
        below = total.exceeds is False and not incomplete
        tone = "bad" if total.exceeds else "good" if below else "warning"
    badge = tag("span", view.say(total_verdict(total, incomplete=incomplete)), class_=f"badge badge-{tone}")
    if total.threshold is None:
        return badge
    href = view.link(total.threshold.table, total.threshold.id)
    return fragment(tag("a", total.threshold.say(view.lang, unit=False), href=href, class_="cell-link"), " ", badge)


def render_findings(findings: Sequence[Finding], view: View) -> Markup | None:
    def item(finding: Finding) -> Markup:
        value = str(finding.value).lower() if isinstance(finding.value, bool) else finding.value
        output = tag(
            "output",
            view.rich(finding.shown),
            class_=None if finding.tone == "plain" else f"badge badge-{finding.tone}",
            aria_live="off",
            data_finding=finding.name,
            data_value="" if value is None else value,
        )
        return tag("div", tag("dt", view.rich(finding.label)), tag("dd", output))

    return tag("dl", map(item, findings), class_="findings") if findings else None


def render_notices(notices: Iterable[Notice], view: View) -> Markup | None:
    items = [tag("li", view.rich(notice.text), data_code=notice.code) for notice in notices]
    return tag("ul", items, class_="notices", aria_label=view.say(_NOTICES)) if items else None


def render_steps(steps: Iterable[Step], view: View) -> Markup:
    items = (
        tag("li", tag("span", view.say(step.label), class_="step-label"), " ", tag("span", view.rich(step.equation)))
        for step in steps
    )
    return tag("ol", items, class_="steps")


def render_working(result: Result, view: View, *, element_id: str | None = None) -> Markup | None:
    if not result.steps:
        return None
    places = dict.fromkeys(cell.place for cell in result.cells.values())
    credit = tag("p", view.say(_SOURCES.fill(places=Text.join("; ", places))), class_="credit") if places else None
    summary = tag("summary", view.say(_STEPS))
    return tag("details", summary, render_steps(result.steps, view), credit, class_="fold", open=True, id=element_id)


def summarise(calculation: Calculation, totals: Mapping[str, Total], view: View) -> str:
    """The result in one line, for a screen reader."""
    figures = [
        f"{view.say(total.pollutant.symbol)}: {reported_figure(total.amount, view.lang)}" for total in totals.values()
    ]
    findings = [f"{view.say(f.label)}: {view.say(f.shown)}" for f in calculation.result.findings]
    unit = f"{view.say(TOTAL_HEADINGS[1])}. " if figures else ""
    return unit + "; ".join([*figures, *findings])

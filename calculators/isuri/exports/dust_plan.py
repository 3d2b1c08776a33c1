"""The dust plan on paper: alone, or at the end of the calculation record, whose styles it takes."""

from markupsafe import Markup

from ..ledger.declaration import Declaration
from ..ledger.dust_plan.plan import DustPlan, SourcePlan, plan_dust
from ..markup.html import Child, tag
from ..values.text import Text
from ..view import dust_plan as words
from ..view.context import View


def render_printed_plan(declaration: Declaration, view: View) -> Markup:
    facility = declaration.facility
    whose = " · ".join(filter(None, [facility.name, str(facility.year or "")]))
    body = _body(plan_dust(declaration), declaration, view, level=2)
    return tag("article", tag("h1", view.say(words.TITLE)), tag("p", tag("b", whose)), body, class_="record")


def plan_in_record(declaration: Declaration, view: View) -> Child:
    """Nothing, unless a measure is ticked."""
    if not any(source.dust_plan for source in declaration.facility.sources):
        return None
    plan = plan_dust(declaration)
    return [tag("h2", view.say(words.TITLE)), _body(plan, declaration, view, level=3)] if plan.has_ticks else None


def _body(plan: DustPlan, declaration: Declaration, view: View, level: int) -> Child:
    heading, lesser = f"h{level}", f"h{level + 1}"
    return [
        tag("p", view.say(words.NOT_DECLARED)),
        tag("table", words.outcome_table(plan, view)),
        tag("p", tag("small", view.say(Text.join(" ", words.outcome_remarks(plan))))),
        tag(heading, view.say(Text("Medidas, de más a menos kilos evitados"))),
        [
            [tag(lesser, view.say(declaration.calculations[source.source].name)), _source(source, view)]
            for source in plan.sources
        ],
        tag("p", tag("small", view.say(words.BASIS))),
        tag(heading, view.say(words.PRACTICE)),
        words.practice_lists(plan, view, lesser),
    ]


def _source(source: SourcePlan, view: View) -> Child:
    headings = (Text("Medida"), Text("Por sí sola"), Text("Elegida"))
    rows = []
    for offer in source.offers:
        is_ticked = offer in source.ticked
        name = tag("b" if is_ticked else "span", view.say(offer.remedy.label))
        remarks = tag("small", view.say(Text.join(" ", words.offer_remarks(offer, source))))
        saving = view.say(words.saving_words(offer.savings, view.catalogue))
        mark = tag("b", view.say(Text("Sí"))) if is_ticked else "—"
        rows.append(tag("tr", tag("td", name, remarks), tag("td", saving), tag("td", mark)))
    head = tag("thead", tag("tr", [tag("th", view.say(text), scope="col") for text in headings]))
    notes = view.say(Text.join(" ", words.source_remarks(source)))
    return [
        tag("p", notes) if notes else None,
        tag("table", head, tag("tbody", rows), class_="record-measures") if rows else None,
        tag("p", tag("b", view.say(words.ticked_words(source, view.catalogue)))) if len(source.ticked) > 1 else None,
    ]

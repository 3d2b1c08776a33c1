"""The dust plan in a page. Its boxes are answers, so any page that stores those can show it."""

import json

from markupsafe import Markup

from ...ledger.dust_plan.lines import dusty_entries
from ...ledger.dust_plan.plan import Offer, SourcePlan, plan_dust
from ...markup.html import fragment, scrolling_table, tag
from ...values.text import Text
from .. import dust_plan as words
from .controls import Screen, action

_KEY = "dust-plan"


def has_dust_plan(screen: Screen) -> bool:
    return next(dusty_entries(screen.appraisal.declaration), None) is not None


def render_dust_section(screen: Screen) -> Markup | str:
    """For a page with much else in it: the plan is worked out only while it is open."""
    if not has_dust_plan(screen):
        return ""
    label = Text("Medidas para reducir el polvo difuso")
    return tag(
        "section",
        tag("h2", screen.say(words.TITLE), id=_KEY),
        tag("p", screen.toggle(_KEY, screen.say(label))),
        render_dust_plan(screen) if _KEY in screen.opened else None,
        aria_labelledby=_KEY,
    )


def render_dust_plan(screen: Screen) -> Markup:
    """It goes under a heading of the second level. The page must handle the actions `answer`, `toggle` and `print`."""
    plan, view = plan_dust(screen.appraisal.declaration), screen.view
    count, more = screen.limit("all-dust-sources", len(plan.sources))
    lead = Text("Marca las medidas que piensas tomar. Van de más a menos kilos evitados.")
    remarks = words.outcome_remarks(plan, incomplete=bool(screen.appraisal.faults))
    totals = screen.say(Text("Totales con el plan"))
    return tag(
        "div",
        tag("p", screen.say(Text.join(" ", [lead, words.NOT_DECLARED]))),
        tag("div", scrolling_table(totals, words.outcome_table(plan, view)), class_="dust-totals", role="status"),
        tag("p", screen.say(Text.join(" ", remarks)), class_="credit"),
        [_source(source, screen) for source in plan.sources[:count]],
        tag("p", more) if more else None,
        tag(
            "details", tag("summary", screen.say(words.PRACTICE)), words.practice_lists(plan, view, "h3"), class_="fold"
        ),
        tag("p", screen.say(words.BASIS), class_="credit"),
        tag("p", action("print", screen.say(Text("Imprimir el plan")), data_part=_KEY, id="print-dust-plan")),
        class_="dust-plan",
    )


def _source(source: SourcePlan, screen: Screen) -> Markup:
    name = screen.say(screen.appraisal.declaration.calculations[source.source].name)
    remarks = screen.say(Text.join(" ", words.source_remarks(source)))
    together = words.ticked_words(source, screen.view.catalogue) if len(source.ticked) > 1 else None
    return tag(
        "fieldset",
        tag("legend", name),
        tag("p", remarks, class_="field-hint") if remarks else None,
        [_offer(offer, source, screen) for offer in source.offers],
        tag("p", screen.say(together), class_="dust-together") if together else None,
        id=f"dust-{screen.appraisal.positions[source.source]}",
    )


def _offer(offer: Offer, source: SourcePlan, screen: Screen) -> Markup:
    position, is_ticked = screen.appraisal.positions[source.source], offer in source.ticked
    uid = f"dust-{position}-{offer.remedy.id}"
    ticks = {other.remedy.id: None for other in source.offers if offer.excludes(other)}
    changes = [
        {"source": position, "field": "dust_plan", "key": key, "value": value}
        for key, value in {offer.remedy.id: None if is_ticked else True, **ticks}.items()
    ]
    remarks = [*words.offer_remarks(offer, source)]
    if rivals := [other.remedy.label for other in source.ticked if offer.excludes(other)]:
        instead = Text("Al marcarla se desmarca: {measures}.")
        remarks.append(instead.fill(measures=Text.join("; ", rivals)))
    box = tag(
        "input",
        type="checkbox",
        id=uid,
        checked=is_ticked,
        aria_describedby=f"{uid}-hint",
        data_action="answer",
        data_changes=json.dumps(changes),
    )
    saving = screen.say(words.saving_words(offer.savings, screen.view.catalogue))
    label = tag("label", tag("b", screen.say(offer.remedy.label)), " ", tag("span", saving), for_=uid)
    hint = tag("p", screen.say(Text.join(" ", remarks)), class_="field-hint", id=f"{uid}-hint")
    return tag("div", fragment(box, label, hint), class_="dust-measure")

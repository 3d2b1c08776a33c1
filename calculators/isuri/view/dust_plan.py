"""How a dust plan is put into words, alike in the page and on paper."""

from collections.abc import Iterable, Iterator

from markupsafe import Markup

from ..catalogue.catalogue import Catalogue
from ..catalogue.dust_plan import planned_pollutants
from ..catalogue.verdicts import verdict
from ..ledger.dust_plan.lines import Line
from ..ledger.dust_plan.plan import DustPlan, Offer, Outcome, Savings, SourcePlan
from ..markup.html import Child, tag
from ..values.amounts import Amount, Kind
from ..values.lists import list_some
from ..values.numbers import format_reported
from ..values.text import Text, in_each_language
from .context import View

TITLE = Text("Plan contra el polvo")
PRACTICE = Text("Buenas prácticas de la guía para estas fuentes")
NOT_DECLARED = Text("Es una previsión: no cambia ninguna cifra de la notificación.")
BASIS = Text(
    "Las eficacias son de la guía de polvo difuso, y de un intervalo se toma la menor. La guía no dice qué medida "
    "conviene a cada fuente, cuáles se excluyen ni cómo se combinan: eso lo ha elegido un modelo de IA. Aquí cada "
    "medida actúa sobre lo que dejan las demás, y solo sobre la parte difusa. Los costes no se tienen en cuenta."
)
_NO_FIGURE = Text("sin cifra")


def _figure(amount: Amount, unit: str = "") -> Text:
    if amount.value is None:
        return _NO_FIGURE
    shown = Amount.exactly(amount.value) if amount.kind is Kind.RANGE else amount
    return in_each_language(lambda lang: shown.say(lang, unit, format_reported))


def _ends(amount: Amount) -> Text | None:
    if amount.kind is not Kind.RANGE:
        return None
    return in_each_language(lambda lang: f"({amount.say(lang, write=format_reported)})")


def saving_words(savings: Savings, catalogue: Catalogue) -> Text:
    """Of the first pollutant that has a figure, saying so if that is not the plan's first."""
    planned = planned_pollutants(catalogue)
    if not (key := next((key for key in planned if key in savings), None)):
        return Text("No se sabe cuánto evita: la fuente no tiene cifra.")
    amount, is_partial = savings[key]
    words = (Text("Evita al menos {kg} de {pollutant}.") if is_partial else Text("Evita {kg} de {pollutant}.")).fill(
        kg=Text.join(" ", filter(None, [_figure(amount, "kg/year"), _ends(amount)])),
        pollutant=catalogue.pollutants[key].symbol,
    )
    if key == planned[0]:
        return words
    unknown = Text("De {pollutant} no hay cifra.")
    return Text.join(" ", [words, unknown.fill(pollutant=catalogue.pollutants[planned[0]].symbol)])


def ticked_words(source: SourcePlan, catalogue: Catalogue) -> Text:
    together = Text("Lo marcado, en conjunto:")
    return Text.join(" ", [together, saving_words(source.savings, catalogue)])


def _stages(lines: Iterable[Line]) -> list[Text]:
    return list(dict.fromkeys(line.entry.stage for line in lines if line.entry.stage))


def _about(lines: list[Line], source: SourcePlan, words: Text) -> Iterator[Text]:
    """A remark on some of a source's lines, which names their stages unless it holds for all."""
    stages = _stages(lines)
    if stages and len(stages) < len({line.entry.stage for line in source.lines}):
        yield Text.same("{words} ({stages}).").fill(words=words, stages=list_some(stages))
    elif lines:
        yield Text.same("{words}.").fill(words=words)


def offer_remarks(offer: Offer, source: SourcePlan) -> Iterator[Text]:
    """Where its figure is from, and what to weigh before choosing it."""
    remedy = offer.remedy
    if cell := remedy.efficiency:
        yield Text("Eficacia: {percent} ({place}).").fill(percent=cell, place=cell.place)
    else:
        places = dict.fromkeys(line.entry.emission.cell.place for line in offer.lines if line.entry.emission.cell)
        words = Text("Diferencia entre los factores sin la medida y con ella ({place}).")
        yield words.fill(place=Text.join("; ", places))
    if (stages := _stages(offer.lines)) and len(stages) < len({line.entry.stage for line in source.lines}):
        yield Text("Actúa sobre: {stages}.").fill(stages=list_some(stages))
    present = dict.fromkeys(x.has.label for x in offer.lines if x.has and x.has.is_alternative_to(remedy))
    for label in present:
        words = Text("Sustituye a «{measure}»: solo cuenta lo que mejora.")
        yield words.fill(measure=label)
    if remedy.when:
        yield remedy.when
    yield from (note.text for note in (cell.notes if cell else ()) if note.kind == "caution")


def source_remarks(source: SourcePlan) -> Iterator[Text]:
    """What it has already, and why some of it has no measure on offer."""
    replaced = [line for line in source.lines if line.entry.replaced]
    standing = [line for line in source.lines if not line.entry.replaced]
    served = {line.entry.stage for offer in source.offers for line in offer.lines}
    for label in dict.fromkeys(line.has.label for line in standing if line.has):
        having = [line for line in standing if line.has and line.has.label == label]
        yield from _about(having, source, Text("Ya cuenta con «{measure}»").fill(measure=label))
    unserved = [x for x in standing if x.entry.stage not in served and not x.is_controlled and x.abated.low == 1]
    for lines, words in (
        (
            [line for line in standing if line.has_unnamed_measure],
            Text(
                "Ya descuenta una eficacia, sin decir de qué medida: de otra medida solo cuenta lo que mejore esa "
                "eficacia"
            ),
        ),
        (
            [line for line in standing if line.is_controlled],
            Text("Su factor ya incluye una medida, que no se descuenta otra vez"),
        ),
        (
            unserved,
            Text("La guía no da la eficacia de ninguna medida que se pueda aplicar a esta cifra"),
        ),
        (
            replaced,
            Text("Otra cifra sustituye a la calculada aquí, y sobre ella no se estima el ahorro"),
        ),
        (
            [line for offer in source.offers for line in offer.lines if line.entry.ducted[0] != line.entry.ducted[1]],
            Text(
                "No consta cuánto sale por chimenea: el ahorro supone que todo es difuso, y su intervalo parte de cero"
            ),
        ),
    ):
        yield from _about(lines, source, words)


def _saved(outcome: Outcome, plan: DustPlan, view: View) -> Child:
    if not outcome.saving:
        return view.say(_NO_FIGURE) if plan.has_ticks else "—"
    return ["≥ " if outcome.saving.is_partial else None, _cell(outcome.saving.amount, view)]


def _cell(amount: Amount, view: View) -> Child:
    ends = _ends(amount)
    return [view.say(_figure(amount)), " ", tag("small", view.say(ends)) if ends else None]


def outcome_table(plan: DustPlan, view: View) -> list[Markup]:
    """The head and the body of the whole plant's totals, before and after."""
    headings = (Text("kg/año"), Text("Ahora"), Text("Con el plan"), Text("Se evita"))
    rows = [
        tag(
            "tr",
            tag("th", view.say(outcome.total.pollutant.symbol), scope="row"),
            tag("td", _cell(outcome.total.amount, view)),
            tag("td", tag("b", _cell(outcome.after, view))),
            tag("td", _saved(outcome, plan, view)),
            data_planned=outcome.total.pollutant.id,
        )
        for outcome in plan.outcomes
    ]
    return [tag("thead", tag("tr", [tag("th", view.say(text), scope="col") for text in headings])), tag("tbody", rows)]


def outcome_remarks(plan: DustPlan, *, incomplete: bool = False) -> Iterator[Text]:
    """`incomplete` is for a facility that has sources still to be calculated."""
    yield Text("Son los totales de toda la instalación, con lo que sale por chimenea.")
    if lacking := [outcome.total.pollutant.symbol for outcome in plan.outcomes if outcome.total.missing or incomplete]:
        words = Text("Faltan cifras de alguna fuente, ahora y con el plan, en: {names}.")
        yield words.fill(names=Text.join(", ", lacking))
    for total, after, saving in plan.outcomes:
        if saving and total.threshold and not total.in_conflict:
            said = verdict(after, total.threshold, incomplete=incomplete or bool(total.missing))
            words = Text("{pollutant} con el plan, frente al umbral de {threshold}: {verdict}.")
            yield words.fill(pollutant=total.pollutant.symbol, threshold=total.threshold, verdict=said)


def practice_lists(plan: DustPlan, view: View, heading: str) -> Iterator[Markup]:
    for practice in plan.practice:
        yield tag(heading, view.say(practice.label))
        yield tag("ul", [tag("li", view.say(advice)) for advice in practice.advice])

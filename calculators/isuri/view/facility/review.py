"""What to look at before signing, and what a later catalogue has changed."""

from collections.abc import Sequence

from markupsafe import Markup

from ...ledger.review import Question
from ...ledger.review.trials import Trials
from ...ledger.revision import Change, Revision
from ...markup.html import fragment, scrolling_table, tag
from ...values.lists import MOST_LISTED
from ...values.text import Text
from ..wording import REVIEW_HEADINGS
from .answering import question_id, render_answers, render_given
from .controls import Screen, action, table_head

_BACKGROUND = ("caution", "emissions-trading")
"""Warnings that hold for anyone who uses the method. The rest are about this facility's own figures."""


def pressing_questions(questions: Sequence[Question]) -> list[Question]:
    return [question for question in questions if question.code not in _BACKGROUND and not question.for_the_record]


def render_review(questions: Sequence[Question], screen: Screen) -> Markup:
    pressing = pressing_questions(questions)
    general = [question for question in questions if question.code in _BACKGROUND and not question.for_the_record]
    trials = Trials(screen.appraisal.declaration)
    facility = screen.appraisal.facility
    no_sector = screen.say(Text("Elige el sector de la instalación para comprobar si falta algún contaminante."))
    unnamed = screen.say(Text("Indica el nombre de la instalación y el año: figuran en todo lo que exportes."))
    clear = screen.say(Text("La revisión automática no ha encontrado huecos ni cifras repetidas."))
    is_clear = bool(facility.sources) and not pressing and not screen.appraisal.faults
    groups = [
        (key, REVIEW_HEADINGS[first], [q for q in pressing if q.is_decisive == first])
        for key, first in (("questions", True), ("others", False))
    ]
    cautions = Text("Precauciones de los métodos usados")
    return fragment(
        None if facility.name.strip() and facility.year else tag("p", unnamed, class_="no-result"),
        tag("p", no_sector, class_="no-result") if facility.sector not in screen.view.catalogue.sectors else None,
        tag("p", clear, class_="facility-alert facility-alert-good") if is_clear else None,
        [[tag("h3", screen.say(title)), _questions(key, some, trials, screen)] for key, title, some in groups if some],
        tag(
            "details",
            tag("summary", screen.say(cautions)),
            _questions("cautions", general, trials, screen),
            class_="fold",
            id="review-cautions",
        )
        if general
        else None,
        render_given(screen),
    )


def _questions(key: str, questions: Sequence[Question], trials: Trials, screen: Screen) -> Markup:
    def item(question: Question) -> Markup:
        rest = len(question.sources) - MOST_LISTED
        more = screen.say(Text("y {n} más").fill(n=rest)) if rest > 0 else None
        links = [screen.source_link(index) for index in question.sources[:MOST_LISTED]]
        return tag(
            "li",
            screen.view.rich(question.text),
            tag("div", links, more, class_="source-links") if links else None,
            render_answers(question, trials.totals(question), screen),
            data_code=question.code,
            id=question_id(question) if question.fields else None,
        )

    count, more = screen.limit(key, len(questions))
    return fragment(tag("ul", map(item, questions[:count]), class_=f"notices {key}"), more)


def render_revision(revision: Revision, screen: Screen) -> Markup:
    view = screen.view

    def table(heading: str, changes: Sequence[Change]) -> Markup | None:
        head = table_head(heading, screen.say(Text("Antes")), screen.say(Text("Ahora")))
        rows = [
            tag(
                "tr",
                tag(
                    "th",
                    view.say(c.label),
                    tag("span", view.say(c.why), class_="ledger-why") if c.why else None,
                    scope="row",
                ),
                tag("td", view.say(c.old)),
                tag("td", view.rich(c.new)),
            )
            for c in changes
        ]
        return scrolling_table(heading, head, tag("tbody", rows)) if changes else None

    uses = screen.say(Text("La notificación usa los valores de ahora."))
    return tag(
        "div",
        tag("p", tag("b", view.say(revision.summary())), " ", uses),
        table(screen.say(Text("Total")), revision.results),
        table(screen.say(Text("Factor o umbral")), revision.factors),
        tag("p", action("accept", screen.say(Text("Aceptar las cifras nuevas")))),
        class_="facility-alert",
        id="facility-revision",
    )

"""The controls that answer a question, and the list of answers given, where each can be taken back."""

import json
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from math import inf
from typing import Any

from markupsafe import Markup

from ...ledger.entries import SECTOR
from ...ledger.review.question import Change, Question
from ...markup.html import Attribute, Child, fragment, tag
from ...values.amounts import Amount
from ...values.method_classes import METHOD_NAMES, describe_method
from ...values.numbers import format_editable, format_reported
from ...values.text import Term, Text
from ..answers import Given, gap_answers, point_answers, source_answers
from .controls import Screen, action
from .sources import source_name

_MOST_TOTALS = 3
_SAVE = Text("Guardar la respuesta")
_LABELS = {
    "captured": Text("O solo una parte (%)"),
    "hours": Text("Horas que funcionó el foco"),
    "designation": Text("Norma o método, tal como figura en el informe"),
}


def _target(owner: int | str, screen: Screen) -> dict[str, Any]:
    """Whose field it is, as the page's script finds it. A source goes by its position among all, the unfinished too."""
    if isinstance(owner, str):
        return {"point": owner}
    return {} if owner == SECTOR else {"source": screen.appraisal.positions[owner]}


def render_answers(question: Question, totals: Sequence[Mapping[str, Amount]], screen: Screen) -> Markup:
    buttons = [
        action(
            "answer",
            tag("b", screen.say(answer.text)),
            _outcome(outcome, question, screen),
            class_="answer",
            data_changes=json.dumps(
                [{**_target(c.owner, screen), "field": c.field, "value": c.value} for c in answer.changes]
            ),
        )
        for answer, outcome in zip(question.answers, totals, strict=True)
    ]
    choices = tag("div", buttons, class_="answers") if buttons else None
    if question.typed is None:
        return fragment(choices)
    uid = question_id(question)
    if question.typed.field == "gaps":
        return _folded(uid, Text("Dar una cifra o un motivo"), screen, lambda: _gap_form(question, uid, screen))
    is_method = question.code == "designation"
    label = _LABELS["designation" if is_method else question.typed.field]
    form = _form(question.typed, screen, _box(f"{uid}-value", "value", label, screen))
    if is_method:
        return _folded(uid, Text("Indicar el método"), screen, lambda: [choices, form])
    return fragment(choices, form)


def question_id(question: Question) -> str:
    """The same for as long as the question is, so that what is typed in it outlasts a redrawing."""
    about = [question.code, question.fields[:1], *question.sources[:2], next(iter(question.stakes), "")]
    return f"question-{zlib.crc32(repr(about).encode(errors='replace')):x}"


def _folded(uid: str, label: Text, screen: Screen, content: Callable[[], Child]) -> Markup:
    return fragment(tag("p", screen.toggle(uid, screen.say(label))), content() if uid in screen.opened else None)


def _outcome(totals: Mapping[str, Amount], question: Question, screen: Screen) -> Iterator[Markup]:
    declared = screen.appraisal.declaration.totals
    nearest = sorted(
        totals, key=lambda key: -question.stakes[key] / (t.value if (t := declared[key].threshold) else inf)
    )
    for key in nearest[:_MOST_TOTALS]:
        figure = totals[key].say(screen.view.lang, "kg/year", format_reported)
        yield tag("span", f"{screen.say(declared[key].pollutant.symbol)}: {figure}")


def _form(change: Change, screen: Screen, *fields: Child) -> Markup:
    return tag(
        "form",
        *fields,
        tag("button", screen.say(_SAVE), class_="button button-quiet"),
        tag("p", class_="field-error", role="alert"),
        class_="answer-form",
        novalidate=True,
        autocomplete="off",
        data_change=json.dumps({**_target(change.owner, screen), "field": change.field}),
    )


def _box(uid: str, name: str, label: Text, screen: Screen, **attributes: Attribute) -> Markup:
    box = tag("input", type="text", id=uid, name=name, **attributes)
    return tag("div", tag("label", screen.say(label), for_=uid), box, class_="field")


def _list(uid: str, name: str, label: Text, options: Mapping[str, Text], screen: Screen) -> Markup:
    select = tag(
        "select", [tag("option", screen.say(text), value=key) for key, text in options.items()], id=uid, name=name
    )
    return tag("div", tag("label", screen.say(label), for_=uid), select, class_="field")


def _gap_form(question: Question, uid: str, screen: Screen) -> Markup:
    pollutants = screen.view.catalogue.pollutants
    options = {key: pollutants[key].symbol for key in question.stakes}
    if len(options) > 1:
        options[" ".join(options)] = Text("Todos estos")
    methods: dict[str, Text] = {method: describe_method(method) for method in reversed(METHOD_NAMES)}
    kg = Text("Lo que falta (kg/año); vacío si no se emite o es despreciable")
    return _form(
        question.typed or Change(SECTOR, "gaps"),
        screen,
        _list(f"{uid}-pollutants", "pollutants", Text("Contaminante"), options, screen),
        _box(f"{uid}-kg", "kg", kg, screen, inputmode="decimal"),
        _list(f"{uid}-method", "method", Text("Cómo se obtuvo"), methods, screen),
        _box(f"{uid}-reason", "reason", Text("Motivo, u origen de la cifra"), screen),
    )


def render_given(screen: Screen) -> Markup | None:
    """Drawn only while it is open, since a large facility has many."""
    facility = screen.appraisal.facility
    if not facility.sources:
        return None
    label = Text("Respuestas dadas y horas de los focos")
    return _folded("answers", label, screen, lambda: [_given(screen), _hours(screen)])


def _given(screen: Screen) -> Child:
    facility, catalogue = screen.appraisal.facility, screen.view.catalogue
    given: list[tuple[Term, dict[str, Any], Given]] = [
        *(
            (source_name(s), {"source": n}, g)
            for n, s in enumerate(facility.sources)
            for g in source_answers(s, catalogue)
        ),
        *((p.name, {"point": p.name}, g) for p in facility.points for g in point_answers(p, catalogue)),
        *((Text("Instalación"), {}, g) for g in gap_answers(facility.gaps, catalogue)),
    ]
    if not given:
        return tag("p", screen.say(Text("Aún no has dado ninguna respuesta.")), class_="credit")
    count, more = screen.limit("all-answers", len(given))
    items = []
    for name, target, (text, field, keys) in given[:count]:
        changes = [{**target, "field": field, "key": key, "value": None} for key in keys or (None,)]
        said = Text.join(" · ", [name, text])
        label = screen.say(Text.join(": ", [Text("Quitar"), said]))
        remove = action(
            "answer",
            screen.say(Text("Quitar")),
            class_="link-button",
            data_changes=json.dumps(changes),
            aria_label=label,
        )
        items.append(tag("li", screen.say(said), " ", remove))
    return [tag("ul", items, class_="answers-given"), more]


def _hours(screen: Screen) -> Child:
    book = screen.appraisal.declaration.book
    count, more = screen.limit("all-points", len(book.measured_at))
    forms = []
    for number, (at, (measurement, *_)) in enumerate(list(book.measured_at.items())[:count]):
        point = book.points.get(at)
        name, hours = (point.name, point.hours) if point else (measurement.point, None)
        label = Text("Horas que funcionó el foco «{point}»").fill(point=name)
        box = _box(
            f"point-{number}",
            "value",
            label,
            screen,
            inputmode="decimal",
            value=None if hours is None else format_editable(hours),
        )
        forms.append(_form(Change(name, "hours"), screen, box))
    return [forms, more]

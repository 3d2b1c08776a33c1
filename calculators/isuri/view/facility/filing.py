"""The figures as annex III of Real Decreto 508/2007 asks for them, to be copied one by one into the official form."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from ...ledger.designations import Designation, designate
from ...ledger.readiness import Hindrance, hindrances
from ...ledger.review import Question, review
from ...ledger.totals import Total
from ...markup.html import Child, fragment, tag
from ...values.amounts import Amount, Kind, Measure
from ...values.method_classes import METHOD_NAMES
from ...values.numbers import format_for_filing
from ...values.text import Text
from ..methods import method_codes
from .controls import Screen
from .figures import render_provisional

_ANNEX_II = "common/thresholds-e-prtr"
_PURPOSE = Text(
    "Esta vista sirve para teclear o pegar las cifras en el formulario oficial: no conocemos ningún formato para "
    "importarlas. Sigue el orden del anexo III del Real Decreto 508/2007. Los kilos se copian con coma decimal y sin "
    "puntos de millar."
)
_UNFINISHED = Hindrance("unfinished", Text("Hay fuentes sin terminar."), bars=True)


def render_filing(screen: Screen) -> Markup:
    declaration = screen.appraisal.declaration
    totals = [total for total in declaration.totals.values() if total.amount.kind is not Kind.NOT_COUNTED]
    if not totals:
        empty = tag("p", screen.say(Text("Todavía no hay cifras que notificar.")), class_="no-result")
        return fragment(render_provisional(screen), empty)
    questions, annex = review(declaration), declaration.catalogue.table(_ANNEX_II).rows
    numbers = {key: int(screen.say(annex[key].texts["number"])) for key in declaration.totals if key in annex}
    listed = sorted((t for t in totals if t.pollutant.id in numbers), key=lambda t: numbers[t.pollutant.id])
    rows = [_row(total, numbers[total.pollutant.id], questions, screen) for total in listed]
    others = [_row(total, None, questions, screen) for total in totals if total.pollutant.id not in numbers]
    outside = Text("Estos no están en el anexo II. Notifícalos solo si te los piden, por ejemplo en tu autorización.")
    return tag(
        "div",
        tag("p", screen.say(_PURPOSE)),
        render_provisional(screen),
        _standing(sum(not is_ready for is_ready, _ in rows), len(rows), screen),
        tag("ul", [row for _, row in rows], class_="filing-list") if rows else None,
        [tag("p", screen.say(outside)), tag("ul", [row for _, row in others], class_="filing-list")]
        if others
        else None,
        tag("p", class_="filing-status", role="status"),
        class_="filing",
    )


def _standing(pending: int, count: int, screen: Screen) -> Markup | None:
    notes = []
    if screen.appraisal.facility.regime == "eper":
        notes.append(
            Text(
                "Estas cifras siguen las reglas de EPER, y el anexo III es de E-PRTR: cambia el régimen antes de "
                "copiarlas."
            )
        )
    if pending:
        text = Text("Cifras que aún no están listas para firmar: {pending} de {count}. Cada una dice por qué.")
        notes.append(text.fill(pending=pending, count=count))
    return tag("div", [tag("p", screen.say(note)) for note in notes], class_="facility-alert") if notes else None


def _row(total: Total, number: int | None, questions: Sequence[Question], screen: Screen) -> tuple[bool, Markup]:
    """Whether it is ready, and its item of the list."""
    pollutant, designation = total.pollutant, designate(total, screen.appraisal.declaration)
    pending = [*([_UNFINISHED] if screen.appraisal.faults else ()), *hindrances(total, designation, questions)]
    is_barred = any(hindrance.bars for hindrance in pending)

    def item(key: str, label: Text, shown: Child, copied: str | None, note: Text | None = None) -> Markup:
        what = screen.say(Text.join(", ", [label, pollutant.symbol]))
        button = tag(
            "button",
            screen.say(Text("Copiar")),
            type="button",
            class_="button button-quiet",
            aria_label=f"{screen.say(Text('Copiar'))}: {what}",
            data_copy=copied,
            data_what=what,
        )
        value = tag("span", shown, tag("small", screen.say(note)) if note else None)
        cell = tag("dd", value, button if copied and not is_barred else None)
        return tag("div", tag("dt", screen.say(label)), cell, class_=f"filing-{key}")

    name = screen.say(pollutant.label)
    in_annex = Text("N.º {n} del anexo II").fill(n=number) if number else None
    items = [item("pollutant", Text("Contaminante"), tag("b", name), name, in_annex)]
    items += [item(*cell) for cell in _cells(total, designation, screen)]
    not_ready = tag("b", screen.say(Text("No está lista para firmar.")))
    why = tag("p", not_ready, " ", screen.say(Text.join(" ", [hindrance.text for hindrance in pending])))
    return not pending, tag(
        "li",
        why if pending else None,
        tag("dl", items),
        id=f"filing-{pollutant.id}",
        data_pending=" ".join(hindrance.code for hindrance in pending) or None,
    )


def _cells(
    total: Total, designation: Designation, screen: Screen
) -> Iterator[tuple[str, Text, Child, str | None, Text | None]]:
    """Each one's key, label, words, what is copied of it, and a note. Official forms keep M, C and E in Basque too."""

    def kilograms(amount: Amount) -> tuple[Child, str | None, Text | None]:
        if amount.value is None or not amount.is_number:
            return amount.say(screen.view.lang), None, None
        notes = {
            Kind.AT_MOST: Text("Es un máximo."),
            Kind.RANGE: Text("Intervalo: {range}.").fill(range=Measure(amount)),
        }
        shown = tag("b", format_for_filing(amount.value, grouped=True))
        return shown, format_for_filing(amount.value), notes.get(amount.kind)

    method = screen.say(designation.text) if designation.text else None
    unnamed = screen.say(Text("Sin indicar")) if total.method else "—"
    yield "code", Text.same("M/C/E"), total.method or "—", total.method, total.method and METHOD_NAMES[total.method]
    yield "method", Text("Método"), method or unnamed, method, method_codes(designation)
    yield "total", Text("Total (kg/año)"), *kilograms(total.amount)
    none = screen.say(Text("No consta")), None, None
    yield "accidental", Text("Accidental (kg/año)"), *(kilograms(total.accidental) if total.accidental else none)

"""How a total is put into words, alike in the page, the terminal and the exports."""

from collections.abc import Iterator

from ..catalogue.verdicts import verdict
from ..ledger.entries import SECTOR
from ..ledger.totals import RESTS_ON, Total, list_names
from ..values.amounts import Amount, Kind, Measure
from ..values.numbers import format_reported
from ..values.text import Lang, Text

NOT_FILED = Text(
    "Isuri prepara las cifras, pero no las presenta ante la Administración. Es una adaptación no oficial de las guías."
)
TOTAL_HEADINGS = (
    Text("Contaminante"),
    Text("kg/año"),
    Text("Código"),
    Text("Umbral"),
)
REVIEW_HEADINGS = {
    True: Text("De esto depende saber si se supera un umbral"),
    False: Text("Lo demás, de más a menos kilos"),
}
"""By whether a question can change a verdict."""


def reported_figure(amount: Amount, lang: Lang) -> str:
    """The figure to report. For a range it is the declared figure; the ends go in a remark."""
    if amount.kind is Kind.RANGE and amount.value is not None:
        return format_reported(amount.value)
    return amount.say(lang, write=format_reported)


def total_verdict(total: Total, *, incomplete: bool = False) -> Text:
    """`incomplete` is for a facility that has sources still to be calculated."""
    if total.in_conflict:
        return Text("Cifras en conflicto")
    return verdict(total.amount, total.threshold, incomplete=incomplete or bool(total.missing))


def total_remarks(total: Total, *, gaps: bool = True) -> Iterator[Text]:
    """What must be read beside the figure. Its `gaps` and marks can be left to a review that stands beside it."""
    yield from (RESTS_ON[mark] for mark in total.marks if gaps)
    if total.amount.kind is Kind.RANGE:
        yield Text("Intervalo: {range}.").fill(range=Measure(total.amount))
    if gaps and total.missing:
        yield from _gaps(total)
    if total.accidental:
        text = Text("Incluye emisiones accidentales: {kg}.")
        yield text.fill(kg=Measure(total.accidental))
    if total.biomass and total.biomass.is_number:
        if total.fossil:
            yield Text("Fósil: {kg}.").fill(kg=Measure(total.fossil))
        yield Text("De biomasa: {kg}.").fill(kg=Measure(total.biomass))
    if excluded := [c for c in total.not_counted if not total.counts_biomass]:
        text = Text("EPER no computa el CO₂ de biomasa: {names}.")
        yield text.fill(names=list_names(excluded))


def _gaps(total: Total) -> Iterator[Text]:
    of_sources = [entry for entry in total.missing if entry.source != SECTOR]
    if blank := [entry for entry in of_sources if not entry.has_figure and not entry.emission.per_dust]:
        yield Text("Sin factor, y fuera de la suma: {names}.").fill(names=list_names(blank))
    if waiting := [entry for entry in of_sources if not entry.has_figure and entry.emission.per_dust]:
        yield Text("Falta el polvo del foco de: {names}.").fill(names=list_names(waiting))
    if partial := [entry for entry in of_sources if entry.has_figure]:
        yield Text("Solo se conoce el mínimo de: {names}.").fill(names=list_names(partial))
    if len(of_sources) < len(total.missing):
        yield Text("Falta una fuente propia del sector.")

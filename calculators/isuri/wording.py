"""How a total is put into words, alike in the page, the terminal and the exports."""

from collections.abc import Iterator, Sequence

from .amounts import Amount, Kind, Measure
from .numbers import format_reported
from .tables import Cell
from .text import Lang, Text
from .totals import Contribution, Total

TOTAL_HEADINGS = (
    Text("Contaminante", "Kutsatzailea"),
    Text("kg/año", "kg/urte"),
    Text("Código", "Kodea"),
    Text("Umbral", "Atalasea"),
)


def reported_figure(amount: Amount, lang: Lang) -> str:
    """The figure to report. For a range it is the declared figure; the ends go in a remark."""
    if amount.kind is Kind.RANGE and amount.value is not None:
        return format_reported(amount.value)
    return amount.say(lang, write=format_reported)


def verdict(amount: Amount, threshold: Cell | None, *, incomplete: bool = False) -> Text:
    """How a figure stands against its threshold, in words."""
    if threshold is None:
        return Text("Sin umbral", "Atalaserik gabe")
    if amount.value is None:
        return Text("Sin cifra que comparar", "Ez dago zer alderatu")
    exceeds = amount.exceeds(threshold.value)
    if exceeds is None:
        return Text("Puede superarlo", "Gaindi dezake")
    if exceeds:
        return Text("Lo supera", "Gainditzen du")
    if incomplete:
        return Text("No lo supera, pero faltan datos", "Ez du gainditzen, baina datuak falta dira")
    return Text("No lo supera", "Ez du gainditzen")


def total_verdict(total: Total) -> Text:
    return verdict(total.amount, total.threshold, incomplete=bool(total.missing))


def total_remarks(total: Total) -> Iterator[Text]:
    """What must be read beside the figure."""
    if total.amount.kind is Kind.RANGE:
        yield Text("Intervalo: {range}.", "Tartea: {range}.").fill(range=Measure(total.amount))
    if total.missing:
        text = Text("Sin factor, y fuera de la suma: {names}.", "Faktorerik gabe, eta baturatik kanpo: {names}.")
        yield text.fill(names=_names(total.missing))
    if total.accidental:
        text = Text("Incluye emisiones accidentales: {kg}.", "Ustekabeko emisioak barne: {kg}.")
        yield text.fill(kg=Measure(total.accidental))
    if total.biomass and total.biomass.is_number:
        if total.fossil:
            yield Text("Fósil: {kg}.", "Fosila: {kg}.").fill(kg=Measure(total.fossil))
        yield Text("De biomasa: {kg}.", "Biomasakoa: {kg}.").fill(kg=Measure(total.biomass))
    if excluded := [c for c in total.not_counted if c.emission.biomass and not total.counts_biomass]:
        text = Text("EPER no computa el CO₂ de biomasa: {names}.", "EPERek ez du biomasaren CO₂-a zenbatzen: {names}.")
        yield text.fill(names=_names(excluded))


def _names(contributions: Sequence[Contribution]) -> Text:
    return Text.join("; ", dict.fromkeys(c.name for c in contributions))

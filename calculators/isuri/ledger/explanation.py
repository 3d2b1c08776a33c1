"""Why each line of the ledger counts as it does, in words that an inspector can follow."""

from collections.abc import Iterator
from typing import Literal

from ..values.amounts import Kind
from ..values.lists import list_some
from ..values.text import Text
from ..values.units import Quantity
from .entries import SECTOR, Entry, Replacement
from .totals import Total, list_names

Status = Literal["counted", "filled", "replaced", "missing", "explained", "excluded"]

STATUSES: dict[Status, Text] = {
    "counted": Text("Cuenta"),
    "filled": Text("Completado"),
    "replaced": Text("Sustituido"),
    "missing": Text("Falta"),
    "explained": Text("Justificado"),
    "excluded": Text("EPER no la computa"),
}
REPLACEMENTS: dict[Replacement, Text] = {
    "measurement": Text("Sustituida por una medición"),
    "balance": Text("Sustituida por un balance de masas"),
    "trading": Text("Incluida en la cifra del comercio de derechos"),
    "own": Text("Sustituida por un dato propio del mismo proceso"),
    "equation": Text("Sustituida por una ecuación del mismo proceso"),
    "factor": Text("La da otro factor del mismo proceso"),
    "overall": Text("Incluida en una cifra más amplia del mismo proceso"),
    "reference": Text("Hueco completado con un factor de referencia"),
}
_BY = Text.same("{what}: {names}.")


def status(entry: Entry, total: Total) -> Status:
    if entry.replaced:
        return "replaced"
    if entry.is_biomass and not total.counts_biomass:
        return "excluded"
    if not entry.has_figure:
        return "explained" if entry.answer else "missing"
    return "counted" if entry.role == "given" else "filled"


def standing_name(entry: Entry, total: Total) -> Text:
    """Its status or, for what was replaced, by what."""
    return REPLACEMENTS[entry.replaced_by] if entry.replaced and entry.replaced_by else STATUSES[status(entry, total)]


def explain(entry: Entry, total: Total) -> Text | None:
    """None for an emission that simply counts."""
    if entry.replaced and entry.replaced_by:
        return _BY.fill(what=REPLACEMENTS[entry.replaced_by], names=list_names(entry.by))
    sentences = [*_origin(entry, total), *_share(entry)]
    if entry.answer:
        sentences.append(Text("Motivo indicado: {reason}").fill(reason=entry.answer.reason))
    return Text.join(" ", sentences) if sentences else None


def _origin(entry: Entry, total: Total) -> Iterator[Text]:
    if entry.role == "hours":
        text = Text("Horas del foco sin medir ({hours}), con la misma emisión por hora que las medidas.")
        yield text.fill(hours=Quantity(entry.detail or 0.0, "h"))
    elif entry.role == "bound":
        yield Text("No puede pasar del polvo medido en su foco.")
    elif entry.role == "least" and entry.has_figure:
        yield Text("Es el mínimo: solo se conoce una parte de este contaminante.")
    elif entry.role == "reference" and (estimate := entry.emission.estimate):
        yield Text("Ecuación de referencia: {place}.").fill(place=estimate.cell.place)
    elif entry.role == "reference" and (cell := entry.emission.cell):
        text = Text("Factor de referencia: {factor}. {place}.")
        yield text.fill(factor=cell, place=cell.place)
    elif entry.role == "excess":
        text = Text("Es lo que este cálculo excede de la cifra más amplia que lo incluye: {names}.")
        yield text.fill(names=list_names(entry.by))
    elif entry.role == "given" and entry.detail is not None:
        text = Text("Calculada con el polvo de su foco: {kg}.")
        yield text.fill(kg=Quantity(entry.detail, "kg/year"))
    if entry.is_missing and not entry.has_figure and (total.counts_biomass or not entry.is_biomass):
        yield _why_missing(entry)
        yield _screened(entry)
    if entry.emission.unsplit and entry.is_biomass:
        yield Text("Es la parte de biomasa, según los combustibles del foco.")


def _why_missing(entry: Entry) -> Text:
    if entry.emission.per_dust:
        return Text("Se calcula con el polvo de su foco, y ahí no consta ninguno.")
    if entry.source == SECTOR:
        return Text("Es propio del sector, y ninguna fuente lo da.")
    return Text("Se emite, pero no tiene factor ni cifra.")


def _screened(gap: Entry) -> Text:
    if gap.reference is None:
        return Text("No hay factor de referencia que aplicarle.")
    if estimate := gap.emission.estimate:
        return Text("Ecuación de referencia, sin aplicar: {place}.").fill(place=estimate.cell.place)
    cells = {cell.id: cell for e in gap.reference.fills or gap.reference.closed_by if (cell := e.emission.cell)}
    factors = [Text.same("{factor}, {place}").fill(factor=cell, place=cell.place) for cell in cells.values()]
    return Text("Factor de referencia, sin aplicar: {factors}.").fill(factors=list_some(factors))


def _share(entry: Entry) -> Iterator[Text]:
    least, most = entry.kept
    if most < 1 and entry.replaced_by and entry.role != "excess":
        text = Text("Cuenta el {share} que no pasa por el foco. El resto va en la medición: {names}.")
        yield text.fill(share=Quantity(100 * most, "%"), names=list_names(entry.by))
    if least != most and (entry.amount.high or not entry.has_figure):
        yield Text("Cuánto cuenta depende de una pregunta sin responder.")


def rules_at_work(total: Total) -> Iterator[Text]:
    """The rules that shape a total, where adding up with a measurement in place of its point's factors would not."""
    entries = total.entries
    measured = {entry.at for entry in entries if entry.is_measured and entry.at}
    if any(e.replaced_by in ("own", "equation", "factor", "overall") for e in entries):
        yield Text("En un mismo proceso solo cuenta el mejor dato.")
    if any(not e.is_measured and e.at in measured and e.amount.high for e in total.counted):
        yield Text("Una medición solo sustituye a lo que pasa por su foco: lo difuso se queda.")
    if any(e.role == "hours" for e in entries):
        yield Text("Se completan las horas del foco que la medición no cubre.")
    if any(e.is_biomass and e.amount.kind is not Kind.NOT_COUNTED for e in entries):
        yield Text("El CO₂ fósil y el de biomasa se llevan por separado: una cifra fósil no sustituye al de biomasa.")
    if any(e.role == "bound" for e in entries):
        yield Text("El polvo medido en un foco limita sus fracciones finas.")
    if any(e.role == "least" and e.has_figure for e in entries):
        yield Text("Un total no puede ser menor que sus partes.")
    if any(e.kept[0] != e.kept[1] for e in total.counted):
        yield Text("Hay una pregunta sin responder, así que el total es un intervalo.")

"""Figures that are missing, or too uncertain for a verdict."""

from collections import defaultdict
from collections.abc import Iterator

from ...catalogue.catalogue import REGIMES
from ...values.amounts import Kind, Measure
from ...values.text import Text
from ..alone import BIOMASS_MISSING
from ..declaration import Declaration
from ..entries import SECTOR, Entry
from ..rules.gaps import PAH
from ..totals import list_names
from .question import Change, Question, sources_of, stakes_of, symbols

_TEXTS = {
    "no-factor": Text(
        "No hay cifra de {pollutants} para: {names}. Esa emisión no es cero, y no está entera en el total. Da"
        " una cifra, o explica por qué no importa."
    ),
    "expected": Text(
        "La guía espera del sector «{sector}» contaminantes que ninguna fuente da: {pollutants}. "
        "Añade su fuente, o ten a mano el motivo de que no se emitan."
    ),
    "biomass-missing": BIOMASS_MISSING,
}
_NO_SOURCE = Text(
    "Ninguna fuente describe {work}, que es propio del sector «{sector}». Al total le falta su "
    "{pollutants}. Añade esa fuente, o explica por qué no la hay."
)


def gaps(declaration: Declaration) -> Iterator[Question]:
    for check in (_missing, _other_pah, _open_thresholds):
        yield from check(declaration)


def _missing(declaration: Declaration) -> Iterator[Question]:
    """One question for each source, since its answers are kept with that source."""
    groups: dict[tuple[int, str, Text | None], list[Entry]] = defaultdict(list)
    for total in declaration.totals.values():
        for entry in total.missing:
            if entry.source == SECTOR:
                groups[SECTOR, "no-factor" if entry.stage else "expected", entry.stage].append(entry)
            elif not (entry.emission.part and entry.emission.part.waits):  # Its source asks for the answer itself.
                code = "biomass-missing" if entry.amount.kind is Kind.NOT_COUNTED else "no-factor"
                groups[entry.source, code, None].append(entry)
    sector = declaration.catalogue.sectors.get(declaration.facility.sector)
    for (source, code, work), entries in groups.items():
        stakes = dict.fromkeys((entry.pollutant for entry in entries), 0.0)
        totals = [declaration.totals[pollutant] for pollutant in stakes]
        is_staged = all(entry.stage and not entry.emission.part for entry in entries)
        names = list_names(list({e.stage: e for e in entries}.values())) if is_staged else entries[0].scope.name
        text = (_NO_SOURCE if work else _TEXTS[code]).fill(
            pollutants=symbols(stakes, declaration), names=names, sector=sector.label if sector else "", work=work or ""
        )
        yield Question(
            code,
            text,
            sources_of(entries),
            stakes,
            is_decisive=any(total.is_open for total in totals),
            typed=Change(source, "gaps"),
        )


def _other_pah(declaration: Declaration) -> Iterator[Question]:
    """The other regime's sum has no threshold here, which must not pass for having nothing to declare."""
    regime, totals = declaration.facility.regime, declaration.totals
    own = PAH[regime]
    text = Text(
        "{regime} pide {own}, y hay fuentes que solo dan {other}: es otra suma de compuestos, y no se compara con el "
        "umbral."
    )
    covered = {entry.place for entry in totals[own].counted} if own in totals else set()
    for other in (set(PAH.values()) - {own}) & totals.keys():
        if alone := [entry for entry in totals[other].counted if entry.place not in covered]:
            names = {"own": symbols([own], declaration), "other": symbols([other], declaration)}
            yield Question(
                "other-regime", text.fill(regime=REGIMES[regime], **names), sources_of(alone), stakes_of(alone)
            )


def _open_thresholds(declaration: Declaration) -> Iterator[Question]:
    """A bound or a range that has the threshold inside it. A range over answers has its own question."""
    text = Text("No se sabe si {pollutant} supera su umbral ({threshold}): el resultado es {amount}. Conviene medirlo.")
    for total in declaration.totals.values():
        if not total.threshold or not total.straddles or any(e.kept[0] != e.kept[1] for e in total.counted):
            continue
        if uncertain := [e for e in total.counted if e.amount.kind in (Kind.AT_MOST, Kind.RANGE)]:
            said = text.fill(pollutant=total.pollutant.symbol, threshold=total.threshold, amount=Measure(total.amount))
            yield Question("open-threshold", said, sources_of(uncertain), stakes_of(uncertain), is_decisive=True)

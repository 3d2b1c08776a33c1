"""From a facility's sources to one figure for each pollutant, with measurements in place of factors."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import fsum

from .amounts import Kind
from .calculator import Calculator, get_calculator
from .catalogue import Catalogue
from .errors import InputError, shorten, suggestion
from .facility import Facility, Source, source_place
from .fields import Choice
from .inputs import Inputs
from .numbers import denoise
from .reading import is_blank, read_form
from .results import Notice, Origin, Result
from .text import Text
from .totals import Contribution, Total, total_of

HOURS_IN_YEAR = 8760
HOURS_IN_LEAP_YEAR = 8784


@dataclass(frozen=True, slots=True)
class Calculation:
    """A source, calculated."""

    source: Source
    calculator: Calculator
    inputs: Inputs
    result: Result

    @property
    def name(self) -> Text:
        return Text.same(self.source.name) if self.source.name else self.calculator.title


@dataclass(frozen=True, slots=True)
class Declaration:
    facility: Facility
    catalogue: Catalogue
    calculations: tuple[Calculation, ...]
    totals: dict[str, Total]
    """By pollutant, in the catalogue's order."""
    notices: tuple[Notice, ...]
    """Warnings about the facility as a whole. Each source's own are in its result."""


def calculate_source(index: int, source: Source, catalogue: Catalogue) -> Calculation:
    place = "calculator"
    try:
        calculator = get_calculator(source.calculator)
        place = "inputs"
        values = _read_draft(calculator, source, catalogue) if source.draft else source.inputs
        return Calculation(source, calculator, *calculator.calculate(values, catalogue))
    except InputError as error:
        raise error.within("sources", index, place, where=source_place(index, source.name)) from None


def _read_draft(calculator: Calculator, source: Source, catalogue: Catalogue) -> dict[str, object]:
    """Read text as its form would, except that an option that is not on offer is a fault, never the default."""
    inputs = read_form(calculator.fields, source.inputs, catalogue)
    for entry in inputs.walk():
        withdrawn = isinstance(entry.field, Choice) and entry.applies and not entry.given and not is_blank(entry.raw)
        if entry.error or withdrawn:
            text = Text("Sin terminar. {label}: {fault}", "Amaitu gabe. {label}: {fault}")
            fault = entry.error or Text("Elige una opción.", "Hautatu aukera bat.")
            raise InputError(text.fill(label=entry.field.label, fault=fault), entry.path)
    return inputs.to_json()


def check_sector(facility: Facility, catalogue: Catalogue) -> None:
    if facility.sector and facility.sector not in catalogue.sectors:
        text = Text("«{given}» no es un sector. {hint}", "«{given}» ez da sektore bat. {hint}")
        hint = suggestion(facility.sector, catalogue.sectors)
        raise InputError(text.fill(given=shorten(facility.sector), hint=hint), ("facility", "sector"))


def declare(facility: Facility, catalogue: Catalogue) -> Declaration:
    """Calculate every source and total them. Raises InputError, naming the source and field at fault."""
    check_sector(facility, catalogue)
    calculations = [calculate_source(index, source, catalogue) for index, source in enumerate(facility.sources)]
    return combine(facility, calculations, catalogue)


def combine(facility: Facility, calculations: Sequence[Calculation], catalogue: Catalogue) -> Declaration:
    contributions = list(_contributions(calculations))
    measured: dict[tuple[str | int, str], list[Contribution]] = defaultdict(list)
    for contribution in contributions:
        if contribution.emission.origin is Origin.MEASUREMENT:
            measured[_slot(contribution)].append(contribution)
    notices = [notice for group in measured.values() for notice in _check_periods(group, facility, catalogue)]

    by_pollutant: dict[str, list[Contribution]] = defaultdict(list)
    for contribution in contributions:
        gives_way = contribution.emission.origin is Origin.FACTOR and _slot(contribution) in measured
        by_pollutant[contribution.emission.pollutant].append(
            replace(contribution, replaced=True) if gives_way else contribution
        )
    totals = {
        pollutant: total_of(pollutant, by_pollutant[pollutant], facility.regime, catalogue)
        for pollutant in catalogue.pollutants
        if pollutant in by_pollutant
    }
    if "CO2" in totals:
        notices.extend(_carbon_notices(totals["CO2"]))
    return Declaration(facility, catalogue, tuple(calculations), totals, tuple(notices))


def _contributions(calculations: Sequence[Calculation]) -> Iterator[Contribution]:
    for index, calculation in enumerate(calculations):
        for emission in calculation.result.emissions:
            name = Text.join(": ", [calculation.name, emission.stage]) if emission.stage else calculation.name
            yield Contribution(emission, index, name, emission.point or calculation.source.point.strip())


def point_key(point: str) -> str:
    """`F1` and `f1 ` are the same emission point."""
    return " ".join(unicodedata.normalize("NFC", point).casefold().split())


def _slot(contribution: Contribution) -> tuple[str | int, str]:
    """A pollutant at a point. A source with no point is a point of its own."""
    return point_key(contribution.point) or contribution.source, contribution.emission.pollutant


def hours_in(year: int | None) -> int:
    common = year is not None and (year % 4 != 0 or (year % 100 == 0 and year % 400 != 0))
    return HOURS_IN_YEAR if common else HOURS_IN_LEAP_YEAR


def _check_periods(measurements: Sequence[Contribution], facility: Facility, catalogue: Catalogue) -> Iterator[Notice]:
    """Measurements of one pollutant at one point are periods of the year, so they must fit in it."""
    # The fossil and biomass parts of one measurement share its hours.
    hours_by_source = {c.source: c.emission.hours for c in measurements}
    last = measurements[-1]
    hours, limit = denoise(fsum(hours_by_source.values())), hours_in(facility.year)
    symbol = catalogue.pollutants[last.emission.pollutant].symbol
    if hours > limit:
        text = Text(
            "Las mediciones de {pollutant}{point} suman {hours} horas, y el año tiene {limit}.",
            "{pollutant} neurketek{point} {hours} ordu dituzte guztira, eta urteak {limit} ditu.",
        )
        point = f" («{last.point}»)" if last.point else ""
        raise InputError(
            text.fill(pollutant=symbol, point=point, hours=hours, limit=limit),
            ("sources", last.source, "inputs", "hours"),
            source_place(last.source, facility.sources[last.source].name),
        )
    if len(hours_by_source) > 1:
        text = Text(
            "En el foco «{point}» hay {n} mediciones de {pollutant}. Se suman como periodos distintos ({hours} horas).",
            "«{point}» fokuan {n} neurketa daude ({pollutant}). Aldi desberdin gisa batu dira ({hours} ordu).",
        )
        yield Notice(text.fill(point=last.point, n=len(hours_by_source), pollutant=symbol, hours=hours), "periods")


def _carbon_notices(total: Total) -> Iterator[Notice]:
    lacking = [c.name for c in total.missing if c.emission.amount.kind is Kind.NOT_COUNTED]
    if lacking:
        text = Text(
            "E-PRTR cuenta el CO₂ de la biomasa, y la guía no da factor para él. Al total le falta el de: {names}. "
            "Indica tu propio factor o una medición.",
            "E-PRTRk biomasaren CO₂-a zenbatzen du, eta gidak ez du horretarako faktorerik ematen. Guztizkoari hauena "
            "falta zaio: {names}. Eman zure faktorea edo neurketa bat.",
        )
        yield Notice(text.fill(names=Text.join("; ", dict.fromkeys(lacking))), "biomass-missing")
    if any(c.emission.origin is not Origin.KNOWN for c in total.counted):
        text = Text(
            "Si la instalación está en el comercio de derechos de emisión, su CO₂ se calcula con las reglas de ese "
            "régimen. Declara esa cifra con la calculadora «Cantidad conocida», en lugar de esta.",
            "Instalazioa emisio-eskubideen salerosketan badago, CO₂-a araubide horren arauekin kalkulatzen da. "
            "Aitortu zifra hori «Kantitate ezaguna» kalkulagailuarekin, honen ordez.",
        )
        yield Notice(text, "emissions-trading")

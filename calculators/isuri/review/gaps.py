"""Figures that are missing, too low to be believed, or too uncertain for a verdict."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..amounts import Kind, Measure, add
from ..declaration import Declaration, hours_in, hours_measured, measurements, point_key, slot
from ..numbers import denoise
from ..text import Text
from ..totals import Contribution
from ..wording import list_names
from .question import Question, sources_of, symbols

_COARSEST_FIRST = ("TSP", "PM10", "PM2.5")


def gaps(declaration: Declaration) -> Iterator[Question]:
    for check in (_expected, _short_measurements, _dust_fractions, _open_thresholds, _without_factor):
        yield from check(declaration)


def _expected(declaration: Declaration) -> Iterator[Question]:
    sector = declaration.catalogue.sectors.get(declaration.facility.sector)
    absent = [key for key in sector.expected if key not in declaration.totals] if sector else []
    if sector and absent:
        text = Text(
            "La guía espera del sector «{sector}» contaminantes que ninguna fuente da: {pollutants}. "
            "Añade su fuente, o ten a mano el motivo de que no se emitan.",
            "Gidak «{sector}» sektorean espero dituen kutsatzaile batzuek ez dute iturririk: {pollutants}. "
            "Gehitu iturria, edo izan eskura zergatik ez diren isurtzen.",
        )
        yield Question("expected", text.fill(sector=sector.label, pollutants=symbols(absent, declaration)))


def _without_factor(declaration: Declaration) -> Iterator[Question]:
    """Pollutants that lack the same stages share one question. Biomass CO2 has a warning of its own."""
    groups: dict[tuple[tuple[int, Text | None], ...], list[list[Contribution]]] = defaultdict(list)
    for total in declaration.totals.values():
        if missing := [c for c in total.missing if c.emission.amount.kind is not Kind.NOT_COUNTED]:
            groups[tuple((c.source, c.emission.stage) for c in missing)].append(missing)
    text = Text(
        "La guía no da factor de {pollutants} para: {names}. Esa emisión no es cero, y no está en el total. "
        "Mídela o estímala si puede importar.",
        "Gidak ez du faktorerik ({pollutants}) hauetarako: {names}. Emisio hori ez da zero, eta ez dago guztizkoan. "
        "Neurtu edo zenbatetsi, garrantzitsua izan badaiteke.",
    )
    for lists in groups.values():
        pollutants = symbols((missing[0].emission.pollutant for missing in lists), declaration)
        yield Question("no-factor", text.fill(pollutants=pollutants, names=list_names(lists[0])), sources_of(lists[0]))


def _short_measurements(declaration: Declaration) -> Iterator[Question]:
    """A measurement replaces a whole year's factor result, however few hours it stands for. A balance has none."""
    text = Text(
        "En el foco «{point}», la medición de {pollutant} cubre {hours} horas y sustituye al factor de todo el año. "
        "Si el foco funcionó más horas, el total se queda corto.",
        "«{point}» fokuan, neurketak ({pollutant}) {hours} ordu hartzen ditu, eta urte osoko faktorea ordezkatzen du. "
        "Fokua ordu gehiagoz aritu bada, guztizkoa motz geratzen da.",
    )
    half_year = hours_in(declaration.facility.year) / 2
    for total in declaration.totals.values():
        replaced = {slot(c) for c in total.contributions if c.replaced and not c.traded}
        for place, periods in measurements(total.contributions if replaced else ()).items():
            if (
                place in replaced
                and (hours := hours_measured(periods)) < half_year
                and all("hours" in declaration.calculations[c.source].inputs.entries for c in periods)
            ):
                said = text.fill(point=periods[0].point, pollutant=total.pollutant.symbol, hours=hours)
                yield Question("short-measurement", said, sources_of(periods))


def _dust_fractions(declaration: Declaration) -> Iterator[Question]:
    """A finer fraction cannot weigh more than a coarser one, in the facility or at any point."""
    present = [declaration.totals[key] for key in _COARSEST_FIRST if key in declaration.totals]
    for coarse, fine in pairwise(total.counted for total in present if total.counted):
        if overall := _inverted(coarse, fine, Text("En la instalación", "Instalazioan"), declaration):
            yield overall
            continue
        at_points: dict[str, tuple[list[Contribution], list[Contribution]]] = defaultdict(lambda: ([], []))
        for side, contributions in enumerate((coarse, fine)):
            for contribution in contributions:
                at_points[point_key(contribution.point)][side].append(contribution)
        for point, (coarse_here, fine_here) in at_points.items():
            if point and coarse_here and fine_here:
                where = Text("En el foco «{point}»", "«{point}» fokuan").fill(point=fine_here[0].point)
                if question := _inverted(coarse_here, fine_here, where, declaration):
                    yield question


def _inverted(
    coarse: Sequence[Contribution], fine: Sequence[Contribution], where: Text, declaration: Declaration
) -> Question | None:
    whole, part = (add([c.emission.amount for c in side]) for side in (coarse, fine))
    if denoise(part.value or 0.0) <= denoise(whole.value or 0.0):
        return None
    text = Text(
        "{where} hay más {fine} ({part}) que {coarse} ({whole}), aunque son una parte de ellas. "
        "O alguna fuente no da {coarse}, o una de las dos cifras está mal.",
        "{where} {fine} gehiago dago ({part}) {coarse} baino ({whole}), haien zati bat izan arren. "
        "Iturriren batek ez du {coarse} ematen, edo bi zifretako bat oker dago.",
    )
    coarse_name, fine_name = (symbols([side[0].emission.pollutant], declaration) for side in (coarse, fine))
    said = text.fill(where=where, fine=fine_name, part=Measure(part), coarse=coarse_name, whole=Measure(whole))
    with_both = {c.source for c in coarse}
    return Question("dust-fractions", said, sources_of([c for c in fine if c.source not in with_both] or fine))


def _open_thresholds(declaration: Declaration) -> Iterator[Question]:
    text = Text(
        "No se sabe si {pollutant} supera su umbral ({threshold}): el resultado es {amount}. Conviene medirlo.",
        "Ez dakigu {pollutant} atalasetik gora dagoen ({threshold}): emaitza {amount} da. Neurtzea komeni da.",
    )
    for total in declaration.totals.values():
        if total.threshold and total.amount.is_number and total.exceeds is None:
            uncertain = (c for c in total.counted if c.emission.amount.kind in (Kind.AT_MOST, Kind.RANGE))
            said = text.fill(pollutant=total.pollutant.symbol, threshold=total.threshold, amount=Measure(total.amount))
            yield Question("open-threshold", said, sources_of(uncertain))

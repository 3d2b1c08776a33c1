"""Signs that one emission is in the total twice."""

from collections import defaultdict
from collections.abc import Iterator

from ..declaration import Declaration, Slot, slot
from ..results import Origin
from ..text import Text
from ..totals import Contribution, Total
from .question import Question, sources_of, symbols

Suspects = Iterator[tuple[Text, list[Contribution]]]
"""A cause, with a gap for the pollutants, and the emissions that it is about."""

_OPENING = Text("Posible doble cómputo. {cause}", "Baliteke bi aldiz zenbatzea. {cause}")
_IDENTICAL = Text(
    "Hay fuentes con exactamente los mismos datos. Si una es copia de otra, corrígela o quítala.",
    "Iturri batzuek datu berberak dituzte. Bat bestearen kopia bada, zuzendu edo kendu.",
)
_KILN = Text(
    "El horno de cal ya cuenta su combustible, y una fuente de combustión quema el mismo. Comprueba que ese consumo "
    "no incluye el del horno.",
    "Kare-labeak bere erregaia zenbatzen du, eta errekuntza-iturri batek erregai bera erretzen du. Egiaztatu kontsumo "
    "horrek ez duela labearena barne hartzen.",
)
_ALTERNATIVES = Text(
    "Se suman factores de {pollutants} que son maneras alternativas de calcular la misma emisión. Usa solo una.",
    "Emisio bera kalkulatzeko ordezko moduak diren faktoreak batu dira ({pollutants}). Erabili bakarra.",
)
_SAME_FACTOR = Text(
    "Dos calculadoras distintas aplican el mismo factor de {pollutants}. Comprueba que no es la misma etapa.",
    "Bi kalkulagailuk faktore bera aplikatzen dute ({pollutants}). Egiaztatu ez dela etapa bera.",
)
_UNPLACED = Text(
    "Una medición y un factor de {pollutants} se suman porque a uno de los dos le falta el foco. Si son la misma "
    "emisión, dales el mismo foco: la medición sustituirá al factor.",
    "Neurketa bat eta faktore bat batu dira ({pollutants}), bietako batek ez duelako fokurik. Emisio bera badira, "
    "eman foku bera: neurketak faktorea ordezkatuko du.",
)
_KNOWN = Text(
    "Una cantidad conocida de {pollutants} se suma a otro resultado del mismo foco: no lo sustituye.",
    "Kantitate ezagun bat ({pollutants}) foku bereko beste emaitza bati batu zaio: ez du ordezkatzen.",
)
_TRADING = Text(
    "La cifra de {pollutants} del comercio de derechos se suma a la que calculan otras fuentes. Si ya las incluye, "
    "el total las cuenta dos veces.",
    "Eskubideen salerosketako zifra ({pollutants}) beste iturriek kalkulatutakoari batu zaio. Haiek barne hartzen "
    "baditu, guztizkoak bi aldiz zenbatzen ditu.",
)
_SOLVENTS = Text(
    "El plan de gestión de disolventes ya cuenta los {pollutants} de sus chimeneas y los difusos. Comprueba que las "
    "otras fuentes son de otra actividad.",
    "Disolbatzaileen kudeaketa-planak bere tximinietako emisioak eta barreiatuak zenbatzen ditu ({pollutants}). "
    "Egiaztatu beste iturriak beste jarduera batekoak direla.",
)


def double_counts(declaration: Declaration) -> Iterator[Question]:
    for sources in _identical(declaration):
        yield Question("double-count", _OPENING.fill(cause=_IDENTICAL), sources)
    if sources := _kiln_fuel(declaration):
        yield Question("double-count", _OPENING.fill(cause=_KILN), sources)
    pollutants: dict[tuple[Text, tuple[int, ...]], list[str]] = defaultdict(list)
    for key, total in declaration.totals.items():
        for cause, suspects in _suspects(total, declaration):
            pollutants[cause, sources_of(suspects)].append(key)
    for (cause, sources), keys in pollutants.items():
        yield Question("double-count", _OPENING.fill(cause=cause.fill(pollutants=symbols(keys, declaration))), sources)


def _identical(declaration: Declaration) -> list[tuple[int, ...]]:
    alike: dict[object, list[int]] = defaultdict(list)
    for index, calculation in enumerate(declaration.calculations):
        if calculation.result.emissions:
            alike[calculation.values()].append(index)
    return [tuple(sources) for sources in alike.values() if len(sources) > 1]


def _kiln_fuel(declaration: Declaration) -> tuple[int, ...]:
    fields = {"kraft": "lime_kiln", "combustion": "fuel"}
    burners: dict[str, dict[int, str]] = defaultdict(dict)
    for index, calculation in enumerate(declaration.calculations):
        if field := fields.get(calculation.calculator.id):
            burners[calculation.inputs.text(field)][index] = field
    return tuple(sorted(index for group in burners.values() if len(set(group.values())) > 1 for index in group))


def _suspects(total: Total, declaration: Declaration) -> Suspects:
    by_origin: dict[Origin, list[Contribution]] = {origin: [] for origin in Origin}
    for contribution in total.counted:
        if contribution.emission.amount.value and not contribution.emission.accidental:
            by_origin[contribution.emission.origin].append(contribution)
    factors, measured, known = (by_origin[o] for o in (Origin.FACTOR, Origin.MEASUREMENT, Origin.KNOWN))
    yield from _overlapping_factors(factors, declaration)
    yield from _unplaced(measured, factors, total)
    yield from _beside_known(known, [*factors, *measured], declaration)
    if total.pollutant.id == "NMVOC":
        yield from _beside_solvent_plan([*factors, *measured, *known], declaration)


def _overlapping_factors(factors: list[Contribution], declaration: Declaration) -> Suspects:
    by_table: dict[str, list[Contribution]] = defaultdict(list)
    by_cell: dict[tuple[str, str, str], list[Contribution]] = defaultdict(list)
    for contribution in factors:
        if cell := contribution.emission.cell:
            by_table[cell.table].append(contribution)
            by_cell[cell.table, cell.row, cell.column].append(contribution)
    for table, group in by_table.items():
        if declaration.catalogue.table(table).alternatives and len({c.emission.activity for c in group}) > 1:
            yield _ALTERNATIVES, group
    for group in by_cell.values():
        if len({declaration.calculations[c.source].calculator.id for c in group}) > 1:
            yield _SAME_FACTOR, group


def _unplaced(measured: list[Contribution], factors: list[Contribution], total: Total) -> Suspects:
    if not measured or not factors:
        return
    if loose := [c for c in measured if not c.point]:
        yield _UNPLACED, [*loose, *factors]
        return
    # A measurement that has found its factor is not another factor's double.
    paired = {slot(c) for c in total.contributions if c.replaced}
    unpaired = [c for c in measured if slot(c) not in paired]
    if unpaired and (loose := [c for c in factors if not c.point]):
        yield _UNPLACED, [*unpaired, *loose]


def _beside_known(known: list[Contribution], others: list[Contribution], declaration: Declaration) -> Suspects:
    if not known:
        return
    traded = [c for c in known if declaration.calculations[c.source].source.method_code == "ETS"]
    if traded and (fossil := [c for c in others if not c.emission.biomass]):
        yield _TRADING, [*traded, *fossil]
        return
    at: dict[tuple[Slot, bool], list[Contribution]] = defaultdict(list)
    for contribution in others:
        at[slot(contribution), contribution.emission.biomass].append(contribution)
    beside = [c for c in known if (slot(c), c.emission.biomass) in at]
    if beside:
        places = dict.fromkeys((slot(c), c.emission.biomass) for c in beside)
        yield _KNOWN, [*beside, *(other for place in places for other in at[place])]


def _beside_solvent_plan(contributions: list[Contribution], declaration: Declaration) -> Suspects:
    kinds = [(c, declaration.calculations[c.source].calculator.id) for c in contributions]
    plans = [c for c, kind in kinds if kind == "solvent-plan"]
    # Burning fuel gives NMVOC that never was solvent.
    others = [c for c, kind in kinds if kind not in ("solvent-plan", "combustion")]
    if plans and others:
        yield _SOLVENTS, [*plans, *others]

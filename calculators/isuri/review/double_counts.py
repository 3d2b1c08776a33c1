"""Signs that one emission is in the total twice."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ..declaration import Declaration, is_trading_figure, point_key, slot
from ..results import Origin
from ..text import Text
from ..totals import Contribution, Total
from .question import Question, sources_of, symbols

Suspects = Iterator[tuple[Text, list[Contribution]]]
"""A cause, with a gap for the pollutants, and the emissions that it is about."""

_OPEN_AIR = ("landfill", "material-handling", "paved-road", "unpaved-road", "waste-water", "wind-erosion")
"""Calculators of emissions that pass through no stack, so that no stack measurement repeats them."""
_SOLVENT_TABLES = ("non-ippc/ship-painting", "non-ippc/wood-creosote")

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
_MISSPELT = Text(
    "Una medición y un factor de {pollutants} están en focos de nombre casi igual, y se suman. Si es el mismo foco, "
    "escríbelo igual en los dos.",
    "Neurketa bat eta faktore bat ({pollutants}) ia izen bereko fokuetan daude, eta batu egin dira. Foku bera bada, "
    "idatzi berdin bietan.",
)
_KNOWN = Text(
    "Una cantidad conocida de {pollutants} se suma a otro resultado del mismo foco: no lo sustituye.",
    "Kantitate ezagun bat ({pollutants}) foku bereko beste emaitza bati batu zaio: ez du ordezkatzen.",
)
_BALANCE = Text(
    "Un balance de masas de {pollutants} se suma a otro resultado del mismo foco. Si el balance ya lo incluye, deja "
    "solo uno de los dos.",
    "Masa-balantze bat ({pollutants}) foku bereko beste emaitza bati batu zaio. Balantzeak hura barne hartzen badu, "
    "utzi bietako bat bakarrik.",
)
_TRADING = Text(
    "La cifra de {pollutants} del comercio de derechos se suma a la que calculan otras fuentes. Si ya las incluye, "
    "márcalo en cada una al editarla.",
    "Eskubideen salerosketako zifra ({pollutants}) beste iturriek kalkulatutakoari batu zaio. Haiek barne hartzen "
    "baditu, markatu hori bakoitza editatzean.",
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
    calculations = declaration.calculations
    counted = [c for c in total.counted if c.emission.amount.value and not c.emission.accidental]
    by_calculator: dict[str, list[Contribution]] = defaultdict(list)
    for contribution in counted:
        by_calculator[calculations[contribution.source].calculator.id].append(contribution)
    factors = [c for c in counted if c.emission.origin is Origin.FACTOR]
    measured = [c for c in counted if c.emission.origin is Origin.MEASUREMENT]
    # A measurement that has found its factor is not another factor's double.
    paired = {slot(c) for c in total.contributions if c.replaced and not c.traded}
    unpaired = [c for c in measured if slot(c) not in paired]

    yield from _overlapping_factors(factors, declaration)
    yield from _unplaced(unpaired, [c for c in factors if calculations[c.source].calculator.id not in _OPEN_AIR])
    yield from _misspelt_points(unpaired, factors)
    trading = [c for c in by_calculator["known-amount"] if is_trading_figure(c, calculations)]
    if trading and (fossil := [c for c in (*factors, *measured) if not c.emission.biomass]):
        yield _TRADING, [*trading, *fossil]
    else:
        yield from _at_one_point(_KNOWN, by_calculator["known-amount"], [*factors, *measured])
    unbalanced = [c for key, group in by_calculator.items() if key != "mass-balance" for c in group]
    yield from _at_one_point(_BALANCE, by_calculator["mass-balance"], unbalanced)
    if plans := by_calculator["solvent-plan"]:
        coatings = [c for c in factors if c.emission.cell and c.emission.cell.table in _SOLVENT_TABLES]
        if coatings or unpaired:
            yield _SOLVENTS, [*plans, *coatings, *unpaired]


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


def _unplaced(measured: list[Contribution], factors: list[Contribution]) -> Suspects:
    if factors and (loose := [c for c in measured if not c.point]):
        yield _UNPLACED, [*loose, *factors]
    elif measured and (loose := [c for c in factors if not c.point]):
        yield _UNPLACED, [*measured, *loose]


def _misspelt_points(measured: list[Contribution], factors: list[Contribution]) -> Suspects:
    def bare(contribution: Contribution) -> str:
        """`F-01` and `F1` come out alike."""
        return re.sub(r"(?<![0-9])0+|[\W_]", "", point_key(contribution.point))

    if measured and (shared := ({*map(bare, measured)} & {*map(bare, factors)}) - {""}):
        yield _MISSPELT, [c for c in (*measured, *factors) if bare(c) in shared]


def _at_one_point(cause: Text, some: Sequence[Contribution], others: Sequence[Contribution]) -> Suspects:
    def place(contribution: Contribution) -> object:
        return slot(contribution), contribution.emission.biomass

    if some and (shared := {*map(place, some)} & {*map(place, others)}):
        yield cause, [c for c in (*some, *others) if place(c) in shared]

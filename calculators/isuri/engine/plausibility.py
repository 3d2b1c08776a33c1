"""Likely slips: a number outside what is usual for its field, or a result above any plant's. No figure changes."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ..catalogue.catalogue import Catalogue
from ..catalogue.cutoffs import Band, Cause, Range
from ..values.numbers import denoise, round_significant
from ..values.text import Term, Text, in_each_language
from ..values.units import Quantity
from .fields import Number, Rows, Usual
from .inputs import Entry, Inputs
from .results import Emission, Notice
from .series import NUMBERS, Series

CODE = "implausible"
_CAUSES_NAMED, _OTHERS_NAMED = 2, 3
_ROUNDING = 1e-6
"""More than `denoise` moves a number by."""
_plain = cache(Usual)


class _Slip(NamedTuple):
    entry: Entry
    inputs: Inputs
    typed: Quantity
    usual: Usual
    range: Range
    band: Band


def likely_slips(inputs: Inputs, emissions: Iterable[Emission]) -> list[Notice]:
    """One notice for each slip in a source. Its result is judged only where no input explains it."""
    slips = list(_unusual(inputs))
    if not slips:
        return _beyond_in_source(emissions, inputs.catalogue)
    queried = {slip.entry.path for slip in slips}
    alike: dict[object, list[_Slip]] = {}
    for slip in slips:
        if not any(slip.inputs.entry(name).path in queried for name in slip.usual.against):
            causes = tuple(cause for cause, _ in _causes(slip))
            alike.setdefault((causes or slip.range, slip.range.former_code), []).append(slip)
    return [_notice(same) for same in alike.values()]


def beyond_any_plant(pollutant: str, kg: float, catalogue: Catalogue) -> Notice | None:
    """A notice when a source's or a facility's yearly emission is far above any real plant's."""
    ceiling = catalogue.cutoffs.ceilings.get(pollutant)
    if ceiling is None or kg <= ceiling["most"]:
        return None
    text = Text(
        "{pollutant}: {kg} es mucho más de lo que emite una planta real de estos sectores (Isuri avisa con {band}). "
        "Suele deberse a una unidad mil veces menor: kg por t, g por kg, kWh por MWh o µg por mg. En ese caso serían "
        "{meant}. Si no es eso, comprueba que el factor cuenta tu depuración."
    )
    return Notice(
        text.fill(
            pollutant=catalogue.pollutants[pollutant].symbol,
            kg=Quantity(round_significant(kg), "kg/year"),
            band=Text.join("\N{NO-BREAK SPACE}", [">", Quantity(ceiling["most"], "kg/year")]),
            meant=Quantity(round_significant(kg / 1000), "kg/year"),
        ),
        CODE,
    )


def explain_refusal(entry: Entry, value: float, inputs: Inputs) -> list[Text]:
    """The likely causes of a number that its field does not allow, where its range depends on no other field."""
    if isinstance(entry.field, Number) and isinstance(entry.field.usual, str):
        slip = _judge(entry, inputs, value, Usual(entry.field.usual))
        return _advice(slip) if slip else []
    return []


def _beyond_in_source(emissions: Iterable[Emission], catalogue: Catalogue) -> list[Notice]:
    """One slip inflates every pollutant, so only the one furthest above its ceiling is named."""
    ceilings = catalogue.cutoffs.ceilings
    kg: dict[str, float] = {}
    for emission in emissions:
        if emission.amount.value and emission.pollutant in ceilings:
            kg[emission.pollutant] = kg.get(emission.pollutant, 0.0) + emission.amount.value
    if not kg:
        return []
    worst = max(kg, key=lambda pollutant: kg[pollutant] / ceilings[pollutant]["most"])
    notice = beyond_any_plant(worst, kg[worst], catalogue)
    return [notice] if notice else []


def _unusual(inputs: Inputs) -> Iterator[_Slip]:
    """A number is judged by those beside it, such as its unit, so none is judged while one is unanswered."""
    is_whole = not any(entry.unanswered for entry in inputs.entries.values())
    for entry in inputs.entries.values():
        if entry.rows:
            for row in _suspects(entry.rows) if isinstance(entry.rows, Series) else entry.rows:
                yield from _unusual(row)
        elif is_whole and entry.value and (usual := _usual(entry, inputs)):
            number = inputs.entry(usual.of) if usual.of else entry
            value = number.value
            if number.given and isinstance(value, float) and (slip := _judge(number, inputs, value, usual)):
                yield slip


def _usual(entry: Entry, inputs: Inputs) -> Usual | None:
    setting = getattr(entry.field, "usual", None)
    usual = setting(inputs) if callable(setting) else setting
    return _plain(usual) if isinstance(usual, str) else usual


def _suspects(series: Series[Inputs]) -> list[Inputs]:
    """The patterns, and every row that may hold an unusual number or share an unusual text with its pattern."""
    first, places = series[0], set(series.firsts)
    if any(type(column[index]) is str for column in series.columns.values() for index in series.firsts):
        unusual = series.spread([any(_unusual(pattern)) for pattern in series.patterns])
        places.update(index for index, is_unusual in enumerate(unusual) if is_unusual)
    for name, column in series.columns.items():
        usual = _usual(first.entries[name], first) if first.entries[name].applies else None
        known = usual and first.catalogue.cutoffs.find(usual.range, usual.cases)
        numbers = [cell for cell in column if type(cell) in NUMBERS] if known else []
        if not (usual and known and numbers):
            continue
        least, most = min(numbers), max(numbers)
        for band in known.queried:
            low, high = band.low / usual.scale * (1 - _ROUNDING), band.high / usual.scale * (1 + _ROUNDING)
            if low <= most and least <= high:
                places.update(
                    i for i, cell in enumerate(column) if type(cell) in NUMBERS and cell and low <= cell <= high
                )
    return [series[index] for index in sorted(places)]


def _judge(entry: Entry, inputs: Inputs, value: float, usual: Usual) -> _Slip | None:
    known = inputs.catalogue.cutoffs.find(usual.range, usual.cases)
    compared = value if usual.scale == 1 else denoise(value * usual.scale)
    band = known.band(compared) if known and compared > 0 else None
    return (
        _Slip(entry, inputs, Quantity(value, usual.unit or entry.unit), usual, known, band) if known and band else None
    )


def _causes(slip: _Slip) -> list[tuple[Cause, float | None]]:
    """The causes that fit the unit and, once undone, leave a usual value, each with that value."""
    found = []
    for cause in map(slip.inputs.catalogue.cutoffs.cause, slip.band.causes):
        meant = cause.undo(slip.typed.value)
        mends = meant is None or (meant > 0 and not slip.range.band(denoise(meant * slip.usual.scale)))
        if mends and (not cause.units or slip.typed.unit in cause.units):
            found.append((cause, meant))
    return found[:_CAUSES_NAMED]


def _advice(slip: _Slip) -> list[Text]:
    return [
        cause.check
        if meant is None
        else Text("{check} ¿Querías escribir {meant}?").fill(
            check=cause.check, meant=Quantity(round_significant(meant, 5), slip.typed.unit)
        )
        for cause, meant in _causes(slip)
    ]


def _notice(same: Sequence[_Slip]) -> Notice:
    first, *others = same
    opening = Text("{what}: {given} es un valor poco habitual (Isuri avisa con {band}).").fill(
        what=_place(first), given=first.typed, band=first.band.written(first.typed.unit, first.usual.scale)
    )
    sentences = [opening, first.range.reason, *(_advice(first) or [Text("Comprueba la cifra y su unidad.")])]
    if others:
        places: list[Term] = [*map(_place, others[:_OTHERS_NAMED]), *(["…"] if others[_OTHERS_NAMED:] else [])]
        sentences.append(Text("Revisa también: {places}.").fill(places=Text.join("; ", places)))
    return Notice(Text.join(" ", sentences), CODE, former_code=first.range.former_code)


def _place(slip: _Slip) -> Text:
    """The field's label and, in a list, its row as the form heads it."""
    label, row = slip.entry.field.label, slip.inputs
    if row.parent is None or isinstance(row.path[-1], str):
        return label
    name, index = row.path[-2:]
    rows = row.parent.entry(str(name)).field
    if not isinstance(rows, Rows):
        return label
    numbered = rows.numbered(int(index) + 1)
    return Text.join(", ", [label, in_each_language(lambda lang: numbered.say(lang).lower())])

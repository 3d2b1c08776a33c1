"""A facility that is still being worked on. A source that cannot be calculated is set aside, and the rest goes on."""

import json
from collections.abc import Callable
from dataclasses import dataclass, replace

from ..catalogue.catalogue import Catalogue
from ..facility.model import Facility, Source, source_place
from ..values.errors import InputError
from .calculation import Calculation, calculate_source, with_shared
from .declaration import Declaration, TooManyHoursError, combine

_PROGRESS_EVERY = 100_000
"""Characters of input. The page takes a long silence for a dead worker."""


@dataclass(frozen=True, slots=True)
class Appraisal:
    facility: Facility
    declaration: Declaration
    """Of the sources that could be calculated."""
    positions: tuple[int, ...]
    """Where each of the declaration's sources stands in the facility."""
    faults: dict[int, InputError]
    """By the position of the source."""


class Appraiser:
    """Remembers the results of its last appraisal, so that an edit costs only the source that it changed."""

    def __init__(self) -> None:
        self._known: dict[str, Calculation] = {}

    def appraise(
        self, facility: Facility, catalogue: Catalogue, progress: Callable[[float], None] = lambda _: None
    ) -> Appraisal:
        known, self._known = self._known, {}
        calculations: dict[int, Calculation] = {}
        faults: dict[int, InputError] = {}
        unreported = 0
        for index, (source, whole) in enumerate(zip(facility.sources, with_shared(facility, catalogue), strict=True)):
            if isinstance(whole, InputError):
                faults[index] = whole
                continue
            key = _key(whole, catalogue)
            if (unreported := unreported + len(key)) > _PROGRESS_EVERY:
                progress(index / len(facility.sources))
                unreported = 0
            try:
                found = known.get(key) or self._known.get(key) or calculate_source(index, whole, catalogue)
            except InputError as error:
                faults[index] = error
            else:
                found = Calculation(source, found.calculator, found.inputs, found.result, found.long_lists)
                self._known[key] = calculations[index] = found
        progress(1.0)
        try:
            return _total(facility, calculations, faults, catalogue)
        except TooManyHoursError as error:
            positions = list(calculations)
            for inner, text in error.sources.items():
                index = positions[inner]
                where = source_place(index, calculations.pop(index).source.name)
                faults[index] = InputError(text, ("sources", index, "inputs", "hours"), where)
            return _total(facility, calculations, faults, catalogue)


def _key(source: Source, catalogue: Catalogue) -> str:
    return json.dumps([catalogue.version, source.calculator, source.draft, source.inputs])


def _total(
    facility: Facility, calculations: dict[int, Calculation], faults: dict[int, InputError], catalogue: Catalogue
) -> Appraisal:
    sound = replace(facility, sources=tuple(calculation.source for calculation in calculations.values()))
    declaration = combine(sound, list(calculations.values()), catalogue)
    return Appraisal(facility, declaration, tuple(calculations), dict(sorted(faults.items())))

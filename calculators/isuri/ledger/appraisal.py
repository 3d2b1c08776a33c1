"""A facility that is still being worked on. A source that cannot be calculated is set aside, and the rest goes on."""

import marshal
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from ..catalogue.catalogue import Catalogue
from ..facility.model import Facility, Source, source_place
from ..values.errors import InputError
from .calculation import Calculation, calculate_source, with_shared
from .declaration import Declaration, TooManyHoursError, combine

_PROGRESS_EVERY = 100_000
"""Bytes of input. The page takes a long silence for a dead worker."""
_calculate = partial(calculate_source)
"""A call through C enters the interpreter anew. Only then does a browser switch to code that it has since optimised."""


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
    """Remembers its last appraisal, so that an edit costs only the source that it changed, and the totals."""

    def __init__(self) -> None:
        self._known: dict[bytes, Calculation] = {}
        self._last: Appraisal | None = None

    def appraise(
        self, facility: Facility, catalogue: Catalogue, progress: Callable[[float], None] = lambda _: None
    ) -> Appraisal:
        known, self._known, last, self._last = self._known, {}, self._last, None
        is_all_known = True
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
            is_all_known &= key in known
            try:
                found = known.get(key) or self._known.get(key) or _calculate(index, whole, catalogue)
            except InputError as error:
                faults[index] = error
            else:
                found = Calculation(source, found.calculator, found.inputs, found.result, found.long_lists)
                self._known[key] = calculations[index] = found
        progress(1.0)
        # Equality alone would take 1 for true, which the keys do not.
        is_same = last and is_all_known and not faults and not last.faults and last.facility == facility
        if last and is_same and last.declaration.catalogue is catalogue:
            self._last = last
        else:
            self._last = _total_within_year(facility, calculations, faults, catalogue)
        return self._last


def _key(source: Source, catalogue: Catalogue) -> bytes:
    """Many times quicker than JSON. Version 2 is the last whose bytes hang on the values alone."""
    return marshal.dumps([catalogue.version, source.calculator, source.draft, source.inputs], 2)


def _total_within_year(
    facility: Facility, calculations: dict[int, Calculation], faults: dict[int, InputError], catalogue: Catalogue
) -> Appraisal:
    try:
        return _total(facility, calculations, faults, catalogue)
    except TooManyHoursError as error:
        positions = list(calculations)
        for inner, text in error.sources.items():
            index = positions[inner]
            where = source_place(index, calculations.pop(index).source.name)
            faults[index] = InputError(text, ("sources", index, "inputs", "hours"), where)
        return _total(facility, calculations, faults, catalogue)


def _total(
    facility: Facility, calculations: dict[int, Calculation], faults: dict[int, InputError], catalogue: Catalogue
) -> Appraisal:
    sound = replace(facility, sources=tuple(calculation.source for calculation in calculations.values()))
    declaration = combine(sound, list(calculations.values()), catalogue)
    return Appraisal(facility, declaration, tuple(calculations), dict(sorted(faults.items())))

"""A facility's copies: as an example, for the next year, and with an example's amounts emptied."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from copy import deepcopy
from dataclasses import replace
from functools import reduce
from typing import Any

from ..catalogue.catalogue import Catalogue
from ..facility.document import read_facility
from ..facility.marks import LAST_YEAR, Marks
from ..facility.model import Facility, Source
from ..values.errors import Path
from .marked import Standing, standings
from .slots import Sheet

_Marking = tuple[Sheet, str, str, float | str]
"""Whose amount, the kind of mark, its key and its value."""


def mark_invented(facility: Facility, catalogue: Catalogue) -> Facility:
    """Every number in its sources, bills, site and points, the lasting ones too: a road's length is no truer."""
    return _marked(
        facility,
        (
            (sheet, "invented", slot.place, slot.value)
            for sheet, amounts in standings(facility, catalogue)
            for slot, *_ in amounts
            if slot.value is not None
        ),
    )


def sample_amounts(calculator: str, inputs: Mapping[str, Any], catalogue: Catalogue) -> Mapping[str, float | str]:
    """The `invented` marks that a source would bear, were it made from this example of a calculator."""
    alone = Facility(sources=(Source(calculator=calculator, inputs=inputs),))
    return mark_invented(alone, catalogue).sources[0].marks.get("invented", {})


def carry_over(facility: Facility, catalogue: Catalogue, year: int) -> Facility:
    """The copy for `year`, with each yearly amount unconfirmed. What was invented stays so."""
    found = standings(facility, catalogue)
    data = deepcopy(facility.to_json())
    _drop_unused(data, (sheet for sheet, _ in found))
    identification = facility.identification and facility.identification.next_year()
    copy = replace(read_facility(data), year=year, record=None, identification=identification)
    return _marked(copy, (marking for sheet, amounts in found for each in amounts for marking in _carried(sheet, each)))


def _carried(sheet: Sheet, amount: Standing) -> Iterator[_Marking]:
    slot = amount.slot
    if slot.value is None:
        return
    if amount.mark == "invented":
        yield sheet, "invented", slot.place, slot.value
    elif slot.is_yearly:
        yield sheet, "unconfirmed", slot.place, slot.value
        if not amount.mark and not slot.length:
            yield sheet, LAST_YEAR, amount.identity, slot.value


def _marked(facility: Facility, markings: Iterable[_Marking]) -> Facility:
    """With these marks, and no others."""
    marks: dict[int | None, dict[str, dict[str, float | str]]] = defaultdict(dict)
    for sheet, kind, key, value in markings:
        marks[sheet.source].setdefault(kind, {})[key] = value
    own: Marks = marks[None]
    sources = tuple(replace(source, marks=marks[index]) for index, source in enumerate(facility.sources))
    return replace(facility, sources=sources, marks=own)


def emptied(facility: Facility, catalogue: Catalogue, year: int) -> Facility:
    """An example's plant with no invented amount, and without its name, notes, methods and answers about gaps."""
    sources = tuple(replace(source, note="", designation="") for source in facility.sources)
    data = deepcopy(replace(facility, sources=sources, name="", year=year, record=None, identification=None).to_json())
    found = standings(facility, catalogue)
    _drop_unused(data, (sheet for sheet, _ in found))
    for sheet, amounts in found:
        for slot in (amount.slot for amount in amounts if amount.mark == "invented"):
            _holder(data, sheet, slot.path)[slot.path[-1]] = None if slot.form is None else [] if slot.length else ""
            if slot.form is not None:
                _holder(data, sheet, (*slot.form, "draft"))["draft"] = True
    for owner in (data, *data["sources"]):
        owner.pop("gaps", None)
        owner.get("marks", {}).pop("invented", None)
    return read_facility(data)


def _drop_unused(data: dict[str, Any], sheets: Iterable[Sheet]) -> None:
    """An amount that nothing reads now can bear no mark, and would pass for the plant's own once something did."""
    for sheet in sheets:
        for path in sheet.unused:
            del _holder(data, sheet, path)[path[-1]]


def _holder(data: dict[str, Any], sheet: Sheet, path: Path) -> Any:
    owner = data if sheet.source is None else data["sources"][sheet.source]
    return reduce(lambda holder, key: holder[key], path[:-1], owner)

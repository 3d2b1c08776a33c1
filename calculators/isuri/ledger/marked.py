"""Which amounts still bear their mark, and which totals rest on them.

A mark holds while its amount has the value that was marked. So typing over it clears it, in any form or text editor.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ..catalogue.catalogue import Catalogue
from ..facility.marks import LAST_YEAR, MARKS, Mark, Marks
from ..facility.model import Facility
from ..values.names import name_key
from ..values.numbers import read_number
from .entries import Entry
from .slots import Sheet, Slot, sheets_of
from .totals import Total

_ROW_NUMBER = re.compile(r"\.\d+(?=\.)")


class Standing(NamedTuple):
    """An amount, with what the marks say of it."""

    slot: Slot
    identity: str
    """What it is an amount of, wherever its row stands. Last year's value is kept under this."""
    mark: Mark | None = None
    marked_at: str = ""
    """The place that its mark names, which is not its own once a row above it has gone."""
    last_year: float | str | None = None


def standings(facility: Facility, catalogue: Catalogue) -> list[tuple[Sheet, list[Standing]]]:
    return [
        (sheet, list(_standings(sheet.slots, marks_of(sheet, facility)))) for sheet in sheets_of(facility, catalogue)
    ]


def marks_of(sheet: Sheet, facility: Facility) -> Marks:
    return facility.marks if sheet.source is None else facility.sources[sheet.source].marks


def _standings(slots: Sequence[Slot], marks: Marks) -> Iterator[Standing]:
    found = {index: (mark, at) for mark in reversed(MARKS) for index, at in _bearers(slots, marks.get(mark, {}))}
    for index, slot in enumerate(slots):
        unit = f" ({slot.unit.say('es')})" if slot.unit else ""
        identity = ".".join([*(row.key for row in slot.within), slot.entry.field.name]) + unit
        mark, at = found.get(index, (None, ""))
        yield Standing(slot, identity, mark, at, marks.get(LAST_YEAR, {}).get(identity))


def _bearers(slots: Sequence[Slot], marked: Mapping[str, float | str]) -> Iterator[tuple[int, str]]:
    """Each slot that bears one of these marks: the one at its place or, failing that, at its field of another row."""
    values = {place: _readings(value) for place, value in marked.items()}
    at_home = {slot.place for slot in slots if slot.value in values.get(slot.place, ())}
    strays = defaultdict(list)
    for place, readings in values.items():
        for value in () if place in at_home else readings:
            strays[_ROW_NUMBER.sub("", place), value].append(place)
    for index, slot in enumerate(slots):
        if slot.place in at_home:
            yield index, slot.place
        elif slot.value is not None and (places := strays.get((_ROW_NUMBER.sub("", slot.place), slot.value))):
            yield index, places.pop()


def _readings(value: float | str) -> Set[float | str]:
    """Another tool may have written a marked number as text, in its own way or in the form's.

    >>> _readings("1.500") == {"1.500", 1500, 1.5}
    True
    """
    readings = {value}
    if isinstance(value, str):
        for read in (float, lambda typed: read_number(typed).value):
            with suppress(ValueError):
                readings.add(read(value))
    return readings


class Marked(NamedTuple):
    """What bears one of the marks."""

    amounts: int
    sources: Set[int]
    """Those that hold such an amount, or take it from a bill or the site."""
    points: Set[str]
    """The keys of those whose hours bear it."""
    gaps: Set[str]
    """The pollutants whose figure for the sector's gap bears it."""


def marked_amounts(facility: Facility, catalogue: Catalogue) -> dict[Mark, Marked]:
    """Only the marks that some amount bears, the graver first."""
    counts = Counter[Mark]()
    sources: dict[Mark, set[int]] = defaultdict(set)
    named: dict[tuple[Mark, object], set[str]] = defaultdict(set)
    for sheet, amounts in standings(facility, catalogue):
        for slot, _, mark, *_ in amounts:
            if mark:
                counts[mark] += 1
                sources[mark].update(sheet.takers if sheet.source is None else [sheet.source])
                if sheet.source is None:
                    named[mark, slot.path[0]].add(slot.within[0].key)
    return {
        mark: Marked(counts[mark], sources[mark], named[mark, "points"], named[mark, "gaps"])
        for mark in MARKS
        if counts[mark]
    }


def with_marks(totals: Mapping[str, Total], found: Mapping[Mark, Marked], facility: Facility) -> dict[str, Total]:
    """Each total, told of the marked amounts that it rests on."""
    marks: dict[str, list[Mark]] = defaultdict(list)
    for mark, marked in found.items():
        fed = {entry.at for total in totals.values() for entry in total.entries if entry.source in marked.sources}
        fed |= {name_key(facility.sources[index].point) for index in marked.sources}
        for key, total in totals.items():
            if key in marked.gaps or any(_rests_on(entry, marked, fed) for entry in total.entries):
                marks[key].append(mark)
    return {key: replace(total, marks=tuple(marks[key])) for key, total in totals.items()}


def _rests_on(entry: Entry, marked: Marked, fed: set[str]) -> bool:
    """A metal takes the dust of its point, and measured CO2 is split by the fuels there: `fed` by a marked source."""
    borrows = entry.emission.per_dust or entry.emission.unsplit
    by_hours = entry.at in marked.points and (entry.is_measured or borrows)
    return entry.source in marked.sources or by_hours or (borrows and entry.at in fed)

"""Rule 5: a gap is never zero. What a source or a sector is known to emit, and nothing gives, is missing."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import fsum

from ...catalogue.catalogue import Catalogue, Pollutant, Regime
from ...catalogue.covers import Basis, Cover, Subject
from ...engine.results import Emission
from ...facility.model import Source
from ...values.amounts import NOT_COUNTED, UNAVAILABLE, Amount
from ..book import Book
from ..entries import NO_SOURCE, NONE, SECTOR, WHOLE, Entry, Scope
from .carbon import CO2
from .references import References

PAH: dict[Regime, str] = {"e-prtr": "PAH", "eper": "PAH-EPER"}
"""Each regime asks for its own sum of these compounds."""


def in_regime(pollutant: str, regime: Regime) -> str:
    return PAH[regime] if pollutant in PAH.values() else pollutant


def open_gaps(book: Book, fractions: Sequence[Pollutant]) -> None:
    for scope in book.scopes():
        by_subject: dict[str, list[Entry]] = defaultdict(list)
        for entry in scope.entries:
            if not entry.is_measured:
                by_subject[entry.cover.subject].append(entry)
        for group in by_subject.values():
            for pollutant in _lacking(book, group, fractions):
                book.add(_gap(pollutant, group, book.catalogue))


def _lacking(book: Book, group: Sequence[Entry], fractions: Sequence[Pollutant]) -> Iterator[str]:
    given = {entry.pollutant for entry in group}
    subject = book.catalogue.subjects.get(group[0].cover.subject)
    due = dict.fromkeys([*(subject.emits if subject else ()), *(key for entry in group for key in entry.cover.emits)])
    due |= dict.fromkeys(given & {*PAH.values()})
    for fraction in fractions:
        if fraction.part_of in given or fraction.part_of in due:
            due[fraction.id] = None
    return (key for key in dict.fromkeys(in_regime(key, book.facility.regime) for key in due) if key not in given)


def _gap(pollutant: str, group: Sequence[Entry], catalogue: Catalogue) -> Entry:
    """It is of the whole subject, so it names a stage, a point or a route only where they all agree."""
    first = group[0]
    stage = first.stage if all(entry.stage == first.stage for entry in group) else None
    point = first.emission.point if all(entry.at == first.at for entry in group) else ""
    subject = catalogue.subjects.get(first.cover.subject)
    biomass = pollutant == CO2 and subject is not None and subject.biomass
    amount = NOT_COUNTED if biomass else UNAVAILABLE
    emission = Emission(pollutant, amount, "C", stage, point, biomass=biomass, accidental=first.emission.accidental)
    emission = replace(emission, part=first.emission.part, abatement=first.emission.abatement)
    gap = Entry(emission, first.cover, first.scope)
    gap.role, gap.ducted = "gap", (min(e.ducted[0] for e in group), max(e.ducted[1] for e in group))
    if subject and subject.route == "ducted" and first.scope.source.captured is None and not first.emission.part:
        gap.ducted = WHOLE
    elif all(entry.cover.route != "either" for entry in group) and gap.ducted[0] != gap.ducted[1]:
        gap.ducted = NONE  # Some of it is known to pass no stack, and no answer would change that.
    return gap


def close_gaps(book: Book, entries: Sequence[Entry]) -> None:
    """Apply the user's answers. A figure is for all that the source lacks, the least that is known of it included."""
    open_by_source: dict[int, list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.pollutant in entry.scope.source.gaps and entry.is_missing:
            open_by_source[entry.source].append(entry)
    for gaps in open_by_source.values():
        first = gaps[0]
        answer = first.scope.source.gaps[first.pollutant]
        for gap in gaps:
            gap.answer = answer
        if answer.kg is not None:
            rest = max(0.0, answer.kg - fsum(gap.counted().value or 0.0 for gap in gaps))
            stated = first.derive("stated", first.pollutant, Amount.exactly(rest))
            stated.answer, stated.cover = answer, first.cover._replace(basis=Basis.OWN)
            stated.kept = (1.0 if any(gap.kept[0] for gap in gaps) else 0.0, 1.0)
            book.add(stated)


def open_sector_gaps(book: Book) -> None:
    """What the sector's own work emits, where no source stands for that work; then what its guide expects of it."""
    facility, catalogue = book.facility, book.catalogue
    if not (sector := catalogue.sectors.get(facility.sector)):
        return
    scope = Scope(SECTOR, Source("", {}, gaps=facility.gaps), NO_SOURCE)
    present = {entry.cover.subject for entries in book.given.values() for entry in entries}
    due: list[tuple[str, Subject | None]] = [
        (in_regime(pollutant, facility.regime), subject)
        for subject in map(catalogue.subjects.__getitem__, sector.does)
        if not any(subject.id in catalogue.lineage(other) or other in subject.gathered_by for other in present)
        for pollutant in subject.emits
        if not any(_may_be_of(entry, subject, book) for entry in book.accounts.get(pollutant, ()))
    ]
    named = {in_regime(key, facility.regime) for key, entries in book.accounts.items() if entries} | dict(due).keys()
    expected = dict.fromkeys(in_regime(key, facility.regime) for key in sector.expected)
    due += [(pollutant, None) for pollutant in expected if pollutant not in named]
    gaps = []
    for pollutant, work in due:
        emission = Emission(pollutant, UNAVAILABLE, "C", work.label if work else None)
        gap = Entry(emission, Cover(work.id if work else ""), scope)
        gap.role = "gap"
        book.add(gap)
        gaps.append(gap)
    for pollutant in dict(due):
        close_gaps(book, book.accounts[pollutant])
    references = References(book)
    for gap in gaps:
        if gap.is_missing:
            references.screen_sector(gap, sector.does)


def _may_be_of(entry: Entry, subject: Subject, book: Book) -> bool:
    """A measurement or a known amount may stand for the sector's work, unless the file shows it to be of another."""
    if entry.pollutant in subject.through.get(entry.cover.subject, ()):
        return True
    if entry.cover.subject or entry.emission.accidental or not entry.has_figure:
        return False
    if subject.route == "diffuse" and entry.ducted[0]:
        return False
    families = {
        book.catalogue.lineage(other.cover.subject)[-1]
        for other in book.accounts[entry.pollutant]
        if other.cover.subject and other.place == entry.place and entry.place[0] != "source"
    }
    return not families or book.catalogue.lineage(subject.id)[-1] in families

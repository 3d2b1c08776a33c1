"""What a later catalogue has changed since a facility was last calculated."""

import json
import zlib
from collections.abc import Iterator
from dataclasses import dataclass

from ..catalogue.catalogue import Catalogue
from ..facility.model import Facility
from ..facility.record import Snapshot, as_recorded
from ..values.amounts import Measure
from ..values.text import Term, Text
from ..values.version import __version__, versions
from .declaration import Declaration
from .explanation import rules_at_work
from .totals import Total

_ABSENT = Text("no figura")


@dataclass(frozen=True, slots=True)
class Change:
    label: Text
    old: Term
    new: Term
    why: Text | None = None


@dataclass(frozen=True, slots=True)
class Revision:
    saved: Snapshot
    results: tuple[Change, ...]
    factors: tuple[Change, ...]
    edited: bool
    """True when the inputs have changed too."""

    def summary(self) -> Text:
        text = Text("Hay cifras que han cambiado desde el último cálculo guardado ({versions}).").fill(
            versions=versions(self.saved.catalogue, self.saved.isuri)
        )
        edited = Text("Los datos de la instalación también han cambiado.")
        return Text.join(" ", [text, edited]) if self.edited else text

    def sentences(self) -> Iterator[Text]:
        yield self.summary()
        text = Text("{label}: antes, {old}; ahora, {new}.")
        for change in (*self.results, *self.factors):
            said = text.fill(label=change.label, old=change.old, new=change.new)
            yield Text.join(" ", [said, change.why]) if change.why else said


def checksum(facility: Facility) -> str:
    """Of all that the figures depend on, whatever the order of the sources."""
    encode = json.JSONEncoder(sort_keys=True, check_circular=False).encode
    parts = [facility.regime, *([encode(answers)] if (answers := facility.answers()) else ())]
    for s in facility.sources:
        # A source with no answer sums as it did in format 1, so a record saved then still fits it.
        answers = s.answers() | ({"traded": False} if s.traded is False else {})
        parts.append(
            encode([s.calculator, s.point, s.inputs, bool(s.traded), s.method_code, *([answers] if answers else ())])
        )
    if any(source.distinct_from for source in facility.sources):
        parts += [source.name for source in facility.sources]
    if facility.gaps:
        parts.append(facility.sector)
    return f"{sum(zlib.crc32(part.encode()) for part in parts):x}"


def take_snapshot(declaration: Declaration) -> Snapshot:
    cells = {key: cell for calculation in declaration.calculations for key, cell in calculation.result.cells.items()}
    cells |= {total.threshold.id: total.threshold for total in declaration.totals.values() if total.threshold}
    factors = {key: as_recorded(cells[key].amount, cells[key].unit) for key in sorted(cells)}
    catalogue = declaration.catalogue.version
    return Snapshot(__version__, catalogue, checksum(declaration.facility), factors, _results(declaration))


def _results(declaration: Declaration) -> dict[str, Measure]:
    return {key: as_recorded(total.amount) for key, total in declaration.totals.items() if _is_given(total)}


def _is_given(total: Total) -> bool:
    """A total that only lists gaps, or the least of a whole, comes and goes with the sector and says nothing new."""
    return any(entry.role not in ("gap", "least") for entry in total.entries)


def revise(declaration: Declaration, *, whole: bool = True) -> Revision | None:
    """None when nothing but the user's own edits has changed a figure. Totals are compared only when `whole`."""
    saved, catalogue = declaration.facility.record, declaration.catalogue
    if saved is None:
        return None
    factors = tuple(_changed_factors(saved, catalogue))
    results = tuple(_changed_results(saved, declaration)) if whole else ()
    if not factors and not results:
        return None
    edited = whole and saved.checksum != checksum(declaration.facility)
    return Revision(saved, results, factors, edited) if factors or not edited else None


def _changed_results(saved: Snapshot, declaration: Declaration) -> Iterator[Change]:
    now, pollutants = _results(declaration), declaration.catalogue.pollutants
    for key in {**now, **saved.results}:
        if saved.results.get(key) != now.get(key):
            label = pollutants[key].symbol if key in pollutants else Text.same(key)
            total = declaration.totals.get(key)
            why = _why(total, saved) if total else None
            yield Change(label, saved.results.get(key, _ABSENT), now.get(key, _ABSENT), why)


def _why(total: Total, saved: Snapshot) -> Text:
    cells = {cell.id: cell for entry in total.entries if (cell := entry.emission.cell) and cell.id in saved.factors}
    reasons = [*rules_at_work(total)] if saved.isuri != __version__ else []
    if any(as_recorded(cell.amount, cell.unit) != saved.factors[key] for key, cell in cells.items()):
        reasons.append(Text("Ha cambiado un factor."))
    return Text.join(" ", reasons) if reasons else Text("Ha cambiado su cálculo o uno de sus parámetros.")


def _changed_factors(saved: Snapshot, catalogue: Catalogue) -> Iterator[Change]:
    for key, old in saved.factors.items():
        try:
            cell = catalogue.cell(key)
        except (LookupError, ValueError):
            yield Change(Text.same(key), old, _ABSENT)
            continue
        if as_recorded(cell.amount, cell.unit) != old:
            column = catalogue.table(cell.table).columns[cell.column].label
            label = Text.same("{row}, {column} ({place})").fill(row=cell.label, column=column, place=cell.place)
            yield Change(label, old, cell)

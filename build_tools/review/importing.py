"""`isuri translations import`: put each correction where it belongs, or refuse them all."""

import codecs
import shutil
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from isuri.values.errors import ProjectError, shorten

from ..checks import staleness
from ..yaml_files import read_text
from . import guards, marks
from .entries import Entry, Forms, fingerprint
from .exporting import REVIEW_CONTEXT
from .po_files import Unit, read_units
from .sources import Source, sources

_CHANGED = "has changed since the export. Export again, and repeat the correction"
_RESHAPES = (
    "it would change the shape of its file. If it starts with a number and a full stop, write them as 5\\. "
    "If it starts with a sign such as - or #, reword it"
)


@dataclass(frozen=True)
class _Given:
    """An entry that the translator has changed."""

    path: Path
    unit: Unit

    def says(self, message: str) -> str:
        name = f"{self.unit.context or 'no context'}, «{shorten(self.unit.spanish[0])}»"
        return f"{self.path}:{self.unit.line}: {name}: {message}"


@dataclass
class Outcome:
    corrections: int = 0
    texts: dict[str, str] = field(default_factory=dict)
    """The new text of each file."""
    reviewed: dict[str, date] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


def import_corrections(root: Path, given: Path) -> Outcome:
    """From a PO file, or from all those below a folder."""
    paths = [given] if given.is_file() else sorted(p for p in given.rglob("*.po") if not p.name.startswith("."))
    if not paths:
        raise ProjectError(f"isuri: there is no PO file in {given}.")
    outcome, known = Outcome(), sources(root)
    changed: dict[str, list[_Given]] = defaultdict(list)
    for path in paths:
        try:
            for unit in filter(_is_changed, read_units(path)):
                changed[unit.context.partition(": ")[0]].append(_Given(path, unit))
        except ProjectError as error:
            outcome.faults.append(str(error))
    for name, units in changed.items():
        if name in known:
            _take(known[name], read_text(root / name, name), units, outcome)
        else:
            outcome.faults += [
                given.says("the project has no such text. Is this file from an export?") for given in units
            ]
    if outcome.faults:
        raise ProjectError("\n".join([*outcome.faults, f"Refused: {len(outcome.faults)}. Nothing was written."]))
    _write(root, outcome)
    return outcome


def _is_review(unit: Unit) -> bool:
    return unit.context.endswith(f".md: {REVIEW_CONTEXT}")


def _is_changed(unit: Unit) -> bool:
    if _is_review(unit):
        return bool(unit.basque[0].strip())
    return unit.fuzzy or fingerprint(unit.basque) != unit.stamp


def _take(source: Source, text: str, changed: list[_Given], outcome: Outcome) -> None:
    entries = source.entries(text)
    by_key = {(source.context(entry), entry.spanish): entry for entry in entries}
    corrections: dict[Entry, Forms] = {}
    origins: dict[Entry, _Given] = {}
    for given in changed:
        if given.unit.fuzzy:
            outcome.remarks.append(given.says("left out, since it is marked as needing work"))
        elif not _is_review(given.unit):
            entry = by_key.get((given.unit.context, given.unit.spanish))
            forms = guards.tidied(entry, given.unit.basque) if entry else ()
            if entry and entry.basque in (forms, given.unit.basque):
                continue
            if entry is None:
                outcome.faults.append(given.says(f"its Spanish or its place {_CHANGED}"))
            elif fault := _fault(entry, forms, given.unit, corrections):
                outcome.faults.append(given.says(fault))
            else:
                corrections[entry], origins[entry] = forms, given
    if corrections:
        if not _reads_back(source, text, entries, corrections):
            guilty = [e for e in corrections if not _reads_back(source, text, entries, {e: corrections[e]})]
            outcome.faults += [origins[entry].says(_RESHAPES) for entry in guilty or corrections]
        outcome.texts[source.name] = _corrected(text, corrections)
        outcome.corrections += len(corrections)
    for given in changed:
        if _is_review(given.unit) and not given.unit.fuzzy:
            _take_review(source, text, given, changed, outcome)


def _fault(entry: Entry, forms: Forms, unit: Unit, taken: Mapping[Entry, Forms]) -> str | None:
    if not unit.stamp:
        return "it has lost its comment `Export mark`. Export again, and save with a program that keeps comments"
    if fingerprint(entry.basque) != unit.stamp:
        return f"its Basque in the project {_CHANGED}"
    if taken.get(entry, forms) != forms:
        return "another PO file corrects it in another way"
    return guards.fault(entry, forms)


def _corrected(text: str, corrections: Mapping[Entry, Forms]) -> str:
    for entry in sorted(corrections, key=lambda entry: entry.span, reverse=True):
        text = text[: entry.span[0]] + entry.written(corrections[entry]) + text[entry.span[1] :]
    return text


def _reads_back(source: Source, text: str, entries: list[Entry], corrections: Mapping[Entry, Forms]) -> bool:
    """Whether the corrected file holds the same entries, with the new Basque where it was meant to go."""
    try:
        after = source.entries(_corrected(text, corrections))
    except ProjectError:
        return False
    meant = [(entry.context, entry.spanish, corrections.get(entry, entry.basque)) for entry in entries]
    return [(entry.context, entry.spanish, entry.basque) for entry in after] == meant


def _take_review(source: Source, text: str, given: _Given, changed: list[_Given], outcome: Outcome) -> None:
    """The mark is for the page as the reviewer saw it, with the reviewer's own corrections."""
    try:
        day = marks.read_day(given.unit.basque[0])
    except ValueError as error:
        outcome.faults.append(given.says(str(error)))
        return
    if any(other.unit.fuzzy for other in changed):
        outcome.faults.append(given.says("the page cannot be marked as reviewed while an entry needs work"))
    elif _is_as_reviewed(source, text, given.path):
        outcome.reviewed[source.name] = day
    else:
        outcome.faults.append(given.says("the page has changed since the export. Export again, and review it"))


def _is_as_reviewed(source: Source, text: str, path: Path) -> bool:
    """Whether the PO file has each of the page's entries, as the page has it or corrected from that."""
    units = {(unit.context, unit.spanish): unit for unit in read_units(path) if not _is_review(unit)}
    for entry in source.entries(text):
        unit = units.pop((source.context(entry), entry.spanish), None)
        if not unit or (fingerprint(entry.basque) != unit.stamp and entry.basque != guards.tidied(entry, unit.basque)):
            return False
    return not any(context.startswith(f"{source.name}: ") for context, _ in units)


def _write(root: Path, outcome: Outcome) -> None:
    """Every file is written beside its place first, so that a full disk or a read-only folder changes none."""
    marks.read(root)  # A damaged record must stop the import before any page is written.
    drafts = {root / name: (root / name).with_name(f".{Path(name).name}.new") for name in outcome.texts}
    try:
        for (path, draft), text in zip(drafts.items(), outcome.texts.values(), strict=True):
            draft.write_bytes(_encoded_like(path.read_bytes(), text))
            shutil.copymode(path, draft)
        with staleness.correcting_basque(root):
            for path, draft in drafts.items():
                draft.replace(path)
    except OSError as error:
        raise ProjectError(f"isuri: cannot write {error.filename}: {error.strerror}.") from None
    finally:
        for draft in filter(Path.is_file, drafts.values()):
            draft.unlink()
    marks.mark(root, outcome.reviewed)


def _encoded_like(old: bytes, text: str) -> bytes:
    """A checkout on Windows keeps its line ends."""
    start = codecs.BOM_UTF8 if old.startswith(codecs.BOM_UTF8) else b""
    return start + text.replace("\n", "\r\n" if b"\r\n" in old else "\n").encode()

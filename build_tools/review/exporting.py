"""`isuri translations export`: all the Basque, as PO files."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from isuri.values.errors import ProjectError

from ..yaml_files import read_text
from .addresses import Addresses
from .entries import fingerprint
from .marks import reviewed_on
from .po_files import Unit, po_file
from .sources import PAGES, Source, sources

REVIEW_CONTEXT = "reviewed"
_REVIEW = "Si has revisado toda esta página, escribe como traducción la fecha de hoy: AAAA-MM-DD. Si no, déjala vacía."


def export(root: Path, folder: Path, url: str) -> tuple[int, int]:
    """Returns how many entries and files were written."""
    if folder.is_file() or any(folder.rglob("*.po")):
        raise ProjectError(f"isuri: {folder} is a file or has PO files, which may hold corrections. Name a new folder.")
    addresses = Addresses(root, url)
    files: dict[str, list[Unit]] = defaultdict(list)
    for source in sources(root).values():
        for unit in _units(root, source, addresses):
            files[source.po].append(unit)
    try:
        for name, units in files.items():
            path = folder / f"{name}.eu.po"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(po_file(units))
    except OSError as error:
        raise ProjectError(f"isuri: cannot write {folder}: {error.strerror or error}.") from None
    return sum(map(len, files.values())), len(files)


def _units(root: Path, source: Source, addresses: Addresses) -> Iterator[Unit]:
    text = read_text(root / source.name, source.name)
    for entry in source.entries(text):
        notes = (addresses.of(source.name, entry), entry.hint)
        line = text.count("\n", 0, entry.span[0]) + 1
        yield Unit(source.context(entry), entry.spanish, entry.basque, fingerprint(entry.basque), notes, line)
    if source.name.startswith(PAGES):
        day = reviewed_on(root, source.name)
        note = f"Already marked as reviewed on {day}. A correction takes the mark off." if day else ""
        yield Unit(f"{source.name}: {REVIEW_CONTEXT}", (_REVIEW,), ("",), fingerprint(("",)), (note,), 1)

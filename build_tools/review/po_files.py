"""Write the PO files that a translator gets, and read them back strictly."""

import codecs
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from io import BytesIO
from itertools import pairwise
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

from isuri.values.errors import ProjectError

from .. import messages
from .entries import Forms

_STAMP = "Export mark: "
_HEADER = "# The Basque of Isuri, for review. Correct the translations, and leave the rest as it is."
_NO_DATE = datetime(2000, 1, 1, tzinfo=UTC)
"""Two exports of the same text are the same bytes."""
_NO_WRAPPING = 100_000
"""With no width, Babel would still wrap the comments, and cut an address in two."""
_LINE = re.compile(r'(#.*|(?:(msgctxt|msgid|msgid_plural|msgstr(?:\[\d\])?)\s+)?"(?:[^"\\]|\\[\\"nrt])*")?')
_ORDER = re.compile(r"(msgctxt )?msgid (msgstr |msgid_plural msgstr\[0\] msgstr\[1\] )")


@dataclass(frozen=True)
class Unit:
    context: str
    spanish: Forms
    basque: Forms
    stamp: str
    """The fingerprint of the Basque as it was exported."""
    notes: tuple[str, ...] = ()
    line: int = 0
    """In the source when exporting, and in the PO file when importing."""
    fuzzy: bool = False


def po_file(units: Iterable[Unit]) -> bytes:
    catalog = Catalog(
        locale="eu",
        header_comment=_HEADER,
        project="Isuri",
        version="review",
        msgid_bugs_address=" ",
        creation_date=_NO_DATE,
        revision_date=_NO_DATE,
        last_translator="Isuri",
        language_team="Basque",
        fuzzy=False,
    )
    for unit in units:
        message = catalog.add(
            unit.spanish if len(unit.spanish) > 1 else unit.spanish[0],
            unit.basque if len(unit.basque) > 1 else unit.basque[0],
            locations=[(unit.context.partition(": ")[0], unit.line)],
            auto_comments=[*filter(None, unit.notes), _STAMP + unit.stamp],
            context=unit.context,
        )
        message.flags.clear()  # Babel takes "% 25" and "{{ value }}" for Python's formats.
    file = BytesIO()
    write_po(file, catalog, width=_NO_WRAPPING)
    return file.getvalue()


def read_units(path: Path) -> Iterator[Unit]:
    text = _decoded(path)
    starts = _entry_lines(text, path)
    try:
        catalog = messages.parse(text, str(path))
    except (ValueError, LookupError) as error:
        raise ProjectError(f"{path}:1: the PO file's header cannot be read: {error}") from None
    read = {message.lineno for message in catalog if message.id}
    if repeated := sorted(starts - read):
        raise ProjectError(f"{path}:{repeated[0]}: this entry stands twice in the file. Delete one of the two")
    for message in catalog:
        if message.id:
            stamp = next((note.removeprefix(_STAMP) for note in message.auto_comments if note.startswith(_STAMP)), "")
            spanish, basque = (tuple(messages.forms(side)) for side in (message.id, message.string))
            yield Unit(message.context or "", spanish, basque, stamp, line=message.lineno or 1, fuzzy=message.fuzzy)


def _decoded(path: Path) -> str:
    try:
        content = path.read_bytes()
        is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return re.sub("\r\n?", "\n", content.decode("utf-16" if is_wide else "utf-8-sig"))
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        raise ProjectError(f"{path}:{line}: the file is not UTF-8. Save it again with that encoding") from None
    except OSError as error:
        raise ProjectError(f"{path}:1: cannot be read: {error.strerror}") from None


def _entry_lines(text: str, path: Path) -> set[int]:
    """The line of each `msgid` but the header's. Babel would make some text of a damaged line, and say nothing."""
    keywords: list[tuple[int, str]] = []
    for number, line in enumerate(text.split("\n"), 1):
        if not (match := _LINE.fullmatch(line.strip())):
            advice = 'A text goes between two " on each line, and inside it " is written \\" and \\ is written \\\\'
            raise ProjectError(f"{path}:{number}: not a valid PO file. {advice}")
        if match[2]:
            keywords.append((number, match[2]))
    if not keywords:
        raise ProjectError(f"{path}:1: the file has no entries")
    sequence, at = "".join(f"{keyword} " for _, keyword in keywords), 0
    while entry := _ORDER.match(sequence, at):
        at = entry.end()
    if at < len(sequence):
        line_number = keywords[sequence.count(" ", 0, at)][0]
        raise ProjectError(f"{path}:{line_number}: not a valid PO file. This entry lacks a line, or has one too many")
    pairs = pairwise(keywords)
    return {number for (_, before), (number, keyword) in pairs if (before, keyword) == ("msgctxt", "msgid")}

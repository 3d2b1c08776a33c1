"""Counting tags tells of too large a table long before parsing would. What the count misses, the parser still meets."""

import io
import re
from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import NamedTuple

from ...values.errors import InputError
from .book import unwatched
from .grid import MAX_CELLS, MAX_ROW_BYTES, ROW_TOO_LONG, TOO_LARGE, check_shape
from .xml_stream import read_chunks

_LONGEST_TAG = 64


class Tags(NamedTuple):
    sheet: bytes
    """What each sheet starts with."""
    row: bytes
    """Its name, without a prefix."""
    cell: bytes
    """What every cell holds once."""
    filled: bytes
    """What a cell holds once if it makes its row wider. A spreadsheet writes empty cells that are only formatted."""


def count_rows(chunks: Iterable[bytes], tags: Tags) -> int:
    """Raises InputError for too many rows, columns or cells, and for too long a row.

    >>> chunks = [b"<a><x:row><c>1</c></x:row><r", b"ow r='2'/><rowBreaks/></a>"]
    >>> count_rows(chunks, Tags(b"<a>", b"row", b"<c", b"</c>"))
    2
    """
    split = re.compile(rb"<(?:\w++:)?+%b[\s>/]" % tags.row).split
    rows = cells = 0
    height = width = 0  # Of the sheet, at least.
    length = filled = 0  # Of the row that a chunk ends in.
    for chunk in _with_whole_tags(chunks):
        if (cells := cells + chunk.count(tags.cell)) > MAX_CELLS:
            raise InputError(TOO_LARGE)
        for is_next_sheet, piece in enumerate(chunk.split(tags.sheet)):
            if is_next_sheet:
                height = width = filled = 0
            rest, *started = split(piece)
            if (length := length + len(rest)) > MAX_ROW_BYTES:
                raise InputError(ROW_TOO_LONG)
            first = filled + rest.count(tags.filled) if rows else 0
            widths = [first, *map(bytes.count, started, repeat(tags.filled))]
            rows += len(started)
            height += len(widths) - widths.count(0) - bool(filled)
            width, filled = max(width, max(widths)), widths[-1]
            length = len(started[-1]) if started else length
            check_shape(rows, 0)
            check_shape(height, width)
    return rows


def _with_whole_tags(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Without its zeros, the markup of UTF-16 is that of ASCII."""
    left = b""
    for chunk in chunks:
        text = left + chunk.replace(b"\0", b"")
        cut = text.rfind(b"<", -_LONGEST_TAG)
        text, left = (text, b"") if cut < 0 else (text[:cut], text[cut:])
        yield text
    yield left


def in_chunks(content: bytes) -> Iterable[bytes]:
    return read_chunks(io.BytesIO(content), len(content), unwatched)

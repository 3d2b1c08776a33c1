"""CSV and its kin: text with a delimiter between its cells."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator

from ...values.errors import InputError
from .book import NOT_A_TABLE, READING_SHARE, Book, Progress
from .decoding import open_text
from .grid import HEAD_ROWS, MAX_CELLS, MAX_ROW_BYTES, ROW_TOO_LONG, TOO_LARGE, Grid

_DELIMITERS = "\t;|,"
_FIGURE = re.compile(r"\s*[<+-]?\s*\d[\d.,:/ T+-]*(?:\(?(?:±|\+/-)[^;\t|]*)?\s*")


class TextFile(Book):
    def __init__(self, content: bytes, start: str) -> None:
        self.names = [""]
        self._content = content
        self._grid: Grid | None = None
        self._delimiter = _delimiter(re.split("\r\n|[\r\n]", start)[:HEAD_ROWS])

    def grid(self, sheet: int, progress: Progress) -> Grid:  # noqa: ARG002  A text file has one sheet.
        if self._grid is None:
            try:
                self._grid = self._read(self._whole, progress)
            except csv.Error:
                # A stray quotation mark must not swallow the lines after it.
                try:
                    self._grid = self._read(self._line_by_line, progress)
                except csv.Error:
                    raise InputError(NOT_A_TABLE) from None
            self._grid.delimiter = self._delimiter
        return self._grid

    def _read(self, rows: Callable[[Iterable[str]], Iterator[list[str]]], progress: Progress) -> Grid:
        stream, size = io.BytesIO(self._content), len(self._content)
        lines = open_text(stream)
        return Grid(rows(lines), lambda _: progress(READING_SHARE * stream.tell() / size), self.least_height())

    def least_height(self) -> int:
        """Counting bytes tells of too large a table long before parsing would."""
        content, step = self._content, MAX_ROW_BYTES // 2
        for start in range(0, len(content) - MAX_ROW_BYTES, step):
            if all(content.find(end, start, start + MAX_ROW_BYTES) < 0 for end in b"\n\r"):
                raise InputError(ROW_TOO_LONG)
        if len(content) > MAX_CELLS and content.count(self._delimiter.encode()) > MAX_CELLS:
            raise InputError(TOO_LARGE)
        return max(map(content.count, b"\n\r"))

    def _whole(self, lines: Iterable[str]) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=self._delimiter, skipinitialspace=True, strict=True)

    def _line_by_line(self, lines: Iterable[str]) -> Iterator[list[str]]:
        for line in lines:
            quote = None if line.count('"') % 2 else '"'
            yield from csv.reader([line], delimiter=self._delimiter, skipinitialspace=True, quotechar=quote)


def _delimiter(lines: list[str]) -> str:
    """The one that leaves most cells looking like numbers or dates. A comma, which may be decimal, wins no tie.

    >>> _delimiter(["a;b", "1,5;2,5"]), _delimiter(["a,b,c", "1,2,x; y"])
    (';', ',')
    """

    def merit(delimiter: str) -> tuple[int, bool]:
        rows = (next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []) for line in lines)
        split = [row for row in rows if len(row) > 1]
        return sum(bool(_FIGURE.fullmatch(cell[:60])) for row in split for cell in row), bool(split)

    return max(_DELIMITERS, key=merit)

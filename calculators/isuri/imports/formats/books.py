"""From a file's bytes to its sheets. The content tells the format, whatever the file is called."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from ...facility.files import check_size
from ...values.errors import InputError, shorten
from ...values.text import Text
from .book import NOT_A_TABLE, READING_SHARE, Book, File, Opened, Progress
from .grid import HEAD_ROWS, Grid

MAX_BYTES = 200_000_000
"""Of one file, or of all that are read together."""
MAX_FILES = 400
_DELIMITERS = "\t;|,"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FIGURE = re.compile(r"\s*[<+-]?\s*\d[\d.,:/ T+-]*(?:\(?(?:±|\+/-)[^;\t|]*)?\s*")
_OTHER_FORMAT = re.compile(r'\s*(?:%PDF|<(?i:!doctype|\?xml|html|head|meta|table)|\{\s*"|\[\s*[\[{]|\{\\rtf)')


def check_sizes(sizes: Sequence[int]) -> None:
    """Refuse files that are to be read together by their sizes alone."""
    if len(sizes) > MAX_FILES:
        raise InputError(Text("Se pueden leer juntos hasta {n} archivos.").fill(n=MAX_FILES))
    if len(sizes) > 1 and sum(sizes) > MAX_BYTES:
        text = Text("Entre todos, los archivos superan el límite de {mb} MB.")
        raise InputError(text.fill(mb=MAX_BYTES / 1e6))
    check_size(sum(sizes), MAX_BYTES)


def open_files(files: Sequence[File]) -> list[Opened]:
    """One file or several, for `imports.read`. Among several, an InputError names the file at fault."""
    check_sizes([len(file.content) for file in files])
    books: dict[bytes, Book] = {}
    for name, content in files:
        try:
            books[content] = books.get(content) or open_book(content)
        except InputError as error:
            raise in_file(name, error) if len(files) > 1 else error from None
    return [Opened(name, books[content]) for name, content in files]


def in_file(name: str, error: InputError) -> InputError:
    return InputError(Text.join(": ", [shorten(name), error.text]))


def open_book(content: bytes) -> Book:
    """Raises InputError for a file that is too large, empty or of another format."""
    check_size(len(content), MAX_BYTES)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from .workbooks import LegacyWorkbook, Workbook

        return Workbook(content) if content.startswith(b"PK") else LegacyWorkbook(content)
    return TextFile(content)


class TextFile:
    def __init__(self, content: bytes) -> None:
        self.names = [""]
        self._content = content
        self._grid: Grid | None = None
        start = content[:65536]
        self._encoding = _wide_encoding(start) or "utf-8-sig"
        text = start.decode(self._encoding, errors="replace")
        if not text.strip():
            raise InputError(Text("El archivo está vacío."))
        if _OTHER_FORMAT.match(text) or len(re.findall("[\x01-\x08\x0e-\x19]", text)) > max(5, len(text) / 100):
            raise InputError(NOT_A_TABLE)
        self._delimiter = _delimiter(re.split("\r\n|[\r\n]", text)[:HEAD_ROWS])

    def head(self, sheet: int) -> Grid:
        return self.grid(sheet, lambda _: None)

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
        stream = io.BytesIO(self._content)
        errors = "isuri-windows" if self._encoding == "utf-8-sig" else "replace"
        lines = io.TextIOWrapper(stream, self._encoding, errors, newline="")
        return Grid(rows(lines), lambda _: progress(READING_SHARE * stream.tell() / len(self._content)))

    def _whole(self, lines: Iterable[str]) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=self._delimiter, skipinitialspace=True, strict=True)

    def _line_by_line(self, lines: Iterable[str]) -> Iterator[list[str]]:
        for line in lines:
            quote = None if line.count('"') % 2 else '"'
            yield from csv.reader([line], delimiter=self._delimiter, skipinitialspace=True, quotechar=quote)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """Bytes that are not UTF-8 are Windows-1252. That also reads a file that was joined from both."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", errors="replace"), error.end


codecs.register_error("isuri-windows", _as_windows)


def _wide_encoding(start: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _delimiter(lines: list[str]) -> str:
    """The one that leaves most cells looking like numbers or dates. A comma, which may be decimal, wins no tie.

    >>> _delimiter(["a;b", "1,5;2,5"]), _delimiter(["a,b,c", "1,2,x; y"])
    (';', ',')
    """

    def merit(delimiter: str) -> tuple[int, bool]:
        rows = (next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []) for line in lines)
        split = [row for row in rows if len(row) > 1]
        return sum(bool(_FIGURE.fullmatch(cell)) for row in split for cell in row), bool(split)

    return max(_DELIMITERS, key=merit)

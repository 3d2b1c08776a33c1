"""From a file's bytes to its sheets. The content tells the format, whatever the file is called.

Each format's reader is imported when a file needs it: in the browser that is when its libraries are fetched.
"""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from ...facility.files import check_size
from ...values.errors import InputError, shorten
from ...values.text import Text
from .book import NOT_A_TABLE, Book, File, OneSheet, Opened, WholeBook, parsing
from .decoding import open_text
from .delimited import TextFile

MAX_BYTES = 200_000_000
"""Of one file, or of all that are read together."""
MAX_FILES = 400
_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_JSON = re.compile(r'\s*(?:\{\s*["}]|\[\s*[\[{\]])')
_MARKUP = re.compile(r"\s*<(?:[!?]|[a-zA-Z][\w:.-]*(?:/?>|\s[^<>]*>))")
_HTML = re.compile(r"<(?:!doctype html|html|head|body|meta|style|table|div)[\s>]", re.IGNORECASE)
_OTHER_FORMAT = re.compile(r"\s*(?:%PDF|\{\\rtf|MIME-Version:)")


def check_sizes(sizes: Sequence[int]) -> None:
    """Refuse files that are to be read together by their sizes alone."""
    if len(sizes) > MAX_FILES:
        raise InputError(Text("Se pueden leer juntos hasta {n} archivos.").fill(n=MAX_FILES))
    if len(sizes) > 1 and sum(sizes) > MAX_BYTES:
        text = Text("Entre todos, los archivos superan el límite de {mb} MB.")
        raise InputError(text.fill(mb=MAX_BYTES / 1e6))
    check_size(sum(sizes), MAX_BYTES)


def open_files(files: Sequence[File]) -> list[Opened]:
    """One file or several, for `imports.read`. A ZIP stands for the files in it. An error names the one at fault."""
    sizes = [len(file.content) for file in files]
    check_sizes(sizes)
    loose: list[File] = []
    for index, file in enumerate(files):
        with _naming(file.name, among=len(files)):
            loose += _unzipped(file, [len(other.content) for other in loose] + sizes[index + 1 :])
    books: dict[bytes, Book] = {}
    for name, content in loose:
        with _naming(name, among=len(loose)):
            books[content] = books.get(content) or open_book(content)
    return [Opened(name, books[content]) for name, content in loose]


def in_file(name: str, error: InputError) -> InputError:
    return InputError(Text.join(": ", [shorten(name), error.text]))


@contextmanager
def _naming(name: str, among: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise in_file(name, error) if among > 1 else error from None


def _unzipped(file: File, other_sizes: list[int]) -> list[File]:
    if not file.content.startswith(_ZIP):
        return [file]
    from .archives import Archive

    with parsing():
        archive = Archive(file.content)
        members = archive.loose_files()
        check_sizes([*other_sizes, *(member.file_size for member in members)])
        return [File(member.filename.rpartition("/")[2], archive.content(member)) for member in members] or [file]


def open_book(content: bytes) -> Book:
    """Raises InputError for a file that is too large, empty or of another format."""
    check_size(len(content), MAX_BYTES)
    if content.startswith(_ZIP):
        return _open_zipped(content)
    if content.startswith(_XLS):
        from .xls import LegacyWorkbook

        return LegacyWorkbook(content)
    start = open_text(io.BytesIO(content)).read(65536)
    if not start.strip():
        raise InputError(Text("El archivo está vacío."))
    if _OTHER_FORMAT.match(start) or len(re.findall("[\x01-\x08\x0e-\x19]", start)) > max(5, len(start) / 100):
        raise InputError(NOT_A_TABLE)
    if _JSON.match(start):
        from .json_records import read_records

        return OneSheet(read_records(content))
    return _open_markup(content, start) if _MARKUP.match(start) else TextFile(content, start)


def _open_zipped(content: bytes) -> Book:
    from .archives import Archive

    with parsing():
        archive = Archive(content)
        archive.check_unpacked()
    if "content.xml" in archive.namelist():
        from .ods import read_ods

        return WholeBook(partial(read_ods, archive))
    if "[Content_Types].xml" not in archive.namelist():
        raise InputError(NOT_A_TABLE)
    from .xlsx import Workbook

    return Workbook(archive)


def _open_markup(content: bytes, start: str) -> Book:
    if re.search(r"<(?:\w+:)?Workbook\s[^<>]*office:spreadsheet", start):
        from .excel_xml import read_excel_xml

        return WholeBook(partial(read_excel_xml, content))
    if re.search(r"<office:document\s", start):
        from .ods import read_flat_ods

        return WholeBook(partial(read_flat_ods, content))
    if re.search(r"<dia\s+Dia\s*=", start):
        from .euskalmet import read_month

        return WholeBook(partial(read_month, content))
    if not _HTML.search(start):
        if re.search(r"<[?!/]|/>", start):
            raise InputError(NOT_A_TABLE)
        # A first cell such as `<Fecha>` makes no document.
        return TextFile(content, start)
    from .html_tables import read_html

    return WholeBook(partial(read_html, content))

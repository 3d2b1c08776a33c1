"""XLSX. openpyxl knows the parts, the styles and the dates, but its own walk through the rows is much slower."""

import io
import re
from collections.abc import Callable, Iterator
from datetime import timedelta
from functools import cache, cached_property
from itertools import islice
from types import SimpleNamespace
from typing import Any
from xml.etree.ElementTree import Element

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import is_date_format, is_timedelta_format
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import SHARED_STRINGS

from .archives import Archive
from .book import MAX_SHEETS, Progress, parsing, unwatched
from .cells import in_place, moment, number, put, unsaved
from .census import Tags, count_rows
from .grid import HEAD_ROWS, UNSAVED, Grid
from .workbooks import ListedSheets
from .xml_stream import read_chunks, records

_LAST_ODD_SERIAL = 60
"""Up to here a serial may be a bare time, or lie before the 29 February that Excel gives 1900."""
_XML = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_ROW, _VALUE, _FORMULA, _INLINE, _TEXT, _RUN = (_XML + name for name in ("row", "v", "f", "is", "t", "r"))


class Workbook(ListedSheets):
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        with parsing():
            self._reader = _reader_of(archive)
            found = self._reader.parser.find_sheets()
            sheets = [(sheet.name, link.target) for sheet, link in found if "chartsheet" not in link.Type]
            self._parts = [part for _, part in sheets if part in archive.namelist()][:MAX_SHEETS]
            self.names = [name for name, part in sheets if part in self._parts][:MAX_SHEETS]

    def _height(self, sheet: int) -> int:
        return count_rows(self._archive.chunks(self._parts[sheet]), Tags(b"<sheetData", b"row", b"<c", b"</c>"))

    def head(self, sheet: int) -> Grid:
        """Empty rows count too, so that a sheet of nothing else is not walked to its end."""
        with parsing():
            return Grid(islice(in_place(islice(self._written_rows(sheet, unwatched), HEAD_ROWS)), HEAD_ROWS))

    def _rows(self, sheet: int, progress: Progress) -> Iterator[list[str]]:
        return in_place(self._written_rows(sheet, progress))

    def _written_rows(self, sheet: int, progress: Progress) -> Iterator[tuple[int, int, list[str]]]:
        text, index = self._cell_reader, -1
        for _, element in records(self._archive.chunks(self._parts[sheet], progress), _ROW):
            index = int(float(element.get("r") or index + 2)) - 1
            row: list[str] = []
            place = -1
            for cell in element:
                address = cell.get("r")
                place = column_index_from_string(address.rstrip("0123456789")) - 1 if address else place + 1
                if written := text(cell):
                    if written == UNSAVED:
                        written = unsaved(index, place)
                    if place == len(row):
                        row.append(written)
                    else:
                        put(row, place, written)
            yield index, 1, row

    def _strings(self) -> list[str]:
        if not (part := self._reader.package.find(SHARED_STRINGS)):
            return []
        content = self._archive.read(part.PartName[1:])
        found = records(read_chunks(io.BytesIO(content), len(content), unwatched), f"{_XML}si")
        return [_words(element).replace("x005F_", "") for _, element in found]

    def _is_uncalculated(self) -> bool:
        """Programs that write formulas without working them out save zeros, and ask for that to be done on opening."""
        content = self._archive.read(self._reader.parser.workbook_part_name)
        return bool(re.search(rb"""fullCalcOnLoad=["'](?:1|true)""", content))

    @cached_property
    def _cell_reader(self) -> Callable[[Element], str]:
        """What gives the text of each `c` element."""
        book, strings, is_uncalculated = self._reader.wb, self._strings(), self._is_uncalculated()
        apply_stylesheet(self._reader.archive, book)
        sheet: Any = SimpleNamespace(parent=book)

        @cache
        def style(index: str | None) -> tuple[str, bool, bool]:
            try:
                written = ReadOnlyCell(sheet, 1, 1, None, style_id=int(index or 0)).number_format
            except IndexError:
                written = ""
            return written, is_date_format(written), is_timedelta_format(written)

        def text(cell: Element) -> str:
            kind, value = cell.get("t", "n"), cell.findtext(_VALUE)
            if kind == "inlineStr" and (inline := cell.find(_INLINE)) is not None:
                return _words(inline)
            if not value:
                # A formula that gives an empty text has saved it.
                return "" if cell.find(_FORMULA) is None or (kind == "str" and value == "") else UNSAVED
            if value == "0" and is_uncalculated and cell.find(_FORMULA) is not None:
                return UNSAVED
            if kind == "n":
                figure, (written, is_date, is_duration) = float(value), style(cell.get("s"))
                if not is_date:
                    return number(figure, written if 0 < figure <= 1 else "")
                try:
                    if figure > _LAST_ODD_SERIAL and not is_duration:
                        return str(book.epoch + timedelta(0, round(figure * 86400))).removesuffix(" 00:00:00")
                    return moment(from_excel(figure, book.epoch, timedelta=is_duration))
                except (OverflowError, ValueError):
                    return "#VALUE!"
            if kind == "s":
                return strings[int(value)]
            return (
                moment(from_ISO8601(value) or timedelta())
                if kind == "d"
                else str(value != "0" if kind == "b" else value)
            )

        return text


def _reader_of(archive: Archive) -> Any:
    """openpyxl's reader, with the list of sheets read and no more. It gets each part through the archive's checks."""
    reader: Any = ExcelReader(io.BytesIO(archive.packed), read_only=True, keep_links=False)
    reader.archive = archive
    reader.read_manifest()
    reader.read_workbook()
    return reader


def _words(string: Element) -> str:
    """Its text, plain or in runs, without the guide to its pronunciation."""
    return "".join([part.findtext(_TEXT) or "" for part in (string, *string.findall(_RUN))])

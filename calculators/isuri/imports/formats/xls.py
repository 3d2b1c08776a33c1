"""XLS, the binary format of Excel until 2003."""

import io
from collections.abc import Iterator
from datetime import timedelta
from itertools import islice
from typing import Any

import xlrd

from .book import MAX_SHEETS, Progress, parsing, unwatched
from .cells import moment, number, trimmed, unsaved
from .grid import BLOCK_ROWS, HEAD_ROWS, Grid
from .workbooks import ListedSheets

_BY_XLWT = b"\x5c\x00\x70\x00None "
"""The author's record of a library that saves an empty text for each formula, and for nothing else."""


class LegacyWorkbook(ListedSheets):
    def __init__(self, content: bytes) -> None:
        self._is_uncalculated = _BY_XLWT in content[:1024]
        with parsing():
            self._book = xlrd.open_workbook(
                file_contents=content, logfile=io.StringIO(), on_demand=True, formatting_info=True, ragged_rows=True
            )
            self.names = self._book.sheet_names()[:MAX_SHEETS]

    def _height(self, sheet: int) -> int:
        return int(self._book.sheet_by_index(sheet).nrows)

    def head(self, sheet: int) -> Grid:
        with parsing():
            return Grid(islice(self._rows(sheet, unwatched), HEAD_ROWS))

    def _rows(self, sheet: int, progress: Progress) -> Iterator[list[str]]:
        book = self._book

        def text(cell: Any, row: int, place: int) -> str:
            if cell.ctype == xlrd.XL_CELL_NUMBER:
                written = book.format_map.get(book.xf_list[cell.xf_index].format_key) if 0 < cell.value <= 1 else None
                return number(cell.value, written.format_str if written else "")
            if cell.ctype == xlrd.XL_CELL_DATE:
                is_time = 0 <= cell.value <= 1
                return moment(timedelta(cell.value) if is_time else xlrd.xldate_as_datetime(cell.value, book.datemode))
            if cell.ctype == xlrd.XL_CELL_ERROR:
                return str(xlrd.error_text_from_code.get(cell.value, "#"))
            if self._is_uncalculated and cell.ctype == xlrd.XL_CELL_TEXT and not cell.value:
                return unsaved(row, place)
            return str(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)

        for index, row in enumerate(book.sheet_by_index(sheet).get_rows()):
            yield trimmed([text(cell, index, place) for place, cell in enumerate(row)])
            if index % BLOCK_ROWS == 0:
                progress(index / self._height(sheet))

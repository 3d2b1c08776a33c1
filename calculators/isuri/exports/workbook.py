"""The declaration as a workbook. Numbers are numbers, and no text is ever a formula."""

import io
import re
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from decimal import Decimal
from itertools import chain, count, islice
from math import ceil
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from ..declaration import Declaration
from ..text import Lang, Text, say
from ..wording import NOT_FILED, versions
from . import sheets
from .sheets import Row, Sheet, Value

MAX_ROWS = 1_000_000
"""A longer table goes on in a further sheet, since Excel stops at 1,048,576 rows."""

_LINE_HEIGHT, _TALLEST_ROW = 15, 409
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_CODES = Text(
    "Códigos: M, medido; C, calculado; E, estimado. Una celda vacía no es un cero.",
    "Kode ofizialak: M, neurtua (N); C, kalkulatua (K); E, zenbatetsia (Z). Gelaxka hutsa ez da zero.",
)


def declaration_workbook(declaration: Declaration, lang: Lang, progress: Callable[[float], None]) -> bytes:
    signature = versions(declaration.catalogue.version).say(lang)
    book = _Book(lang, signature)
    tables = (
        sheets.totals_sheet(declaration),
        sheets.sources_sheet(declaration),
        sheets.inputs_sheet(declaration, lang),
        sheets.factors_sheet(declaration, lang),
        sheets.warnings_sheet(declaration),
        sheets.steps_sheet(declaration),
    )
    for done, table in enumerate(tables):
        facts = sheets.about(declaration) if done == 0 else []
        for _ in book.add(table, facts):
            progress(done / len(tables))
    out = io.BytesIO()
    book.workbook.save(out)
    return out.getvalue()


class _Book:
    def __init__(self, lang: Lang, signature: str) -> None:
        self.lang, self.signature = lang, signature
        self.workbook = Workbook(write_only=True)
        self.workbook.properties.creator = signature
        self._styles: dict[str, Any] = {}

    def add(self, table: Sheet, facts: Sequence[tuple[Text, Value]]) -> Iterator[None]:
        """Write a table, under the facility's details if any are given. It pauses now and then, to show life."""
        rows = iter(table.rows)
        for part in count(1):
            first = list(islice(rows, 1))
            if part > 1 and not first:
                return
            page = self._start(table, facts, part)
            heading_row = last = len(facts) + 4 if facts else 1
            for row in chain(first, islice(rows, MAX_ROWS - 1)):
                last += 1
                self._append(page, last, self._cells(page, row), table)
                if last % 500 == 0:
                    yield
            page.auto_filter.ref = f"A{heading_row}:{get_column_letter(len(table.columns))}{last}"

    def _start(self, table: Sheet, facts: Sequence[tuple[Text, Value]], part: int) -> Any:
        page = self.workbook.create_sheet(table.title.say(self.lang) + (f" {part}" if part > 1 else ""))
        for index, column in enumerate(table.columns, 1):
            page.column_dimensions[get_column_letter(index)].width = column.width + 4
        page.freeze_panes = None if facts else "A2"
        page.page_setup.orientation, page.page_setup.paperSize, page.page_setup.fitToHeight = "landscape", 9, 0
        page.sheet_properties.pageSetUpPr.fitToPage = True
        page.oddFooter.left.text, page.oddFooter.right.text = self.signature, "&A · &P/&N"
        for label, fact in facts:
            page.append([self._cell(page, label, "label"), self._cell(page, fact, "line")])
        if facts:
            for line in (NOT_FILED, _CODES, None):
                page.append([self._cell(page, line, "line")])
        headings = [self._cell(page, column.heading, "heading") for column in table.columns]
        self._append(page, len(facts) + 4 if facts else 1, headings, table)
        return page

    def _append(self, page: Any, number: int, cells: list[Any], table: Sheet) -> None:
        """Not every program makes a row as tall as its wrapped text, so the height is given."""
        texts = (
            (c.value, column.width) for c, column in zip(cells, table.columns, strict=True) if c and c.data_type == "s"
        )
        lines = max((ceil(len(text) / width) + text.count("\n") for text, width in texts), default=1)
        if lines > 1:
            page.row_dimensions[number].height = min(_LINE_HEIGHT * lines, _TALLEST_ROW)
        page.append(cells)

    def _cells(self, page: Any, row: Row) -> list[Any]:
        return [self._cell(page, v, _number_format(v) if isinstance(v, int | float) else "text") for v in row]

    def _cell(self, page: Any, value: Value, style: str) -> Any:
        content = value if value is None or isinstance(value, int | float) else say(value, self.lang)
        if content is None or content == "":
            return None
        cell: Any = WriteOnlyCell(page, _NOT_IN_XML.sub(" ", content) if isinstance(content, str) else content)
        if style in self._styles:
            # Setting a style attribute by attribute takes most of a large workbook's time.
            cell._style = copy(self._styles[style])
        else:
            _set_style(cell, style)
            self._styles[style] = copy(cell._style)
        if isinstance(content, str) and cell.data_type != "s":
            # The prefix keeps it text when someone edits the cell.
            cell.data_type, cell.quotePrefix = "s", True
        return cell


def _set_style(cell: Any, style: str) -> None:
    wraps = style in ("text", "heading")
    cell.alignment = Alignment("left", "top", wrap_text=True, indent=1) if wraps else Alignment(vertical="top")
    if style == "heading":
        cell.font, cell.fill = Font(name="Calibri", size=11, bold=True, color="FFFFFF"), PatternFill("solid", "0B5351")
    elif style == "label":
        cell.font = Font(name="Calibri", size=11, bold=True)
    elif style == "line":
        cell.alignment = Alignment(horizontal="left")
    elif style != "text":
        cell.number_format = style


def _number_format(value: float) -> str:
    """Thousands grouped, and the decimals that the number has, up to seven significant digits.

    >>> _number_format(13600.0), _number_format(13638.8123456), _number_format(0.000101)
    ('#,##0', '#,##0.00', '#,##0.000000')
    """
    places = -int(Decimal(f"{value:.7g}").as_tuple().exponent)
    return "0.00E+00" if places > 12 else "#,##0" + ("." + "0" * places if places > 0 else "")

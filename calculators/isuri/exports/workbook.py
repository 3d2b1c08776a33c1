"""The declaration as a workbook. Numbers are numbers, and no text is ever a formula."""

import io
import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import cache, lru_cache
from itertools import chain, count, islice
from math import ceil
from tempfile import TemporaryDirectory
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from ..ledger.declaration import Declaration
from ..ledger.review import mark_warnings
from ..values.text import Lang, Text, say
from ..values.version import versions
from ..view.wording import NOT_FILED
from . import sheets
from .identification import identification_sheets
from .sheets import Column, Row, Sheet, Value

MAX_ROWS = 1_000_000
"""A longer table goes on in a further sheet, since Excel stops at 1,048,576 rows."""

_LINE_HEIGHT, _TALLEST_ROW = 15, 409
_CHARACTER_PIXELS = 7
_A4 = 9
_BATCH = 1000
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_WRAPPED = {"align": "left", "valign": "top", "text_wrap": True, "indent": 1}
_STYLES: dict[str, dict[str, object]] = {
    "body": _WRAPPED,
    "heading": {**_WRAPPED, "bold": True, "font_color": "#FFFFFF", "bg_color": "#0B5351"},
    "label": {"valign": "top", "bold": True},
    "alert": {"align": "left", "bold": True, "font_color": "#9C1C1C"},
    "line": {"align": "left"},
}
_CODES = Text("Códigos: M, medido; C, calculado; E, estimado. Una celda vacía no es un cero.")


def declaration_workbook(declaration: Declaration, lang: Lang, progress: Callable[[float], None]) -> bytes:
    signature = versions(declaration.catalogue.version).say(lang)
    tables = (
        sheets.totals_sheet(declaration),
        sheets.sources_sheet(declaration),
        sheets.inputs_sheet(declaration, lang),
        sheets.factors_sheet(declaration, lang),
        sheets.warnings_sheet(declaration),
        sheets.steps_sheet(declaration),
        *identification_sheets(declaration.facility),
    )
    file = _WatchedFile(lambda: progress(1.0))
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        # Each row goes to a scratch file when the next begins, so rows are written in order.
        workbook = Workbook(file, {"constant_memory": True, "tmpdir": scratch})
        workbook.set_properties({"author": signature})
        writer = _Writer(workbook, lang, signature)
        for done, table in enumerate(tables):
            facts = sheets.about(declaration) if done == 0 else []
            for _ in writer.add(table, facts, mark_warnings(declaration)):
                progress(done / len(tables))
        workbook.close()
    return file.getvalue()


class _WatchedFile(io.BytesIO):
    """Shows life while the workbook is compressed, which XlsxWriter does in one call."""

    def __init__(self, show_life: Callable[[], None]) -> None:
        super().__init__()
        self._show_life = show_life

    def write(self, data: Any, /) -> int:
        if data:
            self._show_life()
        return super().write(data)


class _Exact(float):
    """XlsxWriter formats a number to 16 digits, and some need 17 to be read back the same."""

    def __format__(self, _: str) -> str:
        return repr(self)


class _Writer:
    def __init__(self, workbook: Workbook, lang: Lang, signature: str) -> None:
        self.workbook, self.lang, self.signature = workbook, lang, signature
        self._format = cache(self._new_format)

    def add(self, table: Sheet, facts: Sequence[tuple[Text, Value]], alerts: Sequence[Text]) -> Iterator[None]:
        """Write a table, under the facility's details and `alerts` if details are given. It pauses, to show life."""
        rows = iter(table.rows)
        widths = [column.width for column in table.columns]
        for part in count(1):
            first = list(islice(rows, 1))
            if part > 1 and not first:
                return
            page = self._page(table.title.say(self.lang) + (f" {part}" if part > 1 else ""), table.columns)
            if facts:
                top = self._preamble(page, facts, alerts)
            else:
                top = 0
                page.freeze_panes(1, 0)
            self._row(page, top, [column.heading for column in table.columns], widths, "heading")
            last = top
            for last, row in enumerate(chain(first, islice(rows, MAX_ROWS - 1)), top + 1):
                self._row(page, last, row, widths, "body")
                if (last - top) % _BATCH == 1:
                    yield
            page.autofilter(top, 0, last, len(widths) - 1)

    def _page(self, title: str, columns: Sequence[Column]) -> Worksheet:
        page = self.workbook.add_worksheet(title)
        for index, column in enumerate(columns):
            pixels = (column.width + 4) * _CHARACTER_PIXELS
            page.set_column_pixels(index, index, pixels, None, {"hidden": column.for_programs})
        page.set_landscape()
        page.set_paper(_A4)
        page.fit_to_pages(1, 0)
        page.set_margins(left=0.75, right=0.75, top=1, bottom=1)
        page.set_footer(f"&L{self.signature}&R&A · &P/&N", {"margin": 0.5})
        return page

    def _preamble(self, page: Worksheet, facts: Sequence[tuple[Text, Value]], alerts: Sequence[Text]) -> int:
        """Returns the row for the table's headings."""
        for row, (label, fact) in enumerate(facts):
            self._cell(page, row, 0, label, "label")
            self._cell(page, row, 1, fact, "line")
        for row, line in enumerate((*alerts, NOT_FILED, _CODES), len(facts)):
            self._cell(page, row, 0, line, "alert" if line in alerts else "line")
        return row + 2

    def _row(self, page: Worksheet, number: int, row: Row, widths: Sequence[int], style: str) -> None:
        lines = 1
        for index, (width, value) in enumerate(zip(widths, row, strict=False)):
            text = self._cell(page, number, index, value, style)
            if len(text) > width or "\n" in text:
                lines = max(lines, ceil(len(text) / width) + text.count("\n"))
        if lines > 1:
            # Not every program makes a row as tall as its wrapped text.
            page.set_row(number, min(_LINE_HEIGHT * lines, _TALLEST_ROW))

    def _cell(self, page: Worksheet, row: int, column: int, value: Value, style: str) -> str:
        """Returns the text written, if any. `write_string` makes no formula or link, and cuts at Excel's limit."""
        if value is None:
            return ""
        if isinstance(value, int | float):
            shown = self._format(_number_format(value) if style == "body" else style)
            page.write_number(row, column, _Exact(value) if isinstance(value, float) else value, shown)
            return ""
        text = _CONTROLS.sub(" ", say(value, self.lang)).replace("\r\n", "\n").replace("\r", "\n")
        if text:
            page.write_string(row, column, text, self._format(style, text[0] in "=+-@#"))
        return text

    def _new_format(self, style: str, quoted: bool = False) -> Format:
        """A named style, or a number format. The prefix keeps a text from becoming a formula when it is edited."""
        properties = _STYLES.get(style, {"valign": "top", "num_format": style})
        return self.workbook.add_format({**properties, "quote_prefix": quoted})


@lru_cache(maxsize=4096)
def _number_format(value: float) -> str:
    """Thousands grouped, and the decimals that the number has, up to seven significant digits.

    >>> _number_format(13600.0), _number_format(13638.8123456), _number_format(0.000101)
    ('#,##0', '#,##0.00', '#,##0.000000')
    """
    places = -int(Decimal(f"{value:.7g}").as_tuple().exponent)
    return "0.00E+00" if places > 12 else "#,##0" + ("." + "0" * places if places > 0 else "")

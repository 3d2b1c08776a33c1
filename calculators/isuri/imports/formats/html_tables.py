"""HTML, as web applications save it under the name `.xls`. Each table is a sheet, below the text that precedes it."""

import io
import re
from dataclasses import dataclass, field
from html import unescape
from html.parser import HTMLParser

from ...values.errors import InputError
from .book import MAX_SHEETS, NOT_A_TABLE, Progress, Sheets
from .cells import number, trimmed
from .census import Tags, count_rows, in_chunks
from .decoding import open_text
from .grid import BLOCK_ROWS, MAX_COLUMNS, Grid, check_shape, check_together

_TITLE_ROWS = 20
_MAX_DEPTH = 40
_MAX_TAG = 1_000_000
_ATTRIBUTES = r"""(?:\s(?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+)?"""
_INLINE = rf"</?(?:font|span|b|i|em|strong|a|nobr){_ATTRIBUTES}>"
_PLAIN_CELL = re.compile(rf"<t[dh]({_ATTRIBUTES})>((?:[^<]++|{_INLINE})*+)</t[dh]>", re.IGNORECASE)
_PLAIN_ROW = re.compile(rf"<tr{_ATTRIBUTES}>(?:\s*+{_PLAIN_CELL.pattern}){{1,{MAX_COLUMNS}}}\s*+</tr>", re.IGNORECASE)
_INLINE_TAG = re.compile(_INLINE, re.IGNORECASE)
_SPAN = re.compile(r"""\s(col|row)span\s*+=\s*+["']?0*([1-9][0-9]{0,8})""", re.IGNORECASE)
_EXACT = re.compile(r"""(?:x:num|sdval)=["']?(-?[0-9]+(?:\.[0-9]+)?(?:E[+-]?[0-9]+)?)["'\s>]""", re.IGNORECASE)
"""Excel and LibreOffice keep the number that a cell shows rounded."""
_FIGURE = re.compile(r"-?[\d., ]+")
_DATE = re.compile(r"\d+[-/.]\w+[-/.]\d+")
_BLOCKS = {"br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_UNSEEN = {"script", "style", "title", "xml"}


def read_html(content: bytes, progress: Progress) -> Sheets:
    count_rows(map(bytes.lower, in_chunks(content)), Tags(b"<table", b"tr", b"<td", b"<td"))
    parser = _Tables(progress)
    parser.feed(open_text(io.BytesIO(content)).read())
    # A comment or a tag that never ends has swallowed the rest.
    if re.search("<t[dr]", parser.rawdata[1:], re.IGNORECASE):
        raise InputError(NOT_A_TABLE)
    return [("", grid) for grid in parser.finish()]


@dataclass(slots=True)
class _Table:
    rows: list[list[str]]
    """Those not yet in the grid."""
    grid: Grid = field(default_factory=Grid)
    count: int = 0
    width: int = 0
    row: list[str] = field(default_factory=list)
    in_row: bool = False
    cell: str | None = None
    """The attributes of the cell that is open."""
    spanning: dict[int, tuple[int, str]] = field(default_factory=dict)
    """By column, the row that a cell from above reaches down to, and what it gives there."""

    def add(self, attributes: str, text: str) -> None:
        row, text = self.row, " ".join(text.split())
        if self.spanning:
            self._pass_spanned()
        if not attributes:
            row.append(text)
            return
        if (exact := _EXACT.search(f"{attributes}>")) and _FIGURE.fullmatch(text):
            text = number(float(exact[1]))
        spans = {axis.lower(): int(count) for axis, count in _SPAN.findall(attributes)}
        if not spans:
            row.append(text)
            return
        start, end = len(row), len(row) + spans.get("col", 1)
        check_shape(0, end)
        row += [text, *[""] * (end - start - 1)]
        if "row" in spans:
            self.spanning |= dict.fromkeys(range(start, end), (self.count + spans["row"], ""))
            # A date holds for each of its rows. A figure might be their total.
            if _DATE.fullmatch(text):
                self.spanning[start] = self.count + spans["row"], text

    def _pass_spanned(self) -> None:
        while span := self.spanning.get(len(self.row)):
            if span[0] <= self.count:
                del self.spanning[len(self.row)]
                return
            self.row.append(span[1])

    def end_row(self) -> None:
        if not self.in_row:
            return
        self._pass_spanned()
        self.count, self.width = self.count + 1, max(self.width, len(self.row))
        check_shape(self.count, self.width)
        self.rows.append(trimmed(self.row))
        self.row, self.in_row = [], False
        if len(self.rows) >= BLOCK_ROWS:
            self.flush()

    def flush(self) -> None:
        if self.rows:
            self.grid.extend(self.rows)
        self.rows = []


class _Tables(HTMLParser):
    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self._progress = progress
        self._told = 0
        self._done: list[Grid] = []
        self._open: list[_Table] = []
        self._title: list[list[str]] = []
        self._text: list[str] = []
        self._unseen = ""

    def finish(self) -> list[Grid]:
        while self._open:
            self._end_table()
        return self._done or ([Grid(self._title)] if any(len(row) > 1 for row in self._title) else [])

    def parse_starttag(self, i: int) -> int:
        """A row of plain cells is taken in one step. Tag by tag it takes four times as long."""
        if i > self._told + _MAX_TAG:
            self._told = i
            self._progress(i / len(self.rawdata))
        if self._open and not self._unseen and (match := _PLAIN_ROW.match(self.rawdata, i)):
            table = self._start_row()
            for attributes, text in _PLAIN_CELL.findall(self.rawdata, i, match.end()):
                table.add(attributes, unescape(_INLINE_TAG.sub("", text) if "<" in text else text))
            table.end_row()
            return match.end()
        # The library's pattern for a tag takes memory for each of its attributes.
        if self.rawdata.find(">", i, i + _MAX_TAG) < 0:
            return -1
        return super().parse_starttag(i)

    def handle_starttag(self, tag: str, attrs: object) -> None:  # noqa: ARG002
        if tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag == "table":
            self._start_table()
        elif tag == "tr" and self._open:
            self._start_row()
        elif tag in ("td", "th") and self._open:
            self._end_cell()
            table = self._open[-1]
            table.cell, table.in_row = (self.get_starttag_text() or "")[3:-1], True
        elif tag == "sup" and self._text and self._text[-1][-1:].isdigit():
            self._text.append("^")
        elif tag in _BLOCKS:
            self._break_line()

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = ""
        elif tag in _BLOCKS:
            self._break_line()
        elif self._open and tag == "table":
            self._end_table()
        elif self._open and tag in ("td", "th", "tr"):
            self._end_cell()
            if tag == "tr":
                self._open[-1].end_row()

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._text.append(data)

    def _take_text(self) -> str:
        text, self._text = "".join(self._text), []
        return text

    def _break_line(self) -> None:
        if self._open and self._open[-1].cell is not None:
            self._text.append(" ")
        elif line := " ".join(self._take_text().split()):
            rows = self._open[-1].rows if self._open else self._title
            rows.append([line])

    def _end_cell(self) -> None:
        table = self._open[-1]
        if table.cell is None:
            self._text = []
        else:
            table.add(table.cell, self._take_text())
            table.cell = None
            check_shape(0, len(table.row))

    def _start_row(self) -> _Table:
        self._end_cell()
        table = self._open[-1]
        table.end_row()
        table.in_row = True
        return table

    def _start_table(self) -> None:
        if len(self._open) > _MAX_DEPTH:
            raise InputError(NOT_A_TABLE)
        if self._open and self._open[-1].width < 2:
            # The outer table only lays out the page.
            self._title, self._open[-1].rows = self._open[-1].rows + self._title, []
        if line := " ".join(self._take_text().split()):
            self._title.append([line])
        self._open.append(_Table([row for row in self._title if row][-_TITLE_ROWS:]))
        self._title = []

    def _end_table(self) -> None:
        """One of a single row or column is a title, or a header that stays put while the next table scrolls."""
        self._end_cell()
        table = self._open.pop()
        table.end_row()
        if (table.count < 2 or table.width < 2) and not table.grid.height:
            self._title = table.rows + self._title
        elif len(self._done) < MAX_SHEETS:
            table.flush()
            self._done.append(table.grid)
            check_together(self._done)

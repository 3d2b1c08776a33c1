"""The tables of a report's sheet, each with its pollutants down and its samples across, however it was laid out."""

import re
import zlib
from collections import Counter
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from ...methods.measurement._grid import GAS
from ...values.errors import shorten
from ...values.text import Text
from ..formats.grid import shown
from ..tables.headers import describe, plain, reference_oxygen
from .cells import figure, is_blank, is_result, is_unit
from .labels import (
    DATE,
    ELSEWHERE,
    HEADINGS,
    ONCE,
    STANDARD,
    TOTAL,
    Kind,
    Label,
    heading_kind,
    is_corrected,
    read_label,
)
from .reading import Reading

Row = list[str]
_ABOUT_SAMPLES = ("date", "time", "sample", "campaign", "site")


class Line(NamedTuple):
    label: Label
    cells: dict[int, str]
    """Those that are neither its label nor blank, by column."""
    standard: str
    loose: dict[int, str]
    """Other text after its name, by column. What turns out to stand under a sample is a result that cannot be read."""

    def under(self, samples: list[int]) -> "Line":
        return self._replace(cells=self.cells | {index: self.loose[index] for index in samples if index in self.loose})


@dataclass(eq=False)
class Table:
    sheet: str
    site: str = ""
    """The stack that a title above it names."""
    headings: dict[int, str] = field(default_factory=dict)
    sites: dict[int, str] = field(default_factory=dict)
    """Each column's stack, where a row gives them."""
    lines: list[Line] = field(default_factory=list)
    names: dict[int, str] = field(default_factory=dict)
    """Each column's sample, where it was a line of a list."""
    title: str = ""
    """The line of text just above its header."""

    @property
    def pollutants(self) -> list[str]:
        return list(dict.fromkeys(line.label.pollutant for line in self.lines if line.label.pollutant and line.cells))

    @property
    def has_flow(self) -> bool:
        return any(line.label.role in ("flow", "velocity") and line.cells for line in self.lines)

    @property
    def key(self) -> str:
        """Keeps the answers about one table from standing for another."""
        return f"{zlib.crc32(repr([(line.label.text, line.cells) for line in self.lines]).encode()):x}"

    def kind(self, column: int) -> Kind:
        return heading_kind(self.headings.get(column, ""))

    def name(self, reading: Reading) -> Text:
        symbols = Text.join(", ", [reading.catalogue.pollutants[key].symbol for key in self.pollutants[:5]])
        return Text.join(": ", [*filter(None, [shorten(self.sheet), shorten(self.site)]), symbols])

    def owner(self, tables: list["Table"]) -> "Table | None":
        """For a table with no pollutant: that of its sheet whose gas it describes. It is the next, or else the last."""
        at = tables.index(self)
        near = (*tables[at:], *reversed(tables[:at]))
        return next((t for t in near if t.pollutants and (t.sheet, t.site) == (self.sheet, self.site)), None)


def find_tables(rows: list[Row], sheet: str, reading: Reading) -> list[Table]:
    finder = _Finder(sheet, reading)
    for row in _downwards([row for row in rows if any(row)], reading):
        finder.take(row)
    return [_unlisted(table, reading) for table in finder.tables if table.lines]


def _is_named(cell: str, reading: Reading) -> bool:
    return bool(cell) and not is_result(cell) and bool(read_label(cell, reading.catalogue).role)


def _downwards(rows: list[Row], reading: Reading) -> list[Row]:
    """Each table whose header names pollutants is turned. Other rows, such as one for the hours, stay as they are."""
    turned: list[Row] = []
    block: list[Row] = []

    def turn() -> None:
        while len(block) > 2 and not any(re.match(r"[<≤]?\d[\d.,/:-]*$", cell) or is_result(cell) for cell in block[1]):
            block[:2] = [_stacked(*block[:2])]
        turned.extend([*cells] for cells in zip_longest(*block, fillvalue=""))
        block.clear()

    for row, below in zip_longest(rows, rows[1:], fillvalue=[""]):
        filled = [cell for cell in row if cell]
        labels = [read_label(cell, reading.catalogue) for cell in filled if not is_result(cell)]
        names_pollutants = any(label.pollutant for label in labels[1:]) or (
            bool(labels and labels[0].pollutant) and sum(bool(label.role) for label in labels) > 1
        )
        starts_named = any(_is_named(cell, reading) for cell in [cell for cell in below if cell][:1])
        if names_pollutants and len(labels) == len(filled) and not starts_named and not _has_results(row):
            if not block or row != block[0]:
                turn()
                block.append(row)
        elif block and _is_named(filled[0], reading) and sum(map(is_result, row)) > 1:
            turn()
            turned.append(row)
        elif block and not _is_named(filled[0], reading) and (len(filled) > 1 or _has_results(row) or not row[0]):
            block.append(row)
        else:
            turned.append(row)
    turn()
    return [row for row in turned if any(row)]


def _stacked(upper: Row, lower: Row) -> Row:
    """Two rows of headings as one. A merged heading is written once, over the first of its columns."""
    stacked, merged = [], ""
    for index, (above, cell) in enumerate(zip_longest(upper, lower, fillvalue="")):
        merged = (above or merged) if cell and index else ""
        stacked.append(f"{above or (merged if _may_be_part(cell) else '')} {shown(cell)}".strip())
    return stacked


def _may_be_part(heading: str) -> bool:
    """Of a wider heading. A mean or a limit beside the last sample is no part of that sample."""
    return heading_kind(heading) in ("sample", "value", "") or plain(heading) in TOTAL


def _has_results(row: Row) -> bool:
    return any(map(is_result, row))


def _has_figures(row: Row) -> bool:
    """Also those that are no result as they stand, such as «10 (18)»."""
    return _has_results(row) or any(re.match(r"[<≤]? ?[\d.,]+ ?[(\[]", cell) for cell in row)


class _Finder:
    """Takes a sheet's rows in order. A header below figures starts another table."""

    def __init__(self, sheet: str, reading: Reading) -> None:
        self.reading, self.tables = reading, [Table(sheet)]
        self.site = self.title = ""
        self.section = ""
        """The last line of text, which may name the pollutant or the place of all the rows below."""
        self.name: list[str] = []
        """The words that named the last line. Their cell, at `name_at`, may be merged with those below."""
        self.name_at = 0
        self.in_header = False

    def take(self, row: Row) -> None:
        table, catalogue = self.tables[-1], self.reading.catalogue
        filled = [cell for cell in row if cell]
        if len(filled) == 1 and (pair := re.fullmatch(r"([^:=]+)[:=](.+)", filled[0])) and is_result(pair[2].strip()):
            row = filled = [pair[1], pair[2].strip()]
        line = self._line(row)
        role = describe(0, filled[0], "stack", catalogue).role
        title, self.title = self.title, ""
        if self.in_header and self._subdivides(row):
            self._head(row, goes_on=True)
        elif line.label.role and len(filled) > 1 and (_has_figures(row) or not self._is_header(row)):
            self._add(line)
            self.tables[-1].title = self.tables[-1].title or (title if len(self.tables[-1].lines) == 1 else "")
        elif role == "site" or (len(filled) == 1 and re.match(r"(foco|fokua|chimenea|stack)\b", plain(filled[0]))):
            self._name_site(row)
        elif self._is_header(row) or (
            role in _ABOUT_SAMPLES and len(filled) > 2 and not table.lines and not _has_results(row)
        ):
            self._head(row, goes_on=self.in_header)
            self.tables[-1].title = self.tables[-1].title or title
        elif _has_results(row) and (line.label.text or table.headings) and role not in _ABOUT_SAMPLES:
            self._add(line)
        elif _has_results(row):
            self.reading.leave("unknown", line.label.text or " ".join(map(shown, filled)))
        elif len(filled) > 1 + bool(row[0]) and not table.headings and not table.lines:
            self._head(row, goes_on=False)
            self.in_header = False
        else:
            self.title = self.section = " ".join(filled)
            self._note(self.title)

    def _subdivides(self, row: Row) -> bool:
        """Whether it has only words, and some stand in columns that the header above leaves empty."""
        under = [i for i, cell in enumerate(row) if i and not is_blank(cell) and i not in self.tables[-1].headings]
        return len(under) > 1 and not _has_results(row) and not _is_named(row[0], self.reading)

    def _add(self, line: Line) -> None:
        if self.tables[-1].site != self.site:
            last = self.tables[-1]
            self.tables.append(Table(last.sheet, self.site, dict(last.headings), last.sites))
        self.tables[-1].lines.append(line)
        self.in_header = False

    def _name_site(self, row: Row) -> None:
        """A row that starts with the word for a stack is a title, a list's header, or each column's stack."""
        filled = {index: shown(cell) for index, cell in enumerate(row) if cell}
        if len(filled) <= 2:
            self.site = " ".join(filled.values())
        elif any(heading_kind(cell) in ("value", "unit", "name") for cell in filled.values()):
            self._head(row, goes_on=False)
        else:
            self.tables[-1].sites = filled

    def _note(self, text: str) -> None:
        if (reference := reference_oxygen(text)) is not None:
            self.reading.references.add(reference)
        self.reading.says_corrected |= bool(is_corrected(text) and re.search(r"\b(o2|ox[iy]gen)", plain(text)))
        self.reading.says_wet |= bool(
            re.search(r"base humeda|gas humedo|wet (basis|gas)|(oinarri|gas) heze", plain(text))
        )

    def _is_header(self, row: Row) -> bool:
        cells = [shown(cell) for cell in row if cell]
        if figures := [cell for cell in cells if is_result(cell)]:
            is_count = figures == [str(n + 1) for n in range(len(figures))]
            first = cells[0] if row[0] else ""
            named = heading_kind(first) == "name" and len(first.split()) < 3 and not self.tables[-1].lines
            is_count |= all(re.fullmatch(r"20\d\d", cell) for cell in figures)
            role = describe(0, first, "stack", self.reading.catalogue).role
            titled = not first or role in ("pollutant", "sample", "year")
            words = set(cells[1:]) - set(figures)
            is_headed = any(heading_kind(cell) in ("mean", "derived", "detection", "unit") for cell in words)
            has_unit = any("/" in cell and len(cell.split()) == 1 for cell in cells)
            return named or (is_count and (titled or is_headed) and not has_unit)
        known = [cell for cell in (shown(cell) for cell in row[1:]) if cell and heading_kind(cell)]
        if self.tables[-1].lines:
            known = [
                cell for cell in known if not DATE.search(cell) and not is_unit(cell) and not STANDARD.search(cell)
            ]
        return bool(known) and 2 * len(known) >= len(cells) - 1

    def _head(self, row: Row, *, goes_on: bool) -> None:
        table = self.tables[-1]
        if table.lines:
            self.tables.append(table := Table(table.sheet, self.site))
        table.site = self.site
        # Two cells above a header are a title, such as a date and its label.
        if not goes_on or (len(table.headings) <= 2 and 0 in table.headings and (row[0] or sum(map(bool, row)) > 2)):
            table.headings = {}
        upper = [table.headings.get(index, "") for index in range(max(table.headings, default=0) + 1)]
        table.headings = {index: heading for index, heading in enumerate(_stacked(upper, row)) if heading}
        for cell in row:
            if cell and heading_kind(cell) not in ("sample", "value"):
                self._note(cell)
        self.in_header, self.name = True, []

    def _goes_on(self, row: Row) -> bool:
        """Whether a row has no name but another unit or another sample, and so is more of the line above."""
        table = self.tables[-1]
        kinds = [(table.kind(i), cell) for i, cell in enumerate(row) if not is_blank(cell)]
        if not _has_results(row) or any(row[self.name_at : self.name_at + 1]):
            return False
        words = {kind for kind, cell in kinds if not is_result(cell)}
        if "%" in row or ("unit" in words and read_label(" ".join(self.name), self.reading.catalogue).unit):
            return False
        return bool({"unit", "name"} & {kind for kind, _ in kinds}) and "" not in words

    def _section_of(self, text: str) -> str:
        """What its section's title adds to a line's name: that it is of another place, or its only pollutant."""
        title, catalogue = re.sub(r"\(\s*\)", "", STANDARD.sub("", self.section)).strip(), self.reading.catalogue
        if role := read_label(text, catalogue).role:
            return title if role not in ONCE and ELSEWHERE.search(plain(title)) else ""
        is_unnamed = re.match(rf"(?:{HEADINGS['value']}|carga|emision|caudal masico)\b", plain(text))
        return title if is_unnamed and read_label(title, catalogue).pollutant else ""

    def _line(self, row: Row) -> Line:
        table, cells, standards, unit = self.tables[-1], {}, [], ""
        words, loose = [*self.name] if self._goes_on(row) else [], {}
        for index, cell in enumerate(row):
            kind = table.kind(index)
            if is_blank(cell):
                continue
            if (is_result(cell) and kind != "standard") or (
                words and kind in ("sample", "mean", "derived", "detection")
            ):
                cells[index] = cell
            elif kind == "standard" and words:
                standards.append(shown(cell))
            elif kind in ("name", "site") and not _is_named(cell, self.reading):
                cells[index] = cell
            elif words and (kind == "unit" or (is_unit(cell) and not _is_named(cell, self.reading))):
                unit = unit or cell
            elif words and kind == "value":
                cells[index] = cell
            else:
                standards += STANDARD.findall(cell)
                if words and not STANDARD.search(cell):
                    loose[index] = cell
                if not (words and any(is_result(c) and table.kind(i) != "name" for i, c in cells.items())):
                    # A number before the name only counts the rows.
                    cells = {i: c for i, c in cells.items() if table.kind(i) in ("name", "site")}
                    self.name_at = self.name_at if words else index
                    words.append(re.sub(r"\(\s*\)", "", STANDARD.sub("", cell)))
        self.name = words
        text = " ".join(" ".join([*words, unit]).split())
        text = f"{self._section_of(text)} {text}".strip()
        beside = Counter(found.unit for cell in cells.values() if (found := figure(cell)) and found.unit)
        label = read_label(text, self.reading.catalogue)
        if not label.unit and not unit and beside:
            label = read_label(f"{text} {beside.most_common(1)[0][0]}", self.reading.catalogue)
        return Line(label, cells, ", ".join(dict.fromkeys(standards)), loose)


def _unlisted(table: Table, reading: Reading) -> Table:
    """A list with a line for each result, and perhaps its own flow beside it, as a table of samples."""
    labels = {index: read_label(heading, reading.catalogue) for index, heading in table.headings.items()}
    gas = {i: label for i, label in labels.items() if label.role in (*GAS, *ONCE) and i}
    values = [index for index in table.headings if table.kind(index) == "value" and index not in gas]
    names = [index for index in table.headings if table.kind(index) == "name"]
    sites = [index for index in table.headings if table.kind(index) == "site"]
    if len(values) != 1 or not (gas or names or sites):
        return table
    heading = table.headings[values[0]]
    samples: dict[tuple[object, ...], int] = {}
    lines: dict[Label, Line] = {}
    seen: Counter[tuple[object, ...]] = Counter()
    turned = Table(table.sheet, table.site, title=table.title)
    spelt: dict[str, Label] = {}
    for written, cells, standard, _ in table.lines:
        label = spelt.setdefault(f"{written.pollutant} {plain(written.text)}", written)
        name = " ".join(shown(cells.get(index, "")) for index in names).strip()
        if heading_kind(name) in ("mean", "derived"):
            reading.leave("derived", name)
            continue
        key = (name, *(cells.get(index) for index in (*sites, *gas)))
        seen[label, key] += 1
        column = samples.setdefault((*key, seen[label, key]), len(samples) + 1)
        turned.headings[column], turned.names[column] = heading, name
        if sites and sites[0] in cells:
            turned.sites[column] = shown(cells[sites[0]])
        for own, index in ((label, values[0]), *((gas[index], index) for index in gas)):
            line = lines.setdefault(own, Line(own, {}, standard if own is label else "", {}))
            if index in cells:
                line.cells[column] = cells[index]
    for index, other in table.headings.items():
        if index not in (*values, *gas, *names, *sites) and any(index in line.cells for line in table.lines):
            reading.leave("derived" if table.kind(index) else "unclear", other)
    turned.lines = list(lines.values())
    return turned

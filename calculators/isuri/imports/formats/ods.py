"""OpenDocument spreadsheets."""

import re
from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import groupby, pairwise
from xml.etree.ElementTree import Element

from ...values.errors import InputError
from .archives import Archive
from .book import NOT_A_TABLE, Progress, Sheets
from .cells import in_place, iso_moment, moment, number, unsaved
from .census import Tags, count_rows, in_chunks
from .grid import MAX_COLUMNS, MAX_ROWS, UNSAVED, Grid, check_shape
from .xml_stream import Record, records, text_chunks

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text")
)
_TYPE, _VALUE, _DATE, _TIME = (f"{_OFFICE}{name}" for name in ("value-type", "value", "date-value", "time-value"))
_ROW, _CELL, _FORMULA = (f"{_TABLE}{name}" for name in ("table-row", "table-cell", "formula"))
_ROWS, _COLUMNS = f"{_TABLE}number-rows-repeated", f"{_TABLE}number-columns-repeated"
_PARAGRAPH, _SPACES = f"{_TEXT}p", {f"{_TEXT}{name}" for name in ("s", "tab", "line-break")}
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?")
_TAGS = Tags(b"<table:table ", b"table-row", b"<table:table-cell", b"office:value-type")
_ERROR = re.compile(r"#(?!#)|Err:")


def read_ods(archive: Archive, progress: Progress) -> Sheets:
    count_rows(archive.chunks("content.xml"), _TAGS)
    return _sheets(archive.chunks("content.xml", progress))


def read_flat_ods(content: bytes, progress: Progress) -> Sheets:
    count_rows(in_chunks(content), _TAGS)
    return _sheets(text_chunks(content, progress))


def _sheets(chunks: Iterable[bytes | str]) -> Sheets:
    for sheet, rows in groupby(records(chunks, _ROW), _sheet_of):
        yield sheet.get(f"{_TABLE}name", ""), Grid(in_place(_rows(rows)))


def _sheet_of(record: Record) -> Element:
    """A text document has tables too."""
    for outer, element in pairwise(record[0]):
        if outer.tag == f"{_OFFICE}spreadsheet":
            return element
    raise InputError(NOT_A_TABLE)


def _rows(found: Iterable[Record]) -> Iterator[tuple[int, int, list[str]]]:
    """Empty rows and cells are repeated to the sheet's edge."""
    index = 0
    for _, element in found:
        times = _times(element.get(_ROWS), MAX_ROWS)
        yield index, times, _cells(element, index)
        index += times


def _cells(element: Element, height: int) -> list[str]:
    row: list[str] = []
    place = 0
    for cell in element:
        times = _times(cell.get(_COLUMNS), MAX_COLUMNS)
        if cell.tag == _CELL and (text := _text(cell)):
            if text == UNSAVED:
                text = unsaved(height, place)
            if place == len(row) and times == 1:
                row.append(text)
            else:
                check_shape(0, place + times)
                row += [""] * (place - len(row)) + [text] * times
        place += times
    return row


def _times(written: str | None, limit: int) -> int:
    return 1 if written is None else limit + 1 if len(written) > 15 else max(1, int(written))


def _text(cell: Element) -> str:
    kind, has_formula = cell.get(_TYPE), cell.get(_FORMULA) is not None
    # Some programs give a formula that failed the value zero, and show the error only as its text.
    if has_formula and _ERROR.match(words := _words(cell)):
        return words
    if kind in ("float", "currency", "percentage") and (value := cell.get(_VALUE)):
        return number(float(value), "%" if kind == "percentage" else "")
    if kind == "date" and (value := cell.get(_DATE)):
        return iso_moment(value)
    if kind == "time" and (match := _DURATION.fullmatch(cell.get(_TIME, ""))):
        days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
        return match[1] + moment(timedelta(days, seconds, minutes=minutes, hours=hours))
    if kind == "boolean":
        return str(cell.get(f"{_OFFICE}boolean-value") == "true")
    if (value := cell.get(f"{_OFFICE}string-value")) is not None:
        return value
    return UNSAVED if has_formula and kind != "string" and cell.find(_PARAGRAPH) is None else _words(cell)


def _words(cell: Element) -> str:
    """Its own paragraphs, without those of a comment on it."""
    paragraphs = cell.findall(_PARAGRAPH)
    for paragraph in paragraphs:
        for part in paragraph.iter():
            if part.tag in _SPACES:
                part.text = " "
    return " ".join(["".join(paragraph.itertext()) for paragraph in paragraphs])

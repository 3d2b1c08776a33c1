"""Excel 2003's XML, which some programs save as `.xls`."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from xml.etree.ElementTree import Element

from .book import Progress, Sheets
from .cells import in_place, iso_moment, number, put, unsaved
from .census import Tags, count_rows, in_chunks
from .grid import Grid
from .xml_stream import Record, records, text_chunks

_XML = "{urn:schemas-microsoft-com:office:spreadsheet}"
_CELL, _DATA, _TYPE, _INDEX, _MERGED, _STYLE = (
    _XML + name for name in ("Cell", "Data", "Type", "Index", "MergeAcross", "StyleID")
)


def read_excel_xml(content: bytes, progress: Progress) -> Sheets:
    count_rows(in_chunks(content), Tags(b"<Worksheet", b"Row", b"<Cell", b"</Data>"))
    formats = _number_formats(content)
    for sheet, rows in groupby(records(text_chunks(content, progress), f"{_XML}Row"), lambda record: record[0][1]):
        yield sheet.get(f"{_XML}Name", ""), Grid(in_place(_rows(rows, formats)))


def _number_formats(content: bytes) -> dict[str, str]:
    """By style. The styles come before the sheets, so no more than them is parsed."""
    if not re.search(rb'Format="[^"<]*(?:%|Percent)', content[:1_000_000].replace(b"\0", b"")):
        return {}
    _, styles = next(records(text_chunks(content), f"{_XML}Styles"), ((), ()))
    return {
        style.get(f"{_XML}ID", ""): written.get(f"{_XML}Format", "").replace("Percent", "%")
        for style in styles
        for written in style.findall(f"{_XML}NumberFormat")
    }


def _rows(found: Iterable[Record], formats: Mapping[str, str]) -> Iterator[tuple[int, int, list[str]]]:
    height = 0
    for _, element in found:
        height = max(height, int(element.get(_INDEX, 0)) - 1)
        row: list[str] = []
        place = 0
        for cell in element.findall(_CELL):
            place = max(place, int(cell.get(_INDEX, 0)) - 1)
            data = cell.find(_DATA)
            text = "" if data is None else _text(data, formats.get(cell.get(_STYLE, ""), ""))
            if not text and cell.get(f"{_XML}Formula") and (data is None or data.get(_TYPE) != "String"):
                text = unsaved(height, min(place, 16383))
            if text:
                put(row, place, text)
            place += 1 + max(0, int(cell.get(_MERGED, 0)))
        yield height, 1, row
        height += 1 + max(0, int(element.get(f"{_XML}Span", 0)))


def _text(data: Element, number_format: str) -> str:
    kind, text = data.get(_TYPE), "".join(data.itertext()) if len(data) else data.text or ""
    try:
        if kind == "Number":
            return number(float(text), number_format if 0 < float(text) <= 1 else "")
        if kind == "DateTime":
            # A bare time is written on the last day of 1899, and the hour 24:00 on the next.
            return iso_moment(text.replace("1899-12-31", "1899-12-30").replace("1900-01-01", "1899-12-31"))
    except ValueError:
        # Such files are often written by hand, with a type that their text does not have.
        return text
    return str(text != "0") if kind == "Boolean" else text

"""An input just past each stated limit, in each format. The sizes are the manual's, not the code's."""

import base64
import json
import re
import zlib
from collections.abc import Callable
from random import Random
from typing import NamedTuple

from .formats import as_euskalmet, as_excel_xml, as_flat_ods, as_ods, rezipped, zipped
from .tables import NEW_YEAR, as_xls, as_xlsx

MB, ROWS, COLUMNS, CELLS = 1_000_000, 2_000_000, 1_000, 40_000_000
SHEET = "xl/worksheets/sheet1.xml"
HEADER = ["Muestra", "NOx (mg/Nm3)", "Caudal (Nm3/h)"]
TABLE_LIMIT = "2.000.000 filas, 1.000 columnas o 40.000.000 celdas"


class Case(NamedTuple):
    group: str
    name: str
    door: str
    make: Callable[[], list[bytes | int]]
    words: str
    """That the refusal holds."""

    def __str__(self):
        return f"{self.group}: {self.name}"


def _before(end, content, more):
    return content.replace(end, more + end, 1)


class Format(NamedTuple):
    """A sound file with more markup after its header, and the markup of a row and of a cell."""

    write: Callable[[bytes], bytes]
    row: bytes
    cell: bytes

    def rows(self, height, width=1):
        return (self.row % (self.cell * width)) * height


_ODS = b"<table:table-row>%b</table:table-row>", b'<table:table-cell office:value-type="float" office:value="1"/>'
_ODS_END = b"<table:table-row table:"
_CSV_HEADER = ";".join(HEADER).encode() + b"\n"
FORMATS = {
    "CSV": Format(lambda more: _CSV_HEADER + more, b"%b\n", b"1;"),
    "UTF-16": Format(lambda more: (_CSV_HEADER + more).decode().encode("utf-16"), b"%b\r\n", b"1;"),
    "ZIP": Format(lambda more: zipped({"a.csv": _CSV_HEADER + more}), b"%b\n", b"1;"),
    "XLSX": Format(
        lambda more: rezipped(as_xlsx([HEADER]), SHEET, lambda xml: _before(b"</sheetData>", xml, more)),
        b"<row>%b</row>",
        b"<c><v>1</v></c>",
    ),
    "ODS": Format(
        lambda more: rezipped(as_ods([HEADER]), "content.xml", lambda xml: _before(_ODS_END, xml, more)), *_ODS
    ),
    "flat ODS": Format(lambda more: _before(_ODS_END, as_flat_ods([HEADER]), more), *_ODS),
    "Excel XML": Format(
        lambda more: _before(b"</Table>", as_excel_xml([HEADER]), more),
        b"<Row>%b</Row>",
        b"<Cell><Data>1</Data></Cell>",
    ),
    "HTML": Format(lambda more: b"<table><tr><td>NOx<td>Caudal" + more + b"</table>", b"<tr>%b", b"<td>1"),
}


def _imports():
    def case(name, make, words, kind="stack"):
        return Case("Imported file", name, f"import {kind}", make, words)

    def table(name, limit, more, words=TABLE_LIMIT):
        return case(f"{name}: {limit}", lambda: [FORMATS[name].write(more(FORMATS[name]))], words)

    yield case("bytes", lambda: [200 * MB + 1], "200 MB")
    yield case("several files: bytes", lambda: [101 * MB] * 2, "200 MB")
    yield case("several files: count", lambda: [1] * 401, "400 archivos")
    yield case(
        "several files: rows", lambda: [_CSV_HEADER + b"%d;1;1\n" % n * (ROWS // 8) for n in range(9)], TABLE_LIMIT
    )
    yield case("ZIP: bytes", lambda: [zipped({"a.csv": bytes(200 * MB + 1)})], "200 MB")
    yield case("ZIP: files", lambda: [zipped({f"{n}.csv": "a" for n in range(401)})], "400 archivos")
    yield case("ZIP: parts", lambda: [zipped({str(n): "" for n in range(20_001)})], "20.000 partes")
    for name in FORMATS:
        yield table(name, "rows", lambda f: f.rows(ROWS))
        yield table(name, "columns", lambda f: f.rows(3, COLUMNS + 1))
        yield table(name, "columns, in the last row", lambda f: f.rows(ROWS // 2) + f.rows(1, COLUMNS + 1))
        yield table(name, "cells, by one wide row", lambda f: f.rows(1, 100) + f.rows(CELLS // 100))
        yield table(name, "a row's bytes", lambda f: f.row % f.cell.replace(b"1", b"1" * 21 * MB), "10 MB")
        yield table(name, "samples", lambda f: f.rows(2_001, 3), "2.000 muestras")
    for name in ("CSV", "UTF-16", "ZIP"):
        yield table(name, "cells", lambda f: f.rows(CELLS // 20, 20))
    yield table("CSV", "samples, by far", lambda f: f.rows(ROWS - 1, 3), "2.000 muestras")
    yield table("HTML", "cells", lambda _: (b"<tr>" + b"<td>" * 100) * (CELLS // 100))
    yield table("HTML", "cells, by spans", lambda _: b"<tr><td colspan=999>1" * (CELLS // 999 + 1))
    yield table("HTML", "depth", lambda _: b"<table><tr><td>" * 100, "dañado")
    yield table("XLSX", "rows, by address", lambda f: b'<row r="2000001">%b</row>' % f.cell)
    yield table("XLSX", "columns, by address", lambda _: b'<row><c r="XFD2"><v>1</v></c></row>')
    yield table("XLSX", "cells, all empty", lambda f: (f.row % (b"<c/>" * 1000)) * 140_000)
    yield table("Excel XML", "rows, by address", lambda f: b'<Row ss:Index="2000001">%b</Row>' % f.cell)
    for name in ("XLSX", "ODS"):
        yield table(name, "unpacked", lambda _: b" " * 600 * MB, "descomprimido")
        yield table(name, "depth", lambda _: b"<a>" * MB, "dañado")
    repeated = (
        b'<table:table-row table:number-rows-repeated="%d">'
        b'<table:table-cell table:number-columns-repeated="%d" office:string-value="%b"/></table:table-row>'
    )
    yield table("ODS", "rows, by repeats", lambda _: repeated % (10**30, 1, b"1"))
    yield table("ODS", "cells, by repeats", lambda _: repeated % (CELLS // 1000, 1000, b"1"))
    yield table("ODS", "text, by repeats", lambda _: repeated % (1000, 1000, b"1" * MB), "caracteres")
    yield case(
        "XLSX: unpacked, outside the sheets",
        lambda: [rezipped(as_xlsx([HEADER]), "xl/styles.xml", lambda xml: xml + b" " * 40 * MB)],
        "descomprimido",
    )
    hours = ";".join(f"H{hour:02}" for hour in range(1, 25))
    days = f"Fecha;{hours}\n".encode(), b"13/01/2025" + b";1" * 24 + b"\n"
    yield case("H01 to H24: rows", lambda: [days[0] + days[1] * (ROWS // 24 + 1)], TABLE_LIMIT, "ambient")
    yield case("XLS: samples", lambda: [as_xls([HEADER, *[[1, 1, 1]] * 2_001])], "2.000 muestras")
    yield case("JSON: bytes", lambda: [b"[{}" + b" " * 50 * MB + b"]"], "50 MB")
    yield case("JSON: rows", lambda: [b"[" + b'{"a":1},' * ROWS + b"{}]"], TABLE_LIMIT)
    yield case("JSON: columns", lambda: [json.dumps([dict.fromkeys(range(COLUMNS + 1), 1)]).encode()], TABLE_LIMIT)
    yield case("JSON: cells", lambda: [json.dumps([{n % COLUMNS: 1} for n in range(40_001)]).encode()], TABLE_LIMIT)
    yield case("JSON: depth", lambda: [b"[" * MB], "20 niveles")
    yield case("JSON: depth, at the end", lambda: [b"[" + b"[1234567]," * 4 * MB + b"[" * 20], "20 niveles")
    yield case("JSON: lists", lambda: [b"[" + b"[]," * 16 * MB + b"[]]"], "5.000.000 listas")

    def month(name, more, words=TABLE_LIMIT):
        sound = as_euskalmet({NEW_YEAR: {"Vel.Med._a_1000cm": 3}})
        return case(f"Euskalmet: {name}", lambda: [_before(b"</dia>", sound, more())], words, "weather")

    yield month("rows", lambda: b'<hora Hora="00:10"/>' * ROWS)
    yield month("columns", lambda: b"<hora>%b</hora>" % (b"<Precip/>" * COLUMNS))
    yield month("a row's bytes", lambda: b"<hora>%b</hora>" % (b"<a/>" * 3 * MB), "10 MB")


def _facility(*sources, **more):
    return json.dumps({"format": 2, "sources": sources, **more}, separators=(",", ":")).encode()


def _stack(samples=1, **more):
    inputs = {
        "pollutant": "NOx",
        "unit": "mg/Nm3",
        "hours": 100,
        "samples": [{"concentration": 50, "flow": 1000}] * samples,
    }
    return {"calculator": "stack", "inputs": inputs, **more}


def _facilities():
    def case(name, make, words):
        return Case("Facility file", name, "calc", lambda: [make()], words)

    yield case("bytes", lambda: 50 * MB + 1, "50 MB")
    yield case("depth", lambda: b"[" * MB, "20 niveles")
    yield case("depth, at the end", lambda: b"[" + b"[1234567]," * 4 * MB + b"[" * 20, "20 niveles")
    yield case("sources", lambda: _facility(*[_stack()] * 20_001), "20.000 fuentes")
    yield case("sources, in a full file", lambda: _facility(*[_stack(65)] * 20_001), "20.000 fuentes")
    yield case("lists and objects", lambda: b'{"format":2,"sources":[' + b"{}," * 16 * MB + b"{}]}", "5.000.000 listas")
    yield case("points", lambda: _facility(points=[{"name": str(n)} for n in range(20_001)]), "20.000")
    yield case("a list of names", lambda: _facility(fill=["CO2"] * 1_001), "1.000")
    yield case("a name", lambda: _facility(_stack(name="ñ" * 501)), "500")
    yield case("a name, by far", lambda: _facility(_stack(name="n" * 49 * MB)), "500")
    yield case("a note", lambda: _facility(_stack(note="n" * 5_001)), "5.000")
    yield case("a field's name", lambda: _facility(**{"n" * 49 * MB: 1}), "nnn")
    yield case("a number", lambda: _facility(_stack()).replace(b":100,", b":%b," % (b"9" * 49 * MB)), "hours")
    yield case("samples", lambda: _facility(_stack(1_400_000)), "máximo")


def packed(content):
    return base64.urlsafe_b64encode(zlib.compress(content)).rstrip(b"=")


def _links():
    def case(name, make, words):
        return Case("Link", name, "link", lambda: [make()], words)

    yield case("characters", lambda: packed(_facility(_stack(note=Random(0).randbytes(80_000).hex()))), "100.000")
    yield case("characters, by far", lambda: b"A" * 50 * MB, "100.000")
    yield case("unpacked", lambda: packed(_facility(_stack()) + b" " * 2 * MB), "2 MB")
    yield case("unpacked, by far", lambda: packed(b" " * 70 * MB), "2 MB")
    yield case("depth", lambda: packed(b"[" * MB), "20 niveles")
    yield case("sources", lambda: packed(_facility(*[{}] * 20_001)), "20.000 fuentes")


CASES = [*_imports(), *_facilities(), *_links()]
_LONG_TO_WRITE = r"by far|all empty|in a full file|(XLSX|ODS): unpacked$|(flat ODS|UTF-16|ZIP): (c|s)|ile: samples"
QUICKER = [case for case in CASES if not re.search(_LONG_TO_WRITE, str(case))]
"""For the tests. The benchmark tries them all."""

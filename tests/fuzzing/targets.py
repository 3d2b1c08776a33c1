"""Each target takes any bytes to a parser, by the page's own door. Only a result or a refusal may come back."""

import io
import json
import math
import re
import zipfile
from collections.abc import Callable
from contextlib import suppress
from datetime import date, time
from html import unescape
from typing import NamedTuple

from isuri.methods.registry import calculator_ids, get_calculator
from isuri.values.numbers import read_number
from tests.support import formats
from tests.support.oversized import SHEET, packed
from tests.support.project import EXAMPLES
from tests.support.requests import RefusedError, ask
from tests.support.tables import as_csv, as_xls, as_xlsx, times

_CALCULATORS = ("stack", "unpaved-road", "air-quality")
_STACK = "Fecha;NOx (mg/Nm3);Caudal (Nm3/h)"
_HOURS = [f"13/01/2025 {hour:02}:00" for hour in range(8)]


class Target(NamedTuple):
    run: Callable[[bytes], None]
    seeds: Callable[[], list[bytes]]


def _answering(request):
    """Each question is given an answer, so that what lies behind it is reached too."""
    options = {}
    with suppress(RefusedError):
        while len(options) < 4 and (answer := request(options)) and answer[0] not in options:
            options[answer[0]] = answer[1]


def _question(html):
    """The first choice of the control that the preview marks."""
    control = re.search(r"<select([^>]*aria-invalid[^>]*)>.*?value=\"([^\"]+)", html, re.DOTALL)
    return control and (unescape(re.search(r'data-option="([^"]*)', control[1])[1]), unescape(control[2]))


def _import(*contents):
    files = [{"name": f"{index}.csv", "size": len(content)} for index, content in enumerate(contents)]
    for calculator in _CALCULATORS:
        data = {"calculator": calculator, "files": files, "earlier": {}, "uid": "x"}
        _answering(
            lambda options, data=data: _question(
                ask("imports.preview", b"".join(contents), options=options, **data)["html"]
            )
        )


def _text(data):
    return data.decode(errors="replace")


def numbers(data):
    """Cells, one to a line: as a form reads them, and in the columns of each kind of file."""
    cells = _text(data).split("\n")[: len(_HOURS)]
    for cell in cells:
        # A form turns this error into its field's own message.
        with suppress(ValueError):
            assert math.isfinite(read_number(cell).value)
    header = [*_STACK.split(";"), "Lluvia (mm)", "PM10 (µg/m³)"]
    _import(as_csv([header, *([hour, cell, cells[-1], cell, cell] for hour, cell in zip(_HOURS, cells, strict=False))]))


def dates(data):
    """A date and a time, or a date alone, to a line."""
    rows = [[*f"{line};".split(";")[:2], 50, 1000, 3] for line in _text(data).split("\n")]
    _import(as_csv([["Fecha", "Hora", "PM10 (mg/Nm3)", "Caudal", "Viento (m/s)"], *rows]))


def headers(data):
    _import(data + "".join(f"\n{hour};{n + 1};{n}000;1,5;V" for n, hour in enumerate(_HOURS)).encode())


def tables(data):
    """A form feed parts several files."""
    _import(*data.split(b"\f")[:3])


def sheets(data):
    """The rows of an XLSX, which no mutation of its ZIP would reach."""
    _import(_workbook(data))


def reports(data):
    def request(options):
        question = ask("report.read", data, values={}, options=options).get("question")
        return question and question["answers"] and (question["key"], question["answers"][0]["value"])

    _answering(request)


def facilities(data):
    with suppress(RefusedError):
        opened = ask("facility.open_file", data)
        ask("facility.overview", facility=opened)
        ask("facility.export", facility=opened, format="html")


def links(data):
    """As a link's text, and as what it unpacks to."""
    for link in (_text(data), packed(data).decode()):
        with suppress(RefusedError):
            ask("sharing.unpack", packed=link)


def _workbook(rows):
    return formats.rezipped(_BOOK, SHEET, lambda xml: re.sub(rb"<row.*</row>", lambda _: rows, xml))


def _lines(*texts):
    return lambda: [text.replace(" | ", "\n").encode() for text in texts]


def _tables():
    rows = [["Fecha", "PM10 (mg/Nm3)", "Caudal", "Viento (m/s)"], *([t, 1.5, 2000, 3] for t in times(5))]
    writers = (as_csv, as_xls, formats.as_flat_ods, formats.as_html, formats.as_excel_xml, formats.as_json)
    return [
        *(write(rows) for write in writers),
        as_csv(rows) + b"\f" + as_csv([rows[0], *rows[3:]]),
        formats.as_euskalmet({t: {"Vel.Med._a_1000cm": 3, "Precip.._a_140cm": 0.1} for t in times(4)}),
        formats.as_aemet(
            [{"fecha": f"2025-05-2{n}", "indicativo": "1", "prec": "Ip", "velmedia": "1,5"} for n in range(3)]
        ),
        *_lines(
            "Foco;Campaña;Horas;NOx (ppm);Caudal (m3/h);T (ºC);P (kPa);H2O (%);O2 (%)"
            " | F1;a;10;<5;900;120;99;8;11 | F1;b;20;7;800;110;99;8;11",
            "Muestra;1;2 | CO (mg/Nm3);4;5 | Velocidad (m/s);10;11 | Diámetro (m);1;1",
            "PM10 | Fecha;H01;V01;H02;V02;H03;V03 | 13/03/2025;1;V;2;N;3;V | 14/03/2025;1;V;2;V;3;V",
            "Estación;Año;Mes;Día;Viento;Lluvia | A;2025;1;1;2;0,3 | A;2025;1;2;2;Ip | B;2025;1;1;4;0",
            f"{_STACK};Estado;Horas de marcha | "
            + " | ".join(f"{hour};5;{n}00;OK;0,5" for n, hour in enumerate(_HOURS)),
        )(),
    ]


def _sources():
    listed = ({"calculator": name, "inputs": get_calculator(name).example} for name in calculator_ids())
    return [json.dumps({"format": 2, "sources": [source]}).encode() for source in listed]


_BOOK = as_xlsx([_STACK.split(";"), *([t, 1.5, 2000] for t in times(5)), [date(2025, 1, 2), time(1), "=A1"]])

TARGETS = {
    "numbers": Target(
        numbers, _lines("1.234,5 | <0,5 | 150 ± 12 | 1e3 | -999 | 5 V | 20 000", "1.234 | 2,345 | 0 | 7 | 8")
    ),
    "dates": Target(
        dates,
        _lines(
            "26/10/2025;01:00 | 26/10/2025;02:00 | 26/10/2025;02:00 | 26/10/2025;03:00 | 26/10/2025;24:00",
            "2025-03-30T00:00+01:00 | 2025-03-30T01:00+01:00 | 2025-03-30T03:00+02:00 | 2025-03-30T04:00+02:00",
            "45691,5 | 45691,75 | 45692,0 | 45692,25",
            "3 feb 2025;1 | 2025eko otsailaren 3a;2 | 20250203;3 | 3/2/25;4",
        ),
    ),
    "headers": Target(
        headers, _lines(f"{_STACK};O2 (%);Estado", "Data;Haizea;Euria | ;km/h;0,1 mm", "Date;PM10;NO2;T;Flag")
    ),
    "tables": Target(tables, _tables),
    "sheets": Target(sheets, lambda: [re.search(rb"<row.*</row>", zipfile.ZipFile(io.BytesIO(_BOOK)).read(SHEET))[0]]),
    "reports": Target(
        reports,
        _lines(
            "Parámetro;Unidad;Muestra 1;Muestra 2;Media;VLE | Caudal;Nm3/h;20.600;21.100;20.850"
            " | NOx;mg/Nm3;90,5;<5;48;200 | Horas;h;6000",
            "Muestra  NOx (mg/Nm³)  Pb (µg/Nm³)  Caudal (Nm³/h) | 1  90,5 ± 9  38  20 600 | 2  81  < 5  21 100",
            "<table><tr><td>NOx (mg/Nm3)<td>Caudal (Nm3/h)<tr><td>90<td>20600</table>",
        ),
    ),
    "facilities": Target(
        facilities, lambda: [*_sources(), *(path.read_bytes() for path in sorted(EXAMPLES.glob("*.json")))]
    ),
    "links": Target(links, lambda: [*_sources(), packed(_sources()[0])]),
}

"""A month of one Euskalmet station, as Open Data Euskadi gives it. A sensor's height is in its tag's name."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import chain

from ...values.errors import InputError
from ...values.text import Text
from .book import Progress, Sheets
from .census import Tags, count_rows, in_chunks
from .grid import TYPED, Grid, check_shape
from .xml_stream import records, text_chunks

_SENSORS = {"vel.med": ("Viento", "m/s"), "precip": ("Lluvia", "mm")}
"""The others bear on no figure: gusts, directions, deviations, temperature, a river's level."""
_SENSOR = re.compile(r"(vel\.med|precip)[a-z]*\.*(.*?)(?:_a_([0-9]{1,6})cm(.*))?", re.IGNORECASE)
_SCHEMA = "{http://www.w3.org/2001/XMLSchema-instance}noNamespaceSchemaLocation"
_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")


def read_month(content: bytes, progress: Progress) -> Sheets:
    count_rows(in_chunks(content), Tags(b"<mes", b"hora", b"</", b"</Vel.Med"))
    places: dict[str, int] = {}
    body = Grid(_rows(text_chunks(content, progress), places))
    if not places:
        text = Text("Esta estación de Euskalmet no da el viento medio ni la lluvia.")
        raise InputError(text)
    return [("", Grid(chain([["Estación", "Fecha", *places]], body.rows())))]


def _rows(chunks: Iterator[str], places: dict[str, int]) -> Iterator[list[str]]:
    """Adds to `places` the column of each sensor, when it first appears."""
    header_of, station_of = cache(_header), cache(_station)
    for above, reading in records(chunks, "hora"):
        row = [station_of(above[0].get(_SCHEMA, "")), f"{above[-1].get('Dia', '')} {reading.get('Hora', '?')}"]
        row += [""] * len(places)
        seen = []
        for sensor in reading.iter():
            if header := header_of(sensor.tag):
                seen.append(header)
                if (count := seen.count(header)) > 1:
                    header = f"{header} #{count}"
                if header not in places:
                    places[header] = len(row)
                    row.append("")
                    check_shape(0, len(row))
                text = (sensor.text or "").strip()
                row[places[header]] = TYPED + text if _NUMBER.fullmatch(text) else text
        yield row


def _station(schema: str) -> str:
    """The file names its station only in the name of its schema.

    >>> _station("C040_2017_1.xsd")
    'C040'
    """
    return re.sub(r"(_\d+)*\.xsd$", "", schema[:100].rpartition("/")[2])


def _header(tag: str) -> str:
    """
    >>> _header("Vel.Med._a_1850cm"), _header("Precip.._a_0cm"), _header("Vel.Max._a_1000cm")
    ('Viento a 18,5 m (m/s)', 'Lluvia (mm)', '')
    """
    if not (match := _SENSOR.fullmatch(tag[:100])):
        return ""
    name, unit = _SENSORS[match[1].lower()]
    height = f"a {int(match[3]) / 100:g} m".replace(".", ",") if int(match[3] or 0) else ""
    return " ".join(filter(None, [name, match[2].strip("._"), height, (match[4] or "").strip("._"), f"({unit})"]))

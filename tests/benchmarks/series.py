"""A year of readings as a file of each format. Each seed gives another file, since the worker keeps the last one."""

from collections.abc import Callable
from itertools import groupby
from random import Random
from typing import NamedTuple

from tests.support import formats, tables

HOURS = 8760
_HEADER = ["Fecha y hora", "NOx (mg/Nm³)", "Caudal (Nm³/h)"]
_OTHER_SENSORS = ("Dir.Med.", "Humedad.", "Irradia..", "Presion.", "Sig.Dir.", "Sig.Vel.", "Tem.Aire.", "Vel.Max.")


class Format(NamedTuple):
    write: Callable[[list[list]], list[bytes]]
    kind: str = "stack"
    most: int = 10 * HOURS
    """The readings of its larger file."""

    def files(self, count, seed):
        """With some gaps. More readings than a year has hours are closer together."""
        chance = Random(seed)
        return self.write(
            [
                [
                    moment,
                    None if chance.random() < 0.01 else round(chance.uniform(50, 250), 1),
                    chance.randint(15000, 25000),
                ]
                for moment in tables.times(count, minutes=min(60, 60 * HOURS / count))
            ]
        )


def _table(save):
    return lambda rows: [save([_HEADER, *rows])]


def _csv(rows):
    return [tables.as_csv([_HEADER, *([f"{t:%d/%m/%Y %H:%M}", str(c or "").replace(".", ","), q] for t, c, q in rows)])]


def _months(rows):
    return [_csv(month)[0] for _, month in groupby(rows, lambda row: row[0].month)]


def _hour_columns(rows):
    table = [["Fecha", "Parámetro", *(f"H{hour:02}" for hour in range(1, 25))]]
    for day, hours in groupby(rows, lambda row: row[0].date()):
        table += [[day, *cells] for cells in zip(_HEADER, *hours, strict=True)][1:]
    return [tables.as_csv(table)]


def _aemet(rows):
    step = rows[1][0] - rows[0][0]
    others = {"ubi": "BILBAO/AEROPUERTO", "lat": 43.298, "lon": -2.906, "alt": 42, "ta": 12.5, "hr": 80, "dv": 270}
    return [
        formats.as_aemet(
            [
                {"idema": "1082", "fint": (t + step).isoformat(), "vv": q // 500 / 10, "prec": 0, **others}
                for t, _, q in rows
            ]
        )
    ]


def _euskalmet(rows):
    others = {f"{name}_a_1100cm": 12.5 for name in _OTHER_SENSORS}
    return [formats.as_euskalmet({t: {"Vel.Med._a_1100cm": q // 50 / 100, **others} for t, _, q in rows})]


FORMATS = {
    "CSV": Format(_csv),
    "Twelve monthly CSV": Format(_months),
    "CSV with H01 to H24": Format(_hour_columns, most=HOURS - 120),
    "XLSX": Format(_table(tables.as_xlsx)),
    "XLS": Format(_table(tables.as_xls), most=6 * HOURS),
    "ODS": Format(_table(formats.as_ods)),
    "HTML": Format(_table(formats.as_html)),
    "Excel 2003's XML": Format(_table(formats.as_excel_xml)),
    "AEMET's JSON": Format(_aemet, "weather"),
    "Euskalmet's XML": Format(_euskalmet, "weather"),
}

"""A file of each kind that could be misread comes out right in the page, or is asked about there.

200 mg/Nm³ in 5,000 Nm³/h is 1 kg/h.
"""

import json
from datetime import date, datetime

import pytest
from playwright.sync_api import expect

from tests.support.importer import importer_of, open_file
from tests.support.tables import as_csv, as_xlsx, times

pytestmark = pytest.mark.python("shared")

HOURS = times(6, datetime(2025, 5, 20))
DAY = times(24, HOURS[0])


def series(headers, *columns, stamps=HOURS):
    """A column is its cells, or the one cell of all its rows."""
    columns = [cells if isinstance(cells, list) else [cells] * len(stamps) for cells in columns]
    return as_csv([*(line.split(";") for line in headers.split("\n")), *zip(stamps, *columns, strict=True)])


def but(usual, *first):
    return [usual, *first, *[usual] * (len(HOURS) - len(first) - 1)]


STACK = "Data;SO2 (mg/Nm3);Emaria (Nm3/h)"
KILOGRAMS = {
    "multiplier": (series("Data;SO2 (mg/Nm3);Emaria (10³ Nm3/h)", 200, 5), 6),
    "running-time": (
        series(f"{STACK};Funtzionamendu-orduak", 200, 5000, 6, stamps=[date(2025, 5, d) for d in range(1, 21)]),
        120,
    ),
    "validity": (series(f"{STACK};Balioztatua", but(200, 900), 5000, but("Bai", "Ez")), 6),
    "flag-in-cell": (series(STACK, but("200 V", "900 N"), 5000), 6),
    "overflow": (series(STACK, but(200, 65535), 5000), 6),
    "fuel-flow": (series("Date;Fuel flow (Nm3/h);SO2 (mg/Nm3);Stack flow (Nm3/h)", 400, 200, 5000), 6),
    "negative-flow": (series(STACK, 200, but(5000, -7, -9)), 4),
    "zero-drift": (series(STACK, but(200, "-0,4", "-0,3"), 5000), 4),
    "hour-25": (
        series("Data;Ordua;SO2 (mg/Nm3);Emaria (Nm3/h)", [*range(1, 26)], 200, 5000, stamps=["27/10/2024"] * 25),
        25,
    ),
    "minute-59": (series(STACK, 200, 5000, stamps=[*DAY[1:], DAY[-1].replace(minute=59)]), 24),
}

AEMET = [
    {"fecha": f"2025-05-{day}", "indicativo": "1082", "nombre": "BILBAO AEROPUERTO", "prec": rain, "velmedia": wind}
    for day, rain, wind in ((20, "Ip", "1,5"), (21, "4,2", "3,5"), (22, "0,6", "2,5"))
]
READINGS = "".join(
    f'<hora Hora="{t:%H:%M}"><Meteoros><Vel.Med._a_1000cm>2.5</Vel.Med._a_1000cm></Meteoros></hora>' for t in DAY
)
WEATHER = {
    "running-total": (series("Data;Euri metatua (mm)", ["0"] * 4 + ["0,2"] * 20, stamps=DAY), {"rain_days": 0}),
    "three-headers": (series("Date;Wind;Wind\n;Max;Mean\n;km/h;km/h", 30, 9, stamps=DAY), {"mean_wind": 2.5}),
    "aemet": (json.dumps(AEMET).encode(), {"mean_wind": 2.5, "rain_days": 2}),
    "euskalmet": (f'<mes><dia Dia="2025-5-20">{READINGS}</dia></mes>'.encode(), {"mean_wind": 2.5}),
}


def expect_figures(importer, name, content, figures):
    open_file(importer, name, content)
    for figure, value in figures.items():
        found = importer.locator(f"[data-read={figure}]")
        expect(found, name).to_be_visible()
        assert float(found.get_attribute("data-value")) == pytest.approx(value), name


def test_a_monitor_s_files(visitor):
    _, importer = importer_of(visitor, "common/monitors/", "stack", "eu")
    for name, (content, kg) in KILOGRAMS.items():
        expect_figures(importer, name, content, {"kg": kg})


def test_a_station_s_files(visitor):
    _, importer = importer_of(visitor, "common/weather-files/", "unpaved-road")
    for name, (content, figures) in WEATHER.items():
        expect_figures(importer, name, content, figures)
    _, importer = importer_of(visitor, "common/weather-files/", "air-quality")
    content = series("F_DATA;D_ORDUA;'PM10'", [f"{t:%H:%M}" for t in HOURS], but(30, 36), stamps=[HOURS[0]] * 6)
    expect_figures(importer, "day-and-hour", content, {"mean": 31})


def test_a_laboratory_s_doubtful_cells_are_named_before_any_figure(visitor):
    calculator, importer = importer_of(visitor, "common/laboratory/", "stack")
    head = ["Muestra", "SO2 (mg/Nm3)", "Caudal (Nm3/h)"]
    open_file(importer, "formulas.xlsx", as_xlsx([head, [1, 200, 5000], [2, "=B2*2", 5000]]))
    expect(importer.locator(".import-problem")).to_contain_text("B3")
    expect(importer.locator("[data-use]")).to_have_count(0)

    open_file(importer, "marks.csv", as_csv([head, [1, "200,5", "5,125"], [2, "199,5", "4,875"]]))
    expect(importer.locator(".import-question")).to_contain_text("5,125")
    expect(importer.locator("[data-use]")).to_have_count(0)
    importer.locator(".import-question select").select_option("point")
    importer.locator("[data-use]").click()
    expect(calculator.locator('[data-path="samples.0.flow"]')).to_have_value("5125")

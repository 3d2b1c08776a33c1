"""A row for each day, with a column for each hour."""

from datetime import date, time

import pytest

from tests.support.tables import as_xlsx, figures, pairs, question, refusal, run

HOURS = range(1, 25)
H = [f"H{hour:02}" for hour in HOURS]
DAYS = ("13/03/2025", "14/03/2025")


def woven(*runs):
    return [cell for cells in zip(*runs, strict=True) for cell in cells]


def means(record):
    return {day["date"]: day["mean"] for day in record["daily_means"]}


@pytest.mark.parametrize(
    "hours",
    [
        H,
        list(HOURS),
        list(range(24)),
        [f"h{hour}" for hour in range(24)],
        [f"Hora {hour}" for hour in HOURS],
        [f"{hour}. ordua" for hour in HOURS],
        [f"{hour % 24:02}:00" for hour in HOURS],
        [f"{hour:02}-{hour + 1:02}" for hour in range(24)],
        [f"PM10_H{hour:02}" for hour in HOURS],
    ],
)
def test_each_hour_stays_in_its_day_and_the_day_s_mean_is_no_hour(hours):
    rows = [[DAYS[0], *HOURS, 12.5], [DAYS[1], *[60] * 24, 60]]
    record = figures("ambient", [["PM10 (µg/m³)"], ["Fecha", *hours, "Media"], *rows])
    assert means(record) == {"2025-03-13": 12.5, "2025-03-14": 60}
    assert (record["days_above_limit"], record["coverage"]) == (1, 100)


def test_a_workbook_s_hours_may_be_times():
    rows = [["Fecha", *map(time, range(24))], [date(2025, 3, 13), *range(24)]]
    assert figures("ambient", as_xlsx(rows))["mean"] == 11.5


VALUES, FLAGS = [500, 500, *[20] * 22], ["N", "N", *["V"] * 22]
V = [f"V{hour:02}" for hour in HOURS]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ([woven(H, V)], woven(VALUES, FLAGS)),
        ([woven(V, H)], woven(FLAGS, VALUES)),
        ([H + V], VALUES + FLAGS),
        ([woven(H, ["Validez"] * 24)], woven(VALUES, FLAGS)),
        ([woven(H, [""] * 24)], woven(VALUES, FLAGS)),
        ([woven(H, [""] * 24), ["Valor", "Flag"] * 24], woven(VALUES, FLAGS)),
    ],
)
def test_validity_columns_take_their_hours_out(header, cells):
    first, *second = header
    rows = [["ANO", "MES", "DIA", *first], *(["", "", "", *row] for row in second), [2025, 3, 13, *cells]]
    record = figures("ambient", rows)
    assert (record["mean"], record["coverage"]) == (20, pytest.approx(100 * 22 / 24))


def test_a_network_s_file_offers_its_stations_and_gives_the_pollutant_s_own_rows():
    rows = [
        [station, name, 2025, 3, 13, *woven([value * station] * 24, [flag] * 24)]
        for station in (4, 8)
        for name, value, flag in (("NO2", 70, "N"), ("PM10", 5, "V"))
    ]
    table = [["ESTACION", "MAGNITUD", "ANO", "MES", "DIA", *woven(H, V)], *rows]
    assert question("ambient", table) == "site"
    assert figures("ambient", table, {"site": "8"})["mean"] == 40


def test_a_stack_has_a_row_for_each_variable_of_each_day():
    rows = [
        row
        for day in DAYS
        for row in (
            [day, "NOx", "mg/Nm3", *[100] * 12, *[200] * 12],
            ["", "Caudal", "Nm3/h", *[10000] * 12, *[5000] * 12],
        )
    ]
    record = figures("stack", [["Fecha", "Parámetro", "Unidad", *H], *rows])
    assert (record["kg"], record["hours"]) == (pytest.approx(48), 48)


def test_a_stack_may_have_a_run_of_columns_for_each_variable():
    header = woven([f"NOx (mg/Nm3) {hour}" for hour in H], [f"Caudal (Nm3/h) {hour}" for hour in H])
    assert figures("stack", [["Fecha", *header], [DAYS[0], *[100, 20000] * 24]])["kg"] == pytest.approx(48)


def test_a_day_s_total_of_rain_is_not_repeated_in_each_hour():
    rows = [
        ["Lluvia (mm)"],
        ["Fecha", *H, "Lluvia del día"],
        [DAYS[0], 0.2, *[0] * 23, 0.2],
        [DAYS[1], 3, *[0] * 23, 3],
    ]
    record = figures("weather", rows)
    assert (record["rain_days"], record["rain_hours"]) == (1, 1)


def test_the_title_s_unit_holds_and_another_pollutant_is_not_taken_for_dust():
    table = [["Fecha", *H], [DAYS[0], *[36] * 24]]
    assert figures("weather", [["Velocidad del viento (km/h)"], *table])["mean_wind"] == pytest.approx(10)
    assert question("ambient", [["NO2 (µg/m³)"], *table]) == "column"


def test_sheets_of_two_years_are_a_question():
    table = [["Fecha", *H], [DAYS[0], *[36] * 24]]
    assert question("ambient", as_xlsx(table, Otra=table)) == "sheet"


def test_decimal_commas_that_shift_the_hours_are_refused():
    assert "fila 2" in refusal("ambient", f"Fecha,{','.join(H)}\n{DAYS[0]},{','.join(['12,5'] * 24)}\n")


def test_a_laboratory_s_numbered_samples_are_not_hours():
    table = [["Muestra", *HOURS], ["NOx (mg/Nm3)", *[44] * 24], ["Caudal (Nm3/h)", *[20643] * 24]]
    assert pairs(figures("stack", table)) == [(44, 20643)] * 24


def test_the_sunshine_of_the_last_few_hours_is_not_a_day_s_hours():
    header = ["Fecha", "Viento (m/s)", "Sol 1h", "Sol 2h", "Sol 3h"]
    assert figures("weather", [header, *([day, 3, 1, 1, 1] for day in DAYS)])["readings"] == 2


def test_hours_that_are_sorted_as_text_keep_their_flags_and_their_times():
    order = sorted(HOURS, key=str)
    header = woven([f"H{hour}" for hour in order], [f"V{hour}" for hour in order])
    cells = woven(order, ["N" if hour < 3 else "V" for hour in order])
    job = run("ambient", [["Fecha", *header], [DAYS[0], *cells]])
    assert job.series[0].values == [None, None, *range(3, 25)]

"""Overflow codes, spikes, small negatives, running totals and mixed decimal marks."""

import pytest

from tests.support.tables import (
    STACK,
    days,
    figures,
    kilograms,
    left_out,
    pairs,
    question,
    refusal,
    series,
)


def nox(*values):
    return series(STACK | {"NOx (mg/Nm3)": list(values)}, len(values))


def flow(*values):
    return series(STACK | {"Caudal (Nm3/h)": list(values)}, len(values))


@pytest.mark.parametrize("code", [32767, 65535, 99999, "9999,9", -32768, -999, 2147483647, "3,4E+38", 2500000])
def test_an_overflow_code_or_an_impossible_spike_is_a_listed_gap(code):
    record = figures("stack", nox(90, 110, code, 100))
    assert (record["kg"], left_out(record)) == (4, {"impossible": [4]})


def test_codes_are_gaps_in_every_reading():
    assert kilograms(flow(10000, 65535, 10000, 10000)) == 4
    assert kilograms(nox(100, 32767, 32767, 32767)) == 4
    assert figures("ambient", series({"PM10": [20, 32767, 20, 20]}))["mean"] == 20
    assert figures("weather", series({"Viento (km/h)": [18, "99,9", 18, 18]}))["mean_wind"] == 5
    assert figures("weather", series({"Lluvia": [0, "3276,7", 0, 1]}, days(4)))["rain_days"] == 1


def test_a_code_among_its_like_is_a_reading():
    assert kilograms(flow(32000, 32767, 33000, 32233)) == pytest.approx(13)


@pytest.mark.parametrize(
    ("kind", "table", "key", "figure", "kept", "dropped"),
    [
        ("stack", nox(100, 5000, 100, 100), "spikes.2", "kg", 53, 4),
        ("stack", nox(100, 4095, 4095, 100), "spikes.2", "kg", 83.9, 4),
        ("stack", flow(10000, 200000, 10000, 10000), "spikes.3", "kg", 23, 4),
        ("stack", flow(20000, 32767, 20000, 20000), "spikes.3", "kg", 9.2767, 8),
        ("ambient", series({"PM10": [20, 2020, 20, 20]}), "spikes.2", "mean", 520, 20),
        ("weather", series({"Viento (m/s)": [3, 51, 3, 3]}), "spikes.2", "mean_wind", 15, 3),
    ],
)
def test_a_spike_that_might_be_real_is_a_question(kind, table, key, figure, kept, dropped):
    assert question(kind, table) == key
    assert "fila 3" in refusal(kind, table)
    assert figures(kind, table, {key: "keep"})[figure] == pytest.approx(kept)
    record = figures(kind, table, {key: "drop"})
    assert (record[figure], left_out(record)["spike"][0]) == (dropped, 3)


def test_a_code_among_a_laboratory_s_samples_is_a_question():
    assert question("stack", "NOx (ppm);Caudal (Nm3/h)\n40;2000\n32767;2000\n") == "spikes.1"


def test_a_plant_that_runs_a_few_hours_a_day_has_no_spikes():
    assert kilograms(flow(*([150] * 20 + [10000] * 4) * 3)) == pytest.approx(12 + 60 * 0.015)


def test_a_spike_that_the_file_flags_needs_no_question():
    assert kilograms(series(STACK | {"NOx (mg/Nm3)": [5000, 100, 100, 100], "Estado": ["CAL", "", "", ""]})) == 4


def test_small_negatives_are_readings_of_nothing():
    record = figures("stack", nox(200, "-0,4", "0,0", "-1,5", -2))
    assert (record["kg"], record["gap_hours"]) == (2, 0)
    assert figures("ambient", series({"PM10": [40, "-0,5", -2, 20]}))["mean"] == 15
    assert figures("weather", series({"Viento (m/s)": [4, "-0,1", 4, 4]}))["mean_wind"] == 3
    assert pairs(figures("stack", "SO2 (ppm);Caudal (Nm3/h)\n-0,3;2000\n6;2000\n")) == [(0, 2000), (6, 2000)]


def test_a_minus_after_its_number_is_a_minus():
    record = figures("stack", nox(200, "0,4-", "1,5-", "60-"))
    assert (record["gap_hours"], record["kg"]) == (1, pytest.approx(2 * 4 / 3, rel=1e-3))


@pytest.mark.parametrize("options", [{}, {"stop_flow": "80"}])
def test_a_small_negative_flow_is_a_stop(options):
    record = figures("stack", flow(20000, -35, -8, -35), options)
    assert (record["kg"], record["stopped_hours"]) == (2, 3)


@pytest.mark.parametrize(
    "table", [nox(100, -60, 100, 100), flow(10000, -99, 10000, 10000), flow(10000, -8000, 10000, 10000)]
)
def test_a_large_negative_or_a_code_stays_a_gap(table):
    assert figures("stack", table)["gap_hours"] == 1


def test_a_lone_minus_one_is_a_question():
    table = nox(100, -1, -1, 100)
    assert question("stack", table) == "negatives.2"
    assert [kilograms(table, {"negatives": answer}) for answer in ("zero", "gap")] == [2, 4]


RAIN = [{5: 0.2}, {3: 1.0, 4: 0.1, 20: 2.0}, {}, {0: 0.4, 9: 0.1}]
"""By day and hour: two wet days, and three wet hours."""


def gauge(header, restarts, start=0):
    total, cells = start, []
    for hour in range(96):
        total = (0 if hour in restarts else total) + RAIN[hour // 24].get(hour % 24, 0)
        cells.append(round(total, 1))
    return series({header: cells}, 96)


@pytest.mark.parametrize("header", ["Lluvia acumulada (mm)", "Euri metatua (mm)", "Cumulative rain (mm)"])
@pytest.mark.parametrize(("restarts", "start"), [((24, 48, 72), 0), ((), 950), ((7, 31, 55, 79), 0), ((60,), 40)])
def test_a_running_total_is_differenced_across_its_resets(header, restarts, start):
    record = figures("weather", gauge(header, restarts, start))
    assert (record["rain_days"], record["rain_hours"], record["period_days"]) == (2, 3, 4)


@pytest.mark.parametrize("header", ["Lluvia acum. diaria (mm)", "Rain today (mm)", "Eguneko euria (mm)"])
def test_a_day_s_running_total_of_a_drizzle_is_no_rain_day(header):
    assert figures("weather", series({header: [0] * 9 + [0.2] * 15}, 24))["rain_days"] == 0


def test_a_total_that_is_not_named_is_a_question():
    table = series({"Lluvia (mm)": [0] * 9 + [0.2] * 15}, 24)
    assert question("weather", table) == "running_total.2"
    assert [figures("weather", table, {"running_total": answer})["rain_days"] for answer in ("yes", "no")] == [0, 1]


def test_a_total_that_wavers_or_drops_out_has_not_started_again():
    cells = [50.0] * 10 + [49.9] + [50.0] * 19 + [0] + [50.0] * 17
    assert figures("weather", series({"Lluvia acumulada (mm)": cells}, 48))["rain_days"] == 0


@pytest.mark.parametrize("header", ["Precipitación acumulada (mm)", "Lluvia acumulada día (mm)", "Lluvia (mm)"])
def test_each_day_s_rain_may_be_called_accumulated(header):
    assert figures("weather", series({header: [0, 5, 2, 0, 0, 1, 3, 0]}, days(8)))["rain_days"] == 4


@pytest.mark.parametrize(
    ("rows", "cell", "answer", "flows"),
    [
        ("90,5;18,250\n88,1;19,400", "18,250", "point", [18250, 19400]),
        ("90.5;18.250\n88.1;19.400", "18.250", "comma", [18250, 19400]),
        ("90;18250,5\n88;19,400", "19,400", "point", [18250.5, 19400]),
        ("90,5;18.250\n88;19,400", "19,400", "neither", [18250, 19400]),
    ],
)
def test_mixed_decimal_marks_are_a_question_that_names_the_cell(rows, cell, answer, flows):
    table = f"NOx (mg/Nm3);Caudal (Nm3/h)\n{rows}\n"
    assert question("stack", table) == "decimal"
    assert f"«{cell}» (fila" in refusal("stack", table)
    assert [pair[1] for pair in pairs(figures("stack", table, {"decimal": answer}))] == flows


def test_the_answer_for_one_column_leaves_the_other_s_mark_alone():
    table = "NOx (mg/Nm3);Caudal (Nm3/h)\n2,5;18,250\n1,125;19,400\n"
    assert question("stack", table) == "decimal.2"
    assert pairs(figures("stack", table, {"decimal.2": "point"})) == [(2.5, 18250), (1.125, 19400)]


def test_both_marks_in_one_column_are_pointed_out():
    record = figures("ambient", series({"PM10": ["20,5", "19.5", 20, 20]}))
    assert record["mean"] == 20
    assert any("«20,5» y «19.5»" in warning for warning in record["warnings"])

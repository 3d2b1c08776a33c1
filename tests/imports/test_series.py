"""Monitors, weather stations and air quality stations."""

from datetime import date, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.facilities import declare, kg
from tests.support.tables import figures, left_out, question, run, times

HEADER = ["Fecha", "NOx (mg/Nm3)", "Caudal (Nm3/h)"]


def monitor(concentrations, start=datetime(2025, 1, 1), minutes=60):
    """At 10,000 Nm³/h, 100 mg/Nm³ is 1 kg/h. None leaves the row out, and `stop` has no flow."""
    rows = zip(times(len(concentrations), start, minutes), concentrations, strict=True)
    return [HEADER, *([t, "", 0] if c == "stop" else [t, c, 10000] for t, c in rows if c is not None)]


@pytest.mark.parametrize(
    ("fill", "filled"), [("mean", 7.5), ("interpolate", 9), ("previous", 6), ("highest", 12), ("zero", 0)]
)
def test_stops_and_gaps_are_told_apart_and_gaps_filled_as_chosen(fill, filled):
    record = figures("stack", monitor([100, "stop", "stop", 200, None, "", -9999, 400, 300]), {"gaps": fill})
    assert (record["measured_kg"], record["filled_kg"], record["kg"]) == (10, filled, 10 + filled)
    assert (record["stops"], record["gaps"]) == (
        [{"start": "2025-01-01 01:00", "hours": 2}],
        [{"start": "2025-01-01 04:00", "hours": 3}],
    )
    assert record["coverage"] == pytest.approx(400 / 7)
    assert any("sin dato" in warning for warning in record["warnings"])


READING = st.one_of(st.integers(0, 900), st.sampled_from(["stop", "", None]))


@given(
    st.lists(READING, max_size=40),
    st.sampled_from([1, 10, 30, 60]),
    st.sampled_from(["mean", "interpolate", "highest", "zero"]),
)
def test_the_compact_source_declares_the_sum_of_the_readings(middle, minutes, fill):
    readings = [100] * 30 + middle + [200]
    record = figures("stack", monitor(readings, minutes=minutes), {"gaps": fill, "pace": "gaps"})
    assert record["measured_kg"] == pytest.approx(sum(c for c in readings if isinstance(c, int)) / 100 * minutes / 60)
    assert record["gap_hours"] == pytest.approx((readings.count("") + readings.count(None)) * minutes / 60)
    assert record["stopped_hours"] == pytest.approx(readings.count("stop") * minutes / 60)
    assert kg(declare(*record["sources"])) == {"NOx": pytest.approx(record["kg"])}
    assert len(record["sources"][0]["inputs"]["samples"]) == 1


def test_a_repeated_time_counts_once():
    rows = monitor([100, 100, 100, 100, 100])
    record = figures("stack", [*rows, rows[1], [rows[2][0], 300, 10000]])
    assert (record["kg"], record["repeated_times"], left_out(record)) == (6, 2, {"repeated": [7, 8]})


def test_a_status_marks_stops_and_invalid_readings_and_an_unknown_one_is_a_question():
    statuses = ["Estado", "OK", "Parada", "Calibración", "7", "OK"]
    rows = [[*row, status] for row, status in zip(monitor([100, 500, 900, 100, 100]), statuses, strict=True)]
    assert question("stack", rows) == "status.7"
    record = figures("stack", rows, {"status.7": "valid"})
    assert (record["kg"], record["stopped_hours"], record["gap_hours"]) == (4, 1, 1)


def test_each_pollutant_has_its_own_status():
    rows = [[t, 100, "N" if t.hour == 2 else "V", 100, "V", 10000] for t in times(5)]
    record = figures("stack", [["Fecha", "NOx (mg/Nm3)", "NOx flag", "CO (mg/Nm3)", "CO flag", "Q (Nm3/h)"], *rows])
    assert [measured["gap_hours"] for measured in record["measurements"]] == [1, 0]


def test_each_reading_is_converted_with_its_own_oxygen():
    rows = [[t, 90, 10000, 3 if t.hour % 2 else 12] for t in times(4)]
    record = figures("stack", [["Fecha", "NOx (ppm @ 3% O2)", "Caudal (Nm3/h)", "O2 (%)"], *rows])
    assert record["kg"] == pytest.approx((90 + 45) * 2 * 0.01 * 46 / 22.4)
    assert "3" in record["sources"][0]["inputs"]["series_note"]


def local_year(minutes, shift):
    """2025 on a clock that changes, with each time `shift` minutes after the start of its interval."""
    summer = datetime(2025, 3, 30, 2), datetime(2025, 10, 26, 2)
    steady = times(8760 * 60 // minutes, datetime(2025, 1, 1) + timedelta(minutes=shift), minutes)
    return [t + timedelta(hours=summer[0] <= t < summer[1]) for t in steady]


@pytest.mark.parametrize(("minutes", "shift", "order"), [(60, 0, 1), (60, 60, -1), (30, 0, -1), (30, 30, 1)])
def test_clock_changes_are_neither_gaps_nor_repeats(minutes, shift, order):
    record = figures("stack", [HEADER, *([t, 100, 10000] for t in local_year(minutes, shift)[::order])])
    assert (record["kg"], record["gap_hours"], record["repeated_times"]) == (8760, 0, 0)
    assert kg(declare(*record["sources"], facility={"year": 2025})) == {"NOx": 8760}


def test_a_year_stays_a_year_when_a_gap_hides_the_spring_change():
    kept = [t for t in local_year(60, 0) if t.date() != date(2025, 3, 30)]
    record = figures("stack", [HEADER, *([t, 100, 10000] for t in kept)])
    assert (record["hours"], record["gap_hours"]) == (8760, 23)


def test_written_offsets_settle_the_repeated_hour():
    stamps = ["01:00+02:00", "02:00+02:00", "02:00+01:00", "03:00+01:00"]
    record = figures("stack", [HEADER, *([f"2025-10-26T{stamp}", 100, 10000] for stamp in stamps)])
    assert (record["kg"], record["repeated_times"]) == (4, 0)


def test_a_change_of_pace_is_not_a_run_of_gaps():
    rows = monitor([100] * 48) + monitor([100] * 288, datetime(2025, 1, 3), 10)[1:]
    assert (figures("stack", rows)["kg"], figures("stack", rows)["gap_hours"]) == (96, 0)


def test_a_gap_across_new_year_belongs_to_both_years():
    rows = monitor([100] * 4 + [None] * 5 + [100] * 4, datetime(2024, 12, 31, 18))
    assert question("stack", rows) == "year"
    assert [figures("stack", rows, {"year": year})["gap_hours"] for year in ("2024", "2025")] == [2, 3]


AEMET = """Indicativo;Año;Mes;Dia;T.Max;Hora;Racha;Dir;Hora;Vel.media;Prec.
1082;2010;12;27;13,7;11:29;11,7;23;04:48;5,0;5,1
1082;2010;12;28;13,2;Varias;8,3;17;23:20;2,5;Ip
1082;2010;12;29;14,5;12:00;11,7;16;Varias;;0,2
1082;2010;12;30;14,5;12:00;11,7;16;Varias;-999;
1082;2010;12;31;14,5;12:00;11,7;16;Varias;1,5;0,3
Indicativo;Año;Mes;Dia;T.Max;Hora;Racha;Dir;Hora;Vel.media;Prec.
1082;2011;1;1;9,0;00:00;6,7;99;Varias;9,9;3,0
""".encode("latin-1")


def test_daily_weather_with_traces_gusts_and_missing_days():
    assert question("weather", AEMET) == "year"
    record = figures("weather", AEMET, {"year": "2010"})
    assert [record[key] for key in ("mean_wind", "rain_days", "rain_hours", "period_days")] == [3, 2, None, 4]
    assert left_out(record) == {"header": [7], "other-year": [8], "empty": [5], "impossible": [5]}


def test_rain_adds_up_by_hour_and_by_day_and_an_incomplete_day_is_not_dry():
    rain = dict.fromkeys([0, 1], 0.2) | {144: 0.2, 150: 0.2} | {432: 9}
    rows = [[t, 36, 90, rain.get(index, 0)] for index, t in enumerate(times(144 * 3 + 10, minutes=10))]
    record = figures("weather", [["Data", "Haizea (km/h)", "Bolada (km/h)", "Euria (mm)"], *rows])
    assert [record[key] for key in ("mean_wind", "rain_days", "rain_hours", "period_days")] == [10, 2, 1, 3]


@pytest.mark.parametrize("header", ["Racha (km/h)", "windgusts_10m (km/h)", "VelMax (m/s)", "Dirección del viento"])
def test_a_gust_or_a_direction_is_never_the_mean_wind(header):
    record = figures("weather", f"Fecha;{header};Precipitación 24 horas\n2025-01-01;20;1\n")
    assert (record["mean_wind"], record["rain_days"]) == (None, 1)


def test_monthly_weather_is_refused():
    assert "al mes" in str(run("weather", [["Fecha", "Lluvia"], *([date(2025, m, 1), 80] for m in range(1, 13))]).error)


def test_several_stations_are_a_question():
    rows = [
        ["Estación", "Fecha", "Viento (m/s)"],
        *([s, date(2025, 1, d), v] for d in (1, 2) for s, v in (("A", 2), ("B", 6))),
    ]
    assert question("weather", rows) == "site"
    assert figures("weather", rows, {"site": "B"})["mean_wind"] == 6


def test_ambient_days_close_at_24_00_and_incomplete_ones_have_no_mean():
    levels = {29: [50] * 24, 30: [99] * 17 + [""] * 7, 31: [50] * 23 + [74]}
    rows = [
        [f"{day}/12/2025", f"{hour:02}:00", 7, value, "Buena"]
        for day, values in levels.items()
        for hour, value in enumerate(values, 1)
    ]
    record = figures("ambient", [["Date", "Hour", "NO2 (µg/m3)", "PM10 (µg/m3)", "PM10 - ICA"], *reversed(rows)])
    assert record["daily_means"] == [{"date": "2025-12-29", "mean": 50}, {"date": "2025-12-31", "mean": 51}]
    assert (record["days_above_limit"], record["incomplete_days"]) == (1, ["2025-12-30"])
    assert record["mean"] == pytest.approx((50 * 47 + 74 + 99 * 17) / 65)
    assert record["coverage"] == pytest.approx(100 * 65 / 72)


def test_nines_are_a_code_only_when_far_from_the_other_values():
    assert figures("ambient", "Fecha;PM10\n2025-01-01;20\n2025-01-02;999\n2025-01-03;40\n")["mean"] == 30
    assert figures("stack", monitor([900, 999, 1100, 1001]))["kg"] == 40


@pytest.mark.parametrize(
    ("kind", "table", "expected"),
    [
        ("weather", monitor([1] * 5), "meteorológicos"),
        ("ambient", [["Fecha", "PM10 (mg/Nm3)", "Caudal (Nm3/h)"], *monitor([1] * 5)[1:]], "calidad del aire"),
        ("stack", AEMET, "chimenea"),
        ("ambient", AEMET, "PM10"),
    ],
)
def test_a_file_of_another_kind_says_what_was_expected(kind, table, expected):
    assert expected in str(run(kind, table).error)


def test_times_at_59_close_their_intervals_where_the_interval_changes():
    ends = [*times(30, datetime(2025, 5, 13, 0, 59, 59)), *times(12, datetime(2025, 5, 14, 6, 29, 59), 30)]
    record = figures("stack", [["Fecha", "NOx (mg/Nm3)", "Caudal (Nm3/h)"], *([t, 100, 10000] for t in ends)])
    assert (record["start"], record["kg"]) == ("2025-05-13 00:00", pytest.approx(30 + 6))

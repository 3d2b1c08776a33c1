"""Each row counts for its true time: its running time, its interval, and its place on the clock."""

from datetime import date, datetime, timedelta

import pytest

from tests.support.facilities import declare, kg
from tests.support.tables import (
    STACK,
    days,
    figures,
    kilograms,
    question,
    run,
    series,
    times,
)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Horas de funcionamiento", 6),
        ("Horas", 6),
        ("Funtzionamendu-orduak", 6),
        ("Operating hours", 6),
        ("H. marcha", 6),
        ("Tiempo de marcha (min)", 360),
        ("Run time (%)", 25),
        ("Tiempo en servicio", "06:00"),
        ("Horas de parada", 18),
    ],
)
@pytest.mark.parametrize("count", [3, 20])
def test_a_day_weighs_its_running_time(header, cell, count):
    record = figures("stack", series({header: cell} | STACK, days(count)))
    assert (record["kg"], record["hours"], record["stopped_hours"]) == (6 * count, 6 * count, 18 * count)
    assert kg(declare(*record["sources"])) == {"NOx": 6 * count}


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Minutos en marcha", [60, 30, 0, 15]),
        ("% funcionamiento", [100, 50, 0, 25]),
        ("Martxa-denbora (s)", [3600, 1800, 0, 900]),
    ],
)
def test_an_hour_weighs_its_running_time(header, cells):
    assert kilograms(series(STACK | {"NOx (mg/Nm3)": [100, 200, "", 400], header: cells})) == pytest.approx(3)


def test_a_gap_is_filled_only_for_the_time_that_the_plant_ran():
    record = figures("stack", series(STACK | {"NOx (mg/Nm3)": [100, "", 100], "Horas": [8, 4, 8]}, days(3)))
    assert (record["kg"], record["gap_hours"]) == (20, 4)


def test_days_that_a_log_leaves_out_are_a_question():
    table = series(STACK | {"Horas": 8}, [day for day in days(12) if day.weekday() < 5])
    assert question("stack", table) == "untimed"
    assert [kilograms(table, {"untimed": answer}) for answer in ("stopped", "usual")] == [64, 80]


@pytest.mark.parametrize(
    ("header", "cell", "answers"),
    [
        ("Tiempo de marcha", 30, {"unit.4": "min"}),
        ("Horas de marcha", 30, {"unit.4": "min"}),
        ("Marcha (%)", "0,5", {"unit.4": "0-1"}),
        ("Disponibilidad (%)", 50, {"column.4": "hours"}),
        ("Minutos", 30, {"column.4": "hours"}),
        ("TF", 30, {"column.4": "hours", "unit.4": "min"}),
    ],
)
def test_a_time_that_is_not_clear_is_a_question(header, cell, answers):
    table = series(STACK | {header: cell})
    assert question("stack", table) == next(iter(answers))
    assert kilograms(table, answers) == 2


def test_an_hour_meter_is_differenced():
    assert (
        figures("stack", series(STACK | {"Horómetro": [7000, 7008, 7012, 7024]}, days(4)), {"untimed": "stopped"})["kg"]
        == 24
    )


MONTHS = [date(2025, month, 1) for month in range(1, 13)]


def test_months_weigh_their_own_hours():
    assert kilograms(series(STACK | {"Horas": [700, 600] * 6}, MONTHS)) == 7800
    assert question("stack", series(STACK | {"Horas": 500}, MONTHS)) == "table"
    table = "Mes;Horas;NOx (mg/Nm3);Caudal (Nm3/h)\nEnero;500;100;10000\nFebrero;500;100;10000\n"
    assert kg(declare(*figures("stack", table)["sources"])) == {"NOx": 1000}


def test_a_year_s_hours_beside_samples_are_counted_once():
    record = figures("stack", series(STACK | {"Horas de funcionamiento": 6000}, days(3)))
    assert kg(declare(*record["sources"])) == {"NOx": 6000}


@pytest.mark.parametrize(
    "stamps",
    [
        MONTHS,
        [f"{day:%Y-%m}" for day in MONTHS],
        [day.replace(month=day.month % 12 + 1, year=2025 + day.month // 12) - timedelta(1) for day in MONTHS],
    ],
)
def test_monthly_means_are_not_daily_ones(stamps):
    record = figures("ambient", series({"PM10": [93] + [20] * 11}, stamps))
    assert record["mean"] == pytest.approx((93 * 31 + 20 * 334) / 365)
    assert (record["daily_means"], record["days_above_limit"], record["year_coverage"]) == ([], None, 100)


def test_one_value_a_week_is_a_question():
    table = series({"PM10": [60, 20, 20, 20]}, days(4, apart=7))
    assert question("ambient", table) == "span"
    assert [figures("ambient", table, {"span": span})["days_above_limit"] for span in ("day", "period")] == [1, None]


def counted(hours_by_day):
    return [
        ["Fecha", "Hora", *STACK],
        *([day, hour, *STACK.values()] for day, hours in hours_by_day.items() for hour in hours),
    ]


@pytest.mark.parametrize(
    "hours", [range(1, 26), range(25), [f"{h:02}:00" for h in range(1, 26)], [1, 2, "3a", "3b", *range(4, 25)]]
)
def test_the_day_that_the_clocks_go_back_has_25_hours(hours):
    record = figures("stack", counted({date(2024, 10, 27): hours}))
    assert (record["kg"], record["start"], record["end"]) == (25, "2024-10-27 00:00", "2024-10-28 00:00")


@pytest.mark.parametrize("spring", [range(1, 24), [1, 2, *range(4, 25)], [1, *range(3, 25)]])
def test_a_year_of_counted_hours_has_no_gap(spring):
    year = dict.fromkeys(days(365, date(2025, 1, 1)), range(1, 25))
    record = figures("stack", counted(year | {date(2025, 3, 30): spring, date(2025, 10, 26): range(1, 26)}))
    assert (record["kg"], record["gap_hours"], record["end"]) == (8760, 0, "2026-01-01 00:00")


def test_hour_25_belongs_to_its_own_day_s_mean():
    rows = [["Data", "Ordua", "PM10"], *([date(2025, 10, 26), hour, 70 if hour == 25 else 20] for hour in range(1, 26))]
    assert figures("ambient", rows)["daily_means"] == [{"date": "2025-10-26", "mean": 22}]


@pytest.mark.parametrize(
    "late",
    [
        lambda h: -60 * (h % 3 == 2),
        lambda _: 3540,
        lambda _: 3599,
        lambda h: 3600 - 60 * (h == 23),
        lambda h: (7, -3, 0)[h % 3],
    ],
)
def test_times_a_minute_off_their_mark_are_on_it(late):
    record = figures("stack", series(STACK, [t + timedelta(seconds=late(t.hour)) for t in times(24)]))
    assert (record["kg"], record["gap_hours"], record["start"]) == (24, 0, "2025-01-01 00:00")


@pytest.mark.parametrize("closing", [False, True])
@pytest.mark.parametrize(("first", "second"), [(60, 10), (10, 60), (30, 60), (60, 30), (15, 10), (1, 60)])
def test_each_reading_has_the_interval_of_its_own_stretch(first, second, closing):
    starts = [(t, first, 100) for t in times(240 // first, minutes=first)]
    starts += [(t, second, 300) for t in times(240 // second, datetime(2025, 1, 1, 4), second)]
    stamps = [t + timedelta(minutes=minutes * closing) for t, minutes, _ in starts]
    table = series(STACK | {"NOx (mg/Nm3)": [level for *_, level in starts]}, stamps)
    record = figures("stack", table, {"stamps": "end"} if closing else {})
    assert (record["kg"], record["gap_hours"]) == (16, 0)


def test_days_that_go_on_as_hours_are_a_question():
    table = series({"PM10": [10] * 5 + [70] * 24}, times(5, minutes=1440) + times(24, datetime(2025, 1, 6)))
    assert question("ambient", table) == "pace"
    assert figures("ambient", table, {"pace": "changes"})["mean"] == 20


@pytest.mark.parametrize("end", ["{:%Y-%m-%d} 14:00", "{:%Y-%m-%d} 13:59"])
def test_a_row_that_gives_its_end_lasts_until_then(end):
    rows = [[f"{day} 06:00", end.format(day), *STACK.values()] for day in days(5)]
    record = figures("stack", [["Inicio", "Fin", *STACK], *rows])
    assert (record["measured_kg"], record["gap_hours"]) == (40, 64)


@pytest.mark.parametrize(
    "head", [["F_FECHA", "D_HORA"], ["Día", "Hora"], ["Eguna", "Ordua"], ["Date", "Period"], ["Fecha", "Horas"]]
)
@pytest.mark.parametrize("day", ["2025/05/14 00:00:00.000000000", "14/05/2025"])
def test_the_day_and_the_hour_may_have_a_column_each(head, day):
    record = figures("ambient", [[*head, "'PM10'"], *([day, hour, 30 + hour] for hour in range(4))])
    assert (record["mean"], record["end"]) == (31.5, "2025-05-14 04:00")


def test_a_month_that_the_rows_do_not_give_is_in_the_title_or_asked():
    rows = [["Día", "Hora", *STACK], *([day, hour, *STACK.values()] for day in (1, 2) for hour in range(24))]
    assert figures("stack", [["2025eko maiatza"], *rows])["end"] == "2025-05-03 00:00"
    assert (question("stack", rows), question("stack", rows, {"year": "2025"})) == ("year", "month")
    assert kilograms(rows, {"year": "2025", "month": "5"}) == 48


@pytest.mark.parametrize("header", ["Estación", "Nombre", "Código", "Kokapena", ""])
def test_stations_are_told_by_the_times_that_they_share(header):
    table = series({header: ["Oiz", "Derio"] * 3, "Viento (m/s)": [9, 2] * 3}, sorted(days(3) * 2))
    assert run("weather", table).error.choices == ["Oiz", "Derio"]
    assert figures("weather", table, {"site": "Derio"})["mean_wind"] == 2


@pytest.mark.parametrize(
    ("header", "names"),
    [
        ("Estación", ["Otoño", "Invierno"]),
        ("Urtaroa", ["Uda", "Negua"]),
        ("Station", ["Dry", "Wet"]),
        ("Semana", ["S1", "S2"]),
    ],
)
def test_a_season_is_no_station(header, names):
    assert (
        figures("weather", series({header: sorted(names * 2), "Viento (m/s)": [2, 2, 4, 4]}, days(4)))["mean_wind"] == 3
    )


def test_places_that_follow_each_other_may_be_one():
    table = series({"Ubicación": ["Muelle", "Muelle", "Dique", "Dique"], "PM10": [10, 10, 30, 30]}, days(4))
    assert question("ambient", table) == "site"
    assert [figures("ambient", table, {"site": site})["mean"] for site in ("Dique", "all")] == [30, 20]


def test_samples_of_what_may_be_two_stacks_are_a_question():
    table = "Punto;NOx (ppm);Caudal (Nm3/h)\nCaldera;40;2000\nSecadero;90;5000\n"
    assert question("stack", table) == "column.1"
    assert len(figures("stack", table, {"column.1": "site"})["sources"]) == 2

"""Tables as laboratories, monitors and stations write them, and as a technician types them."""

import pytest

from tests.support.tables import figures, pairs, question, run, times

PLAIN = "Concentración (mg/Nm3);Caudal (Nm3/h)\n"


@pytest.mark.parametrize(
    "table",
    [
        f"{PLAIN}150;20.643\n160;980",
        "Kontzentrazioa (mg/Nm3)\tEmaria (Nm3/h)\n150\t20.643\n160\t980",
        'NOx (mg/Nm3),Flow (Nm3/h)\n150,"20,643"\n160,980',
    ],
)
def test_an_hourly_flow_is_read_in_thousands_and_says_so(table):
    record = figures("stack", table)
    assert pairs(record) == [(150, 20643), (160, 980)]
    assert any("se lee como miles" in warning for warning in record["warnings"])


@pytest.mark.parametrize(
    "table",
    [
        f"{PLAIN}150;20,643",
        f"{PLAIN}1.250;20.643",
        "NOx (mg/Nm3),Flow (Nm3/h)\n150,20.643",
        "NOx (mg/Nm3);Caudal (Nm3/s)\n150;20.643",
        "NOx (mg/Nm3);Caudal (Nm3/h x 1000)\n150;20.643",
        "NOx (mg/Nm3);Caudal\n150;20.643",
    ],
)
def test_a_mark_that_could_be_either_is_asked(table):
    assert question("stack", table) == "decimal"


def test_the_user_s_decimal_mark_wins_over_the_flow_s_size():
    record = figures("stack", f"{PLAIN}150;20.643", {"decimal": "point"})
    assert pairs(record) == [(150, 20.643)]
    assert not any("se lee como miles" in warning for warning in record["warnings"])


@pytest.mark.parametrize(
    "table",
    [
        "Caudal;NOx;CO\nNm3/h;mg/Nm3;mg/Nm3\n20000;150;7\n21000;160;8",
        "Parámetro;Unidad;Muestra 1;Muestra 2;Media\nCaudal;Nm3/h;20000;21000;20500\n"
        "NOx;mg/Nm3;150;160;155\nCO;mg/Nm3;7;8;7,5",
    ],
)
def test_names_apart_from_their_units_keep_every_pollutant(table):
    assert {each["pollutant"]: pairs(each) for each in figures("stack", table)["measurements"]} == {
        "NOx": [(150, 20000), (160, 21000)],
        "CO": [(7, 20000), (8, 21000)],
    }


@pytest.mark.parametrize("cell", ["150,5 ± 12", "150,5±1,2", "150,5 (± 8 %)", "150,5 +/- 12 mg/Nm3"])
def test_a_result_may_carry_its_uncertainty(cell):
    assert pairs(figures("stack", f"{PLAIN}{cell};20 643 ± 1 200")) == [(150.5, 20643)]


def test_a_table_with_no_usable_row_says_why():
    assert "«pendiente» en la fila 2" in str(run("stack", f"{PLAIN}pendiente;20000").error)


def test_a_last_row_that_may_be_the_mean_is_pointed_out():
    record = figures("stack", f"{PLAIN}150;20643\n160;21100\n170;19870\n160;20538")
    assert any("fila 5 parece la media" in warning for warning in record["warnings"])


@pytest.mark.parametrize(("word", "stopped", "kg"), [("PARADA", 2, 8), ("Geldirik", 2, 8), ("OFF", 0, 12)])
def test_a_stop_may_be_written_where_the_flow_would_be(word, stopped, kg):
    rows = [[t, word, word] if t.hour in (2, 3) else [t, 100, 20000] for t in times(6)]
    record = figures("stack", [["Fecha", "NOx (mg/Nm3)", "Caudal (Nm3/h)"], *rows])
    assert (record["stopped_hours"], record["kg"]) == (stopped, kg)


def test_a_station_s_unknown_flag_is_asked_and_a_rating_is_not():
    def station(usual, other):
        rows = ([t, 500, other] if t.hour == 3 else [t, 20, usual] for t in times(24))
        return [["Fecha", "PM10", "Estado"], *rows]

    assert question("ambient", station("V", "M")) == "status.M"
    assert figures("ambient", station("V", "M"), {"status.M": "invalid"})["mean"] == 20
    assert figures("ambient", station("Bueno", "Malo"))["mean"] == (23 * 20 + 500) / 24


def test_the_wind_s_deviation_is_not_the_wind():
    rows = [["Fecha", "Sig.Vel._a_1800cm", "Vel._a_1800cm"], *([t, 1, 3] for t in times(24))]
    assert figures("weather", rows)["mean_wind"] == 3


def test_a_wind_column_that_services_give_in_different_units_is_asked():
    assert question("weather", "date,prcp,wspd\n2025-01-13,0,18\n2025-01-14,0,18") == "unit.3"


def test_a_fraction_of_the_dust_is_not_the_total():
    header = "Partículas PM10 (mg/Nm3);Partículas < 2,5 µm (mg/Nm3);Partículas totales (mg/Nm3);Caudal (Nm3/h)"
    measurements = figures("stack", f"{header}\n5;2;10;20000")["measurements"]
    assert {each["pollutant"]: pairs(each)[0][0] for each in measurements} == {"PM10": 5, "PM2.5": 2, "TSP": 10}


@pytest.mark.parametrize("header", ["Partículas en suspensión PM10 (µg/m3)", "Partículas < 10 µm", "Partikulak PM 10"])
def test_a_station_may_spell_out_pm10(header):
    assert figures("ambient", f"Fecha;{header}\n13/01/2025;30\n14/01/2025;50")["mean"] == 40


def test_a_running_total_of_a_wet_month_is_never_taken_for_each_day_s_rain():
    rain = [0, 5, 2, 0, 1] * 4
    rows = [[t.date(), sum(rain[: i + 1]), rain[i]] for i, t in enumerate(times(20, minutes=1440))]
    assert figures("weather", [["Fecha", "Lluvia acumulada (mm)", "P (mm)"], *rows])["rain_days"] == 12
    assert figures("weather", [["Fecha", "Lluvia (mm)"], *(row[:2] for row in rows)])["rain_days"] == 12

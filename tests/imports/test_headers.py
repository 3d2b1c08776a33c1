"""All that a header says is used or asked about: multipliers, rival columns, and headers of several rows."""

import pytest

from tests.support.tables import (
    STACK,
    days,
    figures,
    kilograms,
    pairs,
    question,
    refusal,
    series,
    times,
)

NOX = {"NOx (mg/Nm3)": 100}


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Caudal (Nm3/h x 1000)", 30),
        ("Caudal (x1.000 Nm³/h)", 30),
        ("Caudal Nm3/h*1000", 30),
        ("Caudal (10³ Nm³/h)", 30),
        ("Flow (10^3 Nm3/h)", 30),
        ("Flow [1E3 Nm3/h]", 30),
        ("Flow ('000 Nm3/h)", 30),
        ("Flow (thousand Nm3/h)", 30),
        ("Caudal (miles de Nm3/h)", 30),
        ("Caudal en miles (Nm3/h)", 30),
        ("Emaria (mila Nm3/h)", 30),
        ("Emaria (Nm3/h, milakotan)", 30),
        ("Caudal (kNm3/h)", 30),
        ("Caudal (1000 Nm3/h)", 30),
        ("flow_nm3_h_x1000", 30),
        ("Caudal (Nm3/h ×100)", 300),
        ("Caudal (millones de Nm3/h)", "0,03"),
        ("Caudal (10⁶ Nm³/h)", "0,03"),
    ],
)
def test_a_flow_s_multiplier_is_applied(header, cell):
    assert kilograms(series(NOX | {header: cell})) == pytest.approx(12)


@pytest.mark.parametrize(
    ("kind", "header", "key", "expected"),
    [
        ("weather", "Viento (décimas de m/s)", "mean_wind", 3),
        ("weather", "Wind (0.1 m/s)", "mean_wind", 3),
        ("weather", "Haizea (cm/s)", "mean_wind", 0.3),
        ("ambient", "PM10 (µg/m3 x 0,1)", "mean", 3),
        ("ambient", "PM10 (10^-3 mg/m3)", "mean", 30),
    ],
)
def test_a_station_s_multiplier_is_applied(kind, header, key, expected):
    assert figures(kind, series({header: 30}))[key] == pytest.approx(expected)


@pytest.mark.parametrize(
    "header", ["Lluvia (décimas de mm)", "Rain (0.1 mm)", "Euria (mm-hamarrenak)", "Lluvia (décimas)"]
)
def test_two_tenths_of_a_millimetre_make_no_rain_day(header):
    assert figures("weather", series({header: [2, 0, 30]}, days(3)))["rain_days"] == 1


@pytest.mark.parametrize(
    "unit", ["Nm3/h /1000", "MNm3/h", "Nm3/h x 25", "Nm3/h por línea doble", "Nm3/h, FS", "Nm3/h) (FS", "Nm3/h E+03"]
)
def test_a_unit_with_unexplained_text_is_a_question(unit):
    table = series(NOX | {f"Caudal ({unit})": 30})
    assert question("stack", table) == "scale.3"
    assert kilograms(table, {"scale.3": "1000"}) == 12


def test_a_multiplier_outside_the_header_is_found():
    header, *rows = series(NOX | {"Caudal (Nm3/h)": 30})
    assert kilograms([["Caudal en miles de Nm3/h"], header, *rows]) == 12
    assert kilograms([header, ["", "", "x1000"], *rows]) == 12
    assert question("stack", [header, *rows, ["Nota: caudales en miles"]]) == "scale.3"
    assert kilograms(series(NOX | {"Caudal": 30, "Unidad": "1000 Nm3/h"})) == 12
    assert question("stack", series(NOX | {"Caudal (Nm3/h)": 30, "Factor": 1000})) == "scale.3"
    assert "fila 3" in refusal("stack", series(NOX | {"Caudal (Nm3/h)": [30000, "30 mil", 30000, 30000]}))


def test_a_laboratory_s_multiplier_is_applied_and_recorded():
    record = figures("stack", "NOx (mg/Nm3);Caudal (miles de Nm3/h)\n40;20,5\n")
    assert pairs(record) == [(40, 20500)]
    assert "× 1.000" in record["sources"][0]["inputs"]["series_note"]


def test_a_column_of_units_gives_a_station_s_unit():
    assert figures("weather", series({"Viento": 36, "Unidad": "km/h"}))["mean_wind"] == 10
    assert "una sola unidad" in refusal("weather", series({"Viento": 36, "Unidad": ["km/h", "m/s"] * 2}))


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    "other",
    [
        "Caudal gas natural (Nm3/h)",
        "Caudal de vapor (m3/h)",
        "Caudal agua (m3/h)",
        "Fuel flow (Nm3/h)",
        "NG flow (Nm3/h)",
        "Steam flow (t/h)",
        "Erregai-emaria (Nm3/h)",
        "Ur-emaria (m3/h)",
        "Aire de combustión (Nm3/h)",
    ],
)
def test_fuel_steam_and_water_are_not_the_stack_s_gas(other, order):
    assert kilograms(series(dict([(other, 700), *STACK.items()][::order]))) == 4


def test_a_fuel_s_flow_alone_is_a_question():
    assert question("stack", series(NOX | {"Caudal gas natural (Nm3/h)": 700})) == "column.3"


@pytest.mark.parametrize(
    ("kind", "columns", "key", "figure", "expected"),
    [
        ("stack", NOX | {"Caudal A (Nm3/h)": 700, "Caudal B (Nm3/h)": 20000}, "use.flow", "kg", 8),
        ("stack", NOX | {"Caudal (Nm3/h)": 700, "Q2 (Nm3/h)": 20000}, "use.flow", "kg", 8),
        (
            "stack",
            {"Caudal (Nm3/h)": 10000, "NOx entrada (mg/Nm3)": 400, "NOx salida (mg/Nm3)": 50},
            "use.NOx",
            "kg",
            2,
        ),
        ("weather", {"Lluvia": 0, "Viento Oiz (m/s)": 9, "Viento Derio (m/s)": 2}, "use.wind", "mean_wind", 2),
        ("ambient", {"NO2": 1, "PM10 Zorroza (µg/m3)": 9, "PM10 Erandio": 20}, "use.PM10", "mean", 20),
    ],
)
def test_rival_columns_are_never_settled_by_their_order(kind, columns, key, figure, expected):
    assert question(kind, series(columns)) == key
    assert figures(kind, series(columns), {key: "4"})[figure] == expected


def test_rival_states_of_the_gas_are_asked_only_when_they_are_needed():
    others = {"O2 línea A (%)": 3, "O2 línea B (%)": 12}
    assert kilograms(series(STACK | others)) == 4
    assert question("stack", series({"NOx (mg/Nm3 al 3% O2)": 100, "Caudal (Nm3/h)": 10000} | others)) == "use.oxygen"


@pytest.mark.parametrize(
    "head",
    [
        [["Data", "Haizea", "Bolada"], ["", "Batez bestekoa", "Max"], ["", "km/h", "km/h"]],
        [["", "Wind", ""], ["Date", "Mean", "Max"], ["", "km/h", "km/h"]],
        [["Estación de prueba"], ["Fecha", "Viento", "Viento"], ["", "km/h", "km/h"], ["", "Media", "Máx."]],
    ],
)
def test_three_header_rows_are_read(head):
    assert figures("weather", [*head, *([t, 27, 90] for t in times(4))])["mean_wind"] == 7.5


def test_a_merged_header_covers_its_columns():
    head = [["Fecha", "NOx", "", "Caudal"], ["", "Máximo", "Media", "Media"], ["", "mg/Nm3", "mg/Nm3", "Nm3/h"]]
    record = figures("stack", [*head, *([t, 300, 100, 10000] for t in times(4))])
    assert (record["pollutant"], record["kg"]) == ("NOx", 4)


@pytest.mark.parametrize(
    ("header", "height", "warned"),
    [("Vel.Med._a_1850cm", 18.5, True), ("Viento a 10 m (m/s)", 10, False), ("Viento 10 min (m/s)", None, False)],
)
def test_the_anemometer_s_height_is_told_and_the_wind_left_as_measured(header, height, warned):
    record = figures("weather", series({header: 3}))
    assert (record["mean_wind"], record["wind_height"]) == (3, height)
    assert any("del suelo" in sentence for sentence in record["account"]) == warned


def test_of_two_anemometers_the_one_at_ten_metres_is_read():
    assert figures("weather", series({"Viento a 2 m (m/s)": 2, "Viento a 10 m (m/s)": 3}))["mean_wind"] == 3
    assert question("weather", series({"Viento a 2 m (m/s)": 2, "Viento a 18 m (m/s)": 3})) == "use.wind"


@pytest.mark.parametrize(
    "header",
    ["Caudal de gases (Nm³/h, base seca)", "Gas flow (Nm3/h)", "Caudal Nm3/h chimenea 1", "Emari lehorra (m3N/h)"],
)
def test_an_ordinary_flow_needs_no_question(header):
    assert kilograms(series(NOX | {header: 10000})) == 4

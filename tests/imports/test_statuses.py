"""Validity is found by a column's contents as well as its header, and beside a value."""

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
    times,
    unused,
)

FIRST_IS_BAD = STACK | {"NOx (mg/Nm3)": [450, 100, 100, 100]}


@pytest.mark.parametrize(
    ("header", "bad", "good"),
    [
        ("Validado", "N", "V"),
        ("Validado", "No", "Sí"),
        ("Válido", 0, 1),
        ("Baliozkoa", "Ez", "Bai"),
        ("Valid", "FALSE", "TRUE"),
        ("Dato OK", "N", "S"),
        ("Error", "S", "N"),
        ("Calibración", 1, 0),
        ("Mantenimiento", "X", ""),
        ("Calidad", "Mala", "Buena"),
        ("Quality", "Bad", "Good"),
        ("Kalitatea", "Txarra", "Ona"),
        ("Cód.", "N", "V"),
        ("", "CAL", "OK"),
        ("Z9", "Inválido", "Válido"),
        ("Observaciones", "Calibración", "Todo bien, sin novedad"),
        ("NOx val.", "N", "V"),
        ("NOx validado", 0, 1),
        ("Q", "N", "V"),
        ("Estado analizador", "OFF", "ON"),
        ("Calidad caudal", "N", "V"),
        ("Data quality", "bad", "good"),
        ("Muestra OK", "N", "S"),
    ],
)
def test_an_invalid_reading_is_a_gap(header, bad, good):
    record = figures("stack", series(FIRST_IS_BAD | {header: [bad, good, good, good]}))
    assert (record["kg"], record["gap_hours"], left_out(record)) == (4, 1, {"flagged": [2]})


@pytest.mark.parametrize(
    ("header", "off", "on"),
    [("En marcha", 0, 1), ("Parada", "Sí", "No"), ("Horno", "OFF", "ON"), ("Modo", "Geldirik", "Martxan")],
)
def test_a_stop_is_found_by_its_contents(header, off, on):
    record = figures("stack", series(FIRST_IS_BAD | {header: [off, on, on, on]}))
    assert (record["kg"], record["stopped_hours"]) == (3, 1)


@pytest.mark.parametrize(
    ("header", "odd", "usual"),
    [
        ("Cód.", 4, 0),
        ("Z9", 0, 1),
        ("Alarma", "Sí", "No"),
        ("Marca", "*", ""),
        ("Tipo", "M", "A"),
        ("Modo", "Ajuste", "Medida"),
        ("Bomba", "Parada", "Marcha"),
    ],
)
def test_codes_under_an_unknown_header_are_a_question(header, odd, usual):
    table = series(FIRST_IS_BAD | {header: [odd, usual, usual, usual]})
    assert question("stack", table) == "column.4"
    assert kilograms(table, {"column.4": "ignore"}) == 7.5
    assert kilograms(table, {"column.4": "status", f"status.{odd}": "invalid", f"status.{usual}": "valid"}) == 4


def test_what_a_note_or_a_blank_means_is_asked():
    note = "El filtro tuvo un fallo"
    assert question("stack", series(FIRST_IS_BAD | {"Notas": [note, "", "Visita", ""]})) == f"status.{note}"
    assert kilograms(series(FIRST_IS_BAD | {"Validado": ["", "X", "X", "X"]}), {"status.blank": "invalid"}) == 4
    assert (
        question("stack", series(FIRST_IS_BAD | {"Estado": ["C", "N", "N", "N"]}), {"status.C": "invalid"})
        == "status.N"
    )


def test_one_code_may_mean_two_things_in_two_columns():
    table = series(FIRST_IS_BAD | {"Estado planta": 1, "Flag": [1, 0, 0, 0]})
    assert question("stack", table) == "status.4:1"
    assert kilograms(table, {"status.4:1": "valid", "status.5:1": "invalid", "status.5:0": "valid"}) == 4


def test_each_flag_marks_the_column_before_it():
    head = ["Fecha", "NOx (mg/Nm3)", "V", "CO (mg/Nm3)", "V", "O2 (%)", "V", "Caudal (Nm3/h)", "V"]
    rows = [[t, 100, "VN"[t.hour == 0], 100, "V", 9, "VN"[t.hour == 1], 10000, "VN"[t.hour == 2]] for t in times(6)]
    assert [each["gap_hours"] for each in figures("stack", [head, *rows])["measurements"]] == [2, 1]


def test_every_reader_heeds_validity():
    marks = ["N", "V", "V", "V"]
    assert figures("weather", series({"Viento (m/s)": [9, 2, 2, 2], "Val": marks}))["mean_wind"] == 2
    assert (
        figures("weather", series({"Viento (m/s)": 2, "Lluvia": [9, 0, 1, 0], "Calidad lluvia": marks}, days(4)))[
            "period_days"
        ]
        == 3
    )
    assert figures("ambient", series({"PM10": [90, 20, 20, 20], "Cod": marks}))["mean"] == 20
    assert figures("ambient", series({"PM10": [60, 20, 20, 20], "NO2": 7, "NO2 flag": marks}))["mean"] == 30
    assert pairs(figures("stack", "NOx (ppm);Caudal (Nm3/h);Válida\n90;1000;No\n40;2000;Sí\n")) == [(40, 2000)]


@pytest.mark.parametrize(
    ("bad", "good"),
    [
        ("450 N", "100 V"),
        ("450N", "100V"),
        ("450,5 (N)", "100,0"),
        ("450 CAL", "100 OK"),
        ("N 450", "V 100"),
        ("450 mg/Nm3 N", "100 mg/Nm3 V"),
    ],
)
def test_a_flag_may_stand_beside_its_value(bad, good):
    record = figures("stack", series({"NOx (mg/Nm3)": [bad, good, good, good], "Caudal (Nm3/h)": "10000 V"}))
    assert (record["kg"], left_out(record)) == (4, {"flagged": [2]})


def test_an_unknown_flag_beside_a_value_is_a_question():
    table = series({"PM10": ["60*", 20, 20, 20]})
    assert "«60*»" in refusal("ambient", table)
    assert [figures("ambient", table, {"status.*": meaning})["mean"] for meaning in ("valid", "invalid")] == [30, 20]


ORDINARY = {
    "Id": [1, 2, 3, 4],
    "Turno": ["M", "M", "T", "N"],
    "Operador": ["JL", "JL", "JL", "AM"],
    "Potencia (MW)": [4, 4, 4, 5],
    "Carga (%)": [80, 80, 75, 80],
    "Observaciones": ["", "Visita de la inspección", "", ""],
    "Temperatura (ºC)": 140,
    "O2 (% vol)": "7,5",
    "Humedad (%)": 9,
    "Producción (t)": 12,
    "Combustible": "Gas",
    "Dir": ["N", "N", "NE", "S"],
    "Estación": ["Invierno", "Invierno", "Primavera", "Primavera"],
    "Vacía": "",
}


@pytest.mark.parametrize(
    ("kind", "columns", "key", "expected"),
    [
        ("stack", STACK, "kg", 4),
        ("weather", {"Viento (m/s)": 3}, "mean_wind", 3),
        ("ambient", {"PM10 (µg/m3)": 20}, "mean", 20),
    ],
)
def test_ordinary_columns_need_no_question_and_each_has_its_reason(kind, columns, key, expected):
    record = figures(kind, series(columns | ORDINARY))
    assert (record[key], unused(record).keys()) == (expected, ORDINARY.keys())


def test_rows_with_little_data_behind_them_are_a_question():
    assert figures("ambient", series({"PM10": [60, 20, 20, 20], "% datos válidos": [80, 98, 100, 100]}))["mean"] == 30
    for header, cells in {"Cobertura (%)": [20, 98, 100, 100], "Horas válidas": [5, 24, 24, 23]}.items():
        table = series({"PM10": [60, 20, 20, 20], header: cells}, days(4))
        assert question("ambient", table) == "thin_rows"
        assert figures("ambient", table, {"thin_rows": "invalid"})["days_above_limit"] == 0

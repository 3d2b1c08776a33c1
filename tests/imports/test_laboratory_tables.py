from math import pi

import pytest

from tests.support.facilities import GAS_BOILER, declare, kg, source
from tests.support.tables import as_xlsx, figures, left_out, pairs, question, run

HOURS = {"hours": "1000"}


def declared(record):
    return kg(declare(*record["sources"]))


@pytest.mark.parametrize(
    ("header", "pollutant", "unit"),
    [
        ("NOx (mg/Nm³)", "NOx", "mg/Nm3"),
        ("nox_ppm", "NOx", "ppm"),
        ("PARTÍCULAS [MG/M3N]", "TSP", "mg/Nm3"),
        ("Beruna (µg/Nm3)", "Pb", "ug/Nm3"),
        ("PCDD/F (ng I-TEQ/Nm3)", "PCDD-F", "ng/Nm3"),
        ("COT mgC/Nm3", "TOC", "mg/Nm3"),
        ("Co (µg/Nm3)", "Co", "ug/Nm3"),
        ("Co (Mg/Nm3)", "CO", "mg/Nm3"),
        ("Kontzentrazioa (mg/Nm3)", None, "mg/Nm3"),
    ],
)
def test_the_header_gives_the_pollutant_and_the_unit(header, pollutant, unit):
    record = figures("stack", f"{header};Caudal (Nm3/h)\n44;20643\n")
    assert (record["pollutant"], record["unit"], pairs(record)) == (pollutant, unit, [(44, 20643)])


def test_a_concentration_with_no_unit_is_a_question():
    table = "NOx;Caudal\n44;20643\n"
    assert question("stack", table) == "unit.1"
    assert figures("stack", table, {"unit": "ppm"})["unit"] == "ppm"


def test_limits_uncertainties_and_mass_flows_are_not_taken_for_results():
    table = "VLE NOx (mg/Nm3);NOx (kg/h);Caudal másico (kg/h);NOx (mg/Nm3);Caudal húmedo (Nm3/h);Caudal seco (Nm3/hr)\n"
    assert pairs(figures("stack", table + "200;1;1;44;23000;20000\n")) == [(44, 20000)]


def test_conditions_are_converted_and_stay_in_the_source():
    table = "NOx (mg/Nm3 al 3% O2);Caudal (m3/h);T (K);Presión (hPa);Humedad (%);O2 (%)\n200;15000;423,15;990;12;11\n"
    record = figures("stack", table, HOURS)
    assert pairs(record) == [(pytest.approx(111.1, abs=0.05), pytest.approx(8325, abs=0.5))]
    assert record["sources"][0]["inputs"]["samples"][0]["flow"] == 15000
    assert declared(record) == {"NOx": pytest.approx(111.11 * 8325.3 / 1000, rel=1e-4)}


def test_what_a_conversion_lacks_is_asked_in_turn():
    table, options = "SO2 (mg/Nm3);Velocidad (m/s)\n100;10\n", {}
    for key, value in {"diameter": "2", "temperature": "0", "pressure": "101,325", "moisture": "10"}.items():
        assert question("stack", table, options) == key
        options[key] = value
    assert declared(figures("stack", table, options | HOURS)) == {"SOx": pytest.approx(0.1 * 36000 * pi * 0.9)}


@pytest.mark.parametrize("title", ["Resultados referidos al 3 % de O2\nNOx (mg/Nm3)", "NOx corregido (mg/Nm3)"])
def test_a_hint_of_an_oxygen_correction_is_a_question(title):
    table = f"{title};Caudal (Nm3/h);O2 (%)\n180;1000;12\n"
    assert question("stack", table) == "reference_oxygen"
    assert pairs(figures("stack", table, {"reference_oxygen": "3"})) == [(90, 1000)]
    assert pairs(figures("stack", table, {"reference_oxygen": "no"})) == [(180, 1000)]


def test_a_corrected_flow_goes_only_with_a_concentration_corrected_alike():
    rest = ";Caudal (Nm3/h al 3% O2);O2 (%)\n180;1000;12\n"
    assert pairs(figures("stack", f"NOx (mg/Nm3 al 3% O2){rest}")) == [(180, 1000)]
    assert "caudal medido" in str(run("stack", f"NOx (mg/Nm3){rest}").error)


def test_a_wet_concentration_and_a_wet_flow_need_no_moisture():
    assert declared(figures("stack", "CO húmedo (mg/Nm3);Caudal húmedo (Nm3/h)\n100;10000\n", HOURS)) == {"CO": 1000}


def test_a_cell_shown_as_a_percentage_is_read_as_shown():
    rows = [["CO (mg/Nm3)", "Caudal húmedo (Nm3/h)", "Humedad"], [100, 10000, 0.12]]
    assert pairs(figures("stack", as_xlsx(rows, {"C2": "0%"}))) == [(100, 8800)]


def test_results_below_the_limit_follow_the_choice():
    record = figures("stack", "Hg (µg/Nm3);Caudal (Nm3/h)\n<0,5;1000\n2;1000\n", {"below_limit": "half"})
    assert record["samples"][0] == {"concentration": 0.25, "flow": 1000, "detection_limit": 0.5}
    inputs = record["sources"][0]["inputs"]
    assert (inputs["samples"][0]["concentration"], inputs["below_limit"]) == ("<0,5", "half")


CAMPAIGNS = """Foco;Campaña;Horas;NOx (mg/Nm3);CO (mg/Nm3);Caudal (Nm3/h)
F1;Marzo;6000;90;10;10000
;;;110;30;10000
;Media;;100;20;10000
;Octubre;2000;300;40;10000
F2;Marzo;500;100;100;20000
"""


def test_pollutants_points_and_campaigns_become_sources_that_replace_factors():
    sources = figures("stack", CAMPAIGNS)["sources"]
    totals = kg(declare(source("combustion", GAS_BOILER, point="F1"), *sources, facility={"year": 2025}))
    assert (totals["NOx"], totals["CO"]) == (6000 + 2000 * 3 + 1000, 6000 * 0.2 + 2000 * 0.4 + 1000)


def test_campaigns_longer_than_a_year_are_refused():
    assert "8.784" in str(run("stack", CAMPAIGNS.replace("2000;", "5000;")).error)


def test_hours_that_nobody_gave_are_left_for_the_user():
    table = "Campaña;NOx (mg/Nm3);Caudal (Nm3/h)\nA;100;10000\nB;200;10000\n"
    assert "hours" not in figures("stack", table)["sources"][0]["inputs"]
    assert declared(figures("stack", table, {"hours.A": "1000", "hours.B": "500"})) == {"NOx": 2000}


def test_pollutants_one_below_the_other():
    table = "Parámetro;Resultado;Unidad;Caudal (Nm3/h)\nNOx;100;mg/Nm3;10000\n"
    table += "Plomo;500;µg/Nm3;10000\nPlomo;1,5;mg/Nm3;10000\n"
    assert declared(figures("stack", table, HOURS)) == {"NOx": 1000, "Pb": pytest.approx(10)}


def test_samples_side_by_side():
    table = "Parámetro;Unidad;Muestra 1;Muestra 2;Media\nCaudal;Nm3/h;20000;22000;21000\nNOx;mg/Nm3;40;50;45\n"
    assert pairs(figures("stack", table)) == [(40, 20000), (50, 22000)]


@pytest.mark.parametrize(
    "last", ["Valor medio;45;21000", "Batez bestekoa;45;21000", "TOTAL;90;42000", ";45;21000", ";90;42000"]
)
def test_a_closing_summary_is_no_sample(last):
    record = figures("stack", f"Muestra;NOx (ppm);Caudal (Nm3/h)\n1;40;20000\n2;50;22000\n{last}\n")
    assert (pairs(record), left_out(record)) == ([(40, 20000), (50, 22000)], {"summary": [4]})


def test_a_medium_load_is_not_a_mean():
    assert len(pairs(figures("stack", "NOx (ppm);Caudal (Nm3/h);Carga\n40;20000;Alta\n50;22000;Media\n"))) == 2


def test_three_samples_with_their_times_are_not_a_series():
    rows = "".join(f"12/03/2025;{hour}:00;40;20000\n" for hour in (10, 11, 12))
    assert figures("stack", f"Fecha;Hora;NOx (ppm);Caudal (Nm3/h)\n{rows}")["table"] == "laboratory"


def test_a_sample_that_cannot_be_read_is_listed_and_warned_of():
    record = figures("stack", "NOx (ppm);Caudal (Nm3/h)\n40;20000\nn.d.;22000\n")
    assert (pairs(record), left_out(record)) == ([(40, 20000)], {"unreadable": [3]})
    assert "n.d." in record["warnings"][0]


@pytest.mark.parametrize(
    "rest", ["Pb (µg/Nm3);Caudal (Nm3/h)\n5;20000", "NOx (ppm);Caudal (Nm3/h)\n5;20000", "5 ppm;20000"]
)
def test_a_change_of_pollutant_or_unit_down_a_column_is_refused(rest):
    assert "fila 3" in str(run("stack", f"NOx (mg/Nm3);Caudal (Nm3/h)\n40;20000\n{rest}\n").error)


def test_columns_can_be_named_by_the_user_when_there_is_no_header():
    options = {"column.1": "NOx", "unit.1": "ppm", "column.2": "flow"}
    assert question("stack", "44\t20643\n39\t21058\n") == "column"
    assert pairs(figures("stack", "44\t20643\n39\t21058\n", options)) == [(44, 20643), (39, 21058)]

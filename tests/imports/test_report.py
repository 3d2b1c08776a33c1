"""A laboratory's report, pasted or opened in the grid: one report in many layouts, and what must not be read."""

import pytest

from isuri.methods.measurement.stack_report import CALCULATOR
from tests.support.facilities import calculate, own_kg
from tests.support.reports import row
from tests.support.requests import RefusedError, ask
from tests.support.tables import as_csv, as_xls, as_xlsx

KG = {
    "NOx": (90.5 * 20600 + 81 * 21100 + 98.4 * 19500) / 3 * 6000e-6,
    "Pb": (38 * 20600 + 5 * 21100 + 44 * 19500) / 3 * 6000e-9,
    "PCDD-F": 0.04 * 20600 * 6000e-12,
}
DOWN = """Informe 25-0113
Parámetro|Unidad|Muestra 1|Muestra 2|Muestra 3|Media|Incertidumbre|VLE|Norma
Caudal seco|Nm³/h|20.600|21.100|19.500|20.400|900||UNE-EN ISO 16911-1
Óxidos de nitrógeno (NOx)|mg/Nm³|90,5|81,0|98,4|90,0|9|200|UNE-EN 14792
Plomo|µg/Nm³|38|< 5|44|29|4|500|UNE-EN 14385
Dioxinas y furanos|ng I-TEQ/Nm³|0,04|-|-|0,04|0,01|0,1|UNE-EN 1948
Horas de funcionamiento|h/año|6.000"""
LAYOUTS = {
    "down": DOWN,
    "basque": """Poluitzailea|1. lagina|2. lagina|3. lagina|Batez bestekoa|Muga-balioa
Nitrogeno oxidoak (mg/Nm³)|90,5|81|98,4|90|200
Beruna (µg/Nm³)|38|<5|44|29|500
Dioxinak (ng/Nm³)|0,04|||0,04|0,1
Emaria (Nm³/h)|20600|21100|19500
Funtzionamendu-orduak|6000""",
    "english, the limit first": """Operating hours: 6,000
No.|Parameter|ELV|Run 1|Run 2|Run 3|Average|Units
1|Nitrogen oxides|200|90.5 ± 9|81 ± 8|98.4 ± 10|90|mg/Nm3
2|Lead|500|38|<5|44|29|ug/Nm3
3|Dioxins|0.1|4E-2|n/a|n/a|0.04|ng/Nm3
4|Flow||20,600|21,100|19,500|20,400|Nm3/h""",
    "across": """Horas de funcionamiento|6000
Muestra|Fecha|NOx (mg/Nm³)|Pb (µg/Nm³)|PCDD/F (ng/Nm³)|Caudal (Nm³/h)
1|12/03/2025|90,5|38|0,04|20.600
2|12/03/2025|81|<5||21.100
3|13/03/2025|98,4|44||19.500
Media||90|29|0,04|20.400
VLE||200|500|0,1""",
    "across, units below": """NOx|Pb|Dioxinas|Caudal|Horas
mg/Nm3|ug/Nm3|ng/Nm3|Nm3/h|h
90,5|38|0,04|20600|6000
81|<5||21100|6000
98,4|44||19500|6000""",
    "two rows of header": """Laboratorio|Medio Ambiente
||Muestra 1||Muestra 2||Muestra 3|
Contaminante|Unidad|Valor|U (k=2)|Valor|U (k=2)|Valor|U (k=2)
NOx|mg/Nm3|90,5|9|81|8|98,4|10
|kg/h|1,86||1,71||1,92
Pb|ug/Nm3|38|4|<5||44|4
PCDD/F|ng/Nm3|0,04|0,01
Caudal|Nm3/h|20600|900|21100|900|19500|900
Horas|h|6000""",
    "numbered, in three tables": """Parámetro|1|2|3|Media
Caudal (Nm3/h)|20600|21100|19500|20400
Temperatura (ºC)|150|151|149|150
Horas al año|6000

Gases|1|2|3|Media|VLE
NOx (mg/Nm3)|90,5|81|98,4|90|200

Metales|1|2|3|Media|LD
Pb (ug/Nm3)|38|n.d.|44|29|5
PCDD/F (ng/Nm3)|0,04|||0,04""",
    "dated": """Fecha|12/03/2025|13/03/2025|14/03/2025
NOx|90,5 mg/Nm3|81 mg/Nm3|98,4 mg/Nm3
Pb|38 µg/Nm3|<5 µg/Nm3|44 µg/Nm3
PCDD/F|0,04 ng/Nm3
Caudal|20600 Nm3/h|21100 Nm3/h|19500 Nm3/h
Horas|6000""",
    "no header": """NOx|mg/Nm3|90,5|81|98,4
Pb|ug/Nm3|38|<5|44
PCDD/F|ng/Nm3|0,04
Caudal|Nm3/h|20600|21100|19500
Horas|h|6000""",
    "a list": """Contaminante|Muestra|Resultado|Unidad|Caudal (Nm3/h)|Horas|VLE
NOx|1|90,5|mg/Nm3|20600|6000|200
NOx|2|81|mg/Nm3|21100|6000|200
NOx|3|98,4|mg/Nm3|19500|6000|200
NOx|Media|90|mg/Nm3|20400|6000|200
Pb|1|38|ug/Nm3|20600|6000|500
Pb|2|<5|ug/Nm3|21100|6000|500
Pb|3|44|ug/Nm3|19500|6000|500
PCDD/F|1|0,04|ng/Nm3|20600|6000|0,1""",
}
PDF = {
    "down": DOWN.replace("|", " "),
    "gaps leave no trace": """Resultados de la medida 1 del horno
Parámetro Unidad M1 M2 M3 Valor medio Valor límite
NOx (como NO2) mg/Nm3 90,5 ± 9 81,0 ± 8 98,4 ± 10 90,0 200 Cumple
Pb µg/Nm3 38 < 5 44 29
PCDD/F ng/Nm3 4 x 10-2 0,04 0,1
Caudal Nm3/h 20 600 21 100 19 500 20 400
Horas de funcionamiento: 6 000""",
    "across": """Muestra NOx (mg/Nm3) Pb (µg/Nm3) PCDD/F (ng/Nm3) Caudal seco (Nm3/h)
1 90,5 38 0,04 20.600
2 81,0 <5 - 21.100
3 98,4 44 - 19.500
Media 90,0 29 0,04 20.400
VLE 200 500 0,1
Horas de funcionamiento 6.000""",
    "a cell to a line": "\n".join(cell for line in DOWN.splitlines()[1:] for cell in line.split("|") if cell),
}


def paste(text, values=None, at="", lang="es", **options):
    content = text if isinstance(text, bytes) else text.replace("|", "\t").encode()
    return ask("report.read", content, lang, values=values or {}, at=at, options=options)


def answered(text, *labels):
    """Each question in turn, with the answer whose words start so."""
    options = {}
    for label in labels:
        asked = paste(text, **options)["question"]
        options[asked["key"]] = next(each["value"] for each in asked["answers"] if each["label"].startswith(label))
    return paste(text, **options)


def kg_of(answer, **more):
    return own_kg(calculate("stack-report", **answer["values"] | more))


def cells(answer):
    return {r["pollutant"]: [cell.get("value") for cell in r["results"]] for r in answer["values"]["pollutants"]}


def said(answer):
    return " ".join(answer["warnings"])


def question(answer):
    return answer["question"]["key"], [choice["value"] for choice in answer["question"]["answers"]]


@pytest.mark.parametrize("text", [*LAYOUTS.values(), *PDF.values()], ids=[*LAYOUTS, *(f"PDF, {name}" for name in PDF)])
def test_every_layout_gives_the_same_kilograms(text):
    answer = paste(text)
    assert cells(answer) == {"NOx": [90.5, 81, 98.4], "Pb": [38, "<5", 44], "PCDD-F": [0.04, None, None]}
    assert kg_of(answer) == pytest.approx(KG, rel=1e-9, abs=0)


@pytest.mark.parametrize("write", [as_csv, lambda rows: as_csv(rows, ",", "utf-16"), as_xlsx, as_xls])
def test_a_file_is_read_as_a_paste_is(write):
    def typed(cell):
        return float(cell.replace(".", "").replace(",", ".")) if cell[:1].isdigit() else cell

    rows = [line.split("|") for line in DOWN.splitlines()]
    rows = [[*map(typed, cells)] for cells in rows] if write in (as_xlsx, as_xls) else rows
    assert kg_of(paste(write(rows))) == pytest.approx(KG, rel=1e-9, abs=0)


@pytest.mark.parametrize("text", [DOWN, PDF["down"]])
def test_each_row_keeps_its_standard_and_the_account_goes_into_the_record(text):
    answer = paste(text)
    standards = [row["standard"] for row in answer["values"]["pollutants"]]
    assert standards == ["UNE-EN 14792", "UNE-EN 14385", "UNE-EN 1948"]
    assert answer["summary"] == "Se han leído 7 resultados, de NOx, Pb, PCDD/F."
    assert answer["remarks"] == ["No son muestras: «Media», «Incertidumbre», «VLE»."]
    assert answer["values"]["series_note"].endswith(answer["remarks"][0])
    assert paste(text, lang="eu")["summary"] == "7 emaitza irakurri dira: NOx, Pb, PCDD/F."


HEAD = "Parámetro|Unidad|M1|M2\nCaudal|Nm3/h|10000|10000\nHoras|h|1000\n"
"""So each mg/Nm³ is 10 kg."""


@pytest.mark.parametrize(
    ("line", "why"),
    [
        ("Opacidad|Bacharach|1|2", "no se reconoce"),
        ("<img src=x>|mg/Nm3|1|2", "no se reconoce"),
        ("Hg|kg/h|1|2", "no se reconoce"),
        ("PCDD/F|pg/Nm3|1|2", "no se reconoce"),
        ("Pb|ppm|1|2", "no se reconoce"),
        ("Cd + Tl|mg/Nm3|1|2", "es una suma"),
        ("Sb+As+Pb+Cr|mg/Nm3|1|2", "es una suma"),
        ("Consumo de gas natural|Nm3/h|250|260", "no se reconoce"),
        ("Cadmio|µg|1|2", "no se reconoce"),
        ("NH3|mg N/Nm3|1|2", "otra sustancia"),
        ("Partículas en condiciones reales|mg/m3|1|2", "condiciones reales"),
        ("Cr VI|mg/Nm3|1|2", "solo una parte"),
        ("SO2|mg/Nm3|1|2\nSO2|mg/Nm3|3|4", "varias veces"),
        ("SO2|mg/Nm3|-|-", "Sin ningún resultado"),
        ("SO2 corregido|mg/Nm3|1|2", "O₂ de referencia"),
    ],
)
def test_a_row_that_is_not_used_is_named(line, why):
    answer = paste(f"{HEAD}{line}\nCO|mg/Nm3|10|20")
    assert kg_of(answer) == {"CO": pytest.approx(150)}
    [warning] = answer["warnings"]
    assert why in warning
    assert f"«{line.split('|')[0]}" in warning


def test_cobalt_contents_and_other_units():
    lines = "Co|ug/Nm3|10|10\nCO|g/Nm3|0,01|0,01\nPartículas|mg/Nm3|10|10\nZn|%|20|20\nCd|mg/kg|500|500\nCO2|%|5|5"
    expected = {"Co": 0.1, "CO": 100, "TSP": 100, "Zn": 20, "Cd": 0.05, "CO2": 50000 * 44 / 22.4 * 10}
    found = kg_of(paste(HEAD + lines, co2="yes"))
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-3)
    assert "CO2" not in cells(answered(HEAD + lines, "No"))


def test_real_flow_and_corrected_results_bring_their_conditions():
    text = """Parámetro|M1
Caudal real (m3/min)|250
Temperatura (K)|423,15
Presión (hPa)|990
Humedad (%)|12
Oxígeno (%)|11
Velocidad (m/s)|8,3
NOx al 3 % de O2 (mg/Nm3)|200
CO (mg/Nm3)|50
COT, base húmeda (mg/Nm3)|22"""
    flow = 15000 * 273.15 / 423.15 * 99 / 101.325 * 0.88
    expected = {"NOx": 200 * 10 / 18 * flow / 1e3, "CO": 50 * flow / 1e3, "TOC": 25 * flow / 1e3}
    assert kg_of(paste(text), hours=1000) == pytest.approx(expected)


def test_a_velocity_comes_with_its_duct():
    text = "Diámetro (mm): 800\n|M1\nVelocidad (m/s)|10\nT (°C)|0\nPresión (kPa)|101,325\nH2O (%)|0\nCO (mg/Nm3)|1,5"
    assert kg_of(paste(text), hours=1000) == {"CO": pytest.approx(1.5 * 10 * 3600 * 3.14159265 * 0.16 / 1e3)}


def test_the_measured_result_is_preferred_to_its_corrected_twin():
    assert kg_of(paste(f"{HEAD}NOx (3 % O2)|mg/Nm3|180|180\nNOx|mg/Nm3|100|100")) == {"NOx": pytest.approx(1000)}
    sideways = "|M1 medido|M1 al 3 % O2\nNOx (mg/Nm3)|100|180\nCaudal (Nm3/h)|10000"
    assert kg_of(paste(sideways), hours=1000) == {"NOx": pytest.approx(1000)}


@pytest.mark.parametrize("hint", ["O2 de referencia|%|3", "Resultados referidos al 3 % de O2"])
def test_a_reference_oxygen_away_from_the_results_is_asked_about(hint):
    text = f"{HEAD}O2|%|12|12\nNOx|mg/Nm3|100|100\n{hint}"
    assert question(paste(text)) == ("corrected", ["3.0", "no"])
    assert kg_of(paste(text, corrected="3.0")) == {"NOx": pytest.approx(500)}
    assert kg_of(paste(text, corrected="no")) == {"NOx": pytest.approx(1000)}


def test_a_note_on_wet_gas_is_asked_about():
    text = f"{HEAD}Humedad|%|20|20\nNOx|mg/Nm3|100|100\nResultados en base húmeda"
    assert question(paste(text)) == ("wet", ["yes", "no"])
    assert kg_of(paste(text, wet="yes")) == {"NOx": pytest.approx(1250)}


@pytest.mark.parametrize(
    "text", ["NOx|mg/Nm3|90|80|85|200", "NOx mg/Nm3 90 80 85 200", "NOx|mg/Nm3|90|80|85\nCaudal|Nm3/h|1000|3000|2000"]
)
def test_with_no_header_a_mean_or_a_limit_is_not_taken_for_a_sample(text):
    key, _ = question(paste(text))
    assert cells(paste(text, **{key: "2"})) == {"NOx": [90, 80]}


def test_a_mean_alone_is_used_only_if_the_user_says_so():
    text = "Parámetro|Media|VLE\nNOx (mg/Nm3)|90|200"
    assert question(paste(text)) == ("mean", ["yes", "no"])
    assert cells(paste(text, mean="yes")) == {"NOx": [90]}


def test_a_short_line_of_a_pdf_is_not_guessed_at():
    answer = paste("Parámetro M1 M2 M3 VLE\nNOx mg/Nm3 90 80 85 200\nCO mg/Nm3 10 12 100")
    assert cells(answer) == {"NOx": [90, 80, 85]}
    assert "a qué columna va cada cifra: «CO mg/Nm3»" in said(answer)


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("Parámetro M1 M2 M3 Media VLE\nCO mg/Nm3 1 250 700 750 900", "no dan la media"),
        (f"{HEAD}NOx|mg/Nm3|180|180\nNOx|kg/h|1,0|1,0", "no da la emisión por hora"),
    ],
)
def test_figures_that_the_report_itself_belies_go_in_only_if_the_user_insists(text, why):
    assert why in paste(text)["question"]["text"]
    assert why in answered(text, "Sí")["values"]["series_note"]
    with pytest.raises(RefusedError, match=why):
        answered(text, "No")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "|Medida (mg/Nm3)||Corregida al 3 % de O2 (mg/Nm3)||Carga (kg/h)|\nParámetro|M1|M2|M1|M2|M1|M2\n"
            "CO|10|11|18|19,8|0,1|0,11",
            {"CO": [10, 11]},
        ),
        (f"{HEAD}NOx|ppm|50|60\n|mg/Nm3|103|123\n|mg/Nm3 al 3 % O2|150|170\n|kg/h|1,0|1,2", {"NOx": [103, 123]}),
        (
            "Contaminante|Medida|Caudal (Nm3/h)|Valor (mg/Nm3)\nCO|1|9000|4\n|2|9100|5\nHCl|1|8000|1\n|2|8100|2",
            {"CO": [4, 5, None, None], "HCl": [None, None, 1, 2]},
        ),
        ("Parámetro||M1||M2\nPb (mg/Nm3)|<|0,005||0,02", {"Pb": ["<0,005", 0.02]}),
        (as_xlsx([["Parámetro", None, "M1"], ["Pb (mg/Nm3)", "<", 0.125]]), {"Pb": ["<0,125"]}),
        (f"{HEAD}CO|mg/Nm3|100¹|10,5⁽²⁾", {"CO": [100, 10.5]}),
        (f"{HEAD}PCDD/F totales|ng/Nm3|1,5\nPCDD/F|ng I-TEQ/Nm3|0,04", {"PCDD-F": [0.04, None]}),
        (f"{HEAD}Partículas|mg/m3|3|4\nPartículas|mg/Nm3|5|6\nLC partículas|mg/Nm3|1|1", {"TSP": [5, 6]}),
        ("Parámetro Medida 1 Medida 2 VLE\nHora 09:10-10:10 10:25-11:25\nCO mg/Nm3 4,2 3,6 20", {"CO": [4.2, 3.6]}),
        (
            "TABLA 3. RESULTADOS FOCO 2\nParámetro 1ª medida 2ª medida Media\nCO (mg/Nm3) 12,5 13,5 13",
            {"CO": [12.5, 13.5]},
        ),
        ("|NOx||CO|\nMuestra|ppm|mg/Nm3|ppm|mg/Nm3\n1|50|103|8|10", {"NOx": [103], "CO": [10]}),
        ("Parámetro|M1|M2\nCO (mg/Nm3)|10 (18)|11 (20)\nNOx (mg/Nm3)|1|2", {"NOx": [1, 2]}),
        ("Valores límite\nParámetro|Valor\nSO2 (mg/Nm3)|200\nResultados\n|M1\nCO (mg/Nm3)|4", {"CO": [4]}),
    ],
    ids=[
        "merged headings",
        "units",
        "samples",
        "sign",
        "sign, typed",
        "footnotes",
        "TEQ",
        "rivals",
        "times",
        "title",
        "across",
        "two figures",
        "limits",
    ],
)
def test_merged_cells_and_a_laboratorys_other_habits(text, expected):
    assert cells(paste(text)) == expected


def test_a_unit_in_the_title_serves_the_rows_that_have_none():
    answer = paste("Metales (µg/Nm³)\nMetal|M1|M2\nPb|30|50\nHg (mg/Nm3)|1|1")
    assert kg_of(answer, flow=10000, hours=1000) == pytest.approx({"Pb": 0.4, "Hg": 10})
    assert "como dice el título" in said(answer)


@pytest.mark.parametrize(
    ("text", "choice", "expected"),
    [
        ("Metal|Fase particulada (mg/Nm3)|Fase gaseosa (mg/Nm3)|Total (mg/Nm3)\nPb|3|1|4", "Total", [4]),
        ("|M1|||M2||\nMetal|Filtro|Gas|Total|Filtro|Gas|Total\nPb (mg/Nm3)|3|1|4|2|1|3", "M1 Total", [4, 3]),
        ("Congénere|Valor (ng/Nm3)|I-TEF|ng I-TEQ/Nm3\nOCDD|0,3|0,001|0,0003\nPCDD/F|1,52||0,04", "ng I-TEQ", [0.04]),
        ("|Entrada|Salida\nPartículas (mg/Nm3)|1500|4\nCaudal (Nm3/h)|9000|9500", "Salida", [4]),
        ("Muestra|CO (mg/Nm3)|Caudal (Nm3/h)\nEntrada|1500|9000\nSalida|4|9500", "Salida", [4]),
        ("Parámetro|2024|2025\nCO (mg/Nm3)|15|7\nCaudal (Nm3/h)|9000|9500", "2025", [7]),
        ("Fecha|Parámetro|Valor|Unidad\n3/4/2024|CO|15|mg/Nm3\n5/4/2025|CO|7|mg/Nm3", "Valor 5/4/2025", [7]),
        ("Medido Corregido\nParámetro M1 M2 M1 M2\nCO (mg/Nm3) 10 11 18 19,8", "M1 (10)", [10, 11]),
        ("|Mañana|Tarde\nCO (mg/Nm3)|15|7\nCaudal (Nm3/h)|9000|9500", "Todas", [15, 7]),
    ],
    ids=[
        "phases",
        "phases of each sample",
        "TEQ",
        "a filter",
        "a filter, across",
        "years",
        "years, listed",
        "twice",
        "shifts",
    ],
)
def test_columns_that_are_not_alike_are_averaged_only_if_the_user_says_so(text, choice, expected):
    assert [*cells(answered(text, choice)).values()] == [expected]


@pytest.mark.parametrize(
    "line",
    [
        "Hidrocarburos no metano|mg/Nm3|1|2",
        "Óxido de zinc|mg/Nm3|1|2",
        "Partículas PM1|mg/Nm3|1|2",
        "Partículas a la entrada del filtro|mg/Nm3|1|2",
        "NO2|mg/Nm3|1|2",
        "Caudal nominal|Nm3/h|1000|1000",
        "Caudal corregido|Nm3/h|1000|1000",
        "Horas de funcionamiento al día|h|16",
    ],
)
def test_a_name_that_says_something_more_is_asked_about(line):
    text, name = f"Parámetro|Unidad|M1|M2\nCO|mg/Nm3|10|20\n{line}", line.split("|")[0]
    assert name[:30] in paste(text)["question"]["text"]
    without = answered(text, "No")["values"]
    assert (len(without["pollutants"]), without["samples"], "hours" in without) == (1, [{}, {}], False)
    assert "indica otra cosa" not in said(answered(text, "Sí"))


@pytest.mark.parametrize("heading", ["Poluitzailea", "Kutsatzailea"])
@pytest.mark.parametrize(
    ("name", "pollutant"),
    [
        ("Esekitako guztizko partikulak", "TSP"),
        ("Esekitako partikula guztiak", "TSP"),
        ("Kloroa eta konposatu inorganikoak", "HCl"),
        ("Kloroa eta konposatu ez-organikoak", "HCl"),
        ("Fluorra eta konposatu inorganikoak", "HF"),
        ("Fluorra eta konposatu ez-organikoak", "HF"),
    ],
)
def test_a_laboratory_may_use_basque_words_that_the_site_avoids(heading, name, pollutant):
    answer = paste(f"{heading}|Lagina|Emaitza|Unitatea\n{name}|1|9|mg/Nm3\n{name}|2|8|mg/Nm3")
    assert {key: list(map(float, values)) for key, values in cells(answer).items()} == {pollutant: [9, 8]}


def test_a_table_for_each_pollutant_is_named_by_its_title():
    text = "\n".join(
        f"{title}\n|Muestra 1\nCaudal (Nm3/h)|{flow}\nConcentración (mg/Nm3)|{value}"
        for title, flow, value in (("CO (UNE-EN 15058)", 10000, 4), ("Ácido clorhídrico (HCl)", 9000, 2))
    )
    assert kg_of(answered(text, "Todas"), hours=1000) == pytest.approx({"CO": 40, "HCl": 18})


@pytest.mark.parametrize(
    ("title", "answer"), [("Entrada al filtro", "No"), ("Resultados corregidos al oxígeno de referencia", "Sí")]
)
def test_a_title_that_changes_what_the_figures_are_is_asked_about(title, answer):
    with pytest.raises(RefusedError, match="Sin usar"):
        answered(f"{title}\nParámetro|M1\nCO (mg/Nm3)|10", answer)


def test_a_column_of_reference_oxygen_is_asked_about():
    text = "Parámetro|O2 ref. (%)|M1\nNOx (mg/Nm3)|3|100\nO2 (%)||12\nCaudal (Nm3/h)||10000"
    assert kg_of(answered(text, "Sí"), hours=1000) == {"NOx": pytest.approx(500)}


def test_the_decimal_mark_is_the_reports_or_is_asked():
    text = f"{HEAD}CO|mg/Nm3|1.234|1.500"
    assert question(paste(text)) == ("decimal", ["comma", "point"])
    assert cells(paste(text, decimal="point")) == {"CO": [1.234, 1.5]}
    assert cells(paste(f"{text}\nNOx|mg/Nm3|1,5|2"))["CO"] == [1234, 1500]


def test_what_is_no_figure_stays_in_its_cell_to_be_mended():
    answer = paste(f"{HEAD}CO|mg/Nm3|n.d.|10\nNOx|mg/Nm3|>500|anulada\nSO2|mg/Nm3|5 ppm|3")
    assert cells(answer) == {"CO": ["n.d.", 10], "NOx": [">500", "anulada"], "SOx": ["5 ppm", 3]}
    assert "Escribe su límite" in said(answer)


@pytest.mark.parametrize("odd", ["0,2-", "4O", "anulada"])
@pytest.mark.parametrize(
    "layout",
    [
        "NOx|mg/Nm3|40|{}|60\nCaudal seco|Nm3/h|20000|21000|23000",
        "NOx (mg/Nm3)|Caudal (Nm3/h)\n40|20000\n{}|21000\n60|23000",
    ],
    ids=["down", "across"],
)
def test_so_it_does_where_no_heading_names_the_samples(layout, odd):
    assert cells(paste(layout.format(odd))) == {"NOx": [40, odd, 60]}


@pytest.mark.parametrize(
    ("results", "answers"),
    [("40 0,2- 60 70", []), ("4O 45 60 70", ["Sí"]), ("40 45 60 0,2-", []), ("40 45 anulada 70", [])],
)
def test_and_among_figures_that_only_spaces_part(results, answers):
    answer = answered(f"NOx mg/Nm3 {results}\nCaudal seco Nm3/h 20000 21000 23000 29000", *answers)
    assert cells(answer) == {"NOx": [int(word) if word.isdigit() else word for word in results.split()]}


def test_a_first_result_that_is_no_figure_does_not_pass_for_part_of_the_name():
    assert cells(paste("NOx|mg/Nm3|0,2-|45\nCaudal seco|Nm3/h|20000|21000")) == {"NOx": ["0,2-", 45]}


@pytest.mark.parametrize("odd", ["0,2-", "anulada"])
def test_a_sample_with_no_figure_at_all_is_told(odd):
    answer = paste(f"Parámetro|Unidad|M1|M2|M3\nNOx|mg/Nm3|40|{odd}|60\nCaudal seco|Nm3/h|20000")
    assert (cells(answer), f"«{odd}»" in said(answer)) == ({"NOx": [40, 60]}, True)


def test_hours_that_differ_between_samples_are_not_averaged():
    answer = paste("Campaña|Horas|NOx (mg/Nm3)|Caudal (Nm3/h)\nMarzo|5000|90|20600\nOctubre|2600|98|19500")
    assert (cells(answer), "hours" in answer["values"]) == ({"NOx": [90, 98]}, False)
    assert "cambia de una muestra a otra: «Horas»" in said(answer)


@pytest.mark.parametrize(
    ("text", "key", "second"),
    [
        ("|F1|F2\nNOx (mg/Nm3)|10|20\nCaudal (Nm3/h)|1000|2000", "site", "F2"),
        ("Foco|NOx (mg/Nm3)|Caudal (Nm3/h)\nHorno|10|1000\nCaldera|20|2000", "site", "Caldera"),
        ("Foco|Contaminante|Valor|Unidad|Caudal (Nm3/h)\nA|NOx|10|mg/Nm3|1000\nB|NOx|20|mg/Nm3|2000", "site", "B"),
        ("Foco 1\nCO (mg/Nm3)|10\nCaudal (Nm3/h)|1000\nFoco 2\nNOx (mg/Nm3)|20\nCaudal (Nm3/h)|2000", "table", "2"),
        (as_xlsx([["NOx (mg/Nm3)", 10]], F2=[["NOx (mg/Nm3)", 20], ["Caudal (Nm3/h)", 2000]]), "table", "2"),
    ],
    ids=["columns", "rows", "list", "titles", "sheets"],
)
def test_two_stacks_are_never_mixed(text, key, second):
    assert question(paste(text))[0] == key
    assert kg_of(paste(text, **{key: second}), hours=1000) == {"NOx": pytest.approx(40)}


HELD = {"pollutants": [row("NOx", "100", "200")], "samples": [{"flow": "10000"}, {"flow": "20000"}], "hours": "1000"}


def test_results_that_the_grid_holds_are_kept_or_replaced_as_the_user_says():
    text = "|M1|M2\nCO (mg/Nm3)|10|20"
    assert question(paste(text, HELD)) == ("held", ["add", "replace"])
    assert kg_of(paste(text, HELD, held="add")) == pytest.approx({"NOx": 2500, "CO": 250})
    assert kg_of(paste(text, HELD, held="replace"), flow=1000) == pytest.approx({"CO": 15})


def test_an_added_table_with_its_own_flow_or_a_held_pollutant_has_its_own_samples():
    dioxins = paste("PCDD/F (ng/Nm3)|0,1\nCaudal (Nm3/h)|5000", HELD, held="add")
    assert kg_of(dioxins) == pytest.approx({"NOx": 2500, "PCDD-F": 0.1 * 5000 * 1000e-12}, rel=1e-9, abs=0)
    again = paste("NOx (mg/Nm3)|300\nCaudal (Nm3/h)|10000", HELD, held="add")
    assert kg_of(again) == {"NOx": pytest.approx((1000 + 4000 + 3000) / 3)}


def test_a_corrected_table_leaves_the_held_results_as_measured():
    answer = paste("|M1|M2\nCO al 3 % O2 (mg/Nm3)|10|20\nO2 (%)|12|12", HELD, held="add")
    assert kg_of(answer) == pytest.approx({"NOx": 2500, "CO": 125})


@pytest.mark.parametrize("text", ["NOx (ppm)|5", "CO (mg/Nm3)|5\nCaudal (m3/h)|9000", "CO (mg/Nm3)|5\nHoras|500"])
def test_what_does_not_fit_the_held_results_is_refused(text):
    with pytest.raises(RefusedError, match="No se puede juntar"):
        paste(text, HELD, held="add")


def test_nothing_of_the_example_stays_and_what_was_typed_in_an_empty_grid_does():
    values = paste("CO (mg/Nm3)|10", dict(CALCULATOR.example))["values"]
    assert ([r["pollutant"] for r in values["pollutants"]], values["samples"], "hours" in values) == (
        ["CO"],
        [{}],
        False,
    )
    begun = {
        "pollutants": [row("CO", standard="EN 15058"), {}],
        "samples": [{}, {}, {}],
        "flow": "5000",
        "hours": "2000",
    }
    answer = paste("CO (mg/Nm3)|10", begun)
    assert (kg_of(answer), answer["values"]["pollutants"][0]["standard"]) == ({"CO": pytest.approx(100)}, "EN 15058")


@pytest.mark.parametrize(
    ("text", "at", "kg"),
    [
        ("50,5|<60\n", "pollutants.0.results.0.value", (505 + 1200) / 2),
        ("50,5 60", "pollutants.0.results.0.value", (505 + 1200) / 2),
        ("|50", "pollutants.0.results.0.value", 1000),
        ("30.000|40.000", "samples.0.flow", (3000 + 8000) / 2),
        ("30 000", "samples.1.flow", (1000 + 6000) / 2),
    ],
)
def test_bare_figures_go_in_from_their_cell(text, at, kg):
    assert kg_of(paste(text, HELD, at)) == {"NOx": pytest.approx(kg)}


def test_a_block_of_figures_adds_the_rows_and_samples_that_it_needs():
    values = paste("1,5\n2,5", HELD, "pollutants.0.results.2.value")["values"]
    assert [[cell.get("value") for cell in r["results"]] for r in values["pollutants"]] == [
        ["100", "200", 1.5],
        [None, None, 2.5],
    ]
    assert len(values["samples"]) == 3


@pytest.mark.parametrize(
    ("text", "at", "why"),
    [
        ("", "", "vacío"),
        ("Estimado cliente:\nLe enviamos el informe.", "", "ningún resultado"),
        ("Olor|12|14", "", "«Olor»"),
        ("|M1\nNO (mg/Nm3)|50\nNO2 (mg/Nm3)|5", "", "solo una parte"),
        ("1|2", "", "solo cifras"),
        ("1\n2", "samples.0.flow", "más filas"),
        ("|".join("1" * 61), "pollutants.0.results.0.value", "60 muestras"),
        ("NOx|1\n" * 2001, "", "2.000 filas"),
        (b"\x00\x01\x02\x03" * 50, "", "no es una tabla"),
    ],
    ids=range(9),
)
def test_what_is_no_report_is_refused_with_its_cause(text, at, why):
    with pytest.raises(RefusedError, match=why):
        paste(text, at=at)


def test_a_mark_before_an_exponent_is_decimal():
    assert cells(paste(f"{HEAD}CO|mg/Nm3|1.250E+01|1,250E+01\nNOx|mg/Nm3|1,5|2"))["CO"] == [12.5, 12.5]


def test_a_list_may_spell_one_name_in_several_ways():
    text = "Contaminante|Muestra|Resultado|Unidad\nNOX|1|90|mg/Nm3\nNOx.|2|80|mg/Nm3"
    assert cells(paste(text)) == {"NOx": [90, 80]}

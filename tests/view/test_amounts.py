"""The page of a year's amounts, and what every output says of marked ones."""

import io
import json
import re

import pytest
from openpyxl import load_workbook

from isuri.cli import main
from tests.support.facilities import known, measured
from tests.support.requests import ask


def next_year(*sources, **top):
    facility = {"format": 2, "facility": {"year": 2025}, "sources": list(sources), **top}
    return ask("facility.next_year", facility=facility, this_year=2030)


def typed_over(kg):
    facility = next_year(known("NH3", 2000))
    facility["sources"][0] |= {"draft": True, "inputs": facility["sources"][0]["inputs"] | {"kg": kg}}
    return ask("amounts.page", facility=facility)


def notes(answer):
    return [
        re.sub(r"\s", " ", text) for text in re.findall(r'class="amount-(?:before|change)">([^<]*)', answer["html"])
    ]


@pytest.mark.parametrize(
    ("kg", "said"),
    [
        ("2.000", ["Año anterior: 2.000"]),
        ("2598", ["Año anterior: 2.000 (+29,9 %)"]),
        ("2600", ["Año anterior: 2.000 (+30 %)", "Cambio grande: compruébalo."]),
        ("0", ["Año anterior: 2.000 (\N{MINUS SIGN}100 %)", "Cambio grande: compruébalo."]),
        ("2", ["Año anterior: 2.000 (\N{MINUS SIGN}99,9 %)", "Cambio muy grande: ¿está en la misma unidad?"]),
        ("x", ["Año anterior: 2.000"]),
    ],
)
def test_last_years_amount_stands_beside_this_years_and_a_large_change_is_pointed_out(kg, said):
    assert notes(typed_over(kg)) == said


def test_the_line_of_progress_counts_what_is_left():
    assert typed_over("2000")["progress"] == "Por confirmar: 1."
    assert typed_over("")["progress"] == "Vacías o con errores: 1."
    assert typed_over("2100")["progress"] == "No queda ninguna cantidad por confirmar."


def test_only_amounts_are_asked_and_names_stay_text():
    html = ask("amounts.page", facility=next_year(measured("CO") | {"name": "<b>Horno {x}"}))["html"]
    assert re.findall(r'<input[^>]* id="amount-0-inputs-([^"]+)"', html) == [
        "hours",
        "samples-0-concentration",
        "samples-0-flow",
    ]
    assert "<select" not in html
    assert "&lt;b&gt;Horno {x}" in html


@pytest.mark.parametrize(("text", "hours", "kg"), [("7.500", 7500, 7500), ("", None, False), ("-1", False, False)])
def test_hours_and_the_figures_for_gaps_are_read_before_they_are_stored(text, hours, kg):
    facility = next_year(points=[{"name": "F1", "hours": 8000}], gaps={"PM2.5": {"reason": "Estudio", "kg": 4}})
    boxes = ["amount-points-0-hours", "amount-gaps-PM2.5-kg"]
    figures = ask("amounts.page", facility=facility, typed=dict.fromkeys(boxes, text))["figures"]
    assert figures == dict(zip(boxes, (hours, kg), strict=True))


def test_an_unconfirmed_figure_cannot_be_copied_and_a_confirmed_one_can():
    facility = next_year(*(known(key, 5, "E") | {"process": key, "designation": "Balance"} for key in ("NH3", "SF6")))
    del facility["sources"][1]["marks"]["unconfirmed"]
    html = ask("facility.overview", facility=facility, opened=["filing"])["regions"]["filing"]
    rows = dict(re.findall(r'<li id="filing-([^"]+)"(.*?)</li>', html))
    assert ('data-pending="unconfirmed"' in rows["NH3"], "data-copy" in rows["NH3"]) == (True, False)
    assert ("data-pending" in rows["SF6"], 'data-copy="5,00"' in rows["SF6"]) == (False, True)


@pytest.mark.parametrize(("lang", "word"), [("es", "inventada"), ("eu", "smatutako")])
def test_every_output_of_a_templates_example_says_that_it_is_invented(tmp_path, lang, word):
    file = tmp_path / "plant.json"
    main(["new", "aluminium-products", "--example", "-o", str(file)])

    def output(kind):
        main(["calc", str(file), "--format", kind, "--lang", lang, "-o", str(tmp_path / "out")])
        return (tmp_path / "out").read_bytes()

    assert word in output("table").decode().splitlines()[1]
    assert word in json.loads(output("json"))["warnings"][0]
    assert word in next(line for line in output("csv").decode().splitlines() if line.startswith("CO2"))
    assert [word in alert for alert in re.findall('"record-alert">([^<]*)', output("html").decode())] == [True, True]
    assert word in load_workbook(io.BytesIO(output("xlsx"))).worksheets[0]["A7"].value
    shown = ask("facility.overview", lang=lang, facility=json.loads(file.read_bytes()), opened=["filing", "plant"])
    assert all(word in shown["regions"][name] for name in ("marks", "filing", "plant", "declaration"))
    assert 'data-copy="C"' not in shown["regions"]["filing"]

"""Whole plants, entered by the guided form. Factors are typed here from the guides."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import LOOKS, axe_faults, overflow
from tests.support.browser import late_answers
from tests.support.facilities import known
from tests.support.facility_page import declared, downloaded, open_with_stored, ready, stored
from tests.support.guided import Reporter
from tests.support.printed import PRINTED_RESULTS

pytestmark = pytest.mark.python("shared")

REPORT = """Parámetro\tUnidad\tM1\tM2\tM3
Partículas\tmg/Nm³\t4\t5\t6
NOx\tmg/Nm³\t40\t50\t60
Pb\tmg/Nm³\t<0,01\t0,02\t0,03
Caudal seco\tNm³/h\t20000\t20000\t20000"""
MONTHS = "\n".join(f"{kwh}.000" for kwh in range(745, 865, 10))
GAS_GJ = sum(range(745, 865, 10)) * 3.3
MILLION_NM3 = 20_000 * 6_000e-6


def foundry(reporter):
    reporter.start("aluminium-products").give(plant_name="Ibai").go_on("processes")
    reporter.has("aluminium-furnace", "sand-moulding", "boiler").go_on("process/0")
    reporter.give(furnace="reverberatory", abatement="bag-filter").go_on("process/1")
    reporter.give(binder="phenolic-urethane").go_on("process/2").go_on("stacks").go_on("production")
    reporter.give(tonnes="9000", kg="120000").go_on("bill/natural-gas")
    reporter.paste("[name=amount]", MONTHS).give(unit="kWh-gross", share="90").go_on("measured")
    return reporter.tick("#measured-0").go_on("source/3").paste_report(REPORT).give(hours="6000")


@pytest.mark.parametrize(("lang", "look"), list(zip(["es", "eu"], LOOKS, strict=True)))
def test_a_foundry_in_few_values_with_no_table_named(server, visit, lang, look):
    faults, forms = [], []

    def look_over(page):
        faults.extend(axe_faults(page) + overflow(page))
        forms.extend(page.locator("#guided .calc-form").all_text_contents())

    reporter = foundry(Reporter(visit(server, **look), lang, look_over)).go_on("open")
    assert reporter.page.locator("#review :is([data-code=double-count], [data-code=conflict], .answers)").count() == 0
    look_over(reporter.go_on("identity").go_on("check").go_on("results").page)
    kg = reporter.kg()
    assert kg["CO2"] == pytest.approx(GAS_GJ * 55.8)
    assert kg["NOx"] == pytest.approx(50 * MILLION_NM3 + GAS_GJ * 0.1 * 0.062)
    assert kg["NMVOC"] == pytest.approx(9000 * (0.1 + 0.07) + GAS_GJ * 0.005 + 120 * 11.73)
    assert (kg["TSP"], kg["Pb"], kg["NH3"]) == pytest.approx((5 * MILLION_NM3, 0.02 * MILLION_NM3, 120 * 0.083))
    assert len(reporter.given) == len(set(reporter.given)) <= 25
    # The laboratory's own table is the only one that a form speaks of.
    assert not [form for form in forms if re.search(r"[Tt]abla \d|de la tabla|\d\. taula|[Tt]aulako", form)]
    assert faults == []
    assert declared(reporter.visitor.open("facility/", lang))["NOx"] == (6200, "M")


def test_the_kraft_mill_gives_the_guides_printed_figures(visitor):
    reporter = Reporter(visitor).start("pulp").go_on("processes").has("kraft-mill", "boiler").go_on("process/0")
    reporter.give(washing="clean-water", oxygen_delignification=True, bleaching=True, drying=True, turpentine=True)
    reporter.give(evaporator="direct", recovery_abatement="precipitator", tank_abatement="venturi")
    reporter.give(kiln_abatement="precipitator", fuel="fuel-oil").open("production")
    reporter.give(pulp="150000", black_liquor="2550000").go_on("bill/fuel-oil").give(amount="250000", unit="GJ")
    reporter.go_on("bill/bark").give(amount="150000", unit="t", ncv="17,01").go_on("measured")
    reporter.tick("#measured-0", "#measured-1").go_on("source/2")
    reporter.paste_report("Partículas\tmg/Nm³\t135\t180\t140\nCaudal seco\tNm³/h\t150000\t145000\t146000")
    reporter.give(hours="8400", pm10_basis="assumed", pm10_share="90").go_on("source/3")
    reporter.paste_report("Partículas\tmg/Nm³\t150\t234\t184\nCaudal seco\tNm³/h\t11201\t10984\t11650")
    reporter.give(hours="8400", pm10_basis="pulp-paper/tank-venturi").open("results")
    for pollutant, (kg, method) in PRINTED_RESULTS["kraft-mill"].items():
        shown = reporter.page.locator(f"output[data-pollutant={pollutant}]")
        assert (float(shown.get_attribute("data-reported")), shown.get_attribute("data-method")) == (kg, method)


def test_back_and_reload_keep_the_place_and_what_was_typed(visitor):
    reporter = Reporter(visitor).start("aluminium-products").go_on("processes").has("aluminium-furnace")
    page = reporter.open("production").page
    with late_answers(page):
        page.locator("[name=tonnes]").press_sequentially("9.5x")
        assert stored(page)[0]["sources"][0]["inputs"]["answers"]["tonnes"] == "9.5x"
    page.reload()
    expect(reporter.at("production").page.locator("[name=tonnes]")).to_have_value("9.5x")
    page.locator("#guided-continue").click()
    expect(page.locator("[name=tonnes][aria-invalid]")).to_be_focused()
    page.go_back()
    expect(reporter.at("processes").page.locator("#guided-title")).to_be_focused()
    statuses = reporter.statuses()
    assert [statuses[task] for task in ("processes", "production", "bill/natural-gas")] == ["done", "faulty", "new"]


def test_a_renamed_stack_keeps_its_processes_and_its_report(visitor):
    reporter = foundry(Reporter(visitor))
    before = reporter.open("results").kg()
    page = reporter.open("stacks").give(stack_0="f2").page
    expect(page.locator("#stack-0")).to_have_attribute("aria-invalid", "true")
    reporter.give(stack_0="Foco <b>3").open("process/0").give(source_0_name="Horno grande")
    assert reporter.open("results").kg() == before
    sources = stored(page)[0]["sources"]
    assert [source.get("point") for source in sources] == ["Foco <b>3", None, "F2", "Foco <b>3"]
    assert (sources[0]["process"], sources[3]["name"]) == ("Horno grande", "Mediciones de Foco <b>3")


def test_a_captured_share_and_a_bill_of_its_own(visitor):
    reporter = foundry(Reporter(visitor)).open("process/1").give(source_1_stack="F1", source_1_captured="75,5")
    assert stored(reporter.page)[0]["sources"][1]["captured"] == 75.5
    reporter.give(source_1_captured="755")
    assert "captured" not in stored(reporter.page)[0]["sources"][1]
    reporter.open("bill/natural-gas").tick("#own-0-answers-burner-0")
    reporter.give(source_0_answers_burner_0_amount="1000", source_0_answers_burner_0_unit="GJ")
    assert reporter.open("results").kg()["CO2"] == pytest.approx((GAS_GJ + 1000) * 55.8)


def test_a_process_is_added_once_and_its_removal_can_be_undone(visitor):
    reporter = Reporter(visitor).start("aluminium-products").go_on("processes")
    page, box = reporter.page, reporter.page.locator("#has-aluminium-furnace-0")
    with late_answers(page):
        box.click()
        box.click()
    reporter.drawn().locator("[id$=-another]").click()
    reporter.drawn()
    assert [(source["process"][-1], source["point"] == "F1") for source in stored(page)[0]["sources"]] == [
        ("o", True),
        ("2", False),
    ]
    box.uncheck()
    assert stored(reporter.drawn())[0]["sources"] == []
    page.locator("#facility-toast button").first.click()
    expect(box).to_be_checked()
    assert len(stored(page)[0]["sources"]) == 2


def test_a_change_from_the_answers_leads_back_to_them(visitor):
    reporter = foundry(Reporter(visitor)).open("check")
    reporter.page.locator('a[href="#/production?check"]').click()
    reporter.at("production").give(tonnes="").go_on("check")
    expect(reporter.page.locator(".unanswered")).to_contain_text(["Aluminio fundido"])
    reporter.go_on("results")
    assert json.loads(downloaded(reporter.page, "[aria-labelledby=keep] button"))["facility"]["name"] == "Ibai"


def test_a_facility_of_the_first_format_opens_unchanged_and_can_be_edited(visitor):
    old = {"format": 1, "facility": {"name": "Antigua", "year": 2020}, "sources": [known("NH3", 50)]}
    page = ready(open_with_stored(visitor, {"a": json.dumps(old)}, "a"))
    before = stored(page)
    reporter = Reporter(visitor).at("")
    assert (reporter.statuses()["source/0"], stored(page)) == ("done", before)
    assert reporter.open("source/0").give(kg="70").open("results").kg() == {"NH3": 70}


@pytest.mark.parametrize(
    ("pasted", "said"),
    [
        ("Enero\t1.000\r\nFebrero\t2.500,5\r\n", "suman 3.500,5"),
        ("10\t20\t40", "suman 70"),
        ("10\n\n40\n", "Falta la cifra número 2"),
        ("1\t100\n2\t200", "no es un número"),
        ("10\n20\n30\n40\n100", "100 es la suma"),
    ],
)
def test_pasted_months_are_added_or_queried(visitor, pasted, said):
    reporter = Reporter(visitor).start("aluminium-products").go_on("processes").has("aluminium-furnace")
    page = reporter.open("production").paste("[name=tonnes]", pasted).page
    expect(page.locator("#source-0-answers-tonnes-field")).to_contain_text(said)

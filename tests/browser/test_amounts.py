"""Next year's amounts on one page, and an example whose amounts never pass for the user's."""

import json

import pytest
from playwright.sync_api import expect

import isuri
from tests.support.accessibility import axe_faults, overflow
from tests.support.browser import PATIENCE_MS, fill
from tests.support.facilities import known, source
from tests.support.facility_page import declared, downloaded, editor, open_file, press, ready, stored
from tests.support.whole_plants import process

pytestmark = pytest.mark.python("shared")

RESULTS = [{"pollutant": "HCl", "unit": "mg/Nm3", "results": [{"value": 10}, {"value": 30}], "standard": "EN 1911"}]
PLANT = {
    "format": 2,
    "facility": {"name": "Fundición", "year": 2024},
    "points": [{"name": "F1", "hours": 4000}],
    "bills": {"natural-gas": {"inputs": {"amount": 10_000, "unit": "GJ"}}},
    "sources": [
        process("boiler", {"guide": "non-ferrous", "fuels": [{"fuel": "natural-gas"}]}, name="Caldera", point="F2"),
        source("stack-report", {"pollutants": RESULTS, "flow": 10_000, "hours": 4000}, name="Informe", point="F1"),
        known("NH3", 50) | {"name": "Frío", "process": "Frío"},
    ],
}
GAS, HOURS = "#amount-bills-natural-gas-inputs-amount", "#amount-points-0-hours"


def drawn(page):
    expect(page.locator(".amounts-list:not([aria-busy]) .amount").first).to_be_visible(timeout=PATIENCE_MS)
    return page


def next_year(page):
    press(open_file(page, PLANT), "next-year")
    expect(page.locator("#facility-toast button").first).to_be_focused(timeout=PATIENCE_MS)
    page.keyboard.press("Enter")
    return drawn(page)


@pytest.mark.parametrize(("language", "width", "scheme"), [("es", 1280, "light"), ("eu", 360, "dark")])
def test_a_year_is_brought_up_to_date_on_one_page(server, visit, language, width, scheme):
    screen = {"viewport": {"width": width, "height": 800}, "color_scheme": scheme}
    page = next_year(visit(server, **screen).open("facility/", language))
    expect(page.locator(".amount[data-mark=unconfirmed]")).to_have_count(7)
    page.locator(GAS).fill("")
    page.locator(GAS).press_sequentially("9.000 + 6.000")
    expect(drawn(page).locator(f"{GAS}-field .amount-before")).to_contain_text("10.000 (+")
    expect(page.locator(f"{GAS}-field .amount-change")).to_be_visible()
    page.locator("#amount-1-inputs-pollutants-0-results-1-value").fill("14")
    assert axe_faults(drawn(page)) + overflow(page) == []

    page.reload()
    expect(ready(page).locator("[data-region=marks]")).to_contain_text("5")
    press(page, "amounts")
    expect(drawn(page).locator(GAS)).to_have_value("9.000 + 6.000")
    page.locator(HOURS).fill("5.000")
    drawn(page).locator("[data-action=confirm-all]").click()
    drawn(page).locator("[data-action=confirm]").press("Enter")
    expect(page.locator("#amount-2-inputs-kg")).to_be_focused()
    expect(drawn(page).locator(".amount[data-mark]")).to_have_count(0)
    page.keyboard.press("Escape")
    expect(page.locator("[data-region=marks]")).to_be_empty()

    # 15,000 GJ at 55.8 kg/GJ; a mean of 12 mg/Nm³ in 10,000 Nm³/h for 5,000 h.
    totals = declared(page)
    assert [totals[key][0] for key in ("CO2", "HCl", "NH3")] == [837_000, 600, 50]
    saved = isuri.calculate(json.loads(downloaded(page, "#facility-save")))
    assert (saved["facility"]["year"], saved["pollutants"]["CO2"]["kg"]) == (2025, 837_000)
    assert stored(page)[0]["bills"] == PLANT["bills"]


def test_hours_that_are_refused_leave_last_years_with_their_mark(visitor):
    page = next_year(visitor.open("facility/"))
    page.locator(HOURS).fill("900")
    assert stored(drawn(page))[-1]["points"] == [{"name": "F1", "hours": 900}]
    page.locator(HOURS).press("0")
    expect(drawn(page).locator(HOURS)).to_have_attribute("aria-invalid", "true")
    kept = stored(page)[-1]
    assert (kept["points"][0]["hours"], kept["marks"]["unconfirmed"]["points.0.hours"]) == (4000, 4000)


def test_typing_over_an_amount_in_its_sources_own_form_clears_its_mark(visitor):
    page = next_year(visitor.open("facility/"))
    page.locator("#amounts [data-action=edit]").last.click()
    fill(editor(page), {"kg": 60})
    page.locator("#editor-done").click()
    expect(ready(page).locator("[data-region=marks]")).to_contain_text("Quedan 6 cantidades")
    page.evaluate("location.hash = 'amounts'")
    expect(drawn(page).locator("#amount-2-inputs-kg-notes")).to_have_text("Año anterior: 50 (+20 %)")


def test_an_example_is_invented_until_it_is_emptied(visitor):
    page = visitor.open("facility/")
    page.locator("[data-started] [data-action=example][data-name=quarry]").click()
    expect(ready(page).locator("[data-region=marks]")).to_contain_text("cantidades inventadas")
    page.locator("#toggle-filing").click()
    expect(ready(page).locator("#filing-PM10")).to_contain_text("inventadas")
    expect(page.locator("#filing-PM10 [data-copy]")).to_have_count(0)
    assert axe_faults(page) == []

    press(page, "empty-example")
    expect(page.locator("#facility-name")).to_have_value("")
    assert [kg for kg, _ in declared(page).values() if kg] == []
    expect(page.locator("[data-region=marks]")).to_be_empty()
    page.locator("#facility-toast button").first.click()
    assert set(drawn(page).locator(".amount input").evaluate_all("all => all.map(box => box.value)")) == {""}
    assert len(stored(page)) == 2


def test_a_downloaded_example_is_still_invented(visitor, lang):
    page = visitor.open("non-ippc/quarries/", lang)
    saved = isuri.calculate(json.loads(downloaded(page, "[data-example=quarry] a[download]")))
    assert saved["pollutants"]["PM10"]["marks"] == ["invented"]


def test_what_is_left_of_a_chapters_example_is_added_as_invented(visitor):
    page = visitor.open("common/laboratory/")
    grid = visitor.calculator("stack-report")
    grid.locator('[name="hours"]').fill("5000")
    grid.locator('[data-remove="pollutants.0"]').click()
    grid.locator(".calc-add").click()
    expect(page.locator("dialog[open] .facility-alert")).to_contain_text("del ejemplo")
    page.keyboard.press("Enter")
    grid.locator(".calc-report a").click()
    # Three flows, three results each of PM10 and lead, and one of dioxins.
    expect(ready(page).locator("[data-region=marks]")).to_contain_text("10 cantidades inventadas")


def test_a_source_filled_with_its_example_is_invented_until_it_is_typed_over(visitor):
    page = open_file(visitor.open("facility/"), {"format": 2, "sources": [known("NH3", 50)]})
    for typed, notices in (({}, 1), ({"kg": 61}, 0)):
        page.locator("#source-0-edit").click()
        editor(page)
        page.locator("#editor-example").click()
        fill(editor(page), typed)
        page.locator("#editor-done").click()
        expect(ready(page).locator("[data-region=marks] [data-mark=invented]")).to_have_count(notices)
    assert "marks" not in stored(page)[0]["sources"][0]

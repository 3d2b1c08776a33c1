"""What a reporter leaves with: the plant drawn, on screen and in the record, and the figures to copy."""

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import axe_faults, overflow
from tests.support.facilities import known, measured
from tests.support.facility_page import open_file, press, ready

pytestmark = pytest.mark.python("shared")

PLANT = {
    "format": 2,
    "sources": [
        known("NOx", 20_000, point="F1") | {"process": "Horno <de> reverbero" * 3, "captured": 90},
        measured("NOx", 150, 8000, "F1") | {"designation": "UNE-EN 14792"},
        known("NH3", 12.345) | {"process": "Frío"},
    ],
}
"""NOx: 1.5 kg/h for 8,000 h at the stack, and the 10 % of 20,000 kg that escapes it."""


@pytest.mark.parametrize(("language", "width", "scheme"), [("es", 1280, "light"), ("eu", 360, "dark")])
def test_the_plant_is_drawn_and_its_figures_are_copied(server, visit, language, width, scheme):
    screen = {"viewport": {"width": width, "height": 800}, "color_scheme": scheme}
    page = open_file(
        visit(server, permissions=["clipboard-read", "clipboard-write"], **screen).open("facility/", language), PLANT
    )
    page.locator("#toggle-plant").click()
    expect(ready(page).locator(".plant-outlet > b")).to_have_text(["12.000", "2.000"])
    expect(page.locator(".plant-table tfoot b")).to_have_text("14.000")

    page.locator("#toggle-filing").click()
    status = ready(page).locator(".filing-status")
    for button, value in (("#filing-NOx .filing-total", "14000"), ("#filing-NH3 .filing-total", "12,3")):
        page.locator(f"{button} button").press("Enter")
        expect(status).to_contain_text(f"«{value}»")
        assert page.evaluate("navigator.clipboard.readText()") == value
    expect(status).to_contain_text({"es": "No está lista", "eu": "Ez dago sinatzeko prest"}[language])
    assert axe_faults(page) + overflow(page) == []

    page.locator("[data-show=pollutant]").select_option("NH3")
    expect(page.locator(".plant-unsettled .plant-outlet > b")).to_have_text("12,3")
    page.evaluate("window.print = () => {}")
    press(page, "print")
    expect(page.locator("#facility-record .plant-outlet > b")).to_have_text("12,3")


def test_a_browser_that_refuses_to_copy_selects_the_value(visitor):
    page = open_file(visitor.open("facility/"), PLANT)
    page.evaluate("() => { navigator.clipboard.writeText = () => Promise.reject(new Error('denied')) }")
    page.locator("#toggle-filing").click()
    ready(page).locator("#filing-NOx .filing-total button").click()
    expect(page.locator(".filing-status")).to_contain_text("a mano")
    assert page.evaluate("getSelection().toString()") == "14000"

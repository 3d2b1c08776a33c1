"""Ticking and printing the dust plan in the facility page."""

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import LOOKS, axe_faults, overflow
from tests.support.facilities import source
from tests.support.facility_page import declared, open_file, ready, stored

pytestmark = pytest.mark.python("shared")

PILES = {"table": "diffuse-dust/mineral-storage", "items": [{"row": "storage", "amount": 1}]}
TRACK = {"silt": 12, "weight": 3, "length": 1, "vehicles": 10_000}
YARD = {
    "format": 2,
    "facility": {"name": "Parque", "year": 2025, "sector": "port"},
    "sources": [source("unpaved-road", TRACK, name="<b>Pista</b>"), source("factor", PILES, name="Acopio")],
}
"""4,228.5 and 8,200 kg of PM10."""


def opened(visitor, lang):
    page = open_file(visitor.open("facility/", lang), YARD)
    page.locator("#toggle-dust-plan").click()
    expect(page.locator(".dust-plan legend")).to_have_text(["Acopio", "<b>Pista</b>"])
    return page


def tick(page, box, expected):
    page.locator(box).focus()
    page.keyboard.press("Space")
    expect(page.locator("[data-planned=PM10] b")).to_have_text(expected)
    expect(ready(page).locator(box)).to_be_focused()


def test_ticks_combine_exclude_each_other_and_outlast_a_reload(visitor, lang):
    page = opened(visitor, lang)
    tick(page, "#dust-1-windbreak", "6.690")  # 2,460 + 4,228.5
    tick(page, "#dust-1-sealant", "4.470")  # 246 + 4,228.5
    tick(page, "#dust-0-paving", "669")  # 246 + 422.85
    tick(page, "#dust-1-sprinklers-and-cover", "1.240")  # 820 + 422.85
    expect(page.locator(".dust-plan :checked")).to_have_count(2)
    tick(page, "#dust-0-paving", "5.050")  # 820 + 4,228.5
    assert declared(page)["PM10"][0] == 12_400
    assert [each.get("dust_plan") for each in stored(page)[0]["sources"]] == [None, {"sprinklers-and-cover": True}]

    page.reload()
    ready(page).locator("#toggle-dust-plan").click()
    expect(page.locator("#dust-1-sprinklers-and-cover")).to_be_checked()


@pytest.mark.parametrize(("lang", "look"), list(zip(("es", "eu"), LOOKS, strict=True)))
def test_axe_finds_nothing_and_the_plan_prints_alone(visit, server, lang, look):
    page = opened(visit(server, **look), lang)
    tick(page, "#dust-1-windbreak", "6.690")
    page.locator(".dust-plan summary").click()
    assert axe_faults(page) + overflow(page) == []

    page.evaluate("() => { window.print = () => {} }")
    page.locator("#print-dust-plan").click()
    paper = page.locator("#facility-record")
    expect(paper.locator("[data-planned=PM10] b")).to_have_text("6.690")
    page.emulate_media(media="print")
    expect(page.locator("#facility")).to_be_hidden()
    expect(paper.locator("li", has_text="km/h")).to_be_visible()

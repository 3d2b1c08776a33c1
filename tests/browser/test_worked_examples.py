"""The pulp and paper guide's worked examples in Chromium, and the way to a calculator from the home page."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import shown_kg
from tests.support.printed import PRINTED_RESULTS

pytestmark = pytest.mark.python("shared")

CODES = {"es": {"M": "M", "C": "C", "E": "E"}, "eu": {"M": "N (M)", "C": "K (C)", "E": "Z (E)"}}
NEGLIGIBLE = {"es": "despreciable", "eu": "arbuiagarria"}

# The page's calculators in order, each with the parts that section 5 prints for it, in kg/year.
PRINTED_PARTS = [
    ("kraft", {"NMVOC": 742_500, "CH4": 6_375 + 675}),
    ("stack", {"PM10": 168_311}),
    ("stack", {"PM10": 16_023}),
    ("combustion", {"NMVOC": 127_575, "CH4": 30_618, "PM10": 45_927}),
    ("stack", {"NOx": 14_000}),
    ("stack", {"CO": 2_720}),
    ("combustion", {"CO2": 15_900_000, "CH4": 399, "NMVOC": 1_425, "SOx": 0, "PM10": 0}),
    ("landfill", {"CH4": 568_000}),
]

SECTION_HAS_CALCULATOR = """() => {
  const landmarks = [...document.querySelectorAll("article :is(h2, isuri-calculator, :target)")];
  const target = landmarks.indexOf(document.querySelector(":target"));
  return target >= 0 && landmarks.slice(target, target + 2).some(element => element.matches("isuri-calculator"));
}"""


def as_printed(printed):
    """Within half of the last digit printed. A round figure of the guide has three significant digits."""
    digits = str(printed)
    places = max(len(digits.rstrip("0")), min(3, len(digits)))
    return pytest.approx(printed, abs=0.5 * 10 ** (len(digits) - places) if printed else 0)


def test_the_declarations_show_the_printed_results(visitor, lang):
    page = visitor.open("pulp-paper/examples/", lang)
    for name, results in PRINTED_RESULTS.items():
        totals = page.locator(f'[data-example="{name}"] table.totals')
        for pollutant, (kg, method) in results.items():
            row = totals.locator("tr", has=page.locator(f'[data-pollutant="{pollutant}"]'))
            expect(row.locator(".figure")).to_have_text(f"{kg:,}".replace(",", ".") if kg else NEGLIGIBLE[lang])
            expect(row.locator("td").nth(1)).to_have_text(CODES[lang][method])


def test_the_live_calculators_give_the_printed_parts(visitor, lang):
    elements = visitor.open("pulp-paper/examples/", lang).locator("isuri-calculator").all()
    assert [element.get_attribute("calculator") for element in elements] == [name for name, _ in PRINTED_PARTS]
    for element, (name, parts) in zip(elements, PRINTED_PARTS, strict=True):
        shown = shown_kg(element)
        assert {key: shown[key] for key in parts} == {key: as_printed(kg) for key, kg in parts.items()}, name


def test_a_newcomer_reaches_the_calculator_of_their_plant_from_the_home_page(visitor, lang):
    page = visitor.open("", lang)
    page.locator(".plants").get_by_role("link", name={"es": "Pasta Kraft", "eu": "Kraft orea"}[lang]).click()
    expect(page).to_have_url(re.compile(rf"{'/eu' if lang == 'eu' else '(?<!/eu)'}/pulp-paper/kraft/#mill$"))
    calculator = visitor.calculator("process")
    expect(calculator).to_be_in_viewport()
    assert shown_kg(calculator)["NMVOC"] == 742_500


def test_every_choice_of_the_home_page_is_one_click_from_a_calculator(visit, server, lang, catalogue):
    # Without scripts, so that Python does not start on each of the pages.
    server.cacheable = True
    page = visit(server, java_script_enabled=False).open("", lang)
    links = page.locator(".plants li a").evaluate_all("links => links.map(link => link.href)")
    guides = {key for key, guide in catalogue.guides.items() if not guide.is_reference}
    assert {guide for guide in guides if any(f"/{guide}/" in link for link in links)} == guides
    for link in dict.fromkeys(links):
        page.goto(link)
        assert page.evaluate(SECTION_HAS_CALCULATOR), link

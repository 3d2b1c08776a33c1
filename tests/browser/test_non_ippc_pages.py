"""The non-IPPC pages, used as a reporter would."""

import pytest

from tests.support.browser import fill, shown_kg

pytestmark = pytest.mark.python("shared")


def test_a_trade_name_leads_to_its_pollutant(visitor, lang):
    names = visitor.open("non-ippc/other-names/", lang).locator("[data-filter]")
    names.get_by_role("searchbox").fill("aroclor 1254")
    assert names.locator("tbody tr:visible").evaluate_all("rows => rows.map(row => row.id)") == ["synonyms--PCB"]


def test_waste_water_changes_from_population_to_volume(visitor, lang):
    visitor.open("non-ippc/urban-waste-water/", lang)
    calculator = visitor.calculator("waste-water")
    assert shown_kg(calculator)["CH4"] == 45_000
    fill(calculator, {"basis": "volume", "volume": 2_000_000})
    assert shown_kg(calculator) == pytest.approx({"CH4": 7400, "CO2": 678_200, "N2O": 500})
    assert not calculator.locator("[name=population]").is_visible()


@pytest.mark.parametrize(
    ("page", "typed", "pollutant", "kg"),
    [
        ("pyrotechnics", {"made": 300}, "Pb", 300 * 0.6667),
        ("urban-waste-water", {"population": 200_000}, "CH4", 200_000 * 0.3),
        ("industrial-waste-water", {"benzene": 100}, "benzene", 400 * 0.067),
        ("wood-preservation", {"creosote_control": "managed"}, "NMVOC", 900 * 145),
        ("shipyards", {"content": 20}, "NMVOC", 180_000 * 0.2 + 7000 - 6000),
        ("quarries", {"tonnes": 1_000_000}, "PM10", 8 + 0.6 * 270 + 2 * 370 + 5 * 23),
    ],
)
def test_a_sectors_chapter_leads_with_its_process(visitor, lang, page, typed, pollutant, kg):
    visitor.open(f"non-ippc/{page}/", lang)
    calculator = visitor.calculator("process")
    fill(calculator, {f"answers.{name}": value for name, value in typed.items()})
    assert shown_kg(calculator)[pollutant] == pytest.approx(kg)

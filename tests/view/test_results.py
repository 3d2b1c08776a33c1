"""The view for filing and the drawing of the plant, as the facility page gets them."""

import re
from html import unescape

import pytest

from tests.support.facilities import GAS_BOILER, known, measured, source
from tests.support.requests import ask


def region(name, *sources, lang="es", pollutant="", **top):
    facility = {"format": 2, "sources": list(sources), **top}
    asked = {"opened": [name], "shown": {"pollutant": pollutant}}
    return ask("facility.overview", lang=lang, facility=facility, **asked)["regions"][name]


def filing(*sources, **more):
    """By pollutant, in the view's order: why it is not ready, and what its buttons copy."""
    items = re.findall(
        r'<li id="filing-([^"]+)"(?: data-pending="([^"]+)")?>(.*?)</li>', region("filing", *sources, **more)
    )
    return {key: (why.split(), [unescape(v) for v in re.findall('data-copy="([^"]*)"', li)]) for key, why, li in items}


def stated(pollutant, kg, process="A", method="C", **more):
    return known(pollutant, kg, method, **more) | {"designation": "Balance <propio>", "process": process}


def test_each_value_is_copied_as_the_form_takes_it_in_the_order_of_annex_iii():
    leak = stated("NH3", 0.12345, accidental=True)
    assert filing(stated("NH3", 1_234_567), leak) == {
        "NH3": ([], ["Amoniaco (NH₃)", "C", "Balance <propio>", "1230000", "0,123"])
    }
    assert filing(stated("PCDD-F", 2.5e-7))["PCDD-F"][1][-1] == "0,000000250"


def test_the_basque_view_copies_the_official_letter():
    assert filing(stated("NH3", 5, method="M"), lang="eu")["NH3"][1][1] == "M"


def test_pollutants_follow_annex_ii_and_those_outside_it_come_last():
    rows = filing(*[stated(key, 5) for key in ("TSP", "PM10", "PM2.5", "Tl", "HCl", "Zn", "CH4")])
    assert list(rows) == ["CH4", "Zn", "HCl", "PM10", "TSP", "Tl", "PM2.5"]


@pytest.mark.parametrize(
    ("why", "pollutant", "sources"),
    [
        ("designation", "NOx", [measured("NOx")]),
        ("open", "NOx", [stated("NOx", 50), measured("NOx", point="F1") | {"designation": "EN 14792"}]),
        ("missing", "CO2", [stated("CO2", 50), source("combustion", GAS_BOILER | {"fuel": "bark"}, process="B")]),
        ("conflict", "PM10", [stated("PM10", 50), stated("TSP", 10)]),
        ("implausible", "Hg", [stated("Hg", 1e9)]),
    ],
)
def test_a_figure_that_is_not_ready_says_why(why, pollutant, sources):
    rows = filing(*sources, stated("SF6", 5, "C"))
    assert (rows[pollutant][0], rows["SF6"][0]) == ([why], [])


def test_nothing_is_copied_while_a_source_is_unfinished():
    assert filing(stated("NH3", 5), source("combustion", {}, draft=True)) == {"NH3": (["unfinished"], [])}


def test_neither_view_is_drawn_until_it_is_asked_for():
    regions = ask("facility.overview", facility={"format": 2, "sources": [stated("NH3", 5)]})["regions"]
    assert [regions[name].count("<") for name in ("plant", "filing")] == [2, 2]


def test_the_table_beside_the_drawing_adds_up_and_names_stay_text():
    hood = known("NOx", 1000, point="<i>F1") | {"process": "<b>Horno {x}", "captured": 75}
    html = region("plant", hood, stated("SF6", 49), pollutant="NOx")
    assert re.findall('data-kg="([^"]*)"', html) == ["750.0", "250.0", "1000.0"]
    assert "&lt;b&gt;Horno {x}" in html
    assert "<i>" not in html


def test_the_pollutant_drawn_at_first_is_the_one_highest_against_its_threshold():
    html = region("plant", stated("NOx", 1000), stated("SF6", 49), pollutant="gone")
    assert re.findall('value="([^"]*)" selected', html) == ["SF6"]


def test_a_gap_is_drawn_as_missing_and_never_as_zero():
    html = region("plant", source("combustion", GAS_BOILER | {"fuel": "bark"}), pollutant="CO2")
    assert set(re.findall('data-kg="([^"]*)"', html)) == {""}
    assert "pipe-missing" in html
    assert ">0<" not in html

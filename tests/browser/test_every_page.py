"""One walk through every page of each language, since opening them all is the dearest thing that the tests do."""

import pytest

from build_tools.site import language_root
from tests.support.accessibility import LOOKS, PHONE, axe_faults, overflow
from tests.support.browser import settled, shown_kg
from tests.support.facilities import declare, own_kg, source
from tests.support.project import page_addresses

pytestmark = pytest.mark.python("shared")


def assert_alive_with_the_printed_result(element, printed, address):
    name, inputs = settled(element).evaluate("calculator => [calculator.getAttribute('calculator'), calculator.inputs]")
    figures = shown_kg(element)
    declared = declare(source(name, inputs))
    # The parts of a process go through the ledger, as sources do.
    totals = {key: total["kg"] for key, total in declared["pollutants"].items()}
    assert figures == pytest.approx(totals if name == "process" else own_kg(declared)), address
    for key, n in figures.items():
        assert f'data-pollutant="{key}" data-kg="{"" if n is None else n}"' in printed, address


@pytest.mark.parametrize(("lang", "look"), [("es", LOOKS[0]), ("eu", LOOKS[1])], ids=["es-desktop", "eu-phone-dark"])
def test_every_page_is_accessible_and_its_calculators_come_alive(server, visit, site, lang, look):
    """The languages share their markup, so each is given one look; the other width is checked for overflow."""
    server.cacheable = True
    visitor = visit(server, **look)
    found, calculators = {}, 0
    for address in page_addresses():
        visitor.page.set_viewport_size(look["viewport"])
        page = visitor.open(address, lang)
        printed = (site / language_root(lang) / address / "index.html").read_text("utf-8")
        for index in range(printed.count("<isuri-calculator ")):
            assert_alive_with_the_printed_result(page.locator("isuri-calculator").nth(index), printed, address)
            calculators += 1
        found[address] = axe_faults(page) + overflow(page)
        page.set_viewport_size(PHONE)
        found[address] += overflow(page)
    assert calculators
    assert {address: listed for address, listed in found.items() if listed} == {}

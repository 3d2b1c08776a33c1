"""The whole site behind the manual's nginx configuration. A breach of its policy is a console error, which fails."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.support.browser import fill, shown_kg, use_offline
from tests.support.facility_page import declared, downloaded, open_file, press
from tests.support.nginx import behind_nginx
from tests.support.project import EXAMPLES


@pytest.fixture
def server(site, tmp_path, request):
    with behind_nginx(site, tmp_path, getattr(request, "param", "/isuri/")) as running:
        yield running


@pytest.mark.parametrize(("server", "lang"), [("/", "es"), ("/isuri/", "eu")], indirect=["server"])
def test_calculators_search_the_facility_page_and_exports_work(visitor, lang):
    page = visitor.open("pulp-paper/combustion/", lang)
    calculator = visitor.calculator("combustion")
    fill(calculator, {"amount": 1000})
    assert shown_kg(calculator)["CH4"] == 1.4

    page.locator(".md-search__input").fill({"es": "vertedero", "eu": "hondakindegia"}[lang])
    expect(page.locator(".md-search-result a[href*='pulp-paper/landfill/']").first).to_be_visible()

    open_file(visitor.open("facility/", lang), (EXAMPLES / "board-mill.json").read_bytes())
    assert declared(page)["NOx"] == (14_000, "M")
    workbook = openpyxl.load_workbook(io.BytesIO(downloaded(page, "[data-format=xlsx]")))
    assert any(row[0] == "NOx" and 14_000 in row for row in workbook.worksheets[0].iter_rows(values_only=True))
    assert b";14000;" in downloaded(page, "[data-format=csv]")
    page.evaluate("window.print = () => {}")
    press(page, "print")
    expect(page.locator("#facility-record")).to_contain_text("14.000")


def test_the_site_can_be_saved_for_offline_use(visitor):
    use_offline(visitor.open("help/"))


def test_the_policy_is_in_force(visitor):
    page = visitor.open("")
    page.evaluate("document.head.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'}))")
    assert page.evaluate("window.ran") is None
    assert ["script-src 'self' 'wasm-unsafe-eval'" in problem for problem in visitor.problems] == [True]
    visitor.problems.clear()


def test_the_colour_scheme_is_kept_from_page_to_page_without_inline_scripts(visitor):
    page = visitor.open("")
    page.locator("[data-md-component=palette] label:visible").click()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    expect(visitor.open("help/", "eu").locator("body")).to_have_attribute("data-md-color-scheme", "slate")

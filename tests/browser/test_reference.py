"""The factor browser, the corrections and the glossary."""

import csv

from playwright.sync_api import expect


def test_the_factor_browser_lists_every_cell_and_narrows_them(visitor, catalogue, lang):
    page = visitor.open("reference/factors/", lang)
    rows = page.locator(".factor-browser tbody tr:not(.group, [hidden])")
    expect(rows).to_have_count(sum(1 for table in catalogue.tables() for _ in table.cells()))
    page.locator("[data-filter-by=pollutant]").select_option("NOx")
    page.locator("[data-filter-by=guide]").select_option("non-ferrous")
    page.locator(".factor-browser input").fill("turbinas glp" if lang == "es" else "turbinak pgl")
    expect(rows).to_have_count(1)
    rows.get_by_role("link", name="398").click()
    expect(page.locator("td:target")).to_have_text("398")


def test_the_combustion_editions_stand_side_by_side_with_their_differences_marked(visitor):
    page = visitor.open("reference/factors/")
    gas_oil = page.locator(".editions tbody", has_text="Caldera o quemador: Gasóleo C")
    expect(gas_oil.locator("td:nth-child(2).differs")).to_have_text(["1,5", "0,2", "0,2"])
    expect(gas_oil.locator("td:not(.differs)", has_text="92,31")).to_have_count(3)


def test_every_correction_of_the_catalogue_is_listed(visitor, catalogue, lang):
    page = visitor.open("reference/corrections/", lang)
    expect(page.locator(".correction")).to_have_count(len(catalogue.corrections()))
    expect(page.locator("#correction--pulp-paper--tank-third-sample")).to_contain_text("184")


def test_the_glossary_is_filtered_in_either_language(visitor, lang):
    page = visitor.open("reference/glossary/", lang)
    page.locator("[data-filter] input").fill("harrobia")
    expect(page.locator("tbody tr:not([hidden])")).to_contain_text(["cantera"])


def test_the_factors_download_for_a_spanish_spreadsheet(visitor, lang):
    page = visitor.open("reference/factors/", lang)
    with page.expect_download() as download:
        page.locator("a.button[download]").click()
    lines = download.value.path().read_text(encoding="utf-8").splitlines()
    assert lines[0].startswith("\N{BYTE ORDER MARK}" + ("Fuente;" if lang == "es" else "Iturria;"))
    rows = {row[13]: row for row in csv.reader(lines, delimiter=";")}
    assert rows["pulp-paper/combustion/boiler-natural-gas/CH4"][6:10] == ["1,4", "", "", "g/GJ"]
    assert rows["pulp-paper/combustion/boiler-natural-gas/SOx"][5:7] == [
        "despreciable" if lang == "es" else "arbuiagarria",
        "",
    ]
    assert ["", "0,401", "5,812"] in [row[6:9] for row in rows.values()]

"""The grid of a laboratory's report: pasting, opening a file, the keyboard, a phone, and the facility's editor."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import LOOKS, axe_faults, overflow
from tests.support.browser import settled, shown_kg
from tests.support.facilities import measured
from tests.support.facility_page import declared, editor, open_with_stored, ready
from tests.support.reports import report, row
from tests.support.tables import as_xlsx

pytestmark = pytest.mark.python("shared")

FROM_A_PDF = """Parámetro Unidad Muestra 1 Muestra 2 Media VLE
CO mg/Nm³ 10,5 <2 6,3 100
Olor<img> uo/m³ 120 140 130 1000
Caudal seco Nm³/h 10.000 20.000 15.000
Horas de funcionamiento 1.000"""
CO = (10.5 * 10000 + 2 * 20000) / 2 * 1000e-6


def grid_of(visitor, lang="es"):
    visitor.open("common/laboratory/", lang)
    return settled(visitor.calculator("stack-report"))


def cell(grid, index, sample):
    return grid.locator(f'[data-path="pollutants.{index}.results.{sample}.value"]')


def paste(visitor, control, text):
    visitor.context.grant_permissions(["clipboard-read", "clipboard-write"])
    control.focus()
    visitor.page.evaluate("text => navigator.clipboard.writeText(text)", text)
    visitor.page.keyboard.press("ControlOrMeta+v")


def once_read(grid):
    expect(grid.locator(".report-read")).to_be_visible()
    return shown_kg(grid)


@pytest.mark.parametrize("target", ["textarea", '[data-path="pollutants.1.pollutant"]', '[name="hours"]'])
def test_a_paste_anywhere_fills_the_grid_and_can_be_undone(visitor, target):
    grid = grid_of(visitor)
    before = shown_kg(grid)
    paste(visitor, grid.locator(target), FROM_A_PDF)
    assert once_read(grid) == {"CO": pytest.approx(CO)}
    expect(cell(grid, 0, 1)).to_have_value("<2")
    expect(grid.locator(".report-warning")).to_contain_text("Olor<img>")
    grid.locator("[name=undo]").click()
    assert shown_kg(grid) == before


def test_the_chapters_own_table_can_be_copied_into_it(visitor, lang):
    grid = grid_of(visitor, lang)
    text = visitor.page.locator("article table", has_text="20.850").inner_text()
    paste(visitor, cell(grid, 0, 0), text)
    expected = {"TSP": (4.2 * 20600 + 3.6 * 21100) / 2 * 6e-3, "Pb": (38 * 20600 + 5 * 21100) / 2 * 6e-6}
    found = once_read(grid)
    assert {key: found[key] for key in expected} == pytest.approx(expected)
    expect(grid.locator(".report-warning")).to_have_count(0)


def test_a_file_is_added_to_what_is_there_by_keyboard(visitor):
    grid, keyboard = grid_of(visitor), visitor.page.keyboard
    paste(visitor, grid.locator("textarea"), FROM_A_PDF)
    once_read(grid)
    content = as_xlsx([["PCDD/F (ng/Nm3)", "Caudal (Nm3/h)"], [0.1, 5000]])
    grid.locator("[type=file]").set_input_files({"name": "d.xlsx", "mimeType": "text/plain", "buffer": content})
    expect(grid.locator("[data-answer=add]")).to_be_focused()
    assert axe_faults(visitor.page) == []
    keyboard.press("Enter")
    assert once_read(grid) == pytest.approx({"CO": CO, "PCDD-F": 0.1 * 5000 * 1000e-12}, rel=1e-9, abs=0)
    expect(grid.locator(".report-status")).to_be_focused()

    grid.locator('[data-remove-sample="0"]').press("Enter")
    assert shown_kg(grid) == pytest.approx({"CO": 40, "PCDD-F": 0.1 * 5000 * 1000e-12}, rel=1e-9, abs=0)
    expect(grid.locator('[data-add="samples"]')).to_be_focused()
    cell(grid, 0, 0).focus()
    keyboard.press("ArrowDown")
    expect(cell(grid, 1, 0)).to_be_focused()
    keyboard.press("Enter")
    keyboard.type("30000")
    assert shown_kg(grid)["CO"] == pytest.approx(60)


def test_bare_figures_go_into_their_cells_and_a_refusal_changes_nothing(visitor):
    grid = grid_of(visitor)
    paste(visitor, cell(grid, 0, 0), "100\t100\t100\n")
    before = once_read(grid)
    assert before["NOx"] == pytest.approx(100 * 20400 * 7680e-6)
    paste(visitor, grid.locator("textarea"), "Estimado cliente")
    expect(grid.locator(".import-problem")).to_contain_text("ningún resultado")
    assert shown_kg(grid) == before
    cell(grid, 0, 0).fill("")
    paste(visitor, cell(grid, 0, 0), "<7,5")
    expect(cell(grid, 0, 0)).to_have_value("<7,5")


@pytest.mark.parametrize("look", LOOKS, ids=["desktop", "phone"])
def test_a_wide_report_with_a_fault_is_accessible(visit, server, look):
    visitor = visit(server, **look)
    grid = grid_of(visitor, "eu")
    paste(visitor, grid.locator("textarea"), FROM_A_PDF.replace("<2", "n.d."))
    expect(cell(grid, 0, 1)).to_have_attribute("aria-invalid", "true")
    paste(visitor, cell(grid, 0, 1), "\t".join(["n.d.", *"1234567"]))
    expect(cell(grid, 0, 8)).to_have_value("7")
    settled(grid).locator(".report .fold > summary").click()
    assert (axe_faults(visitor.page), overflow(visitor.page)) == ([], [])


def test_a_report_is_pasted_in_the_facilitys_editor(visitor):
    sources = [report(row("NOx", 100), point="F1"), measured("SOx", point="F2")]
    page = open_with_stored(visitor, {"a": json.dumps({"format": 2, "sources": sources})}, "a")
    ready(page).locator("#source-0-edit").click()
    grid = editor(page)
    paste(visitor, cell(grid, 0, 0), FROM_A_PDF)
    grid.locator("[data-answer=replace]").click()
    once_read(grid)
    page.locator("#editor-done").click()
    totals = declared(page)
    assert ("NOx" in totals, totals["CO"]) == (False, (pytest.approx(CO, rel=1e-3), "M"))

"""The history of a facility, deleted facilities, and the backup of them all."""

import io
import json
import zipfile
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.support.facilities import named, plant
from tests.support.facility_page import (
    choose_file,
    clear_storage,
    declared,
    downloaded,
    open_file,
    open_with_stored,
    press,
    ready,
    source_names,
    stored,
)

pytestmark = pytest.mark.python("shared")

TWO = plant(named("A", 10), named("<b>B</b>", 200))
COUNT_PIECES = """() => new Promise((resolve) => (indexedDB.open("isuri").onsuccess = ({ target }) => {
  target.result.transaction("pieces").objectStore("pieces").count().onsuccess = (event) => resolve(event.target.result);
}))"""


def copies(page):
    expect(page.locator("[data-started]")).to_be_attached()
    page.locator("[data-keeping]").click()
    expect(page.locator("#copies-dialog")).to_be_visible()
    return page.locator("#copies-dialog")


def restore(page, *files):
    chosen = [{"name": name, "mimeType": "application/zip", "buffer": content} for name, content in files]
    page.locator("#copies-dialog input").set_input_files(chosen)
    return page.locator("#copies-status")


def test_a_bad_edit_is_undone_after_a_reload_and_so_is_the_undoing(visitor):
    page = open_file(visitor.open("facility/"), TWO)
    page.locator("#source-1-remove").click()
    ready(page).locator("#source-0-edit").click()
    page.locator("#editor-point").press_sequentially("F12")
    page.locator("#editor-done").click()
    page.locator("#facility-name").press_sequentially("xyz")
    page.reload()
    expect(copies(page).locator("#copies-versions b")).to_have_text(
        ["Antes de cambiar datos de la instalación", "Antes de cambiar «A»", "Antes de quitar «<b>B</b>»"]
    )
    page.locator("#copies-versions button").last.click()
    expect(page.locator("#copies-dialog")).to_have_count(0)
    assert (declared(page)["CO"][0], stored(page)[0]["sources"]) == (210, without_nulls(TWO["sources"]))
    copies(page).locator("#copies-versions button").first.click()
    expect(page.locator(".source-name b")).to_have_text(["A"])
    assert stored(page)[0]["sources"][0]["point"] == "F12"


def without_nulls(sources):
    return [{key: value for key, value in source.items() if value is not None} for source in sources]


def test_the_history_keeps_to_its_limits_and_leaves_no_piece_behind(visitor):
    page = visitor.open("about/")
    edit = """async ([count, size]) => {
      const main = document.querySelector("script[src$='main.js']").src;
      const names = ["facility/document.js", "storage/database.js", "facility/storage.js"];
      const modules = await Promise.all(names.map((name) => import(new URL(name, main))));
      const [{ FacilityDocument }, database, storage] = modules;
      await storage.ready;
      const facility = FacilityDocument.create({ format: 2, sources: [{ name: "stays" }, { name: 0 }] });
      for (let n = 1; n <= count; n++)
        for (const note of ["typing", "x".repeat(size)])
          facility.change(({ sources }) => Object.assign(sources[1], { name: n, note }), n);
      await facility.whenStored();
      const { history } = await database.headOf(facility.id);
      const versions = await Promise.all(history.map(({ stamp }) => database.read(facility.id, stamp)));
      return versions.map(({ pieces }) => JSON.parse(pieces[2]).name);
    }"""
    assert page.evaluate(edit, [130, 1]) == list(range(30, 130))
    assert page.evaluate(COUNT_PIECES) == 4 + 100
    assert page.evaluate(edit, [5, 20_000_000]) == [3, 4]


def test_a_deleted_facility_comes_back_after_a_reload_for_thirty_days(visitor):
    page = open_file(open_file(visitor.open("facility/"), TWO), plant(named("C", 1)))
    page.on("dialog", lambda dialog: dialog.accept())
    for _ in range(2):
        press(ready(page), "delete")
    page.clock.set_system_time(datetime.now(UTC) + timedelta(days=29))
    page.reload()
    copies(page).locator("#copies-deleted li").first.get_by_text("Recuperar").click()
    assert source_names(page) == ["A", "<b>B</b>"]

    press(page, "delete")
    page.clock.set_system_time(datetime.now(UTC) + timedelta(days=31))
    page.reload()
    copies(page).locator("#copies-deleted").get_by_text("Borrar para siempre").click()
    expect(page.locator("#copies-deleted")).to_have_text("Ninguna")
    assert page.evaluate(COUNT_PIECES) == 0


def test_the_last_file_is_dated_and_the_guided_form_ends_by_asking_for_one(server, visit):
    visitor = visit(server, timezone_id="Europe/Madrid")
    visitor.context.add_init_script("navigator.storage.persist = async () => (window.asked = true)")
    page = ready(open_with_stored(visitor, {"a": json.dumps(TWO)}, "a"))
    expect(page.locator("#facility-saved")).to_contain_text("Aún no la has guardado")
    page.clock.set_fixed_time(datetime(2026, 3, 4, 8, 5, tzinfo=UTC))
    prompt = visitor.open("guided/#/results").locator("[aria-labelledby=keep] .facility-alert")
    expect(prompt).to_have_text("Aún no la has guardado en un archivo.")
    downloaded(page, "[aria-labelledby=keep] button")
    expect(prompt).to_have_text("Último archivo guardado: 04/03/2026, 09:05.")
    expect(prompt).to_contain_class("facility-alert-good")

    expect(ready(visitor.open("facility/", "eu")).locator("#facility-saved")).to_contain_text("2026/03/04, 09:05.")
    assert page.evaluate("window.asked") is None
    page.locator("#source-0-remove").click()
    expect(page.locator("#facility-saved")).to_contain_text("Azken aldaketak falta zaizkio")
    assert page.evaluate("window.asked")


def test_all_facilities_go_to_one_file_and_come_back_without_doubles(visitor):
    half_typed = plant({"name": "Iñaki", "calculator": "combustion", "draft": True, "inputs": {"amount": "1,5e"}})
    texts = {"a": json.dumps(TWO), "b": json.dumps(half_typed), "c": "{damaged"}
    page = ready(open_with_stored(visitor, texts, "a"))
    copies(page)
    backup = downloaded(page, "#copies-dialog button:text('Guardar todas')")
    expect(page.locator("#copies-filed .credit")).to_contain_text(["Último archivo"] * 3)
    with zipfile.ZipFile(io.BytesIO(backup)) as archive:
        assert archive.namelist() == ["isuri.json", "isuri-planta-2024.json", "isuri-planta-2024_2.json"]
        assert archive.read("isuri.json") == b"{damaged"

    clear_storage(visitor)
    page.reload()
    choose_file(page, backup)
    expect(page.locator("#facility-error")).to_contain_text("restáurala en «Copias e historial»")
    copies(visitor.open("guided/"))
    status = restore(page, ("copy.zip", backup))
    expect(status).to_contain_text("Se han restaurado 2 instalaciones.")
    expect(status).to_contain_text("No se ha abierto «isuri.json». El archivo no es JSON válido")
    expect(page.locator("#guided-current option")).to_have_count(2)
    restore(page, ("cut.zip", backup[:-30]), ("copy.zip", backup), ("loose.json", json.dumps(plant()).encode()))
    expect(status).to_contain_text("Se ha restaurado 1 instalación. 2 ya estaban aquí")
    expect(status).to_contain_text("«cut.zip». El ZIP está dañado")
    assert sorted((each["sources"] for each in stored(page)), key=len) == [[], half_typed["sources"], TWO["sources"]]

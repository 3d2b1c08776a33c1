"""The facility page, from the first source to the exports."""

import csv
import io
import json
import threading

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.support.browser import PATIENCE_MS, fill, late_answers, settled, shown_kg
from tests.support.facilities import GAS_BOILER, known, named, plant, source
from tests.support.facility_page import (
    add_source,
    choose_file,
    clear_storage,
    declared,
    downloaded,
    editor,
    open_file,
    open_with_stored,
    press,
    ready,
    source_names,
    stored,
)
from tests.support.printed import PRINTED_RESULTS
from tests.support.project import EXAMPLES, run_isuri

pytestmark = pytest.mark.python("shared")

AWKWARD = ["=1+1", "<b>F1</b>", 'Iñaki "2"']


def assert_printed(page, example):
    shown = declared(page)
    assert {pollutant: shown[pollutant] for pollutant in PRINTED_RESULTS[example]} == PRINTED_RESULTS[example]


def test_the_pulp_and_paper_files_give_the_printed_figures(visitor, lang):
    page = visitor.open("facility/", lang)
    for example in PRINTED_RESULTS:
        assert_printed(open_file(page, (EXAMPLES / f"{example}.json").read_bytes()), example)


def test_the_kraft_mill_is_built_reloaded_exported_and_opened_again(visitor, lang, tmp_path):
    *typed_here, bark = json.loads((EXAMPLES / "kraft-mill.json").read_bytes())["sources"]
    page = visitor.open("facility/", lang)
    expect(page.locator("#facility[data-started]")).to_be_attached()
    press(page, "new")
    page.locator("#facility-name").fill("Papelera")
    page.locator("#facility-sector").select_option("pulp")
    for each in typed_here:
        add_source(page, each)

    visitor.open("pulp-paper/combustion/", lang)
    calculator = visitor.calculator("combustion")
    fill(calculator, bark["inputs"])
    calculator.locator(".calc-add").click()
    page.locator("#add-name").fill(bark["name"])
    page.locator("#add-point").fill(bark["point"])
    page.keyboard.press("Enter")
    calculator.locator(".calc-report a").click()
    assert_printed(page, "kraft-mill")

    page.reload()
    assert_printed(page, "kraft-mill")
    expected = {pollutant: kg for pollutant, (kg, _) in PRINTED_RESULTS["kraft-mill"].items()}
    sheet = openpyxl.load_workbook(io.BytesIO(downloaded(page, "[data-format=xlsx]"))).worksheets[0]
    assert expected.items() <= {row[-1]: row[2] for row in sheet.iter_rows(values_only=True)}.items()
    table = downloaded(page, "[data-format=csv]")
    rows = list(csv.reader(io.StringIO(table.decode("utf-8-sig")), delimiter=";"))[1:]
    assert expected.items() <= {row[0]: int(row[2]) for row in rows}.items()
    file = downloaded(page, "#facility-save")
    (tmp_path / "mill.json").write_bytes(file)
    run_isuri("calc", tmp_path / "mill.json", "--format", "csv", "--lang", lang, "-o", tmp_path / "mill.csv")
    assert (tmp_path / "mill.csv").read_bytes() == table

    clear_storage(visitor)
    page.reload()
    expect(page.locator("#facility-work")).to_be_hidden()
    assert_printed(open_file(page, file), "kraft-mill")
    assert_printed(visitor.open("facility/", "es" if lang == "eu" else "eu"), "kraft-mill")


def test_an_example_opens_in_the_page_s_language_down_to_its_table_cells(visitor):
    page = visitor.open("pulp-paper/examples/", "eu")
    page.locator("[data-example=board-mill]").get_by_text("Ireki nire instalazioan").click()
    assert source_names(page)[0] == "Galdara: erregaia"
    assert page.locator("[data-action=example]").count() == len(list(EXAMPLES.glob("*.json")))
    page.locator("#toggle-NOx").click()
    boiler = page.locator("#detail-NOx-0")
    expect(boiler.locator("summary")).to_contain_text("Neurketa batek ordeztua")
    boiler.locator("summary").click()
    boiler.locator("a.cell-link").click()
    expect(page.locator("#pulp-paper--combustion--boiler-natural-gas--NOx")).to_be_in_viewport()
    page.go_back()
    assert len(stored(ready(page))) == 1


def test_sources_are_copied_moved_removed_and_brought_back(visitor):
    page = open_file(visitor.open("facility/"), plant(named("A", 10), named("B", 200)))
    page.locator("#source-0-copy").click()
    assert (source_names(page), declared(page)["CO"][0]) == (["A", "A (copia)", "B"], 220)
    expect(page.locator("[data-code=double-count]")).to_be_visible()
    page.locator("#source-2-up").click()
    assert source_names(page) == ["A", "B", "A (copia)"]
    expect(page.locator("#source-1-up")).to_be_focused()
    page.locator("#source-1-remove").click()
    assert declared(page)["CO"][0] == 20
    page.locator("#facility-toast").get_by_text("Deshacer").click()
    assert declared(page)["CO"][0] == 220
    for _ in range(2):
        press(page, "undo")
    assert source_names(page) == ["A", "B"]
    press(page, "redo")
    assert source_names(page) == ["A", "A (copia)", "B"]

    page.locator("#source-2-edit").click()
    fill(editor(page), {"kg": 999})
    page.locator("#editor-discard").click()
    assert declared(page)["CO"][0] == 220

    page.on("dialog", lambda dialog: dialog.accept())
    press(page, "delete")
    assert stored(page) == []
    page.locator("#facility-toast").get_by_text("Deshacer").click()
    assert declared(page)["CO"][0] == 220


def test_a_trading_figure_takes_the_place_of_a_marked_source_s_co2(visitor):
    page = open_file(visitor.open("facility/"), plant(source("combustion", GAS_BOILER), known("CO2", 16e6)))
    page.locator("#source-1-edit").click()
    page.locator("#editor-method").select_option("ETS")
    page.locator("#editor-done").click()
    assert declared(page)["CO2"][0] == 31_900_000
    page.locator("[data-code=double-count]").get_by_role("button", name="Combustión").click()
    page.locator("#editor-traded").check()
    page.locator("#editor-done").click()
    assert (declared(page)["CO2"][0], declared(page)["CH4"][0]) == (16_000_000, 399)


def test_a_half_typed_source_survives_and_is_never_passed_off_as_whole(visitor):
    page = open_file(visitor.open("facility/"), plant(named("A", 10), named("B", 200)))
    page.locator("#source-1-edit").click()
    editor(page).locator("[name=kg]").fill("1,5e")
    page.reload()
    expect(editor(page).locator("[name=kg]")).to_have_value("1,5e")
    page.keyboard.press("Escape")
    assert declared(page)["CO"][0] == 10
    expect(page.locator("#facility-incomplete")).to_contain_text("Notificación incompleta")
    expect(page.locator("#total-CO")).to_contain_text("Faltan datos")
    page.locator("[data-format=csv]").click()
    expect(page.locator("#facility-toast")).to_contain_text("no se exporta. Fuente 2 «B»")

    open_file(page, downloaded(page, "#facility-save"))
    page.locator("#facility-incomplete").get_by_role("button", name="B").click()
    fill(editor(page), {"kg": "1,5e3"})
    page.locator("#editor-done").click()
    assert declared(page)["CO"][0] == 1510
    assert stored(page)[1]["sources"][1] == {
        "name": "B",
        "calculator": "known-amount",
        "inputs": known("CO", 1500)["inputs"],
    }


@pytest.mark.python("own")
def test_a_bad_file_names_its_fault_and_leaves_the_stored_work(visitor):
    page = open_file(visitor.open("facility/"), plant(named("A", 10)))
    before = stored(page)
    for content, message in [
        (b'{"format": 1, "sources": [', "línea 1"),
        (plant(format=3), "más nuevo"),
        (plant(source("combustio", GAS_BOILER)), "sources[0].calculator"),
        (plant(named("B", -1)), "Fuente 1 «B», sources[0].inputs.kg"),
    ]:
        choose_file(page, content)
        expect(page.locator("#facility-error")).to_contain_text(message)
    _choose_large_file(page, 50_000_001)
    expect(page.locator("#facility-error")).to_contain_text("50 MB")
    assert (stored(page), declared(page)["CO"][0]) == (before, 10)


def _choose_large_file(page, size):
    script = """(input, size) => {
        const chosen = new DataTransfer();
        chosen.items.add(new File([new Uint8Array(size)], "large.json"));
        input.files = chosen.files;
        input.dispatchEvent(new Event("change"));
    }"""
    page.locator("#facility-file").evaluate(script, size)


def test_stored_work_that_this_version_refuses_locks_nothing_else(visitor):
    gone = source("combustion", {**GAS_BOILER, "fuel": "peat"}, name="Turba")
    content = plant(named("A", 10), gone, source("retired", {}))
    page = open_with_stored(visitor, {"a": json.dumps(content), "b": "{damaged"}, current="a")
    assert declared(page) == {"CO": (10, "C")}
    page.locator("#source-2-remove").click()
    ready(page).locator("#source-1-edit").click()
    fill(editor(page), {"fuel": "natural-gas"})
    page.locator("#editor-done").click()
    assert declared(page)["CH4"] == (399, "C")
    page.locator("#facility-current").select_option("b")
    assert downloaded(page, "#facility-error button") == b"{damaged"


@pytest.mark.parametrize("name", ["facility", "guided"])
def test_no_button_can_be_pressed_before_its_script_has_arrived(visitor, server, name):
    release = threading.Event()
    server.faults[f"{name}/page.js"] = lambda _: not release.wait(60)
    page = visitor.page
    page.goto(f"{server.url}{name}/", wait_until="domcontentloaded")
    expect(page.locator(f"#{name} [data-action=new]:visible")).to_be_disabled()
    expect(page.locator(f"#{name} button:visible:enabled")).to_have_count(0)
    release.set()
    expect(page.locator(f"#{name} button:visible:disabled")).to_have_count(0)
    page.locator(f"#{name} [data-action=new]:visible").click()
    expect(page.locator("#facility-work, #guided-title")).to_be_visible(timeout=PATIENCE_MS)


def test_a_tab_keeps_to_the_facility_that_was_stored_when_its_script_started(visitor, server):
    release = threading.Event()
    server.faults["facility/page.js"] = lambda _: not release.wait(60)
    page = visitor.page
    page.goto(f"{server.url}facility/", wait_until="domcontentloaded")
    page.evaluate("text => localStorage['isuri:facility:a'] = text", json.dumps(plant(named("A", 10))))
    page.evaluate("localStorage['isuri:facility:b'] = '{damaged'")
    release.set()
    expect(page.locator("#facility-current")).to_have_value("b")
    page.evaluate("localStorage['isuri:current'] = 'a'")
    page.reload()
    expect(page.locator("#facility-current")).to_have_value("b")
    expect(page.locator("#facility-work")).to_be_hidden()
    page.locator("#facility-current").select_option("a")
    assert declared(page) == {"CO": (10, "C")}


def test_an_answer_from_before_an_edit_is_never_shown_as_current(visitor):
    page = open_file(visitor.open("facility/"), plant(named("A", 10), named("B", 200), named("C", 3000)))
    with late_answers(page):
        page.locator("#source-2-remove").click()
        page.locator("#source-1-edit").click()
        page.locator("#editor-name").fill("Horno")
    assert source_names(page) == ["A", "Horno"]


def test_a_year_is_copied_and_compared(visitor):
    page = open_file(visitor.open("facility/"), plant(named("A", 100), named("B", 300)))
    press(page, "next-year")
    expect(page.locator("#facility-year")).to_have_value("2025")
    ready(page).locator("#source-0-edit").click()
    fill(editor(page), {"kg": 200})
    page.locator("#editor-done").click()
    rows = ready(page).locator("[data-change=CO] tr").all_inner_texts()
    assert [" ".join(row.split()) for row in rows] == ["CO 400 500 +100 +25 %", "A 100 200 +100 +100 %"]
    expect(page.locator("[data-region=comparison]")).to_contain_text("mismos datos en las dos: B.")
    assert [kept["sources"][0]["inputs"]["kg"] for kept in stored(page)] == [100, 200]


def test_a_changed_factor_shows_old_and_new_until_it_is_accepted(visitor):
    page = open_file(visitor.open("facility/"), plant(source("combustion", GAS_BOILER)))
    saved = json.loads(downloaded(page, "#facility-save"))
    saved["record"]["catalogue"] = "earlier"
    saved["record"]["factors"]["pulp-paper/combustion/boiler-natural-gas/CH4"]["value"] = 2.8
    saved["record"]["results"]["CH4"]["value"] = 798
    open_file(page, saved).reload()
    revision = ready(page).locator("#facility-revision")
    expect(revision.locator("tbody").first).to_have_text("CH₄Ha cambiado un factor.798 kg/año399 kg/año")
    expect(revision.locator("tbody").last).to_contain_text("2,8 g/GJ1,4 g/GJ")
    press(page, "accept")
    expect(ready(page).locator("#facility-revision")).to_have_count(0)
    assert stored(page)[1]["record"]["results"]["CH4"]["value"] == 399


def test_names_stay_text_on_a_phone_and_on_paper(server, visit):
    page = visit(server, viewport={"width": 360, "height": 740}).open("facility/")
    open_file(page, plant(*({**named(name, kg), "point": name, "note": name} for kg, name in enumerate(AWKWARD, 1))))
    assert source_names(page) == AWKWARD
    page.locator("#toggle-CO").click()
    assert ready(page).evaluate("document.documentElement.scrollWidth") <= 360
    page.evaluate("window.print = () => {}")
    press(page, "print")
    expect(page.locator("#facility-record")).to_be_attached()
    page.emulate_media(media="print")
    assert page.locator("#facility-record h3").all_inner_texts() == [
        f"{n}. {name}" for n, name in enumerate(AWKWARD, 1)
    ]
    expect(page.locator("#facility")).to_be_hidden()


def test_a_long_list_is_paged_and_searched(visitor):
    page = open_file(visitor.open("facility/"), plant(*(named(f"Línea {n}", n) for n in range(1, 61))))
    assert (len(source_names(page)), declared(page)["CO"][0]) == (25, 1830)
    page.locator("#source-24-down").click()
    assert source_names(page)[0] == "Línea 25"
    page.locator("#facility-search").fill("linea 60")
    assert source_names(page) == ["Línea 60"]


def test_a_link_carries_a_calculation_past_the_server(server, visit):
    sender = visit(server)
    page = sender.open("pulp-paper/kraft/")
    calculator = sender.calculator("kraft")
    fill(calculator, {"pulp": 1000, "digestion_point": " ".join(AWKWARD)})
    expected = shown_kg(calculator)
    calculator.locator(".calc-share").click()
    link = page.locator("#share-link").input_value()

    page = visit(server).page
    page.goto(link)
    received = page.locator("isuri-calculator[calculator=kraft]").first
    expect(settled(received).locator("[name=pulp]")).to_have_value("1000")
    expect(received.locator("[name=digestion_point]")).to_have_value(" ".join(AWKWARD))
    assert shown_kg(received) == expected
    assert "?" not in link
    assert not any("share=" in path for path in server.requests)

    page.goto(link.replace("pulp-paper/kraft/", "facility/"))
    assert shown_kg(page.locator("#facility-shared isuri-calculator")) == expected
    page.goto(link[: link.index("&in=") - 9])
    expect(page.locator("#facility-shared")).to_contain_text("dañado o cortado")

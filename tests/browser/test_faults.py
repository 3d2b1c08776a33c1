"""What goes wrong between server and browser. Each fault either does no harm, or is told with what to do."""

import json
import threading
from math import exp
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.browser import PATIENCE_MS, Visitor, fill, hold_answers, settled, shown_kg
from tests.support.chromium import Profile
from tests.support.engines.tab import eventually
from tests.support.server import altered, hang_up, not_found
from tests.support.snapshot import prefix_worker

CHAPTER = "pulp-paper/landfill/"
METHANE = {"CH4": pytest.approx(1000 * 100 * (1 - exp(-0.6)) * 0.72)}
"""From 1000 t of waste."""

WORDS = {
    "retry": ("Volver a intentarlo", "Saiatu berriro"),
    "download": ("Comprueba la conexión", "Egiaztatu konexioa"),
    "stopped": ("se ha detenido", "gelditu egin da"),
    "browser": ("necesita WebAssembly", "WebAssembly behar du"),
    "storage": ("no deja guardar", "ez du gunea gordetzen uzten"),
    "no script": ("Sin JavaScript", "JavaScript gabe"),
    "file": ("como archivo", "fitxategi gisa"),
    "scripts": ("no se han cargado", "ez dira kargatu"),
}


def words(key, lang):
    return WORDS[key][lang == "eu"]


def type_waste(page):
    landfill = page.locator("isuri-calculator[calculator=landfill]")
    landfill.locator("[name=waste]").fill("1000")
    return landfill


def expect_told(landfill, cause, lang):
    expect(landfill).to_have_attribute("state", "failed", timeout=PATIENCE_MS)
    expect(landfill.locator(".calc-status")).to_contain_text(words(cause, lang))
    expect(landfill.locator("progress, output")).to_have_count(0)


def wait_out_patience(landfill):
    """On an installed clock. Any news that was still on its way starts the page's wait anew."""

    def has_failed():
        landfill.page.clock.fast_forward("01:00")
        return landfill.get_attribute("state") == "failed"

    eventually(has_failed, lambda: "The page never gave up.")


def expect_recovery(visitor, landfill, lang):
    visitor.server.faults.clear()
    visitor.problems.clear()
    landfill.get_by_role("button", name=words("retry", lang)).click()
    assert shown_kg(landfill) == METHANE


def zeroed(handler):
    return handler.answer(bytes(Path(handler.translate_path(handler.path)).stat().st_size), "application/zip")


@pytest.mark.parametrize(
    ("ending", "fault", "lang"),
    [
        pytest.param(".wasm", not_found, "es", id="wasm missing"),
        pytest.param(".wasm", altered(share=0.5), "eu", id="wasm cut short"),
        pytest.param(".wasm", altered(share=0.5, admit=False), "es", id="network drops in the wasm"),
        pytest.param("memory.zip", zeroed, "es", id="memory damaged"),
        pytest.param("memory.zip", altered(share=0.9), "eu", id="memory cut short"),
        pytest.param("core.zip", hang_up, "es", id="network drops before the core"),
        pytest.param("pyodide.asm.js", hang_up, "eu", id="network drops before a script"),
        pytest.param("/worker.js", not_found, "es", id="worker missing"),
    ],
)
def test_a_failed_download_is_told_and_a_retry_calculates_what_was_typed(visitor, server, ending, fault, lang):
    server.faults[ending] = fault
    landfill = type_waste(visitor.open(CHAPTER, lang))
    expect_told(landfill, "download", lang)
    expect_recovery(visitor, landfill, lang)


def test_a_host_that_knows_neither_wasm_nor_mjs_serves_a_working_site(visitor, server):
    server.faults |= {".wasm": altered("text/plain"), ".mjs": altered("text/plain")}
    assert shown_kg(type_waste(visitor.open(CHAPTER))) == METHANE


def test_a_download_that_stalls_shows_progress_and_is_given_up(visitor, server):
    release = threading.Event()
    server.faults[".wasm"] = lambda handler: altered(share=0.5, admit=False)(handler) and release.wait(120)
    visitor.page.clock.install()
    landfill = type_waste(visitor.open(CHAPTER))
    progress = visitor.page.wait_for_function("document.querySelector('.calc-status progress')?.value")
    assert 0 < progress.json_value() < 1
    wait_out_patience(landfill)
    release.set()
    expect_told(landfill, "download", "es")
    expect_recovery(visitor, landfill, "es")


def test_a_wasm_file_that_the_browser_refuses_is_told(visitor, server, site, lang):
    refusal = "async () => { throw new WebAssembly.CompileError() }"
    prefix_worker(server, site, f"WebAssembly.compile = WebAssembly.compileStreaming = {refusal};")
    landfill = type_waste(visitor.open(CHAPTER, lang))
    expect_told(landfill, "browser", lang)
    expect_recovery(visitor, landfill, lang)


def end_worker(page):
    """As a browser does it, telling nobody."""
    (worker,) = page.workers
    with worker.expect_event("close"):
        worker.evaluate("setTimeout(close)")


def test_a_worker_that_died_while_idle_is_replaced_unasked(visitor):
    page = visitor.open(CHAPTER)
    visitor.calculator("landfill")
    end_worker(page)
    assert shown_kg(type_waste(page)) == METHANE


NOTE_NEWS = """Worker = class extends Worker {
  constructor(...given) {
    super(...given);
    this.addEventListener("message", ({ data }) => data.taken && window.onTaken?.());
  }
}"""


def test_a_worker_that_dies_while_busy_is_told(visitor, lang):
    """It is busy once the page has heard that it took the request. Before that, it would be replaced unasked."""
    visitor.page.clock.install(time=0)
    visitor.page.add_init_script(NOTE_NEWS)
    page = visitor.open(CHAPTER, lang)
    visitor.calculator("landfill")
    page.clock.pause_at(3600)
    page.evaluate("() => { window.taken = new Promise((heard) => (window.onTaken = heard)) }")
    hold_answers(page)
    landfill = type_waste(page)
    page.evaluate("taken")
    end_worker(page)
    page.clock.resume()
    wait_out_patience(landfill)
    expect_told(landfill, "stopped", lang)
    expect_recovery(visitor, landfill, lang)


def test_with_storage_blocked_all_works_but_offline_use_which_says_so(browser, server, tmp_path, lang):
    (tmp_path / "Default").mkdir()
    blocked = {"profile": {"default_content_setting_values": {"cookies": 2}}}
    (tmp_path / "Default" / "Preferences").write_text(json.dumps(blocked))
    visitor = Visitor(Profile(browser.browser_type, tmp_path), server)
    with visitor.context:
        page = visitor.open(CHAPTER, lang)
        assert page.evaluate("() => { try { localStorage } catch (error) { return error.name } }") == "SecurityError"
        assert shown_kg(type_waste(page)) == METHANE
        page.locator("#offline button").click()
        expect(page.locator("#offline")).to_contain_text(words("storage", lang))
        expect(page.locator("#offline progress")).to_be_hidden()
    assert visitor.problems == []


def test_without_javascript_the_example_shows_and_says_that_it_is_fixed(visit, server, lang):
    page = visit(server, java_script_enabled=False).open(CHAPTER, lang)
    expect(page.locator("isuri-calculator output")).to_have_text("568.000")
    assert words("no script", lang) in page.locator(".calculator").inner_text()
    expect(page.locator("#offline")).to_be_hidden()


def test_opened_as_a_file_the_page_says_how_to_serve_it(visitor, site, lang):
    page = visitor.page
    page.goto((site / ("eu" if lang == "eu" else "") / CHAPTER / "index.html").as_uri())
    expect(page.locator("#opened-as-file")).to_be_visible()
    expect(page.locator(".calc-status")).to_contain_text([words("file", lang)])
    expect(page.locator(".calc-status")).to_contain_text("http.server")
    expect(page.locator("[name=waste]")).to_be_disabled()
    expect(page.locator("isuri-calculator output")).to_have_text("568.000")
    visitor.problems.clear()


def test_scripts_that_do_not_load_are_told_and_a_reload_is_offered(visitor, server, lang):
    server.faults["/core.js"] = altered("text/plain")
    page = visitor.open(CHAPTER, lang)
    expect(page.locator(".calc-status")).to_contain_text(words("scripts", lang))
    server.faults.clear()
    visitor.problems.clear()
    page.locator(".calc-status button").click()
    fill(settled(page.locator("isuri-calculator")), {"waste": 1000})
    assert shown_kg(page.locator("isuri-calculator")) == METHANE
    expect(page.locator("#scripts-failed")).to_be_hidden()

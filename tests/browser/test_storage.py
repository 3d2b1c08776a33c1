"""Work is kept through closing, other tabs and earlier releases, or the page says at once that it is not."""

import json
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.browser import fill
from tests.support.facilities import named, plant
from tests.support.facility_page import (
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
    stored_texts,
)
from tests.support.printed import PRINTED_RESULTS

pytestmark = pytest.mark.python("shared")

RELEASED = json.loads((Path(__file__).parent / "local-storage.json").read_bytes())
"""All that the first release left in `localStorage`, after the Kraft mill's example and a half-typed source."""
LEGACY = "isuri:facility:"
TWO = plant(named("A", 10), named("B", 200))
UNSTORED = "no están guardados"


def another_tab(visitor, address="facility/"):
    page = visitor.context.new_page()
    page.goto(visitor.server.url + address)
    return page


def names(facilities):
    return sorted([source["name"] for source in each["sources"]] for each in facilities)


def legacy_keys(page):
    return [key for key in page.evaluate("Object.keys(localStorage)") if key.startswith(LEGACY)]


@contextmanager
def database_held(visitor):
    """No other transaction begins until the block ends, as behind a slow disk."""
    holder = another_tab(visitor, "about/")
    holder.evaluate("""() => new Promise((held) => {
      indexedDB.open("isuri").onsuccess = ({ target }) => {
        const store = target.result.transaction("facilities", "readwrite").objectStore("facilities");
        const again = () => (store.count().onsuccess = () => (held(), again()));
        again();
      };
    })""")
    yield
    holder.close()


def set_quota(visitor, size):
    """The limit lasts as long as the session that is returned."""
    session = visitor.context.new_cdp_session(visitor.page)
    session.send("Storage.overrideQuotaForOrigin", {"origin": visitor.server.origin, "quotaSize": size})
    return session


def test_keystrokes_survive_a_tab_that_closes_before_the_database_has_them(visitor):
    page = open_file(another_tab(visitor), TWO)
    stored(page)
    with database_held(visitor):
        page.locator("#source-1-edit").click()
        page.locator("#editor-name").press_sequentially("12")
        page.close()
    assert source_names(visitor.open("facility/")) == ["A", "B12"]
    assert len(stored(visitor.page)) == 1


def test_a_closed_tab_s_last_edit_is_kept_beside_what_another_has_done_since(visitor):
    first = open_file(visitor.open("facility/"), TWO)
    second = ready(another_tab(visitor))
    stored(second)
    with database_held(visitor):
        second.locator("#source-0-copy").click()
        second.close()
    first.locator("#source-0-remove").click()
    expect(ready(first).locator("#facility-saved")).to_contain_text("Guardado")
    first.reload()
    assert names(stored(ready(first))) == [["A", "A (copia)", "B"], ["B"]]


def test_two_tabs_follow_each_other_and_a_clash_keeps_both(visitor):
    first = open_file(visitor.open("facility/"), plant(named("Z", 1), *TWO["sources"]))
    second = ready(another_tab(visitor))
    second.locator("#source-0-remove").click()
    expect(first.locator("#facility-toast")).to_contain_text("otra pestaña")
    assert source_names(first) == source_names(second) == ["A", "B"]

    stored(second)
    with database_held(visitor):
        second.locator("#source-0-remove").click()
        ready(second)
        first.locator("#source-1-copy").click()
    expect(first.locator("#facility-error")).to_contain_text("Otra pestaña")
    first.locator("#source-0-remove").click()
    assert names(stored(ready(first))) == [["B"], ["B", "B (copia)"]]
    expect(second.locator("#facility-current option")).to_have_count(2)
    assert source_names(second) == ["B"]


def test_what_another_tab_deletes_stays_open_and_comes_back_with_an_edit(visitor):
    first = open_file(visitor.open("facility/"), TWO)
    second = ready(another_tab(visitor))
    second.on("dialog", lambda dialog: dialog.accept())
    press(second, "delete")
    expect(first.locator("#facility-storage")).to_contain_text(UNSTORED)
    first.locator("#source-0-remove").click()
    assert (source_names(second), names(stored(first))) == (["B"], [["B"]])
    expect(first.locator("#facility-storage")).to_be_empty()


def test_work_that_is_open_outlives_the_clearing_of_the_site_s_data(visitor):
    page = open_file(visitor.open("facility/"), TWO)
    stored(page)
    clear_storage(visitor)
    page.locator("#source-0-copy").click()
    assert names(stored(ready(page))) == [["A", "A (copia)", "B"]]


def test_a_facility_too_large_for_local_storage_is_kept_and_a_keystroke_writes_one_source(visitor):
    sources = [{**named(f"S{n}", n + 1), "note": "ñ" * 5000} for n in range(1200)]
    page = ready(open_with_stored(visitor, {"a": json.dumps(plant(*sources[:2]))}, "a"))
    page.evaluate(
        """async (sources) => {
      const main = document.querySelector("script[src$='main.js']").src;
      const { FacilityDocument } = await import(new URL("facility/document.js", main));
      dispatchEvent(new CustomEvent("isuri:facility", { detail: FacilityDocument.create({ format: 2, sources }).id }));
    }""",
        sources,
    )
    expect(ready(page).locator("#facility-saved")).to_contain_text("Guardado")
    page.locator("#source-1-edit").click()
    editor(page)
    page.evaluate("""() => {
      const [put, write] = [IDBObjectStore.prototype.put, JSON.stringify];
      window.written = 0;
      IDBObjectStore.prototype.put = function (value, key) {
        if (typeof value === "string") written += value.length;
        return put.call(this, value, key);
      };
      JSON.stringify = (...given) => ((text) => ((written += text?.length ?? 0), text))(write(...given));
    }""")
    page.locator("#editor-point").fill("F")
    assert stored(page)[1]["sources"][1]["point"] == "F"
    assert 5000 < page.evaluate("written") < 50_000
    page.reload()
    page.locator("#editor-done").click()
    assert declared(page)["CO"][0] == 721_000


def test_a_full_quota_is_told_at_once_and_the_work_is_stored_when_there_is_room(visitor):
    page = open_file(visitor.open("facility/"), TWO)
    stored(page)
    page.add_init_script(FULL)
    page.evaluate(FULL)
    page.locator("#source-1-edit").click()
    fill(editor(page), {"kg": 300})
    expect(page.locator("#editor-notice")).to_contain_text(UNSTORED)
    assert json.loads(downloaded(page, "#editor-notice button"))["sources"][1]["inputs"]["kg"] == 300
    page.locator("#editor-done").click()
    expect(page.locator("#facility-saved")).not_to_contain_text("Guardado")

    page.reload()
    assert declared(page)["CO"][0] == 310
    expect(page.locator("#facility-storage")).to_contain_text(UNSTORED)
    page.evaluate("window.hasRoom = true")
    page.locator("#source-0-remove").click()
    expect(page.locator("#facility-storage")).to_be_empty()
    assert [[source["inputs"]["kg"] for source in each["sources"]] for each in stored(page)] == [[300]]


FULL = """(() => {
  const put = IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = function (...given) {
    const request = put.apply(this, given);
    if (!window.hasRoom && this.name === "facilities") this.transaction.abort();
    return request;
  };
})()"""


def test_the_browser_s_own_refusal_of_a_new_facility_offers_the_file(visitor):
    session = set_quota(visitor, 1)
    page = open_file(visitor.open("facility/"), TWO)
    expect(page.locator("#facility-storage")).to_contain_text(UNSTORED)
    assert names([json.loads(downloaded(page, "#facility-storage button"))]) == [["A", "B"]]
    session.detach()


BLOCKED = """for (const name of %s)
  Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError") } })"""


def test_with_storage_blocked_the_page_says_so_warns_on_leaving_and_offers_the_file(visitor):
    visitor.context.add_init_script(BLOCKED % ["indexedDB", "localStorage", "sessionStorage"])
    page = open_file(visitor.open("facility/"), TWO)
    page.locator("#source-0-copy").click()
    assert declared(page)["CO"][0] == 220
    expect(page.locator("#facility-storage")).to_contain_text(UNSTORED)
    expect(page.locator("#facility-saved")).to_contain_text("no deja leer")
    warns = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))"
    assert page.evaluate(warns)
    assert len(json.loads(downloaded(page, "#facility-storage button"))["sources"]) == 3
    assert not page.evaluate(warns)


def test_a_calculator_does_not_say_added_of_what_was_not_stored(visitor):
    visitor.context.add_init_script(FULL)
    page = visitor.open("pulp-paper/combustion/")
    calculator = visitor.calculator("combustion")
    calculator.locator(".calc-add").click()
    page.locator("#add-name").press("Enter")
    expect(calculator.locator(".calc-report")).to_contain_text(UNSTORED)


def leave_released(visitor):
    visitor.open("about/").evaluate("entries => { Object.assign(localStorage, entries) }", RELEASED)
    return [text for key, text in sorted(RELEASED.items()) if key.startswith(LEGACY)]


def work(texts):
    return [json.loads(text) | {"record": None} for text in texts]


def test_the_first_release_s_work_moves_whole(visitor):
    texts = leave_released(visitor)
    page = ready(visitor.open("facility/"))
    expect(page.locator("#facility-current")).to_have_value(RELEASED["isuri:current"])
    assert (work(stored_texts(page)), legacy_keys(page)) == (work(texts), [])
    page.locator("#source-0-edit").click()
    expect(editor(page).locator("[name=amount]")).to_have_value("1,5e")
    page.keyboard.press("Escape")
    page.locator("#facility-current").select_option(min(key for key in RELEASED if LEGACY in key).removeprefix(LEGACY))
    assert PRINTED_RESULTS["kraft-mill"].items() <= declared(page).items()


INTERRUPTIONS = {
    "nothing opens": BLOCKED % ["indexedDB"],
    "nothing is written": FULL,
    "a copy comes back cut": """const put = IDBObjectStore.prototype.put;
      IDBObjectStore.prototype.put = function (value, key) {
        return put.call(this, typeof value === "string" ? value.slice(0, -1) : value, key);
      }""",
    "the tab goes before the removal": "Storage.prototype.removeItem = () => {}",
}


@pytest.mark.parametrize("interruption", INTERRUPTIONS)
def test_an_interrupted_move_removes_nothing_and_is_finished_later(visitor, interruption):
    texts = leave_released(visitor)
    first = visitor.context.new_page()
    first.add_init_script(INTERRUPTIONS[interruption])
    first.goto(f"{visitor.server.url}facility/")
    expect(ready(first).locator("#facility-current option")).to_have_count(2)
    assert len(legacy_keys(first)) == 2
    first.close()
    page = ready(visitor.open("facility/"))
    assert (work(stored_texts(page)), legacy_keys(page)) == (work(texts), [])


def test_a_tab_of_an_earlier_release_goes_on_writing_and_nothing_is_lost(visitor):
    page = ready(open_with_stored(visitor, {"a": json.dumps(TWO)}, "a"))
    old = another_tab(visitor, "about/")

    def write(*given):
        old.evaluate(f"text => localStorage['{LEGACY}a'] = text", json.dumps(plant(*(named(n, 1) for n in given))))

    write("A", "B", "C")
    expect(page.locator(".source-name b")).to_have_text(["A", "B", "C"])
    ready(page).locator("#source-0-remove").click()
    stored(ready(page))
    write("A", "D")
    write("A", "E")
    expect(page.locator("#facility-current option")).to_have_count(2)
    assert legacy_keys(old) == [f"{LEGACY}a"]

    visitor.page.goto(f"{visitor.server.url}about/")
    write("A", "F")
    page = ready(visitor.open("facility/"))
    assert (names(stored(page)), legacy_keys(page)) == ([["A", "F"], ["B", "C"]], [])

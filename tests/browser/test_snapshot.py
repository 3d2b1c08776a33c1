"""A start from a copy of Python's memory, and what the worker tells Pyodide and the page. These pin private options."""

from math import exp

import pytest
from playwright.sync_api import expect

from tests.support.browser import shown_kg
from tests.support.facility_page import press, ready
from tests.support.snapshot import FIND, SPY, prefix_worker

CHAPTER = "pulp-paper/landfill/"
METHANE = {"CH4": pytest.approx(1000 * 100 * (1 - exp(-0.6)) * 0.72)}
"""From 1000 t of waste."""

PUT = """const name = (await caches.keys()).find((each) => each.endsWith("snapshot"));
  await (await caches.open(name)).put(address, new Response(bytes, { headers }));"""
SEAL = 'headers["isuri-digest"] = new Uint32Array(await crypto.subtle.digest("SHA-256", bytes)).join("-");'


def on_snapshot(page, script):
    return page.evaluate(f"async () => {{ {FIND} {script} }}")


@pytest.fixture
def spied(server, site, visit):
    prefix_worker(server, site, SPY)
    return visit(server)


def calculate(visitor, lang="es"):
    visitor.open(CHAPTER, lang)
    landfill = visitor.calculator("landfill")
    landfill.locator("[name=waste]").fill("1000")
    assert shown_kg(landfill) == METHANE
    return visitor.page.workers[-1].evaluate("starts")


def test_the_next_start_is_from_memory_in_either_language_and_late_parts_still_load(spied):
    assert calculate(spied) == [False]
    on_snapshot(spied.page, "")
    assert calculate(spied, "eu") == [True]
    expect(spied.page.locator("#offline")).to_have_attribute("data-state", "off")
    assert "Emaitza" in spied.calculator("landfill").inner_text()
    for _ in range(2):
        page = spied.open("facility/#example=kraft-mill")
        assert ready(page).locator("output[data-pollutant=NMVOC]").inner_text() == "870.000"
        with page.expect_download():
            press(page, "export")
        assert page.workers[-1].evaluate("starts") == [True]


def test_it_holds_nothing_that_was_typed_or_stored(visitor):
    secret = "Zuloaga-7731"
    page = visitor.open("about/")
    page.evaluate(
        """name => { localStorage["isuri:facility:a"] = `{"format":2,"facility":{"name":"${name}"},"sources":[]}` }""",
        secret,
    )
    ready(visitor.open("facility/"))
    search = 'const text = new TextDecoder("latin1").decode(bytes);'
    search += f'return ["isuri.web.facility", "{secret}"].map((word) => text.includes(word))'
    assert on_snapshot(page, search) == [True, False]
    page.evaluate("async () => { for (const name of await caches.keys()) await caches.delete(name) }")
    visitor.open(CHAPTER).locator("isuri-calculator[calculator=landfill] [name=waste]").fill(secret)
    visitor.calculator("landfill")
    assert on_snapshot(page, search) == [False, False]


@pytest.mark.parametrize(
    ("harm", "starts"),
    [
        pytest.param("bytes[5_000_000] ^= 1;", [False], id="one bit"),
        pytest.param('headers["isuri-version"] += "old";', [False], id="another version"),
        pytest.param(f"bytes[16] ^= 1; {SEAL}", [True, False], id="refused by Pyodide"),
    ],
)
def test_a_damaged_or_stale_one_gives_way_to_the_shipped_memory(spied, harm, starts):
    calculate(spied)
    on_snapshot(spied.page, "")
    on_snapshot(spied.open("about/"), harm + PUT)
    assert calculate(spied) == starts


def test_it_holds_the_calculators_of_chapters_that_were_not_opened(visitor):
    visitor.open(CHAPTER)
    has_it = 'return new TextDecoder("latin1").decode(bytes).includes("/isuri/methods/wind/windbreak.py")'
    assert on_snapshot(visitor.page, has_it)


def test_stored_parts_that_are_damaged_and_of_the_right_size_are_fetched_again(spied):
    calculate(spied)
    on_snapshot(spied.page, "")
    spied.open("about/").evaluate(
        """async () => {
          const names = await caches.keys();
          await caches.delete(names.find((name) => name.endsWith("snapshot")));
          const cache = await caches.open(names.find((name) => name.endsWith("runtime")));
          for (const request of (await cache.keys()).filter(({ url }) => !url.endsWith(".js"))) {
            const stored = await cache.match(request);
            const bytes = new Uint8Array(await stored.arrayBuffer()).fill(255, 1000, 2000);
            await cache.put(request, new Response(bytes, { headers: stored.headers }));
          }
        }"""
    )
    assert calculate(spied) == [False]


def test_with_no_room_for_one_the_start_is_from_the_shipped_memory(server, site, visit):
    full = (
        'Cache.prototype.put = async () => { self.refused = true; throw new DOMException("", "QuotaExceededError") };'
    )
    prefix_worker(server, site, SPY + full)
    visitor = visit(server)
    calculate(visitor)
    visitor.page.workers[0].evaluate(
        "async () => { while (!self.refused) await new Promise((go) => setTimeout(go, 50)) }"
    )
    assert calculate(visitor) == [False]


@pytest.mark.parametrize(("touch_points", "uses_the_feature"), [(0, True), (5, False)], ids=["Mac", "iPad"])
def test_an_ipad_that_poses_as_a_mac_is_spared_the_feature_that_crashes_it(
    server, site, visit, touch_points, uses_the_feature
):
    prefix_worker(server, site, SPY + 'Object.defineProperty(navigator, "platform", { value: "MacIntel" });')
    visitor = visit(server, user_agent="Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/18.3 Safari/605.1.15")
    visitor.context.add_init_script(f'Object.defineProperty(navigator, "maxTouchPoints", {{ value: {touch_points} }})')
    for starts in ([False], [True]):
        assert calculate(visitor) == starts
        assert visitor.page.workers[-1].evaluate("imports._PyEM_GetCountArgsPtr() > 0") == uses_the_feature
        on_snapshot(visitor.page, "")


def test_a_slow_start_that_shows_life_is_waited_for(server, site, visit):
    slow = """const instantiate = WebAssembly.instantiate, held = new Promise((go) => (self.release = go));
      WebAssembly.instantiate = (...given) => held.then(() => instantiate(...given));
      const post = postMessage.bind(self);
      self.beat = () => new Promise((go) => (self.postMessage = (news) => (post(news), news.alive && go())));"""
    prefix_worker(server, site, slow)
    visitor = visit(server)
    visitor.page.clock.install()
    with visitor.page.expect_worker() as started:
        page = visitor.open(CHAPTER)
    for _ in range(6):
        started.value.evaluate(
            "async () => { while (!self.beat) await new Promise((go) => setTimeout(go, 50)); await beat() }"
        )
        page.clock.fast_forward(20_000)
    started.value.evaluate("release()")
    landfill = visitor.calculator("landfill")
    landfill.locator("[name=waste]").fill("1000")
    assert (shown_kg(landfill), page.workers) == (METHANE, [started.value])

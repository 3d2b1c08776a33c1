"""Links are followed within the page, and everything behaves as after a real load."""

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import PHONE, axe_faults
from tests.support.browser import PATIENCE_MS, fill, shown_kg
from tests.support.facility_page import press, ready, source_names
from tests.support.server import hang_up

pytestmark = pytest.mark.python("shared")

BOILERS, KRAFT, LANDFILL = "pulp-paper/combustion/", "pulp-paper/kraft/", "pulp-paper/landfill/"
FOLLOW = """address => new Promise((arrived) => {
  new MutationObserver((_, watch) => { watch.disconnect(); arrived() })
    .observe(document.getElementById("arrived"), { childList: true });
  const link = Object.assign(document.createElement("a"), { href: address });
  document.querySelector("main").append(link);
  link.click();
})"""


def start(visitor, address, lang="es"):
    page = visitor.open(address, lang)
    expect(page.locator("#arrived")).to_be_attached()
    page.evaluate("window.sameLoad = true")
    return page


def follow(visitor, address):
    visitor.page.evaluate(FOLLOW, visitor.server.url + address)
    return visitor.page


def is_same_load(page):
    return page.evaluate("window.sameLoad === true")


def test_a_link_brings_the_whole_page_and_keeps_the_worker(visitor, lang):
    page = start(visitor, KRAFT, lang)
    visitor.calculator("kraft")
    page.locator(".md-footer__link--next").click()
    moved = shown_kg(visitor.calculator("combustion"))
    script = """() => [document.title, location.href, document.querySelector(".md-nav__link--active").textContent,
      ...[...document.querySelectorAll("a[href]:not(.calc-result *)")].map((a) => a.href)]"""
    within = page.evaluate(script)
    expect(page.locator("h1")).to_be_focused()
    expect(page.locator("#arrived")).to_have_text(page.title())
    assert (is_same_load(page), len(page.workers), axe_faults(page)) == (True, 1, [])
    page.reload()
    assert (shown_kg(visitor.calculator("combustion")), page.evaluate(script)) == (moved, within)


def test_back_and_forward_bring_back_the_place_and_what_was_typed(visitor):
    page = start(visitor, BOILERS)
    fill(visitor.calculator("combustion"), {"amount": 1000, "unit": "GJ"})
    typed = shown_kg(visitor.calculator("combustion"))
    page.evaluate("new Promise((done) => { addEventListener('scroll', done); scrollTo(0, 900) })")
    follow(visitor, KRAFT)
    assert page.evaluate("scrollY") == 0
    page.evaluate("new Promise((done) => { addEventListener('scroll', () => scrollY && done()); scrollTo(0, 400) })")
    page.go_back()
    assert (shown_kg(visitor.calculator("combustion")), page.evaluate("scrollY")) == (typed, 900)
    page.go_forward()
    visitor.calculator("kraft")
    assert (page.evaluate("scrollY"), is_same_load(page)) == (400, True)


def test_a_link_to_a_cell_marks_it_and_is_one_step_back(visitor):
    page = start(visitor, "about/")
    follow(visitor, f"{BOILERS}#pulp-paper--combustion--boiler-bark--CH4")
    expect(page.locator(":target")).to_be_in_viewport()
    page.go_back()
    expect(page.locator("h1")).to_contain_text("Acerca")
    page.go_forward()
    expect(page.locator(":target")).to_be_in_viewport()
    assert is_same_load(page)


def test_search_and_the_menu_close_behind_their_links(server, visit):
    page = start(visit(server, viewport=PHONE), KRAFT)
    page.locator("label[for=__drawer] .header-opener").click()
    page.locator(".md-sidebar--primary a[href$='landfill/']:visible").click()
    expect(page.locator("isuri-calculator[calculator=landfill]")).to_be_attached()
    expect(page.locator("#__drawer")).not_to_be_checked()
    page.keyboard.press("/")
    page.keyboard.type("creosota")
    page.locator(".md-search-result__link[href*='wood-preservation']").first.click()
    expect(page.locator("h1")).to_contain_text("madera")
    expect(page.locator("#__search")).not_to_be_checked()
    assert is_same_load(page)


def test_the_language_switch_follows_the_page_and_loads_the_other_language(visitor):
    page = start(visitor, "about/")
    follow(visitor, LANDFILL).locator(".language-switch").click()
    expect(page).to_have_url(f"{visitor.server.url}eu/{LANDFILL}")
    expect(page.locator("html")).to_have_attribute("lang", "eu")


def test_a_shared_link_and_the_facility_work_at_each_visit(visitor):
    page = start(visitor, BOILERS)
    calculator = visitor.calculator("combustion")
    fill(calculator, {"amount": 1000, "unit": "GJ"})
    typed = shown_kg(calculator)
    calculator.locator(".calc-share").click()
    link = page.locator("#share-link").input_value()
    for count in (1, 2):
        follow(visitor, "about/")
        follow(visitor, link.removeprefix(visitor.server.url))
        expect(page.locator("#facility-shared .facility-alert")).to_be_visible(timeout=PATIENCE_MS)
        assert shown_kg(visitor.calculator("combustion")) == typed
        calculator.locator(".calc-add").click()
        page.locator("dialog button.button").first.click()
        page.locator(".calc-report a").click()
        assert len(source_names(page)) == count
    press(page, "copy")
    expect(ready(page).locator(".source-name")).to_have_count(3)
    follow(visitor, "guided/")
    expect(page.locator("a[href^='#/source/']")).to_have_count(3)
    assert is_same_load(page)


def test_a_page_of_another_version_is_loaded_whole(visitor, site):
    page = start(visitor, KRAFT)
    text = (site / BOILERS / "index.html").read_text("utf-8").replace('"id": "', '"id": "new')
    visitor.server.faults[BOILERS] = lambda handler: handler.answer(text.encode(), "text/html")
    with page.expect_navigation():
        page.locator(".md-footer__link--next").click()
    visitor.calculator("combustion")
    assert not is_same_load(page)


def test_a_page_that_cannot_be_fetched_is_left_to_the_browser(visitor):
    page = start(visitor, KRAFT)
    visitor.server.faults[BOILERS] = hang_up
    with page.expect_request(lambda request: request.is_navigation_request() and request.url.endswith(BOILERS)):
        page.locator(".md-footer__link--next").click(no_wait_after=True)
    visitor.context.close()
    visitor.problems.clear()


def test_a_hundred_navigations_leave_no_listeners_or_nodes_behind(visitor):
    page = start(visitor, "facility/")
    press(page, "new")
    ready(page)
    tools = visitor.context.new_cdp_session(page)

    def counts_after(rounds):
        for _ in range(rounds):
            for address, shown in [
                (BOILERS, "isuri-calculator[state=ready]"),
                ("reference/glossary/", ".filter-controls"),
                ("facility/", "#facility[data-started]:not([aria-busy])"),
                ("guided/", "#guided-title"),
                ("about/", "h1"),
            ]:
                expect(follow(visitor, address).locator(shown).first).to_be_attached(timeout=PATIENCE_MS)
        page.wait_for_timeout(1500)
        for _ in range(3):
            tools.send("HeapProfiler.collectGarbage")
        return tools.send("Memory.getDOMCounters")

    before, after = counts_after(2), counts_after(20)
    assert after["jsEventListeners"] - before["jsEventListeners"] < 20
    assert after["nodes"] < 1.5 * before["nodes"]


def test_the_colour_scheme_and_the_place_in_the_contents_follow_the_reader(visitor):
    page = start(visitor, "about/")
    page.locator("label[for^=__palette]:visible").click()
    follow(visitor, f"{KRAFT}#factors")
    expect(page.locator(".md-sidebar--secondary .md-nav__link--active")).to_have_attribute("href", "#factors")
    expect(page.locator(".md-header__title--active")).to_contain_text("Kraft")
    page.reload()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    page.locator("[name=__palette]:checked").press("Enter")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "default")

"""The site with no network, and a new version arriving under an open page."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import PATIENCE_MS, cut_network, fill, shown_kg, use_offline
from tests.support.server import altered, hang_up, not_found, serving

CHAPTER = "boilers/"
CELL = "#pulp-paper--combustion--boiler-natural-gas--CH4"


@pytest.fixture
def server(small_site):
    with serving(small_site) as running:
        yield running


def copies(page):
    """The worker stores its snapshot whenever it has a moment."""
    return [name for name in page.evaluate("caches.keys()") if not name.endswith("snapshot")]


def come_back_to_the_tab(page):
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


def expect_version(visitor, factor):
    """Table, script and live result agree, for the 1000 GJ that the form holds."""
    expect(visitor.page.locator(CELL)).to_have_text(str(factor).replace(".", ","), timeout=PATIENCE_MS)
    assert shown_kg(visitor.calculator("combustion"))["CH4"] == pytest.approx(factor)
    assert visitor.page.locator("html").get_attribute("data-edition") == ("next" if factor == 2.8 else None)


def test_after_one_action_every_page_search_and_calculators_work_offline(visitor, server, site):
    server.folder = site
    page = visitor.open("")
    expect(page.locator("#offline")).to_contain_text(re.compile(r"Ocupa \d+ MB"))
    use_offline(page)
    cut_network(visitor)

    pages = {path.parent.relative_to(site).as_posix(): path for path in site.rglob("index.html")}
    fetch_all = "urls => Promise.all(urls.map(async url => (await (await fetch(url)).arrayBuffer()).byteLength))"
    sizes = page.evaluate(fetch_all, [f"{server.url}{address}/" for address in pages])
    assert sizes == [path.stat().st_size for path in pages.values()]

    for lang, word in (("es", "vertedero"), ("eu", "hondakindegia")):
        visitor.open("pulp-paper/combustion", lang)
        fill(visitor.calculator("combustion"), {"amount": 1000})
        expect_version(visitor, 1.4)
        expect(page.locator("#offline")).to_have_attribute("data-state", "on")
        page.locator(".md-search__input").fill(word)
        expect(page.locator(".md-search a[href*='pulp-paper/landfill/']").first).to_be_visible()


def test_the_copy_can_be_removed(visitor):
    page = visitor.open("", "eu")
    use_offline(page)
    page.get_by_role("button", name="Ezabatu kopia").click()
    expect(page.get_by_role("button", name="Erabili konexiorik gabe")).to_be_visible()
    assert copies(page) == []
    assert page.evaluate("async () => (await navigator.serviceWorker.getRegistrations()).length") == 0


@pytest.mark.parametrize(
    ("fault", "told"), [(hang_up, "se ha cortado"), (not_found, "Falta un archivo"), (altered(share=0.5), "dañado")]
)
def test_a_copy_that_is_not_whole_does_not_count_and_is_resumed(visitor, server, fault, told):
    server.faults["spreadsheets.zip"] = fault
    page = visitor.open("")
    page.locator("#offline button").click()
    expect(page.locator("#offline")).to_contain_text(told, timeout=PATIENCE_MS)
    expect(page.locator("#offline")).to_have_attribute("data-state", "off")
    server.faults.clear()
    server.requests.clear()
    visitor.problems.clear()
    use_offline(page)
    assert [path for path in server.requests if path.endswith("spreadsheets.zip")]
    assert not [path for path in server.requests if path.endswith("fallback.js")]


def test_an_offline_copy_keeps_to_its_version_until_the_reader_updates(visitor, server, next_site):
    page = visitor.open(CHAPTER)
    use_offline(page)
    server.folder = next_site
    page.reload()
    combustion = visitor.calculator("combustion")
    fill(combustion, {"amount": 1000})
    combustion.locator(".calc-regime select").select_option("eper")
    expect_version(visitor, 1.4)

    server.requests.clear()
    page.locator("#new-version").get_by_role("button", name="Actualizar").click()
    expect_version(visitor, 2.8)
    expect(combustion.locator(".calc-regime select")).to_have_value("eper")
    assert [path.rpartition("/")[2] for path in server.requests if "/runtime/" in path] == ["core.zip"]
    assert len(copies(page)) == 1

    cut_network(visitor)
    visitor.open(CHAPTER, "eu")
    fill(visitor.calculator("combustion"), {"amount": 1000})
    expect_version(visitor, 2.8)
    expect(page.locator("#new-version")).to_be_empty()


def test_online_a_new_version_is_announced_and_the_update_keeps_what_was_typed(visitor, server, next_site):
    page = visitor.open(CHAPTER, "eu")
    fill(visitor.calculator("combustion"), {"amount": 1000})
    expect(page.locator("#new-version")).to_be_empty()
    server.folder = next_site
    come_back_to_the_tab(page)
    expect(page.locator("#new-version")).to_contain_text("bertsio berri bat")
    expect_version(visitor, 1.4)

    server.faults[CHAPTER] = hang_up
    page.get_by_role("button", name="Eguneratu").click()
    expect(page.locator("#new-version")).to_contain_text("Egiaztatu konexioa")
    server.faults.clear()
    visitor.problems.clear()

    page.get_by_role("button", name="Eguneratu").click()
    expect_version(visitor, 2.8)


def test_a_stale_page_whose_runtime_is_gone_says_so(visitor, server, next_site):
    def publish(_handler):
        server.folder = next_site

    server.faults["core.zip"] = lambda handler: publish(handler) or not_found(handler)
    page = visitor.open(CHAPTER)
    combustion = page.locator("isuri-calculator[calculator=combustion]").first
    expect(combustion.locator(".calc-status")).to_contain_text("versión anterior", timeout=PATIENCE_MS)
    combustion.locator("[name=amount]").fill("1000")
    server.faults.clear()
    visitor.problems.clear()
    combustion.get_by_role("button", name="Actualizar").click()
    expect_version(visitor, 2.8)

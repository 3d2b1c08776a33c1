"""What is fetched for a first result, and when. How long it takes is for `tests/benchmarks` to say."""

import threading

from playwright.sync_api import expect

from tests.support.engines.tab import eventually
from tests.support.server import altered

NOTE_PAINT_AT_START = """
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...news) {
    window.shownAtStart ??= document.querySelector("isuri-calculator output").checkVisibility();
    window.startedAt ??= performance.now();
    return post.apply(this, news);
  };
  requestAnimationFrame(function look() {
    if (document.querySelector("isuri-calculator output")) window.drawnAt = performance.now();
    else requestAnimationFrame(look);
  });
"""


def runtime_requests(server):
    return sorted(path.rpartition("/")[2] for path in server.requests if "/runtime/" in path)


def test_the_example_is_drawn_before_python_is_asked_for(visitor, server):
    release = threading.Event()
    server.faults[".wasm"] = lambda _: not release.wait(60)
    visitor.page.add_init_script(NOTE_PAINT_AT_START)
    page = visitor.open("pulp-paper/landfill/")
    expect(page.locator(".calc-status progress")).to_be_visible()
    expect(page.locator("isuri-calculator output")).to_have_text("568.000")
    assert page.evaluate("shownAtStart && drawnAt < startedAt")
    release.set()


def test_a_page_without_a_calculator_fetches_no_python(visitor, server):
    with visitor.page.expect_response(lambda response: "version.json" in response.url):
        visitor.open("reference/glossary/")
    assert runtime_requests(server) == []


def test_the_next_chapter_fetches_no_runtime_from_a_server_without_cache_headers(visitor, server):
    server.faults[""] = altered()
    page = visitor.open("pulp-paper/landfill/")
    visitor.calculator("landfill")
    at_start = ["core.zip", "memory.zip", "pyodide.asm.js", "pyodide.asm.wasm", "pyodide.js"]
    page.wait_for_function("navigator.serviceWorker.controller")
    are_stored = "async paths => (await Promise.all(paths.map((path) => caches.match(path)))).every(Boolean)"
    fetched = [path for path in server.requests if "/runtime/" in path]
    eventually(lambda: page.evaluate(are_stored, fetched), lambda: "The runtime was never stored.")
    assert runtime_requests(server) == at_start

    visitor.open("pulp-paper/pollutants/", "eu")
    visitor.calculator("threshold")
    assert runtime_requests(server) == at_start

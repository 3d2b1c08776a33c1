"""A first visit, to a chapter or to the baseline, and what follows in the chapter. Times are the page's own."""

import json
import shutil
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from itertools import cycle, islice
from statistics import median

from build_tools.runtime.npm import npm_package
from isuri.facility.templates import new_facility
from isuri.project import default_catalogue
from tests.support.browser import Visitor
from tests.support.chromium import Profile
from tests.support.facilities import measured, source
from tests.support.project import isuri_json

CHAPTER, NEXT_CHAPTER = "pulp-paper/combustion/", "pulp-paper/kraft/"
SETTLE_MS = 1500

BASELINE_PAGE = """<!doctype html><title>Baseline</title><link rel="icon" href="data:,">
<script type="module">
  import { loadPyodide } from "./pyodide.mjs";
  await loadPyodide();
  dispatchEvent(new Event("isuri:result"));
</script>"""

WATCH = """
  window.firstResult = new Promise((resolve) =>
    addEventListener("isuri:result", () => resolve(performance.now()), { once: true }));
  window.keystrokes = [];
  window.longTasks = [];
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  addEventListener("isuri:result", () => pressed && keystrokes.push(performance.now() - pressed));
  window.watchTasks = () =>
    new PerformanceObserver((tasks) => longTasks.push(...tasks.getEntries())).observe({ type: "longtask" });
"""
FOLLOW = """address => new Promise((resolve) => {
  const link = [...document.querySelectorAll("a")].find((each) => each.href === address);
  const clicked = performance.now();
  const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - clicked)));
  addEventListener("isuri:result", painted, { once: true });
  link.click();
})"""


@dataclass(frozen=True)
class Start:
    seconds: float
    size: int
    runtime_size: int
    painted: float | None
    python_asked: float | None


def write_baseline(folder):
    shutil.copytree(npm_package("pyodide"), folder)
    (folder / "index.html").write_text(BASELINE_PAGE)
    return folder


@contextmanager
def fresh_visitor(chromium, host):
    with tempfile.TemporaryDirectory() as folder, new_browser(chromium, host, folder) as visitor:
        yield visitor


@contextmanager
def new_browser(chromium, host, profile):
    """A new process, which has had time to finish its own start."""
    visitor = Visitor(Profile(chromium, profile), host)
    with visitor.context:
        visitor.page.add_init_script(WATCH)
        visitor.page.wait_for_timeout(SETTLE_MS)
        yield visitor


def measure_visits(chromium, host):
    """A first visit, a link from it, and a return to the first page in another process."""
    with tempfile.TemporaryDirectory() as profile:
        with new_browser(chromium, host, profile) as visitor:
            first = measure_start(visitor, CHAPTER)
            visitor.page.wait_for_timeout(2 * SETTLE_MS)
            link = visitor.page.evaluate(FOLLOW, host.url + NEXT_CHAPTER) / 1000
        with new_browser(chromium, host, profile) as visitor:
            return first, link, measure_start(visitor, CHAPTER)


def measure_start(visitor, address):
    visitor.server.sent.clear()
    page = visitor.page
    page.goto(visitor.server.url + address, wait_until="commit")
    ready = page.evaluate("firstResult") / 1000
    origin = page.evaluate("performance.timeOrigin") / 1000
    painted = page.evaluate("performance.getEntriesByName('first-contentful-paint')[0]?.startTime")
    sent = [(when - origin, path, size) for when, path, size in visitor.server.sent if when - origin < ready]
    runtime = [(when, size) for when, path, size in sent if path.startswith("/runtime/")]
    return Start(
        ready,
        sum(size for *_, size in sent),
        sum(size for _, size in runtime),
        painted and painted / 1000,
        min((when for when, _ in runtime), default=None),
    )


def measure_keystrokes(visitor, box=None, count=60):
    """From each key going down to its result being in the page [ms], and the page's tasks of over 50 ms meanwhile."""
    page = visitor.page
    (box or visitor.calculator("combustion").locator("[name=amount]")).fill("12")
    page.wait_for_timeout(SETTLE_MS)
    page.evaluate("keystrokes.length = 0; watchTasks()")
    for index in range(count):
        page.keyboard.press("Backspace" if index % 2 else str(index % 9 + 1))
        page.wait_for_timeout(120)
    return median(page.evaluate("keystrokes")), page.evaluate("longTasks.length")


def measure_guided_keystrokes(visitor, sector, route, selector):
    """The same, in one screen of a sector's example."""
    facility = new_facility(sector, 2025, default_catalogue(), "es", example=True)
    visitor.open("about/").evaluate("text => { localStorage['isuri:facility:a'] = text }", json.dumps(facility))
    return measure_keystrokes(visitor, visitor.open(f"guided/#/{route}").locator(selector).first)[0]


def every_calculator(size):
    """The examples of all calculators that emit, in turn, each with inputs and a point of its own."""
    turns = enumerate(islice(cycle(_examples()), size))
    return [source(key, _varied(inputs, n), name=f"S{n}", point=f"F{n}") for n, (key, inputs) in turns]


@cache
def _examples():
    return [(c["id"], c["example"]) for c in isuri_json("calculators") if c["emits"]]


def open_questions(count):
    """That many measured stacks, each with a solvent factor that does not say how much of it is captured."""
    items = ([{"row": "uncontrolled", "amount": 1000 + n}] for n in range(count))
    factors = [
        source("factor", {"table": "non-ippc/wood-solvent", "items": each}, point=f"F{n}")
        for n, each in enumerate(items)
    ]
    return [*factors, *(measured("NMVOC", hours=5000 + n, point=f"F{n}", as_compound=True) for n in range(count))]


def measure_facility(visitor, plants, runs):
    """The time of the facility page's first overview [s], and the median for each list of sources.

    An empty facility comes first, so that the core remembers no result.
    """
    main = visitor.page.locator("script[type=module][src$='main.js']").evaluate("script => script.src")
    script = """async ([url, text]) => {
      const { core } = await import(url);
      const facility = JSON.parse(text);
      await core.ask("facility.overview", { facility: { format: 1, sources: [] } });
      const begun = performance.now();
      const { faults } = await core.ask("facility.overview", { facility });
      if (faults.length) throw new Error(`sources at fault: ${faults}`);
      return (performance.now() - begun) / 1000;
    }"""

    def timed(sources):
        content = json.dumps({"format": 1, "sources": sources})
        return visitor.page.evaluate(script, [main.replace("main.js", "core.js"), content])

    first = timed(plants[0])
    times = [[timed(sources) for sources in plants] for _ in range(runs)]
    return first, [median(column) for column in zip(*times, strict=True)]


def _varied(inputs, n):
    """The inputs with their large numbers lowered a little, by a share that differs for each `n`."""
    if isinstance(inputs, dict):
        return {name: _varied(value, n) for name, value in inputs.items()}
    if isinstance(inputs, list):
        return [_varied(value, n) for value in inputs]
    return inputs * (1 - n * 1e-7) if isinstance(inputs, int | float) and inputs > 400 else inputs

"""A facility of 21 MB in the facility page, in two sites in turn. It is in format 1, so that any release opens it."""

import json
import random
from statistics import median

from tests.support.facilities import plant, source
from tests.support.facility_page import declared, editor, ready

from .network import hosting
from .start import SETTLE_MS, fresh_visitor

SOURCES, SAMPLES = 5000, 46
PATIENCE_MS = 600_000

_WATCH_OPENING = """(root) => {
  window.opened = new Promise((resolve) => root.addEventListener("change", ({ timeStamp }) => {
    const isShown = () => !root.hasAttribute("aria-busy") && root.querySelectorAll(".source").length > 1;
    const watch = () => isShown() && resolve(performance.now() - timeStamp);
    new MutationObserver(watch).observe(root, { attributeFilter: ["aria-busy"] });
  }, true));
}"""
_WATCH_KEYS = """() => {
  window.holds = [];
  const afterPaint = (timeStamp) => setTimeout(() => holds.push(performance.now() - timeStamp));
  addEventListener("keydown", ({ timeStamp }) => requestAnimationFrame(() => afterPaint(timeStamp)), true);
}"""


def write_facility(path):
    """Indented, as the site saves a file."""
    chance = random.Random(1)

    def stack(n):
        pairs = ((round(chance.uniform(60, 140), 1), chance.randrange(9000, 11_000)) for _ in range(SAMPLES))
        samples = [{"concentration": concentration, "flow": flow} for concentration, flow in pairs]
        inputs = {"pollutant": ("NOx", "CO", "SOx")[n % 3], "unit": "mg/Nm3", "hours": 8000, "samples": samples}
        return source("stack", inputs, name=f"M{n}", point=f"F{n}")

    path.write_text(json.dumps(plant(*map(stack, range(SOURCES))), indent=2))
    small = path.with_stem("small")
    small.write_text(json.dumps(plant(stack(0))))
    return small


def measure(chromium, site, small, large):
    """The time from choosing the file to its figures [s], from a key to the next frame [ms], and those figures."""
    with hosting(site) as host, fresh_visitor(chromium, host) as visitor:
        page = visitor.open("facility/")
        page.set_default_timeout(PATIENCE_MS)
        page.locator("#facility[data-started]").wait_for(state="attached")
        page.locator("#facility-file").set_input_files(small)
        ready(page).wait_for_timeout(SETTLE_MS)
        page.locator("#facility").evaluate(_WATCH_OPENING)
        page.locator("#facility-file").set_input_files(large)
        seconds, figures = page.evaluate("opened") / 1000, declared(page)
        page.locator("#source-0-edit").click()
        box = editor(page).locator("[name=hours]")
        box.fill("800")
        page.wait_for_timeout(2 * SETTLE_MS)
        page.evaluate(_WATCH_KEYS)
        for index in range(20):
            page.keyboard.press("Backspace" if index % 2 else "1")
            page.wait_for_timeout(250)
        return seconds, median(page.evaluate("holds")), figures

"""Read a series of each format in the browser: a year of hourly readings, and ten times the rows.

Run it as `python -m tests.benchmarks.imports [--site FOLDER] [--runs N] [--minutes] [--only FORMAT]`.
"""

import argparse
import tempfile
import tracemalloc
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from isuri.imports import read
from isuri.imports.formats.book import File
from isuri.imports.formats.books import open_files
from isuri.imports.tables.job import Job
from isuri.project import default_catalogue
from tests.support.browser import Visitor
from tests.support.chromium import launch_chromium
from tests.support.importer import importer_of
from tests.support.project import build_site
from tests.support.server import serving

from .series import FORMATS, HOURS

PAGES = {
    "stack": ("common/monitors/", "stack", "kg"),
    "weather": ("common/weather-files/", "unpaved-road", "mean_wind"),
}
CHOOSING_MS = 3000
"""Between opening the importer and choosing the first file."""
# From the file being chosen to its preview being in the page, and the longest that the page's thread was held.
WATCH = """importer => {
  window.reading = new Promise((resolve) => {
    let begun, last, held = 0;
    const tick = setInterval(() => {
      if (begun) held = Math.max(held, performance.now() - last);
      last = performance.now();
    }, 10);
    importer.addEventListener("change", () => (begun = last = performance.now()), { capture: true, once: true });
    const observer = new MutationObserver(() => {
      if (importer.hasAttribute("aria-busy")) return;
      observer.disconnect();
      clearInterval(tick);
      resolve([(performance.now() - begun) / 1000, held / 1000]);
    });
    observer.observe(importer, { attributeFilter: ["aria-busy"] });
  });
}"""


def peak_memory(kind, contents):
    """What Python allocates at most while it reads the files [bytes], natively."""
    tracemalloc.start()
    job = read(open_files([File("a", content) for content in contents]), Job(kind, default_catalogue()))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert job.error is None, job.error
    return peak


@contextmanager
def stopwatch(browser, server, kind):
    """In a new profile, what gives the seconds that files take to be previewed, and the longest hold on the page."""
    address, calculator, figure = PAGES[kind]
    visitor = Visitor(browser, server)
    _, importer = importer_of(visitor, address, calculator)
    visitor.page.wait_for_timeout(CHOOSING_MS)

    def timed(contents):
        with tempfile.TemporaryDirectory() as scratch:
            paths = [Path(scratch) / f"series-{index}" for index in range(len(contents))]
            for path, content in zip(paths, contents, strict=True):
                path.write_bytes(content)
            importer.evaluate(WATCH)
            importer.locator("[type=file]").set_input_files(paths)
            measured = visitor.page.evaluate("reading")
        assert importer.locator(f"[data-read={figure}]").count() == 1, importer.inner_text()
        return measured

    yield timed
    visitor.context.close()


def measure(written, timed, runs):
    """A format's cells of the report."""
    first = timed(written.files(HOURS, "first"))[0]
    counts = dict.fromkeys([HOURS, written.most // 10, written.most])
    turns = [{count: timed(written.files(count, seed)) for count in counts} for seed in range(runs)]
    year, small, large = (median(turn[n][0] for turn in turns) for n in (HOURS, written.most // 10, written.most))
    held = max(held for turn in turns for _, held in turn.values())
    # The first reading loads the parsers.
    _, little, much = (peak_memory(written.kind, written.files(written.most // part, 0)) for part in (10, 10, 1))
    return [
        f"{year:.2f} s",
        f"{first:.2f} s",
        f"{written.most:,}",
        f"{large:.2f} s, × {large / small:.1f}",
        f"{much / 1e6:.0f} MB, × {much / little:.1f}",
        f"{held * 1000:.0f} ms",
    ]


def run(site=None, runs=3, *, minutes=False, only=()):
    """The report, as Markdown."""
    lines = [
        "| Format | A year, hourly | As the page's first file | Readings | Their time, against a tenth "
        "| Their memory, against a tenth | Longest hold on the page |",
        "|---|---|---|---|---|---|---|",
        "| Target | 1 s | 1 s | | × 12 | × 12 | |",
    ]
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder = Path(site).resolve() if site else build_site(Path(scratch) / "site")
        browser = launch_chromium(playwright)
        with serving(folder) as server:
            for name in only or FORMATS:
                with stopwatch(browser, server, FORMATS[name].kind) as timed:
                    lines.append(f"| {' | '.join([name, *measure(FORMATS[name], timed, runs)])} |")
            if minutes:
                with stopwatch(browser, server, "stack") as timed:
                    seconds = timed(FORMATS["CSV"].files(60 * HOURS, 0))[0]
                lines.append(f"\nA year of one-minute readings, as CSV: {seconds:.1f} s.")
    return "\n".join(lines)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks.imports", description=__doc__.splitlines()[0])
    parser.add_argument("--site", type=Path, help="a site that is already built")
    parser.add_argument("--runs", type=int, default=3, help="files of each size (default: %(default)s)")
    parser.add_argument("--minutes", action="store_true", help="also read a year of one-minute readings")
    parser.add_argument("--only", choices=FORMATS, action="append", help="one format; may be repeated")
    options = parser.parse_args()
    print(run(options.site, options.runs, minutes=options.minutes, only=options.only))

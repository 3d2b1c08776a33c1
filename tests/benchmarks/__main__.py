"""Measure the site against its targets, and print the figures as Markdown."""

import argparse
import os
import platform
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from tests.support.project import build_site

from . import edits, imports, large, limits, start
from .network import MOBILE_LINKS, hosting


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("--site", type=Path, help="a site that is already built")
    parser.add_argument("--runs", type=int, default=5, help="fresh profiles for each side (default: 5)")
    parser.add_argument(
        "--only",
        choices=[*(SECTIONS | COMPARISONS), "imports", "limits"],
        action="append",
        help="one section; may be repeated",
    )
    parser.add_argument(
        "--against", type=Path, metavar="SITE", help="only compare with this built site: start, large or both"
    )
    options = parser.parse_args()
    if options.against and not COMPARISONS.keys() >= set(options.only or ()):
        parser.error(f"--against has only the sections {' and '.join(COMPARISONS)}")
    if not options.against and "large" in (options.only or ()):
        parser.error("the section large needs --against")
    for given in filter(None, [options.site, options.against]):
        if not (given / start.CHAPTER / "index.html").is_file():
            parser.error(f"{given} is not a built site")
    wanted = options.only or [*SECTIONS, "imports", "limits"]
    with tempfile.TemporaryDirectory() as scratch:
        site = options.site.resolve() if options.site else build_site(Path(scratch) / "site")
        if options.against:
            sections = [COMPARISONS[name] for name in options.only or COMPARISONS]
            print_table(sections, site, options.against.resolve(), options.runs)
            return
        baseline = start.write_baseline(Path(scratch) / "baseline")
        if sections := [SECTIONS[name] for name in wanted if name in SECTIONS]:
            print_table(sections, site, baseline, options.runs)
        if "imports" in wanted:
            print(imports.run(site, options.runs))
        if "limits" in wanted:
            print(f"\n{limits.run()}")


def print_table(sections, site, baseline, runs):
    with sync_playwright() as playwright:
        print("| Measure | Isuri | Baseline | Ratio | Target |\n|---|---|---|---|---|")
        for section in sections:
            for cells in section(playwright.chromium, site, baseline, runs):
                print(f"| {' | '.join(cells)} |", flush=True)
        print(f"\n{machine(playwright.chromium, site)}\n")


def row(measure, ours, theirs="", ratio=None, target=""):
    return measure, ours, theirs, "" if ratio is None else f"{ratio:.2f}", target


def take_turns(chromium, site, baseline, runs, link=None):
    """The baseline's starts; then the site's first visits, links and returns."""
    theirs, ours = [], []
    for _ in range(runs):
        with hosting(baseline, link) as host, start.fresh_visitor(chromium, host) as visitor:
            theirs.append(start.measure_start(visitor, ""))
        with hosting(site, link) as host:
            ours.append(start.measure_visits(chromium, host))
    return theirs, *zip(*ours, strict=True)


def seconds(starts):
    return [each.seconds for each in starts]


def spread(times, unit="s"):
    return f"{median(times):.2f} {unit} ({min(times):.2f} to {max(times):.2f})"


def compared(measure, ours, theirs, target="", unit="s"):
    return row(measure, spread(ours, unit), spread(theirs, unit), median(ours) / median(theirs), target)


def first_visit(chromium, site, baseline, runs):
    theirs, ours, links, returns = take_turns(chromium, site, baseline, runs)
    yield compared("Following a link, to a live result", links, seconds(theirs), "0.1")
    yield compared("Coming back, in a new browser process", seconds(returns), seconds(theirs), "0.3")
    yield compared("First visit", seconds(ours), seconds(theirs), "0.4")
    size, whole = (median(each.size for each in side) / 1e6 for side in (ours, theirs))
    yield row("Compressed bytes of a first visit", f"{size:.2f} MB", f"{whole:.2f} MB", size / whole, "0.9")
    closest = min(ours, key=lambda each: each.python_asked - each.painted)
    moments = f"{closest.painted:.2f} s; {closest.python_asked:.2f} s"
    yield row("First paint; first request for Python, at their closest", moments, target="Paint first")
    yield row("Coming back: runtime fetched again", f"{max(each.runtime_size for each in returns)} B", target="0 B")


def comparison(chromium, site, other, runs):
    """The two sites take turns, and turns at going first."""
    ours, theirs = [], []
    for run in range(runs):
        for folder, visits in [(site, ours), (other, theirs)][:: -1 if run % 2 else 1]:
            with hosting(folder) as host, start.fresh_visitor(chromium, host) as visitor:
                first = start.measure_start(visitor, start.CHAPTER)
                visits.append((first.seconds, first.size / 1e6, start.measure_keystrokes(visitor)[0]))
    measures = {"Chapter to first live result": "s", "Compressed bytes for that": "MB", "Keystroke to result": "ms"}
    for index, (measure, unit) in enumerate(measures.items()):
        yield compared(measure, [visit[index] for visit in ours], [visit[index] for visit in theirs], unit=unit)


def large_facility(chromium, site, other, runs):
    ours, theirs = [], []
    with tempfile.TemporaryDirectory() as scratch:
        small = large.write_facility(path := Path(scratch) / "large.json")
        size = f"{path.stat().st_size / 1e6:.0f} MB"
        for run in range(runs):
            for folder, visits in [(site, ours), (other, theirs)][:: -1 if run % 2 else 1]:
                visits.append(large.measure(chromium, folder, small, path))
    opening, keys, figures = zip(*ours, strict=True)
    opening_there, keys_there, figures_there = zip(*theirs, strict=True)
    if not figures_there[0].items() <= figures[0].items():
        raise SystemExit(f"The two sites disagree: {figures[0]} and {figures_there[0]}")
    yield compared(f"Facility of {size}, from its file to its figures", opening, opening_there, "0.2")
    yield compared("A key in one of its sources, to the next frame", keys, keys_there, unit="ms")


def mobile(chromium, site, baseline, _runs):
    for link in MOBILE_LINKS:
        (theirs,), (ours,), (following,), (back,) = take_turns(chromium, site, baseline, 1, link)
        name = f"On {link.name} ({link.bits_per_second / 1e6:g} Mbit/s, {link.round_trip * 1000:g} ms)"
        yield row(f"{name}: text and example", f"{ours.painted:.1f} s")
        yield row(
            f"{name}: first live result",
            f"{ours.seconds:.1f} s",
            f"{theirs.seconds:.1f} s",
            ours.seconds / theirs.seconds,
        )
        yield row(f"{name}: a link; coming back", f"{following:.1f} s; {back.seconds:.1f} s")


def typing(chromium, site, _baseline, runs):
    turns = []
    for _ in range(runs):
        with hosting(site) as host, start.fresh_visitor(chromium, host) as visitor:
            visitor.open(start.CHAPTER)
            turns.append(start.measure_keystrokes(visitor))
    delays, long_tasks = zip(*turns, strict=True)
    yield row("Keystroke to result", spread(delays, "ms"), target="16 ms")
    yield row("Tasks of over 50 ms in the page while typing", str(sum(long_tasks)), target="0")
    for name, *screen in [
        ("a foundry's bill", "aluminium-products", "bill/natural-gas", "[name=amount]"),
        ("a Kraft mill's production", "pulp", "production", "[name=pulp]"),
        ("a Kraft mill's report", "pulp", "source/2", ".report-cell input"),
    ]:
        with hosting(site) as host, start.fresh_visitor(chromium, host) as visitor:
            delay = start.measure_guided_keystrokes(visitor, *screen)
        yield row(f"Keystroke in the guided form: {name}", f"{delay:.1f} ms", target="50 ms")


def facility(chromium, site, _baseline, runs):
    with hosting(site) as host, start.fresh_visitor(chromium, host) as visitor:
        start.measure_start(visitor, start.CHAPTER)
        plants = (*map(start.every_calculator, (200, 2000)), *map(start.open_questions, (200, 2000)))
        first, (small, large, asked, asked_more) = start.measure_facility(visitor, plants, runs)
    yield row("Facility of 200 sources", f"{small:.2f} s", target="0.3 s")
    yield row("The same, the first time in a page", f"{first:.2f} s")
    yield row("Facility of 2,000 sources, against 200", f"{large:.2f} s", "", large / small, "12")
    yield row("Facility with 200 open questions, from 400 sources", f"{asked:.2f} s")
    yield row("Facility with 2,000 open questions, against 200", f"{asked_more:.2f} s", "", asked_more / asked, "12")


def serving(chromium, _site, _baseline, runs):
    with tempfile.TemporaryDirectory() as scratch:
        whole, factors, pages = edits.measure_edits(chromium, Path(scratch), runs)
    for measure, times, target in [
        ("A factor's edit to its table and its calculator's result", [each.shown for each in factors], "0.1"),
        ("The same, until the calculator is live again", [each.live for each in factors], ""),
        ("A page's edit to the page", [each.shown for each in pages], "0.1"),
    ]:
        yield row(measure, spread(times), f"{whole:.1f} s", median(times) / whole, target)


def machine(chromium, site):
    with hosting(site) as host, start.fresh_visitor(chromium, host) as visitor:
        browser = visitor.context.new_cdp_session(visitor.page).send("Browser.getVersion")["product"]
    processor = platform.machine()
    if (cpuinfo := Path("/proc/cpuinfo")).is_file():
        names = [line.partition(":")[2].strip() for line in cpuinfo.read_text().splitlines() if "model name" in line]
        processor = names[0] if names else processor
    return f"{browser} on {platform.system()}, {os.cpu_count()} cores of {processor}."


SECTIONS = {"start": first_visit, "mobile": mobile, "typing": typing, "facility": facility, "serve": serving}
COMPARISONS = {"start": comparison, "large": large_facility}

if __name__ == "__main__":
    main()

"""One known series, however it is written, gives its own figures or a question, and never other figures."""

import os
from random import Random

import pytest

from isuri.imports import read
from isuri.imports.formats.book import File
from isuri.imports.formats.books import open_files
from isuri.imports.tables.job import Job, QuestionError
from isuri.methods.registry import get_calculator
from isuri.project import default_catalogue
from tests.support.known_series import air_quality, laboratory, monitor, weather
from tests.support.layouts import Draft

SEEDS = int(os.environ.get("ISURI_LAYOUT_SEEDS", "6"))
KINDS = {monitor: "stack", laboratory: "stack", weather: "weather", air_quality: "ambient"}
SERIES = (monitor, weather, air_quality)
QUIRKS = {
    "multiplier": (monitor, laboratory, weather),
    "other-flows": (monitor, laboratory),
    "running-time": (monitor,),
    "running-total": (weather,),
    "small-negative": (monitor, air_quality),
    "three-header-rows": tuple(KINDS),
    **dict.fromkeys(["validity", "flag-in-cell", "overflow", "spike"], SERIES),
    **dict.fromkeys(["changing-interval", "minute-59", "day-and-hour", "several-files", "hour-columns"], SERIES),
}
ALONE = {"hour-columns"}


def outcome(series, seed, quirks=()):
    """The figures that were expected, and those that were read or else the question that was asked."""
    draft = Draft.seeded(seed, quirks)
    expected = series(draft)
    job = read(open_files([File("a", content) for content in draft.files()]), Job(KINDS[series], default_catalogue()))
    if job.error:
        assert isinstance(job.error, QuestionError), f"seed {seed}: {job.error}"
        return expected, job.error
    figures = dict(job.figures)
    if job.uses:
        # The kilograms that count are those that the calculator makes of the source.
        result = get_calculator("stack").calculate(job.uses[0].inputs, job.catalogue)[1]
        figures["kg"] = result.emissions[0].amount.high
    return expected, {name: figures.get(name) for name in expected}


@pytest.mark.parametrize("series", KINDS)
def test_an_ordinary_file_needs_no_question(series):
    for seed in range(5 * SEEDS):
        expected, found = outcome(series, seed)
        assert found == pytest.approx(expected, rel=1e-6), f"seed {seed}"


def is_right(series, seed, quirks):
    """False for a question. Any other figure fails."""
    expected, found = outcome(series, seed, quirks)
    is_asked = isinstance(found, QuestionError)
    assert is_asked or found == pytest.approx(expected, rel=1e-6), f"seed {seed}, {quirks}"
    return not is_asked


@pytest.mark.parametrize(("quirk", "series"), [(quirk, series) for quirk in QUIRKS for series in QUIRKS[quirk]])
def test_an_awkward_file_gives_its_figures_or_a_question(quirk, series):
    right = [is_right(series, seed, (quirk,)) for seed in range(SEEDS)]
    assert any(right) or quirk == "spike", "every file was asked about"


@pytest.mark.parametrize("series", SERIES)
def test_so_does_a_file_that_is_awkward_in_three_ways(series):
    quirks = [quirk for quirk in QUIRKS if series in QUIRKS[quirk] and quirk not in ALONE]
    assert any([is_right(series, seed, tuple(Random(seed).sample(quirks, 3))) for seed in range(5 * SEEDS)])  # noqa: C419

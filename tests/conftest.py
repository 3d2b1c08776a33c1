import os
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings
from playwright.sync_api import sync_playwright

from isuri.project import default_catalogue
from tests.support.browser import Visitor, launch_chromium
from tests.support.project import LANGUAGES, build_site
from tests.support.server import serving

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, suppress_health_check=["too_slow"])
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def catalogue():
    return default_catalogue()


@pytest.fixture(params=LANGUAGES)
def lang(request):
    return request.param


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site, made once for all of a run's processes. `ISURI_TEST_SITE` names one that is already built."""
    if built := os.environ.get("ISURI_TEST_SITE"):
        return Path(built).resolve()
    shared = tmp_path_factory.getbasetemp()
    shared = shared.parent if "PYTEST_XDIST_WORKER" in os.environ else shared
    with FileLock(shared / "site.lock"):
        if not (shared / "site").is_dir():
            build_site(shared / "site-unfinished").rename(shared / "site")
    return shared / "site"


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture
def server(site):
    with serving(site) as running:
        yield running


@pytest.fixture
def visit(browser):
    """Make visitors. The test fails if any of them met a console error or a request outside the site."""
    visitors = []

    def make(server, **options):
        visitors.append(Visitor(browser, server, **options))
        return visitors[-1]

    yield make
    for visitor in visitors:
        visitor.context.close()
    assert [problem for visitor in visitors for problem in visitor.problems] == []


@pytest.fixture
def visitor(server, visit):
    return visit(server)

"""`mkdocs serve` shows a maintainer's edits, even in a browser that holds an offline copy."""

import os
import socket
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from build_tools.cache import cache_folder
from tests.support.browser import PATIENCE_MS, shown_kg
from tests.support.project import copy_project, edit

BUILD_PATIENCE_MS = 300_000


@pytest.fixture
def preview(tmp_path):
    project = copy_project(tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    paths = os.pathsep.join([str(project / "calculators"), str(project)])
    environment = {**os.environ, "PYTHONPATH": paths, "ISURI_CACHE": str(cache_folder())}
    command = [sys.executable, "-m", "mkdocs", "serve", "--quiet", "--livereload", "--dev-addr", f"127.0.0.1:{port}"]
    with subprocess.Popen(command, cwd=project, env=environment) as serving:
        try:
            while not is_listening(port):
                assert serving.poll() is None
                time.sleep(0.2)
            yield SimpleNamespace(url=f"http://127.0.0.1:{port}/", project=project)
        finally:
            serving.terminate()


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def test_an_edit_reaches_the_table_and_the_calculator(preview, visit):
    visitor = visit(preview)
    page = visitor.open("pulp-paper/combustion/")
    page.locator("#offline button").click()
    expect(page.locator("#offline")).to_have_attribute("data-state", "on", timeout=PATIENCE_MS)

    edit(preview.project / "factors/pulp-paper/combustion.yaml", "{CH4: 1.4,", "{CH4: 2.8,")
    cell = page.locator("#pulp-paper--combustion--boiler-natural-gas--CH4")
    expect(cell).to_have_text("2,8", timeout=BUILD_PATIENCE_MS)
    assert shown_kg(visitor.calculator("combustion"))["CH4"] == pytest.approx(285 * 2.8)

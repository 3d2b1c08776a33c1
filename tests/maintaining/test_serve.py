"""`mkdocs serve` shows a maintainer's edits with no restart."""

import socket
import sys

import pytest
from playwright.sync_api import expect

from tests.support.browser import fill, shown_kg, use_offline
from tests.support.processes import PATIENCE_SECONDS, fetch, free_port, running
from tests.support.project import LANGUAGES, edit, environment_for, run_isuri
from tests.support.small_project import small_project

CELL = "pulp-paper--combustion--boiler-natural-gas--CH4"


@pytest.fixture
def server(tmp_path):
    """A small project being served, with the `table` to edit and the terminal's `log`."""
    project, port, log = small_project(tmp_path / "project"), free_port(), tmp_path / "serve.log"
    command = [sys.executable, "-m", "mkdocs", "serve", "--dev-addr", f"127.0.0.1:{port}"]
    variables = environment_for(project, TMPDIR=str(tmp_path))
    with running(command, f"http://127.0.0.1:{port}/", log, cwd=project, env=variables) as server:
        server.table, server.log = project / "factors/pulp-paper/combustion.yaml", log
        yield server


def test_an_edit_reaches_table_and_calculator_with_no_restart_even_after_a_mistake(server, visitor):
    def expect_factor(shown, kg):
        for lang in LANGUAGES:
            expect(visitor.open("boilers/", lang).locator(f"#{CELL}")).to_have_text(shown)
            calculator = visitor.calculator("combustion")
            fill(calculator, {"amount": 5000})
            assert shown_kg(calculator)["CH4"] == kg

    expect_factor("1,4", 7)
    visitor.page.goto("about:blank")
    edit(server.table, "{CH4: 1.4,", "{CH4: mucho,")
    server.wait_until(lambda: "'mucho' is not a number" in server.log.read_text())
    edit(server.table, "{CH4: mucho,", "{CH4: 2.8,")
    server.wait_until(lambda: f'id="{CELL}">2,8' in fetch(f"{server.url}eu/boilers/"))
    expect_factor("2,8", 14)


def test_an_open_page_reloads_with_the_edit_even_in_a_browser_that_holds_an_offline_copy(server, visitor):
    page = visitor.open("boilers/")
    use_offline(page)
    edit(server.table, "{CH4: 1.4,", "{CH4: 2.8,")
    expect(page.locator(f"#{CELL}")).to_have_text("2,8", timeout=PATIENCE_SECONDS * 1000)
    assert shown_kg(visitor.calculator("combustion"))["CH4"] == pytest.approx(2.8)


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = run_isuri("serve", "--port", port)
    assert (done.returncode, f"cannot listen on 127.0.0.1:{port}" in done.stderr) == (2, True)

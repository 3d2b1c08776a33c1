import os
import socket
import sys

from playwright.sync_api import expect

from build_tools.cache import cache_folder
from tests.support.browser import fill, shown_kg
from tests.support.processes import fetch, free_port, running
from tests.support.project import LANGUAGES, edit, run_isuri
from tests.support.small_project import small_project

CELL = "pulp-paper--combustion--boiler-natural-gas--CH4"


def test_an_edit_reaches_table_and_calculator_with_no_restart_even_after_a_mistake(tmp_path, visit):
    project, port, log = small_project(tmp_path / "project"), free_port(), tmp_path / "serve.log"
    table = project / "factors/pulp-paper/combustion.yaml"
    command = [sys.executable, "-m", "mkdocs", "serve", "--dev-addr", f"127.0.0.1:{port}"]
    variables = {
        "PYTHONPATH": str(project / "calculators"),
        "ISURI_CACHE": str(cache_folder()),
        "TMPDIR": str(tmp_path),
    }
    with running(command, f"http://127.0.0.1:{port}/", log, cwd=project, env=os.environ | variables) as server:
        visitor = visit(server)

        def expect_factor(shown, kg):
            for lang in LANGUAGES:
                expect(visitor.open("boilers/", lang).locator(f"#{CELL}")).to_have_text(shown)
                calculator = visitor.calculator("combustion")
                fill(calculator, {"amount": 5000})
                assert shown_kg(calculator)["CH4"] == kg

        expect_factor("1,4", 7)
        visitor.page.goto("about:blank")
        edit(table, "{CH4: 1.4,", "{CH4: mucho,")
        server.wait_until(lambda: "'mucho' is not a number" in log.read_text())
        edit(table, "{CH4: mucho,", "{CH4: 2.8,")
        server.wait_until(lambda: f'id="{CELL}">2,8' in fetch(f"{server.url}eu/boilers/"))
        expect_factor("2,8", 14)
        visitor.context.close()


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = run_isuri("serve", "--port", port)
    assert (done.returncode, f"cannot listen on 127.0.0.1:{port}" in done.stderr) == (2, True)

"""The libraries for users' files come on first use: over the network, from the offline copy, or not at all."""

import io
import threading

import openpyxl
import pytest
from playwright.sync_api import Error

from tests.support.browser import cut_network, use_offline
from tests.support.facilities import known
from tests.support.server import hang_up

ASK = """async ([op, data, bytes]) => {
  const { core } = await import(document.querySelector("script[src$='main.js']").src.replace("main.js", "core.js"));
  const answer = await core.ask(op, data, { content: bytes ? Uint8Array.from(bytes).buffer : undefined });
  return answer.content ? [...answer.content] : answer;
}"""


def export(page, kind):
    data = {"facility": {"format": 1, "sources": [known("NOx", 4320)]}, "format": kind}
    return bytes(page.evaluate(ASK, ["facility.export", data, None]))


def declared_in_workbook(page):
    sheet = openpyxl.load_workbook(io.BytesIO(export(page, "xlsx"))).worksheets[0]
    return {row[0]: row[2] for row in sheet.iter_rows(values_only=True, max_col=3)}["NOx"]


def test_a_part_that_does_not_arrive_is_told_and_fetched_on_the_next_try(visitor, server, lang):
    server.faults["writer.zip"] = hang_up
    page = visitor.open("", lang)
    with pytest.raises(Error, match="Comprueba la conexión" if lang == "es" else "Egiaztatu konexioa"):
        export(page, "xlsx")
    server.faults.clear()
    visitor.problems.clear()
    assert declared_in_workbook(page) == 4320
    assert not [path for path in server.requests if path.endswith(("library.zip", "spreadsheets.zip"))]


def test_files_are_read_and_written_offline_in_a_page_that_was_open_before(visitor, server, small_site):
    server.folder = small_site
    page = visitor.open("boilers/")
    visitor.calculator("combustion")
    use_offline(page)
    cut_network(visitor)
    assert declared_in_workbook(page) == 4320
    assert b";4320;" in export(page, "csv")

    book = openpyxl.Workbook()
    for row in (["Contaminante", "Concentración (mg/Nm3)", "Caudal (Nm3/h)"], ["NOx", 87, 20643]):
        book.active.append(row)
    book.save(file := io.BytesIO())
    files = [{"name": "a.xlsx", "size": len(file.getvalue())}]
    asked = {"calculator": "stack", "files": files, "options": {}, "earlier": {}, "uid": "trial"}
    (values,) = page.evaluate(ASK, ["imports.preview", asked, list(file.getvalue())])["values"]
    assert (values["pollutant"], values["samples"][0]["concentration"]) == ("NOx", 87)


def test_a_chapter_starts_without_the_facility_or_the_importer_and_gets_each_when_it_asks(visitor, server):
    def archives():
        return {path.rpartition("/")[2].removesuffix(".zip") for path in server.requests if path.endswith(".zip")}

    page = visitor.open("pulp-paper/landfill/")
    visitor.calculator("landfill")
    assert archives() == {"core", "memory"}

    table = list(b"NOx (mg/Nm3);Caudal (Nm3/h)\n87;20643\n")
    files = [{"name": "a.csv", "size": len(table)}]
    asked = {"calculator": "stack", "files": files, "options": {}, "earlier": {}, "uid": "trial"}
    assert page.evaluate(ASK, ["imports.preview", asked, table])["values"][0]["pollutant"] == "NOx"
    assert archives() == {"core", "memory", "formats", "importer"}

    assert b";4320;" in export(page, "csv")
    assert archives() == {"core", "memory", "formats", "importer", "facility", "exports"}


def test_the_facility_is_fetched_while_python_starts(visitor, server):
    asked_for, in_time = threading.Event(), []
    server.faults["facility.zip"] = lambda _: asked_for.set()
    server.faults["memory.zip"] = lambda _: in_time.append(asked_for.wait(20))
    assert b";4320;" in export(visitor.open(""), "csv")
    assert in_time == [True]

"""What the page is told of a file: its plot, its columns, its account, and the answers that it keeps."""

import io
import re
from datetime import datetime

import openpyxl
import pytest

from isuri.methods.registry import get_calculator
from tests.support.requests import ask
from tests.support.tables import as_csv, times

HEAD = ["Fecha", "NOx (mg/Nm3)", "Caudal (Nm3/h)", "Potencia (MW)"]


def day(head=HEAD, start=datetime(2025, 1, 14)):
    """1 kg/h, with four hours stopped, two with no reading and one with a code."""
    rows = [[t, {10: "", 11: "", 20: -9999}.get(t.hour, 100), 10000 * (t.hour >= 4), 12] for t in times(24, start)]
    return as_csv([head, *rows])


def preview(calculator, content, options=None, earlier=None, lang="es"):
    asked = {"files": [{"name": "a.csv", "size": len(content)}], "options": options or {}, "earlier": earlier or {}}
    return ask("imports.preview", content, lang, calculator=calculator, uid="x", **asked)


def cells(html, heading):
    row = re.search(rf"<tr><t[hd][^>]*>{heading}</t[hd]>(.*?)</tr>", html)[1]
    return re.findall(r"<td[^>]*>(.*?)</td>", row)


def test_the_plot_marks_stops_gaps_and_rejected_values_and_its_table_gives_their_hours():
    html = preview("stack", day())["html"]
    starts = {state: float(x) for x, state in re.findall(r'd="M([\d.]+)[^>]*data-state="(\w+)"', html)}
    assert starts["stop"] < starts["gap"] < starts["rejected"]
    assert cells(html, "14/01/2025") == ["1", "1", "17", "4", "2", "1"]


def test_every_column_is_listed_with_its_use():
    assert re.findall(r'data-column="(\w+)"', preview("stack", day())["html"]) == ["used"] * 3 + ["harmless"]


WEATHER = as_csv([["Fecha", "Viento (m/s)", "Lluvia (mm)", "Temperatura"], *([t, 3, 0, 9] for t in times(48))])


@pytest.mark.parametrize(
    ("calculator", "content", "unused"),
    [("stack", day(), "«Potencia (MW)»"), ("material-handling", WEATHER, "«Temperatura»")],
    ids=["stack", "weather"],
)
def test_the_account_goes_into_the_workbook_and_the_printed_record(calculator, content, unused, lang):
    answer = preview(calculator, content, lang=lang)
    inputs = {name: value for name, value in answer["values"][0].items() if value is not None}
    inputs = inputs if calculator == "stack" else get_calculator(calculator).example | inputs
    sentence = re.search(r'class="import-sentence">(.*?)</p>', answer["html"])[1]
    facility = {"format": 2, "facility": {}, "sources": [{"name": "A", "calculator": calculator, "inputs": inputs}]}
    book = openpyxl.load_workbook(io.BytesIO(ask("facility.export", lang=lang, facility=facility, format="xlsx")))
    steps = " ".join(str(cell) for row in book.worksheets[-1].values for cell in row)
    printed = ask("facility.export", lang=lang, facility=facility, format="html").decode()
    for record in (steps, printed):
        assert sentence in record
        assert unused in record


def test_an_earlier_answer_is_applied_and_shown_and_a_new_one_prevails():
    head = ["Fecha", "NOx", *HEAD[2:]]
    first = preview("stack", day(head), {"unit.2": "g/Nm3", "year": "2025"})
    assert first["lasting"] == {"unit.2": "g/Nm3"}
    later = day(head, datetime(2026, 2, 14))
    second = preview("stack", later, earlier=first["lasting"])
    assert second["headers"] == first["headers"] != preview("stack", day())["headers"]
    assert second["values"][0]["samples"][0]["concentration"] == 100_000
    assert "<li>NOx: g/Nm³</li>" in second["html"]
    corrected = preview("stack", later, {"unit.2": "mg/Nm3"}, first["lasting"])
    assert corrected["lasting"] == {"unit.2": "mg/Nm3"}
    assert "import-recalled" not in corrected["html"]


def test_a_file_that_shows_its_own_decimal_mark_prevails_over_an_earlier_answer():
    def level(cell, **earlier):
        answer = preview("stack", as_csv([HEAD[1:3], [cell, 10000]]), earlier=earlier)
        return answer["values"][0]["samples"][0]["concentration"], "import-recalled" in answer["html"]

    assert level("1.234", decimal="comma") == (1234, True)
    assert level("12.5", decimal="comma") == (12.5, False)

import csv
import io
import json
from collections import Counter

import openpyxl
import pytest

import isuri
from isuri.cli import main
from isuri.exports import workbook
from isuri.exports.sheets import Column, Sheet
from isuri.facility.document import read_facility
from isuri.ledger.declaration import declare as declare_facility
from isuri.ledger.review import review
from isuri.project import default_catalogue
from isuri.values.text import Text
from tests.support.facilities import GAS_BOILER, known, source
from tests.support.printed import PRINTED_RESULTS
from tests.support.project import EXAMPLES
from tests.support.requests import RefusedError, ask

KRAFT = json.loads((EXAMPLES / "kraft-mill.json").read_bytes())
AWKWARD = ["=1+1", "<b>F1</b>", 'Iñaki "2"', "@SUM(A1);x", "#N/A"]
LOOKALIKES = ["{=A1}", "https://example.org/", "007", "1e5", "<r><t>F1</t></r>"]


def export(content, kind, lang="es"):
    return ask("facility.export", lang=lang, facility=content, format=kind)


def book(content, lang="es"):
    return openpyxl.load_workbook(io.BytesIO(export(content, "xlsx", lang)))


def records(sheet, heading_row=1):
    headings, *rows = sheet.iter_rows(min_row=heading_row, values_only=True)
    return [dict(zip(headings, row, strict=True)) for row in rows]


def table(content):
    return list(csv.DictReader(io.StringIO(export(content, "csv").decode("utf-8-sig")), delimiter=";"))


def plant(*sources, name=""):
    return {"format": 1, "facility": {"name": name}, "sources": list(sources)}


def test_the_workbook_has_the_printed_figures_and_its_sources_add_up_to_them():
    sheets = book(KRAFT)
    assert sheets.sheetnames == ["Notificación", "Fuentes", "Datos", "Factores", "Avisos", "Cálculo"]
    totals = {row["Identificador"]: row for row in records(sheets["Notificación"], 10)}
    sums = Counter()
    for row in records(sheets["Fuentes"]):
        sums[row["Identificador"]] += row["En el total (kg/año)"] or 0
    for pollutant, printed in PRINTED_RESULTS["kraft-mill"].items():
        assert (totals[pollutant]["Para notificar (kg/año)"], totals[pollutant]["Código"]) == printed
        assert sums[pollutant] == pytest.approx(totals[pollutant]["Sin redondear (kg/año)"])
    digestion = next(row for row in records(sheets["Factores"]) if row["Fila"] == "Digestión")
    assert (digestion["Valor"], digestion["Referencia"]) == (1.82, "Pasta y papel, apartado 4.1, tabla 2")
    assert records(sheets["Datos"])[0]["Valor"] == 150_000


@pytest.mark.parametrize("kind", ["csv", "xlsx", "html"])
def test_the_command_line_writes_what_the_page_does_and_names_the_versions(kind, lang, tmp_path, catalogue):
    def text(content):
        if kind != "xlsx":
            return content.decode()
        return str([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))])

    out = tmp_path / "out"
    assert main(["calc", str(EXAMPLES / "kraft-mill.json"), "--format", kind, "--lang", lang, "-o", str(out)]) == 0
    written = text(out.read_bytes())
    assert written == text(export(KRAFT, kind, lang))
    assert f"Isuri {isuri.__version__}" in written
    assert catalogue.version in written


def test_the_csv_is_for_a_spanish_spreadsheet_and_unknown_is_not_zero():
    content = plant(known("PCDD-F", 2.5e-7), source("combustion", {**GAS_BOILER, "equipment": "engine"}))
    assert export(content, "csv").startswith(b"\xef\xbb\xbfContaminante;")
    figures = {row["Contaminante"]: (row["Para declarar (kg/año)"], row["Tipo de cifra"]) for row in table(content)}
    assert (figures["PCDD-F"], figures["CH4"]) == (("0,00000025", "valor"), ("", "no disponible"))


@pytest.mark.parametrize("name", AWKWARD)
def test_names_stay_text(name):
    content = plant({**known("CO", 1, point=name), "name": name, "note": f"{name}\x00"}, name=name)
    cells = [cell for sheet in book(content) for row in sheet for cell in row if name in str(cell.value)]
    assert len(cells) >= 6
    assert {cell.data_type for cell in cells} == {"s"}
    assert table(content)[0]["Instalación"] == (f"'{name}" if name[0] in "=@" else name)
    shown = str(ask("facility.overview", facility=content, opened=["CO"])) + export(content, "html").decode()
    assert "<b>F1</b>" not in shown


@pytest.mark.parametrize("name", LOOKALIKES)
def test_the_workbook_makes_no_formula_link_number_or_markup_of_a_name(name):
    cell = book(plant({**known("CO", 1), "name": name}))["Fuentes"]["B2"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (name, "s", None)


def test_a_cell_holds_every_digit_and_as_much_text_as_excel_takes(monkeypatch):
    rows = [[0.1 + 0.2], ["a\r\nb\x07c"], ["x" * 40_000], ["-1"]]
    column = Column(Text.same("A"), 10)
    monkeypatch.setattr("isuri.exports.sheets.warnings_sheet", lambda _: Sheet(Text.same("Trial"), (column,), rows))
    page = book(plant(known("CO", 1)))["Trial"]
    assert [cell.value for cell in page["A"]] == ["A", 0.30000000000000004, "a\nb c", "x" * 32_767, "-1"]
    assert [cell.quotePrefix for cell in page["A"]] == [False, False, False, False, True]
    assert (page.row_dimensions[3].height, page.column_dimensions["A"].width) == (30, 14)
    assert (page.freeze_panes, page.auto_filter.ref, page.page_setup.orientation) == ("A2", "A1:A5", "landscape")


def test_the_workbook_reports_progress_until_it_is_compressed():
    reports = []
    workbook.declaration_workbook(declare_facility(read_facility(KRAFT), default_catalogue()), "es", reports.append)
    assert reports == sorted(reports)
    assert (reports[0], reports[-1]) == (0, 1)
    assert any(0 < report < 1 for report in reports)


def test_a_table_too_long_for_a_sheet_goes_on_in_the_next(monkeypatch):
    monkeypatch.setattr(workbook, "MAX_ROWS", 2)
    sheets = book(plant(*(known("CO", kg) for kg in (1, 2, 3))))
    assert [[row["kg/año"] for row in records(sheets[name])] for name in ("Fuentes", "Fuentes 2")] == [[1, 2], [3]]


@pytest.mark.parametrize("op", ["facility.export", "facility.printable"])
def test_an_incomplete_declaration_is_not_exported(op):
    with pytest.raises(RefusedError, match=r"incompleta.*Fuente 2"):
        ask(op, facility=plant(known("CO", 1), {**known("CO", "1,5e"), "draft": True}), format="csv")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.json")), ids=lambda path: path.stem)
def test_every_example_opens_and_exports_down_to_its_steps(path, lang):
    content = ask("facility.open_file", path.read_bytes())
    totals = isuri.calculate(path)["pollutants"]
    page = ask("facility.overview", lang=lang, facility=content, opened=list(totals), compared=KRAFT)["regions"]
    assert page["declaration"].count('class="figure-detail"') == len(totals)
    assert book(content, lang).worksheets[0].max_row == 10 + len(totals)
    assert export(content, "html", lang).count(b"<h3>") == len(content["sources"])


def test_a_long_list_of_samples_is_exported_whole_and_told_from_another():
    def monitor(last):
        samples = [{"concentration": value, "flow": 10000} for value in [*range(1, 600), last]]
        return source("stack", {"pollutant": "CO", "unit": "mg/Nm3", "hours": 1000, "samples": samples})

    def declared(*sources):
        return declare_facility(read_facility({"format": 1, "sources": list(sources)}), default_catalogue())

    def repeated(*sources):
        return [question.sources for question in review(declared(*sources)) if question.code == "double-count"]

    assert repeated(monitor(7777), monitor(8888), monitor(7777)) == [(0, 2)]
    content = workbook.declaration_workbook(declared(monitor(7777)), "es", lambda _: None)
    values = {row[6]: row[3] for row in openpyxl.load_workbook(io.BytesIO(content))["Datos"].values}
    assert [values[f"samples.{n}.concentration"] for n in range(600)] == [*range(1, 600), 7777]


def test_a_detection_limit_is_not_exported_as_a_result():
    samples = [{"concentration": "<0.5", "flow": 10000}, {"concentration": 0.5, "flow": 10000}]
    stack = source("stack", {"pollutant": "Hg", "unit": "mg/Nm3", "hours": 1000, "samples": samples})
    facility = {"format": 1, "sources": [stack]}
    book = openpyxl.load_workbook(io.BytesIO(ask("facility.export", facility=facility, format="xlsx")), read_only=True)
    remarks = {row[6]: row[5] for row in book["Datos"].values}
    remark = "Resultado menor que este límite de detección"
    assert (remarks["samples.0.concentration"], remarks["samples.1.concentration"]) == (remark, None)
    assert ask("facility.printable", facility=facility)["html"].count(remark) == 1

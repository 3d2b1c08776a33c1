"""ODS, HTML, Excel's XML and JSON give what the same table gives as CSV; and a formula with no value is named."""

import io
from datetime import date, time

import pytest
import xlsxwriter
import xlwt

from isuri.imports.formats.book import unwatched
from isuri.imports.formats.books import open_book
from tests.support.formats import Raw, as_excel_xml, as_flat_ods, as_html, as_json, as_ods, rezipped
from tests.support.tables import as_xlsx, figures, pairs, question, run, times

HEADER = ["NOx (mg/Nm³)", "Caudal (Nm³/h)"]
SHEETS = [as_ods, as_flat_ods, as_html, as_excel_xml]


def cells(content):
    (book := open_book(content)).load(unwatched)
    return [list(row) for row in book.grid(0, unwatched).rows()]


@pytest.mark.parametrize("save", [*SHEETS, as_json])
def test_a_series_longer_than_a_block_gives_its_sum(save):
    rows = [[t, 100.5 if index % 2 else 99.5, 10000] for index, t in enumerate(times(2100))]
    record = figures("stack", save([["Fecha", *HEADER], *rows]))
    assert (record["kg"], record["hours"], record["start"]) == (pytest.approx(2100), 2100, "2025-01-01 00:00")


@pytest.mark.parametrize("save", SHEETS)
def test_a_title_an_empty_cell_and_a_time_apart_keep_their_places(save):
    rows = [[date(2025, 3, 13), None, time(hour), hour] for hour in range(24)]
    record = figures("ambient", save([["Red de calidad del aire"], [], ["Fecha", "Nota", "Hora", "PM10"], *rows]))
    assert (record["mean"], record["coverage"]) == (11.5, 100)


@pytest.mark.parametrize("save", [as_ods, as_excel_xml, as_json])
def test_a_typed_number_needs_no_decimal_mark(save):
    assert pairs(figures("stack", save([HEADER, [1.234, 20643]]))) == [(1.234, 20643)]


def test_an_ods_repeats_cells_and_rows_and_keeps_a_comment_out_of_its_cell():
    twice = '<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="500"/>'
    commented = (
        '<table:table-cell office:value-type="string"><office:annotation><text:p>x1000</text:p></office:annotation>'
        "<text:p>Caudal<text:s/>(Nm3/h)</text:p></table:table-cell>"
    )
    content = rezipped(
        as_ods([[HEADER[0], Raw(commented)], [Raw(twice)]]),
        "content.xml",
        lambda xml: xml.replace(f">{twice}".encode(), f' table:number-rows-repeated="3">{twice}'.encode()),
    )
    assert cells(content)[0][1] == "Caudal (Nm3/h)"
    assert pairs(figures("stack", content)) == [(500, 500)] * 3


def test_an_ods_sheet_is_found_and_two_are_a_question():
    data = [HEADER, [44, 20643]]
    assert pairs(figures("stack", as_ods([["Léeme"]], Datos=data))) == [(44, 20643)]
    assert question("stack", as_ods(data, Otra=data)) == "sheet"


@pytest.mark.parametrize(
    "page",
    [
        "<TABLE><TR><TH>NOx (mg/Nm&sup3;)<TH>Caudal<BR>(Nm<sup>3</sup>/h)<TR><TD>44,5<TD>20643</TABLE>",
        "<div><table><tr><td><table><tr><td>NOx (mg/Nm3)</td><td>Caudal (Nm3/h)</td></tr>"
        "<tr><td><b>44,5</b>&nbsp;</td><td><!-- 1 -->20643</td></tr></table></td></tr></table></div>",
        "<table><tr><td>NOx (mg/Nm3)</td><td>Caudal (Nm3/h)</td></tr></table>"
        '<table><tr><td x:num="44.5">45</td><td sdval="20643">20.643</td></tr><tr></tr></table>',
        "<html><script>document.write('<tr><td>1<td>2')</script><table><tr><td rowspan=2>Muestra<td>NOx<td>Caudal"
        "<tr><td>mg/Nm3<td>Nm3/h<tr><td>M1<td>44,5<td>20643</table>",
    ],
)
def test_html_as_web_applications_write_it(page):
    assert pairs(figures("stack", page)) == [(44.5, 20643)]


def test_a_date_that_spans_rows_holds_for_each_and_a_figure_does_not():
    page = "<table><tr><td rowspan=2>13/03/2025</td><td rowspan=2>7</td><td>1</td></tr><tr><td>2</td></tr></table>"
    assert cells(page.encode()) == [["13/03/2025", "7", "1"], ["13/03/2025", "", "2"]]


@pytest.mark.parametrize(
    "content",
    [
        as_html([HEADER, [44, 20643], [Raw("<!-- "), 39, 21058]]),
        as_excel_xml([HEADER, [44, 20643], [39, 21058]])[:-60],
        b"<html><p>Sesi&oacute;n caducada</p></html>",
    ],
)
def test_a_page_that_is_cut_or_has_no_table_gives_no_figure(content):
    assert "no es una tabla" in str(run("stack", content).error)


def written_by_xlsxwriter(rows):
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
    return content.getvalue()


def written_by_xlwt(rows):
    sheet = (book := xlwt.Workbook()).add_sheet("Datos")
    for y, row in enumerate(rows):
        for x, value in enumerate(row):
            sheet.write(y, x, xlwt.Formula(value[1:]) if str(value).startswith("=") else value)
    book.save(content := io.BytesIO())
    return content.getvalue()


def with_formulas(save, markup):
    return lambda rows: save([[Raw(markup) if str(v).startswith("=") else v for v in row] for row in rows])


@pytest.mark.parametrize(
    "save",
    [
        as_xlsx,
        written_by_xlsxwriter,
        written_by_xlwt,
        with_formulas(as_ods, '<table:table-cell table:formula="of:=1+1"/>'),
        with_formulas(as_excel_xml, '<Cell ss:Formula="=1+1"/>'),
    ],
)
def test_a_formula_with_no_saved_value_is_named_where_it_bears_on_the_figure(save):
    head = [["Muestra", *HEADER, "Nota"], ["M1", 44, 20643, "=1+1"]]
    error = run("stack", save([*head, ["M2", "=B2*2", 21058]])).error
    assert "La celda B3 tiene una fórmula sin valor" in error.say("es")
    assert "B3 gelaxkako" in error.say("eu")
    assert "B3, C3" in str(run("stack", save([*head, ["=A2", "=B2", "=C2"]])).error)
    assert pairs(figures("stack", save([*head, ["Media", "=B2", "=C2"]]))) == [(44, 20643)]


def test_a_formula_that_has_saved_an_empty_text_or_a_zero_is_read():
    def calculated(xml):
        xml = xml.replace(b'"A3"><f>1</f><v />', b'"A3"><f>1</f><v>0</v>').replace(b'"A4"', b'"A4" t="str"')
        assert b"<v>0</v>" in xml
        return xml

    content = rezipped(as_xlsx([HEADER, [44, 20643], ["=1", 21058], ["=2"]]), "xl/worksheets/sheet1.xml", calculated)
    content = rezipped(content, "xl/workbook.xml", lambda xml: xml.replace(b'fullCalcOnLoad="1"', b""))
    assert pairs(figures("stack", content)) == [(44, 20643), (0, 21058)]


def test_a_text_whose_first_cell_looks_like_a_tag_is_still_a_table():
    assert figures("ambient", "<Fecha>;<PM10>\n13/01/2025;10\n14/01/2025;30\n")["mean"] == 20

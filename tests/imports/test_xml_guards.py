"""No XML expands an entity or fetches anything, in any format or part."""

import pytest

from tests.support.formats import as_euskalmet, as_excel_xml, as_flat_ods, as_html, as_ods, rezipped
from tests.support.server import serving
from tests.support.tables import as_xlsx, figures, refusal, times

ROWS = [["Fecha", "Viento (m/s)", "Nota"], *([t, 3, "MARK"] for t in times(4))]
LOOSE = {
    "euskalmet": as_euskalmet({t: {"Vel.Med._a_1000cm": 3, "Nota": "MARK"} for t in times(4)}),
    "flat ods": as_flat_ods(ROWS),
    "excel xml": as_excel_xml(ROWS),
}
PARTS = ["xl/worksheets/sheet1.xml", "xl/workbook.xml", "xl/styles.xml", "[Content_Types].xml", "content.xml"]


def declaring(place, doctype, use="MARK", encoding="utf-8"):
    def change(xml):
        root = xml.decode().rpartition("?>")[2]
        return f"<!DOCTYPE a {doctype}>{root.replace('MARK', use)}".encode(encoding)

    if place in LOOSE:
        return change(LOOSE[place])
    return rezipped(as_ods(ROWS) if place == "content.xml" else as_xlsx(ROWS), place, change)


@pytest.fixture
def own_server(tmp_path):
    with serving(tmp_path) as server:
        yield server


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("place", [*LOOSE, *PARTS])
def test_an_entity_is_refused(place, encoding):
    content = declaring(place, '[<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;">]', "&b;", encoding)
    assert "entidades" in refusal("weather", content)


@pytest.mark.parametrize("place", [*LOOSE, *PARTS])
def test_nothing_outside_the_file_is_read(place, own_server, tmp_path):
    (tmp_path / "outside.dtd").write_text('<!ENTITY b "from outside">')
    for address in (f"{own_server.url}outside.dtd", (tmp_path / "outside.dtd").as_uri()):
        assert "entidades" in refusal("weather", declaring(place, f'[<!ENTITY b SYSTEM "{address}">]', "&b;"))
        assert figures("weather", declaring(place, f'SYSTEM "{address}"'))["mean_wind"] == 3
    assert own_server.requests == []


def test_html_declares_no_entities_and_loads_nothing(own_server):
    start = f'<!DOCTYPE html [<!ENTITY b "9">]><link rel=stylesheet href="{own_server.url}a.css">'
    record = figures("weather", start.encode() + as_html(ROWS).replace(b">3<", b">&b;<", 1))
    assert (record["mean_wind"], own_server.requests) == (3, [])

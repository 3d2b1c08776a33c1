"""Every format in the page's own Python, whose library is cut down, and with no more fetched than it needs."""

from datetime import datetime

from playwright.sync_api import expect

from tests.support import formats
from tests.support.importer import importer_of, open_file, open_files
from tests.support.tables import as_csv, as_xlsx, times

SAVING_DATA = "Object.defineProperty(navigator, 'connection', { value: { saveData: true } })"


def table(wind):
    return [["Día", "Viento (m/s)"], *([t, wind] for t in times(24))]


def month(number, days, wind):
    return formats.as_euskalmet({t: {"Vel.Med._a_1000cm": wind} for t in times(24 * days, datetime(2025, number, 1))})


def test_each_format_is_read_and_only_a_workbook_fetches_its_libraries(visitor, server):
    visitor.context.add_init_script(SAVING_DATA)
    _, importer = importer_of(visitor, "common/weather-files/", "unpaved-road")
    wind = importer.locator("[data-read=mean_wind]")
    accepted = importer.locator("[type=file]").get_attribute("accept").split(",")
    hours = [f"H{hour:02}" for hour in range(1, 25)]
    files = {
        "a.ods": formats.as_ods(table(1)),
        "a.xls": formats.as_html(table(2)),
        "a.xml": formats.as_excel_xml(table(3)),
        "a.json": formats.as_aemet([{"fecha": "2025-05-20", "indicativo": "1", "nombre": "OÑATI", "velmedia": "4,0"}]),
        "a.csv": as_csv([["Viento (m/s)"], ["Fecha", *hours], ["13/01/2025", *[5] * 24]]),
        "a.zip": formats.zipped({"1.xml": month(1, 31, 6), "2.xml": month(2, 28, 6)}),
    }
    for speed, (name, content) in enumerate(files.items(), 1):
        assert name[1:] in accepted
        open_file(importer, name, content)
        expect(wind, name).to_have_text(f"{speed} m/s")
    open_files(importer, {"3.xml": month(3, 10, 13), "2.xml": month(2, 20, 4)})
    expect(wind).to_have_text(f"{(10 * 13 + 20 * 4) // 30} m/s")
    assert not [path for path in server.requests if path.endswith(("spreadsheets.zip", "library.zip"))]

    open_file(importer, "a.xlsx", as_xlsx(table(8)))
    expect(wind).to_have_text("8 m/s")
    assert [path for path in server.requests if path.endswith("spreadsheets.zip")]

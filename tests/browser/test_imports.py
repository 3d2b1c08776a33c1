"""Paste a table and open each type of file, in the calculators that take them."""

from datetime import date, datetime

import pytest
from playwright.sync_api import expect

from isuri.imports.formats.books import MAX_BYTES
from tests.support.accessibility import axe_faults, overflow
from tests.support.browser import settled, shown_kg
from tests.support.importer import importer_of, open_file, open_files, option, paste
from tests.support.tables import as_csv, as_xls, as_xlsx, times

pytestmark = pytest.mark.python("shared")


def use(calculator, index=0):
    calculator.locator(f'[data-use="{index}"]').click()
    expect(calculator.locator(".importer")).not_to_have_attribute("open", "")
    return settled(calculator).evaluate("calculator => calculator.inputs")


def test_a_pasted_table_is_previewed_corrected_and_used(visitor, lang):
    calculator, importer = importer_of(visitor, "common/laboratory/", "stack", lang)
    before = shown_kg(calculator)
    paste(visitor, importer, "<img src=x>\tCO (mg/Nm³)\tGas\n1\t<2\t10.000\n2\t100\t10.000\nMedia\t51\t10.000\n")
    option(importer, "column.3").select_option("flow")
    expect(option(importer, "decimal")).to_have_attribute("aria-invalid", "true")
    option(importer, "decimal").select_option("comma")
    option(importer, "below_limit").select_option("half")
    expect(importer.locator("[data-reason=summary]")).to_contain_text("Media")
    assert (shown_kg(calculator), importer.locator("img").count()) == (before, 0)
    option(importer, "hours").fill("1000")
    inputs = use(calculator)
    assert shown_kg(calculator) == {"CO": pytest.approx((1 + 100) / 2 * 10)}
    assert (inputs["samples"][0]["concentration"], inputs["below_limit"]) == ("<2", "half")


def test_the_example_s_hours_never_pass_for_the_user_s(visitor):
    calculator, importer = importer_of(visitor, "common/measurement/", "stack")
    paste(visitor, importer, "CO (ppm)\tCaudal\n1\t1000\n")
    assert use(calculator) is None
    expect(calculator.locator("[data-path=hours]")).to_be_focused()


@pytest.mark.python("own")
def test_a_monitor_s_series_in_each_type_of_file(visitor):
    calculator, importer = importer_of(visitor, "common/monitors/", "stack")
    files = {
        "a.csv": lambda rows: as_csv(rows, encoding="cp1252"),
        "a.tsv": lambda rows: as_csv(rows, "\t", "utf-16"),
        "a.xlsx": as_xlsx,
        "a.xls": as_xls,
    }
    for level, (name, save) in enumerate(files.items(), 1):
        rows = [[t, 100 * level, 10000] for t in times(48) if t.hour != 5]
        open_file(importer, name, save([["Fecha", "Partículas (mg/Nm³)", "Caudal (Nm³/h)"], *rows]))
        expect(importer.locator("[data-read=kg]")).to_have_text(f"{48 * level} kg")
    expect(importer.locator("figure [data-state=gap]")).to_be_visible()
    option(importer, "gaps").select_option("zero")
    use(calculator)
    assert shown_kg(calculator) == {"TSP": pytest.approx(46 * 4)}
    expect(calculator.locator(".steps")).to_contain_text("Huecos: 2")


WEATHER = [
    ["Fecha", "Viento (km/h)", "Lluvia (mm)"],
    *([t, 18, 1 if t.hour < 3 and t.day == 1 else 0] for t in times(96)),
]


@pytest.mark.parametrize(
    ("page", "calculator_id", "expected"),
    [
        ("material-handling", "material-handling", {"wind": 5}),
        ("unpaved-roads", "unpaved-road", {"rain_days": 1, "period_days": 4}),
        ("paved-roads", "paved-road", {"rain_hours": 3, "period_days": 4}),
    ],
)
def test_weather_goes_into_the_dust_calculators_and_leaves_the_rest(visitor, page, calculator_id, expected):
    calculator, importer = importer_of(visitor, f"diffuse-dust/{page}/", calculator_id)
    before = calculator.evaluate("calculator => calculator.inputs")
    open_file(importer, "weather.csv", as_csv(WEATHER))
    inputs = use(calculator)
    assert "«Viento (km/h)»" in inputs.pop("series_note")
    assert inputs == before | expected
    expect(calculator.locator(".steps")).to_contain_text("Columnas usadas")


def test_rain_days_and_rain_hours_replace_each_other(visitor):
    calculator, importer = importer_of(visitor, "diffuse-dust/paved-roads/", "paved-road")
    daily = [["Fecha", "Lluvia (mm)"], *([date(2025, 1, day), day % 2] for day in range(13, 18))]
    for rows, expected in ((WEATHER, (None, 3, 4)), (daily, (3, None, 5)), (WEATHER, (None, 3, 4))):
        importer.evaluate("fold => fold.open = true")
        open_file(importer, f"{len(rows)}.csv", as_csv(rows))
        inputs = use(calculator)
        assert tuple(map(inputs.get, ("rain_days", "rain_hours", "period_days"))) == expected


def test_the_open_preview_is_accessible_on_a_phone(visitor):
    visitor.page.set_viewport_size({"width": 360, "height": 740})
    _, importer = importer_of(visitor, "common/monitors/", "stack", "eu")
    rows = [[t, -9999 if t.hour == 5 else 100, 10000, "x"] for t in times(48)]
    for header, shown in (("NOx", ".import-problem"), ("NOx (mg/Nm³)", "figure [data-state=rejected]")):
        open_file(importer, f"{len(header)}.csv", as_csv([["Fecha", header, "Caudal (Nm³/h)", "Nota"], *rows]))
        expect(importer.locator(shown)).to_be_visible()
        importer.evaluate("fold => fold.querySelectorAll('details').forEach(inner => inner.open = true)")
        assert axe_faults(visitor.page) + overflow(visitor.page) == []


@pytest.mark.python("own")
def test_opening_the_importer_fetches_the_spreadsheet_libraries(visitor):
    visitor.open("common/monitors/")
    calculator = visitor.calculator("stack")
    with visitor.context.expect_event("request", lambda request: request.url.endswith("spreadsheets.zip")):
        calculator.locator(".importer > summary").click()


def test_an_air_quality_file_of_two_years_asks_which(visitor):
    calculator, importer = importer_of(visitor, "diffuse-dust/air-quality/", "air-quality")
    rows = [["Fecha", "PM10"], [date(2024, 12, 31), 90], [date(2025, 1, 1), 60], [date(2025, 1, 2), 20]]
    open_file(importer, "air.xls", as_xls(rows))
    expect(importer.locator(".import-problem")).to_contain_text("2024, 2025")
    option(importer, "year").select_option("2025")
    inputs = use(calculator)
    assert "Año: 2025" in inputs.pop("series_note")
    assert inputs == {"pollutant": "PM10", "year": 2025, "days": [{"value": 60}, {"value": 20}]}


def month(number, level=100, header="NOx", count=24):
    """A day's readings: at 100 mg/Nm³, 1 kg/h."""
    rows = [[t, level, 10000] for t in times(count, datetime(2025, number, 1))]
    return as_csv([["Fecha", header, "Caudal (Nm³/h)"], *rows])


def test_several_files_are_read_as_one(visitor):
    _, importer = importer_of(visitor, "common/monitors/", "stack")
    files = {"2.csv": month(2, 200, "NOx (mg/Nm³)"), "1.csv": month(1, 100, "NOx (mg/Nm³)", 31 * 24)}
    open_files(importer, files)
    expect(importer.locator("[data-read=kg]")).to_have_text(f"{31 * 24 + 2 * 24} kg")
    open_files(importer, files | {"report.pdf": b"%PDF-1.7"})
    expect(importer.locator(".import-problem")).to_contain_text("report.pdf")


def test_answers_are_applied_to_the_next_file_with_those_headers_until_they_are_forgotten(visitor):
    _, importer = importer_of(visitor, "common/monitors/", "stack")
    open_file(importer, "1.csv", month(1))
    option(importer, "unit.2").select_option("mg/Nm3")
    expect(importer.locator("[data-read=kg]")).to_have_text("24 kg")
    expect(importer.locator(".import-recalled")).to_have_count(0)

    _, importer = importer_of(visitor, "common/laboratory/", "stack")
    open_file(importer, "other.csv", month(2, header="SO2"))
    expect(importer.locator(".import-question")).to_contain_text("SO2")
    open_file(importer, "2.csv", month(2, 200))
    expect(importer.locator("[data-read=kg]")).to_have_text("48 kg")
    expect(importer.locator(".import-recalled")).to_contain_text("NOx: mg/Nm³")
    assert axe_faults(visitor.page) == []

    importer.locator("[data-forget]").click()
    expect(option(importer, "unit.2")).to_be_focused()
    expect(importer.locator("[data-read=kg], .import-recalled")).to_have_count(0)
    assert visitor.page.evaluate("localStorage.getItem('isuri:import-answers')") is None


@pytest.mark.parametrize(
    "script",
    [
        "for (const name of ['getItem', 'setItem', 'removeItem']) Storage.prototype[name] = () => { throw Error() }",
        "localStorage.setItem('isuri:import-answers', '[7, null]')",
    ],
    ids=["blocked", "damaged"],
)
def test_a_question_is_answered_whatever_the_storage_does(visitor, script):
    _, importer = importer_of(visitor, "common/monitors/", "stack")
    visitor.page.evaluate(f"() => {{ {script} }}")
    open_file(importer, "1.csv", month(1))
    option(importer, "unit.2").select_option("mg/Nm3")
    expect(importer.locator("[data-read=kg]")).to_have_text("24 kg")


@pytest.mark.parametrize(("length", "kept"), [(10, 30), (12_000, 4)])
def test_only_the_latest_answers_are_kept(visitor, length, kept):
    page = visitor.open("common/monitors/")
    main = page.locator("script[type=module][src$='main.js']").evaluate("script => script.src")
    script = """async ([url, length]) => {
      const { recall, remember } = await import(url);
      const headers = Array.from({ length: 40 }, (_, n) => `${n}`.padEnd(length));
      for (const name of [...headers, "x".repeat(60_000)]) remember(name, { decimal: "comma" });
      return headers.map((name) => "decimal" in recall(name));
    }"""
    known = page.evaluate(script, [main.replace("main.js", "imports/remembered.js"), length])
    assert known == [False] * (40 - kept) + [True] * kept


def test_all_the_sources_of_a_table_go_to_the_facility_whose_editor_imports_too(visitor):
    calculator, importer = importer_of(visitor, "common/laboratory/", "stack")
    page = visitor.page
    paste(visitor, importer, "Horas\tNOx (mg/Nm3)\tCO (mg/Nm3)\tCaudal (Nm3/h)\n2000\t100\t50\t10000\n")
    importer.locator("[data-use=all]").click()
    page.locator("#import-point").fill("F1")
    page.keyboard.press("Enter")
    calculator.locator(".calc-report a").click()
    for pollutant, figure in (("NOx", "2000.0"), ("CO", "1000.0")):
        expect(page.locator(f'#facility [data-pollutant="{pollutant}"][data-kg]').first).to_have_attribute(
            "data-kg", figure
        )
    page.get_by_role("button", name="Editar").first.click()
    editor = visitor.calculator("stack")
    editor.locator(".importer > summary").click()
    paste(visitor, editor, "Horas\tNOx (mg/Nm3)\tCaudal (Nm3/h)\n3000\t100\t10000\n")
    use(editor)
    assert shown_kg(editor) == {"NOx": 3000}


def test_files_that_are_too_large_or_no_table_are_refused_and_nothing_changes(visitor, tmp_path):
    calculator, importer = importer_of(visitor, "common/monitors/", "stack")
    before = shown_kg(calculator)
    with (path := tmp_path / "big.csv").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    importer.locator("[type=file]").set_input_files(path)
    expect(importer.locator(".import-problem")).to_contain_text("200 MB")
    open_file(importer, "report.pdf", b"%PDF-1.7")
    expect(importer.locator(".import-problem")).to_contain_text("XLSX")
    assert shown_kg(calculator) == before

"""However a table is saved, it gives the same figures; and no file makes the readers crash."""

import io
import json
import re
import zipfile
from contextlib import suppress
from datetime import date, datetime, time, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from isuri.imports.formats import archives, books, grid
from isuri.project import default_catalogue
from isuri.values.errors import InputError
from isuri.view.context import View
from isuri.view.preview import render_preview
from tests.support.project import isuri_json, run_isuri
from tests.support.tables import as_csv, as_xls, as_xlsx, figures, pairs, question, run, times

HEADERS = [
    ["Fecha", "Hora", "Concentración NOx (mg/Nm³)", "Caudal (Nm³/h)"],
    ["Data", "Ordua", "NOx kontzentrazioa (mg/Nm3)", "Emaria (Nm3/h)"],
    ["date", "time", "nox_mg_nm3", "flow_nm3_h"],
]
NUMBERS = [lambda n: f"{n:.2f}", lambda n: f"{n:,.2f}"]
NUMBERS += [lambda n, group=group: f"{n:,.2f}".translate({44: group, 46: ","}) for group in ("", ".", "\xa0")]
# Of the figures that may be taken for codes there are tests apart.
FIGURES = st.integers(100, 9_000_000).filter(lambda n: not re.search("999|3276[78]|6553[56]", str(n)))
REAL_PEAKS = {"spikes": "keep"}
READINGS = st.lists(st.tuples(FIGURES.map(lambda n: n % 99_800), FIGURES), min_size=30, max_size=50)


@given(READINGS, st.data())
def test_a_series_gives_the_same_sum_however_it_is_written(readings, data):
    def pick(*options):
        return data.draw(st.sampled_from(options))

    number, day = pick(*NUMBERS), pick("%d/%m/%Y", "%Y-%m-%d", "%d.%m.%y", "%Y/%m/%d", "%d %b %Y", "%m/%d/%Y", "%Y%m%d")
    hour = pick(lambda h: f"{h:02}:00", lambda h: f"{h + 1}:00:00", lambda h: str(h + 1), lambda h: f"{h:02}00")
    stamps = times(len(readings), datetime(2025, 5, 20))
    rows = [
        [t.strftime(day), hour(t.hour), number(c / 100), number(q / 100)]
        for t, (c, q) in zip(stamps, readings, strict=True)
    ]
    rows = rows[:: pick(1, -1)]
    header = list(map(pick(str, str.lower, str.title), pick(*HEADERS)))
    rows.insert(7, pick(header, [""] * 4))
    rows = [header, *rows, pick(["Total", "", "1", "1"], ["Media", "", "1", "1"], [""] * 4)]
    order = data.draw(st.permutations(range(4)))
    rows = pick([], [["Informe de emisiones"], []]) + [[row[index] for index in order] for row in rows]
    encoding = pick("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")
    record = figures("stack", as_csv(rows, pick(*",;\t"), encoding, pick("\n", "\r\n", "\r")), REAL_PEAKS)
    assert record["kg"] == pytest.approx(sum(c * q for c, q in readings) / 1e10)
    assert (record["start"], record["hours"]) == ("2025-05-20 00:00", len(readings))


@settings(max_examples=20)
@given(READINGS, st.sampled_from([as_xlsx, as_xls]), st.booleans())
def test_a_workbook_gives_the_sum_of_its_cells(readings, save, apart):
    rows = [
        [*([t.date(), t.time()] if apart else [t, None]), c / 1000, q / 1000]
        for t, (c, q) in zip(times(len(readings)), readings, strict=True)
    ]
    assert figures("stack", save([HEADERS[0], *rows]), REAL_PEAKS)["kg"] == pytest.approx(
        sum(c * q for c, q in readings) / 1e12
    )


def test_a_workbook_s_hour_24_closes_its_day():
    hours = [*map(time, range(1, 24)), 1]
    rows = [["Fecha", "Hora", "PM10"], *([date(2025, 12, 31), hour, 60] for hour in hours)]
    assert figures("ambient", as_xlsx(rows, {"B25": "hh:mm"}))["coverage"] == 100


def test_the_sheet_with_the_data_is_found_and_two_are_a_question():
    data = [["NOx (ppm)", "Caudal"], [44, 20643]]
    assert pairs(figures("stack", as_xlsx([["Léeme"]], Datos=data))) == [(44, 20643)]
    assert question("stack", as_xlsx(data, Otra=data)) == "sheet"


@pytest.mark.parametrize(
    ("rows", "flow"),
    [("44;20.643\n39,5;21.058", 20643), ("44;20,643\n39.5;21,058", 20643), ("44;20.643\n39;1.021.058", 20643)],
)
def test_the_decimal_mark_comes_from_the_whole_file(rows, flow):
    assert pairs(figures("stack", f"NOx (ppm);Caudal (Nm3/h)\n{rows}\n"))[0] == (44, flow)


def test_one_late_cell_settles_the_decimal_mark():
    rows = [[t, "1.250", 1000] for t in times(2500)]
    rows[-1][1] = "0.5"
    assert figures("stack", [["Fecha", "NOx (mg/Nm3)", "Caudal"], *rows])["kg"] == pytest.approx(2499 * 1.25e-3 + 5e-4)


def test_dates_that_read_both_ways_are_a_question():
    table = "Fecha;PM10\n01/01/2025;10\n01/02/2025;10\n01/03/2025;10\n"
    assert question("ambient", table) == "dates"
    assert figures("ambient", table, {"dates": "month-first"})["period_days"] == 3


def test_commas_that_both_part_cells_and_mark_decimals_are_refused():
    assert "fila 2" in str(run("stack", "NOx (ppm),Caudal\n44,5,20643\n").error)


def test_a_stray_quotation_mark_swallows_no_rows():
    assert len(pairs(figures("stack", 'NOx (ppm);Caudal;Nota\n44;20643;"tubo de 3\n39;21058;\n'))) == 2


@pytest.mark.parametrize(
    "content", [b"%PDF-1.7\n", b"PK\x03\x04broken", b"\xd0\xcf\x11\xe0broken", bytes(range(256)), b'{"format": 1}']
)
def test_a_file_of_another_format_says_which_are_read(content):
    with pytest.raises(InputError, match="CSV, TSV, XLSX o XLS"):
        books.open_book(content)


def test_a_workbook_that_unpacks_to_too_much_is_refused_unread():
    content = io.BytesIO(as_xlsx([["a"]]))
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(archives.MAX_UNPACKED_AT_ONCE))
    with pytest.raises(InputError, match="descomprimido"):
        books.open_book(content.getvalue())


def test_a_table_of_too_many_columns_is_refused():
    assert "límite" in str(run("stack", "1;" * (grid.MAX_COLUMNS + 1)).error)


CELLS = st.one_of(
    st.sampled_from(
        ["", "<0,5", "-999", "1e999", "1.234", "24:00", "Ip", "Total", "0", "2025-01-01", "31/12/25 23:59", '"']
    ),
    st.integers(0, 30).map(str),
    st.integers(0, 200).map(lambda n: str(datetime(2024, 12, 28) + timedelta(hours=n))),
    st.text(st.characters(exclude_categories=["Cc", "Cs"]), max_size=4),
)
OTHER_COLUMNS = [
    "Hora",
    "Estado",
    "Horas",
    "Campaña",
    "Foco",
    "Unidad",
    "Contaminante",
    "O2 ref",
    "Valor",
    "CO húmedo (ppm)",
    "Humedad",
]
COLUMNS = {"stack": ["NOx (ppm)", "Caudal"], "weather": ["Viento", "Lluvia"], "ambient": ["PM10", "PM2,5"]}


@settings(max_examples=400)
@given(
    st.sampled_from(list(COLUMNS)),
    st.lists(st.sampled_from(OTHER_COLUMNS), max_size=3),
    st.lists(st.lists(CELLS, min_size=3, max_size=6), max_size=12),
    st.data(),
)
def test_any_table_gives_figures_or_a_message_and_a_preview(kind, others, rows, data):
    options = data.draw(
        st.dictionaries(
            st.sampled_from(["table", "year", "interval", "hours", "header_row"]),
            st.sampled_from(["monitor", "2025", "1", "30"]),
            max_size=2,
        )
    )
    job = run(kind, [["Fecha", *COLUMNS[kind], *others], *rows], options)
    assert job.error.say("eu") if job.error else json.dumps(job.record(), allow_nan=False)
    assert "import-actions" in render_preview(job, View(default_catalogue(), "eu"), "x", [], [])


# Saved once: a workbook holds the time, so its length can change from one second to the next.
SOUND_FILES = [save([["NOx (ppm)", "Caudal"], [44, 20643]]) for save in (as_csv, as_xlsx, as_xls)]


@settings(max_examples=60)
@given(st.sampled_from(SOUND_FILES), st.data())
def test_a_damaged_file_never_crashes_a_reader(sound, data):
    content = bytearray(sound)
    content[data.draw(st.integers(0, len(content) - 1))] = data.draw(st.integers(0, 255))
    with suppress(InputError):
        job = run("stack", bytes(content[: data.draw(st.sampled_from([None, len(content) // 2]))]))
        assert job.error or job.record()["samples"]


def test_the_command_names_the_flag_that_settles_a_doubt(tmp_path):
    (path := tmp_path / "lab.csv").write_text("NOx (ppm);Caudal (Nm3/h)\n44;20,643\n")
    refused = run_isuri("import", "stack", path)
    assert (refused.returncode, refused.stdout) == (2, "")
    assert "«20,643» (fila 2" in refused.stderr
    assert "--decimal comma|point" in refused.stderr
    assert pairs(isuri_json("import", "stack", path, "--decimal", "point")) == [(44, 20643)]


def test_the_command_writes_a_facility_file(tmp_path):
    (path := tmp_path / "lab.csv").write_text("a;b\n100;10000\n")
    flags = ["--column", "a=CO", "--column", "2=flow", "--unit", "mg/Nm3", "--hours", "500", "--point", "F1"]
    run_isuri("import", "stack", path, *flags, "--format", "facility", "-o", tmp_path / "out.json")
    declaration = isuri_json("calc", tmp_path / "out.json")
    assert (declaration["pollutants"]["CO"]["kg"], declaration["sources"][0]["point"]) == (500, "F1")


def test_the_command_refuses_a_file_over_the_limit(tmp_path):
    with (path := tmp_path / "big.csv").open("wb") as file:
        file.truncate(books.MAX_BYTES + 1)
    assert "200 MB" in run_isuri("import", "weather", path).stderr

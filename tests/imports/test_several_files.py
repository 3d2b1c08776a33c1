"""Several files make one series, and never in silence when they overlap, repeat or come from other places."""

from datetime import datetime

import pytest

from isuri.imports import read
from isuri.imports.formats.book import File
from isuri.imports.formats.books import open_files
from isuri.imports.tables.job import Job
from isuri.project import default_catalogue
from isuri.values.errors import InputError
from tests.support.project import isuri_json
from tests.support.tables import as_csv, as_xlsx, times

HEADER = ["Fecha", "Viento (m/s)", "Lluvia (mm)"]


def days(month, wind, count=10, first=13):
    return [[t, wind, 1] for t in times(count, datetime(2025, month, first), minutes=1440)]


def joined(options=None, kind="weather", **tables):
    files = [File(name, table if isinstance(table, bytes) else as_csv(table)) for name, table in tables.items()]
    return read(open_files(files), Job(kind, default_catalogue(), options or {}))


def told(job):
    assert job.error is None, job.error
    return " ".join(job.record()["warnings"])


def test_months_are_joined_whatever_their_order_format_and_order_of_columns():
    job = joined(m2=[HEADER, *days(2, 5, 5)], m1=as_xlsx([row[::-1] for row in [HEADER, *days(1, 2)]]))
    assert (job.figures["mean_wind"], job.figures["rain_days"]) == ((5 * 5 + 2 * 10) / 15, 15)
    assert job.figures["files"] == [
        {"name": "m2", "first_row": 2, "last_row": 6},
        {"name": "m1", "first_row": 7, "last_row": 16},
    ]
    assert "estación" not in told(job)


def test_a_file_given_twice_counts_once():
    samples = [["NOx (mg/Nm3)", "Caudal (Nm3/h)"], [44, 20643]]
    job = joined(kind="stack", a=samples, b=samples)
    assert "«b» es igual que «a»" in told(job)
    assert len(job.figures["samples"]) == 1


def test_rows_that_two_files_share_count_once():
    job = joined(m1=[HEADER, *days(1, "2,50")], m2=as_xlsx([HEADER, *days(1, 2.5, first=20)]))
    assert "«m2» que ya están en «m1»: 3" in told(job)
    assert job.figures["rain_days"] == 17


def test_files_that_disagree_on_one_day_are_refused():
    job = joined(m1=[HEADER, *days(1, 2)], m2=[HEADER, *days(1, 3, first=22)])
    assert "«m1» y «m2» dan valores distintos para el 22 de enero de 2025" in str(job.error)


def test_stations_in_a_column_are_a_choice():
    def of(station, rows):
        return [[*HEADER, "Estación"], *([*row, station] for row in rows)]

    tables = {"a": of("Deusto", days(1, 2)), "b": of("Zorroza", days(1, 6))}
    assert joined(**tables).error.key == "site"
    assert joined({"site": "Zorroza"}, **tables).figures["mean_wind"] == 6


def test_titles_that_differ_in_more_than_dates_are_a_question():
    tables = {
        "a": [["Estación 1, enero de 2025"], HEADER, *days(1, 2)],
        "b": [["Estación 1, febrero de 2025"], HEADER, *days(2, 4)],
    }
    assert joined(**tables).figures["mean_wind"] == 3
    tables["c"] = [["Estación 2, marzo de 2025"], HEADER, *days(3, 9)]
    assert joined(**tables).error.key == "files"
    assert [joined({"files": chosen}, **tables).figures["mean_wind"] for chosen in ("a", "c", "all")] == [3, 9, 5]


def test_files_that_only_their_names_tell_apart_get_a_warning():
    assert "de qué estación" in told(joined(deusto=[HEADER, *days(1, 2)], zorroza=[HEADER, *days(2, 4)]))


def test_another_unit_is_refused_in_a_header_or_in_a_title():
    other = ["Fecha", "Viento (km/h)", "Lluvia (mm)"]
    assert "«Viento (km/h)»" in str(joined(a=[HEADER, *days(1, 2)], b=[other, *days(2, 18)]).error)
    bare = ["Fecha", "Viento", "Lluvia (mm)"]
    job = joined({"files": "all"}, a=[["En m/s"], bare, *days(1, 2)], b=[["En km/h"], bare, *days(2, 18)])
    assert "misma unidad" in str(job.error)


def test_a_month_without_a_sensor_is_a_gap():
    job = joined(m1=[row[:2] for row in [HEADER, *days(1, 2)]], m2=[HEADER, *days(2, 4)])
    assert "«m1» no tiene la columna «Lluvia (mm)»" in told(job)
    assert (job.figures["mean_wind"], job.figures["period_days"]) == (3, 10)


def test_the_file_at_fault_is_named():
    with pytest.raises(InputError, match=r"^b: El archivo está vacío"):
        joined(a=[HEADER], b=b"")


def test_the_command_takes_several_files(tmp_path):
    for month in (1, 2):
        (tmp_path / f"{month}.csv").write_bytes(as_csv([HEADER, *days(month, 2 * month)]))
    assert isuri_json("import", "weather", *tmp_path.iterdir())["mean_wind"] == 3

"""AEMET OpenData's JSON and Euskalmet's XML, as the services give them."""

from datetime import datetime

import pytest

from isuri.imports.formats.books import open_book
from isuri.values.errors import InputError
from tests.support.formats import as_aemet, as_euskalmet, zipped
from tests.support.project import isuri_json
from tests.support.tables import figures, question, run, times


def daily(day, station="9999X", **values):
    others = {"nombre": "OÑATI", "tmed": "12,0", "dir": "99", "racha": "19,4", "horaracha": "Varias", "sol": "7,1"}
    return {"fecha": f"2025-03-{day}", "indicativo": station, **others, **values}


def month(start, days, wind, tag="Vel.Med._a_1000cm", station="C0Z9"):
    """With 0.2 mm of rain in every ten minutes of its first day."""
    readings = {
        t: {
            "Dir.Med._a_1000cm": 247.3,
            "Precip.._a_140cm": 0.2 * (t.day == start.day),
            "Vel.Max._a_1000cm": 20,
            tag: wind,
        }
        for t in times(144 * days, start, 10)
    }
    return as_euskalmet(readings, station)


def test_aemet_s_trace_of_rain_is_a_dry_day_and_a_missing_field_is_no_day():
    records = [daily(13, prec="4,2", velmedia="1,5"), daily(14, prec="Ip"), daily(15, velmedia="4,5")]
    record = figures("weather", as_aemet(records))
    assert (record["mean_wind"], record["rain_days"], record["period_days"]) == (3, 1, 2)
    assert record["wind_coverage"] == pytest.approx(200 / 3)


def test_aemet_s_rain_that_is_added_to_a_later_day_is_told():
    record = figures("weather", as_aemet([daily(13, prec="0,0"), daily(14, prec="Acum"), daily(15, prec="9,0")]))
    assert (record["rain_days"], record["period_days"]) == (1, 2)
    assert any("Acum»: 1" in warning for warning in record["warnings"])


def test_aemet_s_stations_are_a_choice():
    content = as_aemet([daily(day, name, velmedia=wind) for day in (13, 14) for name, wind in (("A", "2"), ("B", "6"))])
    assert question("weather", content) == "site"
    assert figures("weather", content, {"site": "B"})["mean_wind"] == 6


@pytest.mark.parametrize("zone", ["", "+0000", "UTC"])
def test_aemet_s_observations_close_their_hour(zone):
    records = [
        {"idema": "9999X", "fint": t.isoformat() + zone, "vv": 2.5, "vmax": 9.0, "prec": 0.1, "dv": 200.0}
        for t in times(24, datetime(2025, 3, 13, 1))
    ]
    record = figures("weather", as_aemet(records))
    assert (record["mean_wind"], record["rain_days"], record["start"]) == (2.5, 1, "2025-03-13 00:00")


def test_aemet_s_first_answer_says_where_the_data_are():
    with pytest.raises(InputError, match="Descarga la dirección"):
        open_book(as_aemet({"descripcion": "exito", "estado": 200, "datos": "x", "metadatos": "x"}))


def test_euskalmet_s_missing_readings_are_gaps():
    sensors = [{"Vel.Med._a_1000cm": 2.125}, {"Vel.Med._a_1000cm": ""}, {"Tem.Aire._a_200cm": 9}]
    sensors += [{"Vel.Med._a_1000cm": 3.875, "Sig.Vel._a_1000cm": 0.5}]
    record = figures("weather", as_euskalmet(dict(zip(times(4, minutes=10), sensors, strict=True))))
    assert (record["mean_wind"], record["wind_coverage"], record["rain_days"]) == (3, 50, None)


def test_a_station_with_only_gusts_gives_no_wind():
    content = as_euskalmet({t: {"Vel.Max._a_1000cm": 9} for t in times(4, minutes=10)})
    assert "no da el viento medio" in str(run("weather", content).error)


def test_months_are_joined_loose_or_in_a_zip(tmp_path):
    months = {
        "C0Z9_2025_2.xml": month(datetime(2025, 2, 1), 1, 6),
        "C0Z9_2025_1.xml": month(datetime(2025, 1, 29), 3, 2),
    }
    for name, content in (months | {"year.zip": zipped(months | {"C0Z9_2025_1.xsd": "<schema/>"})}).items():
        (tmp_path / name).write_bytes(content)
    for names in (months, ["year.zip"]):
        record = isuri_json("import", "weather", *(tmp_path / name for name in names))
        assert (record["mean_wind"], record["rain_days"], record["period_days"]) == (3, 2, 4)

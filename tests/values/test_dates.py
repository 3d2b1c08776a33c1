from datetime import date

import pytest

from isuri.values.dates import Date, month_in_figures, written_date
from isuri.values.text import say
from isuri.values.units import Quantity


@pytest.mark.parametrize(
    ("iso", "spanish", "basque"),
    [
        ("2025-01-01", "1 de enero de 2025", "2025eko urtarrilaren 1a"),
        ("2024-02-29", "29 de febrero de 2024", "2024ko otsailaren 29a"),
        ("2011-04-11", "11 de abril de 2011", "2011ko apirilaren 11"),
        ("2021-12-31", "31 de diciembre de 2021", "2021eko abenduaren 31"),
        ("2025-10-26 02:05", "26 de octubre de 2025, 02:05", "2025eko urriaren 26a, 02:05"),
        ("2026-06-21T00:00", "21 de junio de 2026, 00:00", "2026ko ekainaren 21a, 00:00"),
    ],
)
def test_a_date_is_written_as_each_language_writes_it(iso, spanish, basque):
    assert [say(written_date(iso), lang) for lang in ("es", "eu")] == [spanish, basque]


@pytest.mark.parametrize(
    "year",
    ["1900eko", "1990eko", "2000ko", "2001eko", "2010eko", "2015eko", "2020ko", "2030eko", "2031ko", "2040ko"],
)
def test_a_basque_year_takes_the_ending_of_its_last_spoken_word(year):
    assert Date(date(int(year[:4]), 5, 2)).say("eu") == f"{year} maiatzaren 2a"


def test_in_a_table_basque_puts_the_year_first():
    moment = written_date("2025-03-07 09:30", in_figures=True)
    assert [say(moment, lang) for lang in ("es", "eu")] == ["07/03/2025 09:30", "2025/03/07 09:30"]
    assert [month_in_figures(date(2025, 3, 7), lang) for lang in ("es", "eu")] == ["03/2025", "2025/03"]


@pytest.mark.parametrize("typed", ["", "enero", "1/2/2025", "2025-02-30", "2025-01-01 24:30", "20250101"])
def test_what_is_no_iso_date_stays_as_it_was_typed(typed):
    assert written_date(typed) == typed


@pytest.mark.parametrize(
    ("value", "unit", "spanish", "basque"),
    [
        (1, "days", "1 día", "1 egun"),
        (0, "days", "0 días", "0 egun"),
        (1.5, "years", "1,5 años", "1,5 urte"),
        (1, "passes/year", "1 pasada/año", "1 igaroaldi/urte"),
        (21, "thermie-gross", "21 termias PCS", "21 termia GBA"),
        (2, "kg/hole", "2 kg/barreno", "2 kg/zulo"),
    ],
)
def test_a_unit_that_is_a_word_agrees_with_its_number(value, unit, spanish, basque):
    assert [Quantity(value, unit).say(lang).split() for lang in ("es", "eu")] == [spanish.split(), basque.split()]

"""Every stated limit holds in every format, within a cap on memory and time."""

import pytest

from isuri.imports.formats.book import unwatched
from isuri.imports.formats.books import open_book
from tests.support.capped import capped
from tests.support.formats import as_ods
from tests.support.oversized import COLUMNS, FORMATS, QUICKER


@pytest.mark.slow
@pytest.mark.parametrize("case", QUICKER, ids=str)
def test_an_input_past_a_limit_is_refused_with_that_limit(case, tmp_path):
    assert case.words in capped(case.door, case.make(), tmp_path).message


def shapes(content):
    book = open_book(content)
    book.load(unwatched)
    return [(grid.height, grid.width) for grid in (book.grid(n, unwatched) for n in range(len(book.names)))]


@pytest.mark.parametrize("name", ["XLSX", "ODS", "flat ODS", "Excel XML", "HTML"])
def test_a_table_as_wide_as_the_limit_is_read(name):
    markup = FORMATS[name]
    assert shapes(markup.write(markup.rows(20, COLUMNS))) == [(21, COLUMNS)]


def test_cells_that_are_only_formatted_make_no_columns():
    assert shapes(FORMATS["XLSX"].write(b"<row><c><v>1</v></c>%b</row>" % (b'<c s="0"/>' * 16_000))) == [(2, 3)]


def test_a_wide_sheet_beside_a_tall_one_is_no_large_table():
    assert shapes(as_ods([[1] * COLUMNS], Alta=[[1]] * 41_000)) == [(1, COLUMNS), (41_000, 1)]

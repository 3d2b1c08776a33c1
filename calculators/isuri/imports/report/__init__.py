"""Read a laboratory's report on one stack into the inputs of `stack-report`.

`spacing` makes cells of a PDF's lines, `layout` finds the tables and turns their pollutants downwards, `labels` says
what each row and column is, and `vocabulary` whether it says more. `columns` picks the samples, `results` reads one
table, `checks` sets that against the report's own sums, and `filling` puts it into the grid.
"""

from collections.abc import Mapping
from typing import Any

from ...methods._origin import LONGEST_NOTE
from ...values.errors import InputError
from ...values.text import Text
from ..formats.book import Book
from . import filling
from .cells import is_bare, marks_in
from .layout import Table, find_tables
from .reading import Reading, Values
from .results import read_table
from .spacing import cells_of

_MOST_ROWS = 2_000
_NOTHING = Text("No se ha encontrado ningún resultado. Se esperaba una tabla con los contaminantes y sus cifras.")


def read_report(book: Book, values: Mapping[str, Any], reading: Reading, at: str = "") -> Values:
    """The grid's `values` with what the book says. Bare figures go in from the cell whose path is `at`.

    Raises QuestionError for what the book leaves open, and InputError if it holds no report.
    """
    book.load(reading.job.progress)
    sheets = {name: _rows(book, index, reading) for index, name in enumerate(book.names)}
    rows = [row for sheet in sheets.values() for row in sheet if any(row)]
    reading.marks = marks_in(cell for row in rows for cell in row)
    if rows and all(is_bare(cell) for row in rows for cell in row):
        return filling.place(values, next(iter(sheets.values())) if len(sheets) == 1 else rows, at, reading)
    tables = [table for name, sheet in sheets.items() for table in find_tables(sheet, name, reading)]
    filled = filling.starting_from(values, reading, has_results=any(table.pollutants for table in tables))
    for table in _of_one_stack(tables, reading):
        reading.offer_reference(filled.get("reference_oxygen"))
        filled = filling.combine(filled, read_table(table, reading), reading)
    only_gas = any(table.has_flow for table in tables) and not any(table.pollutants for table in tables)
    if not reading.pollutants and not only_gas:
        raise InputError(Text.join(" ", [_NOTHING, *reading.warnings(), *reading.remarks()]))
    filled = filling.without_needless(filled, reading)
    said = Text.join(" ", [reading.summary(), *reading.warnings(), *reading.remarks()]).say(reading.job.lang)
    note = " ".join(filter(None, [str(filled.get("series_note") or ""), said]))
    return filled | {"series_note": note if len(note) <= LONGEST_NOTE else f"{note[: LONGEST_NOTE - 1]}…"}


def _rows(book: Book, sheet: int, reading: Reading) -> list[list[str]]:
    grid = book.grid(sheet, reading.job.progress)
    rows = (row for row in grid.rows() if any(cell.strip() for cell in row))
    if sum(1 for _ in zip(rows, range(_MOST_ROWS + 1), strict=False)) > _MOST_ROWS:
        text = Text(
            "Un informe puede tener hasta {n} filas. Para la serie de un monitor, usa la calculadora de chimenea."
        )
        raise InputError(text.fill(n=_MOST_ROWS))
    return cells_of(grid, reading)


def _of_one_stack(tables: list[Table], reading: Reading) -> list[Table]:
    """Tables that repeat a pollutant or the flow may be of other stacks, which only the user knows."""
    measured = [table for table in tables if table.pollutants]
    listed = [key for table in measured for key in table.pollutants]
    sites = {table.site for table in measured if table.site}
    if len(measured) < 2 or (len(listed) == len(set(listed)) and sum(t.has_flow for t in tables) < 2 > len(sites)):
        return tables
    question = Text("Hay varias tablas de resultados. ¿Cuál es de esta chimenea?")
    names = {str(index + 1): table.name(reading) for index, table in enumerate(measured)}
    chosen = reading.ask("table", question, names | {"all": Text("Todas")})
    if chosen == "all":
        return tables
    own = measured[int(chosen) - 1]
    for key, name in names.items():
        if key != chosen:
            reading.leave("elsewhere", name.say(reading.job.lang))
    return [table for table in tables if table is own or table.owner(tables) is own]

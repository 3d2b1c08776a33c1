"""Write small tables as users' files, and read them as the importer does."""

import csv
import io
from datetime import date, datetime, time, timedelta

import openpyxl
import xlwt

from isuri.imports import read
from isuri.imports.formats.books import open_book
from isuri.imports.tables.job import Job
from isuri.project import default_catalogue
from isuri.values.errors import InputError

NEW_YEAR = datetime(2025, 1, 1)


def times(count, start=NEW_YEAR, minutes=60):
    return [start + timedelta(minutes=minutes * index) for index in range(count)]


def as_csv(rows, delimiter=";", encoding="utf-8", newline="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=newline).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(rows, formats=None, **more_sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for sheet, listed in [
        (book.active, rows),
        *((book.create_sheet(name), more) for name, more in more_sheets.items()),
    ]:
        for row in listed:
            sheet.append(row)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    book.save(content)
    return content.getvalue()


def as_xls(rows):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Datos")
    formats = {datetime: "dd/mm/yyyy hh:mm", date: "dd/mm/yyyy", time: "hh:mm"}
    styles = {kind: xlwt.easyxf(num_format_str=written) for kind, written in formats.items()}
    for y, row in enumerate(rows):
        for x, value in enumerate(row):
            sheet.write(y, x, value, styles.get(type(value), xlwt.Style.default_style))
    book.save(content)
    return content.getvalue()


def run(kind, table, options=None):
    """`table` is a file's bytes, its text, or its rows."""
    content = table if isinstance(table, bytes) else table.encode() if isinstance(table, str) else as_csv(table)
    return read(open_book(content), Job(kind, default_catalogue(), options or {}))


def figures(kind, table, options=None):
    job = run(kind, table, options)
    assert job.error is None, job.error
    return job.record()


def question(kind, table, options=None):
    """The option that the importer asks for."""
    return run(kind, table, options).error.key


def refusal(kind, table, options=None):
    """The message for a file that is refused, on opening it or on reading it."""
    try:
        return run(kind, table, options).error.say("es")
    except InputError as error:
        return error.say("es")


def left_out(record):
    return {entry["reason"]: entry["rows"] for entry in record["left_out"]}


def pairs(record):
    return [(sample["concentration"], sample["flow"]) for sample in record["samples"]]


STACK = {"NOx (mg/Nm3)": 100, "Caudal (Nm3/h)": 10000}
"""1 kg/h."""


def series(columns, stamps=4):
    """A table from each header's cells, or its one value for every row. A number of `stamps` means so many hours."""
    stamps = times(stamps, datetime(2025, 5, 14)) if isinstance(stamps, int) else stamps
    cells = [value if isinstance(value, list) else [value] * len(stamps) for value in columns.values()]
    return [["Fecha", *columns], *map(list, zip(stamps, *cells, strict=True))]


def days(count, start=date(2025, 5, 14), apart=1):
    return [start + timedelta(days=apart * index) for index in range(count)]


def kilograms(table, options=None):
    return figures("stack", table, options)["kg"]


def unused(record):
    return {column["header"]: column["reason"] for column in record["unused_columns"]}

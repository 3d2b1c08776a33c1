"""A book's chosen sheet as an ordinary grid."""

from contextlib import suppress

from ...values.errors import InputError
from ...values.text import Text
from ..formats.book import Book, Progress
from ..formats.grid import Grid
from ..tables.job import Job
from ..tables.table import choose_sheet
from .formulas import check_formulas
from .hour_columns import by_hour


def ordinary_grid(book: Book, job: Job, progress: Progress) -> Grid:
    book.load(progress)
    sheet = choose_sheet(_Unrolled(book, job), job)
    written = book.grid(sheet, progress)
    grid = by_hour(written, book.names[sheet], job)
    check_formulas(grid, job)
    for note in written.notes:
        job.warn(note)
    if grid is not written and not any(finding.name == "hour_columns" for finding in job.findings):
        text = Text("Cada hora se lee como una fila, y así se numeran aquí")
        job.find("hour_columns", Text("Una columna por hora"), text)
    return grid


class _Unrolled(Book):
    """Each sheet's head as it would be read, so that those with data can be told."""

    def __init__(self, book: Book, job: Job) -> None:
        self.names, self._book, self._job = book.names, book, job

    def head(self, sheet: int) -> Grid:
        trial = Job(self._job.kind, self._job.catalogue)
        with suppress(InputError):
            return by_hour(Grid(self._book.head(sheet).head), self.names[sheet], trial)
        return self._book.head(sheet)

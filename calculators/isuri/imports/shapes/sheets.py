"""A book's chosen sheet as an ordinary grid."""

from ..formats.book import Book, Progress
from ..formats.grid import Grid
from ..tables.job import Job
from ..tables.table import choose_sheet
from .formulas import check_formulas


def ordinary_grid(book: Book, job: Job, progress: Progress) -> Grid:
    book.load(progress)
    grid = book.grid(choose_sheet(book, job), progress)
    check_formulas(grid, job)
    for note in grid.notes:
        job.warn(note)
    return grid

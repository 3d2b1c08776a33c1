"""Read the tables that reporters have: a laboratory's, a monitor's, a weather station's, an air quality station's.

`books` turns bytes into grids of text, `table` finds the header and what each column holds, and one module for each
kind of file works out its figures. All of them write on a `Job`, from which the preview and the command line's
output are made.
"""

from importlib import import_module

from ..errors import InputError
from ..text import Text
from .books import Book
from .job import Job
from .table import NO_DATA, open_table


def read(book: Book, job: Job) -> Job:
    """Work out the figures of a file. A fault stays on the job, beside all that was recognised before it."""
    try:
        import_module(f"{__name__}.{job.kind}").read(open_table(book, job), job)
    except InputError as error:
        job.error = error
        if error.text is NO_DATA and job.warnings:
            # The warnings say why every row was lost.
            job.error = InputError(Text.join(" ", [NO_DATA, *job.warnings]))
    return job

"""Read the tables that reporters have: a laboratory's, a monitor's, a weather station's, an air quality station's.

`formats` turns bytes into grids of text, `tables` finds the header and what each column holds, and one of the
`readers` works out the figures. All of them write on a `Job`, from which the preview and the command line's output
are made.
"""

from collections.abc import Sequence
from importlib import import_module

from ..values.errors import InputError
from ..values.text import Text
from .formats.book import Book, Opened
from .shapes.joining import open_joined
from .tables.job import Job
from .tables.table import NO_DATA


def read(source: Book | Sequence[Opened], job: Job) -> Job:
    """Work out the figures of what `open_book` or `open_files` gave.

    A fault stays on the job, beside all that was recognised before it.
    """
    files = source if isinstance(source, Sequence) else [Opened("", source)]
    try:
        import_module(f"{__name__}.readers.{job.kind}").read(open_joined(files, job), job)
    except InputError as error:
        job.error = error
        if error.text is NO_DATA and job.warnings:
            # The warnings say why every row was lost.
            job.error = InputError(Text.join(" ", [NO_DATA, *job.warnings]))
    return job

"""What a file of any format is read as: sheets with names."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import NamedTuple
from warnings import catch_warnings

from ...values.errors import InputError
from ...values.text import Text
from .grid import Grid, check_together

MAX_SHEETS = 100
READING_SHARE = 0.7
"""The part of the progress bar that reading a sheet takes."""

Progress = Callable[[float], None]
Sheets = Iterable[tuple[str, Grid]]

NOT_A_TABLE = Text(
    "El archivo no es una tabla, o está dañado. Se esperaba un CSV, TSV, XLSX o XLS sin contraseña. También valen "
    "un ODS, una tabla en HTML, el JSON de AEMET y el XML de Euskalmet."
)


def unwatched(_: float) -> None:
    """Progress that nobody is shown."""


@contextmanager
def parsing() -> Iterator[None]:
    """The libraries raise errors of every class for a damaged file, and warn of features that are of no use here."""
    try:
        with catch_warnings(action="ignore"):
            yield
    except (InputError, ImportError, MemoryError):
        raise
    except Exception as error:
        raise InputError(NOT_A_TABLE) from error


class Book:
    names: list[str]

    def load(self, progress: Progress) -> None:
        """Comes before all else, for the formats that do not list their sheets ahead."""

    def least_height(self) -> int:
        """The rows that it is known to give, where that can be told without reading them."""
        return 0

    def head(self, sheet: int) -> Grid:
        """The first rows of a sheet, at least."""
        return self.grid(sheet, unwatched)

    def grid(self, sheet: int, progress: Progress) -> Grid:
        """A whole sheet. The last one asked for is kept, so a correction does not read it again."""
        raise NotImplementedError


class File(NamedTuple):
    name: str
    content: bytes


class Opened(NamedTuple):
    """One of several files. Those with the same content share a book."""

    name: str
    book: Book


class OneSheet(Book):
    """A book whose only sheet has been read."""

    def __init__(self, grid: Grid) -> None:
        self.names = [""]
        self._grid = grid

    def grid(self, sheet: int, progress: Progress) -> Grid:  # noqa: ARG002
        return self._grid


class WholeBook(Book):
    """A book whose sheets come one after another in a single text, and are all read at once."""

    def __init__(self, read: Callable[[Progress], Sheets]) -> None:
        self._read = read
        self._grids: list[Grid] = []

    def load(self, progress: Progress) -> None:
        if self._grids:
            return
        sheets: dict[str, Grid] = {}
        with parsing():
            for name, grid in islice(self._read(lambda share: progress(READING_SHARE * share)), MAX_SHEETS):
                while not name or name in sheets:
                    name = f"{name} {len(sheets) + 1}".strip()
                sheets[name] = grid
                check_together(list(sheets.values()))
        if not sheets:
            raise InputError(NOT_A_TABLE)
        self.names, self._grids = list(sheets), list(sheets.values())

    def grid(self, sheet: int, progress: Progress) -> Grid:  # noqa: ARG002
        return self._grids[sheet]

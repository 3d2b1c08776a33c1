"""What a file of any format is read as: sheets with names."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from ...values.text import Text
from .grid import Grid

READING_SHARE = 0.7
"""The part of the progress bar that reading a sheet takes."""

Progress = Callable[[float], None]

NOT_A_TABLE = Text("El archivo no es una tabla, o está dañado. Se esperaba un CSV, TSV, XLSX o XLS sin contraseña.")


class Book(Protocol):
    names: list[str]

    def head(self, sheet: int) -> Grid:
        """The first rows of a sheet, at least."""

    def grid(self, sheet: int, progress: Progress) -> Grid:
        """A whole sheet. The last one asked for is kept, so a correction does not read it again."""


class File(NamedTuple):
    name: str
    content: bytes


class Opened(NamedTuple):
    """One of several files. Those with the same content share a book."""

    name: str
    book: Book


class OneSheet:
    """A book whose only sheet has been read."""

    def __init__(self, grid: Grid) -> None:
        self.names = [""]
        self._grid = grid

    def head(self, sheet: int) -> Grid:  # noqa: ARG002
        return self._grid

    def grid(self, sheet: int, progress: Progress) -> Grid:  # noqa: ARG002
        return self._grid

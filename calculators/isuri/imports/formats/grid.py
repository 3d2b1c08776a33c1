"""A sheet's cells as text, held in little more memory than the file takes."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice, zip_longest
from typing import NoReturn

from ...values.errors import InputError
from ...values.text import Text

MAX_ROWS = 2_000_000
MAX_COLUMNS = 1_000
MAX_CELLS = 40_000_000
MAX_CHARACTERS = 200_000_000
MAX_ROW_BYTES = 10_000_000
HEAD_ROWS = 200
"""The header is looked for in this many rows."""

TYPED = "\x01"
"""Starts a cell that a workbook holds as a number, so that no decimal mark has to be worked out for it."""
TYPED_NUMBER = re.compile(rf"{TYPED}-?[0-9]+(?:\.[0-9]+)?(?:e[+-][0-9]+)?")
UNSAVED = "\x02"
"""Starts a cell whose formula has no saved value. The cell's address follows."""
SEPARATOR = "\x1f"
BLOCK_ROWS = 2_000

TOO_LARGE = Text("La tabla supera el límite de {rows} filas, {columns} columnas o {cells} celdas.").fill(
    rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS
)
ROW_TOO_LONG = Text("Una fila del archivo, o lo que hay entre dos, supera el límite de {mb} MB.").fill(
    mb=MAX_ROW_BYTES / 1e6
)
_TOO_WORDY = Text("El texto de la tabla supera el límite de {n} caracteres.").fill(n=MAX_CHARACTERS)


def check_shape(height: int, width: int) -> None:
    if height > MAX_ROWS or width > MAX_COLUMNS or height * width > MAX_CELLS:
        _too_large()


def _too_large() -> NoReturn:
    raise InputError(TOO_LARGE)


class Grid:
    """Rows are kept in blocks, and each column of a block as one string."""

    def __init__(
        self, rows: Iterable[Sequence[str]] = (), on_block: Callable[[int], None] = lambda _: None, expected: int = 0
    ) -> None:
        """`expected` is the number of rows, if it is known, so that too large a table is refused at its first block."""
        self.head: list[list[str]] = []
        self.height = self.width = self.characters = 0
        self.delimiter = ""
        self.notes: list[Text] = []
        """What its user should know of how the file was read."""
        self._blocks: list[tuple[int, list[str]]] = []
        check_shape(expected, 0)
        remaining = (row for row in rows if len(row) <= MAX_COLUMNS or _too_large())
        while block := list(islice(remaining, BLOCK_ROWS)):
            self.extend(block, expected)
            on_block(self.height)

    def extend(self, block: Sequence[Sequence[str]], expected: int = 0) -> None:
        self.height += len(block)
        self.width = max(self.width, *map(len, block))
        check_shape(max(self.height, expected), self.width)
        columns = []
        for cells in zip_longest(*block, fillvalue=""):
            # A workbook can name one long text from any number of cells.
            self.characters += sum(map(len, cells))
            if self.characters > MAX_CHARACTERS:
                raise InputError(_TOO_WORDY)
            columns.append(_join(cells))
        self._blocks.append((len(block), columns))
        self.head += [[cell.strip() for cell in row] for row in block[: HEAD_ROWS - len(self.head)]]

    def column(self, index: int) -> list[str]:
        cells: list[str] = []
        for height, columns in self._blocks:
            cells += columns[index].split(SEPARATOR) if index < len(columns) else [""] * height
        return cells

    def rows(self) -> Iterator[tuple[str, ...]]:
        """Each as wide as the grid."""
        for height, columns in self._blocks:
            cells = [column.split(SEPARATOR) for column in columns]
            cells += [[""] * height] * (self.width - len(cells))
            yield from zip(*cells, strict=True) if cells else [()] * height

    def joined(self, index: int) -> Iterable[str]:
        """A column in a few long strings, to be searched at once."""
        return (columns[index] for _, columns in self._blocks if index < len(columns))

    def transposed(self) -> "Grid":
        grid = Grid(map(self.column, range(self.width)))
        grid.delimiter = self.delimiter
        return grid


def check_together(grids: Sequence[Grid]) -> None:
    """Grids that are held at once share the limits of one."""
    if sum(grid.height for grid in grids) > MAX_ROWS or sum(grid.height * grid.width for grid in grids) > MAX_CELLS:
        _too_large()
    if sum(grid.characters for grid in grids) > MAX_CHARACTERS:
        raise InputError(_TOO_WORDY)


def _join(cells: Sequence[str]) -> str:
    joined = SEPARATOR.join(cells)
    if joined.count(SEPARATOR) == len(cells) - 1:
        return joined
    return SEPARATOR.join(cell.replace(SEPARATOR, " ") for cell in cells)


def shown(cell: str) -> str:
    """A cell as its user knows it."""
    if cell.startswith(UNSAVED):
        return "=…"
    return cell[1:].replace(".", ",") if cell.startswith(TYPED) else " ".join(cell.split())

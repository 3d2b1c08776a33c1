"""A sheet's cells as text, held in little more memory than the file takes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice, zip_longest

from ...values.errors import InputError
from ...values.text import Text

MAX_ROWS = 2_000_000
MAX_COLUMNS = 1_000
MAX_CELLS = 40_000_000
HEAD_ROWS = 200
"""The header is looked for in this many rows."""

TYPED = "\x01"
"""Starts a cell that a workbook holds as a number, so that no decimal mark has to be worked out for it."""
SEPARATOR = "\x1f"
_BLOCK_ROWS = 2_000

TOO_LARGE = Text("La tabla supera el límite de {rows} filas, {columns} columnas o {cells} celdas.").fill(
    rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS
)


class Grid:
    """Rows are kept in blocks, and each column of a block as one string."""

    def __init__(self, rows: Iterable[Sequence[str]], on_block: Callable[[int], None] = lambda _: None) -> None:
        self.head: list[list[str]] = []
        self.height = self.width = 0
        self.delimiter = ""
        self._blocks: list[tuple[int, list[str]]] = []
        remaining = iter(rows)
        while block := list(islice(remaining, _BLOCK_ROWS)):
            self.height += len(block)
            self.width = max(self.width, *map(len, block))
            if self.height > MAX_ROWS or self.width > MAX_COLUMNS or self.height * self.width > MAX_CELLS:
                raise InputError(TOO_LARGE)
            self._blocks.append((len(block), [_join(cells) for cells in zip_longest(*block, fillvalue="")]))
            self.head = self.head or [[cell.strip() for cell in row] for row in block[:HEAD_ROWS]]
            on_block(self.height)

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


def _join(cells: Sequence[str]) -> str:
    joined = SEPARATOR.join(cells)
    if joined.count(SEPARATOR) == len(cells) - 1:
        return joined
    return SEPARATOR.join(cell.replace(SEPARATOR, " ") for cell in cells)


def shown(cell: str) -> str:
    """A cell as its user knows it."""
    return cell[1:].replace(".", ",") if cell.startswith(TYPED) else " ".join(cell.split())

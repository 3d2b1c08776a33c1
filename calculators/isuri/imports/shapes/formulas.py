"""A formula with no saved value is not an empty cell: it holds a figure that the file does not tell."""

from ...values.errors import InputError, shorten
from ...values.text import Text
from ..formats.grid import HEAD_ROWS, UNSAVED, Grid
from ..tables.headers import Column, plain
from ..tables.job import Job
from ..tables.layout import IGNORE, find_layout
from ..tables.table import SUMMARY


def check_formulas(grid: Grid, job: Job) -> None:
    """Refuse one that bears on the figures. In a column that is not read, or in a row of totals, it is harmless."""
    if not any(UNSAVED in joined for index in range(grid.width) for joined in grid.joined(index)):
        return
    layout = find_layout(grid, job)
    if not layout.complete and grid.height <= HEAD_ROWS and (turned := find_layout(grid.transposed(), job)).complete:
        grid, layout = grid.transposed(), turned
    read = [column.index for column in layout.columns if _is_read(column, job) or not layout.complete]
    cells = []
    for index, row in enumerate(grid.rows()):
        in_header = layout.first <= index < layout.end
        found = [row[at][1:] for at in (range(len(row)) if in_header else read) if row[at].startswith(UNSAVED)]
        label = next((cell for cell in row if cell.strip()), "") if found else ""
        if found and index >= layout.first and (in_header or not SUMMARY.match(plain(label))):
            cells += found
            if len(cells) > 5:
                break
    if cells:
        text = Text.plural(
            "La celda {cells} tiene una fórmula sin valor guardado. Abre el archivo en Excel o LibreOffice, "
            "vuelve a calcularlo y guárdalo.",
            "Las celdas {cells} tienen fórmulas sin valor guardado. Abre el archivo en Excel o LibreOffice, "
            "vuelve a calcularlo y guárdalo.",
            len(cells),
        )
        raise InputError(text.fill(cells=shorten(", ".join(cells[:5]) + "…" * (len(cells) > 5))))


def _is_read(column: Column, job: Job) -> bool:
    for key, role in job.options.items():
        name, _, target = key.partition(".")
        if name == "column" and role and (target == str(column.index + 1) or plain(target) == plain(column.header)):
            return role != IGNORE
    return bool(column.role)

"""A sheet once its header is known: the rows that hold data, and each column's cells and unit."""

import re
from collections.abc import Sequence

from ...engine.fields import Number
from ...values.errors import InputError, shorten
from ...values.text import Text
from ...values.units import write_unit
from ..formats.book import Book
from ..formats.grid import HEAD_ROWS, SEPARATOR, TYPED, Grid, shown
from .headers import Column, describe, find_unit, plain
from .job import Job, QuestionError
from .layout import Layout, find_layout, settle_columns, units_of
from .qualifiers import unexplained
from .rivals import are_seasons, choose_among, release_flags
from .roles import CONDITIONS, EXPECTED, MEASURES, UNITS, USUAL_UNITS, is_complete

_HEADER_ROW = Number(
    "header_row",
    Text("Fila de la cabecera (0 si no hay)"),
    whole=True,
    maximum=HEAD_ROWS,
)
SUMMARY = re.compile(
    r"(valor(es)? )?((sub)?total\w*|sumas?|sum|medi[oa]s?|promedio|mean|average|avg|batez ?beste\w*|guztira|guztizko\w*"
    r"|batura|max(im\w+)?|min(im\w+)?|desv\w*|std\w*|mediana?|vle|limite|valor limite|incertidumbre)\b(?! (carga|load))"
)
NO_DATA = Text("No hay ninguna fila con datos que se puedan usar.")


class Table:
    """Rows are named by their index in the grid."""

    def __init__(self, grid: Grid, layout: Layout, job: Job) -> None:
        self.grid = grid
        self.layout = layout
        self.columns = layout.columns
        self.job = job
        self.rows: Sequence[int] = range(layout.end, grid.height)
        """Those still in use."""
        self.rejected: dict[int, dict[int, str]] = {}
        """For each column, the rows whose value was turned down, and why."""
        self.title = " ".join(shown(cell) for row in grid.head[: layout.first] for cell in row)[:5000]

    def find(self, role: str) -> Column | None:
        return next((column for column in self.columns if column.role == role), None)

    def settle(self, choice: str) -> Column | None:
        """The one column of a role or a pollutant."""
        columns = [column for column in self.columns if column.choice == choice]
        if len(columns) > 1:
            return choose_among(columns, self.grid, self.layout.end, self.job)
        return columns[0] if columns else None

    @property
    def roles(self) -> set[str]:
        return {column.role for column in self.columns}

    def cells(self, column: Column, rows: Sequence[int] | None = None) -> list[str]:
        rows, cells = self.rows if rows is None else rows, self.grid.column(column.index)
        return cells[rows.start : rows.stop] if isinstance(rows, range) else [cells[row] for row in rows]

    def row_of(self, column: Column, cell: str) -> str:
        """The first row in use that has this cell, numbered as a spreadsheet does."""
        return str(self.rows[self.cells(column).index(cell)] + 1)

    def labels(self, column: Column | None) -> list[str]:
        """A column of names. An empty cell repeats the one above, as merged cells do."""
        if column is None:
            return [""] * len(self.rows)
        cells, labels, last = self.cells(column), [], ""
        spellings: dict[str, str] = {}
        names = {
            cell: spellings.setdefault(plain(cell), shorten(shown(cell)))
            for cell in dict.fromkeys(cells)
            if plain(cell)
        }
        for cell in cells:
            last = names.get(cell, last)
            labels.append(last)
        return labels

    def set_aside(self, rows: Sequence[int], otherwise: str | None) -> None:
        """Drop those of these rows that are empty, a header or a summary. With `otherwise`, drop the rest for that."""
        if not rows:
            return
        headers = {plain(cell) for row in self.grid.head[self.layout.first : self.layout.end] for cell in row} - {""}
        columns = [self.cells(column, rows) for column in self.columns]
        labelling = [
            column.role or not index or otherwise or _is_wordless(columns[index])
            for index, column in enumerate(self.columns)
        ]
        words = {cell: plain(cell) if re.search(r"[^\W\d]", cell) else "" for cells in columns for cell in set(cells)}
        dropped: dict[str, list[int]] = {}
        examples: dict[str, Sequence[str]] = {}
        for row, cells in zip(rows, zip(*columns, strict=True), strict=True):
            reason = otherwise
            if not "".join(cells).strip():
                reason = "blank"
            elif sum(bool(words[cell]) for cell in cells) >= 2 and self._is_header(row, cells, headers):
                reason = "header"
            elif any(SUMMARY.match(words[cell]) for cell, label in zip(cells, labelling, strict=True) if label):
                reason = "summary"
            if reason:
                dropped.setdefault(reason, []).append(row)
                examples.setdefault(reason, cells)
        for reason, listed in dropped.items():
            if reason != "blank":
                self.job.leave_out(reason, listed, example=" | ".join(filter(None, map(shown, examples[reason]))))
        self.drop([row for listed in dropped.values() for row in listed])

    def _is_header(self, row: int, cells: Sequence[str], known: set[str]) -> bool:
        """Raises InputError for a header that gives a column another meaning or unit from there on."""
        if any(cell.lstrip(f"{TYPED}< ")[:1].isdigit() for cell in cells):
            return False
        pairs = [(column, shown(cells[column.index])) for column in self.columns if column.role in UNITS]
        for column, cell in pairs:
            own, other = (describe(0, text, self.job.kind, self.job.catalogue) for text in (column.header, cell))
            renamed = other.role in UNITS and other.choice != own.choice and plain(cell) not in plain(column.header)
            if (renamed or find_unit(cell, column.role, self.job.kind) not in ("", own.unit)) and all(
                c for _, c in pairs
            ):
                text = Text(
                    "En la fila {n} empieza otra tabla, con «{new}» donde antes estaba «{old}». Léelas por separado."
                )
                raise InputError(text.fill(n=str(row + 1), new=shorten(cell), old=shorten(column.name)))
        return sum(plain(cell) in known for cell in cells) >= 2

    def reject(self, column: Column, reason: str, rows: Sequence[int], example: str = "") -> None:
        """Leave out these rows' values in one column."""
        self.job.leave_out(reason, rows, column.name, example)
        if reason != "empty":
            self.rejected.setdefault(column.index, {}).update(dict.fromkeys(rows, reason))

    def sources_of(self, column: Column) -> list[Column]:
        """The columns that bear on the figure of one of them: all in use, but those of the other figures."""

        def bears(other: Column) -> bool:
            subject = other if other.owner is None else self.columns[other.owner]
            return subject.index == column.index or not (subject.harmless or subject.role in ("", *MEASURES))

        return [other for other in self.columns if other.role and bears(other)]

    def drop(self, rows: Sequence[int]) -> None:
        if gone := set(rows):
            self.rows = [row for row in self.rows if row not in gone]

    def unit(self, column: Column) -> str:
        """From the header, the cells or the title. Failing those it is the usual one, or a question."""
        job, units = self.job, units_of(column, self.job)
        if column.unit:
            return column.unit
        in_cells = " ".join(
            re.sub(r"^[^a-zA-Zµμ%]*", "", cell)
            for cell in self.cells(column, self.rows[:5])
            if cell.strip()[:1] in "<0123456789"
        )
        titled = self.title.replace("%", "") if column.role in ("concentration", "wind", "flow") else ""
        for words in (column.unit_text, in_cells, titled):
            if unit := find_unit(words, column.role, job.kind):
                column.unit = unit
                return unit
        usual = USUAL_UNITS.get("ambient" if units == list(UNITS["ambient"]) else column.role)
        strange = re.search(r"\w/\w|\bpp[bm]\b|[°º]\s?F\b|beaufort|\b(wspd|awnd)\b", column.header, re.IGNORECASE)
        if usual is None or strange or unexplained(column.header, column, job):
            text = Text("¿En qué unidad está «{name}»?")
            raise QuestionError(text.fill(name=shorten(column.name)), f"unit.{column.index + 1}", units)
        if len(units) > 1:
            text = Text("«{name}» no dice su unidad. Se lee en {unit}.")
            job.warn(text.fill(name=shorten(column.name), unit=write_unit(usual, job.lang)))
        column.unit = usual
        return usual


def _is_wordless(cells: Sequence[str]) -> bool:
    """Whether a column has no words but those of summaries, and those in few of its rows."""
    worded = [cell for cell in cells if re.search(r"[^\W\d]{2}", cell)]
    return len(worded) <= len(cells) / 2 and all(SUMMARY.match(plain(cell)) for cell in worded)


def open_table(book: Book, job: Job) -> Table:
    grid = book.grid(choose_sheet(book, job), job.progress)
    header_row = job.number("header_row", _HEADER_ROW)
    layout = find_layout(grid, job, None if header_row is None else int(header_row))
    if job.kind == "stack" and not layout.complete and header_row is None and 0 < grid.height <= HEAD_ROWS:
        turned = grid.transposed()
        if (other := find_layout(turned, job)).complete:
            grid, layout = turned, other
            text = Text(
                "La tabla tiene una muestra en cada columna, y se lee girada: aquí sus columnas se llaman filas."
            )
            job.warn(text)
    table = Table(grid, layout, job)
    job.columns, job.first_rows = layout.columns, grid.head[layout.end :]
    settle_columns(table.columns, job)
    if not is_complete(job.kind, table.roles):
        _ask_other_stream(table)
        found = ", ".join(shorten(column.header) for column in table.columns[:25] if column.header)
        text = Text("{expected} Columnas del archivo: {found}.")
        raise QuestionError(text.fill(expected=EXPECTED[job.kind], found=found or "—"), "column")
    _check_width(table)
    _settle_rivals(table)
    return table


def _ask_other_stream(table: Table) -> None:
    for column in table.columns if "concentration" in table.roles else ():
        if column.harmless == "other-stream" and find_unit(column.header, "flow", table.job.kind):
            text = Text("«{name}» no parece el caudal del gas de la chimenea, y no hay otro. ¿Qué es esa columna?")
            raise QuestionError(text.fill(name=shorten(column.name)), f"column.{column.index + 1}", ["flow"])


def _settle_rivals(table: Table) -> None:
    """One column is left to each role. A state of the gas waits until it is needed; statuses and units can be many."""
    for column in table.columns:
        if column.role == "site" and not column.by_user and are_seasons(table.cells(column)):
            column.set_aside("label")
    for choice in dict.fromkeys(c.choice for c in table.columns if c.role not in ("", "status", "unit")):
        columns = [column for column in table.columns if column.choice == choice]
        if len(columns) < 2:
            continue
        if columns[0].role in UNITS:
            release_flags(columns, table.grid, table.layout.end)
            if choice not in CONDITIONS:
                table.settle(choice)
            continue
        best = max(columns, key=lambda column: (column.by_user, _telling(table, column)))
        for column in (column for column in columns if column is not best):
            if choice in ("date", "time") and column.closing and not best.closing and not table.find(f"end-{choice}"):
                column.role = f"end-{choice}"
            else:
                # «Data capture» is no date, and what it is remains to be seen.
                is_twin = choice != "date" or any(
                    re.search(r"\d[-/. ]?\w+[-/. ]\d", c) for c in table.cells(column)[:9]
                )
                column.set_aside("twin" if is_twin else "")


def _telling(table: Table, column: Column) -> tuple[bool, int]:
    """Of two dates or two names of a place, the one that tells more rows apart; of a start and an end, the start."""
    return not column.closing, len(set(table.cells(column))) if column.role in ("date", "site") else 0


def choose_sheet(book: Book, job: Job) -> int:
    if not book.names:
        raise InputError(NO_DATA)
    if len(book.names) == 1:
        return 0
    default: str | Text = ""
    if not job.options.get("sheet"):
        heads = {name: book.head(index) for index, name in enumerate(book.names)}
        fitting = [name for name, head in heads.items() if find_layout(head, job).complete]
        default = fitting[0] if fitting else max(heads, key=lambda name: heads[name].height * heads[name].width)
        if len(fitting) > 1:
            default = Text("Hay datos en varias hojas. ¿Cuál se lee?")
    return book.names.index(job.choose("sheet", Text("Hoja"), {n: Text.same(n) for n in book.names}, default))


def _check_width(table: Table) -> None:
    """Where commas both part the cells and mark decimals, a row spills past its header and every cell is shifted."""
    if table.grid.delimiter != "," or not table.layout.end:
        return
    last = max(column.index for column in table.columns if column.header or column.role)
    for column in table.columns[last + 1 :]:
        if any(joined.strip(f"{SEPARATOR} ") for joined in table.grid.joined(column.index)):
            for row, cell in zip(table.rows, table.cells(column), strict=True):
                if cell.strip() and any(other.strip().isdigit() for other in _row(table, row)):
                    text = Text(
                        "La fila {n} tiene más celdas que la cabecera. Si la coma separa columnas y también decimales, "
                        "guarda el archivo con punto y coma."
                    )
                    raise InputError(text.fill(n=str(row + 1)))
                if cell.strip():
                    break


def _row(table: Table, row: int) -> list[str]:
    return [table.cells(column, [row])[0] for column in table.columns]

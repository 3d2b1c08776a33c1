"""Several files, such as a station's months, as one table. What does not fit together is asked about or refused."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from ...values.dates import written_date
from ...values.errors import InputError, shorten
from ...values.text import Text
from ..formats.book import READING_SHARE, OneSheet, Opened, unwatched
from ..formats.books import in_file
from ..formats.grid import Grid, check_shape, check_together, shown
from ..tables.headers import Column, find_unit, plain
from ..tables.job import Job, QuestionError
from ..tables.layout import Layout, find_layout
from ..tables.roles import UNITS, is_dated
from ..tables.stamps import moment_name, read_stamps
from ..tables.table import Table, open_table
from .sheets import ordinary_grid

_MONTH = (
    r"(?:ene(?:ro)?|feb(?:rero|ruary)?|mar(?:zo|ch)?|abr(?:il)?|apr(?:il)?|mayo?|jun(?:io|e)?|jul(?:io|y)?|ago(?:sto)?"
    r"|aug(?:ust)?|se(?:pt?|p?tiembre|ptember)|oct(?:ubre|ober)?|nov(?:iembre|ember)?|dic(?:iembre)?|dec(?:ember)?"
    r"|jan(?:uary)?|(?:urtarril|otsail|martxo|apiril|maiatz|ekain|uztail|abuztu|irail|urri|azaro|abendu)[a-z]*)"
)
_WHEN = re.compile(
    rf"\d+(?:[-/:]\d+)+|\d+(?:\.\d+){{2}}|\b(?:19|20)\d\d(?:e?ko)?\b|\b(?:mes|month|hilabetea)\W*\d\d?\b"
    rf"|\b(?:\d\d? (?:de )?)?{_MONTH}\b",
    re.IGNORECASE,
)
_MAY_LACK = ("wind", "rain", "concentration")
"""A sensor may be away for a month, which leaves a gap. Any other column bears on what the rest mean."""

_Key = tuple[str, int]
"""A header's words, and how many columns before it have the same."""


@dataclass(slots=True)
class _Part:
    name: str
    grid: Grid
    layout: Layout
    title: str
    columns: dict[_Key, Column]
    rows: range = range(0)
    """Its rows in the joined table."""

    @property
    def used(self) -> set[_Key]:
        return {key for key, column in self.columns.items() if column.role}


def open_joined(files: Sequence[Opened], job: Job) -> Table:
    files = _without_copies(files, job)
    if len(files) == 1:
        return open_table(OneSheet(ordinary_grid(files[0].book, job, job.progress)), job)
    check_shape(sum(map(_least_height, files)), 0)
    parts: list[_Part] = []
    for file in files:
        parts.append(_part(file, job))
        check_together([part.grid for part in parts])
        job.progress(READING_SHARE * len(parts) / len(files))
    parts = _of_one_place(parts, job)
    fullest = max(parts, key=lambda part: len(part.used))
    for part in parts:
        _check_columns(part, fullest, job)
    grid = Grid(_rows(parts, fullest))
    grid.delimiter = fullest.grid.delimiter if len({part.grid.delimiter for part in parts}) == 1 else ""
    _describe(parts, job)
    table = open_table(OneSheet(grid), job)
    if table.grid is not grid:
        raise InputError(Text("Las tablas con una muestra en cada columna se leen de una en una."))
    if not table.find("site") and not fullest.title and len({_stem(part.name) for part in parts}) > 1:
        job.warn(Text("Los archivos no dicen de qué estación o foco son. Se leen como si fueran del mismo."))
    _drop_overlaps(table, parts)
    return table


def _without_copies(files: Sequence[Opened], job: Job) -> list[Opened]:
    firsts: dict[int, Opened] = {}
    for file in files:
        if id(file.book) in firsts:
            text = Text("«{a}» es igual que «{b}», y cuenta una sola vez.")
            job.warn(text.fill(a=shorten(file.name), b=shorten(firsts[id(file.book)].name)))
        firsts.setdefault(id(file.book), file)
    return list(firsts.values())


def _least_height(file: Opened) -> int:
    try:
        return file.book.least_height()
    except InputError as error:
        raise in_file(file.name, error) from None


def _part(file: Opened, job: Job) -> _Part:
    try:
        grid = ordinary_grid(file.book, job, unwatched)
    except QuestionError:
        raise
    except InputError as error:
        raise in_file(file.name, error) from None
    row = job.options.get("header_row", "").strip()
    layout = find_layout(grid, job, int(row) if re.fullmatch("[0-9]{1,3}", row) else None)
    title = " ".join(shown(cell) for row in grid.head[: layout.first] for cell in row if cell)[:5000]
    seen: Counter[str] = Counter()
    columns = {}
    for column in layout.columns:
        words = plain(column.header)
        columns[words, seen[words]] = column
        seen[words] += 1
    return _Part(shorten(file.name), grid, layout, title, columns)


def _undated(text: str) -> str:
    """
    >>> _undated("Foco 2, del 1 de marzo de 2025 al 31/03/2025 23:00")
    'foco 2 del de al'
    """
    return plain(_WHEN.sub(" ", text))


def _stem(name: str) -> str:
    """A file's name without its month, number or extension."""
    return re.sub(r"[\d. ]+", "", _undated(re.sub(r"[\d_]", " ", name.rpartition(".")[0] or name)))


def _of_one_place(parts: list[_Part], job: Job) -> list[_Part]:
    """A title that differs in more than its dates may name another station."""
    groups: dict[str, list[_Part]] = {}
    for part in parts:
        groups.setdefault(_undated(part.title), []).append(part)
    if len(groups) == 1:
        return parts
    named = {group[0].name: group for group in groups.values()}
    only = Text("Solo los que tienen el mismo título que «{name}»")
    choices = {"all": Text("Todos: son del mismo sitio")} | {name: only.fill(name=name) for name in named}
    a, b, *_ = (group[0] for group in groups.values())
    question = Text(
        "«{a}» se titula «{first}», y «{b}», «{second}». Pueden ser de estaciones o focos distintos. ¿Cuáles se leen?"
    ).fill(a=a.name, b=b.name, first=shorten(a.title), second=shorten(b.title))
    return named.get(job.choose("files", Text("Archivos"), choices, question), parts)


def _check_columns(part: _Part, fullest: _Part, job: Job) -> None:
    differs = Text("«{a}» tiene la columna «{name}», y «{b}» no. Solo se unen archivos con las mismas columnas.")
    for key, column in part.columns.items():
        if column.role and key not in fullest.columns:
            raise InputError(differs.fill(a=part.name, b=fullest.name, name=shorten(column.name)))
        if column.role in UNITS and not column.unit:
            units = {find_unit(titled.title, column.role, job.kind) for titled in (part, fullest)}
            if len(units) > 1:
                text = Text("Los títulos de «{a}» y «{b}» no dan la misma unidad para «{name}».")
                raise InputError(text.fill(a=part.name, b=fullest.name, name=shorten(column.name)))
    for key, column in fullest.columns.items():
        if column.role and key not in part.columns:
            if column.role not in _MAY_LACK or not part.layout.complete:
                raise InputError(differs.fill(a=fullest.name, b=part.name, name=shorten(column.name)))
            text = Text("«{a}» no tiene la columna «{name}»: sus filas quedan sin ese dato.")
            job.warn(text.fill(a=part.name, name=shorten(column.name)))


def _rows(parts: Sequence[_Part], fullest: _Part) -> Iterator[Sequence[str]]:
    """Under the title and header of the fullest file, each file's cells go by their headers."""
    others = {key: c.header for part in parts for key, c in part.columns.items() if key not in fullest.columns}
    keys = [*fullest.columns, *others]
    head = [list(row) for row in islice(fullest.grid.rows(), fullest.layout.end)]
    if head:
        head[-1] += others.values()
    yield from head
    height = len(head)
    for part in parts:
        part.rows = range(height, height := height + max(0, part.grid.height - part.layout.end))
        rows = islice(part.grid.rows(), part.layout.end, None)
        if list(part.columns) == keys:
            yield from rows
        else:
            places = [part.columns[key].index if key in part.columns else None for key in keys]
            yield from (["" if place is None else row[place] for place in places] for row in rows)


def _describe(parts: Sequence[_Part], job: Job) -> None:
    """Messages number the rows of the joined table, so the user needs to know where each file lies in it."""
    job.figures["files"] = [{"name": p.name, "first_row": p.rows.start + 1, "last_row": p.rows.stop} for p in parts]
    listed = ", ".join(f"{part.name} ({part.rows.start + 1}–{part.rows.stop})" for part in parts)
    job.find("files", Text("Archivos unidos, con sus filas"), listed, len(parts))


def _drop_overlaps(table: Table, parts: Sequence[_Part]) -> None:
    """A time that two files give alike counts once. If they disagree on it, neither can be preferred."""
    job = table.job
    if not is_dated(table.roles):
        return
    stamps = read_stamps(table)
    moments = stamps.walls
    if stamps.offsets:
        moments = [wall and wall - offset for wall, offset in zip(moments, stamps.offsets, strict=True)]
    labels = [table.labels(table.find(role)) for role in ("site", "pollutant", "sample")]
    values = zip(*(table.cells(column) for column in table.columns if column.role in UNITS), strict=True)
    owners, part = iter(parts), parts[0]
    seen: dict[tuple[object, ...], tuple[_Part, list[Sequence[str]]]] = {}
    repeats: dict[tuple[str, str], list[int]] = {}
    for row, wall, cells, key in zip(table.rows, stamps.walls, values, zip(moments, *labels, strict=True), strict=True):
        while row not in part.rows:
            part = next(owners)
        if wall is None:
            continue
        first, readings = seen.setdefault(key, (part, []))
        if first is part:
            readings.append(cells)
            continue
        given = _figures(cells)
        earlier = [_figures(reading) for reading in readings[:2]]
        if given in earlier:
            repeats.setdefault((first.name, part.name), []).append(row)
        elif all(any(a != b and "" not in (a, b) for a, b in zip(given, other, strict=True)) for other in earlier):
            text = Text(
                "«{a}» y «{b}» dan valores distintos para el {time}. Pueden ser de sitios distintos, o dos versiones "
                "de los mismos datos: deja solo uno."
            )
            raise InputError(text.fill(a=first.name, b=part.name, time=written_date(moment_name(wall))))
    for (a, b), rows in repeats.items():
        text = Text("Filas de «{b}» que ya están en «{a}»: {n}. Cuentan una vez.")
        job.warn(text.fill(a=a, b=b, n=len(rows)))
        job.leave_out("repeated", rows)
    table.drop([row for rows in repeats.values() for row in rows])


def _figures(cells: Sequence[str]) -> list[str]:
    """Cells in a form that does not depend on the file's format.

    >>> _figures(["1.50", "1,5", " 20,0", "200"])
    ['1,5', '1,5', '20', '200']
    """
    return [re.sub(r",0*$|(,\d*[1-9])0+$", r"\1", shown(cell).replace(".", ",")) for cell in cells]

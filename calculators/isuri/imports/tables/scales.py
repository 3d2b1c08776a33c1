"""What a column's figures are multiplied by. Words with its unit that are not understood are a question."""

import re
from collections.abc import Iterator

from ...engine.fields import Number
from ...values.errors import shorten
from ...values.numbers import format_editable
from ...values.text import Text
from ...values.units import write_unit
from ..formats.grid import SEPARATOR, shown
from .headers import Column, describe, find_unit
from .multipliers import Multiplier, find_multiplier
from .qualifiers import unexplained
from .roles import UNITS
from .table import Table

_SCALED_UNITS = ("kNm3/h", "mm/10")
_NOTE_ROWS = 10


def read_scale(table: Table, column: Column) -> float:
    job, key = table.job, table.job.key_for("scale", column)
    factor, doubt = _stated(table, column)
    if factor == 1 and not doubt and not job.options.get(key):
        return 1
    name = shorten(column.name)
    label = Text("Multiplicador de «{name}»").fill(name=name)
    declared = Number("scale", label, minimum=1e-9, maximum=1e9)
    question = Text(
        "No está claro qué indica «{words}» para «{name}». ¿Por cuánto hay que multiplicar sus cifras para "
        "tenerlas en {unit}? Si ya lo están, por 1."
    ).fill(words=shorten(doubt), name=name, unit=write_unit(column.unit, job.lang))
    if (given := job.number(key, declared, question if doubt else None)) is None:
        job.offer(key, declared, format_editable(factor))
        text = Text("Las cifras de «{name}» se multiplican por {n}.")
        job.warn(text.fill(name=name, n=factor))
    column.scale = given or factor
    return column.scale


def _stated(table: Table, column: Column) -> tuple[float, str]:
    """The multiplier that the file gives a column, and the words that leave it in doubt."""
    texts = [column.header, column.unit_text]
    own = [found for found in map(find_multiplier, texts) if found.written]
    if column.unit_given and column.unit in _SCALED_UNITS:
        return 1, ""
    if column.unit_given and find_multiplier(column.unit_text).written:
        own = own[-1:]
    if not own and column.unit not in _SCALED_UNITS:
        own = list(_elsewhere(table, column))
    factor = own[0].factor if own else 1
    # «m/s × 10» is as often a wind that has been multiplied as one that has to be, and so is «Nm³/h × 10⁻³».
    backwards = factor < 1 if column.role == "flow" else factor > 1 and column.role != "concentration"
    if own and (backwards or column.unit in _SCALED_UNITS or any(m.doubtful or m.factor != factor for m in own)):
        return factor, own[-1].written
    strange = (unexplained(text, column, table.job) for text in texts if not column.unit_given)
    return factor, next(filter(None, strange), "")


def _elsewhere(table: Table, column: Column) -> Iterator[Multiplier]:
    """Multipliers in the title, in a footnote or in a column of their own that may be meant for this column."""
    job = table.job
    for note in _notes(table):
        found = find_multiplier(note)
        if found.factor == 1 and not re.search(r"[^\d., ]", found.written):
            continue
        unit, named = find_unit(note, column.role, job.kind), describe(0, found.rest, job.kind, job.catalogue)
        is_for_any = named.role not in UNITS and not named.harmless and column.role in ("flow", "wind", "rain")
        is_another_s = named.pollutant not in ("", column.pollutant) and column.role == "concentration"
        if (unit or named.role == column.role or is_for_any) and not is_another_s:
            yield found._replace(doubtful=found.doubtful or unit != column.unit)
    for other in table.columns:
        if other.harmless == "multiplier" and other.owner == column.index:
            yield Multiplier(1, other.name, "", doubtful=True)


def _notes(table: Table) -> list[str]:
    """The sentences above the header and below the last row."""
    grid, layout = table.grid, table.layout
    above = [" ".join(map(shown, filter(None, row))) for row in grid.head[: layout.first]]
    below = [
        cell
        for index in range(min(3, grid.width))
        for joined in list(grid.joined(index))[-1:]
        for cell in joined.rsplit(SEPARATOR, _NOTE_ROWS)[1:][layout.end - grid.height :]
        if re.search(r"[^\W\d]{3}\W+\w", cell[:300]) and grid.height > layout.end
    ]
    return [part for note in (*above, *below) for part in re.split(r"[;,.] ", note[:300])]

"""One series out of a file that lists several stations, stacks or pollutants one below the other."""

import re
from collections import Counter
from collections.abc import Sequence

from ...values.errors import shorten
from ...values.text import Text
from .headers import Column
from .table import Table

_ALL = "all"
_PLACE = (
    r"punto|point|puntua|fuente|source|iturria?|linea|line|lerroa?|ubicacion|location|lugar|kokapena"
    r"|lekua?|emplazamiento"
)
_NAME = r"nombre|name|izena|cabina|sensor|localidad|municipio|udalerria?|ciudad|city|observatorio|stn"
_SHIFT = re.compile(r"\b(turno|shift|txanda)")
_LABELS = {"site": Text("Foco o estación"), "series": Text("Contaminante")}
_REPEATED = 0.1


def may_name_a_place(column: Column, *, lab: bool = False) -> bool:
    """In a laboratory's table a name is that of a sample."""
    return bool(re.fullmatch(rf"(\w+ )?({_PLACE if lab else f'{_PLACE}|{_NAME}'})( de)?( \w+)?", column.words))


def one_series(table: Table, kept: list[int], walls: Sequence[int | None]) -> list[int]:
    """Drops the rows of the others. `kept` has the place in `walls` of each of the table's rows."""
    asked = set()
    for key, role in (("site", "site"), ("series", "pollutant")):
        column = table.find(role)
        if column and len(set(table.labels(column)) - {""}) > 1:
            kept = _choose(table, column, key, kept, walls)
            asked.add(key)
    free = [key for key in _LABELS if key not in asked]
    if free and (column := _telling_apart(table, [walls[index] for index in kept], is_named=bool(asked))):
        if "site" in free and (constant := table.find("site")):
            constant.set_aside("constant")
        column.role, column.harmless = "site", ""
        kept = _choose(table, column, free[0], kept, walls)
    return kept


def _telling_apart(table: Table, times: Sequence[int | None], *, is_named: bool) -> Column | None:
    """A column with no known header whose names part the rows that share a time, or that may name a place."""
    free = [c for c in table.columns if not c.role and c.harmless in ("", "twin") and not _SHIFT.search(c.words)]
    repeats = len(times) - len(set(times))
    if repeats <= _REPEATED * len(times):
        places = (c for c in free if may_name_a_place(c) and not is_named)
        return next((c for c in places if 1 < len(set(table.labels(c)) - {""}) <= len(times) / 2), None)
    most, found = max(Counter(times).values()), []
    for column in free:
        if 1 < len(set(table.cells(column))) <= 2 * most + 1:
            names = table.labels(column)
            if len(times) - len(set(zip(names, times, strict=True))) <= _REPEATED * repeats:
                found.append((not may_name_a_place(column), not re.search(r"[^\W\d]", names[0]), column.index))
    return table.columns[min(found)[-1]] if found else None


def _choose(table: Table, column: Column, key: str, kept: list[int], walls: Sequence[int | None]) -> list[int]:
    names = table.labels(column)
    choices = {name: Text.same(name) for name in dict.fromkeys(names) if name}
    if key == "site" and len({walls[index] for index in kept}) == len(kept):
        choices.setdefault(_ALL, Text("Todas: son del mismo sitio"))
    question = Text("El archivo trae varias series en «{name}». ¿Cuál se lee?").fill(name=shorten(column.name))
    label = _LABELS["site" if column.role == "site" else key]
    chosen = table.job.choose(key, label, choices, question)
    if chosen not in names:
        column.set_aside("label")
        return kept
    others = [row for row, name in zip(table.rows, names, strict=True) if name != chosen]
    table.job.leave_out("other-series", others)
    table.drop(others)
    return [index for index, name in zip(kept, names, strict=True) if name == chosen]

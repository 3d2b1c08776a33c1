"""Which columns of a report's table are samples of one stack."""

import re
from collections import defaultdict

from ...values.errors import shorten
from ...values.text import Text
from ..formats.grid import shown
from ..tables.headers import Column, find_unit, plain
from .cells import is_mean, is_result
from .labels import DATE, ELSEWHERE, HEADINGS, ONCE, SAMPLE, TOTAL, is_corrected, site_in
from .layout import Line, Table
from .reading import Reading

_COLUMN = Text("Columna {n}")
_YEAR = re.compile(r"\b20\d\d\b")
_NUMBERING = re.compile(
    rf"\b(?:{HEADINGS['sample']}|{HEADINGS['value']}|{HEADINGS['name']}|\w*\d[\w.]*|\w|i+|[mun]g|de)\b"
)


def sample_columns(table: Table, reading: Reading) -> list[int]:
    lines = [line for line in table.lines if line.label.role and line.label.role not in ONCE]
    used = sorted({index for line in lines for index, cell in line.cells.items() if is_result(cell)})
    _leave_unread(table, used, reading)
    used = _of_one_site(table, used, reading)
    kinds = {index: table.kind(index) for index in used}
    columns = [i for i in used if kinds[i] == "sample"] or [i for i in used if kinds[i] == "value"]
    # A result may stand twice: as measured, and corrected or in wet gas or in another unit.
    forms = {index: _form(table.headings[index]) for index in columns}
    columns = [index for index in columns if forms[index] == min(forms.values()) or not any(forms[index])]
    totals = [index for index in used if set(plain(table.headings.get(index, "")).split()) & set(TOTAL)]
    if columns:
        columns = _alike(table, columns, totals, reading)
    elif unknown := [index for index in used if kinds[index] in ("", "site", "name")]:
        chosen = _alike(table, unknown, totals, reading)
        columns = _among_unknown(table, lines, unknown, reading) if chosen is unknown else chosen
    elif means := [index for index in used if kinds[index] == "mean"]:
        question = Text("La tabla no trae las muestras, solo «{name}». ¿Se usa como única muestra?")
        is_used = reading.agrees("mean", question.fill(name=shorten(table.headings[means[0]])))
        columns = means[:is_used]
    for index in used:
        if index not in columns:
            name = table.headings.get(index) or _COLUMN.fill(n=index + 1).say(reading.job.lang)
            reading.leave("derived" if index in table.headings and kinds[index] else "unclear", name)
    return columns


def _leave_unread(table: Table, used: list[int], reading: Reading) -> None:
    """A column with no figure at all is no sample, but what may have been meant for a result there is told."""
    for line in (line for line in table.lines if line.label.pollutant):
        for index, cell in (line.cells | line.loose).items():
            kind = table.kind(index)
            is_like_a_figure = not kind and re.match(r"[(<≤]? ?\d", cell) and not DATE.search(cell)
            if index not in used and (kind == "sample" or is_like_a_figure):
                reading.leave("unclear", cell)


def _form(heading: str) -> tuple[bool, bool, bool]:
    return bool(is_corrected(heading)), Column(0, heading).wet, find_unit(heading, "concentration", "stack") == "ppm"


def _alike(table: Table, columns: list[int], totals: list[int], reading: Reading) -> list[int]:
    """Samples differ only in their number or date. Other columns may be phases, years, or the two sides of a filter."""
    names = {i: f"{table.headings.get(i, '')} {table.names.get(i, '')}".strip() for i in (*columns, *totals)}
    units = {i: find_unit(name, "concentration", "stack") for i, name in names.items()}
    are_campaigns = table.kind(0) == "name" and not any(ELSEWHERE.search(plain(names[i])) for i in columns)

    def subject(index: int) -> tuple[str, ...]:
        name = names[index]
        words = [] if are_campaigns else _NUMBERING.sub("", plain(DATE.sub("", name))).split()
        unit = units[index] if len({units[i] for i in columns} - {""}) > 1 else ""
        is_numbered = not table.names and re.search(rf"\b(?:{SAMPLE})\b", plain(name))
        earlier = sum(names[other] == name for other in columns if other < index) if is_numbered else 0
        years = _YEAR.findall(name) if len({year for i in columns for year in _YEAR.findall(names[i])}) > 1 else []
        return (*words, *years, *filter(None, [unit, "again" * earlier]))

    groups = defaultdict(list)
    for index in sorted(names) if any(map(subject, columns)) else ():
        groups[subject(index)].append(index)
    if len(groups) < 2:
        return columns
    first = next((line.cells for line in table.lines if line.label.pollutant), {})
    named = {i: f"{shorten(name)} ({shorten(shown(first.get(i, '–')))})" for i, name in names.items()}
    answers = {
        str(group[0]): Text.same("{names}").fill(names=" · ".join(named[i] for i in group[:4]))
        for group in groups.values()
    }
    question = Text("Las columnas no parecen muestras de lo mismo. ¿Cuáles dan lo que sale por la chimenea este año?")
    chosen = reading.ask(f"columns.{table.key}", question, answers | {"all": Text("Todas son muestras: haz su media")})
    return [*columns] if chosen == "all" else next(group for group in groups.values() if str(group[0]) == chosen)


def _of_one_site(table: Table, used: list[int], reading: Reading) -> list[int]:
    sites, last = {}, ""
    for index in used:
        # A merged cell names its stack once.
        sites[index] = last = table.sites.get(index) or site_in(table.headings.get(index, "")) or last
    names = list(dict.fromkeys(filter(None, sites.values())))
    if len(names) < 2:
        return used
    question = Text("La tabla trae varios focos. ¿Cuál es este?")
    chosen = reading.ask("site", question, {name: Text.same("{name}").fill(name=shorten(name)) for name in names})
    for name in names:
        if name != chosen:
            reading.leave("elsewhere", name)
    return [index for index in used if sites[index] == chosen]


def _among_unknown(table: Table, lines: list[Line], columns: list[int], reading: Reading) -> list[int]:
    """With no heading to go by, a column is a sample if it has a flow and is not the mean of those before it."""
    flows = [line for line in lines if line.label.role in ("flow", "velocity")] if table.pollutants else lines

    def is_their_mean(count: int) -> bool:
        rows = ([line.cells[index] for index in columns[: count + 1] if index in line.cells] for line in lines)
        return all(is_mean(row[-1], row[:-1]) for row in rows if len(row) > 1)

    has_flows = all(any(index in line.cells for line in flows) for index in columns)
    may_have_header = table.title and not table.headings
    if len(columns) == 1 or (has_flows and not may_have_header and not any(map(is_their_mean, range(2, len(columns))))):
        return columns
    fullest = max(lines, key=lambda line: len(line.cells))
    cells = [shorten(shown(fullest.cells.get(index, "–"))) for index in columns]
    question = Text(
        "No consta qué cifras son muestras, y cuáles una media o un límite. En «{name}», ¿cuáles son las muestras?"
    )
    answers = {str(n): Text.same("{cells}").fill(cells=" · ".join(cells[:n])) for n in range(1, len(columns) + 1)}
    key = f"samples.{fullest.label.pollutant or fullest.label.role}"
    return columns[: int(reading.ask(key, question.fill(name=shorten(fullest.label.text)), answers))]

"""What a table says of each reading, in a column or beside the value: valid, plant stopped, or invalid."""

import re
from collections.abc import Iterable, Mapping, Sequence

from ...values.errors import shorten
from ...values.text import Text
from ..formats.grid import shown
from .headers import Column, names_status
from .job import QuestionError
from .roles import MEASURES, FileKind
from .status_words import code_of, hints_at_status, is_yes_or_no, known_status, sense_of, usual_meanings
from .table import Table

MOST_STATUSES = 30
_BLANK = "blank"
_MEANINGS = {
    "valid": Text("En marcha, dato válido"),
    "stopped": Text("Parada"),
    "invalid": Text("En marcha, dato no válido"),
}
_WITHOUT_STOPS = {"valid": Text("Dato válido"), "invalid": Text("Dato no válido")}
_COVERAGE = re.compile(
    r"(%|\b(n|num|porcentaje|percent)\b).*(valid|balio|dat[oau])|(valid|balio|dat[oau]).*%|cobertura|coverage|estaldura"
)
_VALID_HOURS = re.compile(r"horas validas|valid hours|baliozko ordu")
_WORD = re.compile(r"\s*[^\W\d]")
_SWITCHED_OFF = re.compile("off|apagad|itzalita")


def row_statuses(table: Table) -> list[str]:
    """By the status columns that speak of the whole row."""
    return together(table, (_read_column(table, c) for c in table.columns if c.role == "status" and c.owner is None))


def own_statuses(table: Table, column: Column, flags: Mapping[str, str]) -> list[str]:
    """By a column's own status columns, and by the `flags` that its cells have beside their figures."""
    told = [_read_column(table, c) for c in table.columns if c.role == "status" and c.owner == column.index]
    if flags or column.role in ("flow", "velocity"):
        told.append(_in_cells(table, column, flags))
    return together(table, told)


def together(table: Table, told: Iterable[Sequence[str]]) -> list[str]:
    """A stop is a stop, whatever the analyser was doing."""
    statuses = ["valid"] * len(table.rows)
    for more in told:
        if more.count("valid") < len(more):
            pairs = zip(statuses, more, strict=True)
            statuses = [so_far if so_far == "stopped" or status == "valid" else status for so_far, status in pairs]
    return statuses


def _in_cells(table: Table, column: Column, flags: Mapping[str, str]) -> list[str]:
    """«Parada» may stand where the flow would. «Off» there may be only the meter, so it stays a gap."""
    cells = table.cells(column)
    distinct = dict.fromkeys(cells)
    written = dict.fromkeys(flags.get(cell, "") for cell in distinct if cell in flags or re.search(r"\d", cell))
    usual = usual_meanings({code_of(flag) for flag in written}, "")
    if column.role == "wind" and "n" in usual and "v" not in usual:
        usual["n"] = None  # It may be the north.
    question = Text("En «{column}», «{cell}» lleva una marca junto a la cifra. ¿Qué significa «{name}»?").fill(
        column=shorten(column.name)
    )
    examples = {flag: cell for cell, flag in reversed(list(flags.items()))}
    meanings = {
        flag: _choose(table, flag, flag, usual[code_of(flag)] or question.fill(cell=shorten(examples[flag]), name=flag))
        for flag in written
        if flag
    }
    statuses = {cell: meanings[flag] for cell, flag in flags.items()}
    for cell in filter(_WORD.match, distinct if column.role in ("flow", "velocity") else ()):
        if known_status(cell) == "stopped" and not _SWITCHED_OFF.search(code_of(cell)):
            statuses[cell] = "stopped"
    return [statuses.get(cell, "valid") for cell in cells]


def _read_column(table: Table, column: Column) -> list[str]:
    """A status that is not known is a question."""
    cells = table.cells(column)
    codes = {cell: code_of(cell) for cell in dict.fromkeys(cells)}
    if tells_coverage(column, table.job.kind) and (shares := _shares(column, codes)):
        return _by_coverage(table, column, cells, shares)
    is_notes = not (names_status(column.header) or sense_of(column.header) or column.by_user)
    if is_notes:
        codes = {c: code for c, code in codes.items() if len(code) <= 3 or known_status(code) or hints_at_status(code)}
    if len(codes) > MOST_STATUSES:
        text = Text("«{name}» tiene demasiados valores distintos para ser un estado.")
        raise QuestionError(text.fill(name=shorten(column.name)), f"column.{column.index + 1}", ["ignore"])
    usual = usual_meanings(set(codes.values()), column.header)
    question = Text("¿Qué significa el estado «{name}» de «{column}»?").fill(column=shorten(column.name))
    meanings = {}
    for cell, code in codes.items():
        name, meaning = shorten(shown(cell)), usual[code]
        if is_notes and meaning == "invalid" and " " in code and not re.search("valid|bali[od]", code):
            # «Avería del filtro» tells of a true reading, and «Avería del analizador» of a false one.
            meaning = None
        if code:
            key = _key(table, column, name)
            meanings[cell] = _choose(
                table, key, name, meaning or question.fill(name=name), column if key != name else None
            )
        elif not meaning and _has_readings(table, column, [other == cell for other in cells]):
            text = Text(
                "«{column}» marca unas lecturas como buenas y deja otras en blanco. ¿Qué son las que deja en blanco?"
            )
            meanings[cell] = _choose(table, _BLANK, "—", text.fill(column=shorten(column.name)))
    return [meanings.get(cell, "valid") for cell in cells]


def tells_coverage(column: Column, kind: FileKind) -> bool:
    """Whether it says how much data lies behind each row. In a stack, valid hours may be the hours run."""
    return bool(_COVERAGE.search(column.words) or (kind != "stack" and _VALID_HOURS.search(column.words)))


def _shares(column: Column, codes: Mapping[str, str]) -> dict[str, float]:
    """In per cent, or else of the fullest row. Empty unless the column holds only figures."""
    matches = {cell: re.fullmatch(r"([0-9]{1,9}(?:[.,][0-9]+)?) ?%?", code) for cell, code in codes.items() if code}
    numbers = {cell: float(match[1].replace(",", ".")) for cell, match in matches.items() if match}
    if len(numbers) < len(matches) or not (fullest := max(numbers.values(), default=0)):
        return {}
    whole = 100 if "%" in column.header and fullest > 1 else fullest
    return {cell: 100 * number / whole for cell, number in numbers.items()}


def _by_coverage(table: Table, column: Column, cells: Sequence[str], shares: Mapping[str, float]) -> list[str]:
    job, enough = table.job, table.job.rule("complete-day")
    thin = [shares.get(cell, 100) < enough.value for cell in cells]
    if any(thin) and _has_readings(table, column, thin):
        question = Text("Según «{name}», hay filas con datos en menos del {share} de su tiempo: {n}. ¿Cuentan?").fill(
            name=shorten(column.name), share=enough, n=sum(thin)
        )
        label = Text("Filas con pocos datos")
        if job.choose("thin_rows", label, _WITHOUT_STOPS, question) == "invalid":
            return ["invalid" if is_thin else "valid" for is_thin in thin]
    return ["valid"] * len(cells)


def _has_readings(table: Table, status: Column, chosen: Sequence[bool]) -> bool:
    rows = [row for row, is_chosen in zip(table.rows, chosen, strict=True) if is_chosen]
    columns = [c for c in table.columns if c.index == status.owner or (status.owner is None and c.role in MEASURES)]
    return any(re.search("[1-9]", cell) for column in columns for cell in set(table.cells(column, rows)))


def _key(table: Table, column: Column, name: str) -> str:
    """A «1» may mean one thing in one column and another in the next, so there the column's number goes with it."""
    own, options = f"{column.index + 1}:{name}", table.job.options
    if options.get(f"status.{own}"):
        return own
    others = (c for c in table.columns if c.role == "status" and c.words != column.words)
    is_shared = any(None in (c.owner, column.owner) or sense_of(c.header) != sense_of(column.header) for c in others)
    is_bare = name.isdigit() or is_yes_or_no(code_of(name))
    return own if is_shared and is_bare and not options.get(f"status.{name}") else name


def _choose(table: Table, key: str, name: str, default: str | Text, column: Column | None = None) -> str:
    job, label = table.job, Text("Estado «{name}»").fill(name=name)
    if column:
        label = Text.same("{a} ({b})").fill(a=label, b=shorten(column.name))
    has_stops = job.kind == "stack" or "stopped" in (default, job.options.get(f"status.{key}"))
    return job.choose(f"status.{key}", label, _MEANINGS if has_stops else _WITHOUT_STOPS, default)

"""The columns that no header explains. By its contents each is put to use, found harmless, or asked about."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NoReturn

from ...values.errors import InputError, shorten
from ...values.text import Text
from ..formats.grid import shown
from .headers import Column, describe, find_pollutant, find_unit, without_status
from .job import QuestionError
from .layout import IGNORE
from .multipliers import find_multiplier
from .roles import CALENDAR, UNITS
from .sites import may_name_a_place
from .status_words import code_of, hints_at_status, is_rating, is_yes_or_no, known_status, sense_of
from .statuses import MOST_STATUSES, tells_coverage
from .table import Table

_DESCRIPTIVE = re.compile(
    r"^(n|no|num|numero|id|zk|fila|row|registro|record|orden|ref)$|\b(turno|shift|txanda|operador"
    r"|operario|operator|tecnico"
    r"|langile|responsable|semana|week|aste|trimestre|quarter|hiruhileko|season|temporada|urtaro|festivo|laborable"
    r"|holiday|provincia|province|probintzia|municipio|udalerri|altitud|altura|height|lat\b|latitud|lon\b"
    r"|longitud|potencia"
    r"|power|potentzia|carga|load|karga|produc|ekoizpen|combustible|fuel|erregai|lote|batch|equipo|filtro n|boquilla"
    r"|rendimiento|eficiencia|efficien|apertura|nivel|level|opaci|lambda|ph\b|isocin|isokin|cumpl|conform"
    r"|complian|acredit"
    r"|accredit|supera|exceed|gaindi|dir\b|direc|norabide|rumbo|sector|wd\b|dv\b|dd\b|racha|gust|sol\b|sun|insola|radia"
    r"|irradia|erradia|uv\b|nub|cloud|cielo|sky|hodei|nieve|snow|elur|granizo|tormenta|niebla|visib|evap|hum|hr\b|rh\b"
    r"|pres|te[mn]p|t ?(max|min|med|avg)|o3\b|ozon)"
)
_DEVICE = re.compile(
    r"\b(bomba|pump|ponpa|filtro|filter|iragazki|ventilador|fan|scrubber|lavador|bypass|valvula|valve|quemador|burner)"
)
_PLANT = re.compile(
    r"\b(plant|instala|caldera|boiler|galdara|horno|furnace|kiln|labe|proces|prozesu|line|motor|engine|foco)"
)
_TIME = re.compile(
    r"\b(tiempo|time|denbora\w*|dura[ct]ion|iraupen\w*|horas|hours|orduak|hrs?|h|mins?|minut\w+|seg\w*|s)\b"
)
_SCALE = re.compile(r"\b(multipli\w+|escala|scale|biderkatzaile\w*|eskala)\b|^(factor|faktorea?)$")
_FIGURE = re.compile(r"[+-]?\d[\d.,]*(?:e[+-]?\d+)? ?%?")
_NOTES = re.compile(r"\b(obs|nota|note|coment|comment|ohar|remark|descri)")
_FEW_CODES = 8


def explain_columns(table: Table) -> None:
    """Comes once the rows to read are known, and what kind of table they make."""
    for column in table.columns:
        if column.role == "unit" or not (column.role or column.harmless):
            cells = Counter(table.cells(column))
            if not _lends_unit(table, column, list(cells)) and not column.role:
                _explain(table, column, cells)
        elif column.role == "status" and not column.by_user:
            _check_status(table, column)
    _give_owners(table)


def _ask(column: Column, question: Text, cell: str, choices: Sequence[str]) -> NoReturn:
    text = question.fill(name=shorten(column.name), cell=shorten(shown(cell)))
    raise QuestionError(text, f"column.{column.index + 1}", [*choices, IGNORE])


def _explain(table: Table, column: Column, cells: Counter[str]) -> None:
    filled = [cell for cell in cells if cell.strip()]
    is_figures = all(_FIGURE.fullmatch(shown(cell)) for cell in filled[:200])
    column.harmless = "empty" if not filled else "other-figure" if is_figures else "label"
    if not filled or (not is_figures and _tells_status(column, filled)):
        return
    words, is_monitor = column.words, table.job.figures.get("table") == "monitor"
    if is_figures and _SCALE.search(words):
        _take_as_multiplier(table, column, filled)
    elif _DESCRIPTIVE.search(words) and not sense_of(column.header):
        return
    elif is_figures and tells_coverage(column, table.job.kind):
        _use_as_status(column)
    elif _is_coded(column, cells):
        _take_as_codes(table, column, cells)
    elif is_monitor and _may_be_time(column, filled, is_figures, len(table.rows)):
        question = Text(
            "«{name}», con valores como «{cell}», puede ser el tiempo de marcha de cada fila. ¿Qué es esa columna?"
        )
        _ask(column, question, filled[0], ["hours", "downtime"])
    elif table.job.figures.get("table") == "laboratory" and len(filled) > 1 and may_name_a_place(column, lab=True):
        question = Text("«{name}», con valores como «{cell}», puede distinguir varios focos. ¿Qué es esa columna?")
        _ask(column, question, filled[0], ["site"])
    elif not is_figures and table.job.figures.get("table") != "laboratory" and _has_exceptions(column, cells):
        _ask(column, _MAY_BE_STATUS, min(filled, key=cells.__getitem__), ["status"])


def _use_as_status(column: Column) -> None:
    column.role, column.harmless = "status", ""


def _tells_status(column: Column, filled: Sequence[str]) -> bool:
    """Whether its words speak for themselves, as «Calibración» does, or «V» beside «N». If so it is a status."""
    codes = {code_of(cell) for cell in filled[:2000]}
    meanings = {code: known_status(code) for code in codes if not is_rating(code)}
    bad = {code for code, meaning in meanings.items() if meaning in ("invalid", "stopped") or hints_at_status(code)}
    if not (
        bad - {"n", "off"} or ("n" in bad and codes & {"v", "ok"}) or ("off" in bad and _PLANT.search(column.words))
    ):
        return False
    if _DEVICE.search(column.words):
        _ask(column, _MAY_BE_STATUS, next(cell for cell in filled if code_of(cell) in bad), ["status"])
    _use_as_status(column)
    return True


_MAY_BE_STATUS = Text(
    "«{name}», con valores como «{cell}», puede marcar paradas o lecturas no válidas. ¿Qué es esa columna?"
)


def _is_coded(column: Column, cells: Counter[str]) -> bool:
    """Whether a few short codes come again and again, as flags do."""
    if len(cells) > MOST_STATUSES:
        return False
    codes = {code_of(cell) for cell in cells}
    marks = codes - {""}
    if all(map(is_yes_or_no, marks)) and not _has_unit(column):
        return len(codes) > 1 or bool(sense_of(column.header))
    if len(codes) < 2 or _has_unit(column) or not all(_is_code(code) for code in marks):
        return False
    is_usual = 2 * max(cells.values()) >= cells.total() > len(cells)
    if all(code.lstrip("-").isdigit() for code in marks):
        return is_usual and len(marks) <= _FEW_CODES and len(marks) > 1 and not _TIME.search(column.words)
    return is_usual or cells.total() > 2 * len(cells)


def _has_exceptions(column: Column, cells: Counter[str]) -> bool:
    """Whether most rows have one word and a few another, as «Medida» and «Ajuste». A merged cell leaves blanks."""
    [(usual, count)] = cells.most_common(1)
    is_worded = bool(usual.strip()) and 1 < sum(bool(cell.strip()) for cell in cells) <= _FEW_CODES
    return is_worded and count >= 0.7 * cells.total() and not _NOTES.search(column.words)


def _is_code(code: str) -> bool:
    return bool(known_status(code)) or (len(code) <= 3 and not re.search(r"\d[.,]\d", code))


def _has_unit(column: Column) -> bool:
    return bool(
        re.search(r"[(\[](?![01sy] ?[/=:-]|si|bai|yes|on)[^)\]]+[)\]]|%|\w/\w\b(?<![/][01n])", column.header.lower())
    )


def _take_as_codes(table: Table, column: Column, cells: Counter[str]) -> None:
    codes, sense = {code_of(cell) for cell in cells} - {""}, sense_of(column.header)
    is_monitor = table.job.figures.get("table") == "monitor"
    if sense and all(map(is_yes_or_no, codes)) and not _DEVICE.search(column.words):
        _use_as_status(column)
    elif not all(known_status(code) == "valid" for code in codes):
        rarest = min((cell for cell in cells if code_of(cell)), key=cells.__getitem__)
        may_be_time = is_monitor and all(code.isdigit() for code in codes)
        _ask(column, _MAY_BE_STATUS, rarest, ["status", *["hours"] * may_be_time])


def _may_be_time(column: Column, filled: Sequence[str], is_figures: bool, rows: int) -> bool:
    words = re.sub(r"\b(m3|nm3|t|kg|l|km?|m|kw|mw|gj) (h|s|min)\b", " ", column.words)
    if _TIME.search(words) or sense_of(column.header):
        return is_figures or all(re.fullmatch(r"\d+:\d\d(:\d\d)?|\d+ ?(h|min).*", shown(cell)) for cell in filled[:200])
    if not is_figures or (_has_unit(column) and "%" not in column.header):
        return False
    figures = {code_of(cell).rstrip("% ") for cell in filled}
    is_index = len(figures) == rows > 2 and figures in ({str(n + first) for n in range(rows)} for first in (0, 1))
    is_share = all(re.fullmatch(r"\d\d?([.,]\d+)?|100", figure) for figure in figures)
    return is_share and not is_index and figures not in ({"0"}, {"1"}, {"100"})


def _take_as_multiplier(table: Table, column: Column, filled: Sequence[str]) -> None:
    """The column before it is asked for its multiplier, which can only be one."""
    before = [other for other in table.columns[: column.index] if other.role in UNITS]
    if len({code_of(cell) for cell in filled}) > 1:
        question = Text(
            "«{name}» parece un multiplicador que cambia de una fila a otra. Aplícalo en el archivo, o indica que no "
            "se use."
        )
        _ask(column, question, "", [])
    if code_of(filled[0]) != "1":
        column.harmless = "multiplier"
        column.owner = (before or [other for other in table.columns if other.role in UNITS])[-1].index


def _lends_unit(table: Table, column: Column, cells: Sequence[str]) -> bool:
    """A column of units gives its own to the column before it, and to any other that it fits and that has none."""
    kind = table.job.kind
    written = [shown(cell) for cell in cells if cell.strip()] if len(cells) <= MOST_STATUSES else []
    if not written or not (column.role or all(re.search(r"[^\W\d]\S*/|ppm|^mm$", cell) for cell in written)):
        return False
    fitting = [c for c in table.columns if c.role in UNITS and all(find_unit(cell, c.role, kind) for cell in written)]
    is_laboratory = table.job.figures.get("table") == "laboratory"
    if column.role and is_laboratory and any(other.role == "concentration" for other in fitting):
        return True  # There each row may have its own.
    targets = [c for c in fitting if c.index == column.index - 1 or not (c.unit or c.unit_text)]
    for target in (target for target in targets if not target.unit_given):
        units = {(find_unit(cell, target.role, kind), find_multiplier(cell).written): cell for cell in written}
        if len(units) > 1:
            text = Text("«{name}» viene en {a} y en {b}. Usa una sola unidad.")
            a, b, *_ = map(shorten, units.values())
            raise InputError(text.fill(name=shorten(target.name), a=a, b=b))
        if target.unit not in ("", find_unit(written[0], target.role, kind)):
            text = Text("¿En qué unidad está «{name}»?").fill(name=shorten(target.name))
            raise QuestionError(text, f"unit.{target.index + 1}", [target.unit, next(iter(units))[0]])
        target.unit_text = written[0]
    if targets:
        column.role, column.harmless = "unit", ""
    return bool(targets)


def _check_status(table: Table, column: Column) -> None:
    """A column that is headed as a status may hold something else."""
    cells = set(table.cells(column))
    codes = {code_of(cell) for cell in list(cells)[:2000]} - {""}
    is_of_data = re.search(r"\b(dat[oau]|flag|qc|qf|medida)", column.words) or sense_of(column.header)
    is_rated = all(map(is_rating, codes)) and not is_of_data
    # A station rates its air as good or bad. Elsewhere those words are for the reading.
    is_either = table.job.kind == "ambient" and not re.search(r"\b(estado|egoera|aire?\w*)\b", column.words)
    if is_rated and is_either and all(map(known_status, codes)):
        for cell in (cell for cell in cells if known_status(cell) == "invalid"):
            _ask(column, _MAY_BE_STATUS, cell, ["status"])
    if not codes:
        column.set_aside("empty")
    elif is_rated and (table.job.kind == "ambient" or not all(map(known_status, codes))):
        column.set_aside("label")
    elif len(cells) == 1 and table.job.figures.get("table") != "monitor":
        [code] = codes
        if not (known_status(code) or hints_at_status(code) or (is_yes_or_no(code) and sense_of(column.header))):
            column.set_aside("constant")


def _give_owners(table: Table) -> None:
    """A status marks the column that it names, or the one that it follows where several have their own."""
    job, unnamed = table.job, []
    for column in (column for column in table.columns if column.role == "status"):
        rest = without_status(column.header)
        named = describe(0, rest, job.kind, job.catalogue)
        choice = find_pollutant(rest, job.catalogue, has_unit=False) or (named.role if named.role in UNITS else "")
        if not choice or choice in ("hours", "downtime", "concentration"):
            unnamed.append(column)
            continue
        described = (describe(c.index, c.header, job.kind, job.catalogue) for c in table.columns if c.role != "status")
        namesakes = [table.columns[c.index] for c in described if c.choice == choice and c.index < column.index]
        owners = [c for c in table.columns if c.choice == choice]
        owners = owners or [c for c in table.columns if c.choice == "concentration" and named.role == c.role]
        is_a_twin_s = namesakes and namesakes[-1].index == column.index - 1 and not namesakes[-1].role
        _own(
            column, None if is_a_twin_s or not owners else min(owners, key=lambda c: abs(column.index - 0.5 - c.index))
        )
    follows = {column.index: table.columns[column.index - 1] for column in unnamed if column.index}
    follows = {
        i: c for i, c in follows.items() if c.role not in ("status", "site", *CALENDAR) and c.harmless != "label"
    }
    if len(follows) > 1:
        for column in unnamed:
            if column.index in follows and not _speaks_of_plant(column):
                _own(column, follows[column.index])


def _speaks_of_plant(column: Column) -> bool:
    return bool(_PLANT.search(column.words)) or "stopped" in (sense_of(column.header) or ())


def _own(status: Column, owner: Column | None) -> None:
    if owner and owner.role in UNITS:
        status.owner = owner.index
    elif not status.by_user:
        status.set_aside("other-status")

"""One table of a report as inputs of `stack-report`: which lines are used, and what each gives."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ...methods.measurement._grid import CONTENT_UNITS
from ...values.errors import shorten
from ...values.text import Text
from ...values.units import Quantity, write_unit
from ..formats.grid import shown
from ..tables.headers import Column, find_unit, plain, reference_oxygen
from ..tables.roles import ROLES, USUAL_UNITS
from ..tables.values import conversion
from .cells import figure, is_result, is_undetected, signed
from .checks import check, load_of
from .columns import sample_columns
from .labels import ONCE, Label, is_corrected, read_label
from .layout import Line, Table
from .reading import Reading, Values
from .vocabulary import is_plain

_USE_CO2 = Text(
    "El informe trae el CO₂. ¿Quieres notificarlo con esta medida? Di que no si lo calculas con el combustible."
)
_IS_POLLUTANT = Text("¿Es «{name}» la concentración de {what} que sale por la chimenea?")
_IS_GAS = Text("¿Sirve «{name}» para este dato de la chimenea: {what}?")
_IS_IT = {
    "NOx": Text("¿Da «{name}» todos los NOx que salen por la chimenea, expresados como NO₂?"),
    "flow": Text("¿Es «{name}» el caudal medido en la chimenea, sin corregir a un O₂ de referencia?"),
    "hours": Text("¿Da «{name}» las horas de funcionamiento de todo el año?"),
}


def read_table(table: Table, reading: Reading) -> Values:
    columns = sample_columns(table, reading)
    _offer_references(table, reading)
    lines = _best([_under_headings(line.under(columns), table, columns, reading) for line in table.lines], reading)
    values: Values = {"samples": [{} for _ in columns]}
    for line in lines:
        if line.label.role in ONCE:
            _read_once(line, columns, values, reading)
        elif line.label.role != "concentration":
            _read_gas(line, table, columns, values, reading)
    reading.offer_reference(values.pop("reference_oxygen", None))
    measured = [line for line in lines if line.label.role == "concentration"]
    values["pollutants"] = list(_rows(measured, table, columns, values, reading))
    check(table, lines, columns, values, reading)
    return values


def _offer_references(table: Table, reading: Reading) -> None:
    """Those in a column of their own, beside each result."""
    for index, heading in table.headings.items():
        if read_label(heading, reading.catalogue).role == "reference-oxygen":
            for cell in (line.cells[index] for line in table.lines if figure(line.cells.get(index, ""))):
                reading.offer_reference(reading.value(cell, (), "small"))


def _under_headings(line: Line, table: Table, columns: list[int], reading: Reading) -> Line:
    """A pollutant's label with what the samples' heading adds to it: a unit, wet gas or a correction."""
    headings = [table.headings.get(index, "") for index in (*columns, 0)]
    label = line.label
    if not label.role and not label.unit:
        unit = next(filter(None, (find_unit(heading, "concentration", "stack") for heading in headings)), "")
        again = read_label(f"{label.text} {unit}", reading.catalogue)
        label = again._replace(text=label.text) if unit and again.pollutant else label
    if label.role != "concentration" or label.unit in CONTENT_UNITS:
        return line._replace(label=label)
    units = {find_unit(heading, "concentration", "stack") for heading in headings} - {""}
    if not label.unit and not units and (unit := find_unit(table.title, "concentration", "stack")).endswith("m3"):
        text = Text("Lo que no trae unidad se lee en {unit}, como dice el título «{name}».")
        reading.job.warn(text.fill(unit=write_unit(unit, reading.job.lang), name=shorten(table.title)))
        units = {unit}
    if not label.unit and len(units) == 1:
        label = label._replace(unit=units.pop())
    if label.corrected is None and (said := next((h for h in headings if is_corrected(h) is not None), "")):
        label = label._replace(corrected=is_corrected(said), reference=reference_oxygen(said))
    if not label.dry and not label.wet:
        wet, dry = (any(getattr(Column(0, heading), name) for heading in headings) for name in ("wet", "dry"))
        label = label._replace(wet=wet, dry=dry)
    return line._replace(label=label)


def _best(lines: list[Line], reading: Reading) -> list[Line]:
    """One line for each pollutant and each figure of the gas."""
    rivals: dict[str, list[Line]] = defaultdict(list)
    measured = {line.label.pollutant for line in lines}
    has_no = any(re.match(r"NO\b(?![₂x])", line.label.text) for line in lines)
    for line in lines:
        label = line.label
        if (load := load_of(line, reading)) and load[0] in measured:
            reading.leave("needless", label.text)
        elif has_no and plain(label.text).startswith("no2"):
            reading.leave("sum", label.text)
        elif not label.role:
            reading.leave(label.fault, label.text or " ".join(map(shown, line.cells.values())))
        elif not any(map(is_result, line.cells.values())):
            reading.leave("empty", label.text)
        else:
            rivals[label.pollutant or label.role].append(line)
    if "CO2" in rivals and not reading.agrees("co2", _USE_CO2):
        for line in rivals.pop("CO2"):
            reading.leave("needless", line.label.text)
    if flows := _meant(rivals.pop("flow", []), reading):
        rivals["flow"] = flows
        for line in rivals.pop("velocity", ()):
            reading.leave("needless", line.label.text)
    chosen = []
    for own in filter(None, (flows if key == "flow" else _meant(own, reading) for key, own in rivals.items())):
        best = max(own, key=lambda line: (line.label.merit, line.label.unit != "ppm"))
        equals = [line for line in own if (line.label.merit, line.label.unit) == (best.label.merit, best.label.unit)]
        is_clear = all(line.cells == best.cells for line in equals)
        chosen += [best] * is_clear
        for line in own:
            if line is not best or not is_clear:
                reading.leave("twin" if is_clear else "repeated", line.label.text)
    return chosen


def _meant(rivals: list[Line], reading: Reading) -> list[Line]:
    """Those whose labels say nothing else or, if there is none, the first that the user vouches for."""
    meant = [line for line in rivals if is_plain(line.label, reading.catalogue)]
    for line in rivals:
        label = line.label
        if not meant:
            symbol = label.pollutant and reading.catalogue.pollutants[label.pollutant].symbol
            question = _IS_IT.get(label.pollutant or label.role, _IS_POLLUTANT if symbol else _IS_GAS)
            said = question.fill(name=shorten(label.text), what=symbol or ROLES[label.role])
            meant = [line] * reading.agrees(f"row.{plain(label.text)}", said)
        if line not in meant:
            reading.leave("other", label.text)
    return meant


def _cells(line: Line, columns: list[int], reading: Reading) -> tuple[list[float | str | None], str]:
    """The line's values in the grid's unit, and that unit."""
    label, role = line.label, line.label.role
    written = label.unit or USUAL_UNITS.get(role, "")
    if not label.unit and role == "flow":
        text = Text("«{name}» no trae unidad, y se lee en {unit}.")
        reading.job.warn(text.fill(name=shorten(label.text), unit=write_unit(written, reading.job.lang)))
    scale, shift, unit = conversion(written, role, reading.job)
    is_large = role == "hours" or written in ("Nm3/h", "m3/h")
    is_small = role in ("velocity", "moisture", "oxygen", "area") or written in ("%", "vol%", "m", "bar", "atm")
    size, row = "large" if is_large else "small" if is_small else "", list(line.cells.values())

    def value(cell: str) -> float | str | None:
        found = figure(cell)
        if found and found.unit and written not in (find_unit(found.unit, role, "stack"), found.unit):
            return shown(cell)
        return reading.value(cell, row, size, (scale, shift))

    return [value(line.cells.get(index, "")) for index in columns], unit


def _read_once(line: Line, columns: list[int], values: Values, reading: Reading) -> None:
    own = [index for index, cell in line.cells.items() if is_result(cell)]
    found = set(_cells(line, [index for index in own if index in columns] or own, reading)[0])
    if len(found) > 1:
        reading.leave("varies", line.label.text)
    else:
        values[line.label.role.replace("-", "_")] = found.pop()


def _read_gas(line: Line, table: Table, columns: list[int], values: Values, reading: Reading) -> None:
    label, name = line.label, line.label.role
    own = [index for index in columns if index in line.cells]
    only = own if own else [index for index in line.cells if table.kind(index) in ("mean", "value", "unit", "")][:1]
    if not only:
        return reading.leave("empty", label.text)
    is_shared = not own or (own == columns[:1] and (len(columns) > 1 or not table.pollutants))
    found, unit = _cells(line, only if is_shared else columns, reading)
    if is_shared:
        values[name] = found[0]
        if len(columns) > 1 and name in ("flow", "velocity"):
            text = Text("«{name}» trae una sola cifra, que se usa para todas las muestras.")
            reading.job.warn(text.fill(name=shorten(label.text)))
    else:
        for sample, value in zip(values["samples"], found, strict=True):
            sample |= {} if value is None else {name: value}
    if name == "velocity":
        values["flow_basis"] = "velocity"
    elif name == "flow" and unit == "m3/h":
        values["flow_basis"] = "actual-dry" if label.dry else "actual"
    elif name == "flow":
        values["flow_basis"] = "normal-wet" if label.wet else "normal-dry"
    return None


def _rows(lines: list[Line], table: Table, columns: list[int], values: Values, reading: Reading) -> Iterator[Values]:
    in_gas = [line.label for line in lines if line.label.unit not in (*CONTENT_UNITS, "vol%")]
    reference, rest_corrected = _reference(in_gas, reading)
    rest_wet = _are_wet(in_gas, reading)
    for line in lines:
        label = line.label
        corrected = label in in_gas and (rest_corrected if label.corrected is None else label.corrected)
        if corrected and (reference is None or label.reference not in (None, reference)):
            reading.leave("reference", label.text)
            continue
        found, unit = _cells(_with_limits(line, table), columns, reading)
        if all(value is None for value in found):
            reading.leave("empty", label.text)
            continue
        _caution(label, found, reading)
        reading.pollutants[label.pollutant] = None
        reading.results += sum(value is not None for value in found)
        row: Values = {"pollutant": label.pollutant, "unit": unit}
        row["results"] = [{} if value is None else {"value": value} for value in found]
        if line.standard:
            row["standard"] = line.standard[:500]
        if label.wet or (rest_wet and label in in_gas and not label.dry):
            row["wet"] = True
        if corrected:
            row["corrected"], values["reference_oxygen"] = True, reference
        yield row


def _with_limits(line: Line, table: Table) -> Line:
    """«n.d.» is below the limit in the line's own column for it, if there is just one."""
    limits = [cell for index, cell in line.cells.items() if table.kind(index) == "detection" and figure(cell)]
    if len(limits) != 1:
        return line
    below = signed("<", limits[0])
    return line._replace(cells={index: below if is_undetected(cell) else cell for index, cell in line.cells.items()})


def _reference(labels: list[Label], reading: Reading) -> tuple[float | None, bool]:
    """The reference oxygen, and whether the results whose labels are silent are corrected to it."""
    stated = next((label.reference for label in labels if label.corrected and label.reference is not None), None)
    named = sorted(reading.references)
    if stated is None and not named and reading.says_corrected and any(label.corrected is None for label in labels):
        question = Text(
            "El informe habla de una corrección al O₂, sin decir a cuál. ¿Vienen corregidos los resultados?"
        )
        return None, reading.agrees("corrected", question)
    if stated is not None or not named:
        return stated, False
    is_said = any(label.corrected for label in labels)
    if (is_said and len(named) == 1) or all(label.corrected is False for label in labels):
        return named[0], False
    question = Text("Hay un O₂ de referencia. ¿Vienen los resultados corregidos a él?")
    yes = Text("Sí, al {share}")
    answers = {str(value): yes.fill(share=Quantity(value, "%")) for value in named}
    chosen = reading.ask("corrected", question, answers | {"no": Text("No, son los medidos")})
    if chosen != "no" and not is_said and len(labels) > 1:
        reading.job.warn(
            Text("Todos los resultados se toman como corregidos. Desmarca, bajo la tabla, los que no lo estén.")
        )
    return (None, False) if chosen == "no" else (float(chosen), not is_said)


def _are_wet(labels: list[Label], reading: Reading) -> bool:
    if not reading.says_wet or not labels or any(label.wet or label.dry for label in labels):
        return False
    question = Text("El informe habla de gas húmedo. ¿Vienen los resultados en base húmeda?")
    return reading.agrees("wet", question)


def _caution(label: Label, found: list[float | str | None], reading: Reading) -> None:
    texts = []
    if re.search(r"g ?/ ?m[3³](?! ?\(?N)", label.text):
        texts.append(Text("Las concentraciones por m³, sin la N, se leen en condiciones normales."))
    if any(isinstance(value, str) and is_undetected(value) for value in found):
        texts.append(Text("«{name}» tiene un resultado no detectado, sin cifra. Escribe su límite, con «<» delante."))
    for text in texts:
        reading.job.warn(text.fill(name=shorten(label.text)))

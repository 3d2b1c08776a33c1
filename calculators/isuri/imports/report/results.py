"""One table of a report as inputs of `stack-report`: which columns are samples, and what each line gives."""

from collections import defaultdict
from collections.abc import Iterator

from ...methods.measurement._grid import CONTENT_UNITS
from ...values.errors import shorten
from ...values.text import Text
from ...values.units import Quantity, write_unit
from ..formats.grid import shown
from ..tables.headers import Column, find_unit, plain, reference_oxygen
from ..tables.roles import USUAL_UNITS
from ..tables.values import conversion
from .cells import figure, is_mean, is_result, is_undetected
from .labels import ONCE, Label, is_corrected, read_label, site_in
from .layout import Line, Table
from .reading import Reading, Values

_YES_NO = {"yes": Text("Sí"), "no": Text("No")}
_WEIGHTING = 0.1
"""How far a laboratory's mean, which may be weighted, can be from the plain one."""
_COLUMN = Text("Columna {n}")


def read_table(table: Table, reading: Reading) -> Values:
    columns = _sample_columns(table, reading)
    _check_mean(table, columns, reading)
    lines = _best([_under_headings(line, table, columns, reading) for line in table.lines], reading)
    values: Values = {"samples": [{} for _ in columns]}
    for line in lines:
        if line.label.role in ONCE:
            _read_once(line, columns, values, reading)
        elif line.label.role != "concentration":
            _read_gas(line, table, columns, values, reading)
    reading.offer_reference(values.pop("reference_oxygen", None))
    measured = [line for line in lines if line.label.role == "concentration"]
    values["pollutants"] = list(_rows(measured, table, columns, values, reading))
    return values


def _sample_columns(table: Table, reading: Reading) -> list[int]:
    lines = [line for line in table.lines if line.label.role and line.label.role not in ONCE]
    used = sorted({index for line in lines for index, cell in line.cells.items() if is_result(cell)})
    used = _of_one_site(table, used, reading)
    kinds = {index: table.kind(index) for index in used}
    columns = [i for i in used if kinds[i] == "sample"] or [i for i in used if kinds[i] == "value"]
    # A result may stand twice: as measured, and corrected or in wet gas or in another unit.
    forms = {index: _form(table.headings[index]) for index in columns}
    columns = [index for index in columns if forms[index] == min(forms.values()) or not any(forms[index])]
    if not columns and (unknown := [index for index in used if kinds[index] in ("", "site", "name")]):
        columns = _among_unknown(table, lines, unknown, reading)
    elif not columns and (means := [index for index in used if kinds[index] == "mean"]):
        question = Text("La tabla no trae las muestras, solo «{name}». ¿Se usa como única muestra?")
        is_used = reading.ask("mean", question.fill(name=shorten(table.headings[means[0]])), _YES_NO) == "yes"
        columns = means[:is_used]
    for index in used:
        if index not in columns:
            name = table.headings.get(index) or _COLUMN.fill(n=index + 1).say(reading.job.lang)
            reading.leave("derived" if kinds[index] else "unclear", name)
    return columns


def _check_mean(table: Table, columns: list[int], reading: Reading) -> None:
    """The report's own mean shows a figure that has gone into the wrong column."""
    means = [index for index in table.headings if table.kind(index) == "mean" and index not in columns]
    for label, cells, _ in table.lines:
        own = [cells[index] for index in columns if index in cells]
        stated = [cells[index] for index in means if figure(cells.get(index, ""))]
        can_tell = label.pollutant and own and stated and all(map(figure, own))
        if can_tell and not any(is_mean(mean, own, _WEIGHTING) for mean in stated):
            text = Text("Las muestras de «{name}» no dan la media del informe, {mean}. Compruébalas.")
            reading.job.warn(text.fill(name=shorten(label.text), mean=shorten(shown(stated[0]))))


def _form(heading: str) -> tuple[bool, bool, bool]:
    return bool(is_corrected(heading)), Column(0, heading).wet, find_unit(heading, "concentration", "stack") == "ppm"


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
    if len(columns) == 1 or (has_flows and not any(map(is_their_mean, range(2, len(columns))))):
        return columns
    fullest = max(lines, key=lambda line: len(line.cells))
    cells = [shorten(shown(fullest.cells.get(index, "–"))) for index in columns]
    question = Text(
        "No consta qué cifras son muestras, y cuáles una media o un límite. En «{name}», ¿cuáles son las muestras?"
    )
    answers = {str(n): Text.same("{cells}").fill(cells=" · ".join(cells[:n])) for n in range(1, len(columns) + 1)}
    key = f"samples.{fullest.label.pollutant or fullest.label.role}"
    return columns[: int(reading.ask(key, question.fill(name=shorten(fullest.label.text)), answers))]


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
    for line in lines:
        label = line.label
        if not label.role:
            reading.leave(label.fault, label.text or " ".join(map(shown, line.cells.values())))
        elif not any(map(is_result, line.cells.values())):
            reading.leave("empty", label.text)
        else:
            rivals[label.pollutant or label.role].append(line)
    if "flow" in rivals:
        for line in rivals.pop("velocity", ()):
            reading.leave("needless", line.label.text)
    chosen = []
    for own in rivals.values():
        best = max(own, key=lambda line: (line.label.merit, line.label.unit != "ppm"))
        equals = [line for line in own if (line.label.merit, line.label.unit) == (best.label.merit, best.label.unit)]
        is_clear = all(line.cells == best.cells for line in equals)
        chosen += [best] * is_clear
        for line in own:
            if line is not best or not is_clear:
                reading.leave("twin" if is_clear else "repeated", line.label.text)
    return chosen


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
    below = "<" + shown(limits[0]).lstrip("<≤")
    return line._replace(cells={index: below if is_undetected(cell) else cell for index, cell in line.cells.items()})


def _reference(labels: list[Label], reading: Reading) -> tuple[float | None, bool]:
    """The reference oxygen, and whether the results whose labels are silent are corrected to it."""
    stated = next((label.reference for label in labels if label.corrected and label.reference is not None), None)
    named = sorted(reading.references)
    if stated is not None or not named:
        return stated, False
    is_said = any(label.corrected for label in labels)
    if (is_said and len(named) == 1) or all(label.corrected is False for label in labels):
        return named[0], False
    question = Text("Hay un O₂ de referencia. ¿Vienen los resultados corregidos a él?")
    yes = Text("Sí, al {share}")
    answers = {str(value): yes.fill(share=Quantity(value, "%")) for value in named}
    chosen = reading.ask("corrected", question, answers | {"no": Text("No, son los medidos")})
    return (None, False) if chosen == "no" else (float(chosen), not is_said)


def _are_wet(labels: list[Label], reading: Reading) -> bool:
    if not reading.says_wet or not labels or any(label.wet or label.dry for label in labels):
        return False
    question = Text("El informe habla de gas húmedo. ¿Vienen los resultados en base húmeda?")
    return reading.ask("wet", question, _YES_NO) == "yes"


def _caution(label: Label, found: list[float | str | None], reading: Reading) -> None:
    texts = []
    if label.pollutant == "NOx" and plain(label.text).startswith(("no2", "dioxido", "nitrogen dioxide")):
        texts.append(Text("«{name}» se lee como NOx expresados como NO₂. Si es solo el NO₂, falta sumarle el NO."))
    if label.pollutant == "CO2":
        texts.append(Text("«{name}» contará como CO₂ medido. Si lo calculas con el combustible, quita su fila."))
    if any(isinstance(value, str) and is_undetected(value) for value in found):
        texts.append(Text("«{name}» tiene un resultado no detectado, sin cifra. Escribe su límite, con «<» delante."))
    for text in texts:
        reading.job.warn(text.fill(name=shorten(label.text)))

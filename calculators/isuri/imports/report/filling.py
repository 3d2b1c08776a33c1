"""Putting what was read into the grid, beside or in place of what it holds."""

import re
from collections.abc import Mapping
from copy import deepcopy
from typing import Any

from ...engine.reading import read_form
from ...methods.measurement._grid import FIELDS, GAS, MOST_POLLUTANTS, MOST_SAMPLES
from ...methods.measurement.stack_report import CALCULATOR
from ...values.errors import InputError
from ...values.text import Text
from .reading import Reading, Values, as_number
from .spacing import regrouped

_DUCT = ("diameter", "area")
_CELL = re.compile(rf"pollutants\.(\d+)\.results\.(\d+)\.value|samples\.(\d+)\.({'|'.join(GAS)})")
_CLASH = Text(
    "No se puede juntar con lo que ya hay, porque cambia «{name}». Ponlo en otro informe de la misma chimenea."
)
_TOO_LARGE = Text("La tabla admite hasta {rows} contaminantes y {samples} muestras.").fill(
    rows=MOST_POLLUTANTS, samples=MOST_SAMPLES
)


def _filled(holder: Mapping[str, Any], name: str) -> bool:
    return as_number(holder.get(name)) is not None


def _results(row: Values) -> list[int]:
    return [index for index, cell in enumerate(row["results"]) if _filled(cell, "value")]


def _copy(values: Mapping[str, Any]) -> Values:
    grid = deepcopy(dict(values))
    grid["samples"] = [sample or {} for sample in grid.get("samples") or []]
    grid["pollutants"] = [row or {} for row in grid.get("pollutants") or []]
    for row in grid["pollutants"]:
        row["results"] = [cell or {} for cell in row.get("results") or []]
    return grid


def starting_from(values: Mapping[str, Any], reading: Reading, *, has_results: bool) -> Values:
    """What stays of the grid when a report, which `has_results` or only describes the gas, comes in."""
    grid = _copy(values)
    if not has_results or not any(map(_results, grid["pollutants"])):
        return grid
    if _figures(grid) == _figures(example := _copy(CALCULATOR.example)):
        return _copy({} if as_number(grid.get("hours")) == example["hours"] else {"hours": grid.get("hours")})
    question = Text("La tabla ya tiene resultados. ¿Qué hacemos con ellos?")
    answers = {
        "add": Text("Conservarlos y añadir estos"),
        "replace": Text("Sustituirlos por estos"),
    }
    return grid if reading.ask("held", question, answers) == "add" else _copy({"hours": grid.get("hours")})


def _figures(grid: Values) -> list[object]:
    rows = grid["pollutants"]
    return [(row.get("pollutant"), [as_number(row["results"][i]["value"]) for i in _results(row)]) for row in rows]


def _gas(grid: Values, index: int, name: str) -> object:
    own = grid["samples"][index].get(name) if index < len(grid["samples"]) else None
    return as_number(grid.get(name)) if as_number(own) is None else as_number(own)


def combine(grid: Values, table: Values, reading: Reading) -> Values:
    """The table shares the grid's samples, unless it repeats a pollutant or has another gas. Then its own follow."""
    rows = [row for row in grid["pollutants"] if _results(row) or row.get("pollutant") or row.get("standard")]
    held = [row for row in rows if _results(row)]
    _check_fit(grid, held, table, reading)
    width = len(table["samples"])
    pairs = ((_gas(grid, i, name), _gas(table, i, name)) for i in range(width) for name in GAS)
    repeats = {row.get("pollutant") for row in held} & {row["pollutant"] for row in table["pollutants"]}
    is_apart = (
        held and table["pollutants"] and (repeats or any(None not in pair and pair[0] != pair[1] for pair in pairs))
    )
    start = 1 + max(index for row in held for index in _results(row)) if is_apart else 0
    samples = grid["samples"][:start] if is_apart else grid["samples"]
    samples += [{} for _ in range(start + width - len(samples))]
    for name in GAS:
        if name in table and not is_apart:
            grid[name] = table[name]
            for sample in samples:
                sample.pop(name, None)
        for sample, own in zip(samples[start:], table["samples"], strict=False):
            if name in own or (is_apart and name in table):
                sample[name] = own.get(name, table.get(name))
    had_reference = _filled(grid, "reference_oxygen")
    grid |= {name: table[name] for name in ("flow_basis", "reference_oxygen", "hours", *_DUCT) if name in table}
    grid |= {"duct": "circular"} if "diameter" in table else {"duct": "area"} if "area" in table else {}
    for row in held if not had_reference else ():
        row["corrected"] = False
    for new in table["pollutants"]:
        row = next((row for row in rows if row.get("pollutant") == new["pollutant"]), None)
        if row is None:
            rows.append(row := {"results": []})
        results = [*row["results"], *({} for _ in range(start))][:start] + new["results"]
        row |= {"wet": False, "corrected": False} | new | {"results": results}
    return _sized(grid | {"pollutants": rows, "samples": samples})


def _check_fit(grid: Values, held: list[Values], table: Values, reading: Reading) -> None:
    """One report has one kind of flow, one duct, one reference oxygen, one period, and one unit for each pollutant."""
    if not held or not table["pollutants"]:
        return
    has_flow = any(_gas(grid, i, name) is not None for i in range(len(grid["samples"]) + 1) for name in GAS[:2])
    own = grid | {"flow_basis": (grid.get("flow_basis") or "normal-dry") if has_flow else None}
    for field in FIELDS:
        name = field.name
        is_single = name in ("flow_basis", "reference_oxygen", "hours", *_DUCT)
        if is_single and name in table and _filled(own, name) and as_number(own[name]) != as_number(table[name]):
            raise InputError(_CLASH.fill(name=field.label))

    def form(row: Values, report: Values) -> object:
        corrected = _filled(report, "reference_oxygen") and row.get("corrected", report is grid)
        return row.get("unit"), bool(row.get("wet")), bool(corrected)

    for new in table["pollutants"]:
        if any(row.get("pollutant") == new["pollutant"] and form(row, grid) != form(new, table) for row in held):
            text = Text("No se puede juntar con lo que ya hay: {name} viene en otra unidad o en otra base.")
            raise InputError(text.fill(name=reading.catalogue.pollutants[new["pollutant"]].symbol))


def _sized(grid: Values) -> Values:
    rows = grid["pollutants"]
    width = max([len(grid["samples"]), *(len(row["results"]) for row in rows)])
    if len(rows) > MOST_POLLUTANTS or width > MOST_SAMPLES:
        raise InputError(_TOO_LARGE)
    grid["samples"] += [{} for _ in range(width - len(grid["samples"]))]
    return grid


def without_needless(grid: Values, reading: Reading) -> Values:
    """A report gives more of the gas than its results need, and the calculation would warn of each such figure."""
    if not any(map(_results, grid["pollutants"])):
        return grid
    while grid["samples"] and not any(_filled(grid["samples"][-1], name) for name in GAS):
        if any(len(grid["samples"]) - 1 in _results(row) for row in grid["pollutants"]):
            break
        grid["samples"].pop()
    for row in grid["pollutants"]:
        del row["results"][len(grid["samples"]) :]
    inputs = read_form(FIELDS, grid, reading.catalogue)
    for name in (*GAS, "duct", *_DUCT):
        if not (entry := inputs.entry(name)).applies:
            holders = [grid, *grid["samples"]]
            if name != "duct" and any(_filled(holder, name) for holder in holders):
                reading.leave("needless", entry.field.label.say(reading.job.lang))
            for holder in holders:
                holder.pop(name, None)
    for row, read in zip(grid["pollutants"], inputs.rows("pollutants"), strict=True):
        for name in ("wet", "corrected"):
            if not read.entry(name).applies or (name == "wet" and not row.get(name)):
                row.pop(name, None)
    return grid


def place(values: Mapping[str, Any], block: list[list[str]], at: str, reading: Reading) -> Values:
    """Bare figures, rightwards and downwards from the cell `at`, as a spreadsheet pastes them."""
    if not (cell := _CELL.fullmatch(at)):
        text = Text(
            "Son solo cifras. Cópialas con los nombres de los contaminantes, o pégalas en la casilla donde empiezan."
        )
        raise InputError(text)
    grid, column = _copy(values), int(cell[2] or cell[3])
    while not any(block[-1]):
        block = block[:-1]
    if len(block) > MOST_POLLUTANTS or column + max(map(len, block)) > MOST_SAMPLES:
        raise InputError(_TOO_LARGE)
    inputs = read_form(FIELDS, grid, reading.catalogue)
    shown = [name for name in GAS[GAS.index(cell[4]) :] if inputs.entry(name).applies] if cell[4] else []
    if cell[4] and len(block) > len(shown):
        text = Text("Lo copiado tiene más filas de las que quedan bajo esta casilla.")
        raise InputError(text)
    for down, cells in enumerate(block):
        if shown:
            holders, name = grid["samples"], shown[down]
        else:
            rows, index = grid["pollutants"], min(int(cell[1]), MOST_POLLUTANTS) + down
            rows += [{"results": []} for _ in range(index + 1 - len(rows))]
            holders, name = rows[index]["results"], "value"
        if name == "flow" and all(re.fullmatch(r"\d{1,3}", text) for text in cells):
            cells[:] = regrouped(cells, len(cells))
        holders += [{} for _ in range(column + len(cells) - len(holders))]
        for holder, written in zip(holders[column:], cells, strict=False):
            holder[name] = reading.value(written, cells, "large" if name == "flow" else "")
    return _sized(grid)

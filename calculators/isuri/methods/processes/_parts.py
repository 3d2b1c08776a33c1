"""One part of a process, worked out: rows of a table, a fuel, another calculator, or work that has no factor."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from ...catalogue.catalogue import Catalogue
from ...catalogue.covers import Cover
from ...catalogue.tables import Cell, Json, Table
from ...engine.calculator import Calculator
from ...engine.fields import Rows
from ...engine.inputs import Entry, Inputs
from ...engine.results import Emission, Result
from ...engine.worksheet import Worksheet
from ...values.amounts import UNAVAILABLE
from ...values.text import Text
from ...values.units import Quantity
from ..combustion._fuel_energy import net_energy
from ..combustion.combustion import CALCULATOR as COMBUSTION
from ..registry import get_calculator
from ._values import evaluate, holds, named_in, waiting, write_product


@dataclass(slots=True)
class Worked:
    """A part's result, or that of one of its rows where it has `several`."""

    result: Result
    inputs: Inputs
    calculator: Calculator | None = None
    label: Text | None = None
    waits: list[Entry] = field(default_factory=list)
    """The unanswered questions that leave it without figures."""


def work_out(name: str, part: Json, answers: Inputs) -> Iterator[Worked]:
    condition = part.get("when", {})
    if (applies := holds(condition, answers)) is False:
        return
    if any(all(holds(each, answers) is not False for each in case) for case in part.get("unless", ())):
        return  # While it is undecided, the other part's rows say what is missing.
    undecided = _unanswered(list(condition), answers) if applies is None else []
    if "table" in part:
        yield from _rows(part, answers, undecided)
    elif "subject" in part:
        yield Worked(_missing(_of_subject(part["subject"], answers.catalogue)), answers, waits=undecided)
    elif undecided:
        yield Worked(_missing(_due(part, answers.catalogue)), answers, waits=undecided)
    else:
        entry = answers.entry(name)
        needed = _unanswered(list(named_in([part.get(key) for key in ("set", "guide", "equipment")])), answers)
        for number, row in enumerate(entry.rows, 1):
            worked = _calculated(
                part, row, answers, [*needed, *(e for own in row.entries.values() for e in waiting(own))]
            )
            if "burns" in part and row.has("fuel"):
                worked.label = row.label("fuel")
            elif isinstance(entry.field, Rows) and len(entry.rows) > 1:
                worked.label = entry.field.numbered(number)
            yield worked


def _unanswered(names: list[str], answers: Inputs) -> list[Entry]:
    return [entry for name in names for entry in waiting(answers.entry(name))]


def _calculated(part: Json, row: Inputs, answers: Inputs, waits: list[Entry]) -> Worked:
    calculator, sheet = _calculator(part), Worksheet(row.catalogue)
    if waits:
        return Worked(_missing(_due(part, row.catalogue)), row, waits=waits)
    if lacking := next((entry for entry in row.walk() if entry.unanswered), None):
        text = Text("Con estas respuestas falta «{label}».")
        raise row.error(lacking.field.name, text.fill(label=lacking.field.label))
    for name, value in part.get("set", {}).items():
        if isinstance((entry := row.entry(name)).value, float):
            write_product(entry.field.label, value, Quantity(entry.value, entry.unit), answers, sheet)
    if part.get("energy_only"):
        net_energy(row, sheet)
    else:
        calculator.compute(row, sheet)
    return Worked(sheet.result, row, calculator)


def _calculator(part: Json) -> Calculator:
    return COMBUSTION if "burns" in part else get_calculator(part["calculator"])


def _rows(part: Json, answers: Inputs, undecided: list[Entry]) -> Iterator[Worked]:
    """The rows whose answers are all given are calculated. What the others would give is missing."""
    table, sheet = answers.catalogue.table(part["table"]), Worksheet(answers.catalogue)
    due: dict[tuple[str, str], Cover] = {}
    waits: list[Entry] = []
    for use in part["rows"]:
        if holds(use.get("when", {}), answers) is False:
            continue
        names = [*use.get("when", {}), *named_in([use.get("amount"), use.get("efficiency")])]
        if lacking := [*undecided, *_unanswered(names, answers)]:
            waits += lacking
            due |= {(cell.pollutant or "", cell.covers.subject): cell.covers for cell in _cells(table, use)}
        else:
            _apply(table, use, answers, sheet)
    if sheet.result.emissions:
        yield Worked(sheet.result, answers)
    if waits:
        yield Worked(_missing([(pollutant, cover) for (pollutant, _), cover in due.items()]), answers, waits=waits)


def _cells(table: Table, use: Json) -> list[Cell]:
    activity, only = table.activities[use["activity"]], use.get("only")
    cells = table.rows[use["row"]].cells.values()
    return [cell for cell in cells if activity in cell.activities and (not only or cell.pollutant in only)]


def _apply(table: Table, use: Json, answers: Inputs, sheet: Worksheet) -> None:
    row, activity, amount = table.rows[use["row"]], table.activities[use["activity"]], None
    if "amount" in use:
        if (value := evaluate(use["amount"], answers)) is None:
            return  # Its question is optional, or does not apply.
        amount = Quantity(float(value), use["unit"])
        write_product(activity.label, use["amount"], amount, answers, sheet)
    stage = Text.of(use["label"]) if "label" in use else row.full_label
    given = evaluate(use.get("efficiency"), answers)
    efficiency = answers.catalogue.cell(given) if isinstance(given, str) else float(given or 0.0)
    for cell in _cells(table, use):
        sheet.apply(cell, amount, stage=stage, activity=activity, efficiency=efficiency)


def _missing(due: list[tuple[str, Cover]]) -> Result:
    return Result([Emission(pollutant, UNAVAILABLE, "C", covers=cover) for pollutant, cover in due])


def _of_subject(key: str, catalogue: Catalogue) -> list[tuple[str, Cover]]:
    """What its burner gives is left to the ledger, which knows whether there is one."""
    subject = catalogue.subjects[key]
    supplied = {pollutant for pollutants in subject.through.values() for pollutant in pollutants}
    return [(pollutant, Cover(key, subject.route)) for pollutant in subject.emits if pollutant not in supplied]


def _due(part: Json, catalogue: Catalogue) -> list[tuple[str, Cover]]:
    if part.get("energy_only"):
        return []
    if "burns" in part:
        return _of_subject("machinery" if part.get("equipment") == "machinery" else "combustion", catalogue)
    if "stands_for" in part:
        return _of_subject(part["stands_for"], catalogue)
    return _emitted_by(part["calculator"], catalogue)


@lru_cache(maxsize=64)
def _emitted_by(calculator_id: str, catalogue: Catalogue) -> list[tuple[str, Cover]]:
    """The calculator's own example tells which pollutants it gives. None of its figures is used."""
    calculator = get_calculator(calculator_id)
    _, result = calculator.calculate(calculator.example, catalogue)
    return list({e.pollutant: e.covers or calculator.covers for e in result.emissions}.items())

"""A laboratory's whole report on one stack. Each pollutant's row is worked out as `stack` or `dust-metals` would."""

from dataclasses import replace
from math import fsum

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.inputs import Entry, Inputs
from ...engine.results import Emission
from ...engine.worksheet import DUST_OF_POINT, Worksheet
from ...values.amounts import Amount, Measure
from ...values.numbers import denoise
from ...values.text import Term, Text
from ...values.units import Quantity
from .._origin import record_origin
from ..metals import dust_metals
from ..metals.equations import metal_in_dust
from ._grid import FIELDS, Needs, is_content, needs
from ._laboratory import REFERENCE, dry_concentration, dry_flow
from ._measured import emit_measured
from .equations import mean_content
from .stack import Sample, share_of_limit, within_limits, yearly_amount

_CHOOSE = Text("Elige una opción.")
_SAMPLE = Text("Muestra {n}")


class _RowSheet(Worksheet):
    """Writes on the report's sheet, with the row's pollutant on each step and its standard on each emission."""

    def __init__(self, sheet: Worksheet, row: Inputs) -> None:
        super().__init__(sheet.catalogue, sheet.result)
        self._row = row
        self._pollutant = sheet.catalogue.pollutants[row.text("pollutant")]

    def step(self, label: Text, equation: str | Text, pollutant: str | None = None, /, **terms: Term) -> None:
        if pollutant is None:
            label, pollutant = Text.join(" · ", [self._pollutant.symbol, label]), self._pollutant.id
        super().step(label, equation, pollutant, **terms)

    def emit(self, emission: Emission) -> None:
        row = self._row
        super().emit(replace(emission, standard=row.text("standard"), standard_at=row.entry("standard").path))


def compute(report: Inputs, sheet: Worksheet) -> None:
    needed = needs(report)
    _check_rows(report, needed, sheet)
    if not needed.rows:
        return
    record_origin(report, sheet)
    samples = _samples(report, needed)
    flows = {index: dry_flow(sample, _SAMPLE.fill(n=index + 1), sheet) for index, sample in samples.items()}
    share = share_of_limit(report, [c.below("value") for _, cells in needed.rows for c in cells.values()], sheet)
    dust = None
    for row, cells in needed.rows:
        if is_content(row):
            continue
        own, stack, hours = _RowSheet(sheet, row), _as_stack(row, cells, samples), report.number("hours")
        taken = [
            Sample(dry_concentration(cell, _SAMPLE.fill(n=i + 1), own), flows[i], cell.below("concentration"), "")
            for i, cell in zip(cells, stack.rows("samples"), strict=True)
        ]
        amount = yearly_amount(stack, taken, share, {"": hours}, own)
        emit_measured(stack, amount, hours, own, has_pm10="PM10" in needed.pollutants)
        dust = amount if row.text("pollutant") == "TSP" else dust
    _emit_contents([(row, [*cells.values()]) for row, cells in needed.rows if is_content(row)], share, dust, sheet)


def _check_rows(report: Inputs, needed: Needs, sheet: Worksheet) -> None:
    for row, _ in needed.rows:
        for name in ("pollutant", "unit"):
            if not row.has(name):
                raise row.error(name, _CHOOSE)
    listed: list[str] = []
    for row in report.rows("pollutants"):
        if (key := row.text("pollutant")) in listed:
            text = Text("Este contaminante ya tiene su fila. Pon en ella todos sus resultados.")
            raise row.error("pollutant", text)
        listed += [key] if key else []
    if blank := [sheet.catalogue.pollutants[key].symbol for key in listed if key not in needed.pollutants]:
        text = Text("Sin ningún resultado en el informe: {names}. No cuentan como medidos, ni como cero.")
        sheet.warn(text.fill(names=Text.join(", ", blank)), "no-result")


def _samples(report: Inputs, needed: Needs) -> dict[int, Inputs]:
    """The gas of each sample that has a concentration. One that `samples` does not list takes what all share."""
    listed = report.rows("samples")
    for name, indices in needed.gas.items():
        if max(indices) >= len(listed) and not report.has(name):
            raise report.error(name, Text("Falta este dato."))
    used = sorted(set().union(*needed.gas.values()))
    return {index: listed[index] if index < len(listed) else Inputs(report.catalogue, report) for index in used}


def _as_stack(row: Inputs, cells: dict[int, Inputs], samples: dict[int, Inputs]) -> Inputs:
    """A row as the inputs of `stack`. Its entries are the report's own, so a fault is shown at the grid's cell."""
    stack = Inputs(row.catalogue, row)
    taken = []
    for index, cell in cells.items():
        taken.append(Inputs(row.catalogue, stack))
        taken[-1].entries = samples[index].entries | {"concentration": cell.entry("value")}
    stack.entries["samples"] = Entry(row.entry("results").field, (), None, rows=taken)
    if not row.flag("corrected"):
        stack.entries["reference_oxygen"] = Entry(REFERENCE, (), None)
    return stack


def _emit_contents(
    rows: list[tuple[Inputs, list[Inputs]]], share: float, dust: Amount | None, sheet: Worksheet
) -> None:
    if rows:
        sheet.cite("non-ferrous/metal-fraction")
    fractions = []
    for row, cells in rows:
        found = [(cell.number("value"), cell.below("value")) for cell in cells]
        means = [Quantity(mean_content(found, part), row.text("unit")) for part in (share, 0, 1)]
        fractions.append(dust_metals.fraction_of(means[-1], row))
        over = [cell for cell in cells if denoise(dust_metals.fraction_of(cell.quantity("value"), row)) > 1]
        if over or denoise(fsum(fractions)) > 1:
            raise (over or cells)[0].error("value", dust_metals.MORE_THAN_THE_DUST)
        own = _RowSheet(sheet, row)
        if len(found) > 1:
            counted = Text.join(" + ", [value * share if below else value for value, below in found])
            label = Text("Contenido medio")
            own.step(label, "({sum}) ÷ {n} = {mean}", sum=counted, n=len(found), mean=means[0])
        _emit_metal(row, means, dust, own)


def _emit_metal(row: Inputs, means: list[Quantity], dust: Amount | None, sheet: Worksheet) -> None:
    """`means` are the content as declared, at its least and at its most.

    In the report's own dust it is one more result of the same hours. Otherwise the facility supplies its point's dust.
    """
    metal, oxide = row.text("pollutant"), [row.quantity("metal_in_oxide")] if row.has("metal_in_oxide") else []
    each = (metal_in_dust(1.0, (dust_metals.fraction_of(q, row) for q in (mean, *oxide))) for mean in means)
    content, symbol = within_limits(*each), sheet.catalogue.pollutants[metal].symbol
    emission = Emission(metal, content, "C", designation=dust_metals.CALCULATOR.title)
    terms = Text.join(" × ", [DUST_OF_POINT if dust is None else Measure(dust), means[0], *oxide])
    if dust is None:
        sheet.step(symbol, "{terms}", metal, terms=terms)
        sheet.emit(replace(emission, per_dust=True, covers=dust_metals.CALCULATOR.covers))
    else:
        amount = content.times(dust)
        sheet.step(symbol, "{terms} = {kg}", metal, terms=terms, kg=Measure(amount))
        sheet.emit(replace(emission, amount=amount, hours=row.number("hours")))
    # The caution on lead is about processes, and a measurement needs none to replace a factor.
    if (caution := dust_metals.CAUTIONS.get(metal)) and (dust is None or metal != "Pb"):
        sheet.warn(caution)


def _results(*values: float | str | None) -> list[dict[str, float | str]]:
    return [{} if value is None else {"value": value} for value in values]


CALCULATOR = Calculator(
    id="stack-report",
    title=Text("Informe de laboratorio de una chimenea"),
    fields=FIELDS,
    example={
        "pollutants": [
            {"pollutant": "NOx", "unit": "mg/Nm3", "results": _results(90.5, 81, 98.4), "standard": "UNE 77224"},
            {"pollutant": "PM10", "unit": "mg/Nm3", "results": _results(4.2, 3.6, 5.1)},
            {"pollutant": "Pb", "unit": "ug/Nm3", "results": _results(38, "<5", 44), "standard": "EPA 29"},
            {"pollutant": "PCDD-F", "unit": "ng/Nm3", "results": _results(0.04, None, None)},
        ],
        "samples": [{"flow": 20600}, {"flow": 21100}, {"flow": 19500}],
        "hours": 7680,
    },
    compute=compute,
    covers=Cover("", "ducted", Basis.MEASUREMENT),
    method_code=None,
    form="report",
)

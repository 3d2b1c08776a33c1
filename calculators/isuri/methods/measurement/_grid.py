"""The fields of a laboratory's report: pollutants down, samples across. Each is asked only once a result needs it."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from ...catalogue.catalogue import Catalogue
from ...engine.fields import Choice, Flag, Line, Number, Rows, Usual, pollutant_options
from ...engine.inputs import Field, Inputs, Options
from ...values.hours import HOURS_IN_LEAP_YEAR
from ...values.text import Text
from ...values.units import write_unit
from .._origin import ORIGIN
from ..metals.dust_metals import METAL_IN_OXIDE
from ._concentration import CONCENTRATION_UNITS, PPM_BASIS, usual_concentration
from ._laboratory import CONDITIONS, FLOW, FLOW_FIELDS, REFERENCE, VELOCITY, conditions_needed
from ._measured import MEASURED_FIELDS
from .stack import BELOW_LIMIT, BELOW_LIMIT_OPTIONS

MOST_SAMPLES, MOST_POLLUTANTS = 60, 100
CONTENT_UNITS = {"%": Text("% del polvo"), "mg/kg": Text("mg/kg de polvo")}
_GAS_UNITS = {unit: Text.same(write_unit(unit, "es")) for unit in CONCENTRATION_UNITS}
GAS = ("flow", "velocity", *CONDITIONS)
"""What a sample says of its gas. Each may be given once for all of them."""
_SAMPLE = Text("Muestra")


def results(row: Inputs) -> dict[int, Inputs]:
    """A pollutant's cells that are not blank, by the index of their sample."""
    cells = ((cell, cell.entries["value"]) for cell in row.rows("results"))
    return {index: cell for index, (cell, entry) in enumerate(cells) if entry.given or entry.error}


def is_content(row: Inputs) -> bool:
    """Whether it is a metal's content in the dust, and not a concentration in the gas."""
    return row.text("unit") in CONTENT_UNITS


class Needs:
    """What the results that a report holds call for."""

    def __init__(self, report: Inputs) -> None:
        self.rows = [(row, cells) for row in report.rows("pollutants") if (cells := results(row))]
        """The rows that have a result, each with its cells."""
        self.pollutants = {row.text("pollutant") for row, _ in self.rows}
        self.gas: dict[str, set[int]] = {}
        """For each of `GAS`, the samples that must have it."""
        basis = report.text("flow_basis") or "normal-dry"
        flow = "velocity" if basis == "velocity" else "flow"
        self.asked = {flow, *conditions_needed(basis, wet=False, corrected=report.has("reference_oxygen"))}
        """Those of `GAS` that the form shows."""
        for row, cells in self.rows:
            if not is_content(row):
                for name in (flow, *conditions_needed(basis, wet=row.flag("wet"), corrected=row.flag("corrected"))):
                    self.gas.setdefault(name, set()).update(cells)
        self.asked.update(self.gas)


_needs = lru_cache(maxsize=1)(Needs)


def needs(inputs: Inputs) -> Needs:
    """Of the report that `inputs` is, or is a sample of. Ask only once its pollutants are read."""
    return _needs(inputs.parent or inputs)


@lru_cache(maxsize=128)
def unit_options(catalogue: Catalogue, pollutant: str) -> Options:
    """The units that a pollutant's result can be in. Without a pollutant, all of them."""
    if not pollutant:
        return _GAS_UNITS | CONTENT_UNITS
    has_mass = pollutant in catalogue.table("common/ppm").rows
    in_gas = {unit: label for unit, label in _GAS_UNITS.items() if has_mass or unit != "ppm"}
    return in_gas | CONTENT_UNITS if catalogue.pollutants[pollutant].metal else in_gas


def _usual_result(cell: Inputs) -> Usual | None:
    if not is_content(cell):
        return usual_concentration(cell)
    return Usual("metal-content", (cell.text("pollutant"),)) if cell.text("unit") == "%" else None


def _symbol(row: Inputs) -> Text | None:
    return row.catalogue.pollutants[key].symbol if (key := row.text("pollutant")) else None


def _in_gas(row: Inputs) -> bool:
    return row.has("pollutant") and not is_content(row)


_RESULT = Number(
    "value",
    Text("Resultado"),
    lambda cell: cell.text("unit"),
    optional=True,
    may_be_below=True,
    usual=_usual_result,
    label_now=_symbol,
    yearly=True,
)
POLLUTANT = Choice("pollutant", Text("Contaminante"), pollutant_options, optional=True)
UNIT = Choice("unit", Text("Unidad"), lambda row: unit_options(row.catalogue, row.text("pollutant")), optional=True)
STANDARD = Line("standard", Text("Norma"), longest=500, optional=True)
_POLLUTANTS = Rows(
    "pollutants",
    Text("Resultados del informe"),
    (
        POLLUTANT,
        UNIT,
        Rows("results", Text("Resultados"), (_RESULT,), item=_SAMPLE, longest=MOST_SAMPLES, optional=True),
        STANDARD,
        Flag("wet", Text("La concentración está en base húmeda"), when=_in_gas),
        Flag(
            "corrected",
            Text("Viene corregida al O₂ de referencia"),
            default=True,
            when=lambda row: row.has("reference_oxygen") and _in_gas(row),
        ),
        replace(METAL_IN_OXIDE, when=is_content),
    ),
    item=Text("Fila"),
    longest=MOST_POLLUTANTS,
    optional=True,
)


def _of_gas(field: Number, *, of_sample: bool) -> Number:
    """The field for all samples at once, or a sample's own, which falls back on the first."""
    name = field.name
    asked = replace(field, when=lambda inputs: name in needs(inputs).asked, optional=True)
    if not of_sample:
        return asked
    return replace(
        asked,
        optional=lambda sample: sample.path[-1] not in needs(sample).gas.get(name, ()),
        default=lambda sample: sample.number(name) if sample.has(name) else None,
    )


def _with(pollutant: str) -> Callable[[Inputs], bool]:
    return lambda report: pollutant in needs(report).pollutants


def _particular() -> list[Field]:
    """What `stack` asks of some pollutants, in words that stand without it."""
    field = {field.name: field for field in MEASURED_FIELDS}
    return [
        replace(
            field["pm10_basis"],
            label=Text("¿Qué parte de las partículas es PM10?"),
            hint=Text("Se notifican las PM10, no las partículas totales. Si el informe las da, añade su fila."),
            when=lambda report: needs(report).pollutants & {"TSP", "PM10"} == {"TSP"},
        ),
        field["pm10_share"],
        replace(field["biomass_share"], when=_with("CO2")),
        replace(
            field["as_compound"],
            label=Text("Los COVNM ya vienen como masa de compuesto, no de carbono"),
            when=_with("NMVOC"),
        ),
        replace(
            field["carbon_ratio"],
            label=Text("COVNM: masa de compuesto por masa de carbono"),
            when=lambda report: "NMVOC" in needs(report).pollutants and not report.flag("as_compound"),
        ),
    ]


_GAS_FIELDS = (FLOW, VELOCITY, *CONDITIONS.values())
FIELDS: tuple[Field, ...] = (
    *(replace(field, section=None) for field in (*FLOW_FIELDS, REFERENCE)),
    _POLLUTANTS,
    *(_of_gas(field, of_sample=False) for field in _GAS_FIELDS),
    Rows(
        "samples",
        Text("Muestras"),
        tuple(_of_gas(field, of_sample=True) for field in _GAS_FIELDS),
        item=_SAMPLE,
        longest=MOST_SAMPLES,
        optional=True,
    ),
    Number(
        "hours",
        Text("Horas de funcionamiento"),
        "h/year",
        maximum=HOURS_IN_LEAP_YEAR,
        optional=lambda report: not needs(report).gas,
        usual="hours",
        yearly=True,
    ),
    Choice(
        "below_limit",
        BELOW_LIMIT,
        BELOW_LIMIT_OPTIONS,
        default="limit",
        when=lambda report: any(cell.below("value") for _, cells in needs(report).rows for cell in cells.values()),
    ),
    *_particular(),
    replace(PPM_BASIS, when=lambda report: any(row.text("unit") == "ppm" for row, _ in needs(report).rows)),
    replace(ORIGIN, section=None),
)

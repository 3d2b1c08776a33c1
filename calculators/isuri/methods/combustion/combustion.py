"""Boilers, turbines, engines and dryers. Three guides print a table for them, and each keeps its own values.

The reference part stands in for a fourth, and adds fuels and mobile machinery.
"""

from collections.abc import Sequence

from ...catalogue.catalogue import Catalogue
from ...catalogue.tables import Cell, Row
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number
from ...engine.inputs import Inputs, Options
from ...engine.worksheet import Worksheet
from ...values.amounts import Kind
from ...values.text import Text
from ...values.units import Quantity
from ._biomass import biomass_factor_field, emit_biomass_co2
from ._fuel_energy import ENERGY_FIELDS, fuel_mass, metal_fuel, metal_table, net_energy

EQUIPMENT = {
    "boiler": Text("Caldera o quemador"),
    "turbine": Text("Turbina de gas"),
    "engine": Text("Motor estacionario"),
    "dryer": Text("Secadero"),
    "machinery": Text("Maquinaria móvil"),
}
FUELS = {
    "natural-gas": Text("Gas natural"),
    "fuel-oil": Text("Fuelóleo"),
    "gas-oil": Text("Gasóleo C"),
    "lpg": Text("GLP"),
    "petrol": Text("Gasolina"),
    "diesel": Text("Diésel (gasóleo)"),
    "bark": Text("Cortezas o restos de madera"),
    "wood": Text("Madera"),
    "black-liquor": Text("Licor negro"),
    "biogas": Text("Biogás"),
    "coal": Text("Hulla"),
    "coke": Text("Coque de carbón"),
}
_REFERENCE = "reference"
_KINDS_OF_EQUIPMENT = ("reference/mobile-machinery", "reference/combustion")
_REFERENCE_TABLES = (
    "reference/mobile-machinery",
    "reference/greenhouse-gases",
    "reference/combustion",
    "reference/fuel-metals",
    "reference/fuel-organics",
)
"""A pollutant takes its factor from the first that has a row for the equipment and the fuel."""


def _guides(inputs: Inputs) -> Options:
    catalogue = inputs.catalogue
    return {key: guide.name for key, guide in catalogue.guides.items() if catalogue.has_table(f"{key}/combustion")}


def _all_rows(guide: str | None, catalogue: Catalogue) -> list[Row]:
    tables = _KINDS_OF_EQUIPMENT if guide == _REFERENCE else [f"{guide}/combustion"] if guide else []
    return [row for table in tables for row in catalogue.table(table).rows.values()]


def has_factors(guide: str | None, equipment: str, fuel: str, catalogue: Catalogue) -> bool:
    rows = _all_rows(guide, catalogue)
    return any(equipment in _values(row, "equipment") and fuel in _values(row, "fuel") for row in rows)


def _rows(inputs: Inputs, *names: str) -> list[Row]:
    """The rows of the chosen guide's table that match the named choices."""
    rows = _all_rows(inputs.text("guide"), inputs.catalogue)
    for name in names:
        chosen = inputs.text(name)
        rows = [row for row in rows if chosen in _values(row, name)]
    return rows


def _values(row: Row, key: str) -> Sequence[str]:
    return (row.keys[key],) if key in row.keys else row.serves.get(key, ())


def _offered(labels: Options, key: str, rows: list[Row]) -> Options:
    printed = {value for row in rows for value in _values(row, key)}
    return {option: label for option, label in labels.items() if option in printed}


def _variants(inputs: Inputs) -> Options:
    return {key: row.label for row in _rows(inputs, "equipment", "fuel") for key in _values(row, "variant")}


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    energy = net_energy(inputs, sheet)
    if inputs.text("guide") == _REFERENCE:
        _apply_by_energy_or_mass(_reference_factors(inputs), inputs, energy, sheet)
    else:
        _apply_guide(inputs, energy, sheet)
    if inputs.has("thermal_mw"):
        _check_power(inputs, sheet)


def _apply_guide(inputs: Inputs, energy: Quantity, sheet: Worksheet) -> None:
    for cell in _factors(inputs, sheet):
        if cell.amount.kind is Kind.NOT_COUNTED and inputs.has("biomass_co2"):
            emit_biomass_co2(inputs, energy, cell, sheet)
        else:
            sheet.apply(cell, energy)
    _apply_metals(inputs, energy, sheet)


def _reference_factors(inputs: Inputs) -> list[Cell]:
    keys = {name: inputs.text(name) for name in ("equipment", "fuel", "variant")}
    cells: dict[str | None, Cell] = {}
    for table in _REFERENCE_TABLES:
        if row := inputs.catalogue.table(table).serving(keys):
            cells |= {cell.pollutant: cell for cell in row.cells.values() if cell.pollutant not in cells}
    return list(cells.values())


def _check_power(inputs: Inputs, sheet: Worksheet) -> None:
    power = inputs.number("thermal_mw")
    limit = sheet.catalogue.cell("non-ippc/large-combustion/thermal-input/value")
    if power > limit.value:
        text = Text(
            "Por encima de {limit} corresponde la guía de grandes instalaciones de combustión, no estos factores."
        )
        sheet.warn(text.fill(limit=limit), "large-plant")
        if (inputs.text("guide"), inputs.text("equipment")) == ("non-ippc", "turbine"):
            sheet.cite("non-ippc/large-combustion/turbines")


def _factors(inputs: Inputs, sheet: Worksheet) -> list[Cell]:
    """The chosen row's cells. A general row, printed above its variants, takes the values that they all share."""
    rows = _rows(inputs, "equipment", "fuel")
    row = next(row for row in rows if row.keys.get("variant", "") == inputs.text("variant"))
    if row.keys.get("variant") != "general":
        return list(row.cells.values())
    sheet.warn(Text("Los factores dependen de la variante del equipo. Elígela para obtener los que faltan."))
    cells = []
    for column, cell in row.cells.items():
        variants = [other.cells[column] for other in rows if other is not row]
        shared = len({variant.amount for variant in variants}) == 1
        cells.append(variants[0] if cell.amount.value is None and shared else cell)
    return cells


def _apply_metals(inputs: Inputs, energy: Quantity, sheet: Worksheet) -> None:
    if not (table := metal_table(inputs)):
        return
    cells = [cell for cell in sheet.catalogue.table(table).cells() if cell.column == metal_fuel(inputs)]
    if not cells:
        text = Text("La guía no da factores de metales pesados para este combustible.")
        sheet.warn(text)
    _apply_by_energy_or_mass(cells, inputs, energy, sheet)


def _apply_by_energy_or_mass(cells: list[Cell], inputs: Inputs, energy: Quantity, sheet: Worksheet) -> None:
    by_mass = any(cell.activities[0].unit != energy.unit for cell in cells)
    mass = fuel_mass(inputs, energy, sheet) if by_mass else energy
    for cell in cells:
        sheet.apply(cell, energy if cell.activities[0].unit == energy.unit else mass)


CALCULATOR = Calculator(
    id="combustion",
    title=Text("Combustión"),
    fields=(
        Choice("guide", Text("Guía"), _guides),
        Choice("equipment", Text("Equipo"), lambda inputs: _offered(EQUIPMENT, "equipment", _rows(inputs))),
        Choice("fuel", Text("Combustible"), lambda inputs: _offered(FUELS, "fuel", _rows(inputs, "equipment"))),
        Choice(
            "variant",
            Text("Variante"),
            _variants,
            default=lambda inputs: next(iter(_variants(inputs)), None),
            when=lambda inputs: bool(_variants(inputs)),
        ),
        *ENERGY_FIELDS,
        biomass_factor_field(when=lambda inputs: inputs.text("fuel") == "bark" and inputs.text("guide") != _REFERENCE),
        Number("thermal_mw", Text("Potencia térmica"), "MW", optional=True, usual="thermal-power"),
    ),
    example={"guide": "pulp-paper", "equipment": "boiler", "fuel": "natural-gas", "amount": 285000, "unit": "GJ"},
    compute=compute,
)

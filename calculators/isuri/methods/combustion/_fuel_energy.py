"""Turn a fuel's yearly amount into net energy, by a guide's own conversions or by the user's."""

from ...catalogue.tables import Cell
from ...engine.fields import Choice, Flag, Number, Usual
from ...engine.inputs import Field, Inputs, Options
from ...engine.worksheet import Worksheet
from ...values.hours import HOURS_IN_LEAP_YEAR
from ...values.text import Term, Text
from ...values.units import Quantity
from .equations import fuel_energy, fuel_tonnes, full_load_energy, gas_density

_UNITS = {
    "kWh-gross": Text("kWh, PCS (factura del gas)"),
    "MWh-gross": Text("MWh, PCS"),
    "Nm3": Text.same("Nm³"),
    "thermie-gross": Text("Termias, PCS"),
    "l": Text("Litros"),
    "kg": Text("Kilos"),
    "t": Text("Toneladas"),
    "GJ": Text("GJ, PCI"),
    "MWh-net": Text("MWh, PCI"),
    "kWh-net": Text("kWh, PCI"),
}
_ANY_FUEL = ("t", "GJ", "MWh-net", "kWh-net")
_BILLED_IN = {"natural-gas": ("kWh-gross", "MWh-gross", "Nm3", "thermie-gross"), "biogas": ("Nm3",), "lpg": ("kg",)}
"""A fuel's further units. One that has a density is billed in litres too."""
_THOUSANDTHS = {"kWh-gross": "MWh-gross", "kWh-net": "MWh-net", "kg": "t", "l": "t"}
"""The unit that the tables convert in place of each of these."""
_GROSS = {"MWh-gross": "MWh", "thermie-gross": "thermie"}
_BIOMASS = ("bark", "wood", "black-liquor", "biogas")
"""Their calorific value varies too much, with their water or their CO2, to be compared with a table's."""


def _unit_options(inputs: Inputs) -> Options:
    if not inputs.has("fuel"):
        return _UNITS
    suited = (*_ANY_FUEL, *_BILLED_IN.get(inputs.text("fuel"), ()), *(("l",) if _density(inputs) else ()))
    return {key: label for key, label in _UNITS.items() if key in suited}


def _table_unit(inputs: Inputs) -> str:
    return _THOUSANDTHS.get(inputs.text("unit"), inputs.text("unit"))


def _density(inputs: Inputs) -> Cell | None:
    row = inputs.catalogue.table("reference/densities").rows.get(inputs.text("fuel"))
    return row.cells["density"] if row else None


def _conversion(inputs: Inputs, unit: str) -> Cell | None:
    """The guide's GJ for one unit of the chosen fuel."""
    if not inputs.has("guide"):
        return None
    table = inputs.catalogue.table(f"{inputs.text('guide')}/fuel-energy")
    keys = {"unit": unit, "fuel": inputs.text("fuel")}
    # A net MWh is the same energy whatever the fuel.
    rows = table.find(unit=unit) if unit == "MWh-net" else table.find(**keys)
    row = rows[0] if rows else table.serving(keys)
    return row.cells["value"] if row else None


def _volume_default(inputs: Inputs) -> Cell | None:
    """The reference sources have no figure for a volume of natural gas, and the three guides agree on one."""
    borrowed = inputs.catalogue.table("non-ippc/fuel-energy").find(unit="Nm3", fuel=inputs.text("fuel"))
    return _conversion(inputs, "Nm3") or (borrowed[0].cells["value"] if borrowed else None)


def metal_table(inputs: Inputs) -> str | None:
    table = f"{inputs.text('guide')}/combustion-metals"
    return table if inputs.catalogue.has_table(table) else None


def metal_fuel(inputs: Inputs) -> str:
    """The column of metal factors. The engines' row for diesel does not say which grade of gas oil is burned."""
    return "gas-oil" if inputs.flag("grade_c") else inputs.text("fuel")


def _needs_mass(inputs: Inputs) -> bool:
    """Tonnes are the amount itself, or what the factors of machinery and of an oil's metals are multiplied by."""
    has_metals = metal_table(inputs) is not None and metal_fuel(inputs) in ("fuel-oil", "gas-oil")
    return _table_unit(inputs) == "t" or has_metals or inputs.text("equipment") == "machinery"


def _share(inputs: Inputs) -> float:
    return inputs.number("share") / 100 if inputs.has("share") else 1.0


def _usual_amount(inputs: Inputs) -> Usual:
    """The energy is judged by the thermal input where that is known, and otherwise by the fuel and the equipment."""
    unit = inputs.text("unit")
    gj = 1.0 if unit == "GJ" else fuel_energy(1.0, (multiplier.value for multiplier in _multipliers(inputs, unit)))
    against = ("ncv", "ncv_volume", "density", "methane")
    if inputs.has("thermal_mw") and (power := inputs.number("thermal_mw")):
        most = full_load_energy(power, HOURS_IN_LEAP_YEAR, inputs.catalogue.ratio("MWh", "GJ"))
        return Usual("full-load", scale=gj * _share(inputs) / most, unit=unit, against=against)
    return Usual("fuel", (inputs.text("fuel"), inputs.text("equipment")), gj, unit, against)


def _usual_calorific_value(inputs: Inputs, name: str) -> Usual | str | None:
    printed = inputs.entry(name).default
    if isinstance(printed, Cell) and inputs.text("fuel") not in _BIOMASS:
        return Usual("calorific-ratio", scale=1 / printed.value)
    return "calorific-value" if name == "ncv" else None


ENERGY_FIELDS: tuple[Field, ...] = (
    Flag(
        "grade_c",
        Text("El motor quema gasóleo C"),
        hint=Text("Añade sus metales pesados. La guía no los da para los gasóleos A y B."),
        when=lambda inputs: inputs.text("fuel") == "diesel" and metal_table(inputs) is not None,
    ),
    Number("amount", Text("Consumo anual"), usual=_usual_amount, yearly=True, adds_up=True),
    Choice(
        "unit",
        Text("Unidad del consumo"),
        _unit_options,
        hint=Text("En España, los kWh de la factura del gas son de PCS."),
    ),
    Number(
        "share",
        Text("Parte de ese consumo que es de este equipo"),
        "%",
        maximum=100,
        optional=True,
        quiet=True,
        yearly=True,
        usual="share",
    ),
    Number(
        "density",
        Text("Densidad"),
        "kg/l",
        positive=True,
        maximum=1.5,
        default=_density,
        when=lambda inputs: inputs.text("unit") == "l",
        usual="fuel-density",
    ),
    Number(
        "methane",
        Text("Metano del biogás, en volumen"),
        "%",
        positive=True,
        maximum=100,
        optional=True,
        hint=Text("Indica esto o su poder calorífico."),
        when=lambda inputs: (inputs.text("fuel"), inputs.text("unit")) == ("biogas", "Nm3"),
        usual="biogas-methane",
        yearly=True,
    ),
    Number(
        "ncv",
        Text("Poder calorífico inferior, PCI"),
        "GJ/t",
        positive=True,
        maximum=150,
        default=lambda inputs: _conversion(inputs, "t"),
        when=_needs_mass,
        usual=lambda inputs: _usual_calorific_value(inputs, "ncv"),
        yearly=True,
    ),
    Number(
        "ncv_volume",
        Text("Poder calorífico inferior, PCI"),
        "GJ/Nm3",
        positive=True,
        maximum=0.2,
        default=_volume_default,
        when=lambda inputs: inputs.text("unit") == "Nm3" and not inputs.has("methane"),
        usual=lambda inputs: _usual_calorific_value(inputs, "ncv_volume"),
        yearly=True,
    ),
    Number(
        "net_to_gross",
        Text("Relación PCI/PCS del suministrador"),
        minimum=0.5,
        maximum=1,
        optional=True,
        when=lambda inputs: _table_unit(inputs) in _GROSS,
        usual="fraction",
    ),
)


def _own_amount(inputs: Inputs) -> Quantity:
    return Quantity(inputs.number("amount") * _share(inputs), inputs.text("unit"))


def net_energy(inputs: Inputs, sheet: Worksheet) -> Quantity:
    unit = inputs.text("unit")
    amount = _own_amount(inputs)
    if inputs.has("share"):
        label, whole = Text("Su parte de la factura"), Quantity(inputs.number("amount"), unit)
        sheet.step(label, "{a} × {s} = {b}", a=whole, s=inputs.quantity("share"), b=amount)
    if unit == "GJ":
        return amount
    multipliers = _multipliers(inputs, unit)
    energy = fuel_energy(amount.value, (multiplier.value for multiplier in multipliers))
    terms: list[Term] = [amount, *multipliers]
    label = Text("Energía del combustible, PCI")
    sheet.step(label, "{a} = {b}", a=Text.join(" × ", terms), b=Quantity(energy, "GJ"))
    return Quantity(energy, "GJ")


def _multipliers(inputs: Inputs, unit: str) -> list[Cell | Quantity]:
    """What turns an amount in that unit into net GJ."""
    if unit == "l":
        return [inputs.quantity("density"), *_multipliers(inputs, "kg")]
    if unit in _THOUSANDTHS:
        small, large = (name.partition("-")[0] for name in (unit, _THOUSANDTHS[unit]))
        return [_ratio(inputs, small, large), *_multipliers(inputs, _THOUSANDTHS[unit])]
    if unit == "Nm3" and inputs.has("methane"):
        return _by_methane(inputs)
    if unit in ("t", "Nm3"):
        return [inputs.quantity("ncv" if unit == "t" else "ncv_volume")]
    if inputs.has("net_to_gross"):
        # The guides' gross conversions already hold a ratio, so the user's applies to the bare unit.
        return [_ratio(inputs, _GROSS[unit], "GJ"), inputs.quantity("net_to_gross")]
    if printed := _conversion(inputs, unit):
        return [printed]
    if unit == "MWh-net":
        return [_ratio(inputs, "MWh", "GJ")]
    net = _multipliers(inputs, "MWh-net") if unit == "MWh-gross" else [_ratio(inputs, _GROSS[unit], "GJ")]
    return [*net, inputs.catalogue.cell(f"{inputs.text('guide')}/fuel-energy/net-to-gross/value")]


def _ratio(inputs: Inputs, unit: str, to: str) -> Quantity:
    return Quantity(inputs.catalogue.ratio(unit, to), f"{to}/{unit}")


def _by_methane(inputs: Inputs) -> list[Cell | Quantity]:
    """Only its methane burns, and the IPCC's calorific value is that of methane."""
    cell = inputs.catalogue.cell
    density = gas_density(cell("common/ppm/CH4/molar-mass").value, cell("common/constants/molar-volume/value").value)
    share = Quantity(inputs.number("methane") / 100, "Nm3 CH₄/Nm3")
    return [share, Quantity(density, "kg/Nm3"), _ratio(inputs, "kg", "t"), cell("reference/fuel-energy/biogas-t/value")]


def fuel_mass(inputs: Inputs, energy: Quantity, sheet: Worksheet) -> Quantity:
    if inputs.text("unit") == "t":
        return _own_amount(inputs)
    mass = Quantity(fuel_tonnes(energy.value, inputs.number("ncv")), "t")
    label = Text("Masa del combustible")
    sheet.step(label, "{e} ÷ {ncv} = {m}", e=energy, ncv=inputs.quantity("ncv"), m=mass)
    return mass

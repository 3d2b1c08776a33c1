"""CO2 and SOx from what a cupola or shaft furnace burns and calcines. Non-ferrous guide, section 2.3."""

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Flag, Number
from ...engine.inputs import Inputs
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import UNAVAILABLE, Amount
from ...values.text import Text
from ...values.units import Quantity
from .equations import cupola_co2, potential_co2

_CARBON = "non-ferrous/cupola-carbon"
_SULPHUR = "non-ferrous/cupola-sulphur"
_CHARGE = {
    "limestone": Text("Caliza"),
    "coke": Text("Coque"),
    "coal": Text("Carbón"),
}


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    _carbon_dioxide(inputs, sheet)
    row = sheet.catalogue.table(_SULPHUR).rows["scrubber" if inputs.flag("scrubber") else "uncontrolled"]
    burned = [fuel for fuel in row.cells if inputs.number(fuel)]
    for fuel in burned:
        sheet.apply(row.cells[fuel], Quantity(inputs.number(fuel), "t"), stage=_CHARGE[fuel])
    if not burned:
        sheet.warn(
            Text(
                "No has indicado coque ni carbón. Si el horno quema gas u otro combustible, su CO₂ no está en esta "
                "cifra: añádelo con la calculadora «Combustión»."
            )
        )
        return
    # Without this, a boiler's NOx would pass for the whole facility's.
    sheet.emit(Emission("NOx", UNAVAILABLE, "C"))
    if not inputs.flag("afterburner"):
        sheet.emit(Emission("CO", UNAVAILABLE, "C"))
        sheet.warn(
            Text("Sin postcombustión, parte del carbono sale como CO. La guía no da factor para él: hay que medirlo.")
        )


def _carbon_dioxide(inputs: Inputs, sheet: Worksheet) -> None:
    catalogue = sheet.catalogue
    charge = [(Quantity(inputs.number(name), "t"), catalogue.cell(f"{_CARBON}/{name}/value")) for name in _CHARGE]
    potential = Quantity(potential_co2((tonnes.value, factor.value) for tonnes, factor in charge), "t/year")
    sheet.step(
        Text("CO₂, si se oxida todo el carbono"),
        "{terms} = {total}",
        "CO2",
        terms=Text.join(" + ", (Text.join(" × ", product) for product in charge)),
        total=potential,
    )
    share = catalogue.cell(f"{_CARBON}/{'afterburner' if inputs.flag('afterburner') else 'no-afterburner'}/value")
    scale = Quantity(catalogue.ratio("t", "kg"), "kg/t")
    emitted = Quantity(cupola_co2(potential.value, share.value, scale.value), "kg/year")
    label = Text("CO₂ emitido")
    sheet.step(label, "{total} × {share} × {by} = {kg}", "CO2", total=potential, share=share, by=scale, kg=emitted)
    sheet.emit(Emission("CO2", Amount.exactly(emitted.value), "C"))


CALCULATOR = Calculator(
    id="cupola",
    title=Text("CO₂ y SOx de un cubilote"),
    fields=(
        *(Number(name, label, "t/year", usual="furnace-fuel", yearly=True) for name, label in _CHARGE.items()),
        Flag("afterburner", Text("Tiene postcombustión"), default=None),
        Flag("scrubber", Text("Tiene lavador de alta energía")),
    ),
    example={"limestone": 100, "coke": 3000, "coal": 30, "afterburner": True},
    compute=compute,
    covers=Cover("melting", "ducted", Basis.EQUATION),
)

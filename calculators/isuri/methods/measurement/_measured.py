"""What is declared from a measured mass: PM10 out of total dust, CO2 split by origin, NMVOC out of carbon."""

from dataclasses import replace

from ...catalogue.tables import Cell
from ...engine.fields import Choice, Flag, Number
from ...engine.inputs import Field, Inputs, Options
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount, Measure
from ...values.method_classes import Method
from ...values.text import Text
from ...values.units import Quantity

_ASSUMED = "assumed"
_ASSUMED_SHARE = Text("Un porcentaje supuesto")


def _shares(inputs: Inputs) -> dict[str, Cell]:
    """The PM10 shares that the guides print, as `guide/row`. A guide keeps them in its table `pm10-shares`."""
    catalogue = inputs.catalogue
    tables = (f"{guide}/pm10-shares" for guide in catalogue.guides)
    cells = (cell for table in tables if catalogue.has_table(table) for cell in catalogue.table(table).cells())
    return {f"{c.place.guide}/{c.row}": c for c in cells if c.column == "PM10" and c.amount.is_number}


def _share_options(inputs: Inputs) -> Options:
    printed = {key: Text.same("{row}: {share}").fill(row=c.label, share=c) for key, c in _shares(inputs).items()}
    return {_ASSUMED: _ASSUMED_SHARE, **printed}


MEASURED_FIELDS: tuple[Field, ...] = (
    Choice(
        "pm10_basis",
        Text("Cómo obtener las PM10"),
        _share_options,
        optional=True,
        when=lambda inputs: inputs.text("pollutant") == "TSP",
    ),
    Number(
        "pm10_share",
        Text("PM10 en las partículas totales"),
        "%",
        maximum=100,
        when=lambda inputs: inputs.text("pm10_basis") == _ASSUMED,
        usual="share",
        yearly=True,
    ),
    Number(
        "biomass_share",
        Text("Parte del CO₂ que viene de biomasa"),
        "%",
        maximum=100,
        optional=True,
        hint=Text("Cero si solo se quema combustible fósil."),
        when=lambda inputs: inputs.text("pollutant") == "CO2",
        usual="share",
        yearly=True,
    ),
    Flag(
        "as_compound",
        Text("La concentración ya es masa de compuesto, no de carbono"),
        when=lambda inputs: inputs.text("pollutant") == "NMVOC",
    ),
    Number(
        "carbon_ratio",
        Text("Masa de compuesto por masa de carbono"),
        "kg/kg",
        minimum=1,
        maximum=30,
        optional=True,
        when=lambda inputs: inputs.text("pollutant") == "NMVOC" and not inputs.flag("as_compound"),
        usual="carbon-ratio",
    ),
)


def emit_measured(
    inputs: Inputs, amount: Amount, hours: float, sheet: Worksheet, method: Method = "M", *, has_pm10: bool = False
) -> None:
    """With `has_pm10` that was measured too, so none is taken from total dust."""
    measured = Emission(inputs.text("pollutant"), amount, method, hours=hours)
    if measured.pollutant == "CO2":
        _emit_carbon_dioxide(inputs, measured, sheet)
    elif measured.pollutant == "NMVOC" and not inputs.flag("as_compound"):
        _emit_from_carbon(inputs, measured, sheet)
    else:
        sheet.emit(measured)
    if measured.pollutant == "TSP" and not has_pm10:
        _emit_pm10(inputs, measured, sheet)


def _scaled(label: Text, measured: Emission, by: Cell | Quantity, sheet: Worksheet) -> Emission:
    part = measured.amount.times(by.value / 100 if by.unit == "%" else by.value)
    sheet.step(label, "{a} × {by} = {b}", measured.pollutant, a=Measure(measured.amount), by=by, b=Measure(part))
    return replace(measured, amount=part)


def _emit_pm10(inputs: Inputs, dust: Emission, sheet: Worksheet) -> None:
    """The guide's example codes it C with a printed share, and E with an assumed one."""
    if not inputs.has("pm10_basis"):
        text = Text("Las partículas totales no son PM10. Para notificar PM10, elige qué parte lo es.")
        sheet.warn(text)
        return
    assumed = inputs.text("pm10_basis") == _ASSUMED
    share = inputs.quantity("pm10_share") if assumed else _shares(inputs)[inputs.text("pm10_basis")]
    method: Method = "E" if assumed or dust.method == "E" else "C"
    designation = Text.same("{place}").fill(place=share.place) if isinstance(share, Cell) else _ASSUMED_SHARE
    fine = replace(dust, pollutant="PM10", method=method, designation=designation)
    sheet.emit(_scaled(Text.same("PM10"), fine, share, sheet))


def _emit_carbon_dioxide(inputs: Inputs, measured: Emission, sheet: Worksheet) -> None:
    if not inputs.has("biomass_share"):
        text = Text(
            "El CO₂ medido incluye el que venga de biomasa. Como no indicas esa parte, se reparte según los "
            "combustibles de su foco. Si no consta ninguno, se cuenta todo como fósil."
        )
        sheet.warn(text)
        sheet.emit(replace(measured, unsplit=True))
        return
    share = inputs.number("biomass_share")
    if not share:
        sheet.emit(measured)
        return
    sheet.emit(_scaled(Text("CO₂ fósil"), measured, Quantity(100 - share, "%"), sheet))
    biomass = replace(measured, biomass=True)
    sheet.emit(_scaled(Text("CO₂ de biomasa"), biomass, Quantity(share, "%"), sheet))


def _emit_from_carbon(inputs: Inputs, measured: Emission, sheet: Worksheet) -> None:
    if inputs.has("carbon_ratio"):
        label = Text("De carbono a compuesto")
        sheet.emit(_scaled(label, measured, inputs.quantity("carbon_ratio"), sheet))
        return
    text = Text(
        "Los COVNM se miden como carbono orgánico. Sin la relación entre compuesto y carbono, el resultado son kg de "
        "carbono, y queda por debajo de la masa real."
    )
    sheet.warn(text, "as-carbon")
    sheet.emit(measured)

"""A factor from a permit, a supplier or the plant's own tests, times its activity. Not in the guides."""

import re

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Flag, Line, Number, Usual, pollutant_options
from ...engine.inputs import Inputs
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount
from ...values.errors import shorten
from ...values.text import Term, Text
from ...values.units import Quantity

_LETTERS = str.maketrans({"µ": "u", "μ": "u", "²": "2", "³": "3"})
_SPELLINGS = {
    **{unit.casefold(): unit for unit in ("kg", "t", "l", "MJ", "GJ", "TJ", "kWh", "MWh", "Nm3", "m3", "m2", "ADt")},
    **dict.fromkeys(("tn", "tm", "tonelada", "toneladas", "tona"), "t"),
    **dict.fromkeys(("litro", "litros"), "l"),
    **dict.fromkeys(("termia", "termias"), "thermie"),
}
"""Those whose case cannot matter. It does in mg and Mg."""
_BASIS = re.compile(r"(.+?)[ -]*\(?(?:(gross|pcs|gba)|net|pci|bba)\)?", re.IGNORECASE)
_MEASURES = {
    "mass": Text("una masa"),
    "energy": Text("una energía"),
    "volume": Text("un volumen"),
    "area": Text("una superficie"),
}


def read_unit(written: str) -> tuple[str, bool | None]:
    """A unit as the catalogue spells it and, for an energy that says so, whether it is gross.

    >>> read_unit("µg"), read_unit("Nm³"), read_unit("KWh PCS"), read_unit("MWh-net"), read_unit("barnet")
    (('ug', None), ('Nm3', None), ('kWh', True), ('MWh', False), ('barnet', None))
    """
    unit, is_gross = written.strip().translate(_LETTERS), None
    if (marked := _BASIS.fullmatch(unit)) and re.fullmatch(r".(wh|j)|termias?|thermie", marked[1], re.IGNORECASE):
        unit, is_gross = marked[1], marked[2] is not None
    return _SPELLINGS.get(unit.casefold(), unit), is_gross


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    catalogue, pollutant = sheet.catalogue, inputs.text("pollutant")
    mass, per = _factor_unit(inputs)
    given = inputs.text("amount_unit")
    scale = _activity_scale(inputs, given, per, sheet) * catalogue.ratio(mass, "kg")
    kg = inputs.number("amount") * inputs.number("factor") * scale
    terms: list[Term] = [
        Quantity(inputs.number("amount"), given),
        Quantity(inputs.number("factor"), inputs.text("unit")),
    ]
    if scale != 1:
        terms.append(Text("{n} (cambio de unidades)").fill(n=scale))
    label = catalogue.pollutants[pollutant].symbol
    sheet.step(label, "{a} = {kg}", pollutant, a=Text.join(" × ", terms), kg=Quantity(kg, "kg/year"))
    designation = Text.same("{reference}").fill(reference=inputs.text("reference")) if inputs.has("reference") else None
    sheet.emit(Emission(pollutant, Amount.exactly(kg), "C", biomass=inputs.flag("biomass"), designation=designation))


def _factor_unit(inputs: Inputs) -> tuple[str, str]:
    mass, _, per = (part.strip() for part in inputs.text("unit").partition("/"))
    if not mass or not per or "/" in per:
        text = Text("Escríbela como una masa por unidad de actividad, con una sola barra: g/GJ, kg/t.")
        raise inputs.error("unit", text)
    if not inputs.catalogue.converts(unit := read_unit(mass)[0], "kg"):
        text = Text("«{given}» no es una masa. Antes de la barra va ng, µg, mg, g, kg o t.")
        raise inputs.error("unit", text.fill(given=shorten(mass)))
    return unit, per


def _activity_scale(inputs: Inputs, given: str, per: str, sheet: Worksheet) -> float:
    """How many of the factor's unit of activity make one of the amount's."""
    (unit, is_gross), (to, wants_gross) = read_unit(given), read_unit(per)
    names = {"given": shorten(given), "per": shorten(per)}
    if unit.casefold() in (f"{to}{ending}".casefold() for ending in ("s", "es")):
        unit = to
    if not sheet.catalogue.converts(unit, to):
        raise inputs.error("amount_unit", _misfit(inputs, unit, to).fill(**names))
    differ, is_unsaid = bool(is_gross) != bool(wants_gross), None in (is_gross, wants_gross)
    if differ and (unit != to or not is_unsaid):
        text = Text(
            "La cantidad está en «{given}», y el factor es por «{per}»: solo uno de los dos es de PCS. Pon los "
            "dos en PCS, o los dos en PCI."
        )
        raise inputs.error("amount_unit", text.fill(**names))
    if differ or (is_gross is None and unit != to and unit in ("kWh", "MWh")):
        text = Text(
            "Los kWh de una factura de gas son de PCS, y los factores por energía suelen ser de PCI. Comprueba "
            "que los dos usan el mismo."
        )
        sheet.warn(text)
    return sheet.catalogue.ratio(unit, to)


def _misfit(inputs: Inputs, unit: str, to: str) -> Text:
    units = inputs.catalogue.data["units"]
    if unit in units and to in units:
        text = Text(
            "«{given}» es {one}, y el factor es por «{per}», que es {other}. Da la cantidad en la unidad del factor."
        )
        return text.fill(one=_MEASURES[units[unit]["measures"]], other=_MEASURES[units[to]["measures"]])
    return Text(
        "No se puede pasar de «{given}» a «{per}», que es la unidad del factor. Da la cantidad en esa misma unidad."
    )


def _usual_amount(inputs: Inputs) -> Usual:
    unit = read_unit(inputs.text("amount_unit"))[0]
    if inputs.catalogue.converts(unit, "GJ"):
        return Usual("activity", ("GJ",), inputs.catalogue.ratio(unit, "GJ"), unit)
    return Usual("activity", (unit,), unit=unit)


CALCULATOR = Calculator(
    id="own-factor",
    title=Text("Factor propio"),
    fields=(
        Choice("pollutant", Text("Contaminante"), pollutant_options),
        Number("factor", Text("Factor de emisión")),
        Line("unit", Text("Unidad del factor"), longest=40, hint=Text("Como g/GJ, kg/t o g/pieza.")),
        Number("amount", Text("Cantidad en el año"), usual=_usual_amount, yearly=True),
        Line(
            "amount_unit",
            Text("Unidad de la cantidad"),
            longest=40,
            hint=Text("La del factor, u otra que mida lo mismo."),
        ),
        Flag("biomass", Text("Procede de biomasa"), when=lambda inputs: inputs.text("pollutant") == "CO2"),
        Line(
            "reference",
            Text("De dónde sale el factor"),
            optional=True,
            longest=500,
            hint=Text("La autorización, la ficha o el ensayo. Figura como método del total."),
        ),
    ),
    example={"pollutant": "NOx", "factor": 35, "unit": "g/GJ", "amount": 12000, "amount_unit": "GJ"},
    compute=compute,
    covers=Cover("", "either", Basis.OWN),
    method_code=None,
)

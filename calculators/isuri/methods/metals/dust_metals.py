"""Metals in the dust that a stack emits, from an analysis of that dust. Non-ferrous guide, sections 2.3 and 6."""

from math import fsum

from ...catalogue.covers import Basis, Cover
from ...catalogue.tables import Cell
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Flag, Number, Rows, Usual
from ...engine.inputs import Inputs, Options
from ...engine.results import Emission
from ...engine.worksheet import DUST_OF_POINT, Worksheet
from ...values.amounts import Amount, Measure
from ...values.numbers import denoise
from ...values.text import Text
from ...values.units import Quantity
from .equations import metal_in_dust

_PURE_COPPER = "non-ferrous/pure-copper"
CAUTIONS = {
    "Pb": Text(
        "El plomo tiene también factores. Si usas los dos para un horno, dales el mismo proceso: valdrá el análisis."
    ),
    "Hg": Text(
        "Esta cifra de mercurio es solo la del polvo. Lo que sale como vapor puede ser mucho más, y hay que medirlo."
    ),
}
MORE_THAN_THE_DUST = Text("Los contenidos suman más que todo el polvo. Revisa las cifras y su unidad.")
METAL_IN_OXIDE = Number(
    "metal_in_oxide",
    Text("Metal en el óxido"),
    "%",
    maximum=100,
    positive=True,
    optional=True,
    hint=Text("Solo si el contenido es de óxido."),
    usual="share",
)


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    if inputs.flag("pure_copper"):
        _emit("Cu", inputs, [sheet.catalogue.cell(f"{_PURE_COPPER}/share/value")], sheet)
        text = Text(
            "Vale para materia prima con un {purity} de cobre o más. Con ella, la guía no cuenta los demás metales."
        )
        sheet.warn(text.fill(purity=sheet.catalogue.cell(f"{_PURE_COPPER}/purity/value")))
        return
    _check_analysis(inputs)
    sheet.cite("non-ferrous/metal-fraction")
    for row in inputs.rows("metals"):
        shares = [row.quantity(name) for name in ("content", "metal_in_oxide") if row.has(name)]
        _emit(row.text("metal"), inputs, shares, sheet, below=row.below("content"))
        if caution := CAUTIONS.get(row.text("metal")):
            sheet.warn(caution)


def fraction_of(share: Quantity | Cell, inputs: Inputs) -> float:
    """A content in % or mg/kg, as kg in each kg."""
    return share.value / 100 if share.unit == "%" else share.value * inputs.catalogue.ratio("mg", "kg")


def _check_analysis(inputs: Inputs) -> None:
    fractions: dict[str, float] = {}
    for row in inputs.rows("metals"):
        if row.text("metal") in fractions:
            raise row.error("metal", Text("Este metal ya está en la lista."))
        fractions[row.text("metal")] = fraction_of(row.quantity("content"), inputs)
        if denoise(fsum(fractions.values())) > 1:
            raise row.error("content", MORE_THAN_THE_DUST)


def _emit(metal: str, inputs: Inputs, shares: list[Quantity | Cell], sheet: Worksheet, *, below: bool = False) -> None:
    """A content below the detection limit counts as that limit, and gives an upper bound."""
    dust = inputs.number("dust") if inputs.has("dust") else None
    kg = metal_in_dust(1.0 if dust is None else dust, (fraction_of(share, inputs) for share in shares))
    symbol = sheet.catalogue.pollutants[metal].symbol
    amount = Amount.at_most(kg) if below else Amount.exactly(kg)
    if dust is None:
        sheet.step(symbol, "{terms}", metal, terms=Text.join(" × ", [DUST_OF_POINT, *shares]))
    else:
        terms = Text.join(" × ", [inputs.quantity("dust"), *shares])
        sheet.step(symbol, "{terms} = {kg}", metal, terms=terms, kg=Measure(amount))
    sheet.emit(Emission(metal, amount, "C", dust=dust, per_dust=dust is None))


def _metals(inputs: Inputs) -> Options:
    return {key: pollutant.label for key, pollutant in inputs.catalogue.pollutants.items() if pollutant.metal}


CALCULATOR = Calculator(
    id="dust-metals",
    title=Text("Metales a partir del análisis del polvo"),
    fields=(
        Number(
            "dust",
            Text("Polvo emitido"),
            "kg/year",
            optional=True,
            hint=Text(
                "Las partículas totales que salen por la chimenea, no las que recoge el filtro. Si lo dejas vacío, «Mi "
                "instalación» toma las de su foco."
            ),
            yearly=True,
        ),
        Flag("pure_copper", Text("Solo se funde cobre muy puro")),
        Rows(
            "metals",
            Text("Análisis del polvo, en seco"),
            (
                Choice("metal", Text("Metal"), _metals),
                Choice(
                    "unit",
                    Text("Unidad"),
                    {"%": Text("% en masa"), "mg/kg": Text.same("mg/kg")},
                    default="%",
                ),
                Number(
                    "content",
                    Text("Contenido"),
                    lambda row: row.text("unit"),
                    may_be_below=True,
                    usual=lambda row: Usual("metal-content", (row.text("metal"),)) if row.text("unit") == "%" else None,
                    yearly=True,
                ),
                METAL_IN_OXIDE,
            ),
            item=Text("Metal"),
            add=Text("Añadir un metal"),
            when=lambda inputs: not inputs.flag("pure_copper"),
        ),
    ),
    example={
        "dust": 1850,
        "metals": [
            {"metal": "Zn", "content": 38},
            {"metal": "Pb", "content": 12},
            {"metal": "Cd", "unit": "mg/kg", "content": 900},
        ],
    },
    compute=compute,
    covers=Cover("", "ducted", Basis.OWN),
)

"""CO2 or SO2 from the carbon or sulphur that enters a process and does not leave it in a product or a waste.

The pulp and paper guide recommends the balance (section 4) and gives no form for it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import fsum

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Flag, Line, Number, Rows, Usual, row_options
from ...engine.inputs import Field, Inputs
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount
from ...values.numbers import denoise
from ...values.text import Text
from ...values.units import Quantity
from .equations import element_carried, gas_emitted

_ELEMENTS = "common/stoichiometry"
_INFLOW, _OUTFLOW = Text("Entrada"), Text("Salida")
_FOSSIL, _BIOMASS = Text("fósil"), Text("de biomasa")


@dataclass(frozen=True)
class Stream:
    """The element that one material carries."""

    kg: float
    biomass: float
    """The fraction of it that comes from biomass."""

    def part(self, *, biomass: bool) -> float:
        return self.kg * (self.biomass if biomass else 1 - self.biomass)


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    inflows = _streams(inputs.rows("inflows"), _INFLOW, 0.0, sheet)
    entering = fsum(stream.kg for stream in inflows)
    biomass_share = fsum(stream.part(biomass=True) for stream in inflows) / entering if entering else 0.0
    outflows = _streams(inputs.rows("outflows"), _OUTFLOW, biomass_share, sheet)

    origins = {False: _FOSSIL, True: _BIOMASS} if any(s.biomass for s in (*inflows, *outflows)) else {False: None}
    for biomass, origin in origins.items():
        came, left = (denoise(fsum(s.part(biomass=biomass) for s in streams)) for streams in (inflows, outflows))
        if left > came:
            kind = Text.same(" ({origin})").fill(origin=origin) if origin else ""
            text = _MORE_OUT_THAN_IN.fill(kind=kind, left=Quantity(left, "kg"), came=Quantity(came, "kg"))
            raise inputs.error("outflows", text)
        # A balance of biomass alone says nothing of the fossil carbon that is burned beside it.
        if came or origin is not _FOSSIL:
            _emit(inputs, came, left, origin, sheet)

    if 0 < biomass_share < 1 and not all(row.has("biomass_share") for row in inputs.rows("outflows")):
        sheet.warn(_SHARED_OUT.fill(share=Quantity(100 * biomass_share, "%")))
    if outflows and inputs.number("retention"):
        sheet.warn(_RETAINED_TWICE, "double-control")
    sheet.warn(_REPLACES if inputs.flag("replaces_factors") else _ADDS)


def _streams(rows: Sequence[Inputs], word: Text, usual_biomass: float, sheet: Worksheet) -> list[Stream]:
    streams = []
    for number, row in enumerate(rows, 1):
        kg = element_carried(row.number("tonnes"), row.number("content"), sheet.catalogue.ratio("t", "kg"))
        sheet.step(
            Text.join(": ", [word, row.text("name")]) if row.has("name") else Text.join(" ", [word, number]),
            "{mass} × {share} × {by} = {kg}",
            mass=row.quantity("tonnes"),
            share=Quantity(row.number("content"), "%"),
            by=Quantity(sheet.catalogue.ratio("t", "kg"), "kg/t"),
            kg=Quantity(kg, "kg/year"),
        )
        stream = Stream(kg, row.number("biomass_share") / 100 if row.has("biomass_share") else usual_biomass)
        if stream.biomass:
            sheet.step(
                Text("De ello, carbono de biomasa"),
                "{kg} × {share} = {part}",
                kg=Quantity(kg, "kg/year"),
                share=Quantity(100 * stream.biomass, "%"),
                part=Quantity(stream.part(biomass=True), "kg/year"),
            )
        streams.append(stream)
    return streams


def _emit(inputs: Inputs, came: float, left: float, origin: Text | None, sheet: Worksheet) -> None:
    element = sheet.catalogue.table(_ELEMENTS).rows[inputs.text("element")]
    gas = element.keys["gas"]
    molar_mass, atomic_mass = sheet.catalogue.cell(f"common/ppm/{gas}/molar-mass"), element.cells["atomic-mass"]
    retention = inputs.number("retention")
    kg = gas_emitted(came - left, retention / 100, molar_mass.value, atomic_mass.value)
    symbol = sheet.catalogue.pollutants[gas].symbol
    sheet.step(
        Text.join(" ", [symbol, origin]) if origin else symbol,
        f"({{came}} − {{left}}){' × (1 − {r})' if retention else ''} × {{m}} ÷ {{a}} = {{kg}}",
        gas,
        came=Quantity(came, "kg/year"),
        left=Quantity(left, "kg/year"),
        r=inputs.quantity("retention"),
        m=molar_mass,
        a=atomic_mass,
        kg=Quantity(kg, "kg/year"),
    )
    replaces = inputs.flag("replaces_factors")
    sheet.emit(Emission(gas, Amount.exactly(kg), "C", replaces_at_point=replaces, biomass=origin is _BIOMASS))


_MORE_OUT_THAN_IN = Text(
    "Las salidas llevan más cantidad del elemento{kind} que las entradas: {left} frente a {came}. "
    "Revisa las masas y los contenidos."
)
_SHARED_OUT = Text(
    "En las salidas que no indican su parte de biomasa se supone la del conjunto de las entradas: {share}."
)
_RETAINED_TWICE = Text(
    "Hay salidas y también una parte retenida. Comprueba que las cenizas o los lodos no se restan dos veces."
)
_ADDS = Text(
    "Si el mismo combustible ya está en otra fuente, da a las dos el mismo proceso: el balance sustituirá a sus "
    "factores."
)
_REPLACES = Text(
    "Este balance sustituye a los factores de su foco, así que debe cubrir todo lo que se emite por él. "
    "Si además mides allí este gas, la medición sustituye al balance."
)


def _is_carbon(inputs: Inputs) -> bool:
    return inputs.text("element") == "carbon"


def _content_unit(row: Inputs) -> str:
    """It names the element, so that a carbon content is not left standing for sulphur."""
    return {"carbon": "% C", "sulphur": "% S"}.get(row.text("element"), "%")


def _is_fossil_carbon(row: Inputs) -> bool:
    return _is_carbon(row) and not row.number("biomass_share")


def _usual_inflow(row: Inputs) -> Usual | str:
    return Usual("fossil-carbon", scale=row.number("content") / 100) if _is_fossil_carbon(row) else "bulk"


def _usual_content(row: Inputs) -> str | None:
    """Little sulphur is ordinary in anything, and so is little carbon in a metal that is charged with a fuel."""
    if not _is_carbon(row):
        return None
    mixed = _is_fossil_carbon(row) and any(other.number("content") > 1 for other in row.rows("inflows"))
    return "carbon-content-mixed" if mixed else "carbon-content"


def _stream_fields(*, inflow: bool) -> tuple[Field, ...]:
    return (
        Line("name", Text("Material"), optional=True),
        Number("tonnes", Text("Cantidad"), "t/year", usual=_usual_inflow if inflow else "bulk", yearly=True),
        Number(
            "content",
            Text("Contenido en masa"),
            _content_unit,
            maximum=100,
            usual=_usual_content if inflow else None,
            yearly=True,
        ),
        Number(
            "biomass_share",
            Text("Carbono de biomasa"),
            "%",
            maximum=100,
            default=0.0 if inflow else None,
            optional=not inflow,
            when=_is_carbon,
            usual="share",
        ),
    )


CALCULATOR = Calculator(
    id="mass-balance",
    title=Text("Balance de masas: CO₂ o SO₂"),
    fields=(
        Choice("element", Text("Elemento"), row_options(_ELEMENTS)),
        Rows(
            "inflows",
            Text("Entradas: combustibles y materias primas"),
            _stream_fields(inflow=True),
            item=_INFLOW,
            add=Text("Añadir una entrada"),
        ),
        Rows(
            "outflows",
            Text("Salidas: productos y residuos"),
            _stream_fields(inflow=False),
            item=_OUTFLOW,
            add=Text("Añadir una salida"),
            optional=True,
        ),
        Number(
            "retention",
            Text("Parte retenida o sin quemar"),
            "%",
            maximum=100,
            default=0.0,
            hint=Text("Solo lo que no figure ya como salida."),
            usual=lambda inputs: "unburned-carbon" if _is_carbon(inputs) else "share",
        ),
        Flag(
            "replaces_factors",
            Text("Sustituye a los factores de su foco"),
        ),
    ),
    example={
        "element": "carbon",
        "inflows": [{"tonnes": 3000, "content": 86}, {"tonnes": 12000, "content": 40, "biomass_share": 100}],
        "outflows": [{"tonnes": 400, "content": 6, "biomass_share": 100}],
    },
    compute=compute,
    covers=Cover("fuel-and-charge", "ducted", Basis.OWN),
    method_code="MAB",
)

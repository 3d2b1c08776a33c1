"""Solvent to air, from a solvent management plan. Non-ferrous guide, section 5; Royal Decree 117/2003, annex IV."""

from collections.abc import Sequence

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number
from ...engine.inputs import Inputs, Options, Section
from ...engine.results import Emission, Finding
from ...engine.worksheet import Worksheet
from ...values.amounts import UNAVAILABLE, Amount
from ...values.text import Text
from ...values.units import Quantity
from ._drawing import draw_balance
from ._limit import LIMIT_FIELDS, check_limit
from ._streams import STREAMS, stream_label
from .equations import FUGITIVE, NOT_FUGITIVE, NOT_TO_AIR, OUTPUTS, Balance

_LISTED_SOLVENTS = ("PER", "TRI", "DCM", "DCE", "TCE", "TCM", "trichloromethane", "benzene")
"""Solvents that the registers also ask for by name."""

_LOSS = Cover("solvent-loss", "either", Basis.OWN)
_CLOSURE = Text("Cierre del balance")


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    streams = {name: inputs.number(name) for name in STREAMS if inputs.has(name)}
    balance = Balance(streams, direct=inputs.text("approach") == "direct")
    _refuse_impossible(inputs, balance)
    sheet.cite("non-ferrous/solvent-equations")

    label = Text("Consumo, C")
    _report("consumption", label, _terms(balance, " − ", ("i1", "o8")), balance.consumption, sheet)
    fugitive_known = not balance.direct or inputs.has("o4")
    if fugitive_known:
        _report_emissions(balance, sheet)
        check_limit(inputs, balance, sheet)
    else:
        sheet.warn(_NO_UNCAPTURED)
    if not inputs.has("o1"):
        sheet.warn(_STACK_LEFT_OUT if balance.direct else _STACK_AS_FUGITIVE)
    elif balance.sum("o1") and not balance.direct:
        sheet.warn(_STACK_MUST_MATCH.fill(o1=inputs.quantity("o1")))
    _check_closure(balance, sheet)

    uncaptured = Amount.exactly(balance.uncaptured) if fugitive_known else UNAVAILABLE
    stack = Amount.exactly(balance.sum("o1")) if inputs.has("o1") else UNAVAILABLE
    for pollutant in filter(None, ("NMVOC", inputs.text("substance"))):
        # By difference, an O1 that is not given is inside the uncaptured part. Added up, it is missing.
        if inputs.has("o1") or balance.direct:
            sheet.emit(Emission(pollutant, stack, "C", stage=STREAMS["o1"], covers=_LOSS._replace(route="ducted")))
            sheet.emit(
                Emission(pollutant, uncaptured, "C", stage=STREAMS["o4"], covers=_LOSS._replace(route="diffuse"))
            )
        else:
            sheet.emit(Emission(pollutant, uncaptured, "C", stage=STREAMS["o4"]))
    sheet.draw(lambda lang: draw_balance(balance, lang))


def _refuse_impossible(inputs: Inputs, balance: Balance) -> None:
    """The direct approach tolerates measured outputs that overshoot, but no single one can be above the input."""
    if balance.direct:
        names = [max(OUTPUTS, key=balance.sum)]
    else:
        names = [name for name in (*NOT_FUGITIVE, *NOT_TO_AIR) if balance.sum(name)]
    if balance.input_less(*names) < 0:
        text = Text(
            "El balance no cierra: las salidas suman {out}, más que el disolvente comprado y usado (I1 = {i1}). "
            "Revisa estas salidas: {names}."
        )
        outputs = Text.join("; ", map(stream_label, sorted(names)))
        raise inputs.error("i1", text.fill(names=outputs, out=_kg(balance.sum(*names)), i1=inputs.quantity("i1")))


def _report_emissions(balance: Balance, sheet: Worksheet) -> None:
    terms = _terms(balance, " + ", FUGITIVE) if balance.direct else _terms(balance, " − ", ("i1", *NOT_FUGITIVE))
    _report("fugitive", Text("Emisión fugitiva, F"), terms, balance.fugitive, sheet)

    if not balance.direct or "o1" in balance.streams:
        _report_totals(balance, sheet)

    label = Text("Emisión fugitiva (F) sobre el disolvente que entra")
    share = Quantity(balance.fugitive_share, "%")
    equation = "F ÷ (I1 + I2) = {f} ÷ ({i1} + {i2}) = {share}"
    sheet.step(label, equation, f=balance.fugitive, i1=balance.sum("i1"), i2=balance.sum("i2"), share=share)
    sheet.find(Finding("fugitive_share", label, Quantity(round(share.value, 2), "%"), share.value))


def _report_totals(balance: Balance, sheet: Worksheet) -> None:
    terms = Text.same("F + O1 = {f} + {o1}").fill(f=balance.fugitive, o1=balance.sum("o1"))
    _report("total", Text("Emisión total, E"), terms, balance.total, sheet)

    figures = Text.join(" − ", [balance.total, *map(balance.sum, NOT_TO_AIR)])
    terms = Text.same("E − O2 − O3 − O9 = {figures}").fill(figures=figures)
    _report("to_air", Text("Emisión al aire"), terms, balance.to_air, sheet)


def _check_closure(balance: Balance, sheet: Worksheet) -> None:
    """Without O4 there is nothing to check: the indirect approach closes by construction."""
    if "o4" not in balance.streams:
        shown = Text("No se puede comprobar sin lo que sale al aire sin captar (O4)")
        sheet.find(Finding("closes", _CLOSURE, shown, None))
        return
    sheet.step(_CLOSURE, "{terms} = {kg}", terms=_terms(balance, " − ", ("i1", *OUTPUTS)), kg=_kg(balance.gap))
    if not balance.gap:
        sheet.find(Finding("closes", _CLOSURE, Text("Cierra"), True, "good"))
        return
    sheet.find(Finding("closes", _CLOSURE, Text("No cierra"), False, "warning"))
    gap = abs(balance.gap)
    text = _UNACCOUNTED if balance.gap > 0 else _OVERSHOOT
    sheet.warn(text.fill(kg=_kg(gap), share=Quantity(round(100 * gap / balance.sum("i1"), 2), "%")), "balance-open")


def _terms(balance: Balance, sign: str, names: Sequence[str]) -> Text:
    """An expression in symbols, then in the user's figures."""
    figures = Text.join(sign, map(balance.sum, names))
    return Text.join(" = ", [sign.join(names).upper(), figures])


def _report(name: str, label: Text, terms: Text, kg: float, sheet: Worksheet) -> None:
    sheet.step(label, "{terms} = {kg}", terms=terms, kg=_kg(kg))
    sheet.find(Finding(name, label, _kg(kg), kg))


def _kg(value: float) -> Quantity:
    return Quantity(value, "kg/year")


def _substances(inputs: Inputs) -> Options:
    return {key: inputs.catalogue.pollutants[key].label for key in _LISTED_SOLVENTS}


_NO_UNCAPTURED = Text(
    "El método directo necesita lo que sale al aire sin captar (O4). Sin ese dato no se calculan la "
    "emisión fugitiva (F) ni la total (E), y la cifra al aire está incompleta. Indícalo, o usa el método "
    "indirecto."
)
_STACK_AS_FUGITIVE = Text(
    "No has indicado lo que sale por chimenea (O1), así que cuenta aquí como emisión fugitiva. Si no hay "
    "chimenea, escribe 0."
)
_STACK_LEFT_OUT = Text(
    "No has indicado lo que sale por chimenea (O1), así que falta en la cifra al aire. Si no hay chimenea, escribe 0."
)
_STACK_MUST_MATCH = Text(
    "Lo no captado se ha obtenido restando lo que sale por chimenea (O1 = {o1}). Si notificas además una "
    "medición de esa chimenea, O1 debe ser su mismo resultado: si no, la diferencia faltará o sobrará en "
    "el total."
)
_UNACCOUNTED = Text(
    "El balance no cierra: quedan sin justificar {kg}, el {share} del disolvente comprado y usado (I1). "
    "El método indirecto los cuenta como emitidos al aire, y el directo no."
)
_OVERSHOOT = Text(
    "El balance no cierra: las salidas superan al disolvente comprado y usado (I1) en {kg}, un {share}. "
    "Revisa los datos: el método directo da más emisión que el indirecto."
)
_HINTS = {
    "i1": Text("Solo el disolvente, no toda la pintura o el preparado."),
    "i2": Text("Cuenta cada vez que vuelve al proceso."),
    "o1": Text("Masa de disolvente, no de carbono."),
    "o4": Text("En el método indirecto solo sirve para comprobar el cierre."),
}
_INPUTS = Section(Text("Entradas"))
_OUTPUTS = Section(Text("Salidas"))

CALCULATOR = Calculator(
    id="solvent-plan",
    title=Text("Plan de gestión de disolventes"),
    fields=(
        Choice(
            "approach",
            Text("Método"),
            {
                "indirect": Text("Indirecto: la emisión fugitiva, por diferencia"),
                "direct": Text("Directo: sumando sus partes"),
            },
            default="indirect",
        ),
        Choice(
            "substance",
            Text("Sustancia, si todo el disolvente es una sola"),
            _substances,
            optional=True,
            hint=Text("Estas sustancias se notifican con su nombre, además de contar como COVNM."),
        ),
        *(
            Number(
                name,
                stream_label(name),
                "kg/year",
                optional=name != "i1",
                positive=name == "i1",
                hint=_HINTS.get(name),
                section=_OUTPUTS if name in OUTPUTS else _INPUTS,
                usual="consumable" if name == "i1" else None,
                yearly=True,
            )
            for name in STREAMS
        ),
        *LIMIT_FIELDS,
    ),
    example={"i1": 24000, "i2": 6000, "o1": 5200, "o2": 300, "o5": 9000, "o6": 4100, "o8": 1500, "activity": "coating"},
    compute=compute,
    covers=_LOSS,
    method_code="MAB",
)

"""A windbreak's porosity, reach and place. Diffuse dust guide, section 8."""

from typing import Literal

from ...catalogue.tables import Cell
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number
from ...engine.inputs import Inputs
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount, Measure
from ...values.numbers import denoise
from ...values.text import Text
from ...values.units import Quantity
from ._windbreak_drawing import Layout, draw_windbreak
from .equations import Porosity, barrier_distance, judge_porosity, least_height, slowed_wind, up_to_centimetre

_POROSITIES: dict[Porosity, tuple[Text, Literal["good", "warning", "bad"]]] = {
    "too-solid": (Text("Demasiado cerrada"), "bad"),
    "best": (Text("La más eficaz"), "good"),
    "acceptable": (Text("Válida, sin ser la mejor"), "warning"),
    "too-open": (Text("Más abierta de lo que recoge la guía"), "warning"),
}
_EDDIES = Text(
    "Una barrera tan cerrada forma remolinos a sotavento y puede aumentar la emisión. El alcance calculado es el de "
    "una barrera porosa."
)
_PEAK_ONLY_AT_BEST = Text("La guía solo da la reducción de la racha para una porosidad de {best}.")


def _rule(sheet: Worksheet, row: str) -> Cell:
    return sheet.catalogue.cell(f"diffuse-dust/windbreaks/{row}/value")


def _distance(name: str, words: Text, rule: Cell, height: float, sheet: Worksheet) -> float:
    metres = barrier_distance(rule.value, height)
    sheet.step(words, "{n} = {d} (H = {h})", n=rule, d=Quantity(metres, "m"), h=Quantity(height, "m"))
    sheet.find(Finding(name, words, Quantity(metres, "m"), metres))
    return metres


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    height, porosity, protects = inputs.number("height"), inputs.number("porosity"), inputs.text("protects")
    least, best = _rule(sheet, "least-porosity"), _rule(sheet, f"{protects}-porosity")
    most = _rule(sheet, "pile-porosity").amount.high
    verdict = judge_porosity(porosity, least.value, (best.amount.low, best.amount.high), most)
    words = Text("Porosidad")
    working = Text("{p}. Debe superar {least}. La mejor: {best}.")
    sheet.step(words, working, p=porosity, least=least, best=best)
    shown, tone = _POROSITIES[verdict]
    sheet.find(Finding("porosity", words, shown, verdict, tone))
    if verdict == "too-solid":
        sheet.warn(_EDDIES)

    reach = _distance(
        "reach",
        Text("Alcance máximo a sotavento"),
        _rule(sheet, "reach"),
        height,
        sheet,
    )
    if protects == "pile":
        words = Text("Distancia de la barrera a la cima")
        extent = _distance("crest-distance", words, _rule(sheet, "pile-distance"), height, sheet)
    else:
        extent = inputs.number("depth")
        _cover(extent, reach, verdict, sheet)
        if inputs.has("peak_wind") and verdict == "best":
            _slow(inputs, sheet)
        elif inputs.has("peak_wind"):
            sheet.warn(_PEAK_ONLY_AT_BEST.fill(best=best))
    layout = Layout(height, reach, extent, protects == "pile")
    sheet.draw(lambda lang: draw_windbreak(layout, lang))


def _cover(depth: float, reach: float, porosity: Porosity, sheet: Worksheet) -> None:
    rule = _rule(sheet, "reach")
    needed, words = least_height(depth, rule.value), Text("Altura mínima para toda la zona")
    sheet.step(words, "{d} = {n} → H = {h}", d=Quantity(depth, "m"), n=rule, h=Quantity(needed, "m"))
    sheet.find(Finding("least-height", words, Quantity(up_to_centimetre(needed), "m"), needed))
    words = Text("La zona queda protegida")
    if depth > reach:
        sheet.find(Finding("covers", words, Text("No toda"), False, "bad"))
    elif porosity in ("best", "acceptable"):
        sheet.find(Finding("covers", words, Text("Sí"), True, "good"))
    else:
        unsure = Text("No se sabe, con esa porosidad")
        sheet.find(Finding("covers", words, unsure, None, "warning"))


def _slow(inputs: Inputs, sheet: Worksheet) -> None:
    peak, cut, where = inputs.quantity("peak_wind"), _rule(sheet, "peak-reduction"), _rule(sheet, "peak-distance")
    slowed = Amount.between(slowed_wind(peak.value, cut.amount.high), slowed_wind(peak.value, cut.amount.low))
    words = Text("Racha a {d} de la barrera")
    words = words.fill(d=Quantity(barrier_distance(where.value, inputs.number("height")), "m"))
    sheet.step(words, "{at}: {u} × (1 − [{cut}]) = {left}", at=where, u=peak, cut=cut, left=Measure(slowed, "m/s"))
    sheet.find(Finding("peak-wind-at-most", words, Measure(slowed, "m/s"), denoise(slowed.high)))


def _is_area(inputs: Inputs) -> bool:
    return inputs.text("protects") == "area"


CALCULATOR = Calculator(
    id="windbreak",
    title=Text("Tamaño y porosidad de un cortavientos"),
    fields=(
        Choice(
            "protects",
            Text("Qué protege"),
            {"area": Text("Una zona amplia"), "pile": Text("Un solo acopio")},
        ),
        Number("height", Text("Altura de la barrera, H"), "m", minimum=0.1, maximum=100, usual="barrier"),
        Number(
            "porosity",
            Text("Porosidad"),
            maximum=1,
            hint=Text("La fracción de huecos, de 0 a 1."),
            usual="fraction",
        ),
        Number(
            "depth",
            Text("De la barrera al final de la zona"),
            "m",
            positive=True,
            maximum=10_000,
            when=_is_area,
        ),
        Number(
            "peak_wind",
            Text("Racha sin barrera"),
            "m/s",
            positive=True,
            maximum=100,
            optional=True,
            when=_is_area,
            usual="wind",
        ),
    ),
    example={"protects": "area", "height": 6, "porosity": 0.35, "depth": 70, "peak_wind": 15},
    compute=compute,
    emits=False,
)

"""Dust from tipping, loading and moving loose solids. Diffuse dust guide, section 7; AP-42, 13.2.4."""

from ..calculator import Calculator
from ..fields import Line, Number, Rows, Section
from ..inputs import Inputs
from ..text import Text
from ..units import Quantity
from ..worksheet import Worksheet
from ._dust_measures import measure_fields, read_control
from ._dust_sources import emit_dust, factor_label, items

_CONSTANTS = ("scale", "wind", "wind-exponent", "moisture", "moisture-exponent")


def handling_factor(k: float, scale: float, wind_ratio: float, a: float, moisture_ratio: float, b: float) -> float:
    """Dust from one drop of the material [kg/t].

    E = k · 0.0016 · (U/2.2)^1.3 / (M/2)^1.4, with U the mean wind in m/s and M the moisture in per cent.

    >>> round(handling_factor(0.35, 0.0016, 4 / 2.2, 1.3, 3 / 2, 1.4), 6)
    0.000691
    """
    return float(k * scale * wind_ratio**a / moisture_ratio**b)


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    scale, u0, a, m0, b = (sheet.catalogue.cell(f"diffuse-dust/handling-equation/{row}/value") for row in _CONSTANTS)
    wind = inputs.quantity("wind")
    if not wind.value:
        sheet.warn(_CALM)
    for item, stage in items(inputs, "more_operations", _FIRST, _NUMBERED):
        tonnes, moisture, control = item.quantity("tonnes"), item.quantity("moisture"), read_control(item, sheet)
        for pollutant, row in sheet.catalogue.table("diffuse-dust/handling-k").rows.items():
            k = row.cells["k"]
            ratios = wind.value / u0.value, moisture.value / m0.value
            factor = Quantity(handling_factor(k.value, scale.value, ratios[0], a.value, ratios[1], b.value), "kg/t")
            sheet.step(
                factor_label(sheet, pollutant, stage),
                "{k} × {scale} × ({u} ÷ {u0})^{a} ÷ ({m} ÷ {m0})^{b} = {factor}",
                pollutant,
                k=k,
                scale=scale,
                u=wind,
                u0=u0,
                a=a,
                m=moisture,
                m0=m0,
                b=b,
                factor=factor,
            )
            emit_dust(sheet, pollutant, stage, [tonnes, factor], tonnes.value * factor.value, control)


_NUMBERED = Text("operación adicional {n}", "{n}. eragiketa gehigarria")
_FIRST = Text("operación principal", "eragiketa nagusia")
_CALM = Text(
    "Con viento nulo la ecuación da cero. Usa la media de todo el año, no la de un día en calma.",
    "Haizerik gabe ekuazioak zero ematen du. Erabili urte osoko batez bestekoa, ez egun bare batekoa.",
)
_OPERATION = (
    Line("label", Text("Nombre de la operación", "Eragiketaren izena"), optional=True),
    Number(
        "tonnes",
        Text("Material manipulado", "Manipulatutako materiala"),
        "t/year",
        hint=Text("Cuenta cada carga o descarga.", "Zenbatu karga edo deskarga bakoitza."),
    ),
    Number("moisture", Text("Humedad del material", "Materialaren hezetasuna"), "%", positive=True, maximum=100),
    *measure_fields(lambda cell: cell.table != "diffuse-dust/unpaved-measures"),
)

CALCULATOR = Calculator(
    id="material-handling",
    title=Text("Polvo de la manipulación de materiales", "Materialak manipulatzean sortutako hautsa"),
    fields=(
        *_OPERATION,
        Number(
            "wind",
            Text("Velocidad media del viento", "Haizearen batez besteko abiadura"),
            "m/s",
            maximum=50,
            hint=Text("La media del año. Vale para todas las operaciones.", "Urtekoa. Eragiketa guztietarako da."),
            section=Section(Text("Meteorología", "Meteorologia")),
        ),
        Rows(
            "more_operations",
            Text("Más operaciones", "Eragiketa gehiago"),
            _OPERATION,
            item=Text("Operación adicional", "Eragiketa gehigarria"),
            optional=True,
            longest=200,
        ),
    ),
    example={"tonnes": 250000, "wind": 4, "moisture": 3},
    compute=compute,
)

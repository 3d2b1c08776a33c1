"""Dust from tipping, loading and moving loose solids. Diffuse dust guide, section 7; AP-42, 13.2.4."""

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Line, Number, Rows
from ...engine.inputs import Inputs, Section
from ...engine.worksheet import Worksheet
from ...values.text import Text
from ...values.units import Quantity
from .._origin import ORIGIN, record_origin
from ._measures import chosen_measure, measure_fields, read_control
from ._sources import emit_dust, factor_label, items, warn_if_outside
from .equations import handling_factor

_CONSTANTS = ("scale", "wind", "wind-exponent", "moisture", "moisture-exponent")


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    record_origin(inputs, sheet)
    scale, u0, a, m0, b = (sheet.catalogue.cell(f"diffuse-dust/handling-equation/{row}/value") for row in _CONSTANTS)
    wind = inputs.quantity("wind")
    if not wind.value:
        sheet.warn(_CALM)
    fitted = sheet.catalogue.table("reference/handling-fitted").rows
    warn_if_outside(inputs, "wind", fitted["wind"].cells["range"], None, sheet)
    for item, stage in items(inputs, "more_operations", _FIRST, _NUMBERED):
        warn_if_outside(item, "moisture", fitted["moisture"].cells["range"], stage, sheet)
        _check_measure(item, sheet)
        tonnes, moisture, control = item.quantity("tonnes"), item.quantity("moisture"), read_control(item, sheet)
        for pollutant, row in sheet.catalogue.table("diffuse-dust/handling-k").rows.items():
            k = row.cells["k"]
            per_tonne = handling_factor(
                wind.value, moisture.value, k=k.value, scale=scale.value, u0=u0.value, a=a.value, m0=m0.value, b=b.value
            )
            factor = Quantity(per_tonne, "kg/t")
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


def _check_measure(item: Inputs, sheet: Worksheet) -> None:
    measure = chosen_measure(item)
    if measure and "acts_on" in measure.keys:
        sheet.warn(_ACTS_ELSEWHERE[measure.keys["acts_on"]].fill(measure=measure.label), "other-source")


_ACTS_ELSEWHERE = {
    "roads": Text(
        "«{measure}» actúa sobre el polvo de los viales, y aquí se ha descontado del de la carga y la descarga. "
        "Aplica esa medida al tráfico."
    ),
    "piles": Text(
        "«{measure}» es una medida para acopios. Aquí solo vale si actúa también mientras se mueve el material."
    ),
}
_NUMBERED = Text("operación adicional {n}")
_FIRST = Text("operación principal")
_CALM = Text("Con viento nulo la ecuación da cero. Usa la media de todo el año, no la de un día en calma.")
_OPERATION = (
    Line("label", Text("Nombre de la operación"), optional=True),
    Number(
        "tonnes",
        Text("Material manipulado"),
        "t/year",
        hint=Text("Cuenta cada carga o descarga."),
        usual="bulk",
        yearly=True,
    ),
    Number("moisture", Text("Humedad del material"), "%", positive=True, maximum=100, usual="moisture"),
    *measure_fields(lambda cell: cell.table != "diffuse-dust/unpaved-measures"),
)

CALCULATOR = Calculator(
    id="material-handling",
    title=Text("Polvo de la manipulación de materiales"),
    fields=(
        *_OPERATION,
        Number(
            "wind",
            Text("Velocidad media del viento"),
            "m/s",
            maximum=50,
            hint=Text("La media del año. Vale para todas las operaciones."),
            section=Section(Text("Meteorología")),
            usual="mean-wind",
            yearly=True,
        ),
        Rows(
            "more_operations",
            Text("Más operaciones"),
            _OPERATION,
            item=Text("Operación adicional"),
            add=Text("Añadir una operación"),
            optional=True,
            longest=200,
        ),
        ORIGIN,
    ),
    example={"tonnes": 250000, "wind": 4, "moisture": 3},
    compute=compute,
    covers=Cover("handling", "diffuse", Basis.EQUATION),
)

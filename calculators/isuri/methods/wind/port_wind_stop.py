"""Whether the wind stops the handling of a dusty cargo. Diffuse dust guide, sections 9 and 10."""

from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, Usual
from ...engine.inputs import Inputs, Options
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.numbers import denoise
from ...values.text import Text
from ...values.units import Quantity
from .equations import KMH_IN_ONE_MS, must_stop

_LIMITS = "diffuse-dust/port-limits"
_ROADS = Text("Con más de {limit}, el viento levanta también el polvo de los viales.")


def _cargoes(inputs: Inputs) -> Options:
    return {row.id: row.label for row in inputs.catalogue.table(_LIMITS).find(limit="wind")}


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    wind = given = inputs.quantity("wind")
    if given.unit == "km/h":
        wind = Quantity(given.value / KMH_IN_ONE_MS, "m/s")
        sheet.step(Text("En m/s"), "{a} ÷ {n} = {b}", a=given, n=KMH_IN_ONE_MS, b=wind)
    limit = sheet.catalogue.cell(f"{_LIMITS}/{inputs.text('cargo')}/speed")
    stops = must_stop(wind.value, limit.value)
    label = Text("Manipulación")
    sheet.step(label, "{u} ≥ {limit}" if stops else "{u} < {limit}", u=wind, limit=limit)
    shown = Text("Hay que parar") if stops else Text("Puede seguir")
    sheet.find(Finding("stop", label, shown, stops, "bad" if stops else "good"))
    both = Text.same("{ms} ({kmh})").fill(ms=limit, kmh=Quantity(limit.value * KMH_IN_ONE_MS, "km/h"))
    sheet.find(Finding("limit", Text("Viento que obliga a parar"), both, limit.value))
    roads = sheet.catalogue.cell("diffuse-dust/resuspension-winds/roads/wind")
    if denoise(wind.value * KMH_IN_ONE_MS) > roads.value:
        sheet.warn(_ROADS.fill(limit=roads), "road-erosion")


CALCULATOR = Calculator(
    id="port-wind-stop",
    title=Text("Parada por viento en un puerto"),
    fields=(
        Choice("cargo", Text("Mercancía"), _cargoes),
        Choice(
            "unit",
            Text("Unidad del viento"),
            {unit: Text.same(unit) for unit in ("m/s", "km/h")},
            default="m/s",
        ),
        Number(
            "wind",
            Text("Velocidad del viento"),
            lambda inputs: inputs.text("unit"),
            maximum=300,
            usual=lambda inputs: Usual("wind", scale=1 / KMH_IN_ONE_MS if inputs.text("unit") == "km/h" else 1),
        ),
    ),
    example={"cargo": "very-dusty", "wind": 6},
    compute=compute,
    emits=False,
)

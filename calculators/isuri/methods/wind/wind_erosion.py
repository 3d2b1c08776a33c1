"""Whether a peak wind lifts dust from a flat surface. Diffuse dust guide, section 3; AP-42, 13.2.5."""

from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, row_options
from ...engine.inputs import Inputs
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.numbers import round_significant
from ...values.text import Text
from ...values.units import Quantity
from ..dust._sources import check_typical, typical_value
from .equations import erodes, onset_wind, peak_friction

_THRESHOLDS = "diffuse-dust/erosion-thresholds"


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    check_typical(inputs, "threshold", sheet)
    ratio = sheet.catalogue.cell("diffuse-dust/wind-constants/friction-ratio/value")
    peak, threshold = inputs.quantity("peak_wind"), inputs.quantity("threshold")
    friction, onset = peak_friction(peak.value, ratio.value), onset_wind(threshold.value, ratio.value)
    lifts = erodes(friction, threshold.value)

    shown = Text("Sí: se levanta polvo") if lifts else Text("No")
    sheet.find(Finding("erodes", Text("Hay erosión"), shown, lifts, "bad" if lifts else "good"))
    label = Text("Velocidad de fricción")
    sign = "≥" if lifts else "<"
    sheet.step(
        label, "{r} × {u} = {f} {sign} {t}", r=ratio, u=peak, f=Quantity(friction, "m/s"), sign=sign, t=threshold
    )
    sheet.find(Finding("friction-velocity", label, Quantity(round_significant(friction), "m/s"), friction))
    label = Text("Racha a la que empieza la erosión")
    sheet.step(label, "{t} ÷ {r} = {u}", t=threshold, r=ratio, u=Quantity(onset, "m/s"))
    sheet.find(Finding("onset-wind", label, Quantity(round_significant(onset), "m/s"), onset))


CALCULATOR = Calculator(
    id="wind-erosion",
    title=Text("Erosión por el viento"),
    fields=(
        Number(
            "peak_wind",
            Text("Racha a 10 m"),
            "m/s",
            maximum=100,
            hint=Text("La mayor media de un minuto, nunca el viento medio."),
            usual="wind",
        ),
        Choice("material", Text("Material"), row_options(_THRESHOLDS), optional=True),
        Number(
            "threshold",
            Text("Velocidad de fricción umbral"),
            "m/s",
            positive=True,
            maximum=10,
            default=typical_value("material", _THRESHOLDS, "threshold"),
            usual="friction",
        ),
    ),
    example={"peak_wind": 14, "material": "fine-coal"},
    compute=compute,
    emits=False,
)

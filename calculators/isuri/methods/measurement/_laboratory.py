"""From what a laboratory reports to the dry, normal conditions that the guides assume. None of it is in the guides."""

from functools import cache

from ...engine.fields import Choice, Flag, Number
from ...engine.inputs import Field, Inputs, Section
from ...engine.worksheet import Worksheet
from ...values.text import Term, Text
from ...values.units import Quantity
from ._concentration import usual_concentration
from .equations import SECONDS_IN_HOUR, at_measured_oxygen, circle_area, dry_share, duct_flow, normal_flow

SECTION = Section(
    Text("Conversiones de laboratorio, campañas y monitores"),
    folded=True,
)
NORMAL_TEMPERATURE, NORMAL_PRESSURE, AIR_OXYGEN = (
    f"common/stack-conditions/{row}/value" for row in ("temperature", "pressure", "air-oxygen")
)

FLOW_BASES = {
    "normal-dry": Text("Nm³/h, gas seco"),
    "normal-wet": Text("Nm³/h, gas húmedo"),
    "actual": Text("m³/h reales, gas húmedo"),
    "actual-dry": Text("m³/h reales, gas seco"),
    "velocity": Text("Velocidad y tamaño del conducto"),
}
CONDITIONS = {
    "temperature": Number("temperature", Text("Temperatura del gas"), "°C", minimum=-50, maximum=1500, yearly=True),
    "pressure": Number(
        "pressure", Text("Presión absoluta"), "kPa", minimum=50, maximum=200, usual="gas-pressure", yearly=True
    ),
    "moisture": Number(
        "moisture", Text("Agua en el gas, en volumen"), "%", maximum=99, usual="gas-moisture", yearly=True
    ),
    "oxygen": Number("oxygen", Text("O₂ medido, en seco"), "%", maximum=100, usual="oxygen", yearly=True),
}
REFERENCE_OXYGEN = Text("O₂ de referencia")
DIAMETER = Text("Diámetro interior")
AREA = Text("Sección")
_WET_FLOW = Text("Caudal húmedo")
NO_FLUE_GAS = Text("Debe ser menor que el del aire, {air}.")


@cache
def conditions_needed(flow_basis: str, *, wet: bool, corrected: bool) -> tuple[str, ...]:
    """What must be known of the gas to reach dry, normal conditions."""
    actual = flow_basis in ("actual", "actual-dry", "velocity")
    needed = {"temperature": actual, "pressure": actual, "moisture": wet or is_wet(flow_basis), "oxygen": corrected}
    return tuple(name for name in CONDITIONS if needed[name])


def is_wet(flow_basis: str) -> bool:
    return not flow_basis.endswith("dry")


def _needs(inputs: Inputs, name: str) -> bool:
    basis = inputs.text("flow_basis") or "normal-dry"
    return name in conditions_needed(basis, wet=inputs.flag("wet"), corrected=inputs.has("reference_oxygen"))


def _condition(field: Number, *, of_sample: bool) -> Number:
    """The field for all samples at once, or a sample's own, which falls back on the first."""
    name = field.name

    def shared(row: Inputs) -> float | None:
        return row.number(name) if row.has(name) else None

    for_all = Text("Para las muestras que no traigan su dato.")
    return Number(
        name,
        field.label,
        field.unit,
        minimum=field.minimum,
        maximum=field.maximum,
        usual=field.usual,
        yearly=field.yearly,
        when=lambda inputs: _needs(inputs, name),
        optional=not of_sample,
        default=shared if of_sample else None,
        hint=None if of_sample else for_all,
        section=None if of_sample else SECTION,
    )


def _size(name: str, label: Text, unit: str, duct: str, largest: float) -> Number:
    return Number(
        name,
        label,
        unit,
        positive=True,
        maximum=largest,
        section=SECTION,
        when=lambda i: i.text("duct") == duct,
        usual="duct" if unit == "m" else "duct-area",
    )


def _by_velocity(inputs: Inputs) -> bool:
    return inputs.text("flow_basis") == "velocity"


FLOW_FIELDS: tuple[Field, ...] = (
    Choice(
        "flow_basis",
        Text("El caudal viene en"),
        FLOW_BASES,
        default="normal-dry",
        section=SECTION,
    ),
    Choice(
        "duct",
        Text("Conducto"),
        {
            "circular": Text("Circular"),
            "rectangular": Text("Rectangular"),
            "area": Text("De sección conocida"),
        },
        default="circular",
        when=_by_velocity,
        section=SECTION,
    ),
    _size("diameter", DIAMETER, "m", "circular", 30),
    _size("width", Text("Anchura interior"), "m", "rectangular", 30),
    _size("depth", Text("Fondo interior"), "m", "rectangular", 30),
    _size("area", AREA, "m2", "area", 900),
)
REFERENCE = Number(
    "reference_oxygen",
    REFERENCE_OXYGEN,
    "%",
    maximum=100,
    optional=True,
    hint=Text("Solo si la concentración viene corregida a él."),
    section=SECTION,
    usual="oxygen",
)
LABORATORY_FIELDS: tuple[Field, ...] = (
    *FLOW_FIELDS,
    Flag("wet", Text("La concentración está en base húmeda"), section=SECTION),
    REFERENCE,
    *(_condition(field, of_sample=False) for field in CONDITIONS.values()),
)

FLOW = Number(
    "flow",
    Text("Caudal seco"),
    lambda row: "m3/h" if row.text("flow_basis").startswith("actual") else "Nm3/h",
    label_now=lambda row: _WET_FLOW if is_wet(row.text("flow_basis")) else None,
    when=lambda row: not _by_velocity(row),
    usual="flow",
    yearly=True,
)
VELOCITY = Number(
    "velocity", Text("Velocidad"), "m/s", maximum=200, when=_by_velocity, usual="gas-velocity", yearly=True
)
SAMPLE_FIELDS: tuple[Field, ...] = (
    Number(
        "concentration",
        Text("Concentración"),
        lambda row: row.text("unit"),
        may_be_below=True,
        usual=usual_concentration,
        yearly=True,
    ),
    FLOW,
    VELOCITY,
    *(_condition(field, of_sample=True) for field in CONDITIONS.values()),
)


def is_converted(inputs: Inputs) -> bool:
    """Whether `dry_flow` or `dry_concentration` has anything to do."""
    return inputs.text("flow_basis") != "normal-dry" or inputs.flag("wet") or inputs.has("reference_oxygen")


def dry_flow(sample: Inputs, name: Text, sheet: Worksheet) -> float:
    """A sample's flow in dry Nm³/h. A conversion is written as a step."""
    basis = sample.text("flow_basis")
    if basis == "normal-dry":
        return sample.number("flow")
    terms: list[Term]
    if basis == "velocity":
        area, written = _duct_area(sample)
        flow = duct_flow(sample.number("velocity"), area)
        terms = [sample.quantity("velocity"), written, Quantity(SECONDS_IN_HOUR, "s/h")]
    else:
        flow, terms = sample.number("flow"), [sample.quantity("flow")]
    if "temperature" in conditions_needed(basis, wet=False, corrected=False):
        kelvin, pressure = sheet.catalogue.cell(NORMAL_TEMPERATURE), sheet.catalogue.cell(NORMAL_PRESSURE)
        flow = normal_flow(flow, sample.number("temperature"), sample.number("pressure"), kelvin.value, pressure.value)
        ratios = Text.same("{t0} ÷ ({t0} + {t}) × {p} ÷ {p0}")
        terms.append(
            ratios.fill(t0=kelvin, t=sample.quantity("temperature"), p=sample.quantity("pressure"), p0=pressure)
        )
    if is_wet(basis):
        flow *= dry_share(sample.number("moisture"))
        terms.append(Text.same("(1 − {w})").fill(w=sample.quantity("moisture")))
    label = Text("{name}, caudal normal seco").fill(name=name)
    sheet.step(label, "{a} = {b}", a=Text.join(" × ", terms), b=Quantity(flow, "Nm3/h"))
    return flow


def _duct_area(inputs: Inputs) -> tuple[float, Term]:
    if inputs.text("duct") == "circular":
        return circle_area(inputs.number("diameter")), Text.same("π × ({d})² ÷ 4").fill(d=inputs.quantity("diameter"))
    if inputs.text("duct") == "rectangular":
        sides = [inputs.quantity("width"), inputs.quantity("depth")]
        return inputs.number("width") * inputs.number("depth"), Text.join(" × ", sides)
    return inputs.number("area"), inputs.quantity("area")


def dry_concentration(sample: Inputs, name: Text, sheet: Worksheet) -> float:
    """A sample's concentration in dry gas, at the oxygen of the stack. A conversion is written as a step."""
    value, below = sample.number("concentration"), "<" if sample.below("concentration") else ""
    terms: list[Term] = []
    if sample.flag("wet"):
        value /= dry_share(sample.number("moisture"))
        terms.append(Text.same(" ÷ (1 − {w})").fill(w=sample.quantity("moisture")))
    if sample.has("reference_oxygen"):
        air = sheet.catalogue.cell(AIR_OXYGEN)
        for field in ("reference_oxygen", "oxygen"):
            if sample.number(field) >= air.value:
                holder = sample if sample.given(field) or sample.parent is None else sample.parent
                raise holder.error(field, NO_FLUE_GAS.fill(air=air))
        value = at_measured_oxygen(value, sample.number("reference_oxygen"), sample.number("oxygen"), air.value)
        ratio = Text.same(" × ({air} − {o}) ÷ ({air} − {ref})")
        terms.append(ratio.fill(air=air, o=sample.quantity("oxygen"), ref=sample.quantity("reference_oxygen")))
    if terms:
        sheet.step(
            Text("{name}, en seco y al O₂ medido").fill(name=name),
            "{below}{c}{by} = {below}{result}",
            below=below,
            c=sample.quantity("concentration"),
            by=Text.join("", terms),
            result=Quantity(value, sample.text("unit")),
        )
    return value

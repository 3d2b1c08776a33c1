"""The units of a measured concentration, and the two ways from ppm to mg/Nm³."""

from ...engine.fields import Choice, Usual
from ...engine.inputs import Inputs
from ...values.text import Text
from .equations import milligrams_in_ppm

CONCENTRATION_UNITS = ("mg/Nm3", "ug/Nm3", "ng/Nm3", "ppm")
_WHOLE_GAS_PPM = 1e6
_MOLAR_VOLUME = "common/constants/molar-volume/value"

PPM_BASIS = Choice(
    "ppm_basis",
    Text("Paso de ppm a mg/Nm³"),
    {
        "molar-mass": Text("Con la masa molar"),
        "multiplier": Text("Con el multiplicador"),
    },
    default="molar-mass",
    when=lambda inputs: inputs.text("unit") == "ppm",
)


def usual_concentration(sample: Inputs) -> Usual:
    catalogue, pollutant, unit = sample.catalogue, sample.text("pollutant"), sample.text("unit")
    if unit == "ppm":
        mass = catalogue.table("common/ppm").rows[pollutant].cells["molar-mass"]
        milligrams = milligrams_in_ppm(mass.value, catalogue.cell(_MOLAR_VOLUME).value)
    else:
        milligrams = catalogue.ratio(unit.partition("/")[0], "mg")
    return Usual("concentration", (pollutant,), milligrams)


def milligrams_per_unit(inputs: Inputs) -> tuple[float, Text]:
    """The mg/Nm³ in one ppm of the pollutant, and that conversion as it is written in a step."""
    catalogue, pollutant = inputs.catalogue, inputs.text("pollutant")
    symbol = catalogue.pollutants[pollutant].symbol
    row = catalogue.table("common/ppm").rows.get(pollutant)
    if row is None:
        text = Text("Las ppm solo valen para un gas de masa molar conocida, y {p} no lo es. Usa mg, µg o ng/Nm³.")
        raise inputs.error("unit", text.fill(p=symbol))
    for index, concentration in enumerate(inputs.numbers("samples", "concentration")):
        if concentration > _WHOLE_GAS_PPM:
            text = Text("No puede pasar de un millón de ppm.")
            raise inputs.rows("samples")[index].error("concentration", text)
    if inputs.text("ppm_basis") == "molar-mass":
        mass, volume = row.cells["molar-mass"], catalogue.cell(_MOLAR_VOLUME)
        return milligrams_in_ppm(mass.value, volume.value), Text.same("{m} ÷ {v}").fill(m=mass, v=volume)
    if "multiplier" not in row.cells:
        text = Text("Las guías no dan multiplicador para {p}. Usa la masa molar.")
        raise inputs.error("ppm_basis", text.fill(p=symbol))
    return row.cells["multiplier"].value, Text.same("{m}").fill(m=row.cells["multiplier"])

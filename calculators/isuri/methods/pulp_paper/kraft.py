"""A Kraft pulp mill, stage by stage. Pulp and paper guide, section 4.1 and table 2."""

from collections.abc import Callable, Iterator

from ...engine.calculator import Calculator
from ...engine.fields import Choice, Flag, Line, Number, Usual
from ...engine.inputs import Field, Inputs, Section
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import UNAVAILABLE, Kind
from ...values.text import Text
from ...values.units import Quantity
from ..combustion._biomass import biomass_factor_field, emit_biomass_co2

_TABLE = "pulp-paper/kraft"

# In the order of the process. A stage without options has the table row of its own name.
_STAGES = {
    "chip_piles": Text("Pilas de astillas"),
    "stripping": Text("Arrastre con vapor"),
    "digestion": Text("Digestión"),
    "washing": Text("Lavado"),
    "filters": Text("Filtros"),
    "oxygen_delignification": Text("Deslignificación con oxígeno"),
    "bleaching": Text("Blanqueo"),
    "drying": Text("Secado"),
    "turpentine": Text("Producción de aguarrás"),
    "evaporation": Text("Evaporación"),
    "recovery_boiler": Text("Caldera de recuperación"),
    "dissolving_tank": Text("Tanque de disolución"),
    "lime_kiln": Text("Horno de cal"),
}
_WITH_OPTIONS = ("washing", "recovery_boiler", "dissolving_tank", "lime_kiln")
_FUEL_OF = {"recovery_boiler": "black_liquor", "lime_kiln": "kiln_energy"}
_NO_DUST_FACTOR = Text("la tabla no da factor con esta depuración")
_NO_ENERGY = Text("falta la energía quemada")


def _present(stage: str) -> Callable[[Inputs], bool]:
    return lambda inputs: inputs.flag(stage) or inputs.text(stage) not in ("", "none")


def _row_ids(stage: str, inputs: Inputs) -> list[str]:
    """The rows of table 2 that make up a stage. The table lacks some of the dust rows."""
    option = inputs.text(stage)
    if stage == "washing":
        return [f"washing-{option}"]
    if stage == "recovery_boiler":
        return ["recovery", f"recovery-{option}", f"recovery-{option}-{inputs.text('recovery_abatement')}"]
    if stage == "dissolving_tank":
        return ["tank", f"tank-{option}"]
    if stage == "lime_kiln":
        return ["kiln", f"kiln-{option}", f"kiln-{inputs.text('kiln_abatement')}"]
    return [stage.replace("_", "-")]


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    stages = [stage for stage in _STAGES if _present(stage)(inputs)]
    if not stages:
        raise inputs.error("digestion", Text("Marca al menos una etapa."))
    for stage in stages:
        _check_fuel(stage, inputs)
        _apply_stage(stage, inputs, sheet)
    if "lime_kiln" in stages:
        sheet.warn(Text("El combustible del horno de cal ya está contado aquí. No lo incluyas también en una caldera."))


def _check_fuel(stage: str, inputs: Inputs) -> None:
    """A stage that made pulp burned something, so a zero there stands for a figure that the user lacks."""
    fuel = _FUEL_OF.get(stage)
    if fuel is None:
        return
    if inputs.has(fuel) and inputs.number("pulp") and not inputs.number(fuel):
        text = Text("Si hubo producción, no puede ser cero. Déjalo vacío si no lo sabes.")
        raise inputs.error(fuel, text)
    if stage == "recovery_boiler" and inputs.has("biomass_co2") and not inputs.has(fuel):
        text = Text("Hace falta para aplicar tu factor de CO₂.")
        raise inputs.error(fuel, text)


def _apply_stage(stage: str, inputs: Inputs, sheet: Worksheet) -> None:
    rows = sheet.catalogue.table(_TABLE).rows
    name, point = _STAGES[stage], inputs.text(f"{stage}_point")
    activities = {"pulp": Quantity(inputs.number("pulp"), "ADt")}
    if stage in _FUEL_OF and inputs.has(_FUEL_OF[stage]):
        activities["fuel"] = Quantity(inputs.number(_FUEL_OF[stage]), "GJ")

    covers = next(iter(rows[_row_ids(stage, inputs)[0]].cells.values())).covers

    def leave_out(pollutant: str, reason: Text) -> None:
        sheet.step(Text.join(", ", [sheet.catalogue.pollutants[pollutant].symbol, name]), reason, pollutant)
        sheet.emit(Emission(pollutant, UNAVAILABLE, "C", stage=name, point=point, covers=covers))

    for row_id in _row_ids(stage, inputs):
        if row_id not in rows:
            leave_out("PM10", _NO_DUST_FACTOR)
            continue
        for pollutant, cell in rows[row_id].cells.items():
            if cell.amount.is_number and cell.activities[0].id not in activities:
                leave_out(pollutant, _NO_ENERGY)
            elif cell.amount.kind is not Kind.NOT_COUNTED:
                sheet.apply(cell, activities[cell.activities[0].id], stage=name, point=point)
            elif stage == "dissolving_tank":
                continue  # The tank burns nothing: all the liquor's biomass CO2 is the boiler's.
            elif inputs.has("biomass_co2"):
                emit_biomass_co2(inputs, activities["fuel"], cell, sheet, name, point)
            else:
                sheet.apply(cell, activities["pulp"], stage=name, point=point)


_NONE = Text("No hay")
_UNCONTROLLED = Text("Sin depuración")
_PRECIPITATOR = Text("Electrofiltro")
_VENTURI = Text("Lavador Venturi")
_ABATEMENT = Text("Depuración de partículas")
_FIBRE = Section(Text("Etapas que tiene la fábrica"))
_RECOVERY = Section(Text("Recuperación química"))
_KILN = Section(Text("Caustificación"))
_POINTS = Section(Text("Foco de emisión de cada etapa"), folded=True)


def _stage(stage: str, options: dict[str, Text], section: Section | None = None) -> Choice:
    return Choice(stage, _STAGES[stage], {"none": _NONE, **options}, default="none", section=section)


def _per_tonne(name: str) -> Callable[[Inputs], Usual | str]:
    def usual(inputs: Inputs) -> Usual | str:
        pulp = inputs.number("pulp")
        return Usual(name, scale=1 / pulp, against=("pulp",)) if pulp else "energy"

    return usual


def _fields() -> Iterator[Field]:
    yield Number(
        "pulp",
        Text("Pasta producida en el año"),
        "ADt",
        hint=Text("Toneladas secas al aire."),
        usual="pulp",
        yearly=True,
    )
    yield _stage(
        "washing",
        {
            "clean-water": Text("Con agua limpia o tratada"),
            "process-water": Text("Con agua de proceso"),
        },
    )
    yield from (Flag(stage, label, section=_FIBRE) for stage, label in _STAGES.items() if stage not in _WITH_OPTIONS)

    has_boiler = _present("recovery_boiler")
    evaporators = {
        "indirect": Text("Evaporador indirecto"),
        "direct": Text("Evaporador de contacto directo"),
    }
    yield _stage("recovery_boiler", evaporators, _RECOVERY)
    abatement = {"uncontrolled": _UNCONTROLLED, "precipitator": _PRECIPITATOR}
    yield Choice("recovery_abatement", _ABATEMENT, abatement, when=has_boiler, section=_RECOVERY)
    liquor = Text("Licor negro quemado")
    without_liquor = Text("Sin este dato falta su metano.")
    yield Number(
        "black_liquor",
        liquor,
        "GJ/year",
        hint=without_liquor,
        optional=True,
        when=has_boiler,
        section=_RECOVERY,
        usual=_per_tonne("black-liquor"),
        yearly=True,
    )
    yield biomass_factor_field(has_boiler, _RECOVERY)
    yield _stage("dissolving_tank", {"uncontrolled": _UNCONTROLLED, "venturi": _VENTURI}, _RECOVERY)

    has_kiln = _present("lime_kiln")
    fuels = {"natural-gas": Text("De gas natural"), "fuel-oil": Text("De fuelóleo")}
    yield _stage("lime_kiln", fuels, _KILN)
    yield Choice("kiln_abatement", _ABATEMENT, {**abatement, "venturi": _VENTURI}, when=has_kiln, section=_KILN)
    burned = Text("Combustible del horno")
    without_fuel = Text("Según el PCI. Sin este dato faltan su CO₂, sus NOx y su metano.")
    yield Number(
        "kiln_energy",
        burned,
        "GJ/year",
        hint=without_fuel,
        optional=True,
        when=has_kiln,
        section=_KILN,
        usual=_per_tonne("kiln-energy"),
        yearly=True,
    )

    for stage, label in _STAGES.items():
        point = Text("Foco: {stage}").fill(stage=label)
        yield Line(f"{stage}_point", point, is_point=True, optional=True, when=_present(stage), section=_POINTS)


CALCULATOR = Calculator(
    id="kraft",
    title=Text("Fábrica de pasta Kraft"),
    fields=tuple(_fields()),
    example={
        "pulp": 150000,
        "washing": "clean-water",
        **dict.fromkeys(
            ("digestion", "filters", "oxygen_delignification", "bleaching", "drying", "turpentine", "evaporation"), True
        ),
        "recovery_boiler": "direct",
        "recovery_abatement": "precipitator",
        "black_liquor": 2550000,
        "dissolving_tank": "venturi",
        "lime_kiln": "fuel-oil",
        "kiln_abatement": "precipitator",
        "kiln_energy": 250000,
    },
    compute=compute,
)

"""Methane from a pulp or paper mill's own landfill. Pulp and paper guide, section 4.3."""

from ...catalogue.covers import Basis, Cover
from ...engine.calculator import Calculator
from ...engine.fields import Number
from ...engine.inputs import Inputs, Section
from ...engine.results import Emission
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount
from ...values.numbers import denoise
from ...values.text import Text
from ...values.units import Quantity
from ._landfill_curve import draw_curve
from .equations import methane_emitted, methane_generated, methane_mass

_PARAMETERS = "pulp-paper/landfill"


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    opened, closed = inputs.number("years_since_opening"), inputs.number("years_since_closure")
    if closed and closed >= opened:
        text = Text(
            "El cierre no puede ser anterior a la apertura ni simultáneo. Cuenta ambos tiempos hasta el año que "
            "notificas."
        )
        raise inputs.error("years_since_closure", text)

    volume = methane_generated(inputs.number("waste"), inputs.number("l0"), inputs.number("k"), opened, closed)
    sheet.step(
        Text("Metano generado"),
        "{l0} × {waste} × (exp(−{k} × {c}) − exp(−{k} × {t})) = {q}",
        l0=inputs.quantity("l0"),
        waste=inputs.quantity("waste"),
        k=inputs.quantity("k"),
        c=closed,
        t=opened,
        q=Quantity(volume, "m3/year"),
    )
    density = sheet.catalogue.cell(f"{_PARAMETERS}/density/value")
    generated = Quantity(methane_mass(volume, density.value), "kg/year")
    sheet.step(Text("En masa"), "{q} × {d} = {kg}", q=Quantity(volume, "m3/year"), d=density, kg=generated)

    recovered, oxidised = inputs.number("recovered"), inputs.number("oxidised_fraction")
    if denoise(recovered) > denoise(generated.value):
        text = Text("No se puede captar más metano del que se genera: {kg}.")
        raise inputs.error("recovered", text.fill(kg=generated))
    destroyed = inputs.number("destroyed_fraction") if inputs.has("destroyed_fraction") else 0.0
    if recovered:
        sheet.cite("pulp-paper/landfill-flare")
    if recovered and not inputs.has("destroyed_fraction"):
        sheet.warn(Text("No has indicado qué fracción del metano captado se destruye: se cuenta todo como emitido."))
    if destroyed and not recovered:
        sheet.warn(
            Text("Has indicado una fracción destruida, pero no el metano captado: la antorcha no descuenta nada.")
        )
    emitted = methane_emitted(generated.value, recovered, oxidised, destroyed)
    sheet.step(
        Text("Metano emitido"),
        "({g} − {r}) × (1 − {ox}) + {r} × (1 − {d}) = {kg}",
        g=generated,
        r=inputs.quantity("recovered"),
        ox=oxidised,
        d=destroyed,
        kg=Quantity(emitted, "kg/year"),
    )
    sheet.emit(Emission("CH4", Amount.exactly(emitted), "C"))
    sheet.warn(
        Text(
            "La guía no calcula el CO₂ del vertedero, que es de biomasa. E-PRTR sí lo cuenta: si lo conoces, añádelo "
            "como «Cantidad conocida»."
        )
    )
    sheet.draw(lambda lang: draw_curve(inputs, density.value, lang))


_CONTROL = Section(Text("Captación, antorcha y oxidación"))
_MODEL = Section(Text("Parámetros del modelo"))

CALCULATOR = Calculator(
    id="landfill",
    title=Text("Metano de un vertedero"),
    fields=(
        Number(
            "waste",
            Text("Residuo vertido, en seco"),
            "t/year",
            hint=Text("La media anual, sin el agua."),
            usual="production",
            yearly=True,
        ),
        Number(
            "years_since_opening",
            Text("Tiempo desde el primer vertido"),
            "years",
            maximum=500,
            hint=Text("Incluye los años que lleva cerrado."),
            usual="landfill-age",
            yearly=True,
        ),
        Number(
            "years_since_closure",
            Text("Tiempo desde el cierre"),
            "years",
            maximum=500,
            default=0.0,
            hint=Text("Cero si sigue abierto."),
            usual="landfill-age",
            yearly=True,
        ),
        Number(
            "recovered",
            Text("Metano captado"),
            "kg/year",
            default=0.0,
            hint=Text("Solo el metano, no todo el biogás."),
            section=_CONTROL,
            usual="recovered-methane",
            yearly=True,
        ),
        Number(
            "destroyed_fraction",
            Text("Fracción del captado que se destruye"),
            maximum=1,
            optional=True,
            hint=Text("De 0 a 1."),
            section=_CONTROL,
            usual="destroyed",
        ),
        Number(
            "oxidised_fraction",
            Text("Fracción oxidada en la cubierta"),
            maximum=1,
            default=0.0,
            hint=Text("De 0 a 1."),
            section=_CONTROL,
            usual="oxidised",
        ),
        Number(
            "k",
            Text("Ritmo de generación, k"),
            "1/year",
            positive=True,
            maximum=1,
            default=f"{_PARAMETERS}/k/value",
            section=_MODEL,
            usual="decay",
        ),
        Number(
            "l0",
            Text("Potencial de metano, L₀"),
            "m3/t",
            maximum=2000,
            default=f"{_PARAMETERS}/l0/value",
            hint=Text("En la misma base que el residuo."),
            section=_MODEL,
            usual="methane-potential",
        ),
    ),
    example={"waste": 17500, "years_since_opening": 20},
    compute=compute,
    covers=Cover("landfill", "diffuse", Basis.EQUATION),
)

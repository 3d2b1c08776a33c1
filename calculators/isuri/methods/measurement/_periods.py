"""The hours that a measurement stands for: campaigns with their own hours, or a monitor's series with its gaps."""

from math import fsum, isclose

from ...engine.fields import Choice, Flag, Line, Number, Rows
from ...engine.inputs import Field, Inputs, Options
from ...engine.worksheet import Worksheet
from ...values.dates import written_date
from ...values.hours import HOURS_IN_LEAP_YEAR, HOURS_IN_YEAR
from ...values.numbers import format_number
from ...values.text import Text
from ...values.units import Quantity
from ._laboratory import SECTION
from .equations import coverage, filled_hours

CAMPAIGN = Text("Campaña")
GAP_FILL = Text("Cómo rellenar los huecos")
GAP_FILLS = {
    "mean": Text("La media de las horas medidas"),
    "interpolate": Text("Una recta entre las lecturas vecinas"),
    "previous": Text("La última lectura en marcha"),
    "highest": Text("La lectura más alta"),
    "zero": Text("Cero: no hubo emisión"),
}


def _monitored(inputs: Inputs) -> bool:
    return inputs.flag("monitor")


def _has_gaps(inputs: Inputs) -> bool:
    return inputs.has("gap_hours") and inputs.number("gap_hours") > 0


def _hours(name: str, label: Text) -> Number:
    return Number(name, label, "h", maximum=HOURS_IN_LEAP_YEAR, when=_monitored, section=SECTION, yearly=True)


def _moment(name: str, label: Text) -> Line:
    return Line(name, label, longest=40, is_date=True, when=_monitored, section=SECTION, yearly=True)


def _campaign_options(inputs: Inputs) -> Options:
    return {name: Text.same(name) for row in inputs.rows("campaigns") if (name := row.text("name"))}


PERIOD_FIELDS: tuple[Field, ...] = (
    Flag(
        "monitor",
        Text("Es el resumen de un monitor en continuo"),
        section=SECTION,
    ),
    _moment("period_start", Text("Inicio de la serie")),
    _moment("period_end", Text("Fin de la serie")),
    _hours("stopped_hours", Text("Paradas")),
    _hours("gap_hours", Text("Huecos, dentro de las horas de funcionamiento")),
    Number(
        "repeated_times",
        Text("Lecturas con la hora repetida"),
        whole=True,
        optional=True,
        when=_monitored,
        section=SECTION,
        yearly=True,
    ),
    Choice("gap_fill", GAP_FILL, GAP_FILLS, when=_has_gaps, section=SECTION),
    Number(
        "gap_load",
        Text("Emisión en los huecos, respecto a la media"),
        "%",
        hint=Text("Se obtiene al leer la serie."),
        when=lambda inputs: inputs.text("gap_fill") not in ("", "mean", "zero"),
        section=SECTION,
        usual="share",
        yearly=True,
    ),
    Rows(
        "campaigns",
        Text("Campañas con sus propias horas"),
        (
            Line("name", Text("Nombre"), longest=80),
            Number("hours", Text("Horas que representa"), "h", maximum=HOURS_IN_LEAP_YEAR, yearly=True),
        ),
        item=CAMPAIGN,
        add=Text("Añadir una campaña"),
        longest=400,
        optional=True,
        when=lambda inputs: not _monitored(inputs),
        section=SECTION,
    ),
)
SAMPLE_CAMPAIGN = Choice("campaign", CAMPAIGN, _campaign_options, when=lambda row: row.has("campaigns"))


def campaign_hours(inputs: Inputs) -> dict[str, float]:
    """The hours of each campaign by its name. Without campaigns, the whole year has the empty name."""
    if not inputs.has("campaigns"):
        return {"": inputs.number("hours")}
    hours: dict[str, float] = {}
    sampled = set(inputs.column("samples", Inputs.text, "campaign"))
    for row in inputs.rows("campaigns"):
        if row.text("name") in hours:
            raise row.error("name", Text("Ya hay una campaña con este nombre."))
        if row.text("name") not in sampled:
            raise row.error("name", Text("Esta campaña no tiene ninguna muestra."))
        hours[row.text("name")] = row.number("hours")
    if not isclose(total := fsum(hours.values()), inputs.number("hours"), abs_tol=0.01):
        text = Text("Deben coincidir con la suma de las campañas, que es {h}.")
        raise inputs.error("hours", text.fill(h=Quantity(total, "h")))
    return hours


def monitored_hours(inputs: Inputs, sheet: Worksheet) -> tuple[float, float]:
    """Record a monitor's series. Gives the hours measured, and the hours at the mean that its gaps amount to."""
    hours, gaps, stopped = (inputs.number(name) for name in ("hours", "gap_hours", "stopped_hours"))
    if gaps and gaps >= hours:
        text = Text("Deben ser menos que las horas de funcionamiento.")
        raise inputs.error("gap_hours", text)
    if hours + stopped > HOURS_IN_LEAP_YEAR + 0.01:
        text = Text("Con las de funcionamiento, pasan de un año.")
        raise inputs.error("stopped_hours", text)
    sheet.step(
        Text("Serie del monitor"),
        Text(
            "{start} – {end}. Medido: {measured}. Paradas: {stopped}. Huecos: {gaps}. Cobertura: {coverage}. "
            "Lecturas con la hora repetida: {repeated}"
        ),
        start=written_date(inputs.text("period_start")),
        end=written_date(inputs.text("period_end")),
        measured=Quantity(hours - gaps, "h"),
        stopped=Quantity(stopped, "h"),
        gaps=Quantity(gaps, "h"),
        coverage=Quantity(round(coverage(hours, gaps), 2), "%") if hours else "—",
        repeated=inputs.number("repeated_times") if inputs.has("repeated_times") else "—",
    )
    if hours + stopped < HOURS_IN_YEAR - 1:
        text = Text("La serie abarca {h} h, menos de un año. Lo emitido fuera de ella no está en esta cifra.")
        sheet.warn(text.fill(h=format_number(hours + stopped, digits=5)), "part-of-year")
    if not gaps:
        return hours, 0.0
    text = Text("Hay {h} sin dato. Relleno: «{fill}». Las guías no dicen cómo rellenar huecos.")
    sheet.warn(text.fill(h=Quantity(gaps, "h"), fill=inputs.label("gap_fill")), "gaps")
    load = inputs.number("gap_load") if inputs.has("gap_load") else 100 if inputs.text("gap_fill") == "mean" else 0
    filled = filled_hours(gaps, load)
    sheet.step(
        Text("Huecos, en horas a la emisión media"),
        "{gaps} × {load} = {h} ({fill})",
        gaps=Quantity(gaps, "h"),
        load=Quantity(load, "%"),
        h=Quantity(filled, "h"),
        fill=inputs.label("gap_fill"),
    )
    return hours - gaps, filled

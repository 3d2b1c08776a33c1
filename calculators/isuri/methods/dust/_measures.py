"""A control measure against diffuse dust: one from the guide's tables, or the user's own efficiency."""

from collections.abc import Callable
from dataclasses import dataclass

from ...catalogue.catalogue import Catalogue
from ...catalogue.tables import Cell, Row
from ...engine.fields import Choice, Number
from ...engine.inputs import Field, Inputs, Options
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount, Kind
from ...values.text import Term, Text
from .equations import remaining_fraction

_TABLES = ("handling-measures", "unpaved-measures", "port-measures", "port-further-measures")
_OPTION = Text("{measure} ({efficiency}; tabla {table})")
_NOT_THE_TABLES = Text("Se ha usado tu eficacia, {own}. Para «{measure}» la guía da {printed}.")


@dataclass(frozen=True)
class Control:
    remaining: Amount
    """The fraction of the dust that is still emitted."""
    terms: tuple[Term, ...] = ()
    """The same, as it is written in a product. Empty when there is no measure."""
    measure: str = ""
    """The row of the guide's measure, if one was chosen."""


NO_CONTROL = Control(Amount.exactly(1.0))


def _measures(catalogue: Catalogue) -> dict[str, Row]:
    """The rows of every table of measures. No id is in two of them."""
    return {key: row for name in _TABLES for key, row in catalogue.table(f"diffuse-dust/{name}").rows.items()}


def chosen_measure(inputs: Inputs) -> Row | None:
    return _measures(inputs.catalogue).get(inputs.text("measure"))


def _chosen(inputs: Inputs) -> Cell | None:
    row = chosen_measure(inputs)
    return row.cells["efficiency"] if row else None


def _is_open_range(inputs: Inputs) -> bool:
    cell = _chosen(inputs)
    return cell is not None and cell.amount.kind is Kind.RANGE and not inputs.given("efficiency")


def measure_fields(offers: Callable[[Cell], bool], *, optional: bool = True) -> tuple[Field, ...]:
    """The fields that `read_control` reads. `offers` picks the measures that suit the calculator."""

    def options(inputs: Inputs) -> Options:
        cells = (row.cells["efficiency"] for row in _measures(inputs.catalogue).values())
        return {
            cell.row: _OPTION.fill(measure=cell.label, efficiency=cell, table=cell.place.table or "")
            for cell in cells
            if cell.value and offers(cell)
        }

    return (
        Choice("measure", Text("Medida de la guía"), options, optional=True),
        Number(
            "efficiency",
            Text("Eficacia de la medida"),
            "%",
            maximum=100,
            optional=optional,
            default=_chosen,
            usual="efficiency",
        ),
        Choice(
            "efficiency_end",
            Text("Eficacia con la que se notifica"),
            {"low": Text("La menor del intervalo"), "high": Text("La mayor")},
            default="low",
            when=_is_open_range,
        ),
    )


def read_control(inputs: Inputs, sheet: Worksheet) -> Control:
    if not inputs.has("efficiency"):
        return NO_CONTROL
    efficiency, printed = inputs.quantity("efficiency"), _chosen(inputs)
    terms = (Text.same("(1 − {e})").fill(e=efficiency),)
    measure = f"{printed.table}/{printed.row}" if printed else ""
    if printed and _is_open_range(inputs):
        least, most = remaining_fraction(printed.amount.high), remaining_fraction(printed.amount.low)
        terms = (Text.same("(1 − [{e}])").fill(e=efficiency),)
        declared = least if inputs.text("efficiency_end") == "high" else most
        return Control(Amount.between(least, most, declared), terms, measure)
    if printed and not printed.amount.low <= efficiency.value <= printed.amount.high:
        sheet.warn(_NOT_THE_TABLES.fill(own=efficiency, measure=printed.label, printed=printed), "own-value")
    return Control(Amount.exactly(remaining_fraction(efficiency.value)), terms, measure)

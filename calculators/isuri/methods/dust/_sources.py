"""What the dust calculators share: typical values, and a first item with a list of further ones."""

from collections.abc import Callable, Iterator, Sequence

from ...catalogue.tables import Cell
from ...engine.inputs import Inputs
from ...engine.results import Emission, Reduction
from ...engine.worksheet import Worksheet
from ...values.amounts import Amount, Kind, Measure
from ...values.text import Term, Text
from ...values.units import Quantity
from ._measures import Control

_DECLARED = Text("Del intervalo se notifica {kg}")
_OUTSIDE = Text(
    "{what}: {given} queda fuera del intervalo con el que se ajustó la ecuación, {fitted}. "
    "El resultado es una extrapolación."
)
_OWN_VALUE = Text("Se ha usado tu dato, {own}, y no el habitual de «{kind}». Bórralo para usar el de la guía.")


def items(inputs: Inputs, further: str, first: Text, numbered: Text) -> Iterator[tuple[Inputs, Text | None]]:
    """The form's own item and those of the list `further`, with their names. A lone item needs none."""
    listed = [inputs, *inputs.rows(further)]
    for number, item in enumerate(listed):
        if item.has("label"):
            yield item, Text.same(item.text("label"))
        elif number:
            yield item, numbered.fill(n=number)
        else:
            yield item, first if len(listed) > 1 else None


def titled(*parts: Text | None) -> Text:
    return Text.join(", ", filter(None, parts))


def warn_if_outside(item: Inputs, name: str, fitted: Cell, stage: Text | None, sheet: Worksheet) -> None:
    if not fitted.amount.low <= item.number(name) <= fitted.amount.high:
        what = titled(item.entry(name).field.label, stage)
        sheet.warn(_OUTSIDE.fill(what=what, given=item.quantity(name), fitted=fitted), "outside-range")


def typical_value(choice: str, table: str, column: str) -> Callable[[Inputs], Cell | None]:
    """A number's default: the cell of the row that the field `choice` names."""
    return lambda item: item.catalogue.cell(f"{table}/{item.text(choice)}/{column}") if item.has(choice) else None


def check_typical(item: Inputs, name: str, sheet: Worksheet) -> None:
    """A typed number wins over the typical value that was chosen for it, which the user must be told."""
    typical = item.entry(name).default
    if isinstance(typical, Cell) and not typical.amount.low <= item.number(name) <= typical.amount.high:
        sheet.warn(_OWN_VALUE.fill(own=item.quantity(name), kind=typical.label), "own-value")


def emit_dust(
    sheet: Worksheet, pollutant: str, stage: Text | None, terms: Sequence[Term], uncontrolled: float, control: Control
) -> Amount:
    """Write and emit `uncontrolled` kg/year, the product of `terms`, less what the measure removes."""
    emitted = control.remaining.times(uncontrolled)
    label = titled(sheet.catalogue.pollutants[pollutant].symbol, stage)
    sheet.step(label, "{a} = {b}", pollutant, a=Text.join(" × ", [*terms, *control.terms]), b=Measure(emitted))
    if emitted.kind is Kind.RANGE:
        sheet.step(label, _DECLARED, pollutant, kg=Quantity(emitted.value or 0.0, "kg/year"))
    sheet.emit(Emission(pollutant, emitted, "C", stage=stage, reduction=Reduction(control.remaining, control.measure)))
    return emitted


def factor_label(sheet: Worksheet, pollutant: str, stage: Text | None) -> Text:
    symbol = sheet.catalogue.pollutants[pollutant].symbol
    return titled(Text("Factor de {p}").fill(p=symbol), stage)

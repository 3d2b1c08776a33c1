"""A whole calculator as the page shows it: a form, and the result of what the form holds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from ..catalogue.catalogue import REGIMES, Regime
from ..engine.calculator import Calculator
from ..engine.inputs import Inputs
from ..engine.reading import read_form
from ..facility.model import Facility, Source
from ..ledger.alone import own_totals
from ..ledger.calculation import Calculation
from ..ledger.totals import Total
from ..markup.html import fragment, tag
from ..values.errors import InputError
from ..values.numbers import format_editable
from ..values.text import Text
from .context import View
from .form import render_form
from .result import render_result, summarise

_NO_RESULT = Text("No hay resultado hasta que se corrijan los campos marcados.")
_RESULT = Text("Resultado")
_REGIME = Text("Umbrales")


@dataclass(frozen=True, slots=True)
class Rendering:
    form: Markup
    result: Markup
    summary: str
    inputs: dict[str, Any] | None
    """The form's values as a facility file holds them. None while any is at fault."""
    title: Text


def render(calculator: Calculator, values: Mapping[str, object], regime: Regime, view: View, uid: str) -> Rendering:
    """Read a form's values and calculate. A fault shows at its field, and leaves no figure."""
    inputs = read_form(calculator.fields, _as_typed(values), view.catalogue)
    problem, title = _NO_RESULT, calculator.title_for(inputs)
    if not any(entry.error for entry in inputs.walk()):
        try:
            source = Source(calculator.id, inputs.to_json())
            calculation = Calculation(source, calculator, inputs, calculator.run(inputs))
        except InputError as error:
            problem = _NO_RESULT if _mark(inputs, error) else error.text
        else:
            form = render_form(calculator, inputs, view, uid)
            calculation, totals = _settled(calculation, regime, view)
            result = render_result(calculation, totals, regime, view, uid)
            return Rendering(form, result, summarise(calculation, totals, view), dict(source.inputs), title)
    faults = [Text.join(": ", [entry.field.label, entry.error]) for entry in inputs.walk() if entry.error]
    summary = view.say(Text.join(" ", [problem, *faults[:3]]))
    result = tag("p", view.say(problem), class_="no-result")
    return Rendering(render_form(calculator, inputs, view, uid), result, summary, None, title)


def _settled(calculation: Calculation, regime: Regime, view: View) -> tuple[Calculation, Mapping[str, Total]]:
    """The parts of a process bear on each other as sources do, so only a process loads the ledger's rules."""
    if not any(emission.part for emission in calculation.result.emissions):
        return calculation, own_totals(calculation, regime, view.catalogue)
    from ..ledger.declaration import combine

    declaration = combine(Facility((calculation.source,), regime=regime), [calculation], view.catalogue)
    return declaration.calculations[0], declaration.totals


def _as_typed(value: Any) -> Any:
    """Numbers as the form's boxes will hold them, so that the first rendering equals every later one."""
    if isinstance(value, Mapping):
        return {name: _as_typed(item) for name, item in value.items()}
    if isinstance(value, list):
        return [_as_typed(item) for item in value]
    return format_editable(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def _mark(inputs: Inputs, error: InputError) -> bool:
    for entry in inputs.walk():
        if entry.path == error.path and entry.applies:
            entry.error = error.text
            return True
    return False


def render_frame(calculator: Calculator, rendering: Rendering, regime: Regime, view: View, uid: str) -> Markup:
    """The content of an `<isuri-calculator>` element."""
    options = [tag("option", name, value=key, selected=key == regime) for key, name in REGIMES.items()]
    chooser = tag("label", view.say(_REGIME), " ", tag("select", options, name="regime"), class_="calc-regime")
    return fragment(
        tag("p", view.say(rendering.title), class_="calc-title", id=f"{uid}-title"),
        tag("form", rendering.form, class_="calc-form", novalidate=True, autocomplete="off"),
        tag(
            "div",
            tag("div", tag("p", view.say(_RESULT)), chooser if calculator.emits else None, class_="calc-bar"),
            tag("div", class_="calc-status", role="status"),
            tag("div", class_="calc-actions"),
            tag("div", rendering.result, class_="calc-result"),
            tag("div", class_="calc-summary visually-hidden", role="status"),
            class_="calc-output",
        ),
    )

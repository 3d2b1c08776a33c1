"""`::: calculator ID` embeds a calculator, with its example's result already worked out.

YAML below the line replaces the example, field by field. `null` takes a field out of it.
"""

import json
from collections.abc import Mapping

from isuri.catalogue.catalogue import DEFAULT_REGIME
from isuri.engine.calculator import Calculator
from isuri.ledger.copies import sample_amounts
from isuri.markup.html import tag
from isuri.methods.registry import get_calculator
from isuri.values.errors import InputError
from isuri.view.widget import render as render_widget
from isuri.view.widget import render_frame

from ..context import Directive, Page


def render(directive: Directive, page: Page) -> str:
    calculator = directive.look_up(get_calculator, "calculator")
    return embed(calculator, changed(calculator.example, directive), f"calc-{calculator.id}", directive, page)


def changed(example: Mapping[str, object], directive: Directive) -> dict[str, object]:
    changes = directive.body.data or {}
    if not isinstance(changes, dict):
        raise directive.fault("the lines below must be `field: value`")
    return {name: value for name, value in {**example, **changes}.items() if value is not None}


def embed(calculator: Calculator, values: Mapping[str, object], name: str, directive: Directive, page: Page) -> str:
    try:
        calculator.calculate(values, page.catalogue)
    except InputError as error:
        raise directive.fault(f"the example cannot be calculated: {error}") from None
    uid, view = page.unique_id(name), page.view
    frame = render_frame(
        calculator, render_widget(calculator, values, DEFAULT_REGIME, view, uid), DEFAULT_REGIME, view, uid
    )
    element = tag(
        "isuri-calculator",
        frame,
        calculator=calculator.id,
        id=uid,
        state="example",
        data_invented=json.dumps(sample_amounts(calculator.id, values, page.catalogue), separators=(",", ":")),
        role="group",
        aria_labelledby=f"{uid}-title",
    )
    return page.render("calculator.html", element=element)

"""What an `<isuri-calculator>` element asks for."""

from typing import Any

from ..catalogue.catalogue import read_regime
from ..methods.registry import get_calculator
from ..view.widget import render, render_frame
from . import Request

__all__ = ["update"]


def update(request: Request) -> dict[str, Any]:
    """Calculate `values`, or the calculator's example without them. `frame` asks for the element's whole content."""
    data, view = request.data, request.view
    calculator, regime = get_calculator(data["calculator"]), read_regime(data.get("regime"))
    values = calculator.example if data.get("values") is None else data["values"]
    rendering = render(calculator, values, regime, view, data["uid"])
    invented = None
    if data.get("values") is None:
        from ..ledger.copies import sample_amounts

        invented = sample_amounts(calculator.id, values, view.catalogue)
    return {
        "invented": invented,
        "form": rendering.form,
        "result": rendering.result,
        "summary": rendering.summary,
        "inputs": rendering.inputs,
        "emits": calculator.emits,
        "frame": render_frame(calculator, rendering, regime, view, data["uid"]) if data.get("frame") else None,
    }

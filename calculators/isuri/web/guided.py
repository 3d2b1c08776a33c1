"""What the guided form asks for. `facility` is the content of a facility file."""

from typing import Any

from ..view.facility.folds import render_marks_notice
from ..view.guided.controls import Page
from ..view.guided.frame import render_route
from ..view.guided.plant import Plant
from . import Request
from .facility import record_of, screen_of

__all__ = ["screen"]


def screen(request: Request) -> dict[str, Any]:
    """Draw the screen at `route`. The answer's `changes` are what the boxes in `typed` mean, for the page to store."""
    shown, route = screen_of(request), request.data["route"]
    page = Page(shown, Plant(shown.appraisal.facility, shown.view.catalogue), request.data.get("typed", {}))
    html, following = render_route(page, route)
    is_summary = route in ("", "check", "results")
    return {
        "regions": {"marks": render_marks_notice(shown) if is_summary else "", "screen": html},
        "next": following,
        "changes": page.changes,
        "record": record_of(shown.appraisal) if route == "results" else None,
    }

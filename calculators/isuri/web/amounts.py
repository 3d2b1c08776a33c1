"""What the page of a year's amounts asks for. `facility` is the content of a facility file."""

from typing import Any

from ..facility.document import read_facility
from ..ledger.copies import emptied
from ..ledger.slots import sheets_of
from ..view.facility.amounts import amount_id, read_typed, render_amounts
from ..view.facility.controls import Screen
from . import Request
from .facility import appraise

__all__ = ["empty_example", "page"]


def page(request: Request) -> dict[str, Any]:
    """`typed` holds the text of each box that was typed in, by its id.

    The answer's `figures` are those of them that the file takes only as a number: null when empty, false when refused.
    """
    data, view = request.data, request.view
    screen, typed = Screen(appraise(request), view, frozenset(data.get("opened", ()))), data.get("typed", {})
    html, progress = render_amounts(screen, typed, editable=data.get("editable", False))
    figures = {}
    for sheet in sheets_of(screen.appraisal.facility, view.catalogue) if typed else ():
        for slot in (slot for slot in sheet.slots if slot.form is None):
            if (key := amount_id(sheet, slot)) in typed:
                entry = read_typed(slot, typed[key])
                figures[key] = False if entry.error else entry.value
    return {"html": html, "progress": view.say(progress), "figures": figures}


def empty_example(request: Request) -> dict[str, Any]:
    """A copy for `year`, with no invented amount."""
    return emptied(read_facility(request.data["facility"]), request.view.catalogue, request.data["year"]).to_json()

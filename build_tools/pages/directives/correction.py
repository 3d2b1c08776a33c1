"""`::: correction guide/id` tells the reader of a correction to a guide's text."""

from ..context import Directive, Page


def render(directive: Directive, page: Page) -> str:
    note = directive.look_up(page.catalogue.note, "correction")
    if not note.is_correction:
        raise directive.fault("that is a footnote, not a correction")
    return page.render("correction.html", note=note)

"""`::: guided` is the guided form's frame. Python draws its screens in the browser."""

from isuri.facility.document import MAX_BYTES

from ..context import Directive, Page


def render(directive: Directive, page: Page) -> str:
    if directive.arguments:
        raise directive.fault("it takes no argument")
    return page.render("guided.html", max_bytes=MAX_BYTES)

"""The notice that a facility has invented or unconfirmed amounts, with what to do about them."""

from markupsafe import Markup

from ...ledger.marked import marked_amounts
from ...ledger.review.marks import mark_warning
from ...markup.html import fragment, tag
from ...values.text import Text
from .controls import Screen, action


def render_marks(screen: Screen) -> Markup:
    """Its buttons are the actions `amounts` and `empty-example`. Unfinished sources count too."""
    empty = Text("Empezar con este ejemplo, sin sus cantidades")
    buttons = {
        "invented": [
            action("empty-example", screen.say(empty), class_="button"),
            action("amounts", screen.say(Text("Escribir mis cantidades"))),
        ],
        "unconfirmed": [action("amounts", screen.say(Text("Poner al día las cantidades")), class_="button")],
    }
    return fragment(
        tag(
            "div",
            tag("p", tag("b", screen.say(mark_warning(mark, marked.amounts)))),
            tag("p", buttons[mark], class_="facility-row"),
            class_="facility-alert",
            data_mark=mark,
        )
        for mark, marked in marked_amounts(screen.appraisal.facility, screen.view.catalogue).items()
    )

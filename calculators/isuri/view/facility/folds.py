"""Views that are drawn, and even loaded, only while they are unfolded, so that a keystroke does not pay for them."""

from markupsafe import Markup

from ...markup.html import fragment
from ...values.text import Text
from .controls import Screen


def render_plant_fold(screen: Screen) -> Markup:
    if "plant" not in screen.opened:
        return screen.toggle("plant", screen.say(Text("Ver el esquema")))
    from .drawing import render_plant

    hide = screen.toggle("plant", screen.say(Text("Ocultar el esquema")))
    return fragment(hide, render_plant(screen, screen.chosen.get("pollutant", "")))


def render_filing_fold(screen: Screen) -> Markup:
    if "filing" not in screen.opened:
        return screen.toggle("filing", screen.say(Text("Ver las cifras para copiar")))
    from .filing import render_filing

    hide = screen.toggle("filing", screen.say(Text("Ocultar las cifras para copiar")))
    return fragment(hide, render_filing(screen))


def render_marks_notice(screen: Screen) -> Markup | str:
    if not screen.appraisal.facility.has_marks:
        return ""
    from .marks import render_marks

    return render_marks(screen)

"""Where the facility stands, in a line above its long page, with links to the parts that say more."""

from collections.abc import Iterator

from markupsafe import Markup

from ...markup.html import tag
from ...values.text import Text
from .controls import Screen


def render_summary(pressing: int, screen: Screen) -> Markup | str:
    if not screen.appraisal.facility.sources:
        return ""
    review = Text("Antes de firmar ({n})").fill(n=pressing)
    links = {
        "declaration": screen.say(Text("Notificación")),
        "review": screen.say(review),
        "export": screen.say(Text("Exportar")),
    }
    return tag(
        "div",
        tag("p", screen.say(Text.join(" ", _verdicts(screen)))),
        tag("p", [tag("a", label, href=f"#{key}") for key, label in links.items()], class_="facility-row"),
        class_="facility-summary",
    )


def _verdicts(screen: Screen) -> Iterator[Text]:
    totals = [total for total in screen.appraisal.declaration.totals.values() if total.threshold]
    above = [total.pollutant.symbol for total in totals if total.exceeds]
    unsure = [t.pollutant.symbol for t in totals if t.is_open]
    if screen.appraisal.faults:
        yield Text("Hay fuentes sin terminar.")
    if above:
        yield Text("Por encima del umbral: {names}.").fill(names=Text.join(", ", above))
    elif not screen.appraisal.faults:
        yield Text("Ninguna cifra calculada supera su umbral.")
    if unsure:
        text = Text("Faltan datos para saber si lo superan: {names}.")
        yield text.fill(names=Text.join(", ", unsure))

"""A windbreak from the side, with the area or the pile that it shelters."""

from dataclasses import dataclass

from markupsafe import Markup

from ...markup.charts import arrow, box, figure, label, line, polyline
from ...values.text import Lang, Text
from ...values.units import Quantity


@dataclass(frozen=True)
class Layout:
    """In metres. `extent` runs from the barrier to the far end of the area, or to the crest of the pile."""

    height: float
    reach: float
    extent: float
    is_pile: bool


def draw_windbreak(layout: Layout, lang: Lang) -> Markup:
    fence, ground, top = 70.0, 120.0, 50.0
    scale = (ground - top) / layout.height if layout.is_pile else 360 / max(layout.reach, layout.extent)
    far = fence + layout.extent * scale

    def metres(value: float) -> str:
        return Quantity(value, "m").say(lang)

    def span(end: float, y: float, words: str) -> list[Markup]:
        return [arrow((end, y), (fence, y)), arrow((fence, y), (end, y)), label(words, fence, y + 16)]

    shapes = [
        *(arrow((4, y), (fence - 14, y)) for y in (65, 85, 105)),
        label(Text("Viento").say(lang), 4, 52),
        label(f"H = {metres(layout.height)}", fence, top - 10),
        line((0, ground), (440, ground)),
        *(box(fence - 3, top + 12.4 * slat, 6, 8, "ink-bar") for slat in range(6)),
    ]
    if layout.is_pile:
        caption = Text("La barrera y la cima del acopio, de perfil. El tamaño del acopio es solo un esquema.")
        shapes.append(
            polyline([(far - 80, ground), (far, top + 14), (far + 80, ground), (far - 80, ground)], "ink-box")
        )
        shapes += [line((far, top + 14), (far, ground + 16), "ink-limit")]
        shapes += span(far, ground + 16, Text("Hasta la cima: {d}").fill(d=metres(layout.extent)).say(lang))
        return figure(caption.say(lang), 440, 165, shapes)
    caption = Text(
        "La barrera, su alcance y la zona, de perfil. Las distancias están a escala, y la altura, exagerada."
    )
    end = fence + layout.reach * scale
    shapes += [box(fence, ground - 8, far - fence, 8), polyline([(fence, top), (end, top), (end, ground)], "ink-limit")]
    shapes += span(far, ground + 16, Text("Zona: {d}").fill(d=metres(layout.extent)).say(lang))
    shapes += span(end, ground + 48, Text("Alcance: {d}").fill(d=metres(layout.reach)).say(lang))
    return figure(caption.say(lang), 440, 195, shapes)

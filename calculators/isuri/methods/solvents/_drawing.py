"""A solvent balance as a drawing: what enters the plant, and a bar for each way out."""

from markupsafe import Markup

from ...markup.charts import arrow, box, figure, figures_table, label, line, polyline
from ...values.numbers import format_number
from ...values.text import Lang, Text
from ._streams import stream_label
from .equations import OUTPUTS, Balance

_WIDTH, _TRUNK, _BAR_LEFT = 340, 14, 40
_PLANT_TOP, _PLANT_WIDTH, _PLANT_HEIGHT, _ROW = 46, 104, 34, 33
_TO_AIR = ("o1", "o4")
_CAPTION = Text(
    "El balance de disolvente, en kg/año. Al aire va lo que sale por chimenea (O1) y lo que no se capta "
    "(O4). Una raya marca un dato que no has dado."
)
_PLANT = Text("Instalación")
_BY_DIFFERENCE = Text("{name} (por diferencia)")
_GAP = Text("Sin justificar")
_HEADINGS = (Text("Corriente"), Text("kg/año"))


def draw_balance(balance: Balance, lang: Lang) -> Markup:
    def stream(name: str) -> tuple[str, float | None]:
        words = stream_label(name).say(lang)
        if name == "o4" and not balance.direct:
            return _BY_DIFFERENCE.fill(name=words).say(lang), balance.uncaptured
        return words, balance.streams.get(name)

    ways_out = {name: stream(name) for name in OUTPUTS}
    if balance.direct and balance.gap > 0:
        ways_out["gap"] = (_GAP.say(lang), balance.gap)
    longest = max(balance.sum("i1"), *(kg or 0.0 for _, kg in ways_out.values()))

    shapes = _plant(stream("i1"), stream("i2"), lang)
    y = floor = _PLANT_TOP + _PLANT_HEIGHT
    for name, (words, kg) in ways_out.items():
        y += _ROW
        to_air = name in _TO_AIR
        ink = "ink-emission-text" if to_air else "ink-text"
        shapes.append(arrow((_TRUNK, y - 10), (_BAR_LEFT - 6, y - 10), "ink-emission" if to_air else "ink-line"))
        shapes += [label(words, _BAR_LEFT, y - 6, class_=ink), label(_written(kg), _WIDTH, y - 6, "end", ink)]
        if kg:
            length = max(1.0, (_WIDTH - _BAR_LEFT) * kg / longest)
            shapes.append(box(_BAR_LEFT, y - 1, length, 7, "ink-mark" if to_air else "ink-bar"))
    shapes.append(line((_TRUNK, floor), (_TRUNK, y - 10)))

    rows = [[words, _written(kg)] for words, kg in (stream("i1"), stream("i2"), *ways_out.values())]
    table = figures_table([heading.say(lang) for heading in _HEADINGS], rows, lang)
    return figure(_CAPTION.say(lang), _WIDTH, y + 8, shapes, below=table)


def _plant(bought: tuple[str, float | None], reused: tuple[str, float | None], lang: Lang) -> list[Markup]:
    """The plant, with I1 coming in from above and I2 as a loop at its side."""
    top, right = _PLANT_TOP, _PLANT_WIDTH + 1
    return [
        label(bought[0], 0, 12),
        label(_written(bought[1]), _WIDTH, 12, "end"),
        box(0, 17, _WIDTH, 7, "ink-bar"),
        arrow((_TRUNK, 26), (_TRUNK, top - 1)),
        box(1, top, _PLANT_WIDTH, _PLANT_HEIGHT, radius=6),
        label(_PLANT.say(lang), right / 2, top + 21, "middle"),
        polyline([(right, top + 26), (right + 20, top + 26), (right + 20, top + 8)], "ink-line"),
        arrow((right + 20, top + 8), (right + 1, top + 8)),
        label(reused[0], right + 27, top + 13),
        label(_written(reused[1]), right + 27, top + 30),
    ]


def _written(kg: float | None) -> str:
    return "—" if kg is None else format_number(kg)

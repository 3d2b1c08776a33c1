"""A total on the spread of what real plants of its activity have reported. The words say all that the drawing does."""

import math

from markupsafe import Markup

from ...catalogue.peers import Spread, spread_of
from ...ledger.totals import Total
from ...markup.charts import box, dot, figure, label, line
from ...markup.html import tag
from ...values.numbers import round_significant
from ...values.text import Text
from ...values.units import Quantity
from ..context import View

_WIDTH, _HEIGHT, _MARGIN = 340, 94, 40
_TOTAL, _PLANTS, _AXIS = 25, 48, 70
"""The height of each in the drawing."""
_MOST_STEPS = 3


def render_peers(total: Total, sector: str, view: View) -> Markup | None:
    spread = spread_of(total.pollutant.id, sector, view.catalogue)
    if spread is None:
        return None
    caution = Text(
        "Los registros recogen sobre todo emisiones que superan el umbral, así que es normal que una planta pequeña "
        "quede por debajo de todas."
    )
    biomass = Text("Su CO₂ puede incluir el de biomasa.")
    cautions = Text.join(" ", [caution, biomass]) if total.pollutant.id == "CO2" else caution
    return tag(
        "div",
        tag("p", tag("b", view.say(Text("Frente a plantas reales")))),
        tag("p", view.say(Text.join(" ", [*_standing(total, spread), cautions]))),
        _drawing(total, spread, view),
        tag("p", view.say(_figures(spread))),
        tag("p", view.say(spread.credit), class_="credit"),
        class_="peers",
        id=f"peers-{total.pollutant.id}",
    )


def _standing(total: Total, spread: Spread) -> list[Text]:
    if total.kg is None:
        return []
    kg = round_significant(total.kg)
    if kg < spread.lowest:
        place = Text("Tu total, {kg}, es menor que el de todas ellas.")
    elif kg < spread.first_quartile:
        place = Text("Tu total, {kg}, está en la cuarta parte que menos emite.")
    elif kg <= spread.third_quartile:
        place = Text("Tu total, {kg}, está en la mitad central.")
    elif kg <= spread.highest:
        place = Text("Tu total, {kg}, está en la cuarta parte que más emite.")
    else:
        place = Text("Tu total, {kg}, es mayor que el de todas ellas.")
    sentences = [place.fill(kg=Quantity(kg, "kg/year"))]
    if total.amount.low < total.amount.high:
        sentences.append(Text("No es una cifra exacta: se compara la que se notifica."))
    if total.missing:
        sentences.append(Text("Está incompleto, y puede ser mayor."))
    return sentences


def _figures(spread: Spread) -> Text:
    text = Text(
        "Son {n} plantas de la actividad {code} ({activity}), de {countries}, con datos de {years}. En un año típico "
        "notificaron entre {lowest} y {highest}. La mitad central va de {first} a {third}, y la mediana es {median}."
    )
    *others, last = sorted(spread.countries, key=lambda country: country.es)
    return text.fill(
        n=spread.plants,
        code=spread.code,
        activity=spread.activity,
        countries=Text("{first} y {last}").fill(first=Text.join(", ", others), last=last) if others else last,
        years="\N{EN DASH}".join(map(str, dict.fromkeys(spread.years))),
        lowest=spread.lowest,
        highest=Quantity(spread.highest, "kg/year"),
        first=spread.first_quartile,
        third=Quantity(spread.third_quartile, "kg/year"),
        median=Quantity(spread.median, "kg/year"),
    )


def _drawing(total: Total, spread: Spread, view: View) -> Markup:
    threshold = total.threshold.value if total.threshold else None
    powers = _powers([kg for kg in (spread.lowest, spread.highest, total.kg, threshold) if kg])

    def x(kg: float) -> float:
        return _MARGIN + (_WIDTH - 2 * _MARGIN) * (math.log10(kg) - powers[0]) / (powers[-1] - powers[0])

    shapes = [line((_MARGIN, _AXIS), (_WIDTH - _MARGIN, _AXIS))]
    for index, power in enumerate(powers):
        at = _MARGIN + (_WIDTH - 2 * _MARGIN) * index / (len(powers) - 1)
        shapes += [line((at, _AXIS), (at, _AXIS + 5)), label(view.say(_mass(power)), at, _AXIS + 19, "middle")]
    if threshold:
        shapes.append(line((x(threshold), _TOTAL - 6), (x(threshold), _AXIS), "ink-limit"))
    left, right = x(spread.first_quartile), x(spread.third_quartile)
    shapes += [
        line((x(spread.lowest), _PLANTS), (x(spread.highest), _PLANTS), "ink-curve"),
        box(left, _PLANTS - 10, right - left, 20),
        line((x(spread.median), _PLANTS - 10), (x(spread.median), _PLANTS + 10), "ink-curve"),
    ]
    if total.kg:
        yours = view.say(Text("Tu total"))
        shapes += [dot((x(total.kg), _TOTAL), 5), label(yours, x(total.kg), _TOTAL - 12, "middle", "ink-emission-text")]
    caption = Text(
        "{pollutant} en un año, en escala logarítmica. La línea va de la planta menor a la mayor; la caja es la mitad "
        "central, con la mediana. La raya discontinua es el umbral."
    )
    return figure(view.say(caption.fill(pollutant=total.pollutant.symbol)), _WIDTH, _HEIGHT, shapes)


def _powers(figures: list[float]) -> range:
    """The powers of ten that mark an axis wide enough for them all.

    >>> list(_powers([50, 132])), list(_powers([0.5, 2e9]))
    ([1, 2, 3], [-1, 3, 7, 11])
    """
    first = math.floor(math.log10(min(figures)))
    decades = max(1, math.ceil(math.log10(max(figures))) - first)
    step = math.ceil(decades / _MOST_STEPS)
    return range(first, first + decades + step, step)


def _mass(power: int) -> Quantity:
    """
    >>> [_mass(power).say("es").split() for power in (-4, 2, 8, 10)]
    [['0,1', 'g'], ['100', 'kg'], ['100.000', 't'], ['10', 'Mt']]
    """
    size, unit = next((fit for fit in ((9, "Mt"), (3, "t"), (0, "kg")) if power >= fit[0]), (-3, "g"))
    return Quantity(10.0 ** (power - size), unit)

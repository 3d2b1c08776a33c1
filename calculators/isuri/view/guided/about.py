"""The first step: what the plant does, and whose year it is."""

from collections.abc import Iterator
from datetime import date

from markupsafe import Markup

from ...catalogue.catalogue import REGIMES
from ...engine.reading import read_line
from ...facility.document import MAX_NAME
from ...markup.html import Child, tag
from ...values.text import Text
from .controls import Changes, Option, Page
from .tasks import Task

OTHER_SECTOR = Text("Otra actividad, o sin indicar")
_FIRST_YEAR_OFFERED = 2001


def _about(key: str, value: object) -> Changes:
    return [{"field": "facility", "key": key, "value": value}]


def sector(page: Page, _: Task) -> Iterator[Child]:
    catalogue, chosen = page.plant.catalogue, page.plant.facility.sector

    def choice(key: str, label: Text, about: Text) -> Markup:
        option = Option(f"sector-{key or 'other'}", label, [*_about("sector", key or None), *_resettled(page, key)])
        return page.tick(option, key == chosen, about, group="sector")

    for guide_id, guide in catalogue.guides.items():
        choices = [
            choice(key, each.label, Text.of(catalogue.plants[key]["about"]))
            for key, each in catalogue.sectors.items()
            if each.guide == guide_id and key in catalogue.plants
        ]
        yield tag("fieldset", tag("legend", page.say(guide.name)), choices) if choices else None
    hint = Text("Podrás elegir entre todos los procesos, pero no se comprobará si falta alguno propio de tu sector.")
    yield choice("", OTHER_SECTOR, hint)


def _resettled(page: Page, sector_id: str) -> Iterator[dict[str, object]]:
    """What the present sector answers, such as whose factors a boiler takes, must not outlast it."""
    plant = page.plant
    installed = plant.catalogue.plants[sector_id]["processes"] if sector_id else ()
    for index, answers in plant.processes.items():
        alike = (each.get("answers", {}) for each in installed if each["kind"] == answers.text("kind"))
        given: dict[str, object] = next(alike, {})
        for name in plant.settled_by_sector(index):
            yield {"source": index, "field": f"inputs.answers.{name}", "value": given.get(name)}


def plant(page: Page, _: Task) -> Iterator[Child]:
    facility, template = page.plant.facility, page.plant.template

    def named(text: str) -> Changes:
        return _about("name", read_line(text, MAX_NAME) or None)

    hint = Text("Figura en todo lo que descargues.")
    yield page.box("plant-name", Text("¿Cómo se llama la instalación?"), facility.name, named, hint)
    years = sorted({*range(_FIRST_YEAR_OFFERED, date.today().year + 2), facility.year or 0}, reverse=True)
    options = [
        Option(str(year), str(year) if year else Text("Sin indicar"), _about("year", year or None)) for year in years
    ]
    yield page.select("plant-year", Text("¿De qué año son las emisiones?"), options, str(facility.year or 0))
    regimes = [Option(key, name, [{"field": "regime", "value": key}]) for key, name in REGIMES.items()]
    hint = Text("Deja E-PRTR, salvo que rehagas un año del antiguo EPER.")
    yield page.select("plant-regime", Text("¿Con qué umbrales se compara?"), regimes, facility.regime, hint)
    if template:
        items = (tag("li", page.say(Text.of(words))) for words in template["at_hand"])
        later = Text("Si te falta algo, sigue adelante: puedes volver a cualquier paso.")
        title = tag("h3", page.say(Text("Ten a mano")))
        yield tag("div", title, tag("ul", items), page.hint(later), class_="guided-at-hand")

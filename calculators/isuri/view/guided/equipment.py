"""The second step: the plant's processes, what each is like, and the stacks that they leave by."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from ...engine.fields import Number
from ...engine.reading import read_figure, read_line
from ...facility.templates import process_name, process_source, report_source
from ...markup.html import Child, tag
from ...values.errors import InputError
from ...values.lists import list_some
from ...values.names import name_key
from ...values.numbers import format_editable
from ...values.text import Text
from ..facility.sources import source_name
from .controls import Changes, Option, Page, removing, setting
from .forms import NEW_STACK
from .plant import Offer, Stack
from .tasks import Task

_LONGEST_NAME = 200
_CAPTURED = Number("captured", Text("¿Qué parte de su emisión recoge esa chimenea? (%)"), "%", maximum=100)


def processes(page: Page, _: Task) -> Iterator[Child]:
    offers = list(enumerate(page.plant.offers))
    first = [(n, offer) for n, offer in offers if offer.is_of_sector or offer.sources or not page.plant.template]
    legend = tag("legend", page.say(Text("Marca todo lo que hay en tu planta.")))
    yield tag("fieldset", legend, [_offer(page, *each) for each in first])
    if rest := [each for each in offers if each not in first]:
        label = page.say(Text("Procesos de otros sectores"))
        yield tag("p", page.screen.toggle("other-processes", label))
        if "other-processes" in page.screen.opened:
            yield tag("fieldset", tag("legend", label), [_offer(page, *each) for each in rest])
    missing = Text("¿Falta el tuyo? Añádelo con un factor propio, un balance o una cantidad conocida:")
    expert = tag("a", page.say(Text("Mi instalación")), href=f"{page.screen.view.root}facility/#sources")
    yield tag("p", page.say(missing), " ", expert, class_="credit")


def _offer(page: Page, number: int, offer: Offer) -> Markup:
    plant, installed = page.plant, offer.installed
    name, uid = process_name(installed, plant.catalogue), f"has-{installed['kind']}-{number}"
    new = process_source(installed, plant.catalogue, page.screen.view.lang)
    new["name"] = new["process"] = plant.new_name(new["name"])
    definition = plant.catalogue.processes[installed["kind"]]
    if (offer.sources and "point" in new) or (definition["route"] == "ducted" and not offer.is_of_sector):
        new["point"] = plant.new_stack
    about, adding = Text.of(definition["about"]), [{"add": new}]
    if not offer.sources:
        return page.tick(Option(uid, name, adding), False, about)
    label = page.say(Text("Tengo otro más: {name}").fill(name=name))
    another = page.button(Option(f"{uid}-another", Text("Tengo otro más"), adding), aria_label=label)
    count = page.say(Text("Tienes {n}.").fill(n=len(offer.sources))) if len(offer.sources) > 1 else None
    return page.tick(Option(uid, name, removing(offer.sources)), True, about, tag("p", count, " ", another))


def process(page: Page, task: Task) -> Iterator[Child]:
    (index,), plant = task.sources, page.plant
    source, definition = plant.facility.sources[index], plant.sharing.definition(index)
    yield page.hint(Text.of(definition["about"]))
    yield [form.render(page.screen.view) for form in task.forms]
    if definition["route"] != "diffuse":
        yield _outlet(page, index)
    if (definition["route"] == "either" and source.point) or source.captured:
        yield _captured(page, index)
    label, hint = Text("¿Cómo lo llamáis en la planta?"), Text("Cámbialo si te ayuda a distinguirlo.")
    yield page.box(f"source-{index}-name", label, source.name, partial(_renamed_process, page, index), hint)
    yield tag(
        "p", page.button(Option("remove-source", Text("Quitar este proceso"), removing([index])), data_then="processes")
    )


def _outlet(page: Page, index: int) -> Markup:
    plant = page.plant
    source = plant.facility.sources[index]
    captured = source.captured or None

    def stack(each: Stack) -> Option:
        others = [source_name(plant.facility.sources[other]) for other in each.feeders if other != index]
        shared = Text("{name}, con: {others}").fill(name=each.name, others=list_some(others)) if others else each.name
        return Option(each.name, shared, setting(index, point=each.name, captured=captured))

    new = plant.new_stack
    options = [
        *map(stack, plant.stacks.values()),
        Option(new, NEW_STACK.fill(name=new), setting(index, point=new, captured=captured)),
        Option(" ", Text("Ninguna: emisión difusa"), setting(index, point=None, captured=0)),
    ]
    own = plant.stacks.get(name_key(source.point))
    chosen = own.name if own else " " if source.captured == 0 else ""
    if not chosen:
        options.insert(0, Option("", Text("Elige…"), []))
    hint = Text("Lo que se mida en esa chimenea sustituirá a lo calculado. Después podrás cambiarle el nombre.")
    return page.select(f"source-{index}-stack", Text("¿Por qué chimenea sale?"), options, chosen, hint)


def _captured(page: Page, index: int) -> Markup:
    def read(text: str) -> Changes:
        return setting(index, captured=read_figure(text, _CAPTURED, typed=True) if text.strip() else None)

    stored = page.plant.facility.sources[index].captured
    hint = Text("El resto es emisión difusa. Solo hace falta si esa chimenea se mide.")
    shown = "" if stored is None else format_editable(stored)
    return page.box(f"source-{index}-captured", _CAPTURED.label, shown, read, hint, read(""), inputmode="decimal")


def _new_name(text: str, old: str, taken: list[str]) -> str:
    name = read_line(text, _LONGEST_NAME).strip()
    if not name_key(name):
        raise InputError(Text("Escribe un nombre."))
    if name_key(name) != name_key(old) and name_key(name) in map(name_key, taken):
        raise InputError(Text("Ese nombre ya está en uso. Elige otro."))
    return name


def _mentions(page: Page, old: str, name: str) -> Iterator[dict[str, object]]:
    """An answer that names what is renamed goes on naming it."""
    for index, source in enumerate(page.plant.facility.sources):
        for place, other in enumerate(source.distinct_from):
            if name_key(other) == name_key(old):
                yield {"source": index, "field": f"distinct_from.{place}", "value": name}


def _renamed_process(page: Page, index: int, text: str) -> Changes:
    sources = page.plant.facility.sources
    own, key = sources[index], name_key(sources[index].process)
    same = [n for n, source in enumerate(sources) if n == index or (key and name_key(source.process) == key)]
    taken = [name for n, source in enumerate(sources) if n not in same for name in (source.name, source.process)]
    name = _new_name(text, own.name, taken)
    processes = (change for n in same for change in setting(n, process=name))
    return [*setting(index, name=name), *processes, *_mentions(page, own.name, name)]


def stacks(page: Page, _: Task) -> Iterator[Child]:
    yield page.hint(Text("Llámalas como en tu autorización o en los informes del laboratorio."))
    found = list(page.plant.stacks.values())
    count, more = page.screen.limit("all-stacks", len(found))
    for number, stack in enumerate(found[:count]):
        label = Text("Chimenea {n}").fill(n=number + 1)
        yield page.box(f"stack-{number}", label, stack.name, partial(_renamed_stack, page, stack), feeders(page, stack))
    yield more


def feeders(page: Page, stack: Stack) -> Text:
    if not stack.feeders:
        return Text("Ningún proceso sale por ella, así que su medición se suma a lo demás y no sustituye a nada.")
    names = list_some([source_name(page.plant.facility.sources[index]) for index in stack.feeders])
    return Text("Salen por ella: {names}.").fill(names=names)


def _renamed_stack(page: Page, stack: Stack, text: str) -> Changes:
    facility, lang = page.plant.facility, page.screen.view.lang
    name = _new_name(text, stack.name, [*page.plant.stacks, *facility.points_by_key])
    old, new = (report_source(point, lang, {})["name"] for point in (stack.name, name))
    point = facility.points_by_key.get(name_key(stack.name))
    return [
        *({"source": index, "field": place, "value": name} for index, place in stack.places),
        *({"source": n, "field": "name", "value": new} for n in stack.reports if facility.sources[n].name == old),
        *([{"point": point.name, "field": "name", "value": name}] if point else []),
        *_mentions(page, stack.name, name),
    ]

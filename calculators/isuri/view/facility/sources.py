"""The list of a facility's sources, a page at a time."""

import unicodedata
from math import ceil

from markupsafe import Markup

from ...facility.model import Source
from ...ledger.calculation import Calculation
from ...markup.html import fragment, tag
from ...methods.registry import calculator_ids, get_calculator
from ...values.errors import InputError
from ...values.text import Text
from ..answers import PROCESS
from .controls import Screen, action

PAGE_SIZE = 25


def source_name(source: Source) -> Text:
    return Text.same(source.name) if source.name else _calculator_title(source)


def _calculator_title(source: Source) -> Text:
    known = source.calculator in calculator_ids()
    return get_calculator(source.calculator).title if known else Text.same(source.calculator)


def render_sources(screen: Screen, page: int, search: str, reveal: int | None) -> tuple[Markup, int]:
    """The list, and the page that it shows: the one that holds the source `reveal`, if there is one."""
    sources, view = screen.appraisal.facility.sources, screen.view
    if not sources:
        empty = screen.say(
            Text(
                "Aún no hay fuentes. Añade aquí la primera, o pulsa «Añadir a mi instalación» en cualquier calculadora."
            )
        )
        return tag("p", empty, class_="no-result"), 0
    wanted = _plain(search.strip())
    found = [
        index
        for index, s in enumerate(sources)
        if not wanted or wanted in _plain(f"{s.name} {s.point} {s.process} {s.note} {view.say(_calculator_title(s))}")
    ]
    if not found:
        return tag("p", screen.say(Text("Ninguna fuente coincide.")), class_="no-result"), 0
    pages = ceil(len(found) / PAGE_SIZE)
    page = found.index(reveal) // PAGE_SIZE if reveal is not None and reveal in found else max(0, min(page, pages - 1))
    calculated = dict(zip(screen.appraisal.positions, screen.appraisal.declaration.calculations, strict=True))
    items = [_item(i, calculated.get(i), screen) for i in found[page * PAGE_SIZE : (page + 1) * PAGE_SIZE]]
    pager = _pager(page, pages, len(found), screen) if pages > 1 else None
    return fragment(tag("ul", items, class_="source-list"), pager), page


def _plain(words: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", words.casefold()) if not unicodedata.combining(c))


def _item(index: int, calculation: Calculation | None, screen: Screen) -> Markup:
    view, sources = screen.view, screen.appraisal.facility.sources
    source = sources[index]
    name = view.say(calculation.name if calculation else source_name(source))
    facts = [view.say(calculation.title if calculation else _calculator_title(source)), source.method_code]
    if calculation:
        emitted = dict.fromkeys(emission.pollutant for emission in calculation.result.emissions)
        facts.append(", ".join(view.say(view.catalogue.pollutants[key].symbol) for key in emitted))
    point = tag("span", screen.say(Text("Foco ")), source.point, class_="source-point") if source.point else None
    if source.process:
        facts.insert(0, view.say(PROCESS.fill(process=source.process)))
    fault = screen.appraisal.faults.get(index)

    def control(kind: str, label: str, sign: str = "", *, disabled: bool = False) -> Markup:
        return action(
            kind,
            sign or label,
            id=f"source-{index}-{kind}",
            data_index=index,
            aria_label=f"{label}: {name}",
            title=label if sign else None,
            disabled=disabled,
        )

    about = tag(
        "div",
        tag("p", tag("b", name), " ", point, class_="source-name"),
        tag("p", " · ".join(filter(None, facts)), class_="credit"),
        tag("p", source.note, class_="credit source-note") if source.note else None,
        tag("p", _fault(fault, source, screen), class_="field-error") if fault else None,
    )
    controls = tag(
        "div",
        control("edit", screen.say(Text("Editar"))),
        control("copy", screen.say(Text("Copiar"))),
        control("up", screen.say(Text("Subir")), "↑", disabled=index == 0),
        control("down", screen.say(Text("Bajar")), "↓", disabled=index == len(sources) - 1),
        control("remove", screen.say(Text("Quitar"))),
        class_="source-controls",
    )
    number = tag("span", str(index + 1), class_="source-number")
    return tag(
        "li", number, about, controls, class_="source source-faulty" if fault else "source", id=f"source-{index}"
    )


def _fault(fault: InputError, source: Source, screen: Screen) -> str:
    """A draft's fault names its field by label. Any other needs the field's name in the file."""
    return (InputError(fault.text, () if source.draft else fault.path[3:])).say(screen.view.lang)


def _pager(page: int, pages: int, count: int, screen: Screen) -> Markup:
    where = Text.plural("Página {page} de {pages} · {n} fuente", "Página {page} de {pages} · {n} fuentes", count)
    return tag(
        "p",
        action("page", screen.say(Text("Anterior")), id="page-back", data_page=page - 1, disabled=page == 0),
        tag("span", screen.say(where.fill(page=page + 1, pages=pages))),
        action("page", screen.say(Text("Siguiente")), id="page-on", data_page=page + 1, disabled=page + 1 == pages),
        class_="facility-row source-pager",
    )

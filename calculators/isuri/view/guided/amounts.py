"""The third and fourth steps: the year's production, its bills, and the laboratory's reports."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby

from markupsafe import Markup

from ...facility.templates import report_source
from ...ledger.sharing import Burner
from ...markup.html import Child, tag
from ...methods.registry import get_calculator
from ...values.text import Text
from ...values.units import Quantity
from ..facility.sources import source_name
from ..form import dotted, render_form
from .controls import Option, Page, removing
from .equipment import feeders
from .forms import OF_THE_BILL, Form
from .tasks import Task

_MONTHS = Text("Si tienes los datos por meses, pega la columna en su casilla: se suma sola.")
_EMPTY = Text("Lo que dejes vacío cuenta como que falta, nunca como cero.")


def production(page: Page, task: Task) -> Iterator[Child]:
    yield page.hint(Text.join(" ", [_MONTHS, _EMPTY]))
    for index, forms in groupby(task.forms, key=lambda form: form.owner["source"]):
        legend = tag("legend", page.say(source_name(page.plant.facility.sources[index])))
        yield tag("fieldset", legend, [form.render(page.screen.view) for form in forms], id=f"made-{index}")


def plain_forms(page: Page, task: Task) -> Child:
    return [form.render(page.screen.view) for form in task.forms]


def bill(page: Page, task: Task) -> Iterator[Child]:
    sharing, fuel = page.plant.sharing, task.key
    burners, sharers = sharing.burners[fuel], sharing.sharers(fuel)
    common, own = task.forms[: -len(burners)], task.forms[-len(burners) :]
    yield page.hint(Text.join(" ", [Text("Copia el consumo del año de tus facturas, en su misma unidad."), _MONTHS]))
    yield [form.render(page.screen.view) for form in common]
    if len(burners) == 1 and not any(own[0].shown()):
        return
    hint = Text("Indica qué parte quema cada uno. Deja uno vacío y será el resto.") if len(sharers) > 1 else None
    shares = {id(burner.row): share for burner, share in zip(sharers, sharing.shares(fuel), strict=True)}
    rows = [_burner(page, burner, form, shares.get(id(burner.row))) for burner, form in zip(burners, own, strict=True)]
    fault = sharing.share_fault(fuel) if common and common[0].inputs.has("amount") else None
    said = tag("p", page.say(fault) if fault else None, class_="field-error", role="status")
    yield tag("fieldset", tag("legend", page.say(Text("¿Dónde se quema?"))), page.hint(hint), rows, said)


def _burner(page: Page, burner: Burner, form: Form, share: float | None) -> Markup:
    """Either way, what was typed for the other way is cleared: a share would cut down an amount of its own."""
    row, name = burner.row, source_name(page.plant.facility.sources[burner.source])
    values = dict.fromkeys(OF_THE_BILL) | {"own_bill": None if burner.has_own_bill else True}
    changes = [
        {"source": burner.source, "field": f"inputs.{dotted(row.path)}.{n}", "value": v} for n, v in values.items()
    ]
    uid = f"own-{burner.source}-{'-'.join(map(str, row.path))}"
    label = Text("«{name}» tiene su propio contador o factura").fill(name=name)
    is_rest = share is not None and not row.has("share") and any(form.shown())
    rest = page.hint(Text("Le queda el resto: {share}.").fill(share=Quantity(share or 0.0, "%"))) if is_rest else None
    tick, fields = page.tick(Option(uid, label, changes), burner.has_own_bill), form.render(page.screen.view)
    return tag(
        "div", [tick, fields] if burner.has_own_bill else [fields, rest, tick], class_="guided-burner", id=f"{uid}-row"
    )


def measured(page: Page, _: Task) -> Iterator[Child]:
    found = list(page.plant.stacks.values())
    count, more = page.screen.limit("all-stacks", len(found))
    ticks = []
    for number, stack in enumerate(found[:count]):
        new = report_source(stack.name, page.screen.view.lang, {}) | {"draft": True}
        option = Option(f"measured-{number}", stack.name, removing(stack.reports) or [{"add": new}])
        ticks.append(page.tick(option, bool(stack.reports), feeders(page, stack)))
    legend = tag("legend", page.say(Text("Marca las chimeneas de las que tienes un informe de laboratorio.")))
    yield tag("fieldset", legend, ticks, more)
    yield page.hint(Text("Si no se midió ninguna, continúa: las cifras saldrán de los factores de emisión."))


def source(page: Page, task: Task) -> Iterator[Child]:
    """A report, or a source that was made in the facility page."""
    (index,) = task.sources
    calculator = page.plant.facility.sources[index].calculator
    for form in task.forms:
        if not page.plant.facility.sources[index].inputs:
            for entry in form.inputs.walk():
                entry.error = None
        yield form.render(page.screen.view, partial(render_form, get_calculator(calculator)))
    yield tag("p", page.button(Option("remove-source", Text("Quitar estos datos"), removing([index])), data_then=""))

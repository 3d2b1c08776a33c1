"""The screens that this plant needs, in order, and how far each has come."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal

from ...engine.reading import is_blank
from ...facility.identification import Identification
from ...ledger.sharing import Burner
from ...methods.combustion.combustion import FUELS
from ...methods.processes._burning import BILLED
from ...values.text import Text
from ..facility.sources import source_name
from .forms import Form, changed, is_answered, lasting_form, some_of, source_form, yearly_forms
from .plant import REPORT, Plant

STEPS = {
    1: Text("¿A qué se dedica la planta?"),
    2: Text("¿Qué tiene?"),
    3: Text("¿Qué produjo y qué quemó?"),
    4: Text("¿Qué se midió?"),
    5: Text("¿Qué queda por resolver?"),
    6: Text("Revisa tus respuestas y llévate los resultados"),
}
Status = Literal["new", "started", "done", "faulty", "optional"]
_SHARE = Text("Parte de «{name}»")


@dataclass(frozen=True)
class Task:
    kind: str
    step: int
    title: Text
    page: str
    """The paragraph that explains it."""
    key: str = ""
    """Which of its kind it is: a source's index, or a fuel."""
    sources: Sequence[int] = ()
    """Those whose figures it bears on."""
    make_forms: Callable[[], list[Form]] = list

    @property
    def route(self) -> str:
        return f"{self.kind}/{self.key}" if self.key else self.kind

    @cached_property
    def forms(self) -> list[Form]:
        return self.make_forms()

    def progress(self) -> Status:
        """By its forms alone. A fault in what is still empty is only something left to do."""
        entries = [entry for form in self.forms for entry in form.shown()]
        if any(entry.error and not is_blank(entry.raw) for entry in entries):
            return "faulty"
        if not any(entry.unanswered or entry.error for entry in entries):
            return "done"
        return "started" if any(map(is_answered, entries)) else "new"


def tasks_of(plant: Plant) -> Iterator[Task]:
    facility, processes = plant.facility, list(plant.processes)
    about = plant.template["page"] if plant.template else "common/sector-guides/"
    yield Task("sector", 1, Text("Actividad de la planta"), about)
    yield Task("plant", 1, Text("Nombre y año"), "common/this-year/")
    yield Task("processes", 2, Text("Procesos y equipos"), about)
    for index in processes:
        name, page = source_name(facility.sources[index]), plant.sharing.definition(index)["page"]
        yield Task("process", 2, name, page, str(index), [index], partial(_one, lasting_form, plant, index))
    if plant.stacks:
        yield Task("stacks", 2, Text("Nombres de las chimeneas"), "common/totals/#measurement")
    yield from _amounts(plant, about)
    if plant.stacks:
        yield Task("measured", 4, Text("Chimeneas que se midieron"), "common/totals/#measurement")
    for index, source in enumerate(facility.sources):
        if source.calculator == REPORT:
            forms = partial(_whole, plant, index)
            yield Task("source", 4, source_name(source), "common/laboratory/", str(index), [index], forms)
    yield Task("open", 5, Text("Preguntas y cifras que faltan"), "common/totals/#gaps")
    identity = partial(_identity, plant)
    yield Task("identity", 6, Text("Datos de identificación"), "common/this-year/", make_forms=identity)
    yield Task("check", 6, Text("Revisa tus respuestas"), "common/slips/")
    yield Task("results", 6, Text("Resultados"), "common/totals/")


def _amounts(plant: Plant, about: str) -> Iterator[Task]:
    sharing = plant.sharing
    if made := [form for index in plant.processes for form in yearly_forms(plant, index)]:
        sources = list(dict.fromkeys(form.owner["source"] for form in made))
        yield Task("production", 3, Text("Cantidades del año"), about, "", sources, lambda: made)
    if sharing.site_questions:
        takers = list(dict.fromkeys(index for each in sharing.site_questions.values() for index, _ in each))
        page, title = "common/weather-files/", Text("Datos del emplazamiento")
        yield Task("site", 3, title, page, "", takers, lambda: [Form({"at": ["site"]}, "site", sharing.site)])
    for fuel, burners in sharing.burners.items():
        title, sources = Text("Consumo: {fuel}").fill(fuel=FUELS[fuel]), [burner.source for burner in burners]
        yield Task("bill", 3, title, "current-factors/bills/", fuel, sources, partial(_bill, plant, fuel))
    for index, source in enumerate(plant.facility.sources):
        if index not in plant.processes and source.calculator != REPORT:
            forms = partial(_whole, plant, index)
            yield Task("source", 3, source_name(source), "facility/#rules", str(index), [index], forms)


def _one(make: Callable[[Plant, int], Form], plant: Plant, index: int) -> list[Form]:
    return [make(plant, index)]


def _whole(plant: Plant, index: int) -> list[Form]:
    return [source_form(index, inputs)] if (inputs := plant.form(index)) else []


def _identity(plant: Plant) -> list[Form]:
    inputs = (plant.facility.identification or Identification({})).inputs
    return [Form({"at": ["identification"], "flat": True}, "identification", inputs)]


def _bill(plant: Plant, fuel: str) -> list[Form]:
    """The common bill, then what each burner says: its share of that, or its own amount."""
    sharers = plant.sharing.sharers(fuel)
    common = [Form({"at": ["bills", fuel]}, f"bill-{fuel}", plant.sharing.bill(fuel))] if sharers else []
    return [*common, *(burner_form(plant, burner, len(sharers)) for burner in plant.sharing.burners[fuel])]


def burner_form(plant: Plant, burner: Burner, sharers: int) -> Form:
    entries, name = burner.row.entries, source_name(plant.facility.sources[burner.source])
    share = entries["share"]
    if burner.has_own_bill:
        return source_form(burner.source, some_of(burner.row, [*map(entries.__getitem__, BILLED), share]))
    share = changed(share, label=_SHARE.fill(name=name), quiet=sharers < 2)
    return source_form(burner.source, some_of(burner.row, [share]))

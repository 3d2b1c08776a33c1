"""What the plant says once and several processes take: each fuel's bill, and the answers about the site."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import cached_property, reduce
from math import fsum
from typing import Any, NamedTuple

from ..catalogue.catalogue import Catalogue
from ..engine.fields import Choice
from ..engine.inputs import Entry, Field, Inputs
from ..engine.reading import is_blank, read_form, read_inputs
from ..facility.model import Facility, Shared, Source
from ..methods.combustion.combustion import FUELS
from ..methods.processes._burning import BILLED
from ..methods.processes._fields import question_field
from ..methods.processes._values import ANSWERS
from ..methods.processes.process import CALCULATOR as PROCESS
from ..values.errors import InputError, Path, shorten, suggestion
from ..values.numbers import denoise
from ..values.text import Text
from ..values.units import Quantity

WHOLE_BILL = 100.0
_UNSHARED = Text(
    "{fuel}: falta repartir la factura. Indica la parte de cada equipo; puedes dejar una vacía, y será el resto."
)
_MISSHARED = Text("{fuel}: las partes de la factura suman {sum}, y deben sumar 100 %.")


class Burner(NamedTuple):
    """One fuel of one process."""

    source: int
    row: Inputs

    @property
    def has_own_bill(self) -> bool:
        return self.row.flag("own_bill") or not is_blank(self.row.entry("amount").raw)


class Sharing:
    """The facility's processes as they are typed, and what each takes from the rest of the file."""

    def __init__(self, facility: Facility, catalogue: Catalogue) -> None:
        self.facility, self.catalogue = facility, catalogue
        self.answers: dict[int, Inputs] = {}
        """By the index of its source. One that is not even a process's outline is left to its own calculation."""
        for index, source in enumerate(facility.sources):
            if source.calculator == PROCESS.id:
                try:
                    self.answers[index] = read_form(PROCESS.fields, source.inputs, catalogue).rows(ANSWERS)[0]
                except (InputError, IndexError):
                    continue

    def definition(self, index: int) -> Mapping[str, Any]:
        return self.catalogue.processes[self.answers[index].text("kind")]

    @cached_property
    def burners(self) -> dict[str, list[Burner]]:
        """By fuel."""
        found = defaultdict(list)
        for index, answers in self.answers.items():
            for name, part in self.definition(index)["parts"].items():
                for row in answers.rows(name) if "burns" in part else ():
                    if row.has("fuel"):
                        found[row.text("fuel")].append(Burner(index, row))
        return dict(found)

    def sharers(self, fuel: str) -> list[Burner]:
        return [burner for burner in self.burners.get(fuel, ()) if not burner.has_own_bill]

    def shares(self, fuel: str) -> list[float | None]:
        """In per cent, for each of `sharers`. One that is left empty takes the rest; several are unknown."""
        typed = [b.row.number("share") if b.row.has("share") else None for b in self.sharers(fuel)]
        rest = denoise(WHOLE_BILL - fsum(filter(None, typed)))
        return [rest if share is None and typed.count(None) == 1 and rest >= 0 else share for share in typed]

    def share_fault(self, fuel: str) -> Text | None:
        """All of a bill is burnt somewhere, so its shares make the whole."""
        shares = self.shares(fuel)
        known = denoise(fsum(filter(None, shares)))
        if known <= WHOLE_BILL and None in shares:
            return _UNSHARED.fill(fuel=FUELS[fuel])
        return None if known == WHOLE_BILL else _MISSHARED.fill(fuel=FUELS[fuel], sum=Quantity(known, "%"))

    def bill(self, fuel: str) -> Inputs:
        """A bill's form, with any fault at its field. It is read as its first burner's own amount would be."""
        row = self.sharers(fuel)[0].row
        fields = [entry.field if name in BILLED else _settled(entry) for name, entry in row.entries.items()]
        return self._read(fields, self.facility.bills.get(fuel, Shared()), ("bills", fuel))

    @cached_property
    def site_questions(self) -> dict[str, list[tuple[int, Entry]]]:
        """By its name, each process that leaves a shared question to the site."""
        found = defaultdict(list)
        for index, answers in self.answers.items():
            for name, question in self.definition(index)["asks"].items():
                if question.get("shared") and (entry := answers.entry(name)).applies and is_blank(entry.raw):
                    found[name].append((index, entry))
        return dict(found)

    @cached_property
    def site(self) -> Inputs:
        """The form of the site's answers. Those that no process takes at present are kept, and not shown."""
        asked = {name: self.definition(index)["asks"][name] for name, ((index, _), *_) in self.site_questions.items()}
        fields = [replace(question_field(name, question), when=None) for name, question in asked.items()]
        given = self.facility.site or Shared()
        known = self.catalogue.data.get("site_questions", ())
        used = {name: value for name, value in given.inputs.items() if name in asked or name not in known}
        return self._read(fields, replace(given, inputs=used), ("site",))

    def _read(self, fields: Sequence[Field], shared: Shared, path: Path) -> Inputs:
        try:
            return (read_form if shared.draft else read_inputs)(fields, shared.inputs, self.catalogue)
        except InputError as error:
            raise error.within(*path, "inputs") from None

    def sources(self) -> list[Source | InputError]:
        """Each source with what it takes written into its inputs, or the fault in what it would take."""
        for fuel in self.facility.bills:
            if fuel not in FUELS:
                text = Text("«{given}» no es un combustible. {hint}")
                raise InputError(text.fill(given=shorten(fuel), hint=suggestion(fuel, FUELS)), "bills")
        sources: list[Source | InputError] = list(self.facility.sources)
        for index, row, values in self._taken():
            if isinstance(source := sources[index], Source):
                sources[index] = values if isinstance(values, InputError) else _with(source, row.path, values)
        return sources

    def _taken(self) -> Iterator[tuple[int, Inputs, dict[str, Any] | InputError]]:
        for fuel in filter(self.sharers, self.facility.bills):
            bill = _values(self.bill(fuel), FUELS[fuel], ("bills", fuel))
            if not isinstance(bill, InputError) and "amount" in bill and (fault := self.share_fault(fuel)):
                bill = InputError(fault, ("bills", fuel))
            for burner, share in zip(self.sharers(fuel), self.shares(fuel), strict=True):
                own = {} if share in (None, WHOLE_BILL) else {"share": share}
                yield burner.source, burner.row, bill if isinstance(bill, InputError) else bill | own
        if self.facility.site:
            site = _values(self.site, Text("Datos del emplazamiento"), ("site",))
            for name, takers in self.site_questions.items():
                for index, _ in takers:
                    yield index, self.answers[index], site if isinstance(site, InputError) else {name: site.get(name)}


def _settled(entry: Entry) -> Field:
    """Its field, fixed at what it holds, so that it can be read apart from its process."""
    field = replace(entry.field, supplied=lambda _: entry.value)
    return replace(field, options=entry.options) if isinstance(field, Choice) else field


def _values(inputs: Inputs, title: Text, path: Path) -> dict[str, Any] | InputError:
    for entry in inputs.walk():
        if entry.error:
            text = Text.same("{title}. {label}: {fault}").fill(title=title, label=entry.field.label, fault=entry.error)
            return InputError(text, (*path, "inputs", *entry.path))
    return inputs.to_json()


def _with(source: Source, path: Path, values: Mapping[str, Any]) -> Source:
    inputs: Any = deepcopy(source.inputs)
    inputs[ANSWERS] = inputs.get(ANSWERS) or {}
    reduce(lambda holder, key: holder[key], path, inputs).update(values)
    return replace(source, inputs=inputs)

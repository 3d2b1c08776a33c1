"""The flow and the state of the gas in each row of a stack's table, and the way from them to dry, normal figures."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf

from ...engine.fields import Number
from ...methods.measurement import _laboratory as lab
from ...methods.measurement.equations import SECONDS_IN_HOUR, at_measured_oxygen, circle_area, dry_share, normal_flow
from ...values.errors import shorten
from ...values.numbers import format_editable
from ...values.text import Text
from ...values.units import Quantity
from ..tables.headers import CORRECTED, Column, plain, reference_oxygen
from ..tables.job import QuestionError
from ..tables.table import Table
from ..tables.values import conversion, read_values

Numbers = Sequence[float | None]

_BASES = {"dry": Text("Seca"), "wet": Text("Húmeda")}
_DIAMETER = Number("diameter", lab.DIAMETER, "m", positive=True, maximum=30)
_AREA = Number("area", Text("Sección, si no es circular"), "m2", positive=True, maximum=900)
_REFERENCE = Number("reference", lab.REFERENCE_OXYGEN, "%", maximum=20.9)
_LOW_FLOW = 100


@dataclass(frozen=True, slots=True)
class Basis:
    """How a concentration is given."""

    wet: bool
    reference: float | None


class Gas:
    """`excused` marks the rows whose values are not needed, such as those of a stop."""

    def __init__(self, table: Table, excused: Sequence[bool] = ()) -> None:
        self.table, self.job, self.excused = table, table.job, excused
        self._conditions: dict[str, Numbers] = {}
        self.duct: dict[str, Numbers] = {}
        """The diameter or the area, for a velocity."""
        self.column = column = next(filter(None, map(table.settle, ("flow", "velocity"))))
        if column.role == "velocity":
            self.basis = "velocity"
            self._read_duct()
        else:
            actual = conversion(table.unit(column), "flow", self.job)[2] == "m3/h"
            default = (
                ("actual-dry" if column.dry else "actual") if actual else "normal-wet" if column.wet else "normal-dry"
            )
            choices = {key: label for key, label in lab.FLOW_BASES.items() if key != "velocity"}
            self.basis = self.job.choose("flow_basis", Text("El caudal viene en"), choices, default)
        values = read_values(table, column, excused=excused, highest=200 if self.duct else inf)
        self.written, self.statuses = values.numbers, values.statuses
        if not self.duct and 0 < max(filter(None, self.written), default=0) < _LOW_FLOW:
            text = Text("El caudal no llega a {n} m³/h. Comprueba su unidad y el signo decimal.")
            self.job.warn(text.fill(n=_LOW_FLOW))

    def _read_duct(self) -> None:
        for declared in (_DIAMETER, _AREA):
            if column := self.table.settle(declared.name):
                sizes = read_values(self.table, column, highest=declared.maximum, excused=[True] * len(self.table.rows))
                self.duct = {declared.name: fill_down(sizes.numbers)}
                return
        diameter, area = self.job.number("diameter", _DIAMETER), self.job.number("area", _AREA)
        if not (diameter or area):
            text = Text("La tabla da la velocidad. ¿Qué diámetro tiene el conducto?")
            raise QuestionError(text, "diameter")
        self.duct = {"area" if area else "diameter": [area or diameter] * len(self.table.rows)}

    def basis_of(self, column: Column) -> Basis:
        """From the column's header. Where the table only hints at a correction, the user is asked."""
        job, table = self.job, self.table
        suffix = f".{column.index + 1}" if sum(c.role == "concentration" for c in table.columns) > 1 else ""

        def key(name: str) -> str:
            return name if job.options.get(name) else name + suffix

        def named(label: Text) -> Text:
            return Text.same("{a} ({b})").fill(a=label, b=column.choice) if suffix else label

        wet = (
            job.choose(
                key("basis"),
                named(Text("Base de la concentración")),
                _BASES,
                "wet" if column.wet else "dry",
            )
            == "wet"
        )
        if re.search(r"g m3(?! ?n)", plain(column.header)) and self.basis.startswith(("actual", "velocity")):
            text = Text(
                "«{name}» se lee como referida a condiciones normales, aunque no lleva la N. Si está en las de la "
                "chimenea, el resultado queda corto."
            )
            job.warn(text.fill(name=shorten(column.name)))
        stated, hinted = reference_oxygen(column.header), reference_oxygen(table.title)
        if listed := table.settle("reference-oxygen"):
            levels = set(read_values(table, listed, excused=[True] * len(table.rows)).numbers) - {None}
            hinted = levels.pop() if len(levels) == 1 else hinted
        words = plain(column.header)
        uncorrected = column.unit == "vol%" or re.search(
            r"\b(sin corr|no corr|uncorr|zuzendu gabe|medid[oa]|measured|neurtu|o2 real)", words
        )
        corrected = bool(CORRECTED.search(words)) and not uncorrected
        stated = hinted if stated is None and corrected else stated
        question = Text("¿Está «{name}» corregida a un O₂ de referencia? Indica cuál, o «no».").fill(
            name=shorten(column.name)
        )
        in_doubt = stated is None and not uncorrected and (corrected or hinted is not None or listed is not None)
        option = key("reference_oxygen")
        declared = Number("reference", named(_REFERENCE.label), "%", maximum=_REFERENCE.maximum)
        if (flow_reference := reference_oxygen(self.column.header)) is not None:
            # A concentration and a flow that are corrected alike give the right product as they are.
            if stated == flow_reference:
                return Basis(wet, None)
            text = Text(
                "«{name}» está corregido a un O₂ de referencia, y la concentración no. Hace falta el caudal medido."
            )
            raise QuestionError(text.fill(name=shorten(self.column.name)), "column")
        if plain(job.options.get(option, "")) in ("no", "ez", "none"):
            job.offer(option, declared, job.options[option])
            return Basis(wet, None)
        given = job.number(option, declared, question if in_doubt else None)
        if given is None and stated is not None:
            job.offer(option, declared, format_editable(stated))
            if stated > declared.maximum:
                raise QuestionError(question, option)
        return Basis(wet, stated if given is None else given)

    def cancels_water(self, basis: Basis) -> bool:
        """A wet concentration times a wet flow is right as it is, so neither needs the moisture."""
        return (
            basis.wet
            and lab.is_wet(self.basis)
            and not (self.table.find("moisture") or self.job.options.get("moisture"))
        )

    def conditions(self, basis: Basis) -> dict[str, Numbers]:
        """What this concentration and the flow need, each from its column or as one value from the user."""
        names = lab.conditions_needed(self.basis, wet=basis.wet, corrected=basis.reference is not None)
        nothing = [0.0] * len(self.table.rows)
        return {
            name: nothing if name == "moisture" and self.cancels_water(basis) else self._condition(name)
            for name in names
        }

    def _condition(self, name: str) -> Numbers:
        if name not in self._conditions:
            declared, column = lab.CONDITIONS[name], self.table.settle(name)
            if column:
                self._conditions[name] = self._within_bounds(column, declared)
            else:
                question = Text("Para pasar a gas seco en condiciones normales falta este dato: {what}.").fill(
                    what=declared.label
                )
                self._conditions[name] = [self.job.number(name, declared, question)] * len(self.table.rows)
        return self._conditions[name]

    def _within_bounds(self, column: Column, declared: Number) -> Numbers:
        air = self.job.catalogue.cell(lab.AIR_OXYGEN).value
        highest = air - 1e-9 if declared.name == "oxygen" else declared.maximum
        numbers = read_values(
            self.table, column, lowest=declared.minimum, highest=highest, excused=self.excused
        ).numbers
        if not any(number is not None for number in numbers):
            text = Text("Ningún valor de «{name}» está entre {low} y {high}. ¿Son correctas la columna y su unidad?")
            high = Quantity(round(highest), str(declared.unit))
            raise QuestionError(
                text.fill(name=shorten(column.name), low=declared.minimum, high=high), f"unit.{column.index + 1}"
            )
        if declared.name == "moisture" and 0 < max(filter(None, numbers), default=0) < 1:
            text = Text("«{name}» se lee en %, y no llega al 1 %. ¿Es una fracción?")
            self.job.warn(text.fill(name=shorten(column.name)))
        return numbers

    def flows(self, basis: Basis) -> list[float | None]:
        """In dry Nm³/h. A flow of zero needs no conditions."""
        known, flows = self.conditions(basis), list(self.written)
        for name, sizes in self.duct.items():
            areas = (circle_area(size) if size and name == "diameter" else size for size in sizes)
            flows = list(_times(flows, (area and area * SECONDS_IN_HOUR for area in areas)))
        if "temperature" in known:
            normal = [self.job.catalogue.cell(name).value for name in (lab.NORMAL_TEMPERATURE, lab.NORMAL_PRESSURE)]
            states = zip(known["temperature"], known["pressure"], strict=True)
            flows = list(
                _times(flows, (None if t is None or p is None else normal_flow(1, t, p, *normal) for t, p in states))
            )
        if lab.is_wet(self.basis):
            flows = list(_times(flows, (None if w is None else dry_share(w) for w in known["moisture"])))
        return flows

    def concentrations(self, written: Numbers, basis: Basis) -> list[float | None]:
        """In dry gas, at the oxygen of the stack."""
        known, values = self.conditions(basis), list(written)
        if basis.wet:
            values = list(_times(values, (None if w is None else 1 / dry_share(w) for w in known["moisture"])))
        if (reference := basis.reference) is not None:
            air = self.job.catalogue.cell(lab.AIR_OXYGEN).value
            ratios = (None if o is None else at_measured_oxygen(1, reference, o, air) for o in known["oxygen"])
            values = list(_times(values, ratios))
        return values


def _times(values: Numbers, factors: Iterator[float | None]) -> Iterator[float | None]:
    for value, factor in zip(values, factors, strict=True):
        yield value and (None if factor is None else value * factor)


def fill_down(numbers: Numbers) -> list[float | None]:
    """An empty cell repeats the one above, as merged cells do."""
    filled, last = [], None
    for number in numbers:
        filled.append(last := last if number is None else number)
    return filled

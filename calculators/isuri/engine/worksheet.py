"""The sheet that a calculator writes on. It records each cell that a step uses, with that cell's warnings."""

from ..catalogue.catalogue import Catalogue
from ..catalogue.tables import Activity, Cell, Note
from ..values.amounts import Amount, Kind, Measure
from ..values.text import Term, Text
from ..values.units import Quantity
from .results import Drawing, Emission, Finding, Notice, Reduction, Result, Step

_NOTE_OPENINGS = {
    "confirmed": Text("Corrección a la guía. {text}"),
    "doubtful": Text("Dato dudoso. {text}"),
    "caution": Text.same("{text}"),
}
_REFERENCE_OPENINGS = _NOTE_OPENINGS | {"confirmed": Text("Corrección a la fuente, que no es una de las guías. {text}")}
DUST_OF_POINT = Text("Polvo de su foco")


class Worksheet:
    def __init__(self, catalogue: Catalogue, result: Result | None = None) -> None:
        self.catalogue = catalogue
        self.result = result or Result()

    def step(self, label: Text, equation: str | Text, pollutant: str | None = None, /, **terms: Term) -> None:
        """Write one line of the working, such as `step(label, "{a} × {b} = {c}", a=…, b=…, c=…)`.

        A term that is a catalogue cell is linked to its table.
        """
        template = Text.same(equation) if isinstance(equation, str) else equation
        filled = template.fill(**terms) if terms else template
        self._record_cells(filled)
        self.result.steps.append(Step(label, filled, pollutant))

    def _record_cells(self, text: Text) -> None:
        for _, term in text.terms:
            if isinstance(term, Text):
                self._record_cells(term)
            elif isinstance(term, Cell) and term.id not in self.result.cells:
                self.result.cells[term.id] = term
                for note in term.notes:
                    self.cite(note)

    def cite(self, note: Note | str) -> None:
        """Repeat a caution or a correction from the catalogue in the result."""
        note = self.catalogue.note(note) if isinstance(note, str) else note
        if note.kind != "footnote":
            openings = _REFERENCE_OPENINGS if note.place.publication else _NOTE_OPENINGS
            self._notify(Notice(openings[note.kind].fill(text=note.text), note.kind, note.id))

    def warn(self, text: Text, code: str = "caution") -> None:
        self._notify(Notice(text, code))

    def _notify(self, notice: Notice) -> None:
        if notice not in self.result.notices:
            self.result.notices.append(notice)

    def emit(self, emission: Emission) -> None:
        self.result.emissions.append(emission)

    def find(self, finding: Finding) -> None:
        self.result.findings.append(finding)

    def draw(self, drawing: Drawing) -> None:
        self.result.drawings.append(drawing)

    def apply(
        self,
        cell: Cell,
        amount: Quantity | None,
        *,
        stage: Text | None = None,
        point: str = "",
        activity: Activity | None = None,
        declare: str = "",
        efficiency: float | Cell = 0.0,
    ) -> Amount:
        """Multiply a factor by an activity, write the step, and emit the result.

        `declare` picks the `low` or `high` end of a range, and `efficiency` is an abatement in per cent, or the
        cell of a measure. With no `amount`, the activity is the dust of the source's point.
        """
        if cell.pollutant is None:
            raise LookupError(f"{cell.id} is not an emission factor")
        activity = activity or next(iter(cell.activities), None)
        per_dust, amount = amount is None, amount or Quantity(1, "kg")
        mass, per = cell.unit.split("/")[:2]
        scale = self.catalogue.to_kg(cell, amount.unit)
        factor = cell.amount
        if factor.kind is Kind.RANGE and declare in ("low", "high"):
            factor = Amount.between(factor.low, factor.high, factor.low if declare == "low" else factor.high)
        reduction = _reduction(efficiency) if isinstance(efficiency, Cell) else None
        percent = efficiency.amount.low if isinstance(efficiency, Cell) else efficiency
        emitted = factor.times(amount.value * scale * (1 if reduction else 1 - percent / 100))
        if reduction:
            emitted = emitted.times(reduction.remaining)

        symbol = self.catalogue.pollutants[cell.pollutant].symbol
        label = Text.join(", ", [symbol, stage]) if stage else symbol
        if per_dust:
            self.step(label, "{dust} × {cell}", cell.pollutant, dust=DUST_OF_POINT, cell=cell)
        elif emitted.is_number:
            terms: list[Term] = [amount, cell]
            if scale != 1:
                terms.append(Quantity(scale, _conversion_unit(amount.unit, per, mass)))
            if isinstance(efficiency, Cell):
                is_range = efficiency.amount.kind is Kind.RANGE
                terms.append(Text.same("(1 − [{e}])" if is_range else "(1 − {e})").fill(e=efficiency))
            elif efficiency:
                terms.append(Text.same("(1 − {e})").fill(e=Quantity(efficiency, "%")))
            self.step(label, "{a} = {b}", cell.pollutant, a=Text.join(" × ", terms), b=Measure(emitted))
        else:
            self.step(label, "{cell}", cell.pollutant, cell=cell)
        if emitted.kind is Kind.RANGE and not per_dust:
            declared = Text("Del intervalo se notifica {kg}")
            self.step(label, declared, cell.pollutant, kg=Quantity(emitted.value or 0.0, "kg/year"))

        self.emit(
            Emission(
                cell.pollutant,
                emitted,
                cell.method,
                stage=stage,
                point=point,
                # The guides leave out one thing only: CO2 from biomass.
                biomass=cell.pollutant == "CO2" and (emitted.kind is Kind.NOT_COUNTED or cell.covers.biomass),
                cell=cell,
                covers=cell.covers,
                activity=activity,
                quantity=None if per_dust else amount,
                efficiency=percent,
                reduction=reduction,
                dust=amount.value if activity and activity.is_dust and not per_dust else None,
                per_dust=per_dust,
            )
        )
        return emitted


def _reduction(efficiency: Cell) -> Reduction:
    """A range is declared at its least efficiency."""
    least, most = 1 - efficiency.amount.high / 100, 1 - efficiency.amount.low / 100
    remaining = Amount.exactly(most) if least == most else Amount.between(least, most, most)
    return Reduction(remaining, f"{efficiency.table}/{efficiency.row}")


def _conversion_unit(given: str, per: str, mass: str) -> str:
    """The unit of the number that turns `given` × `mass`/`per` into kg.

    >>> _conversion_unit("GJ", "GJ", "g"), _conversion_unit("t", "kg", "ug")
    ('kg/g', '(kg/t)·(kg/ug)')
    """
    ratios = [f"{to}/{unit}" for unit, to in ((given, per), (mass, "kg")) if unit != to]
    return ratios[0] if len(ratios) == 1 else "·".join(f"({ratio})" for ratio in ratios)

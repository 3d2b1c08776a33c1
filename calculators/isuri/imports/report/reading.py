"""One reading of a report: the user's answers going in, and the account of what was and was not used coming out."""

from collections.abc import Sequence
from typing import Any

from ...engine.inputs import Options
from ...values.errors import shorten
from ...values.numbers import denoise, format_below, read_number
from ...values.text import Text
from ..formats.grid import shown
from ..tables.job import Job
from .cells import figure, is_ambiguous, is_blank, marks_in, number

Values = dict[str, Any]
"""The inputs of `stack-report`, as numbers or as typed."""

_LOST = {
    "unknown": Text("Sin usar, porque no se reconoce su nombre o su unidad: {names}."),
    "sum": Text("Sin usar, porque es una suma o solo una parte de un contaminante: {names}."),
    "other": Text("Sin usar, porque su nombre indica otra cosa: {names}."),
    "basis": Text("Sin usar, porque viene expresado como otra sustancia, o en condiciones reales: {names}."),
    "repeated": Text("Sin usar, porque el informe da ese dato varias veces y no se sabe cuál vale: {names}."),
    "unaligned": Text(
        "Sin usar, porque no se sabe a qué columna va cada cifra: {names}. Escribe sus datos en la tabla."
    ),
    "reference": Text("Sin usar, por su corrección a un O₂ de referencia: {names}. Escribe el dato medido."),
    "varies": Text(
        "Sin usar, porque cambia de una muestra a otra: {names}. Si son campañas con sus horas, "
        "haz un informe para cada una."
    ),
    "empty": Text("Sin ningún resultado: {names}."),
    "unclear": Text("Sin usar, porque no consta que sean muestras: {names}."),
}
"""Why something that may matter was left out."""
_HARMLESS = {
    "derived": Text("No son muestras: {names}."),
    "twin": Text("Otra fila da el mismo dato: {names}."),
    "needless": Text("El cálculo no necesita: {names}."),
    "elsewhere": Text("De otra chimenea: {names}."),
}
_MARKS = {"comma": Text("Coma: 1.234,5"), "point": Text("Punto: 1,234.5")}
_LISTED = 60


class Reading:
    def __init__(self, job: Job) -> None:
        self.job, self.catalogue = job, job.catalogue
        self.marks: set[str] = set()
        """The decimal marks that the whole report shows."""
        self.pollutants: dict[str, None] = {}
        """Those that were read, in order."""
        self.results = 0
        self.references: set[float] = set()
        """Any reference oxygen that is named away from the results, which may or may not be corrected to it."""
        self.says_wet = self.says_corrected = False
        self._left: dict[str, dict[str, None]] = {}

    def ask(self, key: str, question: Text, answers: Options) -> str:
        """The user's answer. For want of one the question is raised."""
        return self.job.choose(key, question, answers, question)

    def agrees(self, key: str, question: Text) -> bool:
        return self.ask(key, question, {"yes": Text("Sí"), "no": Text("No")}) == "yes"

    def leave(self, reason: str, name: str) -> None:
        self._left.setdefault(reason, {})[shorten(shown(name))] = None

    def offer_reference(self, typed: object) -> None:
        if isinstance(value := as_number(typed), float):
            self.references.add(value)

    def value(
        self, cell: str, row: Sequence[str], size: str = "", by: tuple[float, float] = (1, 0)
    ) -> float | str | None:
        """A cell for the grid, scaled and shifted `by`. What is no figure stays as it is, for the grid to point at.

        `size` is `large` or `small` where what the row holds settles a cell such as `1.234`.
        """
        if (found := figure(cell)) is None:
            return None if is_blank(cell) else shown(cell)[:100]
        decimal = ""
        if is_ambiguous(found.digits):
            own, other = (",", ".") if "," in found.digits else (".", ",")
            marks = {"large": {other}, "small": {own}}.get(size) or marks_in(row) or self.marks
            decimal = next(iter(marks)) if len(marks) == 1 else self._ask_mark(cell)
        value = denoise(number(found.digits, decimal) * by[0] + by[1])
        return format_below(value) if found.below else value

    def _ask_mark(self, cell: str) -> str:
        question = Text(
            "«{cell}» puede leerse de dos maneras, y el resto del informe no lo aclara. ¿Cuál es el signo decimal?"
        )
        return "," if self.ask("decimal", question.fill(cell=shorten(cell)), _MARKS) == "comma" else "."

    def summary(self) -> Text:
        if not self.pollutants:
            return Text("Se han puesto las cifras en la tabla.")
        names = Text.join(", ", [self.catalogue.pollutants[key].symbol for key in self.pollutants])
        text = Text.plural(
            "Se ha leído un resultado, de {names}.", "Se han leído {n} resultados, de {names}.", self.results
        )
        return text.fill(names=names)

    def warnings(self) -> list[Text]:
        return [*self._listed(_LOST), *dict.fromkeys(self.job.warnings)]

    def remarks(self) -> list[Text]:
        return self._listed(_HARMLESS)

    def _listed(self, reasons: dict[str, Text]) -> list[Text]:
        said = []
        for reason, text in reasons.items():
            if names := [f"«{name}»" for name in self._left.get(reason, ())]:
                more = f"… (+{len(names) - _LISTED})" if len(names) > _LISTED else ""
                said.append(text.fill(names=", ".join(names[:_LISTED]) + more))
        return said


def as_number(typed: object) -> object:
    """What a box of the grid holds, so that it can be compared. A blank is None."""
    if isinstance(typed, int | float):
        return float(typed)
    try:
        return read_number(str(typed)).value
    except ValueError:
        return str(typed or "").strip() or None

"""Whether a total can be signed as it stands and, if not, why."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..values.text import Text
from .designations import Designation
from .review import Question
from .totals import RESTS_ON, Total, list_names


class Hindrance(NamedTuple):
    code: str
    text: Text
    bars: bool = False
    """The figure is not this plant's for this year, so it is not to be filed at all."""


_OF_THE_REVIEW = {
    "conflict": Text("Hay cifras en conflicto."),
    "unused-bill": Text("Hay una factura que ningún proceso usa."),
    "implausible": Text("Un dato parece una errata."),
    "double-count": Text("Puede que algo se cuente dos veces."),
    "short-measurement": Text("La medición cubre solo una parte del año."),
}


def _bears_on(question: Question, total: Total) -> bool:
    """One that names no pollutant and no source is about the whole plant."""
    if question.stakes:
        return total.pollutant.id in question.stakes
    return not question.sources or any(entry.source in question.sources for entry in total.counted)


def hindrances(total: Total, designation: Designation, questions: Sequence[Question]) -> Iterator[Hindrance]:
    """`questions` is the declaration's review."""
    yield from (Hindrance(mark, RESTS_ON[mark], bars=True) for mark in total.marks)
    if is_open := any(entry.kept[0] != entry.kept[1] and entry.amount.high for entry in total.counted):
        yield Hindrance("open", Text("Depende de una pregunta sin responder."))
    raised = {q.code for q in questions if _bears_on(q, total) and not (is_open and q.moves_totals)}
    raised |= {"conflict"} if total.in_conflict else set()
    yield from (Hindrance(code, text) for code, text in _OF_THE_REVIEW.items() if code in raised)
    if total.missing:
        text = Text("Falta la parte de estas fuentes: {names}.")
        yield Hindrance("missing", text.fill(names=list_names(total.missing)))
    if total.amount.is_number and designation.text is None:
        yield Hindrance("designation", Text("Falta indicar el método."))

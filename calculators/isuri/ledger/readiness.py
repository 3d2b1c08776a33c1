"""Whether a total can be signed as it stands and, if not, why."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..values.text import Text
from .designations import Designation
from .review import Question
from .totals import Total, list_names


class Hindrance(NamedTuple):
    code: str
    text: Text
    bars: bool = False
    """The figure is not this plant's for this year, so it is not to be filed at all."""


_OF_THE_REVIEW = {
    "implausible": Text("Un dato parece una errata."),
    "double-count": Text("Puede que algo se cuente dos veces."),
    "short-measurement": Text("La medición cubre solo una parte del año."),
}


def hindrances(total: Total, designation: Designation, questions: Sequence[Question]) -> Iterator[Hindrance]:
    """The gravest first. `questions` is the declaration's review."""
    if total.in_conflict:
        yield Hindrance("conflict", Text("Hay cifras en conflicto."))
    if is_open := any(entry.kept[0] != entry.kept[1] and entry.amount.high for entry in total.counted):
        yield Hindrance("open", Text("Depende de una pregunta sin responder."))
    sources = {entry.source for entry in total.counted}
    raised = {
        question.code
        for question in questions
        if (total.pollutant.id in question.stakes if question.stakes else sources.intersection(question.sources))
        and not (is_open and question.moves_totals)
    }
    yield from (Hindrance(code, text) for code, text in _OF_THE_REVIEW.items() if code in raised)
    if total.missing:
        text = Text("Falta la parte de: {names}.")
        yield Hindrance("missing", text.fill(names=list_names(total.missing)))
    if total.amount.is_number and designation.text is None:
        yield Hindrance("designation", Text("Falta indicar el método."))

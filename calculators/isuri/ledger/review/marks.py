"""Amounts that are not yet the plant's own for the year."""

from collections.abc import Iterator

from ...facility.marks import Mark
from ...values.text import Text
from ..declaration import Declaration
from .question import Question, symbols


def mark_warning(mark: Mark, count: int) -> Text:
    if mark == "invented":
        return Text.plural(
            "Estas cifras se basan en una cantidad inventada, de ejemplo. No las notifiques.",
            "Estas cifras se basan en {n} cantidades inventadas, de ejemplo. No las notifiques.",
            count,
        )
    return Text.plural(
        "Queda una cantidad del año anterior sin confirmar. Ponla al día o confírmala antes de notificar.",
        "Quedan {n} cantidades del año anterior sin confirmar. Ponlas al día o confírmalas antes de notificar.",
        count,
    )


def mark_warnings(declaration: Declaration) -> list[Text]:
    """What every output says before any figure."""
    return [mark_warning(mark, marked.amounts) for mark, marked in declaration.marked.items()]


def marked_amounts(declaration: Declaration) -> Iterator[Question]:
    for mark, marked in declaration.marked.items():
        stakes = {key: total.amount.high for key, total in declaration.totals.items() if mark in total.marks}
        text = mark_warning(mark, marked.amounts)
        if 0 < len(stakes) < len(declaration.totals):
            text = Text.join(" ", [text, Text("Afecta a: {names}.").fill(names=symbols(stakes, declaration))])
        yield Question(mark, text, tuple(sorted(marked.sources)), stakes, is_decisive=True)

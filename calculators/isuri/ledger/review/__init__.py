"""What an inspector would ask about a declaration. A review changes no figure; an answer, stored in the file, does."""

from collections.abc import Iterator

from ...engine.results import UNANSWERED, Notice
from ...values.text import Text
from ..alone import TRADING_ADVICE, may_be_traded
from ..declaration import Declaration
from ..revision import revise
from .bills import unused_bills
from .conflicts import conflicts
from .doubts import open_questions
from .gaps import gaps
from .identification import unread_identification
from .marks import mark_warnings, marked_amounts
from .measurements import measurement_checks
from .peers import above_peers
from .question import Question, could_tip, stakes_of
from .repeats import repeats
from .slips import slips

__all__ = ["Question", "all_warnings", "mark_warnings", "review"]

_GRAVEST = ("implausible", "conflict")
"""These put the other figures in doubt, so they come first."""


def review(declaration: Declaration) -> list[Question]:
    """Marked amounts, then what can change a verdict, the rest by kilograms, and last what is only for the record."""
    checks = (
        conflicts,
        slips,
        above_peers,
        open_questions,
        repeats,
        measurement_checks,
        gaps,
        unused_bills,
        unread_identification,
        _from_sources,
    )
    questions = [question for check in checks for question in check(declaration)]
    if any(map(may_be_traded, declaration.totals.values())):
        questions.append(Question(TRADING_ADVICE.code, TRADING_ADVICE.text))
    questions.sort(key=lambda q: (q.for_the_record, not q.is_decisive, q.code not in _GRAVEST, -q.kg))
    return [*marked_amounts(declaration), *questions]


def _from_sources(declaration: Declaration) -> Iterator[Question]:
    """The calculators' own warnings, each said once."""
    raised: dict[Notice, list[int]] = {}
    for index, calculation in enumerate(declaration.calculations):
        for notice in calculation.result.notices:
            raised.setdefault(notice, []).append(index)
    for notice, sources in raised.items():
        entries = [entry for source in sources for entry in declaration.book.given.get(source, ())]
        if notice.code == "doubtful":
            entries = [
                e for e in entries if not e.emission.cell or any(n.id == notice.note for n in e.emission.cell.notes)
            ]
        stakes = stakes_of(entries) if notice.code in ("doubtful", *_GRAVEST) else {}
        is_moot = bool(entries) and all(entry.replaced for entry in entries)
        if notice.code == UNANSWERED:
            stakes = {e.pollutant: 0.0 for e in entries if e.is_missing and e.emission.part and e.emission.part.waits}
        yield Question(
            notice.code,
            notice.text,
            tuple(sources),
            stakes,
            is_decisive=notice.code in (*_GRAVEST, UNANSWERED) or could_tip(stakes, declaration),
            from_source=True,
            for_the_record=notice.note is not None and (notice.code != "doubtful" or is_moot),
            former_code=notice.former_code,
        )


def all_warnings(declaration: Declaration) -> list[Text]:
    """What has changed since the file was saved, and the whole review, as sentences that name their sources."""
    revision = revise(declaration)
    return [*(revision.sentences() if revision else ()), *(q.with_names(declaration) for q in review(declaration))]

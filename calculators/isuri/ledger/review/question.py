"""One point of a review, and the answers that settle it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from math import fsum
from typing import Any, NamedTuple

from ...values.lists import list_some
from ...values.text import Text
from ..declaration import Declaration
from ..entries import SECTOR, Entry


class Change(NamedTuple):
    """A field of the facility file, and the value that an answer gives it."""

    owner: int | str
    """The index of a source, or the name of a point. `SECTOR` is the facility itself."""
    field: str
    """Its name, or its path where it is inside a source's inputs, as in `inputs.pollutants[2].standard`."""
    value: Any = None


class Answer(NamedTuple):
    text: Text
    changes: tuple[Change, ...]


@dataclass(frozen=True, slots=True)
class Question:
    code: str
    text: Text
    sources: tuple[int, ...] = ()
    """The indices of the sources to look at."""
    stakes: Mapping[str, float] = field(default_factory=dict)
    """By pollutant, the kilograms that hang on it. Zero where they are not known."""
    is_decisive: bool = False
    """It can change a verdict."""
    answers: tuple[Answer, ...] = ()
    typed: Change | None = None
    """The field that takes an answer in the user's own figures or words."""
    moves_totals: bool = False
    """Until it is answered, the totals are ranges over its answers."""
    from_source: bool = False
    """True for a warning that those sources' own results give."""
    for_the_record: bool = False
    """The reporter can do nothing about it."""
    former_code: str | None = None

    @property
    def kg(self) -> float:
        return max(self.stakes.values(), default=0.0)

    @property
    def fields(self) -> list[Change]:
        """Where its answers go."""
        changes = [*([self.typed] if self.typed else ()), *(c for answer in self.answers for c in answer.changes)]
        return list(dict.fromkeys(Change(change.owner, change.field) for change in changes))

    def with_names(self, declaration: Declaration) -> Text:
        """The text, and the sources that it is about."""
        if (
            not self.sources
            or self.moves_totals
            or self.code == "designation"
            or (self.typed and self.typed.field == "gaps")
        ):
            return self.text
        text = Text("{text} Fuentes: {names}.")
        return text.fill(text=self.text, names=list_some([declaration.calculations[i].name for i in self.sources]))


def sources_of(entries: Iterable[Entry]) -> tuple[int, ...]:
    return tuple(sorted({entry.source for entry in entries} - {SECTOR}))


def symbols(pollutants: Iterable[str], declaration: Declaration) -> Text:
    return Text.join(", ", [declaration.catalogue.pollutants[key].symbol for key in dict.fromkeys(pollutants)])


def stakes_of(entries: Iterable[Entry]) -> dict[str, float]:
    """What they add to each total."""
    kg: dict[str, list[float]] = {}
    for entry in entries:
        kg.setdefault(entry.pollutant, []).append(entry.amount.high * entry.kept[1])
    return {pollutant: fsum(amounts) for pollutant, amounts in kg.items()}


def could_tip(stakes: Mapping[str, float], declaration: Declaration) -> bool:
    """Whether a total would be on the other side of its threshold with that much more, or that much less."""
    totals = ((declaration.totals[pollutant], kg) for pollutant, kg in stakes.items() if kg)
    return any(t.threshold and t.amount.low - kg <= t.threshold.value < t.amount.high + kg for t, kg in totals)

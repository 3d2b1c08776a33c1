"""What was understood of a file: the use of each column, and what became of each reading."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ...values.text import Text
from .headers import Column

HARMLESS = {
    "empty": Text("Está vacía"),
    "ignored": Text("Has indicado que no se use"),
    "not-needed": Text("Este cálculo no la necesita"),
    "not-a-reading": Text("Es un límite, un extremo o un dato derivado, y no la lectura"),
    "other-stream": Text("No es del gas de la chimenea"),
    "other-pollutant": Text("Es de otro contaminante"),
    "twin": Text("Otra columna da el mismo dato"),
    "not-chosen": Text("Has elegido otra columna para ese dato"),
    "other-status": Text("Es el estado de una columna que no se usa"),
    "constant": Text("Dice lo mismo en todas las filas"),
    "multiplier": Text("Parece un multiplicador, y se pregunta por él"),
    "label": Text("Son nombres o notas"),
    "other-figure": Text("Son cifras que no parecen un estado ni un tiempo de marcha"),
}
"""Why a column that is not used cannot change the figure."""


class ColumnUse(NamedTuple):
    column: Column
    use: Literal["used", "harmless", "asked", "unread"]
    """`unread` is a column that the reading had not come to when it stopped."""
    why: Text


class Point(NamedTuple):
    start: int
    """In seconds on the file's clock, as `stamps.moment_name` takes them."""
    seconds: int
    value: float | None
    state: Literal["counted", "stop", "gap", "rejected"]
    reason: str = ""
    """Why it was rejected: a key of `job.REASONS`."""


@dataclass(frozen=True, slots=True)
class Series:
    """The readings that one figure was worked out from."""

    name: Text
    unit: str
    walls: Sequence[int]
    instants: Sequence[int]
    lengths: Sequence[int]
    values: Sequence[float | None]
    stops: frozenset[int]
    rejected: Mapping[int, str]
    lead: int
    trail: int

    def points(self) -> Iterator[Point]:
        """In order of time, over the whole period. A stretch with no rows is one gap."""
        due = self.instants[0] - self.lead
        slots = zip(self.walls, self.instants, self.lengths, self.values, strict=True)
        for slot, (wall, instant, length, value) in enumerate(slots):
            if instant > due:
                yield Point(wall - (instant - due), instant - due, None, "gap")
            due = instant + length
            if value is not None:
                yield Point(wall, length, value, "stop" if slot in self.stops else "counted")
            elif reason := self.rejected.get(slot):
                yield Point(wall, length, None, "rejected", reason)
            else:
                yield Point(wall, length, None, "gap")
        if self.trail:
            yield Point(self.walls[-1] + self.lengths[-1], self.trail, None, "gap")

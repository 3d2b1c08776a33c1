"""Figures that are not what they seem: a logger's codes, spikes, and readings that drift below zero."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import pairwise
from math import inf
from typing import NamedTuple

from ...values.errors import shorten
from ...values.text import Text
from ..formats.grid import shown
from .headers import Column
from .table import Table

_NINES = re.compile(r"9{3,}(?:\.9+|\.0)?|9\.9+e\+\d+")
_NEGATIVE_CODE = re.compile(r"9{2,}(?:\.9+|\.0)?")
_REGISTERS = {float(2**bits + less) for bits in (15, 16, 23, 24, 31, 32) for less in (-1, 0)}
"""Where a logger's integers overflow."""
_LESS_SURE = {327.67, 3276.7, 655.35, 6553.5, 8888.0, 88888.0}
"""The same with a decimal mark, and a display's eights. A true reading may well be one of them."""
_SMALL_CODES = {-1.0, -9.0, -9.9}
_NEAR = 1.1
_FEW, _FEW_SHARE, _MATTERS = 3, 0.05, 0.01

_KEEP = {
    "keep": Text("Son lecturas reales, y cuentan"),
    "drop": Text("Son fallos, y quedan como huecos"),
}
_NEGATIVES = {
    "zero": Text("Lecturas de casi cero: cuentan como cero"),
    "gap": Text("Falta el dato"),
}


class _Range(NamedTuple):
    """In the role's own unit."""

    drift: float
    """A reading this far below zero is drift, however low the others are."""
    idle: float
    """Readings up to this say nothing of the usual level."""
    ordinary: float
    """A peak up to this is taken as real."""
    ceiling: float
    """A spike above this cannot be."""


def _range(table: Table, column: Column, unit: str) -> _Range | None:
    job = table.job
    if column.role == "concentration":
        ceiling = job.rule("highest-dust" if job.kind == "ambient" else "highest-concentration").value
        return _Range(5, 0, 500, ceiling if unit in ("ug/m3", "mg/Nm3", "ppm") else inf)
    return {
        "flow": _Range(50, 100, 0, job.rule("highest-flow").value),
        "velocity": _Range(0.5, 1, 0, inf),
        "wind": _Range(0.5, 0, 25, inf),
        "rain": _Range(0.2, 0, inf, inf),
    }.get(column.role)


class Screen:
    """Judges a column's figures by the rest of them."""

    def __init__(self, table: Table, column: Column, unit: str, numbers: Mapping[str, float], size: float) -> None:
        """`numbers` has each distinct cell's figure as written, and `size` takes it to `unit`."""
        self._table, self._job, self._column = table, table.job, column
        self._numbers, self._size, self._range = numbers, size, _range(table, column, unit)
        self._is_series = table.job.figures.get("table") != "laboratory"
        self.rejected: dict[float, str] = {}
        """The figures that are gaps, with the reason."""
        self.drift: set[float] = set()

    def run(self, cells: Iterable[str], highest: float) -> None:
        """`cells` are those of the rows that count."""
        counts: Counter[float] = Counter()
        for cell, count in Counter(cells).items():
            if (number := self._numbers.get(cell)) and number * self._size <= highest:
                counts[number] += count
        positive = {number: count for number, count in counts.items() if number > 0}
        doubtful = self._codes(positive)
        usual = {n: count for n, count in positive.items() if n not in self.rejected and n not in doubtful}
        if self._range and self._is_series:
            doubtful |= self._spikes(usual, self._range)
        if doubtful:
            self._ask(doubtful, counts)
        if self._range and (self._is_series or self._column.role == "concentration"):
            level = max((n for n in usual if n not in doubtful and n not in self.rejected), default=0)
            self._negatives({n: count for n, count in counts.items() if n < 0}, level, self._range)

    def _codes(self, counts: Mapping[float, int]) -> set[float]:
        """Rejects the codes that stand far from the other figures, and gives those that might be readings."""
        sure = {n for n in counts if n >= 999 and (n in _REGISTERS or _NINES.fullmatch(repr(n)))}
        codes = sure | (counts.keys() & _LESS_SURE)
        if self._column.role == "wind":
            self.rejected |= dict.fromkeys(counts.keys() & {99.9, 99.99}, "impossible")
        if not codes:
            return set()
        others = {n: count for n, count in counts.items() if n not in codes}
        median, highest = _from_top(others, sum(others.values()) // 2), max(others, default=0)
        doubtful = set()
        for code in codes:
            near = [count for n, count in others.items() if code / _NEAR <= n <= code * _NEAR]
            is_far = not median / 2 <= code <= median * 2 if others else self._column.role != "flow"
            if not self._is_series:
                doubtful |= {code} if others and code > 10 * highest else set()
            elif near:
                doubtful |= {code} if counts[code] > max(_FEW, 10 * max(near)) else set()
            elif (code in sure and is_far) or (others and code > max(1000, 10 * highest)):
                self.rejected[code] = "impossible"
            elif others and code > highest:
                doubtful.add(code)
        return doubtful

    def _spikes(self, counts: Mapping[float, int], bounds: _Range) -> set[float]:
        """Rejects the spikes that cannot be, and gives those that might. They are few, and far above the rest."""
        counts = {n: count for n, count in counts.items() if n * self._size > bounds.idle}
        total, jump = sum(counts.values()), self._job.rule("spike").value
        jump /= 1 if self._column.role == "concentration" else 2
        few = min((total - 1) // 2, max(_FEW, int(total * _FEW_SHARE)))
        if self._column.role == "concentration" and counts and counts[max(counts)] <= total / 2:
            # An analyser may stick at the top of its range. A steady flow above an idle one is only the plant at work.
            few = max(few, counts[max(counts)])
        level = _from_top(counts, few)
        top = [level, *sorted(n for n in counts if n > level)]
        steps = (high for low, high in pairwise(top) if high >= min(jump * low, 5 * jump * level))
        if (least := next(steps, None)) is None:
            return set()
        spikes = {n for n in top if n >= least}
        self.rejected |= {n: "impossible" for n in spikes if n * self._size > bounds.ceiling}
        spikes -= self.rejected.keys()
        weight = sum(n * counts[n] for n in spikes)
        if weight <= _MATTERS * sum(n * count for n, count in counts.items() if n < least):
            return set()
        if max(spikes) * self._size > bounds.ordinary:
            return spikes
        text = Text("En «{name}», «{cell}» (fila {row}) está muy por encima del resto. Cuenta como lectura real.")
        self._job.warn(self._naming(text, max(spikes)))
        return set()

    def _ask(self, doubtful: set[float], counts: Mapping[float, int]) -> None:
        job, column = self._job, self._column
        question = Text(
            "En «{name}», «{cell}» (fila {row}) puede ser un pico real o un fallo del equipo. Valores así: {n}. "
            "¿Cuentan?"
        ).fill(n=sum(counts[number] for number in doubtful))
        label = Text("Picos de «{name}»").fill(name=shorten(column.name))
        if job.choose(job.key_for("spikes", column), label, _KEEP, self._naming(question, max(doubtful))) == "drop":
            self.rejected |= dict.fromkeys(doubtful, "spike")

    def _negatives(self, counts: Mapping[float, int], level: float, bounds: _Range) -> None:
        job, column = self._job, self._column
        reach = max(bounds.drift / self._size, level * job.rule("zero-drift").value / 100)
        if column.role in ("wind", "rain"):
            reach = bounds.drift / self._size
        small = {n for n in counts if -n <= reach and not _NEGATIVE_CODE.fullmatch(repr(-n)) and -n not in _REGISTERS}
        if not small:
            return
        question = Text(
            "En «{name}», «{cell}» (fila {row}) puede ser una lectura de casi cero o un código de «sin dato». ¿Qué es?"
        )
        default = self._naming(question, min(small)) if len(small) == 1 and small <= _SMALL_CODES else "zero"
        label = Text("Negativos pequeños de «{name}»")
        key = job.key_for("negatives", column)
        if job.choose(key, label.fill(name=shorten(column.name)), _NEGATIVES, default) == "zero":
            self.drift = small
            text = Text(
                "Negativos pequeños de «{name}» que cuentan como cero: {n}. El mayor es «{cell}», en la fila {row}."
            )
            job.warn(self._naming(text, min(small)).fill(n=sum(counts[number] for number in small)))

    def _naming(self, text: Text, number: float) -> Text:
        cell = next(cell for cell, other in self._numbers.items() if other == number)
        row = self._table.row_of(self._column, cell)
        return text.fill(name=shorten(self._column.name), cell=shorten(shown(cell)), row=row)


def _from_top(counts: Mapping[float, int], above: int) -> float:
    """The figure that has this many readings above it.

    >>> _from_top({1.0: 5, 2.0: 1, 9.0: 2}, 2)
    2.0
    """
    for number in sorted(counts, reverse=True):
        above -= counts[number]
        if above < 0:
            return number
    return 0

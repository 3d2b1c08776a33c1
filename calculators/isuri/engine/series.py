"""A long list of rows that differ mostly in their numbers. Those are taken by columns, and few rows are read whole."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeVar, overload

Row = TypeVar("Row")
T = TypeVar("T")

NUMBERS = frozenset((int, float))


class Series(Sequence[Row]):
    """A pattern is the first of the rows that have the same texts and gaps. Any other row is read when it is asked for.

    >>> series = Series({"kg": [1, 2, "<3", 4]}, 4, lambda index: f"row {index}")
    >>> series.patterns, series.spread(["a", "b"]), series.with_own_numbers("kg", [1.0, 1.0, 3.0, 1.0])
    (['row 0', 'row 2'], ['a', 'a', 'b', 'a'], [1.0, 2.0, 3.0, 4.0])
    """

    def __init__(self, columns: Mapping[str, list[Any]], length: int, read: Callable[[int], Row]) -> None:
        """`columns` has what each row gives for a field: a number, a text or None."""
        self.columns = columns
        self._length, self._read = length, read
        self._rows: dict[int, Row] = {}
        mixed = (column for column in columns.values() if not NUMBERS.issuperset(map(type, column)))
        shapes = zip(*([0 if type(cell) in NUMBERS else cell for cell in column] for column in mixed), strict=True)
        firsts: dict[tuple[object, ...], int] = {}
        self._first_of = [firsts.setdefault(shape, index) for index, shape in enumerate(shapes)]
        self.firsts = [*firsts.values()] or [0]
        """Where each pattern stands."""
        self.patterns = [self[index] for index in self.firsts]

    def __len__(self) -> int:
        return self._length

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> list[Row]: ...
    def __getitem__(self, index: int | slice) -> Row | list[Row]:
        if isinstance(index, slice):
            return [self[each] for each in range(self._length)[index]]
        if (index := range(self._length)[index]) not in self._rows:
            self._rows[index] = self._read(index)
        return self._rows[index]

    def __iter__(self) -> Iterator[Row]:
        return map(self.__getitem__, range(self._length))

    def spread(self, values: Sequence[T]) -> list[T]:
        """From a value for each pattern, one for each row."""
        if len(values) == 1:
            return [values[0]] * self._length
        return list(map(dict(zip(self.firsts, values, strict=True)).__getitem__, self._first_of))

    def with_own_numbers(self, field: str, others: list[float]) -> list[float]:
        """The number that each row gives for a field. Where it gives a text or nothing, that row's among `others`."""
        column = self.columns.get(field, others)
        # The sum makes a float of an integer, and zero of a negative zero.
        return [cell + 0.0 if type(cell) in NUMBERS else other for cell, other in zip(column, others, strict=True)]

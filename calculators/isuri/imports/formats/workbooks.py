"""What Excel's two formats share: sheets that are listed ahead, and read one at a time."""

from collections.abc import Iterator
from itertools import islice

from .book import READING_SHARE, Book, Progress, parsing, unwatched
from .grid import HEAD_ROWS, Grid


class ListedSheets(Book):
    _last: tuple[int, Grid] | None = None

    def _rows(self, sheet: int, progress: Progress) -> Iterator[list[str]]:
        raise NotImplementedError

    def _height(self, sheet: int) -> int:
        raise NotImplementedError

    def head(self, sheet: int) -> Grid:
        with parsing():
            return Grid(islice(self._rows(sheet, unwatched), HEAD_ROWS))

    def grid(self, sheet: int, progress: Progress) -> Grid:
        if self._last is None or self._last[0] != sheet:
            with parsing():
                rows = self._rows(sheet, lambda share: progress(READING_SHARE * share))
                self._last = sheet, Grid(rows, expected=self._height(sheet))
        return self._last[1]

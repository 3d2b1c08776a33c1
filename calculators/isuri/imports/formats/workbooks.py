"""What Excel's two formats share: sheets that are listed ahead, and read one at a time."""

from collections.abc import Iterator

from .book import READING_SHARE, Book, Progress, parsing
from .grid import Grid


class ListedSheets(Book):
    _last: tuple[int, Grid] | None = None

    def _rows(self, sheet: int, progress: Progress) -> Iterator[list[str]]:
        raise NotImplementedError

    def _height(self, sheet: int) -> int:
        raise NotImplementedError

    def least_height(self) -> int:
        with parsing():
            return self._height(0) if len(self.names) == 1 else 0

    def grid(self, sheet: int, progress: Progress) -> Grid:
        if self._last is None or self._last[0] != sheet:
            with parsing():
                rows = self._rows(sheet, lambda share: progress(READING_SHARE * share))
                self._last = sheet, Grid(rows, expected=self._height(sheet))
        return self._last[1]

"""Which pages a person has reviewed, and when. A mark holds the page's fingerprint, and lapses when that changes."""

import re
from collections.abc import Mapping
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

from isuri.values.errors import ProjectError

from ..checks.staleness import text_fingerprint
from ..yaml_files import read_text

MARKS = "docs/reviewed.txt"
_HEADER = "# Written by `isuri translations`: the day that each page was reviewed, and its fingerprint then.\n"


class Mark(NamedTuple):
    day: date
    fingerprint: str


def read_day(text: str) -> date:
    """Only with the year first, which cannot be misread.

    >>> read_day("2024/3/1")
    datetime.date(2024, 3, 1)
    """
    try:
        year, month, day = re.findall(r"^\s*(\d{4})[-/](\d\d?)[-/](\d\d?)\s*$", text)[0]
        found = date(int(year), int(month), int(day))
    except (IndexError, ValueError):
        raise ValueError(f"'{text}' is not a date. Write the year, the month and the day, as 2026-03-31") from None
    # The reviewer's day may have begun before ours.
    if found > date.today() + timedelta(days=1):
        raise ValueError(f"{found} is in the future")
    return found


def read(root: Path) -> dict[str, Mark]:
    """By the page's path in the project."""
    found = {}
    lines = read_text(root / MARKS, MARKS).splitlines() if (root / MARKS).is_file() else []
    for number, line in enumerate(lines, 1):
        if line.strip() and not line.startswith("#"):
            try:
                day, fingerprint, name = line.strip().split(" ", 2)
                found[name] = Mark(date.fromisoformat(day), fingerprint)
            except ValueError:
                raise ProjectError(f"{MARKS}:{number}: expected a date, a fingerprint and a page") from None
    return found


def reviewed_on(root: Path, name: str) -> date | None:
    known = read(root).get(name)
    return known.day if known and known.fingerprint == _fingerprint(root, name) else None


def mark(root: Path, days: Mapping[str, date]) -> None:
    """Mark pages as they are now."""
    old = read(root)
    new = old | {name: Mark(day, _fingerprint(root, name)) for name, day in days.items()}
    if new != old:
        lines = [f"{known.day} {known.fingerprint} {name}\n" for name, known in sorted(new.items())]
        try:
            (root / MARKS).write_bytes("".join([_HEADER, *lines]).encode())
        except OSError as error:
            raise ProjectError(f"{MARKS}:1: cannot be written: {error.strerror}") from None


def _fingerprint(root: Path, name: str) -> str:
    return text_fingerprint(read_text(root / name, name).encode())

"""A piece of Basque with its Spanish, and its exact place in the file that holds it."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass

Forms = tuple[str, ...]
"""One text, or a singular and a plural."""


@dataclass(frozen=True)
class Entry:
    context: str
    """With the Spanish, it tells the entry from the others of its file. An edit elsewhere leaves it as it is."""
    spanish: Forms
    basque: Forms
    span: tuple[int, int]
    written: Callable[[Forms], str]
    """What takes the place of the span, for a new Basque."""
    fragment: str = ""
    """Where on its page it shows."""
    shown_by: str = ""
    """The file that decides on which page it shows, if not its own."""
    hint: str = ""
    one_line: bool = True
    """Whether a line break in it means no more than a space."""


def fingerprint(forms: Forms) -> str:
    return hashlib.sha256("\0".join(forms).encode()).hexdigest()[:10]


def offsets(text: str) -> list[int]:
    """Where each line starts, and where one more would."""
    starts = [0]
    for line in text.split("\n"):
        starts.append(starts[-1] + len(line) + 1)
    return starts

"""The errors that bad input raises."""

from collections.abc import Iterable

from .text import Lang, Text

Path = tuple[str | int, ...]
"""A place in nested input, such as `("samples", 1, "flow")`."""

_QUOTED_LENGTH = 60


class InputError(ValueError):
    """Input that cannot be calculated. `path` leads to the field at fault, and `where` names its source."""

    def __init__(self, text: Text, path: Path | str = (), where: Text | None = None) -> None:
        self.text = text
        self.path: Path = (path,) if isinstance(path, str) else path
        self.where = where
        super().__init__(text, self.path, where)

    def __str__(self) -> str:
        return self.say("es")

    def within(self, *path: str | int, where: Text | None = None) -> "InputError":
        return InputError(self.text, (*path, *self.path), where or self.where)

    def say(self, lang: Lang) -> str:
        """The whole message, as in `Fuente 1 «Caldera», sources[0].inputs.amount: …`."""
        place = ", ".join(filter(None, [self.where.say(lang) if self.where else "", written_path(self.path)]))
        return f"{place}: {self.text.say(lang)}" if place else self.text.say(lang)


def written_path(path: Path) -> str:
    """
    >>> written_path(("inputs", "samples", 1, "flow"))
    'inputs.samples[1].flow'
    """
    return "".join(f"[{part}]" if isinstance(part, int) else f".{shorten(part)}" for part in path).removeprefix(".")


def shorten(given: object) -> str:
    """Something a user gave, cut to fit one line of a message."""
    line = "".join(char if char.isprintable() else " " for char in str(given)[: _QUOTED_LENGTH + 1])
    return line if len(line) <= _QUOTED_LENGTH else f"{line[:_QUOTED_LENGTH]}…"


def suggestion(given: str, known: Iterable[str]) -> Text:
    """A sentence that offers the nearest known name, or lists them all."""
    from difflib import get_close_matches

    names = {name.casefold(): name for name in known}
    if close := get_close_matches(shorten(given).casefold(), names, n=1, cutoff=0.75):
        return Text("¿Querías decir «{name}»?").fill(name=names[close[0]])
    return Text("Se admiten: {names}.").fill(names=", ".join(names.values()))


def unknown_field(name: str, known: Iterable[str]) -> InputError:
    text = Text("Este campo no existe. {hint}")
    return InputError(text.fill(hint=suggestion(name, known)), name)


class ProjectError(Exception):
    """A fault in the catalogue, the pages or the build's tools. It is for a maintainer, so it is in English."""

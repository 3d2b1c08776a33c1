"""Every file that holds Basque, and the PO file that it is exported to."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from .. import messages
from ..checks.navigation import CONFIG
from ..glossary import GLOSSARY
from ..yaml_files import read_text
from .entries import Entry
from .message_texts import message_entries
from .page_texts import page_entries
from .yaml_texts import example_entries, menu_entries, pair_entries

PAGES = "docs/eu/"


@dataclass(frozen=True)
class Source:
    name: str
    """Its path in the project."""
    po: str
    """The PO file's path in an export, without its ending."""
    reader: Callable[[str, str], Iterable[Entry]]

    def entries(self, text: str) -> list[Entry]:
        return list(self.reader(text, self.name))

    def context(self, entry: Entry) -> str:
        """An entry's `msgctxt`. It names the source, so that a PO file may be renamed or joined to another."""
        return f"{self.name}: {entry.context}" if entry.context else self.name


def sources(root: Path) -> dict[str, Source]:
    """By name."""
    return {source.name: source for source in _sources(root) if (root / source.name).is_file()}


def _sources(root: Path) -> Iterator[Source]:
    def names(pattern: str) -> list[str]:
        return sorted(path.relative_to(root).as_posix() for path in root.glob(pattern))

    for name in names(f"{PAGES}**/*.md"):
        yield Source(name, f"pages/{name.removeprefix(PAGES).removesuffix('.md')}", partial(_page, root))
    for name in names("factors/*/*.yaml"):
        folder = name.split("/")[1]
        yield Source(name, folder if folder in ("processes", "plants") else f"tables/{folder}", pair_entries)
    for name in names("docs/examples/*.eu.yaml"):
        yield Source(name, "examples", example_entries)
    yield Source(GLOSSARY, "glossary", pair_entries)
    yield Source(CONFIG, "menus", menu_entries)
    yield Source(messages.PO, "interface", message_entries)


def _page(root: Path, text: str, name: str) -> Iterator[Entry]:
    spanish = f"docs/es/{name.removeprefix(PAGES)}"
    return page_entries(read_text(root / spanish, spanish), text, name)

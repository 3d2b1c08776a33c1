"""The menu in `mkdocs.yml`: its pages exist, and its titles are translated."""

from collections.abc import Iterator
from pathlib import Path

from isuri.values.errors import ProjectError
from isuri.values.text import Lang

from ..yaml_files import Document, Location, read_yaml
from .outline import Outlines

CONFIG = "mkdocs.yml"


def check(root: Path, pages: Outlines) -> Iterator[str]:
    try:
        config = read_yaml(root / CONFIG, CONFIG)
    except ProjectError as error:
        yield str(error)
        return
    translated = {location[-1] for location, _ in menu_translations(config)}
    for location, title, source in _menu(config):
        at = f"{CONFIG}:{config.line(location)}"
        if title and title not in translated:
            yield f"{at}: the title '{title}' has no Basque in `nav_translations`"
        if source and "://" not in source and ("es", source) not in pages:
            yield f"{at}: there is no page docs/es/{source}"


def remarks(root: Path, pages: Outlines) -> Iterator[str]:
    try:
        listed = {source for _, _, source in _menu(read_yaml(root / CONFIG, CONFIG))}
    except ProjectError:
        return
    for (lang, source), page in pages.items():
        if lang == "es" and source not in listed:
            yield page.at(1, f"note: the page is published, but is not in the `nav` of {CONFIG}")


def _menu(config: Document) -> Iterator[tuple[Location, str | None, str | None]]:
    """Each title and each page, with its place."""

    def walk(item: object, location: Location) -> Iterator[tuple[Location, str | None, str | None]]:
        if isinstance(item, str):
            yield location, None, item
        elif isinstance(item, list):
            for index, child in enumerate(item):
                yield from walk(child, (*location, index))
        elif isinstance(item, dict):
            for title, child in item.items():
                yield (*location, title), title, None
                yield from walk(child, (*location, title))

    return walk(config.data.get("nav") if isinstance(config.data, dict) else None, ("nav",))


def menu_translations(config: Document) -> Iterator[tuple[Location, str]]:
    """Each Basque title with its place, whose last step is the Spanish title."""

    def walk(item: object, location: Location) -> Iterator[tuple[Location, str]]:
        if location[-2:-1] == ("nav_translations",):
            yield location, str(item)
        elif isinstance(item, dict | list):
            for key, child in item.items() if isinstance(item, dict) else enumerate(item):
                yield from walk(child, (*location, key))

    return walk(config.data, ())


def menu_titles(config: Document) -> Iterator[tuple[int, Lang, str]]:
    """The titles in both languages, with their lines."""
    yield from ((config.line(location), "es", title) for location, title, _ in _menu(config) if title)
    yield from ((config.line(location), "eu", title) for location, title in menu_translations(config))

"""The build's last steps, after the generator has written the pages."""

import json
import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path

from isuri.facility.document import read_facility
from isuri.ledger.copies import mark_invented
from isuri.values.text import LANGUAGES, Lang

from . import offline
from .examples import example_data, example_names
from .glossary import read_glossary
from .publishing import published_files
from .search import write_search
from .site import Site, language_root

# The theme's own search, which the site does not use.
_UNUSED = ("assets/javascripts",)


def added_files(site: Site) -> dict[str, Callable[[], bytes]]:
    """How to make each file that is data, and needs no page."""
    examples = {
        f"{language_root(lang)}examples/{name}.json": partial(_example, site, name, lang)
        for name in example_names(site.root)
        for lang in LANGUAGES
    }
    return {**examples, **published_files(site)}


def _example(site: Site, name: str, lang: Lang) -> bytes:
    """As the site gives it out: with its amounts marked as invented."""
    facility = mark_invented(read_facility(example_data(site.root, name, lang)), site.catalogue)
    return json.dumps(facility.to_json(), ensure_ascii=False, indent=2).encode()


def finish(site: Site, out: Path) -> None:
    """Add to the built pages of both languages all that the generator does not make."""
    files = site.programs | {address: make() for address, make in added_files(site).items()}
    for address, content in files.items():
        (out / address).parent.mkdir(parents=True, exist_ok=True)
        (out / address).write_bytes(content)
    write_search(out, site.catalogue, read_glossary(site.root).values())
    for folder in _UNUSED:
        shutil.rmtree(out / folder, ignore_errors=True)
    # Last, since it lists every file.
    offline.finish(out)

"""The site's files for one state of its sources, each made on first use. Run as a module, it answers `renderer`."""

import io
import logging
import pickle
import signal
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from mkdocs.exceptions import MkDocsException

from isuri.values.errors import ProjectError
from isuri.values.text import LANGUAGES, Lang

from ..finishing import added_files
from ..offline import OWN_ASSETS, HashedAssets
from ..site import Site, language_root
from .mkdocs_pages import Pages
from .sources import State


class Draft:
    def __init__(self, site: Site, state: State, scratch: Path, earlier: "Draft | None") -> None:
        self.site, self.state, self.scratch = site, state, scratch
        self.languages: dict[Lang, Pages] = {}
        if earlier and earlier.state.layout == state.layout:
            self.languages = earlier.languages
        self.rendered: dict[str, bytes] = {}

    def file(self, address: str) -> bytes | None:
        """As a build writes it, but that a page's id and size are still to be stamped."""
        if address.endswith(".html"):
            return self._page(address)
        if content := self.site.programs.get(address) or self._assets.files.get(address):
            return content
        if make := self._added.get(address):
            return make()
        static = self._pages(LANGUAGES[0]).static
        return static[address].content_bytes if address in static else None

    def _page(self, address: str) -> bytes | None:
        if address not in self.rendered:
            lang = next(lang for lang in reversed(LANGUAGES) if address.startswith(language_root(lang)))
            page = self._pages(lang).render(self.site, address)
            if page is None:
                return None
            self.rendered[address] = self._assets.link(page)
        return self.rendered[address]

    def _pages(self, lang: Lang) -> Pages:
        if lang not in self.languages:
            self.languages[lang] = Pages(self.site, lang, self.scratch)
        return self.languages[lang]

    @cached_property
    def _assets(self) -> HashedAssets:
        static = self._pages(LANGUAGES[0]).static
        own = {address: file.content_bytes for address, file in static.items() if address.startswith(OWN_ASSETS)}
        return HashedAssets(own | self.site.programs)

    @cached_property
    def _added(self) -> dict[str, Callable[[], bytes]]:
        return added_files(self.site)


def main(root: str, url: str, scratch: str) -> None:
    """Read a state and an address, and write the file, or None, or a fault's text, until the server goes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    questions, answers, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    # MkDocs logs some of a fault's words. Its warnings are left to the whole build.
    errors = logging.StreamHandler(io.StringIO())
    logging.basicConfig(handlers=[errors], level=logging.ERROR, format="%(message)s")
    draft = None
    while True:
        state, address = pickle.load(questions)
        errors.setStream(logged := io.StringIO())
        answer: bytes | str | None
        try:
            if draft is None or draft.state != state:
                draft = Draft(Site(Path(root), url), state, Path(scratch), draft)
            answer = draft.file(address)
        except (ProjectError, MkDocsException) as fault:
            answer = f"{logged.getvalue()}{fault}"
        except Exception:
            answer = logged.getvalue() + traceback.format_exc()
        pickle.dump(answer, answers)
        answers.flush()


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError):
        main(*sys.argv[1:])

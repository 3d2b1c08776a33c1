"""Build HTML in which every plain string is escaped, so that users' text stays text."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import Union

from ..catalogue import Catalogue
from ..tables import Cell
from ..text import Lang, Term, Text, say

_VOID = frozenset({"input", "br", "hr", "img"})


class Html(str):
    """Markup that is already safe."""

    __slots__ = ()


Child = Union[str, Iterable["Child"], None]  # noqa: UP007  A recursive alias needs a quoted member.
Attribute = str | float | bool | None


def fragment(*children: Child) -> Html:
    return Html("".join(map(_markup, children)))


def _markup(child: Child) -> str:
    if isinstance(child, Html):
        return child
    if isinstance(child, str):
        return escape(child, quote=False)
    return "" if child is None else "".join(map(_markup, child))


def tag(element: str, /, *children: Child, **attributes: Attribute) -> Html:
    """An element. In attribute names `_` is `-` and a final `_` is dropped. None and False leave one out.

    >>> tag("p", "a < b", class_="note", data_kg=1.5, hidden=False)
    '<p class="note" data-kg="1.5">a &lt; b</p>'
    """
    opening = _opening(element, **attributes)
    if element in _VOID:
        return Html(opening)
    return Html(f"{opening}{''.join(map(_markup, children))}</{element}>")


@lru_cache(maxsize=4096, typed=True)
def _opening(element: str, /, **attributes: Attribute) -> str:
    """Kept, since nearly every tag is the same from one keystroke to the next."""
    opening = element
    for key, value in attributes.items():
        if value is not None and value is not False:
            name = key.removesuffix("_").replace("_", "-")
            opening += f" {name}" if value is True else f' {name}="{escape(str(value))}"'
    return f"<{opening}>"


def scrolling_table(label: str, *children: Child, class_: str = "") -> Html:
    """A table that scrolls sideways on its own, from the keyboard too."""
    table = tag("table", *children, class_=f"data {class_}".strip())
    return tag("div", table, class_="scroll", role="group", aria_label=label, tabindex="0")


def anchor(catalogue_id: str) -> str:
    """The fragment that leads to a table, row, cell or note.

    >>> anchor("pulp-paper/combustion/boiler-bark/CH4")
    'pulp-paper--combustion--boiler-bark--CH4'
    """
    return catalogue_id.replace("/", "--")


@dataclass(frozen=True, slots=True)
class View:
    """Where something is shown. `root` leads from the page to its language's home, as in `../../`."""

    catalogue: Catalogue
    lang: Lang
    root: str = ""

    def say(self, term: Term) -> str:
        return say(term, self.lang)

    def link(self, table: str, target: str) -> str | None:
        """The address of something in a table, if a page shows that table."""
        page = self.catalogue.pages.get(table)
        return None if page is None else f"{self.root}{page}#{anchor(target)}"

    def rich(self, term: Term) -> Html:
        """A text in which each catalogue cell links to its table."""
        if isinstance(term, Text):
            return fragment(map(self.rich, term.parts(self.lang)))
        if isinstance(term, Cell) and (href := self.link(term.table, term.id)):
            title = f"{self.say(term.place)}. {self.say(term.label)}"
            return tag("a", self.say(term), href=href, title=title, class_="cell-link")
        return fragment(self.say(term))

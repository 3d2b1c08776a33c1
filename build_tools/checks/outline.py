"""Read each page once, rendering its directives, into what the checks compare: headings, anchors, links and prose."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from html import unescape
from pathlib import Path

from markdown.extensions.toc import slugify, unique

from isuri.catalogue.catalogue import Catalogue
from isuri.values.errors import ProjectError
from isuri.values.text import LANGUAGES, Lang

from ..pages.context import Directive, Page
from ..pages.extension import MATHS, render_directive
from ..pages.inline import FIGURE, fill_figures
from ..pages.maths import to_mathml
from ..pages.syntax import FENCE, split_page
from ..yaml_files import read_text

_FRONT_MATTER = re.compile(r"---\n.*?\n---\n", re.DOTALL)
_HEADING = re.compile(r"(#{1,6}) *(.*?) *(\{[^{}]*\})? *")
_CHOSEN_ID = re.compile(r"\{:?(?:[^{}]* )?#([^\s{}]+)[^{}]*\}")
_HTML_ID = re.compile(r'\sid="([^"]+)"')
_HTML_LINK = re.compile(r'\s(?:href|src)="([^"]*)"')
_LINK = re.compile(r"\]\(<?([^)>\s]*)|^\[[^\]^]+\]: +<?([^>\s]+)")
_CODE = re.compile(r"`[^`]*`|<!--.*?-->")


@dataclass(frozen=True)
class Heading:
    line: int
    level: int
    chosen_id: str
    id: str
    """The chosen one, or else the one that its words give it."""


@dataclass(frozen=True)
class Link:
    line: int
    target: str
    in_html: bool
    """A link in HTML starts from the page's address. One in Markdown starts from its file."""


@dataclass
class Outline:
    lang: Lang
    source: str
    headings: list[Heading] = field(default_factory=list)
    directives: list[Directive] = field(default_factory=list)
    figures: dict[str, int] = field(default_factory=dict)
    """The first line of each `{{ … }}`."""
    links: list[Link] = field(default_factory=list)
    prose: dict[int, str] = field(default_factory=dict)
    anchors: set[str] = field(default_factory=set)
    whole: bool = True
    """False when a directive was not rendered, so that some anchors are unknown."""
    cut_short: bool = False
    """True when a fault stopped the reading, so that the page cannot be compared with its translation."""
    faults: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"docs/{self.lang}/{self.source}"

    def at(self, line: int, message: str) -> str:
        return f"{self.name}:{line}: {message}"


Outlines = Mapping[tuple[Lang, str], Outline]


def read_outlines(root: Path, catalogue: Catalogue | None) -> Outlines:
    outlines = {}
    for lang in LANGUAGES:
        folder = root / "docs" / lang
        for path in sorted(folder.rglob("*.md")):
            source = path.relative_to(folder).as_posix()
            outline = outlines[lang, source] = Outline(lang, source)
            try:
                _read(
                    read_text(path, outline.name), outline, Page(root, catalogue, lang, source) if catalogue else None
                )
            except ProjectError as error:
                outline.faults += str(error).splitlines()
                outline.whole, outline.cut_short = False, True
    return outlines


def _read(text: str, outline: Outline, page: Page | None) -> None:
    front = _FRONT_MATTER.match(text)
    skipped = front[0].count("\n") if front else 0
    fenced = False
    for part in split_page(text.expandtabs(4).split("\n")[skipped:], outline.name, skipped + 1):
        if isinstance(part, Directive):
            _directive(part, outline, page)
        elif FENCE.match(part[1]):
            fenced = not fenced
        elif not fenced:
            _line(*part, outline, page)


def _directive(directive: Directive, outline: Outline, page: Page | None) -> None:
    outline.directives.append(directive)
    try:
        if page:
            _html(directive.line, render_directive(directive, page), outline)
            return
    except ProjectError as error:
        outline.faults += str(error).splitlines()
    outline.whole = False


def _html(number: int, html: str, outline: Outline) -> None:
    outline.anchors.update(_HTML_ID.findall(html))
    outline.links += [Link(number, unescape(target), in_html=True) for target in set(_HTML_LINK.findall(html))]


def _line(number: int, line: str, outline: Outline, page: Page | None) -> None:
    for figure in FIGURE.finditer(line):
        outline.figures.setdefault(" ".join(figure[0].split()), number)
        try:
            if page:
                fill_figures(figure[0], number, page)
        except ProjectError as error:
            outline.faults.append(str(error))
    line = _CODE.sub("", FIGURE.sub("0", line))
    outline.faults += [outline.at(number, slip) for slip in _slips(line)]
    line = outline.prose[number] = re.sub(MATHS, "", line)
    _html(number, line, outline)
    outline.links += [Link(number, inline or defined, in_html=False) for inline, defined in _LINK.findall(line)]
    chosen = _CHOSEN_ID.findall(line)
    for anchor in chosen:
        if anchor in outline.anchors:
            outline.faults.append(outline.at(number, f"the page already has the id '{anchor}'"))
        outline.anchors.add(anchor)
    if heading := _HEADING.fullmatch(line):
        anchor = "".join(chosen) or unique(heading_id(heading[2]), outline.anchors)
        outline.headings.append(Heading(number, len(heading[1]), "".join(chosen), anchor))


def heading_id(words: str) -> str:
    """The id of a heading that chooses none."""
    return slugify(re.sub(r"<[^>]+>|\]\([^)]*\)", "", words), "-")


def _slips(line: str) -> Iterator[str]:
    """What would reach the reader as raw text, or stop the build with no line."""
    if line.lstrip().startswith(":::"):
        yield "a directive starts at the margin, as `::: name argument`"
    if re.search(r"\{\{\s*(value|number|reported|kg)\b", line):
        yield "write a figure on one line and with spaces inside its braces, as {{ value CELL }}"
    for maths in re.finditer(MATHS, line):
        try:
            to_mathml(maths[2], block=False)
        except Exception:  # The converter's errors share no base class.
            yield f"the equation {maths[0]} is not valid LaTeX"

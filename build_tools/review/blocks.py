"""Cut a page's Markdown into what a translator takes one at a time: headings, paragraphs, list items and table rows."""

import re
from dataclasses import dataclass, replace

from ..pages.syntax import FENCE
from .entries import offsets

_ID = r"(?: +\{[^{}]*\})?"
_STARTS = {
    "heading": re.compile(rf"#{{1,6}} *(.*?){_ID} *"),
    "notice": re.compile(r' *!!! \w+ "(.*)" *'),
    "row": re.compile(r" *\| *(.*?) *\| *"),
    "definition": re.compile(r" *: +(.*?) *"),
    "quotation": re.compile(r" *> *(.*?) *"),
    "item": re.compile(r" *(?:[-*+]|\d+\.) +(.*?) *"),
    "paragraph": re.compile(r" *(.*?) *"),
}
_RUN_ON = ("paragraph", "item", "definition", "quotation")
_NO_TEXT = re.compile(r" *(|\{[.#:][^{}]*\}|</?(div|section|figure|details)\b[^>]*>|<!--.*-->|[-|: ]+|!!! \w+|>) *")
_FRONT_MATTER = re.compile(r"---\n(.*?\n)---\n", re.DOTALL)


@dataclass(frozen=True)
class Block:
    kind: str
    line: int
    start: int
    end: int
    """The text lies between the two, without the marks that make the block."""


def blocks(text: str) -> list[Block]:
    """The front matter and a directive's body are `yaml` blocks."""
    front = _FRONT_MATTER.match(text)
    found = [Block("yaml", 2, *front.span(1))] if front else []
    running, fenced, in_list = "", False, False
    for number, (line, at) in enumerate(zip(text.split("\n"), offsets(text), strict=False), 1):
        if front and at < front.end():
            continue
        if running == "yaml" and line.startswith("  ") and line.strip():
            found[-1] = replace(found[-1], end=at + len(line))
            continue
        if FENCE.match(line) or fenced or _NO_TEXT.fullmatch(line):
            fenced ^= bool(FENCE.match(line))
            running = ""
            continue
        if line.startswith(":::"):
            after = min(at + len(line) + 1, len(text))
            found.append(Block(running := "yaml", number + 1, after, after))
            continue
        kind, match = next((kind, m) for kind, start in _STARTS.items() if (m := start.fullmatch(line)))
        # As in Python-Markdown, a list cannot start inside a paragraph: there, "5. atala" is an ordinal.
        is_ordinal = kind == "item" and running == "paragraph" and not in_list
        if running in _RUN_ON and (kind == "paragraph" or is_ordinal or kind == running == "quotation"):
            found[-1] = replace(found[-1], end=at + match.end(1))
        else:
            found.append(Block(running := kind, number, at + match.start(1), at + match.end(1)))
            in_list = kind == "item" or (in_list and line.startswith(" "))
    return found

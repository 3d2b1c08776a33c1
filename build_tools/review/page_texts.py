"""The Basque of a page, block by block, beside the Spanish of the same block."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from functools import partial

from isuri.values.errors import ProjectError

from ..checks.outline import heading_id
from ..pages.extension import MATHS
from .blocks import Block, blocks
from .entries import Entry, Forms
from .yaml_texts import dotted, scalars

_BREAK = re.compile(r" *\n[ >]*")
_WORD = re.compile(r"(?:\{\{.*?\}\}|\$[^$]*\$|`[^`]*`|<[^<>]*>|[^ \n])+")
_STARTS_BLOCK = re.compile(r"[-+#|:>!=]|\*$|\d+\.$|\{[.#:]")
_ALWAYS_WORDS = ("title", "description", "caption", "name")
_HINTS = {
    "heading": "A heading.",
    "row": "A row of a table. Keep the | between its cells.",
    "notice": "The title of a notice.",
}
_UNPAIRED = "The two languages divide this section differently, so its whole Spanish is given."


@dataclass
class _Section:
    text: str
    """The whole page's."""
    id: str = ""
    prose: list[Block] = field(default_factory=list)
    yaml: list[Block] = field(default_factory=list)

    def words(self, block: Block) -> str:
        return _BREAK.sub(" ", self.text[block.start : block.end])


def page_entries(spanish: str, text: str, name: str) -> Iterator[Entry]:
    originals, sections = _sections(spanish), _sections(text)
    if [len(section.yaml) for section in originals[1:]] != [len(section.yaml) for section in sections[1:]]:
        raise ProjectError(f"{name}:1: its headings or directives are not those of the Spanish. Run `isuri check`")
    for original, section in zip(originals, sections, strict=True):
        entries = [*_prose(original, section), *_yaml(original, section, name)]
        seen: Counter[tuple[str, Forms]] = Counter()
        for entry in sorted(entries, key=lambda entry: entry.span):
            seen[entry.context, entry.spanish] += 1
            repeat = seen[entry.context, entry.spanish]
            parts = (f"#{section.id}" if section.id else "top", entry.context, f"({repeat})" if repeat > 1 else "")
            yield replace(entry, context=" ".join(filter(None, parts)), fragment=section.id)


def _sections(text: str) -> list[_Section]:
    """What comes before the title, and then each heading with what it heads."""
    sections = [_Section(text)]
    for block in blocks(text):
        if block.kind == "heading":
            sections.append(_Section(text, _chosen_id(text, block) or heading_id(text[block.start : block.end])))
        section = sections[-1]
        if block.kind == "yaml":
            section.yaml.append(block)
        elif _has_words(section.words(block)):
            section.prose.append(block)
    return sections


def _chosen_id(text: str, heading: Block) -> str:
    chosen = re.search(r"#([^\s{}]+)", text[heading.end :].partition("\n")[0])
    return chosen[1] if chosen else ""


def _has_words(text: str) -> bool:
    return r"\text" in text or any(map(str.isalpha, re.sub(rf"{MATHS}|\{{\{{.*?\}}\}}", "", text)))


def _prose(original: _Section, section: _Section) -> Iterator[Entry]:
    paired = [block.kind for block in original.prose] == [block.kind for block in section.prose]
    whole = "\n\n".join(map(original.words, original.prose))
    for index, block in enumerate(section.prose):
        written: Callable[[Forms], str] = partial(_rewrapped, section.text[block.start : block.end])
        if block.kind == "heading" and not _chosen_id(section.text, block):
            written = partial(_with_id, section.id)
        spanish = original.words(original.prose[index]) if paired else whole
        hint = _HINTS.get(block.kind, "") if paired else _UNPAIRED
        yield Entry("", (spanish or "—",), (section.words(block),), (block.start, block.end), written, hint=hint)


def _yaml(original: _Section, section: _Section, name: str) -> Iterator[Entry]:
    """A value that is the same in both languages is an id, unless its key says that it holds words."""
    for index, block in enumerate(section.yaml):
        theirs = "".join(original.text[twin.start : twin.end] for twin in original.yaml[index : index + 1])
        spanish = {at: scalar.text for at, scalar in scalars(theirs, name.replace("/eu/", "/es/", 1)).items()}
        for at, basque in scalars(section.text[block.start : block.end], name, block.line, block.start).items():
            if _has_words(basque.text) and (spanish.get(at) != basque.text or dotted(at[-1:]) in _ALWAYS_WORDS):
                yield basque.entry(dotted(at), spanish.get(at) or "—")


def _with_id(old_id: str, forms: Forms) -> str:
    """Links to a heading must outlast its words."""
    return forms[0] if heading_id(forms[0]) == old_id else f"{forms[0]} {{#{old_id}}}"


def _rewrapped(old: str, forms: Forms) -> str:
    r"""The new words, broken into lines where the old ones were, so that a line with no correction stays as it is.

    >>> _rewrapped("bat bi\n  hiru lau\n  bost", ("bat bi 3 eta lau bost",))
    'bat bi\n  3 eta lau\n  bost'
    """
    lines = [_WORD.findall(line) for line in _BREAK.split(old)]
    new = _WORD.findall(forms[0])
    changes = SequenceMatcher(None, [word for line in lines for word in line], new, autojunk=False).get_opcodes()
    before, count = [" "] * len(new), 0
    for line, line_break in zip(lines, _BREAK.findall(old), strict=False):
        count += len(line)
        for kind, start, end, new_start, new_end in changes:
            if start <= count < end:
                at = new_start + (count - start) * (new_end - new_start) // (end - start)
                stood_there = kind == "equal"
                if 0 < at < len(new) and (stood_there or not _STARTS_BLOCK.match(new[at])):
                    before[at] = line_break
    return "".join(space + word for space, word in zip(before, new, strict=True))[1:]

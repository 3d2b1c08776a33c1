"""Variants that the glossary avoids."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from isuri.values.errors import ProjectError
from isuri.values.text import LANGUAGES, Lang

from .. import messages
from ..glossary import GLOSSARY, Term, form_pattern, read_glossary
from ..yaml_files import read_text, read_yaml
from .navigation import CONFIG, menu_titles
from .pairs import yaml_pairs

_NOT_OUR_WORDS = re.compile(
    r"""
      <(cite|q|code)\b.*?</\1> | <(\w+)\ [^<>]*\blang=.*?</\2>      # titles, quotations, and another language
    | <!--.*?--> | ```.*?``` | `[^`\n]*`
    | \{\{.*?\}\} | (?<![\w}^])\{[\w#.:][^{}\n]*\}            # figures, gaps and ids
    | \]\([^)\s]*\) | https?://\S+ | (?<!\w)--[a-z-]+               # addresses and flags
    | \ (?!aria-label=|title=|alt=)[\w-]+="[^"]*"                   # attributes that nobody reads
    | ^:::[^\n]*
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_DIRECTIVE_BODY = re.compile(r"^:::.*\n(?: {2,}\S.*\n)+", re.MULTILINE)
_KEY = re.compile(r"[\w-]+:(?=\s)")


class Passage(NamedTuple):
    name: str
    line: int
    lang: Lang
    text: str


def check(root: Path) -> Iterator[str]:
    try:
        terms = read_glossary(root)
    except ProjectError as error:
        yield from str(error).splitlines()
        return
    finders = {lang: _Finder(terms, lang) for lang in LANGUAGES}
    for name, line, lang, text in dict.fromkeys([*_pages(root), *_yaml(root), *_examples(root), *_messages(root)]):
        for found, wanted in finders[lang].find(text):
            at = line + found.string.count("\n", 0, found.start())
            yield f"{name}:{at}: '{' '.join(found[0].split())}' is a variant that {GLOSSARY} avoids. Use '{wanted}'"


class _Finder:
    def __init__(self, terms: Mapping[str, Term], lang: Lang) -> None:
        forms = [(form, term) for term in terms.values() for forms in term.usage(lang).avoid.values() for form in forms]
        # The longest first, so that `declaraci*` is not taken for `declar*`.
        forms.sort(key=lambda item: -len(item[0]))
        self.lang = lang
        self.terms = [term for _, term in forms]
        variants = "|".join(f"({form_pattern(form)})" for form, _ in forms)
        self.variants = re.compile(rf"(?<![^\W_])(?:{variants or '(?!)'})")

    def find(self, text: str) -> Iterator[tuple[re.Match[str], str]]:
        """Each variant, with the term to use."""
        text = _NOT_OUR_WORDS.sub(_blank, text)
        for found in self.variants.finditer(text):
            term = self.terms[(found.lastindex or 1) - 1]
            senses = (
                s for phrase in term.usage(self.lang).other_senses for s in re.finditer(form_pattern(phrase), text)
            )
            if not any(sense.start() <= found.start() and found.end() <= sense.end() for sense in senses):
                yield found, getattr(term, self.lang)


def _blank(match: re.Match[str]) -> str:
    """Lines keep their numbers, and the words on either side do not meet."""
    return "·" + "\n" * match[0].count("\n")


def _pages(root: Path) -> Iterator[Passage]:
    for lang in LANGUAGES:
        for path in sorted((root / "docs" / lang).rglob("*.md")):
            name = path.relative_to(root).as_posix()
            with suppress(ProjectError):  # Here and below, another check reports a file that cannot be read.
                text = _DIRECTIVE_BODY.sub(_without_keys, read_text(path, name))
                yield Passage(name, 1, lang, text)


def _without_keys(directive: re.Match[str]) -> str:
    head, _, body = directive[0].partition("\n")
    return f"{head}\n{re.sub('[{}]', '·', _KEY.sub('·', body))}"


def _yaml(root: Path) -> Iterator[Passage]:
    for name, pairs in yaml_pairs(root).items():
        for pair in pairs:
            if "printed" not in pair.location:
                yield Passage(name, pair.spanish_line, "es", pair.es)
                yield Passage(name, pair.line, "eu", pair.eu)
    with suppress(ProjectError):
        for line, lang, title in menu_titles(read_yaml(root / CONFIG, CONFIG)):
            yield Passage(CONFIG, line, lang, title)


def _examples(root: Path) -> Iterator[Passage]:
    """The Basque file holds each Spanish text of its example too."""
    for path in sorted(root.glob("docs/examples/*.eu.yaml")):
        with suppress(ProjectError):
            names = read_yaml(path, path.relative_to(root).as_posix())
            for spanish, basque in names.data.items() if isinstance(names.data, dict) else ():
                yield Passage(names.name, names.line((spanish,)), "es", spanish)
                yield Passage(names.name, names.line((spanish,)), "eu", str(basque))


def _messages(root: Path) -> Iterator[Passage]:
    """The Spanish is named where it is written, in the sources."""
    with suppress(ProjectError):
        for entry in messages.read(root):
            if entry.id:
                text = " · ".join(messages.forms(entry.string)).replace("\n", " ")
                yield Passage(messages.PO, entry.lineno or 1, "eu", text)
    with suppress(ProjectError):
        for message in messages.extract(root):
            text = " · ".join(messages.forms(message.id)).replace("\n", " ")
            yield from (Passage(name, line or 1, "es", text) for name, line in message.locations)

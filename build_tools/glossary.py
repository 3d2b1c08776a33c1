"""`docs/glossary.yaml`: the site's terms, where the guides use them, and the variants that the site avoids."""

import re
from pathlib import Path
from typing import Annotated

from pydantic import Field

from isuri.values.text import Lang

from .catalogue.schema import Both, Id, Model, Words, validate
from .yaml_files import read_yaml

GLOSSARY = "docs/glossary.yaml"

Form = Annotated[str, Field(pattern=r"^\w+\*?([ -]\w+\*?)*$")]
"""Words, each of which may end in `*` for any ending."""
Phrase = Annotated[str, Field(pattern=r"^\w+\*?([ -]\w+\*?)+$")]
"""A form of two words or more, so that it cannot excuse a word everywhere."""


class Usage(Model):
    """A term in one language."""

    guides: dict[Id, Words] = Field(default_factory=dict)
    """For each guide that uses the term, where: a section's number, an annex's Roman numeral, or `foreword`."""
    avoid: dict[Words, list[Form]] = Field(default_factory=dict)
    """Each variant as a dictionary gives it, with the forms that it takes."""
    other_senses: list[Phrase] = Field(default_factory=list)
    """Phrases in which a variant means something else, and may stand."""
    also: list[Words] = Field(default_factory=list)
    """Further names that the search answers to."""


class Term(Both):
    means: Both
    spanish: Usage = Usage()
    basque: Usage = Usage()

    def usage(self, lang: Lang) -> Usage:
        return self.spanish if lang == "es" else self.basque

    def name(self, lang: Lang) -> str:
        """Without the abbreviation that may follow it in brackets."""
        return (self.es if lang == "es" else self.eu).partition(" (")[0]

    @property
    def abbreviations(self) -> set[str]:
        return set(re.findall(r"\((\w+)\)", f"{self.es} {self.eu}"))


class _Glossary(Model):
    terms: dict[Id, Term]


def read_glossary(root: Path) -> dict[str, Term]:
    """A project may have none."""
    if not (root / GLOSSARY).is_file():
        return {}
    document = read_yaml(root / GLOSSARY, GLOSSARY)
    return validate(_Glossary, document.data, document).terms


def form_pattern(form: str) -> str:
    """A space and a hyphen are alike, and so are capitals and small letters, except in an abbreviation.

    >>> bool(re.search(form_pattern("haize-punt*"), "Haize puntaren")), bool(re.search(form_pattern("EF"), "BREF ef"))
    (True, False)
    """
    words = r"[-\s*_]+".join(word.replace("*", r"[^\W_]*") for word in re.split("[ -]", form))
    return rf"(?<![^\W_])(?{'' if form.isupper() else 'i'}:{words})(?![^\W_])"

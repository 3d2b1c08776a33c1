"""Words that stand for the same pollutant. A query with one of them is also tried with the others."""

from isuri.catalogue import Catalogue
from isuri.text import LANGUAGES, Lang

from .passages import plain

_LONGEST_ACRONYM = 6


def synonym_groups(catalogue: Catalogue, lang: Lang) -> list[dict[str, list[str]]]:
    """For each pollutant, the words that may be `typed` and those that the pages `use` for it.

    Trade names and long chemical names are left out: they lead to the page of other names, which says what they are.
    """
    groups = []
    for pollutant in catalogue.pollutants.values():
        acronyms = [
            word for word in pollutant.synonyms if word.isupper() and word.isalnum() and len(word) <= _LONGEST_ACRONYM
        ]
        symbols = [pollutant.symbol.say(language) for language in LANGUAGES]
        name = pollutant.name.say(lang)
        typed = sorted({plain(word) for word in (pollutant.id, name, *symbols, *acronyms)})
        if len(typed) > 1:
            groups.append({"typed": typed, "use": sorted({plain(name), plain(pollutant.symbol.say(lang))})})
    return groups

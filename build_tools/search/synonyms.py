"""Words for the same pollutant or term. A query with one is also tried with the word that the pages use."""

from collections.abc import Iterable

from isuri.catalogue.catalogue import Catalogue, Pollutant
from isuri.values.text import LANGUAGES, Lang

from ..glossary import Term
from .passages import plain

_LONGEST_ACRONYM = 6
_SHORTEST_ABBREVIATION = 3
"""A shorter one, such as FE, is also an element's symbol."""


def synonym_groups(catalogue: Catalogue, terms: Iterable[Term], lang: Lang) -> list[dict[str, object]]:
    """The words that may be `typed` for each, where `*` is any ending, and the one that is `used`."""
    groups: list[dict[str, object]] = []
    for pollutant in catalogue.pollutants.values():
        symbols = [pollutant.symbol.say(language) for language in LANGUAGES]
        typed = {pollutant.id, pollutant.name.say(lang), *symbols, *_acronyms(pollutant, catalogue)}
        groups.append({"typed": sorted(set(map(plain, typed))), "used": plain(pollutant.symbol.say(lang))})
    for term in terms:
        usage = term.usage(lang)
        typed = {word for word in term.abbreviations if len(word) >= _SHORTEST_ABBREVIATION}
        typed.update(usage.also, *usage.avoid.values())
        if typed:
            groups.append({"typed": sorted(map(plain, typed)), "used": plain(term.name(lang))})
    return groups


def _acronyms(pollutant: Pollutant, catalogue: Catalogue) -> list[str]:
    """Trade names are left out: they lead to the page of other names. So is an acronym that is another's own."""
    short = (word for word in pollutant.synonyms if word.isupper() and word.isalnum() and len(word) <= _LONGEST_ACRONYM)
    return [word for word in short if word not in catalogue.pollutants or pollutant.id.startswith(word)]

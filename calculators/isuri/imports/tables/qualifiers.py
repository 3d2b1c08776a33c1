"""The words of a header beyond its role and unit: those that are understood, and those that are not."""

import re
from itertools import dropwhile

from .headers import Column, is_role_word, plain, pollutant_names, unit_match, without_reference
from .job import Job
from .multipliers import find_multiplier

_MEASURES = re.compile(
    r"\b(0 ?o?c|273(\.\d+)? ?k|101(\.\d+)? ?kpa|1013(\.\d+)? ?(hpa|mbar)|1 ?atm|760 ?mm ?hg"
    r"|\d+ ?(min\w*|h|hr|horas?|hours?|ordu\w*)|(10|2\.5) ?(um|micr\w+)|pm ?(10|2[. ]?5))\b"
)
_HEIGHT = re.compile(
    r"(?<![\w.])[a-z]{0,2}?(\d{1,5}(?:\.\d+)?) ?(cm|m|metros?|meters?|metres?|metro\w+)\b(?! ?(?:s|seg|sec)\b)"
)
_UNIT_PARTS = re.compile(r"mgc?|[un]?g|mcg|microg\w*|k?a?n?m?3?n?|h|hr|hora|hour|ordu|min|s|seg|sec")
_BASIS = re.compile(
    r"de|del|en|an?|al|el|la|y|e|eta|and|por|per|at|of|in|on|as|to|the|ra|ko|tan|como|gisa|expres\w+|base"
    r"|basis|oinarri\w*"
    r"|sec[oa]s?|dry|lehor\w*|humed[oa]s?|wet|heze\w*|b|s|h|bs|bh|c|n|cn|norm\w*|ntp|stp|cond\w*|baldintz\w*|real\w*"
    r"|erreal\w*|actual|efectiv[oa]|corr\w*|uncorr\w*|ref\w*|erreferentzia\w*|zuzendu\w*|gabe|sin|no|medid[oa]s?"
    r"|measured|neurtu\w*|o2|med|medi[oa]s?|mean|avg|average|promedio|batez|beste\w*|(semi)?horari[oa]s?|diari[oa]s?"
    r"|hourly|daily|orduko|eguneko|tot|total\w*|guzti\w*|sum|suma|acum\w*|accum\w*|cumul\w*|metatu\w*|i"
    r"|teq|iteq|eqt|who"
    r"|oms|vol\w*|v|abs\w*|%|suspension|smp|wvc|carbono|carbon|karbono\w*|eq|equiv\w*|ppmv?d?"
)
STACK_GAS = re.compile(
    r"\b(humos?|gases|chimenea|flue|stack|exhaust|escape|ke|kea|keen|kearen|tximini\w*|emisi\w+|emission\w*)\b"
)
_NAMES = re.compile(
    rf"{STACK_GAS.pattern}|\b(gas\w*|aire?|salida|valid\w+|balioz\w+|brut[oa]|raw|inst\w*|\d\d?$"
    r"|(foco|fokua?|linea|line|caldera|boiler|horno|equipo|sensor|analizador|analy[sz]er)( \w{1,3})?|[fl]\d\d?)\b"
)
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]?")


def height_in(text: str) -> float | None:
    """In metres.

    >>> [height_in(text) for text in ("Vel.Med._a_1850cm", "Viento a 2,5 m (m/s)", "ws10m", "Viento 10 min (0.1 m/s)")]
    [18.5, 2.5, 10.0, None]
    """
    match = _HEIGHT.search(plain(find_multiplier(text).rest))
    return float(match[1]) / (100 if match[2] == "cm" else 1) if match else None


def _unknown(words: str, job: Job) -> list[str]:
    names = pollutant_names(job.catalogue)
    return [
        word
        for word in _MEASURES.sub(" ", words).split()
        if not (_BASIS.fullmatch(word) or word in names or is_role_word(word))
    ]


def _around_unit(text: str, column: Column, job: Job) -> tuple[str, str] | None:
    """The words before a unit, and those inside and after it."""
    words = without_reference(plain(text))
    if not (found := unit_match(words, column.role, job.kind)):
        return None
    match = found[1]
    loose = column.role in ("concentration", "flow") and match[0][0] not in "p%"
    inside = [word for word in match[0].split() if loose and not _UNIT_PARTS.fullmatch(word)]
    return words[: match.start()], " ".join([*inside, words[match.end() :]]).strip()


def distinguishing(column: Column, job: Job) -> frozenset[str]:
    """What tells a column from another of its role, other than its unit and basis."""
    rest = find_multiplier(column.header).rest
    return frozenset(_unknown(" ".join(_around_unit(rest, column, job) or [without_reference(plain(rest))]), job))


def unexplained(text: str, column: Column, job: Job) -> str:
    """Words that stand with the unit, in its brackets or after it, and are not understood."""
    if column.role in ("hours", "downtime") and column.unit:
        return ""  # Its unit is a word of its name, and each figure is checked against its interval.
    rest = find_multiplier(text).rest
    brackets = _BRACKETS.findall(rest)
    zones = [" ".join(parts) for inside in brackets if (parts := _around_unit(inside, column, job))]
    if zones and column.role == "flow":
        after = dropwhile(lambda inside: not _around_unit(inside, column, job), brackets)
        zones += [without_reference(plain(inside)) for inside in list(after)[1:]]
    if not zones:
        parts = _around_unit(rest, column, job)
        zones = [parts[1]] if parts else [without_reference(plain(inside)) for inside in brackets]
    words = " ".join(zones)
    if column.role in ("wind", "rain"):
        words = re.sub(r"\b(dia|day|egun\w*|mes|month|ano|year)\b", " ", _HEIGHT.sub(" ", words))
    if job.kind == "ambient":
        words = re.sub(r"\b(293 ?k|20 ?o?c|ambient\w*|gra[bv]im\w+|beta|teom|bam|auto\w*|manual)\b", " ", words)
    return " ".join(_unknown(_NAMES.sub(" ", _MEASURES.sub(" ", words).strip()), job))

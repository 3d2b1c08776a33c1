"""Dates as each language writes them. Files and output for programs keep ISO 8601."""

import re
from dataclasses import dataclass
from datetime import date, datetime

from .text import Lang, Term, Text

# Basque takes the month in the genitive, as in `martxoaren 7a`.
_MONTHS = (
    Text.in_context("month in a date", "enero"),
    Text.in_context("month in a date", "febrero"),
    Text.in_context("month in a date", "marzo"),
    Text.in_context("month in a date", "abril"),
    Text.in_context("month in a date", "mayo"),
    Text.in_context("month in a date", "junio"),
    Text.in_context("month in a date", "julio"),
    Text.in_context("month in a date", "agosto"),
    Text.in_context("month in a date", "septiembre"),
    Text.in_context("month in a date", "octubre"),
    Text.in_context("month in a date", "noviembre"),
    Text.in_context("month in a date", "diciembre"),
)
_ISO = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?P<time>[ T][0-9]{2}:[0-9]{2})?")


@dataclass(frozen=True, slots=True)
class Date:
    """A day, or a moment if it is a `datetime`. In Basque it takes no further ending, so put it after a colon.

    >>> Date(date(2025, 3, 7)).say("eu"), Date(datetime(2025, 3, 7, 1, 30), in_figures=True).say("es")
    ('2025eko martxoaren 7a', '07/03/2025 01:30')
    """

    when: date
    in_figures: bool = False
    """For a table or an axis."""

    def say(self, lang: Lang) -> str:
        when = self.when
        if self.in_figures:
            day = _in_order(lang, when.year, when.month, when.day)
        elif lang == "es":
            day = f"{when.day} de {_MONTHS[when.month - 1].say(lang)} de {when.year}"
        else:
            # Eleven and thirty-one end in hamaika, which already has its a.
            article = "" if when.day in (11, 31) else "a"
            day = f"{_of_year(when.year)} {_MONTHS[when.month - 1].say(lang)} {when.day}{article}"
        return f"{day}{' ' if self.in_figures else ', '}{when:%H:%M}" if isinstance(when, datetime) else day


def month_in_figures(day: date, lang: Lang) -> str:
    return _in_order(lang, day.year, day.month)


def written_date(text: str, *, in_figures: bool = False) -> Term:
    """The date that `text` gives in ISO 8601. Any other text is the user's own, and stays as it is."""
    if not (match := _ISO.fullmatch(text)):
        return text
    try:
        return Date((datetime if match["time"] else date).fromisoformat(text), in_figures)
    except ValueError:
        return text


def _in_order(lang: Lang, *largest_first: int) -> str:
    return "/".join(f"{part:02}" for part in (largest_first if lang == "eu" else reversed(largest_first)))


def _of_year(year: int) -> str:
    """The ending takes an e after a consonant: bat, bost, hamar, hamabost and ehun, but not mila."""
    after_consonant = year % 20 in (1, 5, 10, 15) or (year % 100 == 0 and year % 1000 != 0)
    return f"{year}{'eko' if after_consonant else 'ko'}"

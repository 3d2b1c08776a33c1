"""Numbers with a unit, and how units are written. Conversions between units are in the catalogue."""

import re
from dataclasses import dataclass
from functools import cache

from .numbers import format_number
from .text import Lang, Text

_WRITTEN = {
    "Nm3": Text.same("Nm³"),
    "m3": Text.same("m³"),
    "m2": Text.same("m²"),
    "ug": Text.same("µg"),
    "um": Text.same("µm"),
    "year": Text("año"),
    "years": Text("años"),
    "day": Text("día"),
    "days": Text("días"),
    "pass": Text("pasada"),
    "passes": Text("pasadas"),
    "hole": Text("barreno"),
    "holes": Text("barrenos"),
    "pe": Text("hab. eq."),
    "thermie": Text("termia"),
    "thermies": Text("termias"),
    "thermie-gross": Text("termia PCS"),
    "thermies-gross": Text("termias PCS"),
    "kWh-gross": Text("kWh PCS"),
    "kWh-net": Text("kWh PCI"),
    "MWh-gross": Text("MWh PCS"),
    "MWh-net": Text("MWh PCI"),
}
_COUNTED = (
    ("year", "years"),
    ("day", "days"),
    ("pass", "passes"),
    ("hole", "holes"),
    ("thermie", "thermies"),
    ("thermie-gross", "thermies-gross"),
)
_FORMS = {name: forms for forms in _COUNTED for name in forms}
"""The singular and the plural of each unit that is a word."""


@cache
def write_unit(unit: str, lang: Lang) -> str:
    """
    >>> write_unit("ug/Nm3", "es"), write_unit("kg/year", "eu")
    ('µg/Nm³', 'kg/urte')
    """
    return re.sub(r"[\w-]+", lambda word: _WRITTEN[word[0]].say(lang) if word[0] in _WRITTEN else word[0], unit)


def with_unit(number: str, unit: str, lang: Lang) -> str:
    """Join a written number to its unit. Basque puts the per cent sign first.

    >>> [with_unit(number, "days", "es").split() for number in ("1", "1,5")]
    [['1', 'día'], ['1,5', 'días']]
    """
    if not unit:
        return number
    if unit == "%" and lang == "eu":
        return f"%\N{NO-BREAK SPACE}{number}"
    counted, slash, per = unit.partition("/")
    if counted in _FORMS:
        unit = _FORMS[counted][number != "1"] + slash + per
    return f"{number}\N{NO-BREAK SPACE}{write_unit(unit, lang)}"


@dataclass(frozen=True, slots=True)
class Quantity:
    value: float
    unit: str = ""

    def say(self, lang: Lang) -> str:
        return with_unit(format_number(self.value, digits=9 if self.value >= 1e6 else 7), self.unit, lang)

"""Whether a label says only what it was taken for. «Óxido de zinc» names zinc, and «Caudal nominal» a flow."""

import re
from functools import lru_cache

from ...catalogue.catalogue import Catalogue
from ..tables.headers import find_pollutant, plain
from .labels import UNCORRECTED, Label

_ANY = (
    r"de|del|la|el|los|las|en|al|por|eta|of|the|in|at|and|per|[a-ce-z]|[\d.]+|%"
    r"|valor|value|balioa|resultados?|results?|emaitza\w*|medi[ao]|promedio|mean|average|medid[oa]s?|measured|neurtu\w*"
    r"|base|basis|oinarri\w*|sec[oa]s?|dry|lehor\w*|humed[oa]s?|wet|heze\w*|b[sh]|cn|normal\w*|condiciones|conditions"
    r"|baldintz\w*|gas\w*|humos?|flue|salida|outlet|irteera\w*|chimenea|stack|tximini\w*|conducto|duct|foco|emisio\w*"
    r"|emission|[ak]?n?m[23]n?|vol|volumen|o?c|kpa|o2"
)
_IN_PLACE = "real|punto|plano|muestreo"
_OF_ROLE = {
    "concentration": r"conc|concentra\w+|kontzentrazio\w+|[mun]?gc?|mcg|microg\w*|kg|ppmv?d?|total\w*|guztizko\w*"
    r"|como|as|expres\w+|gisa|sus|compuestos|compounds|corr|correg\w+|correct\w+|refer\w*|ref|erreferentzia\w*"
    r"|zuzendu\w*|ox[iy]gen\w*|contenido|polvo",
    "flow": r"caudal|flow\w*|emari\w*|flujo|q[a-z]?|volumetric\w*|rate|real\w*|actual|erreal\w*|hr|hora|hour|ordu|min"
    r"|seg|sec|miles",
    "velocity": rf"vel\w*|speed|abiadura\w*|seg|sec|{_IN_PLACE}",
    "temperature": rf"te[mn]p\w*|ta|celsius|kelvin|{_IN_PLACE}",
    "pressure": rf"pres\w*|abs\w*|barometri\w+|atmos\w+|hpa|m?bar|mb|mm|hg|mmhg|pa|atm|{_IN_PLACE}",
    "moisture": r"humedad|moisture|humidity|h2o|agua|water|ura|vapor|contenido|content|absoluta",
    "oxygen": r"ox[iy]gen\w*|contenido|content|conc|concentra\w+|real",
    "diameter": rf"d|diam\w*|inter\w+|barne\w*|[cm]m|{_IN_PLACE}",
    "area": rf"seccion|area|sekzioa?|azalera|inter\w+|{_IN_PLACE}",
    "hours": r"horas|hours|orduak|funcionamiento|operacion|trabajo|operati\w+|funtzionamendu\w*|time|tiempo|n|numero"
    r"|ano|anual\w*|year|annual|urte\w*|total\w*",
}
_DUST = r"particul\w+|partikul\w+|solid\w+|suspension|materia|matter|fraccion|pm|um|micras"
_OF_POLLUTANT = {
    "TSP": f"{_DUST}|guztiak",
    "PM10": _DUST,
    "PM2.5": _DUST,
    "NOx": "nitrogen|oxides",
    "SOx": r"dioxido\w*",
    "HCl": r"acido|clorhidrico|cloruros?|hidrogeno|hydrogen|chloride|cl|ez|organikoak",
    "HF": r"acido|fluorhidrico|fluoruros?|hidrogeno|hydrogen|fluoride|ez|organikoak",
    "PCDD-F": r"i?teq|eqt|who|oms|furans|pcd[df]s|suma",
    "TOC": r"compuestos|organicos|volatiles|organic|carbon",
    "NMVOC": "carbono",
}


@lru_cache(maxsize=1024)
def is_plain(label: Label, catalogue: Catalogue) -> bool:
    if label.role not in _OF_ROLE:
        return True
    words = re.sub(r"\bno no2\b|\bno x\b", "nox", UNCORRECTED.sub("", plain(label.text)))
    known = re.compile("|".join(filter(None, [_ANY, _OF_ROLE[label.role], _OF_POLLUTANT.get(label.pollutant)])))
    left = [word for word in words.split() if not known.fullmatch(word)]
    if not label.pollutant:
        return not left
    if label.pollutant == "NOx" and not re.search("nox|oxidos|oxidoak|oxides", words):
        return False
    own = catalogue.pollutants[label.pollutant]
    named = plain(" ".join([own.id, *own.name.both().values(), *own.symbol.both().values()])).split()
    return _only_names([word for word in left if word not in named], own.id, catalogue)


def _only_names(words: list[str], key: str, catalogue: Catalogue) -> bool:
    """Whether the words are other names of the pollutant, one after another."""

    def names(span: list[str]) -> bool:
        return find_pollutant(" ".join(span), catalogue, has_unit=True) == key

    while words:
        size = next((n for n in range(1, len(words) + 1) if names(words[:n])), 0)
        if not size or names(words[1:size]):
            return False
        words = words[size:]
    return True

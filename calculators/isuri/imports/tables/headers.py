"""What a column holds, and in what unit, from its header in Spanish, Basque or English."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache

from ...catalogue.catalogue import Catalogue
from .roles import UNITS, FileKind

_NOT_A_VALUE = re.compile(
    r"\b(vle|elv|limit\w*|muga\w*|ld|lod|loq|lq|incertid\w*|uncertain\w*|ziurgabe\w*|ica|aqi|index|indice|metodo\w*"
    r"|method|desv\w*|std\w*|sd|sig|sigma|masico|masa|mass|kg|[gt] h|blanco|blank|probab\w*)\b"
)
_EXTREME = re.compile(r"max|racha|rafaga|gust|bolada|gehien|\b([vt]?min(im\w*)?|peak|pico)\b")
_DIRECTION = re.compile(r"direc|norabide|compon|chill|\b(dir\w*|winddir|d vien\w*|grados|deg\w*|rumbo|recorrido|run)\b")
_ELSEWHERE = re.compile(
    r"\b(ambient\w*|exterior|giro\w*|relati\w*|erlatibo\w*|hr|rh|dif\w*|dinamic\w*|dynamic|estatic\w*|static|rocio|dew)\b"
)
_WET = re.compile(r"\b(humed[oa]s?|wet|heze(a|an|ko)?|b ?h)\b")
_DRY = re.compile(r"\b(sec[oa]s?|dry|lehor\w*|b ?s)\b")
_NORMAL = re.compile(r"\b(normal\w*|c ?n)\b")
CORRECTED = re.compile(r"\b(corr|correg\w*|correct\w*|referid\w*|ref|referenc\w*|erreferentzia\w*|zuzendu\w*)\b")
_PER_CENT = r"(?:(\d\d?(?:\.\d+)?) ?%|% ?(\d\d?(?:\.\d+)?))"
_REFERENCE = re.compile(rf"{_PER_CENT} (?:\w+ )?(?:o2|ox[iy]gen)|\b(?:o2|ox[iy]gen\w*) (?:\w+ ){{0,2}}{_PER_CENT}")

_CALENDAR = {
    "year": "ano|anio|anyo|year|yyyy|urtea?",
    "month": "mes|month|hila|hilabetea?",
    "day": "dia|day|eguna?",
    "minute": "minuto|minute|minutua?",
}
# The first that fits a header wins.
_WORDS = {
    "date": r"\b(fecha\w*|date|data|date ?time\w*|time ?stamp|fint|instante)\b|^(dia|eguna) (y |eta )?(hora|ordua)",
    "time": r"^(hora|hour|time|ordua?|hh mm)\b|^(start|end|local|hasiera\w*|amaiera\w*) (time|ordua)",
    "status": r"\b(estado|status|state|egoera|flag|validez|validacion|validity|valid[oa]?|baliozko\w*)\b",
    "rain": r"\b(prec|precip\w*|prcp|prezip\w*|lluvia|rain\w*|euri\w*|plu[vb]io\w*|ppt|pcp)\b|^pp? (mm|l m2)$",
    "wind": r"\b(vien\w*|wind\w*|haize\w*|vv|ws|wspd|awnd)\b",
    "flow": r"\b(caudal\w*|flow\w*|emari\w*|flujo)\b|^q[a-z]?\b",
    "velocity": r"\b(vel|velmedia|veloc\w*|speed|abiadura\w*)\b",
    "temperature": r"\b(te[mn]p\w*)\b|^ta?\b",
    "pressure": r"\b(pres|presio\w*|pressure)\b|^p\b",
    "moisture": r"\b(humedad|moisture|humidity|hezetasun\w*|h2o|agua|water|ura)\b",
    "oxygen": r"^(% )?(\w+ ){0,2}(o2|ox[iy]gen\w*)\b",
    "diameter": r"\b(diamet\w*|diam)\b",
    "area": r"\b(seccion|area|sekzioa?|azalera)\b",
    "campaign": r"\b(campana|campaign|kanpaina)\b",
    "unit": r"^(unidad\w*|units?|unitate\w*|uds?)\b",
    "pollutant": r"^(contaminante|pollutant|kutsatzailea?|parametroa?|parameter|sustancia|magnitud)$",
    "hours": r"\b(horas|hours|orduak|h ano|h year|h urte)\b|\b(funcionamiento|operating time) h$",
    "site": r"^(\w+ (de )?)?(foco|fokua?|estacion|station|estazioa?|indicativo|idema|chimenea|tximinia|stack|site"
    r"|punto de emision|emission point)( \w+)?$",
    "concentration": r"\b(conc|concentra\w*|kontzentrazio\w*|valor|value|balioa|resultado|result|emaitza)\b",
    "sample": r"\b(muestra|sample|lagina?|medida|medicion|ensayo|run|test|neurketa)\b",
}
_OTHER_NAMES = {
    "TSP": "particulas,particula,polvo,partikulak,partikula,hautsa,dust,particles,particulate,particulates,pm,ps,pt",
    "PM10": "pm 10",
    "PM2.5": "pm25,pm 2.5,pm2 5,pm 2 5",
    "NOx": "no x,oxidos de nitrogeno,nitrogeno oxidoak,nitrogen oxides",
    "SOx": "dioxido de azufre,oxidos de azufre,sufre dioxidoa,sufre oxidoak,sulphur dioxide,sulfur dioxide",
    "CO": "carbon monoxide",
    "CO2": "carbon dioxide",
    "NMVOC": "covs,vocs",
    "TOC": "covt,tvoc",
    "PCDD-F": "dioxinas,dioxinak,dioxins",
    "Pb": "lead",
    "Hg": "mercury",
    "Cd": "cadmium",
    "Cu": "copper",
    "Cr": "chromium",
    "Ni": "nickel",
    "As": "arsenic",
    "Zn": "cinc",
}
_ALSO_WORDS = ("as", "v", "per", "tri", "pt", "ps", "pm")
"""Symbols that name a pollutant only at the start of a header that gives a concentration's unit."""


@dataclass(slots=True)
class Column:
    index: int
    header: str
    role: str = ""
    pollutant: str = ""
    unit: str = ""
    merit: int = 0
    """Of several columns with one role, the highest is used."""
    harmless: str = ""
    """Why it has no role: a key of `account.HARMLESS`."""

    @property
    def choice(self) -> str:
        return self.pollutant or self.role

    @property
    def name(self) -> str:
        return self.header or f"#{self.index + 1}"

    @property
    def wet(self) -> bool:
        return bool(_WET.search(plain(self.header)))

    @property
    def dry(self) -> bool:
        return bool(_DRY.search(plain(self.header)))


def plain(text: str) -> str:
    """Words in lower case, with no accents or punctuation.

    >>> plain(" PM2,5 (µg/m³)"), plain("Tª (ºC)"), plain("NOx@3%O₂")
    ('pm2.5 ug m3', 't c', 'nox 3 % o2')
    """
    text = unicodedata.normalize("NFKD", re.sub("[ºª°]|Â(?=[µ³²°º])", " ", text)).casefold()
    text = re.sub("[\u0300-\u036f]", "", text).replace("μ", "u")
    text = re.sub("[?\ufffd]g", "ug", re.sub(r"(?<=\d),(?=\d)", ".", text))
    return " ".join(re.findall(r"(?:[^\W_]|(?<=\d)\.(?=\d))+|%", text))


def reference_oxygen(text: str) -> float | None:
    """
    >>> reference_oxygen("NOx (mg/Nm³ al 3 % de O2)"), reference_oxygen("CO, % 11 O2"), reference_oxygen("O2 (%)")
    (3.0, 11.0, None)
    """
    match = _REFERENCE.search(plain(text))
    return float(next(filter(None, match.groups()))) if match else None


def find_unit(text: str, role: str, kind: FileKind) -> str:
    words = plain(text)
    units = UNITS.get("ambient" if (kind, role) == ("ambient", "concentration") else role, {})
    if role == "concentration":
        words = _REFERENCE.sub(" ", words)
    unit = next((unit for unit, pattern in units.items() if re.search(rf"(?<![a-z])(?:{pattern})(?!\w)", words)), "")
    return f"N{unit}" if role == "flow" and unit.startswith("m3") and _NORMAL.search(words) else unit


@cache
def _pollutant_names(catalogue: Catalogue) -> dict[str, str]:
    names = {name: key for key, listed in _OTHER_NAMES.items() for name in listed.split(",")}
    for key, pollutant in catalogue.pollutants.items():
        for name in (key, *pollutant.name.both().values(), *pollutant.symbol.both().values(), *pollutant.synonyms):
            names.setdefault(plain(name), key)
    return names


def find_pollutant(text: str, catalogue: Catalogue, *, has_unit: bool) -> str:
    """The first pollutant that a text names. `CO` and `Co` are told apart by the rest of the table."""
    names, words = _pollutant_names(catalogue), plain(text).split()[:12]
    for start in range(len(words)):
        for end in range(len(words), start, -1):
            name = " ".join(words[start:end])
            if name in names and (name not in _ALSO_WORDS or (has_unit and not start)):
                return _fraction(" ".join(words[end:])) if names[name] == "TSP" else names[name]
    return ""


def _fraction(words: str) -> str:
    """What «Partículas» means, by the words after it."""
    match = re.search(r"\bpm ?(10|2[. ]?5)\b|\b(10|2\.5) ?(?:um|micr\w+|mikr\w+)\b", words)
    return "TSP" if not match else "PM10" if "10" in match.groups() else "PM2.5"


def describe(index: int, header: str, kind: FileKind, catalogue: Catalogue) -> Column:
    """A column as its header describes it. It may get a role that this kind of file has no use for."""
    column, words = Column(index, header), plain(header[:200])
    if not words or _NOT_A_VALUE.search(words):
        return column
    unit = find_unit(header, "concentration", kind)
    pollutant = find_pollutant(header, catalogue, has_unit=bool(unit) and unit != "vol%")
    role = next((role for role, names in _CALENDAR.items() if re.fullmatch(names, words)), "")
    role = role or next((role for role, pattern in _WORDS.items() if re.search(pattern, words)), "")
    is_concentration = unit not in ("", "vol%") and role not in ("moisture", "unit")
    if is_concentration or (pollutant and role in ("", "concentration", "sample", "oxygen", "hours")):
        if not _EXTREME.search(re.sub(r"\d+ min\b", "", words)):
            column.role, column.pollutant, column.unit = "concentration", pollutant, unit
            corrected = bool(CORRECTED.search(words)) or reference_oxygen(header) is not None
            column.merit = 8 * bool(unit) + 4 * (not re.match(r"no2\b", words)) + 2 * (not corrected) + (not column.wet)
        return column
    if find_unit(header, "flow", kind):
        role = "flow"
    elif not role and find_unit(header, "velocity", kind):
        role = "velocity"
    elif not role and kind == "weather" and find_unit(header, "wind", kind):
        role = "wind"
    if role == "velocity" and kind == "weather":
        role = "wind"
    if role and not _rules_out(role, words):
        column.role, column.unit = role, find_unit(header, role, kind)
        if role == "oxygen" and CORRECTED.search(words):
            column.role = "reference-oxygen"
        is_mean = re.search(r"\b(med\w*|mean|av\w*|batez\w*|abs\w*)\b", words)
        column.merit = 8 * bool(column.unit) + 4 * ("Nm3" in column.unit) + 2 * (not column.wet) + bool(is_mean)
        column.merit -= 2 * (role == "rain" and bool(re.search(r"acum|accum|cumul|metatu", words)))
        column.merit -= 8 * (role == "flow" and reference_oxygen(header) is not None)
    return column


def _rules_out(role: str, words: str) -> bool:
    if role == "hours":
        return bool(re.search(r"muestreo|sampl|durac|durat|iraupen|lagin|lluvia|rain|euri|sol\b|sun", words))
    if role not in UNITS:
        return False
    extreme = _EXTREME.search(re.sub(r"(\d+|m3n?) ?min\b", "", words))
    others = {
        "wind": _DIRECTION.search(words),
        "rain": re.search(r"\b(mm h|intensi\w*|rate|dias|days|egunak)\b", words),
        "oxygen": _WET.search(words),
    }
    return bool(
        extreme or others.get(role) or (role in ("temperature", "pressure", "moisture") and _ELSEWHERE.search(words))
    )

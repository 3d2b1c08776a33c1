"""What a column holds, and in what unit, from its header in Spanish, Basque or English."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache

from ...catalogue.catalogue import Catalogue
from .multipliers import find_multiplier
from .roles import UNITS, FileKind, units_for

BY_USER = 100
"""The merit of a column whose role the user gave."""

_NOT_A_VALUE = re.compile(
    r"\b(vle|elv|limit\w*|muga\w*|ld|lod|loq|lq|incertid\w*|uncertain\w*|ziurgabe\w*|ica|aqi|index|indice|metodo\w*"
    r"|method|desv\w*|std\w*|sd|sig|sigma|masico|masa|mass|kg|[gt] h|blanco|blank|probab\w*)\b"
)
_EXTREME = re.compile(r"max|racha|rafaga|gust|bolada|gehien|\b([vt]?min(im\w*)?|peak|pico)\b")
_DIRECTION = re.compile(r"direc|norabide|compon|chill|\b(dir\w*|winddir|d vien\w*|grados|deg\w*|rumbo|recorrido|run)\b")
_ELSEWHERE = re.compile(
    r"\b(ambient\w*|exterior|giro\w*|relati\w*|erlatibo\w*|hr|rh|dif\w*|dinamic\w*|dynamic|estatic\w*"
    r"|static|rocio|dew)\b"
)
_WET = re.compile(r"\b(humed[oa]s?|wet|heze(a|an|ko)?|b ?h)\b")
_DRY = re.compile(r"\b(sec[oa]s?|dry|lehor\w*|b ?s)\b")
_NORMAL = re.compile(r"\b(normal\w*|c ?n)\b")
CORRECTED = re.compile(r"\b(corr|correg\w*|correct\w*|referid\w*|ref|referenc\w*|erreferentzia\w*|zuzendu\w*)\b")
_PER_CENT = r"(?:(\d\d?(?:\.\d+)?) ?%|% ?(\d\d?(?:\.\d+)?))"
_REFERENCE = re.compile(rf"{_PER_CENT} (?:\w+ )?(?:o2|ox[iy]gen)|\b(?:o2|ox[iy]gen\w*) (?:\w+ ){{0,2}}{_PER_CENT}")

_OTHER_STREAM = re.compile(
    r"\b(gas natural\w*|natural gas|gn|ng|gnl|glp|lpg|lng|combustibles?|comb|fuel\w*|gasoil|gasoleo|diesel|oil|aceite"
    r"|biogas\w*|propano?|propane|butano|metano|erregai\w*|consumo|consumption|kontsumo\w*|quemador\w*|burners?|vapor"
    r"|steam|lurrun\w*|agua|(feed)?water|h2o|ur|ura|uraren|condensados?|condensate|purga|licor|liquor"
    r"|lejia|urea|amoniaco"
    r"|ammonia|nh3|reactivo|alimentacion|feed|muestreo|sampling|aspirad[oa]|bomba|pump|recircula\w+|dilu[ct]ion"
    r"|(aire?|airea) (de )?(combustion|primario|secundario|comprimido)|(combustion|primary|secondary|compressed) air"
    r"|errekuntza ?(ko )?aire\w*)\b"
)
_STILL_THE_STACK = re.compile(
    r"\b(humos?|gases|chimenea|flue|stack|exhaust|ke|kea|keen|kearen|tximini\w*|caldera de vapor$|steam boiler$"
    r"|(sin|con|without|with) (vapor|agua|water|h2o))\b"
)
_RUNNING = (
    r"func|funcion\w*|marcha|operacion|operativ[oa]s?|operat(ing|ion|ional|ed)|op|servicio|trabaj\w+|run|running"
    r"|on|online|service|work\w*|funtzionamendu\w*|martxa\w*|lan|jardu\w+|encendid[oa]"
    r"|(?<=horas de )(actividad|produccion)"
)
_STOPPED = r"parad[ao]s?|paros?|stop\w*|down|off|idle|geldi\w*"
_SPAN = (
    r"tiempo|^t|time|denbora\w*|duracion|duration|horas|hours|orduak|orduetan|hrs?|h|mins?|minutos"
    r"|minutes|minutu\w*|seg"
    r"|segundos|seconds|%|porcentaje|percent\w*|ehuneko\w*|fraccion|fraction"
)
_CUMULATIVE = re.compile(
    r"acum|accum|cumul|metatu|pilatu|contador|counter|kontagailu|totaliz|horometro|running total"
    r"|hour meter|\b(desde|since|ytd)\b"
)
_QUALITY = re.compile(
    r"\b(calidad|quality|kalitate\w*|validad[oa]s?|validated|balidat\w+|balidazio\w*|baliotasun\w*|qa|ok"
    r"|aceptad[oa]|accepted|onartua|fiabilidad|reliability|fidagarri\w*)\b"
)
_CALENDAR = {
    "year": "ano|anio|anyo|year|yyyy|urtea?",
    "month": "mes|month|hila|hilabetea?",
    "day": "dia|day|eguna?|dia del (mes|ano)|day of (the )?(month|year)|doy",
    "minute": "minuto|minute|minutua?",
}
# The first that fits a header wins.
_WORDS = {
    "date": r"\b(fecha\w*|date|data|date ?time\w*|time ?stamp|fint|instante)\b|^(dia|eguna) (y |eta )?(hora|ordua)",
    "time": r"^([a-z] |num |id )?(hora|hour|time|ordua?|hh mm)\b"
    r"|^(start|end|local|hasiera\w*|amaiera\w*) (time|ordua)",
    "status": r"\b(estado|status|state|egoera|flags?|validez|validacion"
    r"|validity|validation|valid[oa]?|baliozko\w*|qc|qf)\b",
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
    "pollutant": r"^(contaminante|pollutant|poluitzailea?|kutsatzailea?|parametroa?|parameter|sustancia|magnitud)$",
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
    "HCl": "kloroa eta konposatu ez organikoak",
    "HF": "fluorra eta konposatu ez organikoak",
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
    """Why it is not read: a key of `account.HARMLESS`."""
    scale: float = 1
    """What its figures are multiplied by to be in `unit`."""
    unit_text: str = ""
    """Where its unit is written, if not in the header."""
    unit_given: bool = False
    owner: int | None = None
    """For a status or a multiplier: the column that it speaks of, if not the whole row."""
    part: str = ""
    """The pollutant whose rows are being read, where a column lists several."""

    def set_aside(self, why: str) -> None:
        self.role = self.pollutant = self.unit = ""
        self.harmless = why

    @property
    def by_user(self) -> bool:
        return self.merit >= BY_USER

    @property
    def words(self) -> str:
        return plain(self.header)

    @property
    def closing(self) -> bool:
        """Whether a date or a time says that it ends its interval."""
        return bool(re.search(r"\b(fin|final|hasta|end|ending|until|amaiera\w*|bukaera\w*)\b", self.words))

    @property
    def cumulative(self) -> bool:
        return bool(_CUMULATIVE.search(self.words))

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


def without_reference(words: str) -> str:
    return _REFERENCE.sub(" ", words)


def unit_match(words: str, role: str, kind: FileKind) -> tuple[str, re.Match[str]] | None:
    for unit, pattern in units_for(role, kind).items():
        if match := re.search(rf"(?<![a-z])(?:{pattern})(?!\w)", words):
            return unit, match
    return None


@lru_cache(maxsize=4096)
def find_unit(text: str, role: str, kind: FileKind) -> str:
    """Without its multiplier, which `Table.scale` applies."""
    words = plain(find_multiplier(text).rest)
    found = unit_match(without_reference(words) if role == "concentration" else words, role, kind)
    unit = found[0] if found else ""
    return f"N{unit}" if role == "flow" and unit.startswith("m3") and _NORMAL.search(words) else unit


def names_status(header: str) -> bool:
    words = plain(header)
    return bool(re.search(_WORDS["status"], words) or _QUALITY.search(words))


def without_status(header: str) -> str:
    """What a status column's header says it is the status of."""
    return _QUALITY.sub(" ", re.sub(_WORDS["status"], " ", plain(header))).strip()


def is_role_word(word: str) -> bool:
    return any(re.search(pattern, word) for role, pattern in _WORDS.items() if role in UNITS and role != "hours")


@cache
def pollutant_names(catalogue: Catalogue) -> dict[str, str]:
    names = {name: key for key, listed in _OTHER_NAMES.items() for name in listed.split(",")}
    for key, pollutant in catalogue.pollutants.items():
        for name in (key, *pollutant.name.both().values(), *pollutant.symbol.both().values(), *pollutant.synonyms):
            names.setdefault(plain(name), key)
    return names


def find_pollutant(text: str, catalogue: Catalogue, *, has_unit: bool) -> str:
    """The first pollutant that a text names. `CO` and `Co` are told apart by the rest of the table."""
    names, words = pollutant_names(catalogue), plain(text).split()[:12]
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
        column.harmless = "not-a-reading" if words else ""
        return column
    if timed := _running_role(words):
        column.role, column.unit = timed, find_unit(header, timed, kind)
        column.merit = 8 * bool(column.unit) + 2 * (not column.cumulative)
        return column
    unit = find_unit(header, "concentration", kind)
    pollutant = find_pollutant(header, catalogue, has_unit=bool(unit) and unit != "vol%")
    role = next((role for role, names in _CALENDAR.items() if re.fullmatch(f"(?:[a-z] )?(?:{names})", words)), "")
    role = role or next((role for role, pattern in _WORDS.items() if re.search(pattern, words)), "")
    is_concentration = unit not in ("", "vol%") and role not in ("moisture", "unit")
    if is_concentration or (pollutant and role in ("", "concentration", "sample", "oxygen", "hours")):
        if not _EXTREME.search(re.sub(r"\d+ min\b", "", words)):
            column.role, column.pollutant, column.unit = "concentration", pollutant, unit
            corrected = bool(CORRECTED.search(words)) or reference_oxygen(header) is not None
            column.merit = 8 * bool(unit) + 4 * (not re.match(r"no2\b", words)) + 2 * (not corrected) + (not column.wet)
        else:
            column.harmless = "not-a-reading"
        return column
    # «Data» is a date in Basque, but not in «Data quality».
    is_of_data = role == "date" and re.search(r"\bdata\b", words) and names_status(header)
    if is_of_data or (role in ("", "sample") and _QUALITY.search(words)):
        role = "status"
    if find_unit(header, "flow", kind):
        role = "flow"
    elif not role and find_unit(header, "velocity", kind):
        role = "velocity"
    elif not role and kind == "weather" and find_unit(header, "wind", kind):
        role = "wind"
    if role == "velocity" and kind == "weather":
        role = "wind"
    if role in ("flow", "velocity", "temperature", "pressure") and kind == "stack" and _is_other_stream(words):
        column.harmless = "other-stream"
    elif role and _rules_out(role, words):
        column.harmless = "" if role == "hours" else "not-a-reading"
    elif role:
        column.role, column.unit = role, find_unit(header, role, kind)
        if role == "oxygen" and CORRECTED.search(words):
            column.role = "reference-oxygen"
        is_mean = re.search(r"\b(med\w*|mean|av\w*|batez\w*|abs\w*)\b", words)
        column.merit = 8 * bool(column.unit) + 4 * ("Nm3" in column.unit) + 2 * (not column.wet) + bool(is_mean)
        column.merit -= 2 * (role == "rain" and column.cumulative)
        column.merit -= 8 * (role == "flow" and reference_oxygen(header) is not None)
    return column


def _running_role(words: str) -> str:
    """
    >>> [_running_role(plain(text)) for text in ("T. marcha (min)", "Downtime", "Caudal en marcha (Nm3/h)")]
    ['hours', 'downtime', '']
    """
    if re.search(
        r"\b(n?m3|[mu]?g|ppm|o2|o?c|k|kw\w?|mw\w?|t h|carga|load|karga|caudal|flow|estado|status|temp\w*)\b", words
    ):
        return ""
    spans = re.search(rf"(?<!\w)({_SPAN})(?!\w)", words)
    if re.search(r"\bdowntime\b", words) or (
        spans and re.search(rf"\b({_STOPPED})\b", words) and "stop time" not in words
    ):
        return "downtime"
    runs = (
        spans and re.search(rf"\b({_RUNNING})\b", words) and not re.search(r"anali[sz]|analy[sz]|muestreo|sampl", words)
    )
    return "hours" if runs or re.search(r"\b(runtime|uptime|optime|horometro|hour meter)\b", words) else ""


def _is_other_stream(words: str) -> bool:
    name = re.sub(r" (k?n?m3|o?c|k|[kh]pa)\b.*", "", words)
    return bool(_OTHER_STREAM.search(words)) and not (_STILL_THE_STACK.search(words) or _STILL_THE_STACK.search(name))


def _rules_out(role: str, words: str) -> bool:
    if role == "hours":
        return bool(
            re.search(
                r"muestreo|sampl|durac|durat|iraupen|lagin|lluvia|rain|euri|sol\b|sun|valid|balio|anali|calib", words
            )
        )
    if role not in UNITS:
        return False
    extreme = _EXTREME.search(re.sub(r"(\d+|m3n?) ?min\b", "", words))
    others = {
        "wind": _DIRECTION.search(words),
        "rain": re.search(r"\b(mm h|intensi\w*|rate|dias|days|egunak)\b", words),
        "oxygen": _WET.search(words),
        "flow": _CUMULATIVE.search(words),
    }
    return bool(
        extreme or others.get(role) or (role in ("temperature", "pressure", "moisture") and _ELSEWHERE.search(words))
    )

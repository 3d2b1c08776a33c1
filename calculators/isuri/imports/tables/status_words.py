"""The words and codes that say whether a reading is valid, or the plant stopped."""

import re
from collections.abc import Collection

from ..formats.grid import shown
from .headers import plain

_WORDS = {
    "invalid": r"n|nv|nok|ko|inv|err|cal|mant|mnt|bad|mal|mal[oa]|txarra|nul[oa]|okerra|ez ok|(no|not) ok"
    r"|(dato |data |datu |muestra |sample )?((no|not|non|ez)( da)? ?(valid|bali[od])|inval|baliogabe|[ck]alib|manten"
    r"|maint|fallo|fault|fail|err[oó]|averi|matxur|akats|anul|rechaz|reject|descart|discard|baztertu|incorrect"
    r"|sin dato|no data|fuera de rango|out of range).*",
    "stopped": r"(planta |plant |en )?(parad[ao]|paro|stop|stopped|off|apagad[ao]|shut ?down|geldi\w*|itzalita)"
    r"( programad[ao])?",
    "valid": r"|v|ok|on|good|bien|buen[oa]|ona|ondo|zuzena|(en )?(marcha|funcionamiento|servicio|operacion)"
    r"|(dato |data )?(valid|normal|run|operat|funcionando|martxan|baliozko|baliodun|balidatu|correct|arranque|start"
    r"|abiatze|medi[dc]|measur|sampling|neurt|aceptad"
    r"|accepted|onartu|definitiv|verifi)\w*|sin (incidencias?|fallos?|error(es)?)",
}
_HINT = re.compile(
    r"\b(inval|baliogabe|(no|not|non|ez)( da| es)? (valid|bali[od]|fiable|usar|representativ)|[ck]alibra"
    r"|manten|maint|fallo"
    r"|fault|fail|errone|error\b|averi|matxur|akats|anulad|rechaz|reject|descart|discard|baztertu|dudos|sospech|suspect"
    r"|span\b|cero\b|zero\b|purg[ae]|sustitu|substitut|ordezkatu"
    r"|doubtful|zalantza|susmagarri|parad[ao]\b|paro\b|stop|shut ?down|geldi|fuera de|out of (service|range|order))"
)
_YES = {"1", "s", "si", "y", "yes", "bai", "true", "verdadero", "egia", "t", "x"}
_NO = {"0", "n", "no", "ez", "false", "falso", "gezurra", "f"}
# What a yes and a no mean under each header. The first that fits wins.
_SENSES = (
    (
        r"inval|(no|not|ez) (valid|balio)|baliogabe|error|fallo|fault|fail|averi|matxur|akats|[ck]alib|manten"
        r"|maint|anula"
        r"|descart|rechaz|reject|exclu|baztertu|bad\b",
        ("invalid", "valid"),
    ),
    (r"parad[ao]|paro\b|stop|geldi|shut ?down", ("stopped", "valid")),
    (r"val\b|valid|balio[zd]|balida|ok\b|correct|good\b|buen[oa]|fiable|aceptad|accepted|onartu", ("valid", "invalid")),
    (r"marcha|funciona|running|run\b|operating|operativ|martxa|servicio|on\b|online|encendid", ("valid", "stopped")),
)
_INSTRUMENT = re.compile(
    r"\b(anali[sz]|analy[sz]|sensor|sentsore|medidor|meter|neurgailu|monitor|sonda|sam\b|cems?\b|ams\b)"
)
_NO_FLAG = re.compile(
    r"(muy |very |oso |no |not |ez |razonablemente |extremadamente )?(buen[oa]|mal[oa]|regular|moderad[oa]|admisible"
    r"|aceptable|mejorable|deficiente|desfavorable|good|fair|moderate|poor|bad|ona|txarra|ertaina|hobetzekoa|cumple"
    r"|conforme|complies|compliant|betetzen du|despejado|nuboso|cubierto|nublado|soleado|clear|cloudy|oskarbi|hodeitsu)"
)


def code_of(cell: str) -> str:
    """A cell in the form that it is looked up by. Signs are kept where they are all that it has.

    >>> [code_of(cell) for cell in (" Sí", "1.0", "-1", "*", "—")]
    ['si', '1', '-1', '*', '']
    """
    text = shown(cell[:200])
    return plain(text) if re.search(r"[^\W\d_]", text) else re.sub(r"[.,]0+$|^[-–—]+$", "", text)


def known_status(cell: str) -> str | None:
    """
    >>> [known_status(cell) for cell in ("Parada", "CALIBRACIÓN", "Martxan", "", "7", "*")]
    ['stopped', 'invalid', 'valid', 'valid', None, None]
    """
    code = code_of(cell)
    return next((meaning for meaning, words in _WORDS.items() if re.fullmatch(words, code)), None)


def hints_at_status(code: str) -> bool:
    """Whether a note speaks of a fault or a stop."""
    return bool(_HINT.search(code))


def is_yes_or_no(code: str) -> bool:
    return code in _YES or code in _NO


def is_rating(code: str) -> bool:
    """A word for the air, the sky or compliance, as a column called «Estado» may hold."""
    return bool(_NO_FLAG.fullmatch(code))


def sense_of(header: str) -> tuple[str, str] | None:
    """What a yes and a no mean in a column.

    >>> sense_of("Válido"), sense_of("Dato no válido"), sense_of("Estado")
    (('valid', 'invalid'), ('invalid', 'valid'), None)
    """
    words = plain(header)
    return next((sense for pattern, sense in _SENSES if re.search(rf"\b({pattern})", words)), None)


def usual_meanings(codes: Collection[str], header: str) -> dict[str, str | None]:
    """What each of a column's codes means beside the others, under its header. None where that is not sure.

    >>> usual_meanings(["s", "n"], "Fallo"), usual_meanings(["n", "m"], "Estado")
    ({'s': 'invalid', 'n': 'valid'}, {'n': None, 'm': None})
    """
    meanings = {code: known_status(code) for code in codes}
    sense, marks = sense_of(header), set(codes) - {""}
    if sense and all(is_yes_or_no(code) or (code == "v" and sense[0] == "valid") for code in marks):
        meanings |= {code: sense[code in _NO] for code in marks}
        if sense[0] == "valid" and "" in meanings and marks and marks.isdisjoint(_NO):
            # Where only the good rows are ticked, a blank may be a no.
            meanings[""] = None
    elif "n" in meanings and ("valid" not in meanings.values() or (sense and sense[0] != "valid")):
        # With nothing else for a good reading, it may stand for «normal».
        meanings["n"] = None
    if _INSTRUMENT.search(plain(header)):
        return {code: "invalid" if meaning == "stopped" else meaning for code, meaning in meanings.items()}
    return meanings

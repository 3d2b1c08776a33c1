"""What a report's row holds, by its label, and what a column is, by its heading."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from ...catalogue.catalogue import Catalogue
from ...methods.measurement._grid import GAS
from ..tables.headers import CORRECTED, Column, describe, find_pollutant, find_unit, plain, reference_oxygen

ONCE = ("hours", "reference-oxygen", "diameter", "area")
"""The roles that have one value for the whole report."""

Kind = Literal["", "sample", "value", "mean", "derived", "detection", "standard", "unit", "site", "name"]
"""`sample` has a number or a date; `value` is only said to be a result; `name` holds samples' names."""

STANDARD = re.compile(
    r"\b(?:(?:UNE|EN|ISO|CEN(?:/TS)?|EPA|VDI|DIN|ASTM|NIOSH|US ?EPA)[ /-]{0,2})+"
    r"(?:(?i:method|m[eé]todo) |[A-Z]{1,3}[ -]?)?\d+[A-Za-z]?(?:[-:/]\d+)*"
)
_SAMPLE_WORD = (
    r"(?:muestras?|muestreo|medidas?|medicion|ensayo|toma|lagina?|laginketa|neurketa|sample|run|test|measurement)"
)
SAMPLE = (
    rf"(?:{_SAMPLE_WORD}|med|rep|[mlrs]) ?(?:no? |num\w* )?\d+|{_SAMPLE_WORD} (?:i{{1,3}}|[abc])"
    rf"|\d\d? ?(?:a |o |st |nd |rd |th )?{_SAMPLE_WORD}"
)
_LIMIT = (
    r"(?:valor )?limite(?: de emision)?|(?:emission )?limit(?: value)?|v ?l ?e|elv|imb|emb|nea|ael|lim|limit\w+"
    r"|(?:(?:isur|emisio)\w* )?muga\w*(?: balio\w*)?|autoriz\w+|permit\w*|baimen\w*|umbral"
)
_STATISTIC = (
    r"incert\w*|inc|uncert\w*|ziurgabe\w*|(?:valor )?(?:max|(?<!\d )min)(?:im\w+)?|gehien\w+|gutxien\w+|total|guztira"
    r"|suma|mediana?(?<!media)|desv\w*(?: tipica| estandar)?|(?:standard )?deviation|desbideratze\w*|std\w*|r?sd"
)
_LOAD = (
    r"(?:caudal|flujo|emision|carga) masic[oa]|mass (?:flow|emission)|masa emari\w*|carga"
    r"|(?:[km]?g|t) (?:h|ano|year|urte|dia)"
)
HEADINGS: dict[Kind, str] = {
    "detection": r"l ?o? ?[dq]|lc|limite de (?:deteccion|cuantificacion)|(?:detection|quantification) limit"
    r"|limit of (?:detection|quantification)|(?:detekzio|kuantifikazio) muga\w*",
    "derived": rf"{_LIMIT}|{_STATISTIC}|{_LOAD}|blanco|blank|zuria|cas|anterior|previous|aurreko\w*",
    "mean": r"(?:valor )?(?:medi[ao]|promedio)|prom|mean|average|avg|bataz ?best\w+|batez ?best\w+",
    "standard": r"normas?|metodo\w*|method\w*|standard|arau\w*|procedimiento|prozedura",
    "unit": r"unidad\w*|units?|unitate\w*|uds?",
    "site": r"(?:focos?|fokua?|chimenea|tximinia|stack)(?: \w{0,2} ?\d+)?|f ?\d+",
    "sample": SAMPLE,
    "value": r"resultados?|results?|emaitza\w*|valor(?:es)?|values?|balioa\w*|conc|concentra\w+|kontzentrazio\w+",
    "name": rf"{_SAMPLE_WORD}|fecha|data|date|campana|campaign|kanpaina",
}
"""The first that fits a heading wins."""
_HEADINGS = {kind: re.compile(rf"\b(?:{pattern})\b") for kind, pattern in HEADINGS.items()}
ELSEWHERE = re.compile(rf"\b(?:entrada|antes del|inlet|sarrera\w*)\b|^(?:tabla \S+ )?(?:valores )?(?:{_LIMIT})\b")
"""What stands under such a title or heading is not what leaves the stack."""
TOTAL = ("total", "suma", "guztira")
DATE = re.compile(r"\d{1,4}[/.-]\d\d?[/.-]\d{2,4}|\d\d?:\d\d(?: ?[-–] ?\d\d?:\d\d)?")
_SUM = re.compile(r"[Σ∑]|(?i:\b(?:suma\w*|sum|batura|metales|metalak|metals)\b)")
_PART = re.compile(
    r"\b(vi|iii|hexavalent\w*|cr ?6|particulad[oa]|gaseos[oa]|gaseous|fase|phase|fasea\w*|disuelto|condensable\w*)\b"
)
_SCALED = re.compile(r"\b(x ?10\w*|10+3?|miles|mila|thousands?)\b")
UNCORRECTED = re.compile(r"\b(sin corr\w*|no corr\w*|uncorr\w*|not corr\w*|zuzendu gabe\w*|o2 (real|medido))\b")
_SAMPLING = re.compile(
    r"\b(aspira\w*|sonda|boquilla|nozzle|contador|bomba|pump|isocin\w*|isokin\w*|duracion|duration|iraupena"
    r"|muestread[oa]|sampled)\b"
)
_OTHER_BASIS = re.compile(
    r"\b(?:como|as) (?:no|n|s)\b|\b(?:no|n|s) gisa\b|\b[mu]g (?:n|s|no) n?m3"
    r"|\b(?:condiciones reales|actual conditions)\b"
)
"""Expressed as another substance, or in the gas as it flows."""


class Label(NamedTuple):
    text: str
    role: str = ""
    """`concentration`, one of `GAS` or of `ONCE`, or none."""
    pollutant: str = ""
    unit: str = ""
    merit: int = 0
    wet: bool = False
    dry: bool = False
    corrected: bool | None = None
    """None where it does not say."""
    reference: float | None = None
    fault: str = "unknown"
    """Why it has no role."""


@lru_cache(maxsize=1024)
def heading_kind(heading: str) -> Kind:
    """
    >>> list(map(heading_kind, ["Medida 2", "1. lagina", "Valor medio", "Valor límite", "M1 U (k=2)", "Notas"]))
    ['sample', 'sample', 'mean', 'derived', 'derived', '']
    """
    words = plain(heading[:200])
    if re.search(r"±|\+/-|(?<![\w.])U(?![\w.])", heading):
        return "derived"
    kind = next((kind for kind, pattern in _HEADINGS.items() if pattern.search(words)), None)
    if kind in ("mean", "site") and re.match(rf"(?:{SAMPLE})\b", words):
        return "sample"
    if kind in (None, "value", "name") and (
        DATE.search(heading) or re.search(r"(?:^| )(?:\d\d?|[abc]|i{1,3})$", words)
    ):
        return "value" if reference_oxygen(heading) is not None else "sample"
    return kind or ("value" if find_unit(heading, "concentration", "stack") else "")


def site_in(heading: str) -> str:
    """The stack that a heading names by its number."""
    match = re.search(
        r"(?i)\b(?:(?:foco|chimenea|stack) ?(?:n\W{0,2}|f-?)?|f-?) ?\d+\b|\b\d+\. (?:fokua|tximinia)", heading
    )
    return match[0] if match else ""


def is_corrected(text: str) -> bool | None:
    words = plain(text)
    if UNCORRECTED.search(words):
        return False
    said = CORRECTED.search(re.sub(r"condiciones de referencia|reference conditions", "", words))
    return True if said or reference_oxygen(text) is not None else None


@lru_cache(maxsize=1024)
def read_label(text: str, catalogue: Catalogue) -> Label:
    text = text[:200]
    content = bool(re.search(r"\bmg ?/ ?kg\b", text, re.IGNORECASE))
    column = describe(0, re.sub(r"(?i)/ ?kg\b", "/Nm3", text) if content else text, "stack", catalogue)
    if not column.role and (alone := find_pollutant(text, catalogue, has_unit=True)) and len(text.split()) == 1:
        column = Column(0, text, "concentration", alone)
    label = Label(text, column.role, column.pollutant, column.unit, column.merit, column.wet, column.dry)
    label = label._replace(corrected=is_corrected(text), reference=reference_oxygen(text))
    # A unit that is written and not known must not pass for a missing one.
    has_other_unit = not column.unit and bool(
        re.search(r"(?i)\b(?:[a-zµμ]{0,2}g|m?l|u\w*|\w*m[3³]) ?/|\bppb|°\s?F|\b[mµμunp]g\b", text)
    )
    words = plain(text)
    if not column.pollutant and _SAMPLING.search(words):
        return Label(text, fault="needless")
    if has_other_unit:
        return Label(text)
    if column.role == "concentration":
        return _of_pollutant(label, catalogue, content=content)
    if column.role not in (*GAS, *ONCE):
        return Label(text)
    if column.role == "flow" and label.reference is not None:
        return Label(text, fault="reference")
    is_scaled = column.role == "flow" and _SCALED.search(words) and not column.unit.startswith("k")
    return Label(text) if is_scaled else label


def _of_pollutant(label: Label, catalogue: Catalogue, *, content: bool) -> Label:
    text, key = label.text, label.pollutant
    if key == "CO" and re.search(r"\bCo\b", text):
        key = "Co"
    terms = {find_pollutant(term, catalogue, has_unit=True) for term in re.split(r"\+|, | y | eta | and ", text)} - {""}
    is_group = key in ("PCDD-F", "PAH", "PAH-EPER", "PCB", "NOx", "SOx", "NMVOC", "TOC")
    if len(terms) > 1 or (not is_group and (_SUM.search(text) or "+" in text)):
        return Label(text, fault="sum")
    if not key:
        return Label(text)
    if _OTHER_BASIS.search(plain(text)):
        return Label(text, fault="basis")
    is_metal = catalogue.pollutants[key].metal
    if is_metal and _PART.search(plain(text)):
        return Label(text, fault="sum")
    unit = "mg/kg" if content else "%" if is_metal and label.unit == "vol%" else label.unit
    if (content and not is_metal) or (unit in ("ppm", "vol%") and key not in catalogue.table("common/ppm").rows):
        return Label(text)
    words = plain(text)
    is_whole = bool(re.search(r"teq\b" if key == "PCDD-F" else r"\b(total\w*|guztizko\w*)\b", words))
    is_normal = bool(re.search(r"nm3|m3 ?n\b", words))
    return label._replace(pollutant=key, unit=unit, merit=4 * label.merit + 2 * is_whole + is_normal)

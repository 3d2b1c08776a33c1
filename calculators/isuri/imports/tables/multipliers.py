"""A multiplier written in a header or a unit: in signs, words, powers or a prefix."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_SIGN = r"(?:(?<![a-z])x|(?<=/[hs])x|(?<=min)x|(?<=mm)x|(?<=caudal)x|[×✕*·∙⋅]|\b(?:por|times|bider)\b)"
_ROUND = r"(?:1(?:[., \xa0]?000){1,3}|10{1,5}|0[.,]0*1)(?![.,]?\d)"
_LARGE = r"(?:1(?:[., \xa0]?000){1,3}|0[.,]0*1)(?![.,]?\d)"
_NO_SPAN = r"(?! ?(?:min|%|m\b(?!/)|[uµμ]m\b))"
_VOLUME = r"n? ?m(?:Â?³|\^?3)"
_UNIT = rf"(?:{_VOLUME}|[mnuµμ]?g ?/|mm\b|k?m/[sh]|ppm|l/m)"
_WORDS = {
    1e-3: r"mil[eé]simas?|milaren\w*|thousandths?",
    1e-2: r"cent[eé]simas?|ehunen\w*|hundredths?",
    1e-1: r"d[eé]cim[ao]s?|hamarren\w*|tenths?",
    1e1: r"decenas?|hamarnaka|tens",
    1e2: r"cientos|centenas?|centenares|ehunka|ehun|hundreds?",
    1e3: r"miles(?! ?(?:/|per\b|an\b|h))|mil|millar(?:es)?|mila(?:ka\w*|ko\w*|tan)?"
    r"|thousands?|['’]000s?|(?<=[(\[])000s?",
    1e6: r"mill[oó]n(?:es)?|milioi\w*|millions?",
}
_EXPONENT = r"([+\-−]?0?\d)(?!\d)"
_POWERS = (
    rf"(?<![a-wyz\d])10 ?(?:\^|\*\*) ?\(?{_EXPONENT}\)?",
    r"(?<![a-wyz\d])10Â?([⁻⁺]?[¹²³⁴⁵⁶⁷⁸⁹])",
    rf"(?<![a-wyz\d])1(?:[.,]0+)?e{_EXPONENT}",
    # A superscript that lost its place.
    rf"(?:(?<=[(\[x×*])|(?<=[x×*] ))(?<!nox )(?<!sox )10 ?(-[1-6]|[36])(?![\d.,])(?= ?(?:{_UNIT}|[)\]]|$))",
)
_NUMBERS = (
    rf"{_SIGN} ?({_ROUND}){_NO_SPAN}",
    rf"(?<![\w.,])({_ROUND}) ?(?:[×✕*·∙⋅]|x(?![a-z])|x(?={_UNIT}))(?! ?\d)",
    rf"(?<=[(\[])({_ROUND})(?= ?{_UNIT})",
    rf"(?<![\w.,])({_LARGE})(?:['’]?s(?: of)?)?(?=[ _]?{_UNIT})",
)
_PREFIXES = (
    (1e3, r"(?<![a-z])(n?) ?da(?=m(?:Â?³|\^?3))"),
    (1e3, r"(?<![a-z])(n?)k(?=m(?:Â?³|\^?3))"),
    (1e-1, r"(?<![a-z])()d(?=m/s)"),
    (1e-2, r"(?<![a-z])()c(?=m/s)"),
)
_DOUBTFUL = re.compile(
    rf"(?<![a-z])(?:mm?|h)(?= ?n ?m(?:Â?³|3))|(?<![a-z])(?:mm?|h)(?=m(?:Â?³|3))|[(\[](?:k|mm)[)\]](?=.*m[³3])"
    rf"|(?<=[hs)\]]) ?[(\[](?:k|m)[)\]]|(?:÷|(?<![\dm]) ?/|(?<=m[³3]) ?/|\bentre\b|\bzati\b) ?{_ROUND}{_NO_SPAN}"
    rf"|{_SIGN} ?\d[\d.,]*(?![\d.,]){_NO_SPAN}|(?<![\w.,])10e[+-]?\d+|(?<![\w.,/-]){_LARGE}|\b10[36](?= {_VOLUME})"
    r"|(?<![a-z\d])e[+-]?0?[36]\b|\b(?:multipli|dividid|divided|escalad|scaled|biderka)\w*",
    re.IGNORECASE,
)


class Multiplier(NamedTuple):
    factor: float
    written: str
    """Empty where there is none."""
    rest: str
    doubtful: bool
    """Whether it can be read in more than one way, as «/1000» and «MNm³» can."""


@lru_cache(maxsize=4096)
def find_multiplier(text: str) -> Multiplier:
    """
    >>> [find_multiplier(unit).factor for unit in ("Nm3/h x 1.000", "10³ Nm³/h", "dam3/h", "décimas de mm", "PM 10")]
    [1000.0, 1000.0, 1000.0, 0.1, 1.0]
    """
    rest, factor, doubtful = text, 1.0, False
    written: list[str] = []

    def take(pattern: str, size: float | str) -> None:
        nonlocal rest, factor, doubtful
        if not (match := re.search(pattern, rest, re.IGNORECASE)):
            return
        before, kept = (
            rest[: match.start()],
            match[1] if size != "number" and size != "power" and match.groups() else "",
        )
        if size == "power":
            factor = 10.0 ** int(unicodedata.normalize("NFKC", match[1]).replace("−", "-"))
        elif size == "number":
            factor = float(match[1].replace(",", ".") if match[1][0] == "0" else re.sub(r"\D", "", match[1]))
        else:
            factor = float(size)
        # Under a fraction's bar it may divide the unit or the figure.
        doubtful |= bool(written) or before.rstrip(" n(").endswith(("/", "÷"))
        written.append(match[0].strip())
        before = re.sub(rf"{_SIGN} ?$", "", before, flags=re.IGNORECASE)
        rest = f"{before} {kept}{re.sub(r'^ ?(?:[×✕*·∙⋅]|x(?= ))(?! ?[0-9])', ' ', rest[match.end() :])}"

    for pattern in _POWERS:
        take(pattern, "power")
    for pattern in _NUMBERS:
        take(pattern, "number")
    for size, words in _WORDS.items():
        take(rf"(?<![^\W_])(?:{words})(?![^\W_])", size)
    for size, pattern in _PREFIXES:
        take(pattern, size)
    if match := _DOUBTFUL.search(rest):
        written.append(match[0].strip())
        rest, doubtful = f"{rest[: match.start()]} {rest[match.end() :]}", True
    return Multiplier(factor, " ".join(written), rest, doubtful)

"""LaTeX to MathML, at build time, so that equations need no script and no font download."""

import re

from latex2mathml.converter import convert

_LOCAL_NUMBER = re.compile(r"(?<![\w.])\d+(?:[.,]\d+)+")
_STAND_IN = re.compile(r"987654(\d{3})")


def to_mathml(latex: str, *, block: bool) -> str:
    """Numbers are written as the page writes them. LaTeX would take `0,72` for a list, so each hides as an integer.

    >>> "<mn>0,72</mn>" in to_mathml(r"0,72 \\cdot Q", block=False)
    True
    """
    numbers: list[str] = []

    def hide(number: re.Match[str]) -> str:
        numbers.append(number[0])
        return f"987654{len(numbers) - 1:03}"

    mathml = convert(_LOCAL_NUMBER.sub(hide, latex), display="block" if block else "inline")
    mathml = _STAND_IN.sub(lambda hidden: numbers[int(hidden[1])], mathml)
    # Left to stretch, plain brackets grow to the height of the tallest fraction in the line.
    mathml = re.sub(r"<mo>(&#x0002[89];)</mo>", r'<mo stretchy="false">\1</mo>', mathml)
    return f'<span class="equation" tabindex="0">{mathml}</span>' if block else mathml

"""Find the directives in a page's Markdown."""

import re
from collections.abc import Iterator, Sequence
from textwrap import dedent

from ..yaml_files import parse_yaml
from .context import Directive

_DIRECTIVE = re.compile(r"::: *([\w-]+)(.*)")
FENCE = re.compile(r"\s*(```|~~~)")


def split_page(lines: Sequence[str], name: str, first_line: int = 1) -> Iterator[tuple[int, str] | Directive]:
    """Each directive, and each other line with its number. A directive starts at the margin, outside fenced code."""
    index, fenced = 0, False
    while index < len(lines):
        line, number = lines[index], first_line + index
        index += 1
        fenced ^= bool(FENCE.match(line))
        match = None if fenced else _DIRECTIVE.fullmatch(line)
        if not match:
            yield number, line
            continue
        start = index
        while index < len(lines) and lines[index].startswith("  ") and lines[index].strip():
            index += 1
        body = parse_yaml(dedent("\n".join(lines[start:index])), name, number + 1)
        yield Directive(match[1], tuple(match[2].split()), body, number)

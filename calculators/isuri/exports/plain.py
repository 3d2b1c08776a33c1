"""A declaration as a table for a terminal."""

from collections.abc import Sequence

from ..catalogue import REGIMES
from ..declaration import Declaration
from ..methods import METHOD_LETTERS
from ..text import Lang, Text
from ..wording import TOTAL_HEADINGS, reported_figure, total_remarks, total_verdict


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(len(row[index]) for row in rows) for index in range(len(rows[0]))]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def declaration_text(declaration: Declaration, lang: Lang) -> str:
    facility = declaration.facility
    title = " · ".join(filter(None, [facility.name, str(facility.year or ""), REGIMES[facility.regime]]))
    rows = [[*(heading.say(lang) for heading in TOTAL_HEADINGS), ""]]
    remarks = []
    for key, total in declaration.totals.items():
        rows.append(
            [
                key,
                reported_figure(total.amount, lang),
                METHOD_LETTERS[total.method].say(lang) if total.method else "",
                total.threshold.say(lang, unit=False) if total.threshold else "",
                total_verdict(total).say(lang),
            ]
        )
        remarks += [f"{key}: {remark.say(lang)}" for remark in total_remarks(total)]
    remarks += [notice.text.say(lang) for notice in declaration.notices]
    for calculation in declaration.calculations:
        found = [Text.join(": ", [finding.label, finding.shown]) for finding in calculation.result.findings]
        said = [*found, *(notice.text for notice in calculation.result.notices)]
        remarks += [f"{calculation.name.say(lang)}: {text.say(lang)}" for text in said]
    lines = [title, "", *columns(rows), "", *(f"- {remark}" for remark in remarks)]
    # A name from a file must not send control sequences to the terminal.
    return "".join("".join(c if c >= " " and not "\x7f" <= c <= "\x9f" else " " for c in line) + "\n" for line in lines)

"""A declaration as a table for a terminal."""

import json
from collections.abc import Iterator, Sequence
from itertools import groupby

from ..catalogue.catalogue import REGIMES
from ..ledger.declaration import Declaration
from ..ledger.designations import designate
from ..ledger.entries import SECTOR
from ..ledger.review import mark_warnings, review
from ..ledger.review.question import Change
from ..ledger.review.trials import Trials
from ..ledger.revision import revise
from ..values.method_classes import METHOD_LEGEND, METHOD_LETTERS
from ..values.numbers import format_reported
from ..values.text import Lang, Text, say
from ..values.version import versions
from ..view.methods import method_name
from ..view.screening import NO_REFERENCE, screening_remarks
from ..view.wording import REVIEW_HEADINGS, TOTAL_HEADINGS, reported_figure, total_remarks, total_verdict


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(len(row[index]) for row in rows) for index in range(len(rows[0]))]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def declaration_text(declaration: Declaration, lang: Lang) -> str:
    facility = declaration.facility
    title = " · ".join(filter(None, [facility.name, str(facility.year or ""), REGIMES[facility.regime]]))
    rows = [[*(heading.say(lang) for heading in TOTAL_HEADINGS), "", Text("Método").say(lang)]]
    remarks = []
    for key, total in declaration.totals.items():
        rows.append(
            [
                key,
                reported_figure(total.amount, lang),
                METHOD_LETTERS[total.method].say(lang) if total.method else "",
                total.threshold.say(lang, unit=False) if total.threshold else "",
                total_verdict(total).say(lang),
                say(method_name(designate(total, declaration), total) or "", lang),
            ]
        )
        remarks += [Text.join(": ", [key, remark]) for remark in total_remarks(total, gaps=False)]
    remarks += _references(declaration)
    for calculation in declaration.calculations:
        if not calculation.result.emissions:
            remarks += [Text.join(": ", [calculation.name, f.label, f.shown]) for f in calculation.result.findings]
        elif failed := [f for f in calculation.result.findings if f.tone != "plain"]:
            remarks += [Text.join(": ", [calculation.name, f.label, f.shown]) for f in failed]
    revision = revise(declaration)
    notes = [f"- {text.say(lang)}" for text in (*(revision.sentences() if revision else ()), *remarks)]
    signature = versions(declaration.catalogue.version).say(lang)
    marks = [f"!! {text.say(lang)}" for text in mark_warnings(declaration)]
    lines = [
        title,
        *marks,
        "",
        *columns(rows),
        *([METHOD_LEGEND.say(lang)] if declaration.totals else ()),
        *([""] if notes else ()),
        *notes,
        *_review(declaration, lang),
        "",
        signature,
    ]
    # A name from a file must not send control sequences to the terminal.
    return "".join("".join(c if c >= " " and not "\x7f" <= c <= "\x9f" else " " for c in line) + "\n" for line in lines)


def _references(declaration: Declaration) -> Iterator[Text]:
    totals = declaration.totals
    for key, total in totals.items():
        if total.screening or total.filled:
            yield Text.join(": ", [key, Text.join(" ", screening_remarks(total))])
    if screened := [key for key, total in totals.items() if total.screening]:
        text = Text("Para usar los factores de referencia, añade el contaminante al campo `fill`: {ids}.")
        yield text.fill(ids=", ".join(screened))
    if blank := [key for key, total in totals.items() if total.missing and not (total.screening or total.filled)]:
        yield Text.join(": ", [", ".join(blank), NO_REFERENCE])


def _review(declaration: Declaration, lang: Lang) -> Iterator[str]:
    questions, trials = review(declaration), Trials(declaration)
    for is_decisive, group in groupby((q for q in questions if not q.for_the_record), lambda q: q.is_decisive):
        yield from ("", f"{REVIEW_HEADINGS[is_decisive].say(lang)}:")
        for question in group:
            yield f"- {question.with_names(declaration).say(lang)}"
            for answer, totals in zip(
                question.answers if question.moves_totals else (), trials.totals(question), strict=False
            ):
                figures = "; ".join(
                    f"{key} {amount.say(lang, write=format_reported)}" for key, amount in totals.items()
                )
                settings = ", ".join(f"{_field(c)} = {json.dumps(c.value, ensure_ascii=False)}" for c in answer.changes)
                yield f"    {answer.text.say(lang)}: {settings}{f' → {figures}' if figures else ''}"
            if fields := [_field(change) for change in question.fields if not question.moves_totals]:
                yield f"    {_FIELD.fill(field=', '.join(fields)).say(lang)}"
    if count := sum(question.for_the_record for question in questions):
        text = Text.plural(
            "El registro (`--format html`) tiene una nota más sobre los métodos.",
            "El registro (`--format html`) tiene {n} notas más sobre los métodos.",
            count,
        )
        yield from ("", text.say(lang))


_FIELD = Text("Campo del archivo: {field}")


def _field(change: Change) -> str:
    """
    >>> _field(Change(2, "captured")), _field(Change("F1", "hours")), _field(Change(SECTOR, "gaps"))
    ('sources[2].captured', 'points[name="F1"].hours', 'gaps')
    """
    if isinstance(change.owner, str):
        return f"points[name={json.dumps(change.owner, ensure_ascii=False)}].{change.field}"
    return change.field if change.owner == SECTOR else f"sources[{change.owner}].{change.field}"

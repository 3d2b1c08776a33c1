"""A declaration as plain data: what `isuri calc --format json` prints."""

from collections.abc import Iterator
from typing import Any

from ..ledger.calculation import Calculation
from ..ledger.declaration import Declaration
from ..ledger.designations import designate
from ..ledger.entries import SECTOR, Entry
from ..ledger.explanation import explain, status
from ..ledger.review import review
from ..ledger.review.question import Change, Question
from ..ledger.review.trials import Trials
from ..ledger.revision import revise
from ..ledger.totals import Total, sum_of
from ..values.amounts import Amount, Kind
from ..values.numbers import denoise
from ..values.text import Lang, Text, say
from ..values.version import __version__
from ..view.screening import screening_remarks


def declaration_record(declaration: Declaration, lang: Lang) -> dict[str, Any]:
    facility = declaration.facility
    questions, revision = review(declaration), revise(declaration)
    sources = zip(declaration.calculations, declaration.entries_by_source(), strict=True)
    return {
        "isuri": __version__,
        "catalogue": declaration.catalogue.version,
        "facility": {"name": facility.name, "year": facility.year, "sector": facility.sector or None},
        "identification": facility.identification.values() if facility.identification else {},
        "regime": facility.regime,
        "fill": facility.answers().get("fill", []),
        "points": [point.to_json() for point in facility.points],
        "pollutants": {key: _total(total, declaration, lang) for key, total in declaration.totals.items()},
        "sources": [_source(calculation, entries, lang) for calculation, entries in sources],
        "warnings": [
            *(text.say(lang) for text in (revision.sentences() if revision else ())),
            *(
                question.text.say(lang)
                for question in questions
                if not question.from_source and question.code != "designation"
            ),
        ],
        "review": list(_review(questions, declaration, lang)),
    }


def _review(questions: list[Question], declaration: Declaration, lang: Lang) -> Iterator[dict[str, Any]]:
    trials = Trials(declaration)
    for question in questions:
        answers = [
            {
                "text": answer.text.say(lang),
                "set": [{**_field(change), "value": change.value} for change in answer.changes],
                "totals": {key: _amount(amount) for key, amount in totals.items()},
            }
            for answer, totals in zip(question.answers, trials.totals(question), strict=True)
        ]
        record = {
            "text": question.text.say(lang),
            "sources": list(question.sources),
            "pollutants": list(question.stakes),
            "kg": denoise(question.kg),
            "decisive": question.is_decisive,
            "moves_totals": question.moves_totals,
            "for_the_record": question.for_the_record,
            "fields": [_field(change) for change in question.fields],
            "answers": answers,
        }
        yield from ({"code": code, **record} for code in (question.code, question.former_code) if code)


def _field(change: Change) -> dict[str, Any]:
    if isinstance(change.owner, str):
        return {"point": change.owner, "field": change.field}
    return {"field": change.field} if change.owner == SECTOR else {"source": change.owner, "field": change.field}


def _kg(amount: Amount | None) -> float | None:
    return None if amount is None or amount.value is None else denoise(amount.value)


def _amount(amount: Amount) -> dict[str, Any]:
    ends = {"low": denoise(amount.low), "high": denoise(amount.high)} if amount.kind is Kind.RANGE else {}
    return {"kind": amount.kind.value, "kg": _kg(amount), **ends}


def _total(total: Total, declaration: Declaration, lang: Lang) -> dict[str, Any]:
    designation = designate(total, declaration)
    record = {
        **_amount(total.amount),
        "reported": total.reported,
        "method": total.method,
        "threshold": total.threshold.value if total.threshold else None,
        "exceeds": total.exceeds,
        "missing": [c.name.say(lang) for c in total.missing],
        "no_reference": [entry.name.say(lang) for entry in total.unscreened],
        "filled_kg": _kg(sum_of(total.filled)),
        "accidental_kg": _kg(total.accidental),
        "method_codes": designation.codes,
        "proposed_method_codes": designation.proposed_codes,
        "designation": designation.text and designation.text.say(lang),
        "marks": list(total.marks),
        "ledger": [_line(entry, total, lang) for entry in total.entries],
    }
    if screened := total.screening:
        record["screening"] = {
            "kg": screened.kg,
            "low": denoise(screened.amount.low),
            "high": denoise(screened.amount.high),
            "exceeds": screened.exceeds,
            "factors": sorted({e.emission.cell.id for e in screened.filled if e.emission.cell}),
            "text": Text.join(" ", screening_remarks(total)).say(lang),
        }
    if total.amount.kind is Kind.NOT_COUNTED:
        # A total has no figure either way. `not_counted` keeps the reason.
        record["kind"] = Kind.UNAVAILABLE.value
    if total.pollutant.id == "CO2":
        record["fossil_kg"], record["biomass_kg"] = _kg(total.fossil), _kg(total.biomass)
        record["not_counted"] = [c.name.say(lang) for c in total.not_counted]
    return record


def _line(entry: Entry, total: Total, lang: Lang) -> dict[str, Any]:
    standing, why = status(entry, total), explain(entry, total)
    return {
        "source": None if entry.source == SECTOR else entry.source,
        "name": entry.name.say(lang),
        "process": entry.scope.source.process,
        "point": entry.point,
        "role": entry.role,
        "status": standing,
        **_amount(entry.amount),
        "counted": _amount(entry.counted()) if standing in ("counted", "filled") else None,
        "method": entry.method if entry.has_figure else None,
        "biomass": entry.is_biomass,
        "replaced_by": entry.replaced_by,
        "replaced_by_sources": sorted({other.source for other in entry.by}) if entry.replaced_by else [],
        "why": why and why.say(lang),
    }


def _source(calculation: Calculation, entries: list[Entry], lang: Lang) -> dict[str, Any]:
    result = calculation.result
    return {
        "name": calculation.name.say(lang),
        "point": calculation.source.point,
        "process": calculation.source.process,
        "captured": calculation.source.captured,
        "note": calculation.source.note,
        "method_code": calculation.source.method_code or None,
        "calculator": calculation.calculator.id,
        "emissions": [_emission(entry, lang) for entry in entries if entry.role == "given"],
        "findings": {
            finding.name: {"label": finding.label.say(lang), "value": finding.value, "text": say(finding.shown, lang)}
            for finding in result.findings
        },
        "steps": [f"{step.label.say(lang)}: {step.equation.say(lang)}" for step in result.steps],
        "factors": list(result.cells),
        "guides": list(dict.fromkeys(cell.place.guide for cell in result.cells.values())),
        "warnings": [notice.text.say(lang) for notice in result.notices],
    }


def _emission(entry: Entry, lang: Lang) -> dict[str, Any]:
    return {
        "pollutant": entry.pollutant,
        "stage": entry.stage.say(lang) if entry.stage else None,
        "point": entry.point,
        **_amount(entry.amount),
        "method": entry.method,
        "replaced": entry.replaced,
        "replaced_by": entry.replaced_by if entry.replaced else None,
        "biomass": entry.is_biomass,
        "accidental": entry.emission.accidental,
    }

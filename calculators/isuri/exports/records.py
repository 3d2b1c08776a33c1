"""A declaration as plain data: what `isuri calc --format json` prints."""

from collections import defaultdict
from typing import Any

from .. import __version__
from ..amounts import Amount, Kind
from ..declaration import Calculation, Declaration
from ..numbers import denoise
from ..text import Lang, say
from ..totals import Contribution, Total


def declaration_record(declaration: Declaration, lang: Lang) -> dict[str, Any]:
    facility = declaration.facility
    by_source: dict[int, list[Contribution]] = defaultdict(list)
    for total in declaration.totals.values():
        for contribution in total.contributions:
            by_source[contribution.source].append(contribution)
    return {
        "isuri": __version__,
        "catalogue": declaration.catalogue.version,
        "facility": {"name": facility.name, "year": facility.year},
        "regime": facility.regime,
        "pollutants": {key: _total(total, lang) for key, total in declaration.totals.items()},
        "sources": [
            _source(calculation, by_source[index], lang) for index, calculation in enumerate(declaration.calculations)
        ],
        "warnings": [notice.text.say(lang) for notice in declaration.notices],
    }


def _kg(amount: Amount | None) -> float | None:
    return None if amount is None or amount.value is None else denoise(amount.value)


def _amount(amount: Amount) -> dict[str, Any]:
    ends = {"low": denoise(amount.low), "high": denoise(amount.high)} if amount.kind is Kind.RANGE else {}
    return {"kind": amount.kind.value, "kg": _kg(amount), **ends}


def _total(total: Total, lang: Lang) -> dict[str, Any]:
    record = {
        **_amount(total.amount),
        "reported": total.reported,
        "method": total.method,
        "threshold": total.threshold.value if total.threshold else None,
        "exceeds": total.exceeds,
        "missing": [c.name.say(lang) for c in total.missing],
        "accidental_kg": _kg(total.accidental),
    }
    if total.amount.kind is Kind.NOT_COUNTED:
        # A total has no figure either way. `not_counted` keeps the reason.
        record["kind"] = Kind.UNAVAILABLE.value
    if total.pollutant.id == "CO2":
        record["fossil_kg"], record["biomass_kg"] = _kg(total.fossil), _kg(total.biomass)
        record["not_counted"] = [c.name.say(lang) for c in total.not_counted]
    return record


def _source(calculation: Calculation, contributions: list[Contribution], lang: Lang) -> dict[str, Any]:
    result = calculation.result
    return {
        "name": calculation.name.say(lang),
        "point": calculation.source.point,
        "calculator": calculation.calculator.id,
        "emissions": [_emission(contribution, lang) for contribution in contributions],
        "findings": {
            finding.name: {"label": finding.label.say(lang), "value": finding.value, "text": say(finding.shown, lang)}
            for finding in result.findings
        },
        "steps": [f"{step.label.say(lang)}: {step.equation.say(lang)}" for step in result.steps],
        "factors": list(result.cells),
        "guides": list(dict.fromkeys(cell.place.guide for cell in result.cells.values())),
        "warnings": [notice.text.say(lang) for notice in result.notices],
    }


def _emission(contribution: Contribution, lang: Lang) -> dict[str, Any]:
    emission = contribution.emission
    return {
        "pollutant": emission.pollutant,
        "stage": emission.stage.say(lang) if emission.stage else None,
        "point": contribution.point,
        **_amount(emission.amount),
        "method": emission.method,
        "replaced": contribution.replaced,
        "biomass": emission.biomass,
        "accidental": emission.accidental,
    }

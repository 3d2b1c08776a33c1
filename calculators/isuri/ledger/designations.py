"""The method behind each total's M, C or E, which Royal Decree 508/2007 asks for in annex III, note (f)."""

import re
from typing import NamedTuple

from ..catalogue.covers import Basis
from ..values.lists import list_some
from ..values.method_codes import METHOD_CODES
from ..values.text import Sayable, Text
from .declaration import Declaration
from .entries import SECTOR, Entry
from .rules.carbon import TRADING_CODE
from .totals import Total

_PLACE = Text.same("{place}")
_INTERNATIONAL = re.compile(r"\s*(UNE[ -]?)?(EN|ISO|CEN)(?![a-z])", re.IGNORECASE)


class Designation(NamedTuple):
    text: Text | None
    """None while the user has yet to name the method of a source that it rests on."""
    codes: list[str]
    """The E-PRTR method codes that the user gave those sources."""
    proposed_codes: list[str]
    """Those that follow from the method, for the sources that have none."""


def designate(total: Total, declaration: Declaration) -> Designation:
    main = [entry for entry in total.counted if entry.method == total.method]
    main = [entry for entry in main if entry.amount.high] or main
    # A large plant has many lines and few methods, so one line speaks for each source and table.
    main = list({_method_key(entry): entry for entry in main}.values())
    texts = list(dict.fromkeys(method_of(entry, declaration) for entry in main if entry.role != "reference"))
    named = sorted(filter(None, texts), key=_in_spanish)
    # What was filled in is always named, however small a part of the total it is.
    works = sorted({e.emission.cell.place for e in total.filled if e.emission.cell}, key=_in_spanish)
    parts = [list_some(named)] if named else []
    parts += [Text("Completado con factores de referencia: {works}").fill(works=list_some(works))] if works else []
    codes = {entry.scope.source.method_code for entry in main}
    proposed = {_proposed_code(entry, declaration) for entry in main if not entry.scope.source.method_code}
    text = Text.join(". ", parts) if parts and len(named) == len(texts) else None
    return Designation(text, sorted(codes - {""}), sorted(proposed - {""}))


def _method_key(entry: Entry) -> object:
    emission = entry.emission
    table = emission.cell and emission.cell.table
    return entry.source, entry.role, entry.answer, emission.designation, emission.standard, table


def _in_spanish(term: Sayable) -> str:
    return term.say("es")


def method_of(entry: Entry, declaration: Declaration) -> Text | None:
    """None where only the user can say."""
    if entry.answer and (entry.role == "stated" or not entry.has_figure):
        return Text.same(entry.answer.reason)
    if entry.cover.basis is Basis.TRADING:
        return METHOD_CODES[TRADING_CODE]
    emission, calculation = entry.emission, declaration.calculations[entry.source]
    stated = _standard_of(entry)
    if emission.cell and not emission.designation:
        return _PLACE.fill(place=emission.cell.place)
    if calculation.calculator.method_code is None:
        if entry.is_measured and not stated:
            return None
        parts = [part for part in (stated, emission.designation) if part]
        return Text.join(" · ", parts) if parts else None
    if emission.designation:
        return emission.designation
    return calculation.calculator.designation(calculation.result, entry.cover.basis)


def _standard_of(entry: Entry) -> str:
    """That of its own row in a laboratory's report, or else its source's."""
    return entry.emission.standard or entry.scope.source.designation.strip()


def _proposed_code(entry: Entry, declaration: Declaration) -> str:
    """An estimate takes no code."""
    if entry.method == "E" or entry.source == SECTOR or entry.role == "stated":
        return ""
    if entry.method == "M":
        return "CEN/ISO" if _INTERNATIONAL.match(_standard_of(entry)) else ""
    if (cell := entry.emission.cell) and cell.place.method_code:
        return cell.place.method_code
    return (entry.emission.part or declaration.calculations[entry.source].calculator).method_code or ""

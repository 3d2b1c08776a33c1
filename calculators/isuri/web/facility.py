"""What the facility page asks for. `facility` is always the content of a facility file."""

import gc
import json
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from ..catalogue.catalogue import Catalogue
from ..exports.documents import EXPORTS
from ..facility.answers import typed_answer
from ..facility.document import LAST_YEAR, MAX_BYTES, parse_facility, read_facility
from ..facility.files import ZIP_START
from ..facility.json_file import check_finite
from ..facility.model import Facility, source_place
from ..ledger.appraisal import Appraisal, Appraiser
from ..ledger.declaration import Declaration, check_names
from ..ledger.review import review
from ..ledger.revision import checksum, revise, take_snapshot
from ..values.errors import InputError
from ..values.text import Text
from ..values.version import __version__
from ..view.facility.controls import Screen
from ..view.facility.dust_plan import render_dust_section
from ..view.facility.figures import render_declaration
from ..view.facility.folds import render_filing_fold, render_marks_notice, render_plant_fold
from ..view.facility.identification import render_identification
from ..view.facility.review import pressing_questions, render_review, render_revision
from ..view.facility.sources import render_sources
from ..view.facility.summary import render_summary
from . import Download, Request

__all__ = ["export", "next_year", "open_file", "overview", "printable", "read_answer", "save"]

_shown, _compared = Appraiser(), Appraiser()


@contextmanager
def _uncollected() -> Iterator[None]:
    """Nearly all that opening a file makes is kept, so looking for garbage meanwhile only takes time."""
    gc.collect()
    gc.disable()
    try:
        yield
    finally:
        # This makes it all old at no cost. Otherwise each younger generation would go through it once.
        gc.freeze()
        gc.unfreeze()
        gc.enable()


def appraise(request: Request) -> Appraisal:
    return _shown.appraise(read_facility(request.data["facility"]), request.view.catalogue, request.progress)


def overview(request: Request) -> dict[str, Any]:
    """Calculate a whole facility and render it. All but `facility` is optional, and says what is on show."""
    data, screen = request.data, screen_of(request)
    appraisal = screen.appraisal
    revision = revise(appraisal.declaration, whole=not appraisal.faults)
    sources, page = render_sources(screen, data.get("page", 0), data.get("search", ""), data.get("reveal"))
    questions = review(appraisal.declaration)
    return {
        "regions": {
            "marks": render_marks_notice(screen),
            "summary": render_summary(len(pressing_questions(questions)), screen),
            "revision": render_revision(revision, screen) if revision else "",
            "identification": render_identification(screen),
            "sources": sources,
            "declaration": render_declaration(screen),
            "review": render_review(questions, screen),
            "plant": render_plant_fold(screen),
            "filing": render_filing_fold(screen),
            "dust-plan": render_dust_section(screen),
            "comparison": _comparison(request, screen) if data.get("compared") else "",
        },
        "page": page,
        "faults": list(appraisal.faults),
        "record": record_of(appraisal),
    }


def screen_of(request: Request) -> Screen:
    data = request.data
    return Screen(appraise(request), request.view, frozenset(data.get("opened", ())), data.get("shown", {}))


def record_of(appraisal: Appraisal) -> dict[str, Any] | None:
    """What is to be stored with the facility. None while the stored record must stay."""
    must_stay = appraisal.faults or revise(appraisal.declaration)
    return None if must_stay else take_snapshot(appraisal.declaration).to_json()


def _comparison(request: Request, screen: Screen) -> str:
    from ..view.facility.comparison import render_comparison

    try:
        other = replace(read_facility(request.data["compared"]), regime=screen.appraisal.facility.regime)
    except InputError as error:
        return screen.view.rich(error.say(screen.view.lang))
    return render_comparison(_compared.appraise(other, screen.view.catalogue, request.progress), screen)


@_uncollected()
def open_file(request: Request) -> dict[str, Any]:
    """Check the file that came with the request, and give its content.

    A fault refuses the file, unless it is in a draft or the file was whole under the version that saved it.
    """
    if request.content.startswith(ZIP_START):
        text = Text(
            "Es un ZIP o un libro de Excel. Si es una copia de todas tus instalaciones, restáurala en "
            "«Copias e historial»."
        )
        raise InputError(text)
    facility, catalogue = parse_facility(request.content), request.view.catalogue
    faults = _shown.appraise(facility, catalogue, request.progress).faults
    if not _saved_by_another_version(facility, catalogue):
        check_names(facility, catalogue)
        for index, fault in faults.items():
            if not facility.sources[index].draft:
                raise fault
    for index, source in enumerate(facility.sources):
        try:
            check_finite(source.inputs)
        except InputError as error:
            raise error.within("sources", index, "inputs", where=source_place(index, source.name)) from None
    return facility.to_json()


def _saved_by_another_version(facility: Facility, catalogue: Catalogue) -> bool:
    record = facility.record
    if record is None or (record.isuri, record.catalogue) == (__version__, catalogue.version):
        return False
    return record.checksum == checksum(facility)


def save(request: Request) -> Download:
    """The facility file. A source that cannot be calculated is saved as a draft, so that the file opens again."""
    appraisal, catalogue = appraise(request), request.view.catalogue
    facility, declaration = appraisal.facility, appraisal.declaration
    sources = tuple(replace(s, draft=True) if i in appraisal.faults else s for i, s in enumerate(facility.sources))
    record = facility.record if appraisal.faults or revise(declaration) else take_snapshot(declaration)
    sector = facility.sector if facility.sector in catalogue.sectors else ""
    data = replace(facility, sources=sources, record=record, sector=sector).to_json()
    content = json.dumps(data, ensure_ascii=False, indent=2).encode(errors="backslashreplace")
    if len(content) > MAX_BYTES:
        content = json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="backslashreplace")
    return Download(file_name(facility.name, facility.year, "json"), "application/json", content + b"\n")


def read_answer(request: Request) -> list[dict[str, Any]]:
    """What a form has `typed` for a `field`, as the file holds it: one value, or one for each pollutant's `key`."""
    try:
        values = typed_answer(request.data["field"], request.data["typed"])
    except InputError as error:
        raise InputError(error.text) from None
    return [{"key": key, "value": value} for key, value in values.items()]


def next_year(request: Request) -> dict[str, Any]:
    """A copy for the following year, with its amounts unconfirmed. A facility with no year takes `this_year`."""
    from ..ledger.copies import carry_over

    facility = read_facility(request.data["facility"])
    year = min(facility.year + 1, LAST_YEAR) if facility.year else request.data["this_year"]
    return carry_over(facility, request.view.catalogue, year).to_json()


def _whole(request: Request) -> Declaration:
    appraisal = appraise(request)
    if appraisal.faults:
        text = Text("La notificación está incompleta, y no se exporta. {fault}")
        raise InputError(text.fill(fault=next(iter(appraisal.faults.values()))))
    return appraisal.declaration


def export(request: Request) -> Download:
    """The declaration in a `format` of `isuri calc`."""
    declaration, kind = _whole(request), request.data["format"]
    content = EXPORTS[kind].make(declaration, request.view.lang, request.progress)
    return Download(
        file_name(declaration.facility.name, declaration.facility.year, kind), EXPORTS[kind].media_type, content
    )


def printable(request: Request) -> dict[str, str]:
    """The record, with the plant drawn for the optional `pollutant`. With the `part` `dust-plan`, that alone."""
    from ..exports.dust_plan import render_printed_plan
    from ..exports.printable import record_style, render_record

    if request.data.get("part") == "dust-plan":
        html = render_printed_plan(_whole(request), request.view)
    else:
        html = render_record(_whole(request), request.view, request.progress, request.data.get("pollutant", ""))
    return {"html": html, "style": record_style(request.view)}


def file_name(name: str, year: int | None, extension: str) -> str:
    """
    >>> file_name('Iñaki "2" / <b>', 2025, "csv")
    'isuri-inaki-2-b-2025.csv'
    """
    plain = "".join(c for c in unicodedata.normalize("NFKD", name.lower()) if not unicodedata.combining(c))
    words = ["isuri", *re.findall("[a-z0-9]+", plain[:60]), str(year or "")]
    return f"{'-'.join(filter(None, words))}.{extension}"

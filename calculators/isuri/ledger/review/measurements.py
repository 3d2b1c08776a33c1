"""Checks on what a measurement or a known amount stands for, and on how it was made."""

from collections import defaultdict
from collections.abc import Iterator
from math import isclose

from ...values.amounts import Measure, add
from ...values.errors import Path, written_path
from ...values.hours import hours_in
from ...values.text import Term, Text
from ..declaration import Declaration
from ..designations import method_of
from ..entries import Entry
from ..rules.hours import hours_measured, periods
from ..totals import list_names
from .question import Answer, Change, Question, could_tip, sources_of, stakes_of, symbols

_ROUNDING = 0.01
"""Two figures for one emission may differ by this fraction, as they do when one was copied rounded."""


def measurement_checks(declaration: Declaration) -> Iterator[Question]:
    given = [entry for entries in declaration.book.given.values() for entry in entries]
    replaced: dict[Entry, list[Entry]] = defaultdict(list)
    for entry in given:
        if entry.replaced_by == "measurement":
            replaced[entry.by[0]].append(entry)
    for group in periods(given).values():
        yield from _periods(group, bool(replaced.get(group[0])), declaration)
    yield from _several_stages(replaced, declaration)
    yield from _balances(replaced, declaration)
    yield from _one_for_many(given, declaration)
    yield from _unnamed_methods(declaration)


def _periods(group: list[Entry], replaces: bool, declaration: Declaration) -> Iterator[Question]:
    first, hours = group[0], hours_measured(group)
    terms: dict[str, Term] = {"point": group[-1].point, "pollutant": symbols([first.pollutant], declaration)}
    if len(sources := sources_of(group)) > 1:
        text = Text(
            "En el foco «{point}» hay {n} mediciones de {pollutant}. Se suman como periodos distintos ({hours} h)."
        )
        yield Question("periods", text.fill(n=len(sources), hours=hours, **terms))
    point = declaration.book.points.get(first.at)
    is_settled = (point and point.hours is not None) or ("hours", first.at) in declaration.book.doubts
    if replaces and first.at and not is_settled and hours < hours_in(declaration.facility.year) / 2:
        text = Text(
            "En el foco «{point}», la medición de {pollutant} cubre {hours} h y sustituye al cálculo de todo el "
            "año. Si el foco funcionó más horas, el total se queda corto."
        )
        field = Change(point.name if point else first.point, "hours")
        only = Answer(Text("Solo funcionó esas horas"), (field._replace(value=hours),))
        said = text.fill(hours=hours, **terms)
        yield Question("short-measurement", said, sources, stakes_of(group), answers=(only,), typed=field)


def _several_stages(replaced: dict[Entry, list[Entry]], declaration: Declaration) -> Iterator[Question]:
    """Stages of one source that gave way to one measurement, though the file never said so of each."""
    suspects: dict[int, list[Entry]] = defaultdict(list)
    for entries in replaced.values():
        stages: dict[int, dict[Text | None, Entry]] = defaultdict(dict)
        for entry in entries:
            if entry.scope.source.captured is None and not entry.emission.point and not entry.emission.part:
                stages[entry.source][entry.stage] = entry
        for source, found in stages.items():
            suspects[source] += found.values() if len(found) > 1 else ()
    text = Text(
        "Una medición de {pollutants} sustituye a la vez a varias etapas: {names}. Si no comparten chimenea, da a "
        "cada una su foco, o el total se queda corto."
    )
    for source, entries in suspects.items():
        if entries:
            stakes = {entry.pollutant: entry.amount.high for entry in entries}
            said = text.fill(pollutants=symbols(stakes, declaration), names=list_names(entries))
            yield Question("wide-replacement", said, (source,), stakes)


def _one_for_many(given: list[Entry], declaration: Declaration) -> Iterator[Question]:
    """A known amount does not say what it is of, so it stands for its whole process."""
    replaced: dict[Entry, list[Entry]] = defaultdict(list)
    for entry in given:
        if entry.replaced_by == "own" and entry.amount.high and not entry.by[0].cover.subject:
            replaced[entry.by[0]].append(entry)
    text = Text(
        "«{name}» sustituye a todo el {pollutant} de su proceso: {names}. Si solo es una parte, dale un proceso "
        "propio, o el total se queda corto."
    )
    for figure, entries in replaced.items():
        if len({(entry.cover.subject, entry.stage) for entry in entries}) > 1:
            stakes = {figure.pollutant: add([entry.amount for entry in entries]).high}
            said = text.fill(name=figure.scope.name, pollutant=symbols(stakes, declaration), names=list_names(entries))
            yield Question(
                "wide-replacement", said, sources_of([figure, *entries]), stakes, could_tip(stakes, declaration)
            )


def _balances(replaced: dict[Entry, list[Entry]], declaration: Declaration) -> Iterator[Question]:
    """A measurement replaces the ducted part of a plan, but the diffuse part was worked out with that figure."""
    text = Text(
        "En el foco «{point}», la medición de {pollutant} da {measured}. Sustituye a lo que sale por chimenea"
        " (O1) en el plan de gestión de disolventes, que es {planned}. Pon en O1 el resultado de la medición:"
        " el resto del plan depende de él."
    )
    for entries in replaced.values():
        stacks = [e for e in entries if e.amount.is_number and declaration.book.is_ducted_part_of_plan(e)]
        if not stacks:
            continue
        first = stacks[0]
        planned, measured = (add([entry.amount for entry in side]) for side in (stacks, first.by))
        if not isclose(planned.high, measured.high, rel_tol=_ROUNDING):
            figures = {"planned": Measure(planned), "measured": Measure(measured)}
            said = text.fill(point=first.by[0].point, pollutant=symbols([first.pollutant], declaration), **figures)
            stakes = {first.pollutant: abs(planned.high - measured.high)}
            yield Question("solvent-stack", said, sources_of([*stacks, *first.by]), stakes)


def _unnamed_methods(declaration: Declaration) -> Iterator[Question]:
    """The standards are offered, and never assumed. An estimate needs no method named."""
    measured = Text(
        "¿Con qué norma se hizo la medición «{name}» ({pollutants})? Figura en el informe del laboratorio, y hay que "
        "notificarla."
    )
    stated = Text("¿Con qué método se obtuvo «{name}» ({pollutants})? Hay que notificarlo junto a la cifra.")
    for index, entries in declaration.book.given.items():
        if declaration.calculations[index].calculator.method_code is not None:
            continue
        by_row: dict[Path, list[Entry]] = defaultdict(list)
        for entry in entries:
            if not entry.replaced and entry.method != "E" and not method_of(entry, declaration):
                by_row[entry.emission.standard_at].append(entry)
        for path, unnamed in by_row.items():
            field, first = Change(index, written_path(("inputs", *path)) if path else "designation"), unnamed[0]
            standards = declaration.catalogue.standards.get(first.pollutant, ()) if first.method == "M" else ()
            answers = tuple(Answer(Text.same(name), (Change(index, field.field, name),)) for name in standards)
            stakes = dict.fromkeys((entry.pollutant for entry in unnamed), 0.0)
            text = (measured if first.method == "M" else stated).fill(
                name=first.scope.name, pollutants=symbols(stakes, declaration)
            )
            yield Question("designation", text, (index,), stakes, answers=answers, typed=field)

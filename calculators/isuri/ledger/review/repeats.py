"""Signs that two sources of equal standing are one thing. Equal bases add, so only the reporter can take one out."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ...values.text import Text
from ..book import MOST_RIVALS
from ..declaration import Declaration
from ..entries import Entry, Scope
from .doubts import set_apart
from .question import Answer, Question, could_tip, sources_of, stakes_of, symbols

_OPENING = Text("Posible doble cómputo. {cause}")
_IDENTICAL = Text("Hay fuentes con exactamente los mismos datos. Si una es copia de otra, corrígela o quítala.")
_SAME_FUEL = Text(
    "Un proceso, como el horno de cal, ya cuenta su combustible, y una fuente de combustión quema el mismo. Comprueba "
    "que ese consumo no incluye el del proceso."
)
_SAME_FACTOR = Text(
    "Dos calculadoras distintas aplican el mismo factor de {pollutants}. Comprueba que no es la misma etapa."
)
_MISSPELT = Text(
    "Dos resultados de {pollutants} están en focos de nombre casi igual, y se suman. Si es el mismo foco, escríbelo "
    "igual en los dos: uno sustituirá al otro."
)
_OTHER_STACK = Text(
    "El plan de gestión de disolventes ya cuenta los {pollutants} de sus chimeneas y los difusos. Comprueba que las "
    "otras fuentes son de otra actividad."
)
_NOT_SPELLING = re.compile(r"(?<![0-9])0+|[\W_]")


def repeats(declaration: Declaration) -> Iterator[Question]:
    counted = [e for entries in declaration.book.given.values() for e in entries if e.amount.value and not e.replaced]
    suspects: dict[tuple[Text, tuple[int, ...]], list[Entry]] = defaultdict(list)
    for cause, groups in (
        (_IDENTICAL, _identical(declaration)),
        (_SAME_FUEL, _same_fuel(counted)),
        (_SAME_FACTOR, _same_factor(counted)),
        (_MISSPELT, _misspelt(counted)),
        (_OTHER_STACK, _other_stacks(counted, declaration)),
    ):
        for group in groups:
            if entries := _unsettled(group):
                suspects[cause, sources_of(entries)] += entries
    for (cause, sources), entries in suspects.items():
        stakes = stakes_of(entries)
        text = _OPENING.fill(cause=cause.fill(pollutants=symbols(stakes, declaration)))
        yield Question("double-count", text, sources, stakes, could_tip(stakes, declaration), _answers(entries))


def _unsettled(entries: Sequence[Entry]) -> list[Entry]:
    """Those of the sources that the file does not set apart from all the others."""
    scopes = _one_for_each_source(entries)
    processes = Counter(scope.process for scope in scopes)
    if "" not in processes:
        return [entry for entry in entries if processes[entry.scope.process] > 1]

    def may_be_one(one: Scope, other: Scope) -> bool:
        differ = one.process and other.process and one.process != other.process
        return one is not other and not differ and not one.is_apart_from(other)

    scopes.sort(key=lambda scope: bool(scope.process))
    kept = {scope.index for scope in scopes if any(may_be_one(scope, other) for other in scopes)}
    return [entry for entry in entries if entry.source in kept]


def _one_for_each_source(entries: Sequence[Entry]) -> list[Scope]:
    return list({entry.source: entry.scope for entry in entries}.values())


def _answers(entries: Sequence[Entry]) -> tuple[Answer, ...]:
    scopes = _one_for_each_source(entries)
    if len(scopes) > MOST_RIVALS + 1 or all(scope.process for scope in scopes):
        return ()
    changes = [set_apart(scope, [other.label for other in scopes[n + 1 :]])[0] for n, scope in enumerate(scopes[:-1])]
    return (Answer(Text("Son cosas distintas"), tuple(changes)),)


def _identical(declaration: Declaration) -> Iterator[list[Entry]]:
    alike: dict[object, list[Sequence[Entry]]] = defaultdict(list)
    for index, entries in declaration.book.given.items():
        alike[declaration.calculations[index].values()].append(entries)
    return ([entry for entries in sources for entry in entries] for sources in alike.values() if len(sources) > 1)


def _same_fuel(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    burners: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.cover.fuel:
            burners[entry.cover.fuel].append(entry)
    return (group for group in burners.values() if len({entry.cover.subject for entry in group}) > 1)


def _same_factor(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    by_cell: dict[tuple[str, str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        if cell := entry.emission.cell:
            by_cell[cell.table, cell.row, cell.column].append(entry)
    return (group for group in by_cell.values() if len({entry.scope.source.calculator for entry in group}) > 1)


def _misspelt(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    """`F-01` and `F1` are two points, and one of them has a figure that would replace the other's."""
    entries = [entry for entry in entries if entry.at]
    bare = {at: _NOT_SPELLING.sub("", at) for at in {entry.at for entry in entries}}
    spellings = Counter(bare.values())
    alike: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        if bare[entry.at] and spellings[bare[entry.at]] > 1:
            alike[bare[entry.at], entry.pollutant].append(entry)
    for group in alike.values():
        replacing = {entry.at for entry in group if entry.is_measured or entry.emission.replaces_at_point}
        if replacing and any(entry.at not in replacing for entry in group):
            yield group


def _other_stacks(entries: Sequence[Entry], declaration: Declaration) -> Iterator[list[Entry]]:
    """A plan's ducted part may be of several stacks, and so of one whose measurement stands for nothing else."""
    plans = [entry for entry in entries if entry.at and declaration.book.is_ducted_part_of_plan(entry)]
    for pollutant in dict.fromkeys(entry.pollutant for entry in plans):
        account = declaration.book.accounts[pollutant]
        paired = {entry.at for entry in account if not entry.is_measured}
        if alone := [e for e in account if e.is_measured and e.role == "given" and e.at and e.at not in paired]:
            yield [*(entry for entry in plans if entry.pollutant == pollutant), *alone]

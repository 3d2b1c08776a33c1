"""A declaration as tables of text and numbers, which the CSV, the workbook and the printed record share."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..catalogue.catalogue import REGIMES, Pollutant
from ..catalogue.tables import Cell
from ..engine.fields import Choice, Line, Rows
from ..engine.inputs import Entry
from ..ledger import entries as ledger
from ..ledger.calculation import Calculation
from ..ledger.declaration import Declaration
from ..ledger.designations import designate
from ..ledger.explanation import STATUSES, explain, standing_name, status
from ..ledger.review import all_warnings
from ..ledger.totals import Total
from ..values.amounts import KIND_NAMES, Amount, Kind
from ..values.dates import written_date
from ..values.numbers import denoise
from ..values.text import Lang, Sayable, Text, in_each_language
from ..values.units import write_unit
from ..values.version import __version__
from ..view.answers import point_answers, source_answers
from ..view.methods import method_name
from ..view.screening import screening_remarks
from ..view.wording import total_remarks, total_verdict

Value = str | float | Sayable | None
Row = list[Value]


class Column(NamedTuple):
    heading: Text
    width: int = 14
    for_programs: bool = False
    """It holds ids, so the workbook hides it."""


@dataclass(frozen=True, slots=True)
class Sheet:
    title: Text
    columns: tuple[Column, ...]
    rows: Iterable[Row]


_YES, _NO = Text("Sí"), Text("No")
_NUMBER = Column(Text("N.º"), 6)
_SOURCE = Column(Text("Fuente"), 34)
_POLLUTANT = Column(Text("Contaminante"), 13)
_CODE = Column(Text("Código"), 8)
_METHOD_CODE = Column(Text("Método E-PRTR"), 11)
_KIND = Column(Text("Tipo de cifra"))
_UNIT = Column(Text("Unidad"), 11)
_POLLUTANT_ID = Column(Text("Identificador"), for_programs=True)
_VALUE = Text("Valor")
_ENDS = (Column(Text("Mínimo"), 12), Column(Text("Máximo"), 12))


def about(declaration: Declaration) -> list[tuple[Text, Value]]:
    facility, catalogue = declaration.facility, declaration.catalogue
    sector = catalogue.sectors.get(facility.sector)
    return [
        (Text("Instalación"), facility.name),
        (Text("Año"), facility.year),
        (Text("Sector"), sector.label if sector else None),
        (Text("Régimen"), REGIMES[facility.regime]),
        (Text("Programa"), f"Isuri {__version__}"),
        (Text("Catálogo"), catalogue.version),
    ]


def _figure(amount: Amount | None) -> float | None:
    return None if amount is None or amount.value is None else denoise(amount.value)


def _ends(amount: Amount) -> Row:
    low = denoise(amount.low) if amount.kind is Kind.RANGE else None
    return [low, denoise(amount.high) if amount.kind in (Kind.RANGE, Kind.AT_MOST) else None]


def _symbol(pollutant: Pollutant) -> Text:
    """With plain digits, which can be typed in a filter."""
    return in_each_language(lambda lang: unicodedata.normalize("NFKC", pollutant.symbol.say(lang)))


def total_row(total: Total, declaration: Declaration, *further_remarks: Text) -> Row:
    """All that is said of a total, after the pollutant that it is of."""
    designation = designate(total, declaration)
    return [
        total.pollutant.name,
        total.reported,
        KIND_NAMES[total.amount.kind],
        total.method,
        ", ".join(designation.codes),
        total.threshold.value if total.threshold else None,
        total_verdict(total),
        total.kg,
        *_ends(total.amount),
        *map(_figure, (total.accidental, total.fossil, total.biomass)),
        Text.join(" ", [*total_remarks(total), *screening_remarks(total), *further_remarks]),
        method_name(designation, total),
        ", ".join(designation.proposed_codes),
    ]


def totals_sheet(declaration: Declaration) -> Sheet:
    rows: Iterator[Row] = (
        [_symbol(total.pollutant), *total_row(total, declaration), key] for key, total in declaration.totals.items()
    )
    columns = (
        _POLLUTANT,
        Column(Text("Nombre"), 28),
        Column(Text("Para notificar (kg/año)")),
        _KIND,
        _CODE,
        _METHOD_CODE,
        Column(Text("Umbral (kg/año)")),
        Column(Text("Frente al umbral"), 20),
        Column(Text("Sin redondear (kg/año)"), 16),
        *_ENDS,
        Column(Text("Accidental (kg/año)"), 13),
        Column(Text("CO₂ fósil (kg/año)")),
        Column(Text("CO₂ de biomasa (kg/año)")),
        Column(Text("Observaciones"), 60),
        Column(Text("Método"), 44),
        Column(Text("Método E-PRTR propuesto")),
        _POLLUTANT_ID,
    )
    return Sheet(Text("Notificación"), columns, rows)


def sources_sheet(declaration: Declaration) -> Sheet:
    """The ledger, a row for each line. The column of what is in the total adds up to the declaration's figure."""
    symbols = {key: _symbol(total.pollutant) for key, total in declaration.totals.items()}

    def line(entry: ledger.Entry) -> Row:
        source, total = entry.scope.source, declaration.totals[entry.pollutant]
        standing = status(entry, total)
        counts = standing in ("counted", "filled")
        return [
            *(entry.point, entry.stage, symbols[entry.pollutant], _figure(entry.amount)),
            *(KIND_NAMES[entry.amount.kind], *_ends(entry.amount)),
            *((_figure(entry.counted()), None) if counts else (None, standing_name(entry, total))),
            *(_YES if entry.emission.accidental else None, _YES if entry.is_biomass else None),
            *(entry.method if entry.has_figure else None, source.method_code, source.note),
            *(source.process, STATUSES[standing], explain(entry, total), entry.pollutant),
        ]

    def rows() -> Iterator[Row]:
        for index, entries in enumerate(declaration.entries_by_source()):
            calculation = declaration.calculations[index]
            source = calculation.source
            start: Row = [index + 1, calculation.name, calculation.title]
            if not entries:
                yield [*start, source.point, *[None] * 11, source.method_code, source.note, source.process, None, None]
            yield from ([*start, *line(entry)] for entry in entries)
        for total in declaration.totals.values():
            yield from ([None, ledger.NO_SOURCE, None, *line(e)] for e in total.entries if e.source == ledger.SECTOR)

    columns = (
        *(_NUMBER, _SOURCE, Column(Text("Calculadora"), 24), Column(Text("Foco"), 8)),
        *(Column(Text("Etapa"), 26), _POLLUTANT, Column(Text("kg/año")), _KIND, *_ENDS),
        Column(Text("En el total (kg/año)")),
        Column(Text("Fuera del total"), 26),
        *(Column(Text("Accidental"), 13), Column(Text("Biomasa"), 10)),
        *(_CODE, _METHOD_CODE, Column(Text("Nota"), 40)),
        *(Column(Text("Proceso"), 20), Column(Text("Estado")), Column(Text("Por qué"), 60), _POLLUTANT_ID),
    )
    return Sheet(Text("Fuentes"), columns, rows())


def used_inputs(calculation: Calculation) -> Iterator[tuple[Text, Entry]]:
    """Each value that the calculation took, under a label that names its row. Boxes left unticked are left out."""

    def walk(entries: Iterable[Entry], within: tuple[Text, ...]) -> Iterator[tuple[Text, Entry]]:
        for entry in entries:
            if isinstance(entry.field, Rows):
                for number, row in enumerate(entry.rows, 1):
                    yield from walk(row.entries.values(), (*within, entry.field.numbered(number)))
            elif entry.rows:
                yield from walk(entry.rows[0].entries.values(), within)
            elif entry.value is not None and (entry.given or entry.value is not False) and not entry.field.supplied:
                yield Text.join(": ", [*within, entry.field.label]) if within else entry.field.label, entry

    return walk(calculation.whole_inputs().entries.values(), ())


def input_value(entry: Entry) -> Value:
    if isinstance(entry.value, bool):
        return _YES if entry.value else _NO
    if isinstance(entry.field, Line) and entry.field.is_date:
        return written_date(str(entry.value))
    return entry.options[str(entry.value)] if isinstance(entry.field, Choice) else entry.value


def input_origin(entry: Entry) -> Text | None:
    if entry.below:
        return Text("Resultado menor que este límite de detección")
    if entry.given:
        return None
    default = Text("Valor por defecto")
    return Text.join(": ", [default, entry.default.place]) if isinstance(entry.default, Cell) else default


def inputs_sheet(declaration: Declaration, lang: Lang) -> Sheet:
    facility, catalogue = declaration.facility, declaration.catalogue
    answer = Text("Respuesta")

    def rows() -> Iterator[Row]:
        for number, calculation in enumerate(declaration.calculations, 1):
            for label, entry in used_inputs(calculation):
                given: Row = [label, input_value(entry), write_unit(entry.unit, lang), input_origin(entry)]
                yield [number, calculation.name, *given, ".".join(map(str, entry.path))]
            for text, field, _ in source_answers(calculation.source, catalogue):
                yield [number, calculation.name, answer, text, None, None, field]
        for point in facility.points:
            for text, field, _ in point_answers(point, catalogue):
                yield [None, point.name, answer, text, None, None, f"points.{field}"]

    columns = (
        *(_NUMBER, _SOURCE, Column(Text("Dato"), 42), Column(_VALUE, 28), _UNIT),
        *(Column(Text("Origen"), 34), Column(Text("Campo del archivo"), 26, for_programs=True)),
    )
    return Sheet(Text("Datos"), columns, rows())


def used_cells(declaration: Declaration) -> list[Cell]:
    return list({k: cell for c in declaration.calculations for k, cell in c.result.cells.items()}.values())


def cell_column(cell: Cell, declaration: Declaration) -> Text:
    return declaration.catalogue.table(cell.table).columns[cell.column].label


def factors_sheet(declaration: Declaration, lang: Lang) -> Sheet:
    def row(cell: Cell) -> Row:
        amount = cell.amount
        return [
            *(cell.label, cell_column(cell, declaration), amount.value if amount.is_number else None),
            *(write_unit(cell.unit, lang), KIND_NAMES[amount.kind], *_ends(amount), cell.quality, cell.place),
            *(
                declaration.catalogue.guides[cell.place.guide].title,
                Text.join(" ", [n.text for n in cell.notes]),
                cell.id,
            ),
        ]

    columns = (
        *(Column(Text("Fila"), 40), Column(Text("Columna")), Column(_VALUE, 12), _UNIT, _KIND),
        *(*_ENDS, Column(Text("Calidad"), 10), Column(Text("Referencia"), 38)),
        *(Column(Text("Guía"), 32), Column(Text("Notas"), 70), Column(Text.same("Id"), 50, for_programs=True)),
    )
    return Sheet(Text("Factores"), columns, map(row, used_cells(declaration)))


def warnings_sheet(declaration: Declaration) -> Sheet:
    rows: list[Row] = [[number, text] for number, text in enumerate(all_warnings(declaration), 1)]
    return Sheet(Text("Avisos"), (_NUMBER, Column(Text("Aviso"), 130)), rows)


def steps_sheet(declaration: Declaration) -> Sheet:
    rows: Iterator[Row] = (
        [number, calculation.name, step.label, step.equation]
        for number, calculation in enumerate(declaration.calculations, 1)
        for step in calculation.result.steps
    )
    columns = (_NUMBER, _SOURCE, Column(Text("Paso"), 40), Column(Text("Operación"), 90))
    return Sheet(Text("Cálculo"), columns, rows)

"""CSV files that Excel opens on a Spanish or Basque Windows: a BOM, semicolons and decimal commas."""

import csv
import io
from collections.abc import Iterable, Sequence
from decimal import Decimal

from ..catalogue.catalogue import Catalogue
from ..ledger.declaration import Declaration
from ..ledger.totals import Total
from ..values.amounts import KIND_NAMES, Kind
from ..values.method_classes import METHOD_NAMES
from ..values.text import Lang, Text, say
from ..values.units import write_unit
from .csv_headings import CELLS, TOTALS, headings
from .sheets import Row, Value, about, total_row


def declaration_csv(declaration: Declaration, lang: Lang) -> bytes:
    """One plain table. Every row repeats the facility and the versions, so that years can be stacked."""
    facts = [fact for _, fact in about(declaration)]
    rows = [_total(total, declaration) for total in declaration.totals.values()]
    blank: Row = [None] * (len(TOTALS) - len(facts))
    return _csv([headings(TOTALS, lang), *((*row, *facts) for row in rows or [blank])], lang)


def _total(total: Total, declaration: Declaration) -> Row:
    """The code is explained among the remarks, since a further row or column could break a program."""
    legend = Text("Código {code}: {meaning}.")
    explained = [legend.fill(code=total.method, meaning=METHOD_NAMES[total.method])] if total.method else []
    return [total.pollutant.id, *total_row(total, declaration, *explained)]


def catalogue_csv(catalogue: Catalogue, lang: Lang) -> bytes:
    """Every cell of the catalogue, with its place in the guide and its cautions."""
    rows: list[Sequence[Value]] = [headings(CELLS, lang)]
    for table in catalogue.tables():
        for cell in table.cells():
            amount, is_range = cell.amount, cell.amount.kind is Kind.RANGE
            figures = (cell.typical, amount.low, amount.high) if is_range else (amount.value, None, None)
            rows.append(
                (
                    *(
                        Text.join("; ", [cell.place, *table.places[1:]]),
                        table.title,
                        cell.label,
                        table.columns[cell.column].label,
                    ),
                    *(cell.pollutant, KIND_NAMES[amount.kind], *(figures if amount.is_number else [None] * 3)),
                    write_unit(cell.unit, lang),
                    Text.join("; ", (activity.label for activity in cell.activities)),
                    cell.quality,
                    Text.join(" ", (note.text for note in cell.notes if note.kind != "footnote")),
                    *(cell.id, catalogue.version),
                )
            )
    return _csv(rows, lang)


def _csv(rows: Iterable[Sequence[Value]], lang: Lang) -> bytes:
    out = io.StringIO()
    csv.writer(out, delimiter=";").writerows([_field(value, lang) for value in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")


def _field(value: Value, lang: Lang) -> str:
    """A spreadsheet would run text that starts like a formula. An apostrophe keeps it text.

    >>> _field(2.5e-7, "es"), _field(13600.0, "es"), _field("=1+1", "es")
    ('0,00000025', '13600', "'=1+1")
    """
    if value is None:
        return ""
    if isinstance(value, int | float):
        return format(Decimal(repr(value)).normalize(), "f").replace(".", ",")
    text = "".join(char if char >= " " else " " for char in say(value, lang))
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text

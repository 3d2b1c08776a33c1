"""The declaration as a CSV that Excel opens on a Spanish or Basque Windows: a BOM, semicolons and decimal commas."""

import csv
import io
from decimal import Decimal

from ..declaration import Declaration
from ..text import Lang, say
from .sheets import Value, about, totals_sheet


def declaration_csv(declaration: Declaration, lang: Lang) -> bytes:
    """One plain table. Every row repeats the facility and the versions, so that years can be stacked."""
    sheet = totals_sheet(declaration)
    labels, facts = zip(*about(declaration), strict=True)
    out = io.StringIO()
    writer = csv.writer(out, delimiter=";")
    writer.writerow(_field(heading, lang) for heading in (*(column.heading for column in sheet.columns), *labels))
    for row in list(sheet.rows) or [[None] * len(sheet.columns)]:
        writer.writerow(_field(value, lang) for value in (*row, *facts))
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

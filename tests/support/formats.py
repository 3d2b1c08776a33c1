"""Write tables in the formats that no library of the tests writes, as the programs and services do."""

import io
import json
import zipfile
from datetime import date, datetime, time
from html import escape
from itertools import groupby

_ODF = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
_EXCEL = "urn:schemas-microsoft-com:office:spreadsheet"


class Raw(str):
    """A cell's markup, written as it is."""

    __slots__ = ()


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def rezipped(content, name, change):
    """An archive with one member changed."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = {member: archive.read(member) for member in archive.namelist()}
    return zipped(members | {name: change(members.get(name, b""))})


def _written(value):
    """As a Spanish spreadsheet shows it."""
    formats = {datetime: "%d/%m/%Y %H:%M", date: "%d/%m/%Y", time: "%H:%M"}
    if type(value) in formats:
        return value.strftime(formats[type(value)])
    return escape(value) if isinstance(value, str) else "" if value is None else str(value).replace(".", ",")


def _rows(rows, tag, cell):
    return "".join(f"<{tag}>{''.join(v if isinstance(v, Raw) else cell(v) for v in row)}</{tag}>\n" for row in rows)


def _ods_cell(value):
    if value is None:
        return "<table:table-cell/>"
    typed = '"string"'
    if isinstance(value, date):
        typed = f'"date" office:date-value="{value.isoformat()}"'
    elif isinstance(value, time):
        typed = f'"time" office:time-value="PT{value:%HH%MM%SS}"'
    elif not isinstance(value, str):
        typed = f'"float" office:value="{value}"'
    return f"<table:table-cell office:value-type={typed}><text:p>{_written(value)}</text:p></table:table-cell>"


def as_flat_ods(rows, root="office:document", **more_sheets):
    """Each sheet ends as LibreOffice ends a formatted one, with empty rows and cells repeated to its edge."""
    rest = (
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    )
    sheets = "".join(
        f'<table:table table:name="{name}">{_rows(listed, "table:table-row", _ods_cell)}{rest}</table:table>'
        for name, listed in {"Hoja1": rows, **more_sheets}.items()
    )
    body = f"<office:body><office:spreadsheet>{sheets}</office:spreadsheet></office:body>"
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<{root} {_ODF}>{body}</{root}>'.encode()


def as_ods(rows, **more_sheets):
    content = as_flat_ods(rows, "office:document-content", **more_sheets)
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def as_html(rows, encoding="cp1252"):
    table = _rows(rows, "tr", lambda value: f'<td class="c">{_written(value)}</td>')
    page = f"<html><head><style>td {{}}</style></head><body><table border=1>{table}</table></body></html>"
    return page.encode(encoding, "xmlcharrefreplace")


def _excel_cell(value):
    kind, text = "String", _written(value)
    if isinstance(value, date | time):
        kind, text = "DateTime", f"{'1899-12-31T' * isinstance(value, time)}{value.isoformat()}"
    elif isinstance(value, int | float):
        kind, text = "Number", value
    return "<Cell/>" if value is None else f'<Cell><Data ss:Type="{kind}">{text}</Data></Cell>'


def as_excel_xml(rows):
    sheet = f'<Worksheet ss:Name="Hoja1"><Table>{_rows(rows, "Row", _excel_cell)}</Table></Worksheet>'
    return f'<?xml version="1.0"?>\n<Workbook xmlns="{_EXCEL}" xmlns:ss="{_EXCEL}">{sheet}</Workbook>'.encode()


def as_json(rows):
    records = [dict(zip(rows[0], row, strict=False)) for row in rows[1:]]
    return json.dumps(records, default=str, ensure_ascii=False).encode()


def as_aemet(records):
    """In the service's own encoding."""
    return json.dumps(records, indent=2, ensure_ascii=False).encode("iso-8859-15")


def as_euskalmet(readings, station="C0Z9"):
    """`readings` gives, for each time, the text of each sensor's tag."""
    days = ""
    for day, moments in groupby(readings, datetime.date):
        days += f'<dia Dia="{day.year}-{day.month}-{day.day:02}">\n'
        for moment in moments:
            sensors = "".join(f"<{tag}>{text}</{tag}>\n" for tag, text in readings[moment].items())
            days += f'<hora Hora="{moment:%H:%M}"><Meteoros>\n{sensors}</Meteoros></hora>\n'
        days += "</dia>\n"
    schema = (
        f'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="{station}_2025_1.xsd"'
    )
    return f'<?xml version= "1.0" encoding="ISO-8859-1" ?>\n<mes {schema}>\n{days}</mes>'.encode("latin-1")

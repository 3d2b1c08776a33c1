"""`isuri import`: what a laboratory's, a monitor's or a station's file gives."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from ..exports.plain import columns
from ..facility.files import read_bytes, size_of
from ..facility.model import FIRST_FORMAT
from ..project import default_catalogue
from ..values.errors import InputError
from ..values.text import Text, say
from ._shared import Commands, add_output_options, as_json, write

if TYPE_CHECKING:
    from ..imports.formats.book import File
    from ..imports.tables.job import Job

# Each flag's value, and its help. A value with `=` names what it is for, and may be given many times.
_FLAGS = {
    "year": ("N", "the year to read, when the file holds several"),
    "files": ("all|NAME", "files whose titles differ: join them all, or read those with the title of NAME"),
    "sheet": ("NAME", "the sheet of a workbook"),
    "header_row": ("N", "the header's row, or 0 if there is none"),
    "column": ("COLUMN=ROLE", "what a column, by header or number, holds: a role, a pollutant or `ignore`"),
    "unit": ("[COLUMN=]UNIT", "a column's unit; without COLUMN, that of the concentrations or the wind"),
    "use": ("ROLE=N", "the number of the column to read, of several that could be a role or a pollutant"),
    "scale": ("[COLUMN=]FACTOR", "what a column's figures are multiplied by to be in its unit"),
    "decimal": ("[COLUMN=]comma|point", "the decimal mark of numbers such as 1.234; `neither` if both mark thousands"),
    "spikes": ("[COLUMN=]keep|drop", "whether values far above the rest are readings or faults"),
    "negatives": (
        "[COLUMN=]zero|gap",
        "whether small negative values are readings of nothing or missing (default: zero)",
    ),
    "running_total": ("[COLUMN=]yes|no", "whether rain or hours add up from row to row"),
    "status": (
        "[N:]CODE=valid|stopped|invalid",
        "what a status or a flag means, or does in column N; CODE may be `blank`",
    ),
    "thin_rows": ("valid|invalid", "whether rows count that a column says have little data behind them"),
    "month": ("N", "the month of the first row, when the rows give only the day"),
    "dates": ("day-first|month-first", "the order of dates such as 01/02/2025"),
    "stamps": ("start|end", "which end of its interval a row's time marks"),
    "interval": ("MINUTES", "the time between readings"),
    "pace": ("changes|gaps", "whether a stretch of readings further apart has a longer interval, or lacks readings"),
    "span": ("day|period", "whether rows a week or a month apart stand for one day each, or for all that time"),
    "site": ("NAME|all", "the station or stack, when a series lists several; `all` if they never share a time"),
    "series": ("NAME", "the pollutant, as the file writes it, when a series lists several in one column"),
    "pollutant": ("ID", "the one pollutant to read, or that of a column that names none"),
    "below_limit": ("limit|half|zero", "how results such as <0,5 count (default: limit)"),
    "table": ("laboratory|monitor", "stack: samples, or a time series"),
    "point": ("NAME", "stack: the emission point of sources whose table names none"),
    "hours": ("[CAMPAIGN=]N", "stack: hours of operation in the year, or of one campaign"),
    "flow_basis": ("normal-dry|normal-wet|actual|actual-dry", "stack: the conditions of the flow"),
    "basis": ("[N=]dry|wet", "stack: the basis of the concentrations, or of column N"),
    "reference_oxygen": ("[N=]PERCENT|no", "stack: the O2 that the concentrations, or column N, are corrected to"),
    "temperature": ("CELSIUS", "stack: the gas's temperature, when no column has it"),
    "pressure": ("KPA", "stack: its absolute pressure"),
    "moisture": ("PERCENT", "stack: its water, by volume"),
    "oxygen": ("PERCENT", "stack: its measured O2, dry"),
    "diameter": ("M", "stack: the duct's diameter, for a velocity"),
    "area": ("M2", "stack: the duct's cross-section"),
    "gaps": ("mean|interpolate|previous|highest|zero", "monitor: how gaps are filled (default: mean)"),
    "untimed": ("usual|stopped", "monitor with running times: how the plant ran where the file gives none"),
    "stop_flow": ("NM3H", "monitor: a flow up to this is a stop (default: 0)"),
}


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "import",
        help="read a laboratory table, a monitor's series, or a weather or air quality file",
        description="Read a CSV, TSV, XLSX, XLS, ODS or HTML table, AEMET's JSON, Euskalmet's XML, or a ZIP of "
        "them. Where it is ambiguous, the message names the flag that settles it. "
        "`--format facility` writes a stack's sources as a facility file.",
    )
    parser.add_argument("kind", choices=("stack", "weather", "ambient"), help="what the file holds")
    parser.add_argument("paths", type=Path, nargs="+", metavar="FILE", help="several, such as months, are joined")
    add_output_options(parser, ("table", "json", "facility"))
    for name, (value, help_) in _FLAGS.items():
        parser.add_argument(_flag(name), action="append", default=[], metavar=value, help=help_)
    parser.set_defaults(run=run)


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def run(options: argparse.Namespace) -> None:
    from ..imports import read
    from ..imports.formats.books import open_files
    from ..imports.tables.job import Job

    chosen = {}
    for name, (form, _) in _FLAGS.items():
        for given in getattr(options, name):
            target, _, value = given.rpartition("=") if "=" in form else ("", "", given)
            if not target and "=" in form and "=]" not in form:
                raise InputError(Text.same(f"{_flag(name)} {form}"))
            chosen[f"{name}.{target}" if target else name] = value
    job = Job(options.kind, default_catalogue(), chosen, options.lang)
    read(open_files(_files(options.paths)), job)
    if job.error:
        raise _with_flag(job.error)
    _check_all_used(job)
    writers = {"table": _as_text, "json": lambda job: as_json(job.record()), "facility": _as_facility}
    write(writers[options.format](job), options.output)


def _files(paths: list[Path]) -> list["File"]:
    from ..imports.formats.book import File
    from ..imports.formats.books import MAX_BYTES, check_sizes

    check_sizes([size_of(path) for path in paths])
    return [File(path.name, read_bytes(path, MAX_BYTES)) for path in paths]


def _with_flag(error: InputError) -> InputError:
    from ..imports.tables.job import QuestionError

    if not isinstance(error, QuestionError):
        return error
    name, _, target = error.key.partition(".")
    value = "|".join(error.choices[:12]) or _FLAGS[name][0].rpartition("]" if not target else "=")[2].lstrip("]")
    text = Text("{cause} Se indica con {flag}.")
    return InputError(text.fill(cause=error.text, flag=_written(error.key, value)))


def _written(key: str, value: str) -> str:
    name, _, target = key.partition(".")
    argument = f"{target}={value}" if target else value
    return f'{_flag(name)} "{argument}"' if " " in argument else f"{_flag(name)} {argument}"


def _check_all_used(job: "Job") -> None:
    """A flag that had no effect must not pass for one that had."""
    for key, value in job.options.items():
        if key not in job.settings and key.partition(".")[0] not in ("column", "unit", "point"):
            text = Text("{flag} no se aplica a este archivo, y no se ha usado.")
            job.warn(text.fill(flag=_written(key, value)))


def _as_text(job: "Job") -> str:
    from ..imports.tables.job import REASONS

    lang, record = job.lang, job.record()
    lines = columns([[finding.label.say(lang), say(finding.shown, lang)] for finding in job.findings])
    lines += [
        "",
        *columns([[str(c["column"]), c["header"], c["role"], c["unit"] or ""] for c in record["columns"]]),
        "",
    ]
    for entry in job.left_out.values():
        rows = ", ".join(map(str, entry.rows)) + ("…" if entry.count > len(entry.rows) else "")
        lines.append(
            f"- {REASONS[entry.reason].say(lang)}{f' «{entry.column}»' if entry.column else ''}: {entry.count} ({rows})"
        )
    lines += [f"- {warning}" for warning in record["warnings"]]
    # A header must not send control sequences to the terminal.
    return "".join("".join(char if char.isprintable() else " " for char in line) + "\n" for line in lines)


def _as_facility(job: "Job") -> str:
    from ..imports.readers.stack import is_whole

    if job.kind != "stack":
        raise InputError(Text("--format facility solo vale con `stack`."))
    for use in job.uses:
        if not is_whole(use.inputs):
            flag = "--hours [CAMPAIGN=]N" if "pollutant" in use.inputs else "--pollutant ID"
            raise InputError(Text("A «{name}» le falta un dato: {flag}.").fill(name=use.name, flag=flag))
    return as_json({"format": FIRST_FORMAT, "sources": job.figures["sources"]})

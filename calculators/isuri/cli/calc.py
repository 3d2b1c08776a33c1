"""`isuri calc`: the declaration for a facility file."""

import argparse
from pathlib import Path

from ..declaration import declare
from ..exports.plain import declaration_text
from ..exports.records import declaration_record
from ..facility import open_facility
from ..project import default_catalogue
from ._shared import Commands, add_output_options, as_json, write


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "calc",
        help="calculate the declaration for a facility file",
        description="Total a facility file by pollutant: the figure to report, its code and its threshold.",
    )
    parser.add_argument("file", type=Path, metavar="FILE", help="a facility file (JSON), as the site saves it")
    add_output_options(parser, ("table", "json"))
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    declaration = declare(open_facility(options.file), default_catalogue())
    if options.format == "json":
        write(as_json(declaration_record(declaration, options.lang)), options.output)
    else:
        write(declaration_text(declaration, options.lang), options.output)

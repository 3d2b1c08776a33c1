"""`isuri new`: a facility file from a sector's template."""

import argparse
from datetime import date
from pathlib import Path

from ..facility.document import read_facility
from ..facility.templates import new_facility
from ..ledger.copies import mark_invented
from ..project import default_catalogue
from ..values.text import LANGUAGES
from ._shared import Commands, as_json, write


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "new",
        help="write a facility file from a sector's template",
        description="Write last year's facility file with a sector's usual processes, fuels and points.",
    )
    parser.add_argument("sector", metavar="SECTOR", help="such as pulp, aluminium or quarry. A wrong one lists them")
    parser.add_argument("--example", action="store_true", help="fill it with sample amounts, marked as invented")
    parser.add_argument(
        "--lang", choices=LANGUAGES, default="es", help="language of names and messages (default: %(default)s)"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to this file, not to standard output")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    year = date.today().year - 1
    facility = new_facility(options.sector, year, default_catalogue(), options.lang, example=options.example)
    if options.example:
        facility = mark_invented(read_facility(facility), default_catalogue()).to_json()
    write(as_json(facility), options.output)

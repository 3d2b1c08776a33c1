"""`isuri calculators` and `isuri factors`: what there is to calculate with."""

import argparse

from ..exports.listings import factors_csv, list_calculators, list_factors
from ..exports.plain import columns
from ..project import default_catalogue
from ._shared import Commands, add_output_options, as_json, write


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "calculators",
        help="list the calculators",
        description="List the calculators. As JSON, each has its fields and an example that is a valid `inputs`.",
    )
    add_output_options(parser, ("table", "json"))
    parser.set_defaults(run=run_calculators)

    parser = commands.add_parser(
        "factors",
        help="list every cell of the catalogue",
        description="List every factor, coefficient and threshold, in the unit that its guide prints.",
    )
    add_output_options(parser, ("table", "json", "csv"))
    parser.set_defaults(run=run_factors)


def run_calculators(options: argparse.Namespace) -> None:
    records = list_calculators(default_catalogue())
    if options.format == "json":
        write(as_json(records), options.output)
    else:
        _write_table([[record["id"], record["title"][options.lang]] for record in records], options)


def run_factors(options: argparse.Namespace) -> None:
    catalogue = default_catalogue()
    if options.format == "table":
        cells = (cell for table in catalogue.tables() for cell in table.cells())
        _write_table([[cell.id, cell.say(options.lang), cell.label.say(options.lang)] for cell in cells], options)
    else:
        records = list_factors(catalogue)
        write(as_json(records) if options.format == "json" else factors_csv(records), options.output)


def _write_table(rows: list[list[str]], options: argparse.Namespace) -> None:
    write("\n".join(columns(rows)) + "\n", options.output)

"""`isuri diff`: what a change to the factors does."""

import argparse
from pathlib import Path

from ._project import add_project_option, open_project
from ._shared import Commands, as_json, write


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "diff",
        help="compare two catalogues, and their results",
        description="List each cell, process and template that differs between two catalogues, "
        "and what that does to facilities' figures. "
        "A catalogue is a project folder, a factors folder, a git revision, or a site's data/catalogue.json. "
        "Needs the `site` extra.",
        epilog="`isuri diff HEAD` shows what your edits do before you commit them, and `isuri diff HEAD . plant.json` "
        "what they do to that facility.",
    )
    parser.add_argument("old", metavar="OLD", help="the catalogue before the change")
    parser.add_argument("new", metavar="NEW", nargs="?", help="the catalogue after it (default: the project's)")
    parser.add_argument(
        "files",
        type=Path,
        metavar="FILE",
        nargs="*",
        default=[],
        help="facility files to calculate (default: the examples of the pages, templates and processes)",
    )
    parser.add_argument("--format", choices=("text", "json"), default="text", help="what to write (default: text)")
    add_project_option(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    root = open_project(options)
    from build_tools.diff import compare
    from build_tools.diff.cases import examples, from_file
    from build_tools.diff.report import as_text
    from build_tools.diff.versions import load_catalogue

    old, new = (load_catalogue(name, root) for name in (options.old, options.new or str(root)))
    comparison = compare(old, new, map(from_file, options.files) if options.files else examples(root, old))
    write(as_json(comparison) if options.format == "json" else as_text(comparison), None)

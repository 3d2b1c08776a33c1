"""`isuri translations`: the interface's messages, and the review of all the Basque."""

import argparse
import sys
from datetime import date
from pathlib import Path

from ..values.errors import ProjectError
from ..values.text import LANGUAGES
from ._project import add_project_option, add_url_option, open_project
from ._shared import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("translations", help="work on the Basque, and have a person review it")
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    update = actions.add_parser(
        "update",
        help="bring the PO file in step with the messages in the code",
        description="Add new messages to the PO file, and drop unused ones. A reworded message keeps its Basque, "
        "marked as fuzzy. Needs the `site` extra.",
    )
    add_project_option(update)
    update.set_defaults(run=run_update)

    export = actions.add_parser(
        "export",
        help="write all the Basque as PO files, for a person to review",
        description="Write the pages, tables, processes, plants, glossary, menus, examples and interface as PO files "
        "for Poedit or Weblate. Each entry has its Spanish and the address where it shows. Needs the `site` extra.",
    )
    export.add_argument("folder", type=Path, metavar="DIR", help="a folder with no PO files in it")
    add_url_option(export, "for the entries' addresses")
    add_project_option(export)
    export.set_defaults(run=run_export)

    take = actions.add_parser(
        "import",
        help="put the corrections in exported PO files back where they belong",
        description="Only corrected lines are written. If a correction breaks a gap, a figure, a link or a directive, "
        "or its source has changed since the export, it is named and nothing is written. Needs the `site` extra.",
    )
    take.add_argument("folder", type=Path, metavar="DIR", help="a folder with some or all of the files, or one file")
    add_project_option(take)
    take.set_defaults(run=run_import)

    mark = actions.add_parser(
        "mark",
        help="mark pages as reviewed by a person",
        description="Each page then says so, with the date, until its text changes. Needs the `site` extra.",
    )
    mark.add_argument("pages", nargs="+", metavar="PAGE", help="a page's file, such as docs/eu/pulp-paper/kraft.md")
    mark.add_argument("--date", metavar="YYYY-MM-DD", help="the day of the review (default: today)")
    add_project_option(mark)
    mark.set_defaults(run=run_mark)


def run_update(options: argparse.Namespace) -> None:
    root = open_project(options)
    from build_tools import messages

    pending = messages.update(root)
    print(f"{messages.PO} is in step with the code. Entries whose Basque is missing or fuzzy: {pending}.")


def run_export(options: argparse.Namespace) -> None:
    root = open_project(options)
    from build_tools.review.exporting import export

    entries, files = export(root, options.folder, options.url or "/")
    print(f"Wrote {entries} entries in {files} PO files to {options.folder}.")


def run_import(options: argparse.Namespace) -> None:
    root = open_project(options)
    from build_tools.review.importing import import_corrections

    outcome = import_corrections(root, options.folder)
    for remark in outcome.remarks:
        print(remark, file=sys.stderr)
    for name in outcome.texts:
        print(f"Corrected {name}")
    print(f"Corrections: {outcome.corrections}. Pages marked as reviewed: {len(outcome.reviewed)}.")
    if outcome.corrections:
        print("Run `isuri check`, and commit the changes.")


def run_mark(options: argparse.Namespace) -> None:
    root = open_project(options)
    from build_tools.review import marks

    try:
        day = marks.read_day(options.date) if options.date else date.today()
    except ValueError as error:
        raise ProjectError(f"isuri: {error}.") from None
    marks.mark(root, {_page_name(root, page): day for page in options.pages})
    print(f"Marked as reviewed on {day}. Commit {marks.MARKS}.")


def _page_name(root: Path, given: str) -> str:
    """The page's path in the project, given that or a path from the current folder."""
    for path in ((root / given).resolve(), Path(given).resolve()):
        if path.suffix == ".md" and path.is_file() and any(root / "docs" / lang in path.parents for lang in LANGUAGES):
            return path.relative_to(root).as_posix()
    raise ProjectError(f"isuri: {given} is not a page. Give its file, such as docs/eu/pulp-paper/kraft.md.")

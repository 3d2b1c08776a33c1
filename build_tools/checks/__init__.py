"""`isuri check`. Each check yields its faults as `file:line: message`, so that one run reports them all."""

import re
from dataclasses import dataclass
from pathlib import Path

from isuri.catalogue.catalogue import Catalogue
from isuri.values.errors import ProjectError
from isuri.values.text import LANGUAGES

from .. import messages
from ..catalogue import project_catalogue
from . import examples, factors, links, navigation, parity, processes, staleness, terms, wording
from .outline import read_outlines


@dataclass(frozen=True)
class Report:
    faults: list[str]
    remarks: list[str]
    """Worth knowing, but no reason to stop."""
    tables: int
    pages: int


def check_project(root: Path) -> Report:
    faults, remarks = [], []
    try:
        catalogue = Catalogue(project_catalogue(root))
    except ProjectError as error:
        catalogue = None
        faults += str(error).splitlines()
        remarks.append("Until the catalogue can be read, the pages' tables, calculators and figures go unchecked.")
    pages = read_outlines(root, catalogue)
    faults += [fault for page in pages.values() for fault in page.faults]
    faults += [*links.check(root, pages), *parity.check(pages), *wording.check(root, pages), *staleness.check(root)]
    faults += navigation.check(root, pages)
    faults += terms.check(root)
    if (root / messages.PO).is_file():  # A project may hold only pages and factors.
        faults += messages.check(root)
    remarks += navigation.remarks(root, pages)
    if not (root / staleness.RECORD).is_file():
        remarks.append("A change in one language goes unnoticed until you run `isuri check --accept-translations`.")
    if catalogue:
        faults += [
            *factors.check_dust(root, catalogue),
            *factors.check_shown(catalogue),
            *factors.check_covers(catalogue),
            *factors.check_references(catalogue),
        ]
        faults += examples.check(root, catalogue)
        faults += processes.check(root, catalogue, pages)
    tables = len(catalogue.data["tables"]) if catalogue else 0
    return Report(sorted(set(faults), key=_place), remarks, tables, len(pages) // len(LANGUAGES))


def _place(fault: str) -> tuple[str, int, str]:
    match = re.match(r"(.+?):(\d+): ", fault)
    return (match[1], int(match[2]), fault) if match else ("", 0, fault)

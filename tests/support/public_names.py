"""The names that users' files, links and scripts hold. `python -m tests.support.public_names` releases new ones."""

import inspect

import isuri
from build_tools.catalogue import page_address
from build_tools.checks.outline import read_outlines
from isuri.cli import build_parser
from isuri.methods.processes._fields import process_fields
from isuri.methods.registry import calculator_ids, get_calculator
from isuri.project import default_catalogue
from tests.support.project import ROOT

RELEASED = ROOT / "tests" / "maintaining" / "released-names.txt"


def current_names():
    return {*_catalogue(), *_calculators(), *_pages(), *_python(), *_commands()}


def released_names():
    return set(RELEASED.read_text("utf-8").splitlines())


def _catalogue():
    catalogue = default_catalogue()
    for kind in ("guides", "pollutants", "sectors"):
        yield from (f"{kind[:-1]} {name}" for name in getattr(catalogue, kind))
    for table in catalogue.tables():
        yield f"table {table.id}"
        yield from (f"activity {table.id} {name}" for name in table.activities)
        yield from (f"cell {cell.id}" for cell in table.cells())
        for row in table.rows.values():
            yield from (f"key {table.id}/{row.id} {key}={value}" for key, value in row.keys.items())


def _calculators():
    for name in calculator_ids():
        yield f"calculator {name}"
        yield from _fields(name, get_calculator(name).fields)
    catalogue = default_catalogue()
    for kind in catalogue.processes:
        yield f"process {kind}"
        yield from _fields(f"process/{kind}", [f for f in process_fields(catalogue, kind) if not f.supplied])


def _fields(path, fields):
    for field in fields:
        yield f"field {path}.{field.name}"
        yield from _fields(f"{path}.{field.name}", () if callable(inner := getattr(field, "fields", ())) else inner)
        options = getattr(field, "options", ())
        # Options that a function gives are the catalogue's rows and keys.
        yield from (f"option {path}.{field.name} {option}" for option in (() if callable(options) else options))


def _pages():
    for (lang, source), page in read_outlines(ROOT, None).items():
        address = f"/{'' if lang == 'es' else f'{lang}/'}{page_address(source)}"
        if lang == "es":
            yield f"page {address}"
        # Below the title, `isuri check` holds the Basque ids to the Spanish ones.
        yield from (f"page {address}#{h.id}" for h in page.headings if lang == "es" or h.level == 1 or not h.chosen_id)


def _python():
    for name in isuri.__all__:
        yield f"python isuri.{name}"
        if inspect.isfunction(function := getattr(isuri, name)):
            yield from (f"python isuri.{name}({parameter})" for parameter in inspect.signature(function).parameters)


def _commands():
    for name, parser in build_parser()._subparsers._group_actions[0].choices.items():
        yield f"command {name}"
        yield from (f"command {name} {option}" for action in parser._actions for option in action.option_strings)


if __name__ == "__main__":
    # Names are only ever added here. Withdrawing one is a decision, made by deleting its line.
    names = current_names() | (released_names() if RELEASED.exists() else set())
    RELEASED.write_text("".join(f"{name}\n" for name in sorted(names)), "utf-8")

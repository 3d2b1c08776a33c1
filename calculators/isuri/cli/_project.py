"""What the maintainer's commands share: the folder that they work on, and the tools that they need."""

import argparse
import os
import re
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import NoReturn

from ..values.errors import ProjectError
from ..values.locations import PACKAGE, project_root, use_build_tools

_SITE_MODULES = (
    "babel",
    "jinja2",
    "latex2mathml",
    "material",
    "mkdocs",
    "mkdocs_static_i18n",
    "pagefind",
    "pydantic",
    "yaml",
)


def add_project_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--project",
        type=Path,
        metavar="FOLDER",
        help="the folder with mkdocs.yml, docs/ and factors/ (default: the one you are in, else Isuri's own)",
    )


def add_url_option(parser: argparse.ArgumentParser, purpose: str) -> None:
    parser.add_argument(
        "--url",
        type=_url,
        default=os.environ.get("ISURI_SITE_URL"),
        metavar="ADDRESS",
        help=f"where the site is published, {purpose} (default: $ISURI_SITE_URL)",
    )


def _url(given: str) -> str:
    if not re.fullmatch(r"https?://[^/\s?#\"'<>]+(/[^\s?#\"'<>]*)?", given):
        raise argparse.ArgumentTypeError(f"'{given}' is not an address such as https://example.org/isuri/")
    return given.rstrip("/") + "/"


def open_project(options: argparse.Namespace) -> Path:
    """The project's folder, with `build_tools` ready to import.

    A project with Python of its own runs the command again on that, so that its pages never meet other calculators.
    """
    if not all(map(find_spec, _SITE_MODULES)):
        raise ProjectError(
            "isuri: this command needs the `site` extra. Install Isuri again with it, as in "
            "`pip install 'isuri[site] @ git+URL'`, `pip install 'WHEEL[site]'` or, in a checkout, "
            "`pip install '.[site]'`."
        )
    root = _find(options.project)
    code = root / "calculators"
    if (code / "isuri" / "__main__.py").is_file() and (code / "isuri").resolve() != PACKAGE:
        become("isuri", *sys.argv[1:], PYTHONPATH=str(code))
    use_build_tools()
    return root


def _find(given: Path | None) -> Path:
    if given is None:
        return next(filter(_is_project, [Path.cwd(), *Path.cwd().parents]), project_root())
    if not _is_project(given):
        raise ProjectError(f"isuri: {given} is not a project folder: it needs mkdocs.yml, docs/ and factors/.")
    return given.resolve()


def _is_project(folder: Path) -> bool:
    return all((folder / name).exists() for name in ("mkdocs.yml", "docs", "factors"))


def module_command(module: str, *arguments: str) -> list[str]:
    """`-P` keeps the current folder's files from standing in for installed modules."""
    return [sys.executable, "-P", "-m", module, *arguments]


def become(module: str, *arguments: str, **variables: str) -> NoReturn:
    """Run a module in place of this process, so that a signal to stop reaches it."""
    command, environment = module_command(module, *arguments), os.environ | variables
    if os.name == "posix":
        os.execve(sys.executable, command, environment)
    sys.exit(subprocess.call(command, env=environment))

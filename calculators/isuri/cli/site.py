"""`isuri build` and `isuri serve`: the whole site."""

import argparse
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from ..values.errors import ProjectError
from ._project import add_project_option, add_url_option, module_command, open_project
from ._shared import Commands

# Material for MkDocs otherwise prints a notice about MkDocs 2, which this project pins out.
_QUIET_THEME = {"NO_MKDOCS_2_WARNING": "true"}
_IN_EVERY_BUILD = ("index.html", "404.html", "runtime", "data/catalogue.json")


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "build",
        help="write the whole site to a folder",
        description="Write the site, ready for any static host. Needs the `site` extra, and the network the first "
        "time, to fetch Pyodide. If the build fails, OUT is left as it was.",
    )
    parser.add_argument("out", type=Path, metavar="OUT", help="a new or empty folder, or an earlier build to replace")
    add_url_option(parser, "for the sitemap, the 404 page and the links to report a mistake")
    add_project_option(parser)
    parser.set_defaults(run=run_build)

    parser = commands.add_parser(
        "serve",
        help="show the site on this computer",
        description="Show the site. The open page reloads whenever a page or a factor is saved. Ctrl+C stops it. "
        "Needs the `site` extra, and the network the first time, to fetch Pyodide.",
    )
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
    parser.add_argument("--port", type=int, default=8000, help="the port to listen on (default: %(default)s)")
    add_project_option(parser)
    parser.set_defaults(run=run_serve)


def run_build(options: argparse.Namespace) -> None:
    root, out = open_project(options), options.out.resolve()
    environment = os.environ | _QUIET_THEME | ({"ISURI_SITE_URL": options.url} if options.url else {})
    try:
        _check_replaceable(out, root)
        with tempfile.TemporaryDirectory(prefix="isuri-") as scratch:
            built = Path(scratch) / "site"
            command = module_command("mkdocs", "build", "--strict", "-f", str(root / "mkdocs.yml"), "-d", str(built))
            if subprocess.call(command, env=environment):
                raise ProjectError(f"isuri: the build failed, and {options.out} is as it was. Try `isuri check`.")
            _replace(out, built)
    except OSError as error:
        raise ProjectError(f"isuri: cannot write {options.out}: {error.strerror or error}.") from None
    print(f"The site is in {options.out}")


def _visible(folder: Path) -> list[Path]:
    """Hidden entries, such as `.git` or `.htaccess`, are the host's and are left alone."""
    return [path for path in folder.iterdir() if not path.name.startswith(".")] if folder.exists() else []


def _check_replaceable(out: Path, root: Path) -> None:
    if root.is_relative_to(out) or any(out.is_relative_to(root / name) for name in ("docs", "factors", "build_tools")):
        raise ProjectError(f"isuri: {out} holds the site's sources, or is among them. Choose another folder.")
    if _visible(out) and not all((out / name).exists() for name in _IN_EVERY_BUILD):
        raise ProjectError(f"isuri: {out} has files and is not an earlier build. Choose a new or empty folder.")


def _replace(out: Path, built: Path) -> None:
    for path in _visible(out):
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
    shutil.copytree(built, out, dirs_exist_ok=True)


def run_serve(options: argparse.Namespace) -> None:
    root = open_project(options)
    from build_tools.preview.server import serve

    os.environ.update(_QUIET_THEME)
    serve(root, options.host, options.port)

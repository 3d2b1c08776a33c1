"""Where the catalogue and the site's sources are: beside the package in a checkout, inside it when installed."""

import json
import sys
from functools import cache
from pathlib import Path

from .catalogue import Catalogue

PACKAGE = Path(__file__).resolve().parent
COMPILED_CATALOGUE = PACKAGE / "catalogue.json"


def project_root() -> Path:
    """The folder with `mkdocs.yml`, `docs/`, `factors/` and `build_tools/`."""
    packaged = PACKAGE / "site_source"
    return packaged if packaged.is_dir() else PACKAGE.parent.parent


def use_build_tools() -> None:
    """Make `build_tools` importable. It is kept off the top level of an installation."""
    if str(project_root()) not in sys.path:
        sys.path.insert(0, str(project_root()))


@cache
def default_catalogue() -> Catalogue:
    """The catalogue that was installed with the package or, in a checkout, the one in `factors/` as it is now."""
    if COMPILED_CATALOGUE.is_file():
        return Catalogue(json.loads(COMPILED_CATALOGUE.read_bytes()))
    use_build_tools()
    from build_tools.catalogue import project_catalogue

    return Catalogue(project_catalogue(project_root()))

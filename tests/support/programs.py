"""Find a browser or what it needs. `build_tools/setup_tests.sh` looks in the same way."""

import shutil
from pathlib import Path


def on_path(*names):
    return next((path for path in map(shutil.which, names) if path and not _is_snap(path)), None)


def program(*names):
    """Having none is a failure."""
    path = on_path(*names)
    if path is None:
        raise RuntimeError(f"The browser tests need {' or '.join(names)}. Run `make test`.")
    return path


def _is_snap(path):
    """Ubuntu's package is a script that starts the snap, or asks for it. A snap cannot read the tests' folders."""
    with Path(path).open("rb") as file:
        return "/snap/" in path or b"/snap/" in file.read(4096)

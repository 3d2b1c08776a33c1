"""The folder for downloads and compiled files. Deleting it is always safe."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from pathlib import Path

from isuri.values.locations import PACKAGE, project_root


def cache_folder() -> Path:
    """`ISURI_CACHE` if set; else `.cache/` in a checkout, or the user's cache folder for an installation."""
    if chosen := os.environ.get("ISURI_CACHE"):
        return Path(chosen)
    if project_root().is_relative_to(PACKAGE):
        return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "isuri"
    return project_root() / ".cache"


def write_atomically(path: Path, content: bytes) -> None:
    """Another build that runs at the same time sees the whole file or none of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
        file.write(content)
    Path(file.name).replace(path)


def kept(folder: str, source: bytes, make: Callable[[], bytes]) -> bytes:
    """What `make` gives, from the cache if it has been made from the same `source` before."""
    cached = cache_folder() / folder / hashlib.sha256(source).hexdigest()[:20]
    if not cached.is_file():
        write_atomically(cached, make())
    return cached.read_bytes()

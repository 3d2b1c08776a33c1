"""A last step of the build."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .site import Site


def finish(site: "Site", out: Path) -> None:
    """Add to the built site."""

"""Compare two catalogues: what changed in them, and what that does to facilities' figures."""

from collections.abc import Iterable
from typing import Any

from isuri.catalogue.catalogue import Catalogue

from .cases import Case
from .changes import changed_cells, other_changes
from .effects import effect_on


def compare(old: Catalogue, new: Catalogue, cases: Iterable[Case]) -> dict[str, Any]:
    """Plain data, as `isuri diff --format json` prints it."""
    cells = list(changed_cells(old, new))
    changed = {cell["id"] for cell in cells}
    return {
        "old": old.version,
        "new": new.version,
        "cells": cells,
        "other": list(other_changes(old, new)),
        "facilities": [effect_on(case, old, new, changed) for case in cases],
    }

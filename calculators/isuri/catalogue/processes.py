"""Processes and plant templates, as `factors/processes/` and `factors/plants/` state them.

`build_tools/catalogue/process_schema.py` has their shape, and `docs/maintainers/processes.md` explains it.
"""

import json
from collections.abc import Iterator, Mapping

from .tables import Json


class Definitions(Mapping[str, Json]):
    """Each stays as text until it is asked for, so a page that has no process pays for none."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        self._texts = texts
        self._read: dict[str, Json] = {}

    def __getitem__(self, key: str) -> Json:
        if key not in self._read:
            self._read[key] = json.loads(self._texts[key])
        return self._read[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    def __len__(self) -> int:
        return len(self._texts)

"""The door through which the browser's worker calls the core. All that passes it is JSON text, or a file's bytes.

The request `calculator.update` runs `update` in the module `calculator` of this package. Such a
function takes a `Request`, returns plain data, and is listed in its module's `__all__`.
"""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from ..project import default_catalogue
from ..values.errors import InputError
from ..view.context import View


@dataclass(frozen=True, slots=True)
class Request:
    data: Mapping[str, Any]
    view: View
    content: bytes
    """A file that came with the request."""
    progress: Callable[[float], None]
    """Tells the page how far a long task has come, from 0 to 1."""


@dataclass(frozen=True, slots=True)
class Download:
    """An answer that is a file for the user to save."""

    name: str
    media_type: str
    content: bytes


def handle(
    message: str, content: bytes = b"", progress: Callable[[float], None] = lambda _: None
) -> tuple[str, bytes | None]:
    """Answer `{op, lang, root, data}` with `{value}`, or with `{error, path}` for bad input."""
    asked = json.loads(message)
    view = View(default_catalogue(), asked["lang"], asked["root"])
    module_name, name = asked["op"].split(".")
    module = import_module(f"{__name__}.{module_name}")
    if name not in module.__all__:
        raise LookupError(f"no request is called {asked['op']}")
    try:
        value = getattr(module, name)(Request(asked["data"], view, content, progress))
    except InputError as error:
        return json.dumps({"error": error.say(view.lang), "path": error.path}), None
    if isinstance(value, Download):
        return json.dumps({"value": {"name": value.name, "type": value.media_type}}), value.content
    return json.dumps({"value": value}, allow_nan=False, check_circular=False, separators=(",", ":")), None

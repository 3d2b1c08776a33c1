"""The browser's requests to the core, without a browser."""

import json

from isuri.web import handle


class RefusedError(Exception):
    pass


def _as_javascript_writes(data):
    """A page sends 21.0 as 21."""
    return json.loads(json.dumps(data), parse_float=lambda digits: json.loads(digits.removesuffix(".0")))


def ask(op, content=b"", lang="es", **data):
    """The answer's value, or its file's bytes."""
    message = {"op": op, "lang": lang, "root": "/", "data": _as_javascript_writes(data)}
    answer, file = handle(json.dumps(message), content)
    answer = json.loads(answer)
    if "error" in answer:
        raise RefusedError(answer["error"])
    return answer["value"] if file is None else file

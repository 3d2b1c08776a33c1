"""The browser's requests to the core, without a browser."""

import json

from isuri.web import handle


class RefusedError(Exception):
    pass


def ask(op, content=b"", lang="es", **data):
    """The answer's value, or its file's bytes."""
    answer, file = handle(json.dumps({"op": op, "lang": lang, "root": "/", "data": data}), content)
    answer = json.loads(answer)
    if "error" in answer:
        raise RefusedError(answer["error"])
    return answer["value"] if file is None else file

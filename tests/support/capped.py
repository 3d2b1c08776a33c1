"""Give an input to Isuri in a process of its own, under a cap on memory and on processor time."""

import contextlib
import io
import json
import os
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

from isuri.cli import main
from isuri.web import handle
from tests.support.project import ROOT, environment_for

MEMORY = 1_500_000_000
SECONDS = 60
"""Only to end a run that would go on for minutes. The benchmark has the times."""


class Outcome(NamedTuple):
    message: str
    """Empty if the input was taken."""
    seconds: float


def capped(door, contents, folder):
    """`door` is `link`, or a command's words. A content is its bytes, or the size of a file of zeros."""
    paths = [folder / f"input-{index}" for index in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        with path.open("wb") as file:
            file.truncate(content) if isinstance(content, int) else file.write(content)
    code = f"import sys; from {__name__} import _run; _run(sys.argv[1:])"
    command = [sys.executable, "-c", code, *door.split(), *paths]
    ended = subprocess.run(command, cwd=ROOT, env=environment_for(ROOT), capture_output=True, text=True, check=False)
    for path in paths:
        path.unlink()
    assert ended.returncode == 0, f"status {ended.returncode}: {ended.stderr[-500:]}"
    return Outcome(*json.loads(ended.stdout))


def open_link(packed):
    """What the page is answered."""
    return json.loads(
        handle(json.dumps({"op": "sharing.unpack", "lang": "es", "root": "", "data": {"packed": packed}}))[0]
    )


def _run(arguments):
    open_link("")  # Loads the catalogue, which a checkout may first have to compile.
    begun = time.process_time()
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (round(begun) + SECONDS,) * 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    if arguments[0] == "link":
        message = open_link(Path(arguments[1]).read_text()).get("error", "")
    else:
        with contextlib.redirect_stderr(io.StringIO()) as errors:
            main([*arguments, "-o", os.devnull])
        message = errors.getvalue().strip()
    print(json.dumps(Outcome(message, time.process_time() - begun)))

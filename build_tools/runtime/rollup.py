"""Rollup, to join JavaScript modules or to drop the code that nothing reaches."""

import json
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path

from ..cache import kept
from .npm import npm_package, run_node

ROLLUP_SCRIPT = Path(__file__).with_suffix(".mjs")


def roll_up(
    modules: Mapping[str, bytes], entries: Iterable[str], groups: Mapping[str, str], *, prune: bool = False
) -> dict[str, bytes]:
    """A file for each entry. `groups` names, for any module, the entry that is to hold it."""
    sources = {name: content.decode() for name, content in modules.items()}
    job = json.dumps({"modules": sources, "entries": sorted(entries), "groups": groups, "prune": prune}, sort_keys=True)
    rollup = npm_package("@rollup/wasm-node")
    run = partial(run_node, "Rollup could not join the scripts", ROLLUP_SCRIPT, rollup, input=job.encode())
    joined = kept("scripts", job.encode() + ROLLUP_SCRIPT.read_bytes() + (rollup / "package.json").read_bytes(), run)
    return {name: code.encode() for name, code in json.loads(joined).items()}

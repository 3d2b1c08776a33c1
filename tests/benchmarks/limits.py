"""How long an input past each limit takes to be refused, natively."""

import tempfile
from pathlib import Path
from statistics import median

from tests.support.capped import capped
from tests.support.oversized import CASES


def run():
    """The report, as Markdown."""
    groups = {}
    with tempfile.TemporaryDirectory() as scratch:
        for case in CASES:
            outcome = capped(case.door, case.make(), Path(scratch))
            assert case.words in outcome.message, f"{case}: {outcome.message}"
            groups.setdefault(case.group, {})[case.name] = outcome.seconds
    lines = ["| Past a limit | Inputs | Median | Longest | Over 1 s |", "|---|---|---|---|---|"]
    for group, times in groups.items():
        slow = "; ".join(f"{name} ({seconds:.1f} s)" for name, seconds in times.items() if seconds > 1.05)
        lines.append(
            f"| {group} | {len(times)} | {median(times.values()):.1f} s | {max(times.values()):.1f} s | {slow} |"
        )
    return "\n".join(lines)

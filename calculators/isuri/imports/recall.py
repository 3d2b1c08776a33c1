"""The answers to one file that hold for the next with the same headers. The page keeps them."""

from collections.abc import Callable, Mapping

from ..values.text import Text
from .tables.job import Job, QuestionError

_LASTING = (
    *("column", "unit", "status", "table", "stamps", "flow_basis", "basis"),
    *("reference_oxygen", "diameter", "area", "stop_flow", "gaps", "below_limit"),
    *("use", "scale", "negatives", "running_total", "span", "thin_rows"),
)
"""What tells of the program that wrote the file, of the duct, or of the user's method. Not its year, nor one value."""
_WHEN_ASKED = ("decimal", "dates")
"""Another file may show these by itself, and then it prevails."""


def headers_of(job: Job) -> str | None:
    """What a file's answers are kept under. Columns without names could be anything."""
    headers = [column.header for column in job.columns or ()]
    return "\t".join([job.kind, *headers]).rstrip() if any(headers) else None


def lasting(options: Mapping[str, str]) -> dict[str, str]:
    return {key: value for key, value in options.items() if value and key.partition(".")[0] in _LASTING + _WHEN_ASKED}


def read_recalling(
    read: Callable[[Mapping[str, str]], Job], options: Mapping[str, str], earlier: Mapping[str, str]
) -> tuple[Job, list[Text]]:
    """Read with the user's `options` over their `earlier` answers. Gives those of the latter that bore on the file."""
    waiting = {key: value for key, value in lasting(earlier).items() if key not in options}
    recalled = {key: waiting.pop(key) for key in list(waiting) if key.partition(".")[0] in _LASTING}
    job = read({**recalled, **options})
    while isinstance(job.error, QuestionError) and job.error.key in waiting:
        recalled[job.error.key] = waiting.pop(job.error.key)
        job = read({**recalled, **options})
    return job, [answer for key in recalled if (answer := job.answer(key))]

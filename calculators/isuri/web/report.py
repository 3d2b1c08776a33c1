"""What the grid of a laboratory's report asks for when something is pasted in it, or a file is opened."""

from typing import Any

from ..facility.files import check_size
from ..imports.formats.books import open_book
from ..imports.report import read_report
from ..imports.report.reading import Reading
from ..imports.tables.job import Job, QuestionError
from ..view.report import MAX_BYTES
from . import Request

__all__ = ["read"]


def read(request: Request) -> dict[str, Any]:
    """The grid's `values` with the file in them, or else a question whose answer goes into `options`.

    `at` is the path of the control that it was pasted in.
    """
    data, view = request.data, request.view
    check_size(len(request.content), MAX_BYTES)
    reading = Reading(Job("stack", view.catalogue, data.get("options", {}), view.lang))
    try:
        values = read_report(open_book(request.content), data["values"], reading, data.get("at") or "")
    except QuestionError as error:
        choices = reading.job.settings[error.key].choices or {}
        answers = [{"value": value, "label": view.say(label)} for value, label in choices.items()]
        return {"question": {"key": error.key, "text": view.say(error.text), "answers": answers}}
    return {
        "values": values,
        "summary": view.say(reading.summary()),
        "warnings": [view.say(text) for text in reading.warnings()],
        "remarks": [view.say(text) for text in reading.remarks()],
    }

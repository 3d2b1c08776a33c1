"""A stack's table is a laboratory's samples or a monitor's series. Either gives sources for the `stack` calculator."""

from ...methods.registry import get_calculator
from ...values.errors import InputError
from ...values.text import Text
from ..tables.job import Job
from ..tables.table import Table
from .laboratory import read_samples
from .monitor import read_series
from .stack_tables import choose_table


def read(table: Table, job: Job) -> None:
    kind, stamps = choose_table(table, job)
    job.figures["table"] = kind
    if kind == "monitor":
        read_series(table, stamps, job)
    else:
        read_samples(table, job)
    job.figures["sources"] = [
        {
            "name": use.name,
            "point": use.point or job.options.get("point", ""),
            "calculator": "stack",
            "inputs": use.inputs,
        }
        for use in job.uses
    ]
    for use in job.uses:
        if is_whole(use.inputs):
            try:
                get_calculator("stack").calculate(use.inputs, job.catalogue)
            except InputError as error:
                raise InputError(Text.join(": ", [use.name, error.text])) from None


def is_whole(inputs: dict[str, object]) -> bool:
    """Whether a source lacks nothing that only its user knows."""
    return "pollutant" in inputs and "hours" in inputs

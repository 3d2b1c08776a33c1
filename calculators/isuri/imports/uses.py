"""What a file puts into each calculator. A value of None empties its field."""

from typing import Any

from ..methods._origin import ORIGIN
from ..methods.registry import get_calculator
from ..values.dates import written_date
from ..values.text import Text
from .tables.job import Job
from .tables.roles import FileKind

KIND_OF: dict[str, FileKind] = {
    "stack": "stack",
    "material-handling": "weather",
    "unpaved-road": "weather",
    "paved-road": "weather",
    "air-quality": "ambient",
}


def values_for(calculator: str, job: Job) -> list[dict[str, Any]]:
    """One set of values for each source that the file gives. There is none if it lacks what the calculator needs."""
    if calculator == "stack":
        # Nothing of the form's earlier measurement may stay, least of all its hours. The way from ppm is the page's.
        emptied = {field.name: None for field in get_calculator("stack").fields if field.name != "ppm_basis"}
        return [emptied | use.inputs for use in job.uses]
    return [values | {ORIGIN.name: _note(job)} for values in _of_a_station(calculator, job.figures)]


def _note(job: Job) -> str:
    period = Text("Periodo: {start} – {end}.")
    start, end = (written_date(job.figures[name]) for name in ("start", "end"))
    account = Text.join(" ", [period.fill(start=start, end=end), *job.account])
    return job.note(account, [column for column in job.columns or () if column.role])


def _of_a_station(calculator: str, figures: dict[str, Any]) -> list[dict[str, Any]]:
    if calculator == "air-quality":
        days = [{"value": day["mean"]} for day in figures["daily_means"]]
        return [{"pollutant": figures["pollutant"], "year": figures["year"], "days": days}] if days else []
    if calculator == "material-handling":
        return [] if figures["mean_wind"] is None else [{"wind": figures["mean_wind"]}]
    if figures["rain_days"] is None:
        return []
    rain = {"rain_days": figures["rain_days"], "period_days": figures["period_days"]}
    if calculator == "paved-road":
        # The guide corrects by hours, and the calculator takes hours or days, never both.
        rain |= {"rain_hours": figures["rain_hours"]} | ({} if figures["rain_hours"] is None else {"rain_days": None})
    return [rain]

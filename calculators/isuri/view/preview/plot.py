"""A file's series as a chart, with its stops, gaps and rejected values, and the same in a table."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date

from markupsafe import Markup

from ...imports.tables.account import Series
from ...imports.tables.clock import DAY, HOUR
from ...imports.tables.stamps import moment_name
from ...markup.charts import figures_table
from ...markup.series_chart import SeriesChart, thin
from ...values.dates import Date, month_in_figures, written_date
from ...values.numbers import format_number
from ...values.text import Text
from ...values.units import write_unit
from ..context import View

_LANES = {"stop": Text("Paradas"), "gap": Text("Huecos"), "rejected": Text("Rechazos")}
_DAYS_LISTED = 31
"""A longer series is listed by months."""


def render_plot(series: Series, view: View) -> Markup:
    seconds = series.lead + series.instants[-1] + series.lengths[-1] - series.instants[0] + series.trail
    start, end = series.walls[0] - series.lead, series.walls[-1] + series.lengths[-1] + series.trail
    spent: dict[int, Counter[str]] = defaultdict(Counter)
    values: dict[int, list[float]] = defaultdict(list)

    def spans() -> Iterator[tuple[int, int, float | None, str]]:
        """By the time gone by, which a change of the clock does not bend. Tallies each day on the way."""
        elapsed = 0
        for wall, length, value, state, _ in series.points():
            day, left = wall // DAY, length
            if value is not None and state == "counted":
                values[day].append(value)
            while (part := (day + 1) * DAY - (wall + length - left)) < left:
                spent[day][state] += part
                day, left = day + 1, left - part
            spent[day][state] += left
            yield elapsed, length, value, state
            elapsed += length

    slices = thin(spans(), seconds)
    states = {state for part in slices for state in part.states}
    lanes = {state: name for state, name in _LANES.items() if state in states}
    caption = Text(
        "{name}: las lecturas que cuentan. Donde se juntan varias, la franja va de la menor a la mayor."
    ).fill(name=series.name)
    if "rejected" in lanes:
        more = Text("Un valor rechazado cuenta como hueco.")
        caption = Text.join(" ", [caption, more])
    y_label = Text.same("{name} ({unit})").fill(name=series.name, unit=write_unit(series.unit, view.lang))
    first, last = (view.say(written_date(moment_name(wall), in_figures=True)) for wall in (start, end))
    table = _table(spent, values, {"counted": Text("Con dato")} | lanes, series.unit, view)
    return SeriesChart(caption, y_label, slices, lanes, (first, last)).draw(view.lang, table)


def _table(
    spent: dict[int, Counter[str]], values: dict[int, list[float]], states: dict[str, Text], unit: str, view: View
) -> Markup:
    periods: dict[str, list[int]] = defaultdict(list)
    for day in sorted(spent):
        when, by_month = date.fromordinal(day), len(spent) > _DAYS_LISTED
        periods[month_in_figures(when, view.lang) if by_month else view.say(Date(when, in_figures=True))].append(day)
    rows = []
    for name, days in periods.items():
        known = [value for day in days for value in values[day]]
        extremes = [format_number(pick(known), digits=4) if known else "—" for pick in (min, max)]
        hours = [format_number(round(sum(spent[day][state] for day in days) / HOUR, 2)) for state in states]
        rows.append([name, *extremes, *hours])
    headings = [
        view.say(Text("Periodo")),
        *(f"{view.say(word)} ({write_unit(unit, view.lang)})" for word in (Text("Mínimo"), Text("Máximo"))),
        *(f"{view.say(name)} (h)" for name in states.values()),
    ]
    return figures_table(headings, rows, view.lang)

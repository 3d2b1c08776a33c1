"""A continuous monitor's series: the sum of concentration × flow × interval, with stops and gaps told apart."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import fsum
from typing import Any

from ...engine.fields import Number
from ...markup.charts import DailyChart, Day
from ...methods.measurement._laboratory import FLOW_BASES
from ...methods.measurement._periods import GAP_FILL, GAP_FILLS
from ...methods.measurement.stack import BELOW_LIMIT, BELOW_LIMIT_OPTIONS
from ...methods.registry import get_calculator
from ...values.dates import written_date
from ...values.errors import InputError, shorten
from ...values.numbers import denoise, round_significant
from ...values.text import Text
from ...values.units import Quantity
from ..tables.clock import DAY, HOUR
from ..tables.headers import Column
from ..tables.job import LISTED, Job, QuestionError, Use
from ..tables.running import Running, read_running, time_column
from ..tables.stamps import Stamps, day_name, moment_name
from ..tables.statuses import row_statuses, together
from ..tables.table import Table
from ..tables.timeline import Timeline, read_timeline, report_coverage, warn_if_short
from ..tables.values import counted, read_values
from .gas import Basis, Gas, Numbers
from .naming import concentration_columns, source_name

_STOP_FLOW = Number("stop_flow", Text("Caudal máximo de una parada"), "Nm3/h")


@dataclass(slots=True)
class Spell:
    """A stretch of time that is all stop or all gap."""

    start: int
    seconds: float
    before: float | None = None
    after: float | None = None
    """The nearest rates while running, on each side."""


def read_series(table: Table, stamps: Stamps | None, job: Job) -> None:
    timeline = read_timeline(table, stamps)
    running = read_running(timeline)
    idle = [not running.seconds[slot] for slot in (*range(len(timeline.walls)), *timeline.repeats)]
    of_rows = together(table, [row_statuses(table), ["stopped" if is_idle else "valid" for is_idle in idle]])
    gas = Gas(table, [status != "valid" for status in of_rows])
    of_rows = together(table, [of_rows, gas.statuses])
    stop_flow = job.number("stop_flow", _STOP_FLOW) or 0.0
    point = table.labels(table.find("site"))[0]
    measurements = []
    for pollutant, column in concentration_columns(table, job):
        stopped = [
            status == "stopped" or (status == "valid" and flow == 0)
            for status, flow in zip(of_rows, gas.written, strict=True)
        ]
        values = read_values(table, column, excused=stopped)
        basis = gas.basis_of(column)
        statuses = together(table, [of_rows, values.statuses])
        gas.excused = [is_stop or status != "valid" for is_stop, status in zip(stopped, statuses, strict=True)]
        written, below_limit = counted(values, job)
        flows = [
            0.0 if status == "stopped" else None if of_row == "invalid" or flow is None else flow * (flow > stop_flow)
            for status, of_row, flow in zip(statuses, of_rows, gas.flows(basis), strict=True)
        ]
        pairs = zip(gas.concentrations(written, basis), flows, strict=True)
        rates = [flow and (None if concentration is None else concentration * flow) for concentration, flow in pairs]
        flows = [None if rate is None else flow for rate, flow in zip(rates, flows, strict=True)]
        total = _Total(timeline, running, timeline.merge(rates), timeline.merge(flows), column, job)
        inputs = ({"pollutant": pollutant} if pollutant else {}) | {"unit": values.unit} | total.inputs()
        name, to_kg = source_name(pollutant, point, job), _kilograms(inputs, job)
        figures = total.report(name, to_kg)
        job.account.append(total.sentence(name, figures, list(_conversions(gas, basis, below_limit, stop_flow))))
        inputs["series_note"] = job.note(job.account[-1], table.sources_of(column))
        job.uses.append(Use(name, inputs, point))
        timeline.show(column, Text.same(name), "kg/h", [rate and rate * to_kg for rate in total.rates], total.stopped)
        measurements.append({"pollutant": pollutant or None, "point": point, "unit": values.unit, **figures})
        job.progress(0.95)
    job.figures |= {**measurements[0], "measurements": measurements}
    warn_if_short(timeline, job)


def _conversions(gas: Gas, basis: Basis, below_limit: str | None, stop_flow: float) -> Iterator[Text]:
    if column := time_column(gas.table):
        yield Text("tiempo de marcha según «{name}»").fill(name=shorten(column.name))
    if gas.basis != "normal-dry":
        yield Text("caudal convertido desde «{basis}»").fill(basis=FLOW_BASES[gas.basis])
    if basis.wet:
        yield Text("concentración pasada a base seca")
    if basis.reference is not None:
        text = Text("deshecha la corrección al {o} de O₂")
        yield text.fill(o=Quantity(basis.reference, "%"))
    if below_limit:
        yield Text.join(": ", [BELOW_LIMIT, BELOW_LIMIT_OPTIONS[below_limit]])
    if stop_flow:
        yield Text.join(": ", [_STOP_FLOW.label, Quantity(stop_flow, "Nm3/h")])


def _kilograms(inputs: dict[str, Any], job: Job) -> float:
    """The kg in one Nm³ at a concentration of one."""
    if inputs["unit"] != "ppm":
        return job.catalogue.ratio(inputs["unit"].split("/")[0], "kg")
    if "pollutant" not in inputs:
        text = Text("Para pasar de ppm a masa hay que saber el contaminante.")
        raise QuestionError(text, "pollutant")
    one = {"pollutant": inputs["pollutant"], "unit": "ppm", "hours": 1, "samples": [{"concentration": 1, "flow": 1}]}
    try:
        return get_calculator("stack").calculate(one, job.catalogue)[1].emissions[0].amount.high
    except InputError as error:
        raise InputError(error.text) from None


class _Total:
    """One pollutant's series, added up. A rate is concentration × flow, and a flow of zero is a stop."""

    def __init__(
        self, timeline: Timeline, time: Running, rates: Numbers, flows: Numbers, column: Column, job: Job
    ) -> None:
        self.timeline, self.time, self.rates, self.job = timeline, time, rates, job
        running = [slot for slot, flow in enumerate(flows) if flow and time.seconds[slot]]
        if not running:
            text = Text("«{name}» no tiene ninguna lectura válida con la planta en marcha.")
            raise InputError(text.fill(name=shorten(column.name)))
        self.count = len(running)
        self.stopped = [slot for slot, flow in enumerate(flows) if flow == 0]
        self.seconds = fsum(time.seconds[slot] for slot in running)
        self.rate, self.flow = (denoise(self._sum(values, running) / self.seconds) for values in (rates, flows))
        self.gaps, self.stops = _spells(timeline, time, rates, flows)
        self.gap_seconds = sum(gap.seconds for gap in self.gaps)
        self.fill = job.choose("gaps", GAP_FILL, GAP_FILLS, "mean") if self.gaps else None
        highest = max(rate or 0.0 for rate in rates)
        self.filled = fsum(self._gap_rate(gap, highest) * gap.seconds for gap in self.gaps) / HOUR

    def _sum(self, values: Numbers, slots: Sequence[int]) -> float:
        return fsum((values[slot] or 0.0) * self.time.seconds[slot] for slot in slots)

    def _gap_rate(self, gap: Spell, highest: float) -> float:
        neighbours = [rate for rate in (gap.before, gap.after) if rate is not None]
        rates = {
            "mean": self.rate,
            "interpolate": fsum(neighbours) / len(neighbours),
            "previous": neighbours[0],
            "highest": highest,
        }
        return rates.get(self.fill or "", 0.0)

    def inputs(self) -> dict[str, Any]:
        """One sample, whose concentration is the mean weighted by flow, gives the same sum as all the readings."""
        timeline, gap_hours = self.timeline, self.gap_seconds / HOUR
        inputs: dict[str, Any] = {
            "hours": denoise(self.seconds / HOUR + gap_hours),
            "monitor": True,
            "period_start": moment_name(timeline.start),
            "period_end": moment_name(timeline.end),
            "stopped_hours": denoise(sum(stop.seconds for stop in self.stops) / HOUR),
            "gap_hours": denoise(gap_hours),
            "repeated_times": len(timeline.repeats),
            "samples": [{"concentration": denoise(self.rate / self.flow), "flow": self.flow}],
        }
        inputs |= {"gap_fill": self.fill} if self.fill else {}
        if self.fill not in (None, "mean", "zero"):
            inputs["gap_load"] = denoise(100 * self.filled / gap_hours / self.rate) if self.rate else 0
        return inputs

    def report(self, name: str, to_kg: float) -> dict[str, Any]:
        job, inputs = self.job, self.inputs()
        measured, filled = self.rate * self.seconds / HOUR * to_kg, self.filled * to_kg

        def titled(label: Text) -> Text:
            return Text.same("{label} ({name})").fill(label=label, name=name)

        job.find(
            "kg",
            titled(Text.in_context("sum of a series", "Total")),
            _mass(measured + filled),
            denoise(measured + filled),
        )
        coverage = report_coverage(
            "coverage", titled(Text("Cobertura")), self.seconds, self.seconds + self.gap_seconds, job
        )
        for key, label, spells in (
            ("stopped_hours", Text("Paradas"), self.stops),
            ("gap_hours", Text("Huecos"), self.gaps),
        ):
            job.find(key, titled(label), _written(spells), inputs[key])
        if self.fill:
            text = Text("{name}: {h} sin dato. Relleno: «{fill}». Medido: {measured}; añadido: {kg}.")
            gaps = _hours(inputs["gap_hours"])
            job.warn(
                text.fill(name=name, h=gaps, fill=GAP_FILLS[self.fill], kg=_mass(filled), measured=_mass(measured))
            )
        if self.timeline.step <= DAY:
            job.drawings.append(self._chart(name, to_kg).draw)
        return {
            "kg": denoise(measured + filled),
            "measured_kg": denoise(measured),
            "filled_kg": denoise(filled),
            **{key: inputs[key] for key in ("hours", "stopped_hours", "gap_hours")},
            "gap_fill": self.fill,
            "coverage": coverage,
            "stops": _listed(self.stops),
            "gaps": _listed(self.gaps),
        }

    def sentence(self, name: str, figures: dict[str, Any], conversions: Sequence[Text]) -> Text:
        text = Text.plural(
            "{name}: concentración × caudal × tiempo de una lectura, con {h} en marcha, da {kg}.",
            "{name}: la suma de concentración × caudal × tiempo de {n} lecturas, con {h} en marcha, da {kg}.",
            self.count,
        )
        parts = [text.fill(name=name, h=_hours(self.seconds / HOUR), kg=_mass(figures["measured_kg"]))]
        if self.stops:
            text = Text("Paradas, que no suman: {h}.")
            parts.append(text.fill(h=_hours(figures["stopped_hours"])))
        if self.gaps:
            text = Text("Huecos: {h}, cuyo relleno añade {kg}.")
            parts.append(text.fill(h=_hours(figures["gap_hours"]), kg=_mass(figures["filled_kg"])))
        if conversions:
            text = Text("En cada lectura: {what}.")
            parts.append(text.fill(what=Text.join("; ", conversions)))
        return Text.join(" ", parts)

    def _chart(self, name: str, to_kg: float) -> DailyChart:
        timeline = self.timeline
        with_gaps = {
            day for gap in self.gaps for day in range(gap.start // DAY, int(gap.start + gap.seconds - 1) // DAY + 1)
        }
        days = [
            Day(
                written_date(day_name(day), in_figures=True),
                self._sum(self.rates, slots) / HOUR * to_kg if slots else None,
                day in with_gaps,
            )
            for day, slots in timeline.by_day(self.rates).items()
        ]
        caption = Text(
            "{name}: emisión medida cada día, sin rellenos. Los días con huecos llevan una marca bajo el eje."
        )
        return DailyChart(caption.fill(name=name), Text("kg/día"), days)


def _mass(kg: float) -> Quantity:
    return Quantity(round_significant(kg, 6), "kg")


def _hours(hours: float) -> Quantity:
    return Quantity(round(hours, 2), "h")


def _spells(timeline: Timeline, time: Running, rates: Numbers, flows: Numbers) -> tuple[list[Spell], list[Spell]]:
    """The gaps, which are readings without a value and times without a row, and the stops."""
    gaps: list[Spell] = []
    stops: list[Spell] = []
    before: float | None = None
    current: list[Spell] | None = None
    waiting = 0

    def extend(spells: list[Spell], start: float, seconds: float) -> None:
        nonlocal current
        if seconds <= 0:
            return
        if current is spells:
            spells[-1].seconds += seconds
        else:
            spells.append(Spell(round(start), seconds, before))
        current = spells

    def lack(start: int, seconds: int, running: float) -> None:
        extend(gaps, start, running)
        extend(stops, start + running, seconds - running)

    due = timeline.instants[0] - timeline.lead
    for wall, instant, length, running, rate, flow in zip(
        timeline.walls, timeline.instants, timeline.lengths, time.seconds, rates, flows, strict=True
    ):
        if instant > due:
            lack(wall - (instant - due), instant - due, (instant - due) * time.share)
        due = instant + length
        if not (flow and running):
            lack(wall, length, running if flow is None else 0)
            continue
        while waiting < len(gaps):
            gaps[waiting].after = rate
            waiting += 1
        before, current = rate, None
        if running < length:
            extend(stops, wall + running, length - running)
    lack(timeline.end - timeline.trail, timeline.trail, timeline.trail * time.share)
    return gaps, stops


def _listed(spells: Sequence[Spell]) -> list[dict[str, Any]]:
    """The longest, in order of time."""
    longest = sorted(sorted(spells, key=lambda spell: -spell.seconds)[:LISTED], key=lambda spell: spell.start)
    return [{"start": moment_name(spell.start), "hours": denoise(spell.seconds / HOUR)} for spell in longest]


def _written(spells: Sequence[Spell]) -> Text:
    hours = _hours(sum(spell.seconds for spell in spells) / HOUR)
    if not spells:
        return Text.same("{h}").fill(h=hours)
    longest = max(spells, key=lambda spell: spell.seconds)
    text = Text("{h}; tramos: {n}; el mayor, desde el {start}")
    return text.fill(h=hours, n=len(spells), start=written_date(moment_name(longest.start)))

"""A laboratory's table: one `stack` source for each emission point and pollutant, with its campaigns."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import fsum, isclose
from typing import Any

from ...engine.fields import Number
from ...methods.measurement.stack import BELOW_LIMIT_SHARES
from ...values.errors import InputError, shorten
from ...values.hours import HOURS_IN_LEAP_YEAR
from ...values.numbers import denoise, format_below, format_editable
from ...values.text import Text
from ..tables.headers import Column, find_pollutant, find_unit
from ..tables.job import Job, Use
from ..tables.layout import is_cobalt
from ..tables.leftovers import explain_columns
from ..tables.multipliers import find_multiplier
from ..tables.table import NO_DATA, Table
from ..tables.values import Values, choose_below_limit, read_values
from .gas import Basis, Gas, Numbers
from .naming import concentration_columns, source_name

MAX_SAMPLES = 2_000
_TWO_UNITS = Text("«{name}» viene en {a} y en {b}. Usa una sola unidad.")
_HOURS_IN = {"day": 25, "month": 745}
_HOURS = Number("hours", Text("Horas de funcionamiento al año"), "h", maximum=HOURS_IN_LEAP_YEAR)


@dataclass(slots=True)
class _Measured:
    """One pollutant's results, for each row of the table."""

    pollutant: str
    column: Column
    values: Values


def _is_far_too_long(table: Table) -> bool:
    """Whether it has so many results that telling its samples from its summaries would be time lost."""
    column = table.find("concentration")
    return column is not None and sum(map(bool, table.cells(column))) > 10 * MAX_SAMPLES


def read_samples(table: Table, job: Job) -> None:
    if not _is_far_too_long(table):
        table.set_aside(table.rows, None)
    if len(table.rows) > MAX_SAMPLES:
        text = Text("Una tabla de laboratorio admite {n} muestras. Una serie de un monitor necesita fecha y hora.")
        raise InputError(text.fill(n=MAX_SAMPLES))
    _drop_unlabelled_summary(table, job)
    if not table.rows:
        raise InputError(NO_DATA)
    _settle_time(table)
    explain_columns(table)
    gas = Gas(table)
    points, campaigns = table.labels(table.find("site")), table.labels(table.find("campaign"))
    hours = {
        point: _hours(table, [i for i, p in enumerate(points) if p == point], campaigns, point)
        for point in dict.fromkeys(points)
    }
    measurements = []
    for measured in _pollutants(table, job):
        basis = gas.basis_of(measured.column)
        flows, concentrations = gas.flows(basis), gas.concentrations(measured.values.numbers, basis)
        needed = [flows, concentrations, *gas.conditions(basis).values(), *gas.duct.values()]
        usable = [index for index in range(len(table.rows)) if all(numbers[index] is not None for numbers in needed)]
        if lost := sum(number is not None for number in measured.values.numbers) - len(usable):
            text = Text("Muestras que no se usan por faltarles un dato: {n}.")
            job.warn(text.fill(n=lost))
        for point in dict.fromkeys(points[index] for index in usable):
            rows = [index for index in usable if points[index] == point]
            inputs = _inputs(measured, rows, gas, basis) | _periods(
                measured, [campaigns[i] for i in rows], hours[point], job
            )
            for sample, index in zip(inputs["samples"], rows, strict=True):
                sample |= {"campaign": campaigns[index]} if "campaigns" in inputs else {}
            name = source_name(measured.pollutant, point, job)
            text = Text.plural(
                "{name}: se toma una muestra, con su concentración y su caudal.",
                "{name}: se toman {n} muestras, cada una con su concentración y su caudal.",
                len(rows),
            )
            job.account.append(text.fill(name=name))
            inputs["series_note"] = job.note(job.account[-1], table.sources_of(measured.column))
            job.uses.append(Use(name, inputs, point))
            share = BELOW_LIMIT_SHARES[inputs.get("below_limit", "limit")]
            samples = [
                _plain_sample(concentrations[i] or 0.0, flows[i] or 0.0, share if measured.values.below[i] else None)
                for i in rows
            ]
            measurements.append(
                {
                    "pollutant": measured.pollutant or None,
                    "point": point,
                    "unit": measured.values.unit,
                    "samples": samples,
                }
            )
            job.find(
                "samples",
                Text("Muestras: {name}").fill(name=job.uses[-1].name),
                len(rows),
                len(rows),
            )
    if not measurements:
        raise InputError(NO_DATA)
    job.figures |= {**measurements[0], "measurements": measurements}


def _settle_time(table: Table) -> None:
    """Samples stand for hours of the year. A time in minutes is how long one took."""
    for column in table.columns:
        if column.role == "hours" and not column.unit and not re.search("tiempo|time|denbora", column.words):
            column.unit = "h"
        elif column.role == "downtime" or (column.role == "hours" and column.unit not in ("", "h")):
            column.set_aside("not-needed")


def _plain_sample(concentration: float, flow: float, share: float | None) -> dict[str, float]:
    if share is None:
        return {"concentration": denoise(concentration), "flow": denoise(flow)}
    return {
        "concentration": denoise(concentration * share),
        "flow": denoise(flow),
        "detection_limit": denoise(concentration),
    }


def _drop_unlabelled_summary(table: Table, job: Job) -> None:
    """A last row whose flow is the sum of the others, or their mean when it alone has no name or date."""
    if len(table.rows) < 3:
        return
    column = next(filter(None, map(table.settle, ("flow", "velocity"))))
    trial = Table(table.grid, table.layout, replace(job, warnings=[], left_out={}))
    trial.rows = table.rows
    *flows, last = read_values(trial, replace(column)).numbers
    known = [flow for flow in flows if flow]
    if not last or len(known) < 2:
        return
    names = [table.cells(c) for c in table.columns if c.role in ("sample", "date", "time")]
    unnamed = any(cells[-2].strip() for cells in names) and not any(cells[-1].strip() for cells in names)
    is_sum = isclose(last, fsum(known), rel_tol=1e-4) and (unnamed or (not names and len(known) > 2))
    if is_sum or (unnamed and isclose(last, fsum(known) / len(known), rel_tol=5e-3)):
        job.leave_out("summary", table.rows[-1:])
        text = Text("La fila {n} es la suma o la media de las demás, y no se usa.")
        job.warn(text.fill(n=str(table.rows[-1] + 1)))
        table.drop(table.rows[-1:])
    elif not names and len(set(known)) > 2 and abs(last - fsum(known) / len(known)) < 1:
        text = Text(
            "La fila {n} parece la media de las demás, pero no lo dice y se usa como muestra. Si es la media, quítala."
        )
        job.warn(text.fill(n=str(table.rows[-1] + 1)))


def _pollutants(table: Table, job: Job) -> Iterator[_Measured]:
    """Pollutants side by side, or one below the other with a column for their names and another for their units."""
    names, units = table.find("pollutant"), table.find("unit")
    for pollutant, column in concentration_columns(table, job):
        if column.pollutant or not (names or (units and not column.unit)):
            yield _Measured(pollutant, column, read_values(table, column))
            continue
        labels, written = table.labels(names), table.labels(units)
        found = {label: find_pollutant(label, job.catalogue, has_unit=True) for label in dict.fromkeys(labels)}
        for label, key in found.items():
            rows = [index for index, other in enumerate(labels) if other == label]
            if names and not key:
                text = Text("«{name}» no es un contaminante conocido, y sus filas no se usan.")
                job.warn(text.fill(name=label))
                continue
            # Rows of one pollutant may differ in their unit, and are then brought to the first one's.
            own = [find_unit(f"{written[i]} {label}", "concentration", "stack") or table.unit(column) for i in rows]
            key = "Co" if key == "CO" and is_cobalt(label, own[0], list(found.values())) else key
            if names and job.options.get("pollutant") not in (None, "", key):
                continue
            if len(scales := {find_multiplier(written[i]).written: written[i] for i in rows}) > 1:
                a, b, *_ = scales.values()
                raise InputError(_TWO_UNITS.fill(name=label, a=a, b=b))
            header = f"{label} {column.header} {written[rows[0]]}".strip()
            listed = replace(column, header=header, pollutant=key, unit=own[0], part=key)
            values = read_values(table, listed, excused=[other != label for other in labels])
            numbers: list[float | None] = [None] * len(labels)
            for index, unit in zip(rows, own, strict=True):
                number = values.numbers[index]
                numbers[index] = number and denoise(number * _ratio(unit, own[0], label, job))
            yield _Measured(key or pollutant, listed, replace(values, numbers=numbers))


def _ratio(unit: str, to: str, label: str, job: Job) -> float:
    if unit == to:
        return 1.0
    if "/" not in unit or "/" not in to:
        raise InputError(_TWO_UNITS.fill(name=label, a=to, b=unit))
    return job.catalogue.ratio(unit.split("/")[0], to.split("/")[0])


def _inputs(measured: _Measured, rows: Sequence[int], gas: Gas, basis: Basis) -> dict[str, Any]:
    """The values as the laboratory gave them, so that the calculator's steps show each conversion."""
    values = measured.values
    inputs: dict[str, Any] = {"pollutant": measured.pollutant} if measured.pollutant else {}
    inputs["unit"] = values.unit
    inputs |= {"flow_basis": gas.basis} if gas.basis != "normal-dry" else {}
    inputs |= {"wet": True} if basis.wet else {}
    inputs |= {"reference_oxygen": basis.reference} if basis.reference is not None else {}
    for name, sizes in gas.duct.items():
        if len({sizes[index] for index in rows}) > 1:
            raise InputError(Text("El tamaño del conducto cambia entre muestras de un mismo foco."))
        inputs |= {"duct": "circular" if name == "diameter" else "area", name: sizes[rows[0]]}
    own: dict[str, Numbers] = {"velocity" if gas.duct else "flow": gas.written}
    for name, numbers in gas.conditions(basis).items():
        if gas.table.find(name):
            own[name] = numbers
        else:
            inputs[name] = numbers[0]
    inputs["samples"] = [
        {
            "concentration": format_below(values.numbers[index] or 0.0)
            if values.below[index]
            else values.numbers[index],
            **{name: numbers[index] for name, numbers in own.items()},
        }
        for index in rows
    ]
    if any(values.below[index] for index in rows):
        inputs["below_limit"] = choose_below_limit(gas.job)
    return inputs


def _hours(table: Table, rows: Sequence[int], campaigns: list[str], point: str) -> dict[str, float | None]:
    """The hours of each campaign at one point. Rows that have hours of their own are named as campaigns."""
    job, stated = table.job, defaultdict[str, set[float]](set)
    if column := table.find("hours"):
        numbers = read_values(table, column, highest=HOURS_IN_LEAP_YEAR, excused=[True] * len(table.rows)).numbers
        if not table.find("campaign"):
            _name_campaigns(table, rows, numbers, campaigns)
        for index in rows:
            stated[campaigns[index]] |= {number for number in numbers[index : index + 1] if number is not None}
    names = list(dict.fromkeys(campaigns[index] for index in rows))
    if len(names) > 1 and "" in names:
        raise InputError(Text("Las primeras muestras no dicen de qué campaña son."))
    if len(names) > 1 and job.options.get("hours"):
        text = Text("Con un solo total de horas, las muestras de todas las campañas se promedian juntas.")
        job.warn(text)
        return {"": job.number("hours", _HOURS)}
    hours: dict[str, float | None] = {}
    for name in names:
        title = " ".join(
            filter(
                None,
                [
                    point if table.find("site") and len(set(table.labels(table.find("site")))) > 1 else "",
                    name if len(names) > 1 else "",
                ],
            )
        )
        key = f"hours.{title}" if title and not job.options.get("hours") else "hours"
        label = Text("Horas de «{name}»").fill(name=title) if title else _HOURS.label
        question = Text("«{name}» tiene horas distintas en sus filas. ¿Cuántas son?")
        declared = replace(_HOURS, label=label)
        given = job.number(key, declared, question.fill(name=shorten(name)) if len(stated[name]) > 1 else None)
        hours[name] = min(stated[name], default=None) if given is None else given
        if given is None and stated[name]:
            job.offer(key, declared, format_editable(min(stated[name])))
    return hours


def _name_campaigns(table: Table, rows: Sequence[int], hours: Numbers, campaigns: list[str]) -> None:
    """By the day or the month whose hours a row gives, or else by the hours themselves."""
    stated = {number for index in rows if (number := hours[index]) is not None}
    for role, longest in _HOURS_IN.items():
        if (column := table.find(role)) and stated and max(stated) <= longest:
            parts = [table.labels(part) for part in (table.find("month") if role == "day" else None, column) if part]
            for index in rows:
                campaigns[index] = "-".join(labels[index] for labels in parts)
            return
    if len(stated) < 2:
        return
    count, last = 0, None
    for index in rows:
        if not count or hours[index] not in (None, last):
            count, last = count + 1, hours[index]
        campaigns[index] = str(count)
    text = Text("No hay columna de campaña: las filas seguidas con las mismas horas se toman como una sola.")
    table.job.warn(text)


def _periods(measured: _Measured, sampled: Sequence[str], hours: dict[str, float | None], job: Job) -> dict[str, Any]:
    """`hours` and `campaigns`, with the hours that nobody has given left out for the form to ask."""
    if len(hours) == 1:
        [total] = hours.values()
        return {} if total is None else {"hours": total}
    own = {name: hours[name] for name in dict.fromkeys(sampled)}
    if lacking := [name for name in hours if name not in own]:
        text = Text("{p} no se midió en: {names}. Las horas de esas campañas no están en su fuente.")
        job.warn(text.fill(p=shorten(measured.column.choice), names=", ".join(lacking)))
    campaigns = [{"name": name} if h is None else {"name": name, "hours": h} for name, h in own.items()]
    known = [h for h in own.values() if h is not None]
    return {"campaigns": campaigns} | ({"hours": denoise(fsum(known))} if len(known) == len(own) else {})

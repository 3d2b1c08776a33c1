"""Series whose figures are known by plain arithmetic. Each function fills a draft, and returns what it must give."""

from datetime import datetime, timedelta
from itertools import accumulate
from statistics import fmean

from .layouts import Beside, Column

FLOW = "Caudal|Caudal de gases|Caudal seco|Q;Emaria|Gas-emaria|Emari lehorra;Flow|Stack flow|Flue gas flow"
FLOWS = {"Nm³/h": 1, "Nm3/h": 1, "m3N/h": 1, "Nm3/min": 60, "Nm³/s": 3600}
CONCENTRATIONS = {"mg/Nm³": 1, "mg/Nm3": 1, "µg/Nm³": 0.001, "g/Nm3": 1000}
POLLUTANT = "NOx|SO2|CO|Partículas;NOx|SO2|CO|Partikulak;NOx|SO2|CO|Dust"
STACK_OTHERS = (
    ("Temperatura;Tenperatura;Temperature", "°C", 120, 180),
    ("O2;O2;O2", "%", 5, 12),
    ("Potencia;Potentzia;Power", "MW", 10, 20),
)
STATION_OTHERS = (
    ("Temperatura;Tenperatura;Temperature", "°C", 2, 25),
    ("Humedad relativa;Hezetasun erlatiboa;Relative humidity", "%", 40, 99),
    ("Presión;Presioa;Pressure", "hPa", 990, 1030),
)


def _starts(draft, minutes):
    """Past the 12th, so that the order of day and month shows, and clear of the changes of the clock."""
    first = datetime(2025, draft.random.choice([1, 2, 5, 7, 11]), draft.random.randint(13, 20))
    return [first + timedelta(minutes=before) for before in accumulate(minutes[:-1], initial=0)]


def _pace(draft, days=1):
    if "changing-interval" in draft.quirks:
        return draft.random.choice([[60] * 24 * days + [30] * 48, [30] * 48 + [60] * 24 * days, [60] * 36 + [15] * 48])
    step = 60 if {"day-and-hour", "hour-columns"} & set(draft.quirks) else draft.random.choice([60, 60, 30])
    return [step] * (days * 24 * 60 // step)


def _some(draft, count, how_many=3):
    """A few rows, never the first or the last."""
    return set(draft.random.sample(range(1, count - 1), how_many))


def _flow_units(draft):
    if "multiplier" not in draft.quirks:
        return FLOWS
    thousands = ["x1000 Nm3/h", "Nm3/h x 1000", "10³ Nm³/h", "10^3 Nm3/h", "kNm3/h", "Nm³/h ×1.000", "1000 Nm3/h"]
    words = draft.say("miles de Nm3/h|Nm3/h, en miles;mila Nm3/h|milaka Nm3/h;thousand Nm3/h|thousands of Nm3/h")
    millions = draft.say("millones de Nm3/h|10^6 Nm3/h;milioi Nm3/h;million Nm3/h")
    return dict.fromkeys([*thousands, words], 1000) | {"x100 Nm3/h": 100, millions: 1e6}


def _other_flows(draft, count):
    if "other-flows" in draft.quirks:
        fuel = draft.say("Caudal gas natural|Caudal de combustible;Erregai-emaria|Gas naturalaren emaria;Fuel flow")
        steam = draft.say("Caudal de vapor|Caudal de agua;Lurrun-emaria|Ur-emaria;Steam flow|Feed water flow")
        draft.add(fuel, "Nm3/h", (draft.random.randint(700, 900) for _ in range(count)))
        draft.add(steam, "m3/h", (draft.random.randint(20, 30) for _ in range(count)))


def _spoil(draft, values, code=9999):
    """Make some readings unusable, in the draft's last column. Gives their rows."""
    random, column, lost = draft.random, draft.groups[-1][0], _some(draft, len(values))
    good, bad = draft.say(
        "V N|Válido Inválido|OK Calibración;V N|Baliozkoa Baliogabea;V N|Valid Invalid|OK Fault"
    ).split()
    if "validity" in draft.quirks:
        name = draft.say("Validado|Validez|Calidad|Cód.;Balioztatua|Kalitatea|Kodea;Validated|Quality|QC")
        draft.groups[-1].append(Column(name, "", [bad if row in lost else good for row in range(len(values))]))
        spoilt = {row: column.cells[row] * 3 for row in lost}
    elif "flag-in-cell" in draft.quirks:
        spoilt = {row: Beside(c * 3, "N") if row in lost else Beside(c, "V") for row, c in enumerate(column.cells)}
    elif "overflow" in draft.quirks:
        # In a small unit, a code may be a likely reading.
        codes = [n for n in (32767, 65535, 99999, 2147483647) if n > 100 * max(column.cells)]
        spoilt = dict.fromkeys(lost, random.choice([-32768, *codes]))
    elif "spike" in draft.quirks:
        spoilt = {row: column.cells[row] * 1234 for row in lost}
    else:
        spoilt = dict.fromkeys(lost, random.choice([None, -code]))
    column.cells = [spoilt.get(row, cell) for row, cell in enumerate(column.cells)]
    return lost


def _drifted(cell):
    """A little below zero, in the cell's own unit."""
    return Beside(_drifted(cell.number), cell.flag) if isinstance(cell, Beside) else -cell / 500


def monitor(draft):
    random, minutes = draft.random, _pace(draft)
    count = len(minutes)
    draft.stamp(_starts(draft, minutes), minutes)
    levels = [round(random.uniform(60, 140), 1) for _ in minutes]
    draft.measure(draft.say(POLLUTANT), CONCENTRATIONS, levels)
    level_column, lost = draft.groups[-1][0], set()
    if "running-time" not in draft.quirks:
        lost = _spoil(draft, levels)
    stops = _some(draft, count) - lost
    flows = [0 if row in stops else 36 * random.randint(500, 700) for row in range(count)]
    draft.measure(draft.say(FLOW), _flow_units(draft), flows)
    if "small-negative" in draft.quirks:
        for row in stops:
            draft.groups[-1][0].cells[row] = -max(draft.groups[-1][0].cells) / 2000
        for row in _some(draft, count) - lost:
            levels[row], level_column.cells[row] = 0, _drifted(level_column.cells[row])
    hours = [length / 60 for length in minutes]
    if "running-time" in draft.quirks:
        shares = [random.choice([1, 1, 0.5, 0.2]) for _ in minutes]
        hours = [length * share for length, share in zip(hours, shares, strict=True)]
        unit, cells = random.choice([("h", hours), ("min", [60 * h for h in hours]), ("%", [100 * s for s in shares])])
        name = "Tiempo de funcionamiento|Tiempo en marcha;Funtzionamendu-denbora;Operating time|Run time"
        draft.add(draft.say(name), unit, cells)
    _other_flows(draft, count)
    draft.distract(count, *STACK_OTHERS)
    measured = [row for row in range(count) if row not in lost | stops]
    kg = sum(levels[row] * flows[row] * hours[row] for row in measured) / 1e6
    running, missing = sum(hours[row] for row in measured), sum(hours[row] for row in lost)
    return {"kg": kg + kg / running * missing, "gap_hours": missing}


def laboratory(draft):
    random, count = draft.random, draft.random.randint(2, 6)
    levels = [round(random.uniform(60, 140), 1) for _ in range(count)]
    flows = [36 * random.randint(500, 700) for _ in range(count)]
    draft.calendar = [Column(draft.say("Muestra;Lagina;Sample"), "", [f"M{n + 1}" for n in range(count)])]
    draft.measure(draft.say(POLLUTANT), CONCENTRATIONS, levels)
    draft.measure(draft.say(FLOW), _flow_units(draft), flows)
    draft.add(draft.say("Horas de funcionamiento;Funtzionamendu-orduak;Operating hours"), "h", [6000] * count)
    _other_flows(draft, count)
    draft.distract(count, *STACK_OTHERS)
    return {"kg": fmean(level * flow for level, flow in zip(levels, flows, strict=True)) * 6000 / 1e6}


def _mean(values, minutes, lost):
    kept = [row for row in range(len(values)) if row not in lost]
    return fmean([values[row] for row in kept], [minutes[row] for row in kept])


def weather(draft):
    random, minutes = draft.random, _pace(draft, days=3)
    starts = _starts(draft, minutes)
    draft.stamp(starts, minutes)
    speeds = [round(random.uniform(0.5, 9), 1) for _ in minutes]
    units = {"m/s": 1, "km/h": 1 / 3.6, draft.say("nudos;korapiloak;knots"): 1852 / 3600}
    if "multiplier" in draft.quirks:
        units = dict.fromkeys(["0.1 m/s", draft.say("décimas de m/s;m/s hamarrenak;tenths of m/s")], 0.1)
    draft.measure(draft.say("Velocidad del viento|Viento;Haizearen abiadura|Haizea;Wind speed"), units, speeds)
    lost = _spoil(draft, speeds)
    days = sorted({start.date() for start in starts})
    wet = random.sample(days, random.randint(1, len(days) - 1))
    # A dry day has 0.2 mm, which is under the guide's 0.254.
    rain = [
        0.0
        if t.minute
        else random.choice([0.4, 1.2, 2.6])
        if t.date() in wet and 6 <= t.hour < 12
        else 0.2 * (t.hour == 3)
        for t in starts
    ]
    name = draft.say("Precipitación|Lluvia;Prezipitazioa|Euria;Precipitation|Rain")
    if "running-total" in draft.quirks:
        daily = random.random() < 0.5
        rain = [
            round(
                sum(
                    mm for t, mm in zip(starts, rain, strict=True) if t <= now and (t.date() == now.date() or not daily)
                ),
                1,
            )
            for now in starts
        ]
        name = random.choice([name, draft.say("Lluvia acumulada;Euri metatua;Cumulative rain")])
    draft.add(name, random.choice(["mm", "l/m²"]), rain)
    gusts = ("Racha máxima;Haize-bolada;Wind gust", "m/s", 10, 20)
    heading = ("Dirección del viento;Haizearen norabidea;Wind direction", "°", 0, 359)
    draft.distract(len(minutes), *STATION_OTHERS, gusts, heading)
    return {"mean_wind": _mean(speeds, minutes, lost), "rain_days": len(wet), "period_days": len(days)}


def air_quality(draft):
    minutes = _pace(draft, days=2)
    draft.stamp(_starts(draft, minutes), minutes)
    levels = [round(draft.random.uniform(8, 70), 1) for _ in minutes]
    draft.measure("PM10", {"µg/m³": 1, "ug/m3": 1, "mg/m3": 1000}, levels)
    lost = _spoil(draft, levels)
    if "small-negative" in draft.quirks:
        for row in _some(draft, len(levels)) - lost:
            levels[row], draft.groups[-1][0].cells[row] = 0, _drifted(draft.groups[-1][0].cells[row])
    draft.distract(len(minutes), *STATION_OTHERS, ("NO2;NO2;NO2", "µg/m³", 5, 90), ("O3;O3;O3", "µg/m³", 5, 90))
    return {"mean": _mean(levels, minutes, lost)}

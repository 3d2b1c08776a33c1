"""What a column can stand for, and the units that each role can come in."""

from typing import Literal

from ...values.text import Text

FileKind = Literal["stack", "weather", "ambient"]

ROLES = {
    "date": Text("Fecha, con o sin hora"),
    "time": Text("Hora"),
    "end-date": Text("Fecha del final del intervalo"),
    "end-time": Text("Hora del final del intervalo"),
    "year": Text("Año"),
    "month": Text("Mes"),
    "day": Text("Día"),
    "minute": Text("Minuto"),
    "site": Text("Foco o estación"),
    "wind": Text("Viento medio"),
    "rain": Text("Lluvia"),
    "concentration": Text("Concentración"),
    "pollutant": Text("Nombre del contaminante"),
    "unit": Text("Unidad"),
    "status": Text("Estado"),
    "flow": Text("Caudal"),
    "velocity": Text("Velocidad del gas"),
    "diameter": Text("Diámetro"),
    "area": Text("Sección"),
    "temperature": Text("Temperatura"),
    "pressure": Text("Presión absoluta"),
    "moisture": Text("Agua en el gas"),
    "oxygen": Text("O₂ medido"),
    "reference-oxygen": Text("O₂ de referencia"),
    "sample": Text("Nombre de la muestra"),
    "campaign": Text("Campaña"),
    "hours": Text("Horas de funcionamiento"),
    "downtime": Text("Tiempo de parada"),
}
CONDITIONS = ("velocity", "diameter", "area", "temperature", "pressure", "moisture", "oxygen", "reference-oxygen")
"""Read only if a conversion needs them."""
MEASURES = ("concentration", "wind", "rain")
"""Each gives a figure of its own."""
CALENDAR = ("date", "time", "end-date", "end-time", "year", "month", "day", "minute")
ROLES_OF: dict[FileKind, tuple[str, ...]] = {
    "stack": tuple(role for role in ROLES if role not in ("wind", "rain")),
    "weather": (*CALENDAR, "site", "wind", "rain", "unit", "status"),
    "ambient": (*CALENDAR, "site", "concentration", "pollutant", "unit", "status"),
}

# Patterns are for text that `headers.plain` has left, and are tried in order.
_PER_VOLUME = r" ?(?:\w{1,4} ){0,3}?(?:n ?m ?3|m ?3 ?n?)"
_NORMAL_VOLUME = r"(?:n ?m3|m3 ?n) ?(?:\w+ )?"
_HOUR, _SECOND = "(?:h|hr|hora|hour|ordu)", "(?:s|seg|sec)"
_SPEEDS = {
    "km/h": r"km ?(?:h|hr|hora|ordu)|kph",
    "m/s": rf"m ?{_SECOND}|mps|met(?:res|ers|ros) p[eo]r se\w+",
    "kn": "kn|kts?|knots?|nudos?|korapilo\\w*",
    "mph": "mph|miles (?:per )?h(?:our)?|millas (?:por )?h(?:ora)?",
}
_TIMES = {
    "%": "%|porcentaje|percent(?:age)?|pct|ehuneko\\w*",
    "0-1": "0 1|fraccion|fraction|frakzio\\w*|tanto por uno",
    "min": "mins?|minutos?|minutes?|minutu\\w*",
    "s": "s|seg|secs?|segundos?|seconds?|segundo\\w+",
    "h": "h|hrs?|horas?|hours?|ordu\\w*|hh mm(?: ss)?|horometro|hour meter",
}
UNITS: dict[str, dict[str, str]] = {
    "concentration": {
        "mg/Nm3": f"mgc?{_PER_VOLUME}",
        "ug/Nm3": f"(?:ug|mcg|microg\\w*){_PER_VOLUME}",
        "ng/Nm3": rf"ng{_PER_VOLUME}(?! ?n? ?(?:{_HOUR}|min)\b)",
        "g/Nm3": rf"g(?!as){_PER_VOLUME}(?! ?n? ?(?:{_HOUR}|min)\b)",
        "ppm": "ppmv?d?",
        "vol%": "%",
    },
    "ambient": {"ug/m3": f"(?:ug|mcg|microg\\w*){_PER_VOLUME}", "mg/m3": f"mg{_PER_VOLUME}"},
    "flow": {
        "kNm3/h": rf"k ?{_NORMAL_VOLUME}{_HOUR}",
        "Nm3/h": _NORMAL_VOLUME + _HOUR,
        "Nm3/min": f"{_NORMAL_VOLUME}min",
        "Nm3/s": _NORMAL_VOLUME + _SECOND,
        "m3/h": rf"a?m3 ?(?:\w+ )?{_HOUR}",
        "m3/min": "a?m3 ?min",
        "m3/s": f"a?m3 ?{_SECOND}",
    },
    "velocity": {"m/s": _SPEEDS["m/s"]},
    "wind": _SPEEDS,
    "rain": {
        "mm/10": "mm 10$|1 10 mm",
        "mm": "mm|l ?m2|litros(?: m2)?",
        "cm": r"(?<!\d)(?<!\d )cm",
        "in": "in|inch|inches|pulgadas",
    },
    "temperature": {"°C": "o?c|celsius", "K": "k|kelvin"},
    "pressure": {"kPa": "kpa", "hPa": "hpa|mbar|mb", "mmHg": "mm ?hg", "bar": "bar", "Pa": "pa", "atm": "atm"},
    "moisture": {"%": "%"},
    "oxygen": {"%": "%"},
    "reference-oxygen": {"%": "%"},
    "diameter": {"m": "m", "cm": "cm", "mm": "mm"},
    "area": {"m2": "m2"},
    "hours": _TIMES,
    "downtime": _TIMES,
}
USUAL_UNITS = {
    "ambient": "ug/m3",
    "flow": "Nm3/h",
    "velocity": "m/s",
    "wind": "m/s",
    "rain": "mm",
    "temperature": "°C",
    "pressure": "kPa",
    "moisture": "%",
    "oxygen": "%",
    "reference-oxygen": "%",
    "diameter": "m",
    "area": "m2",
}
"""Taken where a header gives none. A concentration in a stack has no usual unit, and nor has a time."""

EXPECTED: dict[FileKind, Text] = {
    "stack": Text(
        "Se esperaba una tabla de chimenea: una columna de concentración, como «NOx (mg/Nm³)», y otra de caudal o "
        "de velocidad."
    ),
    "weather": Text("Se esperaban datos meteorológicos: la fecha, y el viento medio (no la racha) o la lluvia."),
    "ambient": Text("Se esperaban datos de calidad del aire: la fecha y una columna de PM10 o PM2,5, en µg/m³."),
}


def units_for(role: str, kind: FileKind) -> dict[str, str]:
    return UNITS.get("ambient" if (kind, role) == ("ambient", "concentration") else role, {})


def is_complete(kind: FileKind, roles: set[str]) -> bool:
    """Whether columns with these roles make a file of that kind."""
    if kind == "stack":
        return "concentration" in roles and bool(roles & {"flow", "velocity"})
    return is_dated(roles) and bool(roles & ({"wind", "rain"} if kind == "weather" else {"concentration"}))


def is_dated(roles: set[str]) -> bool:
    """The year and the month may be in the title, or be asked."""
    return "date" in roles or ("day" in roles and bool(roles & {"month", "time"}))

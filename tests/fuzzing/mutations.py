"""Changes that keep an input's structure, since a changed byte seldom spells a header or leaves JSON whole."""

import json
import re
from dataclasses import fields

from isuri.facility.model import Source

WORDS = """
|0|-0|-1|24|25|59|60|99,9|9999|32767|1e308|1e-320|1e999|999999999999999|0,000000000000001|nan|inf|²|٣|½|<|±|%|"|(|)|^|×
|1.234|1,234|24:00|25:00|23:59:59|00:00:01|+99:99|Z|pm|01/01/1900|31/12/2200|29/02/2024|26/10/2025|30/03/2025|9999-12-31
|Fecha|Hora|Hora fin|Minuto|Año|Mes|Día|Estación|Foco|Muestra|Campaña|Horas|Tiempo de funcionamiento|Estado|Validez
|Contaminante|Unidad|Valor|NOx|PM10|Co|Pb|Caudal|Caudal de vapor|Velocidad|Diámetro|Sección|Temperatura|Presión|Humedad
|O2|O2 ref|al 21 % O2|seco|húmedo|Viento|Lluvia|acumulada|mg/Nm3|ppm|m3/h|km/h|K|min|x1000|10^|miles de|Total|Media|VLE
|Ip|V|N|parada|H01|H02|H24|H25
""".replace("\n", "").split("|")
VALUES = [
    None,
    True,
    0,
    -1,
    100,
    8784,
    1e15,
    1e-300,
    1e308,
    "",
    " ",
    "<0,5",
    "1.234",
    "\ud800",
    "{x}",
    "F1",
    "all",
    [],
    {},
]
FIELDS = [
    *(field.name for field in fields(Source)),
    *("regime", "fill", "points", "bills", "site", "record", "identification", "facility", "sector", "year"),
    *("hours", "intermittent", "reason", "kg", "method", "NOx", "CO2", "PM10"),
]


def changed_table(data, random):
    """A cell or a word replaced or added to, or a line repeated."""
    lines = data.split(b"\n")
    index = random.randrange(len(lines))
    if random.random() < 0.15:
        lines.insert(random.randrange(len(lines)), lines[index])
    else:
        parts = re.split(random.choice([rb"(;)", rb'([;<>" ])']), lines[index])
        place, word = random.randrange(0, len(parts), 2), random.choice(WORDS).encode()
        parts[place] = random.choice(
            [word, word, parts[place] + word, parts[place] + b" " + word, parts[place] + b";" + word]
        )
        lines[index] = b"".join(parts)
    return b"\n".join(lines)


def changed_json(data, random):
    """A value replaced, repeated or taken out, or a field added. Raises ValueError if the data is no JSON."""
    tree = json.loads(data)
    places = list(_places(tree))
    if not places:
        return data
    (holder, key), (other, other_key) = random.choice(places), random.choice(places)
    value = json.loads(json.dumps(random.choice([random.choice(VALUES), other[other_key]])))
    match random.randrange(5):
        case 0:
            del holder[key]
        case 1 if isinstance(holder, list):
            holder.append(holder[key])
        case 1:
            holder[random.choice([*FIELDS, str(other_key)])] = value
        case _:
            holder[key] = value
    return json.dumps(tree).encode()


def _places(node):
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from _places(node[key])

"""Write one table in the many ways that users' programs do, each chosen by a seeded generator."""

from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from random import Random

from .formats import as_excel_xml, as_html, as_ods
from .tables import as_csv, as_xls, as_xlsx

LANGUAGES = ("es", "eu", "en")


@dataclass
class Column:
    name: str
    unit: str
    cells: list


@dataclass
class Beside:
    """A number with a flag in the same cell."""

    number: float
    flag: str


@dataclass
class Draft:
    """A file on its way to being written. `quirks` names what it has beyond an ordinary layout."""

    random: Random
    quirks: tuple[str, ...]
    lang: str
    calendar: list[Column] = field(default_factory=list)
    groups: list[list[Column]] = field(default_factory=list)
    """The columns of a group stay together, as a value and its flag do."""

    @classmethod
    def seeded(cls, seed, quirks=()):
        random = Random(f"{seed} {quirks}")
        return cls(random, quirks, LANGUAGES[seed % len(LANGUAGES)])

    def say(self, words):
        """One of the spellings in the file's language. `;` parts the languages, and `|` the spellings."""
        return self.random.choice(words.split(";")[LANGUAGES.index(self.lang)].split("|"))

    def add(self, name, unit, cells):
        self.groups.append([Column(name, unit, list(cells))])

    def measure(self, name, units, values):
        """A column in one of `units`, each with its size."""
        unit = self.random.choice(list(units))
        self.add(name, unit, (value / units[unit] if isinstance(value, int | float) else value for value in values))

    def distract(self, count, *others):
        for words, unit, low, high in self.random.sample(others, self.random.randint(0, len(others))):
            self.add(self.say(words), unit, (round(self.random.uniform(low, high), 1) for _ in range(count)))

    def stamp(self, starts, minutes):
        """The calendar's columns, for readings that begin at `starts`."""
        day, hour = self.say("Fecha|FECHA;Data|DATA;Date|DATE"), self.say("Hora;Ordua;Time|Hour")
        both = self.say("Fecha|Fecha y hora|Fecha/Hora;Data|Data eta ordua;Date|Timestamp|Date time")
        days, hourly = [start.date() for start in starts], set(minutes) == {60}
        if "hour-columns" in self.quirks:
            columns = {day: days}
        elif "minute-59" in self.quirks:
            columns = {both: [t + timedelta(minutes=n, seconds=-1) for t, n in zip(starts, minutes, strict=True)]}
        elif "day-and-hour" in self.quirks and hourly:
            columns = {
                self.say("Día|D|Fecha;Eguna;Day"): days,
                self.say("Hora|H;Ordua;Hour"): [t.hour + 1 for t in starts],
            }
        else:
            year, month, number = self.say("Año Mes Día;Urtea Hilabetea Eguna;Year Month Day").split()
            clock = [start.time() for start in starts]
            parts = {year: [d.year for d in days], month: [d.month for d in days], number: [d.day for d in days]}
            ways = [{both: starts}, {day: days, hour: clock}, parts | {hour: clock}]
            ways += [{day: days, hour: [f"{start.hour + 1:02}:00" for start in starts]}] * hourly
            columns = self.random.choice(ways)
        self.calendar = [Column(name, "", cells) for name, cells in columns.items()]

    def _hour_columns(self):
        """A row for each day and variable."""
        (days,) = self.calendar
        names = [
            self.say("Fecha;Data;Date"),
            self.say("Parámetro;Parametroa;Parameter"),
            self.say("Unidad;Unitatea;Unit"),
        ]
        form = self.random.choice(["H{:02}", "h{}", "{:02}:00", "{}"])
        body = [
            [days.cells[first], column.name, column.unit, *column.cells[first : first + 24]]
            for first in range(0, len(days.cells), 24)
            for (column,) in self.groups
        ]
        return [[*names, *map(form.format, range(1, 25))]], body

    def rows(self):
        """Those down to the header's last, and the rest."""
        random = self.random
        if "hour-columns" in self.quirks:
            return self._hour_columns()
        groups = [*random.sample(self.groups, len(self.groups))]
        groups.insert(random.choice([0, 0, 0, len(groups)]), self.calendar)
        columns = [column for group in groups for column in group]
        names, units = [c.name for c in columns], [c.unit for c in columns]
        if "three-header-rows" in self.quirks:
            above = self.say("Equipo 1|Analizador;1. ekipoa;Unit 1|Logger")
            head = [[above if c.unit else "" for c in columns], names, units]
        elif random.random() < 0.25:
            head = [names, units]
        else:
            form = random.choice(["{} ({})", "{} [{}]", "{} {}"])
            head = [[form.format(c.name, c.unit) if c.unit else c.name for c in columns]]
        title = [[self.say("Informe de datos;Datuen txostena;Data report")], []] * (random.random() < 0.3)
        body = [list(row) for row in zip(*(column.cells for column in columns), strict=True)]
        return [*title, *head], body[::-1] if random.random() < 0.15 else body

    def files(self):
        """The bytes of each file."""
        head, body = self.rows()
        if "several-files" not in self.quirks:
            return [self._save(head + body)]
        cut = self.random.randrange(len(body) // 3, 2 * len(body) // 3)
        # One program wrote both.
        state = self.random.getstate()
        first = self._save(head + body[cut:])
        self.random.setstate(state)
        return [first, self._save(head + body[:cut])]

    def _save(self, rows):
        random = self.random
        mark = "." if self.lang == "en" else random.choice(",,.")
        orders = {"es": ["%d/%m/%Y", "%d-%m-%Y"], "eu": ["%Y/%m/%d", "%d/%m/%Y"], "en": ["%m/%d/%Y", "%d/%m/%Y"]}
        day = random.choice(["%Y-%m-%d", *orders[self.lang]])
        grouped = random.random() < 0.3
        as_text = [[_written(cell, mark, day, grouped) for cell in row] for row in rows]
        typed = [
            [words if isinstance(cell, Beside) else cell for cell, words in zip(row, texts, strict=True)]
            for row, texts in zip(rows, as_text, strict=True)
        ]
        delimiter = random.choice(";\t|" if mark == "," else ",;\t")
        encodings = ["utf-8", "utf-8-sig", "utf-16"] + ["cp1252"] * _fits_windows(as_text)
        formats = [
            lambda: as_csv(as_text, delimiter, random.choice(encodings), random.choice(["\n", "\r\n"])),
            lambda: as_xlsx(typed),
            lambda: as_xls(typed),
            lambda: as_ods(typed),
            lambda: as_excel_xml(typed),
            lambda: as_html(as_text, random.choice(["cp1252", "utf-8"])),
        ]
        return random.choice([formats[0], *formats])()


def _fits_windows(rows):
    text = "".join(cell for row in rows for cell in row)
    return text.encode("cp1252", "replace").decode("cp1252") == text


def _written(cell, mark, day, grouped):
    if isinstance(cell, Beside):
        return f"{_written(cell.number, mark, day, grouped)} {cell.flag}"
    if isinstance(cell, datetime):
        return cell.strftime(f"{day} %H:%M:%S" if cell.second else f"{day} %H:%M")
    if isinstance(cell, date | time):
        return cell.strftime(day if isinstance(cell, date) else "%H:%M")
    if isinstance(cell, float):
        # Three decimals alone could be thousands, which is a doubt of its own.
        whole, _, decimals = f"{cell:{',' * grouped}.10f}".rstrip("0").partition(".")
        decimals = decimals.ljust(4 if len(decimals) == 3 else 1, "0")
        return whole.replace(",", "." if mark == "," else ",") + mark + decimals
    return "" if cell is None else str(cell)

"""Every number that the guides give, read from the JSON that the build compiles out of `factors/`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ..values.errors import InputError, shorten, suggestion
from ..values.text import Text
from .covers import Subject
from .cutoffs import Cutoffs
from .packing import whole_table
from .processes import Definitions
from .tables import Cell, Json, Note, Table, read_note, read_table

Regime = Literal["e-prtr", "eper"]
REGIMES: dict[Regime, str] = {"e-prtr": "E-PRTR", "eper": "EPER"}
DEFAULT_REGIME: Regime = "e-prtr"


@dataclass(frozen=True, slots=True)
class Pollutant:
    id: str
    name: Text
    symbol: Text
    metal: bool
    synonyms: tuple[str, ...]
    part_of: str | None = None
    """The pollutant that includes this one."""
    is_fraction: bool = False
    """Its whole always holds some of it."""
    carried_by: str | None = None
    """The dust that this one is a content of."""

    @property
    def label(self) -> Text:
        return self.name if self.symbol == self.name else Text.same("{a} ({b})").fill(a=self.name, b=self.symbol)


@dataclass(frozen=True, slots=True)
class Guide:
    id: str
    name: Text
    title: str
    credit: Text
    is_reference: bool
    """True for the part that gathers other publishers' factors, which is not a guide of the Basque Government."""


@dataclass(frozen=True, slots=True)
class Sector:
    """A kind of plant, with the pollutants that its guide expects from it."""

    id: str
    guide: str
    label: Text
    expected: tuple[str, ...]
    does: tuple[str, ...]
    """The subjects without which a plant is not of this sector."""


class Catalogue:
    """Tables are read on first use, so that a page pays only for those that it calculates with."""

    def __init__(self, data: Json) -> None:
        self.data = data
        self.version: str = data["version"]
        self.pages: Mapping[str, str] = data.get("pages", {})
        """The address, below a language's root, of the page that shows each table."""
        self.guides = {
            key: Guide(
                key, Text.of(guide["name"]), guide["title"], Text.of(guide["credit"]), guide.get("reference", False)
            )
            for key, guide in data["guides"].items()
        }
        self.pollutants = {
            key: Pollutant(
                key,
                Text.of(p["name"]),
                Text.of(p["symbol"]),
                p["metal"],
                tuple(p["synonyms"]),
                p.get("part_of"),
                p.get("fraction", False),
                p.get("carried_by"),
            )
            for key, p in data["pollutants"].items()
        }
        self.processes = Definitions(data.get("processes", {}))
        self.plants = Definitions(data.get("plants", {}))
        """The templates, by sector."""
        self._guide_names = {key: guide.name for key, guide in self.guides.items()}
        self._tables: dict[str, Table] = {}

    @cached_property
    def sectors(self) -> dict[str, Sector]:
        return {
            key: Sector(
                key, sector["guide"], Text.of(sector["label"]), tuple(sector["expected"]), tuple(sector.get("does", ()))
            )
            for key, sector in self.data["sectors"].items()
        }

    @cached_property
    def parts(self) -> dict[str, list[str]]:
        """The pollutants that lie in each whole."""
        parts: dict[str, list[str]] = {}
        for key, pollutant in self.pollutants.items():
            if pollutant.part_of:
                parts.setdefault(pollutant.part_of, []).append(key)
        return parts

    @cached_property
    def standards(self) -> dict[str, list[str]]:
        """By pollutant, the measuring standards that the guides list for it."""
        found: dict[str, dict[str, None]] = {}
        for key in self.data["tables"]:
            for row in self.table(key).rows.values() if key.startswith("common/standards-") else ():
                for pollutant in row.keys.get("measures", "").split():
                    found.setdefault(pollutant, {})[row.label.es] = None
        return {pollutant: list(names) for pollutant, names in found.items()}

    @cached_property
    def subjects(self) -> dict[str, Subject]:
        return {
            key: Subject(
                key,
                Text.of(s["label"]),
                tuple(s["within"]),
                tuple(s["gathered_by"]),
                tuple(s["emits"]),
                s["route"],
                s["through"],
                s["biomass"],
            )
            for key, s in self.data.get("subjects", {}).items()
        }

    @cached_property
    def cutoffs(self) -> Cutoffs:
        return Cutoffs(self.data.get("cutoffs", {}))

    @cached_property
    def factor_tables(self) -> dict[str, Text]:
        """The title of every table that holds emission factors."""
        return {
            key: Text.join(": ", [self._guide_names[table["places"][0]["guide"]], Text.of(table["title"])])
            for key, table in self.data["tables"].items()
            if table["activities"]
        }

    def lineage(self, subject: str) -> tuple[str, ...]:
        """The subject, and those that it lies within."""
        known = self.subjects.get(subject)
        return (subject, *known.within) if known else (subject,)

    def has_fractions(self, whole: str) -> bool:
        return any(self.pollutants[part].is_fraction for part in self.parts.get(whole, ()))

    def has_table(self, table_id: str) -> bool:
        return table_id in self.data["tables"]

    def table(self, table_id: str) -> Table:
        if table_id not in self._tables:
            self._tables[table_id] = read_table(table_id, whole_table(self.data["tables"][table_id]), self._guide_names)
        return self._tables[table_id]

    def tables(self) -> Iterator[Table]:
        return map(self.table, self.data["tables"])

    def cell(self, cell_id: str) -> Cell:
        """The cell `guide/table/row/column`."""
        table, row, column = cell_id.rsplit("/", 2)
        return self.table(table).rows[row].cells[column]

    def note(self, note_id: str) -> Note:
        """A correction to a guide's text, `guide/note`, or a table's note, `guide/table/note`."""
        if note_id in self.data["corrections"]:
            return read_note(note_id, self.data["corrections"][note_id], self._guide_names)
        table, _, key = note_id.rpartition("/")
        return self.table(table).notes[key]

    def corrections(self) -> list[Note]:
        in_tables = (note for table in self.tables() for note in table.notes.values() if note.is_correction)
        return [*map(self.note, self.data["corrections"]), *in_tables]

    def threshold(self, pollutant: str, regime: Regime) -> Cell | None:
        """The yearly emission to air above which a pollutant is passed on to the European register."""
        row = self.table(f"common/thresholds-{regime}").rows.get(pollutant)
        return row.cells.get("air") if row else None

    def to_kg(self, factor: Cell, unit: str) -> float:
        """What turns a factor, times an activity in that unit, into kilograms."""
        mass, per = factor.unit.split("/")[:2]
        return self.ratio(unit, per) * self.ratio(mass, "kg")

    def converts(self, unit: str, to: str) -> bool:
        units = self.data["units"]
        return unit == to or (unit in units and to in units and units[unit]["measures"] == units[to]["measures"])

    def ratio(self, unit: str, to: str) -> float:
        """How many of the unit `to` make one `unit`. Raises LookupError when they measure different things."""
        if unit == to:
            return 1.0
        given, wanted = self.data["units"][unit], self.data["units"][to]
        if given["measures"] != wanted["measures"]:
            raise LookupError(f"{unit} cannot be converted to {to}")
        return float(given["size"] / wanted["size"])


def read_regime(given: object) -> Regime:
    if given is None:
        return DEFAULT_REGIME
    for regime in REGIMES:
        if given == regime:
            return regime
    text = Text("«{given}» no es un régimen. {hint}")
    raise InputError(text.fill(given=shorten(given), hint=suggestion(str(given), REGIMES)), "regime")

"""A guide's table, read from the compiled catalogue: its rows, cells, notes and place in the guide."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from ..values.amounts import Amount, Kind
from ..values.method_classes import Method
from ..values.numbers import format_number
from ..values.text import Lang, Text
from ..values.units import with_unit
from .covers import Basis, Cover

Json = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Place:
    """Where something is printed."""

    guide: str
    guide_name: Text
    section: Text
    table: str | None = None
    publication: Text | None = None
    """The work that it is taken from, second-hand, where that is none of the guides."""
    method_code: str | None = None
    """E-PRTR's for that work."""

    def say(self, lang: Lang) -> str:
        if self.publication is None:
            return f"{self.guide_name.say(lang)}, {self.within(lang)}"
        text = Text("{work}, {place} (ajeno a las guías, de segunda mano)")
        return text.fill(work=self.publication, place=self.within(lang)).say(lang)

    def within(self, lang: Lang) -> str:
        """The section and table alone."""
        section = self.section.say(lang)
        if section[0].isdigit() and section[-1].isdigit():
            # Basque marks an ordinal with a point, unless the number has points of its own.
            text = Text("apartado {n}") if section.isdigit() else Text.in_context("such as 4.3", "apartado {n}")
            section = text.fill(n=section).say(lang)
        table = Text("tabla {n}").fill(n=self.table).say(lang) if self.table else ""
        return ", ".join(filter(None, [section, table]))


@dataclass(frozen=True, slots=True)
class Note:
    """A footnote, a caution, or a correction. Results repeat all but the footnotes."""

    id: str
    kind: Literal["footnote", "caution", "confirmed", "doubtful"]
    text: Text
    place: Place
    printed: Text | None = None
    """What the guide prints, for a correction."""

    @property
    def is_correction(self) -> bool:
        return self.kind in ("confirmed", "doubtful")


@dataclass(frozen=True, slots=True)
class Activity:
    """What a factor is multiplied by."""

    id: str
    label: Text
    unit: str
    is_dust: bool = False
    """It is the total dust that the source emits, which its point can supply."""
    usual: str = ""
    """The range that its amount is checked against for slips. Without one, its unit's."""


@dataclass(frozen=True, slots=True)
class Cell:
    """One figure of a table. It is an emission factor when it has `activities`."""

    table: str
    row: str
    column: str
    label: Text
    place: Place
    amount: Amount
    unit: str
    pollutant: str | None
    method: Method
    quality: str | None
    activities: tuple[Activity, ...]
    notes: tuple[Note, ...]
    """Every note that bears on the cell: its own, its row's, its column's and the whole table's."""
    marks: tuple[str, ...]
    """Ids of the notes marked on the cell itself."""
    typical: float | None
    decimals: int | None
    covers: Cover

    @property
    def id(self) -> str:
        return f"{self.table}/{self.row}/{self.column}"

    @property
    def value(self) -> float:
        """The figure, for a coefficient that must have one."""
        if self.amount.value is None:
            raise LookupError(f"{self.id} has no figure")
        return self.amount.value

    def say(self, lang: Lang, *, unit: bool = True) -> str:
        if self.typical is not None:
            figures = f"{format_number(self.typical)} ({self.amount.say(lang)})"
            return with_unit(figures, self.unit if unit else "", lang)
        decimals = self.decimals if self.amount.kind is not Kind.RANGE else None
        return self.amount.say(lang, self.unit if unit else "", lambda n: format_number(n, decimals=decimals))


@dataclass(frozen=True, slots=True)
class Column:
    id: str
    label: Text
    is_text: bool
    pollutant: str | None
    marks: tuple[str, ...]
    place: Place | None
    """Its own, in a table that gathers several printed ones."""


@dataclass(frozen=True, slots=True)
class Row:
    id: str
    label: Text
    group: Text | None
    keys: Mapping[str, str]
    """What calculators look the row up by."""
    serves: Mapping[str, Sequence[str]]
    """Of a reference row, the keys that it answers to."""
    references: Mapping[str, Sequence[str]]
    """By activity, the ids of the reference tables, rows or cells for the same thing."""
    pollutant: str | None
    controlled: bool
    """True when the row's factors already include abatement."""
    marks: tuple[str, ...]
    notes: tuple[Note, ...]
    cells: Mapping[str, Cell]
    texts: Mapping[str, Text]
    place: Place | None
    """Its own, in a table that gathers several printed ones."""

    @property
    def full_label(self) -> Text:
        return Text.join(": ", [self.group, self.label]) if self.group else self.label


@dataclass(frozen=True, slots=True)
class Table:
    id: str
    title: Text
    heading: Text
    places: tuple[Place, ...]
    """The guide that the table is taken from, then any other that prints it alike."""
    columns: Mapping[str, Column]
    rows: Mapping[str, Row]
    notes: Mapping[str, Note]
    activities: Mapping[str, Activity]
    alternatives: bool
    """True when a pollutant's factors for different activities are alternatives, never added."""
    abatement: bool
    """True when the user may apply a control efficiency to the factors."""

    def cells(self) -> Iterator[Cell]:
        for row in self.rows.values():
            yield from row.cells.values()

    def find(self, **keys: str) -> list[Row]:
        """The rows that have all these keys."""
        return [row for row in self.rows.values() if keys.items() <= row.keys.items()]

    def serving(self, keys: Mapping[str, str]) -> Row | None:
        """The row that answers to these keys. Of several, the one that asks for most."""
        rows = (row for row in self.rows.values() if row.serves)
        fitting = [row for row in rows if all(keys.get(key) in values for key, values in row.serves.items())]
        return max(fitting, key=lambda row: len(row.serves), default=None)


def read_place(data: Json, guide_names: Mapping[str, Text]) -> Place:
    publication = Text.of(data["publication"]) if "publication" in data else None
    guide, section = data["guide"], Text.of(data["section"])
    return Place(guide, guide_names[guide], section, data.get("table"), publication, data.get("method_code"))


def read_note(note_id: str, data: Json, guide_names: Mapping[str, Text]) -> Note:
    printed = Text.of(data["printed"]) if "printed" in data else None
    return Note(note_id, data["kind"], Text.of(data["text"]), read_place(data["place"], guide_names), printed)


def _read_cover(data: Json, fuel: str) -> Cover:
    basis = Basis[data.get("basis", "factor").upper()]
    emits, is_biomass = tuple(data.get("emits", ())), data.get("biomass", False)
    return Cover(data.get("subject", ""), data.get("route", "either"), basis, emits, fuel, is_biomass)


def read_table(table_id: str, data: Json, guide_names: Mapping[str, Text]) -> Table:
    places = tuple(read_place(place, guide_names) for place in data["places"])
    notes = {key: read_note(f"{table_id}/{key}", note, guide_names) for key, note in data["notes"].items()}
    activities = {
        key: Activity(key, Text.of(a["label"]), a["unit"], a.get("is_dust", False), a.get("usual", ""))
        for key, a in data["activities"].items()
    }

    def own_place(holder: Json) -> Place | None:
        return read_place(holder["place"], guide_names) if "place" in holder else None

    columns = {
        key: Column(key, Text.of(c["label"]), c["is_text"], c.get("pollutant"), tuple(c["marks"]), own_place(c))
        for key, c in data["columns"].items()
    }

    def read_row(row: Json) -> Row:
        label, group = Text.of(row["label"]), Text.of(row["group"]) if "group" in row else None
        said = {**data.get("covers", {}), **row.get("covers", {})}
        covers = _read_cover(said, row["keys"].get("fuel", ""))
        bearing = (*data["general_notes"], *row["marks"])
        place, whole_label = own_place(row), Text.join(": ", [group, label]) if group else label
        cells = {
            key: Cell(
                table=table_id,
                row=row["id"],
                column=key,
                label=whole_label,
                place=place or columns[key].place or places[0],
                amount=Amount(Kind(cell["kind"]), cell.get("value"), cell.get("low", 0.0), cell.get("high", 0.0)),
                unit=cell["unit"],
                pollutant=cell.get("pollutant"),
                method=cell["method"],
                quality=cell.get("quality"),
                activities=tuple(activities[name] for name in cell.get("activities", ())),
                notes=tuple(notes[n] for n in dict.fromkeys((*bearing, *columns[key].marks, *cell.get("marks", ())))),
                marks=tuple(cell.get("marks", ())),
                typical=cell.get("typical"),
                decimals=cell.get("decimals"),
                covers=covers,
            )
            for key, cell in row["cells"].items()
        }
        return Row(
            id=row["id"],
            label=label,
            group=group,
            keys=row["keys"],
            serves=row.get("serves", {}),
            references=said.get("reference", {}),
            pollutant=row.get("pollutant"),
            controlled=row["controlled"],
            marks=tuple(row["marks"]),
            notes=tuple(notes[name] for name in bearing),
            cells=cells,
            texts={key: Text.of(text) for key, text in row["texts"].items()},
            place=place,
        )

    return Table(
        id=table_id,
        title=Text.of(data["title"]),
        heading=Text.of(data["heading"]),
        places=places,
        columns=columns,
        rows={row["id"]: read_row(row) for row in data["rows"]},
        notes=notes,
        activities=activities,
        alternatives=data["alternatives"],
        abatement=data["abatement"],
    )

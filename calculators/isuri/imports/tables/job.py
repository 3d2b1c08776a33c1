"""One reading of a file: the user's choices going in, and all that was found coming out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...catalogue.catalogue import Catalogue
from ...catalogue.tables import Cell
from ...engine.fields import Number
from ...engine.inputs import Options
from ...engine.reading import read_form
from ...engine.results import Drawing, Finding
from ...methods._origin import LONGEST_NOTE
from ...values.errors import InputError, shorten, suggestion
from ...values.numbers import format_number
from ...values.text import Lang, Term, Text
from ...values.units import write_unit
from .account import HARMLESS, ColumnUse, Series
from .headers import Column, plain
from .roles import ROLES, FileKind

LISTED = 20
"""How many rows or periods of a kind are listed. All of them are counted."""

REASONS = {
    "header": Text("Cabecera repetida"),
    "summary": Text("Fila de media o total"),
    "no-date": Text("Sin una fecha y hora válidas"),
    "other-year": Text("De otro año"),
    "other-series": Text("De otra serie"),
    "repeated": Text("Hora repetida, unida a la primera"),
    "empty": Text("Sin dato"),
    "unreadable": Text("No es un número"),
    "impossible": Text("Valor imposible, o código de «sin dato»"),
    "spike": Text("Pico que has descartado"),
    "flagged": Text("Marcada como no válida"),
}


class QuestionError(InputError):
    """What the file leaves open. The option `key` settles it."""

    def __init__(self, text: Text, key: str, choices: Sequence[str] = ()) -> None:
        super().__init__(text)
        self.key = key
        self.choices = choices


@dataclass(frozen=True, slots=True)
class Setting:
    """An option that bore on this reading, for the preview to offer. Without `choices` it is a number."""

    label: Text
    value: str
    choices: Options | None = None
    unit: str = ""


@dataclass(slots=True)
class LeftOut:
    reason: str
    column: str
    count: int = 0
    rows: list[int] = field(default_factory=list)
    """The first ones, numbered as a spreadsheet does."""
    example: str = ""


@dataclass(frozen=True, slots=True)
class Use:
    """Values for a calculator. For `stack` they are a whole source."""

    name: str
    inputs: dict[str, Any]
    point: str = ""


@dataclass
class Job:
    kind: FileKind
    catalogue: Catalogue
    options: Mapping[str, str] = field(default_factory=dict)
    lang: Lang = "es"
    progress: Callable[[float], None] = lambda _: None

    columns: Sequence[Column] | None = None
    """None until a header has been looked for."""
    first_rows: Sequence[Sequence[str]] = ()
    """The cells just below the header."""
    settings: dict[str, Setting] = field(default_factory=dict)
    left_out: dict[tuple[str, str], LeftOut] = field(default_factory=dict)
    warnings: list[Text] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
    figures: dict[str, Any] = field(default_factory=dict)
    """The result for programs."""
    uses: list[Use] = field(default_factory=list)
    series: list[Series] = field(default_factory=list)
    """One for each figure that comes from readings in time. A laboratory's table has none."""
    account: list[Text] = field(default_factory=list)
    """For each figure, a sentence that says what was summed or averaged."""
    error: InputError | None = None

    def choose(self, key: str, label: Text, choices: Options, default: str | Text) -> str:
        """The user's choice, or the default. Where the default is a question, it is raised for want of a choice."""
        given = self.options.get(key, "")
        value = given or (default if isinstance(default, str) else "")
        self.settings[key] = Setting(label, value if value in choices else "", choices)
        if given and given not in choices:
            text = Text("«{given}» no vale para este archivo. {hint}")
            raise QuestionError(text.fill(given=shorten(given), hint=suggestion("", map(shorten, choices))), key)
        if not given and isinstance(default, Text):
            raise QuestionError(default, key, list(choices))
        return value

    def key_for(self, name: str, column: Column) -> str:
        """The option about one column. The user may name the column by its number or its header, or speak of all."""
        own = f"{name}.{column.index + 1}{f':{column.part}' if column.part else ''}"
        given = [key for key, value in self.options.items() if value and key.partition(".")[0] == name]
        named = (key for key in given if key == name or plain(key.partition(".")[2]) == (column.words or None))
        return own if own in given else next(named, own)

    def offer(self, key: str, declared: Number, shown: str) -> None:
        self.settings[key] = Setting(declared.label, shown, unit=str(declared.unit))

    def number(self, key: str, declared: Number, question: Text | None = None) -> float | None:
        """A number that the user may give, or must when there is a `question`."""
        given = self.options.get(key, "").strip()
        self.offer(key, declared, given)
        if not given:
            if question:
                raise QuestionError(question, key)
            return None
        inputs = read_form([declared], {declared.name: given}, self.catalogue)
        if error := inputs.entry(declared.name).error:
            raise QuestionError(Text.join(": ", [declared.label, error]), key)
        return inputs.number(declared.name)

    def leave_out(self, reason: str, rows: Sequence[int], column: str = "", example: str = "") -> None:
        """Note rows, counted from zero, that were not used; with a `column`, only their value in it."""
        if rows:
            entry = self.left_out.setdefault((reason, column), LeftOut(reason, column, example=shorten(example)))
            entry.count += len(rows)
            entry.rows = sorted([*entry.rows, *(row + 1 for row in rows)])[:LISTED]

    def warn(self, text: Text) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def find(self, name: str, label: Text, shown: Term, value: float | str | None = None) -> None:
        self.findings.append(Finding(name, label, shown, value))

    def rule(self, name: str) -> Cell:
        return self.catalogue.cell(f"common/series-rules/{name}/value")

    def column_uses(self) -> list[ColumnUse]:
        """Every column that has a header or a value, and what was made of it."""
        name, _, target = self.error.key.partition(".") if isinstance(self.error, QuestionError) else ("", "", "")
        uses = []
        for column in self.columns or ():
            if self.error and name in ("column", "unit") and target == str(column.index + 1):
                uses.append(ColumnUse(column, "asked", self.error.text))
            elif column.role and not column.harmless:
                uses.append(ColumnUse(column, "used", self._role(column)))
            elif not column.harmless:
                uses.append(ColumnUse(column, "unread", Text("No se usa")))
            elif column.header or column.harmless != "empty":
                uses.append(ColumnUse(column, "harmless", HARMLESS[column.harmless]))
        return uses

    def answer(self, key: str) -> Text | None:
        """What the user said with an option, in words. None if it had no bearing on this file."""
        name, _, target = key.partition(".")
        column = next((c for c in self.columns or () if target in (str(c.index + 1), c.header)), None)
        if column and name == "unit":
            return Text.join(": ", [shorten(column.name), write_unit(column.unit, self.lang)]) if column.unit else None
        if column and name == "column":
            return Text.join(": ", [shorten(column.name), self._role(column) if column.role else Text("No se usa")])
        if not (setting := self.settings.get(key)) or not setting.value:
            return None
        unit = f" {write_unit(setting.unit, self.lang)}" if setting.unit else ""
        return Text.join(": ", [setting.label, (setting.choices or {}).get(setting.value, setting.value + unit)])

    def _role(self, column: Column) -> Text:
        return self.catalogue.pollutants[column.pollutant].symbol if column.pollutant else ROLES[column.role]

    def note(self, sentence: Text, columns: Sequence[Column]) -> str:
        """The account of one source, with the `columns` that it was read from, as its calculation record keeps it."""

        def listed(chosen: Sequence[Column]) -> str:
            names = (f"«{shorten(c.name)}»" + f" × {format_number(c.scale)}" * (c.scale != 1) for c in chosen[:LISTED])
            return ", ".join(names) + "…" * (len(chosen) > LISTED)

        parts = [sentence, Text("Columnas usadas: {names}.").fill(names=listed(columns))]
        if unused := [use.column for use in self.column_uses() if use.use != "used"]:
            parts.append(Text("Sin usar: {names}.").fill(names=listed(unused)))
        names = {"", *(column.name for column in columns)}
        parts += [
            Text.same("{reason}: {n}.").fill(reason=REASONS[entry.reason], n=entry.count)
            if not entry.column
            else Text.same("{reason} («{name}»): {n}.").fill(
                reason=REASONS[entry.reason], name=shorten(entry.column), n=entry.count
            )
            for entry in self.left_out.values()
            if entry.column in names
        ]
        if answers := [answer for key in self.options if (answer := self.answer(key))]:
            text = Text("Indicado al leerlo: {answers}.")
            parts.append(text.fill(answers=Text.join("; ", answers)))
        note = Text.join(" ", parts).say(self.lang)
        return note if len(note) <= LONGEST_NOTE else f"{note[: LONGEST_NOTE - 1]}…"

    def record(self) -> dict[str, Any]:
        """What `isuri import --format json` prints."""
        used = [column for column in self.columns or () if column.role]
        return {
            "kind": self.kind,
            **self.figures,
            "columns": [
                {"column": c.index + 1, "header": c.header, "role": c.choice, "unit": c.unit or None, "scale": c.scale}
                for c in used
            ],
            "unused_columns": [
                {"column": use.column.index + 1, "header": use.column.header, "reason": use.column.harmless}
                for use in self.column_uses()
                if use.use == "harmless"
            ],
            "account": [sentence.say(self.lang) for sentence in self.account],
            "left_out": [
                {"reason": entry.reason, "column": entry.column or None, "count": entry.count, "rows": entry.rows}
                for entry in self.left_out.values()
            ],
            "warnings": [warning.say(self.lang) for warning in self.warnings],
        }

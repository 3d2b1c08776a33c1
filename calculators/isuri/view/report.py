"""The form of `stack-report`: one grid like the laboratory's, with pollutants down and samples across."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from markupsafe import Markup

from ..engine.fields import pollutant_options
from ..engine.inputs import Entry, Inputs
from ..engine.reading import is_blank
from ..markup.html import Attribute, Child, fragment, tag
from ..methods.measurement._grid import GAS, MOST_POLLUTANTS, MOST_SAMPLES, POLLUTANT, STANDARD, UNIT, unit_options
from ..values.numbers import format_editable
from ..values.text import Text
from ..values.units import write_unit
from .context import View
from .form import dotted, render_fields

FRESH = 3
"""The rows, and the samples, of a grid that has none yet."""
MAX_BYTES = 20_000_000
"""Of a file that the grid reads."""

_ASKED = ("hours", "below_limit", "pm10_basis", "pm10_share", "biomass_share", "as_compound", "carbon_ratio")
_FLOW = ("flow_basis", "duct", "diameter", "width", "depth", "area", "reference_oxygen")
_SAMPLE, _ROW = Text("Muestra {n}"), Text("Fila {n}")
_REMOVE = Text("Quitar")
_FOR_ALL = Text("{label}, si vale para todas las muestras")
_HOW = Text(
    "Deja en blanco lo que no se midió en una muestra. Un resultado bajo el límite de detección se escribe <0,5."
)
_FOLD = Text("Caudal real o húmedo, velocidad y O₂ de referencia")
_TICKED = {
    "corrected": Text("Resultados corregidos a ese O₂"),
    "wet": Text("Resultados en base húmeda"),
}


def render_report(inputs: Inputs, view: View, uid: str) -> Markup:
    """The whole form. `uid` starts every element id, and each `data-path` is relative to the report's inputs."""
    return _Grid(inputs, view, uid).render()


class _Grid:
    def __init__(self, report: Inputs, view: View, uid: str) -> None:
        self.report, self.view, self.uid = report, view, uid
        self.rows, self.samples = report.rows("pollutants"), report.rows("samples")
        width = max([len(self.samples), *(len(row.rows("results")) for row in self.rows)]) or FRESH
        self.names = [view.say(_SAMPLE.fill(n=number + 1)) for number in range(width)]

    def render(self) -> Markup:
        report, view = self.report, self.view
        rows: Sequence[Inputs | None] = self.rows or [None] * FRESH
        lines = [
            self._head(),
            [self._pollutant(index, row) for index, row in enumerate(rows)],
            [self._gas(name) for name in GAS],
        ]
        faults = (entry.error for name in ("pollutants", "samples") if (entry := report.entry(name)).error)
        grid = tag(
            "fieldset",
            tag("legend", view.say(report.entry("pollutants").field.label)),
            tag("p", view.say(_HOW), class_="field-hint"),
            [tag("p", view.say(fault), class_="field-error") for fault in faults if fault],
            tag("div", tag("div", lines), class_="report-grid scroll", id=f"{self.uid}-grid"),
            tag(
                "div",
                self._add("pollutants", Text("Añadir un contaminante"), len(rows) < MOST_POLLUTANTS),
                self._add("samples", Text("Añadir una muestra"), len(self.names) < MOST_SAMPLES),
                class_="report-actions",
            ),
        )
        asked = self._fields([*self._for_all(GAS[:2]), *map(report.entry, _ASKED)])
        return tag("div", _reader(view, self.uid), grid, asked, self._fold(), class_="report", id=f"{self.uid}-report")

    def _add(self, path: str, label: Text, has_room: bool) -> Markup:
        own = {"data_add": path, "id": f"{self.uid}-{path}-add"}
        return tag(
            "button", self.view.say(label), type="button", class_="button button-quiet", disabled=not has_room, **own
        )

    def _remove(self, name: str, **target: Attribute) -> Markup:
        label = f"{self.view.say(_REMOVE)}: {name}"
        return tag("button", "×", type="button", class_="report-remove", aria_label=label, title=label, **target)

    def _head(self) -> Markup:
        say, several = self.view.say, len(self.names) > 1
        samples = (
            tag("div", name, self._remove(name, data_remove_sample=index) if several else None, class_="report-cell")
            for index, name in enumerate(self.names)
        )
        return tag(
            "div",
            tag("div", say(POLLUTANT.label), class_="report-name"),
            tag("div", say(UNIT.label), class_="report-unit"),
            tag("div", samples, class_="report-cells"),
            tag(
                "div",
                say(STANDARD.label),
                tag("span", f" · {say(Text('opcional'))}", class_="field-unit"),
                class_="report-standard",
            ),
            class_="report-line report-head",
        )

    def _pollutant(self, index: int, row: Inputs | None) -> Markup:
        view, path, entries = self.view, f"pollutants.{index}", row.entries if row else {}
        key, unit = (row.text("pollutant"), row.text("unit")) if row else ("", "")
        number = view.say(_ROW.fill(n=index + 1))
        name = view.say(view.catalogue.pollutants[key].symbol) if key else number
        line = _Line(self, path)
        cells = [cell.entries["value"] for cell in row.rows("results")] if row else []
        pollutant = line.select(
            "pollutant", entries.get("pollutant"), number, view.say(POLLUTANT.label), _pollutants(view, key)
        )
        units = line.select("unit", entries.get("unit"), name, view.say(UNIT.label), _units(view, key, unit))
        results = line.cells(name, f"{path}.results.{{}}.value", cells)
        offered = view.catalogue.standards.get(key)
        list_id = f"{line.id}-standards" if offered else None
        standard = line.box(f"{path}.standard", entries.get("standard"), name, view.say(STANDARD.label), list=list_id)
        if row and (fault := row.entry("results").error):
            line.messages.append(tag("p", view.say(fault), class_="field-error"))
        return line.render(
            name,
            tag("div", pollutant, class_="report-name"),
            tag("div", units, class_="report-unit"),
            results,
            tag(
                "div",
                standard,
                tag("datalist", _standards(view, key), id=list_id) if offered else None,
                self._remove(name, data_remove=path),
                class_="report-standard",
            ),
            data_row=path,
        )

    def _gas(self, name: str) -> Markup:
        """A line for what each sample says of its gas."""
        shared, own = self.report.entry(name), [sample.entries[name] for sample in self.samples]
        if not shared.applies:
            return _kept(own)
        label, unit = self.view.say(shared.field.label), write_unit(shared.unit, self.view.lang)
        line = _Line(self, name)
        return line.render(
            label,
            tag("div", label, class_="report-name"),
            tag("div", unit, class_="report-unit"),
            line.cells(f"{label} ({unit})", f"samples.{{}}.{name}", own, shared),
            tag("div", class_="report-standard"),
            class_="report-line report-gas",
        )

    def _for_all(self, names: Iterable[str]) -> list[Entry]:
        return [
            _relabelled(entry, _FOR_ALL.fill(label=entry.field.label)) if entry.applies else entry
            for entry in map(self.report.entry, names)
        ]

    def _fields(self, entries: Iterable[Entry]) -> Markup:
        """As any form draws them."""
        some = Inputs(self.report.catalogue)
        some.entries = {dotted(entry.path): entry for entry in entries}
        return render_fields(some, self.view, self.uid)

    def _of_row(self, row: Inputs, name: str) -> Entry:
        entry = row.entries[name]
        if not entry.applies or not row.has("pollutant"):
            return entry
        return _relabelled(
            entry, Text.join(": ", [row.catalogue.pollutants[row.text("pollutant")].symbol, entry.field.label])
        )

    def _ticks(self, name: str) -> Markup:
        """A box for each pollutant, since a report may correct only some."""
        pollutants, boxes = self.view.catalogue.pollutants, []
        for row in self.rows:
            if (entry := row.entries[name]).applies:
                box = tag("input", type="checkbox", checked=entry.value is True, data_path=dotted(entry.path))
                boxes.append(tag("label", box, self.view.say(pollutants[row.text("pollutant")].symbol)))
        legend = tag("legend", self.view.say(_TICKED[name]))
        shown = tag("fieldset", legend, boxes, class_="report-ticks", id=f"{self.uid}-{name}") if boxes else None
        return fragment(shown, _kept(row.entries[name] for row in self.rows if not row.entries[name].applies))

    def _fold(self) -> Markup:
        report = self.report
        first = [*map(report.entry, _FLOW), *self._for_all(GAS[2:])]
        last = [report.entry("ppm_basis"), *(self._of_row(row, "metal_in_oxide") for row in self.rows)]
        in_use = any(e.error or (e.given and e.value != e.default) for e in (*first, *last))
        return tag(
            "details",
            tag("summary", self.view.say(_FOLD)),
            self._fields(first),
            [self._ticks(name) for name in _TICKED],
            self._fields([*last, *([note] if (note := report.entry("series_note")).given or note.error else [])]),
            class_="fold",
            open=in_use or any(row.flag("wet") for row in self.rows),
            id=f"{self.uid}-fold",
        )


class _Line:
    """One line of the grid. Its cells are narrow, so what is said of each goes below them all."""

    def __init__(self, grid: _Grid, path: str) -> None:
        self.grid, self.path, self.id = grid, path, f"{grid.uid}-line-{path.replace('.', '-')}"
        self.messages: list[Markup] = []

    def _control(self, path: str, entry: Entry | None, row: str, column: str) -> dict[str, Attribute]:
        control_id = f"{self.grid.uid}-{path.replace('.', '-')}"
        control: dict[str, Attribute] = {"id": control_id, "name": path.rpartition(".")[2], "data_path": path}
        control["aria_label"] = f"{row}, {column}"
        if entry and (said := entry.error or entry.echo):
            kind = "error" if entry.error else "echo"
            words = f"{column}: {self.grid.view.say(said)}"
            self.messages.append(tag("p", words, class_=f"field-{kind}", id=f"{control_id}-{kind}"))
            control |= {"aria_describedby": f"{control_id}-{kind}", "aria_invalid": "true" if entry.error else None}
        return control

    def select(self, name: str, entry: Entry | None, row: str, column: str, options: Markup) -> Markup:
        return tag("select", options, **self._control(f"{self.path}.{name}", entry, row, column))

    def box(self, path: str, entry: Entry | None, row: str, column: str, hint: str = "", **more: Attribute) -> Markup:
        """Its own label shows only on a narrow screen, where the grid has no heading above it."""
        control = self._control(path, entry, row, column)
        box = tag(
            "input", type="text", value=_typed(entry), placeholder=hint or None, spellcheck="false", **control, **more
        )
        return tag("label", tag("span", column), box)

    def cells(self, row: str, path: str, entries: Sequence[Entry], shared: Entry | None = None) -> Markup:
        """`path` has a gap for the sample's index. An empty cell shows the `shared` value that it takes."""
        hint = _typed(shared) if shared and shared.given else ""
        cells = (
            tag(
                "div",
                self.box(path.format(index), entries[index] if index < len(entries) else None, row, name, hint),
                class_="report-cell",
                data_row=f"samples.{index}" if shared else None,
            )
            for index, name in enumerate(self.grid.names)
        )
        return tag("div", cells, class_="report-cells")

    def render(self, name: str, *parts: Child, class_: str = "report-line", data_row: str | None = None) -> Markup:
        below = tag("div", self.messages, class_="report-messages") if self.messages else None
        line = tag("div", parts, class_=f"{class_} field")
        return tag("div", line, below, role="group", aria_label=name, id=self.id, data_row=data_row)


@lru_cache(maxsize=32)
def _reader(view: View, uid: str) -> Markup:
    """The box for a paste, the file chooser, and the place where `report.js` says what it read."""
    say = view.say
    hint = Text("Copia la tabla de la hoja de cálculo o del PDF, con su cabecera. Nada sale de tu navegador.")
    box = tag(
        "div",
        tag("label", say(Text("Pega aquí el informe")), for_=f"{uid}-paste"),
        tag("textarea", "", id=f"{uid}-paste", rows=2, wrap="off", spellcheck="false", aria_describedby=f"{uid}-how"),
        tag("button", say(Text("Leer la tabla")), type="button", class_="button button-quiet", data_read=True),
        class_="field",
    )
    chooser = tag(
        "div",
        tag("label", say(Text("O abre su hoja de cálculo")), for_=f"{uid}-file"),
        tag("input", type="file", id=f"{uid}-file", data_limit=MAX_BYTES),
        tag("p", say(hint), class_="field-hint", id=f"{uid}-how"),
        class_="field",
    )
    status = tag("div", class_="report-status", role="status", tabindex=-1)
    return tag("div", tag("div", box, chooser, class_="import-sources"), status, id=f"{uid}-reader", data_scripted=True)


def _typed(entry: Entry | None) -> str:
    raw = entry.raw if entry else None
    if isinstance(raw, int | float) and not isinstance(raw, bool):
        return format_editable(raw)
    return "" if raw is None else str(raw)


def _relabelled(entry: Entry, label: Text) -> Entry:
    return replace(entry, field=replace(entry.field, label=label))


def _kept(entries: Iterable[Entry]) -> Markup:
    """Out of sight, so that they are still there if they apply again."""
    filled = (entry for entry in entries if not is_blank(entry.raw))
    return fragment(tag("input", type="hidden", data_path=dotted(e.path), value=json.dumps(e.raw)) for e in filled)


def _options(view: View, options: Iterable[tuple[str, Text]], chosen: str) -> Markup:
    listed = (("", Text("Elige…")), *options)
    return fragment(tag("option", view.say(label), value=key, selected=key == chosen) for key, label in listed)


@lru_cache(maxsize=128)
def _pollutants(view: View, chosen: str) -> Markup:
    """Kept, as the two below are, since a grid repeats them in every row at every keystroke."""
    return _options(view, pollutant_options(Inputs(view.catalogue)).items(), chosen)


@lru_cache(maxsize=128)
def _units(view: View, pollutant: str, chosen: str) -> Markup:
    return _options(view, unit_options(view.catalogue, pollutant).items(), chosen)


@lru_cache(maxsize=128)
def _standards(view: View, pollutant: str) -> Markup:
    return fragment(tag("option", value=name) for name in view.catalogue.standards[pollutant])

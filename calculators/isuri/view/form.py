"""A calculator's form, showing what was typed and how it was read."""

import json
from collections.abc import Iterator
from importlib import import_module
from itertools import groupby

from markupsafe import Markup

from ..catalogue.tables import Cell
from ..engine.calculator import Calculator
from ..engine.fields import Choice, Flag, Group, Line, Number, Rows
from ..engine.inputs import Entry, Inputs, Section
from ..engine.reading import is_blank
from ..markup.html import Attribute, fragment, tag
from ..values.errors import Path
from ..values.numbers import format_editable
from ..values.text import Text
from ..values.units import Quantity, write_unit
from .context import View

# The characters that a list shows, in one column of the form and across a phone.
_FITS_A_COLUMN, _FITS_A_PHONE = 22, 32
_FITS_A_LINE = 1_000

_OPTIONAL = Text("opcional")
_CHOOSE = Text("Elige…")
_IF_EMPTY = Text("Si se deja vacío: {value}.")
_REMOVE = Text("Quitar")


def dotted(path: Path) -> str:
    return ".".join(map(str, path))


def render_form(calculator: Calculator, inputs: Inputs, view: View, uid: str) -> Markup:
    """A calculator's whole form: its fields in order, unless it names a layout of its own."""
    name = calculator.form
    draw = getattr(import_module(f"{__package__}.{name}"), f"render_{name}") if name else render_fields
    return draw(inputs, view, uid)


def render_fields(inputs: Inputs, view: View, uid: str) -> Markup:
    """`uid` starts every element id, so that a page can hold several forms."""
    in_order = sorted(inputs.entries.values(), key=lambda entry: bool(entry.field.section and entry.field.section.last))
    runs = groupby(in_order, key=lambda entry: entry.field.section)
    return fragment(_section(section, list(entries), view, uid) for section, entries in runs)


def is_shown(entry: Entry) -> bool:
    field = entry.field
    if not entry.applies or field.supplied or (isinstance(field, Choice) and field.once and entry.given):
        return False
    return not field.quiet or entry.unanswered or bool(entry.error) or not (is_blank(entry.raw) or entry.raw is False)


def _section(section: Section | None, entries: list[Entry], view: View, uid: str) -> Markup:
    fields = fragment(_entry(entry, view, uid) for entry in entries)
    if not any(is_shown(entry) or entry.error for entry in entries):
        return fields
    grid = tag("div", fields, class_="fields")
    if section is None:
        return grid
    if not section.folded:
        return tag("fieldset", tag("legend", view.say(section.title)), grid, class_="form-section")
    in_use = any(entry.error or entry.rows or (entry.given and entry.value != entry.default) for entry in entries)
    summary = tag("summary", view.say(section.title))
    return tag("details", summary, grid, class_="fold", open=in_use, id=f"{_id(entries[0], uid)}-fold")


def _id(entry: Entry, uid: str) -> str:
    return "-".join([uid, *map(str, entry.path)])


def _entry(entry: Entry, view: View, uid: str) -> Markup | None:
    if entry.field.supplied:
        fault = entry.error and Text.join(": ", [entry.field.label, entry.error])
        return tag("p", view.rich(fault), class_="field-error field-wide") if fault else None
    if not is_shown(entry):
        # Kept out of sight, so that it is still there if the field applies again.
        kept = json.dumps(entry.raw)
        return None if is_blank(entry.raw) else tag("input", type="hidden", data_path=dotted(entry.path), value=kept)
    if isinstance(entry.field, Rows):
        return _rows(entry, entry.field, view, uid)
    if isinstance(entry.field, Group):
        return tag("div", render_fields(entry.rows[0], view, uid), class_="field-group")

    control_id = _id(entry, uid)
    messages = list(_messages(entry, view))
    common: dict[str, Attribute] = {
        "id": control_id,
        "name": entry.field.name,
        "data_path": dotted(entry.path),
        "aria_invalid": "true" if entry.error else None,
        "aria_describedby": " ".join(f"{control_id}-{kind}" for kind, _ in messages) or None,
    }
    below = tag("div", [tag("p", text, class_=f"field-{kind}", id=f"{control_id}-{kind}") for kind, text in messages])
    label = tag("label", _label(entry, view), for_=control_id)
    if isinstance(entry.field, Flag):
        box = tag("input", type="checkbox", checked=entry.value is True, **common)
        return tag("div", box, label, below, class_="field field-flag", id=f"{control_id}-field")
    is_choice = isinstance(entry.field, Choice)
    is_long = isinstance(entry.field, Line) and entry.field.longest > _FITS_A_LINE
    control = _select(entry, view, common) if is_choice else (_area if is_long else _box)(entry, common)
    wide = is_long or any(len(view.say(option)) > _FITS_A_COLUMN for option in entry.options.values())
    return tag("div", label, control, below, class_="field field-wide" if wide else "field", id=f"{control_id}-field")


def _label(entry: Entry, view: View) -> Markup:
    unit = tag("span", f" ({write_unit(entry.unit, view.lang)})", class_="field-unit") if entry.unit else None
    folded = entry.field.section is not None and entry.field.section.folded
    is_optional = not entry.required and entry.default is None and not isinstance(entry.field, Flag) and not folded
    optional = tag("span", f" · {view.say(_OPTIONAL)}", class_="field-unit") if is_optional else None
    return fragment(view.say(entry.field.label), unit, optional)


def _messages(entry: Entry, view: View) -> Iterator[tuple[str, Markup]]:
    if entry.error:
        yield "error", view.rich(entry.error)
    if entry.echo:
        yield "echo", view.rich(entry.echo)
    if isinstance(entry.value, str) and len(chosen := view.say(entry.options.get(entry.value, ""))) > _FITS_A_PHONE:
        # A closed list cuts off the very words that tell its options apart.
        yield "chosen", fragment(chosen)
    hints = [entry.field.hint] if entry.field.hint else []
    if isinstance(entry.default, Cell):
        hints.append(_IF_EMPTY.fill(value=entry.default))
    elif isinstance(entry.default, int | float):
        hints.append(_IF_EMPTY.fill(value=Quantity(entry.default, entry.unit)))
    if hints:
        yield "hint", view.rich(Text.join(" ", hints))


def _box(entry: Entry, common: dict[str, Attribute]) -> Markup:
    raw = entry.raw
    shown = format_editable(raw) if isinstance(raw, int | float) and not isinstance(raw, bool) else raw
    # A phone's number pad has no `<`, and may have no minus.
    fits_number_pad = isinstance(entry.field, Number) and not entry.field.may_be_below and entry.field.minimum >= 0
    return tag(
        "input",
        type="text",
        value="" if shown is None else str(shown),
        inputmode="decimal" if fits_number_pad else None,
        spellcheck="false",
        data_sums=isinstance(entry.field, Number) and entry.field.adds_up,
        aria_required="true" if entry.required and entry.default is None else None,
        **common,
    )


def _area(entry: Entry, common: dict[str, Attribute]) -> Markup:
    # HTML drops a line break that follows the opening tag.
    return tag("textarea", "\n", "" if entry.raw is None else str(entry.raw), rows="5", **common)


def _select(entry: Entry, view: View, common: dict[str, Attribute]) -> Markup:
    options = [
        tag("option", view.say(text), value=key, selected=key == entry.value) for key, text in entry.options.items()
    ]
    if entry.value is None or (not entry.required and entry.default is None):
        blank = view.say(_CHOOSE) if entry.required else "—"
        options.insert(0, tag("option", blank, value="", selected=entry.value is None))
    return tag("select", options, **common)


def _rows(entry: Entry, field: Rows, view: View, uid: str) -> Markup:
    path, list_id = dotted(entry.path), _id(entry, uid)

    def row(index: int, inputs: Inputs) -> Markup:
        name = view.say(field.numbered(index + 1))
        remove = tag(
            "button",
            view.say(_REMOVE),
            type="button",
            class_="button button-quiet row-remove",
            data_remove=f"{path}.{index}",
            aria_label=f"{view.say(_REMOVE)}: {name}",
        )
        fields = render_fields(inputs, view, uid)
        if field.may_wait and len(entry.rows) == 1:
            return tag("div", fields, data_row=f"{path}.{index}")
        return tag("fieldset", tag("legend", name), fields, remove, class_="row", data_row=f"{path}.{index}")

    add = view.say(field.add)
    return tag(
        "fieldset",
        tag("legend", view.say(field.label)),
        [tag("p", text, class_=f"field-{kind}") for kind, text in _messages(entry, view)],
        [row(index, inputs) for index, inputs in enumerate(entry.rows)],
        tag("button", add, type="button", class_="button button-quiet", data_add=path, id=f"{list_id}-add")
        if len(entry.rows) < field.longest
        else None,
        class_="rows",
        name=field.name,
        id=list_id,
    )

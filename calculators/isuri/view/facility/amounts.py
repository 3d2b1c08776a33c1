"""A year's amounts and measurements on one page, with last year's beside each."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from markupsafe import Markup

from ...engine.fields import Number
from ...engine.inputs import Entry
from ...engine.reading import read_figure
from ...ledger.marked import Standing, standings
from ...ledger.slots import Sheet, Slot
from ...markup.html import Child, fragment, tag
from ...values.errors import InputError
from ...values.numbers import denoise, format_editable, format_number, read_number, round_significant
from ...values.text import Text
from ...values.units import with_unit
from .controls import Screen, action

LARGE_CHANGE = 30
"""Per cent, up or down. It is our own choice, and only asks for a second look."""
_ANOTHER_UNIT = 100
"""So many times more or less is more likely a slip than a change."""

_MARKS = {
    "invented": (Text("Inventada"), Text("Es mi dato")),
    "unconfirmed": (Text("Sin confirmar"), Text("Sigue igual")),
}
"""Each mark's name, and the button that takes it off."""


def amount_id(sheet: Sheet, slot: Slot) -> str:
    return "-".join(["amount", *map(str, slot.path if sheet.source is None else (sheet.source, *slot.path))])


def read_typed(slot: Slot, text: str) -> Entry:
    """For a place where the file takes only a number. A gap's figure cannot be emptied: that would explain the gap."""
    entry = replace(slot.entry, raw=text, value=None, given=False)
    try:
        if text.strip() and isinstance(entry.field, Number):
            entry.value, entry.given = read_figure(text, entry.field, typed=True), True
        elif slot.path[0] == "gaps":
            entry.error = Text("Falta este dato.")
    except InputError as error:
        entry.error = error.text
    return entry


def render_amounts(screen: Screen, typed: Mapping[str, str], *, editable: bool = False) -> tuple[Markup, Text]:
    """The page, and a line on what is left to do.

    `typed` is the text of each box that was typed in, by its id. `editable` adds a button to each source's whole form.
    """
    found = [
        (sheet, shown)
        for sheet, amounts in standings(screen.appraisal.facility, screen.view.catalogue)
        if (shown := [amount for amount in amounts if _is_asked(amount) or amount_id(sheet, amount.slot) in typed])
    ]
    if not found:
        nothing = Text("Esta instalación aún no tiene cantidades.")
        return fragment(), nothing
    count, more = screen.limit("amounts", len(found))
    sections = [_sheet(n, *each, screen, typed, editable=editable) for n, each in enumerate(found[:count])]
    return fragment(sections, more), _progress([amount for _, amounts in found for amount in amounts], screen)


def _is_asked(amount: Standing) -> bool:
    entry = amount.slot.entry
    is_in_use = entry.given or entry.error or entry.unanswered or entry.raw == "" or amount.slot.form is None
    is_lacking = entry.error or (entry.unanswered and entry.raw == "")
    return bool(amount.mark or amount.last_year is not None or is_lacking or (amount.slot.is_yearly and is_in_use))


def _progress(amounts: Sequence[Standing], screen: Screen) -> Text:
    marked = sum(bool(amount.mark) for amount in amounts)
    lacking = sum(bool(amount.slot.entry.error or amount.slot.entry.unanswered) for amount in amounts)
    large = sum(_change(amount)[1] is not None for amount in amounts)
    counts = (
        (Text("Por confirmar: {n}."), marked),
        (Text("Vacías o con errores: {n}."), lacking),
        (Text("Con un cambio grande: {n}."), large),
    )
    said = [text.fill(n=count) for text, count in counts if count]
    if screen.appraisal.faults and not lacking:
        said.append(Text("Hay fuentes sin terminar."))
    elif not marked and not lacking:
        said.insert(0, Text("No queda ninguna cantidad por confirmar."))
    return Text.join(" ", said)


def _sheet(
    number: int, sheet: Sheet, amounts: Sequence[Standing], screen: Screen, typed: Mapping[str, str], *, editable: bool
) -> Markup:
    title, heading = screen.say(sheet.title), f"amounts-{number}"
    buttons = []
    if sum(amount.mark == "unconfirmed" for amount in amounts) > 1:
        words = screen.say(Text("Las que quedan siguen igual"))
        buttons.append(action("confirm-all", words, aria_label=f"{words}: {title}"))
    if editable and sheet.source is not None:
        words = screen.say(Text("Editar"))
        buttons.append(action("edit", words, data_index=sheet.source, aria_label=f"{words}: {title}"))
    groups = []
    for names, some in groupby(amounts, lambda amount: _names(amount.slot)[:1]):
        boxes = tag("div", [_amount(sheet, amount, screen, typed) for amount in some], class_="amounts-grid")
        groups.append(tag("fieldset", tag("legend", screen.say(names[0])), boxes) if names else boxes)
    return tag(
        "div",
        tag("h3", title, id=heading, tabindex="-1"),
        _remarks(sheet, amounts, screen),
        groups,
        tag("p", buttons, class_="facility-row") if buttons else None,
        class_="amounts-sheet",
        role="group",
        aria_labelledby=heading,
        id=f"{heading}-sheet",
    )


def _names(slot: Slot) -> list[Text]:
    return [row.name for row in slot.within if row.name]


def _remarks(sheet: Sheet, amounts: Sequence[Standing], screen: Screen) -> Iterator[Markup]:
    if sheet.source is None:
        return
    source, fault = screen.appraisal.facility.sources[sheet.source], screen.appraisal.faults.get(sheet.source)
    if source.point:
        yield tag("p", screen.say(Text("Foco: {point}").fill(point=source.point)), class_="credit")
    if isinstance(source.inputs, Mapping) and source.inputs.get("accidental") is True and amounts[0].mark:
        text = Text("Es una emisión accidental. Si no se ha repetido este año, quita esta fuente.")
        yield tag("p", screen.say(text), class_="facility-alert")
    if fault and not any(amount.slot.entry.error for amount in amounts):
        yield tag("p", screen.view.rich(fault.text), class_="field-error")


def _amount(sheet: Sheet, amount: Standing, screen: Screen, typed: Mapping[str, str]) -> Markup:
    slot, box_id = amount.slot, amount_id(sheet, amount.slot)
    entry = read_typed(slot, typed[box_id]) if slot.form is None and box_id in typed else slot.entry
    label = screen.say(Text.join(": ", [*_names(slot)[1:], entry.field.label]))
    written = screen.say(slot.unit) if slot.unit else ""
    unit = tag("span", f" · {written}" if "(" in written else f" ({written})", class_="field-unit") if written else None
    notes = list(_notes(amount, entry, screen))
    mark: Child = None
    if amount.mark:
        name, confirm = map(screen.say, _MARKS[amount.mark])
        button = action("confirm", confirm, aria_label=f"{confirm}: {label}")
        mark = tag("p", tag("b", name, id=f"{box_id}-mark"), button, class_="amount-mark")
    described = [f"{box_id}-notes", *([f"{box_id}-mark"] if mark else ())]
    target = {"source": sheet.source, "path": slot.path, "form": slot.form, "mark": [amount.mark, amount.marked_at]}
    return tag(
        "div",
        tag("p", label) if slot.length else [tag("label", label, unit, for_=box_id), _box(entry, box_id, described)],
        tag("div", notes, id=f"{box_id}-notes"),
        mark,
        class_="field amount",
        id=f"{box_id}-field",
        data_amount=json.dumps(target),
        data_mark=amount.mark,
    )


def _box(entry: Entry, box_id: str, described: Sequence[str]) -> Markup:
    raw, field = entry.raw, entry.field
    is_plain = isinstance(field, Number) and not (field.may_be_below or field.adds_up) and field.minimum >= 0
    return tag(
        "input",
        type="text",
        id=box_id,
        value=format_editable(raw) if isinstance(raw, int | float) else "" if raw is None else str(raw),
        inputmode="decimal" if is_plain else None,
        autocomplete="off",
        spellcheck="false",
        aria_invalid="true" if entry.error else None,
        aria_describedby=" ".join(described),
    )


def _notes(amount: Standing, entry: Entry, screen: Screen) -> Iterator[Markup]:
    if amount.slot.length:
        text = Text("Son {n} filas. Cámbialas en el formulario de su fuente.")
        yield tag("p", screen.say(text.fill(n=amount.slot.length)), class_="field-hint")
    if entry.error:
        yield tag("p", screen.view.rich(entry.error), class_="field-error")
    if entry.echo:
        yield tag("p", screen.view.rich(entry.echo), class_="field-echo")
    if (before := amount.last_year) is None:
        return
    percent, warning = (None, None) if entry.error else _change(amount)
    figure = before if isinstance(before, str) else format_number(before, digits=15)
    said = screen.say(Text("Año anterior: {figure}").fill(figure=figure))
    if percent:
        sign = "+" if percent > 0 else "\N{MINUS SIGN}"
        said += f" ({sign}{with_unit(format_number(round_significant(abs(percent))), '%', screen.view.lang)})"
    yield tag("p", said, class_="amount-before")
    if warning:
        yield tag("p", screen.say(warning), class_="amount-change")


def _change(amount: Standing) -> tuple[float | None, Text | None]:
    """In per cent of last year's, and a warning if it is large. A detection limit is compared as its number."""
    entry, before = amount.slot.entry, amount.last_year
    if before is None or not isinstance(entry.field, Number) or entry.error:
        return None, None
    if not entry.given or not isinstance(entry.value, float):
        return None, Text("El año anterior tenía un valor.")
    try:
        old, new = read_number(before.lstrip("<")).value if isinstance(before, str) else before, entry.value
    except ValueError:
        return None, None
    large = Text("Cambio grande: compruébalo.")
    if old <= 0:
        return None, large if old == 0 and new else None
    percent = denoise(100 * (new - old) / old)
    if new > 0 and not 1 / _ANOTHER_UNIT < new / old < _ANOTHER_UNIT:
        large = Text("Cambio muy grande: ¿está en la misma unidad?")
    return percent if abs(percent) < 1e15 else None, large if abs(percent) >= LARGE_CHANGE else None

"""Each column of a file, with its first cells, its use, and the controls that change it."""

from collections.abc import Sequence
from itertools import islice

from markupsafe import Markup

from ...imports.formats.grid import shown
from ...imports.tables.account import ColumnUse
from ...imports.tables.layout import IGNORE, pollutant_choices, units_of
from ...imports.tables.roles import ROLES, ROLES_OF
from ...markup.html import fragment, tag
from ...values.errors import shorten
from ...values.text import Text
from ...values.units import write_unit
from .controls import Controls

_WITH_CONTROLS = 60
_UNFOLDED = 6
_SHOWN_CELLS = 3


def render_columns(controls: Controls) -> Markup:
    used = [use for use in controls.uses if use.use == "used"]
    unused = [use for use in controls.uses if use.use in ("harmless", "unread")]
    legend = tag("legend", controls.view.say(Text("Columnas que se usan")))
    title = Text("Columnas que no se usan: {n}").fill(n=len(unused))
    is_open = controls.asked == "column" or len(unused) <= _UNFOLDED
    return fragment(
        tag("fieldset", legend, _listed(controls, used), id=f"{controls.uid}-used") if used else None,
        controls.fold("unused", title, _listed(controls, unused), is_open=is_open) if unused else None,
    )


def _listed(controls: Controls, uses: Sequence[ColumnUse]) -> Markup:
    """A list of roles for each of a thousand columns would stall the page, so the last ones are only named."""
    rest = [tag("li", f"{shorten(use.column.name)}: {controls.view.say(use.why)}") for use in uses[_WITH_CONTROLS:]]
    return fragment(
        tag("div", [render_column(controls, use) for use in uses[:_WITH_CONTROLS]], class_="fields import-columns"),
        tag("ul", rest, class_="field-hint") if rest else None,
    )


def render_column(controls: Controls, use: ColumnUse) -> Markup:
    job, view, column = controls.job, controls.view, use.column
    name, number = shorten(column.name), column.index + 1
    roles = {IGNORE: Text("No se usa")} | {role: ROLES[role] for role in ROLES_OF[job.kind]}
    roles |= {key: job.catalogue.pollutants[key].symbol for key in pollutant_choices(job)}
    key = f"column.{number}"
    if key == controls.asked:
        roles = {role: roles[role] for role in getattr(job.error, "choices", ()) if role in roles} | roles
    lists = [controls.select(key, {role: view.say(words) for role, words in roles.items()}, column.choice or IGNORE)]
    if units := units_of(column, job):
        label = view.say(Text("Unidad de «{name}»").fill(name=name))
        written = {unit: write_unit(unit, view.lang) for unit in units}
        lists.append(controls.select(f"unit.{number}", written, column.unit, aria_label=label))
    cells = (row[column.index] for row in job.first_rows if column.index < len(row) and row[column.index])
    notes = [" · ".join(shown(cell)[:20] for cell in islice(cells, _SHOWN_CELLS))]
    notes += [view.say(use.why)] * (use.use == "harmless")
    return tag(
        "div",
        tag("label", name, for_=controls.attributes(key)["id"]),
        tag("div", lists),
        tag("div", [tag("p", note, class_="field-hint") for note in notes if note]),
        class_="field",
        id=f"{controls.uid}-column-{number}",
        data_column=use.use,
    )

"""What the parts of the facility page share."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

from ...ledger.appraisal import Appraisal
from ...markup.html import Attribute, Child, tag
from ...values.text import Term, Text
from ..context import View

SHOWN_AT_FIRST = 25
"""A longer list waits for a press of its button, so that a large facility draws as fast as a small one."""


@dataclass(frozen=True, slots=True)
class Screen:
    """A facility as one user is looking at it."""

    appraisal: Appraisal
    view: View
    opened: Collection[str] = ()
    """The keys of the figures and long lists that they have unfolded."""
    chosen: Mapping[str, str] = field(default_factory=dict)
    """What each list with `data-show` has chosen."""

    def say(self, term: Term) -> str:
        return self.view.say(term)

    def limit(self, key: str, count: int) -> tuple[int, Markup | None]:
        """How many of a list's items to show, and the button for the rest."""
        if count <= SHOWN_AT_FIRST:
            return count, None
        if key in self.opened:
            return count, self.toggle(key, self.say(Text("Mostrar menos")))
        label = Text("Mostrar todo ({n})").fill(n=count)
        return SHOWN_AT_FIRST, self.toggle(key, self.say(label))

    def toggle(self, key: str, *label: Child, class_: str = "button button-quiet") -> Markup:
        expanded = "true" if key in self.opened else "false"
        return action("toggle", *label, class_=class_, data_key=key, aria_expanded=expanded, id=f"toggle-{key}")

    def source_link(self, index: int) -> Markup:
        """A button that edits one of the declaration's sources."""
        name = self.view.say(self.appraisal.declaration.calculations[index].name)
        return action("edit", name, class_="link-button", data_index=self.appraisal.positions[index])


def action(name: str, *label: Child, class_: str = "button button-quiet", **attributes: Attribute) -> Markup:
    return tag("button", *label, type="button", class_=class_, data_action=name, **attributes)


def table_head(*headings: str) -> Markup:
    return tag("thead", tag("tr", [tag("th", heading, scope="col") for heading in headings]))

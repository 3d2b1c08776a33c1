"""Controls that change the file's structure. Each carries its changes, so the page stores them without waiting."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from markupsafe import Markup

from ...markup.html import Attribute, Child, tag
from ...values.errors import InputError
from ...values.text import Term
from ..facility.controls import Screen, action
from .plant import Plant

Changes = Sequence[Mapping[str, Any]]
"""As `facility/answers.js` applies them."""


class Option(NamedTuple):
    value: str
    label: Term
    changes: Changes


@dataclass(frozen=True)
class Page:
    screen: Screen
    plant: Plant
    typed: Mapping[str, str]
    """By id, the text of each box that is read before it is stored."""
    changes: list[Mapping[str, Any]] = field(default_factory=list)
    """What those texts mean, for the page to store."""

    def say(self, term: Term) -> str:
        return self.screen.say(term)

    def hint(self, words: Term | None, uid: str | None = None) -> Markup | None:
        return tag("p", self.say(words), class_="field-hint", id=uid and f"{uid}-hint") if words else None

    def tick(self, option: Option, checked: bool, hint: Term | None = None, *more: Child, group: str = "") -> Markup:
        """A box to tick or, in a `group`, one of its round buttons. The option's value is its id."""
        uid = option.value
        box = tag(
            "input",
            type="radio" if group else "checkbox",
            name=group or None,
            id=uid,
            checked=checked,
            aria_describedby=f"{uid}-hint" if hint else None,
            data_stores=json.dumps(option.changes),
        )
        label = tag("label", self.say(option.label), for_=uid)
        return tag("div", box, label, self.hint(hint, uid), *more, class_="guided-tick", id=f"{uid}-field")

    def select(self, uid: str, label: Term, options: Iterable[Option], chosen: str, hint: Term | None = None) -> Markup:
        listed = (
            tag(
                "option",
                self.say(o.label),
                value=o.value,
                selected=o.value == chosen,
                data_stores=json.dumps(o.changes),
            )
            for o in options
        )
        control = tag("select", listed, id=uid, aria_describedby=f"{uid}-hint" if hint else None)
        return self.field(uid, label, control, self.hint(hint, uid))

    def field(self, uid: str, label: Term, *content: Child) -> Markup:
        return tag("div", tag("label", self.say(label), for_=uid), *content, class_="field", id=f"{uid}-field")

    def box(
        self,
        uid: str,
        label: Term,
        stored: str,
        read: Callable[[str], Changes],
        hint: Term | None = None,
        if_refused: Changes = (),
        **attributes: Attribute,
    ) -> Markup:
        """For what the file takes only once it is sound. `read` raises InputError."""
        text, fault = self.typed.get(uid, stored), None
        if uid in self.typed:
            try:
                self.changes.extend(read(text))
            except InputError as error:
                self.changes.extend(if_refused)
                fault = tag("p", self.say(error.text), class_="field-error", id=f"{uid}-error")
        described = " ".join(f"{uid}-{kind}" for kind, said in (("error", fault), ("hint", hint)) if said)
        control = tag(
            "input",
            type="text",
            id=uid,
            value=text,
            data_typed=True,
            autocomplete="off",
            aria_invalid="true" if fault else None,
            aria_describedby=described or None,
            **attributes,
        )
        return self.field(uid, label, control, fault, self.hint(hint, uid))

    def button(self, option: Option, **attributes: Attribute) -> Markup:
        changes = json.dumps(option.changes)
        return action(
            "store", self.say(option.label), class_="link-button", id=option.value, data_stores=changes, **attributes
        )

    def link(self, route: str, label: Term, **attributes: Attribute) -> Markup:
        return tag("a", self.say(label), href=f"#/{route}", **attributes)


def setting(source: int, **fields: object) -> Changes:
    return [{"source": source, "field": name, "value": value} for name, value in fields.items()]


def removing(sources: Iterable[int]) -> Changes:
    return [{"source": index, "remove": True} for index in sources]

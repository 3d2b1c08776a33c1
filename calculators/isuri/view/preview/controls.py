"""The controls of a preview. Each one's `data-option` names the option that it sets."""

from collections.abc import Mapping

from markupsafe import Markup

from ...imports.tables.job import Job, QuestionError
from ...markup.html import Attribute, Child, fragment, tag
from ...values.text import Text
from ...values.units import write_unit
from ..context import View

_SELDOM_CHANGED = (
    "header_row",
    "interval",
    "stamps",
    "stop_flow",
    "basis",
    "flow_basis",
    "reference_oxygen",
    "use",
    "month",
)
_FITS_A_COLUMN = 22


class Controls:
    def __init__(self, job: Job, view: View, uid: str) -> None:
        self.job, self.view, self.uid = job, view, uid
        self.asked = job.error.key if isinstance(job.error, QuestionError) else ""
        self.uses = job.column_uses()
        self.asked_column = next((use for use in self.uses if use.use == "asked"), None)

    def fold(self, name: str, title: Text, content: Child, *, is_open: bool = False) -> Markup:
        # The page keeps a fold as the user left it, so one that must be open is another element.
        key = f"{self.uid}-{name}{'-open' if is_open else ''}"
        return tag("details", tag("summary", self.view.say(title)), content, class_="fold", id=key, open=is_open)

    def attributes(self, key: str) -> dict[str, Attribute]:
        asked = key == self.asked
        return {
            "id": f"{self.uid}-{key.encode().hex()}",
            "data_option": key,
            "aria_invalid": "true" if asked else None,
            "aria_describedby": f"{self.uid}-problem" if asked else None,
        }

    def select(self, key: str, choices: Mapping[str, str], value: str, **more: Attribute) -> Markup:
        # A list that is asked about shows no choice, so that every one of them is a change.
        value = "" if key == self.asked else value
        options = [tag("option", words, value=choice, selected=choice == value) for choice, words in choices.items()]
        if value not in choices:
            options.insert(0, tag("option", self.view.say(Text("Elige…")), value="", selected=True))
        return tag("select", options, **self.attributes(key), **more)

    def setting(self, key: str) -> Markup:
        view, setting, control = self.view, self.job.settings[key], self.attributes(key)
        unit = tag("span", f" ({write_unit(setting.unit, view.lang)})", class_="field-unit") if setting.unit else None
        choices = {choice: view.say(words) for choice, words in (setting.choices or {}).items()}
        box = (
            self.select(key, choices, setting.value)
            if choices
            else tag("input", type="text", value=setting.value, **control)
        )
        wide = any(len(words) > _FITS_A_COLUMN for words in choices.values())
        label = tag("label", view.say(setting.label), unit, for_=control["id"])
        return tag(
            "div", label, box, tag("div"), class_="field field-wide" if wide else "field", id=f"{control['id']}-field"
        )

    def settings(self) -> Markup:
        """All but the one that is asked, and those of a column, which stand with it."""
        usual, seldom = list[Markup](), list[Markup]()
        for key, setting in self.job.settings.items():
            name = key.partition(".")[0]
            is_fixed = setting.choices is not None and len(setting.choices) < 2
            if key == self.asked or name in ("column", "unit") or is_fixed:
                continue
            tells = key in self.job.options or (name == "reference_oxygen" and setting.value)
            (seldom if name in _SELDOM_CHANGED and not tells else usual).append(self.setting(key))
        title = Text("Más ajustes de la lectura")
        return fragment(
            tag("div", usual, class_="fields", id=f"{self.uid}-usual") if usual else None,
            self.fold("settings", title, tag("div", seldom, class_="fields")) if seldom else None,
        )

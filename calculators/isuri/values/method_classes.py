"""The codes that say how a figure was obtained."""

from typing import Literal

from .text import Text

Method = Literal["M", "C", "E"]

WEAKEST_FIRST: tuple[Method, ...] = ("E", "C", "M")

# The Basque guide has letters of its own. Files and official forms keep M, C and E.
METHOD_LETTERS: dict[Method, Text] = {"M": Text("M"), "C": Text("C"), "E": Text("E")}
METHOD_NAMES: dict[Method, Text] = {
    "M": Text("medido"),
    "C": Text("calculado"),
    "E": Text("estimado"),
}


def describe_method(method: Method) -> Text:
    return Text.join(", ", [METHOD_LETTERS[method], METHOD_NAMES[method]])


METHOD_LEGEND = Text.join("; ", map(describe_method, METHOD_NAMES))

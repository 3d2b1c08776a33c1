"""The interface's Basque. A correction replaces the `msgstr` lines of one entry of the PO file."""

import re
from collections.abc import Iterator

from babel.messages.pofile import normalize

from .. import messages
from .entries import Entry, Forms, offsets

_BASQUE = re.compile(r'^msgstr.*(?:\n(?:"|msgstr).*)*', re.MULTILINE)


def message_entries(text: str, _name: str) -> Iterator[Entry]:
    starts = offsets(text)
    for message in messages.parse(text):
        if message.id and (basque := _BASQUE.search(text, starts[(message.lineno or 1) - 1])):
            yield Entry(
                message.context or "",
                tuple(messages.forms(message.id)),
                tuple(messages.forms(message.string)),
                basque.span(),
                _written,
                shown_by=message.locations[0][0] if message.locations else "",
                one_line=not any("\n" in form for form in messages.forms(message.id)),
            )


def _written(forms: Forms) -> str:
    keywords = ["msgstr"] if len(forms) == 1 else [f"msgstr[{index}]" for index in range(len(forms))]
    return "\n".join(
        f"{word} {normalize(form, width=messages.WIDTH)}" for word, form in zip(keywords, forms, strict=True)
    )

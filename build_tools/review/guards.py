"""What a correction must leave as it is: gaps, figures, equations, links and marks."""

import re
import unicodedata
from collections import Counter

from .entries import Entry, Forms

_PARTS = {
    "figure": r"\{\{.*?\}\}",
    "equation": r"\$\$.+?\$\$|\$[^$]+\$",
    "code": r"`[^`]*`",
    "link": r"(?<=\])\([^()]*\)|(?:https?://|www\.)[^\s<>()]*[\w/]",
    "tag": r"<[/!?a-zA-Z][^<>]*>?",
    "gap": r"\{[^{}]*\}",
    "number": r"(?:(?<![^\s(])[-−])?\d+(?:[.,]\d+)*",
    "directive": r":::",
    "sign": r"[][{}|$`<>≤≥%]",
}
_PART = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PARTS.items()))
_EITHER_LANGUAGE = ("number", "gap", "sign")
"""These may be set right after the Spanish. The rest differ between the languages on purpose."""
_WORDS_IN_MATHS = re.compile(r"(?<=\\text\{)[^{}\\\d]*(?=\})")
_LINK = re.compile(r"\[(?=[^][]*[^][\s])[^][]*\]\(")


def tidied(entry: Entry, forms: Forms) -> Forms:
    """Without what an editor adds unseen. A message keeps the spaces that its old Basque had at either end."""
    tidy = []
    for form, old in zip(forms, entry.basque, strict=False):
        words = unicodedata.normalize("NFC", form).strip()
        words = re.sub("[ \t\r\n]+", " ", words) if entry.one_line else words
        tidy.append(words and old[: len(old) - len(old.lstrip())] + words + old[len(old.rstrip()) :])
    return tuple(tidy)


def fault(entry: Entry, forms: Forms) -> str | None:
    """Why a correction cannot stand, if it cannot."""
    for index, (spanish, old, new) in enumerate(zip(entry.spanish, entry.basque, forms, strict=True)):
        # A singular may say "one" in words.
        free = "{n}" if len(forms) > 1 and not index else None
        if found := _fault(spanish, old, new, free):
            return found
    return None


def _fault(spanish: str, old: str, new: str, free: str | None) -> str | None:
    if not new:
        return "the Basque is empty"
    if odd := [
        c for c in new if c not in old and (unicodedata.category(c) in ("Cc", "Zl", "Zp", "Cn") or c == "\ufffd")
    ]:
        return f"it holds a character that is no text, U+{ord(odd[0]):04X}"
    theirs, before, after = (_parts(text, free) for text in (spanish, old, new))
    for kind in _PARTS:
        if after[kind] != before[kind] and not (kind in _EITHER_LANGUAGE and after[kind] == theirs[kind]):
            lost, added = before[kind] - after[kind], after[kind] - before[kind]
            changes = [f"{verb} the {kind} {min(parts)}" for verb, parts in (("lacks", lost), ("adds", added)) if parts]
            return f"it {' and '.join(changes)}"
    if len(_LINK.findall(new)) != len(_LINK.findall(old)):
        return "it breaks a link. Write it as [words](address)"
    if any((new.count(mark) - old.count(mark)) % 2 for mark in ("**", "*")):
        return "it leaves a * or a ** without its pair"
    if _tags(new) != _tags(old) and not _closes_in_order(_tags(new)):
        return "it closes a tag before opening it"
    return None


def _parts(text: str, free: str | None) -> dict[str, Counter[str]]:
    parts: dict[str, Counter[str]] = {kind: Counter() for kind in _PARTS}
    for match in _PART.finditer(text):
        if match[0] != free:
            parts[match.lastgroup or ""][_WORDS_IN_MATHS.sub("…", match[0])] += 1
    return parts


def _tags(text: str) -> list[str]:
    return re.findall(r"<(?!br\b|img\b)(/?\w+)", text)


def _closes_in_order(tags: list[str]) -> bool:
    opened: list[str] = []
    for name in tags:
        if not name.startswith("/"):
            opened.append(name)
        elif not opened or opened.pop() != name[1:]:
            return False
    return True

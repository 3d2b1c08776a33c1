"""Notice text that changed in one language only, by a committed record of each pair's fingerprints."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from isuri.values.errors import ProjectError

from ..yaml_files import read_text
from .pairs import yaml_pairs

RECORD = "docs/maintainers/translations.txt"

_HEADER = "# Written by `isuri check`: each text's fingerprints in Spanish and Basque, when the two last agreed.\n"
_ADVICE = "If the two still agree, run `isuri check --accept-translations`"


class Prints(NamedTuple):
    es: str
    eu: str


def check(root: Path) -> Iterator[str]:
    recorded = _recorded(root)
    for name, now in _current(root).items():
        if changed := _changed_alone(recorded.get(name), now):
            if name.endswith(".yaml"):
                ahead, behind = ("Spanish", "Basque") if changed == "es" else ("Basque", "Spanish")
                yield f"{name}:1: its {ahead} text has changed and its {behind} text has not. {_ADVICE}"
            else:
                other = "eu" if changed == "es" else "es"
                yield f"docs/{other}/{name}:1: docs/{changed}/{name} has changed and this page has not. {_ADVICE}"


def record(root: Path, *, accept: bool) -> int:
    """Note the pairs that are new or changed in both languages, so that a later change to one of them shows.

    `accept` notes the rest too, and starts the record where there is none. Returns how many lines changed.
    """
    if not accept and not (root / RECORD).is_file():
        return 0
    old = _recorded(root)
    # A file that is unreadable for now keeps its line.
    kept = {name: prints for name, prints in old.items() if (root / name).exists() or _page_exists(root, name)}
    new = kept | {name: now for name, now in _current(root).items() if accept or not _changed_alone(old.get(name), now)}
    changes = sum(old.get(name) != new.get(name) for name in old | new)
    if changes or accept:
        _write(root, new)
    return changes


@contextmanager
def correcting_basque(root: Path) -> Iterator[None]:
    """Around changes to the Basque that leave its meaning alone. What was out of step before stays so."""
    old = _recorded(root)
    before = _current(root) if old else {}
    yield
    after = _current(root) if old else {}
    followed = [name for name in old.keys() & before.keys() & after.keys() if old[name].eu == before[name].eu]
    new = old | {name: Prints(old[name].es, after[name].eu) for name in followed}
    if new != old:
        _write(root, new)


def _write(root: Path, record: dict[str, Prints]) -> None:
    lines = [f"{prints.es} {prints.eu} {name}\n" for name, prints in sorted(record.items())]
    try:
        (root / RECORD).parent.mkdir(exist_ok=True)
        (root / RECORD).write_bytes("".join([_HEADER, *lines]).encode())
    except OSError as error:
        raise ProjectError(f"{RECORD}:1: cannot be written: {error.strerror}") from None


def _page_exists(root: Path, name: str) -> bool:
    return any((root / "docs" / lang / name).exists() for lang in Prints._fields)


def _changed_alone(then: Prints | None, now: Prints) -> str | None:
    """The language that changed, when the other did not."""
    if then is None or (then.es == now.es) == (then.eu == now.eu):
        return None
    return "eu" if then.es == now.es else "es"


def text_fingerprint(text: bytes) -> str:
    """Wrapping lines anew changes nothing."""
    return hashlib.sha256(b" ".join(text.removeprefix(b"\xef\xbb\xbf").split())).hexdigest()[:10]


def _current(root: Path) -> dict[str, Prints]:
    found = {}
    for name, pairs in yaml_pairs(root).items():
        es, eu = (" ".join(getattr(pair, lang) for pair in pairs).encode() for lang in Prints._fields)
        found[name] = Prints(text_fingerprint(es), text_fingerprint(eu))
    spanish, basque = root / "docs" / "es", root / "docs" / "eu"
    for path in spanish.rglob("*.md"):
        source = path.relative_to(spanish).as_posix()
        if (basque / source).is_file():
            found[source] = Prints(
                text_fingerprint(path.read_bytes()), text_fingerprint((basque / source).read_bytes())
            )
    return found


def _recorded(root: Path) -> dict[str, Prints]:
    if not (root / RECORD).is_file():
        return {}
    rows = (line.split(" ", 2) for line in read_text(root / RECORD, RECORD).splitlines() if not line.startswith("#"))
    return {row[2]: Prints(row[0], row[1]) for row in rows if len(row) == 3}

"""The licences of all that the site ships, as one text. Texts that a package does not carry are in this folder."""

from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path

from isuri.values.text import LANGUAGES, Text

from ..runtime.bundle import LATE_PACKAGES
from ..runtime.npm import npm_package

_HERE = Path(__file__).parent
_RULE = "=" * 100
_TITLE = Text("LICENCIAS")
_OPENING = Text(
    "Este sitio incluye los programas siguientes, cada uno con su licencia en su idioma original.\n"
    "Las guías que adapta son del Gobierno Vasco y de IHOBE, y estas licencias no las cubren.\n"
)


def licences_text(root: Path) -> str:
    parts = dict(_parts(root))
    contents = "".join(f"- {name}\n" for name in parts)
    opening = [" · ".join(map(_TITLE.say, LANGUAGES)), "", *map(_OPENING.say, LANGUAGES)]
    return "\n".join([*opening, contents, *(f"{_RULE}\n{name}\n{_RULE}\n\n{text}" for name, text in parts.items())])


def _parts(root: Path) -> Iterator[tuple[str, str]]:
    own = _read(root / "LICENSE")
    mit = _read(_HERE / "MIT.txt")
    yield "Isuri", own
    trimmed = "Trimmed by the scripts in build_tools/runtime/ of Isuri's source."
    yield "Pyodide (source: https://github.com/pyodide/pyodide)", f"{trimmed}\n\n{_read(_HERE / 'MPL-2.0.txt')}"
    incorporated = "The libraries that CPython incorporates are listed at https://docs.python.org/3.13/license.html"
    yield (
        "CPython, with its standard library cut to the modules used",
        f"{incorporated}\n\n{_read(_HERE / 'Python.txt')}",
    )
    yield "Emscripten, in Pyodide", f"Copyright (c) 2010-2014 Emscripten authors\n\n{mit}"
    for package in ("markupsafe", *LATE_PACKAGES):
        yield package, _installed(package)
    yield "Idiomorph", _read(npm_package("idiomorph") / "LICENSE")
    yield "Pagefind", f"Copyright 2022 CloudCannon\n\n{mit}"
    yield "Material for MkDocs", _installed("mkdocs-material")
    yield "Material Design Icons, by Pictogrammers, in Material for MkDocs", _read(_HERE / "Apache-2.0.txt")


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def _installed(package: str) -> str:
    """The licence files in an installed package's metadata."""
    files = (file for file in distribution(package).files or () if file.parts[0].endswith(".dist-info"))
    texts = [file.read_text("utf-8") for file in sorted(files) if file.name.upper().startswith("LICEN")]
    if not texts:
        raise FileNotFoundError(f"{package} was installed without its licence")
    return "\n".join(texts)

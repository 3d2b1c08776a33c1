"""What the importer beside a calculator asks for."""

from collections.abc import Mapping
from functools import lru_cache
from importlib import import_module
from itertools import accumulate
from typing import Any

from markupsafe import Markup

from ..imports import read
from ..imports.formats.book import File, Opened
from ..imports.formats.books import check_sizes, open_book, open_files
from ..imports.readers.stack import is_whole
from ..imports.recall import headers_of, lasting, read_recalling
from ..imports.tables.job import Job
from ..imports.uses import KIND_OF, values_for
from ..markup.html import tag
from ..values.text import Text
from ..view.context import View
from ..view.preview import render_preview
from . import Request

__all__ = ["admit", "prepare", "preview"]

_REHEARSAL = {"stack": "NOx (mg/Nm3);Caudal (Nm3/h)", "weather": "Viento (m/s);Lluvia (mm)", "ambient": "PM10;NO2"}
"""Headers of a table that is read and thrown away, since a first reading compiles patterns and loads tables."""

_LACKING = Text("El archivo no trae el dato que pide esta calculadora.")
_RECALLED = Text("Se han aplicado tus respuestas anteriores.")
_READY = Text("Tabla leída. Revísala antes de usarla.")


def prepare(request: Request) -> bool:
    """Warm up the reader of a `calculator`, or load the libraries for `workbooks`, while the user looks for a file."""
    if request.data["workbooks"]:
        for name in ("xlsx", "xls"):
            import_module(f"isuri.imports.formats.{name}")
    else:
        job = Job(kind := KIND_OF[request.data["calculator"]], request.view.catalogue)
        rows = (f"13/01/2025 {hour:02}:00;1,5;1000\n" for hour in range(24))
        read(open_book(f"Fecha;{_REHEARSAL[kind]}\n{''.join(rows)}".encode()), job)
        render_preview(job, request.view, "", [], [])
    return True


def admit(request: Request) -> bool:
    """Refuse files by their `sizes`, before the page reads any of them."""
    check_sizes(request.data["sizes"])
    return True


@lru_cache(maxsize=1)
def _open(content: bytes, files: tuple[tuple[str, int], ...]) -> list[Opened]:
    """Kept, since each correction asks again with the same files."""
    ends = accumulate(size for _, size in files)
    return open_files([File(name, content[end - size : end]) for (name, size), end in zip(files, ends, strict=True)])


def preview(request: Request) -> dict[str, Any]:
    """Read `files`, whose bytes come one after another, for a `calculator`.

    The user's `options` prevail over their `earlier` answers, to a file with the same `headers`. What is `lasting` of
    both is for the page to keep.
    """
    data, view = request.data, request.view
    opened = _open(request.content, tuple((file["name"], file["size"]) for file in data["files"]))

    def read_with(options: Mapping[str, str]) -> Job:
        return read(opened, Job(KIND_OF[data["calculator"]], view.catalogue, options, view.lang, request.progress))

    job, recalled = read_recalling(read_with, data["options"], data["earlier"])
    values = [] if job.error else values_for(data["calculator"], job)
    whole = values and job.uses and all(is_whole(use.inputs) for use in job.uses)
    actions = [] if job.error else _actions(job, len(values), view)
    summary = [job.error.text if job.error else _READY if values else _LACKING, *[_RECALLED] * bool(recalled)]
    return {
        "html": render_preview(job, view, data["uid"], actions, recalled),
        "summary": view.say(Text.join(" ", summary)),
        "values": values,
        "sources": job.figures["sources"] if whole else None,
        "headers": headers_of(job),
        "lasting": lasting(data["earlier"] | data["options"]),
    }


def _actions(job: Job, count: int, view: View) -> list[Markup]:
    if not count:
        return [tag("p", view.say(_LACKING), class_="import-problem")]
    if count == 1:
        label = view.say(Text("Usar en la calculadora"))
        return [tag("button", label, type="button", class_="button", data_use=0)]
    every = Text.plural("Añadir la fuente a mi instalación", "Añadir las {n} fuentes a mi instalación", count)
    one = Text("Usar en la calculadora: {name}")
    return [
        *(
            tag(
                "button", view.say(one.fill(name=use.name)), type="button", class_="button button-quiet", data_use=index
            )
            for index, use in enumerate(job.uses)
        ),
        tag("button", view.say(every), type="button", class_="button", data_use="all"),
    ]

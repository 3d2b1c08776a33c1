"""XML, one record at a time, in bounded memory. No entity is declared or expanded, and nothing is fetched."""

import io
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain
from typing import IO, AnyStr
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from xml.parsers import expat

from ...values.errors import InputError
from ...values.text import Text
from .book import NOT_A_TABLE, Progress, unwatched
from .decoding import open_text
from .grid import MAX_ROW_BYTES, ROW_TOO_LONG

_CHUNK = 1 << 16
_MAX_DEPTH = 40

Record = tuple[tuple[Element, ...], Element]
"""An element, after those that it lies in. Of them only the tag and the attributes remain."""


class _RootReachedError(Exception):
    pass


def check_prolog(chunks: Iterable[bytes | str]) -> list[bytes | str]:
    """Refuse a document that declares anything, as entities are declared. Gives back the chunks that it has taken."""

    def doctype(_name: str, _system: str | None, _public: str | None, has_declarations: bool) -> None:
        if has_declarations:
            raise InputError(Text("El XML define entidades o atributos propios (DOCTYPE), y por seguridad no se lee."))

    def root(*_: object) -> None:
        raise _RootReachedError

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler, parser.StartElementHandler = doctype, root
    taken = []
    with suppress(_RootReachedError):
        for chunk in chunks:
            taken.append(chunk)
            if len(taken) * _CHUNK > MAX_ROW_BYTES:
                raise InputError(ROW_TOO_LONG)
            parser.Parse(chunk)
        parser.Parse(b"", True)
    return taken


def read_chunks(stream: IO[AnyStr], size: int, progress: Progress) -> Iterator[AnyStr]:
    count = 0
    while chunk := stream.read(_CHUNK):
        yield chunk
        if (count := count + 1) % 8 == 0:
            progress(min(1, count * _CHUNK / size))


def text_chunks(content: bytes, progress: Progress = unwatched) -> Iterator[str]:
    """A loose XML file, which an editor may have saved in another encoding than it declares."""
    chunks = read_chunks(open_text(io.BytesIO(content)), len(content), progress)
    yield next(chunks, "").lstrip()
    yield from chunks


def records(chunks: Iterable[bytes | str], tag: str) -> Iterator[Record]:
    """The outermost elements with this tag. Each chunk's are built in C and taken out, with no call for each one."""
    builder = TreeBuilder()
    holder = builder.start("", {})
    parser = XMLParser(target=builder)
    remaining, since = iter(chunks), 0
    for chunk in chain(check_prolog(remaining), remaining):
        parser.feed(chunk)
        found = _take(holder, tag, (), is_open=True)
        since = 0 if found else since + len(chunk)
        if since > MAX_ROW_BYTES:
            raise InputError(ROW_TOO_LONG)
        yield from found
    parser.close()
    yield from _take(holder, tag, (), is_open=False)


def _take(parent: Element, tag: str, above: tuple[Element, ...], *, is_open: bool) -> list[Record]:
    """Empty a tree of all but its last branch, which the parser may still be adding to."""
    if len(above) > _MAX_DEPTH:
        raise InputError(NOT_A_TABLE)
    found: list[Record] = []
    last = parent[-1] if is_open and len(parent) else None
    for child in parent:
        if child.tag != tag:
            if len(child):
                found += _take(child, tag, (*above, child), is_open=child is last)
        elif child is not last:
            found.append((above, child))
    del parent[: None if last is None else -1]
    return found

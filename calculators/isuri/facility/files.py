"""Read a user's file from disk, with errors in the user's language."""

from os import PathLike, fspath
from pathlib import Path

from ..values.errors import InputError
from ..values.text import Text

ZIP_START = b"PK"


def check_size(size: int, limit: int) -> None:
    if size > limit:
        text = Text("El archivo supera el límite de {mb} MB.")
        raise InputError(text.fill(mb=limit / 1e6))


def size_of(path: str | PathLike[str]) -> int:
    """Zero for a pipe, whose size is not known until it is read."""
    try:
        return Path(path).stat().st_size
    except OSError as error:
        raise file_error(path, error) from None


def read_bytes(path: str | PathLike[str], limit: int) -> bytes:
    """The file's content. No more than `limit` bytes are read before a larger one is refused."""
    check_size(size_of(path), limit)
    try:
        with Path(path).open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise file_error(path, error) from None
    check_size(len(content), limit)
    return content


def file_error(path: str | PathLike[str], error: OSError) -> InputError:
    causes: dict[type[OSError], Text] = {
        FileNotFoundError: Text("no existe el archivo o su carpeta"),
        IsADirectoryError: Text("es una carpeta"),
        PermissionError: Text("no hay permiso"),
    }
    text = Text("No se puede abrir «{path}»: {cause}.")
    return InputError(text.fill(path=fspath(path), cause=causes.get(type(error), error.strerror or "")))

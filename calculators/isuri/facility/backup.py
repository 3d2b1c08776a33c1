"""A backup: a ZIP of facility files. Each is read as a file on its own is, so one that is damaged spoils no other."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from pathlib import PurePosixPath

from ..values.errors import InputError
from ..values.text import Text
from .document import MAX_BYTES
from .files import ZIP_START, check_size

MAX_FACILITIES = 1000
MAX_UNPACKED = 300_000_000
MAX_PACKED = 200_000_000
_MAX_MEMBERS = 5 * MAX_FACILITIES
"""Folders and a system's hidden files count too."""

_DAMAGED = Text("El ZIP está dañado o incompleto.")
_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError)


def check_total(sizes: Sequence[int]) -> None:
    """The limits hold for writing too, so that no backup is made that cannot be restored."""
    if len(sizes) > MAX_FACILITIES or sum(sizes) > MAX_UNPACKED:
        raise _too_much()


def _too_much() -> InputError:
    text = Text(
        "Una copia admite {n} instalaciones y {mb} MB sin comprimir, como mucho. Guarda o abre sus archivos uno a uno."
    )
    return InputError(text.fill(n=MAX_FACILITIES, mb=MAX_UNPACKED / 1e6))


def write_backup(files: Iterable[tuple[str, bytes | memoryview]]) -> bytes:
    """A name that is taken gets a number.

    >>> Backup(write_backup([("a.json", b"1"), ("a.json", b"2")]), "copy.zip").names
    ['a.json', 'a_2.json']
    """
    packed, counts = io.BytesIO(), dict[str, int]()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files:
            count = counts[name] = counts.get(name, 0) + 1
            archive.writestr(name if count == 1 else name.replace(".json", f"_{count}.json"), content)
    return packed.getvalue()


class Backup:
    """Safari unpacks a ZIP as it downloads it, so a facility file alone is taken for a backup of one."""

    def __init__(self, content: bytes, name: str) -> None:
        """Raises InputError."""
        check_size(len(content), MAX_PACKED)
        self._content, self._zip, self.names = content, None, [name]
        if not content.startswith(ZIP_START):
            return
        if content.count(b"PK\x01\x02") > _MAX_MEMBERS:
            raise _too_much()
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(content))
        except _FAULTS:
            raise InputError(_DAMAGED) from None
        self._members = [member for member in self._zip.infolist() if _is_facility(member.filename)]
        self.names = [member.filename for member in self._members]
        check_total([member.file_size for member in self._members])
        if not self.names:
            raise InputError(Text("El ZIP no trae ningún archivo de instalación."))

    def content(self, index: int) -> bytes:
        """No more than the size that the ZIP states is ever unpacked. Raises InputError."""
        if self._zip is None:
            return self._content
        member = self._members[index]
        check_size(member.file_size, MAX_BYTES)
        # `zipfile` unpacks the other methods without a bound.
        if member.flag_bits & 1 or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            text = Text("Tiene contraseña o una compresión poco habitual. Descomprime el ZIP y elige sus archivos.")
            raise InputError(text)
        try:
            with self._zip.open(member) as stream:
                return stream.read(member.file_size + 1)
        except _FAULTS:
            raise InputError(_DAMAGED) from None


def _is_facility(name: str) -> bool:
    """macOS adds a hidden twin of each file that it packs."""
    path = PurePosixPath(name)
    return path.suffix.lower() == ".json" and not path.name.startswith("._")

"""ZIP archives: XLSX, ODS, and a folder of files. No member is ever unpacked beyond the size that it states."""

import io
import zipfile
from collections.abc import Iterator

from ...values.errors import InputError
from ...values.text import Text
from .book import NOT_A_TABLE, Progress, unwatched
from .xml_stream import check_prolog, read_chunks

MAX_UNPACKED = 600_000_000
MAX_UNPACKED_AT_ONCE = 40_000_000
"""For all but the sheets. Those parts are held whole, while a sheet is read row by row."""
MAX_MEMBERS = 20_000

_TOO_LARGE = Text("El libro es demasiado grande una vez descomprimido. Guarda su hoja de datos como CSV.")
_TABLES = (".csv", ".tsv", ".txt", ".dat", ".xls", ".xlsx", ".xlsm", ".ods", ".xml", ".json", ".htm", ".html")


class Archive:
    """It stands in for the `ZipFile` that openpyxl reads its parts from."""

    def __init__(self, content: bytes) -> None:
        if content.count(b"PK\x01\x02") > MAX_MEMBERS:
            text = Text("El archivo comprimido tiene más de {n} partes.")
            raise InputError(text.fill(n=MAX_MEMBERS))
        self.packed = content
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._members = self._zip.infolist()
        self.namelist = self._zip.namelist
        self._whole: dict[str, int] = {}
        # `zipfile` unpacks the other methods without a bound.
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in self._members):
            raise InputError(NOT_A_TABLE)

    def loose_files(self) -> list[zipfile.ZipInfo]:
        """The tables in it, unless it is itself a document."""
        names = self.namelist()
        if "[Content_Types].xml" in names or "content.xml" in names:
            return []
        if any(name.lower().endswith(".zip") for name in names):
            text = Text("El ZIP trae otros ZIP dentro. Descomprímelo, y abre solo el de tu estación.")
            raise InputError(text)
        parts = (part for part in self._members if not part.filename.startswith("__MACOSX/"))
        return sorted((p for p in parts if p.filename.lower().endswith(_TABLES)), key=lambda part: part.filename)

    def check_unpacked(self) -> None:
        """For a workbook. Its pictures are never unpacked."""
        parts = [p for p in self._members if "/media/" not in p.filename and not p.filename.startswith("Pictures/")]
        whole = sum(p.file_size for p in parts if "worksheets/" not in p.filename and p.filename != "content.xml")
        if sum(part.file_size for part in parts) > MAX_UNPACKED or whole > MAX_UNPACKED_AT_ONCE:
            raise InputError(_TOO_LARGE)

    def content(self, member: zipfile.ZipInfo) -> bytes:
        with self._zip.open(member) as stream:
            return stream.read(member.file_size + 1)

    def read(self, name: str) -> bytes:
        """An XML part, whole. Its name need not say what it is used for, so its size is checked again."""
        member = self._zip.getinfo(name)
        self._whole[name] = member.file_size
        if sum(self._whole.values()) > MAX_UNPACKED_AT_ONCE:
            raise InputError(_TOO_LARGE)
        check_prolog([content := self.content(member)])
        return content

    def chunks(self, name: str, progress: Progress = unwatched) -> Iterator[bytes]:
        if (size := self._zip.getinfo(name).file_size) > MAX_UNPACKED:
            raise InputError(_TOO_LARGE)
        with self._zip.open(name) as stream:
            yield from read_chunks(stream, size, progress)

"""All of a browser's facilities to one file, and back. They go as they are stored, and none is calculated."""

from collections.abc import Iterator
from typing import Any

from ..facility.backup import MAX_PACKED, Backup, check_total, write_backup
from ..facility.document import MAX_BYTES, read_facility
from ..facility.files import check_size
from ..facility.json_file import check_finite, parse_json
from ..values.errors import InputError
from . import Download, Request
from .facility import file_name

__all__ = ["admit_reading", "admit_saving", "read", "write"]


def admit_saving(request: Request) -> None:
    """Refuse facilities of these `sizes`, before they are sent."""
    check_total(request.data["sizes"])


def admit_reading(request: Request) -> None:
    """Refuse a file of this `size`, before it is read."""
    check_size(request.data["size"], MAX_PACKED)


def write(request: Request) -> Download:
    """The request's content is the texts of the `files`, one after another. Each has a `name`, `year` and `size`."""

    def files() -> Iterator[tuple[str, memoryview]]:
        start = 0
        for file in request.data["files"]:
            request.progress(start / max(len(request.content), 1))
            end = start + file["size"]
            yield file_name(file["name"], file["year"], "json"), memoryview(request.content)[start:end]
            start = end

    return Download(f"isuri-{request.data['date']}.zip", "application/zip", write_backup(files()))


def read(request: Request) -> dict[str, Any]:
    """The `members` from number `start` on, as many as make one large facility, and the `count` of them all."""
    backup, members, size = Backup(request.content, request.data["name"]), [], 0
    for index in range(request.data["start"], len(backup.names)):
        request.progress(index / len(backup.names))
        member: dict[str, Any] = {"name": backup.names[index]}
        try:
            size += len(content := backup.content(index))
            check_size(len(content), MAX_BYTES)
            read_facility(data := parse_json(content))
            check_finite(data)
            member["facility"] = data
        except InputError as error:
            member["fault"] = error.say(request.view.lang)
        members.append(member)
        if size > MAX_BYTES / 2:
            break
    return {"members": members, "count": len(backup.names)}

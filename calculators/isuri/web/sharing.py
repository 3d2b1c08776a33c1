"""One calculation's inputs as text for a link's fragment, which a browser sends to no server."""

import binascii
import json
import zlib
from typing import Any

from ..facility.document import parse_facility
from ..facility.model import FIRST_FORMAT
from ..methods.registry import get_calculator
from ..values.errors import InputError
from ..values.text import Text
from . import Request

__all__ = ["pack", "unpack"]

MAX_LINK = 100_000
MAX_UNPACKED = 2_000_000

_TO_URL, _FROM_URL = bytes.maketrans(b"+/", b"-_"), bytes.maketrans(b"-_", b"+/")
_TOO_LONG = Text("Estos datos no caben en un enlace. Añádelos a tu instalación y envía su archivo.")
_OVER_LIMIT = Text(
    "El enlace supera el límite de {n} caracteres, o de {mb} MB de datos. Pide que te envíen el archivo."
).fill(n=MAX_LINK, mb=MAX_UNPACKED / 1e6)
_DAMAGED = Text("El enlace está dañado o cortado. Pide que te lo envíen de nuevo.")


def pack(request: Request) -> str:
    """A facility file of one source, compressed, in base64url. The checksum of zlib tells a link that was cut."""
    data = request.data
    source = {"calculator": data["calculator"], "inputs": data["inputs"]}
    content = json.dumps(
        {"format": FIRST_FORMAT, "regime": data.get("regime"), "sources": [source]}, separators=(",", ":")
    )
    packed = binascii.b2a_base64(zlib.compress(content.encode(), 9), newline=False).translate(_TO_URL).rstrip(b"=")
    if len(packed) > MAX_LINK or len(content) > MAX_UNPACKED:
        raise InputError(_TOO_LONG)
    return packed.decode()


def unpack(request: Request) -> dict[str, Any]:
    """The calculation in `packed`. It is checked as a file is, since a form would pass over a withdrawn option."""
    if len(request.data["packed"]) > MAX_LINK:
        raise InputError(_OVER_LIMIT)
    unpacker = zlib.decompressobj()
    try:
        packed = request.data["packed"].encode().translate(_FROM_URL)
        content = unpacker.decompress(binascii.a2b_base64(packed + b"=="), MAX_UNPACKED + 1)
    except (ValueError, zlib.error):
        raise InputError(_DAMAGED) from None
    if len(content) > MAX_UNPACKED:
        raise InputError(_OVER_LIMIT)
    if not unpacker.eof:
        raise InputError(_DAMAGED)
    facility = parse_facility(content)
    if len(facility.sources) != 1:
        raise InputError(_DAMAGED)
    source = facility.sources[0]
    inputs, _ = get_calculator(source.calculator).calculate(source.inputs, request.view.catalogue)
    return {"calculator": source.calculator, "inputs": inputs.to_json(), "regime": facility.regime}

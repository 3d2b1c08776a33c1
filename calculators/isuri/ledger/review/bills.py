"""A bill that no process burns is fuel that the totals lack."""

from collections.abc import Iterator

from ...engine.reading import is_blank
from ...values.text import Text
from ..declaration import Declaration
from ..entries import SECTOR
from .question import Answer, Change, Question

_UNUSED = Text(
    "{fuel}: hay una factura, y ningún proceso la usa. Si ese combustible se quemó, falta en el total: añade su equipo."
)
_REMOVE = Text("No se quemó: quitar esa factura")


def unused_bills(declaration: Declaration) -> Iterator[Question]:
    facility = declaration.facility
    if not facility.bills:
        return
    from ...methods.combustion.combustion import FUELS
    from ..sharing import Sharing

    sharing = Sharing(facility, declaration.catalogue)
    for fuel, bill in facility.bills.items():
        if not sharing.sharers(fuel) and not is_blank(bill.inputs.get("amount")):
            rest = {other: kept.to_json() for other, kept in facility.bills.items() if other != fuel}
            answer = Answer(_REMOVE, (Change(SECTOR, "bills", rest or None),))
            yield Question("unused-bill", _UNUSED.fill(fuel=FUELS[fuel]), is_decisive=True, answers=(answer,))

"""Who and where a facility is, and how much it worked, from annex III of Real Decreto 508/2007. No figure uses it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..catalogue.catalogue import Catalogue
from ..engine.fields import Line, Number
from ..engine.inputs import Entry, Inputs, Section
from ..engine.reading import check_fields, is_blank, read_form, read_inputs
from ..values.errors import InputError
from ..values.hours import HOURS_IN_LEAP_YEAR
from ..values.text import Text

_WHO = Section(Text("Titular y ubicación"))
_WHAT = Section(Text("Códigos de actividad"))
_YEAR = Section(Text("Actividad del año"))

FIELDS = (
    Line("operator", Text("Titular o empresa matriz"), optional=True, section=_WHO),
    Line("tax_id", Text("NIF"), optional=True, section=_WHO, longest=30),
    Line("address", Text("Dirección"), optional=True, section=_WHO),
    Line("municipality", Text("Código postal y municipio"), optional=True, section=_WHO),
    Number(
        "latitude",
        Text("Latitud"),
        "°",
        hint=Text("En grados decimales, como 43,2630."),
        minimum=-90,
        maximum=90,
        optional=True,
        section=_WHO,
    ),
    Number(
        "longitude",
        Text.in_context("a coordinate", "Longitud"),
        "°",
        hint=Text("En Euskadi es negativa, como -2,9350."),
        minimum=-180,
        maximum=180,
        optional=True,
        section=_WHO,
    ),
    Line(
        "activity",
        Text("Actividad principal"),
        hint=Text("Su código PRTR y, si lo tiene, el IPPC, como 6.b.i (6.1.b)."),
        optional=True,
        section=_WHAT,
    ),
    Line("other_activities", Text("Otras actividades"), optional=True, section=_WHAT),
    Line("cnae", Text("Código CNAE"), optional=True, section=_WHAT, longest=30),
    Number("production", Text("Producción"), optional=True, section=_YEAR),
    Line(
        "production_unit",
        Text("Unidad de la producción"),
        hint=Text("Como «t de cartón»."),
        optional=True,
        section=_YEAR,
        longest=60,
    ),
    Number("hours", Text("Horas de funcionamiento"), "h", maximum=HOURS_IN_LEAP_YEAR, optional=True, section=_YEAR),
    Number("staff", Text("Personas empleadas"), whole=True, optional=True, section=_YEAR),
)
NEEDS = {"latitude": "longitude", "longitude": "latitude", "production": "production_unit"}
"""A field that means nothing without another."""

_COORDINATES = ("latitude", "longitude")
_YEARLY = ("production", "hours", "staff")
_NO_TABLES = Catalogue({"version": "", "guides": {}, "pollutants": {}})
"""A file is read before any catalogue is at hand, and these fields take nothing from one."""


@dataclass(frozen=True)
class Identification:
    given: Mapping[str, Any]
    draft: bool = False
    """True when `given` is a form's text as it was typed, which may be unfinished."""

    @cached_property
    def inputs(self) -> Inputs:
        """Raises InputError, unless it is a draft: then each fault stays on its entry."""
        inputs = self._as_typed() if self.draft else read_inputs(FIELDS, self.given, _NO_TABLES)
        for name, needed in NEEDS.items():
            entry, other = inputs.entry(name), inputs.entry(needed)
            if entry.given and is_blank(other.raw):
                text = Text("Hace falta si indicas «{other}».")
                other.error = text.fill(other=entry.field.label)
                if not self.draft:
                    raise InputError(other.error, needed)
        return inputs

    def _as_typed(self) -> Inputs:
        """In a coordinate a point never groups thousands: 43.263 is in Bilbao."""
        decimal = {name: self.given[name].replace(".", ",") for name in _COORDINATES if name in self.given}
        inputs = read_form(FIELDS, {**self.given, **decimal}, _NO_TABLES)
        for name in decimal:
            inputs.entry(name).raw, inputs.entry(name).echo = self.given[name], None
        return inputs

    @property
    def faulty(self) -> list[Entry]:
        return [entry for entry in self.inputs.entries.values() if entry.error]

    @property
    def sound(self) -> list[Entry]:
        """What the exports give."""
        entries = self.inputs.entries
        return [entry for name, entry in entries.items() if entry.given and entries[NEEDS.get(name, name)].given]

    def values(self) -> dict[str, Any]:
        return {
            entry.field.name: int(entry.value)
            if isinstance(entry.value, float) and entry.value.is_integer()
            else entry.value
            for entry in self.sound
        }

    def to_json(self) -> dict[str, Any]:
        """A draft stays one only while it has a fault, so that nothing typed is lost."""
        return {**self.given, "draft": True} if self.faulty else self.values()

    def next_year(self) -> "Identification":
        """Last year's production, hours and staff must not pass for the new year's."""
        return Identification({name: value for name, value in self.given.items() if name not in _YEARLY}, self.draft)


def read_identification(data: object) -> Identification | None:
    """A facility file's `identification`. Raises InputError, naming the field."""
    try:
        return None if data is None else _read(data)
    except InputError as error:
        raise error.within("identification") from None


def _read(data: object) -> Identification:
    given = dict(check_fields(data, [*(field.name for field in FIELDS), "draft"]))
    draft = given.pop("draft", False)
    if not isinstance(draft, bool):
        raise InputError(Text("Se esperaba `true` o `false`."), "draft")
    for name, value in given.items():
        if draft and not isinstance(value, str):
            raise InputError(Text("Se esperaba un texto entre comillas."), name)
    identification = Identification(given, draft)
    identification.inputs  # noqa: B018  Reading them checks them.
    return identification

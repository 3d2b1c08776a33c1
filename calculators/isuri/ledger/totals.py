"""Add a pollutant's entries into the one figure that is declared."""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from math import fsum

from ..catalogue.catalogue import Catalogue, Pollutant, Regime
from ..catalogue.tables import Cell
from ..facility.marks import Mark
from ..values.amounts import NOT_COUNTED, UNAVAILABLE, Amount, Kind, add
from ..values.lists import MOST_LISTED, with_rest
from ..values.method_classes import WEAKEST_FIRST, Method
from ..values.numbers import denoise, round_significant
from ..values.text import Text
from .entries import Entry

RESTS_ON = {
    "invented": Text("Se basa en cantidades inventadas."),
    "unconfirmed": Text("Se basa en cantidades del año anterior, sin confirmar."),
}


@dataclass(frozen=True, slots=True)
class Total:
    pollutant: Pollutant
    amount: Amount
    method: Method | None
    threshold: Cell | None
    entries: Sequence[Entry]
    """All of them, the replaced and the uncounted included."""
    counted: Sequence[Entry]
    """Those with a figure that is in the sum."""
    missing: Sequence[Entry]
    """One for each source or stage that belongs in the sum and has no figure, or only its least."""
    not_counted: Sequence[Entry]
    """Biomass CO2 that the guide or the regime leaves out."""
    counts_biomass: bool
    in_conflict: bool
    screening: "Total | None" = None
    """What it would be if its gaps were filled. None where no reference factor reaches one."""
    marks: tuple[Mark, ...] = ()
    """Of the amounts that it rests on."""

    @property
    def kg(self) -> float | None:
        return None if self.amount.value is None else denoise(self.amount.value)

    @property
    def reported(self) -> float | None:
        return None if self.amount.value is None else round_significant(self.amount.value)

    @property
    def exceeds(self) -> bool | None:
        """None while the verdict is open: a gap can only add, and figures in conflict prove nothing."""
        exceeds = self.amount.exceeds(self.threshold.value if self.threshold else None)
        return None if self.in_conflict or (self.missing and not exceeds) else exceeds

    @property
    def straddles(self) -> bool:
        """Its threshold lies between its least and its most."""
        return bool(self.threshold and self.amount.is_number and self.amount.exceeds(self.threshold.value) is None)

    @property
    def is_open(self) -> bool:
        return self.threshold is not None and self.exceeds is None and self.amount.kind is not Kind.NOT_COUNTED

    @property
    def filled(self) -> list[Entry]:
        """What the reference factors add to it."""
        return [entry for entry in self.counted if entry.role == "reference"]

    @property
    def unscreened(self) -> Sequence[Entry]:
        """The gaps that no reference factor closes."""
        return (self.screening or self).missing

    @property
    def accidental(self) -> Amount | None:
        """The part of the total that was released by accident."""
        return sum_of(e for e in self.counted if e.emission.accidental)

    @property
    def biomass(self) -> Amount | None:
        """CO2 from biomass, whether or not the regime counts it."""
        return sum_of(e for e in self.entries if e.is_biomass and not e.replaced)

    @property
    def fossil(self) -> Amount | None:
        if self.pollutant.id != "CO2":
            return None
        return sum_of(e for e in self.entries if not e.is_biomass and not e.replaced)


def sum_of(entries: Iterable[Entry]) -> Amount | None:
    amounts = [entry.counted() for entry in entries]
    return add(amounts) if amounts else None


def totals_of(
    accounts: Mapping[str, Sequence[Entry]], regime: Regime, catalogue: Catalogue, in_conflict: Container[str] = ()
) -> dict[str, Total]:
    """By pollutant, in the catalogue's order."""
    return {
        key: _total(pollutant, accounts[key], regime, catalogue, in_conflict=key in in_conflict)
        for key, pollutant in catalogue.pollutants.items()
        if accounts.get(key)
    }


def counts_biomass(regime: Regime) -> bool:
    """EPER leaves biomass CO2 out. E-PRTR counts it, so there a biomass source with no figure is missing."""
    return regime != "eper"


def _total(
    pollutant: Pollutant,
    entries: Sequence[Entry],
    regime: Regime,
    catalogue: Catalogue,
    *,
    in_conflict: bool,
    screens: bool = True,
) -> Total:
    with_biomass = counts_biomass(regime)
    standing = [e for e in entries if e.kept[1]]
    due = standing if with_biomass else [e for e in standing if not e.is_biomass]
    counted = [e for e in due if e.amount.value is not None or e.answer]
    missing = list({(e.scope.index, e.emission.stage): e for e in due if e.is_missing}.values())
    left_out = [e for e in standing if e.is_biomass and (e.amount.kind is Kind.NOT_COUNTED or not with_biomass)]
    amounts = [e.counted() for e in counted]
    # A negligible part says nothing of a total whose other parts are missing.
    is_unknown = bool(missing) and all(amount.kind is Kind.NEGLIGIBLE for amount in amounts)
    screened = _as_filled(entries) if missing and screens else None
    return Total(
        pollutant=pollutant,
        amount=UNAVAILABLE if is_unknown else add(amounts) if amounts else NOT_COUNTED,
        method=None if is_unknown else _main_method(counted, amounts),
        threshold=catalogue.threshold(pollutant.id, regime),
        entries=entries,
        counted=counted,
        missing=missing,
        not_counted=left_out,
        counts_biomass=with_biomass,
        in_conflict=in_conflict,
        screening=_total(pollutant, screened, regime, catalogue, in_conflict=in_conflict, screens=False)
        if screened
        else None,
    )


def _as_filled(entries: Sequence[Entry]) -> list[Entry]:
    if not any(entry.reference for entry in entries):
        return []
    fills = dict.fromkeys(fill for entry in entries if entry.reference for fill in entry.reference.fills)
    return [*(e for e in entries if not (e.reference and e.reference.closed_by)), *fills]


def _main_method(entries: Sequence[Entry], amounts: Sequence[Amount]) -> Method | None:
    """The method that contributes most. In a tie, the weaker."""
    kg: dict[Method, list[float]] = {}
    for entry, amount in zip(entries, amounts, strict=True):
        kg.setdefault(entry.method, []).append(amount.value or 0.0)
    return max(filter(kg.__contains__, WEAKEST_FIRST), key=lambda method: denoise(fsum(kg[method])), default=None)


def list_names(entries: Sequence[Entry]) -> Text:
    """Sources and stages in a sentence, and a process by its name alone. The ledger and the exports have them all."""
    named = {e.source if e.emission.part else id(e): e for e in entries}.values()
    names = (e.scope.name if e.emission.part else e.name for e in islice(named, MOST_LISTED))
    return with_rest(dict.fromkeys(names), len(named) - MOST_LISTED)

"""One calculator's own totals, as its chapter shows them. The rules are about several sources, so none is loaded."""

from collections.abc import Iterator, Mapping

from ..catalogue.catalogue import Catalogue, Regime
from ..engine.results import Notice
from ..values.amounts import Kind
from ..values.text import Text
from .calculation import Calculation
from .entries import Entry, given_entries
from .totals import Total, list_names, totals_of


def own_totals(calculation: Calculation, regime: Regime, catalogue: Catalogue) -> dict[str, Total]:
    accounts: dict[str, list[Entry]] = {}
    for entry in given_entries(0, calculation):
        accounts.setdefault(entry.pollutant, []).append(entry)
    return totals_of(accounts, regime, catalogue)


BIOMASS_MISSING = Text(
    "E-PRTR cuenta el CO₂ de la biomasa, y la guía no da factor para él. Al total le falta el de estas "
    "fuentes: {names}. Indica tu propio factor o una medición."
)
TRADING_ADVICE = Notice(
    Text(
        "Si la instalación está en el comercio de derechos de emisión, su CO₂ se calcula con las reglas de ese "
        "régimen. En «Mi instalación», añade esa cifra como «Cantidad conocida», con el código de método ETS, y "
        "marca las fuentes que cubre."
    ),
    "emissions-trading",
)


def may_be_traded(total: Total) -> bool:
    """Whether it holds fossil CO2 that was calculated or measured here."""
    return total.pollutant.id == "CO2" and any(
        not e.is_biomass and (e.cover.subject or e.is_measured) for e in total.counted
    )


def carbon_notices(totals: Mapping[str, Total]) -> Iterator[Notice]:
    if total := totals.get("CO2"):
        if lacking := [entry for entry in total.missing if entry.amount.kind is Kind.NOT_COUNTED]:
            yield Notice(BIOMASS_MISSING.fill(names=list_names(lacking)), "biomass-missing")
        if may_be_traded(total):
            yield TRADING_ADVICE

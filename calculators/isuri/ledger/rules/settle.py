"""Apply the rules to every account, each after the accounts that it depends on."""

from collections.abc import Collection, Sequence

from ...catalogue.catalogue import Catalogue
from ...facility.model import Facility
from ..book import Book
from ..entries import Entry
from . import carbon, dust, gaps, hours, parts
from .bases import Rivals
from .measurements import Stacks
from .references import References


def settle(facility: Facility, catalogue: Catalogue, given: Sequence[Sequence[Entry]], listed: Collection[str]) -> Book:
    """`given` may be some of the facility's sources. `listed` are the pollutants that any of them all gives."""
    book = Book(facility, catalogue, given)
    hours.fill_hours(book)
    unsure_shares = carbon.split_measured(book)
    carbon.find_trading_figures(book)
    fractions = dust.wanted_fractions(book, listed)
    dust.bound_fractions(book, fractions)
    gaps.open_gaps(book, fractions)
    references = References(book)
    pollutants = catalogue.pollutants.values()
    carriers = {pollutant.carried_by for pollutant in pollutants}
    # A whole is listed before its parts, and settled after them. Dust comes first, since an analysis may need it.
    parts_first = list(reversed(pollutants))
    for pollutant in sorted(parts_first, key=lambda p: not p.is_fraction and p.id not in carriers):
        held = parts.parts_of(book, pollutant.id)
        if not held and not book.accounts.get(pollutant.id):
            continue
        entries = book.accounts[pollutant.id]
        dust.take_from_points(book, entries)
        stacks, rivals = Stacks(book, entries), Rivals(book, pollutant.id, entries)
        for entry in entries:
            if not entry.emission.accidental:
                stacks.apply(entry)
                rivals.apply(entry)
        if pollutant.id == carbon.CO2:
            carbon.apply_trading(book)
            carbon.doubt_split(book, unsure_shares)
        rivals.top_up_overall_figures()
        references.fill_wholes(pollutant.id, entries, held)
        parts.hold(book, pollutant.id, held, stacks, rivals)
        gaps.close_gaps(book, entries)
        references.screen(pollutant.id, entries)
    dust.check_contents(book)
    return book

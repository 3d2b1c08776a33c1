"""`::: synonyms guide/name` lists the other names of every pollutant, with that table's notes on each one's row."""

from ..context import Directive, Page


def render(directive: Directive, page: Page) -> str:
    table = directive.look_up(page.catalogue.table, "table")
    notes = {row.pollutant: row.notes for row in table.rows.values()}
    pollutants = [pollutant for pollutant in page.catalogue.pollutants.values() if pollutant.synonyms]
    return page.render("synonyms.html", pollutants=pollutants, notes=notes)

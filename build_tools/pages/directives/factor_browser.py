"""`::: factor-browser` lists every cell of the catalogue, to be narrowed by pollutant, guide and text."""

from ..context import Directive, Page


def render(_: Directive, page: Page) -> str:
    catalogue = page.catalogue
    tables = sorted(
        (table for table in catalogue.tables() if any(table.cells())), key=lambda table: not table.activities
    )
    named = {cell.pollutant for table in tables for cell in table.cells()}
    pollutants = [pollutant for key, pollutant in catalogue.pollutants.items() if key in named]
    return page.render("factor-browser.html", tables=tables, pollutants=pollutants)

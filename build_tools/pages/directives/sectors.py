"""`::: sectors ID …` shows the pollutants that a guide expects from each of these kinds of plant."""

from ..context import Directive, Page


def render(directive: Directive, page: Page) -> str:
    known = page.catalogue.sectors
    if not directive.arguments or not known.keys() >= set(directive.arguments):
        raise directive.fault(f"give one or more of: {', '.join(known)}")
    sectors = [known[name] for name in directive.arguments]
    pollutants = [p for key, p in page.catalogue.pollutants.items() if any(key in s.expected for s in sectors)]
    return page.render("sectors.html", sectors=sectors, pollutants=pollutants)

"""`::: glossary` shows `docs/glossary.yaml`, in the alphabetical order of the page's language."""

import unicodedata

from isuri.values.text import LANGUAGES, Text

from ...glossary import GLOSSARY, Term, read_glossary
from ..context import Directive, Page


def render(directive: Directive, page: Page) -> str:
    terms = read_glossary(page.root)
    if not terms:
        raise directive.fault(f"{GLOSSARY} has no terms")
    rows = [
        {
            "id": key,
            "name": Text(term.es, term.eu).both(),
            "means": Text(term.means.es, term.means.eu),
            "places": _places(term, directive, page),
            "avoided": list(term.usage(page.lang).avoid),
        }
        for key, term in sorted(
            terms.items(), key=lambda item: unicodedata.normalize("NFD", item[1].name(page.lang).casefold())
        )
    ]
    return page.render("glossary.html", terms=rows, other=next(lang for lang in LANGUAGES if lang != page.lang))


def _places(term: Term, directive: Directive, page: Page) -> list[Text]:
    places = []
    for guide, section in term.usage(page.lang).guides.items():
        if guide not in page.catalogue.guides:
            raise directive.fault(f"in {GLOSSARY}, '{term.name(page.lang)}' names '{guide}', which is no guide")
        if section == "foreword":
            place = Text("{guide}, presentación")
        elif section[0].isdigit():
            place = Text("{guide}, apartado {section}")
        else:
            place = Text("{guide}, anexo {section}")
        places.append(place.fill(guide=page.catalogue.guides[guide].name, section=section))
    return places

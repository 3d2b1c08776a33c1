"""Each kind of query finds the right page among the first three, in the page's own language."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.support.server import SUB_PATH, not_found

QUERIES = {
    "es": {
        "fueloleo": "/combustion/",
        "depuracion": "non-ferrous/copper/",
        "pirotecnia": "non-ippc/pyrotechnics/",
        "VERTEDEROS": "pulp-paper/landfill/",
        "horno de cal": "pulp-paper/kraft/",
        "CO2": "common/mass-balance/",
        "COVNM": "non-ferrous/",
        "biogás": "current-factors/",
        "maquinaria móvil": "current-factors/machinery/",
        "densidad gasóleo": "current-factors/bills/",
        "kWh": "current-factors/bills/",
        "Freon 12": "other-names/#synonyms--CFC",
        "freón-12": "other-names/#synonyms--CFC",
        "04 06 16 01": "#diffuse-dust--activities--04-06-16-01",
        "04061601": "#diffuse-dust--activities--04-06-16-01",
    },
    "eu": {
        "harrobiaren": "non-ippc/quarries/",
        "galdaretan": "/combustion/",
        "ontzioletako": "non-ippc/shipyards/",
        "hondakindegiarekin": "pulp-paper/landfill/",
        "biogasaren": "current-factors/",
        "makineria": "current-factors/machinery/",
        "disolbatzaileen": "non-ferrous/solvents/",
        "Freon 12": "other-names/#synonyms--CFC",
        "04.06.16.01": "#diffuse-dust--activities--04-06-16-01",
    },
}


def search(page, query):
    """The address of each page's first hit, below the site's root."""
    page.locator(".md-search__input").fill(query)
    expect(page.locator(".md-search")).to_have_attribute("data-shows", query)
    links = page.locator(".md-search-result__item > a:first-child").evaluate_all("links => links.map(a => a.href)")
    return [link.split(SUB_PATH, 1)[1] for link in links]


def test_queries_find_their_page_and_never_the_other_language(visitor, lang):
    page = visitor.open("about/", lang)
    for query, wanted in QUERIES[lang].items():
        hits = search(page, query)
        assert any(wanted in hit for hit in hits[:3]), (query, hits)
        assert {hit.startswith("eu/") for hit in hits} == {lang == "eu"}


def test_the_spellings_of_a_pollutant_find_the_same_pages(visitor, lang):
    page = visitor.open("about/", lang)
    for usual, *others in (("CO2", "CO₂", "co2"), ("COVNM", "COVDM", "NMVOC"), ("SF6", "SF₆")):
        best = [urlsplit(hit).path for hit in search(page, usual)]
        assert len(best) >= 3
        for other in others:
            # The few pages that print the other spelling come first.
            assert len({urlsplit(hit).path for hit in search(page, other)[:6]} & set(best[:3])) >= 2, other


OTHER_NAMES = {
    "es": {
        "precipitadores electrostáticos": "electrofiltro",
        "AAI": "autorización ambiental integrada",
        "APCA": "actividad potencialmente contaminadora de la atmósfera",
        "VLE": "valor límite de emisión",
        "EDAR": "depuradora",
    },
    "eu": {
        "zabortegietako": "hondakindegia",
        "kutsatzaileak": "poluitzailea",
        "atalasearen": "muga-balioa",
        "AAI": "ingurumen-baimen integratua",
        "APCA": "atmosfera kutsa dezakeen jarduera",
        "VLE": "emisio-muga",
        "EDAR": "araztegia",
    },
}


def test_a_variant_or_an_abbreviation_finds_the_pages_of_its_term(visitor, lang):
    page = visitor.open("about/", lang)
    for other, term in OTHER_NAMES[lang].items():
        best = [urlsplit(hit).path for hit in search(page, term) if "/glossary/" not in hit][:2]
        assert best, term
        assert set(best) <= {urlsplit(hit).path for hit in search(page, other)}, other


def test_nonsense_and_markup_find_nothing(visitor):
    page = visitor.open("about/")
    assert search(page, "<img src=x> xqzwk") == search(page, "calxqzwk") == []
    expect(page.locator(".md-search-result__meta")).to_have_text("No se ha encontrado nada")


def test_the_keyboard_alone_leads_from_the_box_to_a_row(server, visit):
    page = visit(server, viewport={"width": 360, "height": 740}).open("about/")
    page.get_by_role("button", name="Buscar").press("Enter")
    expect(page.locator(".md-search__input")).to_be_focused()
    page.keyboard.type("04 06 16 01")
    expect(page.locator(".md-search")).to_have_attribute("data-shows", "04 06 16 01")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("tr:target")).to_contain_text("04 06 16 01")
    expect(page.locator("tr:target")).to_be_in_viewport()


def test_a_search_that_cannot_load_says_so_and_works_later(visitor, server):
    server.faults["pagefind.js"] = not_found
    page = visitor.open("about/")
    assert search(page, "cantera") == []
    expect(page.locator(".md-search-result__meta")).to_contain_text("Comprueba la conexión")
    visitor.problems.clear()
    server.faults.clear()
    assert search(page, "canteras")

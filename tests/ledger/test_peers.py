"""Totals against real plants, on a made-up spread: eight paper mills with 100, 200, 300, 400 and 1,000 t of NOx."""

import json
import re

import pytest

import isuri
from isuri.catalogue.catalogue import Catalogue
from isuri.facility.document import read_facility
from isuri.ledger.declaration import declare
from isuri.ledger.review import review
from isuri.view.context import View
from isuri.view.facility.peers import render_peers
from tests.support.facilities import GAS_BOILER, known, source
from tests.support.project import EXAMPLES

MILLS = {"plants": 8, "years": [2007, 2024], "countries": ["Spain", "Sweden"]}
SPREADS = {"NOx": MILLS | {"kg": [1e5, 2e5, 3e5, 4e5, 1e6]}, "SOx": MILLS | {"kg": [1e4, 2e4, 3e4, 4e4, 1e5]}}


@pytest.fixture(scope="module")
def mill(catalogue):
    made_up = Catalogue(catalogue.data | {"peers": catalogue.data["peers"] | {"spreads": {"6.b": SPREADS}}})

    def declared(*sources, sector="paper"):
        return declare(read_facility({"format": 2, "facility": {"sector": sector}, "sources": list(sources)}), made_up)

    return declared


def queried(declaration):
    return [question for question in review(declaration) if question.code == "implausible"]


def drawn(declaration, pollutant="NOx", lang="es"):
    html = render_peers(declaration.totals[pollutant], declaration.facility.sector, View(declaration.catalogue, lang))
    return html and str(html).replace("\N{NO-BREAK SPACE}", " ")


def test_a_total_is_queried_only_above_ten_times_the_highest_plant(mill, lang):
    assert not queried(mill(known("NOx", 1e7)))
    (question,) = queried(mill(known("NOx", 3e6), known("NOx", 9e6)))
    assert question.sources == (1,)
    assert re.findall(r"\d+(?:\.\d+)*", question.text.say(lang)) == (
        ["12.000.000", "12", "8", "1.000.000"] if lang == "es" else ["12.000.000", "12", "1.000.000", "8"]
    )


@pytest.mark.parametrize("sector", ["", "pulp", "pyrotechnics"])
def test_without_peers_nothing_is_drawn_or_queried(mill, sector):
    declaration = mill(known("NOx", 1.2e7), sector=sector)
    assert not queried(declaration)
    assert drawn(declaration) is None


def test_a_slip_is_told_once(mill):
    assert len(queried(mill(known("NOx", 1e9)))) == 1  # By its source.
    assert len(queried(mill(known("NOx", 1e7), known("NOx", 0.9e7)))) == 1  # As a sum above any plant's.
    (question,) = queried(mill(source("combustion", GAS_BOILER | {"amount": 285_000_000})))
    assert question.from_source


def test_one_source_s_slip_does_not_hide_another_s(mill):
    questions = queried(mill(known("NOx", 1e9), known("NOx", 1.2e7)))
    assert sorted(question.sources for question in questions) == [(0,), (1,)]


def test_the_totals_of_one_source_share_a_question(catalogue):
    tiny = {key: MILLS | {"kg": [1, 1, 1, 1, 1]} for key in ("NOx", "CO")}
    made_up = Catalogue(catalogue.data | {"peers": catalogue.data["peers"] | {"spreads": {"6.b": tiny}}})
    file = {"format": 2, "facility": {"sector": "paper"}, "sources": [source("combustion", GAS_BOILER)]}
    (question,) = queried(declare(read_facility(file), made_up))
    assert set(question.stakes) == {"NOx", "CO"}
    assert "Revisa también" in question.text.say("es")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.json")), ids=lambda path: path.stem)
def test_no_example_is_queried(path):
    assert "implausible" not in [item["code"] for item in isuri.calculate(json.loads(path.read_bytes()))["review"]]


@pytest.mark.parametrize(
    ("kg", "words"),
    [
        (0, "0 kg/año, es menor que el de todas"),
        (99_000, "99.000 kg/año, es menor que el de todas"),
        (100_000, "la cuarta parte que menos emite"),
        (200_000, "está en la mitad central"),
        (400_000, "está en la mitad central"),
        (1_000_000, "la cuarta parte que más emite"),
        (1_010_000, "es mayor que el de todas"),
    ],
)
def test_the_words_place_the_total(mill, kg, words):
    html = drawn(mill(known("NOx", kg)))
    assert words in html
    assert "Son 8 plantas de la actividad 6.b (papel, cartón y tableros), de España y Suecia" in html
    assert "2007–2024" in html
    assert "entre 100.000 y 1.000.000 kg/año. La mitad central va de 200.000 a 400.000 kg/año" in html
    assert "una planta pequeña" in html


def test_the_mark_lies_on_a_logarithmic_axis(mill):
    html = drawn(mill(known("NOx", 10_000)))
    ticks = {words: float(x) for x, words in re.findall(r'<text x="([\d.]+)"[^>]*>([\d.]+ t)<', html)}
    assert list(ticks) == ["10 t", "100 t", "1.000 t"]
    assert float(re.search(r'<circle cx="([\d.]+)"', html)[1]) == ticks["10 t"]
    # The box starts at 200 t, which is log10(2) of the way from 100 t to 1,000 t.
    start = ticks["100 t"] + 0.30103 * (ticks["1.000 t"] - ticks["100 t"])
    assert float(re.search(r'<rect[^>]* x="([\d.]+)"', html)[1]) == pytest.approx(start, abs=0.1)


@pytest.mark.parametrize("kg", [1e-300, 1e15])
def test_any_total_stays_inside_the_drawing(mill, kg):
    html = drawn(mill(known("NOx", kg)))
    assert 0 < float(re.search(r'<circle cx="([\d.]+)"', html)[1]) < float(re.search(r'viewBox="0 0 (\d+)', html)[1])


def test_a_total_with_no_figure_has_no_mark(mill):
    html = drawn(mill(known("NOx", 1)), "SOx")
    assert "Son 8 plantas" in html
    assert "Tu total" not in html

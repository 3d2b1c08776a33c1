"""The guided form's screens, for every template."""

import re
from collections import Counter

import pytest

from isuri.facility.document import read_facility
from isuri.facility.templates import new_facility
from isuri.project import default_catalogue
from isuri.view.guided.forms import source_form
from isuri.view.guided.plant import Plant
from isuri.view.guided.tasks import tasks_of
from tests.support.facilities import known
from tests.support.requests import ask
from tests.support.whole_plants import process

CATALOGUE = default_catalogue()


def screen(facility, route, lang="es", **more):
    return ask("guided.screen", lang=lang, facility=facility, route=route, **more)


def html(facility, route, lang="es"):
    return screen(facility, route, lang)["regions"]["screen"]


@pytest.mark.parametrize("sector", CATALOGUE.plants)
@pytest.mark.parametrize(("lang", "example"), [("es", False), ("eu", True)])
def test_continuing_passes_through_every_task(sector, lang, example):
    facility = new_facility(sector, 2025, CATALOGUE, lang, example=example)
    route, visited = "sector", []
    while route:
        answer = screen(facility, route, lang)
        drawn = answer["regions"]["screen"]
        assert f'data-route="{route}"' in drawn
        assert max(Counter(re.findall(r' id="([^"]+)"', drawn)).values()) == 1
        visited.append(route)
        route = answer["next"]
    listed = html(facility, "", lang)
    assert visited == re.findall(r'href="#/([^"]+)"', listed)
    unfinished = set(re.findall(r'id="status-([^"]+)" data-status="(?:new|started|faulty)"', listed))
    assert unfinished <= {"open"} if example else "plant" in unfinished


@pytest.mark.parametrize("kind", CATALOGUE.data["process_names"])
@pytest.mark.parametrize("answered", [True, False])
def test_each_question_of_a_process_is_on_one_screen(kind, answered):
    answers = CATALOGUE.processes[kind]["example"] if answered else {}
    plant = Plant(read_facility({"format": 2, "sources": [process(kind, answers)]}), CATALOGUE)
    forms = [form for task in tasks_of(plant) if task.step in (2, 3) for form in task.forms]
    own = Counter(entry.path for form in forms if "source" in form.owner for entry in form.shown())
    shared = {entry.field.name for form in forms if "at" in form.owner for entry in form.shown()}
    has_no_fuel = any(entry.field.name == "fuel" and entry.unanswered for entry in plant.processes[0].walk())
    left = [
        e.path for e in source_form(0, plant.processes[0]).shown() if e.path not in own and e.path[-1] not in shared
    ]
    assert set(own.values()) <= {1}
    assert not left or has_no_fuel


def test_another_sector_gives_a_boiler_its_own_guide():
    facility = new_facility("aluminium-products", 2025, CATALOGUE, "es")
    drawn = html(facility, "sector").replace("&#34;", '"')
    stores = dict(re.findall(r'id="sector-([\w-]+)"[^>]*data-stores="([^>]*)">', drawn))
    assert '"field": "inputs.answers.guide", "value": "pulp-paper"' in stores["pulp"]
    assert '"field": "inputs.answers.guide", "value": null' in stores["other"]


def test_a_link_to_a_source_leads_to_what_it_lacks():
    furnace = process("aluminium-furnace", {"furnace": "crucible", "abatement": "none", "electric": True})
    facility = {"format": 2, "sources": [known("NH3", 5), furnace]}
    assert 'data-route="production"' in html(facility, "edit/1")
    assert 'data-route="source/0"' in html(facility, "edit/0")
    assert "guided-tasks" in html(facility, "process/7")


def test_a_source_with_no_known_calculator_can_still_be_removed():
    facility = {"format": 2, "sources": [{"calculator": "gone", "inputs": {"x": 1}}]}
    assert "remove-source" in html(facility, "source/0")
    assert 'data-status="faulty"' in html(facility, "")


def test_a_renamed_process_takes_along_what_describes_it():
    furnace = process("aluminium-furnace", {}, name="Horno", process="Horno")
    others = [known("Pb", 5) | {"process": "horno"}, known("Pb", 1) | {"name": "Otro", "distinct_from": ["Horno"]}]
    facility = {"format": 2, "sources": [furnace, *others]}
    changes = screen(facility, "process/0", typed={"source-0-name": "Grande"})["changes"]
    assert [(c["source"], c["field"]) for c in changes] == [
        (0, "name"),
        (0, "process"),
        (1, "process"),
        (2, "distinct_from.0"),
    ]
    assert screen(facility, "process/0", typed={"source-0-name": "otro"})["changes"] == []


def test_a_total_names_a_process_once_among_what_it_lacks():
    facility = new_facility("aluminium-products", 2025, CATALOGUE, "es", example=True)
    assert "fuera de la suma: Horno de fusión de aluminio." in html(facility, "results")


def test_a_bill_says_at_once_that_it_has_yet_to_be_shared():
    facility = new_facility("aluminium-products", 2025, CATALOGUE, "es")
    assert "falta repartir" not in html(facility, "bill/natural-gas")
    facility["bills"] = {"natural-gas": {"inputs": {"amount": 1000}}}
    assert "falta repartir" in html(facility, "bill/natural-gas")

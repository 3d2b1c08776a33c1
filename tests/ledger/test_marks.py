"""Invented and unconfirmed amounts: when a mark holds, what rests on it, and the copies that set or clear it."""

import json
from copy import deepcopy
from pathlib import Path

import pytest

import isuri
from isuri.engine.fields import Number, Rows
from isuri.facility.document import read_facility
from isuri.facility.templates import new_facility
from isuri.ledger.appraisal import Appraiser
from isuri.ledger.copies import carry_over, emptied, mark_invented
from isuri.ledger.marked import standings
from isuri.methods.registry import calculator_ids, get_calculator
from tests.support.facilities import GAS_BOILER, known, measured, source
from tests.support.whole_plants import process

EXAMPLES = sorted((Path(__file__).parents[2] / "docs" / "examples").glob("*.json"))
BILL = {"natural-gas": {"inputs": {"amount": 10_000, "unit": "GJ"}}}


def plant(*sources, **top):
    return {"format": 2, "sources": deepcopy(list(sources)), **deepcopy(top)}


def boiler(name, **fuel):
    return process("boiler", {"guide": "non-ferrous", "fuels": [{"fuel": "natural-gas", **fuel}]}, name=name)


def report(**results):
    rows = [
        {"pollutant": key, "unit": "mg/Nm3", "results": [{"value": v} for v in row]} for key, row in results.items()
    ]
    return source("stack-report", {"pollutants": rows, "flow": 10_000, "hours": 1000}, point="F1")


@pytest.fixture
def invented(catalogue):
    return lambda data: deepcopy(mark_invented(read_facility(data), catalogue).to_json())


@pytest.fixture
def carried(catalogue):
    return lambda data: deepcopy(carry_over(read_facility(data), catalogue, 2026).to_json())


@pytest.fixture
def amounts(catalogue):
    """Each amount that has a value, as that value, its mark and last year's."""

    def of(data):
        found = (amount for _, some in standings(read_facility(data), catalogue) for amount in some)
        return [(a.slot.value, a.mark, a.last_year) for a in found if a.slot.value is not None]

    return of


def resting(data):
    return {key: total["marks"] for key, total in isuri.calculate(data)["pollutants"].items() if total["marks"]}


def test_a_mark_names_the_place_and_the_value_and_survives_the_file(invented):
    data = invented(plant(source("combustion", GAS_BOILER), points=[{"name": "F1", "hours": 8000}]))
    assert data["sources"][0]["marks"] == {"invented": {"inputs.amount": 285000}}
    assert data["marks"] == {"invented": {"points.0.hours": 8000}}
    assert read_facility(json.loads(json.dumps(data))).to_json() == data


@pytest.mark.parametrize(("typed", "marks"), [(1500.0, ["invented"]), ("1.500", ["invented"]), ("1501", [])])
def test_another_value_clears_the_mark_and_another_spelling_does_not(invented, typed, marks):
    data = invented(plant(known("NH3", 1500)))
    data["sources"][0] |= {"draft": True, "inputs": data["sources"][0]["inputs"] | {"kg": typed}}
    assert isuri.calculate(data)["pollutants"]["NH3"]["marks"] == marks


@pytest.mark.parametrize(("kg", "text"), [(1500, "1500"), (1500, "1.500,0"), (2.5, "2,5"), (2.125, "2.125")])
def test_a_mark_holds_when_another_tool_has_written_its_number_as_text(invented, kg, text):
    data = invented(plant(known("NH3", kg)))
    data["sources"][0]["marks"]["invented"]["inputs.kg"] = text
    assert resting(data) == {"NH3": ["invented"]}
    data["sources"][0]["inputs"]["kg"] = kg + 1
    assert resting(data) == {}


def test_marks_and_last_years_values_follow_their_rows(carried, amounts):
    data = carried(plant(report(CO=[1, 2], NOx=[30, "<4"], SOx=[50, 60])))
    rows = data["sources"][0]["inputs"]["pollutants"]
    del rows[0]
    rows[1]["results"][0]["value"] = 55
    assert amounts(data)[:4] == [
        (30, "unconfirmed", 30),
        ("<4", "unconfirmed", "<4"),
        (55, None, 50),
        (60, "unconfirmed", 60),
    ]


def test_last_years_value_is_not_set_beside_one_in_another_unit(carried, amounts):
    data = carried(plant(source("combustion", GAS_BOILER)))
    data["sources"][0]["inputs"] |= {"amount": 80_000_000, "unit": "kWh-gross"}
    assert amounts(data) == [(80_000_000, None, None)]


def test_only_the_years_amounts_are_unconfirmed_but_every_invented_number_is_marked(carried, invented, amounts):
    road = plant(source("unpaved-road", {"silt": 8, "weight": 30, "length": 2, "vehicles": 9000}))
    assert [value for value, mark, _ in amounts(carried(road)) if mark] == [9000]
    assert [value for value, mark, _ in amounts(invented(road)) if mark] == [8, 30, 2, 9000]


def test_a_year_does_not_launder_an_invented_amount_nor_date_an_unconfirmed_one(carried, invented, amounts):
    data = plant(known("NH3", 7))
    assert amounts(carried(invented(data))) == [(7, "invented", None)]
    assert amounts(carried(carried(data))) == [(7, "unconfirmed", None)]


def test_an_amount_that_nothing_reads_is_not_carried_over(carried):
    spare = {"fuel-oil": {"inputs": {"amount": 5, "unit": "t"}}}
    data = carried(plant(boiler("A"), measured("CO", flow_basis="normal-dry", temperature=90), bills=BILL | spare))
    assert list(data["bills"]) == ["natural-gas"]
    assert "temperature" not in data["sources"][1]["inputs"]


def test_a_long_series_is_one_amount(carried, amounts):
    samples = [{"concentration": n, "flow": 10_000} for n in range(500)]
    data = carried(plant(measured("CO", samples=samples)))
    assert [mark for _, mark, _ in amounts(data)] == ["unconfirmed"] * 2
    data["sources"][0]["inputs"]["samples"].reverse()
    assert [mark for _, mark, _ in amounts(data)] == ["unconfirmed", None]


def test_a_bill_is_one_amount_and_all_its_burners_totals_rest_on_it(carried, amounts):
    data = carried(plant(boiler("A", share=70), boiler("B"), known("NH3", 5), bills=BILL))
    assert amounts(data) == [(10_000, "unconfirmed", 10_000), (70, "unconfirmed", 70), (5, "unconfirmed", 5)]
    for each in data["sources"]:
        each.pop("marks", None)
    assert {"CO2", "NOx"} <= set(resting(data))
    assert "NH3" not in resting(data)
    data["bills"]["natural-gas"]["inputs"]["amount"] = 12_000
    assert resting(data) == {}


def test_a_total_rests_on_the_hours_of_its_point_and_on_the_dust_that_carries_it(carried):
    metals = source("dust-metals", {"metals": [{"metal": "Zn", "unit": "%", "content": 2}]}, point="F1")
    sources = [measured("TSP", point="F1"), metals, measured("CO", point="F2"), known("NH3", 5)]
    data = carried(plant(*sources, points=[{"name": "F2", "hours": 4000}]))
    for each in data["sources"][1:]:
        del each["marks"]
    assert {"Zn", "TSP", "CO"} <= set(resting(data))
    assert "NH3" not in resting(data)


def test_a_figure_given_for_a_gap_is_an_amount_of_the_year(carried):
    data = plant(facility={"sector": "quarry"}, gaps={"PM10": {"reason": "Estudio", "kg": 40}})
    assert resting(carried(data))["PM10"] == ["unconfirmed"]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.parametrize("mark", ["invented", "unconfirmed"])
def test_marks_change_no_figure_and_raise_only_their_own_code(path, mark, invented, carried):
    data = json.loads(path.read_bytes())
    before, after = map(isuri.calculate, (data, (invented if mark == "invented" else carried)(data)))
    assert [item["code"] for item in after["review"]] == [mark, *(item["code"] for item in before["review"])]
    for key, total in after["pollutants"].items():
        assert total["kg"] == before["pollutants"][key]["kg"]
        assert total["marks"] == [mark] or total["kg"] is None


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_emptied_example_keeps_its_sources_and_gives_no_kilogram(path, invented, amounts, catalogue):
    example = invented(json.loads(path.read_bytes()))
    data = emptied(read_facility(example), catalogue, 2026).to_json()
    assert [each["name"] for each in data["sources"]] == [each["name"] for each in example["sources"]]
    assert (amounts(data), data["facility"].get("name")) == ([], None)
    totals = Appraiser().appraise(read_facility(data), catalogue).declaration.totals.values()
    assert [total.pollutant.id for total in totals if total.kg] == []


def test_every_figure_of_every_template_is_marked_and_none_outlives_emptying(invented, carried, catalogue):
    for sector in catalogue.plants:
        data = new_facility(sector, 2025, catalogue, "es", example=True)
        figures = {key for key, total in isuri.calculate(data)["pollutants"].items() if total["kg"]}
        assert figures, sector
        assert figures <= resting(invented(data)).keys() & resting(carried(data)).keys(), sector
        blank = Appraiser().appraise(emptied(read_facility(invented(data)), catalogue, 2026), catalogue)
        assert [key for key, total in blank.declaration.totals.items() if total.kg] == [], sector


def test_emptying_keeps_what_the_user_typed_and_a_process_then_lacks_its_figure(invented, amounts, catalogue):
    example = invented(plant(boiler("A"), known("NH3", 5), bills=BILL))
    example["sources"][1]["inputs"]["kg"] = 6
    data = emptied(read_facility(example), catalogue, 2026).to_json()
    assert amounts(data) == [(6, None, None)]
    totals = isuri.calculate(data)["pollutants"]
    assert (totals["NH3"]["kg"], totals["CO2"]["kg"], bool(totals["CO2"]["missing"])) == (6, None, True)


def test_every_calculator_that_emits_has_a_yearly_amount():
    def has_one(fields):
        return any(has_one(f.fields) if isinstance(f, Rows) else isinstance(f, Number) and f.yearly for f in fields)

    for calculator in map(get_calculator, set(calculator_ids()) - {"process"}):
        if isuri.calculate(plant(source(calculator.id, calculator.example)))["sources"][0]["emissions"]:
            assert has_one(calculator.fields), calculator.id


@pytest.mark.parametrize(
    ("marks", "place"),
    [
        ([], ()),
        ({"invent": {}}, ()),
        ({"invented": ["inputs.kg"]}, ("invented",)),
        ({"invented": {"inputs.kg": True}}, ("invented", "inputs.kg")),
        ({"last_year": {"kg": float("nan")}}, ("last_year", "kg")),
    ],
)
def test_damaged_marks_are_refused_at_their_place(marks, place):
    with pytest.raises(isuri.InputError) as refused:
        isuri.calculate(plant(known("NH3", 5) | {"marks": marks}))
    assert refused.value.path[: 3 + len(place)] == ("sources", 0, "marks", *place)

"""Painting, degreasing, blasting and welding. Factors are typed here from section 8 and the reference's sources."""

import pytest

from tests.support.whole_plants import Plant, measured, process

BALANCE = {"work": "other", "known": "total", "solvent": 10_000, "abatement": "none"}
NO_WELDING = dict.fromkeys(("stick", "solid", "cored", "submerged", "abatement"), "none")


def alone(kind, answers, **fields):
    return Plant(process(kind, answers, captured=0), **fields)


@pytest.mark.parametrize(
    ("answers", "kg"),
    [
        ({"known": "litres", "solvent": None, "litres": 20_000, "grams": 400, "thinner": 500}, 8500),
        ({"known": "kilos", "solvent": None, "kilos": 20_000, "content": 30, "thinner": 0}, 6000),
        ({"plan": {"o6": 1000, "o2": 100, "o3": 200, "o7": 300, "o8": 400}}, 8000),
        ({"abatement": "uncontrolled", "stack": 7000}, 10_000),
        ({"abatement": "incinerator", "stack": 200, "destroyed": 7000}, 3000),
        ({"abatement": "carbon", "destroyed": 7000}, 3000),
    ],
)
def test_a_paint_shop_emits_the_solvent_that_goes_nowhere_else(answers, kg):
    plant = alone("paint-shop", BALANCE | answers)
    assert (plant.kg("NMVOC"), plant.missing) == (pytest.approx(kg), set())
    assert plant.is_settled


@pytest.mark.parametrize(("answers", "captured"), [({"stack": 7000}, None), ({}, 70)])
def test_a_measured_booth_keeps_its_diffuse_part(answers, captured):
    booth = process("paint-shop", BALANCE | {"abatement": "uncontrolled"} | answers, point="F1", captured=captured)
    assert Plant(booth, measured("NMVOC", 7000)).kg("NMVOC") == pytest.approx(10_000)


@pytest.mark.parametrize(
    ("answers", "kg"),
    [
        ({"measure": "paint", "paint": 10_000}, 7500),
        ({"measure": "paint", "paint": 10_000, "improved": True}, 3380),
        ({"measure": "area", "area": 10_000}, 1500),
        ({"measure": "area", "area": 10_000, "low_solvent": True}, 1000),
    ],
)
def test_only_ships_have_factors(answers, kg):
    plant = alone("paint-shop", {"work": "ships", "known": "unknown"} | answers)
    assert plant.kg("NMVOC") == pytest.approx(kg)
    assert "PM10" in plant.missing


@pytest.mark.parametrize(
    ("answers", "missing"),
    [
        ({"work": "other", "known": "unknown"}, {"NMVOC"}),
        ({"work": "spraying", "known": "unknown"}, {"NMVOC", "PM10"}),
        (BALANCE | {"work": "spraying"}, {"PM10"}),
        (BALANCE | {"abatement": "carbon"}, {"NMVOC"}),
        (BALANCE | {"solvent": None}, {"NMVOC"}),
    ],
)
def test_what_a_paint_shop_lacks(answers, missing):
    assert alone("paint-shop", answers).missing - {"TSP"} == missing


@pytest.mark.parametrize(
    ("substance", "key"), [("perchloroethylene", "PER"), ("trichloroethylene", "TRI"), ("dichloromethane", "DCM")]
)
def test_a_listed_degreasing_solvent_is_reported_by_name_and_counts_once(substance, key):
    answers = {"substance": substance, "solvent": 5000}
    plant = alone("degreasing", answers | {"known": "waste", "plan": {"o1": 0, "o6": 2000}})
    assert (plant.kg(key), plant.kg("NMVOC")) == pytest.approx((3000, 3000))
    assert alone("degreasing", answers | {"known": "unknown", "machine": "open"}).missing == {key, "NMVOC"}


@pytest.mark.parametrize(
    ("machine", "kg"),
    {
        "unknown": 460,
        "open": 710,
        "semi-open": 710 * 0.9,
        "open-carbon": 710 * 0.3,
        "semi-open-carbon": 710 * 0.2,
        "cold": 710 * 0.2,
        "sealed": 71,
        "closed": 71,
        "closed-carbon": 71,
    }.items(),
)
def test_degreasing_with_no_balance_is_screened_at_its_machines_least_efficiency(machine, kg):
    plant = alone("degreasing", {"substance": "other", "solvent": 1000, "known": "unknown", "machine": machine})
    assert (plant.kg("NMVOC"), plant.screened("NMVOC")) == (None, pytest.approx(kg))


@pytest.mark.parametrize(("breeze", "total"), [("light", 2700), ("moderate", 5500), ("strong", 9100)])
def test_blasting_in_the_open(breeze, total):
    answers = {"place": "open", "breeze": breeze, "abrasive": 100, "antifouling": True}
    plant = alone("abrasive-blasting", answers, fill="all")
    assert [plant.kg(key) for key in ("TSP", "PM10", "PM2.5")] == pytest.approx([total, 1300, 130])
    assert plant.missing == {"Cu"}


def test_a_cabin_is_missing_until_it_is_measured():
    cabin = process("abrasive-blasting", {"place": "cabin", "abatement": "bag-filter"}, point="F1")
    plant = Plant(cabin, measured("PM10", 40))
    assert "PM10" in Plant(cabin, fill="all").missing
    assert (plant.kg("PM10"), "PM10" in plant.missing) == (pytest.approx(40), False)


@pytest.mark.parametrize(
    ("kind", "manganese"),
    [
        ("stick", {"e6010": 0.991, "e6013": 0.945, "e7018": 0.98, "e7024": 0.629, "e308": 0.43, "e316": 0.54}),
        ("solid", {"e70s": 0.332, "e308l": 0.16, "er316": 0.3, "er5154": 0.034}),
        ("cored", {"e70t": 0.891, "e71t": 0.603, "e316lt": 0.59}),
        ("submerged", {"em12k": None}),
    ],
)
def test_each_electrode_takes_its_own_row(kind, manganese):
    plants = {key: alone("welding", NO_WELDING | {kind: key, f"{kind}_kg": 1000}, fill="all") for key in manganese}
    assert {key: plant.kg("Mn") for key, plant in plants.items()} == pytest.approx(manganese)


def test_a_filter_takes_the_fume_and_its_metals_and_an_unknown_wire_stays_missing():
    answers = {"stick": "e6013", "stick_kg": 1000, "submerged": "em12k", "submerged_kg": 2000, "solid": "other"}
    plant = alone("welding", NO_WELDING | answers | {"abatement": "filter", "efficiency": 75}, fill="all")
    assert (plant.kg("PM10"), plant.kg("Zn")) == pytest.approx(((19.7 + 0.1) / 4, 1.63 / 4))
    assert "PM10" in plant.missing


def test_lacking_the_finest_fraction_of_two_electrodes_leaves_their_pm10_whole():
    welding = process("welding", NO_WELDING | {"stick": "e6013", "stick_kg": 1000, "cored": "e70t", "cored_kg": 1000})
    blasting = process("abrasive-blasting", {"place": "open", "breeze": "light", "abrasive": 1})
    plant = Plant(welding | {"process": "A"}, blasting | {"process": "B"}, fill="all")
    assert plant.kg("PM10") == pytest.approx(19.7 + 15.1 + 13)
    assert ("PM2.5" in plant.missing, "PM10" in plant.missing) == (True, False)


def test_the_example_shipyard():
    plant, gas = Plant.example("shipyard"), 3000 * 3.6 * 0.9
    dust = 5 * 12_500 * 4800 / 1e6 + gas * 0.0002
    assert plant.kg("NMVOC") == pytest.approx(180_000 * 0.35 + 7000 - 6000 + gas * 0.005)
    assert plant.kg("PM10") == pytest.approx(dust)
    assert plant.screened("PM10") == pytest.approx(dust + 1500 * 13 + 20 * 18.4 + 120 * 12.2)
    assert plant.kg("CO2") == pytest.approx(gas * 55.82)
    assert plant.is_settled
    assert plant.codes.isdisjoint({"short-measurement", "designation"})

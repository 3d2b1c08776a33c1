"""Factors are typed here from the non-ferrous guide's sections 3.3, 5.1 and 6."""

import pytest

from tests.support.whole_plants import Plant, measured, process


def test_a_scrap_dryer_adds_its_charge_to_its_burner_and_lacks_its_dust():
    burner = [{"fuel": "natural-gas", "amount": 2000, "unit": "GJ"}]
    plant = Plant(process("aluminium-scrap-dryer", {"abatement": "bag-filter", "tonnes": 500, "burner": burner}))
    assert plant.kg("NMVOC") == pytest.approx(500 * 16 + 2000 * 0.005)
    assert "PM10" in plant.missing


@pytest.mark.parametrize(("work", "factor"), [("rolling", 0.65), ("foil", 1.2), ("cans", 150)])
def test_working_aluminium(work, factor):
    plant = Plant(process("aluminium-working", {"work": work, "tonnes": 800}, captured=0))
    assert plant.kg("NMVOC") == pytest.approx(800 * factor)


@pytest.mark.parametrize(("abrasive", "abatement"), [("other", "bag-filter"), ("steel", "none"), ("steel", None)])
def test_blasting_has_a_factor_only_for_steel_shot_behind_a_filter(abrasive, abatement):
    plant = Plant(process("castings-blasting", {"abrasive": abrasive, "abatement": abatement}))
    assert all(total["kg"] is None for total in plant.pollutants.values())
    assert len(plant.declaration.totals["PM10"].missing) == 1


def test_crushing_is_missing_until_it_is_measured():
    crusher = process("scrap-crushing", {"abatement": "bag-filter"}, point="F1", captured=100)
    assert "PM10" in Plant(crusher).missing
    plant = Plant(crusher, measured("PM10", 120))
    assert (plant.kg("PM10"), "PM10" in plant.missing) == (pytest.approx(120), False)


def test_the_aluminium_example():
    plant, gas, stack = Plant.example("aluminium"), 28_000 * 3.3, 70_000 * 7500 / 1e6
    assert plant.kg("CO2") == pytest.approx(gas * 55.8)
    assert plant.kg("TSP") == pytest.approx(3 * stack + 25_000 * 0.65 + 20 * 25)
    assert plant.kg("NMVOC") == pytest.approx(gas * 0.005 + 25_000 * (0.1 + 0.07))  # The metal is cast once.
    assert plant.kg("Pb") == pytest.approx(25_000 * 7e-4)
    assert (plant.kg("HCl"), plant.kg("HF")) == pytest.approx((6 * stack, 0.5 * stack))
    assert plant.kg("PCDD-F") == pytest.approx(3 * stack * 5e-9)
    # The rotary furnace has the guide's figure, so only the other takes the reference's.
    assert plant.screened("PCDD-F") == pytest.approx(3 * stack * 5e-9 + 25_000 * 35e-9)
    assert plant.is_settled


def test_the_aluminium_products_example():
    plant, gas = Plant.example("aluminium-products"), 10_000 * 3.3
    assert (plant.kg("CO2"), plant.kg("NOx")) == pytest.approx((gas * 55.8, gas * 0.062))
    assert plant.kg("TSP") == pytest.approx(9000 * 0.65 + 30 * 0.69)
    assert plant.kg("NMVOC") == pytest.approx(gas * 0.005 + 9000 * (0.1 + 0.07) + 120 * 11.73 + 4000 - 300)
    assert (plant.kg("NH3"), plant.kg("Pb")) == pytest.approx((120 * 0.083, 9000 * 7e-4))
    assert ("TSP" in plant.missing, "PM10" in plant.missing) == (False, True)
    assert plant.is_settled

"""Factors are typed here from tables 8 and 20 of the non-IPPC guide, and from EMEP/EEA's table 3-14 of 2.G."""

import pytest

from tests.support.whole_plants import Plant, measured, process

METALS = {"Pb": 66.67, "Cu": 44.44, "Cr": 1.556, "As": 0.1333, "Cd": 0.0667}


def factory(**answers):
    return process("pyrotechnics", {"made": 100, "burning": "none"} | answers, captured=0)


def test_making_gives_five_metals_and_lacks_three():
    plant = Plant(factory())
    assert {key: plant.kg(key) for key in METALS} == pytest.approx(METALS)
    assert plant.missing == {"Hg", "Ni", "Zn"}
    assert plant.screened("Zn") == pytest.approx(26)


@pytest.mark.parametrize("burning", ["open", "enclosed"])
def test_burning_adds_gases_and_dust_and_no_metal(burning):
    plant = Plant(factory(burning=burning, burned=10), fill="all")
    expected = METALS | {"Zn": 26, "CO": 71.5, "SOx": 30.2, "TSP": 1098.3, "PM10": 999.2, "PM2.5": 519.4}
    assert {key: plant.kg(key) for key in expected} == pytest.approx(expected)
    assert plant.missing == {"CH4", "CO2", "NMVOC", "HCl", "benzene", "PCDD-F", "PAH", "PCB"}


def test_a_furnaces_stack_replaces_its_smoke():
    plant = Plant(factory(burning="enclosed", burned=10, burning_point="F1"), measured("CO", 20), fill="all")
    assert plant.kg("CO") == pytest.approx(20)


def test_the_example_factory():
    plant = Plant.example("pyrotechnics")
    assert plant.kg("Pb") == pytest.approx(120 * 0.6667, abs=0.005)  # The boiler's gas oil adds two grams.
    assert plant.kg("CO2") == pytest.approx(500 * 73.73)
    assert (plant.kg("PM10"), plant.screened("PM10")) == pytest.approx((2.5, 2.5 + 4 * 99.92))
    assert plant.is_settled

"""What a measured fraction does to the screening of its whole. The reference's factor is typed here from EMEP/EEA."""

import pytest

from tests.support.whole_plants import Plant, measured, process

ROTARY = {"furnace": "other", "abatement": "none", "tonnes": 1000, "electric": True}


def test_a_reference_for_total_dust_is_not_added_to_the_pm10_measured_in_it():
    furnace = process("aluminium-furnace", ROTARY, point="F1")
    assert Plant(furnace, fill=["TSP"]).kg("TSP") == pytest.approx(2000)
    plant = Plant(furnace, measured("PM10", 300), fill=["TSP"])
    assert plant.kg("TSP") == pytest.approx(300)
    assert "TSP" in plant.missing

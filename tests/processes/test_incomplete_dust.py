"""Dust totals with a part missing. The reference's factor is typed here from EMEP/EEA."""

import pytest

from tests.support.whole_plants import Plant, measured, process

ROTARY = {"furnace": "other", "abatement": "none", "tonnes": 1000, "electric": True}


def test_a_reference_for_total_dust_is_not_added_to_the_pm10_measured_in_it():
    furnace = process("aluminium-furnace", ROTARY, point="F1")
    assert Plant(furnace, fill=["TSP"]).kg("TSP") == pytest.approx(2000)
    plant = Plant(furnace, measured("PM10", 300), fill=["TSP"])
    assert plant.kg("TSP") == pytest.approx(300)
    assert "TSP" in plant.missing


def test_a_burners_negligible_pm10_does_not_stand_for_a_furnace_whose_pm10_is_missing():
    gas = [{"fuel": "natural-gas", "amount": 1000, "unit": "GJ"}]
    boiler = process("boiler", {"guide": "non-ferrous", "fuels": gas})
    assert Plant(boiler).kg("PM10") == 0
    pm10 = Plant(boiler, process("aluminium-furnace", ROTARY)).pollutants["PM10"]
    assert (pm10["kg"], pm10["method"], pm10["exceeds"]) == (None, None, None)

"""Factors are typed here from the non-ferrous guide's sections 3.3, 5.1 and 6."""

import pytest

from tests.support.whole_plants import Plant, measured, process

GAS = [{"fuel": "natural-gas", "amount": 40_000, "unit": "GJ"}]
FURNACE = {"furnace": "reverberatory", "abatement": "bag-filter", "tonnes": 10_000, "burner": GAS}


def furnace(source=None, **answers):
    return process("aluminium-furnace", FURNACE | answers, **(source or {}))


def test_one_furnace_gives_every_table_that_applies():
    plant = Plant(furnace(chlorination=True, chlorine=8, hexachloroethane=True, cover_gas=12))
    assert plant.kg("TSP") == pytest.approx(10_000 * 0.65 + 8 * 25)
    assert plant.kg("Pb") == pytest.approx(7)
    assert plant.kg("NMVOC") == pytest.approx(10_000 * (0.1 + 0.07) + 40_000 * 0.005)
    assert plant.kg("CO2") == pytest.approx(40_000 * 55.8)
    assert (plant.kg("HCB"), plant.kg("SF6")) == pytest.approx((50, 12))
    assert {"PM10", "HCl", "HF", "Zn", "PCDD-F"} <= plant.missing
    assert plant.screened("PCDD-F") == pytest.approx(10_000 * 35e-9)
    assert plant.codes.isdisjoint({"double-count", "wide-replacement", "unanswered"})


def test_a_measurement_replaces_the_stack_and_leaves_the_casting():
    plant = Plant(furnace({"point": "F1"}), measured("NMVOC", 90))
    assert plant.kg("NMVOC") == pytest.approx(90 + 10_000 * 0.07)
    assert plant.codes.isdisjoint({"double-count", "wide-replacement"})


def test_dioxins_follow_the_measured_dust_behind_an_afterburner():
    plant = Plant(furnace({"point": "F1"}, abatement="afterburner"), measured("TSP", 200))
    assert plant.kg("PCDD-F") == pytest.approx(200 * 5e-9)


def test_two_furnaces_on_one_stack_count_its_dust_once():
    furnaces = [
        furnace({"point": "F1", "name": name}, abatement="afterburner", tonnes=t)
        for name, t in [("A", 900), ("B", 800)]
    ]
    assert Plant(*furnaces, measured("TSP", 200)).kg("PCDD-F") == pytest.approx(200 * 5e-9)


def test_a_furnace_with_no_row_is_screened_and_filled_only_by_choice():
    rotary = furnace(furnace="other", abatement="none")
    assert "PM10" in Plant(rotary).missing
    assert Plant(rotary).screened("PM10") == pytest.approx(14_000)
    assert Plant(rotary, fill=["PM10"]).kg("PM10") == pytest.approx(14_000)


def test_an_electric_furnace_burns_nothing():
    plant = Plant(
        process("aluminium-furnace", {"furnace": "crucible", "abatement": "none", "tonnes": 400, "electric": True})
    )
    assert plant.kg("TSP") == pytest.approx(380)
    assert plant.kg("CO2") is None


def test_an_empty_amount_is_missing_and_never_zero():
    plant = Plant(furnace(tonnes=None))
    assert plant.kg("Pb") is None
    assert plant.kg("CO2") == pytest.approx(40_000 * 55.8)
    assert plant.pollutants["NMVOC"]["exceeds"] is None
    assert "unanswered" in plant.codes


def test_a_bark_boiler_lacks_its_metals_and_screens_them():
    boiler = process("boiler", {"guide": "pulp-paper", "fuels": [{"fuel": "bark", "amount": 1e6, "unit": "GJ"}]})
    plant = Plant(boiler)
    assert {"Cd", "Zn", "PCDD-F", "PAH"} <= plant.missing
    assert plant.screened("Zn") == pytest.approx(1e6 * 512e-6)  # EMEP/EEA 1.A.2, wood: 512 mg/GJ.

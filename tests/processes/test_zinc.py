"""Typed here from the non-ferrous guide's table 9, EMEP/EEA's 2.C.6 and the IPCC's factors for coke."""

import pytest

from tests.support.whole_plants import Plant, process

GAS = [{"fuel": "natural-gas", "amount": 2000, "unit": "GJ"}]
METALS = {"Zn", "Pb", "Ni", "Hg", "Cu", "Cr", "Cd", "As"}
GREENHOUSE = {"CO2", "CH4", "N2O"}
WAELZ = {"abatement": "precipitator", "coke": [{"fuel": "coke", "amount": 10_000, "unit": "t"}]}


@pytest.mark.parametrize(
    ("kind", "answers", "lacking"),
    [
        ("zinc-furnace", {"tonnes": 5000}, {"TSP", "PM10", *METALS, "NMVOC", "HCl", "PCDD-F"}),
        ("zinc-distillation", {}, {"PM10", *METALS, "NMVOC"}),
        ("material-dryer", {}, {"PM10"}),
    ],
)
def test_a_stage_gives_its_burners_gases_and_lacks_the_rest(kind, answers, lacking):
    plant = Plant(process(kind, {"abatement": "bag-filter", "burner": GAS, **answers}))
    assert plant.kg("NOx") == pytest.approx(2000 * 0.062)
    assert plant.missing == lacking


@pytest.mark.parametrize(("abatement", "grams"), [("bag-filter", 9), ("other", 9), ("none", 150)])
def test_a_furnace_is_screened_by_its_abatement(abatement, grams):
    plant = Plant(process("zinc-furnace", {"abatement": abatement, "electric": True, "tonnes": 5000}))
    assert (plant.kg("Zn"), plant.screened("Zn")) == (None, pytest.approx(5 * grams))


def test_a_waelz_kilns_burner_does_not_stand_for_its_coke():
    kiln = process("waelz-kiln", WAELZ | {"has_support": True, "support": GAS})
    unfilled, filled = Plant(kiln), Plant(kiln, fill=list(GREENHOUSE))
    assert unfilled.kg("CO2") == pytest.approx(2000 * 55.8)
    assert unfilled.missing == {"PM10", *METALS, *GREENHOUSE, "CO", "NOx", "SOx", "NMVOC", "HCl", "PCDD-F"}
    assert filled.kg("CO2") == pytest.approx(2000 * 55.8 + 10_000 * 28.2 * 107)
    assert unfilled.missing - filled.missing == GREENHOUSE


def test_a_waelz_kiln_with_no_coke_yet_lacks_its_co2():
    plant = Plant(process("waelz-kiln", WAELZ | {"coke": [{"fuel": "coke"}]}), fill=["CO2"])
    assert ("CO2" in plant.missing, "unanswered" in plant.codes) == (True, True)


@pytest.mark.parametrize(("kind", "answers"), [("waelz-kiln", WAELZ), ("zinc-distillation", {"abatement": "none"})])
def test_any_furnace_stands_for_the_sectors_work(kind, answers):
    plant = Plant(process(kind, answers), facility={"sector": "zinc"})
    assert len(plant.declaration.totals["Zn"].missing) == 1


def test_the_zinc_example():
    plant, gas = Plant.example("zinc"), 20_000 * 3.3
    melting, distilling = 30_000 * 7000 / 1e6, 25_000 * 8000 / 1e6
    assert (plant.kg("CO2"), plant.kg("NOx")) == pytest.approx((gas * 55.8, gas * 0.062))
    assert plant.kg("PM10") == pytest.approx(2.3 * melting + 3.3 * distilling)
    assert plant.kg("Zn") == pytest.approx(0.87 * melting + 2.3 * distilling)
    assert (plant.kg("Pb"), plant.kg("HCl")) == pytest.approx((0.048 * melting, 4 * melting))
    assert plant.kg("PCDD-F") == pytest.approx(0.05e-6 * melting)
    assert plant.screened("Cd") == pytest.approx(20 * 0.23)
    assert plant.missing.isdisjoint({"Zn", "HCl", "PCDD-F"})
    assert plant.is_settled

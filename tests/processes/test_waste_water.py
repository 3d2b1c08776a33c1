"""Factors are typed here from tables 10, 11 and 20 of the non-IPPC guide, and from the reference part's sources."""

import pytest

from tests.support.whole_plants import Plant, measured, process

WATER = {"volume": 1e7, "load": "unknown", "origin": "biomass"}
BIOGAS_GJ = 1e6 * 0.65 * 16 / 22.4 / 1000 * 50.4
"""A million Nm³ with 65 % of methane."""


def works(source=None, **answers):
    return process("water-treatment", WATER | answers, **(source or {"captured": 0}))


def gases(plant):
    return [plant.kg(key) for key in ("CO2", "CH4", "N2O")]


def test_the_gases_go_by_the_load_where_it_is_known_and_never_by_both():
    assert gases(Plant(works())) == pytest.approx([3_391_000, 37_000, 2500])
    assert gases(Plant(works(load="known", population=100_000))) == pytest.approx([2_740_000, 30_000, 2000])


@pytest.mark.parametrize(
    ("answers", "share"), [({}, 1), ({"origin": "fossil"}, 0), ({"origin": "mixed", "biomass_share": 30}, 0.3)]
)
def test_the_origin_splits_the_co2_and_leaves_its_total(answers, share):
    entries = Plant(works(**answers)).declaration.totals["CO2"].entries
    assert sum(entry.amount.value for entry in entries) == pytest.approx(3_391_000)
    assert sum(entry.amount.value for entry in entries if entry.is_biomass) == pytest.approx(3_391_000 * share)


def test_with_no_analysis_the_volatiles_are_missing_and_screened_once():
    for about in ({}, {"sector": "urban-waste-water"}):
        plant = Plant(works(), facility=about)
        assert {"NMVOC", "benzene", "DCM"} <= plant.missing
        assert plant.screened("NMVOC") == Plant(works(), facility=about, fill="all").kg("NMVOC") == pytest.approx(150)


@pytest.mark.parametrize(("aerated", "benzene", "dcm"), [("aerated", 6.7, 13), ("unaerated", 6.3, 7)])
def test_an_analysis_gives_its_compounds_which_no_reference_counts_again(aerated, benzene, dcm):
    plant = Plant(works(analysed=True, aerated=aerated, benzene=10, dichloromethane=50), fill="all")
    assert [plant.kg(key) for key in ("benzene", "DCM", "NMVOC")] == pytest.approx([benzene, dcm, benzene + dcm])
    assert plant.missing == {"NMVOC"}
    assert plant.is_settled


@pytest.mark.parametrize(("given", "missing"), [({"benzene": 10}, {"DCM"}), ({}, {"benzene", "DCM"})])
def test_a_compound_that_was_not_analysed_is_missing(given, missing):
    assert Plant(works(analysed=True, aerated="aerated", **given)).missing == {"NMVOC", *missing}


@pytest.mark.parametrize("answers", [{}, {"analysed": True, "aerated": "aerated", "benzene": 10}])
def test_chlorine_is_missing_where_it_is_used(answers):
    assert Plant(works(chlorinated=True, **answers)).missing - Plant(works(**answers)).missing == {"HCl"}


def test_with_no_biological_stage_no_gas_is_calculated():
    assert "CH4" not in Plant(works(biological=False, load=None, origin=None)).pollutants


def test_a_deodorising_stack_replaces_only_what_it_takes():
    plant = Plant(works({"point": "F1", "captured": 40}), measured("N2O", 700))
    assert plant.kg("N2O") == pytest.approx(700 + 2500 * 0.6)


def test_a_flare_has_the_carbon_of_its_gas_and_no_boilers_factor():
    flare = process("flare", {"gas": [{"fuel": "biogas", "amount": 1000, "unit": "GJ"}]})
    plant = Plant(flare, fill="all")
    assert [plant.kg(key) for key in ("CO2", "CO", "NOx", "PM10")] == pytest.approx([54_600, 133, 29.2, 0.89])
    assert plant.missing - {"TSP"} == {"CH4", "NMVOC", "SOx"}
    assert all(entry.is_biomass for entry in plant.declaration.totals["CO2"].entries)
    assert {"CO2", "CO", "NOx"} <= Plant(flare).missing


def test_the_example_urban_works():
    plant, gas = Plant.example("urban-waste-water"), 800 * 3.6 * 0.9
    assert plant.kg("CO2") == pytest.approx(150_000 * 27.4 + gas * 55.82 + BIOGAS_GJ * 54.6)
    assert plant.kg("CH4") == pytest.approx(150_000 * 0.3 + gas * 0.001)
    assert plant.kg("N2O") == pytest.approx(150_000 * 0.02 + gas * 0.001 + BIOGAS_GJ * 0.9 * 0.0001)
    assert plant.kg("NOx") == pytest.approx(gas * 0.047)
    assert ("CH4" in plant.missing, "CO2" in plant.missing) == (True, False)
    assert plant.is_settled


def test_the_example_industrial_works():
    plant, gas = Plant.example("industrial-waste-water"), 1500 * 3.6 * 0.9
    assert gases(plant) == pytest.approx([4000 * 339.1 + gas * 55.82, 4000 * 3.7 + gas / 1000, 1000 + gas / 1000])
    assert (plant.kg("benzene"), plant.kg("DCM")) == pytest.approx((200 * 0.067, 800 * 0.026))
    assert plant.kg("NMVOC") == pytest.approx(200 * 0.067 + 800 * 0.026 + gas * 0.005)
    assert plant.is_settled

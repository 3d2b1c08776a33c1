"""Factors are typed here from the pulp and paper guide's tables 2, 4 and 5, and printed results from its section 5."""

from math import exp

import pytest

from isuri.engine.reading import read_form
from isuri.methods.processes.process import CALCULATOR
from tests.support.printed import PRINTED_RESULTS
from tests.support.whole_plants import Plant, measured, process

MILL = {
    "washing": "process-water",
    "evaporator": "indirect",
    "recovery_abatement": "precipitator",
    "tank_abatement": "venturi",
    "kiln_abatement": "precipitator",
    "pulp": 100_000,
    "recovery": {"black_liquor": 1_800_000},
    "kiln_fuel": [{"fuel": "natural-gas", "amount": 50_000, "unit": "MWh-gross"}],
    "recovery_point": "F1",
    "tank_point": "F2",
    "kiln_point": "F3",
}
KILN_GJ = 50_000 * 3.3
FIBRE_LINE = 1.82 + 1.54 + 0.23


def mill(source=None, **answers):
    return process("kraft-mill", MILL | answers, **(source or {"captured": 0}))


def test_the_pulp_example_gives_the_guides_printed_results():
    plant = Plant.example("pulp")
    totals = {
        key: (plant.pollutants[key]["reported"], plant.pollutants[key]["method"]) for key in ("NMVOC", "CH4", "PM10")
    }
    assert totals == PRINTED_RESULTS["kraft-mill"]
    assert plant.kg("NMVOC") == pytest.approx(742_500 + 127_575)
    assert plant.kg("CH4") == pytest.approx(6_375 + 675 + 30_618)
    assert plant.kg("PM10") == pytest.approx(168_311 + 16_023 + 33_000 + 45_927, abs=1)
    assert plant.is_settled


def test_the_pulp_example_gives_what_the_guide_does_not_print():
    plant, bark = Plant.example("pulp"), 150_000 * 17.01
    assert plant.kg("NOx") == pytest.approx(150_000 * 0.9 + 250_000 * 0.165 + bark * 0.1)
    assert plant.kg("SOx") == pytest.approx(150_000 * (1.7 + 0.15) + bark * 0.0052)
    assert plant.kg("CO") == pytest.approx(150_000 * (5.5 + 0.05) + bark * 0.29)
    # The IPCC's factors fill the liquor's and the bark's CO2, and all the N2O.
    assert plant.kg("CO2") == pytest.approx(250_000 * 76.6 + 2_550_000 * 95.3 + bark * 112)
    assert plant.kg("N2O") == pytest.approx(2_550_000 * 0.002 + 250_000 * 0.0006 + bark * 0.004)


@pytest.mark.parametrize(
    ("pollutant", "mg_per_gj"),
    {
        "As": 0.19,
        "Cd": 13,
        "Cr": 23,
        "Cu": 6,
        "Hg": 0.56,
        "Ni": 2,
        "Pb": 27,
        "Zn": 512,
        "PCDD-F": 1e-4,
        "PAH": 35,
    }.items(),
)
def test_the_bark_boilers_gaps_are_screened_and_stay_out_of_the_total(pollutant, mg_per_gj):
    """EMEP/EEA 1.A.2, biomass."""
    plant = Plant.example("pulp")
    assert (plant.kg(pollutant), plant.pollutants[pollutant]["exceeds"]) == (None, None)
    assert plant.screened(pollutant) == pytest.approx(2_551_500 * mg_per_gj * 1e-6)


def test_the_other_options_of_a_kraft_mill():
    plant = Plant(mill())
    assert plant.kg("NMVOC") == pytest.approx(100_000 * (FIBRE_LINE + 0.44 + 0.08 + 0.29))
    assert plant.kg("PM10") == pytest.approx(100_000 * (0.7 + 0.09 + 0.22))
    assert plant.kg("NOx") == pytest.approx(100_000 * 1.16 + KILN_GJ * 0.26)
    assert plant.kg("CO2") == pytest.approx(KILN_GJ * 55.8)
    assert "PM10" not in plant.missing
    assert plant.is_settled


@pytest.mark.parametrize(
    ("answers", "left"),
    [
        ({"recovery_abatement": "uncontrolled"}, 0.09 + 0.22),
        ({"tank_abatement": "uncontrolled"}, 0.7 + 0.22),
        ({"kiln_abatement": "venturi"}, 0.7 + 0.09),
    ],
)
def test_dust_with_no_factor_is_missing(answers, left):
    plant = Plant(mill(**answers))
    assert plant.kg("PM10") == pytest.approx(100_000 * left)
    assert "PM10" in plant.missing


@pytest.mark.parametrize(("point", "factor"), [("F1", 0.44), ("F2", 0.08), ("F3", 0.29), ("F4", FIBRE_LINE * 0.6)])
def test_a_measurement_stands_for_its_own_stack_alone(point, factor):
    plant = Plant(mill({"point": "F4", "captured": 60}), measured("NMVOC", 500, point))
    assert plant.kg("NMVOC") == pytest.approx(100_000 * (FIBRE_LINE + 0.44 + 0.08 + 0.29 - factor) + 500)
    assert plant.is_settled


def test_the_kiln_shares_a_bill_with_a_boiler_and_takes_only_its_own_factors():
    boiler = process("boiler", {"guide": "pulp-paper", "fuels": [{"fuel": "natural-gas"}]}, point="F5")
    bills = {"natural-gas": {"inputs": {"amount": 400_000, "unit": "GJ"}}}
    plant = Plant(mill(kiln_fuel=[{"fuel": "natural-gas", "share": 40}]), boiler, bills=bills)
    assert plant.kg("CO2") == pytest.approx(400_000 * 55.8)
    assert plant.kg("NOx") == pytest.approx(100_000 * 1.16 + 160_000 * 0.26 + 240_000 * 0.062)


def test_a_kiln_with_no_fuel_yet_is_missing_and_a_mill_with_no_kiln_is_not():
    waiting = Plant(mill(kiln_fuel=[{"fuel": "natural-gas"}]))
    without = Plant(mill(has_kiln=False, kiln_fuel=None, kiln_abatement=None, kiln_point=None))
    assert waiting.kg("NOx") == without.kg("NOx") == pytest.approx(116_000)
    assert ("NOx" in waiting.missing, "unanswered" in waiting.codes) == (True, True)
    assert ("NOx" in without.missing, "unanswered" in without.codes) == (False, False)


def test_a_mills_own_factor_gives_the_liquors_co2_once():
    plant = Plant(mill(recovery={"black_liquor": 1_800_000, "biomass_co2": 100}), fill=["CO2"])
    assert plant.kg("CO2") == pytest.approx(1_800_000 * 100 + KILN_GJ * 55.8)
    assert "CO2" not in plant.missing


@pytest.mark.parametrize(
    "slip",
    [
        {"recovery": {"black_liquor": 1800}},
        {"kiln_fuel": [{"fuel": "natural-gas", "amount": 50_000, "unit": "kWh-gross"}]},
    ],
)
def test_a_fuel_that_does_not_fit_the_pulp_is_queried(slip):
    assert "implausible" in Plant(mill(**slip)).codes


def test_each_stack_of_a_mill_is_a_point(catalogue):
    inputs = read_form(CALCULATOR.fields, mill()["inputs"], catalogue)
    assert [e.value for e in inputs.walk() if getattr(e.field, "is_point", False) and e.value] == ["F1", "F2", "F3"]


def test_mechanical_pulp_has_no_figure_and_is_not_zero():
    plant = Plant(process("mechanical-pulping", {}, captured=0))
    assert (plant.kg("NMVOC"), plant.missing) == (None, {"NMVOC"})


def test_the_landfill_gives_the_printed_result_from_the_wet_waste():
    plant = Plant(process("mill-landfill", {"tipped": 100 * 350, "solids": 50, "methane": {"years_since_opening": 20}}))
    assert plant.pollutants["CH4"]["reported"] == 568_000


def test_the_paper_example():
    plant, gas = Plant.example("paper"), 250_000 * 3.3
    boiler, turbine, dryer = 0.3 * gas, 0.6 * gas, 0.1 * gas
    landfill = 0.72 * 100 * 6000 * 0.4 * (exp(-0.03 * 5) - exp(-0.03 * 25))
    stack = 12_000 * 8000 / 1e6
    assert plant.kg("CO2") == pytest.approx(gas * 55.8)
    assert plant.kg("NOx") == pytest.approx(102 * stack + turbine * 0.16 + dryer * 0.06)
    assert plant.kg("CO") == pytest.approx(15 * stack + turbine * 0.01 + dryer * 0.013)
    assert plant.kg("CH4") == pytest.approx(boiler * 0.0014 + (turbine + dryer) * 0.004 + landfill)
    assert plant.kg("NMVOC") == pytest.approx(boiler * 0.005 + (turbine + dryer) * 0.004)
    assert plant.is_settled

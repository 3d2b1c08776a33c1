"""Factors are typed here from the non-ferrous guide's sections 2.3 and 6, and EMEP/EEA's 2.C.7.a."""

from itertools import product

import pytest

from tests.support.whole_plants import Plant, measured, process

TONNES, PRODUCED, COKE = 1000, 900, 100
GAS = [{"fuel": "natural-gas", "amount": 2000, "unit": "GJ"}]
FIRED = ("shaft", "reverberatory", "rotary", "crucible", "other")
FURNACES = ("cupola", *FIRED, "electric-crucible", "induction", "arc")
CHARGES = ("pure", "copper", "wire", "brass", "bronze", "leaded", "other")
ABATEMENTS = ("none", "bag-filter", "precipitator", "other")
COPPER, ALLOYS = ("pure", "copper"), ("brass", "bronze")

# Table 3, in kg/t: PM10 with no abatement, and total dust with the abatement that it names.
DUST = [
    ("cupola", ("wire",), 105.6, "precipitator", 5),
    ("cupola", ("copper", "brass"), 32.1, "precipitator", 1.2),
    ("reverberatory", COPPER, 2.5, "bag-filter", 0.2),
    ("reverberatory", ALLOYS, 10.8, "bag-filter", 1.3),
    ("crucible", ALLOYS, 6.2, "precipitator", 0.5),
    ("electric-crucible", ALLOYS, 6.2, "precipitator", 0.5),
    ("arc", COPPER, 2.5, "bag-filter", 0.5),
    ("arc", ALLOYS, 3.2, "bag-filter", 3),
    ("induction", COPPER, 3.25, "bag-filter", 0.25),
    ("induction", ALLOYS, 10, "bag-filter", 0.35),
    ("rotary", ALLOYS, 88.3, "precipitator", 7),
]
NMVOC = [
    ("reverberatory", (*COPPER, *ALLOYS), 2.6),
    ("rotary", ALLOYS, 1.2),
    ("cupola", ("copper", "brass"), 0.09),
    ("crucible", ALLOYS, 3.35),
    ("electric-crucible", ALLOYS, 3.35),
]
UNABATED_LEAD = {"leaded": 25, "brass": 6.6, "bronze": 2.5}


def furnace(kind, charge, abatement, source=None, **more):
    answers = {"furnace": kind, "charge": charge, "abatement": abatement, "tonnes": TONNES}
    if kind == "cupola":
        answers |= {"coke": COKE, "coal": 0, "limestone": 0}
    if kind in FIRED:
        answers["burner"] = GAS
    if (kind, abatement) == ("reverberatory", "none") and charge in UNABATED_LEAD:
        answers["produced"] = PRODUCED
    return process("copper-furnace", answers | more, **({"point": "F1"} | (source or {})))


def expect(plant, pollutant, kg, *, burner=0.0):
    """With no figure it is missing, whatever the burner adds."""
    assert (plant.kg(pollutant) or 0) == pytest.approx((kg or 0) + burner), pollutant
    assert (pollutant in plant.missing) == (kg is None), pollutant


@pytest.mark.parametrize(("kind", "charge"), list(product(FURNACES, CHARGES)))
def test_every_furnace_takes_the_guides_figures_and_lacks_the_rest(kind, charge):
    dust = next((row[2:] for row in DUST if row[0] == kind and charge in row[1]), (None, None, None))
    organics = next((row[2] * TONNES for row in NMVOC if row[0] == kind and charge in row[1]), None)
    for abatement in ABATEMENTS:
        plant = Plant(furnace(kind, charge, abatement))
        if abatement == dust[1]:
            expect(plant, "TSP", dust[2] * TONNES)
        else:
            expect(plant, "PM10", dust[0] * TONNES if dust[0] and abatement == "none" else None)
        expect(plant, "NMVOC", organics, burner=2000 * 0.005 * (kind in FIRED))
        if charge == "pure":
            expect(plant, "Pb", 0)
        elif abatement == "bag-filter":
            expect(plant, "Pb", 5e-4 * TONNES)
        elif (kind, abatement) == ("reverberatory", "none") and charge in UNABATED_LEAD:
            expect(plant, "Pb", UNABATED_LEAD[charge] * PRODUCED)
        else:
            expect(plant, "Pb", None)
        assert {"HCl", "PCDD-F"} <= plant.missing
        assert plant.screened("PCDD-F") == pytest.approx(TONNES * 50e-9)
        assert plant.codes.isdisjoint({"unanswered", "double-count"})


@pytest.mark.parametrize("kind", ["induction", "rotary"])
def test_the_abated_reference_screens_a_furnace_once_with_or_without_a_row(kind):
    assert Plant(furnace(kind, "brass", "bag-filter")).screened("Cd") == pytest.approx(TONNES * 2.3e-3)
    assert Plant(furnace(kind, "brass", "bag-filter"), fill=["Cd"]).kg("Cd") == pytest.approx(TONNES * 2.3e-3)
    assert not Plant(furnace(kind, "brass", "none")).pollutants["Cd"].get("screening")


def test_a_gap_is_listed_once_and_names_no_row():
    totals = Plant(furnace("cupola", "brass", "bag-filter")).declaration.totals
    assert [gap.name.say("es") for gap in totals["HCl"].missing] == ["copper-furnace: Fusión"]


def test_a_cupolas_dioxins_are_of_its_whole_charge():
    plant = Plant(furnace("cupola", "wire", "bag-filter", afterburner=True, coal=10, limestone=40))
    dioxins = plant.pollutants["PCDD-F"]
    assert (dioxins["low"], dioxins["kg"]) == pytest.approx((1150e3 * 0.401e-9, 1150e3 * 5.812e-9))
    assert plant.kg("CO2") == pytest.approx(1000 * (40 * 0.44 + 100 * 2.63 + 10 * 2.43))
    assert plant.kg("SOx") == pytest.approx(100 * 15 + 10 * 30)
    assert "PCDD-F" not in plant.missing


def test_a_cupolas_burner_adds_to_its_coke_and_does_not_stand_for_it():
    plant = Plant(furnace("cupola", "copper", "other", scrubber=True, has_support=True, support=GAS))
    assert plant.kg("CO2") == pytest.approx(0.85 * 100 * 2630 + 2000 * 55.8)
    assert plant.kg("SOx") == pytest.approx(100 * 7.5)
    assert {"NOx", "CO"} <= plant.missing


def test_a_cupola_with_no_coke_yet_lacks_its_co2():
    plant = Plant(furnace("cupola", "copper", "none", coke=None, has_support=True, support=GAS))
    assert {"CO2", "SOx"} <= plant.missing
    assert "unanswered" in plant.codes


def test_pure_coppers_dust_is_copper_and_counts_once_for_a_stack():
    furnaces = [furnace(kind, "pure", "bag-filter", {"name": kind}) for kind in ("shaft", "induction")]
    plant = Plant(*furnaces, measured("TSP", 300))
    assert plant.kg("Cu") == pytest.approx(300)
    assert plant.missing.isdisjoint({"Cu", "As", "Cd", "Cr", "Ni", "Pb", "Zn"})
    assert "Cu" in Plant(furnaces[0]).missing


def test_burning_cables():
    plant = Plant(process("cable-burning", {"abatement": "none", "tonnes": 500, "burner": GAS}))
    assert plant.kg("NMVOC") == pytest.approx(500 * 0.3 + 2000 * 0.005)
    assert {"PM10", "HCl", "PCDD-F"} <= plant.missing


def test_solvent_that_is_not_accounted_for_goes_to_the_air():
    balance = {"substance": "PER", "i1": 9000, "o1": 1000, "o2": 50, "o5": 2000, "o6": 3000, "o8": 400}
    plant = Plant(process("metal-solvents", {"balance": balance}, point="F1"))
    assert plant.kg("NMVOC") == plant.kg("PER") == pytest.approx(3550)


def test_the_copper_example():
    plant, gas, stack = Plant.example("copper"), 30_000 * 3.3, 60_000 * 7000 / 1e6
    assert plant.kg("CO2") == pytest.approx(gas * 55.8 + 3000 * 2630 + 900 * 440)
    assert plant.kg("SOx") == pytest.approx(3000 * 15)
    assert plant.kg("NOx") == pytest.approx(gas * 0.062 + 78 * stack)
    assert plant.kg("NMVOC") == pytest.approx(gas * 0.005 + 30_000 * 0.09 + 22_000 * 2.6)
    assert plant.kg("PM10") == pytest.approx(4 * stack + 22_000 * 0.2)
    assert plant.kg("Pb") == pytest.approx((30_000 + 22_000 + 20_000) * 5e-4)
    assert (plant.kg("Cu"), plant.kg("Zn")) == pytest.approx((4 * stack * 0.09, 4 * stack * 0.35))
    assert plant.kg("PCDD-F") == pytest.approx(0.08e-6 * stack)
    assert plant.screened("PCDD-F") == pytest.approx(0.08e-6 * stack + 42_000 * 50e-9)
    assert plant.is_settled


def test_the_copper_products_example():
    plant, gas, stack = Plant.example("copper-products"), 35_000 * 3.3, 15_000 * 6000 / 1e6
    assert plant.kg("CO2") == pytest.approx(gas * 55.8)
    assert plant.kg("CO") == pytest.approx(920 * stack + 0.2 * gas * 0.01)
    assert (plant.kg("Cu"), plant.kg("PM10")) == pytest.approx((9 * stack, 9 * stack * 0.9))
    assert (plant.kg("PER"), plant.kg("NMVOC")) == pytest.approx((1500, 1500 + gas * 0.005))
    assert plant.is_settled

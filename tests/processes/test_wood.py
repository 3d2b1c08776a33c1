"""Factors are typed here from tables 14 to 17 and 20 of the non-IPPC guide."""

import pytest

from tests.support.whole_plants import Plant, measured, process

CREOSOTE = {"preservative": "creosote", "creosote_control": "none", "creosote": 1e6, "wood": 10_000}
SOLVENT = {"preservative": "solvent", "solvent": 10_000}


def treated(answers):
    return Plant(process("wood-treatment", answers, captured=0))


@pytest.mark.parametrize(("control", "factor"), [("none", 150), ("managed", 145), ("enclosed", 50)])
@pytest.mark.parametrize(("boulton", "aromatics"), [(False, (0.00256, 0.736)), (True, (0.0208, 12.6))])
def test_creosote_gives_all_its_pollutants_and_its_nmvoc_once(control, factor, boulton, aromatics):
    plant = treated(CREOSOTE | {"creosote_control": control, "boulton": boulton})
    found = [plant.kg(key) for key in ("NMVOC", "PAH", "anthracene", "naphthalene")]
    assert found == pytest.approx([1000 * factor, 1.25, *aromatics])
    assert not plant.missing


@pytest.mark.parametrize(("control", "kg"), [("none", 9000), ("managed", 8550), ("enclosed", 2800)])
def test_a_solvent_by_its_factor(control, kg):
    assert treated(SOLVENT | {"solvent_control": control}).kg("NMVOC") == pytest.approx(kg)


def test_a_balance_takes_the_factors_place():
    plan = {"o1": 500, "o5": 4000, "o6": 1000, "o2": 100, "o3": 200, "o8": 300}
    plant = treated(SOLVENT | {"balance": True, "plan": plan})
    assert plant.kg("NMVOC") == pytest.approx(10_000 - 4000 - 1000 - 100 - 200 - 300)
    assert plant.is_settled


@pytest.mark.parametrize(("salt", "missing"), [("copper-chromium", {"Cr", "Cu"}), ("copper", {"Cu"}), ("water", set())])
def test_a_salt_with_no_factor_lacks_its_own_metals(salt, missing):
    plant = treated({"preservative": salt, "product": 50_000})
    assert (plant.kg("NMVOC"), plant.missing) == (0, missing)


def test_cca_lacks_its_arsenic():
    plant = treated({"preservative": "cca", "product": 50_000, "wood": 10_000})
    assert (plant.kg("Cr"), plant.kg("Cu")) == pytest.approx((2.24e-4, 3.04e-4))
    assert plant.missing == {"As"}


@pytest.mark.parametrize("answers", [{}, SOLVENT, CREOSOTE | {"creosote_control": None}])
def test_unanswered_it_is_missing_and_not_zero(answers):
    assert "NMVOC" in treated(answers).missing


def test_a_stack_replaces_only_what_is_captured():
    autoclave = process("wood-treatment", SOLVENT | {"solvent_control": "none"}, point="F1", captured=80)
    assert Plant(autoclave, measured("NMVOC", 300)).kg("NMVOC") == pytest.approx(300 + 9000 * 0.2)


def test_the_example_plant():
    plant, gas = Plant.example("wood-preservation"), 2000 * 3.6 * 0.9
    assert plant.kg("NMVOC") == pytest.approx(900 * 50 + 20 * 855 + gas * 0.005)
    assert (plant.kg("PAH"), plant.kg("naphthalene")) == pytest.approx((0.9 * 1.25, 12_000 * 7.36e-5))
    assert plant.kg("CO2") == pytest.approx(gas * 55.82)
    assert plant.is_settled

"""The solvent management plan and its limits, by separate arithmetic."""

import pytest

from isuri.values.errors import InputError
from tests.support.facilities import calculate, declare, findings, kg, measured, refusal, source, warnings

PLAN = {"i1": 20_000, "i2": 5000, "o1": 4000, "o2": 300, "o3": 200, "o5": 7000, "o6": 3000, "o7": 400, "o8": 600}
PLAN |= {"o9": 100}
CLOSING_O4 = 4400


@pytest.mark.parametrize("approach", ["indirect", "direct"])
def test_a_closed_solvent_balance_gives_the_same_by_both_approaches(approach):
    result = calculate("solvent-plan", **PLAN, o4=CLOSING_O4, approach=approach)
    assert kg(result) == {"NMVOC": 8400}
    assert findings(result) == {
        "consumption": 19_400,
        "fugitive": 5000,
        "total": 9000,
        "to_air": 8400,
        "fugitive_share": 20,
        "closes": True,
    }


def test_with_only_its_input_a_plan_emits_everything_and_claims_no_closure():
    result = calculate("solvent-plan", i1=1000)
    assert kg(result) == {"NMVOC": 1000}
    assert findings(result)["closes"] is None


@pytest.mark.parametrize(
    ("approach", "o4", "to_air", "said"),
    [
        ("indirect", 3400, 8400, "sin justificar 1.000"),
        ("direct", 3400, 7400, "sin justificar 1.000"),
        ("direct", 4900, 8900, "superan al disolvente comprado y usado (I1) en 500"),
    ],
)
def test_an_open_balance_says_by_how_much(approach, o4, to_air, said):
    result = calculate("solvent-plan", **PLAN, o4=o4, approach=approach)
    assert kg(result) == {"NMVOC": to_air}
    assert findings(result)["closes"] is False
    assert said in warnings(result)


@pytest.mark.parametrize("approach", ["indirect", "direct"])
def test_a_plan_warns_until_its_stack_is_given(approach):
    plan = {"i1": 1000, "o4": 1000, "approach": approach}
    assert "No has indicado lo que sale por chimenea (O1)" in warnings(calculate("solvent-plan", **plan))
    assert "No has indicado lo que sale por chimenea (O1)" not in warnings(calculate("solvent-plan", **plan, o1=0))


def test_the_direct_approach_does_not_take_an_unknown_stack_as_zero():
    plan = source("solvent-plan", {"i1": 9000, "o4": 100, "approach": "direct"}, point="F3")
    alone = declare(plan)
    assert len(alone["pollutants"]["NMVOC"]["missing"]) == 1
    assert not {"total", "to_air"} & set(findings(alone))
    total = declare(plan, measured("NMVOC", point="F3", as_compound=True))["pollutants"]["NMVOC"]
    assert (total["kg"], total["missing"]) == (1100, [])


@pytest.mark.parametrize(("approach", "warned"), [("indirect", True), ("direct", False)])
def test_a_difference_holds_only_for_the_stack_figure_that_it_subtracted(approach, warned):
    result = calculate("solvent-plan", **PLAN, o4=CLOSING_O4, approach=approach)
    assert ("lo que sale por chimenea (O1 = 4.000" in warnings(result)) is warned


def test_decimal_streams_that_add_up_close_exactly():
    result = calculate("solvent-plan", i1=0.3, o5=0.1, o6=0.2, o4=0)
    assert (kg(result), findings(result)["closes"]) == ({"NMVOC": 0}, True)


@pytest.mark.parametrize(
    "outputs", [{"o1": 600, "o6": 500}, {"o6": 900, "o2": 200}, {"approach": "direct", "o4": 0, "o8": 1001}]
)
def test_a_plan_never_gives_a_negative_figure(outputs):
    assert "inputs.i1: El balance no cierra" in refusal("solvent-plan", i1=1000, **outputs)


def test_the_direct_approach_does_not_take_an_unknown_o4_as_zero():
    result = calculate("solvent-plan", **PLAN, approach="direct", activity="coating")
    total = result["pollutants"]["NMVOC"]
    assert (total["kg"], len(total["missing"])) == (4000, 1)
    assert set(findings(result)) == {"consumption", "closes"}


@pytest.mark.parametrize(
    ("activity", "consumption", "share", "within"),
    [
        ("coating", 5000, 90, None),
        ("coating", 15_000, 25, True),
        ("coating", 15_100, 25, False),
        ("coating", 15_100, 20, True),
        ("cleaning", 5000, 15, True),
        ("cleaning", 5100, 11, False),
        ("other-cleaning", 10_000, 20, True),
        ("other-cleaning", 10_100, 16, False),
    ],
)
def test_the_consumption_picks_the_fugitive_limit(activity, consumption, share, within):
    i1 = consumption + 200
    plan = {"i1": i1, "o8": 200, "o5": consumption - i1 * share / 100, "activity": activity}
    assert findings(calculate("solvent-plan", **plan))["within_limit"] is within


def test_a_permits_own_limit():
    assert findings(calculate("solvent-plan", **PLAN, activity="own", fugitive_limit=19))["within_limit"] is False


def test_a_named_solvent_is_also_declared_by_name():
    assert kg(calculate("solvent-plan", **PLAN, substance="PER")) == {"NMVOC": 8400, "PER": 8400}


def test_a_stack_measurement_replaces_o1_and_leaves_the_uncaptured_solvent():
    result = declare(source("solvent-plan", PLAN, point="F3"), measured("NMVOC", point="F3", as_compound=True))
    assert kg(result) == {"NMVOC": 1000 + CLOSING_O4}


@pytest.mark.parametrize(
    ("activity", "tonnes", "within"),
    [
        ("wood-coating", 15, None),
        ("wood-coating", 25, True),
        ("wood-coating", 26, False),
        ("wood-impregnation", 25, None),
        ("wood-impregnation", 26, True),
        ("adhesives", 15, True),
        ("adhesives", 16, False),
    ],
)
def test_a_fugitive_share_of_22_per_cent_against_each_band(activity, tonnes, within):
    result = calculate("solvent-plan", i1=tonnes * 1000, o5=tonnes * 780, activity=activity)
    assert findings(result)["within_limit"] is within


@pytest.mark.parametrize(
    ("lang", "said"),
    [
        ("es", ["disolvente comprado y usado (I1 = 100", "O1 Al aire, por chimenea; O6 En los residuos"]),
        ("eu", ["erabilitako disolbatzailea baino (I1 = 100", "O1 Airera, tximiniatik; O6 Hondakinetan"]),
    ],
)
def test_a_refused_balance_says_what_its_symbols_stand_for(lang, said):
    with pytest.raises(InputError) as refusal:
        calculate("solvent-plan", i1=100, o1=70, o6=60)
    assert all(words in refusal.value.say(lang) for words in said)

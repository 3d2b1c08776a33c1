"""Roads, piles and handling. Figures are typed here from the dust guide's tables 9 to 11 and 14 to 21."""

import pytest

import isuri
from isuri.ledger.dust_plan.plan import plan_dust
from tests.support.facilities import warnings
from tests.support.whole_plants import Plant, process

DROP = {"tonnes": 1e6, "moisture": 2, "wind": 2.2}
"""The equation is left with 0.35 × 0.0016 kg/t: 560 kg of PM10."""
HAUL = {"length": 2, "tonnes": 100_000, "load": 20, "tare": 14}
"""10,000 passes, at 24 t on average."""
TRACK = {"surface": "unpaved", "ground": "measured", "silt": 12, "rain_days": 73, **HAUL}
ROAD = {"surface": "paved", "dirt": "measured", "silt_loading": 1, "cleaning": "none", **HAUL}
TRACK_KG, ROAD_KG = 0.42285 * 8**0.45 * 20_000 * 0.8, 0.00062 * 24**1.02 * 20_000


def pm10(kind, answers):
    plant = Plant(process(kind, answers))
    assert plant.is_settled
    return plant.kg("PM10")


def offers(kind, answers, sector="port", **fields):
    [source] = plan_dust(Plant(process(kind, answers), facility={"sector": sector}, **fields).declaration).sources
    return {offer.remedy.id: offer.savings["PM10"] for offer in source.offers}


def saved(kind, answers, **fields):
    return {key: saving.amount.value for key, saving in offers(kind, answers, **fields).items()}


@pytest.mark.parametrize(("ground", "silt"), [("quarry", 14.1), ("sand-pit", 4.8), ("plant-road", 6.4)])
def test_a_track_takes_its_traffic_from_the_tonnes(ground, silt):
    assert pm10("haul-road", TRACK | {"ground": ground, "silt": None}) == pytest.approx(TRACK_KG * (silt / 12) ** 0.9)


def test_a_track_may_give_its_passes_and_an_efficiency_of_its_own():
    counted = dict.fromkeys(("tonnes", "load", "tare")) | {"traffic": "passes", "passes": 10_000, "weight": 24}
    assert pm10("haul-road", TRACK | counted | {"efficiency": 55}) == pytest.approx(TRACK_KG * 0.45)


def test_the_working_shows_the_passes_and_the_weight():
    result = Plant(process("haul-road", TRACK)).declaration.calculations[0].result
    steps = {" ".join(step.equation.say("es").split()) for step in result.steps}
    assert {"14 t + (20 t ÷ 2) = 24 t", "2 × 100.000 t ÷ 20 t = 10.000 pasadas/año"} <= steps


@pytest.mark.parametrize(
    ("dirt", "loading"),
    [("quarry", 8.2), ("iron-steel", 9.7), ("concrete", 12), ("sand-gravel", 70), ("copper-smelting", 292)],
)
def test_a_paved_road_takes_its_industrys_loading(dirt, loading):
    assert pm10("haul-road", ROAD | {"dirt": dirt, "silt_loading": None}) == pytest.approx(ROAD_KG * loading**0.91)


@pytest.mark.parametrize(("cleaning", "left"), [("none", 1), ("wheel-wash", 0.3), ("port-watering", 0.3)])
def test_a_paved_road_is_corrected_by_hours_of_rain(cleaning, left):
    assert pm10("haul-road", ROAD | {"cleaning": cleaning, "rain_hours": 876}) == pytest.approx(ROAD_KG * 0.88 * left)


@pytest.mark.parametrize(("cleaning", "is_told"), [("wheel-wash", False), ("port-watering", True)])
def test_watering_a_port_s_road_is_told_that_the_guide_may_mean_the_wheels(cleaning, is_told):
    said = warnings(isuri.calculate({"format": 2, "sources": [process("haul-road", ROAD | {"cleaning": cleaning})]}))
    assert ("las ruedas o el vial" in said) == is_told


@pytest.mark.parametrize(("material", "kg"), [("mineral", 8200), ("coal", 4100), ("metal", 4100)])
@pytest.mark.parametrize(
    ("measure", "left"),
    {
        "none": 1,
        "water-spray": 0.5,
        "port-watering": 0.3,
        "windbreak": 0.3,
        "wetting": 0.1,
        "sealant": 0.1,
        "sprinklers-and-cover": 0.1,
    }.items(),
)
def test_a_stockpile(material, kg, measure, left):
    assert pm10("stockpile", {"material": material, "measure": measure, "area": 2}) == pytest.approx(2 * kg * left)


def test_a_measures_range_is_kept_and_its_cell_is_cited():
    plant = Plant(process("stockpile", {"material": "coal", "measure": "water-spray", "area": 1}))
    amount = plant.declaration.totals["PM10"].amount
    assert (amount.low, amount.high) == pytest.approx((1025, 2050))
    assert "diffuse-dust/handling-measures/water-spray/efficiency" in plant.declaration.calculations[0].result.cells


@pytest.mark.parametrize(
    ("kind", "answers"),
    [
        ("stockpile", {"material": "other"}),
        ("stockpile", {"material": "mineral", "area": 1}),
        ("stockpile", {"material": "coal", "area": 1}),
        ("haul-road", TRACK | {"rain_days": None}),
        ("haul-road", TRACK | {"load": None}),
        ("bulk-handling", {"known": "coal", "tonnes": 1e6}),
        ("ship-handling", DROP),
        ("conveyors", {}),
    ],
)
def test_no_factor_or_no_answer_is_missing_and_never_zero(kind, answers):
    plant = Plant(process(kind, answers))
    assert plant.kg("PM10") is None
    assert "PM10" in plant.missing


@pytest.mark.parametrize(
    ("measure", "left"), {"none": 1, "water-spray": 0.5, "windbreak": 0.3, "eco-hopper": 0.2, "wetting": 0.1}.items()
)
def test_handling_is_by_the_equation_or_else_by_the_tonne(measure, left):
    assert pm10("bulk-handling", DROP | {"measure": measure, "drops": 3}) == pytest.approx(1680 * left)
    for known, kg in {"mineral": 4000, "coal": 3000, "metal": 2000}.items():
        assert pm10("bulk-handling", {"measure": measure, "known": known, "tonnes": 1e6}) == pytest.approx(kg * left)


@pytest.mark.parametrize(
    ("system", "left"),
    {
        "grab": 1,
        "grab-mist": 0.7,
        "grab-flex-flap": 0.25,
        "grab-eco-hopper": 0.2,
        "cascade-chute": 0,
        "vacuum-pipe": 0,
    }.items(),
)
def test_a_ship(system, left):
    assert pm10("ship-handling", DROP | {"system": system}) == pytest.approx(560 * left)


@pytest.mark.parametrize(("cover", "left"), [("open", 1), ("sprayed", 0.5), ("closed", 0)])
def test_conveyors(cover, left):
    assert pm10("conveyors", DROP | {"cover": cover, "transfers": 2}) == pytest.approx(1120 * left)


def test_the_plan_offers_each_process_its_own_measures():
    anywhere = {"water-spray", "wetting", "windbreak"}
    assert saved("conveyors", DROP | {"cover": "open", "transfers": 1}).keys() == {*anywhere, "closed-belt"}
    assert saved("bulk-handling", DROP | {"measure": "none", "drops": 1}).keys() == {*anywhere, "eco-hopper"}
    ship = saved("ship-handling", DROP | {"system": "grab"})
    assert (ship["vacuum-pipe"], ship["grab-flex-flap"]) == pytest.approx((560, 420))
    assert "closed-belt" not in ship


def test_the_plan_does_not_offer_what_a_process_has():
    assert saved("haul-road", ROAD) == {"wheel-wash": pytest.approx(ROAD_KG * 0.7)}
    assert saved("haul-road", ROAD | {"cleaning": "port-watering"}) == {}
    assert saved("conveyors", DROP | {"cover": "closed", "transfers": 1}) == {}
    assert saved("stockpile", {"material": "mineral", "measure": "sprinklers-and-cover", "area": 1}) == {}
    sheltered = saved("stockpile", {"material": "mineral", "measure": "windbreak", "area": 1})
    assert "windbreak" not in sheltered
    assert (sheltered["sealant"], sheltered["sprinklers-and-cover"]) == pytest.approx((2460 * 0.9, 2460 - 820))


def test_the_plan_takes_a_crushing_line_part_by_part():
    line = {"water": "dry", "extraction": "none", "tonnes": 1e6, "crushers": "one", "fines": "none"}
    line |= {"screens": 1, "belts": 1}
    found, wetted = offers("crushing-line", line, "quarry"), 4300 - 370 + 550 - 23
    assert (found["wet-stone"].amount.value, found["wet-stone"].is_partial) == (pytest.approx(wetted), True)
    assert (found["closed-belt"].amount.value, found["wetting"].amount.value) == pytest.approx((550, 7.2))
    assert saved("crushing-line", line, fill=["PM10"])["wet-stone"] == pytest.approx(wetted + 1200 - 270)
    assert "wet-stone" not in offers("crushing-line", line | {"water": "wet"})


def test_the_example_port():
    plant = Plant.example("port")
    drop = 800_000 * 0.35 * 0.0016 * 2**1.3 / 2**1.4
    road = 0.00062 * 10**0.91 * 27.5**1.02 * 40_000 * 1.2 * 0.88
    assert plant.kg("PM10") == pytest.approx(drop * (0.2 + 3 + 2) + 3 * 4100 * 0.3 + road)
    assert plant.kg("CO2") == pytest.approx(150 * 0.85 * 3160)
    assert plant.is_settled


def test_the_example_yard():
    plant = Plant.example("bulk-yard")
    handling = 400_000 * 0.35 * 0.0016 * 1.5**1.3 * 0.5
    track = 0.42285 * (6.4 / 12) ** 0.9 * (27.5 / 3) ** 0.45 * 32_000 * 0.3 * 0.6
    assert plant.kg("PM10") == pytest.approx(2 * 4100 * 0.3 + handling + track)
    assert plant.kg("CO2") == pytest.approx(40 * 0.85 * 3160)
    assert plant.is_settled

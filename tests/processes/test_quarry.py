"""Factors are typed here from table 5 of the non-IPPC guide, and from the reference part's sources."""

import pytest

from tests.support.whole_plants import Plant, process

LINE = {"water": "dry", "extraction": "none", "tonnes": 1e6, "by_truck": False, "crushers": "none", "fines": "none"}
BLASTS = {"drilling": "wet", "tonnes": 1e6, "blasts": 50, "area": 400, "explosive": "anfo", "anfo": 100}
BLAST_TSP = 50 * 0.00022 * 8000


def line(source=None, **answers):
    return process("crushing-line", LINE | {"screens": 0, "belts": 0} | answers, **(source or {"captured": 0}))


def blasts(**answers):
    return process("drilling-blasting", BLASTS | answers)


def dust(plant):
    return plant.kg("TSP"), plant.kg("PM10")


@pytest.mark.parametrize(
    ("answers", "dry", "wet"),
    [
        ({"crushers": "three", "tertiary_share": 50}, (1350, 600), (300, 135)),
        ({"screens": 2}, (25_000, 8600), (2200, 740)),
        ({"belts": 4}, (6000, 2200), (280, 92)),
        ({"fines": "crushed", "fines_share": 10}, (1950, 750), (150, 60)),
        ({"fines": "screened", "fines_share": 10}, (15_000, 3600), (180, 110)),
        ({"fines": "both", "fines_share": 10}, (16_950, 4350), (330, 170)),
        # These two have no total dust, so their PM10 is its least.
        ({"by_truck": True}, (8, 8), (8, 8)),
        ({"belt_to_truck": True, "belt_to_truck_share": 40}, (20, 20), (20, 20)),
    ],
)
def test_each_answer_of_a_crushing_line_takes_its_own_row(answers, dry, wet):
    assert dust(Plant(line(**answers))) == pytest.approx(dry)
    assert dust(Plant(line(**answers, water="wet"))) == pytest.approx(wet)


@pytest.mark.parametrize(("water", "factor"), [("dry", 0.0012), ("wet", 0.00027)])
@pytest.mark.parametrize(("crushers", "guide", "reference"), [("one", 0, 1), ("two", 0, 1.8), ("three", 1, 1.8)])
def test_the_first_two_crushers_are_missing_and_their_reference_adds(water, factor, crushers, guide, reference):
    made = line(water=water, crushers=crushers, **({} if crushers == "one" else {"secondary_share": 80}))
    plant, filled = Plant(made), Plant(made, fill=["PM10"])
    assert plant.kg("PM10") == pytest.approx(guide * 1e6 * factor)
    assert plant.screened("PM10") == filled.kg("PM10") == pytest.approx((guide + reference) * 1e6 * factor)
    assert Plant(made, fill="all").kg("PM10") == filled.kg("PM10")
    assert {"PM10", "Pb"} <= plant.missing
    assert "PM10" not in filled.missing
    assert filled.is_settled


@pytest.mark.parametrize(("fill", "first_two"), [([], 0), (["PM10"], 2400)])
def test_a_reference_crusher_entered_in_the_lines_process_is_replaced(fill, first_two):
    same = {"process": "Planta", "captured": 0}
    inputs = {"table": "reference/crushing", "items": [{"row": "crushing", "amount": 1e6}]}
    plant = Plant(line(same, crushers="three"), {"calculator": "factor", "inputs": inputs, **same}, fill=fill)
    assert plant.kg("PM10") == pytest.approx(1200 + first_two)
    assert ("PM10" in plant.missing) == (not fill)


def test_each_fraction_of_a_filled_crusher_takes_its_own_reference():
    plant = Plant(line(crushers="two"), fill="all")
    assert [plant.kg(key) for key in ("TSP", "PM10", "PM2.5")] == pytest.approx([5400, 2400, 1200])
    assert plant.missing.isdisjoint({"TSP", "PM10", "PM2.5"})


def test_a_measurement_replaces_what_is_extracted_and_not_the_lorries():
    inputs = {
        "pollutant": "PM10",
        "unit": "mg/Nm3",
        "samples": [{"concentration": 10, "flow": 9000}] * 3,
        "hours": 1000,
    }
    hooded = line({"point": "F1", "captured": 75}, extraction="bag-filter", screens=1, by_truck=True)
    plant = Plant(hooded, {"point": "F1", "calculator": "stack", "inputs": inputs})
    assert plant.kg("PM10") == pytest.approx(90 + 4300 * 0.25 + 8)
    assert plant.is_settled


@pytest.mark.parametrize(
    ("step", "factors"),
    [("ground", (202, 169)), ("screened", (112, 52)), ("dried", (134, 73)), ("stored", (55, 8))],
)
def test_each_step_of_a_fines_plant(step, factors):
    steps = dict.fromkeys(("ground", "screened", "stored"), False) | {step: True}
    plant = Plant(process("fines-plant", {"abatement": "bag-filter", "tonnes": 10_000, **steps}))
    assert dust(plant) == pytest.approx(factors)


def test_a_fines_plant_with_no_filter_has_no_factor_and_its_dryer_still_burns():
    burner = [{"fuel": "natural-gas", "amount": 1000, "unit": "GJ"}]
    plant = Plant(process("fines-plant", {"abatement": "none", "dried": True, "burner": burner}))
    assert "PM10" in plant.missing
    assert plant.kg("CO2") == pytest.approx(55_820)


def test_blasting_is_screened_by_its_equation_and_filled_with_its_working():
    plant, filled = Plant(blasts()), Plant(blasts(), fill="all")
    assert plant.kg("PM10") == pytest.approx(40)
    assert plant.screened("PM10") == filled.kg("PM10") == pytest.approx(40 + BLAST_TSP * 0.52)
    assert filled.kg("TSP") == pytest.approx(40 + BLAST_TSP)
    assert (filled.kg("CO"), filled.kg("NOx")) == pytest.approx((3350, 850))
    assert "AP-42" in filled.pollutants["PM10"]["designation"]
    steps = [step.equation.say("es") for step in filled.declaration.calculations[0].result.steps]
    assert sum("45,76" in step for step in steps) == 1
    assert filled.is_settled


def test_dry_drilling_and_an_explosive_with_no_factor_stay_missing():
    answers = {"drilling": "dry", "tonnes": None, "explosive": "both", "gelatin": 10, "also_other": True}
    plant = Plant(blasts(**answers), fill="all")
    assert plant.kg("PM10") == pytest.approx(BLAST_TSP * 0.52)
    assert (plant.kg("CO"), plant.kg("NOx")) == pytest.approx((3350 + 520, 850 + 265))
    assert {"PM10", "CO", "NOx"} <= plant.missing


def test_machinery_has_only_the_reference():
    fuels = [{"fuel": "diesel", "variant": "stage-iiib", "amount": 100, "unit": "t"}]
    plant = Plant(process("mobile-machinery", {"fuels": fuels}), fill=["CO2"])
    assert plant.kg("CO2") == pytest.approx(316_000)
    assert (plant.kg("NOx"), plant.screened("NOx")) == (None, pytest.approx(1193.3))


def test_the_example_quarry():
    plant = Plant.example("quarry")
    drilling, piles = 400_000 * 4e-5, 1.5 * 8200 * 0.5
    loading = 800_000 * 0.35 * 0.0016 * 1.5**1.3
    track = 0.42285 * (14.1 / 12) ** 0.9 * (50 / 3) ** 0.45 * 20_000 * 0.8 * (1 - 146 / 365)
    crushing = 400_000 * (8e-6 + 0.6 * 0.00027 + 2 * 0.00037 + 5 * 2.3e-5)
    road = 0.00062 * 8.2**0.91 * 27.5**1.02 * 30_400 * 0.5 * (1 - 1.2 * 0.1) * 0.3
    total, diesel = drilling + piles + loading + track + crushing + road, 300 * 0.85
    assert plant.kg("PM10") == pytest.approx(total)
    assert plant.screened("PM10") == pytest.approx(total + 800_000 * 0.00027 + 40 * 1.76 * 0.52 + diesel * 2.104)
    assert plant.kg("CO2") == pytest.approx(diesel * 3160)
    assert plant.screened("NOx") == pytest.approx(diesel * 32.629 + 60 * 8.5)
    assert plant.is_settled

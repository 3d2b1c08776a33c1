import pytest

from isuri.values.errors import InputError
from tests.support.whole_plants import Plant, process

BILL = {"natural-gas": {"inputs": {"amount": 10_000, "unit": "GJ"}}}


def boiler(name, **fuel):
    return process("boiler", {"guide": "non-ferrous", "fuels": [{"fuel": "natural-gas", **fuel}]}, name=name)


def co2_by_source(plant):
    return [
        next(e.amount.value for e in c.result.emissions if e.pollutant == "CO2") for c in plant.declaration.calculations
    ]


def test_one_burner_takes_the_whole_bill():
    assert Plant(boiler("A"), bills=BILL).kg("CO2") == pytest.approx(558_000)


def test_an_empty_share_is_the_rest_and_a_burner_may_have_its_own_bill():
    plant = Plant(boiler("A", share=70), boiler("B"), boiler("C", amount=100, unit="GJ"), bills=BILL)
    assert co2_by_source(plant) == pytest.approx([7000 * 55.8, 3000 * 55.8, 100 * 55.8])


@pytest.mark.parametrize(
    ("shares", "said"), [((70, 40), "suman 110 %"), ((70, 20), "suman 90 %"), ((None, None), "falta repartir")]
)
def test_shares_must_make_the_whole_bill(shares, said):
    with pytest.raises(InputError) as caught:
        Plant(*(boiler(str(n), share=share) for n, share in enumerate(shares)), bills=BILL)
    assert said in caught.value.say("es").replace("\xa0", " ")


def test_months_add_up():
    bill = {"natural-gas": {"draft": True, "inputs": {"amount": "1.000,5 + 2.000 + 999,5", "unit": "GJ"}}}
    assert Plant(boiler("A"), bills=bill).kg("CO2") == pytest.approx(4000 * 55.8)


def test_a_bill_that_nothing_burns_is_asked_about():
    assert "unused-bill" in Plant(boiler("A", amount=5000, unit="GJ"), bills=BILL).codes


def test_a_bill_of_no_fuel_is_refused():
    with pytest.raises(InputError, match="natural-gas"):
        Plant(boiler("A"), bills={"natural-gaz": BILL["natural-gas"]})

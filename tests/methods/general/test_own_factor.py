import pytest

from tests.support.facilities import GAS_BOILER, calculate, declare, kg, refusal, source, warnings

NOX = {"pollutant": "NOx", "factor": 35, "unit": "g/GJ", "amount": 2000, "amount_unit": "GJ"}


@pytest.mark.parametrize(
    ("unit", "amount_unit", "expected"),
    [
        ("g/GJ", "GJ", 70),
        ("kg/t", "t", 70_000),
        ("kg/t", "kg", 70),
        ("g / GJ", "MWh-net", 70 * 3.6),
        ("mg/kWh", "MWh", 70),
        ("kg/TJ", "gj", 70),
        ("kg/kWh PCS", "MWh-gross", 7e7),
        ("µg/Nm³", "Nm3", 7e-5),
        ("g/l", "m³", 70_000),
        ("mg/Mg", "t", 0.07),
        ("g/pieza", "piezas", 70),
    ],
)
def test_the_amount_is_converted_to_the_factors_unit(unit, amount_unit, expected):
    assert kg(calculate("own-factor", **NOX | {"unit": unit, "amount_unit": amount_unit}))["NOx"] == pytest.approx(
        expected
    )


@pytest.mark.parametrize(
    ("unit", "amount_unit", "field", "reason"),
    [
        ("g/GJ", "t", "amount_unit", "«t» es una masa, y el factor es por «GJ», que es una energía"),
        ("kg/t", "l", "amount_unit", "es un volumen"),
        ("mg/Nm3", "m3", "amount_unit", "No se puede pasar"),
        ("kg/ADt", "t", "amount_unit", "No se puede pasar"),
        ("g/GJ", "kWh-gross", "amount_unit", "solo uno de los dos es de PCS"),
        ("g/kWh PCI", "kWh PCS", "amount_unit", "solo uno de los dos es de PCS"),
        ("GJ/t", "t", "unit", "«GJ» no es una masa"),
        ("kg", "t", "unit", "una sola barra"),
        ("kg/t/h", "t", "unit", "una sola barra"),
    ],
)
def test_units_that_do_not_fit_are_refused_with_the_reason(unit, amount_unit, field, reason):
    said = refusal("own-factor", **NOX | {"unit": unit, "amount_unit": amount_unit})
    assert f"inputs.{field}:" in said
    assert reason in said


@pytest.mark.parametrize(("amount_unit", "warned"), [("kWh", True), ("kWh-net", False), ("GJ", False)])
def test_a_bills_kwh_against_a_net_factor_is_questioned(amount_unit, warned):
    assert ("son de PCS" in warnings(calculate("own-factor", **NOX | {"amount_unit": amount_unit}))) is warned


@pytest.mark.parametrize("reference", ["AAI 16-I-01, anexo {2}", None])
def test_its_reference_is_its_designation(reference):
    total = calculate("own-factor", **NOX, reference=reference)["pollutants"]["NOx"]
    assert (total["method"], total["designation"]) == ("C", reference)


def test_it_takes_the_place_of_the_guides_factor_in_its_process():
    result = declare(source("combustion", GAS_BOILER, process="B"), source("own-factor", NOX, process="B"))
    assert (kg(result)["NOx"], kg(result)["CO"]) == (70, 2850)


def test_its_co2_can_be_from_biomass():
    total = calculate("own-factor", **NOX | {"pollutant": "CO2", "biomass": True})["pollutants"]["CO2"]
    assert (total["biomass_kg"], total["fossil_kg"]) == (70, None)

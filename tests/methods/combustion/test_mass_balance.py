"""The mass balance, against separate arithmetic and the factors that the non-ferrous guide derives the same way."""

import json
import re

import pytest

from isuri.web import handle
from tests.support.facilities import calculate, declare, kg, measured, refusal, source, warnings

FUEL_OIL = {"tonnes": 3000, "content": 86}  # 2,580 t of carbon
BARK = {"tonnes": 12000, "content": 40, "biomass_share": 100}  # 4,800 t
ASH = {"tonnes": 400, "content": 6}  # 24 t
OIL_SULPHUR = {"element": "sulphur", "inflows": [{"tonnes": 500, "content": 0.5}]}  # 5,000 kg of SO2
OIL_BOILER = {"guide": "pulp-paper", "equipment": "boiler", "fuel": "fuel-oil", "amount": 500, "unit": "t"}


@pytest.mark.parametrize(
    ("element", "content", "retention", "printed"),
    [
        pytest.param("sulphur", 0.75, 0, {"SOx": 15}, id="coke"),
        pytest.param("sulphur", 1.5, 0, {"SOx": 30}, id="coal"),
        pytest.param("sulphur", 0.75, 50, {"SOx": 7.5}, id="coke with a scrubber"),
        pytest.param("carbon", 12, 0, {"CO2": 440}, id="limestone"),
    ],
)
def test_one_tonne_gives_the_cupola_factors_of_the_non_ferrous_guide(element, content, retention, printed):
    inflows = [{"tonnes": 1, "content": content}]
    assert kg(calculate("mass-balance", element=element, inflows=inflows, retention=retention)) == printed


def test_outflows_are_taken_off_before_the_retention():
    result = calculate("mass-balance", element="carbon", inflows=[FUEL_OIL], outflows=[ASH], retention=1)
    assert kg(result) == {"CO2": pytest.approx(9_278_280)}  # 2,556 t × 0.99 × 44/12
    assert result["pollutants"]["CO2"]["method"] == "C"
    assert "dos veces" in warnings(result)


@pytest.mark.parametrize(("regime", "expected"), [("eper", 9_460_000), ("e-prtr", 9_460_000 + 17_512_000)])
def test_biomass_is_kept_apart_and_counts_only_under_e_prtr(regime, expected):
    inputs = {"element": "carbon", "inflows": [FUEL_OIL, BARK], "outflows": [ASH | {"biomass_share": 100}]}
    result = declare(source("mass-balance", inputs), regime=regime)
    assert kg(result) == {"CO2": pytest.approx(expected)}
    assert "se supone" not in warnings(result)


def test_an_outflow_of_unstated_origin_is_shared_like_the_inflows():
    inflows = [{"tonnes": 300, "content": 100}, {"tonnes": 100, "content": 100, "biomass_share": 100}]
    inputs = {"element": "carbon", "inflows": inflows, "outflows": [{"tonnes": 40, "content": 100}]}
    result = declare(source("mass-balance", inputs), regime="eper")
    assert kg(result) == {"CO2": pytest.approx(990_000)}  # (300 − 30) t × 44/12
    assert "conjunto de las entradas: 25" in warnings(result)


def test_a_balance_that_closes_exactly_emits_nothing():
    outflows = [{"tonnes": 0.1, "content": 7}, {"tonnes": 0.2, "content": 7}]
    result = calculate("mass-balance", element="sulphur", inflows=[{"tonnes": 0.3, "content": 7}], outflows=outflows)
    assert kg(result) == {"SOx": 0}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"outflows": [{"tonnes": 3000, "content": 90}]}, r"outflows: .*2\.700\.000.*2\.580\.000"),
        ({"outflows": [ASH | {"biomass_share": 100}]}, r"outflows: .*\(de biomasa\)"),
        ({"inflows": [{"tonnes": 1, "content": 101}]}, r"inflows\[0\]\.content"),
        ({"inflows": []}, "inflows: "),
        ({"element": "nitrogen"}, "element: "),
    ],
)
def test_an_impossible_balance_is_refused_at_its_field(changes, message):
    assert re.search(message, refusal("mass-balance", **{"element": "carbon", "inflows": [FUEL_OIL]} | changes))


def test_sulphur_has_no_biomass_part():
    inputs = {"element": "sulphur", "inflows": [{"tonnes": 500, "content": 0.5, "biomass_share": 100}]}
    result = declare(source("mass-balance", inputs), regime="eper")
    assert kg(result) == {"SOx": 5000}
    assert "biomass_share" in warnings(result)


@pytest.mark.parametrize(("replaces", "expected"), [(True, 5000), (False, 5000 + 500 * 40.2 * 0.4976)])
def test_a_balance_replaces_the_factor_at_its_point_only_when_asked(replaces, expected):
    balance = source("mass-balance", OIL_SULPHUR | {"replaces_factors": replaces}, point="F1")
    result = kg(declare(source("combustion", OIL_BOILER, point="F1"), balance))
    assert result["SOx"] == pytest.approx(expected)
    assert result["NOx"] == pytest.approx(500 * 40.2 * 0.150)


def replacements(result):
    return [e["replaced_by"] for s in result["sources"] for e in s["emissions"] if e["pollutant"] == "SOx"]


@pytest.mark.parametrize("replaces", [True, False])
def test_a_measurement_replaces_the_balance_and_the_factor(replaces):
    balance = source("mass-balance", OIL_SULPHUR | {"replaces_factors": replaces}, point="F1")
    result = declare(source("combustion", OIL_BOILER, point="F1"), balance, measured("SOx", point="F1"))
    assert (kg(result)["SOx"], replacements(result)) == (1000, ["measurement", "measurement", None])


def test_the_record_says_that_a_balance_replaced_the_factor():
    balance = source("mass-balance", OIL_SULPHUR | {"replaces_factors": True}, point="F1")
    sources = [source("combustion", OIL_BOILER, point="F1"), balance]
    assert replacements(declare(*sources)) == ["balance", None]
    request = {
        "op": "facility.printable",
        "lang": "es",
        "root": "/",
        "data": {"facility": {"format": 1, "sources": sources}},
    }
    record = json.loads(handle(json.dumps(request))[0])["value"]["html"]
    assert "Sustituida por un balance de masas" in record
    assert "Sustituida por una medición" not in record


def test_the_result_says_that_it_goes_beyond_the_guides():
    assert "no da su fórmula" in warnings(calculate("mass-balance", **OIL_SULPHUR))


def test_a_balance_with_nothing_in_it_gives_zero():
    assert kg(calculate("mass-balance", element="carbon", inflows=[{"tonnes": 0, "content": 86}])) == {"CO2": 0}


def test_outflows_that_add_up_to_the_inflow_leave_exactly_nothing():
    outflows = [{"tonnes": tonnes, "content": 2.3} for tonnes in (1, 2)]
    result = calculate("mass-balance", element="sulphur", inflows=[{"tonnes": 3, "content": 2.3}], outflows=outflows)
    assert kg(result) == {"SOx": 0}

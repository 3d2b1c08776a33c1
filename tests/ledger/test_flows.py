"""A total by process and outlet. Each figure is worked out by hand from the sources beside it."""

from math import fsum

import pytest

from isuri.facility.document import read_facility
from isuri.ledger.declaration import declare
from isuri.ledger.flows import flows_of
from isuri.values.amounts import Kind, add
from tests.support.facilities import GAS_BOILER, known, measured, source
from tests.support.plants import random_plant


@pytest.fixture
def outlets(catalogue):
    def of(pollutant, *sources, **top):
        declaration = declare(read_facility({"format": 2, "sources": list(sources), **top}), catalogue)
        return {(o.way, o.point): o for o in flows_of(declaration.totals[pollutant], declaration).outlets}

    return of


def kilograms(flows):
    return {flow.name.say("es"): flow.amount.value for flow in flows}


def made(process, kg, point=None, captured=100, pollutant="NOx"):
    return known(pollutant, kg, point=point) | {"process": process, "captured": captured}


def test_what_a_hood_captures_goes_to_its_stack_and_the_rest_is_diffuse(outlets):
    found = outlets("NOx", made("Horno", 1000, "F1", 80), made("Secadero", 50, "f1"))
    assert kilograms(found["stack", "F1"].flows) == {"Horno": pytest.approx(800), "Secadero": 50}
    assert kilograms(found["diffuse", ""].flows) == {"Horno": pytest.approx(200)}


def test_a_measurement_is_the_stacks_and_what_it_replaces_does_not_flow(outlets):
    boiler = source("combustion", GAS_BOILER, process="Caldera", point="F1")
    stack = measured("NOx", hours=7000, point="F1") | {"process": "Horno"}
    found = outlets("NOx", made("Horno", 1000, "F1", 80), boiler, stack, points=[{"name": "F1", "hours": 8000}])
    assert found["stack", "F1"].measured.amount.value == pytest.approx(8000)
    assert found["stack", "F1"].flows == []
    assert kilograms(found["stack", "F1"].feeders) == {"Horno": None, "Caldera": None}
    assert kilograms(found["diffuse", ""].flows) == {"Horno": pytest.approx(200)}


def test_a_process_with_no_factor_for_the_pollutant_still_feeds_its_measured_stack(outlets):
    found = outlets("Zn", made("Horno", 5, "F1"), made("Otro", 5, "F2"), measured("Zn", point="F1"))
    assert list(found) == [("stack", "F1")]
    assert list(kilograms(found["stack", "F1"].feeders)) == ["Horno"]


def test_a_route_that_the_file_does_not_give_is_unsettled(outlets):
    found = outlets("NOx", made("Horno", 1000, "F1", None), measured("NOx", point="F1"))
    [flow] = found["unsettled", "F1"].flows
    assert (flow.amount.low, flow.amount.high, flow.is_open) == (0, 1000, True)


def test_a_gap_is_missing_and_biomass_does_not_flow_under_eper(outlets):
    bark = source("combustion", GAS_BOILER | {"fuel": "bark"}, name="Cortezas", point="F4")
    fossil = made("Horno", 10, "F1", pollutant="CO2")
    [gap] = outlets("CO2", bark, fossil)["stack", "F4"].flows
    assert (gap.is_missing, gap.amount.value) == (True, None)
    assert list(outlets("CO2", bark, fossil, regime="eper")) == [("stack", "F1")]


def test_forty_processes_are_all_drawn_and_two_thousand_are_gathered_without_losing_a_kilogram(outlets):
    def plant(count):
        return outlets("NOx", *[made(f"P{n}", n, f"F{n}", 90) for n in range(1, count + 1)]).values()

    assert sum(len(outlet.flows) for outlet in plant(40)) == 80
    large = plant(2000)
    assert sum(len(outlet.flows) for outlet in large) < 25
    assert "F2000" in [outlet.point for outlet in large]
    assert fsum(flow.amount.value for outlet in large for flow in outlet.flows) == pytest.approx(2000 * 2001 / 2)


@pytest.mark.parametrize("fill", [[], "all"])
def test_the_flows_of_any_plant_add_up_to_its_totals_and_keep_its_gaps(catalogue, fill):
    for seed in range(120):
        declaration = declare(read_facility(random_plant(seed) | {"fill": fill}), catalogue)
        for key, total in declaration.totals.items():
            parts = [part for outlet in flows_of(total, declaration).outlets for part in outlet.parts]
            whole, declared = add([part.amount for part in parts]), total.amount
            # Negligible parts beside a missing one make no total.
            value = 0.0 if total.missing and whole.kind is Kind.NEGLIGIBLE else declared.value
            ends = pytest.approx((value, declared.low, declared.high))
            assert (whole.value, whole.low, whole.high) == ends, (seed, key)
            assert any(part.is_missing for part in parts) == bool(total.missing), (seed, key)

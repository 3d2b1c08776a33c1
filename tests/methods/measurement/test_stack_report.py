"""A whole laboratory report in one source, against separate arithmetic and against `stack`, row by row."""

import pytest

from tests.support.facilities import calculate, declare, kg, measured, own_kg, refusal, source, warnings
from tests.support.reports import report, row

FLOWS = [{"flow": 20000}, {"flow": 21000}, {"flow": 19000}]


def test_each_row_is_the_mean_of_its_own_samples_and_a_blank_is_not_zero():
    rows = [row("NOx", 90, 80, 100), row("Pb", 40, None, 50, unit="ug/Nm3"), row("PCDD-F", None, 0.04, unit="ng/Nm3")]
    rows += [row("CO", 10, 0, 20, unit="ppm")]
    assert own_kg(calculate("stack-report", pollutants=rows, samples=FLOWS, hours=6000)) == pytest.approx(
        {
            "NOx": (90 * 20000 + 80 * 21000 + 100 * 19000) / 3 * 6000e-6,
            "Pb": (40 * 20000 + 50 * 19000) / 2 * 6000e-9,
            "PCDD-F": 0.04 * 21000 * 6000e-12,
            "CO": (10 * 20000 + 20 * 19000) / 3 * 28 / 22.4 * 6000e-6,
        },
        rel=1e-9,
        abs=0,
    )


@pytest.mark.parametrize(("samples", "second"), [([], 10000), ([{}, {"flow": 30000}], 30000), ([{}], 10000)])
def test_one_flow_stands_for_the_samples_that_have_none(samples, second):
    result = declare(report(row("NOx", 100, 200), samples=samples))
    assert kg(result) == {"NOx": pytest.approx((100 * 10000 + 200 * second) / 2 * 1000e-6)}


def test_only_the_rows_that_say_so_are_wet_or_corrected():
    rows = [row("NOx", 180), row("CO", 180, corrected=False), row("TOC", 90, corrected=False, wet=True)]
    result = declare(report(*rows, reference_oxygen=3, oxygen=12, moisture=10))
    assert own_kg(result) == pytest.approx({"NOx": 1800 * (21 - 12) / (21 - 3), "CO": 1800, "TOC": 1000})


GAS = {"temperature": 150, "pressure": 99, "moisture": 12}


@pytest.mark.parametrize(
    ("pollutant", "unit", "values", "settings", "samples"),
    [
        ("SOx", "ppm", [12, 15, 9], {"ppm_basis": "multiplier"}, FLOWS),
        ("Hg", "ug/Nm3", ["<0,5", 0.8, "<0,5"], {"below_limit": "half"}, FLOWS),
        ("Cd", "ug/Nm3", ["<0,5", "<0,4", "<0,5"], {}, FLOWS),
        ("Cd", "ug/Nm3", ["<0,5", 2, 3], {"below_limit": "zero"}, FLOWS),
        ("TSP", "mg/Nm3", [5, 6, 7], {}, FLOWS),
        ("TSP", "mg/Nm3", [5, 6, 7], {"pm10_basis": "assumed", "pm10_share": 80}, FLOWS),
        ("TSP", "mg/Nm3", [5, 6, 7], {"pm10_basis": "pulp-paper/kiln-venturi"}, FLOWS),
        ("CO2", "ppm", [90000, 80000, 85000], {}, FLOWS),
        ("CO2", "ppm", [90000, 80000, 85000], {"biomass_share": 30}, FLOWS),
        ("NMVOC", "mg/Nm3", [5, 6, 7], {}, FLOWS),
        ("NMVOC", "mg/Nm3", [5, 6, 7], {"carbon_ratio": 1.3}, FLOWS),
        ("NMVOC", "mg/Nm3", [5, 6, 7], {"as_compound": True}, FLOWS),
        ("NOx", "mg/Nm3", [200, 190, 170], {"flow_basis": "actual", "reference_oxygen": 3, "oxygen": 11, **GAS}, FLOWS),
        ("NOx", "mg/Nm3", [200], {"flow_basis": "velocity", "diameter": 0.8, **GAS}, [{"velocity": 9, "moisture": 5}]),
        ("NOx", "mg/Nm3", [200_000, 190, 170], {}, FLOWS),
        ("PCDD-F", "mg/Nm3", [0.05], {}, FLOWS[:1]),
        ("NOx", "mg/Nm3", [200], {}, [{"flow": 5.5}]),
        ("NOx", "mg/Nm3", [200], {"hours": 24}, FLOWS[:1]),
    ],
)
def test_a_row_gives_exactly_what_stack_does(pollutant, unit, values, settings, samples):
    settings = {"hours": 6000} | settings
    taken = [{"concentration": value, **sample} for value, sample in zip(values, samples, strict=True)]
    alone = calculate("stack", pollutant=pollutant, unit=unit, samples=taken, **settings)
    grid = calculate("stack-report", pollutants=[row(pollutant, *values, unit=unit)], samples=samples, **settings)
    assert grid["sources"][0]["emissions"] == alone["sources"][0]["emissions"]
    assert sorted(item["code"] for item in grid["review"]) == sorted(item["code"] for item in alone["review"])


def test_a_slip_is_named_by_its_pollutant_and_sample():
    said = warnings(declare(report(row("CO", 10, 10), row("NOx", 150, 200_000))))
    assert "NOx, muestra 2: 200.000 mg/Nm³ es un valor poco habitual" in said.replace("\xa0", " ")


def test_pm10_is_not_asked_for_when_it_was_measured_too():
    result = declare(report(row("TSP", 10), row("PM10", 6)))
    assert own_kg(result) == pytest.approx({"TSP": 100, "PM10": 60})
    assert "no son PM10" not in warnings(result)
    assert "no son PM10" in warnings(declare(report(row("TSP", 10), row("PM10"))))


def test_a_content_is_a_share_of_the_reports_own_dust():
    rows = [row("Zn", 30, 40, unit="%", metal_in_oxide=80), row("TSP", 10, 20), row("Cd", None, "<900", unit="mg/kg")]
    totals = declare(report(*rows))["pollutants"]
    assert (totals["Zn"]["kg"], totals["Zn"]["method"]) == (pytest.approx(150 * 0.35 * 0.8), "C")
    assert totals["Cd"]["kg"] == pytest.approx(150 * 900e-6)
    analysis = calculate("dust-metals", dust=150, metals=[{"metal": "Cd", "unit": "mg/kg", "content": "<900"}])
    assert totals["Cd"]["kind"] == analysis["pollutants"]["Cd"]["kind"] != totals["Zn"]["kind"]


def test_a_content_with_no_dust_beside_it_takes_that_of_its_point():
    analysis = source("stack-report", {"pollutants": [row("Pb", 12, unit="%")]}, point="F1")
    assert kg(declare(analysis, measured("TSP", point="F1")))["Pb"] == pytest.approx(120)
    assert kg(declare(analysis))["Pb"] is None


def test_two_reports_at_one_point_are_periods_and_the_rest_of_its_hours_are_filled():
    spring = report(row("TSP", 10), row("Pb", 10, unit="%"), hours=1000, point="F1")
    autumn = report(row("TSP", 20), row("Pb", 5, unit="%"), hours=3000, point="F1")
    result = declare(spring, autumn, format=2, points=[{"name": "F1", "hours": 6000}])
    assert kg(result) == pytest.approx({"TSP": (100 + 600) * 1.5, "Pb": (10 + 30) * 1.5})
    assert "periods" in [item["code"] for item in result["review"]]


@pytest.mark.parametrize("inputs", [{}, {"pollutants": [{}, {"results": [{}, {}]}], "samples": [{}, {"flow": 9000}]}])
def test_an_empty_grid_gives_nothing_and_asks_nothing(inputs):
    result = calculate("stack-report", **inputs)
    assert (result["pollutants"], warnings(result)) == ({}, "")


def test_a_pollutant_with_no_result_is_named_and_not_counted():
    result = declare(report(row("NOx", 100), row("CO", None, None)))
    assert kg(result) == {"NOx": pytest.approx(1000)}
    assert "Sin ningún resultado en el informe: CO." in warnings(result)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"pollutants": [row("NOx", 1), row("NOx", None, 2)]}, "pollutants[1].pollutant: Este contaminante ya tiene"),
        ({"pollutants": [row(None, 1)]}, "pollutants[0].pollutant: Elige"),
        ({"pollutants": [row("NOx", 1, unit=None)]}, "pollutants[0].unit: Elige"),
        ({"pollutants": [row("NOx", 1, unit="%")]}, "pollutants[0].unit: «%» no es una opción"),
        ({"pollutants": [row("Pb", 1, unit="ppm")]}, "pollutants[0].unit: «ppm» no es una opción"),
        ({"pollutants": [row("CO", None, 2e6, unit="ppm")]}, "pollutants[0].results[1].value: No puede pasar"),
        ({"pollutants": [row("Pb", 60, unit="%"), row("Zn", 50, unit="%")]}, "[1].results[0].value: Los contenidos"),
        ({"pollutants": [row("Pb", 1, 120, unit="%")]}, "[0].results[1].value: Los contenidos"),
        ({"hours": None}, "inputs.hours: Falta"),
        ({"flow": None}, "inputs.flow: Falta"),
        ({"flow": None, "samples": [{}, {}]}, "samples[1].flow: Falta"),
        ({"reference_oxygen": 3, "samples": [{}, {}]}, "samples[1].oxygen: Falta"),
        ({"reference_oxygen": 3, "oxygen": 22}, "inputs.oxygen: Debe ser menor"),
        ({"reference_oxygen": 3, "samples": [{}, {"oxygen": 22}]}, "samples[1].oxygen: Debe ser menor"),
    ],
)
def test_a_fault_is_named_at_its_cell(changes, said):
    assert said in refusal("stack-report", **report(row("NOx", None, 100))["inputs"] | changes)


def test_the_method_is_each_rows_standard_and_a_missing_one_is_asked_in_its_row():
    rows = [{}, row("NOx", 100, standard="UNE-EN 14792"), row("CO", 10), row("Pb", 0.1, standard="EPA 29")]
    result = declare(report(*rows))
    methods = {key: (t["designation"], t["proposed_method_codes"]) for key, t in result["pollutants"].items()}
    assert methods == {"NOx": ("UNE-EN 14792", ["CEN/ISO"]), "CO": (None, []), "Pb": ("EPA 29", [])}
    [asked] = [item for item in result["review"] if item["code"] == "designation"]
    assert asked["fields"] == [{"source": 0, "field": "inputs.pollutants[2].standard"}]
    assert [answer["text"] for answer in asked["answers"]] == ["DIN 33962"]

    totals = declare(report(*rows) | {"designation": "Método propio"}, format=2)["pollutants"]
    assert (totals["NOx"]["designation"], totals["CO"]["designation"]) == ("UNE-EN 14792", "Método propio")

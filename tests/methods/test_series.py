"""Samples that are read by columns give what they give one by one: the figure, the working and every message."""

from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from isuri.engine.fields import Rows
from isuri.engine.series import Series
from isuri.methods.registry import get_calculator
from isuri.values.errors import InputError

STACK = get_calculator("stack")
ONE_BY_ONE = replace(STACK, fields=tuple(replace(f, alike=False) if isinstance(f, Rows) else f for f in STACK.fields))

SOUND = st.fixed_dictionaries(
    {
        "concentration": st.sampled_from([0, -0.0, 1e-4, 40, 41.5, 9e5, 2e6, "<0,5", "<3", "44", "900000"]),
        "flow": st.sampled_from([0, 3, 20_000, 21_000.5, 9e8, "20000", "3"]),
    },
    optional={"moisture": st.sampled_from([None, 0.1, 12, 80, ""])},
)
ODD = st.sampled_from([-1, 1e16, float("nan"), float("inf"), True, None, "x", "1.234", [], {}, 7, "Verano"])
NAMES = st.sampled_from(["concentration", "flow", "moisture", "campaign", "velocity", "unknown"])
ABOUT = st.sampled_from(
    [
        {},
        {"unit": "ppm"},
        {"unit": "ug/Nm3", "below_limit": "half"},
        {"wet": True, "moisture": 10},
        {"flow_basis": "normal-wet"},
        {"campaigns": [{"name": "Verano", "hours": 400}, {"name": "Invierno", "hours": 600}]},
    ]
)


def outcome(calculator, values, catalogue):
    try:
        return calculator.calculate(values, catalogue)[1]
    except InputError as error:
        return error.say("es"), error.path


@settings(max_examples=1000)
@given(st.lists(SOUND, min_size=1, max_size=8), ABOUT, st.lists(st.tuples(st.integers(0, 7), NAMES, ODD), max_size=1))
def test_columns_and_rows_agree(catalogue, samples, about, slips):
    samples = [dict(sample) for sample in samples]
    for index, sample in enumerate(samples if "campaigns" in about else ()):
        sample["campaign"] = ("Verano", "Invierno")[index % 2]
    for index, name, value in slips:
        samples[index % len(samples)][name] = value
    values = {"pollutant": "NOx", "unit": "mg/Nm3", "hours": 1000, "samples": samples, **about}
    assert outcome(STACK, values, catalogue) == outcome(ONE_BY_ONE, values, catalogue)


def test_a_long_series_is_read_by_columns_and_its_one_slip_is_named(catalogue):
    samples = [{"concentration": 100 + n % 2 * 100, "flow": 10_000} for n in range(8000)]
    samples[7001]["flow"] = 9e8
    values = {"pollutant": "NOx", "unit": "mg/Nm3", "hours": 8000, "samples": samples}
    inputs, result = STACK.calculate(values, catalogue)
    assert isinstance(inputs.rows("samples"), Series)
    assert round(result.emissions[0].amount.value) == 4000 * 1 + 3999 * 2 + 180_000
    assert "muestra 7002" in result.notices[0].text.say("es")

"""Short ways to write a facility and calculate it."""

import pytest

import isuri

GAS_BOILER = {"guide": "pulp-paper", "equipment": "boiler", "fuel": "natural-gas", "amount": 285000, "unit": "GJ"}


def source(calculator, inputs, **more):
    return {"calculator": calculator, "inputs": inputs, **more}


def known(pollutant, kg, method="C", point=None, **more):
    return source("known-amount", {"pollutant": pollutant, "kg": kg, "method": method, **more}, point=point)


def measured(pollutant, concentration=100, hours=1000, point=None, **more):
    """10,000 Nm³/h, so the default 100 mg/Nm³ is 1 kg for each hour."""
    samples = [{"concentration": concentration, "flow": 10000}]
    inputs = {"pollutant": pollutant, "unit": "mg/Nm3", "hours": hours, "samples": samples, **more}
    return source("stack", inputs, point=point)


def declare(*sources, lang="es", **top):
    return isuri.calculate({"format": 1, "sources": list(sources), **top}, lang)


def calculate(calculator, **inputs):
    return declare(source(calculator, inputs))


def kg(declaration):
    return {pollutant: total["kg"] for pollutant, total in declaration["pollutants"].items()}


def findings(declaration):
    return {name: finding["value"] for name, finding in declaration["sources"][0]["findings"].items()}


def warnings(declaration):
    """Every warning, the sources' and the facility's, as one text."""
    return "\n".join([*declaration["warnings"], *(w for s in declaration["sources"] for w in s["warnings"])])


def refusal(calculator, **inputs):
    with pytest.raises(isuri.InputError) as refused:
        calculate(calculator, **inputs)
    return refused.value.say("es")

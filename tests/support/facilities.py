"""Short ways to write a facility and calculate it."""

import pytest

import isuri

GAS_BOILER = {"guide": "pulp-paper", "equipment": "boiler", "fuel": "natural-gas", "amount": 285000, "unit": "GJ"}


def source(calculator, inputs, **more):
    return {"calculator": calculator, "inputs": inputs, **more}


def known(pollutant, kg, method="C", point=None, **more):
    return source("known-amount", {"pollutant": pollutant, "kg": kg, "method": method, **more}, point=point)


def named(name, kg):
    return {**known("CO", kg), "name": name}


def plant(*sources, **more):
    return {"format": 1, "facility": {"name": "Planta", "year": 2024}, "sources": list(sources), **more}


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
    return {pollutant: total["kg"] for pollutant, total in given(declaration).items()}


def own_kg(declaration):
    """What the only source's calculator gives, before the ledger puts any part into its whole."""
    [only] = declaration["sources"]
    figures = {emission["pollutant"]: None for emission in only["emissions"]}
    for emission in only["emissions"]:
        if emission["kg"] is not None:
            figures[emission["pollutant"]] = (figures[emission["pollutant"]] or 0) + emission["kg"]
    return figures


def given(declaration):
    """The totals that a calculator gives, without those that only the ledger's rules bring in."""
    listed = {emission["pollutant"] for source in declaration["sources"] for emission in source["emissions"]}
    return {pollutant: total for pollutant, total in declaration["pollutants"].items() if pollutant in listed}


def findings(declaration):
    return {name: finding["value"] for name, finding in declaration["sources"][0]["findings"].items()}


def warnings(declaration):
    """Every warning, the sources' and the facility's, as one text."""
    return "\n".join([*declaration["warnings"], *(w for s in declaration["sources"] for w in s["warnings"])])


def refusal(calculator, **inputs):
    with pytest.raises(isuri.InputError) as refused:
        calculate(calculator, **inputs)
    return refused.value.say("es")

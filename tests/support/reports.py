"""Short ways to write a laboratory's report."""

from .facilities import source


def row(pollutant, *values, unit="mg/Nm3", **more):
    """None is a blank cell."""
    results = [{} if value is None else {"value": value} for value in values]
    return {"pollutant": pollutant, "unit": unit, "results": results, **more}


def report(*rows, point=None, **more):
    """10,000 Nm³/h for 1,000 hours, so each mg/Nm³ is 10 kg."""
    return source("stack-report", {"pollutants": list(rows), "flow": 10000, "hours": 1000, **more}, point=point)

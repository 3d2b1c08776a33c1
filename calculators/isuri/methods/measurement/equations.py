"""From samples in a stack to a year's mass, a laboratory's conversions, and the place of the sampling ports."""

from collections.abc import Sequence
from math import fsum, pi
from typing import Literal

from ...values.numbers import denoise

SECONDS_IN_HOUR = 3600

Position = Literal["ideal", "acceptable", "refused"]


def mean_load(samples: Sequence[tuple[float, float]]) -> float:
    """The mean of concentration × flow, from pairs of the two [the concentration's unit × Nm³/h].

    (C1·Q1 + … + Cn·Qn) / n, with Q dry. Non-ferrous guide, section 6.

    >>> mean_load([(10, 1000), (30, 2000)])
    35000.0
    """
    return fsum([concentration * flow for concentration, flow in samples]) / len(samples)


def mean_content(results: Sequence[tuple[float, bool]], share: float) -> float:
    """The mean of several analyses of a dust, each with whether it is a detection limit. Not in the guides.

    A limit counts as `share` of itself.

    >>> mean_content([(10, False), (4, True)], 0.5)
    6.0
    """
    return fsum(value * share if below else value for value, below in results) / len(results)


def mass_flow(load: float, kg_in_unit: float) -> float:
    """The mass flow [kg/h], from the mean load and the kg in one Nm³ at a concentration of one.

    Non-ferrous guide, section 6.

    >>> round(mass_flow(35_000, 1e-6), 9)
    0.035
    """
    return load * kg_in_unit


def yearly_mass(rate: float, hours: float) -> float:
    """The mass emitted [kg/year], from the mass flow in kg/h and the operating hours. Non-ferrous guide, section 6.

    >>> yearly_mass(1.5, 8000)
    12000.0
    """
    return rate * hours


def milligrams_in_ppm(molar_mass: float, molar_volume: float) -> float:
    """The mg/Nm³ in one ppm of a gas: M / V, in g/mol and l/mol. Pulp and paper guide, section 1.3.

    >>> round(milligrams_in_ppm(46, 22.4), 2)
    2.05
    """
    return molar_mass / molar_volume


def coverage(hours: float, gaps: float) -> float:
    """The part of the operating hours that a monitor measured [%]. Not in the guides.

    >>> coverage(8000, 2000)
    75.0
    """
    return 100 * (1 - gaps / hours)


def filled_hours(gaps: float, load: float) -> float:
    """The hours at the mean that a monitor's gaps amount to, at a load in per cent of that mean. Not in the guides.

    >>> filled_hours(200, 150)
    300.0
    """
    return gaps * load / 100


def circle_area(diameter: float) -> float:
    """A round duct's section [m²], from its diameter in m: π·D² / 4.

    >>> round(circle_area(3), 4)
    7.0686
    """
    return pi * diameter**2 / 4


def duct_flow(velocity: float, area: float) -> float:
    """The flow through a duct [m³/h], from the velocity in m/s and the section in m². Not in the guides.

    >>> duct_flow(10, 0.5)
    18000.0
    """
    return velocity * area * SECONDS_IN_HOUR


def normal_flow(actual: float, celsius: float, pressure: float, normal_kelvin: float, normal_pressure: float) -> float:
    """A flow at the stack's temperature [°C] and absolute pressure [kPa], in normal conditions [Nm³/h].

    Qn = Q · T0 / (T0 + t) · p / p0, for an ideal gas. Not in the guides.

    >>> round(normal_flow(12_000, 273.15, 90, 273.15, 100))
    5400
    """
    return actual * normal_kelvin / (normal_kelvin + celsius) * pressure / normal_pressure


def dry_share(moisture: float) -> float:
    """The part of a gas that is not water, from its water in per cent by volume, below 100. Not in the guides.

    A wet flow is multiplied by it, and a wet concentration divided.

    >>> dry_share(25)
    0.75
    """
    return 1 - moisture / 100


def at_measured_oxygen(corrected: float, reference: float, measured: float, air: float) -> float:
    """Undo a concentration's correction to a reference oxygen content.

    C = Cref · (air − O2) / (air − O2ref), all in per cent, dry, and below the air's. Not in the guides.

    >>> at_measured_oxygen(180, 3, 11, 21)
    100.0
    """
    return corrected * (air - measured) / (air - reference)


def equivalent_diameter(a: float, b: float) -> float:
    """The diameter that stands for a rectangular duct of sides a and b [m]: 2ab / (a + b).

    Pulp and paper guide, annex III.

    >>> equivalent_diameter(2, 6)
    3.0
    """
    return 2 * a * b / (a + b)


def in_diameters(length: float, diameter: float) -> float:
    """A straight run of stack, counted in diameters. Pulp and paper guide, annex III.

    >>> in_diameters(9.6, 1.2)
    8.0
    """
    return denoise(length / diameter)


def port_position(runs: Sequence[float], ideal: Sequence[float], refused: Sequence[float]) -> Position:
    """How good a place is, from the runs L1 before it and L2 after it. All are in diameters.

    Ideal when both runs reach theirs. Refused when either is no longer than its least, though the guide writes "and".
    Pulp and paper guide, annex III.

    >>> [port_position(runs, (8, 2), (2, 0.5)) for runs in ((8, 2), (4, 1), (2, 0.5))]
    ['ideal', 'acceptable', 'refused']
    """
    if all(run >= best for run, best in zip(runs, ideal, strict=True)):
        return "ideal"
    return "acceptable" if all(run > least for run, least in zip(runs, refused, strict=True)) else "refused"

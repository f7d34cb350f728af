"""Hummel's critical speeds of a rotor on its oil film, with fig. 55 rebuilt.

With the load ∝ 1/(1 − χ) on the semicircular locus, the film's stiffness eigenvalues λ = ω²h/g
solve λ² − (1 + s)λ + s + 1/χ = 0, where s = 1/(1 − χ), and Γ = λ(1.04 s)².
The load is taken for the rotor's weight.
"""

import math
from functools import cache

import scipy

from calc.case import Running
from calc.constants import GRAVITY, Floats

STABLE_ECCENTRICITY = 0.7
QUOTED_POINTS = ((100.0, 1.085), (100.0, 3.97))
"""(Γ, λ) as Problem 11 reads them from the missing figure."""
QUOTED_LEAST_NUMBER = 23.3


def hummel_number(running: Running) -> float:
    """Return Γ = (p·ψ²/η)²·h/g."""
    bearing = running.bearing
    rate = running.pressure * bearing.relative_clearance**2 / running.viscosity
    return rate**2 * bearing.radial_clearance / GRAVITY


def clearance_for(running: Running, number: float) -> float:
    """Return the radial clearance that gives this Γ, which grows as h⁵."""
    return float(running.bearing.radial_clearance * (number / hummel_number(running)) ** 0.2)


def curve_eccentricity(eigenvalue: Floats) -> Floats:
    """Return the χ at which λ > 1 is an eigenvalue."""
    half = (eigenvalue**2 / (eigenvalue - 1)) / 2
    return 1 - 1 / (half + (half**2 - eigenvalue) ** 0.5)


def curve_number(eigenvalue: Floats) -> Floats:
    """Return Γ on the rebuilt curve at λ > 1."""
    return eigenvalue * (1.04 / (1 - curve_eccentricity(eigenvalue))) ** 2


@cache
def curve_nose() -> tuple[float, float]:
    """Return λ and Γ where Γ is least.

    >>> print(f"{curve_nose()[1]:.1f}")
    24.4
    """
    best = scipy.optimize.minimize_scalar(curve_number, bounds=(1.1, 4))
    return float(best.x), float(best.fun)


def eigenvalues(number: float) -> tuple[float, float] | None:
    """Return both λ for a Γ, or None left of the curve, where Hummel calls the journal unstable."""
    nose, least = curve_nose()
    if number < least:
        return None

    def excess(log_rise: float) -> float:
        return math.log(curve_number(1 + math.exp(log_rise)) / min(number, 1e24))

    low, high = (scipy.optimize.brentq(excess, math.log(nose - 1), end) for end in (-33, 30))
    return 1 + math.exp(low), 1 + math.exp(high)


def critical_speed(clearance: float, eigenvalue: float = 1.0) -> float:
    """Return ω = √(λg/h). The book approximates the first critical speed by λ = 1."""
    return math.sqrt(eigenvalue * GRAVITY / clearance)

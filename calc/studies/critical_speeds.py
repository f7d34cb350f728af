"""A rigid rotor on one bearing's film: its stability, its orbit, its coefficients, and Hummel's speeds."""

from dataclasses import dataclass

import numpy as np

from calc import critical, whirl
from calc.case import Running
from calc.checking import Check
from calc.constants import GRAVITY, Array
from calc.reynolds import dynamics
from calc.reynolds.curve import rough_curve


@dataclass(frozen=True, eq=False)
class Stability:
    """The rotor against its threshold. Speeds are given as ω·√(m·c/F)."""

    onset: whirl.Onset | None
    mass_number: float
    threshold: dynamics.Threshold
    eccentricities: Array
    threshold_speeds: Array
    """At each eccentricity; infinite where no rotor whirls."""
    own_speeds: Array
    """The speed at which this rotor runs at each eccentricity."""


def stability(result: Check) -> Stability:
    """Return the stability map of a checked bearing."""
    running, mass = result.loaded(), result.case.rotor_mass
    threshold = dynamics.threshold(result.detail().film)
    number = whirl.mass_number(running, mass)
    solved = rough_curve(running.bearing.bore, running.bearing.length_ratio)
    loads = np.geomspace(solved.solved.sommerfeld[2], solved.solved.sommerfeld[-2], 240)
    with np.errstate(divide="ignore"):
        limits = np.maximum(solved.instability_at(loads), 0) ** -0.5
    own = number**0.5 * running.sommerfeld / loads
    films = whirl.OverSpeed(running, result.detail().film)
    onset = result.vibration.onset if result.vibration else whirl.threshold_speed(films, result.case.rotor)
    return Stability(onset, number, threshold, solved.at(loads).eccentricity, limits, own)


@dataclass(frozen=True, eq=False)
class Orbit:
    """The journal's path about its place after a knock, in m."""

    turns: Array
    along_load: Array
    sideways: Array


def orbit(result: Check) -> Orbit:
    """Return the linear orbit of a checked bearing's rotor."""
    running = result.loaded()
    rotor = result.case.rotor
    critical = rotor.critical_speed and rotor.critical_speed / running.speed
    turns, path = dynamics.orbit(result.detail().film, whirl.mass_number(running, rotor.mass), critical=critical)
    along_load, sideways = path.T * running.bearing.pad_clearance
    return Orbit(turns, along_load, sideways)


def coefficients(result: Check, speeds: Array) -> tuple[Array, Array]:
    """Return the stiffness and the damping, each as (speeds, xx xy yx yy). NaN means too thin."""
    stiffness, damping = np.full((2, len(speeds), 4), np.nan)
    films = whirl.OverSpeed(result.loaded(), result.detail().film)
    for row, speed in enumerate(speeds.tolist()):
        if detail := films.at(speed):
            stiffness[row], damping[row] = detail.stiffness.ravel(), detail.damping.ravel()
    return stiffness, damping


@dataclass(frozen=True)
class Hummel:
    """A bearing on Hummel's curve."""

    number: float
    """Γ."""
    eigenvalues: tuple[float, ...]
    critical_speeds: tuple[float, ...]
    """Two, or none where he calls the journal unstable."""
    approximate_speed: float
    running_eigenvalue: float
    """ω²h/g at the running speed."""


def hummel(running: Running) -> Hummel:
    """Return Hummel's critical speeds."""
    gap, number = running.bearing.radial_clearance, critical.hummel_number(running)
    roots = critical.eigenvalues(number) or ()
    speeds = tuple(critical.critical_speed(gap, root) for root in roots)
    return Hummel(number, roots, speeds, critical.critical_speed(gap), running.speed**2 * gap / GRAVITY)

"""One bearing over a range of speed, at a fixed load and viscosity: coefficients and onset of whirl."""

import math
from dataclasses import dataclass, replace

import numpy as np
import scipy

from calc.case import Running
from calc.constants import Array
from calc.models import Prediction, reynolds
from calc.reynolds.curve import curve
from calc.reynolds.dynamics import threshold
from calc.reynolds.position import at_load


@dataclass(frozen=True)
class Onset:
    """The lowest speed at which a rigid rotor whirls, and the whirl's frequency over that speed."""

    speed: float
    whirl_ratio: float


def mass_number(running: Running, rotor_mass: float) -> float:
    """Return M = m·c·ω²/F, with the pad clearance. For a rotor's own weight, √M is ω√(c/g)."""
    return rotor_mass * running.bearing.pad_clearance * running.speed**2 / running.load


def onset(running: Running, rotor_mass: float) -> Onset | None:
    """Return where whirl starts as the speed rises, or None if it does not in the solver's range."""
    bearing = running.bearing
    solved = curve(bearing.bore, bearing.length_ratio)
    # So falls as 1/ω and M rises as ω², so M·So² is the same at every speed.
    invariant = mass_number(running, rotor_mass) * running.sommerfeld**2
    loads = solved.solved.sommerfeld
    whirling = np.flatnonzero(solved.instability * invariant > loads**2)
    if not whirling.size or whirling[-1] >= len(loads) - 2:
        return None

    def excess(log_load: float) -> float:
        film = at_load(bearing.bore, bearing.length_ratio, math.exp(log_load))
        return threshold(film).instability - math.exp(2 * log_load) / invariant

    low, high = np.log(loads[whirling[-1] : whirling[-1] + 2]) + np.array([-1e-3, 1e-3])
    if excess(low) * excess(high) > 0:
        return None
    load = math.exp(scipy.optimize.brentq(excess, low, high, xtol=1e-3))
    ratio = threshold(at_load(bearing.bore, bearing.length_ratio, load)).whirl_ratio
    return Onset(running.speed * running.sommerfeld / load, ratio or 0.0)


def over_speeds(running: Running, speeds: Array, roughness: float) -> list[Prediction]:
    """Solve the film at each speed."""
    return [reynolds(replace(running, speed=float(speed)), roughness) for speed in speeds]

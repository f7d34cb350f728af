"""A rigid, symmetric rotor on the film's eight linear coefficients.

The rotor's mass is given as M = m·c·ω²/F, for the mass m on one bearing. The grooves stay where
they are while the journal moves, a full bore's feed among them.
"""

import math
from dataclasses import dataclass

import numpy as np

from calc.constants import Array
from calc.reynolds.film import Film


@dataclass(frozen=True)
class Threshold:
    """Where a rigid rotor begins to whirl, by the Routh–Hurwitz condition."""

    instability: float
    """1/`mass`, which passes smoothly through zero where whirl becomes impossible."""
    whirl_ratio: float | None
    """Whirl frequency over shaft speed at the threshold; None if there is no threshold."""

    @property
    def mass(self) -> float:
        """The greatest stable M; infinite if every rotor is stable."""
        return 1 / self.instability if self.instability > 0 else math.inf


def threshold(film: Film) -> Threshold:
    """Return the stability threshold of a rigid rotor on this film."""
    if film.bore.tilts:  # its pads push only through their pivots, so nothing drives the journal round
        return Threshold(-1.0, None)
    (kxx, kxy), (kyx, kyy) = (film.stiffness / film.sommerfeld).tolist()
    (bxx, bxy), (byx, byy) = (film.damping / film.sommerfeld).tolist()
    effective = (kxx * byy + kyy * bxx - kxy * byx - kyx * bxy) / (bxx + byy)
    squared = ((effective - kxx) * (effective - kyy) - kxy * kyx) / (bxx * byy - bxy * byx)
    if effective <= 0:  # no restoring stiffness: the lightest rotor whirls
        return Threshold(1e12, math.sqrt(abs(squared)))
    return Threshold(squared / effective, math.sqrt(squared) if squared > 0 else None)


def motion_matrix(film: Film, mass: float) -> Array:
    """Return A in d(x, y, x', y')/dτ = A·(x, y, x', y')."""
    forces = np.hstack([film.stiffness, film.damping]) / (film.sommerfeld * mass)
    return np.vstack([np.eye(2, 4, 2), -forces])


def orbit(film: Film, mass: float, size: float = 0.1) -> tuple[Array, Array]:
    """Return the turns of the shaft, and the path (x, y) about the equilibrium, after a knock along the load.

    It runs for eight swings of the least damped motion. The motion is linear, so the knock is scaled to
    give a first swing of `size` thinnest films. A growing orbit is cut off at one thinnest film.
    """
    rates, shapes = np.linalg.eig(motion_matrix(film, mass))
    slowest = rates[rates.real.argmax()]
    span = min(8 * math.tau / abs(slowest), 6 / max(abs(slowest.real), 1e-300))
    times = span * np.linspace(0, 1, 481) ** 1.3
    shares = np.linalg.solve(shapes, np.array([0, 0, 1, 0], dtype=complex))
    path = (np.exp(np.outer(times, rates)) * shares @ shapes[:2].T).real
    reach = np.hypot(*path.T)
    scale = size / max(reach[times <= math.pi / abs(slowest)].max(), 1e-300)
    beyond = np.flatnonzero(reach * scale > 1)
    end = beyond[0] if beyond.size else None
    return times[:end] / math.tau, path[:end] * scale * film.min_film

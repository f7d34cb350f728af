"""A symmetric rotor on the film's eight linear coefficients.

The rotor's mass is given as M = m·c·ω²/F, for the mass m on one bearing. The grooves stay where
they are while the journal moves, a full bore's feed among them.
"""

import math
from dataclasses import dataclass

import numpy as np

from calc.constants import Array
from calc.reynolds.film import Film

_SOFTEST = 1e-9
"""The least damping in any direction, over the greatest. Pads that are unloaded give none."""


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


def rotor_matrix(stiffness: Array, damping: Array, mass: float, critical: float | None = None) -> Array:
    """Return A in ż = A·z, in any consistent units, for a shaft with this critical speed on rigid supports.

    z is the rotor's place and velocity and then, if the shaft bends, the place of the journal, which has no mass.
    """
    unit, none = np.eye(2), np.zeros((2, 2))
    if not critical:
        return np.block([[none, unit], [-stiffness / mass, -damping / mass]])
    shaft = mass * critical**2 * unit
    yielding = np.linalg.inv(damping + _SOFTEST * np.abs(damping).max() * unit)
    return np.block(
        [
            [none, unit, none],
            [-shaft / mass, none, shaft / mass],
            [yielding @ shaft, none, -yielding @ (shaft + stiffness)],
        ]
    )


def motion_matrix(film: Film, mass: float, critical: float | None = None) -> Array:
    """Return A in dz/dτ = A·z, with z as in `rotor_matrix` and the critical speed over the shaft's."""
    return rotor_matrix(film.stiffness / film.sommerfeld, film.damping / film.sommerfeld, mass, critical)


def orbit(film: Film, mass: float, size: float = 0.1, critical: float | None = None) -> tuple[Array, Array]:
    """Return the turns of the shaft, and the path (x, y) about the equilibrium, after a knock along the load.

    It runs for eight swings of the least damped motion. The motion is linear, so the knock is scaled to
    give a first swing of `size` thinnest films. A growing orbit is cut off at one thinnest film.
    """
    rates, shapes = np.linalg.eig(motion_matrix(film, mass, critical))
    held = np.abs(rates) > 1e-6  # with its side pads unloaded, a journal may rest anywhere across
    slowest = rates[held][rates.real[held].argmax()]
    span = min(8 * math.tau / abs(slowest), 6 / max(abs(slowest.real), 1e-300))
    times = span * np.linspace(0, 1, 481) ** 1.3
    shares = np.linalg.lstsq(shapes, np.eye(len(rates), dtype=complex)[2])[0]
    path = (
        np.exp(np.outer(times, np.where(held, rates, 0))) * shares @ (shapes[4:] if critical else shapes[:2]).T
    ).real
    reach = np.hypot(*path.T)
    scale = size / max(reach[times <= math.pi / abs(slowest)].max(), 1e-300)
    beyond = np.flatnonzero(reach * scale > 1)
    end = beyond[0] if beyond.size else None
    return times[:end] / math.tau, path[:end] * scale * film.min_film

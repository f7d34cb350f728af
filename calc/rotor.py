"""A Jeffcott rotor on the film's eight coefficients: a disc on a springy shaft, between two equal bearings.

Everything is for one bearing, in SI. The journals have no mass, the shaft has no damping of its own, and nothing is
gyroscopic. Tilting pads bring their synchronous coefficients, which are only approximate at other frequencies.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calc.constants import Array
from calc.reynolds.dynamics import rotor_matrix
from calc.reynolds.film import Film

_SLOWEST = 1e-4
"""In rad/s. A journal that unloaded pads leave free to drift has a mode at rest, which is no vibration."""
_OVERDAMPED = 0.95
"""A motion with a greater damping ratio is no vibration."""


@dataclass(frozen=True)
class Rotor:
    """Its mass on this bearing, its first critical speed on rigid supports (None if rigid), and its unbalance."""

    mass: float
    critical_speed: float | None = None
    unbalance: float = 0.0

    @property
    def compliance(self) -> float:
        """How far the shaft bends for each N."""
        return 1 / (self.mass * self.critical_speed**2) if self.critical_speed else 0.0


@dataclass(frozen=True)
class Mode:
    """A free vibration."""

    frequency: float
    """In rad/s."""
    log_decrement: float
    """ln of one swing over the next; under zero if it grows."""
    forward: bool
    """Whether the disc whirls with the rotation."""


def modes(stiffness: Array, damping: Array, rotor: Rotor) -> list[Mode]:
    """Return the rotor's vibrations, the least damped first."""
    rates, shapes = np.linalg.eig(rotor_matrix(stiffness, damping, rotor.mass, rotor.critical_speed))
    found = [
        Mode(rate.imag, -math.tau * rate.real / rate.imag, bool((shape[0] * shape[1].conjugate()).imag > 0))
        for rate, shape in zip(rates.astype(complex).tolist(), shapes.T, strict=True)
        if rate.imag > _SLOWEST and -rate.real < _OVERDAMPED * abs(rate)
    ]
    return sorted(found, key=lambda mode: mode.log_decrement)


def journal_orbit(stiffness: Array, damping: Array, rotor: Rotor, speed: float) -> NDArray[np.complex128]:
    """Return the complex amplitudes, along x and y, of the journal's steady answer to the unbalance."""
    film = stiffness + 1j * speed * damping
    disc = np.eye(2) + rotor.compliance * film
    force = rotor.unbalance * speed**2 * np.array([1, -1j])
    return np.linalg.lstsq(film - rotor.mass * speed**2 * disc, force, rcond=1e-12)[0].astype(complex)


def orbit_radius(orbit: NDArray[np.complex128]) -> float:
    """Return the longer half axis of an elliptic orbit."""
    x, y = orbit
    return float(abs(x + 1j * y) + abs(x - 1j * y)) / 2


def film_taken(orbit: NDArray[np.complex128], film: Film, pad_clearance: float) -> float:
    """Return the greatest share of the film, anywhere round the bore, that an orbit takes up."""
    cells = film.cells
    swing = np.abs(orbit[0] * cells.normal[0] + orbit[1] * cells.normal[1])
    return float((swing / cells.gap.min(axis=2)).max() / pad_clearance)


def stability_margin(heaviest: float, whirl_frequency: float | None, rotor: Rotor) -> float:
    """Return how many times over the rotor is stable, from the heaviest rigid rotor that the film steadies.

    At the threshold the film acts as a plain spring, and whirls at its own share of the speed. The shaft is a second
    spring in series with it, so their two shares of the limit add up.
    """
    shaft = (whirl_frequency / rotor.critical_speed) ** 2 if whirl_frequency and rotor.critical_speed else 0.0
    used = rotor.mass / heaviest + shaft
    return 1 / used if used else math.inf


def least_critical_speed(heaviest: float, whirl_frequency: float | None, mass: float) -> float | None:
    """Return the critical speed under which a shaft would whip; None if none does, or if even a rigid one whirls."""
    if not whirl_frequency or mass >= heaviest:
        return None
    return whirl_frequency / math.sqrt(1 - mass / heaviest)

"""A Stribeck curve in which the film and the asperities share the load.

No measurement has checked this model. Its assumptions:

- Greenwood and Tripp's elastic contact of Gaussian surfaces, p = K·E′·F₅/₂(h/σ), with σ a third
  of δ + Δ, so that contact starts near the book's h₀ = δ + Δ.
- The film is that of smooth surfaces at one viscosity, and the journal stays on that film's locus.
- The asperities rub at one constant coefficient. Nothing wears or bends.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import Protocol

import numpy as np
import scipy

from calc.constants import Array
from calc.errors import NoSolution
from calc.reynolds.bores import Bore
from calc.reynolds.curve import States, curve

CONTACT_STIFFNESS = 5e7
"""K·E′ in Pa, assumed: K = 0.001, and E′ = 50 GPa for steel on white metal."""


class Shell(Protocol):
    """The shape of a bearing, in m."""

    @property
    def bore(self) -> Bore: ...
    @property
    def length_ratio(self) -> float: ...
    @property
    def diameter(self) -> float: ...
    @property
    def pad_clearance(self) -> float: ...


class Loaded(Protocol):
    """A bearing under a mean pressure, in oil of one viscosity."""

    @property
    def bearing(self) -> Shell: ...
    @property
    def pressure(self) -> float: ...
    @property
    def viscosity(self) -> float: ...


def gaussian_moment(separation: Array) -> Array:
    """Return F₅/₂(s) = ∫(x − s)^2.5 φ(x) dx from s up, by a parabolic cylinder function."""
    return np.exp(np.interp(separation, *_log_moments(), right=-np.inf))


@cache
def _log_moments() -> tuple[Array, Array]:
    table = np.linspace(0, 8, 81)
    values = scipy.special.pbdv(-3.5, table)[0] * np.exp(-(table**2) / 4)
    return table, np.log(values * math.gamma(3.5) / math.sqrt(math.tau))


@dataclass(frozen=True, eq=False)
class SharedLoad:
    """The curve, by rising speed. Its first point is at rest if `reaches_rest`."""

    speed: Array
    friction_coefficient: Array
    contact_share: Array
    """The share of the load on the asperities."""
    states: States
    reaches_rest: bool
    """False if the asperities cannot hold the load before the film leaves the solver's range."""

    def lift_off(self) -> float:
        """Return the speed from which the film carries 99 % of the load, or raise `NoSolution`."""
        if not self.contact_share[-1] < 0.01 < self.contact_share[0]:
            raise NoSolution("The surfaces would part at a film too thin, or too thick, for the contact model.")
        return float(np.interp(-0.01, -self.contact_share, self.speed))


def shared_load(running: Loaded, roughness: float, dry: float, stiffness: float = CONTACT_STIFFNESS) -> SharedLoad:
    """Return friction against speed for the bearing, load and viscosity of `running`.

    At each position of the journal the asperities' load is known. The film carries the rest,
    which fixes the speed, so nothing is iterated but the position at rest.
    """
    bearing = running.bearing
    solved = curve(bearing.bore, bearing.length_ratio)
    lightest, heaviest = solved.solved.sommerfeld[[3, -1]] * (1 - 1e-9)

    def contact(states: States) -> tuple[Array, Array]:
        """The asperities' force along the load, and their whole normal force, over the load."""
        along, normal = np.zeros((2, len(states.sommerfeld)))
        angles = bearing.bore.pad_angles(361)
        moved = states.eccentricity[:, None] * np.cos(angles[:, None] - states.attitude[:, None])
        gaps = bearing.bore.centred_gap(angles)[:, None] - moved
        if bearing.bore.tilts:  # the pads have rocked clear of the journal, until the thinnest film is the solved one
            pivots = np.array(bearing.bore.pivots)[:, None, None]
            closeness = bearing.bore.preload + states.eccentricity[:, None] * np.cos(pivots)
            gaps = 1 - closeness * np.cos(angles[:, None] - pivots)
            gaps += (states.min_film - gaps.min(axis=(0, 2)))[:, None]
        for angle, gap in zip(angles, gaps, strict=True):
            pressure = stiffness * gaussian_moment(gap * bearing.pad_clearance / (roughness / 3))
            along += np.trapezoid(pressure * np.cos(angle), angle) / (2 * running.pressure)
            normal += np.trapezoid(pressure, angle) / (2 * running.pressure)
        return along, normal

    def unsupported(log_load: float) -> float:
        return float(1 - contact(solved.at(np.exp([log_load])))[0][0])

    ends = math.log(lightest), math.log(heaviest)
    reaches_rest = unsupported(ends[1]) < 0 < unsupported(ends[0])
    deepest = scipy.optimize.brentq(unsupported, *ends, xtol=1e-9) if reaches_rest else ends[1]
    # The speed falls to zero within a tiny range of position, so crowd the points there.
    steps = np.concatenate([[0], np.geomspace(1e-4, 0.02, 25)[:-1], np.linspace(0.02, 1, 110)])
    states = solved.at(np.exp(deepest + (ends[0] - deepest) * steps))
    share, normal = contact(states)
    share = np.minimum(share, 1)
    if reaches_rest:
        share[0] = 1
    relative = 2 * bearing.pad_clearance / bearing.diameter
    return SharedLoad(
        speed=(1 - share) * running.pressure * relative**2 / (running.viscosity * states.sommerfeld),
        friction_coefficient=dry * normal + (1 - share) * relative * states.friction / states.sommerfeld,
        contact_share=share,
        states=states,
        reaches_rest=reaches_rest,
    )

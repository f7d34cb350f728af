"""The oil's speed and shear through the film's thickness, at Lobatto points from the shell (0) to the journal (1)."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial import legendre

from calc.constants import Array
from calc.reynolds.conditions import Viscosities
from calc.reynolds.grid import lobatto


@dataclass(frozen=True, eq=False)
class Thickness:
    """The operators on a polynomial through the film."""

    points: Array
    weights: Array
    stiffness: Array
    """The weak form of -d²/dy²."""
    integral: Array
    """`values @ integral` is their integral from the shell up to each point."""


@lru_cache(maxsize=8)
def thickness(degree: int) -> Thickness:
    """Return the operators for a polynomial of this degree."""
    points, weights, derivative = lobatto(degree)
    coefficients = np.linalg.inv(legendre.legvander(points, degree))
    integral = legendre.legval(points, legendre.legint(coefficients, lbnd=-1)) / 2
    return Thickness((points + 1) / 2, weights / 2, 2 * derivative.T @ (weights[:, None] * derivative), integral)


@dataclass(frozen=True, eq=False)
class Layers:
    """A film of known viscosity. Arrays are (pads, cells, points through the film); shares add up to 1 in each cell."""

    through: Thickness
    fluidity: Array
    """1/η, in the scales of the film."""
    from_neutral: Array
    """y − ȳ, where ȳ is the level at which a pressure gradient adds no shear."""
    factors: Array
    """(pads, cells, 3): `Viscosities`' shear, flow and drag."""
    dragged: Array
    """Each point's share of the flow that the journal drags."""
    pressed: Array
    """Each point's share of a flow that pressure drives."""

    @classmethod
    def of(cls, through: Thickness, fluidity: Array) -> "Layers":
        """Return the layers of a film with this 1/η."""
        weights = through.weights
        mean = fluidity @ weights
        neutral = fluidity @ (weights * through.points) / mean
        from_neutral = through.points - neutral[..., None]
        sheared = fluidity * from_neutral
        dragged = fluidity @ through.integral * weights
        pressed = -sheared @ through.integral * weights
        factors = np.stack([1 / mean, 12 * (sheared * from_neutral) @ weights, 1 - neutral], axis=2)
        return cls(through, fluidity, from_neutral, factors, _shares(dragged), _shares(pressed))

    def viscosities(self, places: int) -> Viscosities:
        """Return the factors of the Reynolds equation at even places on each pad, from its inlet to its outlet."""
        factors = np.exp(_spread(self.factors.shape[1], places) @ np.log(self.factors))
        return Viscosities(factors[..., :1], factors[..., 1:2], factors[..., 2:])


def _shares(parts: Array) -> Array:
    shares: Array = parts / parts.sum(axis=2, keepdims=True)
    return shares


@lru_cache(maxsize=16)
def _spread(cells: int, places: int) -> Array:
    """Return the matrix that takes values at the cells' middles to the places, by straight lines."""
    at = np.linspace(-0.5, cells - 0.5, places)
    before = np.clip(np.floor(at), 0, cells - 2).astype(int)
    matrix = np.zeros((places, cells))
    matrix[np.arange(places), before], matrix[np.arange(places), before + 1] = before + 1 - at, at - before
    return matrix

"""Where the pressure is sampled: Lobatto points across the film, a packed grid along it."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

from calc.constants import Array


@dataclass(frozen=True)
class Grid:
    """`along` cells on each pad, and `across` pressure points on half the bearing's length."""

    along: int
    across: int

    @property
    def rough(self) -> "Grid":
        """Half as fine, which is within about 1 % and serves for pictures."""
        return Grid(self.along // 2, max(round(self.across * 0.62), 4))


@lru_cache(maxsize=16)
def lobatto(degree: int) -> tuple[Array, Array, Array]:
    """Return the Gauss–Lobatto points on [-1, 1], their weights and the derivative matrix."""
    polynomial = legendre.Legendre.basis(degree)
    points = np.concatenate([[-1.0], np.sort(polynomial.deriv().roots().real), [1.0]])
    values = polynomial(points)
    derivative = values[:, None] / values / (points[:, None] - points + np.eye(degree + 1))
    derivative -= np.diag(derivative.sum(axis=1))
    return points, 2 / (degree * (degree + 1) * values**2), derivative


@dataclass(frozen=True)
class HalfLength:
    """A polynomial over the length that is zero at both edges, by its values at `points`."""

    points: Array
    """From the mid-plane, 0, towards the edge, 1, if it is even; otherwise from near -1."""
    weights: Array
    """Quadrature weights for the mean over the length."""
    stiffness: Array
    """The weak form of -d²/dz²."""
    band: Array
    """`stiffness` in LAPACK's lower band storage, transposed."""
    edge_slope: Array
    """The row that gives -d/dz at the edge."""
    nodes: Array
    """All the Lobatto points, from edge to edge."""
    node_weights: Array
    slope: Array
    """The matrix that gives d/dz at `nodes`."""
    lands: int = 1

    @cached_property
    def edges(self) -> NDArray[np.intp]:
        """Which of the `nodes` lie on an edge: the first and the last of each land."""
        return np.arange(len(self.nodes)).reshape(self.lands, -1)[:, [0, -1]].ravel()

    @cached_property
    def inside(self) -> NDArray[np.intp]:
        """Which of them do not."""
        return np.delete(np.arange(len(self.nodes)), self.edges)


@lru_cache(maxsize=16)
def half_length(count: int) -> HalfLength:
    """Return the operators for an even polynomial, with `count` points on half the length."""
    mirror = np.zeros((2 * count + 1, count))
    for index in range(count):
        mirror[count + index, index] = mirror[count - index, index] = 1
    return _operators(mirror, count)


@lru_cache(maxsize=16)
def whole_length(count: int) -> HalfLength:
    """Return the operators for any polynomial, with as many points on each half."""
    return _operators(np.eye(2 * count + 1)[:, 1:-1], 1)


@lru_cache(maxsize=16)
def two_lands(count: int, groove: float) -> HalfLength:
    """Return them for one polynomial on each side of a ring groove that takes this share of the whole length.

    Places are shares of half that whole length, and slopes are over half a land.
    """
    land, half = whole_length(count), (1 - groove) / 2
    points, nodes = (np.r_[half * each - (1 - half), half * each + (1 - half)] for each in (land.points, land.nodes))
    stiffness, slope = (np.kron(np.eye(2), each).astype(float) for each in (land.stiffness / 2, land.slope))
    weights, node_weights = np.tile(land.weights, 2) / 2, np.tile(land.node_weights, 2) / 2
    return HalfLength(points, weights, stiffness, lower_band(stiffness), -slope[-1], nodes, node_weights, slope, 2)


def _operators(spread: Array, first: int) -> HalfLength:
    """`spread` takes the unknowns to all the nodes; the first unknown is the node `first`."""
    nodes, weights, derivative = lobatto(len(spread) - 1)
    slope = derivative @ spread
    stiffness = slope.T @ (weights[:, None] * slope) / 2
    band = lower_band(stiffness)
    return HalfLength(nodes[first:-1], weights @ spread / 2, stiffness, band, -slope[-1], nodes, weights / 2, slope)


def lower_band(blocks: Array) -> Array:
    """Return symmetric blocks (..., m, m) as (..., m, m + 1): column j from its diagonal down."""
    size = blocks.shape[-1]
    band = np.zeros((*blocks.shape[:-1], size + 1))
    for column in range(size):
        band[..., column, : size - column] = blocks[..., column:, column]
    return band


def packed_angles(start: Array, end: Array, thinnest: Array, offset: Array, count: int) -> Array:
    """Return `count` angles for each pad, crowded round its thinnest film.

    The map is Sommerfeld's substitution, weakened so that the wide gap keeps enough points for
    the flows. `offset` is the journal's eccentricity to the pad. Arguments are columns.
    """
    ratio = ((1 + offset) / (1 - offset)) ** 0.3
    crowding = (ratio - 1) / (ratio + 1)
    ends = np.concatenate([start, end], axis=1) - thinnest
    ends += 2 * np.arctan2(crowding * np.sin(ends), 1 - crowding * np.cos(ends))
    even = ends[:, :1] + (ends[:, 1:] - ends[:, :1]) * (np.arange(count) / (count - 1))
    return even + thinnest - 2 * np.arctan2(crowding * np.sin(even), 1 + crowding * np.cos(even))

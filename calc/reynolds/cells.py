"""The film cut into finite volumes: where they lie, and how easily oil passes between them.

Arrays are (pads, places round the pad, places along the length). The last has one entry if the journal is aligned.
Even places round a pad are the pressure points, and odd ones the faces between them.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.constants import Array
from calc.reynolds.bores import Bore
from calc.reynolds.conditions import Conditions
from calc.reynolds.grid import Grid, HalfLength, half_length, lower_band, packed_angles, two_lands, whole_length
from calc.reynolds.rupture import Mask

FACES, INNER = np.s_[:, 1::2], np.s_[:, 2:-1:2]
_LEAST_PACKING_GAP = 0.05
"""As a share of a pad's thinnest film. The journal may cross a pad's circle beyond the pad's ends."""


@dataclass(frozen=True, eq=False)
class Cells:
    """The finite volumes of one film."""

    conditions: Conditions
    length: HalfLength
    angles: Array
    normal: Array
    """(2, pads, places): the cosine and sine of `angles`."""
    gap: Array
    """H, at the length's `nodes`."""
    widths: Array
    """The angle that each inner point stands for."""
    along: Array
    """The conductance of each face, at the length's `points`."""
    across: Array
    """The conductance towards the edges at each inner point, at the length's `nodes`."""
    along_growth: Array
    across_growth: Array
    """d/dH of the two."""

    def at_points(self, values: Array) -> Array:
        """Return values at the length's `nodes` without those on the edges."""
        return values[..., self.length.inside] if self.conditions.slant else values

    def mean(self, values: Array) -> Array:
        """Return the mean over the length of values at its `nodes`."""
        return values @ self.length.node_weights if self.conditions.slant else values[..., 0]

    def across_cells(self) -> Array:
        """Return the conductance towards the edges from each point to the next, the pad's two borders included."""
        per_angle = np.pad(self.mean(self.across) / self.widths, ((0, 0), (1, 1)), mode="edge")
        conductance: Array = (per_angle[:, 1:] + per_angle[:, :-1]) / 2 * np.diff(self.angles[:, ::2])
        return conductance

    def band(self) -> Array:
        """Return the matrix of the Reynolds equation, one row for each column of LAPACK's lower band storage."""
        length = self.length
        if self.conditions.slant:
            band = lower_band((length.slope.T * (self.across * length.node_weights)[:, :, None, :]) @ length.slope)
        else:
            band = self.across[..., None] * length.band
        weighted = self.along * length.weights
        band[..., 0] += weighted[:, 1:] + weighted[:, :-1]
        band[:, :-1, :, -1] = -weighted[:, 1:-1]
        return band.reshape(-1, band.shape[-1])

    def leakage(self, conductance: Array, pressure: Array) -> Array:
        """Return what a pressure drives along the length, out of each inner point, through this conductance."""
        length = self.length
        if self.conditions.slant:
            return (conductance * length.node_weights * (pressure @ length.slope.T)) @ length.slope
        return conductance * (pressure @ length.stiffness)

    @property
    def drag(self) -> Any:
        """The oil's mean speed in plain shear at each face, over the journal's."""
        viscosities = self.conditions.viscosities
        return viscosities.drag[FACES] if viscosities else 0.5

    @property
    def shear_factor(self) -> Array:
        """By how much turbulence multiplies the drag, at every place and node."""
        turbulence = self.conditions.turbulence
        return turbulence.shear(_local_number(self.conditions, self.gap)) if turbulence else np.ones_like(self.gap)

    def shear(self) -> Array:
        """Return ∫η/H dθ from each point to the next, as a mean over the length, by Simpson's rule."""
        viscosities = self.conditions.viscosities
        stress = self.mean((viscosities.shear if viscosities else 1.0) * self.shear_factor / self.gap)
        steps = np.diff(self.angles)
        before, after = steps[:, ::2], steps[:, 1::2]
        span = before + after
        ends = (2 - after / before) * stress[:, :-1:2] + (2 - before / after) * stress[:, 2::2]
        integral: Array = span / 6 * (ends + span**2 / (before * after) * stress[FACES])
        return integral


def _local_number(conditions: Conditions, gap: Array) -> Array:
    return gap / conditions.viscosities.shear if conditions.viscosities else gap


def _angles(bore: Bore, offsets: Array, grid: Grid, conditions: Conditions) -> Array:
    """Return the places round each pad, crowded at the thinnest film of the edge that is nearer to it."""
    x, y = offsets[:, :1], offsets[:, 1:]
    centres = np.array(bore.centres)[:, None]
    if bore.kind == "full":
        centres = np.arctan2(y, x) if conditions.feed_attitude is None else centres + conditions.feed_attitude
    if conditions.slant:
        x = x + conditions.slant * np.tanh(4 * x / conditions.slant)
    offset = np.hypot(x, y)
    if offset.max() > 1 - 2 * _LEAST_PACKING_GAP:
        thinnest = np.minimum(bore.least_gaps(offsets, conditions.slant), 2)
        offset = np.minimum(offset, 1 - _LEAST_PACKING_GAP * thinnest[:, None])
    half = bore.arc / 2
    return packed_angles(centres - half, centres + half, np.arctan2(y, x), offset, 2 * grid.along + 1)


def cut(bore: Bore, length_ratio: float, offsets: Array, grid: Grid, conditions: Conditions) -> Cells:
    """Return the finite volumes round a journal that lies at these offsets from the pads."""
    angles = _angles(bore, offsets, grid, conditions)
    normal = np.array([np.cos(angles), np.sin(angles)])
    gap = (1 - offsets[:, :1] * normal[0] - offsets[:, 1:] * normal[1])[..., None]
    length = half_length(grid.across)
    if conditions.slant:
        length = two_lands(grid.across - 3, conditions.parted) if conditions.parted else whole_length(grid.across)
        gap = gap - conditions.slant * normal[0][..., None] * length.nodes

    squared = gap * gap * conditions.viscosities.flow if conditions.viscosities else gap * gap
    widths = angles[:, 3::2] - angles[:, 1:-2:2]
    along = squared[FACES] / (angles[:, 2::2] - angles[:, :-2:2])[..., None]
    across = squared[INNER] * (widths / length_ratio**2)[..., None]
    along_power: Any = 3.0
    across_power: Any = 3.0
    if turbulence := conditions.turbulence:
        local = _local_number(conditions, gap)
        (slowed, change), (narrowed, side_change) = turbulence.along(local[FACES]), turbulence.across(local[INNER])
        along, along_power, across, across_power = along * slowed, 3 + change, across * narrowed, 3 + side_change
    points = np.s_[..., length.inside] if conditions.slant else np.s_[...]
    return Cells(
        conditions,
        length,
        angles,
        normal,
        gap,
        widths,
        along=(along * gap[FACES])[points],
        across=across * gap[INNER],
        along_growth=(along * along_power)[points],
        across_growth=across * across_power,
    )


def groove_pressure(cells: Cells) -> Array:
    """Return the pressure along each pad's inlet. It falls evenly over the lands beyond a groove's ends.

    A pad's outlet gets none. The film arrives there ruptured, and oil that is pressed back against the journal's drag
    refills it for a few degrees only. The Swift–Stieber condition would refill it for nothing, far upstream.
    """
    conditions = cells.conditions
    return conditions.supply * np.minimum((1 - np.abs(cells.length.points)) / (1 - conditions.groove), 1)


def first_rupture(bore: Bore, cells: Cells, offsets: Array, length_ratio: float) -> Mask:
    """Return a guess of where the film has ruptured: from soon after its thinnest to shortly before its widest."""
    x = offsets[:, :1, None] + cells.conditions.slant * cells.length.points
    y = offsets[:, 1:, None]
    past = (cells.angles[INNER][..., None] - np.arctan2(y, x)) % math.tau
    reach = 0.8 * length_ratio / (0.6 + length_ratio)
    reformed = math.pi if bore.kind == "full" else math.pi - 0.7 * reach
    guess: Mask = (past > reach * np.sqrt(np.maximum(1 - np.hypot(x, y), 0))) & (past < reformed)
    return guess.ravel()

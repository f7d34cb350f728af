"""The film at one position of the journal: pressure, force, friction, flows and coefficients.

    ∂/∂θ (G H³ ∂P/∂θ) + ∂/∂z (G H³ ∂P/∂z) = 12 ∂(D H)/∂θ + 12 ∂H/∂τ,   z in radii, τ = ωt

In a plain film G is 1 and D is ½; turbulence and a varying viscosity change them. Finite volumes run round each pad
and one polynomial spans the length. That gives a narrow symmetric band matrix, whose one factorisation also serves
the four perturbations.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy

from calc.constants import Array
from calc.reynolds import rupture
from calc.reynolds.bores import Bore
from calc.reynolds.cells import FACES, Cells, cut, first_rupture, groove_pressure
from calc.reynolds.conditions import PLAIN, Conditions
from calc.reynolds.grid import Grid, lobatto


@dataclass(frozen=True, eq=False)
class Film:
    """A solved film, without dimensions (see `calc.reynolds` for the scales and axes)."""

    bore: Bore
    length_ratio: float
    eccentricity: float
    attitude: float
    """From the load to the line of centres, in radians."""
    force: Array
    """The load that the film carries, along x and y."""
    stiffness: Array
    """d(force)/d(position), 2 × 2. Tilting pads follow a motion at the shaft's own speed, and have no mass."""
    damping: Array
    """d(force)/d(velocity/ω), 2 × 2."""
    angles: Array
    """(pads, points), both ends of each pad included."""
    thickness: Array
    """H at `angles`, in the mid-plane."""
    offsets: Array
    """(pads, 2): the journal's centre as seen from the centre of each pad."""
    inner_pressure: Array
    """(pads, points - 2, across): the pressure, without that at the pad's borders."""
    ruptured: rupture.Mask
    cells: Cells
    pad_forces: Array
    """(pads, 2)."""
    pad_coefficients: Array
    """(pads, 2, 4): each pad's stiffness beside its damping, with the pad held still."""
    tilts: Array | None = None
    """As in `Bore.offsets`."""

    @property
    def conditions(self) -> Conditions:
        """How it differs from a plain film."""
        return self.cells.conditions

    @property
    def sommerfeld(self) -> float:
        """So, the size of the load carried."""
        return math.hypot(*self.force)

    @cached_property
    def _bordered(self) -> Array:
        """`inner_pressure` with each pad's inlet and outlet."""
        return _with_ends(self.inner_pressure, groove_pressure(self.cells))

    @property
    def pressure(self) -> Array:
        """(pads, points, across + 1): the pressure from the mid-plane to the edge; if slanted, the lower edge."""
        half = self._bordered[..., 1 - len(self.stations) :]
        return np.concatenate([half, np.zeros_like(half[..., :1])], axis=2)

    @property
    def stations(self) -> Array:
        """Where `pressure` lies along the length: 0 at the mid-plane, 1 at the edge."""
        return self._land_nodes[len(self._land_nodes) // 2 :]

    @property
    def _land_nodes(self) -> Array:
        length = self.cells.length
        return lobatto(len(length.nodes) // length.lands - 1)[0]

    def pressure_at(self, stations: Array) -> Array:
        """Return (pads, points, stations): the pressure anywhere along the length, from -1 to 1.

        Of a slanted journal's two lands, this and `pressure` show the one that it leans on.
        """
        if self.conditions.slant:
            whole = np.pad(self._bordered[..., 2 - len(self._land_nodes) :], ((0, 0), (0, 0), (1, 1)))
        else:
            whole = np.concatenate([self.pressure[..., :0:-1], self.pressure], axis=2)
        found: Array = scipy.interpolate.barycentric_interpolate(self._land_nodes, whole, stations, axis=2)
        return np.maximum(found, 0)

    @cached_property
    def crest(self) -> Array:
        """(pads, points): the pressure round the bore in the plane of its peak, which is the mid-plane if aligned."""
        if not self.conditions.slant:
            return self._bordered[:, :, 0]
        field = self.pressure_at(np.sin(np.linspace(-1, 1, 161) * math.pi / 2))
        return field[:, :, field.max(axis=(0, 1)).argmax()]

    def _summit(self) -> tuple[Array, Array, int]:
        """Return the angles and the crest of the pad with the greatest pressure, and where that is."""
        pad, at = np.unravel_index(self.crest.argmax(), self.crest.shape)
        return self.angles[pad], self.crest[pad], int(at)

    @property
    def peak_pressure(self) -> float:
        """The greatest pressure, from a parabola through the three highest points of the crest."""
        _, pressure, at = self._summit()
        if not pressure[at] or at in (0, len(pressure) - 1):
            return float(pressure[at])
        before, top, after = pressure[at - 1 : at + 2]
        return float(top + (after - before) ** 2 / (8 * (2 * top - before - after)))

    @property
    def peak_angle(self) -> float | None:
        """Where the pressure is greatest, from the load and with the rotation; None if there is no pressure."""
        angles, pressure, at = self._summit()
        if not pressure[at]:
            return None
        if at in (0, len(pressure) - 1):
            return float(angles[at])
        square, linear, _ = np.polyfit(angles[at - 1 : at + 2] - angles[at], pressure[at - 1 : at + 2], 2)
        return float(angles[at] - linear / (2 * square))

    @property
    def end_angle(self) -> float | None:
        """Where the most loaded pad's pressure ends along the crest, measured like `peak_angle`."""
        angles, pressure, top = self._summit()
        if not pressure[top]:
            return None
        if pressure[top:].all():
            return float(angles[-1])
        last = top + int(np.argmax(pressure[top:] == 0)) - 1
        if last >= len(angles) - 2 or last == top:
            return float(angles[last + 1])
        # Near a rupture the pressure is a parabola with its vertex there, so its root runs straight to zero.
        before, at = np.sqrt(pressure[last - 1 : last + 1])
        return float(min(angles[last] + at * (angles[last] - angles[last - 1]) / (before - at), angles[last + 2]))

    @cached_property
    def pad_films(self) -> Array:
        """The thinnest film on each pad; if the journal is slanted, at an edge."""
        return self.bore.least_gaps(self.offsets, self.conditions.slant)

    @property
    def min_film(self) -> float:
        """The thinnest film on any pad."""
        return float(self.pad_films.min())

    @property
    def moment(self) -> Array:
        """The moment with which the film resists a slant, as forces along x and y on an arm of half the length."""
        if not self.conditions.slant:
            return np.zeros(2)
        length = self.cells.length
        levered = self.inner_pressure @ (length.weights * length.points) * self.cells.widths
        moment: Array = (self.cells.normal[:, :, 2:-1:2] * levered).sum(axis=(1, 2)) / 2
        return moment

    @cached_property
    def rise(self) -> Array:
        """(pads, faces, across): by how much the pressure rises over each face."""
        return np.diff(self._bordered, axis=1)

    def pressure_drag(self) -> Array:
        """Return the drag that the pressure's rise over each face adds on the journal, in the units of `shear`."""
        cells = self.cells
        drag: Array = (cells.drag * cells.at_points(cells.gap[FACES]) * self.rise) @ cells.length.weights
        return drag

    @property
    def friction(self) -> float:
        """The drag on the journal, μ·So/ψ, with each pad counted as full of oil."""
        return float(self.cells.shear().sum() + self.pressure_drag().sum()) / 2

    @property
    def pump_work(self) -> float:
        """The power with which the grooves press oil into the pads, in the units of `Cells.shear`."""
        cells = self.cells
        flows = cells.drag * cells.at_points(cells.gap[FACES]) - cells.along * self.rise / 12
        return float((flows[:, 0] @ (groove_pressure(cells) * cells.length.weights)).sum())

    @property
    def side_flow(self) -> float:
        """The oil that leaves both edges, over r·c·ω·l."""
        cells = self.cells
        edges = cells.length.edges
        slopes = self.inner_pressure @ cells.length.slope[edges].T * np.resize((1, -1), len(edges))
        across = cells.across[..., edges] if self.conditions.slant else cells.across
        flows = (across * slopes).sum(axis=2) / cells.widths / cells.length.lands
        return float((flows * (self.angles[:, 2:] - self.angles[:, :-2])).sum() / 48)

    @property
    def inlet_flow(self) -> float:
        """The oil drawn in at the leading edges of the pads, over r·c·ω·l."""
        cells = self.cells
        gap = cells.at_points(cells.gap)
        first, second = np.moveaxis(self._bordered[:, 1:3] - self._bordered[:, :1], 1, 0)
        near, far = (self.angles[:, 1:3] - self.angles[:, :1]).T[..., None]
        slope = (first * far / near - second * near / far) / (far - near)
        conductance = cells.along[:, 0] * near * (gap[:, 0] / gap[:, 1]) ** 3
        held_back = (conductance * slope / 12) @ cells.length.weights
        dragged = cells.mean(cells.drag * cells.gap[:, :1])[:, 0]
        return float((dragged - (held_back if self.conditions.supply else np.maximum(held_back, 0))).sum())


def _with_ends(inner: Array, inlet: Array | float) -> Array:
    field = np.empty((inner.shape[0], inner.shape[1] + 2, inner.shape[2]))
    field[:, 0], field[:, 1:-1], field[:, -1] = inlet, inner, 0.0
    return field


def default_grid(bore: Bore, length_ratio: float, conditions: Conditions = PLAIN) -> Grid:
    """Return the grid that the validation is run on. A slant crowds the pressure at an edge, so it gets more."""
    along = 160 if bore.arc > 1.2 * math.pi else 100
    if bore.pads and bore.arc < 0.6 * math.pi:
        along = 60
    return Grid(along, (6 if length_ratio <= 1.25 else 9) + (4 if conditions.slant else 0))


def solve_film(
    bore: Bore,
    length_ratio: float,
    eccentricity: float,
    attitude: float,
    grid: Grid,
    ruptured: rupture.Mask | None = None,
    conditions: Conditions = PLAIN,
    tilts: Array | None = None,
) -> Film:
    """Solve the film with the journal and the pads held in place, from a guess of the ruptured region."""
    offsets = bore.offsets(eccentricity, attitude, tilts)
    cells = cut(bore, length_ratio, offsets, grid, conditions)
    weights, normal = cells.length.weights, cells.normal[..., None]
    inlet = groove_pressure(cells) if conditions.supply else 0.0

    # The wedge term comes from the normals, so that it keeps its digits at tiny eccentricities.
    dragged = 12 * cells.drag * normal[:, :, 1::2]
    turning = dragged[:, :, 1:] - dragged[:, :, :-1]
    x = offsets[:, :1, None] + conditions.slant * cells.length.points if conditions.slant else offsets[:, :1, None]
    wedge = x * turning[0] + offsets[:, 1:, None] * turning[1]
    if conditions.viscosities:
        wedge = wedge - 12 * np.diff(cells.drag, axis=1)
    source = wedge * weights
    if conditions.supply:
        source[:, 0] += cells.along[:, 0] * weights * inlet
    if ruptured is None or ruptured.size != source.size:
        ruptured = first_rupture(bore, cells, offsets, length_ratio)
    flat, ruptured, factor = rupture.solve(cells.band(), source.ravel(), ruptured)
    pressure = flat.reshape(source.shape)

    # A step along x or y thins the film by the normal; a velocity squeezes it.
    bordered = _with_ends(pressure, inlet)
    flux = normal[:, :, 1::2] * (cells.along_growth * (bordered[:, 1:] - bordered[:, :-1]))
    inner_normal = normal[:, :, 2:-1:2]
    areas = inner_normal * (cells.widths[..., None] * weights)
    sources = np.empty((4, *pressure.shape))
    sources[:2] = (turning + flux[:, :, :-1] - flux[:, :, 1:]) * weights
    sources[:2] += inner_normal * cells.leakage(cells.across_growth, pressure)
    sources[2:] = 12 * areas
    pads = len(offsets)
    projection = areas.reshape(2, pads, -1).transpose(1, 0, 2) / 2
    changes = rupture.perturb(factor, sources.reshape(4, -1)).reshape(4, pads, -1).transpose(1, 2, 0)
    pad_coefficients = projection @ changes
    pad_forces = (projection @ flat.reshape(pads, -1, 1))[..., 0]
    force, coefficients = pad_forces.sum(axis=0), pad_coefficients.sum(axis=0)
    if conditions.supply:
        # The grooves are all of the bore that no inner point stands for, and an even pressure has no resultant.
        force = force - projection.reshape(pads, 2, -1, len(weights)).sum(axis=(0, 2)) @ inlet

    middle = cells.gap[..., cells.gap.shape[2] // 2]
    return Film(
        bore,
        length_ratio,
        eccentricity,
        attitude,
        force=force,
        stiffness=coefficients[:, :2],
        damping=coefficients[:, 2:],
        angles=cells.angles[:, ::2],
        thickness=middle[:, ::2],
        offsets=offsets,
        inner_pressure=pressure,
        ruptured=ruptured,
        cells=cells,
        pad_forces=pad_forces,
        pad_coefficients=pad_coefficients,
        tilts=tilts,
    )

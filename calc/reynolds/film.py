"""The film at one position of the journal: pressure, force, friction, flows and coefficients.

    ∂/∂θ (H³ ∂P/∂θ) + ∂/∂z (H³ ∂P/∂z) = 6 ∂H/∂θ + 12 ∂H/∂τ,   z in radii, τ = ωt

Finite volumes run round each pad and one even polynomial spans the length. That gives a narrow
symmetric band matrix, whose one factorisation also serves the four perturbations.
"""

import math
from dataclasses import dataclass

import numpy as np

from calc.constants import Array
from calc.reynolds import rupture
from calc.reynolds.bores import Bore
from calc.reynolds.grid import Grid, half_length, packed_angles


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
    """d(force)/d(position), 2 × 2."""
    damping: Array
    """d(force)/d(velocity/ω), 2 × 2."""
    angles: Array
    """(pads, points), both ends of each pad included."""
    thickness: Array
    """H at `angles`."""
    offsets: Array
    """(pads, 2): the journal's centre as seen from the centre of each pad."""
    inner_pressure: Array
    """(pads, points - 2, across): the pressure, without the zeros at the edges."""
    ruptured: rupture.Mask

    @property
    def sommerfeld(self) -> float:
        """So, the size of the load carried."""
        return math.hypot(*self.force)

    @property
    def pressure(self) -> Array:
        """(pads, points, across + 1): the pressure from the mid-plane to the edge."""
        pads, inner, across = self.inner_pressure.shape
        field = np.zeros((pads, inner + 2, across + 1))
        field[:, 1:-1, :-1] = self.inner_pressure
        return field

    @property
    def stations(self) -> Array:
        """Where `pressure` lies along the length: 0 at the mid-plane, 1 at the edge."""
        return np.append(half_length(self.inner_pressure.shape[2]).points, 1.0)

    @property
    def peak_pressure(self) -> float:
        """The greatest pressure, from a parabola through the three highest mid-plane points."""
        middle = self.pressure[:, :, 0]
        pad, at = np.unravel_index(middle.argmax(), middle.shape)
        if not middle[pad, at]:
            return 0.0
        before, top, after = middle[pad, at - 1 : at + 2]
        return float(top + (after - before) ** 2 / (8 * (2 * top - before - after)))

    @property
    def peak_angle(self) -> float | None:
        """Where the pressure is greatest, from the load and with the rotation; None if there is no pressure."""
        middle = self.pressure[:, :, 0]
        pad, at = np.unravel_index(middle.argmax(), middle.shape)
        if not middle[pad, at]:
            return None
        angle = self.angles[pad, at]
        square, linear, _ = np.polyfit(self.angles[pad, at - 1 : at + 2] - angle, middle[pad, at - 1 : at + 2], 2)
        return float(angle - linear / (2 * square))

    @property
    def end_angle(self) -> float | None:
        """Where the most loaded pad's pressure ends in the mid-plane, measured like `peak_angle`."""
        middle = self.pressure[:, :, 0]
        pad, top = np.unravel_index(middle.argmax(), middle.shape)
        if not middle[pad, top]:
            return None
        angles, pressure = self.angles[pad], middle[pad]
        last = top + int(np.argmax(pressure[top:] == 0)) - 1
        if last >= len(angles) - 2 or last == top:
            return float(angles[last + 1])
        # Near a rupture the pressure is a parabola with its vertex there, so its root runs straight to zero.
        before, at = np.sqrt(pressure[last - 1 : last + 1])
        return float(min(angles[last] + at * (angles[last] - angles[last - 1]) / (before - at), angles[last + 2]))

    @property
    def min_film(self) -> float:
        """The thinnest film on any pad."""
        thinnest = np.arctan2(self.offsets[:, 1], self.offsets[:, 0])
        on_pad = (thinnest - self.angles[:, 0]) % math.tau <= self.angles[:, -1] - self.angles[:, 0]
        return float(np.where(on_pad, 1 - np.hypot(*self.offsets.T), self.thickness.min(1)).min())

    @property
    def friction(self) -> float:
        """The drag on the journal, μ·So/ψ, with each pad counted as full of oil."""
        cosine, sine = np.cos(self.angles), np.sin(self.angles)
        x, y = self.offsets.T[:, :, None]
        offset = np.hypot(x, y)
        # ∫dθ/H in closed form, by Sommerfeld's substitution.
        root = np.sqrt(1 - offset**2)
        turn = np.arctan2(x * sine - y * cosine, 1 + root - x * cosine - y * sine)
        integral = (self.angles + 2 * turn) / root
        shear = (integral[:, -1] - integral[:, 0]).sum() / 2
        mean = self.inner_pressure @ half_length(self.inner_pressure.shape[2]).weights
        slope = (x * sine - y * cosine)[:, 1:-1]
        return float(shear - (mean * slope * self._widths).sum() / 4)

    @property
    def side_flow(self) -> float:
        """The oil that leaves both edges, over r·c·ω·l."""
        slope = self.inner_pressure @ half_length(self.inner_pressure.shape[2]).edge_slope
        flow = (self.thickness[:, 1:-1] ** 3 * slope * self._widths).sum()
        return float(flow / (12 * self.length_ratio**2))

    @property
    def inlet_flow(self) -> float:
        """The oil drawn in at the leading edges of the pads, over r·c·ω·l."""
        mean = self.inner_pressure[:, :2] @ half_length(self.inner_pressure.shape[2]).weights
        near, far = (self.angles[:, 1:3] - self.angles[:, :1]).T
        slope = (mean[:, 0] * far / near - mean[:, 1] * near / far) / (far - near)
        inlet = self.thickness[:, 0]
        return float((inlet / 2 - inlet**3 * np.maximum(slope, 0) / 12).sum())

    @property
    def _widths(self) -> Array:
        return (self.angles[:, 2:] - self.angles[:, :-2]) / 2


def default_grid(bore: Bore, length_ratio: float) -> Grid:
    """Return the grid that the validation is run on."""
    along = 160 if bore.arc > 1.2 * math.pi else 100
    return Grid(along, 6 if length_ratio <= 1.25 else 9)


def solve_film(
    bore: Bore,
    length_ratio: float,
    eccentricity: float,
    attitude: float,
    grid: Grid,
    ruptured: rupture.Mask | None = None,
) -> Film:
    """Solve the film with the journal held at a position, from a guess of the ruptured region."""
    centres = np.array(bore.centres)[:, None]
    x = eccentricity * math.cos(attitude) + bore.preload * np.cos(centres)
    y = np.full_like(x, eccentricity * math.sin(attitude))
    offset, thinnest = np.hypot(x, y), np.arctan2(y, x)
    if bore.kind == "full":
        centres = thinnest

    # Even entries are the pressure points and odd ones the cell faces between them.
    half = bore.arc / 2
    angles = packed_angles(centres - half, centres + half, thinnest, offset, 2 * grid.along + 1)
    normal = np.array([np.cos(angles), np.sin(angles)])
    thickness = 1 - x * normal[0] - y * normal[1]
    faces, inner = np.s_[..., 1::2], np.s_[..., 2:-1:2]
    widths = angles[:, 3::2] - angles[:, 1:-2:2]
    along = thickness[faces] ** 3 / (angles[:, 2::2] - angles[:, :-2:2])
    across = thickness[inner] ** 3 * widths / length_ratio**2
    length = half_length(grid.across)

    band = across[:, :, None, None] * length.band
    band[..., 0] += (along[:, 1:] + along[:, :-1])[:, :, None] * length.weights
    band[:, :-1, :, -1] = -along[:, 1:-1, None] * length.weights
    # The wedge term comes from the normals, so that it keeps its digits at tiny eccentricities.
    turning = normal[..., 3::2] - normal[..., 1:-2:2]
    source = 6 * (x * turning[0] + y * turning[1])[:, :, None] * length.weights
    if ruptured is None:
        past = (angles[inner] - thinnest) % math.tau
        reach = 0.8 * np.sqrt(1 - offset) * length_ratio / (0.6 + length_ratio)
        ruptured = np.repeat((past > reach) & (past < math.pi), grid.across)
    flat, ruptured, factor = rupture.solve(band.reshape(-1, grid.across + 1), source.ravel(), ruptured)
    pressure = flat.reshape(source.shape)

    # A step along x or y thins the film by the normal; a velocity squeezes it.
    rise = np.zeros((len(centres), grid.along, grid.across))
    rise[:, :-1] = pressure
    rise[:, 1:] -= pressure
    flux = (3 * along / thickness[faces] * normal[faces])[..., None] * rise
    sources = np.empty((4, *pressure.shape))
    sources[:2] = (6 * turning[..., None] + flux[:, :, :-1] - flux[:, :, 1:]) * length.weights
    sources[:2] += (3 * across / thickness[inner] * normal[inner])[..., None] * (pressure @ length.stiffness)
    areas = (normal[inner] * widths)[..., None] * length.weights
    sources[2:] = 12 * areas
    projection = areas.reshape(2, -1) / 2
    coefficients = projection @ rupture.perturb(factor, sources.reshape(4, -1)).T

    return Film(
        bore,
        length_ratio,
        eccentricity,
        attitude,
        force=projection @ flat,
        stiffness=coefficients[:, :2],
        damping=coefficients[:, 2:],
        angles=angles[:, ::2],
        thickness=thickness[:, ::2],
        offsets=np.concatenate([x, y], axis=1),
        inner_pressure=pressure,
        ruptured=ruptured,
    )

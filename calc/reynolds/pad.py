"""A flat sector pad under a turning collar, tilted until the moments on its pivot balance.

The film is laminar and at one viscosity, and the pad is rigid. Radii are in mean radii R, the
film in its thickness h at the pad's centre, and the pressure in ηωR²/h². The angle runs from the
pad's middle, with the motion. Finite volumes run along the motion and one polynomial spans the
width, as in `calc.reynolds.film`.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

import numpy as np
import scipy

from calc.constants import Array
from calc.errors import NoSolution
from calc.reynolds import rupture
from calc.reynolds.grid import lobatto, lower_band

_CELLS = 48
_DEGREE = 10
_STEEPEST = 0.93
_NO_TILT = "No tilt brings the centre of pressure over this pivot."


@dataclass(frozen=True, eq=False)
class PadFilm:
    """The film on one pad, without dimensions. Fields are (angles, radii)."""

    angles: Array
    radii: Array
    thickness: Array
    pressure: Array
    load: float
    centre: tuple[float, float]
    """The centre of pressure, as an angle and a radius."""
    torque: float
    inlet_flow: float

    @property
    def pivot(self) -> float:
        """The centre of pressure as a share of the pad's length, from the inlet."""
        return float((self.centre[0] - self.angles[0]) / (self.angles[-1] - self.angles[0]))

    @property
    def min_film(self) -> float:
        """The thinnest film."""
        return float(self.thickness.min())

    @property
    def capacity(self) -> float:
        """p·h₀²/(η·u·a), with p the mean pressure on the pad."""
        arc, width = self.angles[-1] - self.angles[0], self.radii[-1] - self.radii[0]
        return float(self.load * self.min_film**2 / (arc**2 * width))


def solve_pad(arc: float, width: float, pitch: float, roll: float = 0.0, hinge: float = 0.0) -> PadFilm:
    """Solve the film of a pad that is tilted about the radius at the angle `hinge`, and across it.

    `pitch` is the share of the film that the tilt takes from the outlet's outer corner, and `roll`
    the share that it takes from the outer edge.
    """
    points, weights, derivative = lobatto(_DEGREE)
    radii, weights, derivative = 1 + points * width / 2, weights * width / 2, derivative * 2 / width
    halves = -arc / 2 * np.cos(np.linspace(0, math.pi, 2 * _CELLS + 1))
    ahead, outward = np.outer(np.sin(halves - hinge), radii), np.outer(np.cos(halves - hinge), radii)
    film = 1 - pitch * ahead / ahead.max() - roll * (outward - 1) / (width / 2)
    if film.min() <= 0.01:
        raise NoSolution("The pad would tilt until it touched the collar.")
    angles, thickness, faces = halves[::2], film[::2], film[1::2]
    widths = np.diff(halves[1::2])[:, None]

    conductance = faces**3 * weights / radii / np.diff(angles)[:, None]
    across = thickness[1:-1] ** 3 * weights * radii * widths
    inner = derivative[:, 1:-1]
    band = lower_band((inner.T * across[:, None, :]) @ inner)
    band[..., 0] += (conductance[1:] + conductance[:-1])[:, 1:-1]
    band[:-1, :, -1] = -conductance[1:-1, 1:-1]
    source = (-6 * np.diff(faces, axis=0) * radii * weights)[:, 1:-1]
    flat = rupture.solve(band.reshape(-1, _DEGREE), source.ravel(), source.ravel() <= 0)[0]
    pressure = np.pad(flat.reshape(source.shape), 1)

    forces = pressure[1:-1] * widths * weights * radii
    load = float(forces.sum())
    if load <= 0:
        raise NoSolution(_NO_TILT)
    x, y = (float(trig(angles[1:-1]) @ forces @ radii) / load for trig in (np.cos, np.sin))
    rise = np.diff(pressure, axis=0)
    shear = radii**3 / faces * np.diff(angles)[:, None] + faces * rise * radii / 2
    inlet = faces[0] * radii * weights / 2 - conductance[0] * rise[0] / 12
    return PadFilm(
        angles,
        radii,
        thickness,
        pressure,
        load,
        (math.atan2(y, x), math.hypot(x, y)),
        torque=float((shear @ weights).sum()),
        inlet_flow=float(inlet.sum()),
    )


@lru_cache(maxsize=512)
def balanced_pad(arc: float, width: float, pivot: float, pivot_radius: float | None = None) -> PadFilm:
    """Return the film whose centre of pressure is over the pivot, or raise `NoSolution`.

    `pivot` is a share of the pad's length from the inlet. The pad rocks on a radial edge there,
    or, given `pivot_radius`, on a point, about which it also rolls.
    """
    hinge = (pivot - 0.5) * arc
    if pivot_radius is None:
        if pivot <= 0.5:
            raise NoSolution(
                "A flat, rigid pad on an edge at or before its middle forms no wedge in oil of one "
                "viscosity, so the model gives it no load."
            )
        return solve_pad(arc, width, _pitch_on_edge(arc, width, pivot), 0.0, hinge)

    def moments(tilt: Array) -> list[float]:
        film = solve_pad(arc, width, tilt[0], tilt[1], hinge)
        return [film.pivot - pivot, (film.centre[1] - pivot_radius) / width]

    start = [_pitch_on_edge(arc, width, max(pivot, 0.54)), 0.0]
    tilt = scipy.optimize.root(moments, start, options={"factor": 0.2, "eps": 1e-10, "diag": [1, 2]}).x
    if math.hypot(*moments(tilt)) > 1e-5 or tilt[0] < 1e-4:
        raise NoSolution(_NO_TILT)
    return solve_pad(arc, width, tilt[0], tilt[1], hinge)


def _pitch_on_edge(arc: float, width: float, pivot: float) -> float:
    def behind(pitch: float) -> float:
        return solve_pad(arc, width, pitch, 0.0, (pivot - 0.5) * arc).pivot - pivot

    if not behind(1e-4) < 0 < behind(_STEEPEST):
        raise NoSolution(_NO_TILT)
    return float(scipy.optimize.brentq(behind, 1e-4, _STEEPEST, xtol=1e-6))


@dataclass(frozen=True, eq=False)
class Thrust:
    """A whole thrust bearing under its load, in SI."""

    film: PadFilm
    load: float
    min_film: float
    pressure: Array
    friction_power: float
    friction_coefficient: float
    oil_flow: float
    """What the pads draw in at their leading edges."""

    def load_on(self, min_film: float) -> float:
        """Return the load that would thin the film to this; the tilt keeps its proportions."""
        return self.load * (self.min_film / min_film) ** 2

    def temperature_rise(self, density: float, specific_heat: float) -> float:
        """Return the oil's mean rise across a pad, if it takes all the heat."""
        return self.friction_power / (density * specific_heat * self.oil_flow)


class Ring(Protocol):
    """`count` pads on a mean diameter, each `length` along the motion and `width` across, in m."""

    @property
    def count(self) -> int: ...
    @property
    def diameter(self) -> float: ...
    @property
    def length(self) -> float: ...
    @property
    def width(self) -> float: ...


def thrust(pads: Ring, viscosity: float, speed: float, load: float, pivot: float, point: bool = False) -> Thrust:
    """Solve a Michell bearing. A `point` pivot lies on the radius that halves the pad's area."""
    radius = pads.diameter / 2
    width = pads.width / radius
    film = balanced_pad(pads.length / radius, width, pivot, math.hypot(1, width / 2) if point else None)
    gap = math.sqrt(pads.count * film.load * viscosity * speed * radius**4 / load)
    power = pads.count * film.torque * viscosity * speed**2 * radius**4 / gap
    return Thrust(
        film,
        load,
        min_film=film.min_film * gap,
        pressure=film.pressure * viscosity * speed * (radius / gap) ** 2,
        friction_power=power,
        friction_coefficient=power / (load * speed * radius),
        oil_flow=pads.count * film.inlet_flow * speed * radius**2 * gap,
    )

"""A sector pad under a turning collar: its film for any gap, and a flat pad tilted until its moments balance.

The film is laminar, and the pad is rigid. Radii are in mean radii R, the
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
from calc.reynolds.conditions import Viscosities
from calc.reynolds.field.streams import Strips, between_points
from calc.reynolds.grid import lobatto, lower_band

CELLS = 48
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
    strips: Strips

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


def places(arc: float, width: float) -> tuple[Array, Array]:
    """Return the angles of the grid's points and of the faces between them, and its radii."""
    return -arc / 2 * np.cos(np.linspace(0, math.pi, 2 * CELLS + 1)), 1 + lobatto(_DEGREE)[0] * width / 2


def solve_pad(arc: float, width: float, pitch: float, roll: float = 0.0, hinge: float = 0.0) -> PadFilm:
    """Solve the film of a flat pad that is tilted about the radius at the angle `hinge`, and across it.

    `pitch` is the share of the film that the tilt takes from the outlet's outer corner, and `roll`
    the share that it takes from the outer edge.
    """
    halves, radii = places(arc, width)
    ahead, outward = np.outer(np.sin(halves - hinge), radii), np.outer(np.cos(halves - hinge), radii)
    film = 1 - pitch * ahead / ahead.max() - roll * (outward - 1) / (width / 2)
    if film.min() <= 0.01:
        raise NoSolution("The pad would tilt until it touched the collar.")
    return solve_gap(arc, width, film)


def solve_gap(arc: float, width: float, film: Array, viscosities: Viscosities | None = None) -> PadFilm:
    """Solve the film in a gap that is given at `places`. Its viscosity may vary along the motion and through it."""
    _, weights, derivative = lobatto(_DEGREE)
    (halves, radii), weights, derivative = places(arc, width), weights * width / 2, derivative * 2 / width
    angles, thickness, faces = halves[::2], film[::2], film[1::2]
    widths, spans = np.diff(halves[1::2])[:, None], np.diff(angles)[:, None]
    cubed = film**3 * viscosities.flow[0] if viscosities else film**3
    dragged = faces * radii * weights * (viscosities.drag[0, 1::2] if viscosities else 0.5)

    conductance = cubed[1::2] * weights / radii / spans
    across = cubed[2:-1:2] * weights * radii * widths
    inner = derivative[:, 1:-1]
    band = lower_band((inner.T * across[:, None, :]) @ inner)
    band[..., 0] += (conductance[1:] + conductance[:-1])[:, 1:-1]
    band[:-1, :, -1] = -conductance[1:-1, 1:-1]
    source = -12 * np.diff(dragged, axis=0)[:, 1:-1]
    flat = rupture.solve(band.reshape(-1, _DEGREE), source.ravel(), source.ravel() <= 0)[0]
    pressure = np.pad(flat.reshape(source.shape), 1)

    forces = pressure[1:-1] * widths * weights * radii
    load = float(forces.sum())
    if load <= 0:
        raise NoSolution(_NO_TILT)
    x, y = (float(trig(angles[1:-1]) @ forces @ radii) / load for trig in (np.cos, np.sin))
    rise = np.diff(pressure, axis=0)
    radial_work = between_points((across * (pressure[1:-1] @ derivative.T) ** 2).sum(axis=1)[None])
    strips = Strips(
        angles[None],
        dragged=dragged.sum(axis=1)[None],
        pressed=-(conductance * rise).sum(axis=1)[None] / 12,
        shear=((viscosities.shear[0, 1::2] if viscosities else 1.0) * radii**3 / faces * spans @ weights)[None],
        pressure_drag=(dragged * rise).sum(axis=1)[None],
        work=((conductance * rise**2).sum(axis=1) + radial_work) / 12,
        conductance=(radii * spans / faces @ weights)[None],
        turbulent=np.ones((1, CELLS)),
    )
    return PadFilm(
        angles,
        radii,
        thickness,
        pressure,
        load,
        (math.atan2(y, x), math.hypot(x, y)),
        torque=float(strips.shear.sum() + strips.pressure_drag.sum()),
        inlet_flow=float(strips.dragged[0, 0] + strips.pressed[0, 0]),
        strips=strips,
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

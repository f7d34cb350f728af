"""The permitted region in the plane of pressure and speed. Korewa-Borowicz (32a), (47), (64)–(68)."""

import math
from dataclasses import dataclass

import numpy as np

from calc import film, heat, strength
from calc.case import Assumptions, Bearing, Running
from calc.constants import Array, Floats
from calc.friction import gumbel_factor

NAMES = ("I, film", "II, strength", "III, heat")


def film_limit(running: Running, speed: Floats, min_film: float) -> Floats:
    """Return curve I, the pressure that the film carries, Korewa-Borowicz (32a)."""
    b = running.bearing
    return film.gumbel_pressure(running.viscosity, speed, b.diameter, b.land_length, b.radial_clearance, min_film)


def strength_limit(running: Running, assumed: Assumptions) -> float:
    """Return curve II, Korewa-Borowicz (47). It is infinite for a journal that is not overhung."""
    if assumed.overhung is False:
        return math.inf
    bearing = running.bearing
    guest = strength.guest_factor(assumed.torque, running.load, bearing.length)
    whole = strength.allowed_pressure(assumed.allowed_stress, bearing.length / bearing.diameter, guest)
    return whole * bearing.length * bearing.diameter / bearing.area


def housing_factor(bearing: Bearing, assumed: Assumptions, rise: float) -> float:
    """Return the ξ with which the loaded area sheds what the housing does at this rise, however that was described."""
    return assumed.heat_shed(bearing, rise) / float(heat.heat_shed(bearing.area, rise, 1.0))


def heat_limit(bearing: Bearing, speed: Floats, min_film: float, rise: float, factor: float) -> Floats:
    """Return curve III, the pressure whose heat the housing sheds, Korewa-Borowicz (65), (66).

    The book takes μ at the thinnest allowed film, whatever the pressure.
    """
    root_effect = math.sqrt(2 * min_film * bearing.relative_clearance / bearing.diameter)
    coefficient = gumbel_factor(bearing.diameter, bearing.land_length) * root_effect
    coefficient /= film.capacity_factor(bearing.length_ratio)
    return float(heat.heat_shed(1.0, rise, factor)) / (coefficient * speed * bearing.diameter / 2)


def oil_limit(running: Running, speed: Floats, min_film: float) -> Floats:
    """Return curve IV, Korewa-Borowicz (67), (68): the geometric mean of curve I and P/(l·d)."""
    return (film_limit(running, speed, min_film) * running.pressure) ** 0.5


@dataclass(frozen=True, eq=False)
class Limits:
    """The four curves at some speeds, as pressures."""

    film: Array
    strength: Array
    heat: Array
    oil: Array

    def permitted(self, cooled: bool) -> Array:
        """Return the greatest permitted pressure. Oil cooling lifts curve III."""
        lowest: Array = self._binding(cooled).min(axis=0)
        return lowest

    def binding(self, cooled: bool) -> list[str]:
        """Return the name of the lowest curve at each speed."""
        return [NAMES[index] for index in self._binding(cooled).argmin(axis=0)]

    def _binding(self, cooled: bool) -> Array:
        return np.array([self.film, self.strength, self.heat][: 2 if cooled else 3])


def limits(running: Running, assumed: Assumptions, speeds: Array, min_film: float) -> Limits:
    """Return the curves for a bearing, with curve III at the allowed temperature."""
    bearing = running.bearing
    rise = assumed.allowed_temperature - assumed.ambient_temperature
    return Limits(
        film_limit(running, speeds, min_film),
        np.full_like(speeds, strength_limit(running, assumed)),
        heat_limit(bearing, speeds, min_film, rise, housing_factor(bearing, assumed, rise)),
        oil_limit(running, speeds, min_film),
    )


@dataclass(frozen=True, eq=False)
class Region:
    """A bearing in its permitted region."""

    min_film: float
    here: Limits
    """The curves at the bearing's own speed."""
    permitted: float
    binding: str
    inside: bool
    speeds: Array
    curves: Limits
    """Over `speeds`, which span both the bearing's speed and the crossing of curves I and III."""


def region(running: Running, assumed: Assumptions, film_share: float, cooled: bool) -> Region:
    """Return the region in which the film keeps a share of the radial clearance."""
    thinnest = film_share * running.bearing.radial_clearance
    here = limits(running, assumed, np.array([running.speed]), thinnest)
    permitted = float(here.permitted(cooled)[0])
    corner = running.speed * math.sqrt(here.heat[0] / here.film[0])
    speeds = np.geomspace(min(corner, running.speed) / 12, max(corner, running.speed) * 4, 120)
    curves = limits(running, assumed, speeds, thinnest)
    return Region(thinnest, here, permitted, here.binding(cooled)[0], running.pressure <= permitted, speeds, curves)

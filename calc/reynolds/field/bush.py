"""Conduction in the bush, round it and through it, by Fourier modes.

A fixed bore is one ring, whose grooves take no heat. Tilting pads are separate sectors with insulated ends. The mean
of each passes its heat to the room through the housing; the other modes die away towards the outside.
"""

import math
from dataclasses import dataclass

import numpy as np

from calc.constants import Array

_MODES = 40


@dataclass(frozen=True)
class Bush:
    """Its outer radius in m, and its conductivity in W/(m·K)."""

    radius: float
    conductivity: float


@dataclass(frozen=True, eq=False)
class Modes:
    """The modes of a bush behind one land of the film. Each body is the whole ring, or one pad."""

    bush: Bush
    bore_radius: float
    length: float
    starts: Array
    """(bodies, 1, 1): the angle at which each begins."""
    span: float
    orders: Array
    phases: Array
    outside: Array
    """Each mode's reflection at the outer face: 1 if no heat leaves there."""
    shapes: Array
    """(bodies, cells, modes): each mode's mean over each cell of the film."""

    @classmethod
    def of(cls, bush: Bush, radius: float, length: float, borders: Array, separate: bool, housing: float) -> "Modes":
        """Return them for cells between (pads, cells + 1) `borders`. `housing` conducts to the room, in W/K."""
        middles, halves = (borders[:, 1:] + borders[:, :-1]) / 2, (borders[:, 1:] - borders[:, :-1]) / 2
        if separate:
            span, starts = float(borders[0, -1] - borders[0, 0]), borders[:, :1, None]
            orders, phases = np.arange(1, _MODES // 2 + 1) * math.pi / span, np.zeros(_MODES // 2)
        else:
            span, starts, middles, halves = math.tau, np.zeros((1, 1, 1)), middles.reshape(1, -1), halves.reshape(1, -1)
            orders, phases = np.repeat(np.arange(1.0, _MODES + 1), 2), np.tile([0, math.pi / 2], _MODES)
        biot = housing / (len(starts) * span * length * bush.conductivity)
        spread = halves[..., None] * orders
        shapes = np.cos((middles[..., None] - starts) * orders - phases) * np.sin(spread) / spread
        return cls(bush, radius, length, starts, span, orders, phases, (orders - biot) / (orders + biot), shapes)

    def _resistances(self, radii: Array) -> Array:
        """Return (radii, modes): each mode's temperature there, for a watt of it into the bore."""
        inward, ratio = self.bore_radius / radii[:, None], self.bore_radius / self.bush.radius
        profile = inward**self.orders + self.outside * (ratio**2 / inward) ** self.orders
        flux = self.bush.conductivity * self.orders * (1 - self.outside * ratio ** (2 * self.orders))
        resistances: Array = profile / (flux * self.length * self.span / 2)
        return resistances

    def resistance(self) -> Array:
        """Return (bodies, cells, cells): the face's temperature above its body's mean, for a watt into each cell."""
        return (self.shapes * self._resistances(np.array([self.bore_radius]))) @ self.shapes.transpose(0, 2, 1)

    def temperatures(self, means: Array, heat: Array, angles: Array, radii: Array) -> Array:
        """Return (bodies, angles, radii) for the face's `means`, (bodies, cells) of heat, and (bodies, angles)."""
        amplitudes = heat[:, None, :] @ self.shapes
        waves = np.cos((angles[..., None] - self.starts) * self.orders - self.phases) * amplitudes
        drop = heat.sum(axis=1)[:, None, None] * np.log(radii / self.bore_radius) / self._ring_conductance
        found: Array = means[:, None, None] - drop + waves @ self._resistances(radii).T
        return found

    def mean_temperature(self, means: Array, heat: Array) -> float:
        """Return the mean over all of the metal, which sets how the bore grows."""
        outer, inner = self.bush.radius**2, self.bore_radius**2
        depth = outer / (outer - inner) * math.log(self.bush.radius / self.bore_radius) - 0.5
        return float((means - heat.sum(axis=1) * depth / self._ring_conductance).mean())

    @property
    def _ring_conductance(self) -> float:
        return self.bush.conductivity * self.length * self.span

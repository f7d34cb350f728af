"""A solved temperature field, in SI and °C."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.constants import Array
from calc.reynolds.duty import Duty
from calc.reynolds.field.bush import Modes
from calc.reynolds.field.energy import Temperatures
from calc.reynolds.field.layers import thickness
from calc.reynolds.field.streams import Streams
from calc.reynolds.film import Film


@dataclass(frozen=True, eq=False)
class TemperatureField:
    """Temperatures are means over the length. Powers and flows are those of the whole bearing."""

    duty: Duty
    """With the running clearance."""
    film: Film
    """Its scales rest on the viscosity at `mean_temperature`."""
    mean_temperature: float
    """Of the film, weighted by where its heat is made."""
    streams: Streams
    modes: Modes
    temperatures: Temperatures
    levels: Array
    """Where the film's temperatures lie, from 0 on the lining to 1 on the journal."""
    friction_power: float
    pump_power: float
    """What supply pressure adds to the heat in the film."""
    inlet_flow: float
    side_flow: float
    """What would leave at the edges with no supply pressure."""
    feed_flow: float
    """What supply pressure adds to that."""

    @property
    def angles(self) -> Array:
        """(pads, cells): the middle of each cell, from the load."""
        return (self.streams.borders[:, 1:] + self.streams.borders[:, :-1]) / 2

    @property
    def lining(self) -> Array:
        """The temperature of the lining's face, at `angles`."""
        return self.temperatures.film[..., 0]

    @property
    def oil(self) -> Array:
        """The mean temperature through the film, at `angles`."""
        return self.temperatures.film @ thickness(len(self.levels) - 1).weights

    @cached_property
    def pad_hot_spots(self) -> list[tuple[float, float]]:
        """The angle and the temperature of each pad's hottest point, by a parabola through three cells."""
        spots = []
        for angles, lining in zip(self.angles, self.lining, strict=True):
            at = int(lining.argmax())
            spot = float(angles[at]), float(lining[at])
            if 0 < at < len(lining) - 1:
                square, linear, top = np.polyfit(angles[at - 1 : at + 2] - spot[0], lining[at - 1 : at + 2], 2)
                if square < 0:
                    spot = spot[0] - float(linear / (2 * square)), float(top - linear**2 / (4 * square))
            spots.append(spot)
        return spots

    @property
    def max_temperature(self) -> float:
        """The hot spot: the hottest point of the lining's face."""
        return max(temperature for _, temperature in self.pad_hot_spots)

    @property
    def hot_angle(self) -> float:
        """Where it lies, from the load and with the rotation, between -π and π."""
        return math.remainder(max(self.pad_hot_spots, key=lambda spot: spot[1])[0], math.tau)

    @property
    def hottest_oil(self) -> float:
        """The hottest point within the film."""
        return float(self.temperatures.film.max())

    @property
    def shaft_temperature(self) -> float:
        """The same all round, because the shaft turns fast."""
        return float(self.temperatures.film[0, 0, -1])

    @property
    def bush_temperature(self) -> float:
        """The mean over the metal of the bush."""
        return self.modes.mean_temperature(self.temperatures.means, self.temperatures.into_bush)

    @property
    def by_housing(self) -> float:
        """The heat that leaves through the bush."""
        return float(self.temperatures.into_bush.sum()) * self.duty.feed.lands

    @property
    def by_oil(self) -> float:
        """The heat that leaves in the oil."""
        return self.temperatures.into_oil * self.duty.feed.lands

    @property
    def imbalance(self) -> float:
        """The heat that leaves over the power that goes in, less 1."""
        return (self.by_oil + self.by_housing) / (self.friction_power + self.pump_power) - 1

    @property
    def supply_flow(self) -> float:
        """The oil that these temperatures rest on. A pad that draws in less than arrives spills the rest."""
        spilt_too = self.temperatures.added / self.duty.heat_capacity if self.duty.feed.lands == 1 else 0.0
        return max(self.side_flow + self.feed_flow, spilt_too)

    @property
    def outlet_temperature(self) -> float:
        """Of all the oil that leaves, mixed. If the oil is not cooled, it is the sump's."""
        passing = self.feed_flow if self.duty.feed.kind == "ring-groove" else self.supply_flow
        if self.duty.cooling != "oil" or not passing:
            return self.temperatures.fresh
        # A ring groove's oil is taken to leave at twice the film's rise, which may overshoot.
        return min(self.temperatures.fresh + self.by_oil / (self.duty.heat_capacity * passing), self.hottest_oil)

    def in_bush(self, angles: Array, depths: Array) -> Array:
        """Return (pads, angles, depths) at (pads, angles) and these depths under the face. A ring takes any rows."""
        solved, rows = self.temperatures, angles.reshape(len(self.temperatures.means), -1)
        found = self.modes.temperatures(solved.means, solved.into_bush, rows, self.duty.radius + depths)
        return found.reshape(*angles.shape, len(depths))

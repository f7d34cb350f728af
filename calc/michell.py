"""Michell tilting-pad thrust bearings, by Schiebel's formulas as Korewa-Borowicz gives them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calc.constants import AT, KGF, RPM
from calc.errors import InputError
from calc.fits import din_unit

PIVOT_OFFSET = 0.12
"""e/a, from the pad's middle towards its outlet; zero for a shaft that turns both ways."""
GREATEST_PRESSURE = 30 * AT
SMALL_BEARING_PRESSURE = 20 * AT
GREATEST_SPEED = 65.0
GREATEST_PU = 2000 * AT
PAD_COUNTS = range(4, 17)
SUPPLY_SPEED = 1.25
DRAIN_SPEED = 0.75


@dataclass(frozen=True)
class Pads:
    """`count` pads on a mean diameter d, each `length` a along the motion and `width` b across."""

    count: int
    diameter: float
    length: float
    width: float

    def __post_init__(self) -> None:
        if self.width >= self.diameter:
            raise InputError("width", "must be less than the mean diameter")
        if self.fill_ratio > 1:
            raise InputError("length", "the pads overlap: together they are longer than the ring")

    @property
    def fill_ratio(self) -> float:
        """φ = i·a/(π·d)."""
        return self.count * self.length / (math.pi * self.diameter)

    @property
    def aspect(self) -> float:
        """a/b."""
        return self.length / self.width

    def pressure(self, load: float) -> float:
        """Return the load over the area of the pads."""
        return load / (self.count * self.length * self.width)

    def surface_speed(self, speed: float) -> float:
        """Return u at the mean diameter."""
        return speed * self.diameter / 2


def allowed_film(diameter: float, units: float) -> float:
    """Return h₀ as x DIN tolerance units; the book takes x from 0.5 to 2."""
    return units * din_unit(diameter)


def schiebel_load(pads: Pads, viscosity: float, speed: float, film: float) -> float:
    """Return the load that the pads carry on a thinnest film h₀."""
    sliding = viscosity * pads.surface_speed(speed) * pads.width * pads.length**2
    return 2 / 15 * pads.count * sliding / (film**2 * (1 + pads.aspect**2))


def schiebel_film(pads: Pads, viscosity: float, speed: float, load: float) -> float:
    """Return the thinnest film under a load; the inverse of `schiebel_load`."""
    return math.sqrt(schiebel_load(pads, viscosity, speed, 1.0) / load)


def schiebel_ring_pressure(pads: Pads, viscosity: float, speed: float, units: float) -> float:
    """Return Schiebel's greatest pressure. It is load over the whole ring, π·d·b, not the pads."""
    shape = pads.fill_ratio**2 / pads.count * pads.diameter ** (4 / 3) / (1 + pads.aspect**2)
    return float(877 * shape * viscosity / KGF * speed / RPM / units**2 * AT)


def limits(pads: Pads, load: float, speed: float, capacity: float) -> dict[str, tuple[float, float]]:
    """Return the value and the limit of `force`, `pressure`, `surface_speed` and `pu`."""
    pressure, sliding = pads.pressure(load), pads.surface_speed(speed)
    return {
        "force": (load, capacity),
        "pressure": (pressure, GREATEST_PRESSURE),
        "surface_speed": (sliding, GREATEST_SPEED),
        "pu": (pressure * sliding, GREATEST_PU),
    }


def pipe_bore(flow: float, speed: float) -> float:
    """Return the bore of the pipe that carries a volume flow at a speed."""
    return math.sqrt(4 * flow / (math.pi * speed))


def size(
    shaft: float,
    load: float,
    speed: float,
    viscosity: float,
    units: float,
    fill: float,
    aspect: float,
    pressure: float,
    referee: Callable[[Pads, float], float] | None = None,
) -> Pads:
    """Return the pads of least outer diameter that clear the shaft and hold on film and pressure.

    `referee` gives another model's load on some pads and film. The lower of that and Schiebel's then counts.
    """

    def scaled(count: int, diameter: float) -> Pads:
        length = fill * math.pi * diameter / count
        return Pads(count, diameter, length, length / aspect)

    def smallest(count: int) -> Pads:
        one = scaled(count, 1.0)
        capacity = schiebel_load(one, viscosity, speed, allowed_film(1.0, units))
        if referee:
            capacity = min(capacity, referee(one, allowed_film(1.0, units)))
        needs = shaft / (1 - one.width), math.sqrt(one.pressure(load) / pressure), (load / capacity) ** 0.3
        return scaled(count, max(needs) * (1 + 1e-9))

    counts = [count for count in PAD_COUNTS if fill * math.pi / count / aspect < 0.9]
    return min(map(smallest, counts), key=lambda pads: pads.diameter + pads.width)

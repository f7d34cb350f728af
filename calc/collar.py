"""Collar thrust bearings: checking and sizing by the book's limits on p, u and p·u."""

import math
from dataclasses import dataclass

from calc.constants import AT, KGF
from calc.errors import InputError
from calc.heat import friction_power

MEAN_DIAMETER_RATIO = 6
"""The book's normal d_m/h."""
FORCED_OIL_GAIN = 2.0
"""The low end of the 2 to 2.5 times more pressure that forced oil allows."""
DUTIES = {"normal": (4 * AT, 8.0), "extreme": (10 * AT, 10.0)}
"""The greatest p and u with ring oiling. Their products, 32 and 100, are the limits on p·u."""
RING_OIL_LOAD = 1200 * KGF
TURBINE_LOAD = 1500 * KGF
GREATEST_LOAD = 3000 * KGF


@dataclass(frozen=True)
class Collars:
    """`count` equal collars between two diameters."""

    inner_diameter: float
    outer_diameter: float
    count: int

    def __post_init__(self) -> None:
        if self.outer_diameter <= self.inner_diameter:
            raise InputError("outer_diameter", "must be larger than the shaft diameter")

    @property
    def mean_diameter(self) -> float:
        """d_m."""
        return (self.outer_diameter + self.inner_diameter) / 2

    @property
    def height(self) -> float:
        """h, a collar's radial width."""
        return (self.outer_diameter - self.inner_diameter) / 2

    def pressure(self, load: float) -> float:
        """Return the mean pressure, if the collars share the load evenly."""
        return load / (self.count * math.pi * self.mean_diameter * self.height)

    def surface_speed(self, speed: float) -> float:
        """Return u at the mean diameter."""
        return speed * self.mean_diameter / 2


def allowed_pressure(duty: str, forced_oil: bool) -> float:
    """Return the greatest mean pressure. Forced oil raises the normal limit; the extreme one is the book's maximum."""
    pressure, _ = DUTIES[duty]
    return pressure * FORCED_OIL_GAIN if forced_oil and duty == "normal" else pressure


def limits(collars: Collars, load: float, speed: float, duty: str, forced_oil: bool) -> dict[str, tuple[float, float]]:
    """Return the value and the limit of `pressure`, `surface_speed`, `pu` and `force`."""
    pressure, sliding = collars.pressure(load), collars.surface_speed(speed)
    most, fastest = allowed_pressure(duty, forced_oil), DUTIES[duty][1]
    return {
        "pressure": (pressure, most),
        "surface_speed": (sliding, fastest),
        "pu": (pressure * sliding, most * fastest),
        "force": (load, GREATEST_LOAD if forced_oil else RING_OIL_LOAD),
    }


def size(shaft: float, load: float, duty: str, forced_oil: bool) -> Collars:
    """Return the fewest collars of d_m/h = 6 that keep the pressure within its limit."""
    outer = shaft * (MEAN_DIAMETER_RATIO + 1) / (MEAN_DIAMETER_RATIO - 1)
    needed = Collars(shaft, outer, 1).pressure(load) / allowed_pressure(duty, forced_oil)
    return Collars(shaft, outer, max(1, math.ceil(needed)))


@dataclass(frozen=True)
class CollarCheck:
    """Collars at work, against the book's limits."""

    collars: Collars
    load: float
    pressure: float
    surface_speed: float
    friction_power: float
    limits: dict[str, tuple[float, float]]

    @property
    def broken(self) -> list[str]:
        """The keys of the limits that are exceeded."""
        return [key for key, (value, limit) in self.limits.items() if value > limit]

    @property
    def status(self) -> str:
        """`fail`, `ok`, or `caution` for a thrust that a turbine's collars should not take."""
        if self.broken:
            return "fail"
        return "caution" if self.load > TURBINE_LOAD else "ok"


def check(collars: Collars, load: float, speed: float, duty: str, forced_oil: bool, coefficient: float) -> CollarCheck:
    """Hold collars against the limits, and find their loss at an assumed friction coefficient."""
    sliding = collars.surface_speed(speed)
    power = friction_power(coefficient, load, sliding)
    kept = limits(collars, load, speed, duty, forced_oil)
    return CollarCheck(collars, load, collars.pressure(load), sliding, power, kept)

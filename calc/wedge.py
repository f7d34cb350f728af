"""The plane wedge: a wide, tilted plate over a runner that slides under it. Reynolds's closed form.

Places along the plate are shares of its length from the inlet. No oil leaks from the sides.
"""

import math
from dataclasses import dataclass

from calc.constants import Floats
from calc.errors import InputError, require_not_negative, require_positive


@dataclass(frozen=True)
class Wedge:
    """A plate, in SI. `ratio` is the gap at the inlet over that at the outlet."""

    length: float
    outlet_gap: float
    ratio: float
    speed: float
    viscosity: float

    def __post_init__(self) -> None:
        require_positive(length=self.length, outlet_gap=self.outlet_gap, viscosity=self.viscosity)
        require_not_negative(speed=self.speed)
        if self.ratio < 1:
            raise InputError("ratio", "must be 1 or more: a gap that widens carries nothing")

    @property
    def pressure_scale(self) -> float:
        """6·η·u·L/h₀²."""
        return 6 * self.viscosity * self.speed * self.length / self.outlet_gap**2

    def pressure(self, place: Floats) -> Floats:
        """Return the pressure, (K − 1)·x·(1 − x)/((K + 1)·H²) times the scale, where H = h/h₀."""
        gap = self.ratio - (self.ratio - 1) * place
        return self.pressure_scale * (self.ratio - 1) * place * (1 - place) / ((self.ratio + 1) * gap**2)

    @property
    def peak_place(self) -> float:
        """Where the pressure is highest, and the oil's velocity profile is straight."""
        return self.ratio / (self.ratio + 1)

    @property
    def peak_pressure(self) -> float:
        """The pressure there."""
        return self.pressure(self.peak_place)

    @property
    def mean_pressure(self) -> float:
        """The load over the plate's area.

        >>> print(f"{Wedge(1, 1, 2.2, 1, 1).mean_pressure:.3f}")
        0.160
        """
        tilt = self.ratio - 1
        if tilt < 1e-3:  # the closed form cancels to nothing here
            return self.pressure_scale * tilt / 12 * (1 - 1.5 * tilt)
        return self.pressure_scale * (math.log(self.ratio) - 2 * tilt / (tilt + 2)) / tilt**2

"""The running clearance. Shaft and bush expand freely, each by its own mean temperature."""

from dataclasses import dataclass, replace

from calc.errors import Seizure
from calc.reynolds.bores import MAX_PRELOAD, Bore

LEAST_LEFT = 0.05
"""With less than this share of its clearance left, a bearing has seized."""
_LEAST_RELATIVE = 2e-5


@dataclass(frozen=True)
class Expansion:
    """The temperature at which the clearance was measured, and the two coefficients in 1/K."""

    temperature: float
    bush: float
    shaft: float

    def growth(self, radius: float, shaft_temperature: float, bush_temperature: float) -> float:
        """Return by how much the radial clearance grows.

        >>> print(f"{Expansion(20, 18e-6, 12e-6).growth(0.05, 45, 45) * 1e6:.1f} µm")
        7.5 µm
        """
        bush, shaft = bush_temperature - self.temperature, shaft_temperature - self.temperature
        return radius * (self.bush * bush - self.shaft * shaft)


def grown(bore: Bore, radius: float, clearance: float, growth: float) -> tuple[Bore, float]:
    """Return the bore and its assembled clearance once every gap has grown by this much, or raise `Seizure`.

    The pads keep their places, so the preload falls as the clearance grows.
    """
    running = clearance + growth
    if running < max(LEAST_LEFT * clearance, _LEAST_RELATIVE * radius):
        raise Seizure
    shift = clearance * bore.preload / (1 - bore.preload)
    return replace(bore, preload=min(shift / (shift + running), MAX_PRELOAD)), running

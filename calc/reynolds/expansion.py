"""The running clearance. Shaft and bush expand freely, each by its own mean temperature.

Tilting pads are no ring. They thicken inwards from a carrier, which is taken to expand like the shaft's metal.
"""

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
    pad_thickness: float = 0.0
    """Of tilting pads; zero for a bush."""
    carrier_temperature: float | None = None
    """Of the ring that holds them. None takes it as warm as they are."""

    def growth(self, radius: float, shaft_temperature: float, bush_temperature: float) -> float:
        """Return by how much the radial clearance grows.

        >>> print(f"{Expansion(20, 18e-6, 12e-6).growth(0.05, 45, 45) * 1e6:.1f} µm")
        7.5 µm
        """
        bush, shaft = bush_temperature - self.temperature, shaft_temperature - self.temperature
        if not self.pad_thickness:
            return radius * (self.bush * bush - self.shaft * shaft)
        carrier = bush if self.carrier_temperature is None else self.carrier_temperature - self.temperature
        outwards = (radius + self.pad_thickness) * self.shaft * carrier
        return outwards - self.pad_thickness * self.bush * bush - radius * self.shaft * shaft

    def grown(
        self, bore: Bore, radius: float, clearance: float, shaft_temperature: float, bush_temperature: float
    ) -> tuple[Bore, float]:
        """Return the bore and its assembled clearance when warm, or raise `Seizure`.

        Each pad's own radius grows as a free ring's would, so the preload changes too.
        """
        running = clearance + self.growth(radius, shaft_temperature, bush_temperature)
        if running < max(LEAST_LEFT * clearance, _LEAST_RELATIVE * radius):
            raise Seizure
        free = replace(self, pad_thickness=0.0).growth(radius, shaft_temperature, bush_temperature)
        pad_clearance = max(clearance / (1 - bore.preload) + free, running)
        preload = min(1 - running / pad_clearance, MAX_PRELOAD) if bore.preload or bore.tilts else 0.0
        return replace(bore, preload=preload), running

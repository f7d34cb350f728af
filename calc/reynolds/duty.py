"""A bearing at work, as the heat balance and the temperature field see it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from calc.reynolds.bores import Bore
from calc.reynolds.conditions import Conditions, Slant
from calc.reynolds.expansion import Expansion
from calc.reynolds.feed import Feed


@dataclass(frozen=True)
class Duty:
    """All that the heat balance needs to know of a bearing, in SI and °C."""

    bore: Bore
    length_ratio: float
    """Of one land."""
    feed: Feed
    radius: float
    area: float
    pad_clearance: float
    speed: float
    load: float
    viscosity: Callable[[Any], Any]
    """From the temperature."""
    heat_capacity: float
    """Of a volume of the oil."""
    supply_pressure: float
    supply_temperature: float | None
    ambient_temperature: float
    cooling: str
    housing: Callable[[Any], Any]
    """The power that the housing sheds, from the film's rise above the room."""
    density: float | None = None
    """Without it the film is taken as laminar."""
    slant: Slant = field(default_factory=Slant)
    expansion: Expansion | None = None

    @property
    def clearance(self) -> float:
        """The assembled, radial one."""
        return self.pad_clearance * (1 - self.bore.preload)

    @property
    def base_temperature(self) -> float:
        """The temperature of whatever takes the heat: the supplied oil, or the room."""
        if self.cooling == "oil" and self.supply_temperature is not None:
            return self.supply_temperature
        return self.ambient_temperature

    def pressure_scale(self, viscosity: Any) -> Any:
        """Return ηω/ψ²."""
        return viscosity * self.speed * (self.radius / self.pad_clearance) ** 2

    def sommerfeld(self, viscosity: Any) -> Any:
        """Return So at a viscosity."""
        return self.load / self.area / self.pressure_scale(viscosity)

    def conditions(self, viscosity: float) -> Conditions:
        """Return the turbulence and the slant of a film of this viscosity."""
        kinematic = viscosity / self.density if self.density else None
        return Conditions.of(self.bore, self.radius, self.pad_clearance, self.speed, kinematic, self.slant)

    def warmed(self, shaft_temperature: float, bush_temperature: float) -> "Duty":
        """Return the duty with its running clearance, or raise `Seizure`."""
        if self.expansion is None:
            return self
        temperatures = shaft_temperature, bush_temperature
        bore, clearance = self.expansion.grown(self.bore, self.radius, self.clearance, *temperatures)
        return replace(self, bore=bore, pad_clearance=clearance / (1 - bore.preload), expansion=None)

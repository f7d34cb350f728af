"""What is to be checked: a bearing, its duty, its oil, and what is assumed about the rest."""

from dataclasses import dataclass, field
from functools import cached_property

from calc import heat
from calc.constants import AT, GRAVITY, UM, Floats
from calc.errors import InputError, require_not_negative, require_positive
from calc.oils import SPECIFIC_HEAT, Oil
from calc.reynolds.bores import Bore
from calc.reynolds.thermal import Duty

RELATIVE_CLEARANCES = (2e-5, 0.05)
LENGTH_RATIOS = (0.02, 20.0)
"""Outside these a bearing is taken for a slip of units."""


@dataclass(frozen=True)
class Bearing:
    """A journal bearing, in m. A lemon bore's clearance is the assembled, smallest one."""

    diameter: float
    length: float
    radial_clearance: float
    bore: Bore = field(default_factory=Bore)
    fit: str | None = None
    """The ISO fit whose mean clearance `radial_clearance` is, if it came from one."""

    def __post_init__(self) -> None:
        require_positive(diameter=self.diameter, length=self.length, radial_clearance=self.radial_clearance)
        if not LENGTH_RATIOS[0] <= self.length_ratio <= LENGTH_RATIOS[1]:
            raise InputError(
                "length",
                f"is {self.length_ratio:.3g} times the diameter, and must be 0.02 to 20 times it; "
                "check the units of both",
            )
        if not RELATIVE_CLEARANCES[0] <= self.relative_clearance <= RELATIVE_CLEARANCES[1]:
            raise InputError(
                "radial_clearance",
                f"is {100 * self.relative_clearance:.3g} % of the journal's size, where about 0.1 % "
                "is usual and 0.002 to 5 % is accepted; check its unit (m for mm, or mm for µm?)",
            )

    @property
    def length_ratio(self) -> float:
        """l/d, without the last digits' noise, so that equal shapes share one solved curve."""
        return float(f"{self.length / self.diameter:.12g}")

    @property
    def area(self) -> float:
        """The projected area, l·d."""
        return self.length * self.diameter

    @property
    def relative_clearance(self) -> float:
        """ψ = (D − d)/d."""
        return 2 * self.radial_clearance / self.diameter

    @property
    def pad_clearance(self) -> float:
        """A pad's radius less the journal's; larger than the clearance in a lemon bore."""
        return self.radial_clearance / (1 - self.bore.preload)


@dataclass(frozen=True)
class Running:
    """A bearing at one speed (rad/s), load (N) and film viscosity (Pa·s)."""

    bearing: Bearing
    speed: float
    load: float
    viscosity: float

    @property
    def pressure(self) -> float:
        """p, the load over the projected area."""
        return self.load / self.bearing.area

    @property
    def surface_speed(self) -> float:
        """u, the speed of the journal's surface."""
        return self.speed * self.bearing.diameter / 2

    @property
    def effect(self) -> float:
        """E = ηω/p, the book's lubrication effect, Korewa-Borowicz (24)."""
        return self.viscosity * self.speed / self.pressure

    @property
    def pressure_scale(self) -> float:
        """ηω/ψ², with the pad clearance: the pressure at which So is 1."""
        bearing = self.bearing
        return self.viscosity * self.speed * (bearing.diameter / (2 * bearing.pad_clearance)) ** 2

    @property
    def sommerfeld(self) -> float:
        """So = pψ²/(ηω), with the pad clearance. The American S is 1/(2π So)."""
        return self.pressure / self.pressure_scale


@dataclass(frozen=True)
class Assumptions:
    """The inputs that have defaults, in SI and °C. docs/files.md gives the source of each."""

    journal_roughness: float = 1 * UM
    shell_roughness: float = 4 * UM
    allowed_pressure: float = 5e6
    allowed_stress: float = 500 * AT
    torque: float = 0.0
    allowed_temperature: float = 70.0
    ambient_temperature: float = 20.0
    construction_factor: float = 1.5
    ventilation_factor: float = 1.0
    cooling: str = "oil"
    supply_pressure: float = 1e5
    specific_heat: float = SPECIFIC_HEAT
    rotor_mass: float | None = None
    """The mass on this bearing. None takes the load for the rotor's weight."""

    def __post_init__(self) -> None:
        require_positive(
            journal_roughness=self.journal_roughness,
            shell_roughness=self.shell_roughness,
            allowed_pressure=self.allowed_pressure,
            allowed_stress=self.allowed_stress,
            construction_factor=self.construction_factor,
            ventilation_factor=self.ventilation_factor,
            specific_heat=self.specific_heat,
            rotor_mass=1.0 if self.rotor_mass is None else self.rotor_mass,
        )
        require_not_negative(torque=self.torque, supply_pressure=self.supply_pressure)
        if self.cooling not in ("oil", "housing"):
            raise InputError("cooling", "must be oil or housing")
        if self.allowed_temperature <= max(self.ambient_temperature, 0):
            raise InputError("allowed_temperature", "must be above 0 °C and the ambient temperature")

    @property
    def roughness(self) -> float:
        """δ + Δ, the thinnest film that keeps the surfaces apart."""
        return self.journal_roughness + self.shell_roughness

    @property
    def heat_factor(self) -> float:
        """ξ = ξ₁·ξ₂."""
        return self.construction_factor * self.ventilation_factor


@dataclass(frozen=True)
class Case:
    """A bearing at work. Speed in rad/s, load in N, temperatures in °C.

    `temperature` fixes the film's temperature; `supply_temperature` starts the heat balance.
    """

    bearing: Bearing
    speed: float
    load: float
    oil: Oil
    temperature: float | None = None
    supply_temperature: float | None = None
    assumptions: Assumptions = field(default_factory=Assumptions)
    name: str = ""

    def __post_init__(self) -> None:
        require_not_negative(speed=self.speed, load=self.load)
        if self.supply_temperature is None:
            if self.temperature is None and not self.oil.is_fixed:
                raise InputError("temperature", "this oil needs a temperature or a supply_temperature")
        elif self.temperature is not None:
            raise InputError("supply_temperature", "give this or the film temperature, not both")
        elif self.oil.is_fixed:
            raise InputError("supply_temperature", "a heat balance needs a grade or points, not a fixed viscosity")

    @property
    def rotor_mass(self) -> float:
        """The rotor's mass on this bearing."""
        return self.assumptions.rotor_mass or self.load / GRAVITY

    @cached_property
    def duty(self) -> Duty:
        """The case as the heat balance sees it."""
        bearing, assumed = self.bearing, self.assumptions
        return Duty(
            bore=bearing.bore,
            length_ratio=bearing.length_ratio,
            radius=bearing.diameter / 2,
            area=bearing.area,
            pad_clearance=bearing.pad_clearance,
            speed=self.speed,
            load=self.load,
            viscosity=self.oil.viscosity,
            heat_capacity=self.oil.density * assumed.specific_heat,
            supply_pressure=assumed.supply_pressure,
            supply_temperature=self.supply_temperature,
            ambient_temperature=assumed.ambient_temperature,
            cooling=assumed.cooling,
            housing=self.heat_shed,
        )

    def heat_shed(self, rise: Floats) -> Floats:
        """Return the power that the housing sheds when the film is this much warmer than the room."""
        return heat.heat_shed(self.bearing.area, rise, self.assumptions.heat_factor)

    def running(self, temperature: float | None) -> Running:
        """Return the bearing running with its film at a temperature, which a fixed oil ignores."""
        viscosity = float(self.oil.viscosity(0.0 if temperature is None else temperature))
        return Running(self.bearing, self.speed, self.load, viscosity)

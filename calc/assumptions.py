"""The inputs of a case that have defaults."""

from dataclasses import dataclass, replace
from typing import Protocol

from calc import heat, rules
from calc.constants import AT, UM, Floats
from calc.data.today import LININGS
from calc.defaults import Default, DefaultChoice, is_default
from calc.errors import InputError, require_not_negative, require_positive
from calc.oils import SPECIFIC_HEAT

BOOK_PRESSURE = 5e6
BOOK_TEMPERATURE = 70.0
STILL_AIR = 7.0
"""The heat that a housing gives to still air, in W/(m²·K)."""
STEEL_EXPANSION = 12e-6
METAL_CONDUCTIVITY = 50.0
"""Steel, cast iron and bearing bronze all conduct about this well, in W/(m·K)."""
FILM_MODELS = ("one-temperature", "field")


class Sized(Protocol):
    """A bearing's outline, in m."""

    @property
    def diameter(self) -> float: ...
    @property
    def length(self) -> float: ...


@dataclass(frozen=True)
class Assumptions:
    """The inputs that have defaults, in SI and °C. docs/files.md gives the source of each.

    A limit that is not stated follows the `lining`, or else the `rules`.
    """

    journal_roughness: float = Default(1 * UM)
    shell_roughness: float = Default(4 * UM)
    allowed_pressure: float = Default(BOOK_PRESSURE)
    allowed_stress: float = Default(500 * AT)
    torque: float = 0.0
    allowed_temperature: float = Default(BOOK_TEMPERATURE)
    ambient_temperature: float = 20.0
    construction_factor: float = Default(1.5)
    ventilation_factor: float = Default(1.0)
    cooling: str = DefaultChoice("oil")
    supply_pressure: float = Default(1e5)
    specific_heat: float = Default(SPECIFIC_HEAT)
    rotor_mass: float | None = None
    """The mass on this bearing. None takes the load for the rotor's weight."""
    rules: str = "1938"
    lining: str | None = None
    least_film: float | None = None
    overhung: bool | None = None
    """None takes the journal for overhung, as the book does."""
    housing_area: float | None = None
    """With `heat_transfer`, in place of the book's two factors."""
    heat_transfer: float = Default(STILL_AIR)
    """From the film to the air or, with `housing_alpha`, from the housing to the air."""
    housing_alpha: float = 0.0
    """Shigley's α: the drop from the film to the housing, over that from the housing to the air."""
    film_model: str = DefaultChoice("one-temperature")
    conductivity: float | None = None
    """Of the oil. None takes the oil's own."""
    bush_diameter: float | None = None
    """The outside of the bush or the pads."""
    bush_conductivity: float = Default(METAL_CONDUCTIVITY)
    clearance_temperature: float | None = None
    """Where the clearance was measured. None leaves expansion out."""
    bush_expansion: float = Default(STEEL_EXPANSION)
    shaft_expansion: float = Default(STEEL_EXPANSION)
    critical_speed: float | None = None
    """The shaft's first, on rigid supports. None takes the shaft as rigid."""
    unbalance: float = 0.0
    """On this bearing, in kg·m."""

    def __post_init__(self) -> None:
        self._fill_limits()
        optional = ("least_film", "housing_area", "conductivity", "bush_diameter", "critical_speed")
        given = {key: value for key in optional if (value := getattr(self, key)) is not None}
        require_positive(heat_transfer=self.heat_transfer, bush_conductivity=self.bush_conductivity, **given)
        require_not_negative(housing_alpha=self.housing_alpha, unbalance=self.unbalance)
        require_not_negative(bush_expansion=self.bush_expansion, shaft_expansion=self.shaft_expansion)
        if self.film_model not in FILM_MODELS:
            raise InputError("film_model", f"must be {' or '.join(FILM_MODELS)}")
        if self.clearance_temperature is None and self.states("bush_expansion", "shaft_expansion"):
            raise InputError(
                "clearance_temperature", "is missing; expansion starts from where the clearance was measured"
            )
        bush_serves = self.states("heat_transfer") and (self.bush_diameter or self.film_model == "field")
        if self.housing_area is None and (self.states("heat_transfer") or self.housing_alpha) and not bush_serves:
            raise InputError("housing_area", "is missing; the housing's heat_transfer needs its area")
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

    def _fill_limits(self) -> None:
        if self.rules not in rules.RULES:
            raise InputError("rules", f"must be {' or '.join(rules.RULES)}")
        if self.lining is not None and self.lining not in LININGS:
            raise InputError("lining", f"must be one of {', '.join(LININGS)}")
        lining = LININGS[self.lining or rules.USUAL_LINING]
        limits = {"allowed_pressure": lining.pressure, "allowed_temperature": lining.temperature}
        if self.rules == "1938" and not self.lining:
            limits = {"allowed_pressure": BOOK_PRESSURE, "allowed_temperature": BOOK_TEMPERATURE}
        for key, limit in limits.items():
            if not self.states(key):
                object.__setattr__(self, key, Default(limit))  # the class is frozen

    def states(self, *keys: str) -> bool:
        """Return whether any of these inputs was stated, and not left to its default."""
        return not all(is_default(getattr(self, key)) for key in keys)

    def without_expansion(self) -> "Assumptions":
        """Return them for a bearing whose clearance does not change."""
        steel = Default(STEEL_EXPANSION)
        return replace(self, clearance_temperature=None, bush_expansion=steel, shaft_expansion=steel)

    def cooling_path(self, oil_ring: bool, supplied: bool) -> str:
        """Return `cooling`. Unstated, it is the housing if no oil is supplied and a ring or a housing is described."""
        if not self.states("cooling") and not supplied and (oil_ring or self.housing_area):
            return "housing"
        return str(self.cooling)

    def heat_shed(self, bearing: Sized, rise: Floats) -> Floats:
        """Return the power that the housing sheds: by its area and coefficient, or else by Lasche's (49)."""
        if self.housing_area:
            return self.heat_transfer * self.housing_area * rise / (1 + self.housing_alpha)
        return heat.heat_shed(bearing.length * bearing.diameter, rise, self.heat_factor)

    @property
    def roughness(self) -> float:
        """δ + Δ, the thinnest film that keeps the surfaces apart."""
        return self.journal_roughness + self.shell_roughness

    @property
    def heat_factor(self) -> float:
        """ξ = ξ₁·ξ₂."""
        return self.construction_factor * self.ventilation_factor

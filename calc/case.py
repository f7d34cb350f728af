"""What is to be checked: a bearing, its duty, its oil, and what is assumed about the rest."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from calc import heat, rules
from calc.constants import AT, GRAVITY, UM, Floats
from calc.data.today import LININGS
from calc.defaults import Default, DefaultChoice, is_default
from calc.errors import InputError, require_not_negative, require_positive
from calc.oils import SPECIFIC_HEAT, Oil
from calc.reynolds.bores import Bore
from calc.reynolds.feed import FEEDS, Feed
from calc.reynolds.thermal import Duty

RELATIVE_CLEARANCES = (2e-5, 0.2)
LENGTH_RATIOS = (0.02, 20.0)
"""Outside these a bearing is taken for a slip of units."""
BOOK_PRESSURE = 5e6
BOOK_TEMPERATURE = 70.0
STILL_AIR = 7.0
"""The heat that a housing gives to still air, in W/(m²·K)."""


@dataclass(frozen=True)
class Bearing:
    """A journal bearing, in m. A lemon bore's clearance is the assembled, smallest one."""

    diameter: float
    length: float
    radial_clearance: float
    bore: Bore = field(default_factory=Bore)
    fit: str | None = None
    """The ISO fit whose mean clearance `radial_clearance` is, if it came from one."""
    clearance_limits: tuple[float, float] | None = None
    """The least and greatest radial clearance, if `radial_clearance` is the mean of a drawing's limits."""
    feed: str = "axial-groove"
    hole_diameter: float | None = None
    groove_width: float | None = None
    """Of a ring groove; `length` includes it."""
    groove_length: float | None = None
    """Of an axial groove."""

    def __post_init__(self) -> None:
        require_positive(diameter=self.diameter, length=self.length, radial_clearance=self.radial_clearance)
        self._check_feed()
        if not LENGTH_RATIOS[0] <= self.length_ratio <= LENGTH_RATIOS[1]:
            raise InputError(
                "length",
                f"is {self.length_ratio:.3g} times the diameter, and must be 0.02 to 20 times it; "
                "check the units of both",
            )
        for clearance in (self.radial_clearance, *(self.clearance_limits or ())):
            relative = 2 * clearance / self.diameter
            if not RELATIVE_CLEARANCES[0] <= relative <= RELATIVE_CLEARANCES[1]:
                raise InputError(
                    "radial_clearance",
                    f"gives a clearance of {100 * relative:.3g} % of the journal's size, where about 0.1 % "
                    "is usual and 0.002 to 20 % is accepted; check its unit (m for mm, or mm for µm?)",
                )
        if self.clearance_limits and not self.clearance_limits[0] <= self.radial_clearance <= self.clearance_limits[1]:
            raise InputError("clearance_limits", "must lie on either side of the radial clearance, the least first")

    def _check_feed(self) -> None:
        if self.feed not in FEEDS:
            raise InputError("feed", f"must be one of {', '.join(FEEDS)}")
        if self.feed == "hole" and self.bore.kind != "full":
            raise InputError("feed", "a hole opposite the load needs a full bore; pads are fed by their grooves")
        for key, feed, size, greatest in (
            ("hole_diameter", "hole", self.hole_diameter, 0.5),
            ("groove_width", "ring-groove", self.groove_width, 0.9),
            ("groove_length", "axial-groove", self.groove_length, 0.98),
        ):
            if size is None:
                if feed == self.feed != "axial-groove":
                    raise InputError(key, f"is missing; the feed {feed} needs it")
            elif feed != self.feed:
                raise InputError(key, f"belongs to the feed {feed}, and this bearing's feed is {self.feed}")
            elif not 0 < size <= greatest * self.length:
                raise InputError(key, f"must be above zero and at most {greatest:g} of the bearing's length")

    def with_bore(self, bore: Bore) -> "Bearing":
        """Return the bearing in another bore. Pads are fed by their grooves, so only a full bore keeps a feed hole."""
        if self.feed == "hole" and bore.kind != "full":
            return replace(self, bore=bore, feed="axial-groove", hole_diameter=None)
        return replace(self, bore=bore)

    @property
    def oil_feed(self) -> Feed:
        """The feed as the film solver sees it."""
        size = self.hole_diameter or self.groove_length
        return Feed(self.feed, size / self.length) if size else Feed(self.feed)

    @property
    def lands(self) -> int:
        """The number of separate films, each with an equal share of the load: two beside a ring groove."""
        return self.oil_feed.lands

    @property
    def land_length(self) -> float:
        """The length of one film, which is the l of every film and friction formula."""
        return (self.length - (self.groove_width or 0.0)) / self.lands

    @property
    def length_ratio(self) -> float:
        """l/d of one land, without the last digits' noise, so that equal shapes share one solved curve."""
        return float(f"{self.land_length / self.diameter:.12g}")

    @property
    def area(self) -> float:
        """The projected area that carries the load: l·d, less a ring groove."""
        return (self.length - (self.groove_width or 0.0)) * self.diameter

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

    def __post_init__(self) -> None:
        self._fill_limits()
        given = {key: value for key in ("least_film", "housing_area") if (value := getattr(self, key)) is not None}
        require_positive(heat_transfer=self.heat_transfer, **given)
        require_not_negative(housing_alpha=self.housing_alpha)
        if self.housing_area is None and (self.states("heat_transfer") or self.housing_alpha):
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

    def cooling_path(self, oil_ring: bool, supplied: bool) -> str:
        """Return `cooling`. Unstated, it is the housing if no oil is supplied and a ring or a housing is described."""
        if not self.states("cooling") and not supplied and (oil_ring or self.housing_area):
            return "housing"
        return str(self.cooling)

    def heat_shed(self, bearing: Bearing, rise: Floats) -> Floats:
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


@dataclass(frozen=True)
class Case:
    """A bearing at work. Speed in rad/s, load in N, temperatures in °C.

    `temperature` fixes the film's temperature; `supply_temperature` starts the heat balance. A bearing that its
    housing cools needs neither.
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
            if self.temperature is None and not self.oil.is_fixed and self.cooling == "oil":
                raise InputError(
                    "temperature", "this oil needs a temperature, a supply_temperature, or cooling by the housing"
                )
        elif self.temperature is not None:
            raise InputError("supply_temperature", "give this or the film temperature, not both")
        elif self.oil.is_fixed:
            raise InputError("supply_temperature", "a heat balance needs a grade or points, not a fixed viscosity")
        elif self.bearing.feed == "ring-groove" and self.cooling == "oil" and not self.supply_pressure:
            raise InputError(
                "supply_pressure", "is zero, so no oil passes a ring groove; give one, or let the housing cool it"
            )

    @property
    def cooling(self) -> str:
        """By which path the heat leaves: `oil` or `housing`."""
        return self.assumptions.cooling_path(self.bearing.feed == "oil-ring", self.supply_temperature is not None)

    @property
    def balanced(self) -> bool:
        """Whether a heat balance finds the film's temperature."""
        return self.temperature is None and not self.oil.is_fixed

    @property
    def surface_speed(self) -> float:
        """u, the speed of the journal's surface."""
        return self.speed * self.bearing.diameter / 2

    @property
    def specific_heat(self) -> float:
        """As stated, or else the oil's own."""
        return self.assumptions.specific_heat if self.assumptions.states("specific_heat") else self.oil.specific_heat

    @property
    def supply_pressure(self) -> float:
        """A bearing that its housing cools has no pump, unless a pressure is stated."""
        pumped = self.cooling == "oil" or self.assumptions.states("supply_pressure")
        return self.assumptions.supply_pressure if pumped else 0.0

    @property
    def least_film(self) -> float:
        """The thinnest film that is allowed: as stated, or the roughness, or by today's rules the maker's."""
        assumed = self.assumptions
        if assumed.least_film:
            return assumed.least_film
        if assumed.rules == "1938":
            return assumed.roughness
        usual = rules.least_film(self.bearing.diameter, self.surface_speed)
        return max(usual, assumed.roughness) if assumed.states("journal_roughness", "shell_roughness") else usual

    @property
    def touching_film(self) -> float:
        """Where the surfaces touch: at the roughness, unless that is a default and a thinner film is allowed."""
        if self.assumptions.states("journal_roughness", "shell_roughness"):
            return self.assumptions.roughness
        return min(self.assumptions.roughness, self.least_film)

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
            feed=bearing.oil_feed,
            radius=bearing.diameter / 2,
            area=bearing.area,
            pad_clearance=bearing.pad_clearance,
            speed=self.speed,
            load=self.load,
            viscosity=self.oil.viscosity,
            heat_capacity=self.oil.density * self.specific_heat,
            supply_pressure=self.supply_pressure,
            supply_temperature=self.supply_temperature,
            ambient_temperature=assumed.ambient_temperature,
            cooling=self.cooling,
            housing=self.heat_shed,
        )

    def heat_shed(self, rise: Floats) -> Floats:
        """Return the power that the housing sheds when the film is this much warmer than the room."""
        return self.assumptions.heat_shed(self.bearing, rise)

    def running(self, temperature: float | None) -> Running:
        """Return the bearing running with its film at a temperature, which a fixed oil ignores."""
        viscosity = float(self.oil.viscosity(0.0 if temperature is None else temperature))
        return Running(self.bearing, self.speed, self.load, viscosity)

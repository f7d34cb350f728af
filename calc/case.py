"""What is to be checked: a bearing, its duty, its oil, and what is assumed about the rest."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

from calc import rules
from calc.assumptions import BOOK_PRESSURE as BOOK_PRESSURE
from calc.assumptions import BOOK_TEMPERATURE as BOOK_TEMPERATURE
from calc.assumptions import STILL_AIR as STILL_AIR
from calc.assumptions import Assumptions as Assumptions
from calc.constants import GRAVITY, Floats
from calc.errors import InputError, require_not_negative, require_positive
from calc.oils import Oil
from calc.reynolds.bores import Bore
from calc.reynolds.conditions import Conditions, Slant
from calc.reynolds.duty import Duty
from calc.reynolds.expansion import Expansion
from calc.reynolds.feed import FEEDS, Feed
from calc.reynolds.field import Bush
from calc.rotor import Rotor

RELATIVE_CLEARANCES = (2e-5, 0.2)
LENGTH_RATIOS = (0.02, 20.0)
"""Outside these a bearing is taken for a slip of units."""
USUAL_BUSH = 1.6
"""The outside of a bush whose size is not stated, in journal diameters."""
STEEPEST_SLOPE = 0.05


@dataclass(frozen=True)
class Bearing:
    """A journal bearing, in m. A preloaded bore's clearance is the assembled, smallest one."""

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
    misalignment: float = 0.0
    """The journal's slope against the bore, in the plane of the load."""

    def __post_init__(self) -> None:
        require_positive(diameter=self.diameter, length=self.length, radial_clearance=self.radial_clearance)
        self._check_feed()
        if not 0 <= self.misalignment <= STEEPEST_SLOPE:
            raise InputError("misalignment", "must be a slope from 0 to 50 mrad; about 0.2 mrad is usual")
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
        if self.feed == "ring-groove" and self.bore.tilts:
            raise InputError("feed", "tilting pads are fed from the spaces between them, and have no ring groove")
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
        if self.feed == "ring-groove" and bore.tilts:
            return replace(self, bore=bore, feed="axial-groove", groove_width=None)
        return replace(self, bore=bore)

    def as_run(self, duty: Duty) -> "Bearing":
        """Return the bearing with the clearance and the preload that expansion has left a duty."""
        if (duty.pad_clearance, duty.bore) == (self.pad_clearance, self.bore):
            return self
        return replace(self, radial_clearance=duty.clearance, bore=duty.bore, fit=None, clearance_limits=None)

    @property
    def edge_shift(self) -> float:
        """How far a slanted journal's ends lie from its middle."""
        return self.misalignment * self.length / 2

    @property
    def slant(self) -> Slant:
        """The slope as the film solver sees it."""
        return Slant(self.edge_shift, (self.groove_width or 0.0) / self.length)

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
        """A pad's radius less the journal's; larger than the clearance in a preloaded bore."""
        return self.radial_clearance / (1 - self.bore.preload)


@dataclass(frozen=True)
class Running:
    """A bearing at one speed (rad/s), load (N) and film viscosity (Pa·s)."""

    bearing: Bearing
    speed: float
    load: float
    viscosity: float
    density: float | None = None
    """Without it the film is taken as laminar."""

    @property
    def conditions(self) -> Conditions:
        """The film's turbulence and slant."""
        bearing, kinematic = self.bearing, self.viscosity / self.density if self.density else None
        radius = bearing.diameter / 2
        return Conditions.of(bearing.bore, radius, bearing.pad_clearance, self.speed, kinematic, bearing.slant)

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
        self._check_field()
        if self.supply_temperature is None:
            if self.temperature is None and not self.oil.is_fixed and self.cooling == "oil":
                raise InputError(
                    "temperature", "this oil needs a temperature, a supply_temperature, or cooling by the housing"
                )
        elif self.temperature is not None:
            raise InputError("supply_temperature", "give this or the film temperature, not both")
        elif self.oil.is_fixed and not self.has_field:
            raise InputError("supply_temperature", "a heat balance needs a grade or points, not a fixed viscosity")
        elif self.bearing.feed == "ring-groove" and self.cooling == "oil" and not self.supply_pressure:
            raise InputError(
                "supply_pressure", "is zero, so no oil passes a ring groove; give one, or let the housing cool it"
            )

    def _check_field(self) -> None:
        assumed = self.assumptions
        if assumed.bush_diameter is not None and assumed.bush_diameter < 1.02 * self.bearing.diameter:
            raise InputError(
                "bush_diameter", "is the outside of the bush, so it must be 2 % or more over the journal's"
            )
        if self.has_field and self.temperature is not None:
            raise InputError(
                "film_model", "the field finds the film's temperatures itself; give supply_temperature, not temperature"
            )
        if self.has_field and self.supply_temperature is None and self.cooling == "oil":
            raise InputError("supply_temperature", "is missing; the field needs it, or cooling by the housing")
        if assumed.clearance_temperature is not None and self.temperature is None and not self.balanced:
            raise InputError("clearance_temperature", "expansion needs the film's temperature; give it, or a grade")

    @property
    def has_field(self) -> bool:
        """Whether the verdict rests on the temperature field."""
        return self.assumptions.film_model == "field"

    def with_film_model(self, model: str) -> "Case":
        """Return the case under `field` or `one-temperature`. A fixed viscosity has no heat balance in the second."""
        assumed = self.assumptions
        if model == assumed.film_model:
            return self
        assumed = replace(assumed, film_model=model, housing_area=self.housing_area)
        if model != "field" and self.oil.is_fixed:
            return replace(self, supply_temperature=None, assumptions=assumed.without_expansion())
        return replace(self, assumptions=assumed)

    @property
    def bush(self) -> Bush:
        """The bush or the pads, as the field sees them."""
        outside = self.assumptions.bush_diameter or USUAL_BUSH * self.bearing.diameter
        return Bush(outside / 2, self.assumptions.bush_conductivity)

    @property
    def housing_area(self) -> float | None:
        """As stated or, if only its heat transfer is, the outside of the bush."""
        if self.assumptions.housing_area is None and self.assumptions.states("heat_transfer"):
            return math.tau * self.bush.radius * self.bearing.length
        return self.assumptions.housing_area

    @property
    def conductivity(self) -> float:
        """Of the oil: as stated, or else its own."""
        return self.assumptions.conductivity or self.oil.conductivity

    @property
    def cooling(self) -> str:
        """By which path the heat leaves: `oil` or `housing`."""
        return self.assumptions.cooling_path(self.bearing.feed == "oil-ring", self.supply_temperature is not None)

    @property
    def balanced(self) -> bool:
        """Whether a heat balance finds the film's temperature."""
        return self.temperature is None and (self.has_field or not self.oil.is_fixed)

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

    @property
    def has_rotor(self) -> bool:
        """Whether its stability can be judged. With no load, that takes lobes or pads, and a stated mass."""
        return bool(self.load or (self.assumptions.rotor_mass and self.bearing.bore.pads and self.bearing.bore.preload))

    @property
    def rotor(self) -> Rotor:
        """The rotor's share on this bearing."""
        return Rotor(self.rotor_mass, self.assumptions.critical_speed, self.assumptions.unbalance)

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
            density=self.oil.density,
            slant=bearing.slant,
            expansion=self.expansion,
        )

    @property
    def expansion(self) -> Expansion | None:
        """None unless it is known where the clearance was measured."""
        assumed = self.assumptions
        if assumed.clearance_temperature is None:
            return None
        pads = self.bush.radius - self.bearing.diameter / 2 if self.bearing.bore.tilts else 0.0
        carrier = self.supply_temperature if self.cooling == "oil" else None
        return Expansion(assumed.clearance_temperature, assumed.bush_expansion, assumed.shaft_expansion, pads, carrier)

    def heat_shed(self, rise: Floats) -> Floats:
        """Return the power that the housing sheds when the film is this much warmer than the room."""
        if area := self.housing_area:
            return self.assumptions.heat_transfer * area * rise / (1 + self.assumptions.housing_alpha)
        return self.assumptions.heat_shed(self.bearing, rise)

    def running(self, temperature: float | None) -> Running:
        """Return the bearing running with film, shaft and bush at one temperature, or raise `Seizure`."""
        viscosity, bearing = float(self.oil.viscosity(0.0 if temperature is None else temperature)), self.bearing
        if self.expansion and temperature is not None:
            bearing = bearing.as_run(self.duty.warmed(temperature, temperature))
        return Running(bearing, self.speed, self.load, viscosity, self.oil.density)

"""What is to be checked: a thrust bearing, its duty and its oil."""

import math
from dataclasses import dataclass, field

from calc import michell
from calc.assumptions import Assumptions
from calc.collar import DUTIES, Collars
from calc.defaults import Default, DefaultChoice, is_default
from calc.errors import InputError, require_not_negative, require_positive
from calc.oils import Oil
from calc.reynolds.field.thrust import CARRY_OVER, Lubricant, PadRing

TYPES = ("tilting-pad", "tapered-land", "collar")
OWN_KEYS = {
    "tilting-pad": ("pads", "arc", "pivot", "support", "pivot_diameter", "crown", "carry_over"),
    "tapered-land": ("pads", "arc", "taper", "land", "carry_over"),
    "collar": ("collars", "friction_coefficient", "service"),
}
"""The inputs that belong to each type."""
USUAL_FILL = 0.8
PIVOTS = (0.5, 0.75)
LEAST_FILM_UNITS = 0.5
"""In DIN tolerance units: the least that the book allows."""


@dataclass(frozen=True)
class ThrustBearing:
    """A thrust bearing of one of `TYPES`, in m and radians. The diameters are those of the faces that carry."""

    type: str
    inner_diameter: float
    outer_diameter: float
    pads: int | None = None
    arc: float | None = None
    """Of one pad. None lets the pads cover `USUAL_FILL` of the ring."""
    pivot: float = Default(0.5 + michell.PIVOT_OFFSET)
    """As a share of the arc from the inlet."""
    support: str = DefaultChoice("edge")
    """`edge` or `point`. A stated `pivot_diameter` makes it a point."""
    pivot_diameter: float | None = None
    """Of the circle of points. None takes the one that halves the pads' area."""
    crown: float = Default(0.0)
    taper: float | None = None
    land: float = Default(0.2)
    carry_over: float = Default(CARRY_OVER)
    """The share of the hot oil from one pad that enters the next."""
    collars: int | None = None
    """None is one."""
    friction_coefficient: float = Default(0.05)
    service: str = DefaultChoice("normal")
    """Which of the book's limits for collars hold: `normal` or `extreme`."""

    def __post_init__(self) -> None:
        if self.type not in TYPES:
            raise InputError("type", f"must be one of {', '.join(TYPES)}")
        require_positive(inner_diameter=self.inner_diameter, outer_diameter=self.outer_diameter)
        if not 1.02 * self.inner_diameter <= self.outer_diameter <= 10 * self.inner_diameter:
            raise InputError("outer_diameter", "must be 1.02 to 10 times the inner diameter")
        for keys in OWN_KEYS.values():
            for key in keys:
                if key not in OWN_KEYS[self.type] and not is_default(getattr(self, key)):
                    raise InputError(key, f"does not belong to a {self.type} bearing; leave it out")
        if self.type == "collar":
            self._check_collars()
        else:
            self._check_pads()

    def _check_collars(self) -> None:
        require_positive(
            friction_coefficient=self.friction_coefficient, collars=1 if self.collars is None else self.collars
        )
        if self.service not in DUTIES:
            raise InputError("service", f"must be {' or '.join(DUTIES)}")

    def _check_pads(self) -> None:
        if self.pads is None:
            raise InputError("pads", "is missing")
        if not 3 <= self.pads <= 40:
            raise InputError("pads", "must be a whole number from 3 to 40")
        if not 0.2 <= self.pad_arc * self.pads / math.tau <= 1 + 1e-9:
            most = 360 / self.pads
            raise InputError("arc", f"must be between {most / 5:.3g}° and {most:.3g}°, for {self.pads} pads to fit")
        require_not_negative(crown=self.crown)
        if not 0 <= self.carry_over <= 1:
            raise InputError("carry_over", "must be a share from 0 to 1")
        if not PIVOTS[0] <= self.pivot <= PIVOTS[1]:
            raise InputError("pivot", f"must lie between {PIVOTS[0]} and {PIVOTS[1]} of the arc, from the inlet")
        if self.support not in ("edge", "point"):
            raise InputError("support", "must be edge or point")
        if self.pivot_diameter is not None:
            if self.support == "edge" and not is_default(self.support):
                raise InputError("pivot_diameter", "belongs to a pad on a point, and these rock on an edge")
            if not 0.3 <= (self.pivot_diameter - self.inner_diameter) / (2 * self.width) <= 0.7:
                raise InputError(
                    "pivot_diameter", "must lie near the middle of the pads; it is a diameter, not a radius"
                )
        if self.type == "tapered-land":
            if not self.taper or self.taper < 0:
                raise InputError("taper", "is needed, and must be greater than zero: a flat land carries nothing")
            if not 0 <= self.land <= 0.8:
                raise InputError("land", "must be a share of the arc from 0 to 0.8")

    @property
    def mean_diameter(self) -> float:
        """Through the middle of the face."""
        return (self.inner_diameter + self.outer_diameter) / 2

    @property
    def width(self) -> float:
        """Of the face, along the radius."""
        return (self.outer_diameter - self.inner_diameter) / 2

    @property
    def pad_arc(self) -> float:
        """As stated, or the usual one."""
        return USUAL_FILL * math.tau / (self.pads or 1) if self.arc is None else self.arc

    @property
    def as_collars(self) -> Collars:
        """As the book's chapter on collars sees it."""
        return Collars(self.inner_diameter, self.outer_diameter, self.collars or 1)

    @property
    def as_pads(self) -> michell.Pads:
        """As Schiebel's formula sees it."""
        length = self.pad_arc * self.mean_diameter / 2 * (1 - 1e-9)
        return michell.Pads(self.pads or 1, self.mean_diameter, length, self.width)

    @property
    def ring(self) -> PadRing:
        """As the film solver sees it."""
        inner, outer = self.inner_diameter / 2, self.outer_diameter / 2
        sizes = self.pads or 1, inner, outer, self.pad_arc
        if self.type == "tapered-land":
            return PadRing(*sizes, taper=self.taper or 0.0, land=self.land)
        point = math.hypot(inner, outer) / math.sqrt(2) if self.support == "point" else None
        return PadRing(*sizes, self.pivot, self.pivot_diameter / 2 if self.pivot_diameter else point, self.crown)


@dataclass(frozen=True)
class ThrustCase:
    """A thrust bearing at work. Speed in rad/s, load in N, temperatures in °C.

    Pads take `temperature` for a film of one viscosity, or `supply_temperature` for the temperature along them. Collars
    with a `supply_temperature` have forced oil, of `supply_flow` if that is known, and are otherwise ring-oiled.
    """

    bearing: ThrustBearing
    speed: float
    load: float
    oil: Oil
    temperature: float | None = None
    supply_temperature: float | None = None
    assumptions: Assumptions = field(default_factory=Assumptions)
    name: str = ""
    supply_flow: float | None = None

    def __post_init__(self) -> None:
        require_positive(speed=self.speed, load=self.load)
        if self.supply_flow is not None:
            require_positive(supply_flow=self.supply_flow)
            if self.supply_temperature is None:
                raise InputError("supply_temperature", "is missing; a supply_flow needs it")
        if self.temperature is not None and self.supply_temperature is not None:
            raise InputError("supply_temperature", "give this or the film temperature, not both")
        if self.bearing.type == "collar":
            return
        if self.assumptions.housing_area:
            raise InputError("housing_area", "belongs to collars; pads are taken to be cooled by their oil")
        if self.oil.is_fixed and self.supply_temperature is not None:
            raise InputError("supply_temperature", "a heat balance needs a grade or points, not a fixed viscosity")
        if not self.oil.is_fixed and self.temperature is None and self.supply_temperature is None:
            raise InputError("supply_temperature", "is missing; this oil needs it, or the film's temperature")

    @property
    def surface_speed(self) -> float:
        """At the mean diameter."""
        return self.speed * self.bearing.mean_diameter / 2

    @property
    def pressure(self) -> float:
        """The load over the faces that carry it."""
        bearing = self.bearing
        return (bearing.as_collars if bearing.type == "collar" else bearing.as_pads).pressure(self.load)

    @property
    def heat_capacity(self) -> float:
        """Of a volume of the oil."""
        stated = self.assumptions.states("specific_heat")
        return self.oil.density * (self.assumptions.specific_heat if stated else self.oil.specific_heat)

    @property
    def lubricant(self) -> Lubricant:
        """The oil as the film solver sees it."""
        conductivity = self.assumptions.conductivity or self.oil.conductivity
        temperatures = self.supply_temperature, self.temperature or 0.0
        return Lubricant(self.oil.viscosity, self.heat_capacity, conductivity, *temperatures, self.bearing.carry_over)

    @property
    def least_film(self) -> float:
        """As stated, or the least that the book allows pads of this size."""
        return self.assumptions.least_film or michell.allowed_film(self.bearing.mean_diameter, LEAST_FILM_UNITS)

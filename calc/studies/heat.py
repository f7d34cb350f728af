"""How hot a bearing runs and what cooling it takes, by Lasche, Falz, Gümbel and Reynolds."""

from dataclasses import dataclass, replace

import numpy as np

from calc import heat
from calc.case import Case
from calc.checking import Check
from calc.constants import AT, Array
from calc.cooling import with_oil_law
from calc.data.tables import KAMMERER, LASCHE_KIESER
from calc.errors import NoSolution
from calc.limits import housing_factor
from calc.reynolds import thermal
from calc.viscosity import Falz


@dataclass(frozen=True)
class Balance:
    """The film's temperature by Reynolds, or the reason why there is none."""

    temperature: float | None
    reason: str = ""


@dataclass(frozen=True)
class Cooling:
    """What it takes to hold the allowed temperature, by one model of the heat made."""

    made: float
    into_oil: float
    oil_flow: float


@dataclass(frozen=True, eq=False)
class HeatStudy:
    """One bearing's heat, by every model."""

    case: Case
    """With an oil that knows its temperature."""
    known_temperature: float
    """Where the oil has the viscosity that was checked."""
    surface_speed: float
    housing_factor: float
    """Lasche's ξ; for a housing given by its area, the ξ that sheds as much at the allowed temperature."""
    lasche: float
    """The uncooled temperature by Lasche."""
    falz: float
    oil_number: float
    """Falz's i."""
    by_housing: Balance
    by_oil: Balance | None
    """None without a supply temperature."""
    heat_number: float
    shed: float
    """By the housing, at the allowed temperature."""
    cooling: dict[str, Cooling]
    """By `lasche`, `gumbel` and `reynolds`."""
    cooling_speed: float
    """The shaft's speed from which Lasche asks for cooling."""

    @property
    def extrapolated(self) -> bool:
        """Whether Lasche's temperature lies beyond his readings of the heat shed."""
        return not self.within_readings(np.array(self.lasche))

    def within_readings(self, temperatures: Array) -> np.typing.NDArray[np.bool_]:
        """Return where the housing's heat rests on quoted readings."""
        if self.case.assumptions.housing_area:
            return np.full(temperatures.shape, True)
        rise = temperatures - self.case.assumptions.ambient_temperature
        return (rise >= heat.RADIATION_RANGE[0]) & (rise <= heat.RADIATION_RANGE[1])

    def flows(self, temperatures: Array) -> thermal.HeatFlows:
        """Return the heat made and carried off, by Reynolds. The oil's share is that of a bearing with a pump."""
        return thermal.heat_flows_over(
            _cooled_by(self.case, "oil") if self.by_oil else self.case, temperatures, rough=True
        )

    def made_uncooled(self, temperatures: Array) -> Array:
        """Return the heat made by Lasche's rule for an uncooled bearing."""
        return heat.lasche_power(self.case.bearing.area, self.surface_speed, temperatures)


def _cooled_by(case: Case, cooling: str) -> Case:
    return replace(case, assumptions=replace(case.assumptions, cooling=cooling))


def balance(case: Case, cooling: str) -> Balance:
    """Return where the film settles if all its heat leaves by one path."""
    try:
        return Balance(thermal.film_temperature(_cooled_by(case, cooling)))
    except NoSolution as reason:
        return Balance(None, str(reason))


def study(result: Check, oil_rise: float, scaled: bool, radiation: float) -> HeatStudy:
    """Return the heat of a checked bearing, whose cooling oil warms by `oil_rise`.

    `scaled` is as in `heat.heat_number`, and `radiation` is Falz's factor a.
    """
    if not (result.case.speed and result.case.load):
        result.loaded()  # raises the reason
    # A fixed viscosity whose temperature is not given is taken to hold at the allowed one.
    known = result.case.assumptions.allowed_temperature if result.film_temperature is None else result.film_temperature
    case = with_oil_law(result.case, known)
    bearing, assumed = case.bearing, case.assumptions
    ambient, allowed = assumed.ambient_temperature, assumed.allowed_temperature
    sliding = case.speed * bearing.diameter / 2
    oil_number = Falz.through(known, float(case.oil.viscosity(known))).oil_number
    number = heat.heat_number(sliding, allowed, scaled)
    shed, factor = float(case.heat_shed(allowed - ambient)), housing_factor(bearing, assumed, allowed - ambient)
    viscosity, pressure = float(case.oil.viscosity(allowed)), case.load / bearing.area

    def cooling(made: float) -> Cooling:
        flow = heat.cooling_flow(made - shed, oil_rise, case.oil.density, case.specific_heat)
        return Cooling(made, max(made - shed, 0.0), flow)

    return HeatStudy(
        case=case,
        known_temperature=known,
        surface_speed=sliding,
        housing_factor=factor,
        lasche=heat.uncooled_temperature(sliding, ambient, factor),
        falz=heat.falz_temperature(
            case.load, case.speed, oil_number, bearing.length_ratio * bearing.lands, ambient, radiation
        ),
        oil_number=oil_number,
        by_housing=balance(case, "housing"),
        by_oil=_by_oil(result),
        heat_number=number,
        shed=shed,
        cooling={
            "lasche": cooling(heat.lasche_power(bearing.area, sliding, allowed, number)),
            "gumbel": cooling(
                bearing.lands * heat.gumbel_power(bearing.diameter, bearing.land_length, viscosity, pressure, sliding)
            ),
            "reynolds": cooling(_made_at(case, allowed)),
        },
        cooling_speed=heat.cooling_speed(allowed, ambient, factor) / (bearing.diameter / 2),
    )


def _made_at(case: Case, temperature: float) -> float:
    """NaN means that there is no film."""
    try:
        return float(thermal.heat_flows_at(case, temperature).made)
    except NoSolution:
        return np.nan


def _by_oil(result: Check) -> Balance | None:
    if result.case.supply_temperature is None:
        return None
    if result.case.has_field:
        return balance(with_oil_law(result.case, result.case.supply_temperature), "oil")
    if result.case.cooling == "oil":
        return Balance(result.film_temperature, result.no_film or "")
    return balance(result.case, "oil")


@dataclass(frozen=True)
class TurbineTest:
    """One of Lasche and Kieser's tests, with the ρ that it gives and the two that the book would."""

    surface_speed: float
    pressure: float
    temperature: float
    coefficient: float
    measured_number: float
    unscaled_number: float
    scaled_number: float


def turbine_tests() -> list[TurbineTest]:
    """Return Lasche and Kieser's tests."""
    return [
        TurbineTest(
            speed,
            pressure * AT,
            temperature,
            coefficient,
            heat.measured_heat_number(coefficient, pressure * AT, temperature),
            heat.heat_number(speed, temperature, scaled=False),
            heat.heat_number(speed, temperature),
        )
        for speed, pressure, temperature, coefficient in LASCHE_KIESER
    ]


def kammerer_runs() -> list[tuple[float, float, float, float]]:
    """Return p, u and p·u of Kammerer's runs in SI, and √(p·u³) in the book's units."""
    return [(pressure * AT, speed, pressure * AT * speed, (pressure * speed**3) ** 0.5) for pressure, speed in KAMMERER]

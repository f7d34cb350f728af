"""The film temperature at which viscosity, friction and the heat carried off agree.

The film has one temperature. With `cooling="oil"` all the heat leaves in the oil that runs out of
the edges, at the film's temperature: the film's own side flow and what supply pressure drives
from the grooves. With `cooling="housing"` it all leaves by Lasche's radiation, (49). Either way
the other path is ignored. That overstates the mean temperature, but the hottest spot may be hotter still.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

import scipy

from calc.case import Case
from calc.constants import Array
from calc.errors import FilmTooThin, NoSolution
from calc.heat import heat_shed
from calc.reynolds.curve import curve
from calc.reynolds.feed import feed_flow
from calc.reynolds.position import MIN_SOMMERFELD, at_load

HOTTEST = 200.0
"""No balance is sought above this, in °C."""
_LEAST_RISE = 1e-4
_THIN = -5.0
"""What a film too thin to solve counts as: too hot."""


@dataclass(frozen=True)
class HeatFlows:
    """Powers in W and the oil's flow in m³/s, as numbers or arrays."""

    made: Any
    by_oil: Any
    by_housing: Any
    oil_flow: Any

    def carried(self, cooling: str) -> Any:
        """Return the heat that leaves by the chosen path."""
        return self.by_oil if cooling == "oil" else self.by_housing


def base_temperature(case: Case) -> float:
    """Return the temperature of whatever takes the heat: the supplied oil, or the room."""
    if case.assumptions.cooling == "oil" and case.supply_temperature is not None:
        return case.supply_temperature
    return case.assumptions.ambient_temperature


def heat_flows(
    case: Case, pad_clearance: Any, temperature: Any, viscosity: Any, friction: Any, side: Any, feed: Any
) -> HeatFlows:
    """Give dimensions to a film's friction, side flow and feed flow."""
    bearing, assumed = case.bearing, case.assumptions
    radius = bearing.diameter / 2
    flow = side * radius * pad_clearance * case.speed * bearing.length
    flow = flow + feed * assumed.supply_pressure * pad_clearance**3 / viscosity
    supplied = base_temperature(case) if case.supply_temperature is None else case.supply_temperature
    return HeatFlows(
        made=friction * bearing.area * viscosity * (case.speed * radius) ** 2 / pad_clearance,
        by_oil=case.oil.density * assumed.specific_heat * flow * (temperature - supplied),
        by_housing=heat_shed(bearing.area, temperature - assumed.ambient_temperature, assumed.heat_factor),
        oil_flow=flow,
    )


def heat_flows_at(case: Case, temperature: float) -> HeatFlows:
    """Solve the film at one temperature and return its heat flows."""
    running, bearing = case.running(temperature), case.bearing
    film = at_load(bearing.bore, bearing.length_ratio, max(running.sommerfeld, MIN_SOMMERFELD))
    return heat_flows(
        case, bearing.pad_clearance, temperature, running.viscosity, film.friction, film.side_flow, feed_flow(film)
    )


def heat_flows_over(case: Case, temperatures: Array) -> HeatFlows:
    """Return the heat flows at many temperatures, from the interpolated curve. NaN means too thin."""
    bearing, viscosity = case.bearing, case.oil.viscosity(temperatures)
    first = case.running(float(temperatures[0]))
    films = curve(bearing.bore, bearing.length_ratio).at(first.sommerfeld * first.viscosity / viscosity)
    return heat_flows(
        case, bearing.pad_clearance, temperatures, viscosity, films.friction, films.side_flow, films.feed_flow
    )


def film_temperature(case: Case) -> float:
    """Return the temperature at which the heat balances, or raise `NoSolution`."""
    base = base_temperature(case)

    @cache
    def excess(log_rise: float) -> float:
        try:
            flows = heat_flows_at(case, base + math.exp(log_rise))
        except FilmTooThin:
            return _THIN
        return math.log(flows.made / flows.carried(case.assumptions.cooling))

    least, most = math.log(_LEAST_RISE), math.log(max(HOTTEST - base, 1.0))
    # The heat carried off grows at least in step with the rise, so this nearly always brackets it.
    first = min(math.log(15), most)
    low, high = sorted((first, min(max(first + excess(first), least), most)))
    if excess(low) <= 0 and excess(low := least) <= 0:
        if excess(least) == _THIN:
            raise FilmTooThin
        return base
    if excess(high) > 0 and excess(high := most) > 0:
        raise NoSolution(f"The temperature runs away: the heat does not balance below {HOTTEST:g} °C.")
    log_rise = scipy.optimize.brentq(excess, low, high, xtol=1e-4)
    if abs(excess(log_rise)) > 0.01:
        raise NoSolution("The temperature runs away: the oil thins until the film is too thin to carry the load.")
    return base + math.exp(log_rise)

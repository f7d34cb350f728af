"""The film temperature at which viscosity, friction and the heat carried off agree.

The film has one temperature. With `cooling="oil"` all the heat leaves in the oil that runs out of
the edges, at the film's temperature: the film's own side flow and what supply pressure drives
from the feed. With `cooling="housing"` it all leaves through the housing. Either way
the other path is ignored. That overstates the mean temperature, but the hottest spot may be hotter still.
"""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any, Protocol

import numpy as np
import scipy

from calc.constants import Array
from calc.errors import EdgeTouches, FilmTooThin, NoSolution, Seizure
from calc.reynolds.curve import States, curve, rough_curve
from calc.reynolds.duty import Duty as Duty
from calc.reynolds.feed import feed_flow
from calc.reynolds.film import Film
from calc.reynolds.position import MIN_SOMMERFELD, at_load

HOTTEST = 200.0
"""No balance is sought above this, in °C."""
RUNS_AWAY = f"The temperature runs away: the heat does not balance below {HOTTEST:g} °C."
THINS_AWAY = "The temperature runs away: the oil thins until the film is too thin to carry the load."
_LEAST_RISE = 1e-4
_THIN = -5.0
"""What a film too thin to solve counts as: too hot."""


class Heated(Protocol):
    """Anything that can state its duty, such as a `Case`."""

    @property
    def duty(self) -> Duty: ...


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


def base_temperature(case: Heated) -> float:
    """Return the temperature of whatever takes the heat: the supplied oil, or the room."""
    return case.duty.base_temperature


def heat_flows(
    case: Heated, pad_clearance: Any, temperature: Any, viscosity: Any, friction: Any, side: Any, feed: Any
) -> HeatFlows:
    """Give dimensions to a film's friction, side flow and feed flow."""
    duty = case.duty
    fed = feed * duty.supply_pressure * pad_clearance**3 / viscosity
    flow = duty.feed.cooling_flow(side * pad_clearance * duty.speed * duty.area / 2, fed)
    supplied = duty.ambient_temperature if duty.supply_temperature is None else duty.supply_temperature
    return HeatFlows(
        made=friction * duty.area * viscosity * (duty.speed * duty.radius) ** 2 / pad_clearance,
        by_oil=duty.heat_capacity * flow * (temperature - supplied),
        by_housing=duty.housing(temperature - duty.ambient_temperature),
        oil_flow=flow,
    )


def heat_flows_at(case: Heated, temperature: float) -> HeatFlows:
    """Solve the film at one temperature, which shaft and bush share, and return its heat flows."""
    return _solved_at(case, temperature, None)[0]


def _solved_at(case: Heated, temperature: float, near: Film | None) -> tuple[HeatFlows, Film]:
    duty = case.duty.warmed(temperature, temperature)
    viscosity = float(duty.viscosity(temperature))
    load = max(duty.sommerfeld(viscosity), MIN_SOMMERFELD)
    film = at_load(duty.bore, duty.length_ratio, load, None, duty.conditions(viscosity), near)
    feed = feed_flow(film, duty.feed)
    return heat_flows(case, duty.pad_clearance, temperature, viscosity, film.friction, film.side_flow, feed), film


def heat_flows_of(case: Heated, pad_clearance: Any, temperature: Any, viscosity: Any, films: States) -> HeatFlows:
    """Return the heat flows of films from the interpolated curve."""
    duty = case.duty
    feed = duty.feed.flow(duty.bore, duty.length_ratio, films.eccentricity, films.attitude)
    return heat_flows(case, pad_clearance, temperature, viscosity, films.friction, films.side_flow, feed)


def heat_flows_over(case: Heated, temperatures: Array, rough: bool = False) -> HeatFlows:
    """Return the heat flows at many temperatures, from the interpolated curve if it serves. NaN means too thin."""
    duty = case.duty
    thinnest_oil = float(np.min(duty.viscosity(temperatures)))
    if duty.expansion or duty.slant.edge_shift or duty.conditions(thinnest_oil).turbulence:
        return _solved_over(case, temperatures)
    viscosity = duty.viscosity(temperatures)
    films = (rough_curve if rough else curve)(duty.bore, duty.length_ratio).at(duty.sommerfeld(viscosity))
    return heat_flows_of(case, duty.pad_clearance, temperatures, viscosity, films)


def _solved_over(case: Heated, temperatures: Array) -> HeatFlows:
    """Return the same by a few direct solves, joined by straight lines in the logarithms."""
    duty, samples = case.duty, np.linspace(temperatures.min(), temperatures.max(), min(len(temperatures), 9))
    logs = np.full((2, len(samples)), np.nan)
    for index, temperature in enumerate(samples.tolist()):
        with suppress(NoSolution):
            flows = heat_flows_at(case, temperature)
            logs[:, index] = math.log(flows.made), math.log(max(flows.oil_flow, 1e-300))
    made, flow = (np.exp(np.interp(temperatures, samples, row)) for row in logs)
    supplied = duty.ambient_temperature if duty.supply_temperature is None else duty.supply_temperature
    by_housing = duty.housing(temperatures - duty.ambient_temperature)
    return HeatFlows(made, duty.heat_capacity * flow * (temperatures - supplied), by_housing, flow)


def film_temperature(case: Heated) -> float:
    """Return the temperature at which the heat balances, or raise `NoSolution`."""
    base = base_temperature(case)
    failures: list[NoSolution] = []
    films: list[Film] = []
    # Where a search starts decides a slanted full bore's feed, and which pads without preload take up load.
    afresh = case.duty.slant.edge_shift or (case.duty.bore.tilts and not case.duty.bore.preload)

    @cache
    def excess(log_rise: float) -> float:
        try:
            near = films[-1] if films and not afresh else None
            flows, film = _solved_at(case, base + math.exp(log_rise), near)
            films.append(film)
        except (FilmTooThin, Seizure) as failure:
            failures.append(failure)
            return _THIN
        return math.log(flows.made / flows.carried(case.duty.cooling))

    least, most = math.log(_LEAST_RISE), math.log(max(HOTTEST - base, 1.0))
    # The heat carried off grows at least in step with the rise, so this nearly always brackets it.
    first = min(math.log(15), most)
    low, high = sorted((first, min(max(first + excess(first), least), most)))
    if excess(low) <= 0:
        low = least
    if excess(low) == _THIN:
        raise failures[-1]
    if excess(low) <= 0:
        return base
    if excess(high) > 0:
        high = most
    if excess(high) > 0:
        raise NoSolution(RUNS_AWAY)
    log_rise = scipy.optimize.brentq(excess, low, high, xtol=1e-4)
    if abs(excess(log_rise)) > 0.01:
        if failures and isinstance(failures[-1], Seizure | EdgeTouches):
            raise failures[-1]
        raise NoSolution(THINS_AWAY)
    return base + math.exp(log_rise)

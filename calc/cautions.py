"""What deserves a look though no limit is broken. Each caution keeps a verdict from being `ok`."""

import math
from dataclasses import replace

from calc import rules
from calc.case import Case, Running
from calc.clearance import RING_OILED
from calc.constants import GRAVITY, UM
from calc.cooling import OilFlows
from calc.data import load
from calc.models import Prediction, reynolds

TAYLOR_NUMBER = 41.3
USUAL_CLEARANCES = (0.0002, 0.01)


def say(key: str, **values: object) -> str:
    """Return one of the texts in `calc/data/cautions.toml`."""
    return str(load("cautions.toml")[key].format(**values))


def turbulence_ratio(running: Running, density: float) -> float:
    """Return the film's Reynolds number over Taylor's limit for laminar flow, 41.3/√ψ."""
    gap = running.bearing.pad_clearance
    number = density * running.surface_speed * gap / running.viscosity
    return number * math.sqrt(2 * gap / running.bearing.diameter) / TAYLOR_NUMBER


def general(case: Case, running: Running | None) -> list[str]:
    """Return the cautions about the load, the flow regime and the clearance."""
    found = []
    if not case.load:
        found.append(say("no_load"))
    if running and (ratio := turbulence_ratio(running, case.oil.density)) > 1:
        found.append(say("turbulent", ratio=ratio))
    relative = case.bearing.relative_clearance
    if not USUAL_CLEARANCES[0] <= relative <= USUAL_CLEARANCES[1]:
        found.append(say("unusual_clearance", percent=100 * relative))
    return found


def about_oil(case: Case, temperature: float | None) -> list[str]:
    """Return the cautions about the lubricant."""
    oil, found = case.oil, []
    if oil.thins_under_shear:
        found.append(say("shear_thinning", oil=oil.name))
    if oil.liquid_range and temperature is not None and not oil.liquid_range[0] < temperature < oil.liquid_range[1]:
        found.append(say("not_liquid", oil=oil.name, temperature=temperature))
    return found


def about_feed(case: Case, flows: OilFlows | None) -> list[str]:
    """Return the cautions about a feed that may not fill the film, as every model takes it to."""
    bearing, found = case.bearing, []
    if bearing.feed == "oil-ring":
        most_pressure, most_speed = RING_OILED
        if case.load / bearing.area > most_pressure:
            found.append(say("ring_pressure", pressure=case.load / bearing.area / 1e6, limit=most_pressure / 1e6))
        if case.surface_speed > most_speed:
            found.append(say("ring_speed", speed=case.surface_speed, limit=most_speed))
    elif flows and bearing.relative_clearance > USUAL_CLEARANCES[1] and not case.assumptions.states("supply_pressure"):
        if flows.feed > flows.side:
            found.append(say("wide_feed"))
    elif flows and (bearing.hole_diameter or bearing.groove_length):
        # An opening passes what pressure drives out of it, and what the journal drags across its own width.
        passed = flows.feed + flows.inlet * bearing.oil_feed.share
        if passed < flows.side:
            found.append(
                say("starved", opening="hole" if bearing.hole_diameter else "groove", share=passed / flows.side)
            )
    return found


def trumpler(case: Case, running: Running, solution: Prediction, hottest: float | None) -> list[str]:
    """Return which of Trumpler's four criteria are not met. A limit that the user stated replaces his."""
    assumed, found = case.assumptions, []
    least = rules.trumpler_film(case.bearing.diameter)
    if solution.min_film is not None and not assumed.least_film:
        doubled = reynolds(replace(running, load=rules.TRUMPLER_LOAD_FACTOR * running.load), 0.0).min_film
        if solution.min_film < least:
            found.append(say("trumpler_film", least=least / UM))
        elif (doubled or 0.0) < least:
            found.append(say("trumpler_load", least=least / UM))
    if hottest is not None and hottest > rules.TRUMPLER_OUTLET:
        found.append(say("trumpler_outlet", temperature=hottest, limit=rules.TRUMPLER_OUTLET))
    starting = case.rotor_mass * GRAVITY / case.bearing.area
    if starting > rules.TRUMPLER_STARTING_PRESSURE:
        words = say("trumpler_start", pressure=starting / 1e6, limit=rules.TRUMPLER_STARTING_PRESSURE / 1e6)
        found.append(words if assumed.rotor_mass else f"{words} {say('load_as_weight')}")
    return found

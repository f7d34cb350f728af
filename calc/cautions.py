"""What deserves a look though no limit is broken. Each caution keeps a verdict from being `ok`."""

import math
from dataclasses import replace
from typing import Protocol

from calc import rules
from calc.case import Case, Running
from calc.clearance import RING_OILED
from calc.constants import GRAVITY, RPM, UM
from calc.cooling import OilFlows
from calc.data import load
from calc.data.today import LININGS
from calc.errors import NoSolution
from calc.models import Prediction, reynolds
from calc.oils import Oil
from calc.operating import operating
from calc.reynolds.tilting import loaded_pads
from calc.reynolds.turbulence import TAYLOR_NUMBER as TAYLOR_NUMBER
from calc.reynolds.turbulence import taylor_ratio
from calc.whirl import Vibration

LEAST_CLEARANCE_LEFT = 2 / 3
"""When warm. A bore that has lost more is close to the point from which it tightens itself until it seizes."""
LEAST_LEFT_IN_A_START = 0.5
LEAST_LOG_DECREMENT = 0.1
"""What makers of turbomachines commonly ask for."""
SMALL_ORBIT = 0.3
"""The share of the film up to which linear coefficients describe an orbit."""
HOT_EDGE = 0.7
"""Under this share of the mid-plane's film, an edge runs much hotter than the mean over the length."""
HIGH_ECCENTRICITY = 0.9
USUAL_CLEARANCES = (0.0002, 0.01)


def say(key: str, **values: object) -> str:
    """Return one of the texts in `calc/data/cautions.toml`."""
    return str(load("cautions.toml")[key].format(**values))


def turbulence_ratio(running: Running, density: float) -> float:
    """Return the film's Reynolds number over Taylor's limit for laminar flow, 41.3/√ψ."""
    gap = running.bearing.pad_clearance
    number = density * running.surface_speed * gap / running.viscosity
    return float(taylor_ratio(running.bearing.bore, number, 2 * gap / running.bearing.diameter))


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
    if case.has_field and case.oil.is_fixed:
        found.append(say("fixed_in_field"))
    return found


def about_expansion(case: Case, running: Running, solution: Prediction, temperature: float | None) -> list[str]:
    """Return a caution if expansion takes much of the clearance: when warm, or while only the shaft has warmed."""
    if case.expansion is None or temperature is None:
        return []
    cold = case.bearing.radial_clearance
    if (left := running.bearing.radial_clearance / cold) < LEAST_CLEARANCE_LEFT:
        return [say("tightens", left=left)]
    field = solution.detail.field if solution.detail else None
    shaft, room = field.shaft_temperature if field else temperature, case.assumptions.ambient_temperature
    left = 1 + replace(case.expansion, carrier_temperature=room).growth(case.bearing.diameter / 2, shaft, room) / cold
    return [say("cold_start", shaft=shaft, room=room, left=max(left, 0))] if left < LEAST_LEFT_IN_A_START else []


def hidden_hot_spot(case: Case) -> list[str]:
    """Return a caution if the field finds the lining too hot, or finds no steady state.

    The book's allowed temperature is for a mean, so by its rules the hot spot is held against the usual lining's.
    """
    assumed = case.assumptions
    limit = assumed.allowed_temperature
    if not assumed.states("allowed_temperature", "lining"):
        limit = max(limit, LININGS[rules.USUAL_LINING].temperature)
    try:
        detail = operating(case.with_film_model("field")).solution.detail
    except NoSolution as reason:
        return [say("field_disagrees", reason=reason)]
    if detail and detail.field and detail.field.max_temperature > limit:
        return [say("hidden_hot_spot", temperature=detail.field.max_temperature, limit=limit)]
    return []


def about_film(solution: Prediction) -> list[str]:
    """Return the cautions about unloaded tilting pads, and about the edge of a slanted journal."""
    if solution.detail is None:
        return []
    film, found = solution.detail.film, []
    if film.bore.tilts and (idle := [str(pad + 1) for pad, loaded in enumerate(loaded_pads(film)) if not loaded]):
        found.append(say("unloaded_pads" if len(idle) > 1 else "unloaded_pad", pads=", ".join(idle)))
    if solution.detail.field and film.min_film < HOT_EDGE * film.bore.least_gaps(film.offsets).min():
        found.append(say("hot_edge"))
    return found


def about_rotor(vibration: Vibration | None) -> list[str]:
    """Return the cautions about a rotor that is stable but poorly damped, or that its unbalance shakes hard."""
    if vibration is None:
        return []
    found, mode = [], vibration.least_damped
    if mode and vibration.rotor.critical_speed and 0 <= mode.log_decrement < LEAST_LOG_DECREMENT:
        found.append(say("poorly_damped", decrement=mode.log_decrement, least=LEAST_LOG_DECREMENT))
    if mode := vibration.resonance:
        found.append(say("resonance", rpm=mode.frequency / RPM, times=math.pi / mode.log_decrement))
    if vibration.film_taken > SMALL_ORBIT:
        found.append(say("large_orbit", share=vibration.film_taken))
    if vibration.worst_speed and vibration.worst_film_taken > max(SMALL_ORBIT, vibration.film_taken):
        found.append(say("run_up", share=vibration.worst_film_taken, rpm=vibration.worst_speed / RPM))
    return found


class Oiled(Protocol):
    """A case of any kind."""

    @property
    def oil(self) -> Oil: ...


def about_oil(case: Oiled, temperature: float | None) -> list[str]:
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


def about_sump(case: Case, power: float | None) -> list[str]:
    """Return a caution if an oil ring's sump was given a temperature that only a cooler could hold."""
    if case.bearing.feed != "oil-ring" or case.cooling != "oil" or power is None:
        return []
    sump = case.temperature if case.supply_temperature is None else case.supply_temperature
    if sump is None:
        return []
    rest = power - max(float(case.heat_shed(sump - case.assumptions.ambient_temperature)), 0.0)
    return [say("sump_cooler", temperature=sump, power=rest / 1000)] if rest > 0 else []


def thin_film(case: Case, running: Running, solution: Prediction) -> list[str]:
    """Return a caution if the film is under Trumpler's. A limit that the user stated replaces his.

    The book's rules know no such limit, so there it counts only for a journal that has nearly used up its clearance.
    """
    least, film = rules.trumpler_film(case.bearing.diameter), solution.min_film
    if film is None or case.assumptions.least_film:
        return []
    if case.assumptions.rules == "1938":
        eccentricity = solution.eccentricity or 0.0
        low = case.least_film <= film < least and eccentricity > HIGH_ECCENTRICITY
        return [say("high_eccentricity", eccentricity=eccentricity, least=least / UM)] if low else []
    if film < least:
        return [say("trumpler_film", least=least / UM)]
    doubled = reynolds(replace(running, load=rules.TRUMPLER_LOAD_FACTOR * running.load), 0.0).min_film
    return [say("trumpler_load", least=least / UM)] if (doubled or 0.0) < least else []


def trumpler(case: Case, hottest: float | None) -> list[str]:
    """Return which of Trumpler's criteria on temperature and on starting are not met."""
    assumed, found = case.assumptions, []
    if hottest is not None and hottest > rules.TRUMPLER_OUTLET:
        found.append(say("trumpler_outlet", temperature=hottest, limit=rules.TRUMPLER_OUTLET))
    starting = case.rotor_mass * GRAVITY / case.bearing.area
    if starting > rules.TRUMPLER_STARTING_PRESSURE:
        words = say("trumpler_start", pressure=starting / 1e6, limit=rules.TRUMPLER_STARTING_PRESSURE / 1e6)
        found.append(words if assumed.rotor_mass else f"{words} {say('load_as_weight')}")
    return found

"""The question turned round: the greatest load, least speed or least viscosity that gives a wanted film.

A film of a given thickness fixes So, whichever quantity is sought. With a heat balance, what is left to find is the
temperature at which that film makes as much heat as is carried off. Turbulence, a slant, expansion or a temperature
field break that rule, so there the plain answer only starts a search.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np
import scipy

from calc import film as book
from calc.case import Bearing, Case, Running
from calc.checking import Check, check
from calc.errors import FilmTooThin, InputError, NoSolution, require_positive
from calc.models import MODELS
from calc.oils import ISO_GRADES, Oil
from calc.operating import operating
from calc.reynolds import Film, at_load, thermal
from calc.reynolds.curve import rough_curve
from calc.reynolds.feed import feed_flow

SOUGHT = ("load", "speed", "viscosity")
_MIDDLING_SLIDING = 3.0
_MIDDLING_PRESSURE = 1e6
_SEARCH_STEP = 0.25
_SEARCH_STEPS = 9


@dataclass(frozen=True, eq=False)
class Solved:
    """The value that gives the wanted film, in SI."""

    sought: str
    film: float
    models: dict[str, float]
    """By each model, with the other two of load, speed and the film's viscosity as in `check`."""
    check: Check
    """The bearing at Reynolds's value."""
    least_grade: int | None = None
    """For a viscosity at a known temperature: the thinnest ISO VG oil that has it there."""

    @property
    def value(self) -> float:
        """By Reynolds."""
        return self.models["reynolds"]


def solve(case: Case, sought: str, film: float) -> Solved:
    """Return the load, speed or viscosity that gives this thinnest film. The case's own value of it is ignored."""
    if sought not in SOUGHT:
        raise InputError("for", f"must be one of {', '.join(SOUGHT)}")
    require_positive(film=film)
    for key, value in (("load", case.load), ("speed", case.speed)):
        if key != sought and not value:
            raise InputError(key, f"must be greater than zero to find the {sought}")
    if film >= case.bearing.radial_clearance and not case.expansion:
        raise InputError("film", "must be thinner than the radial clearance, which is the film of a centred journal")
    if case.has_field or case.expansion or case.bearing.misalignment:
        found, temperature, running = _first_guess(case, sought, film), None, None
    else:
        found, temperature = _plain_answer(case, sought, film)
        running = found.running(temperature)
    if running is None or not running.conditions.is_plain:
        found = _searched(found, sought, film)
        state = operating(found)
        temperature, running = state.temperature, state.running
    models = {key: _value(running, sought, _sommerfeld_ratio(key, running, film)) for key in MODELS}
    grade = _least_grade(running.viscosity, temperature) if sought == "viscosity" and temperature is not None else None
    return Solved(sought, film, models, check(found), grade)


def _first_guess(case: Case, sought: str, film: float) -> Case:
    """Return the case with the answer of its plain form or, if that has none, with a middling value."""
    plain = case.with_film_model("one-temperature")
    plain = replace(
        plain, bearing=replace(case.bearing, misalignment=0.0), assumptions=plain.assumptions.without_expansion()
    )
    with suppress(InputError, NoSolution):
        found, _ = _plain_answer(plain, sought, film)
        return replace(case, speed=found.speed, load=found.load, oil=found.oil)
    if sought == "speed":
        return replace(case, speed=_MIDDLING_SLIDING / (case.bearing.diameter / 2))
    return replace(case, load=_MIDDLING_PRESSURE * case.bearing.area) if sought == "load" else case


def _plain_answer(case: Case, sought: str, film: float) -> tuple[Case, float | None]:
    """Return the case that has this film if it is plain, and the film's temperature."""
    solved = _film_of(case.bearing, film)
    temperature = _balance(case, sought, solved) if case.balanced else case.temperature
    return _case_at(case, sought, solved.sommerfeld, temperature), temperature


def _searched(start: Case, sought: str, film: float) -> Case:
    """Return the case that has this film, by changing what is sought from a first answer."""

    def eased(log_factor: float) -> Case:
        factor = math.exp(log_factor)
        if sought == "load":
            return replace(start, load=start.load / factor)
        return replace(start, speed=start.speed * factor) if sought == "speed" else _thickened(start, factor)

    @cache
    def spare(log_factor: float) -> float:
        try:
            return (operating(eased(log_factor)).solution.min_film or 0.0) / film - 1
        except NoSolution:
            return -1.0

    here, step = 0.0, _SEARCH_STEP * (-1 if spare(0.0) > 0 else 1)
    for _ in range(_SEARCH_STEPS):
        if spare(here) * spare(here + step) <= 0:
            found = scipy.optimize.brentq(spare, here, here + step, xtol=5e-4)
            if abs(spare(found)) < 0.01:
                return eased(found)
            break
        here, step = here + step, step * 1.3
    raise NoSolution(f"No {sought} was found that gives this film. Ask for a thinner one.")


def _thickened(case: Case, factor: float) -> Case:
    oil = case.oil
    if oil.is_fixed:
        return replace(case, oil=Oil.fixed(factor * oil.viscosity(0.0), oil.density))
    return replace(
        case, oil=Oil(_scaled(oil.viscosity, factor), oil.density, "oil of the viscosity found", oil.specific_heat)
    )


def _film_of(bearing: Bearing, thickness: float) -> Film:
    """Return the most heavily loaded Reynolds film that is this thick."""
    bore, ratio, wanted = bearing.bore, bearing.length_ratio, thickness / bearing.pad_clearance
    solved = rough_curve(bore, ratio).solved
    thick_enough = np.flatnonzero(solved.min_film > wanted)
    if not thick_enough.size:
        raise InputError("film", "is thicker than this bore gives under any load")
    last = thick_enough[-1]
    if last == len(solved.min_film) - 1:
        raise InputError("film", "is under 0.1 % of the clearance, thinner than the solver can follow")

    @cache
    def excess(log_load: float) -> float:
        try:
            return math.log(at_load(bore, ratio, math.exp(log_load)).min_film / wanted)
        except FilmTooThin:
            return -1.0

    low, high = math.log(solved.sommerfeld[last]) - 0.1, math.log(solved.sommerfeld[last + 1]) + 0.1
    high = min(high, math.log(solved.sommerfeld[-1]) - 0.1)
    if not excess(low) > 0 > excess(high):
        raise InputError("film", "is too near the end of the solver's range; ask for a slightly different one")
    return at_load(bore, ratio, math.exp(scipy.optimize.brentq(excess, low, high, xtol=1e-6)))


def _value(running: Running, sought: str, factor: float) -> float:
    """Return the value of the sought quantity that multiplies So by a factor."""
    return {"load": running.load * factor, "speed": running.speed / factor, "viscosity": running.viscosity / factor}[
        sought
    ]


def _sommerfeld_ratio(model: str, running: Running, film: float) -> float:
    """Return the So at which a model gives the film, over the bearing's, which is Reynolds's."""
    if model == "reynolds":
        return 1.0
    bearing = running.bearing
    eccentricity = 1 - film / bearing.radial_clearance
    if model == "schiebel":
        carried = book.schiebel_sommerfeld(eccentricity, bearing.length_ratio, bearing.bore.kind == "full")
    else:
        carried = book.gumbel_sommerfeld(eccentricity, bearing.length_ratio)
    return carried * running.effect / bearing.relative_clearance**2


def _case_at(case: Case, sought: str, sommerfeld: float, temperature: float | None) -> Case:
    """Return the case that runs at this So when its film is at this temperature."""
    start = {"load": replace(case, load=1.0), "speed": replace(case, speed=1.0), "viscosity": case}[sought]
    running = start.running(temperature)
    value = _value(running, sought, sommerfeld / running.sommerfeld)
    if sought == "load":
        return replace(case, load=value)
    if sought == "speed":
        return replace(case, speed=value)
    return _thickened(case, value / running.viscosity)


def _scaled(law: Callable[[Any], Any], factor: float) -> Callable[[Any], Any]:
    return lambda temperature: factor * law(temperature)


def _balance(case: Case, sought: str, film: Film) -> float:
    """Return the lowest temperature at which this film's heat is carried off."""
    feed = feed_flow(film, case.bearing.oil_feed)

    def excess(temperature: float) -> float:
        found = _case_at(case, sought, film.sommerfeld, temperature)
        viscosity, gap = found.running(temperature).viscosity, case.bearing.pad_clearance
        flows = thermal.heat_flows(found, gap, temperature, viscosity, film.friction, film.side_flow, feed)
        return float(flows.made - flows.carried(case.cooling))

    coolest = thermal.base_temperature(case)
    for warmer in np.linspace(coolest, max(thermal.HOTTEST, coolest + 1), 120)[1:].tolist():
        if excess(warmer) <= 0:
            return float(scipy.optimize.brentq(excess, coolest, warmer, xtol=1e-6))
        coolest = warmer
    raise NoSolution(
        f"No {sought} gives that film: the heat that it makes does not balance below {thermal.HOTTEST:g} °C. "
        "Ask for a thinner film, or cool the bearing better."
    )


def _least_grade(viscosity: float, temperature: float) -> int | None:
    return next((grade for grade in ISO_GRADES if Oil.iso_vg(grade).viscosity(temperature) >= viscosity), None)

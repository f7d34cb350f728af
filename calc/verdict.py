"""The five limits that a journal bearing must keep, each with its margin and where it comes from."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc import cooling, rotor, strength, whirl
from calc.case import Assumptions, Case
from calc.cooling import OilFlows, Settled
from calc.models import Prediction
from calc.reynolds.thermal import base_temperature
from calc.whirl import Vibration

THIN_MARGIN = {"film": 1.5, "whirl": 1.2}
"""Below these margins a limit that holds is still worth a warning."""


@dataclass(frozen=True)
class Criterion:
    """One limit. `status` is ok, caution, fail or unknown, and `basis` says what was compared."""

    key: str
    status: str
    basis: str
    value: float | None = None
    limit: float | None = None
    margin: float | None = None
    """How many times over the limit is kept; infinite where it cannot be reached."""
    source: str = ""
    """Whose limit it is: `stated`, `roughness`, `book`, `maker`, `lining` or `reynolds`."""
    defaults: tuple[str, ...] = ()
    """The inputs that were left to their defaults, and could change the outcome."""


def judge(key: str, basis: str, value: float, limit: float, margin: float) -> Criterion:
    """Return a limit with the status that its margin earns."""
    if margin < 1:
        status = "fail"
    elif margin < THIN_MARGIN.get(key, 1):
        status = "caution"
    else:
        status = "ok"
    return Criterion(key, status, basis, value, limit, margin)


def _over(limit: float, value: float) -> float:
    return limit / value if value > 0 else math.inf


def _unstated(assumed: Assumptions, *keys: str) -> tuple[str, ...]:
    return tuple(key for key in keys if not assumed.states(key))


def by_lining(criterion: Criterion, assumed: Assumptions, key: str) -> Criterion:
    """Add the source of a limit that the lining sets, unless `key` states it."""
    if assumed.states(key):
        return replace(criterion, source="stated")
    if assumed.lining:
        return replace(criterion, source="lining")
    return replace(criterion, source="book" if assumed.rules == "1938" else "lining", defaults=(key, "lining"))


def film_criterion(case: Case, solution: Prediction) -> Criterion:
    """Hold the Reynolds film against the least that is allowed."""
    if solution.min_film is None:
        return Criterion("film", "fail", "no film")
    assumed, least = case.assumptions, case.least_film
    judged = judge("film", "film", solution.min_film, least, solution.min_film / least)
    if assumed.least_film:
        return replace(judged, source="stated")
    roughness = ("journal_roughness", "shell_roughness")
    if assumed.rules == "today" and not (assumed.states(*roughness) and least == assumed.roughness):
        return replace(judged, source="maker", defaults=("least_film",))
    unstated = _unstated(assumed, *roughness)
    return replace(judged, source="roughness", defaults=(*unstated, "least_film") if unstated else ())


def pressure_criterion(case: Case) -> Criterion:
    """Hold the mean pressure against what the lining is allowed."""
    pressure, allowed = case.load / case.bearing.area, case.assumptions.allowed_pressure
    judged = judge("pressure", "pressure", pressure, allowed, _over(allowed, pressure))
    return by_lining(judged, case.assumptions, "allowed_pressure")


def strength_criterion(case: Case) -> Criterion:
    """Hold the journal's stress against the allowed one. Only an overhung journal is bent by its own load."""
    assumed, bearing = case.assumptions, case.bearing
    overhung = assumed.overhung is not False
    stress = strength.governing_stress(case.load, bearing.diameter, bearing.length, assumed.torque, overhung)
    basis = "stress" if overhung else "stress without bending"
    return replace(
        judge("strength", basis, stress, assumed.allowed_stress, _over(assumed.allowed_stress, stress)),
        source="stated" if assumed.states("allowed_stress") else "book",
        defaults=_unstated(assumed, "overhung", "allowed_stress"),
    )


def _temperature(case: Case, basis: str, temperature: float) -> Criterion:
    base, allowed = base_temperature(case), case.assumptions.allowed_temperature
    margin = _over(allowed - base, temperature - base) if base < allowed else 0.0
    return judge("heat", basis, temperature, allowed, margin)


def _heat(
    case: Case, temperature: float | None, solution: Prediction, flows: OilFlows | None, settled: Settled | None
) -> Criterion:
    if solution.detail and solution.detail.field:
        return _temperature(case, "hot spot", solution.detail.field.max_temperature)
    if settled:
        if settled.temperature is None:
            return Criterion("heat", "fail", "runs away")
        judged = _temperature(case, "settles", settled.temperature)
        return judged if judged.status == "fail" else replace(judged, status="caution")
    if temperature is not None and (case.balanced or temperature > case.assumptions.allowed_temperature):
        return _temperature(case, "temperature", temperature)
    if solution.friction_power is None:
        return Criterion("heat", "fail" if case.balanced else "unknown", "no film")
    if temperature is not None and case.cooling == "housing":  # and it holds it, or it would have settled elsewhere
        return _temperature(case, "temperature", temperature)
    housing = cooling.housing_alone(case, solution.friction_power)
    status = "ok"
    if housing.shed < housing.made:
        status = "caution" if case.cooling == "oil" else "fail"
    # Today oil is circulated as a matter of course, so a temperature that it can hold needs no warning.
    if temperature is not None and case.assumptions.rules == "today" and flows and flows.warmest_supply is not None:
        return _temperature(case, "held by oil", temperature)
    return Criterion("heat", status, "housing", housing.made, housing.shed, max(housing.shed, 0.0) / housing.made)


def heat_criterion(
    case: Case,
    temperature: float | None,
    solution: Prediction,
    flows: OilFlows | None = None,
    settled: Settled | None = None,
) -> Criterion:
    """Hold the film's temperature or hot spot against the allowed one, and ask whether the cooling keeps it there.

    Without a heat balance, that is whether the housing alone sheds the heat.
    """
    if not case.speed:
        return Criterion("heat", "unknown", "at rest")
    assumed = case.assumptions
    judged = by_lining(_heat(case, temperature, solution, flows, settled), assumed, "allowed_temperature")
    cooling_defaults: tuple[str, ...] = ()
    if case.cooling == "housing" and (case.temperature is None or settled):
        if assumed.housing_area:
            cooling_defaults = _unstated(assumed, "heat_transfer")
        elif not assumed.states("construction_factor", "ventilation_factor"):
            cooling_defaults = ("housing_area",)
    elif case.balanced and case.bearing.feed != "oil-ring":
        cooling_defaults = _unstated(assumed, "supply_pressure")
    limit_defaults = judged.defaults if judged.value is not None else ()
    return replace(judged, defaults=(*limit_defaults, *cooling_defaults))


def whirl_criterion(case: Case, solution: Prediction, vibration: Vibration | None = None) -> Criterion:
    """Hold the rotor against the film's threshold of stability, and its orbit under unbalance against the film."""
    detail = solution.detail
    if detail is None or detail.running is None:
        return Criterion("whirl", "unknown", "no film" if case.speed else "at rest")
    if not case.has_rotor:
        return Criterion("whirl", "caution", "no load")
    heaviest, frequency = whirl.rigid_limit(detail.running, detail)
    margin = rotor.stability_margin(heaviest, frequency, case.rotor)
    judged = judge("whirl", "whip" if case.rotor.critical_speed else "mass", case.rotor_mass, heaviest, margin)
    if vibration and vibration.film_taken and solution.min_film and judged.status != "fail":
        spare = 1 - case.least_film / solution.min_film
        if 0 < spare < vibration.film_taken:
            judged = judge("whirl", "orbit", vibration.film_taken, spare, spare / vibration.film_taken)
        elif (worst := vibration.worst_film_taken) > 1:
            judged = judge("whirl", "run-up", worst, 1.0, 1 / worst)
    return replace(judged, source="reynolds", defaults=_unstated(case.assumptions, "rotor_mass"))


def criteria(
    case: Case,
    temperature: float | None,
    solution: Prediction,
    flows: OilFlows | None = None,
    settled: Settled | None = None,
    vibration: Vibration | None = None,
) -> tuple[Criterion, ...]:
    """Return all five limits. If the film settles above its stated temperature, they are judged there."""
    real = settled.solution if settled else solution
    return (
        film_criterion(case, real),
        pressure_criterion(case),
        strength_criterion(case),
        heat_criterion(case, temperature, solution, flows, settled),
        whirl_criterion(case, real, vibration),
    )


def overall_status(judged: Sequence[Criterion], warnings: Sequence[str]) -> str:
    """Return `fail` if any limit is broken, `caution` if anything needs a look, and otherwise `ok`."""
    if any(each.status == "fail" for each in judged):
        return "fail"
    return "ok" if all(each.status == "ok" for each in judged) and not warnings else "caution"

"""The five limits that a journal bearing must keep, each with its margin."""

import math
from dataclasses import dataclass

from calc import heat, strength
from calc.case import Case
from calc.models import Prediction
from calc.reynolds.dynamics import threshold
from calc.reynolds.thermal import base_temperature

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


def _judge(key: str, basis: str, value: float, limit: float, margin: float) -> Criterion:
    if margin < 1:
        status = "fail"
    elif margin < THIN_MARGIN.get(key, 1):
        status = "caution"
    else:
        status = "ok"
    return Criterion(key, status, basis, value, limit, margin)


def _over(limit: float, value: float) -> float:
    return limit / value if value > 0 else math.inf


def film_criterion(case: Case, solution: Prediction) -> Criterion:
    """Hold the Reynolds film against δ + Δ."""
    if solution.min_film is None:
        return Criterion("film", "fail", "no film")
    roughness = case.assumptions.roughness
    return _judge("film", "film", solution.min_film, roughness, solution.min_film / roughness)


def pressure_criterion(case: Case) -> Criterion:
    """Hold the mean pressure against what the lining is allowed."""
    pressure, allowed = case.load / case.bearing.area, case.assumptions.allowed_pressure
    return _judge("pressure", "pressure", pressure, allowed, _over(allowed, pressure))


def strength_criterion(case: Case) -> Criterion:
    """Hold the stress in an overhung journal against the allowed one."""
    assumed = case.assumptions
    stress = strength.governing_stress(case.load, case.bearing.diameter, case.bearing.length, assumed.torque)
    return _judge("strength", "stress", stress, assumed.allowed_stress, _over(assumed.allowed_stress, stress))


def heat_criterion(case: Case, temperature: float | None, solution: Prediction) -> Criterion:
    """Hold the film's temperature against the allowed one.

    Without a heat balance, ask whether the housing alone sheds the heat at the allowed temperature.
    That is (62), unless Reynolds finds more friction than Lasche's rule does.
    """
    assumed = case.assumptions
    allowed = assumed.allowed_temperature
    balanced = case.supply_temperature is not None
    if not case.speed:
        return Criterion("heat", "unknown", "at rest")
    if temperature is not None and (balanced or temperature > allowed):
        base = base_temperature(case)
        margin = _over(allowed - base, temperature - base) if base < allowed else 0.0
        return _judge("heat", "temperature", temperature, allowed, margin)
    if solution.friction_power is None:
        return Criterion("heat", "fail" if balanced else "unknown", "no film")
    area = case.bearing.area
    made = max(solution.friction_power, heat.lasche_power(area, case.speed * case.bearing.diameter / 2, allowed))
    shed = float(heat.heat_shed(area, allowed - assumed.ambient_temperature, assumed.heat_factor))
    status = "ok"
    if shed < made:
        status = "caution" if assumed.cooling == "oil" else "fail"
    return Criterion("heat", status, "housing", made, shed, shed / made)


def whirl_criterion(case: Case, solution: Prediction) -> Criterion:
    """Hold the rotor's mass against the greatest that the film keeps stable at this speed."""
    if solution.detail is None:
        return Criterion("whirl", "unknown", "no film" if case.speed else "at rest")
    if not case.load:
        return Criterion("whirl", "caution", "no load")
    heaviest = threshold(solution.detail.film).mass * case.load / (case.bearing.pad_clearance * case.speed**2)
    return _judge("whirl", "mass", case.rotor_mass, heaviest, heaviest / case.rotor_mass)


def criteria(case: Case, temperature: float | None, solution: Prediction) -> tuple[Criterion, ...]:
    """Return all five limits."""
    return (
        film_criterion(case, solution),
        pressure_criterion(case),
        strength_criterion(case),
        heat_criterion(case, temperature, solution),
        whirl_criterion(case, solution),
    )

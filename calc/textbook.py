"""A bearing in the variables of Raimondi and Boyd's charts, as machine-design textbooks use them."""

import math
from dataclasses import dataclass

from calc import friction
from calc.checking import Check


@dataclass(frozen=True)
class ChartVariables:
    """What is read from the charts. Angles are in radians from the load, and N is in revolutions a second."""

    sommerfeld: float
    """S = (r/c)²·ηN/p."""
    film: float
    """h₀/c."""
    attitude: float
    friction: float
    """(r/c)·f."""
    flow: float
    """Q/(r·c·N·l)."""
    side_share: float
    """Qₛ/Q."""
    pressure_ratio: float
    """p/p_max."""
    peak_angle: float | None
    end_angle: float | None
    temperature_rise: float
    """ΔT, if the side flow leaves half as much warmer as the rest."""


def chart_variables(result: Check) -> ChartVariables | None:
    """Return the variables of one land, by Reynolds; None without a load or a film."""
    detail, flows = result.reynolds.detail, result.flows
    if not (detail and flows and detail.peak_pressure and result.case.load):
        return None
    film = detail.film
    side_share = film.side_flow / film.inlet_flow
    return ChartVariables(
        sommerfeld=1 / (math.tau * film.sommerfeld),
        film=film.min_film,
        attitude=film.attitude,
        friction=film.friction / film.sommerfeld,
        flow=math.tau * film.inlet_flow,
        side_share=side_share,
        pressure_ratio=film.sommerfeld / film.peak_pressure,
        peak_angle=film.peak_angle,
        end_angle=film.end_angle,
        temperature_rise=flows.rise / (1 - side_share / 2),
    )


@dataclass(frozen=True)
class Petroff:
    """The friction of a centred journal in a full, round bore."""

    coefficient: float | None
    torque: float
    power: float


def petroff(result: Check) -> Petroff | None:
    """Return Petroff's friction, or None if the bearing does not run."""
    running = result.running
    if running is None:
        return None
    bearing = running.bearing
    drag = math.pi * bearing.area * running.viscosity * running.surface_speed / bearing.radial_clearance
    coefficient = friction.petroff(running.effect, bearing.relative_clearance) if running.load else None
    return Petroff(coefficient, drag * bearing.diameter / 2, drag * running.surface_speed)


def temperatures(result: Check) -> dict[str, float]:
    """Return the oil's at the film's `inlet` and `outlet`, and the `housing`'s if Shigley's α gives it."""
    variables, mean, assumed = chart_variables(result), result.film_temperature, result.case.assumptions
    if variables is None or mean is None:
        return {}
    found = {"inlet": mean - variables.temperature_rise / 2, "outlet": mean + variables.temperature_rise / 2}
    if assumed.housing_alpha and result.case.cooling == "housing":
        ambient = assumed.ambient_temperature
        found["housing"] = ambient + (mean - ambient) / (1 + assumed.housing_alpha)
    return found

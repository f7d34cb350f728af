"""One film beside the classic closed forms, and the same duty in other bores."""

import math
from dataclasses import dataclass, replace

import numpy as np

from calc import construction, friction, verdict
from calc.case import Bearing, Running
from calc.checking import Check
from calc.constants import Array
from calc.models import Prediction, reynolds
from calc.reynolds import Bore, Film, classic

LONG_FROM = 2.0
SHORT_UP_TO = 0.5
"""The l/d for which the closed forms are meant."""
OTHER_BORES = {
    "full": Bore(),
    "half": Bore.of("partial"),
    "two-groove": Bore.of("two-groove"),
    "lemon": Bore.of("lemon", preload=0.5),
}


def wetted_share(bore: Bore) -> float:
    """Return the share of the circumference that the pads cover."""
    return bore.arc * len(bore.centres) / math.tau


def petroff_friction(running: Running) -> float:
    """Return μ if the journal ran centred in a round bore with these pads."""
    return friction.petroff(running.effect, running.bearing.relative_clearance, wetted_share(running.bearing.bore))


@dataclass(frozen=True, eq=False)
class ClosedForms:
    """Mid-plane pressures in a full round bore, at angles from the load."""

    angles: Array
    sommerfeld: Array
    gumbel: Array
    ocvirk: Array


def closed_forms(film: Film, pressure_scale: float) -> ClosedForms:
    """Return the closed forms at the loaded pad's own eccentricity, with points crowded at the thinnest film."""
    along, sideways = film.offsets[0]
    eccentricity, steps = math.hypot(along, sideways), np.linspace(-1, 1, 161)
    past_thinnest = math.pi * steps * np.abs(steps)
    from_widest = math.pi + past_thinnest
    return ClosedForms(
        past_thinnest + math.atan2(sideways, along),
        classic.sommerfeld_long(from_widest, eccentricity) * pressure_scale,
        classic.gumbel_half_film(from_widest, eccentricity) * pressure_scale,
        classic.ocvirk_short(from_widest, eccentricity, film.length_ratio) * pressure_scale,
    )


@dataclass(frozen=True, eq=False)
class Rival:
    """One bore under the duty."""

    bearing: Bearing
    solution: Prediction
    whirl_margin: float | None


def rivals(result: Check) -> dict[str, Rival]:
    """Solve the duty, at its viscosity, in the bearing's `own` bore, in `OTHER_BORES` and in `aeg`'s."""
    running, own = result.loaded(), result.case.bearing
    bearings = {"own": own} | {key: own.with_bore(bore) for key, bore in OTHER_BORES.items()}
    if construction.in_aeg_table(own.diameter):
        aeg, _ = construction.aeg_bore(own.diameter)
        bearings["aeg"] = replace(
            own.with_bore(Bore.of("lemon", preload=aeg.preload)),
            radial_clearance=aeg.crown_clearance,
            clearance_limits=None,
        )
    found = {}
    for key, bearing in bearings.items():
        solution = reynolds(replace(running, bearing=bearing), result.case.assumptions.roughness)
        margin = verdict.whirl_criterion(replace(result.case, bearing=bearing), solution).margin
        found[key] = Rival(bearing, solution, margin)
    return found

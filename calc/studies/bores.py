"""One film beside the classic closed forms, and the same duty in other bores."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from calc import construction, friction, verdict, whirl
from calc.case import Bearing, Running
from calc.checking import Check
from calc.constants import Array
from calc.models import Prediction, reynolds
from calc.reynolds import Bore, Film, classic
from calc.reynolds.curve import Curve, rough_neighbours

LONG_FROM = 2.0
SHORT_UP_TO = 0.5
"""The l/d for which the closed forms are meant."""
OTHER_BORES = {
    "full": Bore(),
    "half": Bore.of("partial"),
    "two-groove": Bore.of("two-groove"),
    "lemon": Bore.of("lemon", preload=0.5),
    "lobed": Bore.of("lobed", preload=0.5, pads=3),
    "tilting-pad": Bore.of("tilting-pad", preload=0.5, pads=5, load_position="between-pads"),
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
    along, sideways = film.offsets[film.pad_films.argmin() if film.bore.pads else 0]
    eccentricity, steps = min(math.hypot(along, sideways), 0.999), np.linspace(-1, 1, 161)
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


def rivals(result: Check, keys: Collection[str] = ("own", *OTHER_BORES, "aeg")) -> dict[str, Rival]:
    """Solve the duty, at its viscosity and running clearance, in its `own` bore, in `OTHER_BORES` and in `aeg`'s."""
    running = result.loaded()
    own = running.bearing
    bearings = {"own": own} | {key: own.with_bore(bore) for key, bore in OTHER_BORES.items()}
    if construction.in_aeg_table(own.diameter):
        aeg, _ = construction.aeg_bore(own.diameter)
        bearings["aeg"] = replace(
            own.with_bore(Bore.of("lemon", preload=aeg.preload)),
            radial_clearance=aeg.crown_clearance,
            clearance_limits=None,
        )
    found = {}
    for key in (key for key in keys if key in bearings):
        bearing = bearings[key]
        solution = reynolds(replace(running, bearing=bearing), result.case.assumptions.roughness)
        margin = verdict.whirl_criterion(replace(result.case, bearing=bearing), solution).margin
        found[key] = Rival(bearing, solution, margin)
    return found


def whirl_margins(result: Check, bore: Bore, speeds: Array) -> Array:
    """Return the margin against whirl in a bore at these speeds, for a plain film; infinite where nothing whirls."""
    running, rotor = result.loaded(), result.case.rotor
    running = replace(running, bearing=running.bearing.with_bore(bore))
    shorter, longer, share = rough_neighbours(bore, running.bearing.length_ratio)
    loads = running.sommerfeld * running.speed / speeds
    numbers = whirl.mass_number(running, rotor.mass) * (speeds / running.speed) ** 2

    def used(solved: Curve) -> Array:
        shaft = (solved.whirl_ratio_at(loads) * speeds / (rotor.critical_speed or math.inf)) ** 2
        return numbers * np.maximum(solved.instability_at(loads), 0) + shaft

    with np.errstate(divide="ignore"):
        return 1 / ((1 - share) * used(shorter) + share * used(longer))


@dataclass(frozen=True, eq=False)
class Progress:
    """One duty in the bores that fast machines have used in turn, and the fixed ones' margins against whirl."""

    rivals: dict[str, Rival]
    speeds: Array
    whirl_margins: dict[str, Array]


def progress(result: Check) -> Progress:
    """Return a checked duty in a round bore, a lemon, lobes and tilting pads."""
    fixed, speeds = ("two-groove", "lemon", "lobed"), result.loaded().speed * np.geomspace(0.5, 20, 70)
    margins = {key: whirl_margins(result, OTHER_BORES[key], speeds) for key in fixed}
    return Progress(rivals(result, ("own", *fixed, "tilting-pad")), speeds, margins)

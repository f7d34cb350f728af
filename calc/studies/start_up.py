"""A start from rest, as a row of steady states at the running viscosity."""

from dataclasses import dataclass

import numpy as np

from calc import mixed
from calc.checking import Check
from calc.constants import Array
from calc.reynolds import Bore, curve
from calc.reynolds.asperities import shared_load
from calc.reynolds.curve import States

STEPS = 80


@dataclass(frozen=True, eq=False)
class StartUp:
    """From rest to the running speed, or to well past lift-off if that is faster. Arrays are by step."""

    bore: Bore
    lift_off: float
    status: str
    """That of the check's film, so that every page gives one verdict."""
    speeds: Array
    contact_share: Array
    friction_coefficient: Array
    min_film: Array
    states: States
    angles: Array
    pressures: Array
    """(steps, pads, points): the mid-plane pressure at `angles`, over the mean pressure."""


def study(result: Check, dry: float) -> StartUp:
    """Return the start of a checked bearing whose metals rub with the coefficient `dry`."""
    running, roughness = result.loaded(), result.case.assumptions.roughness
    mixed.require_room(running, roughness)
    shared = shared_load(running, roughness, dry)
    lift_off = shared.lift_off()

    fastest = min(max(running.speed, 10 * lift_off), shared.speed[-1])
    slowest = max(min(lift_off, fastest) / 300, shared.speed[1], fastest * 1e-9)
    speeds = np.append(shared.speed[0], np.geomspace(slowest, fastest, STEPS - 1))
    contact = np.interp(speeds, shared.speed, shared.contact_share)
    loads = 1 / np.interp(speeds, shared.speed, 1 / shared.states.sommerfeld)
    bearing = running.bearing
    solved = curve(bearing.bore, bearing.length_ratio)
    states = solved.at(loads)
    profiles = np.array([solved.profile_at(load) for load in loads])
    return StartUp(
        bore=bearing.bore,
        lift_off=lift_off,
        status=result.criterion("film").status,
        speeds=speeds,
        contact_share=contact,
        friction_coefficient=np.interp(speeds, shared.speed, shared.friction_coefficient),
        min_film=states.min_film * bearing.pad_clearance,
        states=states,
        angles=profiles[:, 0],
        pressures=profiles[:, 1] * (1 - contact)[:, None, None],
    )

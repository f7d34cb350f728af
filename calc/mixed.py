"""Friction from standstill to full film, by the book. Korewa-Borowicz (16), (31), (69)."""

import numpy as np
from numpy.typing import NDArray

from calc import film, friction
from calc.case import Running
from calc.constants import Array
from calc.errors import NoSolution


def require_room(running: Running, roughness: float) -> None:
    """Raise `NoSolution` if the journal cannot lift off at any speed."""
    if roughness >= running.bearing.radial_clearance:
        raise NoSolution("The roughness fills the clearance, so the journal never lifts off.")


def lift_off_speed(running: Running, roughness: float) -> float:
    """Return the speed at which (31) gives a film of δ + Δ."""
    require_room(running, roughness)
    b = running.bearing
    per_speed = film.gumbel_pressure(running.viscosity, 1.0, b.diameter, b.land_length, b.radial_clearance, roughness)
    return running.pressure / per_speed


def schiebel_lift_off_speed(running: Running, roughness: float) -> float:
    """Return the speed at which Schiebel's (12) gives a film of δ + Δ."""
    require_room(running, roughness)
    b = running.bearing
    load = film.schiebel_sommerfeld(1 - roughness / b.radial_clearance, b.length_ratio, b.bore.kind == "full")
    return running.pressure * b.relative_clearance**2 / (running.viscosity * load)


def within_range(running: Running, speeds: Array) -> NDArray[np.bool_]:
    """Return where χ ≥ 0.4 by Gümbel, as the √E law needs."""
    b = running.bearing
    loads = running.pressure * b.relative_clearance**2 / (running.viscosity * speeds)
    return np.asarray(film.gumbel_number(loads, b.length_ratio) >= film.LINEAR_FROM)


def critical_effect(running: Running, roughness: float) -> float:
    """Return Hein's E_k = ηω/p at lift-off, which is the same for every load and oil."""
    return running.viscosity * lift_off_speed(running, roughness) / running.pressure


def least_friction(running: Running, factor: float, roughness: float) -> float:
    """Return μ_min, the full-film friction at lift-off."""
    return friction.coefficient(factor, critical_effect(running, roughness))


def stribeck_curve(running: Running, speeds: Array, factor: float, roughness: float, dry: float) -> Array:
    """Return μ at these speeds: (16) above lift-off, and Korewa-Borowicz (69) below.

    Below lift-off the film stays δ + Δ thick and carries what (31) allows, at μ_min.
    The metal carries the rest, at the coefficient `dry`.
    """
    share = speeds / lift_off_speed(running, roughness)
    least = least_friction(running, factor, roughness)
    return np.where(share < 1, dry * (1 - share) + least * share, least * np.sqrt(share))


def friction_moment(coefficient: Array, load: float, diameter: float) -> Array:
    """Return M = μ·P·r."""
    return coefficient * load * diameter / 2

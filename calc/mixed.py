"""Friction from standstill to full film, by the book. Korewa-Borowicz (16), (31), (69)."""

import numpy as np

from calc import film, friction
from calc.case import Running
from calc.constants import Array
from calc.errors import NoSolution


def lift_off_speed(running: Running, roughness: float) -> float:
    """Return the speed at which (31) gives a film of δ + Δ."""
    b = running.bearing
    if roughness >= b.radial_clearance:
        raise NoSolution("The roughness fills the clearance, so the journal never lifts off.")
    per_speed = film.gumbel_pressure(running.viscosity, 1.0, b.diameter, b.length, b.radial_clearance, roughness)
    return running.pressure / per_speed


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

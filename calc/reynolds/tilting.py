"""Tilting pads: each rocks until its film's force passes through its pivot.

All of a pad's pressure points at the pad's centre, so the moment on the pivot is zero when the force has no part across
the line to the pivot. The pads are rigid and have no mass, and each rocks on an edge along the shaft.
"""

import math
from dataclasses import replace

import numpy as np

from calc.constants import Array
from calc.errors import FilmTooThin, NoSolution
from calc.reynolds.bores import Bore
from calc.reynolds.conditions import Conditions
from calc.reynolds.film import Film, solve_film
from calc.reynolds.grid import Grid
from calc.reynolds.rupture import Mask

_MAX_STEPS = 40
_SLIGHTEST_WEDGE = 1e-9
"""A pad whose force is under this share of the greatest counts as unloaded."""


def _frames(bore: Bore) -> Array:
    """Return (pads, 2, 2), whose rows point at each pivot and across that line."""
    return np.stack([bore.directions, bore.directions[:, ::-1] * (-1, 1)], axis=1)


def _in_pad_axes(film: Film) -> tuple[Array, Array, Array]:
    """Return each pad's force, stiffness and damping, towards its pivot and across."""
    frames = _frames(film.bore)
    turned, back = frames @ film.pad_coefficients, frames.transpose(0, 2, 1)
    return (frames @ film.pad_forces[..., None])[..., 0], turned[..., :2] @ back, turned[..., 2:] @ back


def loaded_pads(film: Film) -> Mask:
    """Return which pads have any pressure on them."""
    sizes = np.hypot(*film.pad_forces.T)
    return sizes > _SLIGHTEST_WEDGE * sizes.max()


def _following(matrices: Array, loaded: Mask) -> Array:
    """Return each pad's coefficient towards its pivot when it tilts freely, from its (pads, 2, 2) when held."""
    across = np.where(loaded, matrices[:, 1, 1], 1.0)
    return np.where(loaded, matrices[:, 0, 0] - matrices[:, 0, 1] * matrices[:, 1, 0] / across, 0.0)


def _summed(bore: Bore, radial: Array) -> Array:
    return (bore.directions.T * radial) @ bore.directions


def static_stiffness(film: Film) -> Array:
    """Return d(force)/d(position) for a slow motion, which the pads follow with their moments balanced."""
    return _summed(film.bore, _following(_in_pad_axes(film)[1], loaded_pads(film)))


def _closeness(bore: Bore, eccentricity: float, attitude: float) -> Array:
    """Return the journal's offset towards each pivot. The film there is 1 less that."""
    closeness: Array = (bore.offsets(eccentricity, attitude) * bore.directions).sum(axis=1)
    return closeness


def _steepest(bore: Bore, closeness: Array, slant: float, reach: float) -> Array:
    """Return the tilt at which each pad would touch the journal, up to `reach` from its pivot: back if under zero."""
    angles = np.linspace(0.02, 1, 40) ** 2 * reach
    shift = slant * np.abs(np.cos(np.array(bore.pivots)[:, None] + angles))
    sizes = ((1 - closeness[:, None] * np.cos(angles) - shift) / np.abs(np.sin(angles))).min(axis=1)
    steepest: Array = math.copysign(1, reach) * (sizes - 0.005 * np.abs(sizes))
    return steepest


def _idle(bore: Bore, closeness: Array, slant: float) -> Array:
    """Return the tilt of an unloaded pad: just open enough at its outlet for the gap to widen all the way."""
    towards, across = slant * np.abs(bore.directions.T)
    opening: Array = np.minimum(closeness + towards, 0) * math.tan((1 - bore.pivot) * bore.arc) - across
    return opening * (1 + 1e-6) - 1e-9


def _first_tilts(bore: Bore, closeness: Array, steepest: Array, near: Film | None) -> Array:
    """Return a guess: the share of its steepest tilt that each pad has in a film nearby, or else a typical one."""
    curved = np.maximum(closeness, 0) * (1 - math.cos(bore.arc / 2))
    curved = curved / (curved + 1 - closeness)
    typical = np.clip(0.5 * curved**0.6 * (1 - 0.3 * curved) + 3.8 * (bore.pivot - 0.5) * (1 - curved), 0.01, 0.8)
    if near is None or near.tilts is None:
        return typical * steepest
    closeness = _closeness(near.bore, near.eccentricity, near.attitude)
    before = _steepest(bore, closeness, near.conditions.slant, (1 - bore.pivot) * bore.arc)
    known = loaded_pads(near) | bool(near.conditions.slant)
    return np.where(known, np.minimum(near.tilts / before, 0.95), typical) * steepest


def balance_pads(
    bore: Bore,
    length_ratio: float,
    eccentricity: float,
    attitude: float,
    grid: Grid,
    conditions: Conditions,
    near: Film | None = None,
    tolerance: float = 1e-4,
) -> Film:
    """Return the film round a journal that is held in place, with every pad in balance, to an angle of `tolerance`.

    A pad further from the journal than the pad clearance may find no balance with a wedge. It is then unloaded, and
    stays so in the films that start from this one, until the journal comes back within that clearance.
    """
    closeness = _closeness(bore, eccentricity, attitude)
    slant = conditions.slant
    ends = [_steepest(bore, closeness, slant, share * bore.arc) for share in (-bore.pivot, 1 - bore.pivot)]
    (low, high), idle = ends, _idle(bore, closeness, slant)
    if (low >= high).any():
        raise FilmTooThin
    tilts = np.clip(_first_tilts(bore, closeness, high, near), low + 0.02 * (high - low), high - 0.02 * (high - low))
    may_idle = (closeness + slant * np.abs(bore.directions[:, 0]) <= 1e-12) & (idle > low)
    unloaded = may_idle & ~loaded_pads(near) if near is not None and near.tilts is not None else may_idle & False
    ruptured = near.ruptured if near else None
    for _ in range(_MAX_STEPS):
        tilts = np.where(unloaded, idle, tilts)
        film = solve_film(bore, length_ratio, eccentricity, attitude, grid, ruptured, conditions, tilts)
        forces, stiffness, damping = _in_pad_axes(film)
        (towards, across), pressed = forces.T, loaded_pads(film) & ~unloaded
        size = np.where(pressed, towards**2 + across**2, 1.0)
        turn = np.where(pressed, np.arctan2(across, towards), -1.0)
        slope = (towards * stiffness[:, 1, 1] - across * stiffness[:, 0, 1]) / size
        # A slant can twist a pad so that it rocks until its pressure is all but gone, and never balances.
        faded = pressed & (turn > 0) & (np.abs(across) < 1e-3 * tolerance * towards.max())
        settled = unloaded | faded | (np.abs(turn) < tolerance)
        if settled.all():
            return _balanced(film, forces, stiffness, damping, pressed & (~faded | (np.abs(turn) < 0.01)))
        rising = pressed & (slope > 0)
        high, low = np.where(turn > 0, tilts, high), np.where(turn < 0, tilts, low)
        if (~settled & (np.minimum(ends[1] - low, high - ends[0]) < 4e-3 * (ends[1] - ends[0]))).any():
            raise FilmTooThin  # a pad rocks until it touches
        stepped = tilts - turn / np.where(rising, slope, 1.0)
        unloaded |= may_idle & ~settled & (~rising | (stepped <= np.maximum(idle, 1e-7)))
        inside = rising & (low < stepped) & (stepped < high)
        tilts, ruptured = np.where(settled, tilts, np.where(inside, stepped, (low + high) / 2)), film.ruptured
    raise NoSolution("The pads found no tilt at which their moments balance.")


def _balanced(film: Film, forces: Array, stiffness: Array, damping: Array, loaded: Mask) -> Film:
    """Return the film with the last of each moment taken out to first order, and its synchronous coefficients."""
    across = np.where(loaded, stiffness[:, 1, 1], 1.0)
    towards = np.where(loaded, forces[:, 0] - stiffness[:, 0, 1] * forces[:, 1] / across, 0.0)
    synchronous = _summed(film.bore, _following(stiffness + 1j * damping, loaded))
    pad_forces = towards[:, None] * film.bore.directions
    return replace(
        film, force=pad_forces.sum(axis=0), stiffness=synchronous.real, damping=synchronous.imag, pad_forces=pad_forces
    )

"""Where the journal settles, by Newton's method in x and y from a position nearby.

This serves where `position`'s own search cannot: where the film pushes on a centred journal, so that a light load may
be carried anywhere round the centre, and where the journal comes to rest in the corner between two pads.
"""

import cmath
import math

import numpy as np

from calc.errors import FilmTooThin
from calc.reynolds import tilting
from calc.reynolds.bores import Bore
from calc.reynolds.conditions import Conditions
from calc.reynolds.film import Film, solve_film
from calc.reynolds.grid import Grid

THINNEST = 1e-3
"""The film is not followed under this share of the assembled clearance."""
_MAX_STEPS = 30
_MAX_TOUCHES = 4
_ROUGHEST_TILT = 1e-2
_GREATEST_THINNING = 0.3
"""No step leaves less than this share of the film."""


def room(bore: Bore, place: complex, slant: float) -> float:
    """Return the thinnest film with the journal at a place, over the assembled clearance; for pads, at their pivots."""
    offsets = bore.offsets(*cmath.polar(place))
    if bore.tilts:
        gaps = 1 - (offsets * bore.directions).sum(axis=1) - slant * np.abs(bore.directions[:, 0])
    else:
        gaps = bore.least_gaps(offsets, slant)
    return float(gaps.min()) / (1 - bore.preload)


def settle_from(
    bore: Bore,
    length_ratio: float,
    load: float,
    grid: Grid,
    conditions: Conditions,
    start: complex,
    near: Film | None,
    tolerance: float,
) -> tuple[Film, bool]:
    """Return the last film that was tried, and whether it carries the load. `near` lends its tilts and its rupture."""
    slant = conditions.slant
    while room(bore, start, slant) < min(0.1 * room(bore, 0j, slant), near.min_film / 2 if near else 1.0):
        start *= 0.9
    place, step, best, error = start, 0j, math.inf, 1.0
    touches, fine = 0, 0.0
    for _ in range(_MAX_STEPS):
        eccentricity, attitude = cmath.polar(place)
        if bore.tilts:
            # Far from the answer the pads need only be balanced roughly.
            fine = min(_ROUGHEST_TILT, max(0.1 * error, tolerance) * (_net_share(near, load) if near else 1.0))
            try:
                film = tilting.balance_pads(bore, length_ratio, eccentricity, attitude, grid, conditions, near, fine)
            except FilmTooThin:
                if (touches := touches + 1) > _MAX_TOUCHES:
                    raise
                start, step = (start, step / 3) if step else (start / 2, step)
                place = start + step
                continue
        else:
            ruptured = near.ruptured if near else None
            film = solve_film(bore, length_ratio, eccentricity, attitude, grid, ruptured, conditions)
        force, gap = complex(*film.force), room(bore, place, slant)
        error = abs(force - load) * _net_share(film, load) / load if conditions.pushes else abs(force / load - 1)
        if error < tolerance and fine <= 30 * tolerance:
            return film, True
        if gap < THINNEST and force.real < load:
            break
        if error < best or abs(step) < 0.01 * gap * (1 - bore.preload):
            best, start, near = error, place, film
            step = _newton_step(film, load, gap)
            while room(bore, start + step, slant) < _GREATEST_THINNING * gap:
                step *= 0.7
        else:
            step /= 2
        place = start + step
    return film, False


def _net_share(film: Film, load: float) -> float:
    """Return the load over the forces that it is the difference of, as far as that limits the digits."""
    pressing = float(film.inner_pressure.max()) * 1e-3
    return min(1.0, load / pressing) if pressing else 1.0


def _newton_step(film: Film, load: float, gap: float) -> complex:
    """Near the shell the force grows as a power of the film, so there its logarithm is followed."""
    force = complex(*film.force)
    wanted = force * cmath.log(load / force) if gap < 0.5 and force.real > 0.1 * load else load - force
    stiffness = tilting.static_stiffness(film) if film.bore.tilts else film.stiffness
    if not stiffness.any():  # no pad is under pressure: move towards the load
        return 0.2 * gap + 0j
    return complex(*np.linalg.lstsq(stiffness, [wanted.real, wanted.imag], rcond=1e-10)[0])

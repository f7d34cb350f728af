"""Where the journal settles: Newton's method on the film's own stiffness.

The unknowns are the attitude and the `depth`, the logit of the share of its free travel that the
journal has used. The logarithm of the load is nearly linear in the depth, and no step can leave
the bore. No search starts from an earlier call's result, so none depends on one.
"""

import cmath
import math
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
import scipy

from calc.errors import EdgeTouches, FilmTooThin, InputError, NoSolution, require_positive
from calc.reynolds import nearby
from calc.reynolds.bores import Bore
from calc.reynolds.conditions import PLAIN, Conditions
from calc.reynolds.film import Film, default_grid, solve_film
from calc.reynolds.grid import Grid
from calc.reynolds.rupture import Mask

MAX_DEPTH = math.log(999)
"""The journal has used 99.9 % of its travel."""
MIN_SOMMERFELD = 1e-7
"""Below this load the journal is centred, to all the digits shown."""

ROUGH_TOLERANCE = 2e-3
"""What a picture needs."""
_TOLERANCE = 1e-5
_MAX_STEPS = 25
_NOT_FOUND = "The search for the journal's position did not converge. Short pads can leave it no support sideways."
_FLUTTERS = "The pads find no steady position: some would take up load and lose it in turn. More preload cures that."
ONE_AT_A_TIME = threading.RLock()
"""Threads that solve at once pass the interpreter's lock to and fro at every small array, which doubles the cost."""


def at_load(
    bore: Bore,
    length_ratio: float,
    sommerfeld: float,
    grid: Grid | None = None,
    conditions: Conditions = PLAIN,
    near: Film | None = None,
    tolerance: float = _TOLERANCE,
) -> Film:
    """Return the film that carries the load So = pψ²/(ηω), or raise `NoSolution`. The search may start `near` another.

    >>> print(f"{at_load(Bore(), 1.0, 1.3146).eccentricity:.2f}")
    0.60
    """
    require_positive(length_ratio=length_ratio, sommerfeld=sommerfeld)
    if not conditions.slant:
        return _at_load(bore, length_ratio, sommerfeld, grid, conditions, near, tolerance)
    if conditions.slant >= (1 - bore.preload) * (1 - 2 * nearby.THINNEST):
        raise EdgeTouches
    if near is None:  # a rough aligned film starts the search, unless its attitude must place the feed
        aligned, exact = replace(conditions, slant=0.0), bore.kind == "full" or conditions.viscosities
        first = (grid, tolerance) if exact else (default_grid(bore, length_ratio).rough, 0.02)
        near = _at_load(bore, length_ratio, sommerfeld, first[0], aligned, None, first[1])
    if bore.kind == "full" and conditions.feed_attitude is None:
        conditions = replace(conditions, feed_attitude=near.attitude)
    try:
        return _at_load(bore, length_ratio, sommerfeld, grid, conditions, near, tolerance)
    except FilmTooThin:
        raise EdgeTouches from None


def _at_load(
    bore: Bore,
    length_ratio: float,
    load: float,
    grid: Grid | None,
    conditions: Conditions,
    near: Film | None,
    tolerance: float,
) -> Film:
    grid, depth = grid or default_grid(bore, length_ratio, conditions), _first_depth(bore, length_ratio, load)
    turns = bore.kind == "full" and conditions.feed_attitude is None
    at_shell = False
    if (bore.pads or conditions.pushes) and not turns:
        attitude = 0.0 if bore.tilts else _first_attitude(bore, depth)
        start = (near.eccentricity, near.attitude) if near else ((1 - bore.preload) * _share(depth), attitude)
        with ONE_AT_A_TIME:
            film, found = nearby.settle_from(
                bore, length_ratio, load, grid, conditions, cmath.rect(*start), near, tolerance
            )
            if bore.tilts and not found:  # pads that were given up as unloaded on the way may be needed after all
                again, found = nearby.settle_from(bore, length_ratio, load, grid, conditions, 0j, None, tolerance)
                film = again if found else film
        if found:
            return film
        at_shell = film.min_film < 3 * nearby.THINNEST * (1 - bore.preload) and film.force[0] < load
        if bore.pads and at_shell and (bore.tilts or abs(film.force[1]) < 0.2 * film.force[0]):
            raise FilmTooThin
        if bore.tilts:
            raise NoSolution(_FLUTTERS)
    guess = None
    if near and not (bore.pads or conditions.pushes):
        share = min(near.eccentricity / bore.travel(near.attitude)[0], _share(MAX_DEPTH))
        further = math.log(load / near.sommerfeld) / (_steepness(bore) if share > 0.5 else 1)
        if abs(further) < 1:
            depth, guess = min(math.log(share / (1 - share)) + further, MAX_DEPTH), (near.attitude, near.ruptured)
    try:
        return _settle(bore, length_ratio, depth, load, grid, guess, conditions, tolerance)
    except NoSolution:
        if at_shell:
            raise FilmTooThin from None
        raise


def rough_load(bore: Bore, length_ratio: float, depth: float) -> float:
    """Return about the load that a depth takes. It grows in step with ε at first, and then faster."""
    light = 1 / (0.6 / length_ratio**2 + 0.25)
    if bore.pads:
        light = 1 / (0.6 / length_ratio**2 + 0.25 * (math.pi / bore.arc) ** 2) / (1 - bore.preload) ** 2
    return light * math.exp(depth * _steepness(bore) if depth > 0 else depth)


def _steepness(bore: Bore) -> float:
    return 1.5 if bore.pads else 1.25


def _first_depth(bore: Bore, length_ratio: float, load: float) -> float:
    depth = math.log(load / rough_load(bore, length_ratio, 0.0))
    return min(depth / _steepness(bore) if depth > 0 else depth, MAX_DEPTH)


def at_depth(bore: Bore, length_ratio: float, depth: float, grid: Grid | None = None) -> Film:
    """Return the film of a fixed bore in equilibrium at a given depth, whatever load that takes."""
    return _settle(bore, length_ratio, depth, None, grid)


def along(
    bore: Bore, length_ratio: float, depths: Sequence[float], grid: Grid | None = None, tolerance: float = _TOLERANCE
) -> list[Film]:
    """Return the films at rising depths, starting each search from the films before it."""
    films: list[Film] = []
    for index, depth in enumerate(depths):
        guess = None
        if index > 2:
            trend = np.polyfit(depths[index - 3 : index], [film.attitude for film in films[-3:]], 2)
            guess = float(np.polyval(trend, depth)), films[-1].ruptured
        films.append(_settle(bore, length_ratio, depth, None, grid, guess, PLAIN, tolerance))
    return films


def at_eccentricity(bore: Bore, length_ratio: float, eccentricity: float, grid: Grid | None = None) -> Film:
    """Return the film in equilibrium at an eccentricity ratio, for a bore without preload.

    >>> print(f"{math.degrees(at_eccentricity(Bore(), 1.0, 0.6).attitude):.1f}")
    50.5
    """
    require_positive(length_ratio=length_ratio)
    if bore.preload or bore.tilts:
        raise InputError("preload", f"give a {bore.kind} bore its load, not its eccentricity")
    if not 0 < eccentricity <= 0.999:
        raise InputError("eccentricity", "must be above 0 and at most 0.999")
    return at_depth(bore, length_ratio, math.log(eccentricity / (1 - eccentricity)), grid)


def _settle(
    bore: Bore,
    length_ratio: float,
    depth: float,
    load: float | None,
    grid: Grid | None,
    guess: tuple[float, Mask] | None = None,
    conditions: Conditions = PLAIN,
    tolerance: float = _TOLERANCE,
) -> Film:
    """Turn the film's force onto the x axis and, if a load is given, make it that large."""
    grid = grid or default_grid(bore, length_ratio)
    attitude, ruptured = guess or (_first_attitude(bore, depth), None)
    best, start, step, at_shell = math.inf, (depth, attitude), (0.0, -attitude), False
    for _ in range(_MAX_STEPS):
        eccentricity = bore.travel(attitude, conditions.slant)[0] * _share(depth)
        with ONE_AT_A_TIME:
            film = solve_film(bore, length_ratio, eccentricity, attitude, grid, ruptured, conditions)
        size = film.sommerfeld
        turn = math.atan2(film.force[1], film.force[0])
        excess = math.log(size / load) if load and size else 0.0
        too_thin = depth >= MAX_DEPTH and excess < -tolerance
        at_shell = at_shell or too_thin
        error = math.hypot(0.0 if too_thin else excess, turn) if size else math.inf
        if error < tolerance:
            if too_thin:
                raise FilmTooThin
            return film
        if size and (error < best or math.hypot(*step) < 0.02):
            best, start, ruptured = error, (depth, attitude), film.ruptured
            step = _newton_step(film, depth, excess if load else None, turn)
        else:
            step = (step[0] / 2, step[1] / 2)
        depth, attitude = min(start[0] + step[0], MAX_DEPTH), start[1] + step[1]
    if not (bore.pads or conditions.pushes):
        return _bracket(bore, length_ratio, depth, load, grid, conditions)
    # This was already the second search, and bracketing rests on a force that vanishes at the centre.
    raise FilmTooThin() if at_shell else NoSolution(_NOT_FOUND)


def _bracket(
    bore: Bore, length_ratio: float, depth: float, load: float | None, grid: Grid, conditions: Conditions = PLAIN
) -> Film:
    """Do the same by bracketing, slowly but surely: very short pads can defeat Newton's method."""
    # The sideways force changes sign over a half turn between two pads, and soon after a quarter on one.
    furthest = math.pi if len(bore.centres) == 2 else 0.6 * math.pi

    def aligned(at: float) -> Film:
        def turned(attitude: float) -> Film:
            eccentricity = bore.travel(attitude, conditions.slant)[0] * _share(at)
            return solve_film(bore, length_ratio, eccentricity, attitude, grid, None, conditions)

        return turned(scipy.optimize.brentq(lambda a: turned(a).force[1], 0, furthest, xtol=1e-9))

    with suppress(ValueError):  # there was no change of sign after all
        if load is not None:
            if aligned(MAX_DEPTH).sommerfeld < load:
                raise FilmTooThin
            depth = scipy.optimize.brentq(lambda at: math.log(aligned(at).sommerfeld / load), -22, MAX_DEPTH, xtol=1e-6)
        film = aligned(depth)
        if math.dist(film.force, (load or film.sommerfeld, 0)) < 1e-3 * film.sommerfeld:
            return film
    raise NoSolution(_NOT_FOUND)


def _share(depth: float) -> float:
    return 1 / (1 + math.exp(-depth))


def _first_attitude(bore: Bore, depth: float) -> float:
    share = _share(depth)
    short_bearing = math.atan2(math.pi * math.sqrt(1 - share**2), 4 * share)
    return short_bearing * min(1.0, 0.88 * math.sqrt(bore.arc / math.pi))


def _newton_step(film: Film, depth: float, excess: float | None, turn: float) -> tuple[float, float]:
    """Return the change of depth and attitude that cancels the errors in size and direction."""
    (kxx, kxy), (kyx, kyy) = film.stiffness.tolist()
    force = complex(*film.force)

    def response(move: complex) -> complex:
        """The change of log(force): its size in the real part, its direction in the imaginary."""
        return complex(kxx * move.real + kxy * move.imag, kyx * move.real + kyy * move.imag) / force

    place = film.eccentricity * complex(math.cos(film.attitude), math.sin(film.attitude))
    travel, slope = film.bore.travel(film.attitude, film.conditions.slant)
    deeper = response(place * (1 - _share(depth)))
    # A full bore's feed follows the widest gap, so its whole film turns with the journal.
    turns = film.bore.kind == "full" and film.conditions.feed_attitude is None
    around = 1j if turns else response(place * complex(slope / travel, 1))
    down = 0.0
    if excess is not None:
        determinant = deeper.real * around.imag - deeper.imag * around.real
        down = (turn * around.real - excess * around.imag) / determinant if determinant else 0.0
        down = min(down, MAX_DEPTH - depth)
    across = -(turn + deeper.imag * down) / around.imag if around.imag else -turn
    scale = 1 / max(1.0, abs(down) / 3, abs(across) / 0.5)
    return down * scale, across * scale

"""A slanted journal: the film at the edge, the moment on the shaft, and the slope at which the edge touches."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from calc.case import STEEPEST_SLOPE, Running
from calc.constants import Array
from calc.errors import NoSolution
from calc.models import FilmDetail
from calc.reynolds.film import Film, default_grid
from calc.reynolds.position import MIN_SOMMERFELD, at_load

_CLOSE_ENOUGH = 0.02
"""As a share of the film that is sought. The slope is then known far better than that."""
_MOST_STEPS = 12


@dataclass(frozen=True)
class Slanted:
    """In SI."""

    edge_film: float
    middle_film: float
    moment: float
    """With which the film tries to straighten the journal, in the plane of the load."""
    cross_moment: float
    """At right angles to that."""


def slanted(running: Running, detail: FilmDetail) -> Slanted:
    """Return the figures of a solved film."""
    film, bearing = detail.film, running.bearing
    along, across = film.moment * running.pressure_scale * bearing.area * bearing.length / 2
    middle = float(film.bore.least_gaps(film.offsets).min())
    return Slanted(film.min_film * bearing.pad_clearance, middle * bearing.pad_clearance, float(along), float(across))


def with_slope(running: Running, slope: float) -> Running:
    """Return the bearing at another slope."""
    return replace(running, bearing=replace(running.bearing, misalignment=slope))


def jamming_slope(running: Running) -> float:
    """Return the slope at which even a centred journal would touch at both ends, 2c/l."""
    return min(2 * running.bearing.radial_clearance / running.bearing.length, STEEPEST_SLOPE)


class _Leaning:
    """One bearing at one slope after another, on a rough grid. Each search starts from the last film."""

    def __init__(self, running: Running) -> None:
        self._running = running
        self._feed: float | None = None
        self._near: Film | None = None

    def edge_film(self, slope: float) -> float:
        """Return the thinnest film, or zero if the edge touches. The first slope must be zero."""
        running, bearing = with_slope(self._running, slope), self._running.bearing
        conditions = replace(running.conditions, feed_attitude=self._feed)
        grid, load = default_grid(bearing.bore, bearing.length_ratio, conditions).rough, running.sommerfeld
        try:
            self._near = at_load(
                bearing.bore, bearing.length_ratio, max(load, MIN_SOMMERFELD), grid, conditions, self._near, 1e-3
            )
        except NoSolution:
            return 0.0
        if not slope:
            self._feed = self._near.attitude
        return self._near.min_film * bearing.pad_clearance


@lru_cache(maxsize=64)
def touching_slope(running: Running, least_film: float) -> float | None:
    """Return the slope at which the edge's film falls to `least_film`; None if it is that thin when aligned.

    The film falls ever more slowly, so secants come up to it from the safe side. Bisection takes over past contact.
    """
    leaning = _Leaning(running)
    low, spare, high = 0.0, leaning.edge_film(0.0) - least_film, jamming_slope(running)
    if spare <= 0:
        return None
    fall = running.bearing.length / 2
    for _ in range(_MOST_STEPS):
        slope = low + spare / fall
        if spare < _CLOSE_ENOUGH * least_film or high - low < 2e-3 * high:
            break
        slope = slope if slope < high else (low + high) / 2
        film = leaning.edge_film(slope)
        if film > least_film:
            low, spare, fall = slope, film - least_film, max((spare + least_film - film) / (slope - low), 0.05 * fall)
        elif film:
            high, fall = slope, (spare + least_film - film) / (slope - low)
            if film > (1 - _CLOSE_ENOUGH) * least_film:
                break
        else:
            high = slope
    return min(low + spare / fall, high)


def films_over(running: Running, slopes: Array) -> Array:
    """Return the edge's film at slopes that rise from zero, for a picture, with NaN from where it touches."""
    films, leaning = np.full(len(slopes), math.nan), _Leaning(running)
    for index, slope in enumerate(slopes.tolist()):
        if not (film := leaning.edge_film(slope)):
            break
        films[index] = film
    return films

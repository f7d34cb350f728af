"""A slanted journal: the film at the edge, the moment on the shaft, and the slope at which the edge touches."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import scipy

from calc.case import Running
from calc.constants import Array
from calc.models import FilmDetail, reynolds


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


def edge_film(running: Running, slope: float) -> float:
    """Return the thinnest film at another slope and the same viscosity; zero if the edge touches."""
    return reynolds(replace(running, bearing=replace(running.bearing, misalignment=slope)), 0.0).min_film or 0.0


def jamming_slope(running: Running) -> float:
    """Return the slope at which even a centred journal would touch at both ends, 2c/l."""
    return min(2 * running.bearing.radial_clearance / running.bearing.length, 0.05)


@lru_cache(maxsize=64)
def touching_slope(running: Running, least_film: float) -> float | None:
    """Return the slope at which the edge's film falls to `least_film`; None if it is that thin when aligned."""
    if edge_film(running, 0.0) <= least_film:
        return None
    steepest = jamming_slope(running)
    if edge_film(running, steepest) > least_film:
        return steepest
    return float(scipy.optimize.brentq(lambda slope: edge_film(running, slope) - least_film, 0, steepest, rtol=2e-3))


def films_over(running: Running, slopes: Array) -> Array:
    """Return the edge's film at rising slopes, with NaN from where it touches."""
    films = np.full(len(slopes), math.nan)
    for index, slope in enumerate(slopes.tolist()):
        if not (film := edge_film(running, slope)):
            break
        films[index] = film
    return films

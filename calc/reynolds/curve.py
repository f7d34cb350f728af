"""One bore's plain film over its whole range of load: solved at run time, then interpolated in So."""

import math
from collections.abc import Callable
from dataclasses import astuple, dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
import scipy

from calc.constants import Array
from calc.errors import FilmTooThin, NoSolution
from calc.reynolds.bores import Bore
from calc.reynolds.conditions import PLAIN
from calc.reynolds.dynamics import threshold
from calc.reynolds.feed import feed_flow
from calc.reynolds.film import Film, default_grid
from calc.reynolds.grid import Grid
from calc.reynolds.position import MAX_DEPTH, ROUGH_TOLERANCE, along, at_depth, at_load, rough_load

_STEPS_TO_DOUBLE = 6
_DEPTHS = np.r_[-12, -9, -7, -5.5, -4.2, np.linspace(-3.3, 3.3, 23), np.linspace(3.8, MAX_DEPTH, 7)]


@dataclass(frozen=True, eq=False)
class States:
    """Films at many loads, as arrays named like the properties of `Film`. NaN means too thin."""

    sommerfeld: Array
    eccentricity: Array
    attitude: Array
    min_film: Array
    friction: Array
    side_flow: Array
    feed_flow: Array


@dataclass(frozen=True, eq=False)
class Curve:
    """The solved films of one bore and l/d, from a centred journal to the thinnest film."""

    bore: Bore
    solved: States
    instability: Array
    """1/`Threshold.mass` at each solved film; zero or less where no rotor whirls."""
    whirl_ratio: Array
    profiles: Array
    """(films, 2, pads, points): the angles of each solved film, and its mid-plane pressure over So."""

    @cached_property
    def _spline(self) -> Callable[[Array], Array]:
        """Built on first use, because SciPy's interpolation is slow to import and the home page needs none."""
        logs = np.log(astuple(replace(self.solved, attitude=self.solved.attitude + self._turn)))
        return scipy.interpolate.CubicSpline(logs[0], logs[1:], axis=1, extrapolate=False)

    @property
    def _turn(self) -> float:
        """What keeps every attitude above zero, for its logarithm."""
        return np.pi if self.bore.pads else 0.0

    def at(self, sommerfeld: Array) -> States:
        """Return the states at these loads, with friction within 0.2 % of a direct solve."""
        lightest = self.solved.sommerfeld[0]
        held = np.maximum(sommerfeld, lightest)
        eccentricity, attitude, film, friction, side, feed = np.exp(self._spline(np.log(held)))
        # Nearer the centre, the offset and a round bore's side flow fall in step with the load.
        share = sommerfeld / held
        side = side if self.bore.preload else side * share
        return States(sommerfeld, eccentricity * share, attitude - self._turn, film, friction, side, feed)

    def profile_at(self, sommerfeld: float) -> Array:
        """Return a blend of the two nearest `profiles`, which is close enough to draw."""
        loads = np.log(self.solved.sommerfeld)
        place = float(np.interp(np.log(sommerfeld), loads, np.arange(len(loads))))
        index = min(int(place), len(loads) - 2)
        before, after = self.profiles[index : index + 2]
        blend: Array = before + (place - index) * (after - before)
        return blend

    def whirl_ratio_at(self, sommerfeld: Array) -> Array:
        """Return `whirl_ratio` at these loads, with zero where no rotor whirls."""
        return np.interp(np.log(sommerfeld), np.log(self.solved.sommerfeld), np.nan_to_num(self.whirl_ratio))

    def instability_at(self, sommerfeld: Array) -> Array:
        """Return `instability` at these loads, to a few per cent."""
        return np.interp(np.log(sommerfeld), np.log(self.solved.sommerfeld), self.instability)


def _by_depth(bore: Bore, length_ratio: float, grid: Grid, tolerance: float) -> list[Film]:
    """Solve a bore at 35 depths, and a lemon bore between any two whose films differ much."""
    films = along(bore, length_ratio, _DEPTHS.tolist(), grid, tolerance)
    films += [
        at_depth(bore, length_ratio, float(depth), grid)
        for depth, (wide, thin) in zip((_DEPTHS[1:] + _DEPTHS[:-1]) / 2, pairwise(films), strict=True)
        if bore.preload and wide.min_film > 1.25 * thin.min_film and wide.min_film > 0.01 * (1 - bore.preload)
    ]
    return sorted(films, key=lambda film: film.sommerfeld)


def _by_load(bore: Bore, length_ratio: float, grid: Grid, tolerance: float) -> list[Film]:
    """Solve lobes or tilting pads at rising loads, as far as the film carries them."""
    films: list[Film] = []
    for depth in _DEPTHS.tolist():
        near = films[-1] if films and depth > -4 else None
        try:
            films.append(
                at_load(bore, length_ratio, rough_load(bore, length_ratio, depth), grid, PLAIN, near, tolerance)
            )
        except FilmTooThin:
            break
        except NoSolution:  # pads with next to no preload may flutter under one light load, and not under the next
            continue
    return films


@lru_cache(maxsize=96)
def curve(bore: Bore, length_ratio: float) -> Curve:
    """Solve a bore over its range of load, and join the films."""
    return _joined(bore, length_ratio, default_grid(bore, length_ratio), 1e-5)


@lru_cache(maxsize=96)
def rough_curve(bore: Bore, length_ratio: float) -> Curve:
    """Return the same for a picture, to about 1 %.

    A round bore is solved only at fixed steps of l/d, which all its bearings share, and blended between them.
    """
    if bore.preload or bore.pads:
        return _rough(bore, length_ratio)
    shorter, longer, share = rough_neighbours(bore, length_ratio)
    low, high = np.array(astuple(shorter.solved)), np.array(astuple(longer.solved))
    others = [(getattr(shorter, name), getattr(longer, name)) for name in ("instability", "whirl_ratio", "profiles")]
    return Curve(bore, States(*(low * (high / low) ** share)), *(a + share * (b - a) for a, b in others))


def rough_neighbours(bore: Bore, length_ratio: float) -> tuple[Curve, Curve, float]:
    """Return the rough curves at the fixed steps of l/d on either side of this one, and how far it lies between."""
    step, share = divmod(math.log2(length_ratio) * _STEPS_TO_DOUBLE, 1)
    shorter, longer = (_rough(bore, 2 ** (each / _STEPS_TO_DOUBLE)) for each in (step, step + math.ceil(share)))
    return shorter, longer, share


@lru_cache(maxsize=192)
def _rough(bore: Bore, length_ratio: float) -> Curve:
    return _joined(bore, length_ratio, default_grid(bore, length_ratio).rough, 3e-4 if bore.pads else ROUGH_TOLERANCE)


def _joined(bore: Bore, length_ratio: float, grid: Grid, tolerance: float) -> Curve:
    films = (_by_load if bore.pads else _by_depth)(bore, length_ratio, grid, tolerance)
    table = np.array(
        [(f.sommerfeld, f.eccentricity, f.attitude, f.min_film, f.friction, f.side_flow, feed_flow(f)) for f in films]
    ).T
    thresholds = [threshold(film) for film in films]
    return Curve(
        bore,
        States(*table),
        np.array([each.instability for each in thresholds]),
        np.array([each.whirl_ratio or np.nan for each in thresholds]),
        np.array([(f.angles, f.pressure[:, :, 0] / f.sommerfeld) for f in films]),
    )

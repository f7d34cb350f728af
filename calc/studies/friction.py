"""Reynolds against measured runs when the clearance is not known: over a range of clearances, or at the best one."""

from dataclasses import dataclass, replace

import numpy as np
import scipy

from calc.case import Bearing
from calc.constants import MM, Array
from calc.measurements import Comparison, Runs, predict

STRIBECK_CLEARANCES = (0.04 * MM, 1.0 * MM)
"""The diametral clearances that Stribeck's bearing may have had: from a close fit to a loose, run-in shell."""
FITTED_RANGE = (1e-4, 0.1)
"""The ψ among which a clearance is fitted."""
_MOST_RUNS = 2000


def with_diametral(bearing: Bearing, clearance: float) -> Bearing:
    """Return the bearing with another diametral clearance."""
    return replace(bearing, radial_clearance=clearance / 2, fit=None, clearance_limits=None)


def _friction(bearing: Bearing, clearances: Array, effect: Array) -> Array:
    """Return Reynolds's μ as (clearances, effects); NaN where the film is too thin."""
    return np.array(
        [predict("reynolds", with_diametral(bearing, each), effect, 0.0)[0] for each in clearances.tolist()]
    )


@dataclass(frozen=True, eq=False)
class Band:
    """What Reynolds gives over a range of clearances."""

    effect: Array
    lowest: Array
    highest: Array
    errors: tuple[float, float]
    """The least and the greatest mean error over the runs."""


def band(bearing: Bearing, runs: Runs, clearances: tuple[float, float], effect: Array) -> Band:
    """Return the least and the greatest friction at each E, over diametral clearances between two."""
    tried = np.geomspace(*clearances, 60)
    friction = _friction(bearing, tried, effect)
    errors = np.abs(_friction(bearing, tried, runs.effect) / runs.measured - 1).mean(axis=1)
    lowest, highest = np.fmin.reduce(friction), np.fmax.reduce(friction)
    return Band(effect, lowest, highest, (float(np.nanmin(errors)), float(np.nanmax(errors))))


@dataclass(frozen=True)
class FittedClearance:
    """The diametral clearance at which Reynolds suits the runs best, and its 95 % interval."""

    value: float
    low: float | None
    high: float | None
    """None where the runs set no bound on that side."""
    count: int
    mean_error: float
    touching: int
    """How many of the runs would then have a film under the roughness."""


def fit_clearance(comparison: Comparison) -> FittedClearance | None:
    """Fit the clearance by least squares on ln μ. None for fewer than two runs, or if no clearance carries them all.

    The clearance that was assumed plays no part: every run right of the friction minimum counts, but for outliers.
    The interval spans every clearance whose sum of squares an F test cannot tell from the least.
    """
    runs, bearing = comparison.runs, comparison.bearing
    used = np.flatnonzero(~comparison.set_aside & (runs.effect >= (comparison.minimum or (0.0, 0.0))[0]))
    used = used[:: len(used) // (_MOST_RUNS + 1) + 1]
    if len(used) < 2:
        return None
    effect, measured = runs.effect[used], runs.measured[used]

    def squares(log_clearances: Array) -> Array:
        sums = np.sum(np.log(_friction(bearing, np.exp(log_clearances), effect) / measured) ** 2, axis=1)
        return np.nan_to_num(sums, nan=1e30)

    def at(log_clearance: float) -> float:
        return float(squares(np.array([log_clearance]))[0])

    grid = np.log(np.geomspace(*FITTED_RANGE, 140) * bearing.diameter)
    sums = squares(grid)
    nearest = int(sums.argmin())
    if sums[nearest] >= 1e30:
        return None
    bounds = grid[max(nearest - 1, 0)], grid[min(nearest + 1, len(grid) - 1)]
    best = float(scipy.optimize.minimize_scalar(at, bounds=bounds, options={"xatol": 1e-6}).x)
    freedom = len(used) - 1
    level = at(best) * (1 + scipy.special.stdtrit(freedom, 0.975) ** 2 / freedom) + 1e-12
    inside = np.append(grid[sums <= level], best)

    def crossing(within: float, beyond: Array) -> float | None:
        if not beyond.size:
            return None
        outside = beyond[np.abs(beyond - within).argmin()]
        return float(np.exp(scipy.optimize.brentq(lambda log: at(log) - level, within, outside)))

    value = float(np.exp(best))
    friction, clear = predict("reynolds", with_diametral(bearing, value), effect, comparison.roughness)
    return FittedClearance(
        value,
        crossing(inside.min(), grid[grid < inside.min()]),
        crossing(inside.max(), grid[grid > inside.max()]),
        len(used),
        float(np.abs(friction / measured - 1).mean()),
        int((~clear).sum()),
    )

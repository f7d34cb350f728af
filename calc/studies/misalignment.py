"""One bearing as its journal slants more and more, beside a shell of half or twice its length."""

from dataclasses import dataclass, replace

import numpy as np

from calc import misalignment
from calc.case import Running
from calc.checking import Check, check
from calc.constants import Array
from calc.models import Prediction, reynolds

EXAMPLE_SLOPE = 0.3e-3
"""Where the bearing states none."""
_SLOPES = 4


@dataclass(frozen=True, eq=False)
class Shell:
    """One length of shell under the same load."""

    length: float
    slopes: Array
    films: Array
    """At the edge. NaN means that it touches."""


def _shell(aligned: Running, film: float) -> Shell:
    """The edge loses a little less film than the slope takes, so one that takes 1.5 films spans most of the fall."""
    length = aligned.bearing.length
    slopes = np.linspace(0, min(0.9 * misalignment.jamming_slope(aligned), 3 * film / length), _SLOPES)
    return Shell(length, slopes, misalignment.films_over(aligned, slopes))


@dataclass(frozen=True, eq=False)
class SlantStudy:
    """The bearing at its slope, at its running viscosity."""

    running: Running
    solution: Prediction
    own: Shell
    other: Shell
    """Twice as long if the bearing is no longer than its diameter, and otherwise half as long."""
    aligned_film: float | None
    touching_slope: float | None


def study(result: Check) -> SlantStudy:
    """Return a checked bearing at its own slope, or else at the example's."""
    case, solution = result.case, result.reynolds
    slope = case.bearing.misalignment
    if slope and result.running is None:  # its edge touches, so no heat balances: take the aligned bearing's viscosity
        result = check(replace(case, bearing=replace(case.bearing, misalignment=0.0, fit=None, clearance_limits=None)))
    aligned = misalignment.with_slope(result.loaded(), 0.0)
    running, bearing = misalignment.with_slope(aligned, slope or EXAMPLE_SLOPE), aligned.bearing
    if not slope:
        solution = reynolds(running, case.touching_film)
    factor = 2.0 if bearing.length_ratio <= 1 else 0.5
    sizes = {
        key: size * factor
        for key in ("hole_diameter", "groove_width", "groove_length")
        if (size := getattr(bearing, key))
    }
    other = replace(aligned, bearing=replace(bearing, length=factor * bearing.length, **sizes))
    own_film, other_film = (reynolds(each, 0.0).min_film for each in (aligned, other))
    shells = _shell(aligned, own_film or 0.0), _shell(other, other_film or 0.0)
    return SlantStudy(running, solution, *shells, own_film, misalignment.touching_slope(aligned, case.touching_film))

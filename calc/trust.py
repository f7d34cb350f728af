"""Where the old formulas can be trusted: their load and friction as ratios to Reynolds."""

import math
from functools import lru_cache

import numpy as np

from calc import film, friction
from calc.checking import Check
from calc.constants import Array
from calc.reynolds.bores import HALF_SHELL, Bore
from calc.reynolds.position import at_eccentricity

LENGTH_RATIOS = (0.1, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0)
ECCENTRICITIES = (0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99)
Key = tuple[str, str]
"""(`schiebel` or `gumbel`, `load` or `friction`)."""


def ratios(length_ratio: float, eccentricity: float, full_shell: bool) -> dict[Key, float]:
    """Return each formula over Reynolds: load at the same ε, and friction at the same So.

    >>> print(f"{ratios(1.0, 0.6, False)['gumbel', 'load']:.2f}")
    1.04
    """
    solved = at_eccentricity(Bore() if full_shell else HALF_SHELL, length_ratio, eccentricity)
    load = solved.sommerfeld
    factor = solved.friction / math.sqrt(load)  # the k that would give Reynolds's μ
    schiebel = friction.LAWS["schiebel_full" if full_shell else "schiebel"]
    return {
        ("schiebel", "load"): film.schiebel_sommerfeld(eccentricity, length_ratio, full_shell) / load,
        ("gumbel", "load"): film.gumbel_sommerfeld(eccentricity, length_ratio) / load,
        ("schiebel", "friction"): schiebel.factor(1.0, length_ratio) / factor,
        ("gumbel", "friction"): friction.gumbel_factor(1.0, length_ratio) / factor,
    }


@lru_cache(maxsize=2)
def maps(full_shell: bool) -> dict[Key, Array]:
    """Return the ratios over `ECCENTRICITIES` (rows) and `LENGTH_RATIOS` (columns)."""
    cells = [[ratios(ratio, e, full_shell) for ratio in LENGTH_RATIOS] for e in ECCENTRICITIES]
    return {key: np.array([[cell[key] for cell in row] for row in cells]) for key in cells[0][0]}


def place(result: Check) -> tuple[float, float] | None:
    """Return a bearing's l/d and ε, or None if the formulas cannot be compared with Reynolds there."""
    bearing, eccentricity = result.case.bearing, result.reynolds.eccentricity
    if not eccentricity or eccentricity > ECCENTRICITIES[-1] or bearing.bore.preload:
        return None
    return (
        (bearing.length_ratio, eccentricity) if LENGTH_RATIOS[0] <= bearing.length_ratio <= LENGTH_RATIOS[-1] else None
    )

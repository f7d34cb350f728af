"""The Swift–Stieber condition, solved as a linear complementarity problem.

At every point either the Reynolds equation holds and the pressure is positive, or the film has
ruptured and the pressure is zero. Pressure and its gradient then vanish together on the boundary.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.lapack import dpbsv, dpbtrs

from calc.constants import Array
from calc.errors import NoSolution

Mask = NDArray[np.bool_]

_PINNED = 1e20
_BLOCK_PIVOTS = 80
_MAX_PIVOTS = 2000


def solve(band: Array, source: Array, ruptured: Mask) -> tuple[Array, Mask, Array]:
    """Return the pressure, the ruptured points and the Cholesky factor of the final system.

    `band` is the symmetric matrix, one row for each column of LAPACK's lower band storage.
    `ruptured` is a first guess: it changes the cost, not the answer, which is unique.

    A ruptured point is pinned by a huge diagonal. Its tiny pressure then has the sign of the oil
    that would collect there, so one sign test both pins and frees points.
    """
    diagonal = band[:, 0]
    pinned = diagonal * _PINNED
    for pivot in range(_MAX_PIVOTS):
        matrix = band.copy()
        matrix[:, 0] = np.where(ruptured, pinned, diagonal)
        factor, pressure, failed = dpbsv(matrix.T, source, lower=1, overwrite_ab=1)
        if failed:
            break
        wrong = (pressure <= 0) != ruptured
        if not wrong.any():
            return np.where(ruptured, 0.0, pressure), ruptured, factor
        if pivot >= _BLOCK_PIVOTS:  # Murty's rule, one point at a time, cannot cycle.
            wrong[wrong.argmax() + 1 :] = False
        ruptured = ruptured ^ wrong
    raise NoSolution("The boundary of the ruptured film did not settle.")


def perturb(factor: Array, sources: Array) -> Array:
    """Return the pressure change for each row of `sources`, with the ruptured region held."""
    changes: Array = dpbtrs(factor, sources.T, lower=1)[0].T
    return changes

"""The oil that supply pressure drives from the grooves straight out of the bearing.

Each groove is a slit over 80 % of the length, in a film as thick as the one at the groove. The
flow round a slit between two open edges is known from a conformal map; a wide groove adds plain
slot flow over its two end lands. The supply pressure carries no load in this model.
"""

import math

import numpy as np
import scipy

from calc.reynolds.film import Film

GROOVE_LENGTH = 0.8


def slit_factor() -> float:
    """Return the flow from one slit in an even film, over p·h³/(12η)."""
    parameter = math.sin(math.pi * GROOVE_LENGTH / 2) ** 2
    return float(4 * scipy.special.ellipk(parameter) / scipy.special.ellipk(1 - parameter))


def feed_flow(film: Film) -> float:
    """Return the flow from all the grooves, over p·c³/η, where p is the supply pressure."""
    pads = len(film.angles)
    groove_arc = math.pi - film.bore.arc if pads == 2 else 0.0
    lands = 2 * groove_arc / ((1 - GROOVE_LENGTH) * film.length_ratio)
    gap = film.thickness[:, 0]
    if pads == 2:
        gap = (gap + film.thickness[::-1, -1]) / 2
    return float((slit_factor() + lands) * np.sum(gap**3) / 12)

"""Every model's film and friction over the Sommerfeld number, for a picture that follows a slider.

Speed, load, viscosity and clearance act only through So, so one table for each model serves all four.
"""

from dataclasses import dataclass

import numpy as np

from calc import friction
from calc.case import Bearing
from calc.constants import Array
from calc.models import book_film_ratio, book_law
from calc.reynolds.curve import rough_curve

_BOOK_LOADS = np.geomspace(1e-3, 1e5, 161)


@dataclass(frozen=True, eq=False)
class OverLoad:
    """One model. So, the film and ψ all rest on the assembled clearance, whatever the bore."""

    sommerfeld: Array
    film_ratio: Array
    """h₀/c."""
    friction_ratio: Array
    """μ/ψ."""
    light_exponent: float
    """μ/ψ goes as So to this power under lighter loads than these."""
    lightest: float
    """The least So in the model's range."""


def over_load(model: str, bearing: Bearing) -> OverLoad:
    """Return a model's table for a bearing's shape."""
    if model == "reynolds":
        solved, pad = (
            rough_curve(bearing.bore, bearing.length_ratio).solved,
            bearing.pad_clearance / bearing.radial_clearance,
        )
        ratio = solved.friction / solved.sommerfeld * pad
        return OverLoad(solved.sommerfeld / pad**2, solved.min_film * pad, ratio, -1.0, 1e-30)
    films = np.array([book_film_ratio(model, bearing, bearing.relative_clearance**2 / load) for load in _BOOK_LOADS])
    factor = book_law(model, bearing).factor(bearing.diameter, bearing.land_length)
    lightest = np.exp(np.interp(friction.LEAST_ECCENTRICITY, 1 - films, np.log(_BOOK_LOADS)))
    return OverLoad(_BOOK_LOADS, films, factor / np.sqrt(_BOOK_LOADS), -0.5, float(lightest))

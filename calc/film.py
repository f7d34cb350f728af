"""The journal's position and the thinnest film, by Schiebel and Gümbel.

Korewa-Borowicz (12), (25)–(34). χ is the eccentricity ratio, and So = pψ²/(ηω).
"""

import math

import numpy as np

from calc.constants import Array, Floats

LINEAR_FROM = 2.08 / 0.6
"""The φ at which (29) starts to hold: χ = 0.4."""
FIGURE_16_READINGS = ((1.65, 0.18, 10), (6.6, 0.67, 40), (16.5, 0.88, 57), (20.0, 0.9, 60))
"""(φ, χ, β in degrees) as Problem 3 reads them from the missing figure."""

# Fig. 16 rebuilt below (29): the parabola χ = aφ + bφ² through the one reading and the join.
_BEND = (0.4 / LINEAR_FROM - 0.18 / 1.65) / (LINEAR_FROM - 1.65)
_SLOPE = 0.18 / 1.65 - _BEND * 1.65


def schiebel_sommerfeld(eccentricity: Floats, length_ratio: float, full_shell: bool) -> Floats:
    """Return the load So that a shell carries at χ, by Korewa-Borowicz (12).

    With n in rpm, πn/12 is 2.5 ω, and (D − d)/(2h₀) − 1 is χ/(1 − χ).
    """
    constant, leakage = (1.4, 8) if full_shell else (0.7, 2)
    return 2.5 * constant / (1 + leakage / length_ratio**2) * (eccentricity / (1 - eccentricity)) ** 0.5


def schiebel_film_ratio(sommerfeld: Floats, length_ratio: float, full_shell: bool) -> Floats:
    """Return h₀/h = 1 − χ, by solving Korewa-Borowicz (12)."""
    return 1 / (1 + (sommerfeld / schiebel_sommerfeld(0.5, length_ratio, full_shell)) ** 2)


def gumbel_number(sommerfeld: Floats, length_ratio: float) -> Floats:
    """Return φ = 2 So (d + l)/l, Korewa-Borowicz (25), (26)."""
    return 2 * sommerfeld * (1 + 1 / length_ratio)


def gumbel_film_ratio(number: float) -> float:
    """Return h₀/h = 1 − χ from φ: Korewa-Borowicz (29), and fig. 16 rebuilt below its range.

    >>> print(f"{gumbel_film_ratio(20.8):.2f} {gumbel_film_ratio(1.65):.2f}")
    0.10 0.82
    """
    return 2.08 / number if number >= LINEAR_FROM else 1 - _SLOPE * number - _BEND * number**2


def gumbel_sommerfeld(eccentricity: float, length_ratio: float) -> float:
    """Return the load So that a half shell carries at χ; the inverse of `gumbel_film_ratio`."""
    if eccentricity >= 0.4:
        number = 2.08 / (1 - eccentricity)
    else:
        number = 2 * eccentricity / (_SLOPE + math.sqrt(_SLOPE**2 + 4 * _BEND * eccentricity))
    return number / gumbel_number(1.0, length_ratio)


def locus_angle(eccentricity: float | Array) -> Array:
    """Return β on the semicircular locus, χ = sin β. Today's attitude angle is 90° − β."""
    return np.arcsin(eccentricity)


def capacity_factor(length_ratio: float) -> float:
    """Return λ = √(1.04 l/(d + l)), of Korewa-Borowicz (33), (34)."""
    return math.sqrt(1.04 * length_ratio / (1 + length_ratio))


def gumbel_pressure(
    viscosity: float, speed: Floats, diameter: float, length: float, clearance: float, film: float
) -> Floats:
    """Return the pressure that a thinnest film h₀ carries, Korewa-Borowicz (31), (32).

    `clearance` is radial. It holds for h₀ up to 0.6 of the clearance.
    """
    share = length / (diameter + length)
    return 0.52 * viscosity * speed / film * diameter * share * diameter / (2 * clearance)

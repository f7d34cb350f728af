"""The closed-form solutions for a full bore, as mid-plane pressure over ηω/ψ².

The angle runs from the widest gap, with the rotation.
"""

import numpy as np

from calc.constants import Array


def sommerfeld_long(angle: Array, eccentricity: float) -> Array:
    """Return Sommerfeld's pressure in an endless bearing whose film never ruptures."""
    wave = eccentricity * np.cos(angle)
    return 6 * eccentricity * np.sin(angle) * (2 + wave) / ((2 + eccentricity**2) * (1 + wave) ** 2)


def gumbel_half_film(angle: Array, eccentricity: float) -> Array:
    """Return Sommerfeld's pressure with its negative half dropped, as Gümbel did."""
    return np.maximum(sommerfeld_long(angle, eccentricity), 0)


def ocvirk_short(angle: Array, eccentricity: float, length_ratio: float) -> Array:
    """Return Ocvirk's pressure, for a bearing so short that all flow by pressure is sideways."""
    pressure = 3 * length_ratio**2 * eccentricity * np.sin(angle) / (1 + eccentricity * np.cos(angle)) ** 3
    return np.maximum(pressure, 0)

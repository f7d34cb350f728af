"""Friction in a ball pivot. Adamczyk and Knapczyk, *Pozorne współczynniki tarcia w czopie kulowym*.

The socket covers a cap of half-angle φ₀ round the load; φ runs from the pole. The formulas are
rearranged so that no difference of nearly equal numbers spoils small angles.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy

from calc.constants import Array


def weisbach_pressure(angle: Array, wrap: float) -> Array:
    """Return a constant pressure, (3), over N/(πr²)."""
    return np.full_like(angle, 1 / math.sin(wrap) ** 2)


def reye_pressure(angle: Array, wrap: float) -> Array:
    """Return the pressure of even wear, (7), over N/(πr²). It is infinite at the pole."""
    return 1 / ((wrap + math.sin(2 * wrap) / 2) * np.tan(angle))


def parabolic_pressure(angle: Array, wrap: float) -> Array:
    """Return the parabolic pressure, (10), over N/(πr²)."""
    return 2 * np.cos(angle) ** 2 / (math.sin(wrap) ** 2 * (1 + math.cos(wrap) ** 2))


def weisbach_ratio(wrap: float) -> float:
    """Return the paper's μ′/μ for constant pressure, (13).

    >>> print(f"{weisbach_ratio(math.pi / 2):.3f}")
    1.273
    """
    return 2 / (math.pi * math.cos(wrap / 2) ** 2)


def reye_ratio(wrap: float) -> float:
    """Return the paper's μ′/μ for even wear, (15)."""
    return 4 * math.sin(wrap) / (math.pi * (wrap + math.sin(2 * wrap) / 2))


def parabolic_ratio(wrap: float) -> float:
    """Return the paper's μ′/μ for parabolic pressure, (17)."""
    cosine = math.cos(wrap)
    return 8 * (1 + cosine + cosine**2) / (3 * math.pi * (1 + cosine) * (1 + cosine**2))


def friction_moment(load: float, radius: float, coefficient: float, ratio: float) -> float:
    """Return M = N·r·μ′, (12), (14), (16)."""
    return load * radius * coefficient * ratio


_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(48)


@dataclass(frozen=True)
class Hypothesis:
    """A pressure law, and the paper's μ′/μ for it."""

    name: str
    pressure: Callable[[Array, float], Array]
    paper: Callable[[float], float]

    def swing(self, wrap: float) -> float:
        """Return the exact μ′/μ for a swing about an axis across the load."""
        return self._moment(wrap, lambda angle: 2 / math.pi * scipy.special.ellipe(np.sin(angle) ** 2))

    def spin(self, wrap: float) -> float:
        """Return the exact μ′/μ for a spin about the load's axis."""
        return self._moment(wrap, np.sin)

    def _moment(self, wrap: float, mean_arm: Callable[[Array], Array]) -> float:
        """Integrate the pressure times each ring's mean distance from the axis."""
        angle = (_NODES + 1) * wrap / 2
        return float(wrap * _WEIGHTS @ (self.pressure(angle, wrap) * np.sin(angle) * mean_arm(angle)))


HYPOTHESES = (
    Hypothesis("Weisbach", weisbach_pressure, weisbach_ratio),
    Hypothesis("Reye", reye_pressure, reye_ratio),
    Hypothesis("parabolic", parabolic_pressure, parabolic_ratio),
)
MOTIONS = ("paper", "swing", "spin")
"""The paper's swing, and the exact swing and spin."""


def ratio(law: Hypothesis, motion: str, wrap: float) -> float:
    """Return μ′/μ for one of `MOTIONS`."""
    return {"paper": law.paper, "swing": law.swing, "spin": law.spin}[motion](wrap)


@dataclass(frozen=True)
class Pivot:
    """A loaded ball in its socket."""

    load: float
    radius: float
    wrap: float
    coefficient: float

    def apparent_coefficient(self, law: Hypothesis, motion: str) -> float:
        """Return μ′."""
        return self.coefficient * ratio(law, motion, self.wrap)

    def moment(self, law: Hypothesis, motion: str) -> float:
        """Return the friction moment."""
        return friction_moment(self.load, self.radius, self.coefficient, ratio(law, motion, self.wrap))

    def pressure(self, law: Hypothesis, angle: float) -> float:
        """Return the pressure at an angle from the pole; Reye's is infinite there."""
        with np.errstate(divide="ignore"):
            return self.load / (math.pi * self.radius**2) * float(law.pressure(np.array([angle]), self.wrap)[0])

    def shortfall(self, law: Hypothesis) -> float:
        """Return the share of the exact moment of a swing that the paper misses."""
        return 1 - self.moment(law, "paper") / self.moment(law, "swing")

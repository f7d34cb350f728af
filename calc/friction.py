"""The book's friction coefficients in full-film lubrication. Korewa-Borowicz (13)–(24), (35).

All are μ = k·√E, with E = ηω/p; the authors differ in k. Lengths are in m.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from calc.constants import Array, Floats

LEAST_ECCENTRICITY = 0.4
"""Below this χ friction grows like E (Petroff), not like √E."""
NEAR_LIMIT_FACTORS = (3.0, 4.0)
"""k measured at Karlsruhe on the edge of mixed friction."""


def coefficient(factor: float, effect: Floats) -> Floats:
    """Return μ = k√E, Korewa-Borowicz (16)."""
    return factor * effect**0.5


def schiebel_factor(diameter: Floats, length: Floats) -> Floats:
    """Return Schiebel's k for a half shell, Korewa-Borowicz (15), (17).

    >>> print(f"{schiebel_factor(0.1, 0.1):.3f}")
    3.443
    """
    return 1.988 * (1 + 2 * (diameter / length) ** 2) ** 0.5


def schiebel_full_factor(diameter: Floats, length: Floats) -> Floats:
    """Return Schiebel's k for a full shell: Korewa-Borowicz (14), with ηul/P = E/2."""
    return (11.8 / 2 * (1 + 8 * (diameter / length) ** 2)) ** 0.5


def gumbel_1914_factor(diameter: Floats, length: Floats) -> Floats:
    """Return k for a half shell by Gümbel's 1914 formula, Korewa-Borowicz (18).

    >>> print(f"{gumbel_1914_factor(0.070, 0.230):.2f}")
    2.47
    """
    return 2.12 * math.e ** (diameter / length / 2)


def gumbel_factor(diameter: Floats, length: Floats) -> Floats:
    """Return k for a half shell by Gümbel's later formula, Korewa-Borowicz (19), (19a).

    >>> print(f"{gumbel_factor(0.1, 0.1):.2f}")
    3.73
    """
    return 1.67 * (4 * diameter / length + 1) ** 0.5


def falz_factor(diameter: Floats, length: Floats) -> Floats:
    """Return Falz's k: Korewa-Borowicz (19a) with 1.7 for 1.67."""
    return 1.7 / 1.67 * gumbel_factor(diameter, length)


def upper_shell_drag(effect: Floats, relative_clearance: float, fill: float | None = None) -> Floats:
    """Return the upper shell's own μ′, Korewa-Borowicz (22), (23).

    Without `fill`, the book's 0.5·E/ψ, which rounds Lasche's λ = 0.3. With it, λπ/2·E/ψ.
    """
    return (0.5 if fill is None else fill * math.pi / 2) * effect / relative_clearance


def petroff(effect: Floats, relative_clearance: float, wetted: float = 1.0) -> Floats:
    """Return μ of a centred journal, with oil round the share `wetted` of its circumference."""
    return math.pi * wetted * effect / relative_clearance


def relative_friction(factor: float, capacity_factor: float, eccentricity: Floats) -> Floats:
    """Return μ/ψ = (k/λ)·√(1 − χ), Korewa-Borowicz (35), for χ ≥ 0.4."""
    return factor / capacity_factor * (1 - eccentricity) ** 0.5


@dataclass(frozen=True)
class FrictionLaw:
    """One author's k."""

    name: str
    factor: Callable[[float, float], float]
    source: str

    def factors(self, diameter_ratios: Array) -> Array:
        """Return k at these values of d/l."""
        return np.array([self.factor(ratio, 1.0) for ratio in diameter_ratios])


LAWS = {
    "schiebel": FrictionLaw("Schiebel", schiebel_factor, "(15), (17), half shell"),
    "schiebel_full": FrictionLaw("Schiebel, full shell", schiebel_full_factor, "(14)"),
    "gumbel": FrictionLaw("Gümbel", gumbel_factor, "(19a), half shell"),
    "gumbel_1914": FrictionLaw("Gümbel 1914", gumbel_1914_factor, "(18), half shell"),
    "falz": FrictionLaw("Falz", falz_factor, "(19a) with 1.7"),
    "walger": FrictionLaw("Walger", lambda d, length: 2.4065, "mean of the Karlsruhe tests"),
    "schneider": FrictionLaw("Schneider", lambda d, length: 2.4, "tests"),
}

"""Viscosity scales, and the laws that tie viscosity to temperature and pressure.

Temperatures are in °C. `chemicals` is slow to import, so only the functions that need it do.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy

from calc.constants import AT, CST, KELVIN, KGF, Floats
from calc.errors import InputError, NoSolution

Points = Sequence[tuple[float, float]]
"""(temperature, dynamic viscosity) pairs."""
Law = Callable[[Any], Any]
"""Dynamic viscosity from temperature, for a number or an array."""

_EFFLUX_SCALES = {"saybolt": "saybolt universal", "redwood": "redwood standard"}
# The Redwood table in `chemicals` leaves its own straight line at 220 cSt (896 s for 846 s) and
# from 3300 cSt on. Efflux time is proportional to viscosity there, so scale up from 132 cSt.
_PROPORTIONAL_FROM = 132 * CST
_THINNEST_EFFLUX = 2 * CST


def from_engler(degrees: float, density: float) -> float:
    """Return the dynamic viscosity, by Ubbelohde's formula, Korewa-Borowicz (10).

    >>> print(f"{from_engler(7.2, 900) / KGF:.4f}")
    0.0047
    """
    if degrees < 1:
        raise InputError("viscosity", "the Engler scale starts at 1 °E, which is water")
    return KGF * density / 1000 * (0.00074 * degrees - 0.00064 / degrees)


def to_engler(viscosity: float, density: float) -> float:
    """Return degrees Engler, by solving Korewa-Borowicz (10)."""
    half = viscosity / KGF / (density / 1000) / (2 * 0.00074)
    degrees = half + math.sqrt(half**2 + 0.00064 / 0.00074)
    if degrees < 1 - 1e-9:
        raise NoSolution("thinner than water, where the scale starts")
    return degrees


def to_seconds(kinematic: float, scale: str) -> float:
    """Return the efflux time on the `saybolt` (Universal) or `redwood` (No. 1) scale.

    >>> round(to_seconds(20.6e-6, "saybolt"))
    100
    """
    from chemicals.viscosity import viscosity_converter

    if kinematic < _THINNEST_EFFLUX * (1 - 1e-9):
        raise NoSolution("too thin for this scale, which starts at 2 cSt")
    tabulated = min(kinematic, _PROPORTIONAL_FROM)
    seconds = viscosity_converter(tabulated, "kinematic viscosity", _EFFLUX_SCALES[scale])
    return float(seconds * kinematic / tabulated)


def from_seconds(seconds: float, scale: str) -> float:
    """Return the kinematic viscosity for an efflux time; the inverse of `to_seconds`."""
    least, most = to_seconds(_THINNEST_EFFLUX, scale), to_seconds(_PROPORTIONAL_FROM, scale)
    if seconds < least:
        raise InputError("viscosity", f"the {scale.title()} scale starts at {least:.1f} s")
    if seconds >= most:
        return _PROPORTIONAL_FROM * seconds / most
    return float(
        scipy.optimize.brentq(
            lambda nu: to_seconds(nu, scale) - seconds, _THINNEST_EFFLUX, _PROPORTIONAL_FROM, xtol=1e-14
        )
    )


def viscosity_index(at_40: float, at_100: float) -> float | None:
    """Return the index from kinematic viscosities at 40 and 100 °C; None below 2 cSt at 100 °C.

    >>> round(viscosity_index(73.3e-6, 8.86e-6))
    92
    """
    from chemicals.viscosity import viscosity_index as index

    result = index(at_40, at_100)
    return None if result is None else float(result)


@dataclass(frozen=True)
class Poiseuille:
    """The book's law, (11): 1/η = 1/η_θ + c (t − θ)², in SI. It holds above θ only."""

    least_fluidity: float
    sensitivity: float
    theta: float

    def __call__(self, temperature: Floats) -> Floats:
        return 1 / (self.least_fluidity + self.sensitivity * (temperature - self.theta) ** 2)

    @property
    def coldest(self) -> float:
        """The temperature below which the law turns back, or has no viscosity at all."""
        return self.theta + math.sqrt(max(-self.least_fluidity, 0) / self.sensitivity)

    @classmethod
    def fit(cls, points: Points) -> "Poiseuille":
        """Fit to three or more points, by least squares on the relative error."""
        temperatures, viscosities = _columns(points, 3)
        square, linear, constant = np.polyfit(temperatures, 1 / viscosities, 2, w=viscosities)
        if square <= 0:
            raise NoSolution("1/η does not curve upwards through these points, as Poiseuille's law needs")
        theta = -linear / (2 * square)
        return cls(float(constant - square * theta**2), float(square), float(theta))


@dataclass(frozen=True)
class Walther:
    """log log(ν + 0.7) = A − B log T, with ν in cSt, T in K and decimal logarithms."""

    intercept: float
    slope: float
    density: float

    def __call__(self, temperature: Any) -> Any:
        exponent = 10 ** (self.intercept - self.slope * np.log10(temperature + KELVIN))
        return (10 ** np.minimum(exponent, 15) - 0.7) * CST * self.density

    def through(self, temperature: float, viscosity: float) -> "Walther":
        """Return the line of the same slope through another point."""
        height = math.log10(math.log10(viscosity / self.density / CST + 0.7))
        return Walther(height + self.slope * math.log10(temperature + KELVIN), self.slope, self.density)

    @classmethod
    def fit(cls, points: Points, density: float) -> "Walther":
        """Fit to two or more points."""
        temperatures, viscosities = _columns(points, 2)
        shifted = viscosities / density / CST + 0.7
        if shifted.min() <= 1.05:
            raise NoSolution("Walther's law needs more than 0.35 cSt")
        slope, intercept = np.polyfit(np.log10(temperatures + KELVIN), np.log10(np.log10(shifted)), 1)
        return cls(float(intercept), float(-slope), density)


@dataclass(frozen=True)
class Vogel:
    """η = a·exp(b/(t + c))."""

    scale: float
    steepness: float
    offset: float

    def __call__(self, temperature: Any) -> Any:
        above_pole = np.maximum(temperature + self.offset, self.steepness / 60)
        return self.scale * np.exp(self.steepness / above_pole)

    @classmethod
    def fit(cls, points: Points) -> "Vogel":
        """Fit to three or more points, by least squares on ln η."""
        temperatures, viscosities = _columns(points, 3)
        logs = np.log(viscosities)

        def line(offset: float) -> tuple[float, float, float]:
            inverse = 1 / (temperatures + offset)
            steepness, log_scale = np.polyfit(inverse, logs, 1)
            return np.sum((log_scale + steepness * inverse - logs) ** 2), log_scale, steepness

        low, high = 10 - temperatures.min(), 2000
        best = scipy.optimize.minimize_scalar(lambda c: line(c)[0], bounds=(low, high)).x
        if not low + 0.01 < best < high - 1:
            raise NoSolution("ln η does not flatten with temperature as Vogel's law needs")
        _, log_scale, steepness = line(best)
        return cls(math.exp(log_scale), float(steepness), float(best))


@dataclass(frozen=True)
class Falz:
    """η = i/(0.1 t)^2.6, the law behind Korewa-Borowicz (63). It is meant for 25 °C and above."""

    oil_number: float
    """Falz's i, in Pa·s."""

    def __call__(self, temperature: Any) -> Any:
        return self.oil_number / (0.1 * np.maximum(temperature, 1)) ** 2.6

    @classmethod
    def through(cls, temperature: float, viscosity: float) -> "Falz":
        """Return the law that passes through one point."""
        return cls(viscosity / float(cls(1.0)(temperature)))


def temperature_sensitivity(law: Law, temperature: float) -> float:
    """Return d(ln η)/dt, per kelvin."""
    return math.log(law(temperature + 0.05) / law(temperature - 0.05)) / 0.1


def under_pressure(viscosity: float, base: float, pressure: Floats) -> Floats:
    """Return η = η₀·aᵖ, with p taken in at (kgf/cm²) and Kiesskalt's a as the base.

    >>> print(f"{under_pressure(1.0, 1.00194, 100 * AT):.3f}")
    1.214
    """
    return viscosity * base ** (pressure / AT)


def _columns(points: Points, least: int) -> tuple[Any, Any]:
    if len(points) < least:
        raise NoSolution(f"this law needs at least {least} points")
    temperatures, viscosities = np.array(sorted(points)).T
    if np.diff(temperatures).min() < 0.5:
        raise InputError("points", "two points are at the same temperature")
    if viscosities.min() <= 0 or np.diff(viscosities).max() >= 0:
        raise InputError("points", "the viscosity must fall as the temperature rises")
    return temperatures, viscosities

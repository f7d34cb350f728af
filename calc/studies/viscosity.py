"""One oil by three laws of temperature, and under pressure."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from calc import viscosity
from calc.constants import AT, KGF
from calc.data.tables import KIESSKALT, KIESSKALT_SOLID
from calc.errors import NoSolution
from calc.oils import Oil
from calc.viscosity import Law, Points

_FITS: dict[str, Callable[[Points], Law]] = {"vogel": viscosity.Vogel.fit, "poiseuille": viscosity.Poiseuille.fit}


@dataclass(frozen=True)
class FittedLaw:
    """A law through the points, read at one temperature."""

    law: Law
    coldest: float
    """It holds above this only."""
    worst_miss: float
    viscosity: float | None
    sensitivity: float | None
    """d(ln η)/dt. Both are None below `coldest`."""


@dataclass(frozen=True)
class TemperatureLaws:
    """`walther`, `vogel` and `poiseuille` on the same points."""

    fitted: dict[str, FittedLaw]
    refused: dict[str, str]
    """Why a law could not be fitted."""
    extrapolated: bool
    kinematic_at_40: float
    index: float | None


def temperature_laws(points: Points, density: float, temperature: float) -> TemperatureLaws:
    """Fit every law, and read it at a temperature."""
    walther = Oil.from_points(points, density).viscosity
    known, measured = np.array(points).T

    def read(law: Law) -> FittedLaw:
        coldest = law.coldest if isinstance(law, viscosity.Poiseuille) else -math.inf
        miss = float(np.abs(law(known) / measured - 1).max())
        if temperature <= coldest + 0.1:
            return FittedLaw(law, coldest, miss, None, None)
        sensitivity = viscosity.temperature_sensitivity(law, temperature)
        return FittedLaw(law, coldest, miss, float(law(temperature)), sensitivity)

    fitted, refused = {"walther": read(walther)}, {}
    for key, fit in _FITS.items():
        try:
            fitted[key] = read(fit(points))
        except NoSolution as reason:
            refused[key] = str(reason)
    at_40, at_100 = float(walther(40.0)) / density, float(walther(100.0)) / density
    outside = not known.min() <= temperature <= known.max()
    return TemperatureLaws(fitted, refused, outside, at_40, viscosity.viscosity_index(at_40, at_100))


@dataclass(frozen=True)
class Thickening:
    """Kiesskalt's oil at one pressure and temperature."""

    base: float
    """His a, interpolated in temperature."""
    gain: float
    viscosity: float
    outside_table: bool
    past_solid: bool
    """Whether the pressure would turn the oil plastic at 20 °C."""


def thickening(pressure: float, temperature: float) -> Thickening:
    """Return how much a pressure thickens Kiesskalt's oil."""
    temperatures, viscosities, bases = np.array(KIESSKALT).T
    base = float(np.interp(temperature, temperatures, bases))
    gain = viscosity.under_pressure(1.0, base, pressure)
    unpressed = KGF * math.exp(np.interp(temperature, temperatures, np.log(viscosities)))
    outside = not temperatures[0] <= temperature <= temperatures[-1]
    return Thickening(base, gain, unpressed * gain, outside, pressure > KIESSKALT_SOLID * AT)

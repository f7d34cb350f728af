"""Heat made and heat shed, by Lasche's rules. Korewa-Borowicz (48)–(63).

Temperatures are in °C, which these empirical formulas need as such. Figs 32–34 are missing from
our copy; they are rebuilt as straight lines between the readings that the text quotes.
"""

from typing import Any

import numpy as np
import scipy

from calc.constants import AT, CM, KGF, RPM, Floats
from calc.data.tables import HEAT_NUMBER_READINGS, RADIATION_READINGS
from calc.friction import gumbel_factor

LASCHE_CONSTANT = 2.0
"""ρ₀ = μ·p·t₂ of an uncooled bearing, with p in kgf/cm², Korewa-Borowicz (51)."""
RADIATION_RANGE = (RADIATION_READINGS[0][0], RADIATION_READINGS[-1][0])
_ZETA = KGF / CM**2


def friction_power(coefficient: Floats, load: float, surface_speed: float) -> Floats:
    """Return A = μ·P·u, Korewa-Borowicz (48)."""
    return coefficient * load * surface_speed


def radiation_coefficient(rise: Any) -> Any:
    """Return ζ in W/(m²·K) of projected area, from fig. 32 rebuilt.

    Below `RADIATION_RANGE` it is held, and above it the last slope runs on.
    """
    rises, values = np.array(RADIATION_READINGS).T
    slope = (values[-1] - values[-2]) / (rises[-1] - rises[-2])
    return (np.interp(rise, rises, values) + slope * np.maximum(rise - rises[-1], 0)) * _ZETA


def heat_shed(area: float, rise: Any, factor: float) -> Any:
    """Return the power that the housing sheds, ξ·ζ·Δt·l·d, Korewa-Borowicz (49), (50)."""
    return factor * radiation_coefficient(rise) * rise * area


def heat_number(surface_speed: float, temperature: float, scaled: bool = True) -> float:
    """Return ρ of an oil-cooled bearing, from figs 33–34 rebuilt; held beyond 60 m/s.

    Problem 8 scales it by 60/t₂, though Lasche and Kieser's point at 85 °C fits it unscaled.
    """
    speeds, values = np.array(HEAT_NUMBER_READINGS).T
    return float(np.interp(surface_speed, speeds, values)) * (60 / temperature if scaled else 1)


def measured_heat_number(coefficient: float, pressure: float, temperature: float) -> float:
    """Return ρ = μ·p·t₂ from a test, Korewa-Borowicz (51)."""
    return coefficient * pressure / AT * temperature


def lasche_power(area: float, surface_speed: float, temperature: Floats, number: float = LASCHE_CONSTANT) -> Floats:
    """Return A = ρ·l·d·u/t₂, Korewa-Borowicz (52), (54), (57)–(59), with l and d taken in cm."""
    return number * area / CM**2 * surface_speed / temperature * KGF


def gumbel_power(diameter: float, length: float, viscosity: Floats, pressure: float, surface_speed: float) -> Floats:
    """Return the friction power by Korewa-Borowicz (60), which grows as √(p·u³)."""
    factor = gumbel_factor(diameter, length) * 2.36 / 1.67
    return factor * length * (diameter * viscosity * pressure * surface_speed**3) ** 0.5


def uncooled_temperature(surface_speed: float, ambient: float, factor: float) -> float:
    """Return t₂ of a bearing without oil cooling: Korewa-Borowicz (62), solved with ζ(Δt).

    >>> round(uncooled_temperature(3.36, 20, 1))
    70
    """
    coolest = max(ambient, 0.0)
    return float(
        scipy.optimize.brentq(lambda t: cooling_speed(t, ambient, factor) - surface_speed, coolest, coolest + 1e5)
    )


def cooling_speed(temperature: float, ambient: float, factor: float) -> float:
    """Return the surface speed at which an uncooled bearing reaches t₂, Korewa-Borowicz (53), (61)."""
    return float(temperature * heat_shed(1.0, temperature - ambient, factor) / _ZETA / LASCHE_CONSTANT)


def falz_temperature(
    load: float, speed: float, oil_number: float, length_ratio: float, ambient: float, radiation: float = 1.0
) -> float:
    """Return t₂ of an uncooled bearing by Falz, Korewa-Borowicz (63) as Problem 8 computes it."""
    inner = load / KGF * (speed / RPM) ** 3 * oil_number / KGF / (24 * radiation**2 * length_ratio)
    return float(ambient / 2 + ((ambient / 2) ** 2 + inner ** (1 / 2.6)) ** 0.5)


def cooling_flow(power: float, rise: float, density: float, specific_heat: float) -> float:
    """Return the volume flow of oil that carries a power off, from A₂ of Korewa-Borowicz (55)."""
    return max(power, 0.0) / (density * specific_heat * rise)

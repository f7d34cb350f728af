"""Which clearance to give a bearing, and which pressure to allow. Korewa-Borowicz (36)–(39b).

The printed constants go with n in rpm, and the book's rounding of ω to 0.105 n is part of them.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calc.case import Running
from calc.constants import AT, KGF, RPM, Floats

PU_LIMITS = {
    "no extra cooling": 30 * AT,
    "circulating oil": 150 * AT,
    "circulating oil, high": 200 * AT,
    "circulating oil, highest": 250 * AT,
}
"""p·u in W/m² (the book: kgf/cm² × m/s)."""
RING_OILED = (5 * AT, 12.0)
TURBINE_PRACTICE = (20 * AT, 60.0)
"""The greatest p and u for ring oiling, and in turbine bearings as built (Kraft, 1935)."""
BBC_QUIET_RANGE = (0.003, 0.018)
"""The h/r over which BBC's test bearing ran quietly."""


def _root(running: Running) -> float:
    return math.sqrt(running.effect / RPM) * running.bearing.diameter / 2


def _share(running: Running) -> float:
    return running.bearing.land_length / (running.bearing.diameter + running.bearing.land_length)


def book_clearance(running: Running) -> float:
    """Return the radial clearance that gives h₀ = 0.6 h, Korewa-Borowicz (36)."""
    return 0.426 * _root(running) * math.sqrt(_share(running))


def freudenreich_clearance(running: Running) -> float:
    """Return the radial clearance by Korewa-Borowicz (37)."""
    return 0.46 * _root(running)


def stodola_clearance(running: Running) -> float:
    """Return the radial clearance by Korewa-Borowicz (38)."""
    return 0.458 * _root(running) * math.sqrt(_share(running))


@dataclass(frozen=True)
class ClearanceRule:
    """One author's radial clearance."""

    clearance: Callable[[Running], float]
    source: str


def _proportional(share: float, basis: str) -> ClearanceRule:
    return ClearanceRule(lambda r: share * r.bearing.diameter / 2, f"h = {share:g} r{basis}")


RULES = {
    "Korewa-Borowicz": ClearanceRule(book_clearance, "(36), for h₀ = 0.6 h"),
    "Freudenreich": ClearanceRule(freudenreich_clearance, "(37)"),
    "Stodola": ClearanceRule(stodola_clearance, "(38)"),
    "Bauer, slow turbines": _proportional(0.0005, ""),
    "Bauer, fast turbines": _proportional(0.00075, ""),
    "Karrass": _proportional(0.0005, ""),
    "BBC": _proportional(0.015, ", least friction in a test"),
}


def pressure_for_clearance(viscosity: float, speed: Floats, diameter: float, length: float, clearance: float) -> Floats:
    """Return the pressure at which h₀ falls to 0.6 h, Korewa-Borowicz (39).

    >>> print(f"{pressure_for_clearance(0.0012 * KGF, 3000 * RPM, 0.2, 0.41, 1e-4) / AT:.0f}")
    44
    """
    share = length / (diameter + length)
    return 0.1815 * (diameter / 2 / clearance) ** 2 * share * viscosity * speed / RPM


def schiebel_pressure(viscosity: float, speed: float, diameter: Floats, length_ratio: float) -> Floats:
    """Return Schiebel's greatest pressure for turbine bearings, Korewa-Borowicz (39a)."""
    technical = 160 * viscosity / KGF * speed / RPM * diameter ** (4 / 3) / (1 + 2 / length_ratio**2)
    return technical * AT


def practical_pressure(viscosity: float, speed: float, diameter: Floats, length_ratio: float) -> Floats:
    """Return (39a) scaled down to the turbine bearings of the day, Korewa-Borowicz (39b)."""
    return 14.8 / 160 * schiebel_pressure(viscosity, speed, diameter, length_ratio)


def practical_diameter(viscosity: float, speed: float, load: Floats, length_ratio: float) -> Floats:
    """Return the diameter at which a load gives the pressure of (39b): figs 26, 27 read backwards."""
    at_one_metre = practical_pressure(viscosity, speed, 1.0, length_ratio) * length_ratio
    return (load / at_one_metre) ** 0.3

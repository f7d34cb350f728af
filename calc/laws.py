"""The laws of friction, and flow through a capillary. Korewa-Borowicz (1)–(9)."""

import math

from calc.constants import Floats


def coulomb_friction(coefficient: float, load: Floats) -> Floats:
    """Return the dry friction force, W = μ′P, which does not depend on speed.

    >>> coulomb_friction(0.1, 500.0)
    50.0
    """
    return coefficient * load


def shear_stress(viscosity: float, speed: Floats, gap: float) -> Floats:
    """Return τ = η·du/dh in an even film, Korewa-Borowicz (5)."""
    return viscosity * speed / gap


def newton_friction(viscosity: float, area: float, speed: Floats, gap: float) -> Floats:
    """Return the drag of an even film, Korewa-Borowicz (2), which does not depend on load.

    >>> print(f"{newton_friction(0.03, 0.01, 5.0, 1e-4):.0f}")
    15
    """
    return area * shear_stress(viscosity, speed, gap)


def capillary_flow(pressure: float, radius: float, length: float, viscosity: float) -> float:
    """Return the laminar volume flow through a tube, Korewa-Borowicz (6), (7)."""
    return math.pi * pressure * radius**4 / (8 * length * viscosity)


def capillary_viscosity(pressure: float, radius: float, length: float, flow: float) -> float:
    """Return the viscosity that a capillary test measures, Korewa-Borowicz (8), (9)."""
    return math.pi * pressure * radius**4 / (8 * length * flow)


def capillary_speed(pressure: float, radius: float, length: float, viscosity: float, at_radius: Floats) -> Floats:
    """Return the oil's speed at a distance from the tube's axis."""
    return pressure * (radius**2 - at_radius**2) / (4 * length * viscosity)


def capillary_reynolds_number(flow: float, radius: float, viscosity: float, density: float) -> float:
    """Return the tube's Reynolds number; the flow is laminar below about 2300."""
    return 2 * density * flow / (math.pi * radius * viscosity)

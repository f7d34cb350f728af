"""The laws of friction, and flow through a capillary. Korewa-Borowicz (1)–(9)."""

import math
from dataclasses import dataclass

from calc.constants import Floats

ENGLER_VOLUME = 200e-6
LAMINAR_IN_A_TUBE = 2300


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


@dataclass(frozen=True)
class Plate:
    """The drag on one plate, sliding dry and on an even film."""

    dry_drag: float
    oil_drag: float
    shear_stress: float
    equal_speed: float
    """The speed at which the two drags are the same."""


def plate(load: float, area: float, gap: float, speed: float, dry: float, viscosity: float) -> Plate:
    """Return Coulomb's drag beside Newton's."""
    coulomb, newton = coulomb_friction(dry, load), newton_friction(viscosity, area, speed, gap)
    return Plate(coulomb, newton, shear_stress(viscosity, speed, gap), speed * coulomb / newton)


@dataclass(frozen=True)
class Capillary:
    """The flow through one tube."""

    flow: float
    efflux_time: float
    """For the volume that Engler's cup measures."""
    reynolds_number: float
    developed: bool
    """Whether the flow is laminar, and has settled within the first half of the tube."""


def capillary(pressure: float, radius: float, length: float, viscosity: float, density: float) -> Capillary:
    """Return the flow through a tube. It settles over an entry length of 0.06 Re diameters."""
    flow = capillary_flow(pressure, radius, length, viscosity)
    number = capillary_reynolds_number(flow, radius, viscosity, density)
    entry = 0.06 * number * 2 * radius
    return Capillary(flow, ENGLER_VOLUME / flow, number, number < LAMINAR_IN_A_TUBE and entry < length / 2)

"""The simple machines of the six exercises in *Mechanika*, vol. I, §143."""

import math
from dataclasses import dataclass

from calc.errors import NoSolution


def drawer_spacing(depth: float, coefficient: float) -> float:
    """Return the widest spacing of two handles at which one alone opens a drawer.

    A pull e off centre presses two corners on the guides with P·e/depth each, so the drawer
    jams once 2μe ≥ depth, however hard the pull.
    """
    return depth / coefficient


def capstan_forces(
    load: float, drum: float, shaft: float, wrap: float, coefficient: float, safety: float
) -> tuple[float, float]:
    """Return the tight and slack pull of a rope that turns a shaft by friction alone.

    The load hangs from a drum on the shaft; both are given as radii.
    """
    grip = safety * load * drum / shaft
    tight = grip / -math.expm1(-coefficient * wrap)
    return tight, tight * math.exp(-coefficient * wrap)


@dataclass(frozen=True)
class Lift:
    """What it takes to raise a load through a height."""

    force: float
    work: float
    efficiency: float
    self_locking: bool
    """Whether the load stays put when let go."""


def incline(load: float, slope: float, coefficient: float, height: float, direction: float | None = None) -> Lift:
    """Return the steady haul up a slope, by a force at `direction` to the horizontal, or along it.

    >>> print(f"{incline(500, math.radians(45), 0.2, 4, math.radians(30)).force:.1f}")
    464.1
    """
    off_slope = 0.0 if direction is None else direction - slope
    useful = math.cos(off_slope) + coefficient * math.sin(off_slope)
    if useful <= 1e-9:
        raise NoSolution("The load jams: this force adds more friction than it gives pull.")
    if direction is not None and direction > math.pi / 2:
        raise NoSolution("A force past the vertical lifts the load off the slope.")
    force = load * (math.sin(slope) + coefficient * math.cos(slope)) / useful
    work = force * math.cos(off_slope) * height / math.sin(slope)
    return Lift(force, work, load * height / work, math.tan(slope) <= coefficient)


def lowering_force(load: float, slope: float, coefficient: float) -> float:
    """Return the force along a slope that holds a load to a steady descent; negative is a push."""
    return load * (math.sin(slope) - coefficient * math.cos(slope))


def windlass(load: float, drum: float, journal: float, crank: float, coefficient: float, height: float) -> Lift:
    """Return the force on a crank, at the worst moment, when it presses the way that the load does."""
    friction_radius = coefficient * journal
    if crank <= friction_radius:
        raise NoSolution("The windlass cannot work: the crank is no longer than the friction radius μρ.")
    force = load * (drum + friction_radius) / (crank - friction_radius)
    work = force * crank * height / drum
    return Lift(force, work, load * height / work, drum <= friction_radius)


def cart_force(load: float, gradient: float, resistance: float) -> float:
    """Return the pull on a cart, up a road that rises by `gradient` over a unit of level run."""
    return load * (gradient + resistance) / math.hypot(1, gradient)


def cart_rolls(gradient: float, resistance: float) -> bool:
    """Return whether a cart that is let go rolls downhill."""
    return abs(gradient) > resistance

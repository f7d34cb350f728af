"""Which of the book's materials have been shown to take a duty, and how smooth they can be made."""

from dataclasses import dataclass

import numpy as np

from calc.constants import AT, MM, UM
from calc.data.materials import MATERIALS, TEST_POINTS, Material
from calc.data.tables import ROUGHNESS, SAWWIN


@dataclass(frozen=True)
class Suitability:
    """A material held against a duty."""

    material: Material
    exceeded: tuple[str, ...]
    unknown: tuple[str, ...]
    """The limits that the book does not give."""
    tested_pressure: float | None = None
    """The highest pressure that its tests cover at the duty's speed; None if none ran so fast."""

    @property
    def shown(self) -> bool:
        """Whether the book shows the material to take the duty."""
        return not self.exceeded and not self.unknown


def tested_pressure(material: str, surface_speed: float) -> float | None:
    """Return the envelope of a material's test points at a speed, or None if no test ran so fast.

    A test covers its own pressure at every lower speed. Between two tests the envelope is straight in logarithms.

    >>> print(f"{tested_pressure('White metal', 23) / AT:.0f}")
    20
    """
    points = [(speed, pressure) for name, speed, pressure in TEST_POINTS if name == material]
    outermost = sorted(
        (speed, pressure)
        for speed, pressure in points
        if not any(u >= speed and p >= pressure and (u, p) != (speed, pressure) for u, p in points)
    )
    if not outermost or surface_speed > outermost[-1][0]:
        return None
    speeds, pressures = np.log(outermost).T
    return float(np.exp(np.interp(np.log(max(surface_speed, 1e-9)), speeds, pressures))) * AT


def suitability(pressure: float, surface_speed: float) -> list[Suitability]:
    """Hold a duty against each material's highest p, u and p·u, and against the envelope of its tests."""
    duty = {"p": pressure / AT, "u": surface_speed, "pu": pressure / AT * surface_speed}
    results = []
    for material in MATERIALS:
        limits = {"p": material.pressure, "u": material.speed, "pu": material.product}
        exceeded = [name for name, limit in limits.items() if limit and duty[name] > limit]
        if surface_speed < material.least_speed:
            exceeded.append("least u")
        tested = tested_pressure(material.name, surface_speed)
        if not exceeded and tested and pressure > tested * (1 + 1e-9):
            exceeded.append("p at this u")
        unknown = tuple(name for name, limit in limits.items() if limit is None)
        results.append(Suitability(material, tuple(exceeded), unknown, tested))
    return results


def finishes(diameter: float) -> list[tuple[str, str, float, float]]:
    """Return (author, finish, δ, Δ) for every finish in the book, Sawwin's at this diameter."""
    rows = list(ROUGHNESS)
    for finish, *laws in SAWWIN:
        journal, shell = ((base + slope * diameter / MM) / 2 for base, slope in laws)
        rows.append(("Sawwin", finish, journal, shell))
    return [(author, finish, journal * UM, shell * UM) for author, finish, journal, shell in rows]


def status(found: list[Suitability], pressure: float, allowed_pressure: float) -> str:
    """Return `fail` above the allowed pressure, `ok` if some material is shown to take the duty, else `caution`."""
    if pressure > allowed_pressure:
        return "fail"
    return "ok" if any(each.shown for each in found) else "caution"

"""Which of the book's materials have been shown to take a duty, and how smooth they can be made."""

from dataclasses import dataclass

from calc.constants import AT, MM, UM
from calc.data.materials import MATERIALS, Material
from calc.data.tables import ROUGHNESS, SAWWIN


@dataclass(frozen=True)
class Suitability:
    """A material held against a duty."""

    material: Material
    exceeded: tuple[str, ...]
    unknown: tuple[str, ...]
    """The limits that the book does not give."""

    @property
    def shown(self) -> bool:
        """Whether the book shows the material to take the duty."""
        return not self.exceeded and not self.unknown


def suitability(pressure: float, surface_speed: float) -> list[Suitability]:
    """Hold a duty against the highest p, u and p·u reported for each material."""
    duty = {"p": pressure / AT, "u": surface_speed, "pu": pressure / AT * surface_speed}
    results = []
    for material in MATERIALS:
        limits = {"p": material.pressure, "u": material.speed, "pu": material.product}
        exceeded = [name for name, limit in limits.items() if limit and duty[name] > limit]
        if surface_speed < material.least_speed:
            exceeded.append("least u")
        unknown = tuple(name for name, limit in limits.items() if limit is None)
        results.append(Suitability(material, tuple(exceeded), unknown))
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

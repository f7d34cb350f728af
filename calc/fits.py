"""Clearance from a fit: the book's DIN and ISA, (40)–(42), and ISO 286 through `pressfit`."""

import re
from dataclasses import dataclass

import pressfit

from calc.constants import MM, UM
from calc.errors import InputError

LARGEST_DIAMETER = 0.5
"""Where the ISO tables here end."""
RUNNING_FITS = ("H7/g6", "H7/f7", "H8/f7", "H7/e8", "H8/e8", "H7/d8", "H8/d9", "H9/d9", "H7/c8", "H11/c11")


def din_unit(diameter: float) -> float:
    """Return the DIN tolerance unit, 0.005 ∛d with d in mm, of Korewa-Borowicz (42).

    >>> print(f"{din_unit(0.2) / MM:.4f}")
    0.0292
    """
    return float(0.005 * (diameter / MM) ** (1 / 3) * MM)


def isa_unit(diameter: float) -> float:
    """Return the ISA tolerance unit as Korewa-Borowicz (41) prints it, with √d for ∛d."""
    return float((4.5e-4 * (diameter / MM) ** 0.5 + 1e-6 * diameter / MM) * MM)


def theoretical_clearance(measured: float, roughness: float) -> float:
    """Return D − d between the roots of the roughness, Korewa-Borowicz (40)."""
    return measured + 2 * roughness


BOOK_FITS = {
    "DIN sWL": (9.25, din_unit),
    "DIN sL": (4.75, din_unit),
    "ISA 9": (40.0, isa_unit),
    "ISA 8": (25.0, isa_unit),
}
"""The mean clearance z in tolerance units, and the unit."""


def book_fit_clearance(fit: str, diameter: float, roughness: float) -> float:
    """Return the mean diametral clearance of one of `BOOK_FITS`, Korewa-Borowicz (41), (42)."""
    units, unit = BOOK_FITS[fit]
    return theoretical_clearance(units * unit(diameter), roughness)


@dataclass(frozen=True)
class Fit:
    """An ISO fit at one size, with its least and greatest diametral clearance."""

    name: str
    least: float
    greatest: float

    @property
    def mean(self) -> float:
        """The mean diametral clearance."""
        return (self.least + self.greatest) / 2


def iso_fit(name: str, diameter: float) -> Fit:
    """Return a running fit, for diameters up to 500 mm.

    A capital letter is the hole and a small one the shaft, in either order. If both are of one case, the hole comes
    first. A shaft-basis fit has the clearance of its hole-basis twin: F7/h6 that of H7/f6.

    >>> fit = iso_fit("H7/f7", 0.1)
    >>> round(fit.least / UM), round(fit.greatest / UM)
    (36, 106)
    """
    match = re.fullmatch(r"\s*([A-Za-z]{1,2})\s*(\d{1,2})\s*[/ -]?\s*([A-Za-z]{1,2})\s*(\d{1,2})\s*", name)
    if not match:
        raise InputError("fit", "must be written like H7/f7 or F7/h6")
    hole, hole_grade, shaft, shaft_grade = match.groups()
    if hole.islower() and shaft.isupper():
        shaft, shaft_grade, hole, hole_grade = match.groups()
    hole, shaft = hole.upper(), shaft.lower()
    name = f"{hole}{hole_grade}/{shaft}{shaft_grade}"
    if hole != "H" and (shaft != "h" or hole > "H"):
        raise InputError("fit", f"{name} is not a running fit here; give a hole H or a shaft h, with a letter c to g")
    twin = name if hole == "H" else f"H{hole_grade}/{hole.lower()}{shaft_grade}"
    size = round(diameter / MM, 6)
    if not 0 < size <= LARGEST_DIAMETER / MM:
        raise InputError("fit", "the ISO tables here end at 500 mm; give the clearance instead")
    try:
        least, greatest = pressfit.fit(twin, size).clearance_um
    except NotImplementedError:
        raise InputError("fit", "the tables here hold grades 5 to 11 and shafts c to g") from None
    if least <= 0:
        raise InputError("fit", f"{name} can leave no clearance at all; a running fit has a shaft c to g")
    return Fit(name, least * UM, greatest * UM)

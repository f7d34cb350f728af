"""Today's rules of practice: a maker's tables, and Trumpler's criteria. Both come from second-hand copies."""

from bisect import bisect_left
from collections.abc import Sequence

from calc.constants import MM, UM
from calc.data import today

RULES = ("1938", "today")
USUAL_LINING = "white-metal"
TRUMPLER_OUTLET = 121.0
TRUMPLER_STARTING_PRESSURE = 2.07e6
TRUMPLER_LOAD_FACTOR = 2.0


def _band(bounds: Sequence[float], value: float) -> int:
    return bisect_left(bounds, round(value, 9))


def least_film(diameter: float, surface_speed: float) -> float:
    """Return the least film that the maker allows. It grows with size and speed, as bending and misalignment do.

    >>> print(f"{least_film(0.1, 15) / UM:.0f}")
    11
    """
    row = today.LEAST_FILMS[_band(today.LEAST_FILM_DIAMETERS, diameter / MM)]
    return row[_band(today.LEAST_FILM_SPEEDS, surface_speed)] * UM


def usual_clearance(diameter: float, surface_speed: float) -> float:
    """Return the maker's relative clearance ψ."""
    row = today.CLEARANCES[_band(today.CLEARANCE_DIAMETERS, diameter / MM)]
    return row[_band(today.CLEARANCE_SPEEDS, surface_speed)] / 1000


def usual_grade(pressure: float, surface_speed: float) -> int:
    """Return the maker's ISO VG grade."""
    return today.GRADES[_band(today.GRADE_PRESSURES, pressure / 1e6)][_band(today.GRADE_SPEEDS, surface_speed)]


def trumpler_film(diameter: float) -> float:
    """Return Trumpler's least film, 0.0002 in + 0.00004 d, which lets ordinary dirt pass."""
    return 5.08 * UM + 4e-5 * diameter

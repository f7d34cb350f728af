"""An oil: its viscosity at any temperature, its density and its specific heat."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import scipy

from calc.constants import CST, KCAL
from calc.errors import InputError, NoSolution, require_positive
from calc.viscosity import Law, Points, Vogel, Walther, viscosity_index

BOOK_DENSITY = 900.0
"""The book's mean for mineral oils, with (10)."""
GRADE_DENSITY = 870.0
"""Assumed for oils given by grade, which are lighter."""
SPECIFIC_HEAT = 0.40 * KCAL
"""The book's value, with (54)."""
DEFAULT_INDEX = 100.0
WATER_CONDUCTIVITY = 0.65

THIN_GRADES = {2: 2.2, 3: 3.2, 5: 4.6, 7: 6.8}
"""The cSt at 40 °C of the grades that are too thin to have a viscosity index."""
ISO_GRADES = (*THIN_GRADES, 10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)
SAE_GRADES = {
    10: (0.0158, 1157.5),
    20: (0.0136, 1271.6),
    30: (0.0141, 1360.0),
    40: (0.0121, 1474.4),
    50: (0.0170, 1509.6),
    60: (0.0187, 1564.0),
}
"""Seireg and Dandage, 1982: η = η₀·exp(b/(t + 95)), as (η₀ in µreyn, b), with t in °F."""
_MICROREYN = 6894.757e-6


@dataclass(frozen=True)
class Constant:
    """A viscosity that is known at the running temperature only."""

    viscosity: float

    def __call__(self, temperature: Any) -> Any:
        return self.viscosity + 0 * temperature


@dataclass(frozen=True)
class Oil:
    """An oil. `viscosity(t)` gives Pa·s at t °C. One density serves at all temperatures."""

    viscosity: Law
    density: float = BOOK_DENSITY
    name: str = "oil of fixed viscosity"
    specific_heat: float = SPECIFIC_HEAT
    typical: bool = False
    """Whether the viscosity is only typical of a grade, and not that of the oil in use."""
    thins_under_shear: bool = False
    liquid_range: tuple[float, float] | None = None
    """Where it freezes and boils, if a bearing can reach those."""

    @property
    def is_fixed(self) -> bool:
        """Whether nothing is known of how the viscosity changes with temperature."""
        return isinstance(self.viscosity, Constant)

    @property
    def conductivity(self) -> float:
        """In W/(m·K) at 60 °C: water's, or a mineral oil's by Cragoe (1929), from its density."""
        return WATER_CONDUCTIVITY if self.name == "water" else 0.1172 * (1 - 0.00054 * 60) / (self.density / 1000)

    @classmethod
    def fixed(cls, viscosity: float, density: float = BOOK_DENSITY) -> "Oil":
        """Return an oil by its viscosity in the film."""
        require_positive(viscosity=viscosity, density=density)
        return cls(Constant(viscosity), density)

    @classmethod
    def iso_vg(cls, grade: int, index: float = DEFAULT_INDEX, density: float = GRADE_DENSITY) -> "Oil":
        """Return an ISO VG oil: `grade` cSt at 40 °C, on a Walther line with this index.

        The grades under 10 have no index, and take the slope of that line from ISO VG 10.

        >>> print(f"{Oil.iso_vg(32).viscosity(40) * 1e3:.1f}")
        27.8
        """
        if grade not in ISO_GRADES:
            known = ", ".join(map(str, ISO_GRADES))
            raise InputError("grade", f"the ISO VG grades here are {known}; give others as points")
        if grade in THIN_GRADES:
            law = Walther.fit(_points(10, _at_100(10, index), density), density).through(
                40.0, THIN_GRADES[grade] * CST * density
            )
        else:
            law = Walther.fit(_points(grade, _at_100(grade, index), density), density)
        return cls(law, density, f"ISO VG {grade}", typical=True)

    @classmethod
    def sae(cls, number: int, density: float = GRADE_DENSITY) -> "Oil":
        """Return a single-grade SAE oil, by Seireg and Dandage's fit."""
        if number not in SAE_GRADES:
            raise InputError("grade", f"the SAE numbers here are {', '.join(map(str, SAE_GRADES))}")
        scale, steepness = SAE_GRADES[number]
        return cls(Vogel(scale * _MICROREYN, steepness / 1.8, 127 / 1.8), density, f"SAE {number}", typical=True)

    @classmethod
    def from_points(cls, points: Points, density: float = BOOK_DENSITY) -> "Oil":
        """Return an oil from two or more (°C, Pa·s) points of a data sheet, on a Walther line."""
        try:
            return cls(Walther.fit(points, density), density, "oil from a data sheet")
        except NoSolution as reason:
            raise InputError("points", str(reason)) from None


def _points(grade: int, at_100: float, density: float) -> Points:
    return [(40.0, grade * CST * density), (100.0, at_100 * density)]


@lru_cache(maxsize=256)
def _at_100(grade: int, index: float) -> float:
    """Return the kinematic viscosity at 100 °C that gives a grade its index."""

    def excess(centistokes: float) -> float:
        return (viscosity_index(grade * CST, centistokes * CST) or 0.0) - index

    low, high = 2.0001, grade / 2
    if not excess(low) < 0 < excess(high):
        raise InputError("viscosity_index", f"no ISO VG {grade} oil can have an index of {index:g}")
    return float(scipy.optimize.brentq(excess, low, high)) * CST

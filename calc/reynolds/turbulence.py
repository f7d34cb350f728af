"""A turbulent film, as factors on the laminar one.

With the local Re = ρ·u·h/η, the 12 of the Reynolds equation becomes 12 + 0.0136 Re^0.90 along the motion and
12 + 0.0043 Re^0.96 across it, and the shear grows by 1 + 0.0012 Re^0.94. These are the usual fits to Ng and Pan's
theory, taken from second-hand copies. They are blended in smoothly, from nothing at Taylor's limit to all at twice it.
"""

from dataclasses import dataclass
from typing import Any

from calc.constants import Array
from calc.reynolds.bores import Bore

TAYLOR_NUMBER = 41.3
FULLY_TURBULENT = 2.0
"""Times Taylor's limit."""
_ALONG = (0.0136, 0.90)
_ACROSS = (0.0043, 0.96)
_SHEAR = (0.0012, 0.94)


def taylor_ratio(bore: Bore, number: Any, relative_clearance: Any) -> Any:
    """Return Re over Taylor's limit for laminar flow, 41.3/√ψ. Both arguments rest on the pad clearance.

    Three or more lobes or pads are short, so their gap stays far under the pad clearance. Their mean gap counts.
    """
    gap = float(bore.centred_gap(bore.pad_angles(33)).mean()) if len(bore.pivots) > 2 else 1.0
    return number * gap * (relative_clearance * gap) ** 0.5 / TAYLOR_NUMBER


@dataclass(frozen=True)
class Turbulence:
    """The Reynolds number of a film as thick as the pad clearance, and the share of the turbulent terms that acts."""

    number: float
    share: float

    @classmethod
    def at(cls, number: float, ratio: float) -> "Turbulence | None":
        """Return the turbulence at this many times Taylor's limit; None if the film is laminar."""
        if ratio <= 1:
            return None
        way = min((ratio - 1) / (FULLY_TURBULENT - 1), 1.0)
        return cls(number, way**2 * (3 - 2 * way))

    def along(self, local: Array) -> tuple[Array, Array]:
        """Return the factor on the flow along the motion, and d ln(factor)/d ln(h). `local` is Re over `number`."""
        return self._flow(local, *_ALONG)

    def across(self, local: Array) -> tuple[Array, Array]:
        """Return the same for the flow towards the edges."""
        return self._flow(local, *_ACROSS)

    def shear(self, local: Array) -> Array:
        """Return the factor on the drag."""
        size, power = _SHEAR
        return 1 + self.share * size * (self.number * local) ** power

    def _flow(self, local: Array, size: float, power: float) -> tuple[Array, Array]:
        extra = self.share * size * (self.number * local) ** power
        return 12 / (12 + extra), -power * extra / (12 + extra)

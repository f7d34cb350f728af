"""The numerical film: the finite-length Reynolds equation with Swift–Stieber rupture.

Assumptions: a laminar, Newtonian film at one viscosity; rigid, smooth, aligned surfaces; a steady
load; ambient pressure at the edges and in the grooves.

Axes: x runs along the load, y lies 90° on with the rotation, and angles start at x.
Lengths are in pad clearances c, pressure in ηω/ψ², forces in l·d·ηω/ψ² (the Sommerfeld number So).
"""

from calc.reynolds.bores import Bore
from calc.reynolds.curve import Curve, curve
from calc.reynolds.film import Film
from calc.reynolds.position import at_eccentricity, at_load

__all__ = ["Bore", "Curve", "Film", "at_eccentricity", "at_load", "curve"]

"""The book's technical units in SI, and the array types that the formulas take."""

import math
from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Floats = TypeVar("Floats", float, Array)
"""A number or an array of numbers: a formula returns the kind that it was given."""

GRAVITY = 9.80665
KGF = GRAVITY
"""The book's "kg", in N. Also kgf·s/m² in Pa·s, and kgf·m/s in W."""
AT = KGF * 1e4
"""One kgf/cm², in Pa."""
KCAL = 427 * KGF
"""The book's kilocalorie, in J."""
RPM = math.pi / 30
"""One revolution a minute, in rad/s."""
CM = 1e-2
MM = 1e-3
UM = 1e-6
CST = 1e-6
"""One centistokes, in m²/s."""
KELVIN = 273.15

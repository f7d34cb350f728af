"""The engineering of plain bearings, in SI: m, N, Pa, Pa·s, W, rad/s, and temperatures in °C.

The names in `__all__` are public and stay. The modules behind them, one for each chapter, may change.
"""

from calc.case import Assumptions, Bearing, Case
from calc.checking import Check, check
from calc.errors import InputError, NoSolution
from calc.oils import Oil
from calc.reynolds.bores import Bore

__all__ = ["Assumptions", "Bearing", "Bore", "Case", "Check", "InputError", "NoSolution", "Oil", "check"]

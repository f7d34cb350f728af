"""A thrust bearing from its description to its verdict: collars, tilting pads or tapered lands.

>>> from calc import Oil
>>> pads = ThrustBearing("tilting-pad", inner_diameter=0.16, outer_diameter=0.34, pads=10)
>>> check_thrust(ThrustCase(pads, speed=157.0, load=40e3, oil=Oil.iso_vg(32), supply_temperature=40.0)).status
'ok'
"""

from calc.thrust.case import ThrustBearing, ThrustCase
from calc.thrust.checking import ThrustCheck, check_thrust

__all__ = ["ThrustBearing", "ThrustCase", "ThrustCheck", "check_thrust"]

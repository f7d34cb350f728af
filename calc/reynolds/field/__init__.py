"""The temperature field: along and across the film, and through the bush.

    layers     the oil's speed and shear through the film's thickness, from its viscosity there
    streams    what flows through each cell of the film, and the heat that is made in it
    energy     the temperatures for given streams, as one linear system
    bush       conduction in the bush or the pads, by Fourier modes
    iteration  what steadies and speeds the passes between a film and its temperatures
    solving    those passes for a journal bearing, with its running clearance
    result     what they give
    thrust     the same for a thrust pad

Temperatures are means over the length, and the shaft has one temperature and passes no heat along itself. Where the
film has ruptured, the oil runs in streaks that fill a part of the gap. All of it is carried on to the next groove, and
mixes there with fresh oil.
"""

from calc.reynolds.field.bush import Bush
from calc.reynolds.field.result import TemperatureField
from calc.reynolds.field.solving import Settings, solve_field

__all__ = ["Bush", "Settings", "TemperatureField", "solve_field"]

"""B. Tower's pressure readings of 1885, from a second-hand copy of their reprint in Dinglers Polytechnisches Journal.

His half shell, 102 mm across and 152.4 mm long, lay on top of a journal that dipped into an oil bath.
"""

from calc.constants import AT, KGF, MM

DIAMETER, LENGTH, LOAD = 102 * MM, 152.4 * MM, 3632 * KGF
FROM_MIDDLE = (0.0, 25.4 * MM, 50.8 * MM)
PRESSURES = {
    "Where the oil enters": (26.0 * AT, 25.0 * AT, 21.8 * AT),
    "Under the load": (43.9 * AT, 43.2 * AT, 39.7 * AT),
    "Where it leaves": (35.2 * AT, 34.1 * AT, 30.2 * AT),
}
"""Along three lines of the shell, at each of `FROM_MIDDLE`."""
MEAN_PRESSURE = LOAD / (DIAMETER * LENGTH)

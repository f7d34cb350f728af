"""J. Ferron, J. Frêne and R. Boncompain (1983): their bearing, and a few of its measured points.

The points come from a second-hand digitisation of the paper's figures.
"""

BEARING = (0.1, 0.08, 145e-6)
"""Diameter, length and the cold radial clearance, in m."""
GROOVE = 18.0
"""In degrees, opposite the load."""
SUPPLY = (40.0, 70e3)
"""°C and Pa. The room was as warm as the oil."""
OIL = (860.0, 2000.0, 0.13)
"""Density, specific heat and conductivity, in SI."""
BUSH = (0.2, 50.0, 80.0)
"""Its outer diameter, its conductivity, and the heat transfer from it. The paper's 250 W/(m·K) suits no bronze."""
EXPANSION = (20.0, 18e-6, 12e-6)
"""From where, of bronze, and of steel. These are usual values, not the paper's."""
RUNS = ((2000, 4000, 49.0), (4000, 6000, 57.9))
"""rpm, the load in N, and the hottest measured point of the bush in °C."""
FAST_RUN = ((46.4, 42.0), (134.3, 43.4), (180.0, 46.3), (222.8, 53.9), (252.9, 57.9), (281.8, 57.9), (344.2, 47.9))
"""Degrees from the groove, and the bush's temperature there, in the second run."""

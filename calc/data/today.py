"""Typical values of today's practice. They come from makers and vendors, not from a standard."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Lining:
    """The mean pressure in Pa and the film temperature in °C that a lining is allowed in service."""

    name: str
    pressure: float
    temperature: float


LININGS = {
    "white-metal": Lining("tin white metal", 5e6, 90),
    "lead-white-metal": Lining("lead white metal", 4e6, 90),
    "three-layer": Lining("a three-layer shell faced with white metal", 17e6, 90),
    "copper-lead": Lining("copper-lead", 8e6, 110),
    "lead-bronze": Lining("lead bronze", 13e6, 110),
    "tin-bronze": Lining("tin bronze", 13e6, 110),
    "aluminium": Lining("aluminium alloy", 17e6, 90),
}
"""5 MPa and 90 °C are usual on white metal, and about half the most that vendors list for it. The other pressures are
half of their vendors' figure too. The copper alloys stand more heat than mineral oil does, so the oil sets theirs."""

# One machine maker's tables. A row or column holds up to and including its bound; the last has none.
LEAST_FILM_DIAMETERS = (63, 160, 400, 1000, 2500)
LEAST_FILM_SPEEDS = (0.3, 3, 10, 30)
LEAST_FILMS = (
    (3, 4, 6, 8, 10),
    (4, 5, 8, 11, 14),
    (5, 7, 10, 13, 16),
    (7, 9, 12, 15, 18),
    (9, 12, 15, 18, 21),
    (12, 15, 18, 21, 24),
)
"""In µm, by diameter in mm and surface speed in m/s."""

CLEARANCE_DIAMETERS = (100, 250, 500)
CLEARANCE_SPEEDS = (3, 10, 25)
CLEARANCES = (
    (1.32, 1.6, 1.9, 2.24),
    (1.12, 1.32, 1.6, 1.9),
    (1.12, 1.12, 1.32, 1.6),
    (0.8, 1.12, 1.32, 1.32),
)
"""ψ in ‰, by diameter in mm and surface speed in m/s. The table ends at 50 m/s."""

GRADE_PRESSURES = (1.25, 2.5)
GRADE_SPEEDS = (3, 10, 25, 50)
GRADES = (
    (68, 46, 46, 32, 32),
    (100, 68, 46, 46, 32),
    (150, 100, 68, 46, 46),
)
"""ISO VG, by mean pressure in MPa and surface speed in m/s."""

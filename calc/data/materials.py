"""Bearing materials and lubricants of 1935, from Korewa-Borowicz. p in kgf/cm², u in m/s."""

from dataclasses import dataclass

from calc.data import rows

ALLOYS = rows("materials.toml", "alloys", "name", "composition", "properties")
LUBRICANTS = rows("materials.toml", "lubricants", "name", "use", "remark")

TEST_POINTS = (
    ("White metal", 60.0, 20.0), ("White metal", 30.0, 6.5), ("White metal", 60.0, 6.5),
    ("Thermodur", 10.0, 140.0), ("Thermodur", 7.0, 215.0),
    ("Carobronze", 2.0, 350.0), ("Carobronze", 300 / 83, 83.0), ("Carobronze", 7.5, 161.0), ("Carobronze", 30.0, 20.0),
    ("Nida bronze", 8.0, 50.0), ("Nida bronze", 6.0, 82.0), ("Nida bronze", 4.0, 140.0), ("Nida bronze", 2.0, 300.0),
    ("Nida bronze", 1.46, 400.0), ("Nida bronze", 5.5, 250.0),
    ("Stieber, material not named", 23.0, 75.0),
)  # fmt: skip
"""(material, u, p). The book gives Kraft's and Lasche–Kieser's points for turbine bearings,
which it describes as lined with white metal."""


@dataclass(frozen=True)
class Material:
    """The highest p, u and p·u that the book reports for a material; None where it has none."""

    name: str
    pressure: float
    speed: float | None
    product: float | None
    basis: str
    least_speed: float = 0.0


MATERIALS = (
    Material(
        "White metal",
        53.6,
        60,
        1200,
        "the pressure is from a test of synthetic oils; turbine practice stopped at 20 kgf/cm²",
    ),
    Material("Thermodur", 215, 10, 1500, "bronze on steel; the maker's normal duty"),
    Material("Carobronze", 350, 30, 1210, "best test results, not design limits"),
    Material("Nida bronze", 400, 8, 1375, "best test results, on a hardened journal"),
    Material("Novotext", 70, None, None, "run in water at 35 kgf/cm²"),
    Material("Soft rubber", 56, None, None, "in water only, and from 2.5 m/s up", least_speed=2.5),
)

"""Bearing materials and lubricants of 1935, from Korewa-Borowicz. p in kgf/cm², u in m/s."""

from dataclasses import dataclass

ALLOYS = (
    (
        "White metal, fast turbines (Bauer)",
        "Sn 78, Sb 13, Cu 6, Pb 3",
        "best of AEG's tests at surviving a lack of oil",
    ),
    (
        "White metal, fast turbines (DIN 1703)",
        "Sn 80, Sb 12, Cu 6, Pb 2",
        "leaded white metals melt from 180 to 400 °C",
    ),
    (
        "White metal, slow turbines (Bauer)",
        "Sn 42, Pb 42, Sb 15, Cu 1",
        "unfit at 14.1 m/s and 4.5 kgf/cm² in AEG's tests",
    ),
    ("White metal, slow turbines (DIN 1703)", "Sn 42, Pb 41, Sb 14, Cu 3", ""),
    ("White metal, lead-free", "Sn 86.5, Sb 7.5, Cu 6", "melts from 235 to 400 °C"),
    ("White metal, lead-free (DIN 1703)", "Sn 86.5, Sb 10, Cu 10", "doubtful: the sum is 106.5 %"),
    (
        "Lead-base white metal (AEG)",
        "Pb 69–70, Sb 16–17, Sn 10, Cu 3–4",
        "better than 42 % tin; gains from fast cooling",
    ),
    ("Phosphor bronze (DIN 1705)", "Cu 93.7, Sn 6, P 0.3", "must be cold-drawn and annealed 6 to 8 times"),
    ("Carobronze", "Cu 91.2, Sn 8.5, P 0.3", "yield 25–45, tensile 40–55, Brinell 110–170 kgf/mm²; elongation 35–55 %"),
    (
        "Nida bronze",
        "Cu 91–92, Sn 8–9, some P",
        "yield 30–50, tensile 40–60, Brinell 95–125 kgf/mm²; elongation 15–30 %",
    ),
    ("Glyco bronze", "not given", "tensile 14–16, crushing 48–52, Brinell 28–32 kgf/mm², 22 at 150 °C"),
    (
        "Novotext",
        "phenolic resin on cotton cloth",
        "Brinell 220, density 1.4; oil, grease or water; harmed by graphite and sulphur",
    ),
    ("Soft rubber", "rubber", "water only, on a polished journal; tolerates sand"),
)
"""(name, composition in %, properties)."""

LUBRICANTS = (
    (
        "Mineral oil",
        "turbines and compressors",
        "0.002–0.0029 kgf·s/m² (3.25–4.5 °E) at 60 °C; keep out water, and watch its acidity",
    ),
    ("Castor and groundnut oil", "mixed friction", "cling better than mineral oil, and are blended into it"),
    ("Votol", "cold starts, hot running", "thin mineral oil, polymerised by high-frequency current"),
    ("Water", "Novotext and rubber shells", "water turbines, propeller shafts, rolling mills; it cools too"),
    (
        "Colloidal graphite",
        "running in",
        "1–5 % of a 20 % paste in the oil; 40 % less mixed friction, little gain in full film",
    ),
    ("Natural graphite", "none", "its ash is an abrasive"),
    (
        "Synthetic, fat-free",
        "textile and refrigerating machines",
        "I. G. Farben's matched good mineral oils; sugar solution lubricates too",
    ),
)
"""(name, use, remark)."""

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
    Material("White metal", 53.6, 60, 1200, "p from a test at fig. 54; turbine practice stopped at 20 kgf/cm²"),
    Material("Thermodur", 215, 10, 1500, "bronze on steel; the maker's normal duty"),
    Material("Carobronze", 350, 30, 1210, "best test results, not design limits"),
    Material("Nida bronze", 400, 8, 1375, "best test results, on a hardened journal"),
    Material("Novotext", 70, None, None, "run in water at 35 kgf/cm²"),
    Material("Soft rubber", 56, None, None, "in water only, and from 2.5 m/s up", least_speed=2.5),
)

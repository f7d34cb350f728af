"""Print the solver's worst error against each published table.

    python -m benchmarks.validate FOLDER

FOLDER holds the tables as CSV; docs/validation.md names the files and their columns.
Exits with 1 if a tolerance is missed.
"""

import csv
import math
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from calc.reynolds import Bore, at_eccentricity, at_load
from calc.reynolds.conditions import PLAIN
from calc.reynolds.film import default_grid
from calc.reynolds.tilting import balance_pads

Error = tuple[str, float, float]
"""The quantity, its error and the tolerance."""


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def percent(value: float, reference: str, rounding: float = 0.0) -> float:
    return 100 * max(abs(value - float(reference)) - rounding, 0) / float(reference)


def butenschoen(row: dict[str, str]) -> Iterator[Error]:
    ratio, eccentricity = float(row["B_D"]), float(row["eps"])
    film = at_eccentricity(Bore(), ratio, eccentricity)
    load = percent(film.sommerfeld, row["So"], rounding=0.00005)
    if eccentricity > 0.99:
        yield "So beyond ε = 0.99, %", load, math.inf
        return
    if eccentricity > 0.95:
        yield "So, ε to 0.99, %", load, 1.0
    else:
        yield "So, ε to 0.95, %", load, 0.5
    yield "attitude, °", abs(math.degrees(film.attitude) - float(row["beta_deg"])), 0.2
    yield "side flow, %", percent(2 * ratio * film.side_flow, row["Q"]), math.inf


def raimondi_boyd(row: dict[str, str]) -> Iterator[Error]:
    if row["L_D"] == "inf":
        return
    film = at_eccentricity(Bore(), float(row["L_D"]), float(row["eps"]))
    yield "S, %", percent(1 / (math.tau * film.sommerfeld), row["S"]), 3.5
    yield "attitude, °", abs(math.degrees(film.attitude) - float(row["phi_deg"])), 0.7
    yield "friction, %", percent(film.friction / film.sommerfeld, row["RC_f"]), 3.5
    yield "inlet flow, %", percent(math.tau * film.inlet_flow, row["Q_RCNL"]), 3.5
    yield "side flow share, %", percent(film.side_flow / film.inlet_flow, row["Qs_Q"]), 3.5
    yield "peak pressure, %", percent(film.sommerfeld / film.peak_pressure, row["P_Pmax"]), 7.0


def lund_thomsen(row: dict[str, str]) -> Iterator[Error]:
    bore = Bore.of("lemon", 160, float(row["preload"]))
    film = at_load(bore, float(row["L_D"]), 1 / (math.tau * float(row["S"])))
    yield "ε", abs(film.eccentricity - float(row["eps"])), 0.005
    yield "attitude, °", abs(math.degrees(film.attitude) - float(row["phi_deg"])), 0.5
    for name, matrix, keys in (
        ("stiffness", film.stiffness, ("Kxx", "Kxy", "Kyx", "Kyy")),
        ("damping", film.damping, ("Bxx", "Bxy", "Bxy", "Byy")),
    ):
        printed = np.array([float(row[key]) for key in keys])
        error = np.abs(matrix.ravel() / film.sommerfeld - printed).max() / np.abs(printed).max()
        yield f"{name}, % of the largest", 100 * error, 2.0


def lobes_and_pads(row: dict[str, str]) -> Iterator[Error]:
    """The table rests on the assembled clearance."""
    shape = float(row["arc_deg"]), float(row["preload"]), int(row["pads"]), row["load_position"]
    bore = Bore.of(row["bore"], *shape, float(row["pivot"] or 0.5))
    share = 1 - bore.preload
    film = at_load(bore, float(row["l_over_d"]), float(row["So"]) / share**2)
    yield "film, %", percent(film.min_film / share, row["hmin"]), 2.0
    yield "peak pressure, %", percent(film.peak_pressure * share**2, row["pmax"]), 3.0
    for name, values, keys in (
        ("stiffness", film.stiffness.ravel(), ("Kxx", "Kxy", "Kyx", "Kyy")),
        ("damping", film.damping.diagonal(), ("Bxx", "Byy")),
    ):
        printed = np.array([float(row[key]) for key in keys])
        yield f"{name}, % of the largest", 100 * np.abs(values * share**3 - printed).max() / printed.max(), 6.0


def someya(row: dict[str, str]) -> Iterator[Error]:
    bore = Bore.of("tilting-pad", float(row["arc_deg"]), float(row["preload"]), int(row["pads"]), "between-pads")
    ratio, eccentricity = float(row["l_over_d"]), float(row["eps"]) * (1 - bore.preload)
    film = balance_pads(bore, ratio, eccentricity, 0.0, default_grid(bore, ratio), PLAIN)
    yield "S, %", percent(1 / (math.tau * film.sommerfeld), row["S"]), 3.0
    yield "stiffness, %", percent(film.stiffness[0, 0] / film.sommerfeld, row["Kxx"]), 6.0
    yield "damping, %", percent(film.damping[0, 0] / film.sommerfeld, row["Cxx"]), 6.0


TABLES = {
    "butenschoen-1976.csv": butenschoen,
    "raimondi-boyd-1958.csv": raimondi_boyd,
    "lund-thomsen-1978.csv": lund_thomsen,
    "lobes-and-pads.csv": lobes_and_pads,
    "someya-1989-tilting.csv": someya,
}


def main(folder: Path) -> int:
    missed = False
    for name, errors in TABLES.items():
        worst: dict[tuple[str, float], float] = defaultdict(float)
        for row in rows(folder / name):
            for quantity, error, tolerance in errors(row):
                worst[quantity, tolerance] = max(worst[quantity, tolerance], error)
        print(name)
        for (quantity, tolerance), error in worst.items():
            missed |= error > tolerance
            limit = "" if math.isinf(tolerance) else f"  (allowed {tolerance:g})"
            print(f"  {quantity:30} {error:7.3f}{limit}{'  MISSED' if error > tolerance else ''}")
    return int(missed)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1])))

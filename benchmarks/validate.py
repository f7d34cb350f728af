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

from calc import Assumptions, Bearing, Case, Check, Oil, check
from calc.constants import RPM
from calc.reynolds import Bore, at_eccentricity, at_load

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


TABLES = {
    "butenschoen-1976.csv": butenschoen,
    "raimondi-boyd-1958.csv": raimondi_boyd,
    "lund-thomsen-1978.csv": lund_thomsen,
}


def ferron(table: list[dict[str, str]]) -> None:
    """Print the difference from the measured bearing. It is taken as a full bore, fed at the widest gap."""
    # The authors' parabola turns upwards at 79 °C, so it is held there.
    oil = Oil(lambda t: 0.0277 * (3.287 - 3.064 * min(t / 40, 1.97) + 0.777 * min(t / 40, 1.97) ** 2), 860.0)

    def solved(row: dict[str, str], load: str) -> Check:
        assumed = Assumptions(supply_pressure=7e4, specific_heat=2000)
        return check(Case(Bearing(0.1, 0.08, 145e-6), float(row["rpm"]) * RPM, float(load), oil, None, 40, assumed))

    for row in table:
        if row["quantity"] == "eps":
            found = solved(row, row["x"]).models["reynolds"].eccentricity or math.nan
            print(f"  {row['rpm']} rpm, {row['x']:>5} N: ε {found:.3f}, measured {row['value']}")
    for figure in sorted({row["figure"] for row in table if row["quantity"] == "p_gauge_Pa"}):
        peak, hottest = (
            max((r for r in table if (r["figure"], r["quantity"]) == (figure, name)), key=lambda r: float(r["value"]))
            for name in ("p_gauge_Pa", "T_bush_C")
        )
        result = solved(peak, peak["load_N"])
        detail = result.models["reynolds"].detail
        assert detail
        print(
            f"  {peak['rpm']} rpm, {peak['load_N']:>5} N: peak {detail.peak_pressure / 1e6:.3f} MPa, measured "
            f"{float(peak['value']) / 1e6:.3f}; film {result.film_temperature:.1f} °C, hottest bush {hottest['value']}"
        )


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
    print("ferron-1983.csv")
    ferron(rows(folder / "ferron-1983.csv"))
    return int(missed)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1])))

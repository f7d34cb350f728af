"""Print the models against measured bearings, and how far each assumption moves the result.

    python -m benchmarks.measured FOLDER

FOLDER is that of `benchmarks.validate`.
"""

import math
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import scipy

from benchmarks.validate import rows
from calc import Assumptions, Bearing, Bore, Case, Oil, check
from calc.case import Running
from calc.constants import RPM
from calc.models import reynolds
from calc.operating import operating
from calc.reynolds.asperities import shared_load
from calc.reynolds.field import Settings
from calc.reynolds.grid import Grid
from calc.studies.temperature import ferron_case
from calc.thrust import ThrustBearing, ThrustCase, check_thrust

Table = list[dict[str, str]]
Change = Callable[[Case], Case]
FILLON = {1000: 49.5, 2000: 59.5, 3000: 67.5, 4000: 76.5}
"""The hottest pad, in °C, that Fillon, Bligoud and Frêne (1992) measured at each rpm, from ROSS 3.1.0's tests."""


def assuming(**changes: Any) -> Change:
    return lambda case: replace(case, assumptions=replace(case.assumptions, **changes))


def shaped(**changes: Any) -> Change:
    return lambda case: replace(case, bearing=replace(case.bearing, **changes))


def without_expansion(case: Case) -> Case:
    return replace(case, assumptions=case.assumptions.without_expansion())


VARIANTS: dict[str, tuple[Change, Settings | None]] = {
    "as validated": (assuming(), None),
    "one temperature": (lambda case: case.with_film_model("one-temperature"), None),
    "no expansion": (without_expansion, None),
    "bush 16 µm/(m·K), not 18": (assuming(bush_expansion=16e-6), None),
    "no supply pressure": (assuming(supply_pressure=0.0), None),
    "groove 70 mm long, not 64": (shaped(groove_length=0.07), None),
    "bush 250 W/(m·K), not 50": (assuming(bush_conductivity=250.0), None),
    "bush 160 mm across, not 200": (assuming(bush_diameter=0.16), None),
    "heat transfer 20 W/(m²·K), not 80": (assuming(heat_transfer=20.0), None),
    "oil 0.15 W/(m·K), not 0.13": (assuming(conductivity=0.15), None),
    "half the hot oil carried over, not all": (assuming(), Settings(carry_over=0.5)),
    "a far finer grid": (assuming(), Settings(13, 1, 1e-3, Grid(240, 9))),
}


def ferron(table: Table, change: Change, settings: Settings | None) -> str:
    """Return the errors in displacement, and then in peak pressure, hot spot and profile at each speed."""

    def points(quantity: str, rpm: int) -> Any:
        chosen = [row for row in table if (row["quantity"], int(row["rpm"])) == (quantity, rpm)]
        return np.array([(float(row["x"]), float(row["value"])) for row in chosen]).T

    shifts = []
    for load, measured in points("eps", 2000).T:
        state = operating(change(ferron_case(2000, load)), settings)
        shifts.append((state.solution.eccentricity or 0) * state.running.bearing.pad_clearance / 145e-6 - measured)
    words = f"{min(shifts):+.3f} to {max(shifts):+.3f}"
    for rpm, load in ((2000, 4000), (4000, 6000)):
        state = operating(change(ferron_case(rpm, load)), settings)
        detail, (angles, measured) = state.solution.detail, points("T_bush_C", rpm)
        assert detail
        field, single = detail.field, state.temperature or 0.0
        profile = field.in_bush(np.radians(angles[None] - 180), np.zeros(1))[0, :, 0] if field else single
        words += (
            f" | {detail.peak_pressure / points('p_gauge_Pa', rpm)[1].max() - 1:+.1%}"
            f" {(field.max_temperature if field else single) - measured.max():+.1f} K"
            f" {math.sqrt(np.mean((profile - measured) ** 2)):.1f} K rms"
        )
    return words


def fillon_case(rpm: float) -> Case:
    """Return their rig. The pads' expansion is a bronze's usual one, and the room is taken as warm as the oil."""
    bearing = Bearing(0.1, 0.07, 78.4e-6, Bore.of("tilting-pad", 75, 0.47, 4, "between-pads"))
    assumed = Assumptions(
        film_model="field",
        specific_heat=1952.0,
        conductivity=0.149,
        bush_diameter=0.14,
        ambient_temperature=40.0,
        clearance_temperature=20.0,
        bush_expansion=18e-6,
    )
    return Case(bearing, rpm * RPM, 1e4, Oil(lambda t: 0.0277 * np.exp(-0.0341 * (t - 40)), 860.0), None, 40.0, assumed)


def fillon() -> None:
    for name, change in (("with expansion", assuming()), ("without", without_expansion)):
        fields = [check(change(fillon_case(rpm))).temperature_field for rpm in FILLON]
        errors = [f.max_temperature - hottest for f, hottest in zip(fields, FILLON.values(), strict=True) if f]
        print(f"  {name}: " + ", ".join(f"{error:+.1f} K" for error in errors))


def sander(table: Table) -> None:
    """Three full bores, whose summed torque Sander, Allmaier, Priebsch and others give; probably from a simulation."""
    speeds = np.geomspace(100, 3000, 600) * RPM
    torque = np.zeros(len(speeds))
    for count, diameter, length, load in ((1, 0.0478, 0.0172, 4000), (2, 0.054, 0.025, 2000)):
        running = Running(Bearing(diameter, length, diameter / 2000), 1.0, load, 0.0068)
        shared = shared_load(running, 3 * math.hypot(0.2e-6, 0.34e-6), 0.02, 0.001 * 53.3e9)
        torque += count * np.interp(speeds, shared.speed, shared.friction_coefficient) * load * diameter / 2
    for row in table:
        found, given = np.interp(float(row["speed_rpm"]) * RPM, speeds, torque), float(row["torque_three_bearings_Nm"])
        print(f"  {row['speed_rpm']:>4} rpm: {found:.3f} N·m against {given:.3f}, {found / given - 1:+.0%}")
    print(f"  least: {torque.min():.3f} N·m at {speeds[torque.argmin()] / RPM:.0f} rpm")


def _powers(speeds: Any, pressures: Any, friction: Any) -> str:
    known = np.column_stack([np.ones(len(speeds)), np.log(speeds), np.log(pressures)])
    _, of_speed, of_pressure = scipy.linalg.lstsq(known, np.log(friction))[0]
    return f"n^{of_speed:.2f} p^{of_pressure:.2f}"


def tower(table: Table) -> None:
    """Tower gives no clearance or viscosity, so only the powers of speed and pressure in μ can be compared."""
    bath = [row for row in table if row["supply"] == "bath" and row["temp_C"] == "32"]
    for oil in dict.fromkeys(row["lubricant"] for row in bath):
        runs = np.array(
            [[float(r[key]) for key in ("speed_rpm", "p_MPa", "mu")] for r in bath if r["lubricant"] == oil]
        )
        print(f"  {oil}, {len(runs)} runs: {_powers(*runs.T)}")
    speeds, pressures = np.array([[float(r["speed_rpm"]), float(r["p_MPa"])] for r in bath[::5]]).T
    for relative in (0.3e-3, 1e-3, 3e-3):
        bearing = Bearing(0.102, 0.1524, relative * 0.051, Bore.of("partial", 154))
        runs_at = [
            Running(bearing, n * RPM, p * 1e6 * bearing.area, 0.05) for n, p in zip(speeds, pressures, strict=True)
        ]
        friction = [reynolds(running, 0.0).friction_coefficient for running in runs_at]
        print(f"  Reynolds, at 50 mPa·s and ψ = {1000 * relative:g} ‰: {_powers(speeds, pressures, friction)}")


def hydro() -> None:
    """ROSS's own test expects 82 µm and 70 °C. That is a peer's figure, with no hot oil carried over."""
    for share in (0.5, 0.0):
        pads = ThrustBearing(
            "tilting-pad", 2.3, 3.45, 12, math.radians(26), 15 / 26, pivot_diameter=2.885, carry_over=share
        )
        found = check_thrust(ThrustCase(pads, 90 * RPM, 13.32e6, Oil.iso_vg(68), None, 40.0))
        films = f"{(found.min_film or 0) * 1e6:.1f} µm (Schiebel {(found.schiebel_film or 0) * 1e6:.1f})"
        print(f"  carry-over {share}: {films}, {found.max_temperature:.1f} °C")


def main(folder: Path) -> None:
    print("Ferron: displacement ÷ 145 µm | 2000 rpm: peak, hot spot, profile | 4000 rpm")
    table = rows(folder / "ferron-1983.csv")
    for name, (change, settings) in VARIANTS.items():
        print(f"  {name:40} {ferron(table, change, settings)}")
    print("Fillon: the hottest pad, less the measured, from 1000 to 4000 rpm")
    fillon()
    print("Sander")
    sander(rows(folder / "sander-2016.csv"))
    print("Tower")
    tower(rows(folder / "tower-1883-friction.csv"))
    print("A hydro generator's thrust bearing")
    hydro()


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))

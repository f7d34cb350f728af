"""Position and eight coefficients, timed against ROSS in one process and on one thread; and the export to it.

ROSS needs Python 3.13, so it has an environment of its own:

    python3.13 -m venv ross-env && ross-env/bin/pip install ross-rotordynamics==3.1.0 pressfit chemicals
    ross-env/bin/python -m benchmarks.against_ross
"""

import os

os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NUMBA_NUM_THREADS"), "1"))

import math
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import ross
from ross.bearings.lubricants import lubricants_dict

from calc import Assumptions, Bearing, Bore, Case, Oil, check
from calc.case import Running
from calc.constants import RPM
from calc.models import Prediction, reynolds
from calc.operating import operating
from oilwedge.display.rotor_views import ross_table
from oilwedge.inputs.units import Units

SPEED, LOAD, VISCOSITY, ROUNDS = 100 * math.pi, 31e3, 0.03, 15
# ROSS takes two points of a viscosity law; the film is held at the first.
OIL = lubricants_dict["ISOVG32"] | {"liquid_viscosity1": VISCOSITY, "temperature1": 313.15}
COMMON = {
    "n": 0,
    "pad_axial_length": 0.1,
    "journal_diameter": 0.1,
    "radial_clearance": 1e-4,
    "pad_thickness": 0.05,
    "speed": [SPEED],
    "fys_load": -LOAD,
    "lubricant": OIL,
    "oil_supply_temperature": 313.15,
    "oil_flow_v": 1e-3,
    "thermal_type": None,
}


def timed(job: Callable[[], Any]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def plain(bearing: Bearing, load: float = LOAD) -> Callable[[], Prediction]:
    return lambda: reynolds(Running(bearing, SPEED, load, VISCOSITY, 860.0), 5e-6)


def race(name: str, ours: Callable[[], Any], theirs: Callable[[], Any], count: int = ROUNDS) -> None:
    peer, own = theirs(), ours()  # also the warm-up, in which ROSS compiles
    rounds = [(timed(theirs), timed(ours)) for _ in range(count)]
    slow, fast = (statistics.median(times) for times in zip(*rounds, strict=True))
    # ROSS has y against the load; ours has x along it.
    stiffness = np.array([[peer.kyy[0], -peer.kyx[0]], [-peer.kxy[0], peer.kxx[0]]])
    apart = np.abs(stiffness - own.detail.stiffness).max() / np.abs(stiffness).max()
    print(
        f"{name}: ROSS {slow * 1e3:.0f} ms, Oil Wedge {fast * 1e3:.2f} ms, "
        f"{slow / fast:.0f} times; stiffness {apart:.1%} apart"
    )


def race_field() -> None:
    bearing = Bearing(0.1, 0.08, 85e-6, Bore.of("two-groove"))
    case = Case(bearing, 2950 * RPM, 1e4, Oil.iso_vg(32), None, 40.0, Assumptions(film_model="field"))
    given = {"pad_axial_length": 0.08, "radial_clearance": 85e-6, "speed": [case.speed], "fys_load": -1e4}
    given |= {"lubricant": "ISOVG32", "thermal_type": "full", "n_pads": 2, "pad_arc": math.radians(160)}
    race("the temperature field", lambda: operating(case).solution, lambda: ross.PlainJournal(**COMMON | given), 7)


def race_pads() -> None:
    bearing = Bearing(0.1, 0.07, 78.4e-6, Bore.of("tilting-pad", 75, 0.47, 4, "between-pads"))
    pads = {"pad_arc": math.radians(75), "pad_axial_length": 0.07, "preload": 0.47, "offset": 0.5}
    given: dict[str, Any] = {key: [value] * 4 for key, value in pads.items()}
    given |= {"pivot_angle": np.radians([45, 135, 225, 315]), "radial_clearance": 78.4e-6, "pad_thickness": 0.02}
    given |= {"fys_load": -1e4, "equilibrium_type": "match_load"}
    race("four tilting pads", plain(bearing, 1e4), lambda: ross.TiltingPad(**COMMON | given), 7)


def export() -> None:
    """Put a rigid, symmetric rotor on two exported bearings in ROSS, and compare its least damped whirl with ours."""
    assumed = Assumptions(rotor_mass=600.0, unbalance=1e-6)
    case = Case(Bearing(0.1, 0.08, 85e-6, Bore.of("two-groove")), 600.0, 6e3, Oil.fixed(0.02), assumptions=assumed)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "bearing.xlsx")
        path.write_bytes(ross_table(case, case.speed * np.array([0.5, 0.75, 1, 1.25, 1.5])).xlsx(Units()))
        bearings = [ross.BearingElement.from_table(node, str(path)) for node in (0, 2)]
    stiff = ross.Material("stiff", rho=1.0, E=1e15, G_s=4e14)
    shaft = [ross.ShaftElement(0.2, 0, 0.1, material=stiff) for _ in range(2)]
    modal = ross.Rotor(shaft, [ross.DiskElement(1, 1200.0, 1e-3, 1e-3)], bearings).run_modal(case.speed, sparse=False)
    vibration = check(case).vibration
    assert vibration
    assert vibration.least_damped
    own = vibration.least_damped
    nearest = np.abs(modal.wd - own.frequency).argmin()
    print(
        f"exported: ROSS whirls {modal.whirl_direction()[nearest]} at {modal.wd[nearest]:.1f} rad/s, decrement "
        f"{modal.log_dec[nearest]:.3f}; Oil Wedge at {own.frequency:.1f} with {own.log_decrement:.3f}"
    )


if __name__ == "__main__":
    race(
        "two 176° pads",
        plain(Bearing(0.1, 0.1, 1e-4, Bore.of("two-groove", 176))),
        lambda: ross.PlainJournal(n_pads=2, pad_arc=math.radians(176), **COMMON),
    )
    race(
        "one 359.9° arc",
        plain(Bearing(0.1, 0.1, 1e-4, Bore.of("partial", 359.9))),
        lambda: ross.PartialArcBearing(pad_arc=math.radians(359.9), **COMMON),
    )
    race_field()
    race_pads()
    export()

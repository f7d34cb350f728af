"""Position and eight coefficients, timed against ROSS in one process and on one thread.

ROSS needs Python 3.13, so it has an environment of its own:

    python3.13 -m venv ross-env && ross-env/bin/pip install ross-rotordynamics==3.1.0 pressfit
    ross-env/bin/python -m benchmarks.against_ross
"""

import os

os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NUMBA_NUM_THREADS"), "1"))

import math
import statistics
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import ross
from ross.bearings.lubricants import lubricants_dict

from calc import Bearing, Bore
from calc.case import Running
from calc.models import reynolds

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


def race(name: str, bore: Bore, theirs: Callable[[], Any]) -> None:
    def ours() -> Any:
        return reynolds(Running(Bearing(0.1, 0.1, 1e-4, bore), SPEED, LOAD, VISCOSITY), 5e-6)

    peer, own = theirs(), ours()  # also the warm-up, in which ROSS compiles
    rounds = [(timed(theirs), timed(ours)) for _ in range(ROUNDS)]
    slow, fast = (statistics.median(times) for times in zip(*rounds, strict=True))
    # ROSS has y against the load; ours has x along it.
    stiffness = np.array([[peer.kyy[0], -peer.kyx[0]], [-peer.kxy[0], peer.kxx[0]]])
    apart = np.abs(stiffness - own.detail.stiffness).max() / np.abs(stiffness).max()
    print(
        f"{name}: ROSS {slow * 1e3:.0f} ms, Oil Wedge {fast * 1e3:.2f} ms, "
        f"{slow / fast:.0f} times; stiffness {apart:.1%} apart"
    )


if __name__ == "__main__":
    race(
        "two 176° pads",
        Bore.of("two-groove", 176),
        lambda: ross.PlainJournal(n_pads=2, pad_arc=math.radians(176), **COMMON),
    )
    race(
        "one 359.9° arc",
        Bore.of("partial", 359.9),
        lambda: ross.PartialArcBearing(pad_arc=math.radians(359.9), **COMMON),
    )

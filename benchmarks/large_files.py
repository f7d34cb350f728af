"""Time and peak memory of the command line on large tables, start-up included.

python -m benchmarks.large_files
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.serving import ROOT


def runs(count: int, rng: random.Random) -> str:
    rows = (
        f"run {n};{rng.uniform(50, 3000):.0f};{rng.uniform(1, 40):.2f};"
        f"{rng.uniform(10, 90):.1f};{rng.uniform(0.002, 0.03):.5f}"
        for n in range(count)
    )
    return "run;speed [rpm];load [kN];viscosity [mPa s];friction coefficient\n" + "\n".join(rows).replace(".", ",")


def bearings(count: int, rng: random.Random, oil: tuple[str, str] = ("viscosity [cP]", "25")) -> str:
    rows = (
        f"B{n},{(d := rng.uniform(40, 300)):.1f},{d * rng.uniform(0.4, 1.5):.1f},{d * rng.uniform(0.5, 1):.1f},"
        f"{rng.choice(['full', 'partial', 'two-groove'])},"
        f"{rng.uniform(200, 4000):.0f},{rng.uniform(0.3, 4):.2f},{oil[1]}"
        for n in range(count)
    )
    return (
        f"name,diameter [mm],length [mm],radial clearance [um],bore,speed [rpm],pressure [MPa],{oil[0]}\n"
        + "\n".join(rows)
    )


def measure(label: str, table: str, command: str, *options: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "table.csv")).write_text(table)
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, "-m", "oilwedge", command, str(path), "--json", *options],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            cwd=ROOT,
        )
        _, status, usage = os.wait4(process.pid, 0)
    print(
        f"{label:36}{time.perf_counter() - start:6.1f} s {usage.ru_maxrss / 1024:6.0f} MB{'  FAILED' if status else ''}"
    )


if __name__ == "__main__":
    seeded = random.Random(1)
    for size in (1_000, 10_000, 100_000):
        measure(f"{size} runs", runs(size, seeded), "compare", "--case", "examples/rig.toml")
    for size in (100, 1_000, 5_000):
        measure(f"{size} bearings", bearings(size, seeded), "check")
    measure(
        "1000 bearings, with a heat balance",
        bearings(1000, seeded, ("grade,supply temperature [C]", "VG 46,40")),
        "check",
    )

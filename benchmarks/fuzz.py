"""Damage good inputs at random, and see that every reader answers or refuses in words, soon and in little memory.

    python -m benchmarks.fuzz [SECONDS] [SEED]

Memory is capped at 1.5 GB of address space, so this needs Linux or macOS. It prints each input that raises anything
but `InputError`, or takes over two seconds. tests/oilwedge/test_fuzz.py runs a few hundred of the same cases.
"""

import io
import math
import random
import sys
import time
import zipfile
from collections.abc import Callable
from contextlib import suppress
from itertools import islice

from benchmarks.serving import ROOT
from calc import Bearing, InputError, Oil
from oilwedge.files import case_file, runs
from oilwedge.files.account import Account, batch_account
from oilwedge.files.batch import open_batch
from oilwedge.inputs import links
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import read_case

SLOW = 2.0
_RIG = runs.Rig(Bearing(0.05, 0.04, 3e-5), Oil.iso_vg(32), 870, 5e-6)
_PIECES = [
    *" \t\n\r,;.:\"'#[](){}=/-+%±×^e0159\\<>&_\0",
    *(
        "Total",
        "Max",
        "rpm",
        "kg/m-s",
        "mm",
        "mPa s",
        "load",
        "ΔT",
        "1e999",
        "nan",
        "a.",
        "Ra ",
        " to ",
        "⁻⁶",
        "٣",
        "1/0",
    ),
    *("0xfff", "1048576", "99999999999", "10W-40", "mm mm ", "\n\n", "in/", "°F"),
]
_VALUES = ["30 +0/-0.02 mm", "1 1/2 in", "1.5×10⁻³ N·s/m²", "Ra 0.4 µm", "0.12-0.18 mm", "40 C: 46 cSt; 100 C: 7 cSt"]
_FILES = sorted([*(ROOT / "examples").iterdir(), *(ROOT / "tests" / "data").glob("[bs]*s/*")])


def damaged(data: bytes, rng: random.Random) -> bytes:
    """Return the bytes with a few cuts, repeats and insertions, now and then very long ones."""
    for _ in range(rng.choice([1, 1, 2, 5])):
        start = rng.randrange(len(data) + 1)
        stop = min(start + rng.choice([0, 1, 3, 40]), len(data))
        piece = rng.choice([b"", data[start:stop], rng.choice(_PIECES).encode(), rng.randbytes(1)])
        data = data[:start] + piece * rng.choice([1, 1, 1, 2, 30, 400, 20_000]) + data[stop:]
    return data


def _damaged_file(suffixes: tuple[str, ...], rng: random.Random) -> bytes:
    data = rng.choice([path for path in _FILES if path.suffix in suffixes]).read_bytes()
    if not data.startswith(b"PK") or rng.random() < 0.1:
        return damaged(data, rng)
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(saved := io.BytesIO(), "w") as target:
        parts = [name for name in source.namelist() if any(word in name for word in ("sheet", "content.", "xl/s"))]
        chosen = rng.choice(parts)
        for name in source.namelist():
            target.writestr(name, damaged(source.read(name), rng) if name == chosen else source.read(name))
    return saved.getvalue()


def _overwritten_xls(rng: random.Random) -> bytes:
    data = bytearray(rng.choice([path for path in _FILES if path.suffix == ".xls"]).read_bytes())
    for _ in range(rng.choice([1, 3, 20])):
        data[rng.randrange(len(data))] = rng.choice([0, 1, 255, rng.randrange(256)])
    return bytes(data)


def _read_table(data: bytes) -> None:
    with suppress(InputError):
        batch = open_batch(data)
        assert all(each.result or each.fault for each in islice(batch.outcomes(), 3))
        assert batch_account(batch).lines()
        return
    sheet = runs.open_runs(data)
    read = runs.read_runs(sheet, runs.guess_columns(sheet), _RIG)
    assert len(read.rows) + len(read.faults) + len(read.unloaded) == len(sheet.rows)
    assert all(0 < value < math.inf for value in (*read.runs.effect, *read.runs.measured))
    assert Account(sheet, read.columns).json()


def _read_value(data: bytes) -> None:
    text = data.decode(errors="replace")
    links.from_link({text: [text], "diameter": [text]})
    for key, field in CASE_FIELDS.items():
        with suppress(InputError):
            value = field.read(key, text)
            assert not isinstance(value, float) or math.isfinite(value)


READERS: dict[str, tuple[Callable[[random.Random], bytes], Callable[[bytes], object]]] = {
    "text": (lambda rng: _damaged_file((".csv", ".dat"), rng), _read_table),
    "xlsx": (lambda rng: _damaged_file((".xlsx",), rng), _read_table),
    "ods": (lambda rng: _damaged_file((".ods",), rng), _read_table),
    "xls": (_overwritten_xls, _read_table),
    "case": (lambda rng: _damaged_file((".toml",), rng), lambda data: read_case(case_file.load(data))),
    "value": (lambda rng: damaged(rng.choice(_VALUES).encode(), rng), _read_value),
}
"""For each kind of input: what makes a damaged one, and what reads it."""


def attempt(reader: str, seed: int) -> bool:
    """Return whether a damaged input was read. Any fault but `InputError` is raised."""
    make, read = READERS[reader]
    try:
        read(make(random.Random(seed)))
    except InputError:
        return False
    return True


def main(seconds: int = 120, seed: int = 0) -> None:
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (1500 * 2**20,) * 2)
    end, count, slowest = time.monotonic() + seconds, 0, 0.0
    while time.monotonic() < end:
        seed += 1
        for reader in READERS:
            start, count = time.process_time(), count + 1
            try:
                attempt(reader, seed)
            except Exception as fault:
                print(f"{reader} {seed}: {fault!r:.200}", flush=True)
            taken = time.process_time() - start
            slowest = max(slowest, taken)
            if taken > SLOW:
                print(f"{reader} {seed}: {taken:.1f} s", flush=True)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{count} inputs; the slowest took {slowest:.2f} s; peak memory {peak:.0f} MB")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

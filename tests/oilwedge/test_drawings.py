"""Sizes with limits, and compound units."""

import contextlib
import math
import random

import pint
import pytest

from calc import InputError
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.drawings import limits_of, read_size
from oilwedge.inputs.units import parse
from tests.support import near


@pytest.mark.parametrize(
    ("text", "least", "greatest"),
    [
        ("30 +0/-0.02 mm", 29.98, 30),
        ("30 mm +0/-0.02", 29.98, 30),
        ("Ø30 (0/−0,02) mm", 29.98, 30),
        ("30 -0.02 -0.041 mm", 29.959, 29.98),
        ("30 mm -20/-41 µm", 29.959, 29.98),
        ("30 mm +0.08 mm/+0.05 mm", 30.05, 30.08),
        ("50 ±0.01 mm", 49.99, 50.01),
        ("50mm +/- 10um", 49.99, 50.01),
        ("30 +0.02 mm", 30, 30.02),
        ("30-0.02 mm", 29.98, 30),
        ("0.15 -0.03 mm", 0.12, 0.15),
        ("0.12 -0.18 mm", 0.12, 0.18),
        ("0.18-0.12 mm", 0.12, 0.18),
        ("30,05 bis 30,08 mm", 30.05, 30.08),
        ("120..180 um", 0.12, 0.18),
        ("1.499/1.500 in", 38.0746, 38.1),
        ("1-1/2 in", 38.1, 38.1),
        ("3e-2 m", 30, 30),
        ("3E+01 mm", 30, 30),
        ("3x10-2 m", 30, 30),
        ("1e-4-2e-4 m", 0.1, 0.2),
    ],
)
def test_a_size_as_on_a_drawing(text, least, greatest):
    size = read_size(text, "length")
    assert (*limits_of(size), size) == near((least / 1e3, greatest / 1e3, (least + greatest) / 2e3), 1e-9)


def test_any_way_to_write_two_limits_reads_back():
    rng = random.Random(11)
    for _ in range(300):
        nominal, low, high = rng.randint(5, 500), -rng.randint(1, 99) / 1e3, rng.randint(1, 99) / 1e3
        ends = f"{nominal + low:.4f}", f"{nominal + high:.4f}"
        text = rng.choice([f"{nominal} {high:+}/{low:+}", "-".join(ends), " to ".join(ends), "/".join(ends)])
        text = text.replace(".", rng.choice(".,")) + rng.choice(["mm", " mm"])
        assert limits_of(read_size(text, "length")) == near(((nominal + low) / 1e3, (nominal + high) / 1e3), 1e-9), text


@pytest.mark.parametrize("key", ["diameter", "diametral_clearance", "shell_roughness", "viscosity"])
def test_any_text_is_a_value_in_range_or_a_message(key):
    rng, field, read = random.Random(12), CASE_FIELDS[key], []
    pieces = [*"0123459.,+-/± ()e^·", "mm", "um", "in", " to ", "Ra", "‰", "kg", "m", "s", "N", "Pa", "10"]
    for _ in range(4000):
        with contextlib.suppress(InputError):
            text = "1" + "".join(rng.choices(pieces, k=rng.randint(0, 7))) + rng.choice(["", " um", " mm", " Pa s"])
            read.append(field.read(key, text))
    assert len(read) > 100
    assert all(math.isfinite(value) and value > 0 for value in read)


@pytest.mark.parametrize(
    ("written", "kind", "in_pint"),
    [
        ("kg/m-s", "viscosity", "kg/m/s"),
        ("kg/m s", "viscosity", "kg/m/s"),
        ("kg m-1 s-1", "viscosity", "kg/m/s"),
        ("g/(cm·s)", "viscosity", "g/cm/s"),
        ("lbm/ft-hr", "viscosity", "lb/ft/hour"),
        ("Ns/mm²", "viscosity", "N*s/mm**2"),
        ("lb·s/in2", "viscosity", "lbf*s/inch**2"),
        ("lbf-sec/ft^2", "viscosity", "lbf*s/ft**2"),
        ("dyne s per sq cm", "viscosity", "dyn*s/cm**2"),
        ("MN/m2", "pressure", "MN/m**2"),
        ("daN/mm2", "pressure", "daN/mm**2"),
        ("lb/sq in", "pressure", "lbf/inch**2"),
        ("rev/sec", "speed", "revolution/s"),
        ("rad/min", "speed", "rad/min"),
        ("g/cc", "density", "g/cm**3"),
        ("slug/ft3", "density", "slug/ft**3"),
        ("oz-in", "torque", "ozf*inch"),
        ("W/m2K", "heat_transfer", "W/m**2/K"),
        ("Btu/hr-ft2-°F", "heat_transfer", "Btu_it/hour/ft**2/delta_degF"),
        ("thou per inch", "ratio", "thou/inch"),
    ],
)
def test_a_compound_unit_agrees_with_pint(registry, written, kind, in_pint):
    assert parse(f"1 {written}", kind) == near(registry(in_pint).to_base_units().magnitude, 1e-6)


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()

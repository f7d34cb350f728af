"""The overhung journal, against a cantilever worked by hand."""

import math

import pytest

from calc import strength
from tests.support import near

# The bending moment is 20 kN × 60 mm = 1200 N·m; with the torque, the ideal moment is 1500 N·m.
JOURNAL = strength.Journal(diameter=0.08, length=0.12, load=2e4, torque=900, allowed_stress=5e7)


def test_the_stresses_are_a_cantilevers():
    assert strength.bending_stress(JOURNAL.pressure, JOURNAL.length_ratio) == near(1200 / (math.pi * 0.08**3 / 32))
    assert strength.shear_stress(JOURNAL.pressure, JOURNAL.length_ratio) == near(4 / 3 * 2e4 / (math.pi * 0.04**2))


def test_the_torque_adds_by_guests_rule():
    """The book takes the section modulus as d³/10."""
    stress = 1500 / (0.08**3 / 10)
    assert (JOURNAL.guest_factor, JOURNAL.stress, JOURNAL.margin) == near((1.25, stress, 5e7 / stress))


def test_the_greatest_pressure_and_the_least_diameter_use_up_the_margin():
    load, diameter = JOURNAL.greatest_pressure * 0.08 * 0.12, JOURNAL.least_diameter
    assert strength.Journal(0.08, 0.12, load, 0.75 * load * 0.06, 5e7).margin == near(1)
    assert strength.Journal(diameter, 1.5 * diameter, 2e4, 0.75 * 2e4 * 0.75 * diameter, 5e7).margin == near(1)


def test_a_large_torque_is_named_as_what_governs():
    assert strength.Journal(0.1, 0.1, 1e4, 5 * 500, 5e7).governed_by == "torque"


@pytest.mark.parametrize(("length", "torque"), [(0.4, 0), (0.4, 5000), (0.4, 50_000), (0.02, 0)])
def test_the_safe_diameter_has_no_margin_left(length, torque):
    least = strength.Journal(0.2, length, 32_000, torque, 49e6).safe_diameter
    assert strength.Journal(least, length * least / 0.2, 32_000, torque, 49e6).margin == near(1, 1e-6)

"""Dry and viscous friction, the capillary, and the friction formulas that no worked problem uses."""

import math

import numpy as np
import pytest

from calc import friction, laws
from tests.support import near


def test_a_plate_by_hand():
    found = laws.plate(load=500, area=0.01, gap=1e-4, speed=5, dry=0.1, viscosity=0.03)
    assert (found.dry_drag, found.oil_drag, found.shear_stress) == near((50, 15, 1500))
    assert laws.plate(500, 0.01, 1e-4, found.equal_speed, 0.1, 0.03).oil_drag == near(50)


def test_a_capillary_follows_darcys_laminar_law():
    """Δp = (64/Re)·(l/d)·ρv²/2, and Engler's cup holds 200 cm³."""
    found = laws.capillary(500, 1.5e-3, 0.02, 0.05, 900)
    mean_speed = found.flow / (math.pi * 1.5e-3**2)
    assert 64 / found.reynolds_number * 0.02 / 3e-3 * 900 * mean_speed**2 / 2 == near(500)
    assert found.flow * found.efflux_time == near(200e-6)


@pytest.mark.parametrize(
    ("number", "diameters", "developed"),
    [(100, 12.1, True), (100, 11.9, False), (2299.5, 1000, True), (2300.5, 1000, False)],
)
def test_the_flow_is_developed_if_laminar_and_settled_by_half_way(number, diameters, developed):
    """The entry length is 0.06 Re diameters."""
    mean_speed = number * 1e-3 / (1000 * 2e-3)
    pressure = 64 / number * diameters * 1000 * mean_speed**2 / 2
    assert laws.capillary(pressure, 1e-3, diameters * 2e-3, 1e-3, 1000).developed == developed


def test_petroff_is_newtons_drag_round_the_journal():
    drag = 0.03 * (math.pi * 0.1 * 0.08) * (200 * 0.05) / 1e-4
    effect = 0.03 * 200 / (5000 / 0.008)
    assert (friction.petroff(effect, 0.002), friction.petroff(effect, 0.002, 0.4)) == near((drag / 5000, drag / 12500))


def test_relative_friction_is_the_root_law_at_gumbels_eccentricity():
    """(35) follows from (16) and (29)."""
    effect, relative, ratio = 1e-6, 0.002, 1.5
    eccentricity = 1 - 2.08 / (2 * relative**2 / effect * (1 + 1 / ratio))
    found = friction.relative_friction(3.0, math.sqrt(1.04 * 0.6), eccentricity)
    assert found * relative == near(3 * math.sqrt(effect))


def test_the_printed_factors():
    ratios = np.array([1.0, 2.0])
    assert friction.LAWS["walger"].factors(ratios) == near([2.4065, 2.4065])
    assert friction.LAWS["schneider"].factors(ratios) == near([2.4, 2.4])
    assert friction.LAWS["gumbel"].factors(ratios) == near([3.734, 5.01])
    assert friction.NEAR_LIMIT_FACTORS == (3, 4)

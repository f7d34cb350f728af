"""The permitted region of Problem 9's turbine bearing."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc import Assumptions, Bearing, Bore, limits
from calc.case import Running
from calc.constants import AT, KGF, RPM
from tests.support import near

TURBINE = Running(Bearing(0.2, 0.41, 1e-4, Bore.of("partial")), 3000 * RPM, 3300 * KGF, 0.0012 * KGF)
ASSUMED = Assumptions(allowed_stress=300 * AT)


def test_with_cooling_strength_binds_at_the_printed_pressure():
    found = limits.region(TURBINE, ASSUMED, 0.6, cooled=True)
    assert (found.min_film, found.permitted, found.here.film[0]) == near((6e-5, 14.3 * AT, 44 * AT), 0.005)
    assert (found.binding, found.inside) == ("II, strength", True)


def test_without_cooling_the_housing_sheds_just_the_heat_of_the_permitted_pressure():
    """(65), with the problem's k = 2.85 and λ = 0.84, and ζ = 0.00192 at 50 K."""
    found = limits.region(TURBINE, ASSUMED, 0.6, cooled=False)
    coefficient = 2.85 / 0.84 * 0.001 * math.sqrt(0.6)
    assert coefficient * found.permitted / AT * 31.42 == near(1.5 * 0.00192 * 50, 0.015)
    assert (found.binding, found.inside) == ("III, heat", False)


def test_a_torque_lowers_curve_ii():
    twisted = replace(ASSUMED, torque=0.75 * TURBINE.load * 0.205)
    assert limits.region(TURBINE, twisted, 0.6, True).permitted == near(14.3 * AT / 1.25, 0.005)


@pytest.mark.parametrize("rpm", [1, 500, 1e5])
def test_the_curves_span_the_running_speed_and_their_own_crossing(rpm):
    found = limits.region(replace(TURBINE, speed=rpm * RPM), ASSUMED, 0.6, False)
    crossing = np.interp(0, np.log(found.curves.film / found.curves.heat), found.speeds)
    low, high = sorted((crossing, rpm * RPM))
    assert low / 20 < found.speeds[0] < low / 2
    assert 2 * high < found.speeds[-1] < 20 * high

"""Stability, the orbit and Hummel's speeds, against direct solves and Problem 11."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc import Assumptions, Bearing, Bore, Case, Oil, check, whirl
from calc.case import Running
from calc.constants import KGF, RPM
from calc.reynolds import at_load, dynamics
from calc.studies import critical_speeds
from tests.support import near

CASE = Case(Bearing(0.1, 0.1, 1e-4), 200, 5e3, Oil.fixed(0.02))
TURBINE = Running(Bearing(0.2, 0.41, 1e-4), 3000 * RPM, 3300 * KGF, 0.0012 * KGF)


def rates(result):
    """The eigenvalues of the rotor on its film, in 1/s."""
    forces = np.hstack([result.detail().stiffness, result.detail().damping]) / result.case.rotor_mass
    return np.linalg.eigvals(np.vstack([np.eye(2, 4, 2), -forces]))


def test_the_map_passes_through_the_bearings_own_point():
    result = check(CASE)
    found, own = critical_speeds.stability(result), 200 * math.sqrt(1e-4 / 9.80665)
    at = result.reynolds.eccentricity
    assert (found.mass_number, np.interp(at, found.eccentricities, found.own_speeds)) == near((own**2, own), 0.005)
    threshold = own * math.sqrt(result.criterion("whirl").margin)
    assert np.interp(at, found.eccentricities, found.threshold_speeds) == near(threshold, 0.02)
    assert np.isinf(found.threshold_speeds[found.eccentricities > 0.9]).all()
    assert found.eccentricities[0] < 0.01 < 0.99 < found.eccentricities[-1]


@pytest.mark.parametrize("mass", [20, 500, 2e4])
def test_at_the_onset_the_rotor_whirls_without_damping(mass):
    case = replace(CASE, assumptions=Assumptions(rotor_mass=mass))
    onset = whirl.onset(case.running(None), mass)
    least_damped = max(rates(check(replace(case, speed=onset.speed))), key=np.real)
    assert abs(least_damped.imag) == near(onset.whirl_ratio * onset.speed, 0.005)
    assert abs(least_damped.real) < 2e-3 * onset.speed


def test_a_rotor_too_light_to_whirl_has_no_onset():
    assert whirl.onset(CASE.running(None), 1e-12) is None


def test_an_overloaded_film_cannot_whirl():
    found = dynamics.threshold(at_load(Bore(), 1.0, 10))
    assert (found.mass, found.whirl_ratio) == (math.inf, None)


def test_a_knock_starts_along_the_load_and_swings_a_tenth_of_the_film():
    result = check(CASE)
    found = critical_speeds.orbit(result)
    assert np.hypot(found.along_load, found.sideways).max() == near(0.1 * result.reynolds.min_film)
    assert found.along_load[1] > 10 * abs(found.sideways[1])
    assert math.hypot(found.along_load[-1], found.sideways[-1]) < 0.002 * result.reynolds.min_film


def test_an_orbit_runs_for_eight_swings_or_until_it_reaches_the_shell():
    film = at_load(Bore(), 1.0, 0.3)
    threshold = dynamics.threshold(film)
    assert dynamics.orbit(film, threshold.mass)[0][-1] * threshold.whirl_ratio == near(8)
    assert 0.9 < np.hypot(*dynamics.orbit(film, 3 * threshold.mass)[1].T).max() / film.min_film <= 1


def test_the_coefficients_are_the_checks_at_each_speed():
    stiffness, damping = critical_speeds.coefficients(check(CASE), np.array([1e-4, 300]))
    direct = check(replace(CASE, speed=300)).detail()
    assert np.isnan([stiffness[0], damping[0]]).all()
    assert [*stiffness[1], *damping[1]] == near([*direct.stiffness.ravel(), *direct.damping.ravel()])


def test_problem_11():
    """The book reads its speeds from the lost figure, so they agree to a few per cent."""
    tight = critical_speeds.hummel(TURBINE)
    assert (tight.number, tight.critical_speeds) == (near(0.0113, 0.03), ())
    wide = critical_speeds.hummel(replace(TURBINE, bearing=Bearing(0.2, 0.41, 0.614e-3)))
    assert [speed / RPM for speed in wide.critical_speeds] == near([1260, 2420], 0.04)
    assert (wide.approximate_speed / RPM, wide.running_eigenvalue) == near((1210, (3000 / 1210) ** 2), 0.01)

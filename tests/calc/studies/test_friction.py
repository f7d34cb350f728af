"""Runs whose clearance is not known, and runs with an outlier."""

import numpy as np
import pytest

from calc import Bearing, Case, Oil, check
from calc.measurements import Runs, compare
from calc.studies import friction
from tests.support import near

RIG = Bearing(0.05, 0.05, 40e-6)
SPEEDS = np.geomspace(20, 400, 9)


def runs_of(measured, speeds=SPEEDS):
    return Runs(tuple(str(index) for index in range(len(speeds))), speeds * 0.03 / 1e6, np.array(measured))


@pytest.fixture(scope="module")
def solved():
    return np.array([check(Case(RIG, speed, 2500, Oil.fixed(0.03))).reynolds.friction_coefficient for speed in SPEEDS])


def test_the_fit_finds_the_clearance_that_made_the_runs(solved):
    fitted = friction.fit_clearance(compare(friction.with_diametral(RIG, 0.3e-3), runs_of(solved), 5e-6))
    assert (fitted.value, fitted.count, fitted.touching) == (near(80e-6, 0.005), 9, 0)


def test_the_interval_holds_the_true_clearance_about_19_times_in_20(solved):
    rng, held = np.random.default_rng(3), 0
    for _ in range(40):
        fitted = friction.fit_clearance(compare(RIG, runs_of(solved * rng.lognormal(0, 0.03, 9)), 5e-6))
        assert fitted.high / fitted.low < 1.2
        held += fitted.low < 80e-6 < fitted.high
    assert held >= 35


def test_the_band_holds_every_clearance_between_its_ends(solved):
    runs = runs_of(solved)
    band = friction.band(RIG, runs, (40e-6, 160e-6), runs.effect)
    assert np.all((band.lowest < solved) & (solved < band.highest))
    assert band.errors[0] < 0.02 < 0.4 < band.errors[1]


def test_one_low_run_is_an_outlier_and_not_a_minimum():
    speeds = np.linspace(1e-5, 1.8e-5, 8) * 1e6 / 0.03
    measured = 3 * np.sqrt(speeds * 0.03 / 1e6)
    measured[4] *= 0.7
    found = compare(RIG, runs_of(measured, speeds), 5e-6)
    assert (found.minimum, np.flatnonzero(found.set_aside).tolist()) == (None, [4])
    assert found.fit.exponent.value == near(0.5)

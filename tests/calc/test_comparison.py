"""Runs against the models, on runs whose errors are known beforehand."""

import math

import numpy as np
import pytest
import scipy

from calc import Bearing, measurements
from tests.support import near

BEARING = Bearing(0.1, 0.1, 1e-4)


def test_stribecks_bearing():
    found = measurements.stribeck_bearing(1e-4)
    assert (found.diameter, found.length, found.radial_clearance) == near((0.07, 0.23, 5e-5))


def test_reynolds_predicts_raimondi_and_boyds_friction():
    """At S = 0.121 they have μ/ψ = 3.22 and a film of 0.4 clearances."""
    effect = np.array([0.002**2 * math.tau * 0.121])
    assert measurements.predict("reynolds", BEARING, effect, 1e-6)[0] == near([3.22 * 0.002], 0.01)
    assert [measurements.predict("reynolds", BEARING, effect, r)[1][0] for r in (39e-6, 41e-6)] == [True, False]


def test_gumbel_holds_between_a_light_load_and_the_roughness():
    """φ = 4ψ²/E here. The law starts at φ = 3.47, and a film of 10 µm is left at φ = 20.8."""
    effect = 4 * 0.002**2 / np.array([3.4, 3.5, 20.5, 21])
    predicted, in_range = measurements.predict("gumbel", BEARING, effect, 1e-5)
    assert predicted == near(3.734 * np.sqrt(effect))
    assert list(in_range) == [False, True, True, False]


def test_the_errors_leave_out_a_run_that_touches():
    effect, errors = np.array([1e-8, 1e-6, 4e-6, 9e-6]), np.array([3, 0.1, -0.2, 0.04])
    runs = measurements.Runs(tuple("abcd"), effect, 1.67 * np.sqrt(5 * effect) / (1 + errors))
    found = measurements.compare(BEARING, runs, 5e-6)
    error = found.error("gumbel")
    assert (error.count, error.bias, error.mean_absolute, error.worst) == near((3, -0.02, 0.34 / 3, -0.2))
    assert error.root_mean_square == near(math.sqrt(0.0516 / 3))
    assert list(found.in_range["gumbel"]) == [False, True, True, False]
    assert measurements.compare(BEARING, runs, 99e-6).error("gumbel") is None


@pytest.mark.parametrize("factors", [[2.0, 3.0], [2.5, 3.1, 2.8, 3.4, 2.6]])
def test_the_books_factor_has_students_interval(factors):
    effect = np.geomspace(1e-6, 1e-5, len(factors))
    found = measurements.fit_power_law(effect, factors * np.sqrt(effect)).book_factor
    interval = scipy.stats.ttest_1samp(np.log(factors), 0).confidence_interval(0.95)
    assert (found.value, found.low, found.high) == near((scipy.stats.gmean(factors), *np.exp(interval)))


@pytest.mark.parametrize(("count", "span", "free"), [(2, 10, False), (3, 1.09, False), (3, 1.11, True)])
def test_the_exponent_needs_three_runs_that_span_a_tenth(count, span, free):
    effect = np.geomspace(1e-6, span * 1e-6, count)
    assert (measurements.fit_power_law(effect, 3 * effect**0.6).exponent is not None) == free

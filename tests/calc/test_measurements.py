"""Fitting runs, and marking exercises."""

import math

import numpy as np
import pytest
import scipy

from calc import Bearing, measurements, practice
from calc.constants import KGF, RPM
from tests.support import assert_step_is_true, near


def test_the_fit_matches_scipys_regression():
    runs = measurements.stribeck_runs()
    fit, line = (
        measurements.fit_power_law(runs.effect, runs.measured),
        scipy.stats.linregress(np.log(runs.effect), np.log(runs.measured)),
    )
    width = 4.303  # Student's t at 97.5 %, with two degrees of freedom
    assert (fit.exponent.value, fit.exponent.high) == near((line.slope, line.slope + width * line.stderr))
    assert fit.factor.low == near(math.exp(line.intercept - width * line.intercept_stderr))


def test_mixed_runs_stay_out_of_the_fit():
    rng = np.random.default_rng(5)
    effect = 10 ** rng.uniform(-7.5, -4, 600)
    true = 3 * np.sqrt(np.maximum(effect, 1e-6)) + 0.08 * np.maximum(1 - effect / 1e-6, 0)
    runs = measurements.Runs(("",) * 600, effect, true * rng.lognormal(0, 0.03, 600))
    comparison = measurements.compare(Bearing(0.07, 0.07, 2e-5), runs, 1e-6)
    assert comparison.minimum == near((1e-6, 0.003), 0.25)
    assert comparison.mixed[effect < 0.98e-6].all()
    assert not comparison.mixed[effect > 1.3e-6].any()
    assert (comparison.fit.book_factor.value, comparison.fit.exponent.value) == near((3, 0.5), 0.01)


def test_full_film_runs_have_no_minimum():
    effect = np.geomspace(1e-6, 1e-4, 40)
    assert measurements.friction_minimum(effect, 3 * np.sqrt(effect)) is None
    assert measurements.fit_power_law(effect[:1], effect[:1]) is None
    assert measurements.fit_power_law(np.full(5, 1e-6), np.full(5, 0.003)).exponent is None


@pytest.mark.parametrize("kind", practice.EXERCISES)
def test_every_exercise_is_solved_by_the_formula_that_it_shows(kind):
    for seed in range(60):
        task = practice.task(kind, seed)
        assert_step_is_true(task.working().steps[0])
        assert task.mark(task.answer * 1.015)[0]
        assert not task.mark(task.answer * 1.05)[0]


def test_the_film_exercise_stays_within_its_formulas_range():
    tasks = [practice.task("film", seed) for seed in range(2000)]
    assert all(3e-6 < task.answer <= 0.6 * task.numbers["s"] / 2 for task in tasks)


def test_the_classic_slips_are_recognised():
    task = practice.task("sommerfeld", 1)
    for factor, words in ((4, "diametral clearance for the radial"), (RPM, "rpm"), (1 / KGF, "kgf")):
        assert words in task.mark(task.answer * factor)[1][0]
    assert any("American" in why for why in task.mark(1 / (math.tau * task.answer))[1])

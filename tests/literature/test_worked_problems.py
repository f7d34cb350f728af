"""The sources' worked numbers. `worked-problems.csv` was recomputed apart from this code."""

import csv

import pytest

from calc import critical
from calc.data.errata import ERRATA
from calc.problems import PROBLEMS
from tests.support import DATA, assert_step_is_true, near

ROWS = list(csv.DictReader((DATA / "worked-problems.csv").read_text(encoding="utf-8").splitlines()))
ANSWERS = {(key, answer.quantity): answer for key, problem in PROBLEMS.items() for answer in problem.solve().answers}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['problem']}: {row['quantity']}")
def test_every_row(row):
    answer = ANSWERS[row["problem"], row["quantity"]]
    assert answer.computed == near(float(row["recomputed"]), 0.002)
    assert answer.printed == (float(row["printed"]) if row["printed"] else None)
    assert answer.unit == row["unit"]


def test_a_printed_value_that_is_off_has_its_reason():
    off = [answer for answer in ANSWERS.values() if abs(answer.deviation or 0) > 0.02]
    assert off
    assert all(answer.note for answer in off)


@pytest.mark.parametrize("problem", PROBLEMS.values(), ids=PROBLEMS)
def test_the_steps_shown_give_the_answers(problem):
    for step in problem.solve().steps:
        assert_step_is_true(step)
    assert set(problem.errata) <= set(ERRATA)


def test_problem_9_curves_meet():
    assert ANSWERS["9", "curves I and III meet, n"].computed == near(660, 0.01)
    assert ANSWERS["9", "curves I and III meet, p"].computed == near(9.7, 0.01)


@pytest.mark.parametrize("number", [25, 100, 1e4])
def test_hummels_curve_solves_its_quadratic(number):
    for root in critical.eigenvalues(number):
        chi = 1 - 1.04 / (number / root) ** 0.5
        assert root**2 + 1 / (1 - chi) + 1 / chi == near((1 + 1 / (1 - chi)) * root, 1e-6)
    assert critical.eigenvalues(24) is None

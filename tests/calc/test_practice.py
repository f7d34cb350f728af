"""Marking: the tolerance, and the slips made on purpose."""

import math

import pytest

from calc import practice
from calc.constants import KGF, RPM
from tests.support import near


def test_an_answer_is_right_to_two_per_cent():
    task = practice.task("tackle", 3)
    marks = [task.mark(task.answer * share) for share in (0.979, 0.981, 1.019, 1.021)]
    assert marks == [(False, []), (True, []), (True, []), (False, [])]


@pytest.mark.parametrize(
    ("kind", "factor", "word"),
    [
        ("sommerfeld", 1 / 4, "halved"),
        ("sommerfeld", math.tau, "revolutions"),
        ("sommerfeld", KGF, "multiplied"),
        ("gumbel-friction", KGF**-0.5, "viscosity"),
        ("lift-off", math.pi / 30, "rad/s"),
        ("lift-off", 30 / math.pi, "rpm"),
        ("engler", 1 / KGF, "kgf"),
        ("collar", 100 / KGF, "MPa"),
    ],
)
def test_a_slip_is_recognised_by_what_it_does_to_the_answer(kind, factor, word):
    task = practice.task(kind, 5)
    for share in (0.985, 1.015):
        right, reasons = task.mark(task.answer * factor * share)
        assert not right
        assert any(word in reason for reason in reasons)


def test_only_slips_that_change_the_answer_are_offered():
    task = practice.Task(practice.EXERCISES["tackle"], {"P": 1000, "x": 1.06, "ω": 100})
    assert sorted(value for value, _ in task.slips()) == near([157.7 / KGF, 157.7 * KGF])


@pytest.mark.parametrize(
    ("symbol", "low", "high"),
    [
        ("d", 0.05, 0.2),
        ("l", 0.05, 0.2),
        ("s", 1e-4, 3e-4),
        ("ω", 500 * RPM, 3000 * RPM),
        ("η", 0.005, 0.1),
        ("μ", 0.05, 0.3),
        ("x", 1, 1.2),
        ("φ", 0.5, math.pi / 2),
    ],
)
def test_the_numbers_drawn_are_those_of_a_real_machine(symbol, low, high):
    assert all(low <= choice <= high for choice in practice.GIVENS[symbol].choices)


def test_every_choice_is_drawn_by_some_seed():
    assert {practice.task("tackle", seed).numbers["x"] for seed in range(100)} == set(practice.GIVENS["x"].choices)


def test_no_choice_is_listed_twice_or_out_of_order():
    for given in practice.GIVENS.values():
        assert list(given.choices) == sorted(set(given.choices))


@pytest.mark.parametrize("kind", practice.EXERCISES)
def test_the_formula_shown_gives_the_answer_exactly(kind):
    step = practice.task(kind, 1).working().steps[0]
    assert eval(step.expression, vars(math) | {"π": math.pi}, dict(step.values)) == near(step.result, 1e-9)


@pytest.mark.parametrize("key", practice.EXERCISES)
def test_a_sheet_of_30_has_30_different_tasks(key):
    assert len({tuple(task.numbers.values()) for task in practice.sheet(key, 1, 30).values()}) == 30

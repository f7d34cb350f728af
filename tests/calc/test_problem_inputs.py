"""The worked problems, held tightly enough to show a slip in the last digit of an input."""

import csv
import math

import pytest

from calc.problems import PROBLEMS
from calc.problems.solution import Answer
from tests.support import DATA, near

ROWS = list(csv.DictReader((DATA / "worked-problems.csv").read_text(encoding="utf-8").splitlines()))
NAMES = vars(math) | {"π": math.pi}
ROUNDED = {"1", "2", "8"}
"""The table recomputes these with the unrounded oil law, or with 102 kgf·m/s in a kilowatt."""


@pytest.mark.parametrize("key", sorted({row["problem"] for row in ROWS}))
def test_the_answers_hold_to_the_five_digits_of_the_independent_table(key):
    found = {answer.quantity: answer.computed for answer in PROBLEMS[key].solve().answers}
    expected = {row["quantity"]: float(row["recomputed"]) for row in ROWS if row["problem"] == key}
    assert {name: found[name] for name in expected} == near(expected, 8e-4 if key in ROUNDED else 1e-4)


@pytest.mark.parametrize("problem", PROBLEMS.values(), ids=PROBLEMS)
def test_each_formula_shown_gives_its_result_exactly(problem):
    for step in problem.solve().steps:
        shown = eval(step.expression, NAMES, dict(step.values))
        assert shown == near(step.result, 3e-4 if problem.key == "8" else 1e-7), step


def test_the_deviation_is_that_of_the_printed_value():
    assert Answer("h", "mm", printed=1.125, computed=1.35).deviation == near(-1 / 6)
    assert Answer("h", "mm", printed=None, computed=1.35).deviation is None


def test_problem_3_gives_each_difference_its_own_reason():
    """Where it prints φ = 20 the book rounded the speed; elsewhere it took ω = 345."""
    numbers = [answer for answer in PROBLEMS["3"].solve().answers if answer.quantity.startswith("phi")]
    assert ["345" in answer.note for answer in numbers] == [answer.printed != 20 for answer in numbers]

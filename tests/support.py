"""What several test modules share."""

import math
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "tests" / "data"
EXAMPLES = ROOT / "examples"
_NAMES = {name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "asin")} | {"π": math.pi}


def near(value, rel=1e-3):
    """Like `pytest.approx`, but relative however small the value is."""
    return pytest.approx(value, rel=rel, abs=0)


def assert_step_is_true(step):
    """The formula shown must give the result shown, which came from the real function."""
    assert eval(step.expression, _NAMES, dict(step.values)) == near(step.result, 2e-3), step

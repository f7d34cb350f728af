"""The ball pivot, ropes and simple machines."""

import math
import random

import numpy as np
import pytest
import scipy

from calc import NoSolution, machines, ropes
from calc.ball_pivot import HYPOTHESES
from tests.support import near


@pytest.mark.parametrize("law", HYPOTHESES, ids=lambda law: law.name)
class TestBall:
    @pytest.mark.parametrize("wrap", [1e-8, 1e-4, 0.3, 1.0, math.pi / 2])
    def test_the_pressure_integrates_back_to_the_load(self, law, wrap):
        assert scipy.integrate.quad(lambda a: law.pressure(np.array(a), wrap) * math.sin(2 * a), 0, wrap)[0] == near(
            1, 1e-8
        )

    def test_small_angles_stay_accurate(self, law):
        assert (law.paper(1e-8), law.swing(1e-8)) == near((2 / math.pi, 1), 1e-9)
        assert law.spin(1e-8) == near(1e-8 * (1 / 2 if law.name == "Reye" else 2 / 3), 1e-6)

    def test_the_swing_is_the_double_integral(self, law):
        def moment(around, down):
            return (
                law.pressure(np.array(down), 1.2)
                * math.sin(down)
                * math.sqrt(1 - (math.sin(down) * math.cos(around)) ** 2)
            )

        assert law.swing(1.2) == near(scipy.integrate.dblquad(moment, 0, 1.2, 0, math.tau)[0] / math.pi, 1e-6)


def test_a_pulley_balances_its_moments():
    pull = ropes.Pulley(0.1, 0.002, 0.012, 0.15).pull(1000, 40)
    assert pull * (0.1 - 0.002) == near(1000 * (0.1 + 0.002) + 0.15 * (1000 + 40 + pull) * 0.012, 1e-12)
    assert ropes.hemp_offset(0.02, 0.08) == near(0.0032)


def test_a_pulley_without_an_arm_cannot_work():
    with pytest.raises(NoSolution, match="cannot work"):
        ropes.Pulley(0.01, 0.008, 0.01, 0.25).pull(1)


def test_tackles_balance_for_any_number_of_pulleys():
    rng = random.Random(4)
    for count in range(1, 11):
        x = rng.uniform(1, 1.3)
        source, block = ropes.source_tackle(x, count), ropes.block_and_tackle(x, count)
        assert (sum(source.falls), sum(block.falls)) == near((1, 1), 1e-12)
        hanging = source.pull
        for fall in source.falls:
            assert hanging == near(x * fall, 1e-12)
            hanging += fall
        assert ropes.source_tackle(1, count).efficiency == ropes.block_and_tackle(1, count).efficiency == near(1)
        assert ropes.source_tackle_linear(1.0001, count) == near(ropes.source_tackle(1.0001, count).pull, 1e-6)
        assert block.lowering_pull == near(ropes.block_and_tackle(1 / x, count).pull)


def test_the_capstan():
    tight, slack = machines.capstan_forces(1000, 0.1, 0.2, math.pi, 0.3, 1.5)
    assert (tight - slack, tight / slack) == near((750, math.exp(0.3 * math.pi)))


def test_self_locking_and_jamming():
    edge = math.atan(0.2)
    assert machines.incline(1, edge - 0.01, 0.2, 1).self_locking
    assert not machines.incline(1, edge + 0.01, 0.2, 1).self_locking
    assert machines.lowering_force(1, edge, 0.2) == pytest.approx(0, abs=1e-12)
    assert machines.windlass(1, 0.01, 0.1, 0.4, 0.2, 1).self_locking
    assert machines.windlass(90, 0.15, 0.1, 0.45, 0, 4).force == near(30)
    with pytest.raises(NoSolution, match="jams"):
        machines.incline(1, 1.0, 0.5, 1, direction=-0.3)
    with pytest.raises(NoSolution, match="cannot work"):
        machines.windlass(1, 0.1, 0.5, 0.05, 0.2, 1)

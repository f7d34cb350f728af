"""Ropes, machines and the ball pivot, by balances of force and work."""

import math

import pytest
import scipy

from calc import NoSolution, ball_pivot, machines, ropes
from tests.support import near


def test_rollers_chains_and_hemp_by_hand():
    assert ropes.roller_force(1000, 0.0004, 0.0008, 0.05) == near(12)
    assert ropes.chain_offset(0.012, 0.25) == near(0.0015)
    assert ropes.hemp_offset(0.03, 0.08) == near(0.0072)


def test_each_haul_balances_its_moments():
    """The rope stands off by 2 mm, and the pin's friction circle has a radius of 3 mm."""
    found = ropes.hauls(ropes.Pulley(0.1, 0.002, 0.02, 0.15), 1000, 40)
    pulls = {key: haul.pull for key, haul in found.items()}
    assert pulls["rope"] * 98 == near(1000 * 102, 1e-9)
    assert pulls["winding"] * 100 == near(1000 * 102, 1e-9)
    assert pulls["fixed"] * 98 == near(1000 * 102 + (1040 + pulls["fixed"]) * 3, 1e-9)
    assert pulls["movable"] * 98 == near((1000 - pulls["movable"]) * 102 + 1000 * 3, 1e-9)
    for key, linear, travel in (("rope", 1040, 1), ("winding", 1020, 1), ("fixed", 1100, 1), ("movable", 525, 2)):
        assert (found[key].linear_pull, found[key].efficiency) == near((linear, 1000 / (travel * pulls[key])), 1e-9)


def test_a_pulley_has_no_pin_friction_or_weight_unless_given():
    assert ropes.Pulley(0.1, 0, 0.02).pull(50) == ropes.Pulley(0.1, 0, pin_friction=0.2).pull(50) == 50
    assert ropes.Pulley(0.1, 0, 0.05, 0.4).pull(50) == near(75)


def test_lowering_is_lifting_with_friction_reversed():
    assert ropes.source_tackle(1.1, 4).lowering_pull == near(ropes.source_tackle(1 / 1.1, 4).pull)
    assert ropes.block_and_tackle(1.1, 2).pull == near(1.1**2 / 2.1)


def test_a_drawer_jams_when_the_guides_take_the_whole_pull():
    off_centre = machines.drawer_spacing(0.4, 0.25) / 2
    assert 2 * 0.25 * off_centre / 0.4 == near(1)


def test_a_three_four_five_slope():
    slope = math.atan2(3, 4)
    along = machines.incline(100, slope, 0.25, 3)
    assert (along.force, along.work, along.efficiency) == near((80, 400, 0.75))
    assert machines.lowering_force(100, slope, 0.25) == near(40)
    assert machines.cart_force(100, 0.75, 0.25) == near(80)
    assert machines.incline(100, slope, 0.25, 3, math.pi / 2).force == near(100)
    with pytest.raises(NoSolution, match="vertical"):
        machines.incline(100, slope, 0.25, 3, math.pi / 2 + 0.01)


def test_a_windlass_balances_its_moments_and_its_work():
    found = machines.windlass(900, 0.15, 0.02, 0.45, 0.25, 4)
    rubbing = 0.25 * 0.02 * (900 + found.force)
    assert found.force * 0.45 == near(900 * 0.15 + rubbing, 1e-9)
    assert (found.work, found.efficiency * found.work) == near((3600 + rubbing * 4 / 0.15, 3600))
    assert not found.self_locking


def test_a_hemisphere_under_constant_pressure():
    """The mean distance from a diameter is πr/4 over a hemisphere, whose area is twice its shadow."""
    pivot, law = ball_pivot.Pivot(2000, 0.03, math.pi / 2, 0.1), ball_pivot.HYPOTHESES[0]
    found = [pivot.apparent_coefficient(law, motion) for motion in ball_pivot.MOTIONS]
    assert found == near([0.4 / math.pi, 0.05 * math.pi, 0.05 * math.pi])
    assert pivot.moment(law, "spin") == near(3 * math.pi)
    assert pivot.shortfall(law) == near(1 - 8 / math.pi**2)


@pytest.mark.parametrize("law", ball_pivot.HYPOTHESES, ids=lambda law: law.name)
def test_a_pivots_pressure_carries_its_load(law):
    pivot = ball_pivot.Pivot(2000, 0.03, 1.1, 0.1)
    carried = scipy.integrate.quad(lambda a: pivot.pressure(law, a) * math.pi * 0.03**2 * math.sin(2 * a), 0, 1.1)
    assert carried[0] == near(2000)

import pytest

from calc import NoSolution, ropes
from tests.pages.claims import Experiment
from tests.support import near


def test_ten_pulleys_lose_half_the_work():
    tried = Experiment("ropes", 0).says("about a quarter", "only half")
    block = ropes.block_and_tackle(*tried.values("ropes.factor", "ropes.pulleys"))
    assert block.falls[-1] / block.falls[0] == near(0.25, 0.15)
    assert block.efficiency == near(0.5, 0.01)


def test_a_thick_rope_on_a_small_pulley_cannot_work():
    tried = Experiment("ropes", 1).says("cannot work", "whole radius", "still give a number")
    offset = ropes.hemp_offset(*tried.values("ropes.diameter", "ropes.stiffness"))
    radius, pin, friction = tried.values("ropes.radius", "ropes.pin", "ropes.friction")
    pulley = ropes.Pulley(radius, offset, pin, friction)
    assert offset == near(radius)
    assert pulley.linear_factor > 1
    with pytest.raises(NoSolution):
        pulley.pull(1.0)

from calc import machines
from tests.pages.claims import Experiment


def test_a_wide_shallow_drawer_jams():
    tried = Experiment("machines", 0).says("jam")
    depth, friction, spacing = tried.values("drawer.depth", "machines.friction", "drawer.spacing")
    assert spacing > machines.drawer_spacing(depth, friction)


def test_a_slope_that_locks_is_under_half_efficient():
    keys = ("machines.load", "machines.slope", "machines.friction", "haul.height", "haul.direction")
    lift = machines.incline(*Experiment("machines", 1).says("under a half").values(*keys))
    assert lift.self_locking
    assert 0.48 < lift.efficiency < 0.5

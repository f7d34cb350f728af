from calc import collar
from tests.pages.claims import Experiment
from tests.support import near


def test_collars_cannot_take_problem_12s_thrust():
    tried = Experiment("collar", 0).says("twice the book's greatest", "three times its limit")
    shaft, load, speed, duty = tried.values("collar.shaft", "collar.load", "collar.speed", "collar.duty")
    limits = collar.limits(collar.size(shaft, load, duty, True), load, speed, duty, True)
    assert [limits[key][0] / limits[key][1] for key in ("force", "surface_speed")] == near([2, 3], 0.01)


def test_one_large_collar_rubs_a_quarter_faster():
    tried = Experiment("collar", 1).says("area is the same", "by a quarter", "speed limit is broken")
    large = collar.Collars(*tried.values("collar.shaft", "collar.outer_diameter", "collar.count"))
    one, three = (
        collar.check(each, *tried.values("collar.load", "collar.speed"), "normal", False, 0.05)
        for each in (large, collar.Collars(0.1, 0.14, 3))
    )
    assert (one.pressure, one.friction_power) == near((three.pressure, 1.25 * three.friction_power), 0.015)
    assert (one.broken, three.broken) == (["surface_speed", "pu"], [])

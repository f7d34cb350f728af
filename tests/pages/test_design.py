from calc import design
from tests.pages.claims import Experiment


def chosen(result):
    case = design.design(result.case).best.case
    return case.bearing.length, case.bearing.radial_clearance, case.oil.viscosity(40)


def test_a_fast_bearing_is_short_loose_and_thinly_oiled_and_a_slow_one_the_opposite():
    fast_length, fast_clearance, fast_oil = chosen(Experiment("design", 0).says("Short, loose and thin").check())
    slow = Experiment("design", 1).says("a long bearing, a closer fit and a thicker oil")
    slow_length, slow_clearance, slow_oil = chosen(slow.check())
    assert fast_length < slow_length
    assert fast_clearance > slow_clearance
    assert fast_oil < slow_oil

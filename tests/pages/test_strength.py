from calc import strength
from tests.pages.claims import Experiment
from tests.support import near


def test_twice_the_length_doubles_the_stress():
    tried = Experiment("strength", 0).says("It doubles")
    assert tried.check().criterion("strength").value == near(2 * tried.before().criterion("strength").value)


def test_driving_ten_megawatts_only_just_holds():
    result = Experiment("strength", 1).says("10 MW", "Just", "about 4.9").check()
    case = result.case
    assert case.assumptions.torque * case.speed == near(10e6, 0.01)
    assert strength.guest_factor(case.assumptions.torque, case.load, case.bearing.length) == near(4.9, 0.01)
    assert 1 < result.criterion("strength").margin < 1.3

import numpy as np

from calc.studies.mixed_friction import study
from tests.pages.claims import Experiment
from tests.support import near


def test_five_times_the_load_moves_the_lift_off_and_not_the_least_friction():
    tried = Experiment("mixed_friction", 0).says("five times the speed")
    before, after = study(tried.before(), 0.1).book, study(tried.check(), 0.1).book
    assert after.lift_off == near(5 * before.lift_off)
    assert after.least_friction("gumbel") == near(before.least_friction("gumbel"))


def test_at_the_bottom_of_the_curve_a_thinner_oil_makes_friction_soar():
    tried = Experiment("mixed_friction", 1).says("soar", "heat lowers the friction")

    def friction(**changes):
        result = tried.check(**changes)
        return study(result, 0.1).book.friction("gumbel", np.array(result.case.speed))

    thinner = "0.016 kgf s/m2"
    assert friction(viscosity=thinner) > 5 * friction()
    assert friction(viscosity=thinner, speed="100 rpm") < friction(speed="100 rpm")

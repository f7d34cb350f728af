from calc.constants import AT
from calc.materials import suitability
from tests.pages.claims import Experiment
from tests.support import near


def shown(running):
    return {each.material.name for each in suitability(running.pressure, running.surface_speed) if each.shown}


def test_only_bronzes_have_carried_a_high_pressure():
    running = Experiment("materials", 0).says("5 m/s", "drawn bronzes and Thermodur").check().running
    assert running.surface_speed == near(5)
    assert shown(running) == {"Carobronze", "Nida bronze", "Thermodur"}


def test_only_white_metal_has_run_at_a_turbines_speed():
    assert shown(Experiment("materials", 1).says("beyond any bronze test").check().running) == {"White metal"}


def test_a_duty_is_judged_by_tests_that_ran_as_fast():
    def white_metal(pressure):
        return next(each for each in suitability(pressure * AT, 23) if each.material.name == "White metal")

    assert (white_metal(50).shown, white_metal(19).shown) == (False, True)

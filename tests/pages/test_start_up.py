import numpy as np

from calc.studies.start_up import study
from tests.pages.claims import Experiment


def test_an_ordinary_finish_lifts_off_much_later():
    tried = Experiment("start_up", 0).says("Much later", "four times as thick")
    before, after = tried.before(), tried.check()
    assert np.isclose(after.case.assumptions.roughness, 4 * before.case.assumptions.roughness)
    assert study(after, 0.1).lift_off > 5 * study(before, 0.1).lift_off


def test_the_journal_rises_with_the_rotation():
    states = study(Experiment("start_up", 1).says("With it").check(), 0.1).states
    assert (np.sin(states.attitude) > 0).all()  # y lies 90° on from the load, with the rotation
    assert (np.diff(states.attitude) >= 0).all()
